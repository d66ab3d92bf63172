//! Given the loops, chooses a value for each column, and a filter for the turns that are left.

use std::sync::Arc;

use super::bench::Bench;
use super::choice::choices;
use super::cost::{self, Cost, Price, TIE, path, rows, test, value};
use super::derive::{Seed, concatenations, edits};
use super::features::Feature;
use super::filter::{self, Filter, Sample};
use super::frame::Frame;
use super::task::{CellId, Column, Task};
use super::witness::{Class, Goal, Matching, Need};
use crate::lang::{Axis, HasPaths, Path, Pick, Start, Value};

/// The value of one column.
#[derive(Clone)]
pub(super) struct Choice {
    pub value: Value,
    /// The index of the column's reading. None for a reference through the tree.
    pub reading: Option<usize>,
    pub price: Price,
    pub lookups: Vec<Path>,
    /// By turn.
    pub made: Vec<CellId>,
    /// Other values that give the same cells, and cost about the same.
    pub rivals: Vec<Value>,
}

impl Choice {
    pub fn plain(feature: &Feature, made: Vec<CellId>) -> Self {
        let Feature { value, price, lookups, .. } = feature.clone();
        Self { value, reading: Some(0), price, lookups, made, rivals: Vec::new() }
    }
}

/// One branch of a table.
#[derive(Clone)]
pub(super) struct Solution<'t> {
    pub frame: Arc<Frame<'t>>,
    /// By column.
    pub choices: Vec<Choice>,
    pub filter: Option<Filter>,
    pub is_distinct: bool,
    pub price: Price,
    /// Each row that it gives, with its turn.
    pub witnesses: Vec<(usize, usize)>,
}

/// How far a search goes.
#[derive(Clone, Copy)]
pub(super) struct Effort {
    /// Joins, edits, concatenations and choices.
    pub derives: bool,
    pub most_predicates: usize,
    pub most_frames: usize,
}

/// What a solution has to beat.
#[derive(Clone, Copy)]
pub(super) struct Bound {
    pub structure: Cost,
    pub total: Cost,
}

impl Bound {
    pub const NONE: Self = Self { structure: Cost::MAX / 4, total: Cost::MAX / 4 };

    pub fn of(price: &Price) -> Self {
        Self { structure: price.structure(), total: price.total() }
    }

    /// How much more structure may be paid for.
    pub fn room(self, structure: Cost) -> Cost {
        (self.structure + TIE).min(self.total) - structure
    }
}

pub(super) struct Assigner<'s, 'a, 'c, 't> {
    bench: &'s Bench<'a, 'c, 't>,
    goal: &'s Goal,
    need: Need,
    effort: Effort,
    bound: Bound,
    /// By column: what the tree offers that fits it on its own.
    plain: Vec<Vec<Choice>>,
    steps_left: usize,
    pub best: Option<Solution<'t>>,
    /// The cheapest one whose filter looks like a mistake in the example.
    pub accident: Option<Solution<'t>>,
}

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

impl<'s, 'a, 'c, 't> Assigner<'s, 'a, 'c, 't> {
    /// None if the frame has the wrong number of turns.
    pub fn new(
        bench: &'s Bench<'a, 'c, 't>,
        goal: &'s Goal,
        need: Need,
        effort: Effort,
        bound: Bound,
    ) -> Option<(Self, Matching)> {
        let task = bench.task;
        let documents: Vec<u32> =
            bench.frame.turns.iter().map(|turn| turn.document.document()).collect();
        let start = Matching::new(goal, &task.row_documents, &documents, need)?;
        let mut assigner = Self {
            bench,
            goal,
            need,
            effort,
            bound,
            plain: Vec::new(),
            steps_left: 0,
            best: None,
            accident: None,
        };
        assigner.plain =
            task.columns.iter().map(|column| assigner.offers(column, &start)).collect();
        Some((assigner, start))
    }

    /// How many columns the tree alone cannot give.
    pub fn unexplained(&self) -> usize {
        self.plain.iter().filter(|choices| choices.is_empty()).count()
    }

    /// The least that the structure of a solution can cost.
    pub fn floor(&self) -> Cost {
        let least = |choices: &Vec<Choice>| {
            choices
                .iter()
                .map(|choice| choice.price.structure())
                .min()
                .unwrap_or(value::EDIT)
                .min(value::EDIT)
        };
        self.bench.frame.price.structure() + self.plain.iter().map(least).max().unwrap_or(0)
    }

