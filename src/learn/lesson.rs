//! What the learner is given.

use crate::lang::Source;
use crate::schema::Schema;
use crate::tree::Tree;

#[derive(Default)]
pub(crate) struct Lesson {
    pub sources: Vec<Source>,
    /// The number of each tree is its index here.
    pub documents: Vec<ExampleDocument>,
    pub tables: Vec<ExampleTable>,
    pub schema: Schema,
}

pub(crate) struct ExampleDocument {
    pub source: usize,
    pub name: String,
    pub tree: Tree,
}

#[derive(Clone)]
pub(crate) struct ExampleTable {
    pub name: String,
    pub columns: Vec<String>,
    pub shown: Vec<Shown>,
}

/// All the rows that are wanted from one document.
#[derive(Clone)]
pub(crate) struct Shown {
    pub document: usize,
    pub file: String,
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
}
