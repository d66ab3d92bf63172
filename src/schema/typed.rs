//! Applies a column's type to a text. What would be altered by that does not fit.

use std::borrow::Cow;

use jiff::civil::Time;

use super::datetime::{Moment, parse_moment, parse_time};
use super::{ColumnType, Notation, array_items};
use crate::number::Number;

#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Typed<'a> {
    Null,
    Integer(i64),
    Float(f64),
    Boolean(bool),
    Decimal(Cow<'a, str>),
    Text(Cow<'a, str>),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Misfit {
    Unreadable,
    TooLarge,
    TooPrecise,
    TooLong,
    HasZone,
    DateOrder,
    Comma,
    Point,
}

impl Misfit {
    /// The end of a sentence that starts with the value, and what to do about it.
    pub fn explain(self, kind: &ColumnType) -> (String, &'static str) {
        let widen = "give the column a type that holds it, or let such records be rejected with --max-rejects";
        match self {
            Self::Unreadable => (format!("is not a valid {kind}"), widen),
            Self::TooLarge => (format!("is out of the range of {kind}"), widen),
            Self::TooPrecise => (format!("would be rounded by {kind}"), widen),
            Self::TooLong => (format!("is too long for {kind}"), widen),
            Self::HasZone => (
                format!("has a time zone that {kind} would drop"),
                "declare the column TIMESTAMPTZ",
            ),
            Self::DateOrder => (
                "is a date whose order of day and month is not known".to_owned(),
                "state it with --date-order dmy or mdy, or with `date_order` on the source",
            ),
            Self::Comma => (
                format!("is not a valid {kind}, unless its comma is a decimal point"),
                "if it is, state that with --decimal-comma, or with `decimal_comma = true` on the source",
            ),
            Self::Point => (
                "may be a JSON number with a decimal point, or text with a thousands point"
                    .to_owned(),
                "leave out --decimal-comma, or declare the column TEXT",
            ),
        }
    }
}

impl ColumnType {
    #[inline]
    pub fn apply<'a>(&self, text: &'a str, notation: Notation) -> Result<Typed<'a>, Misfit> {
        match self {
            Self::Text { length: Some(length) }
                if text.len() > *length as usize && text.chars().count() > *length as usize =>
            {
                Err(Misfit::TooLong)
            }
            Self::Text { .. } => Ok(Typed::Text(text.into())),
            _ => match text.trim_ascii() {
                "" => Ok(Typed::Null),
                text if self.is_number() => self.number(text, notation),
                text => self.other(text, notation),
            },
        }
    }

    fn number<'a>(&self, text: &'a str, notation: Notation) -> Result<Typed<'a>, Misfit> {
        let text = if notation.decimal_comma {
            let is_literal = notation.has_literals && Number::parse(text).is_some();
            match with_decimal_point(text) {
                Some(plain) if is_literal && plain != text => return Err(Misfit::Point),
                Some(plain) => plain,
                None if is_literal => text.into(),
                None => return Err(Misfit::Unreadable),
            }
        } else {
            text.into()
        };
        if let (Self::Integer { bits }, Ok(integer)) = (self, text.parse::<i64>()) {
            return fit_integer(integer, *bits);
        }
        let Some(number) = Number::parse(&text) else {
            return match (self, text.parse()) {
                (Self::Float, Ok(not_finite)) if !text.ends_with(|c: char| c.is_ascii_digit()) => {
                    Ok(Typed::Float(not_finite))
                }
                _ if text.contains(',')
                    && with_decimal_point(&text)
                        .is_some_and(|text| Number::parse(&text).is_some()) =>
                {
                    Err(Misfit::Comma)
                }
                // `1,234.5` and `1,234,567`: no decimal comma can be meant.
                _ if !notation.decimal_comma && text.contains(',') => {
                    let plain = ungrouped(&text, ',', '.').ok_or(Misfit::Unreadable)?;
                    Ok(match self.number(&plain, notation)? {
                        Typed::Integer(integer) => Typed::Integer(integer),
                        Typed::Float(float) => Typed::Float(float),
                        _ => Typed::Decimal(plain.into()),
                    })
                }
                _ => Err(Misfit::Unreadable),
            };
        };
        match *self {
            Self::Integer { .. } if number.fraction_digits() > 0 => Err(Misfit::TooPrecise),
            Self::Integer { bits } => {
                fit_integer(number.to_integer().ok_or(Misfit::TooLarge)?, bits)
            }
            Self::Decimal(size) => {
                // PostgreSQL's limits where none are declared.
                let (whole, scale) = size.map_or((131_072, 16_383), |(precision, scale)| {
                    (precision.saturating_sub(scale), scale)
                });
                match (
                    number.whole_digits() > whole.into(),
                    number.fraction_digits() > scale.into(),
                ) {
                    (true, _) => Err(Misfit::TooLarge),
                    (_, true) => Err(Misfit::TooPrecise),
                    _ => Ok(Typed::Decimal(text)),
                }
            }
            _ => fit_float(&text, number),
        }
    }

    fn other<'a>(&self, text: &'a str, notation: Notation) -> Result<Typed<'a>, Misfit> {
        let is_one_of = |words: [&str; 6]| words.iter().any(|word| word.eq_ignore_ascii_case(text));
        Ok(Typed::Text(match *self {
            Self::Boolean if is_one_of(["true", "1", "t", "yes", "y", "on"]) => {
                return Ok(Typed::Boolean(true));
            }
            Self::Boolean if is_one_of(["false", "0", "f", "no", "n", "off"]) => {
                return Ok(Typed::Boolean(false));
            }
            Self::Boolean => return Err(Misfit::Unreadable),
            Self::Date => match parse_moment(text, notation.date_order)? {
                Moment { time, .. } if time != Time::midnight() => return Err(Misfit::TooPrecise),
                Moment { offset: Some(seconds), .. } if seconds != 0 => {
                    return Err(Misfit::HasZone);
                }
                _ if is_shaped(text, "0000-00-00") => text.into(),
                Moment { date, .. } => date.to_string().into(),
            },
            Self::Time { digits } => {
                fit_time(parse_time(text).ok_or(Misfit::Unreadable)?, digits)?.to_string().into()
            }
            Self::Timestamp { zoned, digits } => {
                let Moment { date, time, offset } = parse_moment(text, notation.date_order)?;
                let (time, minutes) = (fit_time(time, digits)?, offset.unwrap_or(0) / 60);
                let sign = if minutes < 0 { '-' } else { '+' };
                match zoned {
                    true => format!(
                        "{date} {time}{sign}{:02}:{:02}",
                        minutes.abs() / 60,
                        minutes.abs() % 60
                    )
                    .into(),
                    false if minutes != 0 => return Err(Misfit::HasZone),
                    false if is_shaped(text, "0000-00-00 00:00:00") => text.into(),
                    false => format!("{date} {time}").into(),
                }
            }
            Self::Uuid => {
                uuid::Uuid::try_parse(text).map_err(|_| Misfit::Unreadable)?.to_string().into()
            }
            Self::Json { .. } => {
                serde_json::from_str::<serde::de::IgnoredAny>(text)
                    .map_err(|_| Misfit::Unreadable)?;
                text.into()
            }
            _ => text.into(),
        }))
    }

    /// One spelling for all texts that are the same value of this type.
    pub fn canonical<'a>(&self, text: &'a str, notation: Notation) -> Option<Cow<'a, str>> {
        if let Some((element, items)) = self.element().and_then(|it| Some((it, array_items(text)?)))
        {
            let items = items.iter().map(|item| element.canonical(item.as_deref()?, notation));
            return Some(serde_json::Value::from_iter(items).to_string().into());
        }
        Some(match self.apply(text, notation) {
            Ok(Typed::Null) => return None,
            Ok(Typed::Integer(integer)) => integer.to_string().into(),
            Ok(Typed::Float(float)) => float.to_string().into(),
            Ok(Typed::Boolean(boolean)) => boolean.to_string().into(),
            Ok(Typed::Decimal(digits)) => Number::parse(&digits)?.to_string().into(),
            Ok(Typed::Text(text)) if matches!(self, Self::Timestamp { zoned: true, .. }) => {
                text.parse::<jiff::Timestamp>().map_or(text, |instant| instant.to_string().into())
            }
            Ok(Typed::Text(text)) => text,
            Err(_) => text.into(),
        })
    }
}

