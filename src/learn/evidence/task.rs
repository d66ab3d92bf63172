//! One table to learn from the examples of one source: its cells, and the nodes that witness them.

use std::cell::Cell;

use super::column::{ANY, Column, Columns, FOREIGN, Reading};
use super::corpus::{Corpus, EMPTY, Text};
use super::lesson::ExampleTable;
use super::maps::{HashMap, HashSet};

use super::names::{share, words};
use super::spelling::Spelling;
use crate::lang::Item;
use crate::tree::{Identity, JsonStyle, Kind, Marks, Node, Notation, Tree, member_json, node_json};

bitflags::bitflags! {
    /// How a node bears on the cells.
    #[derive(Clone, Copy, Default, PartialEq)]
    pub(crate) struct Bearing: u8 {
        const VALUE = 1;
        const NAME = 2;
        /// Its value holds a cell or is part of one, or it is named like an empty column.
        const HINT = 4;
        /// It or a node below it has `VALUE` or `NAME`.
        const WITNESS_BELOW = 8;
        const HINT_BELOW = 16;
    }
}

pub(crate) struct Task<'a, 't> {
    pub corpus: &'a Corpus<'t>,
    pub source: usize,
    /// Those whose rows are shown.
    pub documents: Vec<&'t Tree>,
    /// By row.
    pub row_documents: Vec<u32>,
    pub columns: Vec<Column>,
    table: &'a ExampleTable,
    /// The cells that no node holds as they are, in lower case.
    derived: Vec<String>,
    has_markup: bool,
    /// By spelling: the columns that have a cell, by its key.
    holding: Vec<(Spelling, HashMap<Text, Columns>)>,
    /// The words of each column's name, as one.
    names: HashSet<String>,
    /// By document and node.
    bearings: Vec<Vec<(Bearing, Columns)>>,
    /// The amount of work at which the search gives up.
    pub deadline: Cell<u64>,
}

impl<'a, 't> Task<'a, 't> {
    pub fn new(corpus: &'a Corpus<'t>, table: &'a ExampleTable, columns: Vec<Column>) -> Self {
        let lesson = corpus.lesson;
        let documents =
            table.shown.iter().map(|shown| &lesson.documents[shown.document].tree).collect();
        let row_documents = table.rows().map(|(shown, _)| shown.document as u32).collect();
        let source = table.shown.first().map_or(0, |shown| lesson.documents[shown.document].source);
        let mut holding: Vec<(Spelling, HashMap<Text, Columns>)> = Vec::new();
        for (index, reading) in columns
            .iter()
            .enumerate()
            .flat_map(|(index, it)| it.readings.iter().map(move |it| (index, it)))
        {
            let at = holding.iter().position(|it| it.0 == reading.spelling).unwrap_or_else(|| {
                holding.push((reading.spelling, HashMap::new()));
                holding.len() - 1
            });
            for (&key, _) in
                reading.interned(corpus).iter().filter(|(_, cell)| ![0, FOREIGN].contains(cell))
            {
                *holding[at].1.entry(key).or_default() |= 1 << (index % 64);
            }
        }
        let names = columns.iter().map(|column| column.words.concat()).collect();
        let unfound = |reading: &&Reading| !reading.missing(corpus).is_empty();
        let derived = columns
            .iter()
            .filter_map(|column| column.readings.first().filter(unfound))
            .flat_map(|reading| reading.texts[1..].iter().take(40));
        let derived: Vec<String> = derived.map(|text| text.to_lowercase()).collect();
        let is_json = |cell: &String| cell.starts_with(['{', '[']) && cell.ends_with(['}', ']']);
        let has_json = columns
            .iter()
            .flat_map(|column| &column.readings)
            .flat_map(|reading| &reading.texts)
            .any(is_json);
        let has_markup =
            has_json || derived.iter().any(|cell| cell.contains('<') && cell.contains('>'));
        let mut task = Self {
            corpus,
            source,
            documents,
            row_documents,
            columns,
            derived,
            has_markup,
            table,
            holding,
            names,
            bearings: Vec::new(),
            deadline: Cell::new(0),
        };
        task.bearings =
            lesson.documents.iter().map(|document| task.weigh(&document.tree)).collect();
        task.renew_budget();
        task
    }

    /// The same task without the cells of the columns that no node holds, if there are some and others.
    pub fn without_derived(&self) -> Option<Self> {
        let (derived, found): (Vec<_>, Vec<_>) =
            self.columns.iter().partition(|it| it.is_derived(self.corpus));
        let masked = |column: &Column| {
            if column.is_derived(self.corpus) { column.masked() } else { column.clone() }
        };
        (!derived.is_empty() && found.iter().any(|it| it.readings[0].texts.len() > 1))
            .then(|| Self::new(self.corpus, self.table, self.columns.iter().map(masked).collect()))
    }

