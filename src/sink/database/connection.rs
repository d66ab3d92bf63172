//! What a load needs from a database.

use std::ops::Range;

use super::catalog::{FoundTable, Link};
use crate::error::{Error, ErrorKind, Result};
use crate::rows::Rows;
use crate::schema::{Dialect, TableSchema};

pub(in crate::sink) enum Failure {
    /// Some row is at fault. Holds the database's own words.
    Refused(String),
    Fatal(Error),
}

pub(in crate::sink) type Outcome<T = ()> = Result<T, Failure>;

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self::Fatal(error)
    }
}

impl Failure {
    pub fn into_error(self) -> Error {
        match self {
            Failure::Refused(words) => {
                Error::new(ErrorKind::Target, format!("the database refuses the load: {words}"))
            }
            Failure::Fatal(error) => error,
        }
    }
}

/// A table that rows are sent to. Names are SQL.
pub(in crate::sink) struct Inlet {
    pub table: String,
    /// The name and the type of the column of each field.
    pub columns: Vec<(String, String)>,
    /// This attempt created it, so it has no triggers and nobody else sees it.
    pub is_new: bool,
    /// See [`FoundTable::on_conflict`].
    pub on_conflict: &'static str,
}

impl Inlet {
    pub fn column_list(&self) -> String {
        list(self.columns.iter().map(|(name, _)| name))
    }
}

pub(in crate::sink) type VisitRow<'a> = dyn FnMut(&[Option<&str>]) -> Result<()> + 'a;

/// An open transaction. Dropping it rolls back.
pub(in crate::sink) trait Connection {
    fn dialect(&self) -> Dialect;

    /// Runs statements that a row may make fail.
    fn try_run(&mut self, sql: &str) -> Outcome;

    /// Streams the rows of a query as text.
    fn each_row(&mut self, sql: &str, visit: &mut VisitRow) -> Result<()>;

    fn find_table(&mut self, table: &TableSchema) -> Result<Option<FoundTable>>;

    /// All foreign keys.
    fn links(&mut self) -> Result<Vec<Link>>;

    /// DDL for all tables.
    fn definitions(&mut self) -> Result<String>;

    /// Waits until no other load holds one of these names, and holds them to the end.
    fn reserve(&mut self, _names: &[String]) -> Result<()> {
        Ok(())
    }

    /// Keeps other writers out of a table, and lets readers read.
    fn lock(&mut self, _table: &str) -> Result<()> {
        Ok(())
    }

    /// Gives the rows that it knows to be refused, with the reasons. The others may wait in a
    /// buffer until [`Self::flush`].
    fn insert(
        &mut self,
        inlet: &Inlet,
        rows: &Rows,
        range: Range<usize>,
    ) -> Outcome<Vec<(usize, String)>>;

    fn flush(&mut self) -> Outcome {
        Ok(())
    }

    fn discard_buffers(&mut self) {}

    fn commit(self: Box<Self>) -> Result<()>;

    fn run(&mut self, sql: &str) -> Result<()> {
        self.try_run(sql).map_err(Failure::into_error)
    }

    /// The rows of a small query. NULL is empty.
    fn query(&mut self, sql: &str) -> Result<Vec<Vec<String>>> {
        let mut rows = Vec::new();
        self.each_row(sql, &mut |row| {
            rows.push(row.iter().map(|value| value.unwrap_or_default().to_owned()).collect());
            Ok(())
        })?;
        Ok(rows)
    }

    /// The first value of a query, or 0.
    fn integer(&mut self, sql: &str) -> Result<i64> {
        Ok(self.query(sql)?.first().and_then(|row| row.first()?.parse().ok()).unwrap_or(0))
    }

    /// Whether `SELECT … FROM rows` finds any.
    fn any(&mut self, rows: &str) -> Result<bool> {
        Ok(self.integer(&format!("SELECT count(*) FROM (SELECT 1 FROM {rows} LIMIT 1) AS one"))?
            > 0)
    }
}

/// Does the work under a savepoint, and undoes it if it fails.
pub(super) fn tentatively<T>(
    db: &mut dyn Connection,
    work: impl FnOnce(&mut dyn Connection) -> Outcome<T>,
) -> Outcome<T> {
    db.run("SAVEPOINT trial")?;
    match work(db) {
        Ok(value) => db.try_run("RELEASE trial").map(|()| value),
        Err(failure) => match (db.run("ROLLBACK TO trial; RELEASE trial"), failure) {
            (Err(undoing), Failure::Refused(_)) => Err(undoing.into()),
            (_, failure) => Err(failure),
        },
    }
}

/// Does the work for all rows that the database takes, in order, and gives the first `limit` others.
pub(super) fn bisect(
    db: &mut dyn Connection,
    rows: usize,
    limit: usize,
    mut work: impl FnMut(&mut dyn Connection, Range<usize>) -> Outcome,
) -> Result<Vec<(usize, String)>> {
    /// Bounds the work that one bad row undoes.
    const STRIDE: usize = 8192;
    let strides = (0..rows).step_by(STRIDE).map(|start| start..rows.min(start + STRIDE));
    let mut pending: Vec<_> = strides.rev().collect();
    let mut refused = Vec::new();
    while let Some(range) = pending.pop().filter(|_| refused.len() < limit) {
        match tentatively(db, |db| work(db, range.clone())) {
            Ok(()) => {}
            Err(Failure::Refused(words)) if range.len() == 1 => refused.push((range.start, words)),
            Err(Failure::Refused(_)) => {
                let middle = range.start.midpoint(range.end);
                pending.extend([middle..range.end, range.start..middle]);
            }
            Err(Failure::Fatal(error)) => return Err(error),
        }
    }
    Ok(refused)
}

pub(in crate::sink) fn list(items: impl IntoIterator<Item = impl AsRef<str>>) -> String {
    joined(items, ", ")
}

pub(super) fn all_of(conditions: impl IntoIterator<Item = String>) -> String {
    Some(joined(conditions, " AND ")).filter(|sql| !sql.is_empty()).unwrap_or("1 = 1".to_owned())
}

pub(super) fn joined(items: impl IntoIterator<Item = impl AsRef<str>>, between: &str) -> String {
    items.into_iter().map(|item| item.as_ref().to_owned()).collect::<Vec<_>>().join(between)
}
