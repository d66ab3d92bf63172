//! Times by a format, and to one.

use jiff::fmt::strtime::BrokenDownTime;
use jiff::tz::Offset;

use super::times::{OF_MOMENT, in_iso, moments_in, with_moment};
use super::{Body, Entry, Inverse, Parameter, Preimage, Sort, answer, refuse, unless_blank};
use crate::schema::Moment;

pub(super) const ENTRIES: &[Entry] = &[
    Entry {
        name: "parse_time",
        parameters: &[Parameter::Value(Sort::Text), Parameter::TimeFormat],
        body: Body::Text(|text, given| {
            let Some(text) = unless_blank(text) else { return Ok(None) };
            let unfit = || refuse(text, "does not have the format, or is an impossible date");
            answer(parse(text, given.text(0)).ok_or_else(unfit)?)
        }),
        cost: 36,
        inverse: Inverse::Text(|text, wanted| {
            let formats = formats_of(text).into_iter().filter(|_| text != wanted);
            formats.map(|format| Preimage::of(text, [format.as_str().into()])).collect()
        }),
        helper: "parseTime",
        words: "{0}, read as a time in the format {1}",
        ..OF_MOMENT
    },
    Entry {
        name: "format_time",
        parameters: &[Parameter::Value(Sort::Moment), Parameter::TimeFormat],
        gives: Sort::Text,
        body: Body::Text(|text, given| with_moment(text, given, |it| write(it, given.text(0)))),
        cost: 50,
        inverse: Inverse::Text(|text, wanted| {
            let written = |moment: String| {
                let formats = formats_of(wanted).into_iter().chain(PARTS.map(str::to_owned));
                formats.map(move |format| Preimage::of(moment.clone(), [format.as_str().into()]))
            };
            moments_in(text).flat_map(written).collect()
        }),
        helper: "formatTime",
        words: "{0}, written in the format {1}",
        ..OF_MOMENT
    },
];

/// What people take of a time, other than the date or the time of day.
const PARTS: [&str; 7] = ["%Y", "%Y-%m", "%-m", "%H:%M", "%-H", "%B", "%A"];

fn write(Moment { date, time, offset }: Moment, format: &str) -> Option<String> {
    let mut fields = BrokenDownTime::from(date.to_datetime(time));
    fields.set_offset(Offset::from_seconds(offset.unwrap_or(0)).ok());
    fields.to_string(format).ok()
}

/// Why a format cannot be used.
pub(super) fn objection(format: &str) -> Option<String> {
    let mut fields = BrokenDownTime::from(jiff::civil::DateTime::ZERO);
    fields.set_offset(Some(Offset::UTC));
    let error = fields.to_string(format).err()?;
    Some(format!("this is no format of a time: {error}"))
}

/// As much as the format has: a date, a time of day, both, or a year with or without its month.
fn parse(text: &str, format: &str) -> Option<String> {
    let fields = BrokenDownTime::parse(format, text).ok()?;
    let time = fields.hour().map(|_| fields.to_time()).transpose().ok()?;
    let offset = fields.offset().map(|offset| offset.seconds());
    if fields.year().is_some_and(|year| year < 1) || offset.is_some_and(|it| it % 60 != 0) {
        return None;
    }
    match (fields.to_date(), time, (fields.year(), fields.month(), fields.day())) {
        (Ok(date), None, _) if offset.is_none() => Some(date.to_string()),
        (Ok(date), time, _) => {
            Some(in_iso(Moment { date, time: time.unwrap_or_default(), offset }))
        }
        (_, Some(time), (None, None, None)) if offset.is_none() => Some(time.to_string()),
        (_, None, (Some(year), Some(month), None)) => Some(format!("{year:04}-{month:02}")),
        (_, None, (Some(year), None, None)) if !format.contains("%j") => Some(format!("{year:04}")),
        _ => None,
    }
}

/// The formats that a text has.
fn formats_of(text: &str) -> Vec<String> {
    const MOST_WAYS: usize = 200;
    let class = |c: char| if c.is_ascii_digit() { 0 } else { 1 + u8::from(!c.is_alphabetic()) };
    let characters: Vec<char> = text.chars().take(41).collect();
    let runs: Vec<String> =
        characters.chunk_by(|a, b| class(*a) == class(*b)).map(String::from_iter).collect();
    if characters.len() > 40 || text.bytes().filter(u8::is_ascii_digit).count() < 4 {
        return Vec::new();
    }
    let mut formats = vec![String::new()];
    for (index, run) in runs.iter().enumerate() {
        let next = runs.get(index + 1).map_or("", String::as_str);
        let extend = |format: &String| {
            let ways = directives(format, run, next).into_iter();
            ways.map(|(cut, more)| format!("{}{more}", &format[..format.len() - cut]))
                .collect::<Vec<_>>()
        };
        formats = formats.iter().flat_map(extend).take(MOST_WAYS).collect();
    }
    formats.retain(|format| parse(text, format).is_some());
    formats
}

/// What a run of digits, letters or marks may be after `format`, each with how many bytes at the
/// end of that it takes the place of.
fn directives(format: &str, run: &str, next: &str) -> Vec<(usize, String)> {
    let has = |directives: &[&str]| directives.iter().any(|it| format.contains(it));
    let (has_hour, is_signed) = (has(&["%H", "%I"]), format.ends_with(['+', '-']));
    let all = |ways: &[&str]| ways.iter().map(|way| (0, (*way).to_owned())).collect();
    if !run.starts_with(|c: char| c.is_ascii_digit()) {
        return match run.to_ascii_lowercase().as_str() {
            "am" | "pm" => all(&["%p"]),
            ":" if format.ends_with("%:z") => all(&[""]),
            word if word.len() >= 3 && word.is_ascii() && word.starts_with(char::is_alphabetic) => {
                let names = if word.len() == 3 { ["%b", "%a"] } else { ["%B", "%A"] };
                all(if ["utc", "gmt"].contains(&word) {
                    std::slice::from_ref(&run)
                } else {
                    &names
                })
            }
            _ => vec![(0, run.replace('%', "%%"))],
        };
    }
    let free = [("%d", has(&["%d"])), ("%m", has(&["%m", "%b", "%B"])), ("%y", has(&["%y", "%Y"]))];
    let free: Vec<&str> = free.into_iter().filter(|(_, is_used)| !is_used).map(|it| it.0).collect();
    match run.len() {
        _ if format.ends_with("%:z") => all(&[""]),
        _ if format.ends_with("%S.") => vec![(1, "%.f".to_owned())],
        4 if has_hour && is_signed => vec![(1, "%z".to_owned())],
        2 if has_hour && is_signed && next == ":" => vec![(1, "%:z".to_owned())],
        2 if format.ends_with("%M:") => all(&["%S"]),
        2 if format.ends_with("%H:") || format.ends_with("%I:") => all(&["%M"]),
        1 | 2 if !has_hour && (next == ":" || free.is_empty()) => all(&["%H", "%I"]),
        1 | 2 => all(&free),
        4 => all(&[if free.is_empty() { "%H%M" } else { "%Y" }]),
        6 if free.is_empty() => all(&["%H%M%S"]),
        6 => all(&["%y%m%d", "%d%m%y", "%Y%m"]),
        8 => all(&["%Y%m%d", "%d%m%Y", "%m%d%Y"]),
        12 => all(&["%Y%m%d%H%M"]),
        14 => all(&["%Y%m%d%H%M%S"]),
        _ => Vec::new(),
    }
}
