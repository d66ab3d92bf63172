//! Where the example tables and the schema disagree, and the edits of the schema that settle it.

use std::path::Path;

use indexmap::IndexSet;

use super::schema_edit::{Change, SchemaEdit, edited};
use super::sheet::Sheet;
use crate::draft::write_whole;
use crate::error::{Error, ErrorKind, Result, nearest};
use crate::read::Notices;
use crate::schema::{ColumnSchema, Inference, Notation, Schema, TableSchema, find_name};

/// The file of the schema.
pub(super) struct Definitions<'a> {
    pub file: &'a Path,
    pub sql: &'a str,
    pub schema: &'a Schema,
}

/// An example table, with the index of its table in the schema.
pub(super) struct Sighting<'a> {
    pub table: usize,
    pub file: &'a Path,
    /// None if the file is not there.
    pub sheet: Option<&'a Sheet>,
}

fn cells<'s>(sheet: &'s Sheet, column: usize) -> impl Iterator<Item = &'s str> + use<'s> {
    sheet.rows.iter().map(move |(_, row)| row[column].trim()).filter(|cell| !cell.is_empty())
}

/// The columns of the table that the sheet does not have.
fn unshown<'t>(table: &'t TableSchema, sheet: &Sheet) -> Vec<&'t ColumnSchema> {
    let is_shown =
        |column: &ColumnSchema| find_name(sheet.header.iter(), &column.name.text).is_some();
    table.columns.iter().filter(|column| !is_shown(column)).collect()
}

/// Which of the `unshown` columns this column of the sheet most likely was: one that takes its
/// cells and has a like name, or else stands at its place.
fn former(
    table: &TableSchema,
    unshown: &[&ColumnSchema],
    sheet: &Sheet,
    column: usize,
) -> Option<usize> {
    let is_numeric = cells(sheet, column).all(|cell| Inference::of(cell) != Inference::Text);
    let mut fitting = unshown.to_vec();
    fitting.retain(|it| {
        cells(sheet, column).all(|cell| it.kind.apply(cell, Notation::default()).is_ok())
    });
    let names = || fitting.iter().map(|it| it.name.text.as_str());
    let before = sheet.header[..column].iter().rev().find_map(|name| table.column(name));
    let placed = fitting.iter().min_by_key(|it| {
        (
            table.column(&it.name.text) < before,
            is_numeric && it.kind.is_text(),
            it.is_generated_key() && column > 0,
        )
    });
    let name = nearest(&sheet.header[column], names()).or(placed.map(|it| it.name.text.as_str()))?;
    unshown.iter().position(|it| it.name.text == name)
}

fn edit(table: &TableSchema, change: Change) -> SchemaEdit {
    SchemaEdit { table: table.name.text.clone(), change }
}

