//! Given a value for each column: finds the filter that is still needed, and keeps the best result.

use super::assign::Effort;
use super::bench::Bench;
use super::cost::{Cost, Price, TIE, rows, test};
use super::filter::{self, Allowance, Filter, Sample};
use super::solution::{Bound, Choice, Solution};
use super::support;
use super::witness::{Class, Goal, Matching, Need};

/// What is asked of one frame.
#[derive(Clone, Copy)]
pub(super) struct Case<'s, 'a, 'c, 't> {
    pub bench: &'s Bench<'a, 'c, 't>,
    pub goal: &'s Goal,
    pub need: Need,
    pub effort: Effort,
}

impl Case<'_, '_, '_, '_> {
    /// Whether it is about one part of a union, and not about all rows.
    fn is_part(&self) -> bool {
        self.need == Need::AllTurns || self.goal.rows.len() < self.bench.task.row_documents.len()
    }
}

pub(super) struct Judge<'t> {
    pub bound: Bound,
    pub best: Option<Solution<'t>>,
    /// The cheapest one whose filter looks like a mistake in the example.
    pub accident: Option<Solution<'t>>,
}

impl<'t> Judge<'t> {
    pub fn new(bound: Bound) -> Self {
        Self { bound, best: None, accident: None }
    }

    pub fn conclude(
        &mut self,
        case: Case<'_, '_, '_, 't>,
        matching: &Matching,
        choices: &[Choice],
        paid: &Price,
    ) {
        let Case { bench, goal, need, effort } = case;
        if support::is_shifted(&bench.frame, choices) {
            return;
        }
        let is_idle = support::has_idle_loop(&bench.frame, choices);
        let paid = paid.clone().with("idle", test::EQUALS * Cost::from(is_idle));
        let (classes, spurious) = (matching.classes(goal), matching.spurious());
        let solution = |filter: Option<Filter>, is_distinct: bool, price: Price| Solution {
            frame: bench.frame.clone(),
            choices: choices.to_vec(),
            witnesses: witnesses(&classes, filter.as_ref()),
            filter,
            is_distinct,
            price,
        };
        if need == Need::AllTurns {
            return self.offer(case, solution(None, goal.is_distinct, paid));
        }
        let has_surplus = classes.iter().any(Class::has_surplus);
        let may_be_distinct = goal.is_distinct
            || (has_surplus
                && !case.is_part()
                && classes.iter().all(|class| class.rows.len() == 1));
        let kinds = [may_be_distinct.then_some(true), (!goal.is_distinct).then_some(false)];
        for is_distinct in kinds.into_iter().flatten() {
            let price = paid
                .clone()
                .with("distinct", rows::DISTINCT * Cost::from(is_distinct && !goal.is_distinct));
            if spurious.is_empty() && (is_distinct || !has_surplus) {
                self.offer(case, solution(None, is_distinct, price));
                continue;
            }
            let limit = self.bound.room(price.structure()).min(3 * test::MEMORIZED);
            if limit <= test::EXISTS - TIE {
                continue;
            }
            let allowance = Allowance {
                limit,
                most_predicates: effort.most_predicates,
                may_join: effort.derives,
            };
            let sample = sample(&classes, &spurious, is_distinct);
            if let Some(filter) = filter::learn(bench, &sample, &price, allowance) {
                let price = price.and(&filter.price);
                self.offer(case, solution(Some(filter), is_distinct, price));
            }
        }
    }

    fn offer(&mut self, case: Case, solution: Solution<'t>) {
        if (solution.witnesses.is_empty() && !case.goal.rows.is_empty())
            || !support::is_borne_out(case.bench.task, &solution, case.is_part())
        {
            return;
        }
        if solution.filter.as_ref().is_some_and(|filter| filter.is_accidental) {
            solution.displace(&mut self.accident);
        } else if solution.price.total() < self.bound.total {
            self.bound = Bound::of(&solution.price);
            self.best = Some(solution);
        }
    }
}

/// The turns that a filter has to keep and to drop.
fn sample(classes: &[Class], spurious: &[usize], is_distinct: bool) -> Sample {
    let mut sample = Sample::labelled(Vec::new(), spurious.to_vec());
    for class in classes.iter().filter(|class| !class.rows.is_empty()) {
        if class.has_surplus() {
            sample.open.push((class.turns.clone(), (!is_distinct).then_some(class.rows.len())));
        } else {
            sample.positive.extend(&class.turns);
        }
    }
    sample
}

/// Pairs each row with a turn that the filter keeps.
fn witnesses(classes: &[Class], filter: Option<&Filter>) -> Vec<(usize, usize)> {
    let is_kept = |turn: &usize| filter.is_none_or(|filter| filter.holds.contains(*turn));
    let pairs = classes.iter().flat_map(|class| {
        class.rows.iter().copied().zip(class.turns.iter().copied().filter(is_kept))
    });
    pairs.collect()
}
