//! Finds the tables of `draft.saw` again in examples whose columns were deleted, renamed or moved.
//!
//! `init` saw much of the dump, and the examples hold a few records of it. So a drafted table that
//! still gives the rows of its example is a better guess than any that the example alone suggests.

use crate::lang::{Branch, Cell, Column, Program, Table};
use crate::learn::{ExampleRow, ExampleTable, Lesson, Shown, verify};
use crate::schema::{Schema, TableSchema, find_name, same_name};

/// For each table of the lesson, the drafted one that gives its values. References are not verified.
pub(super) fn fitting_tables(draft: &Program, lesson: &mut Lesson) -> Vec<Option<Table>> {
    let documents = std::mem::take(&mut lesson.documents);
    let probe = Lesson { sources: lesson.sources.clone(), documents, ..Lesson::default() };
    let mut fitter = Fitter { draft, lesson, probe };
    let tables = fitter.lesson.tables.iter().map(|example| fitter.table(example)).collect();
    lesson.documents = fitter.probe.documents;
    tables
}

struct Fitter<'a> {
    draft: &'a Program,
    lesson: &'a Lesson,
    /// Holds the documents, and the columns that are being tried.
    probe: Lesson,
}

fn only<T>(mut items: impl Iterator<Item = T>) -> Option<T> {
    items.next().filter(|_| items.next().is_none())
}

fn named_cells(table: &Table) -> impl Iterator<Item = (&str, &Cell)> + Clone {
    table.columns.iter().map(|column| column.name.as_str()).zip(&table.branches[0].cells)
}

/// A table with the loops of `drafted`, and these columns.
fn with_cells(drafted: &Table, name: &str, cells: Vec<(String, Cell)>) -> Table {
    let (columns, cells) =
        cells.into_iter().map(|(name, cell)| (Column { name, hidden: false }, cell)).unzip();
    let branches = vec![Branch { cells, ..drafted.branches[0].clone() }];
    Table { name: name.to_owned(), distinct: None, columns, branches }
}

impl<'a> Fitter<'a> {
    fn example_of(&self, name: &str) -> Option<usize> {
        find_name(self.lesson.tables.iter().map(|table| &table.name), name)
    }

    fn table(&mut self, example: &ExampleTable) -> Option<Table> {
        let declared = self.lesson.schema.table(&example.name)?;
        let drafts = self.draft.tables.iter();
        let origins: Vec<&Table> =
            match drafts.clone().find(|it| same_name(&it.name, &example.name)) {
                Some(namesake) => vec![namesake],
                None => drafts.filter(|it| self.example_of(&it.name).is_none()).collect(),
            };
        only(origins.into_iter().filter_map(|drafted| self.adapted(drafted, example, declared)))
    }

    fn adapted(
        &mut self,
        drafted: &'a Table,
        example: &ExampleTable,
        declared: &TableSchema,
    ) -> Option<Table> {
        let (mut cells, mut values) = (Vec::new(), Vec::new());
        for (index, column) in declared.columns.iter().enumerate() {
            let (name, shown) =
                (&column.name.text, find_name(example.columns.iter(), &column.name.text));
            let cell = match (shown, self.referred(declared, index)) {
                _ if column.is_generated_key() => Cell::Key,
                (None, _) if declared.refuses_null(index) => return None,
                (None, _) => continue,
                (Some(_), Some(parent)) => self.reference(drafted, name, parent)?,
                (Some(shown), None) => {
                    let cell = self.value(drafted, example, shown)?;
                    values.push((shown, cell));
                    cell.clone()
                }
            };
            cells.push((name.clone(), cell));
        }
        self.gives(drafted, example, &values).then(|| with_cells(drafted, &example.name, cells))
    }

    /// The table of the lesson to whose generated key a column refers.
    fn referred(&self, declared: &TableSchema, column: usize) -> Option<usize> {
        let key = declared.foreign_keys().find(|key| key.columns == [column])?;
        let parent = &self.lesson.schema.tables[key.parent];
        let is_generated = parent.columns[key.parent_columns[0]].is_generated_key();
        self.example_of(&parent.name.text).filter(|_| is_generated)
    }

    /// The cells of the tables whose loops enclose those of `drafted`. They mean the same in it.
    fn cells_above(&self, drafted: &'a Table) -> impl Iterator<Item = &'a Cell> + use<'a> {
        let inner = &drafted.branches[0];
        let branches = self.draft.tables.iter().map(|table| &table.branches[0]);
        let above = branches.filter(move |outer| {
            outer.source == inner.source
                && outer.bindings.len() < inner.bindings.len()
                && inner.bindings.starts_with(&outer.bindings)
        });
        above.flat_map(|outer| &outer.cells)
    }

    fn reference(&self, drafted: &'a Table, name: &str, parent: usize) -> Option<Cell> {
        let leads_there = |cell: &&Cell| {
            matches!(cell, Cell::KeyOfNode { table, .. }
                if self.example_of(&self.draft.tables[*table].name) == Some(parent))
        };
        let mut all = drafted.branches[0].cells.iter().chain(self.cells_above(drafted));
        let namesake = named_cells(drafted).find(|(own, _)| same_name(own, name));
        match all.find(leads_there).or(namesake.map(|(_, cell)| cell))? {
            Cell::KeyOfNode { node, .. } => {
                Some(Cell::KeyOfNode { table: parent, node: node.clone() })
            }
            _ => None,
        }
    }

    /// The drafted value of that name, or else the only one that gives the column.
    fn value(
        &mut self,
        drafted: &'a Table,
        example: &ExampleTable,
        column: usize,
    ) -> Option<&'a Cell> {
        let is_value = |cell: &&Cell| matches!(cell, Cell::Value(_));
        let own = named_cells(drafted).filter(|(_, cell)| is_value(cell));
        if let Some((_, cell)) =
            own.clone().find(|(name, _)| same_name(name, &example.columns[column]))
        {
            return Some(cell);
        }
        let renamed = own.filter(|(name, _)| find_name(example.columns.iter(), name).is_none());
        let moved: Vec<&Cell> = self.cells_above(drafted).filter(is_value).collect();
        for mut cells in [renamed.map(|(_, cell)| cell).collect(), moved] {
            cells.retain(|cell| self.gives(drafted, example, &[(column, cell)]));
            if !cells.is_empty() {
                return only(cells.into_iter());
            }
        }
        None
    }

    /// Whether the loops of `drafted` with these cells give those columns of the example.
    fn gives(&mut self, drafted: &Table, example: &ExampleTable, cells: &[(usize, &Cell)]) -> bool {
        let picked =
            |all: &[String]| cells.iter().map(|(at, _)| all[*at].clone()).collect::<Vec<_>>();
        let narrowed = |shown: &Shown| {
            let row = |row: &ExampleRow| ExampleRow { line: row.line, cells: picked(&row.cells) };
            let rows = shown.rows.iter().map(row).collect();
            Shown {
                document: shown.document,
                file: shown.file.clone(),
                is_partial: shown.is_partial,
                rows,
            }
        };
        let (name, columns) = (example.name.clone(), picked(&example.columns));
        let named = columns.iter().cloned().zip(cells.iter().map(|(_, cell)| (*cell).clone()));
        let program = Program {
            sources: self.probe.sources.clone(),
            tables: vec![with_cells(drafted, &name, named.collect())],
            schema: Schema::default(),
        };
        let shown = example.shown.iter().map(narrowed).collect();
        self.probe.tables = vec![ExampleTable { name, columns, shown }];
        verify(&program, &self.probe).is_ok()
    }
}
