//! The values that fit one column, given what the other columns have settled.

use super::choice::choices;
use super::column::{CellId, Column, FOREIGN};
use super::cost::{self, Cost, value};
use super::derive::{Seed, concatenations, edits};
use super::features::Feature;
use super::judge::Case;
use super::maps::IndexSet;
use super::solution::Choice;
use super::support::is_by_place;
use super::task::Task;
use super::witness::{Matching, Need};
use crate::lang::Value;

/// A value for a column, and the matching once it is chosen.
pub(super) type Offer = (Choice, Matching);

fn choice(task: &Task, column: &Column, index: usize, feature: &Feature) -> Choice {
    let reading = &column.readings[index];
    let lookup = if column.is_reference { value::LOOKUP + index as Cost } else { 0 };
    let price = feature
        .price
        .clone()
        .with(("lookup", &column.name), lookup)
        .detailed(cost::unlikeness(&column.words, &feature.names));
    let made = feature.texts.iter().map(|&text| reading.cell(text, task.corpus)).collect();
    Choice { price, reading: Some(index), ..Choice::plain(feature, made) }
}

impl Case<'_, '_, '_, '_> {
    fn fitting<'f>(
        &self,
        column: &Column,
        matching: &Matching,
        features: impl Iterator<Item = &'f Feature> + Clone,
    ) -> Vec<Offer> {
        let task = self.bench.task;
        let sought = self.goal.rows.iter().map(|&row| column.cells[row]).find(|&cell| cell != 0);
        let mut found = Vec::new();
        for (index, reading) in column.readings.iter().enumerate() {
            let is_promising = |feature: &&Feature| {
                task.corpus.spend(feature.texts.len() / 4 + 1);
                let mut cells = feature.texts.iter().map(|&text| reading.cell(text, task.corpus));
                match (self.need, sought) {
                    (Need::AllTurns, _) => {
                        cells.clone().all(|cell| cell != FOREIGN)
                            && (cells.any(|cell| cell != 0) || feature.value == Value::Null)
                    }
                    (_, Some(sought)) => cells.any(|cell| cell == sought),
                    // A column that is empty throughout shows nothing but its name.
                    (_, None) => {
                        feature.value == Value::Null
                            || cost::unlikeness(&column.words, &feature.names) == 0
                    }
                }
            };
            let all = features
                .clone()
                .filter(is_promising)
                .map(|feature| choice(task, column, index, feature));
            found.extend(all.filter_map(|choice| self.offer(matching, column, choice)));
        }
        found
    }

    fn offer(&self, matching: &Matching, column: &Column, choice: Choice) -> Option<Offer> {
        self.refine(matching, column, &choice).map(|next| (choice, next))
    }

    pub fn refine(
        &self,
        matching: &Matching,
        column: &Column,
        choice: &Choice,
    ) -> Option<Matching> {
        self.bench.task.corpus.spend((choice.made.len() + self.goal.rows.len()) * 2 + 10);
        matching.refined(self.goal, &column.cells, &choice.made, self.need)
    }

    /// What the tree alone gives, and constants.
    pub fn plain(&self, column: &Column, start: &Matching) -> Vec<Offer> {
        let (task, frame) = (self.bench.task, &self.bench.frame);
        let cells: IndexSet<CellId> = self.goal.rows.iter().map(|&row| column.cells[row]).collect();
        // A constant needs more than one row to show that it is one, unless it marks a part of a union.
        let is_marker = column.readings.first().is_some_and(|reading| {
            reading.texts.len() <= 9 && 2 * (reading.texts.len() - 1) <= column.cells.len() + 1
        });
        let may_be_constant = |&cell: &CellId| match self.need {
            Need::AllTurns => cell == 0 || (is_marker && !column.is_reference),
            _ => {
                cells.len() == 1
                    && (cell == 0
                        || (!column.is_reference && (self.goal.rows.len() > 1 || is_marker)))
            }
        };
        let texts = cells.iter().filter(|cell| may_be_constant(cell)).map(|&cell| {
            column.readings.first().map_or("", |reading| &reading.texts[cell as usize])
        });
        let constants: Vec<Feature> =
            texts.map(|text| Feature::constant(text, task, frame)).collect();
        let mut offers =
            self.fitting(column, start, self.bench.near().features.iter().chain(&constants));
        for reach in self.bench.near().reaches.iter().filter(|reach| {
            !column.nodes.is_empty() && reach.path.only_climbs() && reach.is_single()
        }) {
            let made = reach.texts(|set| {
                set.first()
                    .and_then(|item| column.nodes.get(&item.identity()))
                    .copied()
                    .unwrap_or(0)
            });
            let through_tree = Choice {
                value: Value::Node(reach.path.clone()),
                reading: None,
                price: reach.price.clone(),
                lookups: Vec::new(),
                made,
                rivals: Vec::new(),
            };
            offers.extend(self.offer(start, column, through_tree));
        }
        offers
    }

    /// What joins lead to.
    pub fn joined(&self, column: &Column, matching: &Matching) -> Vec<Offer> {
        self.fitting(column, matching, self.bench.joined().features.iter())
    }

    /// Edits, concatenations and choices that cost less than `limit`.
    pub fn derived(&self, column: &Column, matching: &Matching, limit: Cost) -> Vec<Offer> {
        let (bench, task) = (self.bench, self.bench.task);
        let Some(reading) = column.readings.first() else { return Vec::new() };
        let mut features: Vec<&Feature> =
            bench.near().features.iter().chain(&bench.joined().features).collect();
        features.sort_by_cached_key(|feature| feature.price.total());
        let classes = matching.classes(self.goal);
        let seeds = classes.iter().flat_map(|class| {
            class.rows.iter().map(|&row| Seed {
                cell: &reading.texts[column.cells[row] as usize],
                turns: &class.turns,
            })
        });
        let mut seeds: Vec<Seed> = seeds.filter(|seed| !seed.cell.is_empty()).collect();
        seeds.sort_by_key(|seed| std::cmp::Reverse(seed.cell.len()));
        seeds.dedup_by_key(|seed| seed.cell);
        seeds.truncate(3);
        let mut made = edits(task, &features, &seeds);
        let parts: Vec<&Feature> = features
            .iter()
            .copied()
            .filter(|feature| !feature.lookups.iter().any(is_by_place))
            .collect();
        made.extend(
            seeds
                .first()
                .into_iter()
                .flat_map(|seed| concatenations(task, &bench.frame, &parts, seed)),
        );
        made.extend(choices(bench, &features, column, reading, &classes, limit));
        self.fitting(column, matching, made.iter())
    }
}
