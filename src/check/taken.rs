//! Which nodes of a part of the dump reach a table.

use crate::lang::eval::{Outcome, Scope, turns};
use crate::lang::functions::Body;
use crate::lang::{Axis, Cell, HasPaths, Start, Table, Value};
use crate::tree::{Needs, Node, Tree};

/// Whether the rows that a table makes of a part of the dump depend on that part alone.
pub(super) fn is_local(table: &Table) -> bool {
    table.branches.iter().all(|branch| {
        let paths = branch.all_paths();
        let from_top = paths.iter().filter(|it| matches!(it.start, Start::Root | Start::Source(_)));
        let mut axes = paths.iter().flat_map(|path| &path.steps).map(|step| &step.axis);
        from_top.count() == 1
            && !axes.any(|axis| {
                matches!(axis, Axis::Preceding(_) | Axis::Following(_) | Axis::Embedded(_))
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
            Value::Fold(list, _) if list.each.is_none() => (Needs::VALUE, scope.items(&list.path)?),
            Value::Fold(list, _) => (Needs::MARKUP, scope.items(&list.path)?),
            Value::Read(function, path) if function.name == "inner_xml" => {
                let first = Vec::from_iter(scope.first(path)?);
                let inner =
                    first.iter().flat_map(|item| item.node.children()).filter(|it| it.is_content());
                inner.for_each(|node| self.0[node.id() as usize] |= Needs::MARKUP);
                (Needs::VALUE, first)
            }
            Value::Read(function, path) => match function.body {
                Body::Json(_) => (Needs::MARKUP, scope.items(path)?),
                Body::Node(needs, _) => {
                    let forms = [Needs::MARKUP, Needs::OWN_TEXT, Needs::VALUE];
                    let form = forms.into_iter().find(|&form| needs.contains(form));
                    (form.unwrap_or_default(), Vec::from_iter(scope.first(path)?))
                }
                _ => return Ok(()),
            },
            Value::Call(call) if matches!(call.function.body, Body::FirstFilled) => {
                let is_filled = |it: &&Value| {
                    scope.value(it).ok().flatten().is_some_and(|text| !text.is_empty())
                };
                let chosen = call.values.iter().find(is_filled);
                return chosen.map_or(Ok(()), |option| self.add(scope, option));
            }
            Value::Call(call) => return call.values.iter().try_for_each(|it| self.add(scope, it)),
            Value::Named(_, value) => return self.add(scope, value),
            Value::If(condition, then, otherwise) => {
                return self.add(scope, if scope.holds(condition)? { then } else { otherwise });
            }
            Value::Null | Value::Text(_) | Value::Position(..) => return Ok(()),
        };
        items.iter().for_each(|item| self.0[item.node.id() as usize] |= form);
        Ok(())
    }
}
