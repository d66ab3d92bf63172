//! The tables and their references, as Mermaid text or as SVG.

use super::html::escaped;
use crate::schema::{Schema, TableSchema};

/// `PK`, `FK`, both or neither.
fn key_marks(table: &TableSchema, column: usize) -> String {
    let is_foreign = table.foreign_keys().any(|key| key.columns.contains(&column));
    let marks = [("PK", table.primary_key().contains(&column)), ("FK", is_foreign)];
    marks.iter().filter(|mark| mark.1).map(|mark| mark.0).collect::<Vec<_>>().join(", ")
}

/// Mermaid has no way to quote the name of an attribute.
fn word(name: &str) -> String {
    let word = name.replace(|letter: char| !letter.is_alphanumeric(), "_");
    let is_mark = ["pk", "fk", "uk"].contains(&word.to_lowercase().as_str());
    let word = word.trim_end_matches('_');
    if word.starts_with(char::is_alphabetic) && !is_mark { word.into() } else { format!("_{word}") }
}

pub(crate) fn mermaid(schema: &Schema) -> String {
    let entity = |table: &TableSchema| {
        let is_syntax = |letter: char| letter.is_control() || "\"%\\<>&#".contains(letter);
        format!("\"{}\"", table.full_name().replace(is_syntax, "_"))
    };
    let mut text = "erDiagram\n".to_owned();
    for table in &schema.tables {
        text += &format!("  {} {{\n", entity(table));
        for (index, column) in table.columns.iter().enumerate() {
            let (kind, name) = (word(&column.kind.to_string()), word(&column.name.text));
            text += format!("    {kind} {name} {}", key_marks(table, index)).trim_end();
            text += "\n";
        }
        text += "  }\n";
        for key in table.foreign_keys() {
            let is_required = key.columns.iter().all(|&column| table.refuses_null(column));
            let one = if is_required { "||" } else { "|o" };
            let many = if table.unique_keys().contains(&key.columns) { "o|" } else { "o{" };
            let names = key.columns.iter().map(|&column| word(&table.columns[column].name.text));
            let (parent, label) =
                (entity(&schema.tables[key.parent]), Vec::from_iter(names).join(", "));
            text += &format!("  {parent} {one}--{many} {} : \"{label}\"\n", entity(table));
        }
    }
    text
}

const LINE: usize = 18;
const LETTER: usize = 8;
const GAP: usize = 56;

#[derive(Clone, Copy, Default)]
struct Frame {
    x: usize,
    y: usize,
    width: usize,
}

impl Frame {
    /// The height of the middle of a column's line.
    fn level(self, column: usize) -> usize {
        self.y + LINE * (column + 1) + LINE / 2 + 4
    }
}

/// For each table, how many references lead from it to one that has none. Cycles are cut.
fn depths(schema: &Schema) -> Vec<usize> {
    let mut depths: Vec<Option<usize>> = vec![None; schema.tables.len()];
    let parents = |table: usize| schema.tables[table].foreign_keys().map(|key| key.parent);
    while let Some(next) = (0..depths.len())
        .filter(|&table| depths[table].is_none())
        .min_by_key(|&table| parents(table).any(|it| it != table && depths[it].is_none()))
    {
        depths[next] =
            Some(parents(next).filter_map(|it| Some(depths[it]? + 1)).max().unwrap_or(0));
    }
    depths.into_iter().flatten().collect()
}

/// Each table stands to the right of those that it refers to.
pub(super) fn svg(schema: &Schema) -> String {
    let (depths, mut frames) = (depths(schema), vec![Frame::default(); schema.tables.len()]);
    let (mut x, mut height) = (1, 0);
    for depth in 0..=depths.iter().copied().max().unwrap_or(0) {
        let tables = || schema.tables.iter().enumerate().filter(|(at, _)| depths[*at] == depth);
        let letters = tables().flat_map(|(_, table)| {
            let columns = table.columns.iter();
            let columns =
                columns.map(|it| it.name.text.chars().count() + it.kind.to_string().len() + 8);
            columns.chain([table.full_name().chars().count()])
        });
        let (width, mut y) = (LETTER * (letters.max().unwrap_or(0) + 2), 1);
        for (at, table) in tables() {
            frames[at] = Frame { x, y, width };
            y += LINE * (table.columns.len() + 2);
        }
        (x, height) = (x + width + GAP, height.max(y));
    }
    let (mut lines, mut boxes) = (String::new(), String::new());
    for (table, &frame) in schema.tables.iter().zip(&frames) {
        let (Frame { x, y, width }, tall) = (frame, LINE * (table.columns.len() + 1) + 8);
        boxes += &format!(r#"<rect x="{x}" y="{y}" width="{width}" height="{tall}" rx="5"/>"#);
        let mut label = |class: &str, x: usize, y: usize, text: &str| {
            boxes += &format!(r#"<text class="{class}" x="{x}" y="{y}">{}</text>"#, escaped(text));
        };
        label("name", x + LETTER, y + LINE - 2, &table.full_name());
        for (index, column) in table.columns.iter().enumerate() {
            let (y, kind) =
                (frame.level(index) + 4, format!("{} {}", key_marks(table, index), column.kind));
            label("column", x + LETTER, y, &column.name.text);
            label("type", x + width - LETTER, y, &kind);
        }
        for key in table.foreign_keys() {
            let parent = frames[key.parent];
            let (from, to) = (frame.level(key.columns[0]), parent.level(key.parent_columns[0]));
            let (end, bend) = (parent.x + parent.width, GAP / 2);
            // A reference to the table itself is a loop at its right.
            let is_loop = (parent.x, parent.y) == (x, y);
            let (x, near) = if is_loop { (end, end + bend) } else { (x, x.saturating_sub(bend)) };
            let far = end + bend;
            lines += &format!(r#"<path d="M{x} {from}C{near} {from} {far} {to} {end} {to}"/>"#);
        }
    }
    format!(
        r#"<svg width="{x}" height="{height}" role="img" aria-label="The tables">{lines}{boxes}</svg>"#
    )
}