    /// Whether no two rows have the same cells.
    pub fn tells_rows_apart(&self) -> bool {
        let row = |(row, document): (usize, &u32)| {
            (*document, Vec::from_iter(self.columns.iter().map(|it| it.cells[row])))
        };
        self.row_documents.iter().enumerate().map(row).collect::<HashSet<_>>().len()
            == self.row_documents.len()
    }

    /// Whether only some rows of a document are shown.
    pub fn is_partial(&self, document: u32) -> bool {
        self.table.shown.iter().any(|shown| shown.is_partial && shown.document == document as usize)
    }

    pub fn has_partial(&self) -> bool {
        self.table.shown.iter().any(|shown| shown.is_partial)
    }

    /// The keys of the schema, as columns of the task, whose cells are all given.
    pub fn unique_keys(&self) -> Vec<Vec<usize>> {
        let Some(declared) = self.corpus.lesson.schema.table(&self.table.name) else {
            return Vec::new();
        };
        let own = |&column: &usize| {
            let parts = (0..self.columns.len())
                .filter(|&it| declared.column(&self.columns[it].name) == Some(column));
            Some(Vec::from_iter(parts)).filter(|parts| {
                !parts.is_empty() && parts.iter().all(|&it| !self.columns[it].cells.contains(&ANY))
            })
        };
        declared
            .unique_keys()
            .iter()
            .filter_map(|key| Some(key.iter().map(own).collect::<Option<Vec<_>>>()?.concat()))
            .collect()
    }

    /// Whether the table's name has this one in it.
    pub fn is_named_after(&self, name: &str) -> bool {
        share(&words(name), &words(&self.table.name)) >= 80
    }

    pub fn notation(&self) -> Notation {
        self.documents.first().map(|tree| tree.notation()).unwrap_or_default()
    }

    pub fn size(&self) -> u64 {
        self.documents.iter().map(|tree| tree.node_count() as u64).sum()
    }

    /// Steps of work for one table: a second or two, and more for a long or a wide one.
    fn budget(&self) -> u64 {
        16_000_000
            + 2000 * self.size()
            + 100 * (self.columns.len().pow(2) * self.row_documents.len().min(50)) as u64
    }

    pub fn renew_budget(&self) {
        self.deadline.set(self.corpus.work() + self.budget());
    }

    /// For a try that has another before or after it.
    pub fn limit_budget(&self) {
        self.deadline.set(self.corpus.work() + self.budget() / 2);
    }

    pub fn is_out_of_budget(&self) -> bool {
        self.corpus.work() > self.deadline.get()
    }

    pub fn is_cell(&self, text: Text) -> bool {
        self.columns_with(text) != 0
    }

    /// Whether a cell that no node holds could be cut from this text, or built with it.
    pub fn is_hint(&self, text: &str) -> bool {
        let text = if self.derived.is_empty() { String::new() } else { text.to_lowercase() };
        !text.is_empty()
            && self.derived.iter().any(|cell| holds_part(&text, cell) || holds_part(cell, &text))
    }

    /// Whether some cell looks like JSON or XML text.
    pub fn has_markup(&self) -> bool {
        self.has_markup
    }

    /// Whether some column is all 0 and 1, and so may count a field that is there or not.
    pub fn has_flag(&self) -> bool {
        let is_flag = |column: &Column| {
            column.readings[0].texts.len() == 3
                && column.readings[0].texts[1..].iter().all(|text| text == "0" || text == "1")
        };
        self.columns.iter().any(|column| !column.is_reference && is_flag(column))
    }

    pub fn has_holes(&self) -> bool {
        self.columns.iter().any(|column| column.cells.contains(&0))
    }

    pub fn has_derived_cells(&self) -> bool {
        !self.derived.is_empty()
    }

    pub fn is_column_name(&self, text: &str) -> bool {
        let letters: String =
            text.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect();
        !letters.is_empty() && self.names.contains(&letters)
    }

    fn columns_with(&self, text: Text) -> Columns {
        let holders = self.holding.iter().filter(|_| text != EMPTY);
        holders
            .filter_map(|(spelling, cells)| cells.get(&self.corpus.key(text, *spelling)))
            .fold(0, |all, it| all | it)
    }

