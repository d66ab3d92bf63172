//! Which nodes of a part of the dump reach a table.

use crate::lang::eval::{Outcome, Scope, turns};
use crate::lang::{Axis, Cell, HasPaths, Rendering, Start, Table, Value};
use crate::tree::{Needs, Node, Tree};

/// Whether the rows that a table makes of a part of the dump depend on that part alone.
pub(super) fn is_local(table: &Table) -> bool {
    table.branches.iter().all(|branch| {
        let paths = branch.all_paths();
        let from_top = paths.iter().filter(|it| matches!(it.start, Start::Root | Start::Source(_)));
        let mut axes = paths.iter().flat_map(|path| &path.steps).map(|step| &step.axis);
        from_top.count() == 1
            && !axes.any(|axis| {
                matches!(axis, Axis::Preceding(_) | Axis::Following(_) | Axis::Embedded)
            })
    })
}

/// By the number of a node: in what form it is written to a table.
pub(super) struct Taken(Vec<Needs>);

impl Taken {
    /// What these local tables take from a tree of the source with this index.
    pub fn from(tree: &Tree, source: usize, tables: &[&Table]) -> Self {
        let mut taken = Self(vec![Needs::empty(); tree.node_count()]);
        let documents = vec![vec![tree]; source + 1];
        for table in tables {
            for branch in table.branches.iter().filter(|branch| branch.source == source) {
                let values = table.visible_columns().flat_map(|(at, _)| match &branch.cells[at] {
                    Cell::Value(value) => vec![value],
                    Cell::KeyOfValues { values, .. } => values.iter().map(|it| &it.1).collect(),
                    Cell::Key | Cell::KeyOfNode { .. } => Vec::new(),
                });
                let values: Vec<&Value> = values.collect();
                // What cannot be evaluated makes a bad record, which the load reports.
                for turn in turns(&documents, branch).unwrap_or_default() {
                    let scope = Scope::new(&documents, &turn);
                    let _ = values.iter().try_for_each(|value| taken.add(scope, value));
                }
            }
        }
        taken
    }

    pub fn form_of(&self, node: Node) -> Needs {
        self.0[node.id() as usize]
    }

    fn add(&mut self, scope: Scope, value: &Value) -> Outcome<()> {
        let (form, items) = match value {
            Value::Node(path) => (Needs::VALUE, Vec::from_iter(scope.first(path)?)),
            Value::Join(path, _) => (Needs::VALUE, scope.items(path)?),
            Value::Render(path, Rendering::Json(_)) => (Needs::MARKUP, scope.items(path)?),
            Value::Render(path, Rendering::OuterXml) => {
                (Needs::MARKUP, Vec::from_iter(scope.first(path)?))
            }
            Value::Render(path, Rendering::OwnText) => {
                (Needs::OWN_TEXT, Vec::from_iter(scope.first(path)?))
            }
            Value::Render(path, Rendering::InnerXml) => {
                let first = Vec::from_iter(scope.first(path)?);
                let inner =
                    first.iter().flat_map(|item| item.node.children()).filter(|it| it.is_content());
                inner.for_each(|node| self.0[node.id() as usize] |= Needs::MARKUP);
                (Needs::VALUE, first)
            }
            Value::Edit(inner, _) => return self.add(scope, inner),
            Value::Concat(parts) => return parts.iter().try_for_each(|part| self.add(scope, part)),
            Value::Coalesce(options) => {
                let is_filled = |it: &&Value| {
                    scope.value(it).ok().flatten().is_some_and(|text| !text.is_empty())
                };
                return options
                    .iter()
                    .find(is_filled)
                    .map_or(Ok(()), |option| self.add(scope, option));
            }
            Value::If(condition, then, otherwise) => {
                return self.add(scope, if scope.holds(condition)? { then } else { otherwise });
            }
            Value::Null
            | Value::Text(_)
            | Value::Name(_)
            | Value::Position(..)
            | Value::Count(_) => return Ok(()),
        };
        items.iter().for_each(|item| self.0[item.node.id() as usize] |= form);
        Ok(())
    }
}
