//! What the learner is given.

use crate::lang::{Source, Table};
use crate::schema::{ColumnSchema, Schema};
use crate::tree::Tree;

#[derive(Default)]
pub(crate) struct Lesson {
    pub sources: Vec<Source>,
    /// The number of each tree is its index here.
    pub documents: Vec<ExampleDocument>,
    pub tables: Vec<ExampleTable>,
    pub schema: Schema,
    pub sample: Sample,
    pub sketch: Sketch,
}

pub(crate) struct ExampleDocument {
    pub source: usize,
    pub name: String,
    pub tree: Tree,
}

/// Records of the dump, for which nobody has said what rows they give.
#[derive(Default)]
pub(crate) struct Sample {
    /// Each with its source. Their numbers come after those of the examples.
    pub trees: Vec<(usize, Tree)>,
    /// It is all of the dump, so a key that is missing here is missing.
    pub is_complete: bool,
}

/// Tables as a person left them. What is not fixed in them is a hole, and so is all of any other.
#[derive(Default)]
pub(crate) struct Sketch {
    pub tables: Vec<Table>,
    /// By table. Where that is None, the table is only there for others to refer to.
    pub fixed: Vec<Option<Fixed>>,
}

/// Besides its loops and filters.
#[derive(Clone, Default, PartialEq)]
pub(crate) struct Fixed {
    pub distinct: bool,
    /// By name.
    pub columns: Vec<String>,
}

#[derive(Clone)]
pub(crate) struct ExampleTable {
    pub name: String,
    pub columns: Vec<String>,
    pub shown: Vec<Shown>,
}

/// The rows that are wanted from one document.
#[derive(Clone)]
pub(crate) struct Shown {
    pub document: usize,
    pub file: String,
    /// These are only some of the rows, and a cell `?` is not given.
    pub is_partial: bool,
    pub rows: Vec<ExampleRow>,
}

#[derive(Clone)]
pub(crate) struct ExampleRow {
    pub line: u64,
    pub cells: Vec<String>,
}

impl Lesson {
    /// The trees of each source.
    pub fn trees(&self) -> Vec<Vec<&Tree>> {
        let of = |source| {
            self.documents
                .iter()
                .filter(|document| document.source == source)
                .map(|document| &document.tree)
                .collect()
        };
        (0..self.sources.len()).map(of).collect()
    }

    pub fn declared(&self, table: &str, column: &str) -> Option<&ColumnSchema> {
        let table = self.schema.table(table)?;
        Some(&table.columns[table.column(column)?])
    }
}

impl Shown {
    pub fn given<'r>(&self, row: &'r ExampleRow, column: usize) -> Option<&'r str> {
        Some(row.cells[column].as_str()).filter(|cell| !self.is_partial || cell.trim() != "?")
    }
}

impl ExampleTable {
    /// The rows of all its examples. A row's index in this order is its number.
    pub fn rows(&self) -> impl Iterator<Item = (&Shown, &ExampleRow)> + Clone {
        self.shown.iter().flat_map(|shown| shown.rows.iter().map(move |row| (shown, row)))
    }

    pub fn given(&self, column: usize) -> impl Iterator<Item = Option<&str>> + Clone {
        self.rows().map(move |(shown, row)| shown.given(row, column))
    }

    /// Trimmed. One that is not given is empty.
    pub fn cells(&self, column: usize) -> impl Iterator<Item = &str> + Clone {
        self.given(column).map(|cell| cell.unwrap_or_default().trim())
    }

    /// The number of the row that has a label: in the same example first, then in the others.
    pub fn labelled(&self, key: usize, label: &str, document: usize) -> Option<usize> {
        let matches =
            self.rows().enumerate().filter(|(_, (_, row))| row.cells[key].trim() == label);
        matches.min_by_key(|(_, (shown, _))| shown.document != document).map(|(number, _)| number)
    }
}