    fn weigh(&self, tree: &Tree) -> Vec<(Bearing, Columns)> {
        let mut evidence = vec![(Bearing::empty(), 0); tree.node_count()];
        let has_markup = self.has_markup();
        for node in (1..tree.node_count() as u32).rev().map(|id| tree.node(id)) {
            let rendered = |style| {
                [node_json(node, style), member_json(node, style)]
                    .into_iter()
                    .flatten()
                    .any(|json| self.is_cell(self.corpus.intern(&json)))
            };
            let is_rendered = has_markup
                && node.kind() != Kind::Element
                && !node.has(Marks::LATER_ITEM)
                && [JsonStyle::Compact, JsonStyle::Spaced].into_iter().any(rendered);
            let is_text = node.is_leaf() && (has_markup || node.kind() != Kind::Markup)
                || node.kind() == Kind::Element
                    && node.child_of_kind(Kind::OwnText).is_some_and(|own| own.value() != Some(""));
            let (mut own, below) = evidence[node.id() as usize];
            let columns = below
                | self.columns_with(self.corpus.value(node.into()))
                | self.columns_with(self.corpus.name(node.into()));
            own.set(Bearing::VALUE, is_rendered || self.is_cell(self.corpus.value(node.into())));
            own.set(Bearing::NAME, self.is_cell(self.corpus.name(node.into())));
            let is_hinted = |text: Option<&str>| text.is_some_and(|text| self.is_hint(text));
            own.set(
                Bearing::HINT,
                is_text && is_hinted(node.value())
                    || is_hinted(node.local_name())
                    || node.local_name().is_some_and(|name| self.is_column_name(name)),
            );
            own.set(
                Bearing::WITNESS_BELOW,
                own.intersects(Bearing::VALUE | Bearing::NAME | Bearing::WITNESS_BELOW),
            );
            own.set(Bearing::HINT_BELOW, own.intersects(Bearing::HINT | Bearing::HINT_BELOW));
            evidence[node.id() as usize] = (own, columns);
            if let Some(parent) = node.parent() {
                evidence[parent.id() as usize].0 |=
                    own & (Bearing::WITNESS_BELOW | Bearing::HINT_BELOW);
                evidence[parent.id() as usize].1 |= columns;
            }
        }
        evidence
    }

    pub fn shows(&self, node: Node, wanted: Bearing) -> bool {
        self.bearings[node.tree().document() as usize][node.id() as usize].0.intersects(wanted)
    }

    /// The nodes that have cells of one row in them or just below, with the columns of those cells.
    pub fn holders(&self, row: usize) -> HashMap<Identity, Columns> {
        let mut holders = HashMap::new();
        let tree = &self.corpus.lesson.documents[self.row_documents[row] as usize].tree;
        for node in tree.nodes().filter(|&node| self.shows(node, Bearing::VALUE)) {
            let text = self.corpus.value(node.into());
            let has_it = |(_, column): &(usize, &Column)| {
                ![0, ANY].contains(&column.cells[row])
                    && column.readings[0].cell(text, self.corpus) == column.cells[row]
            };
            let columns = self
                .columns
                .iter()
                .enumerate()
                .filter(has_it)
                .fold(0, |columns, (index, _)| columns | 1 << (index % 64));
            for holder in std::iter::once(node).chain(node.parent()).filter(|_| columns != 0) {
                *holders.entry(holder.identity()).or_default() |= columns;
            }
        }
        holders
    }

    /// The columns that have a cell in or below it.
    pub fn witnessed(&self, item: Item) -> Columns {
        match item.whole() {
            Some(node) => self.bearings[node.tree().document() as usize][node.id() as usize].1,
            None => self.columns_with(self.corpus.value(item)),
        }
    }

    /// Whether anything in or below it bears on a cell.
    pub fn is_relevant(&self, item: Item) -> bool {
        self.shows(item.node, Bearing::WITNESS_BELOW | Bearing::HINT_BELOW)
    }
}

/// A short part counts only where it stands apart: `1` is in too many texts by chance.
fn holds_part(text: &str, part: &str) -> bool {
    let stands_apart = |(at, _): (usize, &str)| {
        let continues = |outer: Option<char>, inner: Option<char>| {
            outer.zip(inner).is_some_and(|(outer, inner)| {
                outer.is_alphanumeric() && outer.is_numeric() == inner.is_numeric()
            })
        };
        !continues(text[..at].chars().next_back(), part.chars().next())
            && !continues(text[at + part.len()..].chars().next(), part.chars().next_back())
    };
    text.len() >= part.len()
        && if part.len() >= 4 {
            text.contains(part)
        } else {
            text.starts_with(part) && text.len() <= 24 || text.match_indices(part).any(stands_apart)
        }
}
