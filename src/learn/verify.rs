//! Checks with the reference evaluator that a program gives the rows of the examples.

use std::collections::HashMap;

use super::spelling::{Spelling, readings};
use super::{ExampleTable, Lesson, Shown};
use crate::error::{Error, ErrorKind, Result, quoted};
use crate::lang::eval::{Repeats, Row, evaluate};
use crate::lang::{Cell, Program, Table};
use crate::schema::{Fill, Schema, find_name};

fn stale(message: String) -> Error {
    Error::new(ErrorKind::Program, message)
}

/// A table of the program beside its examples.
struct Pairing<'a> {
    table: &'a Table,
    example: Option<&'a ExampleTable>,
    /// For each column of the example: its place in a row of the program, and a cell that fills it.
    columns: Vec<(usize, &'a Cell)>,
    rows: Vec<(u32, Row)>,
}

pub(crate) fn verify(program: &Program, lesson: &Lesson) -> Result<()> {
    let declared = |sources: &[crate::lang::Source]| {
        sources
            .iter()
            .map(|source| (source.name.clone(), source.format, source.nulls.clone()))
            .collect::<Vec<_>>()
    };
    if declared(&program.sources) != declared(&lesson.sources) {
        return Err(stale(
            "the program was learned for other sources than the migration has now".to_owned(),
        ));
    }
    if let Some(missing) = lesson.tables.iter().find(|example| {
        find_name(program.tables.iter().map(|table| &table.name), &example.name).is_none()
    }) {
        return Err(stale(format!(
            "the program no longer reproduces the examples: it has no table `{}`",
            missing.name
        )));
    }
    let evaluated = evaluate(&program.tables, &lesson.trees(), Repeats::WithinDocument)
        .map_err(|cause| stale(format!("the program fails on the examples: {cause}")))?;
    let pairings: Vec<Pairing> = program
        .tables
        .iter()
        .zip(evaluated)
        .map(|(table, rows)| Pairing::new(table, rows, lesson))
        .collect::<Result<_>>()?;
    for pairing in &pairings {
        pairing
            .example
            .iter()
            .flat_map(|example| &example.shown)
            .try_for_each(|shown| pairing.compare(shown, &pairings))?;
    }
    match !lesson.schema.tables.is_empty()
        && without_generated(&program.schema) != without_generated(&lesson.schema)
    {
        true => Err(stale("the schema has changed since the program was learned".to_owned())),
        false => Ok(()),
    }
}

/// The learner may find a key to be generated that the schema does not declare so.
fn without_generated(schema: &Schema) -> String {
    let mut schema = schema.clone();
    for column in schema.tables.iter_mut().flat_map(|table| &mut table.columns) {
        column.fill.take_if(|fill| *fill == Fill::GeneratedKey);
    }
    schema.to_string()
}

fn parent_of(cell: &Cell) -> Option<usize> {
    if let Cell::KeyOfNode { table, .. } | Cell::KeyOfValues { table, .. } = cell {
        Some(*table)
    } else {
        None
    }
}

impl<'a> Pairing<'a> {
    fn new(table: &'a Table, rows: Vec<(u32, Row)>, lesson: &'a Lesson) -> Result<Self> {
        let example = find_name(lesson.tables.iter().map(|example| &example.name), &table.name)
            .map(|index| &lesson.tables[index]);
        let visible: Vec<_> = table.visible_columns().collect();
        let column = |name: &String| {
            let missing = || {
                stale(format!(
                    "the program no longer reproduces the examples: `{}` has no column `{name}`",
                    table.name
                ))
            };
            let field = find_name(visible.iter().map(|(_, column)| &column.name), name)
                .ok_or_else(missing)?;
            let cells = table.branches.iter().map(|branch| &branch.cells[visible[field].0]);
            cells
                .max_by_key(|cell| !matches!(cell, Cell::Value(_)))
                .map(|cell| (field, cell))
                .ok_or_else(missing)
        };
        Ok(Self {
            table,
            example,
            columns: example
                .iter()
                .flat_map(|example| &example.columns)
                .map(column)
                .collect::<Result<_>>()?,
            rows,
        })
    }

