//! The values that functions make of the fields of a frame, and that fit one column.

use super::cases::choices;
use super::codes::{Case, maps, without_placeholders};
use super::conclude::Problem;
use super::options::Fitting;
use super::support::is_by_place;
use super::witness::Matching;
use crate::lang::{Function, Value};
use crate::learn::evidence::column::{ANY, Column, Reading};
use crate::learn::evidence::corpus::FAILED;
use crate::learn::evidence::limits::{Limit, Within};
use crate::learn::evidence::maps::{HashMap, HashSet};
use crate::learn::evidence::names::unlikeness;
use crate::learn::rank::weights::{Cost, value};
use crate::learn::space::combine::{calculations, concatenations};
use crate::learn::space::derive::{Seed, edits};
use crate::learn::space::features::Feature;
use crate::learn::space::folds::folds;

const KEYS: Limit = Limit("keys of a table that a function may give", 2);
const BLANKED: Limit = Limit("fields with a placeholder for NULL", 6);

/// The longest cell, which shows the most, the shortest, and one between.
fn seeds<'a>(reading: &'a Reading, cases: &[Case<'a>]) -> Vec<Seed<'a>> {
    let mut seen = HashSet::new();
    let filled =
        cases.iter().filter(|(cell, turns)| *cell != 0 && !turns.is_empty() && seen.insert(*cell));
    let mut seeds: Vec<Seed> =
        filled.map(|&(cell, turns)| Seed { cell: &reading.texts[cell as usize], turns }).collect();
    seeds.sort_by_key(|seed| std::cmp::Reverse(seed.cell.len()));
    let kept = [0, seeds.len() / 2, seeds.len().saturating_sub(1)];
    seeds
        .into_iter()
        .enumerate()
        .filter(|(at, _)| kept.contains(at))
        .map(|(_, seed)| seed)
        .collect()
}

impl Problem<'_, '_, '_, '_> {
    /// All that a function may take, the likeliest first.
    fn operands(&self, column: &Column) -> Vec<&Feature> {
        let space = self.space;
        let pools = [
            &space.near().features[..],
            &space.joined().features,
            space.field_features(),
            space.joined_field_features(),
        ];
        let mut seen = HashSet::new();
        let mut features: Vec<&Feature> =
            pools.into_iter().flatten().filter(|it| seen.insert(&it.value)).collect();
        let mut known = HashMap::new();
        features.sort_by_cached_key(|&it| {
            it.price.total()
                + 2 * *known
                    .entry(&it.names)
                    .or_insert_with(|| unlikeness(&column.words, &it.names))
        });
        features
    }

    /// Those that fail for some turn, with NULL there.
    fn attempts(&self, features: &[Feature]) -> Vec<Feature> {
        let (task, failed) = (self.space.task, self.space.task.corpus.intern(FAILED));
        let attempt = |it: &Feature| {
            let value = Value::call("try", vec![it.value.clone()], Vec::new());
            Feature::combined(value, &[it], Function::named("try").cost, task, &self.space.frame)
        };
        features.iter().filter(|it| it.texts.contains(&failed)).map(attempt).collect()
    }

    /// Each sort of function is only tried while it could come within `margin` of the best so far.
    pub fn derived(
        &self,
        column: &Column,
        matching: &Matching,
        mut limit: Cost,
        margin: Cost,
    ) -> Vec<Fitting> {
        let (space, task, classes) = (self.space, self.space.task, matching.classes(self.goal));
        let cases = classes.iter().flat_map(|class| {
            class.rows.iter().map(|&row| (column.cells[row], class.turns.as_slice()))
        });
        let cases: Vec<Case> = cases.filter(|(cell, _)| *cell != ANY).collect();
        let (fields, mut found) = (self.operands(column), Vec::new());
        let mut enter = |made: &[Feature], limit: &mut Cost| {
            let fitting = self.fitting(column, matching, made.iter());
            *limit =
                fitting.iter().map(|(it, _)| it.price.structure() + margin).fold(*limit, Cost::min);
            found.extend(fitting);
        };
        let mut blanked = without_placeholders(space, &fields, &cases);
        task.corpus.budget.truncate(&mut blanked, BLANKED);
        enter(&blanked, &mut limit);
        let features: Vec<&Feature> = fields.iter().copied().chain(&blanked).collect();
        let unusual: Vec<Feature> =
            [space.field_features(), space.joined_field_features()].concat();
        enter(&unusual, &mut limit);
        for reading in column.readings.iter().within(KEYS, &task.corpus.budget) {
            let seeds = seeds(reading, &cases);
            let Some(longest) = seeds.first() else { continue };
            let [mut for_all, for_some] = edits(task, &features, reading, &seeds);
            for_all.extend(self.attempts(&for_all));
            enter(&for_all, &mut limit);
            let lists =
                || space.near().reaches.iter().chain(space.fields()).chain(&space.joined().reaches);
            for seed in seeds.iter().take(2).filter(|_| !column.is_reference) {
                enter(&folds(task, &space.frame, lists(), reading, seed), &mut limit);
            }
            if limit > Function::named("map").cost + 2 * value::OPTION {
                enter(&maps(space, &fields, (column, reading), &cases), &mut limit);
            }
            if limit > Function::named("concat").cost {
                let parts: Vec<&Feature> = fields
                    .iter()
                    .copied()
                    .filter(|it| !it.lookups.iter().any(is_by_place))
                    .collect();
                enter(&calculations(task, &space.frame, &parts, reading, longest), &mut limit);
                enter(&concatenations(task, &space.frame, &parts, longest), &mut limit);
            }
            let options: Vec<&Feature> =
                features.iter().copied().chain(&for_all).chain(&for_some).collect();
            enter(&choices(space, &options, column, reading, &cases, limit), &mut limit);
        }
        found
    }
}
