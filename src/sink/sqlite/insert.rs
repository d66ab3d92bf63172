//! Inserts rows, many in one statement.

use std::ops::Range;

use rusqlite::types::{Assign, ToSql};
use rusqlite::{CachedStatement, ffi};

use super::Sqlite;
use crate::rows::{Field, Rows};
use crate::sink::database::connection::{Failure, Inlet, Outcome};

const MOST_VARIABLES: usize = 32_766;
/// Rows in a statement. Few sizes keep the prepared statements few.
const SIZES: [usize; 3] = [64, 8, 1];

impl Sqlite {
    pub(super) fn insert_rows(
        &self,
        inlet: &Inlet,
        rows: &Rows,
        mut range: Range<usize>,
    ) -> Outcome<Vec<(usize, String)>> {
        let mut refused = Vec::new();
        for size in SIZES.map(|size| size.min(MOST_VARIABLES / inlet.columns.len().max(1)).max(1)) {
            if range.len() >= size {
                let end = range.end - range.len() % size;
                self.insert_by(size, inlet, rows, range.start..end, &mut refused)?;
                range.start = end;
            }
        }
        Ok(refused)
    }

    fn insert_by(
        &self,
        size: usize,
        inlet: &Inlet,
        rows: &Rows,
        range: Range<usize>,
        refused: &mut Vec<(usize, String)>,
    ) -> Outcome {
        // OR FAIL keeps the rows before a bad one, which saves a journal for each statement. It
        // would also override what the triggers of an existing table say.
        let on_conflict = if inlet.is_new { " OR FAIL" } else { inlet.on_conflict };
        let row = format!(",({}?)", "?,".repeat(inlet.columns.len().saturating_sub(1)));
        let (table, columns, values) = (&inlet.table, inlet.column_list(), &row.repeat(size)[1..]);
        let sql = format!("INSERT{on_conflict} INTO {table} ({columns}) VALUES {values}");
        let statement =
            self.connection.prepare_cached(&sql).map_err(|cause| self.failure(&cause))?;
        let mut insert = Insert { statement, rows };
        for start in range.step_by(size) {
            let end = start + size;
            match insert.execute(start..end).map_err(|cause| self.failure(&cause)) {
                Ok(()) => {}
                Err(Failure::Refused(words)) if size == 1 => refused.push((start, words)),
                Err(Failure::Refused(_)) => {
                    let kept = if inlet.is_new { self.connection.changes() as usize } else { 0 };
                    self.insert_by(1, inlet, rows, start + kept..end, refused)?;
                }
                Err(fatal) => return Err(fatal),
            }
        }
        Ok(())
    }
}

/// A statement that is bound to rows for no longer than they live.
struct Insert<'a> {
    statement: CachedStatement<'a>,
    rows: &'a Rows,
}

impl Insert<'_> {
    fn execute(&mut self, range: Range<usize>) -> rusqlite::Result<()> {
        for (field, at) in self.rows.fields(range).zip(1_usize..) {
            self.statement.raw_bind_parameter(at, Borrowed(field))?;
        }
        self.statement.raw_execute().map(drop)
    }
}

impl Drop for Insert<'_> {
    fn drop(&mut self) {
        self.statement.clear_bindings();
    }
}

/// A field whose text SQLite reads in place.
struct Borrowed<'a>(Field<'a>);

impl ToSql for Borrowed<'_> {
    #[inline]
    fn to_sql(&self, assign: Assign) -> rusqlite::Result<()> {
        match self.0 {
            Field::Null => assign.assign_null(),
            Field::Integer(integer) => assign.assign_int(integer),
            Field::Float(float) => assign.assign_real(float),
            Field::Boolean(boolean) => assign.assign_int(boolean.into()),
            // SAFETY: only `Insert` binds this, and it clears the bindings while it still
            // borrows the rows.
            Field::Text(text) => unsafe { assign.assign_text(text, ffi::SQLITE_STATIC()) },
        }
    }
}
