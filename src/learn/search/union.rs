//! Tables whose rows come from several differently shaped places.

use super::agenda::{Answer, BestAnswer, Candidate, PLAIN, Search};
use crate::learn::evidence::limits::{Limit, Within};
use crate::learn::evidence::maps::{HashSet, IndexMap, IndexSet};
use crate::learn::fit::assign::{Assigner, Effort};
use crate::learn::fit::solution::{Bound, Solution};
use crate::learn::fit::witness::{Goal, Need};
use crate::learn::rank::weights::{Cost, rows, test};

const PARTS: Limit = Limit("loops that may give a part of a union", 30);

pub(crate) const MOST_BRANCHES: usize = 8;

impl<'a, 'c, 't> Search<'a, 'c, 't> {
    /// Whether dropping repeats is still open, and would keep all rows.
    pub fn may_be_distinct(&self, goal: &Goal) -> bool {
        let row = |&row: &usize| {
            let cells: Vec<_> = self.task.columns.iter().map(|column| column.cells[row]).collect();
            (self.task.row_documents[row], cells)
        };
        !goal.is_distinct
            && goal.rows.iter().map(row).collect::<HashSet<_>>().len() == goal.rows.len()
    }

    pub fn unions(&self, goal: &Goal, effort: Effort, best_so_far: &mut BestAnswer<'t>) {
        if best_so_far.room(rows::UNION) <= 0 {
            return;
        }
        self.union(goal, effort, MOST_BRANCHES, best_so_far);
        if best_so_far.room(rows::UNION + rows::DISTINCT) > 0
            && best_so_far.best.as_ref().is_none_or(|best| best.branches.len() == 1)
            && self.may_be_distinct(goal)
        {
            let mut distinct = BestAnswer::new(best_so_far.bound);
            self.union(
                &Goal { is_distinct: true, ..goal.clone() },
                effort,
                MOST_BRANCHES,
                &mut distinct,
            );
            best_so_far.enter(distinct.best.map(Answer::made_distinct));
        }
    }

    /// Two or more branches: one that gives some of the rows, and whatever gives the rest.
    fn union(
        &self,
        goal: &Goal,
        effort: Effort,
        most_branches: usize,
        best_so_far: &mut BestAnswer<'t>,
    ) {
        if most_branches < 2 || goal.rows.len() < 2 || best_so_far.bound.room(rows::UNION) <= 0 {
            return;
        }
        for part in self
            .parts(goal, effort, best_so_far.bound)
            .into_iter()
            .take(if most_branches == MOST_BRANCHES { 4 } else { 2 })
        {
            let paid = part.price.structure() + rows::UNION;
            let (given, rows): (Vec<usize>, Vec<usize>) =
                goal.rows.iter().partition(|row| part.witnesses.iter().any(|(own, _)| own == *row));
            let spare =
                if goal.is_distinct { [goal.spare.clone(), given].concat() } else { Vec::new() };
            let left = best_so_far.bound.less(paid);
            best_so_far.enter(
                self.rest(
                    &Goal { rows, spare, is_distinct: goal.is_distinct },
                    effort,
                    left,
                    most_branches - 1,
                )
                .map(|rest| Answer::before(part, rest)),
            );
        }
    }

