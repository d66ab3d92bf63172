//! Given the loops, searches for a value for each column. `judge` takes it from there.

use super::bench::Bench;
use super::cost::{Cost, Price, TIE, path, test, value};
use super::judge::{Case, Judge};
use super::maps::HashSet;
use super::offers::Offer;
use super::solution::{Bound, Choice};
use super::witness::{Goal, Matching, Need};
use crate::lang::Value;

/// How far a search goes.
#[derive(Clone, Copy)]
pub(super) struct Effort {
    /// Joins, edits, concatenations and choices.
    pub derives: bool,
    pub most_predicates: usize,
    pub most_frames: usize,
}

pub(super) struct Assigner<'s, 'a, 'c, 't> {
    case: Case<'s, 'a, 'c, 't>,
    judge: Judge<'t>,
    /// By column: what the tree offers that fits it on its own.
    plain: Vec<Vec<Choice>>,
    steps_left: usize,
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
        let case = Case { bench, goal, need, effort };
        let plain =
            |column| case.plain(column, &start).into_iter().map(|(choice, _)| choice).collect();
        let plain = task.columns.iter().map(plain).collect();
        Some((Self { case, judge: Judge::new(bound), plain, steps_left: 0 }, start))
    }

    /// How many columns the tree alone cannot give.
    fn unexplained(&self) -> usize {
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
        self.case.bench.frame.price.structure() + self.plain.iter().map(least).max().unwrap_or(0)
    }

    /// The columns that say most about which turn is which row come first.
    fn order(&self) -> Vec<usize> {
        let columns = &self.case.bench.task.columns;
        let mut order: Vec<usize> = (0..columns.len()).collect();
        order.sort_by_cached_key(|&index| {
            let distinct: HashSet<_> =
                self.case.goal.rows.iter().map(|&row| columns[index].cells[row]).collect();
            let cheapest = self.plain[index].iter().map(|choice| choice.price.structure()).min();
            (
                cheapest.map_or(2, |cost| u8::from(cost >= path::FIRST)),
                std::cmp::Reverse(distinct.len()),
            )
        });
        order
    }

    pub fn solve(mut self, start: &Matching) -> Judge<'t> {
        let order = self.order();
        if self.unexplained() > 0 && !self.case.effort.derives {
            return self.judge;
        }
        // A column may fit the tree by chance and so mislead the rest: give others the first word too.
        let explained = order.len() - self.unexplained();
        for first in 0..if self.case.effort.derives { explained.clamp(1, 3) } else { 1 } {
            let mut order = order.clone();
            order[..explained].rotate_left(first);
            self.steps_left = 40 + 3 * order.len();
            let price = self.case.bench.frame.price.clone();
            self.choose(&order, start, &mut vec![None; order.len()], &price);
            if self.judge.best.as_ref().is_some_and(|best| best.filter.is_none()) {
                break;
            }
        }
        self.judge
    }

    /// How many columns can be given at once, with the rows not yet told apart.
    pub fn partly(&self, start: &Matching) -> usize {
        let refine = |(matching, count): (Matching, usize), index: usize| {
            let column = &self.case.bench.task.columns[index];
            let next = self.plain[index]
                .iter()
                .filter(|choice| choice.price.structure() <= path::LAST + path::CLIMB)
                .find_map(|choice| self.case.refine(&matching, column, choice));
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
        let room = self.judge.bound.room(paid.structure() + needs_filter);
        if room <= 0
            || paid.total() >= self.judge.bound.total
            || self.steps_left == 0
            || self.case.bench.task.is_out_of_budget()
        {
            return;
        }
        self.steps_left -= 1;
        let Some((&index, rest)) = order.split_first() else {
            let choices: Vec<Choice> = chosen.iter().flatten().cloned().collect();
            return self.judge.conclude(self.case, matching, &choices, paid);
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
    ) -> Vec<Offer> {
        const MOST_OPTIONS: usize = 4;
        let column = &self.case.bench.task.columns[index];
        let priced = |(mut choice, next): Offer| {
            let is_repeated = !column.is_reference
                && choice.value != Value::Null
                && chosen.iter().flatten().any(|other| {
                    other.value == choice.value
                        && other.reading == choice.reading
                        && other.price.structure() == choice.price.structure()
                });
            choice.price =
                choice.price.with(("repeated", index), value::REPEATED * Cost::from(is_repeated));
            (choice, next)
        };
        let refined = |choice: &Choice| {
            self.case.refine(matching, column, choice).map(|next| (choice.clone(), next))
        };
        let mut found: Vec<Offer> =
            self.plain[index].iter().filter_map(refined).map(priced).collect();
        let cheapest = |found: &[Offer]| {
            found
                .iter()
                .map(|(choice, _)| choice.price.beyond(paid) - choice.price.detail)
                .min()
                .unwrap_or(room)
                .min(room)
        };
        if self.case.effort.derives && cheapest(&found) > value::EDIT {
            found.extend(self.case.joined(column, matching).into_iter().map(priced));
            if cheapest(&found) > value::EDIT && self.case.need == Need::AllRows {
                let derived = self.case.derived(column, matching, cheapest(&found));
                found.extend(derived.into_iter().map(priced));
            }
        }
        found.sort_by_cached_key(|(choice, _)| choice.price.beyond(paid));
        let mut options: Vec<Offer> = Vec::new();
        for (choice, next) in found {
            match options.iter_mut().find(|(_, known)| *known == next) {
                Some((best, _)) => best.rivals.extend(
                    (choice.price.beyond(paid) <= best.price.beyond(paid) + TIE / 2
                        && choice.reading == best.reading)
                        .then_some(choice.value),
                ),
                None => options.push((choice, next)),
            }
        }
        options.truncate(if self.case.need == Need::AllTurns {
            2 * MOST_OPTIONS
        } else {
            MOST_OPTIONS
        });
        options
    }
}
