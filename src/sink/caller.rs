//! Hands rows to code outside this crate.

use std::borrow::Cow;

use super::{Care, Layout, LedgerEntry, Prepared, Sink, Verdict, Visit};
use crate::error::{Error, ErrorKind, Result};
use crate::rows::{Field, Fit, Rows};
use crate::schema::ColumnType;

/// One row, with its values as the source spells them.
#[derive(Debug)]
#[non_exhaustive]
pub struct Row<'a> {
    /// The name of its table.
    pub table: &'a str,
    /// The names of its columns.
    pub columns: &'a [&'a str],
    /// A value or NULL for each column.
    pub values: &'a [Option<Cow<'a, str>>],
}

/// Takes the rows of a load. Any closure of the same signature is one.
pub trait RowSink {
    /// Takes one row. An error ends the load.
    fn row(&mut self, row: &Row) -> Result<(), Box<dyn std::error::Error + Send + Sync>>;
}

impl<F: FnMut(&Row) -> Result<(), Box<dyn std::error::Error + Send + Sync>>> RowSink for F {
    fn row(&mut self, row: &Row) -> Result<(), Box<dyn std::error::Error + Send + Sync>> {
        self(row)
    }
}

pub(crate) struct CallerSink<'a> {
    layout: Layout,
    caller: &'a mut dyn RowSink,
    has_begun: bool,
}

impl<'a> CallerSink<'a> {
    pub fn new(layout: Layout, caller: &'a mut dyn RowSink) -> Self {
        Self { layout, caller, has_begun: false }
    }
}

impl Sink for CallerSink<'_> {
    fn begin(&mut self, _: Care) -> Result<Vec<Prepared>> {
        if std::mem::replace(&mut self.has_begun, true) {
            let message = "a record must be rejected, and some of its rows have been handed over";
            return Err(Error::new(ErrorKind::Target, message)
                .help("load into a database or into CSV, which can be undone"));
        }
        Ok(self.layout.tables.iter().map(|table| self.layout.spelled(table)).collect())
    }

    fn scan(&mut self, _: usize, _: &[usize], _: &mut Visit) -> Result<()> {
        Ok(())
    }

    fn declare(&mut self, _: usize, types: &[ColumnType]) -> Result<Vec<Fit>> {
        Ok(vec![Fit::ANYTHING; types.len()])
    }

    fn write(&mut self, table: usize, rows: &Rows) -> Result<Verdict> {
        let loaded = &self.layout.tables[table];
        let declared = &self.layout.schema.tables[loaded.declared];
        let columns: Vec<&str> = loaded
            .fields
            .iter()
            .map(|field| declared.columns[field.column].name.text.as_str())
            .collect();
        for index in 0..rows.len() {
            let values: Vec<_> = rows.row(index).map(text_of).collect();
            let taken = self.caller.row(&Row {
                table: &declared.name.text,
                columns: &columns,
                values: &values,
            });
            taken.map_err(|cause| Error::new(ErrorKind::Target, cause.to_string()))?;
        }
        Ok(Verdict::Taken)
    }

    fn finish(&mut self) -> Result<Verdict> {
        Ok(Verdict::Taken)
    }

    fn commit(self: Box<Self>, _: &[LedgerEntry]) -> Result<()> {
        Ok(())
    }
}

fn text_of(field: Field<'_>) -> Option<Cow<'_, str>> {
    match field {
        Field::Null => None,
        Field::Text(text) => Some(text.into()),
        Field::Integer(integer) => Some(integer.to_string().into()),
        Field::Float(float) => Some(float.to_string().into()),
        Field::Boolean(boolean) => Some(boolean.to_string().into()),
    }
}
