//! Targets: SQLite, PostgreSQL and CSV. A sink takes batches of rows and makes them all durable,
//! or none.
//!
//! It knows schemas and rows, and nothing of programs, trees or input files.

mod caller;
mod csv;
mod database;
mod interrupter;
mod postgres;
mod sqlite;
mod target;
#[cfg(test)]
mod tests;
mod write_behind;

use std::collections::HashSet;
use std::path::PathBuf;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use self::database::DatabaseSink;
use self::database::connection::Connection;
use self::postgres::Postgres;
use self::sqlite::Sqlite;
use crate::error::{Error, ErrorKind, Result};
use crate::rows::{Conflict, Fit, Place, Rows};
use crate::schema::{ColumnType, Schema};

/// Where rows go.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) enum Target {
    Sqlite(PathBuf),
    /// A URL, which may hold a password: show it only through `Display`.
    Postgres(String),
    CsvFolder(PathBuf),
    CsvFile(PathBuf),
    Stdout,
}

pub(crate) use caller::CallerSink;
pub use caller::{Row, RowSink};

/// What to do about rows that are in the target already.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default, serde::Deserialize, clap::ValueEnum)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Mode {
    /// Create missing tables and fill empty ones; refuse a table that holds rows
    #[default]
    Create,
    /// Put the new rows in place of the old
    Replace,
    /// Add the new rows; generated keys go on from the highest
    Append,
    /// Update rows that match on a natural key, and add the others
    Upsert,
}

#[derive(Debug, Clone, Default)]
pub(crate) struct SinkOptions {
    pub mode: Mode,
    /// Guards CSV text that a spreadsheet would take for a formula.
    pub spreadsheet_safe: bool,
    /// [`Sink::begin`] may be called again after rows were written.
    pub may_retry: bool,
    /// There will be no commit, so CSV need not be written at all.
    pub dry_run: bool,
    /// Once it is set, a statement or a wait for another load ends with an error.
    pub stop: Arc<AtomicBool>,
}

/// The tables of one load.
#[derive(Debug, Clone)]
pub(crate) struct Layout {
    /// Has an entry for every loaded table, and maybe for others, which are created and left empty.
    pub schema: Schema,
    pub tables: Vec<LoadedTable>,
}

impl Layout {
    /// An empty table that checks the declared types, and keeps the source's spelling.
    pub fn spelled(&self, table: &LoadedTable) -> Prepared {
        let declared = &self.schema.tables[table.declared];
        let fit = |field: &LoadedField| Fit {
            kind: declared.columns[field.column].kind.clone(),
            not_null: declared.refuses_null(field.column),
            ..Fit::ANYTHING
        };
        Prepared {
            fits: table.fields.iter().map(fit).collect(),
            highest_key: 0,
            keeps_rows: false,
            awaits_types: false,
        }
    }
}

