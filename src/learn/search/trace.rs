//! Goes straight to the loops that the rows can be traced to. Where a document is full of
//! references, too many loops bear on the cells for all of them to be tried with joins.

use fixedbitset::FixedBitSet;

use super::agenda::{Answer, BestAnswer, Candidate, PLAIN, Search};
use super::origins::{Origins, Rows};
use super::union::MOST_BRANCHES;
use crate::learn::fit::assign::Effort;
use crate::learn::fit::solution::Bound;
use crate::learn::fit::witness::Goal;
use crate::learn::rank::weights::{Cost, rows, test};

const MOST_PAIRS: u64 = 400_000_000;
const MOST_CANDIDATES: usize = 400;

/// Loops, and the rows that may come from their nodes.
#[derive(Clone)]
struct Origin {
    /// The index of the candidate.
    loops: usize,
    rows: Vec<usize>,
    /// How many of the nodes may give one of these rows.
    nodes: usize,
    refers: bool,
}

/// Where the rows of a table seem to come from.
pub(crate) struct Trace {
    /// For each branch, the likeliest loops. They have a node for each row.
    branches: Option<Vec<Vec<Origin>>>,
    /// Loops whose nodes refer to the cells of several rows.
    product: Option<Origin>,
}

impl Trace {
    pub fn refers(&self) -> bool {
        let refers = |branches: &Vec<Vec<Origin>>| branches.iter().any(|it| it[0].refers);
        self.branches.as_ref().map_or(self.product.is_some(), refers)
    }
}

impl<'t> Search<'_, '_, 't> {
    pub fn trace(&self, goal: &Goal) -> Trace {
        // It keeps some bits for each pair of a node and a cell.
        if self.task.size() * (goal.rows.len() * self.task.columns.len()) as u64 > MOST_PAIRS {
            return Trace { branches: None, product: None };
        }
        let origins = Origins::new(self.task);
        let is_outer = |origin: &Origin| {
            origin.refers
                && origin.rows == goal.rows
                && (2..goal.rows.len()).contains(&origin.nodes)
        };
        let branches = self.branches(&origins, goal);
        let product =
            self.origins(&origins, &goal.rows, |rows| &rows.all).into_iter().find(is_outer);
        Trace { branches, product }
    }

    /// The plain loops that may give some of the `wanted` rows, cheapest first.
    fn origins(
        &self,
        origins: &Origins,
        wanted: &[usize],
        given: fn(&Rows) -> &FixedBitSet,
    ) -> Vec<Origin> {
        let most_nodes = 4 * self.task.row_documents.len() + 8;
        let is_plain = |(_, candidate): &(usize, &Candidate)| {
            candidate.optional_from.is_none()
                && candidate.cost() < rows::ANY_DEPTH + rows::SPLIT + rows::SINGLE
                && candidate.set.items.len() <= most_nodes
        };
        let wanted: FixedBitSet = wanted.iter().copied().collect();
        let origin = |(loops, candidate): (usize, &Candidate)| {
            let (mut all, mut direct, mut nodes) = (FixedBitSet::new(), FixedBitSet::new(), 0);
            for rows in candidate.set.items.iter().map(|&item| origins.rows(item)) {
                nodes += usize::from(!given(&rows).is_disjoint(&wanted));
                all.union_with(given(&rows));
                direct.union_with(&rows.direct);
            }
            let rows: Vec<usize> = all.intersection(&wanted).collect();
            let refers = rows.iter().any(|&row| !direct.contains(row));
            (nodes > 0).then_some(Origin { loops, rows, nodes, refers })
        };
        let plain = self.candidates.iter().enumerate().filter(is_plain).take(MOST_CANDIDATES);
        plain.take_while(|_| !self.task.is_out_of_budget()).filter_map(origin).collect()
    }

    /// Covers the rows greedily, by what a row would cost.
    fn branches(&self, origins: &Origins, goal: &Goal) -> Option<Vec<Vec<Origin>>> {
        let (mut left, mut branches) = (goal.rows.clone(), Vec::new());
        while !left.is_empty() && branches.len() < MOST_BRANCHES {
            let mut found = self.origins(origins, &left, |rows| &rows.best);
            found.retain(|origin| origin.nodes >= origin.rows.len().max(2));
            found.sort_by_cached_key(|origin| {
                let candidate = &self.candidates[origin.loops];
                let surplus = (candidate.set.items.len() - origin.rows.len()) as Cost;
                let cost = candidate.cost()
                    + test::EXISTS * surplus.min(1)
                    + rows::STEP * surplus
                    + 2 * rows::UNION * Cost::from(origin.rows.len() < left.len());
                100 * cost / origin.rows.len() as Cost
            });
            let Origin { rows, loops, .. } = found.first()?.clone();
            let is_rival = |other: &Origin| {
                other.rows == rows
                    && self.candidates[other.loops].cost()
                        < self.candidates[loops].cost() + rows::SINGLE
            };
            left.retain(|row| !rows.contains(row));
            branches.push(found.into_iter().filter(is_rival).take(2).collect());
        }
        left.is_empty().then_some(branches)
    }

    pub fn follow(&self, trace: &Trace, goal: &Goal, best_so_far: &mut BestAnswer<'t>) {
        if let Some(branches) = &trace.branches {
            best_so_far.enter(self.all_branches(branches, goal));
            let has_repeats = branches.iter().any(|it| it[0].nodes > it[0].rows.len());
            if branches.len() > 1 && has_repeats && self.may_be_distinct(goal) {
                let distinct = Goal { is_distinct: true, ..goal.clone() };
                best_so_far
                    .enter(self.all_branches(branches, &distinct).map(Answer::made_distinct));
            }
        }
        let outer = trace
            .product
            .as_ref()
            .filter(|_| !best_so_far.best.as_ref().is_some_and(Answer::is_plain));
        if let Some(space) = outer.and_then(|outer| self.space(&self.candidates[outer.loops])) {
            self.product_of_joins(space, goal, best_so_far);
        }
    }

    fn all_branches(&self, branches: &[Vec<Origin>], goal: &Goal) -> Option<Answer<'t>> {
        let solve = |origin: &Origin| {
            let others = goal.rows.iter().copied().filter(|row| !origin.rows.contains(row));
            let spare = others.filter(|_| goal.is_distinct).collect();
            let part = Goal { rows: origin.rows.clone(), spare, is_distinct: goal.is_distinct };
            let effort = Effort { derives: origin.refers, most_predicates: 2, ..PLAIN };
            let mut best_so_far = BestAnswer::new(Bound::NONE);
            self.try_frame(
                self.space(&self.candidates[origin.loops])?,
                &part,
                effort,
                &mut best_so_far,
            );
            best_so_far.best?.branches.pop()
        };
        let solved = branches.iter().map(|origins| origins.iter().find_map(solve));
        let mut solved: Vec<_> = solved.collect::<Option<_>>()?;
        let last = Answer::of(solved.pop()?);
        Some(solved.into_iter().rfold(last, |rest, first| Answer::before(first, rest)))
    }
}
