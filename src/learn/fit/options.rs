//! The values that fit one column, given what the other columns have settled.

use super::conclude::Problem;
use super::solution::Choice;
use super::witness::{Matching, Need};
use crate::lang::Value;
use crate::learn::evidence::column::{ANY, CellId, Column, FOREIGN};
use crate::learn::evidence::maps::IndexSet;
use crate::learn::evidence::names;
use crate::learn::evidence::task::Task;
use crate::learn::rank::price::Price;
use crate::learn::rank::weights::{Cost, value};
use crate::learn::space::features::Feature;

/// A value for a column, and the matching once it is chosen.
pub(crate) type Fitting = (Choice, Matching);

fn choice(task: &Task, column: &Column, index: usize, feature: &Feature) -> Choice {
    let reading = &column.readings[index];
    let lookup = if column.is_reference { value::LOOKUP + index as Cost } else { 0 };
    let price = feature
        .price
        .clone()
        .with(("lookup", &column.name), lookup)
        .detailed(names::unlikeness(&column.words, &feature.names));
    let made = feature.texts.iter().map(|&text| reading.cell(text, task.corpus)).collect();
    Choice { price, reading: Some(index), ..Choice::plain(feature, made) }
}

impl Problem<'_, '_, '_, '_> {
    pub(super) fn fitting<'f>(
        &self,
        column: &Column,
        matching: &Matching,
        features: impl Iterator<Item = &'f Feature> + Clone,
    ) -> Vec<Fitting> {
        let task = self.space.task;
        let sought = self
            .goal
            .rows
            .iter()
            .map(|&row| column.cells[row])
            .find(|cell| ![0, ANY].contains(cell));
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
                            || names::unlikeness(&column.words, &feature.names) == 0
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

    fn offer(&self, matching: &Matching, column: &Column, choice: Choice) -> Option<Fitting> {
        self.refine(matching, column, &choice).map(|next| (choice, next))
    }

    pub fn refine(
        &self,
        matching: &Matching,
        column: &Column,
        choice: &Choice,
    ) -> Option<Matching> {
        self.space.task.corpus.spend((choice.made.len() + self.goal.rows.len()) * 2 + 10);
        matching.refined(self.goal, &column.cells, &choice.made, self.need)
    }

    /// What the tree alone gives, and constants.
    pub fn plain(&self, index: usize, start: &Matching) -> Vec<Fitting> {
        let (task, frame, column) =
            (self.space.task, &self.space.frame, &self.space.task.columns[index]);
        let mut cells: IndexSet<CellId> =
            self.goal.rows.iter().map(|&row| column.cells[row]).collect();
        cells.shift_remove(&ANY);
        let free = |value: &Value| {
            let choice =
                choice(task, column, 0, &Feature::combined(value.clone(), &[], 0, task, frame));
            self.offer(start, column, Choice { price: Price::default(), ..choice })
        };
        if let Some(fitting) =
            self.space.fixed(index).or(cells.is_empty().then_some(&Value::Null)).and_then(free)
        {
            return vec![fitting];
        }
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
        let mut fitting =
            self.fitting(column, start, self.space.near().features.iter().chain(&constants));
        for reach in self.space.near().reaches.iter().filter(|reach| {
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
            };
            fitting.extend(self.offer(start, column, through_tree));
        }
        fitting
    }

    /// What joins lead to.
    pub fn joined(&self, column: &Column, matching: &Matching) -> Vec<Fitting> {
        self.fitting(column, matching, self.space.joined().features.iter())
    }
}
