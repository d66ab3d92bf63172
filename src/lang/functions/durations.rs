//! Lengths of time.

use super::decimal::Decimal;
use super::numbers::spelled;
use super::{Body, Entry, Inverse, OnFailure, Preimage, Sort, USUAL, refuse, unless_blank};

pub(super) const ENTRIES: &[Entry] = &[Entry {
    name: "seconds",
    gives: Sort::Number,
    body: Body::Text(|text, given| {
        let Some(text) = unless_blank(text) else { return Ok(None) };
        let seconds = in_seconds(text).ok_or_else(|| {
            refuse(text, "is no duration such as 4:45 or PT1H5M, without months or years")
        })?;
        Ok(Some(spelled(seconds, given)))
    }),
    on_failure: OnFailure::BadRecord,
    cost: 30,
    inverse: Inverse::Text(|text, _| vec![Preimage::of(text, [])]),
    helper: "inSeconds",
    words: "{0}, in seconds",
    ..USUAL
}];

/// `45`, `4:45`, `1:04:45.5`, or ISO 8601 with days of 24 hours.
pub(super) fn in_seconds(text: &str) -> Option<Decimal> {
    if !text.trim_start_matches(['-', '+']).starts_with(['P', 'p']) {
        return on_a_clock(text);
    }
    let span = jiff::fmt::temporal::SpanParser::new().parse_span(text).ok()?;
    let length = span.to_duration(jiff::SpanRelativeTo::days_are_24_hours()).ok()?;
    Decimal::new(length.as_nanos(), 9).map(Decimal::without_trailing_zeros)
}

fn on_a_clock(text: &str) -> Option<Decimal> {
    let (whole, fraction) = text.split_once('.').unwrap_or((text, "0"));
    let is_digits = |part: &str| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit());
    let mut seconds: u64 = 0;
    for (index, part) in whole.split(':').enumerate() {
        let number = part.parse::<u32>().ok().filter(|_| is_digits(part) && index < 3)?;
        seconds = seconds * 60 + u64::from(Some(number).filter(|&it| index == 0 || it < 60)?);
    }
    let length = Decimal::parse(&format!("{seconds}.{fraction}")).filter(|_| is_digits(fraction));
    length.map(Decimal::without_trailing_zeros)
}
