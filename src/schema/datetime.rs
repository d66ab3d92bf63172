//! Reads the spellings of dates and times that have one meaning only.

use jiff::civil::{Date, Time};

use super::DateOrder;
use super::typed::Misfit;

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Moment {
    pub date: Date,
    pub time: Time,
    /// Seconds east of UTC.
    pub offset: Option<i32>,
}

const MONTHS: [&str; 12] = [
    "january",
    "february",
    "march",
    "april",
    "may",
    "june",
    "july",
    "august",
    "september",
    "october",
    "november",
    "december",
];
const WEEKDAYS: [&str; 7] =
    ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"];

struct Cursor<'a>(&'a str);

impl<'a> Cursor<'a> {
    fn take(&mut self, accept: impl Fn(&u8) -> bool) -> &'a str {
        let taken;
        (taken, self.0) = self.0.split_at(self.0.bytes().take_while(accept).count());
        taken
    }

    fn digits(&mut self) -> &'a str {
        self.take(u8::is_ascii_digit)
    }

    fn eat(&mut self, characters: &[char]) -> bool {
        self.0.strip_prefix(characters).map(|rest| self.0 = rest).is_some()
    }

    /// The index of the name that the next word is, or starts.
    fn name(&mut self, names: &[&str]) -> Option<usize> {
        let mut ahead = Cursor(self.0);
        let word = ahead.take(u8::is_ascii_alphabetic);
        let begins = |name: &&str| {
            name.get(..word.len()).is_some_and(|start| start.eq_ignore_ascii_case(word))
        };
        let index = (word.len() >= 3).then(|| names.iter().position(begins))??;
        self.0 = ahead.0;
        Some(index)
    }

    fn skip_separators(&mut self) {
        self.take(|byte| b" ,./-".contains(byte));
    }

    /// A number, or the number of a month with no digits.
    fn date_field(&mut self) -> Option<(i16, usize)> {
        self.skip_separators();
        match self.digits() {
            "" => Some((self.name(&MONTHS)? as i16 + 1, 0)),
            digits => {
                let ordinal =
                    ["st", "nd", "rd", "th"].iter().find_map(|end| self.0.strip_prefix(end));
                self.0 = ordinal.unwrap_or(self.0);
                Some((digits.parse().ok()?, digits.len()))
            }
        }
    }

    fn date(&mut self, order: Option<DateOrder>) -> Result<Date, Misfit> {
        if self.name(&WEEKDAYS).is_none()
            && !self.0.starts_with(|c: char| c.is_ascii_alphanumeric())
        {
            return Err(Misfit::Unreadable);
        }
        if Cursor(self.0).digits().len() == 8 {
            return self.digits().parse().map_err(|_| Misfit::Unreadable);
        }
        let mut field = || self.date_field().ok_or(Misfit::Unreadable);
        let (year, month, day) = match (field()?, field()?, field()?, order) {
            ((year, 4), (month, 0..=2), (day, 1..=2), _)
            | ((day, 1..=2), (month, 0), (year, 4), _)
            | ((month, 0), (day, 1..=2), (year, 4), _)
            | ((day, 1..=2), (month, 1..=2), (year, 4), Some(DateOrder::Dmy))
            | ((month, 1..=2), (day, 1..=2), (year, 4), Some(DateOrder::Mdy)) => (year, month, day),
            ((_, 1..=2), (_, 1..=2), (_, 4), None) => return Err(Misfit::DateOrder),
            _ => return Err(Misfit::Unreadable),
        };
        Date::new(year, month as i8, day as i8).ok().filter(|_| year > 0).ok_or(Misfit::Unreadable)
    }

    fn time(&mut self) -> Option<Time> {
        let first = self.digits();
        let (hour, minute, second) = match first.len() {
            6 => (&first[..2], Some(&first[2..4]), Some(&first[4..])),
            1 | 2 => {
                let mut field = || self.eat(&[':']).then(|| self.digits());
                (first, field(), field())
            }
            _ => return None,
        };
        let has_fraction = second.is_some() && self.eat(&['.', ',']);
        let fraction = if has_fraction { self.digits().trim_end_matches('0') } else { "" };
        let scale = 10_i32.pow(9_u32.checked_sub(fraction.len() as u32)?);
        let nanoseconds =
            if fraction.is_empty() { 0 } else { fraction.parse::<i32>().ok()? * scale };
        let mut hour: i8 = hour.parse().ok()?;
        self.eat(&[' ', '\u{202f}']);
        if let Some(half) = ["am", "pm"]
            .iter()
            .position(|half| self.0.get(..2).is_some_and(|word| word.eq_ignore_ascii_case(half)))
        {
            self.0 = &self.0[2..];
            hour = (1..=12).contains(&hour).then_some(hour % 12 + 12 * half as i8)?;
        } else if minute.is_none() {
            return None;
        }
        let number = |field: Option<&str>| field.unwrap_or("0").parse().ok();
        Time::new(hour, number(minute)?, number(second)?, nanoseconds).ok()
    }

    fn offset(&mut self) -> Option<i32> {
        let zone = self.take(u8::is_ascii_alphabetic);
        ["", "z", "ut", "utc", "gmt"].iter().find(|name| name.eq_ignore_ascii_case(zone))?;
        if self.0.is_empty() {
            return Some(0);
        }
        let sign = if self.eat(&['-']) { -1 } else { self.eat(&['+']).then_some(1)? };
        let (hours, minutes) = match self.digits() {
            digits if digits.len() == 4 => digits.split_at(2),
            digits => (digits, if self.eat(&[':']) { self.digits() } else { "0" }),
        };
        let (hours, minutes): (i32, i32) = (hours.parse().ok()?, minutes.parse().ok()?);
        let is_end = self.0.is_empty() || (self.0 == " UTC" && (hours, minutes) == (0, 0));
        (hours < 16 && minutes < 60 && is_end).then(|| sign * (hours * 3600 + minutes * 60))
    }
}

/// From 1, for a month's English name or its first three letters or more.
pub(crate) fn month_number(name: &str) -> Option<i16> {
    let mut cursor = Cursor(name.trim_end_matches('.'));
    cursor.name(&MONTHS).filter(|_| cursor.0.is_empty()).map(|index| index as i16 + 1)
}

pub(super) fn parse_time(text: &str) -> Option<Time> {
    let mut cursor = Cursor(text);
    cursor.time().filter(|_| cursor.0.is_empty())
}

/// C and Twitter write the year last: `Fri Mar 1 10:00:00 2024`.
fn with_year_before_time(text: &str) -> Option<String> {
    Cursor(text).name(&WEEKDAYS)?;
    let (rest, year) =
        text.rsplit_once(' ').filter(|(_, year)| Cursor(year).digits().len() == 4)?;
    let (day, time) = rest.split_at(rest[..rest.find(':')?].rfind(' ')?);
    Some(format!("{day} {year}{time}"))
}

pub(crate) fn parse_moment(text: &str, order: Option<DateOrder>) -> Result<Moment, Misfit> {
    let reordered = with_year_before_time(text);
    let mut cursor = Cursor(reordered.as_deref().unwrap_or(text));
    let mut moment = Moment { date: cursor.date(order)?, time: Time::midnight(), offset: None };
    if !cursor.take(|byte| b" ,:Tt".contains(byte)).is_empty() {
        moment.time = cursor.time().ok_or(Misfit::Unreadable)?;
    }
    cursor.eat(&[' ']);
    if !cursor.0.is_empty() {
        moment.offset = Some(cursor.offset().ok_or(Misfit::Unreadable)?);
    }
    Ok(moment)
}
