//! Columns that come from one place in some rows and from another in the rest.

use fixedbitset::FixedBitSet;

use super::filter::{self, Allowance, Sample};
use crate::lang::{Function, HasPaths, Part, Step, Value};
use crate::learn::evidence::column::{CellId, Column, Reading};
use crate::learn::evidence::corpus::EMPTY;
use crate::learn::evidence::limits::Limit;
use crate::learn::evidence::spelling::Spelling;
use crate::learn::rank::price::Price;
use crate::learn::rank::weights::{Cost, test, value};
use crate::learn::space::features::Feature;
use crate::learn::space::pools::FrameSpace;

const PARTIALS: Limit = Limit("fields that each give some cells of a column", 14);

/// A feature, and the classes whose cell it gives.
struct Partial {
    feature: Feature,
    hits: FixedBitSet,
}

/// A path that picks a node by the very text that it is to give.
fn spells_a_cell(value: &Value, reading: &Reading) -> bool {
    let mut found = false;
    value.visit(&mut |part| {
        found |= matches!(part, Part::Value(Value::Text(text)) if reading.texts[1..].contains(text))
    });
    found
}

/// `coalesce` and `if` over `features`. Whether they fit is not checked.
pub(crate) fn choices(
    space: &FrameSpace,
    features: &[&Feature],
    column: &Column,
    reading: &Reading,
    cases: &[(CellId, &[usize])],
    limit: Cost,
) -> Vec<Feature> {
    let (task, frame) = (space.task, &*space.frame);
    // A row whose turn is not known yet says little about where its cell comes from.
    if cases.iter().filter(|(_, turns)| turns.len() > 3).count() * 2 > cases.len() {
        return Vec::new();
    }
    let hits = |feature: &Feature| -> FixedBitSet {
        let gives = |(cell, turns): &(CellId, &[usize])| {
            turns.iter().any(|&turn| reading.cell(feature.texts[turn], task.corpus) == *cell)
        };
        let mut hits = FixedBitSet::with_capacity(cases.len());
        hits.extend((0..cases.len()).filter(|&case| gives(&cases[case])));
        hits
    };
    task.corpus.spend(features.len() * cases.len() * 2);
    let is_useful = |hits: &FixedBitSet| hits.ones().any(|case| cases[case].0 != 0);
    let mut partials: Vec<Partial> = features
        .iter()
        .filter(|feature| !spells_a_cell(&feature.value, reading))
        .filter_map(|&feature| {
            Some(hits(feature))
                .filter(is_useful)
                .map(|hits| Partial { hits, feature: feature.clone() })
        })
        .collect();
    partials.sort_by_key(|partial| {
        partial.feature.price.total()
            + crate::learn::evidence::names::unlikeness(&column.words, &partial.feature.names)
            - 4 * partial.hits.count_ones(..).min(10) as Cost
    });
    task.corpus.budget.truncate(&mut partials, PARTIALS);
    // A constant that gives a single cell would explain away any typing mistake.
    let constants = reading
        .texts
        .iter()
        .filter(|_| !column.is_reference)
        .take(12)
        .map(|text| Feature::constant(text, task, frame));
    let mut constants: Vec<Partial> = constants
        .map(|feature| Partial { hits: hits(&feature), feature })
        .filter(|partial| !partial.hits.is_clear())
        .collect();
    let is_typo = |partial: &Partial| {
        let Value::Text(constant) = &partial.feature.value else { return false };
        let is_near = |text: &str| {
            text.len().abs_diff(constant.len()) <= 2
                && strsim::normalized_damerau_levenshtein(text, constant) >= 0.6
        };
        partial.hits.count_ones(..) == 1
            && task.corpus.document_texts().any(|(_, text)| is_near(&text))
    };
    constants.retain(|partial| reading.spelling == Spelling::Boolean || !is_typo(partial));
    let mut found = coalescences(space, &partials, &constants, cases, reading);
    let is_flag =
        constants.len() == 2 && (cases.len() >= 3 || reading.spelling == Spelling::Boolean);
    for Partial { feature, .. } in constants.iter_mut().filter(|_| is_flag) {
        if matches!(&feature.value, Value::Text(text) if ["true", "false", "0", "1"].contains(&&*text.to_lowercase()))
        {
            feature.price = Price::default().with(&feature.value, value::TRUTH);
        }
    }
    constants.retain(|partial| {
        is_flag || partial.hits.count_ones(..) > 1 || partial.feature.value == Value::Null
    });
    let all: Vec<&Partial> = partials.iter().chain(&constants).collect();
    let pairs = all
        .iter()
        .enumerate()
        .flat_map(|(index, &left)| all[index + 1..].iter().map(move |&right| (left, right)));
    let covers = |(left, right): &(&Partial, &Partial)| {
        left.hits.union_count(&right.hits) == cases.len()
            && !left.hits.is_full()
            && !right.hits.is_full()
    };
    let mut pairs: Vec<_> = pairs.filter(covers).collect();
    let is_read = |it: &Partial| !is_flag || !matches!(it.feature.value, Value::Text(_));
    pairs.sort_by_key(|(left, right)| {
        (is_read(left) || is_read(right), left.feature.price.total() + right.feature.price.total())
    });
    for (mut then, mut otherwise) in pairs.into_iter().take(4) {
        if matches!(&otherwise.feature.value, Value::Text(text) if ["true", "1"].contains(&&*text.to_lowercase()))
        {
            (then, otherwise) = (otherwise, then);
        }
        let only = |own: &Partial, other: &Partial| -> Vec<usize> {
            let turns = own
                .hits
                .difference(&other.hits)
                .flat_map(|case| cases[case].1.iter().map(move |&turn| (case, turn)));
            turns
                .filter(|&(case, turn)| {
                    reading.cell(own.feature.texts[turn], task.corpus) == cases[case].0
                })
                .map(|(_, turn)| turn)
                .collect()
        };
        let sample = Sample::labelled(only(then, otherwise), only(otherwise, then));
        // Some condition always sets one row apart, so there it has to be a plain one.
        let is_thin = sample.positive.len().min(sample.negative.len()) < 2;
        let room = (limit - value::IF).min(if is_thin {
            test::EQUALS + 2 * test::MENTION
        } else {
            test::TEXT + test::MENTION
        });
        let allowance = Allowance { limit: room, most_predicates: 1, may_join: true };
        let Some(filter) =
            filter::learn(space, &sample, &Price::default(), allowance).filter(|filter| {
                !filter.is_accidental
                    && !(is_thin && (filter.is_weak || !filter.lookups.is_empty()))
            })
        else {
            continue;
        };
        for (condition, rank) in [filter.condition].into_iter().chain(filter.others).zip(0..) {
            let value = Value::If(
                condition.into(),
                then.feature.value.clone().into(),
                otherwise.feature.value.clone().into(),
            );
            let mut feature = Feature::combined(
                value,
                &[&then.feature, &otherwise.feature],
                value::IF + rank,
                task,
                frame,
            );
            feature.price = feature.price.and(&filter.price);
            feature.lookups.extend(filter.lookups.iter().cloned());
            found.push(feature);
        }
    }
    found
}

