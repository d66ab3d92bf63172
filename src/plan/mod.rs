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
mod unread;

use std::sync::Arc;

pub(crate) use ops::*;
pub(crate) use unread::last_namespace;

use crate::error::Result;
use crate::lang::{Path, Program, Table};
use crate::tree::{Format, Needs, Shape};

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
        branch.replace_names();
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

    /// A source that is only joined to gets a pass for rows too, which finds its faults and drift.
    pub fn is_read(&self, source: usize) -> bool {
        self.is_driving(source) || self.sources[source].is_indexed()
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
}