    fn fitting<'f>(
        &self,
        column: &Column,
        matching: &Matching,
        features: impl Iterator<Item = &'f Feature> + Clone,
    ) -> Vec<Choice> {
        let task = self.bench.task;
        let sought = self.goal.rows.iter().map(|&row| column.cells[row]).find(|&cell| cell != 0);
        let mut found = Vec::new();
        for (index, reading) in column.readings.iter().enumerate() {
            let is_promising = |feature: &&Feature| {
                task.corpus.spend(feature.texts.len() / 4 + 1);
                let mut cells = feature.texts.iter().map(|&text| reading.cell(text, task.corpus));
                match (self.need, sought) {
                    (Need::AllTurns, _) => {
                        cells.clone().all(|cell| cell != super::task::FOREIGN)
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
            found.extend(all.filter(|choice| self.refine(matching, column, choice).is_some()));
        }
        found
    }

    fn refine(&self, matching: &Matching, column: &Column, choice: &Choice) -> Option<Matching> {
        self.bench.task.corpus.spend((choice.made.len() + self.goal.rows.len()) * 2 + 10);
        matching.refined(self.goal, &column.cells, &choice.made, self.need)
    }

    fn offers(&self, column: &Column, start: &Matching) -> Vec<Choice> {
        let (task, frame) = (self.bench.task, &self.bench.frame);
        let cells: indexmap::IndexSet<CellId> =
            self.goal.rows.iter().map(|&row| column.cells[row]).collect();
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
            offers.extend(self.refine(start, column, &through_tree).map(|_| through_tree));
        }
        offers
    }

    /// The columns that say most about which turn is which row come first.
    fn order(&self) -> Vec<usize> {
        let columns = &self.bench.task.columns;
        let mut order: Vec<usize> = (0..columns.len()).collect();
        order.sort_by_cached_key(|&index| {
            let distinct: std::collections::HashSet<_> =
                self.goal.rows.iter().map(|&row| columns[index].cells[row]).collect();
            let cheapest = self.plain[index].iter().map(|choice| choice.price.structure()).min();
            (
                cheapest.map_or(2, |cost| u8::from(cost >= path::FIRST)),
                std::cmp::Reverse(distinct.len()),
            )
        });
        order
    }

    pub fn solve(&mut self, start: &Matching) {
        let order = self.order();
        if self.unexplained() > 0 && !self.effort.derives {
            return;
        }
        // A column may fit the tree by chance and so mislead the rest: give others the first word too.
        let explained = order.len() - self.unexplained();
        for first in 0..if self.effort.derives { explained.clamp(1, 3) } else { 1 } {
            let mut order = order.clone();
            order
                .get_mut(..explained)
                .filter(|lead| !lead.is_empty())
                .into_iter()
                .for_each(|lead| lead.rotate_left(first));
            self.steps_left = 40 + 3 * order.len();
            let price = self.bench.frame.price.clone();
            self.choose(&order, start, &mut vec![None; order.len()], &price);
            if self.best.is_some() && self.best.as_ref().is_some_and(|best| best.filter.is_none()) {
                break;
            }
        }
    }

    /// How many columns can be given at once, with the rows not yet told apart.
    pub fn partly(&self, start: &Matching) -> usize {
        let refine = |(matching, count): (Matching, usize), index: usize| {
            let column = &self.bench.task.columns[index];
            let next = self.plain[index]
                .iter()
                .filter(|choice| choice.price.structure() <= path::LAST + path::CLIMB)
                .find_map(|choice| self.refine(&matching, column, choice));
            next.map_or((matching, count), |next| (next, count + 1))
        };
        self.order().into_iter().fold((start.clone(), 0), refine).1
    }

    fn choose(
        &mut self,
        order: &[usize],
        matching: &Matching,
        chosen: &mut Vec<Option<Choice>>,
        paid: &Price,
    ) {
        let needs_filter = if matching.has_spurious() { test::EXISTS - TIE } else { 0 };
        let room = self.bound.room(paid.structure() + needs_filter);
        if room <= 0
            || paid.total() >= self.bound.total
            || self.steps_left == 0
            || self.bench.task.is_out_of_budget()
        {
            return;
        }
        self.steps_left -= 1;
        let Some((&index, rest)) = order.split_first() else {
            return self.conclude(matching, chosen.iter().flatten().cloned().collect(), paid);
        };
        for (option, next) in self.options(index, matching, chosen, paid, room) {
            let price = paid.clone().and(&option.price);
            chosen[index] = Some(option);
            self.choose(rest, &next, chosen, &price);
            chosen[index] = None;
        }
    }

    /// The cheapest choice for each way in which a column can split the classes.
    fn options(
        &self,
        index: usize,
        matching: &Matching,
        chosen: &[Option<Choice>],
        paid: &Price,
        room: Cost,
    ) -> Vec<(Choice, Matching)> {
        const MOST_OPTIONS: usize = 4;
        let column = &self.bench.task.columns[index];
        let priced = |mut choice: Choice| {
            let is_repeated = !column.is_reference
                && choice.value != Value::Null
                && chosen.iter().flatten().any(|other| {
                    other.value == choice.value
                        && other.reading == choice.reading
                        && other.price.structure() == choice.price.structure()
                });
            choice.price =
                choice.price.with(("repeated", index), value::REPEATED * Cost::from(is_repeated));
            Some((self.refine(matching, column, &choice)?, choice))
        };
        let mut found: Vec<(Matching, Choice)> =
            self.plain[index].iter().cloned().filter_map(priced).collect();
        let cheapest = |found: &[(Matching, Choice)]| {
            found
                .iter()
                .map(|(_, choice)| choice.price.beyond(paid) - choice.price.detail)
                .min()
                .unwrap_or(room)
                .min(room)
        };
        if self.effort.derives && cheapest(&found) > value::EDIT {
            if self.bench.may_join() {
                found.extend(
                    self.fitting(column, matching, self.bench.joined().features.iter())
                        .into_iter()
                        .filter_map(priced),
                );
            }
            if cheapest(&found) > value::EDIT && self.need == Need::AllRows {
                found.extend(
                    self.derived(column, matching, cheapest(&found)).into_iter().filter_map(priced),
                );
            }
        }
        found.sort_by_cached_key(|(_, choice)| choice.price.beyond(paid));
        let mut options: Vec<(Choice, Matching)> = Vec::new();
        for (next, choice) in found {
            match options.iter_mut().find(|(_, known)| *known == next) {
                Some((best, _)) => best.rivals.extend(
                    (choice.price.beyond(paid) <= best.price.beyond(paid) + TIE / 2
                        && choice.reading == best.reading)
                        .then_some(choice.value),
                ),
                None => options.push((choice, next)),
            }
        }
        options.truncate(if self.need == Need::AllTurns { 2 * MOST_OPTIONS } else { MOST_OPTIONS });
        options
    }

    fn derived(&self, column: &Column, matching: &Matching, limit: Cost) -> Vec<Choice> {
        let (bench, task) = (self.bench, self.bench.task);
        let Some(reading) = column.readings.first() else { return Vec::new() };
        let joined = bench.may_join().then(|| bench.joined().features.iter());
        let mut features: Vec<&Feature> =
            bench.near().features.iter().chain(joined.into_iter().flatten()).collect();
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
        // Joins by the first, second and third item stand for a list, and would cut a longer one short.
        let is_by_place = |lookup: &Path| {
            lookup
                .all_paths()
                .iter()
                .flat_map(|path| &path.steps)
                .any(|step| matches!(step.pick, Some(Pick::Nth(2..))))
        };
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

    fn conclude(&mut self, matching: &Matching, choices: Vec<Choice>, paid: &Price) {
        // A loop that no column reads only keeps some rows out, as a filter does.
        let goes_aside = |path: &Path| {
            path.steps
                .first()
                .is_some_and(|step| matches!(step.axis, Axis::Preceding(_) | Axis::Following(_)))
        };
        let is_read = |variable: usize| {
            choices
                .iter()
                .flat_map(|choice| choice.value.all_paths())
                .any(|path| path.start == Start::Variable(variable) && !goes_aside(&path))
        };
        let is_idle = self.bench.frame.bindings.len() > 1
            && !choices.is_empty()
            && !is_read(self.bench.frame.bindings.len() - 1);
        // Rows that are read off the neighbours alone are the neighbours' rows, shifted by one.
        let is_shifted = choices
            .iter()
            .flat_map(|choice| choice.value.all_paths())
            .any(|path| goes_aside(&path));
        if is_shifted && !(0..self.bench.frame.bindings.len()).any(is_read) {
            return;
        }
        let paid = &paid.clone().with("idle", test::EQUALS * Cost::from(is_idle));
        let (classes, spurious) = (matching.classes(self.goal), matching.spurious());
        let is_surplus = |class: &Class| class.turns.len() > class.rows.len();
        let has_surplus = classes.iter().any(is_surplus);
        if self.need == Need::AllTurns {
            return self.offer(&classes, choices, None, self.goal.is_distinct, paid.clone());
        }
        let may_be_distinct = self.goal.is_distinct
            || (has_surplus
                && self.goal.rows.len() == self.bench.task.row_documents.len()
                && classes.iter().all(|class| class.rows.len() == 1));
        for is_distinct in [true, false].into_iter().filter(|&is_distinct| {
            if is_distinct { may_be_distinct } else { !self.goal.is_distinct }
        }) {
            let price = paid.clone().with(
                "distinct",
                rows::DISTINCT * Cost::from(is_distinct && !self.goal.is_distinct),
            );
            let mut sample = Sample::labelled(Vec::new(), spurious.clone());
            for class in classes.iter().filter(|class| !class.rows.is_empty()) {
                match is_surplus(class) {
                    true => sample
                        .open
                        .push((class.turns.clone(), (!is_distinct).then_some(class.rows.len()))),
                    false => sample.positive.extend(&class.turns),
                }
            }
            if spurious.is_empty() && (is_distinct || !has_surplus) {
                self.offer(&classes, choices.clone(), None, is_distinct, price);
                continue;
            }
            let limit = self.bound.room(price.structure()).min(3 * test::MEMORIZED);
            let filter = (limit > test::EXISTS - TIE).then(|| {
                filter::learn_beyond(
                    self.bench,
                    &sample,
                    &price,
                    limit,
                    self.effort.most_predicates,
                )
            });
            if let Some(filter) = filter.flatten() {
                let price = price.and(&filter.price);
                self.offer(&classes, choices.clone(), Some(filter), is_distinct, price);
            }
        }
    }

    fn offer(
        &mut self,
        classes: &[Class],
        choices: Vec<Choice>,
        filter: Option<Filter>,
        is_distinct: bool,
        price: Price,
    ) {
        let is_kept =
            |turn: &&usize| filter.as_ref().is_none_or(|filter| filter.holds.contains(**turn));
        let witnesses: Vec<(usize, usize)> = classes
            .iter()
            .flat_map(|class| {
                class.rows.iter().copied().zip(class.turns.iter().filter(is_kept).copied())
            })
            .collect();
        // Rows that are mostly constants are the example written out again.
        let constants =
            choices.iter().filter(|choice| matches!(choice.value, Value::Text(_))).count();
        let read = choices
            .iter()
            .filter(|choice| !matches!(choice.value, Value::Text(_) | Value::Null))
            .count();
        if (read == 0 && !choices.is_empty())
            || (constants > read && witnesses.len() < 3)
            || (witnesses.is_empty() && !self.goal.rows.is_empty())
        {
            return;
        }
        // So is a part of a union that picks its few values out of other lists.
        let innermost = self.bench.frame.bindings.len() - 1;
        let is_picked = |choice: &Choice| {
            choice.value.all_paths().iter().any(|path| {
                path.start != Start::Variable(innermost)
                    && path.steps.iter().any(|step| {
                        step.pick.is_some() || (step.filter.is_some() && choice.lookups.is_empty())
                    })
            })
        };
        let is_part = self.need == Need::AllTurns
            || self.goal.rows.len() < self.bench.task.row_documents.len();
        let reads_own_node =
            choices.iter().any(|choice| choice.value.variables().contains(&innermost));
        let is_contrived = witnesses.len() == 1
            && choices.iter().any(|choice| {
                choice.lookups.is_empty()
                    && !matches!(choice.value, Value::Text(_))
                    && choice.price.structure() >= value::EDIT
            });
        let is_weak = filter.as_ref().is_some_and(|filter| filter.is_weak);
        if is_part
            && (is_contrived
                || is_weak
                || !reads_own_node && (witnesses.len() < 3 || choices.iter().any(is_picked)))
        {
            return;
        }
        let is_accidental = filter.as_ref().is_some_and(|filter| filter.is_accidental);
        let solution = Solution {
            frame: self.bench.frame.clone(),
            choices,
            filter,
            is_distinct,
            price,
            witnesses,
        };
        if is_accidental {
            self.accident = self
                .accident
                .take()
                .filter(|known| known.price.total() <= solution.price.total())
                .or(Some(solution));
        } else if solution.price.total() < self.bound.total {
            self.bound = Bound::of(&solution.price);
            self.best = Some(solution);
        }
    }
}
