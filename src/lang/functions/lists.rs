//! Functions of a list: the values of a path, or a value for each of its nodes.

use std::cmp::Ordering;

use super::decimal::Decimal;
use super::numbers::{number, spelled, too_large};
use super::{Answer, Body, Entry, Given, Inverse, OnFailure, Operand, Parameter, Setting, Sort};
use super::{USUAL, answer, refuse, unless_blank};
use crate::lang::text::order;
use crate::number::Number;

const OF_LIST: Entry = Entry {
    parameters: &[Parameter::List(Sort::Text)],
    on_failure: OnFailure::BadRecord,
    inverse: Inverse::List(|_, _| vec![Vec::new()]),
    ..USUAL
};

pub(super) const ENTRIES: &[Entry] = &[
    Entry {
        name: "join",
        parameters: &[Parameter::List(Sort::Text), Parameter::Text],
        body: Body::Values(join),
        on_failure: OnFailure::Never,
        since: 1,
        cost: 30,
        inverse: Inverse::List(separators),
        helper: "joinList",
        words: "all of {0}, joined by {1}",
        ..OF_LIST
    },
    Entry {
        name: "list",
        body: Body::Values(|values, _| {
            let texts: Vec<_> = values.iter().map(|value| value.text.as_deref()).collect();
            answer(serde_json::Value::from(texts).to_string())
        }),
        on_failure: OnFailure::Never,
        cost: 30,
        helper: "jsonList",
        words: "all of {0}, as a list",
        ..OF_LIST
    },
    Entry {
        name: "sum",
        parameters: &[Parameter::List(Sort::Number)],
        gives: Sort::Number,
        body: Body::Values(sum),
        cost: 42,
        helper: "sumOf",
        words: "the sum of {0}",
        ..OF_LIST
    },
    Entry {
        name: "min",
        body: Body::Values(|values, given| extreme(values, given, Ordering::Less)),
        cost: 48,
        helper: "leastOf",
        words: "the least of {0}",
        ..OF_LIST
    },
    Entry {
        name: "max",
        body: Body::Values(|values, given| extreme(values, given, Ordering::Greater)),
        cost: 48,
        helper: "greatestOf",
        words: "the greatest of {0}",
        ..OF_LIST
    },
];

fn join(values: &[Operand], given: &Given) -> Answer<'static> {
    let texts: Vec<&str> = values.iter().filter_map(|value| value.text.as_deref()).collect();
    Ok((!texts.is_empty()).then(|| texts.join(given.text(0)).into()))
}

/// What stands between the first two values in the output, whichever those are.
fn separators(values: &[&str], wanted: &str) -> Vec<Vec<Setting>> {
    const LONGEST: usize = 5;
    let values = || values.iter().filter(|value| !value.is_empty());
    let rests = values().filter_map(|first| wanted.strip_prefix(first));
    let between = rests.filter_map(|rest| {
        let end = values().filter_map(|second| rest.find(second)).min()?;
        (end <= LONGEST).then(|| vec![Setting::from(&rest[..end])])
    });
    between.collect()
}

fn sum(values: &[Operand], given: &Given) -> Answer<'static> {
    let mut total: Option<Decimal> = None;
    for value in values {
        let Some(next) = number(value, given)? else { continue };
        total =
            Some(total.map_or(Some(next), |sum| sum.plus(next)).ok_or_else(|| too_large(value))?);
    }
    Ok(total.map(|total| spelled(total, given)))
}

/// The first that no other lies beyond, as it is spelled.
fn extreme(values: &[Operand], given: &Given, beyond: Ordering) -> Answer<'static> {
    let mut best: Option<(&str, String)> = None;
    for value in values {
        let Some(text) = value.text.as_deref().and_then(unless_blank) else { continue };
        // A number in the source's notation counts by its value too.
        let respelled = || number(value, given).ok().flatten().map(|number| number.to_string());
        let key = match Number::parse(text) {
            Some(_) if !given.notation.decimal_comma => None,
            _ => respelled(),
        };
        let key = key.unwrap_or_else(|| text.to_owned());
        let no_order = || refuse(text, "has no order with the others: only some are numbers");
        let found = best.as_ref().map(|(_, best)| order(&key, best).ok_or_else(no_order));
        if found.transpose()?.is_none_or(|found| found == beyond) {
            best = Some((text, key));
        }
    }
    Ok(best.map(|(text, _)| text.to_owned().into()))
}