#[derive(Debug, Clone)]
pub(crate) struct LoadedTable {
    /// Its index in the schema.
    pub declared: usize,
    /// What each field of a row is.
    pub fields: Vec<LoadedField>,
    /// No `schema.sql` declares it: its columns are all `TEXT` for now. See [`Prepared::awaits_types`].
    pub is_inferred: bool,
    /// A table of entities: in `append` and `upsert`, a row that equals one in the target in
    /// all fields but its generated key is that row.
    pub is_distinct: bool,
    /// In `append` and `upsert`, a row that equals one in the target in these fields is that row.
    pub distinct_on: Option<Vec<usize>>,
    /// The executor has been given the rows in the target (see [`Sink::scan`]) and sends none of
    /// them again, so `append` needs no merge for it.
    pub is_seeded: bool,
    /// Set if each row is part of the record of a row of another table, as an order's lines are.
    pub owner: Option<Owner>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct LoadedField {
    /// The index of its column in the table's schema.
    pub column: usize,
    pub role: Role,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Role {
    Value,
    /// The row's generated key. Those of new rows are above [`Prepared::highest_key`], and one
    /// that is not is that of the row in the target.
    Key,
    /// The generated key of a row of this loaded table, or NULL. It never dangles, but the row
    /// may come later.
    Reference(usize),
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Owner {
    /// A loaded table.
    pub table: usize,
    /// Pairs of a field of this table and the field of the owner that it equals.
    pub fields: Vec<(usize, usize)>,
}

/// What the sink found or made for one loaded table.
#[derive(Debug, Clone)]
pub(crate) struct Prepared {
    /// One for each field.
    pub fits: Vec<Fit>,
    /// The highest generated key that stays in the table, or 0.
    pub highest_key: i64,
    /// Rows that were there stay.
    pub keeps_rows: bool,
    /// It is inferred and missing from a database: no rows may be written before [`Sink::declare`].
    pub awaits_types: bool,
}

/// A row that the target does not take.
#[derive(Debug, Clone)]
pub(crate) struct Refusal {
    /// A loaded table.
    pub table: usize,
    pub place: Place,
    /// Names the constraint or the columns, and the values.
    pub reason: String,
}

/// How the reason starts if PostgreSQL refuses a row whose key another has.
const DUPLICATE: &str = "duplicate key";

impl Refusal {
    /// Whether another row has its key.
    pub fn is_duplicate(&self) -> bool {
        ["UNIQUE constraint", DUPLICATE].iter().any(|words| self.reason.starts_with(words))
    }
}

/// How hard an attempt tries to say which rows are at fault.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Care {
    Fast,
    /// Finds the place of every refused row, but may stop after this many.
    Naming(usize),
}

#[derive(Debug)]
pub(crate) enum Verdict {
    /// All rows so far are taken.
    Taken,
    /// These were left out. More rows may be written to find more of them, but the attempt cannot
    /// be committed.
    Refused(Vec<Refusal>),
    /// Some row was refused, and only an attempt with [`Care::Naming`] can say which. This one
    /// is over. Holds the database's own words.
    Unnamed(String),
}

/// A file that a load read, as the ledger keeps it.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct LedgerEntry {
    pub source: String,
    pub file: String,
    /// The XXH3-128 of its unpacked content.
    pub fingerprint: u128,
    pub bytes: u64,
}

/// The source and the fingerprint of each.
#[derive(Debug, Default)]
pub(crate) struct KnownFiles {
    pub loaded: HashSet<(String, u128)>,
    /// Loaded with another set of tables, which shares some with this one.
    pub partly_loaded: HashSet<(String, u128)>,
}

/// What [`Sink::scan`] calls for each row.
pub(crate) type Visit<'a> = dyn FnMut(i64, &[Option<&str>]) -> Result<()> + 'a;

/// One transaction on a target. Dropping it without [`Sink::commit`] leaves the target as it was.
pub(crate) trait Sink {
    /// What earlier loads of these tables read.
    fn known_files(&mut self) -> Result<KnownFiles> {
        Ok(KnownFiles::default())
    }

    /// Starts an attempt, and undoes any earlier one. Checks the target against the layout and
    /// the mode, before any input is read.
    fn begin(&mut self, care: Care) -> Result<Vec<Prepared>>;

    /// Gives `visit` the generated key (0 if the table has none) and these fields, as text, of each
    /// row that stays in a table, in the order of the keys.
    fn scan(&mut self, table: usize, fields: &[usize], visit: &mut Visit) -> Result<()>;

    /// Hears the target's verdict on the rows that were still on their way.
    fn flush(&mut self) -> Result<Verdict> {
        Ok(Verdict::Taken)
    }

    /// Creates a table that awaits its types. No rows may be on their way.
    fn declare(&mut self, table: usize, types: &[ColumnType]) -> Result<Vec<Fit>>;

    fn write(&mut self, table: usize, rows: &Rows) -> Result<Verdict>;

    /// Merges, and builds and checks the indexes and constraints that wait for all rows.
    fn finish(&mut self) -> Result<Verdict>;

    /// What [`Self::finish`] left out of tables with [`LoadedTable::distinct_on`].
    fn conflicts(&self) -> &[Conflict] {
        &[]
    }

    fn commit(self: Box<Self>, files: &[LedgerEntry]) -> Result<()>;
}

/// Connects to the target, and waits for other loads of the same tables.
pub(crate) fn open(target: &Target, layout: Layout, options: SinkOptions) -> Result<Box<dyn Sink>> {
    let db: Box<dyn Connection> = match target {
        Target::Sqlite(path) => Box::new(Sqlite::open(path, &options.stop)?),
        Target::Postgres(url) => Box::new(Postgres::open(url, &options.stop)?),
        _ => return Ok(Box::new(csv::CsvSink::open(target, layout, options)?)),
    };
    Ok(Box::new(DatabaseSink::open(db, layout, options.mode)?))
}

/// The tables that a database has.
pub(crate) fn describe(target: &Target) -> Result<Schema> {
    let definitions = match target {
        Target::Sqlite(path) => Sqlite::open_to_read(path)?.definitions()?,
        Target::Postgres(url) => Postgres::open(url, &Arc::default())?.definitions()?,
        _ => {
            return Err(Error::new(ErrorKind::Usage, format!("{target} is not a database"))
                .help("name a SQLite file or a PostgreSQL URL"));
        }
    };
    Schema::parse(&definitions).map_err(|error| error.in_file(target))
}
