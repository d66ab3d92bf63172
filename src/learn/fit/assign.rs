//! Given the loops, searches for a value for each column. `conclude` takes it from there.

use super::conclude::{BestBranch, Problem};
use super::options::Fitting;
use super::solution::{Bound, Choice};
use super::witness::{Goal, Matching, Need};
use crate::lang::Value;
use crate::learn::evidence::column::ANY;
use crate::learn::evidence::maps::HashSet;
use crate::learn::rank::price::Price;
use crate::learn::rank::weights::{Cost, TIE, path, test, value};
use crate::learn::space::pools::FrameSpace;

/// How far a search goes.
#[derive(Clone, Copy)]
pub(crate) struct Effort {
    /// Joins, edits, concatenations and choices.
    pub derives: bool,
    pub most_predicates: usize,
    pub most_frames: usize,
}

impl Effort {
    pub const THOROUGH: Self = Self { derives: true, most_predicates: 4, most_frames: 6 };
}

pub(crate) struct Assigner<'s, 'a, 'c, 't> {
    case: Problem<'s, 'a, 'c, 't>,
    best_branch: BestBranch<'t>,
    /// By column: what the tree offers that fits it on its own.
    plain: Vec<Vec<Choice>>,
    steps_left: usize,
}

impl<'s, 'a, 'c, 't> Assigner<'s, 'a, 'c, 't> {
    /// None if the frame has the wrong number of turns.
    pub fn new(
        space: &'s FrameSpace<'a, 'c, 't>,
        goal: &'s Goal,
        need: Need,
        effort: Effort,
        bound: Bound,
    ) -> Option<(Self, Matching)> {
        let task = space.task;
        let documents: Vec<u32> =
            space.frame.turns.iter().map(|turn| turn.document.document()).collect();
        let start = Matching::new(goal, &task.row_documents, &documents, need)?;
        let case = Problem { space, goal, need, effort };
        let plain =
            |column| case.plain(column, &start).into_iter().map(|(choice, _)| choice).collect();
        let plain = (0..task.columns.len()).map(plain).collect();
        Some((Self { case, best_branch: BestBranch::new(bound), plain, steps_left: 0 }, start))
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
        self.case.space.frame.price.structure() + self.plain.iter().map(least).max().unwrap_or(0)
    }

    /// The columns that say most about which turn is which row come first.
    fn order(&self) -> Vec<usize> {
        let columns = &self.case.space.task.columns;
        let mut order: Vec<usize> = (0..columns.len()).collect();
        order.sort_by_cached_key(|&index| {
            let distinct: HashSet<_> =
                self.case.goal.rows.iter().map(|&row| columns[index].cells[row]).collect();
            let cheapest = self.plain[index].iter().map(|choice| choice.price.structure()).min();
            (
                columns[index].cells.contains(&ANY),
                cheapest.map_or(2, |cost| u8::from(cost >= path::FIRST)),
                std::cmp::Reverse(distinct.len()),
            )
        });
        order
    }

    pub fn solve(mut self, start: &Matching) -> BestBranch<'t> {
        let order = self.order();
        if self.unexplained() > 0 && !self.case.effort.derives {
            return self.best_branch;
        }
        // A column may fit the tree by chance and so mislead the rest: give others the first word too.
        let explained = order.len() - self.unexplained();
        for first in 0..if self.case.effort.derives { explained.clamp(1, 3) } else { 1 } {
            let mut order = order.clone();
            order[..explained].rotate_left(first);
            self.steps_left = 40 + 3 * order.len();
            let price = self.case.space.frame.price.clone();
            self.choose(&order, start, &mut vec![None; order.len()], &price);
            if self.best_branch.best.as_ref().is_some_and(|best| best.filter.is_none()) {
                break;
            }
        }
        self.best_branch
    }

    /// How many columns can be given at once, with the rows not yet told apart.
    pub fn partly(&self, start: &Matching) -> usize {
        let refine = |(matching, count): (Matching, usize), index: usize| {
            let column = &self.case.space.task.columns[index];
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
        let needs_filter =
            if !self.case.spurious(matching).is_empty() { test::EXISTS - TIE } else { 0 };
        let room = self.best_branch.bound.room(paid.structure() + needs_filter);
        if room <= 0
            || paid.total() >= self.best_branch.bound.total
            || self.steps_left == 0
            || self.case.space.task.is_out_of_budget()
        {
            return;
        }
        self.steps_left -= 1;
        let Some((&index, rest)) = order.split_first() else {
            let choices: Vec<Choice> = chosen.iter().flatten().cloned().collect();
            return self.best_branch.conclude(self.case, matching, &choices, paid);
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
    ) -> Vec<Fitting> {
        const MOST_OPTIONS: usize = 4;
        let column = &self.case.space.task.columns[index];
        let priced = |(mut choice, next): Fitting| {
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
        let mut found: Vec<Fitting> =
            self.plain[index].iter().filter_map(refined).map(priced).collect();
        let cheapest = |found: &[Fitting]| {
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
                let derived = self.case.derived(column, matching, cheapest(&found), 0);
                found.extend(derived.into_iter().map(priced));
            }
        }
        found.sort_by_cached_key(|(choice, _)| choice.price.beyond(paid));
        let mut options: Vec<Fitting> = Vec::new();
        for (choice, next) in found {
            if options.iter().all(|(_, known)| *known != next) {
                options.push((choice, next));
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
