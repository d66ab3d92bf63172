//! How many of the dump's values reach a table, and the fields left behind.

use std::collections::HashSet;
use std::fmt;

use indexmap::IndexMap;

use super::Check;
use super::layout::{grid, percent};
use super::subset::reduced;
use super::taken::{Taken, is_local};
use crate::error::{Printable, Result, quoted};
use crate::lang::Table;
use crate::plan::Plan;
use crate::sample::has_own_text;
use crate::tree::{Identity, Kind, Marks, Needs, Node, Shape, StateId};

#[derive(Default)]
pub(super) struct Coverage {
    taken: u64,
    left: u64,
    /// By the path of a field: how many values it holds, and the first.
    left_in: IndexMap<String, (u64, String)>,
    /// The tables for which all values of a field that they read count as taken.
    joining: Vec<String>,
    /// By source: whether it has records beyond the limit.
    pub is_cut: Vec<bool>,
    /// A source whose records up to the limit have none of the fields that the program reads.
    pub unmatched: Option<usize>,
}

const AS_TEXT: Needs = Needs::VALUE.union(Needs::MARKUP).union(Needs::OWN_TEXT);

struct Walk<'a> {
    /// What all tables read.
    shape: &'a Shape,
    /// What those read that join.
    joined: Option<&'a Shape>,
    coverage: &'a mut Coverage,
    records_left: u64,
    /// It has met a record beyond the limit.
    is_cut: bool,
    /// It has met a node whose text the program reads.
    has_match: bool,
    /// The nodes that span chunks. Each chunk repeats their attributes.
    opened: HashSet<Identity>,
    /// The way to the node, with `*` for a name that the program leaves open.
    path: String,
}

/// What the walk knows of a node.
#[derive(Clone, Copy)]
struct Standing {
    state: Option<StateId>,
    joined_state: Option<StateId>,
    /// How it is taken, by itself or with a node above.
    form: Needs,
    is_in_record: bool,
    /// The length of the path of the outermost node that the program has no use for.
    unused: Option<usize>,
}

impl Walk<'_> {
    fn below(&mut self, node: Node, above: Standing, taken: &Taken) {
        let length = self.path.len();
        let is_again = node.has(Marks::OPEN) && !self.opened.insert(node.identity());
        for child in node.children().filter(|it| !(is_again && it.kind() == Kind::Attribute)) {
            let state = above.state.and_then(|state| self.shape.state_of(child, state));
            let needs = state.map_or(Needs::STRAY, |state| self.shape.needs(state));
            // What is too large for a chunk holds the records, and is none itself.
            let is_record = needs.contains(Needs::RECORD) && !child.has(Marks::OPEN);
            if is_record && !above.is_in_record {
                if self.records_left == 0 {
                    self.is_cut = true;
                    break;
                }
                self.records_left -= 1;
            }
            let is_used = !needs.contains(Needs::STRAY);
            self.has_match |= is_used && needs.intersects(AS_TEXT);
            self.step_to(child, is_used);
            let joined = self.joined.zip(above.joined_state).and_then(|(shape, state)| {
                shape.state_of(child, state).map(|state| (state, shape.needs(state)))
            });
            // The rows that take a header may lie in other chunks.
            let is_header = node.has(Marks::OPEN) && needs.contains(Needs::CONTEXT) && !is_record;
            let by_field =
                [joined.map(|it| it.1), is_header.then_some(needs)].into_iter().flatten();
            let by_field: Needs = by_field.filter(|needs| !needs.contains(Needs::STRAY)).collect();
            // The text of an element does not hold its attributes.
            let passed = match child.kind() {
                Kind::Attribute => Needs::MARKUP,
                _ => Needs::MARKUP | Needs::VALUE,
            };
            let here = Standing {
                state,
                joined_state: joined.map(|it| it.0),
                form: taken.form_of(child) | by_field | (above.form & passed),
                is_in_record: above.is_in_record || is_record,
                unused: if is_used { None } else { above.unused.or(Some(self.path.len())) },
            };
            self.count(child, here);
            self.below(child, here, taken);
            self.path.truncate(length);
        }
    }

    fn step_to(&mut self, node: Node, is_used: bool) {
        let is_known = |name| self.shape.names.find(name).is_some();
        let name = node.local_name().filter(|_| !is_used || node.name().is_some_and(is_known));
        self.path += if node.kind() == Kind::Attribute { "/@" } else { "/" };
        self.path += name.unwrap_or("*");
    }

    fn count(&mut self, node: Node, here: Standing) {
        const MOST_FIELDS: usize = 10_000;
        let has_text = || match node.kind() {
            Kind::Element => node.is_leaf() || has_own_text(node),
            kind => matches!(kind, Kind::Attribute | Kind::String | Kind::Literal),
        };
        let value = node.value().filter(|value| !value.is_empty() && !node.has(Marks::OPEN));
        let Some(value) = value.filter(|_| has_text()) else { return };
        let Coverage { taken, left, left_in, .. } = &mut *self.coverage;
        if here.form.intersects(AS_TEXT) {
            return *taken += 1;
        }
        *left += 1;
        let path = &self.path[..here.unused.unwrap_or(self.path.len())];
        if let Some((count, _)) = left_in.get_mut(path) {
            *count += 1;
        } else if left_in.len() < MOST_FIELDS {
            left_in.insert(path.to_owned(), (1, quoted(value)));
        }
    }
}

impl Check<'_> {
    pub(super) fn coverage(&self) -> Result<Coverage> {
        let tables = &self.program.tables;
        let local: Vec<&Table> = tables.iter().filter(|table| is_local(table)).collect();
        let joining = (0..tables.len()).filter(|&index| !is_local(&tables[index]));
        let (program, _) = reduced(self.program.clone(), joining);
        let joined = (!program.tables.is_empty()).then(|| Plan::new(&program)).transpose()?;
        let joining = program.tables.iter().map(|table| table.name.clone()).collect();
        let mut coverage = Coverage { joining, ..Coverage::default() };
        for (source, planned) in self.job.plan.sources.iter().enumerate() {
            let mut walk = Walk {
                shape: &planned.shape,
                joined: joined.as_ref().map(|plan| &plan.sources[source].shape),
                coverage: &mut coverage,
                records_left: self.limit.unwrap_or(u64::MAX),
                is_cut: false,
                has_match: false,
                opened: HashSet::new(),
                path: String::new(),
            };
            let (state, form) = (Some(0), Needs::empty());
            let top =
                Standing { state, joined_state: state, form, is_in_record: false, unused: None };
            self.read_trees(source, &planned.shape.nulls, &|_| true, &mut |_, tree| {
                walk.below(tree.root(), top, &Taken::from(tree, source, &local));
                !walk.is_cut
            })?;
            let Walk { is_cut, has_match, .. } = walk;
            coverage.is_cut.push(is_cut);
            // A load finds this out only at the end of a file.
            let reads_values =
                planned.shape.states.iter().any(|it| it.needs.contains(Needs::VALUE));
            if is_cut && reads_values && !has_match && self.limit != Some(0) {
                coverage.unmatched.get_or_insert(source);
            }
        }
        Ok(coverage)
    }
}

impl fmt::Display for Coverage {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const SHOWN: usize = 30;
        let (taken, all) = (self.taken, self.taken + self.left);
        let share = percent(taken, all);
        writeln!(f, "{share} of the values reach a table ({taken} of {all})")?;
        if !self.joining.is_empty() {
            let names = self.joining.join(", ");
            writeln!(
                f,
                "  because of joins, that counts all values of the fields read for {}",
                Printable(&names)
            )?;
        }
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