fn is_shaped(text: &str, pattern: &str) -> bool {
    let fits = |(byte, wanted): (u8, u8)| {
        if wanted == b'0' { byte.is_ascii_digit() } else { byte == wanted }
    };
    text.len() == pattern.len() && text.bytes().zip(pattern.bytes()).all(fits)
}

/// Without the `sign` between thousands, if it stands nowhere else.
fn ungrouped(text: &str, sign: char, point: char) -> Option<String> {
    let (whole, fraction) = text.split_once(point).unwrap_or((text, ""));
    let mut groups = whole.trim_start_matches(['-', '+']).split(sign);
    let first = groups.next()?;
    let may_lead = (1..=3).contains(&first.len()) && !first.starts_with('0');
    let is_grouped = groups.all(|group| may_lead && is_shaped(group, "000"));
    (is_grouped && !fraction.contains(sign)).then(|| text.replace(sign, ""))
}

/// `1.234,5` as `1234.5`.
fn with_decimal_point(text: &str) -> Option<Cow<'_, str>> {
    Some(ungrouped(text, '.', ',')?.replace(',', ".").into())
}

fn fit_integer(integer: i64, bits: u8) -> Result<Typed<'static>, Misfit> {
    if matches!(integer >> (bits - 1), 0 | -1) {
        Ok(Typed::Integer(integer))
    } else {
        Err(Misfit::TooLarge)
    }
}