impl Definitions<'_> {
    /// The foreign keys to the table at `parent`: the index of each one's table, its column's name,
    /// and the column that it refers to.
    fn references(&self, parent: usize) -> impl Iterator<Item = (usize, String, usize)> {
        self.schema.tables.iter().enumerate().flat_map(move |(index, child)| {
            child.foreign_keys().filter(move |key| key.parent == parent).map(move |key| {
                (index, child.columns[key.columns[0]].name.text.clone(), key.parent_columns[0])
            })
        })
    }

    fn without_table(&self, index: usize, all: &[Sighting]) -> Vec<SchemaEdit> {
        let is_shown = |(child, column, _): &(usize, String, usize)| {
            let mut sheets = all.iter().filter(|it| it.table == *child).filter_map(|it| it.sheet);
            sheets.any(|sheet| find_name(sheet.header.iter(), column).is_some())
        };
        let tables = &self.schema.tables;
        let shown = self.references(index).filter(is_shown);
        let shown =
            shown.map(|(child, column, _)| edit(&tables[child], Change::DeleteShown { column }));
        [edit(&tables[index], Change::DeleteTable)].into_iter().chain(shown).collect()
    }

    /// The edits that give a table the columns of its sheet.
    fn edits_for(&self, index: usize, sheet: &Sheet, all: &[Sighting]) -> Vec<SchemaEdit> {
        let (tables, table) = (&self.schema.tables, &self.schema.tables[index]);
        let (mut gone, mut edits) = (unshown(table, sheet), Vec::new());
        let added = sheet.header.iter().enumerate().filter(|(_, it)| table.column(it).is_none());
        for (at, name) in added {
            let is_it = |column: &&ColumnSchema| column.name.text == *name;
            let left = all.iter().filter_map(|it| Some(unshown(&tables[it.table], it.sheet?)));
            let moved = left.flatten().find(is_it);
            if let Some(old) = former(table, &gone, sheet, at).filter(|_| moved.is_none()) {
                let (old, new) = (&gone.remove(old).name.text, name);
                edits.push(edit(table, Change::Rename { column: old.clone(), new: new.clone() }));
                let following = self.references(index).filter(|it| table.column(old) == Some(it.2));
                edits.extend(following.map(|(child, column, _)| {
                    edit(
                        &tables[child],
                        Change::Refer { column, old: old.clone(), new: new.clone() },
                    )
                }));
                continue;
            }
            let copied = || tables.iter().flat_map(|table| &table.columns).find(is_it);
            let kind = moved.or_else(copied).map_or("TEXT".to_owned(), |it| it.kind.to_string());
            edits.push(edit(table, Change::Add { column: name.clone(), kind }));
        }
        let is_key = |name| table.column(name).is_some_and(|it| table.primary_key().contains(&it));
        let unfilled = gone.iter().filter(|it| it.fill.is_none() && !is_key(&it.name.text));
        edits.extend(
            unfilled.map(|it| edit(table, Change::Delete { column: it.name.text.clone() })),
        );
        edits
    }

    fn edits(&self, all: &[Sighting]) -> Vec<SchemaEdit> {
        let each = all.iter().flat_map(|it| match it.sheet {
            Some(sheet) => self.edits_for(it.table, sheet, all),
            None if all.iter().any(|other| other.table == it.table && other.sheet.is_some()) => {
                Vec::new()
            }
            None => self.without_table(it.table, all),
        });
        let edits: IndexSet<SchemaEdit> = each.collect();
        let has =
            |table: &String, change| edits.contains(&SchemaEdit { table: table.clone(), change });
        let is_moot = |SchemaEdit { table, change }: &SchemaEdit| {
            matches!(change, Change::Refer { column, .. }
                if has(table, Change::DeleteTable) || has(table, Change::Delete { column: column.clone() }))
        };
        edits.iter().filter(|edit| !is_moot(edit)).cloned().collect()
    }

    /// The edit with its place.
    fn said(&self, edit: &SchemaEdit) -> String {
        let lines: Vec<String> = self.sql.lines().map(str::to_owned).collect();
        let line = edit.line(&lines).map(|index| format!(":{}", index + 1)).unwrap_or_default();
        format!("{}{line}: {edit}", self.file.display())
    }

    /// Fails with all the edits if a sheet is gone or has a column that the schema lacks. Columns
    /// that only the schema has are allowed, and get a notice.
    pub fn compare(&self, all: &[Sighting], notices: &Notices) -> Result<()> {
        let fault = all.iter().find_map(|Sighting { table, file, sheet }| {
            let (table, name) =
                (&self.schema.tables[*table], &self.schema.tables[*table].name.text);
            let mistake = |message| Error::new(ErrorKind::Config, message).in_file(file.display());
            let Some(sheet) = sheet else {
                return Some(mistake(format!("the example of `{name}` is not there")));
            };
            let unknown = sheet.header.iter().find(|it| table.column(it).is_none())?;
            let message = format!("the table `{name}` has no column `{unknown}` in the schema");
            Some(mistake(message).at_line(sheet.header_line))
        });
        let edits = self.edits(all);
        let said = edits.iter().map(|edit| self.said(edit));
        let Some(fault) = fault else {
            said.for_each(|it| {
                notices.add(format!(
                    "{it}, or it stays NULL unless a field has its name: no example shows it"
                ))
            });
            return Ok(());
        };
        let help = match edited(self.sql, self.schema, &edits).filter(|_| !edits.is_empty()) {
            Some(_) => "make these changes, or let `sawmill learn --update-schema` make them",
            None => "make these changes, or undo those in the examples",
        };
        Err(said.fold(fault, Error::note).help(help))
    }

    /// Makes the edits in the file, if there are any and all can be made.
    pub fn update(&self, all: &[Sighting], notices: &Notices) -> Result<bool> {
        let edits = self.edits(all);
        let Some(sql) = edited(self.sql, self.schema, &edits).filter(|_| !edits.is_empty()) else {
            return Ok(false);
        };
        write_whole(self.file, sql.as_bytes())?;
        edits
            .iter()
            .for_each(|edit| notices.add(format!("done in {}: {edit}", self.file.display())));
        Ok(true)
    }
}
