//! Points in time. They are read as a TIMESTAMPTZ column reads them, and written in ISO 8601.

use jiff::Timestamp;
use jiff::civil::{Date, Time};
use jiff::tz::Offset;

use super::decimal::Decimal;
use super::numbers::{number, numbers_in};
use super::{
    Answer, Body, Entry, Given, Inverse, OnFailure, Operand, Parameter, Preimage, Refusal,
};
use super::{Setting, Sort, USUAL, answer, refuse, unless_blank};
use crate::schema::{Misfit, Moment, parse_moment};

/// Each is a thousandth of the one before.
const UNITS: &[&str] = &["s", "ms", "us", "ns"];
const PRECISIONS: &[&str] = &["year", "month", "day", "hour", "minute", "s", "ms", "us"];
const MOMENT: Parameter = Parameter::Value(Sort::Moment);

pub(super) const OF_MOMENT: Entry = Entry {
    parameters: &[MOMENT],
    gives: Sort::Moment,
    on_failure: OnFailure::BadRecord,
    cost: 30,
    inverse: Inverse::Text(|text, _| moments_in(text).map(|it| Preimage::of(it, [])).collect()),
    ..USUAL
};

pub(super) const ENTRIES: &[Entry] = &[
    Entry {
        name: "from_unix",
        parameters: &[Parameter::Value(Sort::Number), Parameter::Word(UNITS)],
        optional: 1,
        body: Body::Values(from_unix),
        inverse: Inverse::Text(|text, _| {
            let setting = |unit| Vec::from_iter((unit > 0).then(|| Setting::from(UNITS[unit])));
            epochs_in(text)
                .map(|(argument, unit, _)| Preimage::of(argument, setting(unit)))
                .collect()
        }),
        helper: "fromUnix",
        words: "{0}, as the time since 1970[ in {1}]",
        ..OF_MOMENT
    },
    Entry {
        name: "date",
        body: Body::Text(|text, given| with_moment(text, given, |it| Some(it.date.to_string()))),
        helper: "dateOf",
        words: "the date of {0}",
        ..OF_MOMENT
    },
    Entry {
        name: "time",
        gives: Sort::Text,
        body: Body::Text(|text, given| with_moment(text, given, |it| Some(it.time.to_string()))),
        cost: 34,
        helper: "timeOf",
        words: "the time of day of {0}",
        ..OF_MOMENT
    },
    Entry {
        name: "utc",
        body: Body::Text(|text, given| {
            with_moment(text, given, |moment| {
                let offset = Offset::from_seconds(moment.offset.unwrap_or(0)).ok()?;
                in_utc(offset.to_timestamp(moment.date.to_datetime(moment.time)).ok()?)
            })
        }),
        cost: 34,
        helper: "inUtc",
        words: "{0}, in UTC",
        ..OF_MOMENT
    },
    Entry {
        name: "truncate_time",
        parameters: &[MOMENT, Parameter::Word(PRECISIONS)],
        body: Body::Text(|text, given| with_moment(text, given, |it| truncated(it, given.text(0)))),
        cost: 48,
        inverse: Inverse::Text(|text, _| {
            let cut = |moment: String| {
                PRECISIONS.iter().rev().map(move |&to| Preimage::of(moment.clone(), [to.into()]))
            };
            moments_in(text).flat_map(cut).collect()
        }),
        helper: "truncateTime",
        words: "{0}, cut to the precision {1}",
        ..OF_MOMENT
    },
];

pub(super) fn read_moment(text: &str, given: &Given) -> Result<Moment, Refusal> {
    parse_moment(text, given.notation.date_order).map_err(|misfit| match misfit {
        Misfit::DateOrder => {
            refuse(text, "has day and month in an order that --date-order must say")
        }
        _ => refuse(text, "is no date, or an impossible one"),
    })
}

pub(super) fn with_moment(
    text: &str,
    given: &Given,
    write: impl FnOnce(Moment) -> Option<String>,
) -> Answer<'static> {
    let Some(text) = unless_blank(text) else { return Ok(None) };
    answer(write(read_moment(text, given)?).ok_or_else(|| refuse(text, OUT_OF_RANGE))?)
}

const OUT_OF_RANGE: &str = "is no time in the years 1 to 9999";

fn in_utc(instant: Timestamp) -> Option<String> {
    const YEAR_ONE: i64 = -62_135_596_800;
    let printer = jiff::fmt::temporal::DateTimePrinter::new();
    let is_early = instant.as_nanosecond() < i128::from(YEAR_ONE) * 1_000_000_000;
    (!is_early).then(|| printer.timestamp_to_string(&instant))
}

pub(super) fn in_iso(Moment { date, time, offset }: Moment) -> String {
    let zone = match offset.map(|seconds| seconds / 60) {
        None => String::new(),
        Some(0) => "Z".to_owned(),
        Some(minutes) => {
            let (sign, minutes) = (if minutes < 0 { '-' } else { '+' }, minutes.abs());
            format!("{sign}{:02}:{:02}", minutes / 60, minutes % 60)
        }
    };
    format!("{date}T{time}{zone}")
}

fn since_1970(count: Decimal, unit: usize) -> Option<String> {
    let nanoseconds = count.in_units(9 - 3 * unit as u32)?;
    let seconds = i64::try_from(nanoseconds.div_euclid(1_000_000_000)).ok()?;
    in_utc(Timestamp::new(seconds, nanoseconds.rem_euclid(1_000_000_000) as i32).ok()?)
}

fn from_unix(values: &[Operand], given: &Given) -> Answer<'static> {
    let [value] = values else { return Ok(None) };
    let Some(count) = number(value, given)? else { return Ok(None) };
    let unit = UNITS.iter().position(|unit| *unit == given.text(0)).unwrap_or(0);
    let text = value.text.as_deref().unwrap_or_default();
    answer(since_1970(count, unit).ok_or_else(|| refuse(text, OUT_OF_RANGE))?)
}

/// Cut to a day or more, it is a date.
fn truncated(moment: Moment, precision: &str) -> Option<String> {
    let Moment { date, time, .. } = moment;
    let unit: i64 = match precision {
        "year" => return Date::new(date.year(), 1, 1).ok().map(|date| date.to_string()),
        "month" => return Some(date.first_of_month().to_string()),
        "day" => return Some(date.to_string()),
        "hour" => 3_600_000_000_000,
        "minute" => 60_000_000_000,
        "s" => 1_000_000_000,
        "ms" => 1_000_000,
        _ => 1000,
    };
    let since_midnight = Time::midnight().duration_until(time).as_nanos() as i64;
    let kept = jiff::SignedDuration::from_nanos(since_midnight / unit * unit);
    Some(in_iso(Moment { time: Time::midnight().checked_add(kept).ok()?, ..moment }))
}

/// The numbers in a text that may count from 1970, each with its unit and its time.
fn epochs_in(text: &str) -> impl Iterator<Item = (String, usize, String)> {
    numbers_in(text).into_iter().filter_map(|(argument, count)| {
        let digits = argument.trim_start_matches('-').split('.').next()?.len();
        let unit = Some(digits.checked_sub(9)? / 3).filter(|&unit| unit < UNITS.len())?;
        Some((argument, unit, since_1970(count, unit)?))
    })
}

/// The text itself if it is a time, or else the times that its numbers stand for.
pub(super) fn moments_in(text: &str) -> impl Iterator<Item = String> {
    let is_moment = parse_moment(text, None).is_ok();
    let epochs = epochs_in(if is_moment { "" } else { text }).map(|(.., moment)| moment);
    is_moment.then(|| text.to_owned()).into_iter().chain(epochs)
}
