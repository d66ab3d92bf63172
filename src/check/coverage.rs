//! How many of the dump's values lie in fields that the program reads, and the fields left behind.

use std::collections::HashSet;
use std::fmt;

use indexmap::IndexMap;

use super::Check;
use super::profile::{grid, percent};
use crate::error::{Result, quoted};
use crate::tree::{Kind, Marks, Needs, Node, Shape, StateId};

#[derive(Default)]
pub(super) struct Coverage {
    taken: u64,
    left: u64,
    /// By the path of a field: how many values it holds, and the first.
    left_in: IndexMap<String, (u64, String)>,
    /// The names of fields that are read, and that some node has more than once.
    pub repeated: HashSet<String>,
}

struct Walk<'a> {
    shape: &'a Shape,
    coverage: &'a mut Coverage,
    records_left: u64,
}

/// What is read of a node because it is read of one above.
#[derive(Clone, Copy)]
struct Above<'t> {
    needs: Needs,
    /// The outermost node that the program has no use for.
    unused: Option<Node<'t>>,
}

impl Walk<'_> {
    fn below<'t>(&mut self, node: Node<'t>, state: Option<StateId>, above: Above<'t>) {
        let mut names = HashSet::new();
        for child in node.children() {
            let state = state.and_then(|state| self.shape.state_of(child, state));
            let mut own = state.map_or(Needs::STRAY, |state| self.shape.needs(state));
            // What is too large for a chunk holds the records, and is none itself.
            own.set(Needs::RECORD, own.contains(Needs::RECORD) && !child.has(Marks::OPEN));
            if own.contains(Needs::RECORD) && !above.needs.contains(Needs::RECORD) {
                let Some(left) = self.records_left.checked_sub(1) else { return };
                self.records_left = left;
            }
            let is_used = !own.contains(Needs::STRAY);
            if let Some(name) = child.local_name().filter(|_| is_used && child.is_present())
                && !names.insert(name)
                && !self.coverage.repeated.contains(name)
            {
                self.coverage.repeated.insert(name.to_owned());
            }
            // The text of an element does not hold its attributes.
            let passed = match child.kind() {
                Kind::Attribute => Needs::MARKUP,
                _ => Needs::MARKUP | Needs::VALUE | Needs::RECORD,
            };
            let here = Above {
                needs: own | (above.needs & passed),
                unused: if is_used { None } else { above.unused.or(Some(child)) },
            };
            let is_value = child.is_leaf() && !child.has(Marks::OPEN);
            if let Some(value) = child.value().filter(|value| is_value && !value.is_empty()) {
                self.count(child, value, here);
            }
            self.below(child, state, here);
        }
    }

    fn count(&mut self, node: Node, value: &str, here: Above) {
        const MOST_FIELDS: usize = 10_000;
        let Coverage { taken, left, left_in, .. } = &mut *self.coverage;
        if here.needs.intersects(Needs::VALUE | Needs::MARKUP | Needs::OWN_TEXT) {
            return *taken += 1;
        }
        *left += 1;
        let path = here.unused.unwrap_or(node).path();
        if left_in.len() < MOST_FIELDS || left_in.contains_key(&path) {
            left_in.entry(path).or_insert_with(|| (0, quoted(value))).0 += 1;
        }
    }
}

impl Check<'_> {
    pub(super) fn coverage(&self) -> Result<Coverage> {
        let mut coverage = Coverage::default();
        for (source, planned) in self.job.plan.sources.iter().enumerate() {
            let records_left = self.limit.unwrap_or(u64::MAX);
            let mut walk = Walk { shape: &planned.shape, coverage: &mut coverage, records_left };
            self.read_trees(source, &planned.shape.nulls, &|_| true, &mut |_, tree| {
                walk.below(tree.root(), Some(0), Above { needs: Needs::empty(), unused: None });
                walk.records_left > 0
            })?;
        }
        Ok(coverage)
    }
}

impl fmt::Display for Coverage {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const SHOWN: usize = 30;
        let (taken, all) = (self.taken, self.taken + self.left);
        let share = percent(taken, all);
        writeln!(f, "{share} of the values are in fields that a table reads ({taken} of {all})")?;
        if self.left == 0 {
            return Ok(());
        }
        let mut fields: Vec<_> = self.left_in.iter().collect();
        fields.sort_by_key(|(_, (count, _))| std::cmp::Reverse(*count));
        let mut lines = vec![["left behind", "values", "such as"].map(String::from).to_vec()];
        let shown = fields.iter().take(SHOWN);
        lines.extend(shown.map(|(path, it)| vec![(*path).clone(), it.0.to_string(), it.1.clone()]));
        write!(f, "{}", grid(&lines, 90))?;
        match fields.len().saturating_sub(SHOWN) {
            0 => Ok(()),
            more => writeln!(f, "  and {more} more fields"),
        }
    }
}
