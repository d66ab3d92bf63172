//! Plans the tables, and the dictionaries through which their rows find each other's keys.

use super::compile::{Compiler, Home};
use super::ops::*;
use crate::lang::{Axis, Branch, Cell, Distinct, Program, Table};
use crate::tree::Needs;

/// `original` decides the order of the rows, and `optimized` how they are found.
pub(super) fn plan_tables(
    original: &Program,
    optimized: &Program,
    compiler: &mut Compiler,
) -> Vec<TablePlan> {
    let mut planner = Planner { original, tables: Vec::new(), dictionary_count: 0 };
    for table in &original.tables {
        let distinct = table.distinct.as_ref().map(|_| planner.new_dictionary());
        let distinct_on = match table.distinct.clone() {
            Some(Distinct::On { columns, last_wins }) => Some(DistinctOn { columns, last_wins }),
            _ => None,
        };
        let mut visible = 0..;
        let fields = table
            .columns
            .iter()
            .map(|column| if column.hidden { None } else { visible.next() })
            .collect();
        let needs_sorting =
            table.branches.len() > 1 || table.branches.iter().any(goes_to_any_depth);
        planner.tables.push(TablePlan {
            branches: Vec::new(),
            distinct,
            distinct_on,
            lookups: Vec::new(),
            by_node: None,
            needs_sorting,
            fields,
        });
    }
    for (index, (before, after)) in original.tables.iter().zip(&optimized.tables).enumerate() {
        for (before, after) in before.branches.iter().zip(&after.branches) {
            let branch = planner.branch(after, &before.driving_loops(), compiler);
            planner.tables[index].branches.push(branch);
        }
    }
    planner.tables
}

fn goes_to_any_depth(branch: &Branch) -> bool {
    let mut steps =
        branch.driving_loops().into_iter().flat_map(|index| &branch.bindings[index].path.steps);
    steps.any(|step| matches!(step.axis, Axis::Descendant(_)))
}

/// The columns that tell the rows of a distinct table apart, if all of them hold plain values.
pub(super) fn value_columns(table: &Table) -> Option<Vec<usize>> {
    let holds_values = |&column: &usize| {
        table.branches.iter().all(|branch| matches!(branch.cells[column], Cell::Value(_)))
    };
    table.identity_columns().filter(|columns| columns.iter().all(holds_values))
}

struct Planner<'p> {
    original: &'p Program,
    tables: Vec<TablePlan>,
    dictionary_count: Dictionary,
}

impl Planner<'_> {
    fn new_dictionary(&mut self) -> Dictionary {
        self.dictionary_count += 1;
        self.dictionary_count
    }

    fn branch(
        &mut self,
        branch: &Branch,
        driving: &[usize],
        compiler: &mut Compiler,
    ) -> BranchPlan {
        compiler.source = branch.source;
        compiler.variables.clear();
        let mut loops = Vec::new();
        for (index, binding) in branch.bindings.iter().enumerate() {
            let drives = driving.contains(&index);
            let (route, reach) = compiler.route(&binding.path, drives);
            if drives {
                compiler.mark(&reach, Needs::RECORD);
            }
            compiler.variables.push(reach);
            loops.push(Loop { kind: binding.kind, route, drives });
        }
        BranchPlan {
            source: branch.source,
            loops,
            anchor: driving[driving.len() - 1],
            row_loop: branch.row_loop(),
            filter: branch.filter.as_ref().map(|filter| compiler.check(filter)),
            cells: branch.cells.iter().map(|cell| self.cell(cell, compiler)).collect(),
        }
    }

    fn cell(&mut self, cell: &Cell, compiler: &mut Compiler) -> CellPlan {
        match cell {
            Cell::Value(value) => CellPlan::Value(compiler.expression(value)),
            Cell::Key => CellPlan::Key,
            Cell::KeyOfNode { table, node } => {
                let (node, reach) = compiler.route(node, false);
                let is_anchored =
                    |branch: &Branch| branch.driving_loops().last() == Some(&branch.row_loop());
                let is_local = reach.home == Home::Chunk
                    && self.original.tables[*table].branches.iter().all(is_anchored);
                let known = self.tables[*table].by_node;
                let ByNode { dictionary, is_local: was_local } =
                    known.unwrap_or_else(|| ByNode { dictionary: self.new_dictionary(), is_local });
                self.tables[*table].by_node =
                    Some(ByNode { dictionary, is_local: is_local && was_local });
                CellPlan::KeyOfNode { table: *table, node }
            }
            Cell::KeyOfValues { table, values } => {
                let mut values: Vec<_> = values
                    .iter()
                    .map(|(column, value)| (*column, compiler.expression(value)))
                    .collect();
                values.sort_by_key(|(column, _)| *column);
                let dictionary =
                    self.lookup(*table, values.iter().map(|(column, _)| *column).collect());
                CellPlan::KeyOfValues { table: *table, dictionary, values }
            }
        }
    }

    fn lookup(&mut self, table: usize, columns: Vec<usize>) -> Dictionary {
        let plan = &self.tables[table];
        let distinct = plan
            .distinct
            .filter(|_| value_columns(&self.original.tables[table]).as_ref() == Some(&columns));
        let known = plan
            .lookups
            .iter()
            .find(|(_, known)| *known == columns)
            .map(|(dictionary, _)| *dictionary);
        distinct.or(known).unwrap_or_else(|| {
            let dictionary = self.new_dictionary();
            self.tables[table].lookups.push((dictionary, columns));
            dictionary
        })
    }
}