/// Chains of features, each of which is right wherever it is the first with a value.
fn coalescences(
    space: &FrameSpace,
    partials: &[Partial],
    constants: &[Partial],
    cases: &[(CellId, &[usize])],
    reading: &Reading,
) -> Vec<Feature> {
    const LONGEST: usize = 5;
    let mut found = Vec::new();
    let mut pending: Vec<(Vec<&Feature>, Vec<usize>)> =
        vec![(Vec::new(), (0..cases.len()).collect())];
    for _ in 0..200 {
        let Some((chain, open)) = pending.pop() else { break };
        if open.iter().all(|&case| cases[case].0 == 0) && chain.len() > 1 {
            let value = Value::call(
                "coalesce",
                chain.iter().map(|feature| feature.value.clone()).collect(),
                Vec::new(),
            );
            found.push(Feature::combined(
                value,
                &chain,
                Function::named("coalesce").cost + value::OPTION * (chain.len() as Cost - 2),
                space.task,
                &space.frame,
            ));
            continue;
        }
        // After a function or two, a default would give any one cell that is left.
        let is_plain = chain.iter().all(|it| match &it.value {
            Value::Node(path) | Value::Read(_, path) => {
                chain.len() == 1 || path.steps.iter().all(Step::is_plain)
            }
            _ => false,
        });
        let defaults = constants
            .iter()
            .filter(|it| !chain.is_empty() && (is_plain || it.hits.count_ones(..) > 1));
        for Partial { feature, hits } in partials
            .iter()
            .chain(defaults)
            .rev()
            .filter(|_| chain.len() < LONGEST && found.len() < 12)
        {
            let is_empty =
                |&case: &usize| cases[case].1.iter().any(|&turn| feature.texts[turn] == EMPTY);
            let is_settled = |case: &usize| hits.contains(*case) && cases[*case].0 != 0;
            let is_harmless =
                |case: &usize| is_empty(case) || (hits.contains(*case) && reading.key.is_some());
            if open.iter().any(is_settled)
                && open.iter().all(|case| is_settled(case) || is_harmless(case))
            {
                pending.push((
                    chain.iter().copied().chain([feature]).collect(),
                    open.iter().copied().filter(|case| !is_settled(case)).collect(),
                ));
            }
        }
    }
    found
}
