//! Arithmetic. It is exact, and never goes through a float.

use std::borrow::Cow;

use super::decimal::Decimal;
use super::{
    Answer, Body, Entry, Given, Inverse, OnFailure, Operand, Parameter, Preimage, Refusal,
};
use super::{Sort, USUAL, answer, durations, refuse, unless_blank};
use crate::schema::{ColumnType, Misfit, Typed};
use crate::tree::Notation;

const NUMBER: Parameter = Parameter::Value(Sort::Number);
const PLACES: Parameter = Parameter::Integer(-38, 38);
const SIGN: Entry = Entry {
    parameters: &[NUMBER, NUMBER],
    gives: Sort::Number,
    on_failure: OnFailure::BadRecord,
    cost: 50,
    inverse: Inverse::Fields(|text, _, wanted| {
        Decimal::parse(text).is_some() && Decimal::parse(wanted).is_some()
    }),
    ..USUAL
};

pub(super) const ENTRIES: &[Entry] = &[
    Entry {
        name: "+",
        body: Body::Values(|values, given| calculate(values, given, Decimal::plus)),
        helper: "add",
        words: "{0}, plus {1}",
        ..SIGN
    },
    Entry {
        name: "-",
        body: Body::Values(|values, given| calculate(values, given, Decimal::minus)),
        cost: 52,
        helper: "subtract",
        words: "{0}, minus {1}",
        ..SIGN
    },
    Entry {
        name: "*",
        body: Body::Values(|values, given| calculate(values, given, Decimal::times)),
        cost: 44,
        inverse: Inverse::Text(factors),
        helper: "multiply",
        words: "{0}, times {1}",
        ..SIGN
    },
    Entry {
        name: "/",
        body: Body::Values(|values, given| divide(values, given, Decimal::over)),
        cost: 54,
        helper: "quotient",
        words: "{0}, divided by {1}",
        ..SIGN
    },
    Entry {
        name: "divide",
        parameters: &[NUMBER, NUMBER, PLACES],
        body: Body::Values(|values, given| {
            let places = given.integer(0).unwrap_or(0);
            divide(values, given, |left, right| left.over_rounded(right, places))
        }),
        cost: 60,
        inverse: Inverse::Text(divisors),
        helper: "divide",
        words: "{0}, divided by {1} and rounded to {2} places",
        ..SIGN
    },
    Entry {
        name: "round",
        parameters: &[NUMBER, PLACES],
        optional: 1,
        body: Body::Values(|values, given| {
            adjust(values, given, |number| number.rounded(given.integer(0).unwrap_or(0)))
        }),
        cost: 38,
        inverse: Inverse::Text(roundings),
        helper: "round",
        words: "{0}, rounded[ to {1} places]",
        ..SIGN
    },
    Entry {
        name: "floor",
        parameters: &[NUMBER],
        body: Body::Values(|values, given| adjust(values, given, Decimal::floor)),
        cost: 54,
        inverse: Inverse::Text(|text, _| vec![Preimage::of(text, [])]),
        helper: "floor",
        words: "{0}, rounded down",
        ..SIGN
    },
    // What `V + N` means in format 1.
    Entry {
        name: "add_integer",
        parameters: &[NUMBER, Parameter::Integer(i32::MIN, i32::MAX)],
        body: Body::Text(add_integer),
        on_failure: OnFailure::Null,
        since: 1,
        cost: 4,
        inverse: Inverse::None,
        helper: "plus",
        words: "{0}, plus {1}",
        ..SIGN
    },
];

fn add_integer<'a>(text: &'a str, given: &Given) -> Answer<'a> {
    let sum = text.parse::<i64>().ok().and_then(|it| it.checked_add(given.integer(0)?));
    match sum {
        Some(sum) => answer(sum.to_string()),
        None if text.is_empty() => Ok(None),
        None => Err(refuse(text, "is no 64-bit integer, or the sum is none")),
    }
}

/// Reads a value as a NUMERIC column would.
#[inline]
pub(super) fn number(value: &Operand, given: &Given) -> Result<Option<Decimal>, Refusal> {
    let Some(text) = value.text.as_deref().and_then(unless_blank) else { return Ok(None) };
    let notation = if value.is_constant { Notation::default() } else { given.notation };
    if let Some(plain) = Decimal::parse(text).filter(|_| !notation.decimal_comma) {
        return Ok(Some(plain));
    }
    match ColumnType::Decimal(None).apply(text, notation) {
        Ok(Typed::Decimal(plain)) => {
            Decimal::parse(&plain).map(Some).ok_or_else(|| too_large(value))
        }
        Err(Misfit::TooLarge | Misfit::TooPrecise) => Err(too_large(value)),
        Err(Misfit::Comma) => Err(refuse(text, "is no number, unless --decimal-comma is meant")),
        _ => Err(refuse(text, "is no number")),
    }
}

