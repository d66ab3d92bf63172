//! Frames with more loops than one chain: for two lists, or for a join with many partners.

use std::sync::Arc;

use super::agenda::{BestAnswer, Candidate, PLAIN, Search};
use crate::lang::BindingKind;
use crate::learn::fit::assign::{Assigner, Effort};
use crate::learn::fit::solution::Bound;
use crate::learn::fit::witness::{Goal, Need};
use crate::learn::rank::weights::{path, rows};
use crate::learn::space::pools::FrameSpace;
use crate::learn::space::reach::Reach;

/// A product that must be thinned out much is a join, and is found as one.
fn is_modest(list: &Reach, goal: &Goal) -> bool {
    let turns: usize = (0..list.groups.len()).map(|turn| list.set(turn).len()).sum();
    turns <= 2 * goal.rows.len() + 2
}

impl<'a, 'c, 't> Search<'a, 'c, 't> {
    pub fn products(&self, goal: &Goal, effort: Effort, best_so_far: &mut BestAnswer<'t>) {
        let is_outer = |candidate: &&Candidate| {
            candidate.set.is_relevant
                && candidate.optional_from.is_none()
                && candidate.set.items.len() <= 3 * goal.rows.len()
                && best_so_far.room(candidate.cost() + rows::PRODUCT) > 0
        };
        let outer = self
            .candidates
            .iter()
            .filter(is_outer)
            .take(16)
            .take_while(|_| !self.task.is_out_of_budget())
            .filter_map(|candidate| self.space(candidate));
        let mut outer: Vec<_> =
            outer.filter_map(|space| Some((self.explains(space, goal)?, space))).collect();
        outer.sort_by_key(|(explained, _)| std::cmp::Reverse(*explained));
        for (explained, space) in outer.into_iter().take(4) {
            self.extend(space, explained, goal, effort, best_so_far);
        }
    }

    /// Adds one joined list after the other, each of which gives one more column.
    pub fn product_of_joins(
        &self,
        outer: &FrameSpace<'a, 'c, 't>,
        goal: &Goal,
        best_so_far: &mut BestAnswer<'t>,
    ) {
        let task = self.task;
        let Some(mut explained) = self.explains(outer, goal) else { return };
        let (mut grown, mut given): (Option<FrameSpace>, _) = (None, 0);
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
            let space = FrameSpace::new(self.table_space, Arc::new(frame));
            if let Some(now) = self.explains(&space, goal).filter(|&now| now > explained) {
                (explained, grown, given) = (now, Some(space), given | list.columns(task));
            }
        }
        if let Some(space) = grown {
            self.try_frame(&space, goal, Effort { most_predicates: 2, ..PLAIN }, best_so_far);
        }
    }

    /// How many columns a frame gives if rows may share turns, unless that is none.
    fn explains(&self, space: &FrameSpace<'a, 'c, 't>, goal: &Goal) -> Option<usize> {
        let (assigner, start) = Assigner::new(space, goal, Need::SomeTurn, PLAIN, Bound::NONE)?;
        Some(assigner.partly(&start)).filter(|&explained| explained > 0)
    }

    fn extend(
        &self,
        space: &FrameSpace<'a, 'c, 't>,
        explained: usize,
        goal: &Goal,
        effort: Effort,
        best_so_far: &mut BestAnswer<'t>,
    ) {
        const MOST_LISTS: usize = 8;
        let (task, frame) = (self.task, &space.frame);
        if explained == task.columns.len()
            || frame.bindings.len() >= frame.chain + 3
            || task.is_out_of_budget()
        {
            return;
        }
        let joined =
            effort.derives.then(|| {
                space.joined().reaches.iter().filter(|reach| {
                    reach.path.steps.last().is_some_and(|step| step.filter.is_some())
                })
            });
        let lists = space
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
                    .filter(|frame| best_so_far.bound.room(frame.price.structure()) > 0)
                else {
                    continue;
                };
                let space = FrameSpace::new(self.table_space, Arc::new(frame));
                let now = self.explains(&space, goal).unwrap_or(0);
                if now > explained
                    || (effort.derives
                        && now == explained
                        && space.frame.turns.len() == goal.rows.len())
                {
                    grown.push((now, space));
                }
            }
        }
        grown.sort_by_key(|(now, space)| {
            (
                std::cmp::Reverse(*now),
                space.frame.turns.len() != goal.rows.len(),
                space.frame.price.total(),
            )
        });
        for (rank, (now, space)) in grown.iter().take(MOST_LISTS).enumerate() {
            self.try_frame(space, goal, Effort { most_predicates: 2, ..effort }, best_so_far);
            if rank < 2 && *now > explained {
                self.extend(space, *now, goal, effort, best_so_far);
            }
        }
    }
}
