//! A column of an example, and which texts of the documents are its cells.

use std::cell::RefCell;

use super::corpus::{Corpus, Text};
use super::cost::words;
use super::maps::{HashMap, IndexMap};
use super::spelling::{Spelling, readings};
use crate::lang::{ItemIdentity, Value};

/// Stands for all cells of a column that are the same. 0 is the empty cell.
pub(super) type CellId = u32;

/// A set of columns, one bit each. Past 64 they share bits, which only blurs hints.
pub(super) type Columns = u64;

/// What is no cell of the column.
pub(super) const FOREIGN: CellId = CellId::MAX;

#[derive(Clone)]
pub(super) struct Column {
    pub name: String,
    pub words: Vec<String>,
    /// By row.
    pub cells: Vec<CellId>,
    /// The ways in which a cell can come from the document. A plain column has one.
    pub readings: Vec<Reading>,
    /// For a reference: the cell that each node of the other table's rows stands for.
    pub nodes: HashMap<ItemIdentity, CellId>,
    pub is_reference: bool,
}

#[derive(Clone)]
pub(super) struct Reading {
    /// By cell.
    pub texts: Vec<String>,
    pub spelling: Spelling,
    cells: HashMap<String, CellId>,
    /// What any other text gives: a reference that finds no row is empty.
    otherwise: CellId,
    /// By `Text`.
    known: RefCell<Vec<Option<CellId>>>,
    /// For a reference: what the other table's rows are found by.
    pub key: Option<ParentKey>,
}

#[derive(Clone, PartialEq)]
pub(super) enum ParentKey {
    Column(String),
    /// A value of the row's node that the table does not show.
    Hidden(Value),
}

impl Reading {
    /// `texts` are those of the cells from 1. `others` find rows that no cell refers to.
    pub fn new(
        texts: Vec<String>,
        spelling: Spelling,
        others: Option<&[String]>,
        key: Option<ParentKey>,
    ) -> Self {
        let foreign = others
            .unwrap_or_default()
            .iter()
            .map(|text| (spelling.key(text).into_owned(), FOREIGN));
        let all = |(text, cell): (&String, CellId)| {
            readings(text, spelling).into_iter().rev().map(move |key| (key, cell))
        };
        let cells = foreign
            .chain(texts.iter().zip(1..).flat_map(all))
            .chain([(String::new(), 0)])
            .collect();
        let texts = std::iter::once(String::new()).chain(texts).collect();
        Self {
            texts,
            spelling,
            cells,
            otherwise: if others.is_some() { 0 } else { FOREIGN },
            known: RefCell::default(),
            key,
        }
    }

    pub fn cell_of(&self, text: &str) -> CellId {
        self.cells.get(&*self.spelling.key(text)).copied().unwrap_or(self.otherwise)
    }

    pub fn cell(&self, text: Text, corpus: &Corpus) -> CellId {
        let mut known = self.known.borrow_mut();
        if known.len() <= text as usize {
            known.resize(text as usize + 1, None);
        }
        *known[text as usize].get_or_insert_with(|| self.cell_of(&corpus.text(text)))
    }

    pub fn is_cell(&self, text: Text, corpus: &Corpus) -> bool {
        !matches!(self.cell(text, corpus), 0 | FOREIGN)
    }

    /// The cells that are no value or name of any document.
    pub fn missing(&self, corpus: &Corpus) -> Vec<CellId> {
        let mut is_found = vec![false; self.texts.len()];
        for (text, _) in corpus.document_texts() {
            is_found
                .get_mut(self.cell(text, corpus) as usize)
                .into_iter()
                .for_each(|found| *found = true);
        }
        (1..self.texts.len() as CellId).filter(|&cell| !is_found[cell as usize]).collect()
    }
}

impl Column {
    /// Takes the cells as respelled only if that is how all of them are found, or if it is told to.
    pub fn plain(name: &str, cells: &[&str], corpus: &Corpus, is_respelled: bool) -> Self {
        let spelled = |spelling: Spelling| {
            let mut distinct = IndexMap::default();
            let mut number = |cell: &&str| {
                let entry = distinct.entry(spelling.key(cell).into_owned());
                let id = entry.index() as CellId + 1;
                entry.or_insert_with(|| cell.trim_ascii().to_owned());
                id
            };
            let ids = cells
                .iter()
                .map(|cell| if spelling.key(cell).is_empty() { 0 } else { number(cell) })
                .collect();
            let readings =
                vec![Reading::new(distinct.into_values().collect(), spelling, None, None)];
            Self {
                name: name.to_owned(),
                words: words(name),
                cells: ids,
                readings,
                nodes: HashMap::new(),
                is_reference: false,
            }
        };
        let spellings = &Spelling::ALL[usize::from(is_respelled)..];
        let complete = spellings
            .iter()
            .map(|&spelling| spelled(spelling))
            .find(|column| column.readings[0].missing(corpus).is_empty());
        complete.unwrap_or_else(|| spelled(spellings[0]))
    }

    /// Whether its cells could be counts or positions.
    pub fn is_counting(&self) -> bool {
        !self.is_reference
            && self.readings[0].texts.len() > 1
            && self.readings[0].texts[1..].iter().all(|text| text.parse::<u16>().is_ok())
    }
}
