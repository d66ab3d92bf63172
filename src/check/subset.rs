//! Programs with only some of their tables.

use indexmap::IndexSet;

use crate::lang::{Cell, Program};

/// The table, and all that it refers to.
pub(super) fn with_parents(program: &Program, table: usize) -> IndexSet<usize> {
    let (mut tables, mut next) = (IndexSet::from([table]), 0);
    while let Some(&table) = tables.get_index(next) {
        for cell in program.tables[table].branches.iter().flat_map(|branch| &branch.cells) {
            if let Cell::KeyOfNode { table, .. } | Cell::KeyOfValues { table, .. } = cell {
                tables.insert(*table);
            }
        }
        next += 1;
    }
    tables
}

/// The program with only the `wanted` tables and those that they refer to, and their old indexes.
pub(super) fn reduced(
    mut program: Program,
    wanted: impl Iterator<Item = usize>,
) -> (Program, IndexSet<usize>) {
    let mut kept: IndexSet<usize> = wanted.flat_map(|it| with_parents(&program, it)).collect();
    kept.sort();
    program.tables = kept.iter().map(|&table| program.tables[table].clone()).collect();
    let branches = program.tables.iter_mut().flat_map(|table| &mut table.branches);
    for cell in branches.flat_map(|branch| &mut branch.cells) {
        if let Cell::KeyOfNode { table, .. } | Cell::KeyOfValues { table, .. } = cell {
            *table = kept.get_index_of(table).unwrap_or(0);
        }
    }
    (program, kept)
}