    /// The best answer, of one branch or more, for the rows that the parts so far have left.
    fn rest(
        &self,
        goal: &Goal,
        effort: Effort,
        bound: Bound,
        most_branches: usize,
    ) -> Option<Answer<'t>> {
        let key = (goal.clone(), effort.derives);
        if bound.room(0) <= 0
            || self.failed.borrow().get(&key).is_some_and(|&tried| tried >= bound.total)
        {
            return None;
        }
        let mut best_so_far = BestAnswer::new(bound);
        self.frames(goal, Effort { most_frames: 10, ..PLAIN }, &mut best_so_far);
        if effort.derives {
            self.frames(goal, effort, &mut best_so_far);
        }
        // One row that needs a filter of its own is a mistake in the example more likely than a part.
        best_so_far.best.take_if(|answer| {
            goal.rows.len() == 1
                && answer.branches[0].filter.is_some()
                && answer.price.structure() > test::THRESHOLD + test::EXISTS
        });
        self.union(goal, effort, most_branches, &mut best_so_far);
        if best_so_far.best.is_none() {
            self.failed.borrow_mut().insert(key, bound.total);
        }
        best_so_far.best
    }

    /// Branches that give some of the rows but not all, best first.
    fn parts(&self, goal: &Goal, effort: Effort, bound: Bound) -> Vec<Solution<'t>> {
        let bound = bound.less(rows::UNION);
        let is_small = |candidate: &&Candidate| {
            let fits = goal.is_distinct || candidate.set.items.len() < goal.rows.len();
            let may_refer = effort.derives && candidate.set.is_within_relevant;
            // A part that needs dear loops does not pay for the union.
            let is_cheap = candidate.cost() < rows::ANY_DEPTH + rows::ANY_NAME
                && bound.room(candidate.cost()) > 0;
            fits && is_cheap
                && candidate.set.steps.len() > 1
                && (candidate.set.is_relevant || may_refer)
        };
        let mut parts: IndexMap<Vec<usize>, Solution> = IndexMap::default();
        let mut add = |part: Solution<'t>| {
            let mut rows: Vec<usize> = part.witnesses.iter().map(|(row, _)| *row).collect();
            rows.sort_unstable();
            if rows.len() < goal.rows.len()
                && parts.get(&rows).is_none_or(|known| known.price.total() > part.price.total())
            {
                parts.insert(rows, part);
            }
        };
        let mut is_enough = false;
        let mut candidates: Vec<&Candidate> = self.candidates.iter().filter(is_small).collect();
        candidates.sort_by_key(|candidate| {
            candidate.cost() + rows::OPTIONAL * Cost::from(candidate.optional_from.is_some())
                - candidate.set.coverage
                - 4 * candidate.set.items.len().min(10) as Cost
        });
        let spaces = candidates
            .into_iter()
            .within(PARTS, &self.task.corpus.budget)
            .take_while(|_| !self.task.is_out_of_budget())
            .filter_map(|candidate| self.space(candidate));
        let mut assigners: Vec<_> = spaces
            .filter_map(|space| Assigner::new(space, goal, Need::AllTurns, effort, bound))
            .collect();
        assigners.retain(|(assigner, start)| assigner.partly(start) > 0);
        assigners.sort_by_cached_key(|(assigner, start)| std::cmp::Reverse(assigner.partly(start)));
        for (assigner, start) in assigners.into_iter().take(if effort.derives { 5 } else { 30 }) {
            if let Some(part) = assigner.solve(&start).best {
                add(part);
                // Deriving is dear, and the rest of the rows needs its share of the work.
                is_enough = effort.derives;
            }
            if is_enough {
                break;
            }
        }
        for rows in self.marked_groups(goal).into_iter().filter(|_| !is_enough) {
            let mut best_so_far = BestAnswer::new(bound);
            self.frames(
                &Goal { rows, ..goal.clone() },
                Effort { most_frames: effort.most_frames.min(12) / 2, ..effort },
                &mut best_so_far,
            );
            best_so_far
                .best
                .into_iter()
                .flat_map(|answer| answer.branches)
                .filter(|part| part.witnesses.len() > 1)
                .for_each(&mut add);
        }
        let mut parts: Vec<Solution> = parts.into_values().collect();
        parts.sort_by_key(|part| {
            (part.price.structure() + rows::UNION) / part.witnesses.len() as Cost
        });
        parts
    }

    /// Rows that a column of few values, or their empty cells, mark as being of one kind.
    fn marked_groups(&self, goal: &Goal) -> Vec<Vec<usize>> {
        let (columns, first) = (&self.task.columns, goal.rows[0]);
        let like_first = |is_like: &dyn Fn(usize) -> bool| {
            goal.rows.iter().copied().filter(|&row| is_like(row)).collect::<Vec<_>>()
        };
        let markers = columns.iter().filter(|column| {
            !column.is_reference && (3..=4).contains(&column.readings[0].texts.len())
        });
        let by_value = markers
            .take(2)
            .map(|column| like_first(&|row| column.cells[row] == column.cells[first]));
        let by_holes = like_first(&|row| {
            columns.iter().all(|column| (column.cells[row] == 0) == (column.cells[first] == 0))
        });
        by_value
            .chain([by_holes])
            .filter(|rows| (2..goal.rows.len()).contains(&rows.len()))
            .collect::<IndexSet<_>>()
            .into_iter()
            .collect()
    }
}
