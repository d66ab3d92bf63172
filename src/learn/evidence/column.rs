//! A column of an example, and which texts of the documents are its cells.

use std::cell::OnceCell;

use super::corpus::{Corpus, Text};
use super::maps::{HashMap, IndexMap};
use super::names::words;
use super::spelling::{Spelling, is_number_or_moment, readings};
use crate::lang::ItemIdentity;
use crate::number::Number;
use crate::schema::ColumnType;

/// Stands for all cells of a column that are the same. 0 is the empty cell.
pub(crate) type CellId = u32;

/// A set of columns, one bit each. Past 64 they share bits, which only blurs hints.
pub(crate) type Columns = u64;

/// What is no cell of the column.
pub(crate) const FOREIGN: CellId = CellId::MAX;

/// A cell that is not given.
pub(crate) const ANY: CellId = FOREIGN - 1;

#[derive(Clone)]
pub(crate) struct Column {
    pub name: String,
    pub words: Vec<String>,
    /// By row.
    pub cells: Vec<CellId>,
    /// The ways in which a cell can come from the document. A plain column has one.
    pub readings: Vec<Reading>,
    /// For a reference: the cell that each node of the other table's rows stands for.
    pub nodes: HashMap<ItemIdentity, CellId>,
    pub is_reference: bool,
    /// By row: the cell as it was written, if it is given. A reference has none.
    pub spellings: Vec<Option<String>>,
}

#[derive(Clone)]
pub(crate) struct Reading {
    /// By cell.
    pub texts: Vec<String>,
    pub spelling: Spelling,
    cells: HashMap<String, CellId>,
    /// What any other text gives: a reference that finds no row is empty.
    otherwise: CellId,
    /// The same as `cells`, by the interned key.
    interned: OnceCell<HashMap<Text, CellId>>,
    /// For a reference: the column by which the other table's rows are found.
    pub key: Option<usize>,
}

impl Reading {
    /// `texts` are those of the cells from 1. `others` find rows that no cell refers to.
    pub fn new(
        texts: Vec<String>,
        spelling: Spelling,
        others: Option<&[String]>,
        key: Option<usize>,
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
            interned: OnceCell::new(),
            key,
        }
    }

    pub fn cell_of(&self, text: &str) -> CellId {
        self.cells.get(&*self.spelling.key(text)).copied().unwrap_or(self.otherwise)
    }

    /// The cells by the keys of their texts.
    pub fn interned(&self, corpus: &Corpus) -> &HashMap<Text, CellId> {
        self.interned.get_or_init(|| {
            self.cells.iter().map(|(key, &cell)| (corpus.intern(key), cell)).collect()
        })
    }

    pub fn cell(&self, text: Text, corpus: &Corpus) -> CellId {
        self.interned(corpus)
            .get(&corpus.key(text, self.spelling))
            .copied()
            .unwrap_or(self.otherwise)
    }

    pub fn is_cell(&self, text: Text, corpus: &Corpus) -> bool {
        !matches!(self.cell(text, corpus), 0 | FOREIGN)
    }

    /// The cells that are no value or name of any document.
    pub fn missing(&self, corpus: &Corpus) -> Vec<CellId> {
        let mut is_found = vec![false; self.texts.len()];
        let keys = corpus.document_keys(self.spelling);
        for (_, &cell) in self.interned(corpus).iter().filter(|(key, _)| keys.contains(*key)) {
            is_found.get_mut(cell as usize).into_iter().for_each(|found| *found = true);
        }
        (1..self.texts.len() as CellId).filter(|&cell| !is_found[cell as usize]).collect()
    }
}

impl Column {
    /// Takes the cells as respelled only if that is how all of them are found, or if it is told to.
    pub fn plain(
        name: &str,
        cells: &[Option<&str>],
        kind: Option<&ColumnType>,
        corpus: &Corpus,
        is_respelled: bool,
    ) -> Self {
        let spelled = |spelling: Spelling| {
            let mut distinct = IndexMap::default();
            let mut number = |cell: &str| {
                let entry = distinct.entry(spelling.key(cell).into_owned());
                let id = entry.index() as CellId + 1;
                // The inverses of functions know only the decimal point.
                let has_comma = matches!(spelling, Spelling::Loose(_))
                    && cell.contains(',')
                    && readings(cell, spelling).len() == 1
                    && Number::parse(entry.key()).is_some();
                let text =
                    if has_comma { entry.key().clone() } else { cell.trim_ascii().to_owned() };
                entry.or_insert(text);
                id
            };
            let ids = cells
                .iter()
                .map(|cell| {
                    cell.map_or(
                        ANY,
                        |cell| if spelling.key(cell).is_empty() { 0 } else { number(cell) },
                    )
                })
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
                spellings: cells.iter().map(|cell| cell.map(str::to_owned)).collect(),
            }
        };
        if let Some(spelling) = Spelling::of_type(kind) {
            return spelled(spelling);
        }
        let is_typed = matches!(
            kind,
            Some(
                ColumnType::Decimal(_)
                    | ColumnType::Float
                    | ColumnType::Timestamp { .. }
                    | ColumnType::Time { .. }
            )
        );
        let spellings = &Spelling::ALL[usize::from(is_respelled || is_typed)..];
        let complete = spellings
            .iter()
            .map(|&spelling| spelled(spelling))
            .find(|column| column.readings[0].missing(corpus).is_empty());
        // What a function gives may be spelled otherwise than the cell, too.
        let is_by_value = || {
            kind.is_none_or(|it| !it.is_text())
                && cells
                    .iter()
                    .flatten()
                    .all(|it| it.trim().is_empty() || is_number_or_moment(it.trim()))
        };
        complete
            .unwrap_or_else(|| spelled(if is_by_value() { Spelling::ALL[1] } else { spellings[0] }))
    }

    pub fn spelled(&self, row: usize) -> Option<&str> {
        self.spellings.get(row)?.as_deref()
    }

    /// The same, with no cell given.
    pub fn masked(&self) -> Self {
        let readings = vec![Reading::new(Vec::new(), Spelling::Exact, None, None)];
        Self { cells: vec![ANY; self.cells.len()], readings, spellings: Vec::new(), ..self.clone() }
    }

    /// Whether some cell is no value or name of any document.
    pub fn is_derived(&self, corpus: &Corpus) -> bool {
        !self.is_reference && !self.readings[0].missing(corpus).is_empty()
    }

    /// Whether its cells could be counts or positions.
    pub fn is_counting(&self) -> bool {
        !self.is_reference
            && self.readings[0].texts.len() > 1
            && self.readings[0].texts[1..].iter().all(|text| text.parse::<u16>().is_ok())
    }
}
