//! Frames with more loops than one chain: for two lists, or for a join with many partners.

use std::sync::Arc;

use super::assign::{Assigner, Effort};
use super::bench::Bench;
use super::cost::{path, rows};
use super::reach::Reach;
use super::search::{Candidate, PLAIN, Race, Search};
use super::solution::Bound;
use super::witness::{Goal, Need};
use crate::lang::BindingKind;

/// A product that must be thinned out much is a join, and is found as one.
fn is_modest(list: &Reach, goal: &Goal) -> bool {
    let turns: usize = (0..list.groups.len()).map(|turn| list.set(turn).len()).sum();
    turns <= 2 * goal.rows.len() + 2
}

impl<'a, 'c, 't> Search<'a, 'c, 't> {
    pub fn products(&self, goal: &Goal, effort: Effort, race: &mut Race<'t>) {
        let is_outer = |candidate: &&Candidate| {
            candidate.set.is_relevant
                && candidate.optional_from.is_none()
                && candidate.set.items.len() <= 3 * goal.rows.len()
                && race.room(candidate.cost() + rows::PRODUCT) > 0
        };
        let outer = self
            .candidates
            .iter()
            .filter(is_outer)
            .take(16)
            .take_while(|_| !self.task.is_out_of_budget())
            .filter_map(|candidate| self.bench(candidate));
        let mut outer: Vec<_> =
            outer.filter_map(|bench| Some((self.explains(bench, goal)?, bench))).collect();
        outer.sort_by_key(|(explained, _)| std::cmp::Reverse(*explained));
        for (explained, bench) in outer.into_iter().take(4) {
            self.extend(bench, explained, goal, effort, race);
        }
    }

    /// Adds one joined list after the other, each of which gives one more column.
    pub fn product_of_joins(&self, outer: &Bench<'a, 'c, 't>, goal: &Goal, race: &mut Race<'t>) {
        let task = self.task;
        let Some(mut explained) = self.explains(outer, goal) else { return };
        let (mut grown, mut given): (Option<Bench>, _) = (None, 0);
        let lists = outer.joiner().lists(outer.fields());
        for list in lists.iter().filter(|list| is_modest(list, goal)) {
            if explained == task.columns.len() || task.is_out_of_budget() {
                break;
            }
            if list.columns(task) & !given == 0 {
                continue;
            }
            let is_optional = task.has_holes() && list.sets.iter().any(Vec::is_empty);
            let kind = if is_optional { BindingKind::EachOrNone } else { BindingKind::Each };
            let frame = &grown.as_ref().unwrap_or(outer).frame;
            let Some(frame) = frame.extended(task, kind, &list.path, &list.price) else { continue };
            let bench = Bench::new(self.workshop, Arc::new(frame));
            if let Some(now) = self.explains(&bench, goal).filter(|&now| now > explained) {
                (explained, grown, given) = (now, Some(bench), given | list.columns(task));
            }
        }
        if let Some(bench) = grown {
            self.try_bench(&bench, goal, Effort { most_predicates: 2, ..PLAIN }, race);
        }
    }

    /// How many columns a frame gives if rows may share turns, unless that is none.
    fn explains(&self, bench: &Bench<'a, 'c, 't>, goal: &Goal) -> Option<usize> {
        let (assigner, start) = Assigner::new(bench, goal, Need::SomeTurn, PLAIN, Bound::NONE)?;
        Some(assigner.partly(&start)).filter(|&explained| explained > 0)
    }

    fn extend(
        &self,
        bench: &Bench<'a, 'c, 't>,
        explained: usize,
        goal: &Goal,
        effort: Effort,
        race: &mut Race<'t>,
    ) {
        const MOST_LISTS: usize = 8;
        let (task, frame) = (self.task, &bench.frame);
        if explained == task.columns.len()
            || frame.bindings.len() >= frame.chain + 3
            || task.is_out_of_budget()
        {
            return;
        }
        let joined =
            effort.derives.then(|| {
                bench.joined().reaches.iter().filter(|reach| {
                    reach.path.steps.last().is_some_and(|step| step.filter.is_some())
                })
            });
        let lists = bench
            .near()
            .reaches
            .iter()
            .filter(|_| !effort.derives || frame.bindings.len() == frame.chain)
            .chain(joined.into_iter().flatten());
        let is_own = |reach: &Reach| {
            frame.turns.iter().enumerate().all(|(index, turn)| {
                turn.items.iter().flatten().any(|item| reach.set(index).contains(item))
            })
        };
        let is_list = |reach: &&Reach<'t>| {
            !reach.is_single()
                && (reach.path.steps.iter().all(|step| step.pick.is_none())
                    && reach.price.structure() < 2 * path::JOIN)
        };
        let lists = lists.filter(is_list).filter(|reach| {
            is_modest(reach, goal)
                && reach.items().any(|item| task.is_relevant(item))
                && !is_own(reach)
        });
        let mut grown = Vec::new();
        for list in lists.take(2 * MOST_LISTS).take_while(|_| !task.is_out_of_budget()) {
            let has_holes = list.sets.iter().any(Vec::is_empty) && task.has_holes();
            for kind in
                [BindingKind::Each].into_iter().chain(has_holes.then_some(BindingKind::EachOrNone))
            {
                let Some(frame) = frame
                    .extended(task, kind, &list.path, &list.price)
                    .filter(|frame| race.bound.room(frame.price.structure()) > 0)
                else {
                    continue;
                };
                let bench = Bench::new(self.workshop, Arc::new(frame));
                let now = self.explains(&bench, goal).unwrap_or(0);
                if now > explained
                    || (effort.derives
                        && now == explained
                        && bench.frame.turns.len() == goal.rows.len())
                {
                    grown.push((now, bench));
                }
            }
        }
        grown.sort_by_key(|(now, bench)| {
            (
                std::cmp::Reverse(*now),
                bench.frame.turns.len() != goal.rows.len(),
                bench.frame.price.total(),
            )
        });
        for (rank, (now, bench)) in grown.iter().take(MOST_LISTS).enumerate() {
            self.try_bench(bench, goal, Effort { most_predicates: 2, ..effort }, race);
            if rank < 2 && *now > explained {
                self.extend(bench, *now, goal, effort, race);
            }
        }
    }
}
