//! Runs the loops of a table over one chunk.

use super::batch::Trouble;
use super::maker::Maker;
use super::navigate::Demand;
use crate::error::Result;
use crate::lang::{BindingKind, Item};
use crate::plan::BranchPlan;
use crate::tree::Node;

/// The turns of a table's loops.
#[derive(Default)]
pub(super) struct Turns<'t> {
    pub turns: Vec<Turn>,
    pub items: Vec<Option<Item<'t>>>,
    /// The row of each node, if rows are found by node within the chunk.
    pub row_of_node: Vec<u32>,
}

#[derive(Clone, Copy)]
pub(super) struct Turn {
    pub branch: usize,
    pub first_item: usize,
    pub anchor: u32,
}

pub(super) const NO_ROW: u32 = u32::MAX;

impl<'t> Maker<'t> {
    pub fn turns(&mut self, table: usize) -> Result<Turns<'t>> {
        let plan = &self.evaluator.around.plan.tables[table];
        let mut turns = Turns::default();
        for (index, branch) in plan.branches.iter().enumerate() {
            if branch.source == self.evaluator.around.source {
                self.evaluator.variables.clear();
                self.run_loops((table, index), branch, self.tree().root(), &mut turns)?;
            }
        }
        self.note_excused(table, None, self.tree().root());
        if plan.needs_sorting {
            turns.turns.sort_by_key(|turn| turn.anchor);
        }
        if plan.by_node.is_some_and(|by_node| by_node.is_local) {
            turns.row_of_node = vec![NO_ROW; self.tree().node_count()];
            for (row, turn) in turns.turns.iter().enumerate().rev() {
                turns.row_of_node[turn.anchor as usize] = row as u32;
            }
        }
        Ok(turns)
    }

    /// Runs the loops inside those that are bound. `anchor` is the node of the last that drives.
    fn run_loops(
        &mut self,
        place: (usize, usize),
        branch: &'t BranchPlan,
        anchor: Node<'t>,
        turns: &mut Turns<'t>,
    ) -> Result<()> {
        let depth = self.evaluator.variables.len();
        let Some(next) = branch.loops.get(depth) else {
            if branch.filter.as_ref().map_or(Ok(true), |filter| self.evaluator.holds(filter))? {
                turns.turns.push(Turn {
                    branch: place.1,
                    first_item: turns.items.len(),
                    anchor: anchor.id(),
                });
                turns.items.extend_from_slice(&self.evaluator.variables);
            }
            return Ok(());
        };
        let base = if next.kind == BindingKind::First {
            self.evaluator.passed_over = None;
            let first = self.evaluator.first(&next.route)?;
            if let Some(second) = self.evaluator.passed_over {
                self.note(Trouble::SecondValue { table: place.0, column: None }, second, anchor);
            }
            let base = self.evaluator.stack.len();
            self.evaluator.stack.extend(first);
            base
        } else {
            self.evaluator
                .select(&next.route, if next.drives { Demand::Driving } else { Demand::All })?
        };
        let end = self.evaluator.stack.len();
        if base == end && next.kind == BindingKind::Each && next.route.has_join() {
            self.note(Trouble::NoPartner { table: place.0 }, anchor, anchor);
        }
        for index in base..end.max(base + usize::from(next.kind != BindingKind::Each)) {
            let item = (index < end).then(|| self.evaluator.stack[index]);
            let anchor = item.filter(|_| next.drives).map_or(anchor, |item| item.node);
            let is_foreign = depth == branch.anchor
                && anchor.offset().byte() < self.evaluator.around.chunk.owns_from;
            if is_foreign
                || (!self.bad.is_empty()
                    && self
                        .record(anchor.id())
                        .is_some_and(|record| self.bad.contains_key(&record.offset)))
            {
                continue;
            }
            self.evaluator.variables.push(item);
            let outcome = self.run_loops(place, branch, anchor, turns);
            self.note_excused(place.0, None, anchor);
            self.evaluator.variables.truncate(depth);
            self.evaluator.stack.truncate(end);
            outcome.or_else(|error| self.blame(anchor, error))?;
        }
        self.evaluator.stack.truncate(base);
        Ok(())
    }
}
