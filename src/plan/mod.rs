//! From a program to what the executor runs: rewrites within the language, then one automaton
//! per source that serves all tables, so that a dump is parsed once.
//!
//! It reads no data, and knows no format and no database.

mod absolute;
mod compile;
mod compile_values;
mod explain;
mod layout;
mod ops;
mod push_filters;
mod references;
mod semi_joins;
mod share_loops;
mod trie;

use std::sync::Arc;

pub(crate) use ops::*;

use crate::error::Result;
use crate::lang::{Axis, Name, Path, Program, Table, Test};
use crate::tree::{Format, Kind, Needs, Node, Shape, StateId, Tree};

pub(crate) struct Plan {
    /// The program after the rewrites.
    pub program: Program,
    pub sources: Vec<SourcePlan>,
    pub tables: Vec<TablePlan>,
    /// Numbers the steps, so that the executor can remember something for each.
    pub step_count: usize,
}

pub(crate) struct SourcePlan {
    pub shape: Shape,
    /// A path that leads to each state of the shape.
    pub paths: Vec<Path>,
    /// The joins whose other side lies in this source and may be outside the chunk.
    pub indexes: Vec<Index>,
}

/// The same table, faster to run. Rows and their order stay as they are.
pub(crate) fn optimize(table: &Table) -> Table {
    let mut table = table.clone();
    for branch in &mut table.branches {
        share_loops::share_loops(branch);
        semi_joins::semi_joins(branch);
        push_filters::push_filters(branch);
    }
    table
}

impl Plan {
    pub fn new(original: &Program) -> Result<Self> {
        let program =
            Program { tables: original.tables.iter().map(optimize).collect(), ..original.clone() };
        let mut compiler = compile::Compiler::new(&program);
        let tables = references::plan_tables(original, &program, &mut compiler);
        let compile::Compiler { names, tries, indexes, step_count, .. } = compiler;
        let names = Arc::new(names);
        let mut sources = Vec::new();
        for ((mut trie, indexes), source) in tries.into_iter().zip(indexes).zip(&program.sources) {
            if source.format == Format::Json {
                trie.merge_blankets();
            }
            let automaton = trie.determinize(&names)?;
            let located = |(mut index, scope): (Index, Option<trie::Spots>)| {
                index.scope_states = scope.map(|scope| automaton.states_at(&scope));
                index
            };
            let indexes = indexes.into_iter().map(located).collect();
            let shape = Shape {
                names: names.clone(),
                states: automaton.states,
                nulls: source.nulls.clone(),
            };
            sources.push(SourcePlan { shape, paths: automaton.paths, indexes });
        }
        Ok(Self { program, sources, tables, step_count })
    }

    /// Whether any table has rows from this source. Another may only be joined to.
    pub fn is_driving(&self, source: usize) -> bool {
        self.tables.iter().flat_map(|table| &table.branches).any(|branch| branch.source == source)
    }
}

impl SourcePlan {
    /// Whether all its files are read once before any rows are made, to index a join.
    pub fn is_indexed(&self) -> bool {
        self.indexes.iter().any(|index| index.scope_states.is_none())
    }

    pub fn may_need_survey(&self) -> bool {
        self.shape.states.iter().any(|state| state.needs.contains(Needs::SURVEY))
    }

    /// The unread field that a stray leaf is in, and its path.
    pub fn stray_field<'t>(&self, leaf: Node<'t>) -> (Path, Node<'t>) {
        self.field_around(leaf, &Node::state)
    }

    fn field_around<'t>(
        &self,
        leaf: Node<'t>,
        state: &dyn Fn(Node<'t>) -> StateId,
    ) -> (Path, Node<'t>) {
        let path_of = |node| self.paths[usize::from(state(node))].clone();
        let is_stray = |&node: &Node<'t>| self.shape.needs(state(node)).contains(Needs::STRAY);
        let top = leaf.ancestors().take_while(is_stray).last().unwrap_or(leaf);
        let mut path = path_of(top);
        // Below a `//`, a field is the same field at any depth, and what holds it may hold rows too.
        if path.steps.pop().is_some_and(|step| step.axis == Axis::Descendant(Test::Any)) {
            let named = std::iter::once(leaf)
                .chain(leaf.ancestors())
                .find(|node| node.name().is_some())
                .unwrap_or(leaf);
            return (path.then(Axis::Descendant(test_of(named))), leaf);
        }
        (path_of(top.parent().unwrap_or(top)).then(Axis::Child(test_of(top))), top)
    }

    /// The paths of all that an example holds and no table reads.
    pub fn unread_paths(&self, example: &Tree) -> Vec<Path> {
        let mut states: Vec<Option<StateId>> = Vec::new();
        for node in example.nodes() {
            let parent = node.parent().map(|parent| states[parent.id() as usize]);
            states.push(parent.map_or(Some(0), |parent| self.shape.state_of(node, parent?)));
        }
        let is_stray = |node: &Node| {
            states[node.id() as usize]
                .is_some_and(|state| self.shape.needs(state).contains(Needs::STRAY))
        };
        let state = |node: Node| states[node.id() as usize].unwrap_or(0);
        example
            .nodes()
            .filter(|node| node.is_leaf() && is_stray(node))
            .map(|leaf| self.field_around(leaf, &state).0)
            .collect()
    }
}

/// The namespace of the name that a path ends in.
pub(crate) fn last_namespace(path: &Path) -> Option<&str> {
    match &path.steps.last()?.axis {
        Axis::Child(Test::Names(names)) | Axis::Descendant(Test::Names(names)) => {
            names.first()?.namespace.as_deref()
        }
        _ => None,
    }
}

fn test_of(node: Node) -> Test {
    match Name::of(node) {
        Some(name) if node.kind() == Kind::Attribute => Test::Attribute(name),
        Some(name) => Test::Names(vec![name]),
        None => Test::Any,
    }
}