/// In the notation of the source, in which its column will read it.
pub(super) fn spelled(number: Decimal, given: &Given) -> Cow<'static, str> {
    let text = number.text();
    if given.notation.decimal_comma { text.replace('.', ",") } else { text }.into()
}

pub(super) fn too_large(value: &Operand) -> Refusal {
    refuse(value.text.as_deref().unwrap_or_default(), "takes more than 38 digits here")
}

#[inline]
fn calculate(
    values: &[Operand],
    given: &Given,
    operation: impl Fn(Decimal, Decimal) -> Option<Decimal>,
) -> Answer<'static> {
    let [left, right] = values else { return Ok(None) };
    let Some(numbers) = number(left, given)?.zip(number(right, given)?) else { return Ok(None) };
    let result = operation(numbers.0, numbers.1).ok_or_else(|| too_large(left))?;
    Ok(Some(spelled(result, given)))
}

fn divide(
    values: &[Operand],
    given: &Given,
    operation: impl Fn(Decimal, Decimal) -> Option<Decimal>,
) -> Answer<'static> {
    let [left, right] = values else { return Ok(None) };
    let (_, divisor) = (number(left, given)?, number(right, given)?);
    calculate(values, given, operation).map_err(|Refusal(value, reason)| match divisor {
        Some(divisor) if divisor.is_zero() => Refusal(value, "would be divided by zero"),
        _ if given.settings.is_empty() => {
            Refusal(value, "has no exact quotient in 38 digits; `round(A / B, 2)` has one")
        }
        _ => Refusal(value, reason),
    })
}

fn adjust(
    values: &[Operand],
    given: &Given,
    operation: impl Fn(Decimal) -> Option<Decimal>,
) -> Answer<'static> {
    let [value] = values else { return Ok(None) };
    let adjusted = number(value, given)?.map(|it| operation(it).ok_or_else(|| too_large(value)));
    Ok(adjusted.transpose()?.map(|number| spelled(number, given)))
}

/// The numbers that a text is, holds, or stands for as a duration.
pub(super) fn numbers_in(text: &str) -> Vec<(String, Decimal)> {
    const LONGEST: usize = 64;
    if let Some(whole) = Decimal::parse(text) {
        return vec![(text.to_owned(), whole)];
    }
    let text = if text.len() <= LONGEST { text } else { "" };
    let runs = text.split(|c: char| !c.is_ascii_digit() && c != '.').take(LONGEST);
    let held = runs.filter_map(|run| Some((run.to_owned(), Decimal::parse(run)?))).take(2);
    durations::in_seconds(text).map(|it| (it.text(), it)).into_iter().chain(held).collect()
}

fn with_constant(argument: &str, constant: Decimal) -> Preimage {
    Preimage { constants: vec![constant.text()], ..Preimage::of(argument, []) }
}

/// The factors between units: powers of ten, those of time and bytes, and a change of sign.
fn units() -> impl Iterator<Item = Decimal> {
    let whole = [-1, 10, 60, 100, 1000, 1024, 3600, 1_000_000, 1 << 20, 1_000_000_000];
    whole.into_iter().filter_map(|factor| Decimal::new(factor, 0))
}

fn factors(text: &str, wanted: &str) -> Vec<Preimage> {
    let Some(wanted) = Decimal::parse(wanted).filter(|it| !it.is_zero()) else { return Vec::new() };
    let factor = |(argument, number): (String, Decimal)| {
        let factor = wanted.over(number)?;
        let is_tenth = factor.places() > 0 && factor.in_units(factor.places()) == Some(1);
        (is_tenth || units().any(|unit| unit == factor)).then(|| with_constant(&argument, factor))
    };
    numbers_in(text).into_iter().filter_map(factor).collect()
}

fn divisors(text: &str, wanted: &str) -> Vec<Preimage> {
    let Some(wanted) = Decimal::parse(wanted).filter(|it| !it.is_zero()) else { return Vec::new() };
    let (places, mut found) = (i64::from(wanted.places()), Vec::new());
    for (argument, number) in numbers_in(text) {
        let fitting = units().skip(1).filter(|&it| number.over_rounded(it, places) == Some(wanted));
        let settings = || vec![places.into()];
        found.extend(
            fitting.map(|it| Preimage { settings: settings(), ..with_constant(&argument, it) }),
        );
    }
    found
}

fn roundings(text: &str, wanted: &str) -> Vec<Preimage> {
    let places = Decimal::parse(wanted).map(|wanted| i64::from(wanted.places()));
    let settings = |places| Vec::from_iter((places > 0).then(|| super::Setting::from(places)));
    Vec::from_iter(places.map(|places| Preimage::of(text, settings(places))))
}
