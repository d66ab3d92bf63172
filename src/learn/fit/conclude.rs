//! Given a value for each column: finds the filter that is still needed, and keeps the best result.

use super::assign::Effort;
use super::filter::{self, Allowance, Filter, Sample};
use super::solution::{Bound, Choice, Solution};
use super::support;
use super::witness::{Class, Goal, Matching, Need};
use crate::learn::evidence::column::ANY;
use crate::learn::evidence::maps::HashMap;
use crate::learn::rank::price::Price;
use crate::learn::rank::weights::{Cost, TIE, key, rows, test};
use crate::learn::space::pools::FrameSpace;

/// What is asked of one frame.
#[derive(Clone, Copy)]
pub(crate) struct Problem<'s, 'a, 'c, 't> {
    pub space: &'s FrameSpace<'a, 'c, 't>,
    pub goal: &'s Goal,
    pub need: Need,
    pub effort: Effort,
}

impl Problem<'_, '_, '_, '_> {
    /// Whether it is about one part of a union, and not about all rows.
    fn is_part(&self) -> bool {
        self.need == Need::AllTurns || self.goal.rows.len() < self.space.task.row_documents.len()
    }

    /// Whether all rows of a turn's document are shown.
    fn is_complete(&self, turn: usize) -> bool {
        !self.space.task.is_partial(self.space.frame.turns[turn].document.document())
    }

    /// The turns that must give no row.
    pub fn spurious(&self, matching: &Matching) -> Vec<usize> {
        let mut turns = matching.spurious();
        turns.retain(|&turn| self.is_complete(turn));
        turns
    }

    /// A key of the schema for which the first turn, or else the last, is always the row.
    fn deciding_key(&self, choices: &[Choice], spurious: &[usize]) -> Option<(Vec<usize>, bool)> {
        let turns = &self.space.frame.turns;
        let decides = |(key, last_wins): &(Vec<usize>, bool)| {
            let mut winners = HashMap::new();
            for (index, turn) in turns.iter().enumerate().filter(|it| self.is_complete(it.0)) {
                let cells = Vec::from_iter(key.iter().map(|&column| choices[column].made[index]));
                let winner = winners.entry((turn.document.document(), cells)).or_insert(index);
                *winner = if *last_wins { index } else { *winner };
            }
            winners.values().all(|winner| spurious.binary_search(winner).is_err())
        };
        let keys = self.space.task.unique_keys().into_iter();
        keys.flat_map(|key| [(key.clone(), false), (key, true)]).find(decides)
    }
}

pub(crate) struct BestBranch<'t> {
    pub bound: Bound,
    pub best: Option<Solution<'t>>,
    /// The cheapest one whose filter looks like a mistake in the example.
    pub accident: Option<Solution<'t>>,
}

impl<'t> BestBranch<'t> {
    pub fn new(bound: Bound) -> Self {
        Self { bound, best: None, accident: None }
    }

    pub fn conclude(
        &mut self,
        case: Problem<'_, '_, '_, 't>,
        matching: &Matching,
        choices: &[Choice],
        paid: &Price,
    ) {
        let Problem { space, goal, need, effort } = case;
        if !space.is_drawn() && support::is_shifted(&space.frame, choices) {
            return;
        }
        // A column whose cells are not given may be the one that reads the loop.
        let is_masked =
            space.task.columns.iter().any(|it| it.cells.iter().all(|cell| *cell == ANY));
        let is_idle = !is_masked && support::has_idle_loop(&space.frame, choices);
        let paid = paid.clone().with("idle", test::EQUALS * Cost::from(is_idle));
        let (classes, spurious) = (matching.classes(goal), case.spurious(matching));
        let solution = |filter: Option<Filter>, is_distinct: bool, price: Price| Solution {
            frame: space.frame.clone(),
            choices: choices.to_vec(),
            witnesses: witnesses(&classes, filter.as_ref()),
            filter,
            is_distinct,
            has_losers: None,
            price,
        };
        if need == Need::AllTurns {
            return self.offer(case, solution(None, goal.is_distinct, paid));
        }
        let has_surplus =
            classes.iter().any(|it| it.has_surplus() && case.is_complete(it.turns[0]));
        let is_once = classes.iter().all(|class| class.rows.len() == 1);
        if let Some(key) = (!spurious.is_empty() && is_once && !case.is_part())
            .then(|| case.deciding_key(choices, &spurious))
            .flatten()
        {
            let cost = rows::DISTINCT * Cost::from(!goal.is_distinct)
                + key::LAST_WINS * (1 + Cost::from(key.1));
            self.offer(
                case,
                Solution {
                    has_losers: Some(key),
                    ..solution(None, true, paid.clone().with("distinct", cost))
                },
            );
        }
        let may_be_distinct = goal.is_distinct || (has_surplus && !case.is_part() && is_once);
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
            let sample =
                sample(&classes, &spurious, &|turn| !is_distinct && case.is_complete(turn));
            if let Some(filter) = filter::learn(space, &sample, &price, allowance) {
                let price = price.and(&filter.price);
                self.offer(case, solution(Some(filter), is_distinct, price));
            }
        }
    }

    fn offer(&mut self, case: Problem, solution: Solution<'t>) {
        if (solution.witnesses.is_empty() && !case.goal.rows.is_empty())
            || !(case.space.is_drawn()
                || support::is_borne_out(case.space.task, &solution, case.is_part()))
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
fn sample(classes: &[Class], spurious: &[usize], is_counted: &dyn Fn(usize) -> bool) -> Sample {
    let mut sample = Sample::labelled(Vec::new(), spurious.to_vec());
    for class in classes.iter().filter(|class| !class.rows.is_empty()) {
        if class.has_surplus() {
            sample.open.push((
                class.turns.clone(),
                is_counted(class.turns[0]).then_some(class.rows.len()),
            ));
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
