//! The first rows of each table, how full its columns are, and the values that do not fit them.

use std::fmt;

use indexmap::IndexSet;

use super::layout::{grid, percent, rows_counted};
use super::typing::Typing;
use crate::error::{Printable, quoted, shortened};
use crate::explain::origin;
use crate::lang::{Printer, Program};
use crate::rows::{Field, Fit, Rows};
use crate::schema::Notation;

pub(super) struct Profile(Vec<TableProfile>);

struct TableProfile {
    name: String,
    notation: Notation,
    rows: u64,
    first_rows: Vec<Vec<String>>,
    columns: Vec<ColumnProfile>,
}

struct ColumnProfile {
    name: String,
    origin: String,
    fit: Fit,
    filled: u64,
    misfits: u64,
    first_misfit: Option<String>,
}

pub(super) fn text_of(field: Field) -> Option<String> {
    match field {
        Field::Null => None,
        Field::Integer(number) => Some(number.to_string()),
        Field::Float(number) => Some(number.to_string()),
        Field::Boolean(truth) => Some(truth.to_string()),
        Field::Text(text) => Some(text.to_owned()),
    }
}

impl Profile {
    pub fn new(program: &Program, typings: &[Typing]) -> Self {
        let printer = Printer::new(program);
        let tables = program.tables.iter().zip(typings).map(|(table, typing)| {
            let columns = table.visible_columns().zip(&typing.fits).map(|((at, column), fit)| {
                let origins = table.branches.iter().map(|it| origin(&printer, it, &it.cells[at]));
                ColumnProfile {
                    name: column.name.clone(),
                    origin: Vec::from_iter(origins.collect::<IndexSet<_>>()).join(" or "),
                    fit: fit.clone(),
                    filled: 0,
                    misfits: 0,
                    first_misfit: None,
                }
            });
            TableProfile {
                name: table.name.clone(),
                notation: typing.notation,
                rows: 0,
                first_rows: Vec::new(),
                columns: columns.collect(),
            }
        });
        Self(tables.collect())
    }

    pub fn add(&mut self, table: usize, rows: &Rows) {
        const FIRST_ROWS: usize = 3;
        let (table, mut scratch) = (&mut self.0[table], Rows::new(1));
        for row in 0..rows.len() {
            let texts: Vec<Option<String>> = rows.row(row).map(text_of).collect();
            for (column, text) in table.columns.iter_mut().zip(&texts) {
                column.filled += u64::from(text.as_ref().is_some_and(|text| !text.is_empty()));
                if let Err((why, _)) =
                    column.fit.push(text.as_deref(), table.notation, &mut scratch)
                {
                    column.misfits += 1;
                    column.first_misfit.get_or_insert_with(|| {
                        let value = text.as_deref().map_or_else(|| "the value".to_owned(), quoted);
                        format!("line {}: {value} {why}", rows.place(row).line)
                    });
                }
            }
            table.rows += 1;
            if table.first_rows.len() < FIRST_ROWS {
                table.first_rows.push(texts.into_iter().map(Option::unwrap_or_default).collect());
            }
        }
    }

    pub fn has_misfits(&self) -> bool {
        self.0.iter().flat_map(|table| &table.columns).any(|column| column.misfits > 0)
    }
}

impl fmt::Display for Profile {
    /// A row of the table is a column here, so that a wide table fits a terminal.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const WIDEST_VALUE: usize = 18;
        for table in &self.0 {
            writeln!(f, "{}: {}", Printable(&table.name), rows_counted(table.rows))?;
            let numbers = (1..=table.first_rows.len()).map(|number| format!("row {number}"));
            let head = ["column".into(), "filled".into()].into_iter().chain(numbers);
            let mut lines = vec![head.chain(["from".into()]).collect()];
            for (index, column) in table.columns.iter().enumerate() {
                let mut line = vec![column.name.clone(), percent(column.filled, table.rows)];
                line.extend(
                    table.first_rows.iter().map(|row| shortened(&row[index], WIDEST_VALUE)),
                );
                line.push(column.origin.clone());
                lines.push(line);
            }
            write!(f, "{}", grid(&lines, 200))?;
            for ColumnProfile { name, fit, misfits, first_misfit, .. } in &table.columns {
                let Some(first) = first_misfit else { continue };
                let (name, kind) = (Printable(name), &fit.kind);
                writeln!(f, "  misfit: {misfits} of `{name}` ({kind}), first at {first}")?;
            }
            writeln!(f)?;
        }
        Ok(())
    }
}
