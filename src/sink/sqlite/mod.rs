//! SQLite: the file, the transaction and the catalog.

mod catalog;
mod insert;

use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use rusqlite::types::ValueRef;
use rusqlite::{ErrorCode, OpenFlags};
use tempfile::NamedTempFile;

use super::database::catalog::{FoundTable, Link};
use super::database::connection::{Connection, Failure, Inlet, Outcome, VisitRow};
use super::interrupter::Interrupter;
use super::write_behind::WriteBehind;
use crate::draft::{draft_of, sync_name};
use crate::error::{Error, ErrorKind, Result};
use crate::rows::Rows;
use crate::schema::{Dialect, TableSchema};

const PATIENCE: Duration = Duration::from_secs(30);

pub(super) struct Sqlite {
    connection: rusqlite::Connection,
    path: PathBuf,
    /// A new database, until it gets its name. It is dropped after the connection.
    draft: Option<NamedTempFile>,
    interrupter: Option<Interrupter>,
    write_behind: Option<WriteBehind>,
}

impl Sqlite {
    pub fn open(path: &Path, stop: &Arc<AtomicBool>) -> Result<Self> {
        let draft = if path.exists() { None } else { Some(new_draft(path)?) };
        // A new file has no old pages to journal, and one sync at the end makes it durable.
        let settings = match draft {
            Some(_) => {
                "PRAGMA page_size = 8192; PRAGMA journal_mode = MEMORY; PRAGMA synchronous = OFF;"
            }
            None => "",
        };
        let mut db = Self::connect(path, draft, OpenFlags::SQLITE_OPEN_READ_WRITE)?;

        let begin = format!(
            "{settings} PRAGMA foreign_keys = OFF; PRAGMA cache_size = -16000; \
             PRAGMA temp_store = FILE; PRAGMA temp.cache_size = -16000; PRAGMA threads = 2; \
             BEGIN IMMEDIATE"
        );
        db.wait_to_run(&begin, stop).map_err(|cause| fatal(path, &cause))?;
        let handle = db.connection.get_interrupt_handle();
        db.interrupter = Some(Interrupter::start(stop.clone(), move || handle.interrupt()));
        // Closing a file drops the process's locks on it, which only a draft can do without.
        let draft = db.draft.as_ref().map(|draft| WriteBehind::start([draft.path()]));
        db.write_behind = draft.and_then(Result::ok);
        Ok(db)
    }

    /// Waits for another writer in short spells, as SQLite's own wait cannot be interrupted.
    fn wait_to_run(&self, sql: &str, stop: &AtomicBool) -> rusqlite::Result<()> {
        let deadline = Instant::now() + PATIENCE;
        self.connection.busy_timeout(Interrupter::PACE)?;
        while let Err(cause) = self.connection.execute_batch(sql) {
            let is_busy = cause.sqlite_error_code() == Some(ErrorCode::DatabaseBusy);
            if !is_busy || stop.load(Ordering::Relaxed) || Instant::now() > deadline {
                return Err(cause);
            }
        }
        self.connection.busy_timeout(PATIENCE)
    }

    pub fn open_to_read(path: &Path) -> Result<Self> {
        Self::connect(path, None, OpenFlags::SQLITE_OPEN_READ_ONLY)
    }

    fn connect(path: &Path, draft: Option<NamedTempFile>, access: OpenFlags) -> Result<Self> {
        // A relative name could be taken for a URI.
        let file = std::path::absolute(draft.as_ref().map_or(path, NamedTempFile::path))
            .map_err(|cause| Error::io("open", path, &cause))?;
        let flags = access | OpenFlags::SQLITE_OPEN_NO_MUTEX;
        let connection = rusqlite::Connection::open_with_flags(file, flags)
            .and_then(|connection| connection.busy_timeout(PATIENCE).map(|()| connection))
            .map_err(|cause| fatal(path, &cause))?;
        connection.set_prepared_statement_cache_capacity(512);
        Ok(Self { connection, path: path.to_owned(), draft, interrupter: None, write_behind: None })
    }

