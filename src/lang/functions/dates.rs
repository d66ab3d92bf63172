//! Dates from their parts, and dates of which a part is not known.

use jiff::civil::Date;

use super::times::OF_MOMENT;
use super::{Answer, Body, Entry, Given, Inverse, Operand, Parameter, Preimage, Sort};
use super::{answer, refuse, unless_blank};
use crate::schema::month_number;

const NUMBER: Parameter = Parameter::Value(Sort::Number);
const OF_PARTIAL: Entry = Entry {
    parameters: &[Parameter::Value(Sort::Moment)],
    cost: 42,
    inverse: Inverse::Text(|text, _| vec![Preimage::of(text, [])]),
    ..OF_MOMENT
};

pub(super) const ENTRIES: &[Entry] = &[
    Entry {
        name: "make_date",
        parameters: &[NUMBER, Parameter::Value(Sort::Text), NUMBER],
        body: Body::Values(make_date),
        cost: 40,
        inverse: Inverse::Fields(|text, place, wanted| {
            let part = wanted.split('-').nth(place).and_then(|part| part_of(part, 0));
            wanted.len() >= 7
                && wanted.find('-') == Some(4)
                && part.is_some()
                && part == part_of(text, place)
        }),
        helper: "makeDate",
        words: "the date with the year {0}, the month {1} and the day {2}",
        ..OF_MOMENT
    },
    Entry {
        name: "partial_date",
        gives: Sort::Text,
        body: Body::Text(|text, _| with_parts(text, written)),
        helper: "partialDate",
        words: "{0}, as far as that date is known",
        ..OF_PARTIAL
    },
    Entry {
        name: "first_day",
        body: Body::Text(|text, _| with_parts(text, |parts| written(parts.map(|it| it.max(1))))),
        helper: "firstDay",
        words: "the first day that {0} may be",
        ..OF_PARTIAL
    },
];

/// The year, month or day that a text gives at this place. 0 is not known.
fn part_of(text: &str, place: usize) -> Option<i16> {
    match unless_blank(text) {
        None => Some(0),
        Some(digits) if digits.bytes().all(|byte| byte.is_ascii_digit()) => digits.parse().ok(),
        Some(name) => month_number(name).filter(|_| place == 1),
    }
}

/// ISO 8601, as far as the parts are known.
fn written([year, month, day]: [i16; 3]) -> Option<String> {
    let known = |part: i16| i8::try_from(part.max(1)).ok();
    let date = Date::new(year, known(month)?, known(day)?).ok().filter(|_| year > 0)?.to_string();
    match (month, day) {
        (0, 0) => Some(date[..4].to_owned()),
        (0, _) => None,
        (_, 0) => Some(date[..7].to_owned()),
        _ => Some(date),
    }
}

fn of_parts(texts: [&str; 3], write: fn([i16; 3]) -> Option<String>) -> Answer<'static> {
    let parts = || Some([part_of(texts[0], 0)?, part_of(texts[1], 1)?, part_of(texts[2], 2)?]);
    if parts() == Some([0; 3]) {
        return Ok(None);
    }
    let date = parts().filter(|&parts| written(parts).is_some()).and_then(write);
    let whole = || texts.join("-").trim_end_matches('-').to_owned();
    answer(date.ok_or_else(|| refuse(&whole(), "is no date, or an impossible one"))?)
}

fn make_date(values: &[Operand], _: &Given) -> Answer<'static> {
    let text = |place: usize| values.get(place).and_then(|it| it.text.as_deref()).unwrap_or("");
    of_parts([0, 1, 2].map(text), written)
}

/// `1998`, `1998-03`, `1998-03-00`, also with `/` or `.`, and `19980300`.
fn with_parts(text: &str, write: fn([i16; 3]) -> Option<String>) -> Answer<'static> {
    let Some(text) = unless_blank(text) else { return Ok(None) };
    if text.len() == 8 && text.bytes().all(|byte| byte.is_ascii_digit()) {
        return of_parts([&text[..4], &text[4..6], &text[6..]], write);
    }
    let mut parts = text.splitn(3, ['-', '/', '.']);
    match [(); 3].map(|()| parts.next().unwrap_or_default()) {
        parts @ [year, ..] if year.len() == 4 => of_parts(parts, write),
        _ => Err(refuse(text, "is no date that starts with its year")),
    }
}