    /// The plain values of a row. `text` is given a column of the example, and its field.
    fn values(&self, text: impl Fn(usize, usize) -> String) -> Vec<String> {
        let plain =
            self.columns.iter().enumerate().filter(|(_, (_, cell))| matches!(cell, Cell::Value(_)));
        plain.map(|(column, &(field, _))| text(column, field)).collect()
    }

    /// Labels and keys differ, so a reference counts as the values of the row that it refers to.
    fn with_references(
        &self,
        mut values: Vec<String>,
        all: &[Self],
        referred: impl Fn(usize, usize, &Self) -> Option<Vec<String>>,
    ) -> Vec<String> {
        for (column, &(field, cell)) in self.columns.iter().enumerate() {
            if let Some(parent) = parent_of(cell).map(|parent| &all[parent]) {
                values.extend(
                    referred(column, field, parent)
                        .unwrap_or_else(|| parent.values(|_, _| String::new())),
                );
            }
        }
        values
    }

    fn made(&self, row: &Row, all: &[Self]) -> Vec<String> {
        let values = |pairing: &Self, row: &Row| {
            pairing.values(|_, field| row[field].clone().unwrap_or_default())
        };
        self.with_references(values(self, row), all, |_, field, parent| {
            Some(values(
                parent,
                &parent.rows.get(row[field].as_ref()?.parse::<usize>().ok()? - 1)?.1,
            ))
        })
    }

    fn wanted(&self, cells: &[String], document: usize, all: &[Self]) -> Vec<String> {
        self.with_references(
            self.values(|column, _| cells[column].clone()),
            all,
            |column, _, parent| {
                let (example, label) = (
                    parent.example?,
                    Some(cells[column].trim()).filter(|label| !label.is_empty())?,
                );
                let row = example.labelled(
                    parent.columns.iter().position(|(_, cell)| **cell == Cell::Key)?,
                    label,
                    document,
                )?;
                let (_, row) = example.rows().nth(row)?;
                Some(parent.values(|column, _| row.cells[column].clone()))
            },
        )
    }

    fn compare(&self, shown: &Shown, all: &[Self]) -> Result<()> {
        let mut made: Vec<Vec<String>> = self
            .rows
            .iter()
            .filter(|(document, _)| *document as usize == shown.document)
            .map(|(_, row)| self.made(row, all))
            .collect();
        let mut wanted: Vec<(u64, Vec<String>)> = shown
            .rows
            .iter()
            .map(|row| (row.line, self.wanted(&row.cells, shown.document, all)))
            .collect();
        let trimmed = |row: &[String]| {
            row.iter().map(|text| text.trim_ascii().to_owned()).collect::<Vec<_>>()
        };
        let mut unmatched: HashMap<Vec<String>, usize> = HashMap::new();
        made.iter().for_each(|row| *unmatched.entry(trimmed(row)).or_default() += 1);
        let mut take = |row: &[String]| {
            unmatched
                .get_mut(&trimmed(row))
                .filter(|count| **count > 0)
                .map(|count| *count -= 1)
                .is_some()
        };
        wanted.retain(|(_, row)| !take(row));
        made.retain(|row| take(row));
        let is_respelling = |(cell, text): (&String, &String)| {
            Spelling::ALL.iter().any(|&spelling| {
                readings(cell, spelling).iter().any(|key| *key == spelling.key(text))
            })
        };
        wanted.retain(|(_, cells)| {
            made.iter()
                .position(|row| cells.iter().zip(row).all(is_respelling))
                .map(|at| made.remove(at))
                .is_none()
        });
        if wanted.is_empty() && made.is_empty() {
            return Ok(());
        }
        let error = stale(format!(
            "the program no longer reproduces the examples of `{}`",
            self.table.name
        ));
        let error = wanted.iter().take(3).fold(error, |error, (line, row)| {
            error.note(format!("it misses {}:{line}: {}", shown.file, listed(row)))
        });
        Err(made
            .iter()
            .take(3)
            .fold(error, |error, row| error.note(format!("it adds {}", listed(row)))))
    }
}

/// A row for a message.
pub(super) fn listed(cells: &[impl AsRef<str>]) -> String {
    const MOST: usize = 8;
    let shown: Vec<String> = cells.iter().take(MOST).map(|cell| quoted(cell.as_ref())).collect();
    format!("({}{})", shown.join(", "), if cells.len() > MOST { ", …" } else { "" })
}