    fn failure(&self, cause: &rusqlite::Error) -> Failure {
        let is_rows_fault = matches!(
            cause.sqlite_error_code(),
            Some(ErrorCode::ConstraintViolation | ErrorCode::TypeMismatch | ErrorCode::TooBig)
        );
        // A trigger can end the transaction, and what came after that would stay.
        if is_rows_fault && !self.connection.is_autocommit() {
            Failure::Refused(cause.to_string())
        } else {
            Failure::Fatal(fatal(&self.path, cause))
        }
    }
}

fn new_draft(path: &Path) -> Result<NamedTempFile> {
    for suffix in ["-journal", "-wal"] {
        let mut leftover = path.as_os_str().to_owned();
        leftover.push(suffix);
        if Path::new(&leftover).metadata().is_ok_and(|file| file.len() > 0) {
            let message = format!("{} is left from a database that is gone", leftover.display());
            return Err(Error::new(ErrorKind::Target, message)
                .help("remove it, as SQLite would apply it to the new database"));
        }
    }
    draft_of(path)
}

fn fatal(path: &Path, cause: &rusqlite::Error) -> Error {
    let words = match cause {
        rusqlite::Error::SqlInputError { msg, .. } => msg.clone(),
        other => other.to_string(),
    };
    let error = Error::new(ErrorKind::Target, words).in_file(path.display());
    match cause.sqlite_error_code() {
        Some(ErrorCode::DatabaseBusy) => error.help("try again when no other program is using it"),
        Some(ErrorCode::DiskFull) => error.help("make room beside it and in the temporary folder"),
        Some(ErrorCode::NotADatabase) => error.help("choose another name for the target"),
        _ => error,
    }
}

impl Connection for Sqlite {
    fn dialect(&self) -> Dialect {
        Dialect::Sqlite
    }

    fn try_run(&mut self, sql: &str) -> Outcome {
        self.connection.execute_batch(sql).map_err(|cause| self.failure(&cause))
    }

    fn each_row(&mut self, sql: &str, visit: &mut VisitRow) -> Result<()> {
        let failed = |cause| fatal(&self.path, &cause);
        let mut statement = self.connection.prepare(sql).map_err(failed)?;
        let width = statement.column_count();
        let mut rows = statement.raw_query();
        while let Some(row) = rows.next().map_err(failed)? {
            let text = |column| {
                Ok(match row.get_ref(column)? {
                    ValueRef::Null => None,
                    ValueRef::Integer(integer) => Some(integer.to_string().into()),
                    ValueRef::Real(float) => Some(float.to_string().into()),
                    ValueRef::Text(bytes) | ValueRef::Blob(bytes) => {
                        Some(String::from_utf8_lossy(bytes))
                    }
                })
            };
            let values: Vec<_> = (0..width).map(text).collect::<Result<_, _>>().map_err(failed)?;
            visit(&values.iter().map(Option::as_deref).collect::<Vec<_>>())?;
        }
        Ok(())
    }

    fn find_table(&mut self, table: &TableSchema) -> Result<Option<FoundTable>> {
        catalog::find_table(self, &table.name.text)
    }

    fn links(&mut self) -> Result<Vec<Link>> {
        catalog::links(self)
    }

    fn definitions(&mut self) -> Result<String> {
        catalog::definitions(self)
    }

    fn insert(
        &mut self,
        inlet: &Inlet,
        rows: &Rows,
        range: Range<usize>,
    ) -> Outcome<Vec<(usize, String)>> {
        self.insert_rows(inlet, rows, range)
    }

    fn commit(mut self: Box<Self>) -> Result<()> {
        self.run("COMMIT")?;
        let Self { connection, path, draft, .. } = *self;
        drop(connection);
        let Some(draft) = draft else { return Ok(()) };
        draft.as_file().sync_all().map_err(|cause| Error::io("write", &path, &cause))?;
        draft.persist_noclobber(&path).map_err(|cause| {
            Error::io("create", &path, &cause.error)
                .help("if another load created it meanwhile, run this one again")
        })?;
        sync_name(&path);
        Ok(())
    }
}
