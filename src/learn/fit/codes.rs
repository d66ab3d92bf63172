//! Columns in which the values of a field stand for other things: codes, and placeholders for NULL.

use std::sync::Arc;

use crate::lang::functions::Codes;
use crate::lang::{Call, Function, Setting, Value};
use crate::learn::evidence::column::{CellId, Column, Reading};
use crate::learn::evidence::corpus::{EMPTY, Text};
use crate::learn::evidence::maps::{IndexMap, IndexSet};
use crate::learn::evidence::names::{is_placeholder, says_kind, share, words};
use crate::learn::evidence::spelling::Spelling;
use crate::learn::rank::calls::call_cost;
use crate::learn::rank::weights::value;
use crate::learn::space::features::Feature;
use crate::learn::space::pools::FrameSpace;

/// The cell of a row, and the turns that may have made it.
pub(crate) type Case<'a> = (CellId, &'a [usize]);

/// The text of the feature for each cell, in the rows whose turns agree in it.
fn pairs(feature: &Feature, cases: &[Case]) -> Vec<(Text, CellId)> {
    let pair = |(cell, turns): &Case| {
        let text = feature.texts[*turns.first()?];
        turns.iter().all(|&turn| feature.texts[turn] == text).then_some((text, *cell))
    };
    cases.iter().filter_map(pair).collect()
}

/// Whether the sample shows that a field takes few values, and this is one of them.
fn is_code(space: &FrameSpace, feature: &Feature, text: Text) -> bool {
    let (corpus, Value::Node(path)) = (space.task.corpus, &feature.value) else { return false };
    let turn =
        feature.texts.iter().position(|own| *own == text).map(|turn| &space.frame.turns[turn]);
    let node = turn.and_then(|turn| corpus.scope(turn).first(path).ok()?);
    node.and_then(|item| corpus.evidence.outline.tally(item.node))
        .is_some_and(|tally| tally.count > 8 && tally.is_code(&corpus.text(text)))
}

fn is_like(left: &[String], right: &[String]) -> bool {
    share(left, right).max(share(right, left)) >= 50
}

/// Maps from a field to the cells. One that has an entry for each row explains nothing.
pub(crate) fn maps(
    space: &FrameSpace,
    features: &[&Feature],
    (column, reading): (&Column, &Reading),
    cases: &[Case],
) -> Vec<Feature> {
    let corpus = space.task.corpus;
    let map = |feature: &&Feature| {
        corpus.spend(cases.len() * 2);
        let (pairs, mut codes) = (pairs(feature, cases), IndexMap::default());
        let is_function =
            pairs.iter().all(|&(text, cell)| *codes.entry(text).or_insert(cell) == cell);
        let default = codes.shift_remove(&EMPTY).filter(|&cell| cell != 0);
        let meanings: IndexSet<CellId> = codes.values().copied().collect();
        // An entry that gives the code itself would excuse a typing mistake in another.
        let is_copy = codes
            .iter()
            .any(|(&text, &cell)| reading.cell(text, corpus) == cell && meanings.len() > 2);
        let spare_rows = pairs.len() - codes.len() - usize::from(default.is_some());
        let is_named = || {
            feature
                .names
                .last()
                .is_some_and(|name| is_like(&column.words, &words(name)) || says_kind(name))
        };
        let is_borne_out = || {
            spare_rows >= codes.len().max(2)
                || (is_named()
                    && (spare_rows > 0 || codes.keys().all(|&it| is_code(space, feature, it))))
        };
        // What the documents hold is to be looked up there.
        let is_at_hand = || {
            meanings.iter().all(|&cell| {
                cell == 0
                    || (corpus.is_in_a_document(&reading.texts[cell as usize])
                        || reading.texts[cell as usize]
                            .split_whitespace()
                            .all(|word| corpus.is_in_a_document(word)))
                        && reading.texts[cell as usize].len() > 1
                        && reading.spelling != Spelling::Boolean
            })
        };
        if !is_function
            || is_at_hand()
            || pairs.len() < cases.len()
            || meanings.len() < 2
            || is_copy
            || !is_borne_out()
        {
            return None;
        }
        let cell = |cell: CellId| (cell != 0).then(|| reading.texts[cell as usize].clone());
        let codes =
            codes.iter().map(|(&text, &meaning)| (corpus.text(text).to_string(), cell(meaning)));
        let settings = vec![Setting::Codes(Codes(Arc::new(codes.collect())))];
        let call = Call {
            function: Function::named("map"),
            values: vec![feature.value.clone()],
            settings,
        };
        let (mut cost, mut value) = (call_cost(&call), Value::Call(call));
        // The default of `map` would pass a new code in silence.
        if let Some(default) = default.and_then(cell) {
            value = Value::call("coalesce", vec![value, Value::Text(default)], Vec::new());
            cost += value::CONSTANT + Function::named("coalesce").cost;
        }
        Some(Feature::combined(value, &[feature], cost, space.task, &space.frame))
    };
    features.iter().filter(|feature| feature.is_editable()).filter_map(map).collect()
}

/// Fields with NULL in place of the one or two values that they have only in rows with an empty cell.
pub(crate) fn without_placeholders(
    space: &FrameSpace,
    features: &[&Feature],
    cases: &[Case],
) -> Vec<Feature> {
    let corpus = space.task.corpus;
    let blanked = |feature: &&Feature| {
        corpus.spend(cases.len() * 2);
        let (empty, filled): (Vec<_>, Vec<_>) =
            pairs(feature, cases).into_iter().partition(|(_, cell)| *cell == 0);
        let placeholders: IndexSet<Text> =
            empty.iter().map(|it| it.0).filter(|&text| text != EMPTY).collect();
        let is_shown = |&text: &Text| {
            is_placeholder(&corpus.text(text))
                || is_code(space, feature, text)
                || empty.iter().filter(|it| it.0 == text).count() > 1
        };
        let is_apart =
            filled.iter().all(|(text, _)| *text != EMPTY && !placeholders.contains(text));
        let settings =
            placeholders.iter().map(|&text| Setting::from(&*corpus.text(text))).collect();
        ((1..=3).contains(&placeholders.len()) && is_apart && placeholders.iter().all(is_shown))
            .then(|| {
                let value = Value::call("null_if", vec![feature.value.clone()], settings);
                Feature::combined(
                    value,
                    &[feature],
                    Function::named("null_if").cost,
                    space.task,
                    &space.frame,
                )
            })
    };
    let has_holes = cases.iter().any(|(cell, _)| *cell == 0);
    features
        .iter()
        .filter(|it| has_holes && matches!(it.value, Value::Node(_)))
        .filter_map(blanked)
        .collect()
}