/// A float is declared to be approximate, but a whole number must stay the same number.
fn fit_float(text: &str, number: Number) -> Result<Typed<'static>, Misfit> {
    let float: f64 = text.parse().map_err(|_| Misfit::Unreadable)?;
    if float.is_infinite() || (float == 0.0 && number.significant_digits() > 0) {
        return Err(Misfit::TooLarge);
    }
    let is_long_integer = number.significant_digits() > 15 && !text.contains(['.', 'e', 'E']);
    let changes = || {
        Number::parse(&format!("{float:.0}")).is_none_or(|stored| stored.compare(&number).is_ne())
    };
    if is_long_integer && changes() { Err(Misfit::TooPrecise) } else { Ok(Typed::Float(float)) }
}

fn fit_time(time: Time, digits: u8) -> Result<Time, Misfit> {
    let unit = 10_i32.pow(9 - u32::from(digits));
    if time.subsec_nanosecond() % unit == 0 { Ok(time) } else { Err(Misfit::TooPrecise) }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::schema::DateOrder;

    fn read(kind: &str, text: &str, notation: Notation) -> Result<String, Misfit> {
        Ok(match ColumnType::from_sql(kind).apply(text, notation)? {
            Typed::Null => "NULL".to_owned(),
            Typed::Integer(integer) => integer.to_string(),
            Typed::Float(float) => float.to_string(),
            Typed::Boolean(boolean) => boolean.to_string(),
            Typed::Decimal(text) | Typed::Text(text) => text.into_owned(),
        })
    }

    #[test]
    fn unambiguous_spellings_are_taken() {
        for (kind, text, wanted) in [
            ("integer", " 3.0 ", "3"),
            ("integer", "", "NULL"),
            ("text", "", ""),
            ("numeric(5,2)", "123.450", "123.450"),
            ("numeric", "-1,234.50", "-1234.50"),
            ("integer", "1,234,567", "1234567"),
            ("date", "March 1st, 2024", "2024-03-01"),
            ("time", "9 pm", "21:00:00"),
            ("time", "12:30 AM", "00:30:00"),
            ("timestamp", "Fri Mar  1 10:00:00 2024", "2024-03-01 10:00:00"),
            ("timestamptz", "Fri Mar 01 10:00:00 +0100 2024", "2024-03-01 10:00:00+01:00"),
            ("timestamptz", "01/Mar/2024:10:00:00 -0700", "2024-03-01 10:00:00-07:00"),
            ("timestamptz", "2024-03-01 10:00:00 +0000 UTC", "2024-03-01 10:00:00+00:00"),
            ("real", "-Infinity", "-inf"),
            ("boolean", "Yes", "true"),
            ("varchar(2)", "éé", "éé"),
            ("date", "2024/3/1", "2024-03-01"),
            ("date", "20240301", "2024-03-01"),
            ("date", "March 1, 2024", "2024-03-01"),
            ("date", "01-Mar-2024", "2024-03-01"),
            ("date", "2024-03-01T00:00:00Z", "2024-03-01"),
            ("time", "1:05 PM", "13:05:00"),
            ("timestamp", "2024-03-01T10:00:00.250Z", "2024-03-01 10:00:00.25"),
            ("timestamptz", "Fri, 01 Mar 2024 10:00:00 -0330", "2024-03-01 10:00:00-03:30"),
            ("timestamptz", "2024-03-01 10:00", "2024-03-01 10:00:00+00:00"),
            (
                "uuid",
                "{A0EEBC99-9C0B-4EF8-BB6D-6BB9BD380A11}",
                "a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11",
            ),
        ] {
            assert_eq!(
                read(kind, text, Notation::default()).as_deref(),
                Ok(wanted),
                "{text} as {kind}"
            );
        }
    }

    #[test]
    fn what_would_be_altered_or_guessed_does_not_fit() {
        for (kind, text, wanted) in [
            ("integer", "2147483648", Misfit::TooLarge),
            ("integer", "1.5", Misfit::TooPrecise),
            ("integer", "054D", Misfit::Unreadable),
            ("numeric", "37,77", Misfit::Comma),
            ("integer", "1,234", Misfit::Comma),
            ("numeric", "1.234,50", Misfit::Comma),
            ("numeric", "1,23,4", Misfit::Unreadable),
            ("time", "10:30.5", Misfit::Unreadable),
            ("time", "10", Misfit::Unreadable),
            ("date", "01/02/24", Misfit::Unreadable),
            ("timestamptz", "2024-03-01 10:00 CST", Misfit::Unreadable),
            ("numeric(5,2)", "1.005", Misfit::TooPrecise),
            ("numeric(5,2)", "1000", Misfit::TooLarge),
            ("double", "9007199254740993", Misfit::TooPrecise),
            ("double", "1e999", Misfit::TooLarge),
            ("double", "1e99999999999", Misfit::Unreadable),
            ("varchar(2)", "abc", Misfit::TooLong),
            ("date", "2023-02-29", Misfit::Unreadable),
            ("date", "13/02/2024", Misfit::DateOrder),
            ("date", "2024-03-01 10:00", Misfit::TooPrecise),
            ("timestamp", "2024-03-01T10:00:00+02:00", Misfit::HasZone),
            ("timestamp", "2024-03-01T10:00:00.1234567", Misfit::TooPrecise),
            ("json", "{", Misfit::Unreadable),
        ] {
            assert_eq!(read(kind, text, Notation::default()), Err(wanted), "{text} as {kind}");
        }
    }

    #[test]
    fn a_stated_notation_settles_the_rest() {
        let stated =
            Notation { date_order: Some(DateOrder::Dmy), decimal_comma: true, has_literals: false };
        assert_eq!(read("date", "01.02.2024", stated).as_deref(), Ok("2024-02-01"));
        assert_eq!(read("numeric", "1.234,50", stated).as_deref(), Ok("1234.50"));
        assert_eq!(read("integer", "-1.234", stated).as_deref(), Ok("-1234"));
        for text in ["1.5", "0.125", ".125", "1234.567", "1,234.5", "1.5e3"] {
            assert_eq!(read("numeric", text, stated), Err(Misfit::Unreadable), "{text}");
        }
        let in_json = Notation { has_literals: true, ..stated };
        assert_eq!(read("numeric", "1.5", in_json).as_deref(), Ok("1.5"));
        assert_eq!(read("numeric", "1.125,5", in_json).as_deref(), Ok("1125.5"));
        assert_eq!(read("numeric", "1.125", in_json), Err(Misfit::Point));
    }
}
