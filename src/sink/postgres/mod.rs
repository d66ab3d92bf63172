//! PostgreSQL: the connection, the transaction, the catalog and COPY.

mod binary;
mod catalog;
pub(super) mod connect;
mod copy;
mod courier;
mod password;
mod tls;
mod url;

use std::ops::Range;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use ::postgres::SimpleQueryMessage;
use indexmap::IndexMap;
use xxhash_rust::xxh3::xxh3_64;

use super::database::catalog::{FoundTable, Link};
use super::database::connection::{Connection, Failure, Inlet, Outcome, VisitRow};
use super::interrupter::Interrupter;
use super::{DUPLICATE, Target};
use crate::error::{Error, ErrorKind, Result};
use crate::rows::Rows;
use crate::schema::{Dialect, TableSchema, sql_string};
use ::postgres::error::SqlState;
use copy::Copy;
use courier::Courier;
pub(super) use url::Url;

/// A connection runs one COPY at a time, so rows wait until one table, or all, have this much.
const TABLE_BYTES: usize = 4 << 20;
const TOTAL_BYTES: usize = 12 << 20;

pub(super) struct Postgres {
    courier: Courier,
    /// The target as messages name it.
    label: String,
    copies: IndexMap<String, Copy>,
    _interrupter: Interrupter,
}

impl Postgres {
    pub fn open(url: &str, stop: &Arc<AtomicBool>) -> Result<Self> {
        let label = Target::Postgres(url.to_owned()).to_string();
        let (client, cancel) = connect::connect(url, &|name| std::env::var(name).ok())
            .map_err(|error| error.in_file(&label))?;
        let _interrupter = Interrupter::start(stop.clone(), cancel);
        let mut db =
            Self { courier: Courier::new(client), label, copies: IndexMap::new(), _interrupter };
        // Deferred constraints would fail at the commit, too late to name the row.
        db.run(
            "BEGIN ISOLATION LEVEL READ COMMITTED; SET CONSTRAINTS ALL IMMEDIATE; \
             SET LOCAL standard_conforming_strings = on; SET LOCAL datestyle = ISO; \
             SET LOCAL extra_float_digits = 3; SET LOCAL idle_in_transaction_session_timeout = 0; \
             SELECT set_config(name, greatest(setting::int, least_kb)::text, true) \
             FROM pg_settings JOIN (VALUES ('work_mem', 32768), ('maintenance_work_mem', 262144)) \
               AS wanted (name, least_kb) USING (name)",
        )?;
        Ok(db)
    }

    fn send(&mut self, copy: Copy) -> Outcome {
        let Some((statement, data)) = copy.finish() else { return Ok(()) };
        self.courier.start_copy(statement, data, &self.label)
    }

    fn fetch(&mut self, sql: &str, visit: &mut VisitRow) -> Result<usize> {
        let messages = self.courier.client().map_err(Failure::into_error)?.simple_query(sql);
        let messages = messages.map_err(|cause| failure(&self.label, &cause).into_error())?;
        let mut count = 0;
        for message in messages {
            if let SimpleQueryMessage::Row(row) = message {
                let values = (0..row.len()).map(|column| row.try_get(column).ok().flatten());
                visit(&values.collect::<Vec<_>>())?;
                count += 1;
            }
        }
        Ok(count)
    }
}

/// The driver's own text for an error of the server is only "db error".
fn words(cause: &::postgres::Error) -> String {
    match (cause.as_db_error(), std::error::Error::source(cause)) {
        (Some(error), _) => match error.detail() {
            Some(detail) => format!("{}: {}", error.message(), detail.trim_end_matches('.')),
            None => error.message().to_owned(),
        },
        (None, Some(source)) => format!("{cause}: {source}"),
        (None, None) => cause.to_string(),
    }
}

fn failure(label: &str, cause: &::postgres::Error) -> Failure {
    // Bad data, a constraint, a value too large for an index, and an exception from a trigger.
    const ROWS_FAULT: [&str; 4] = ["22", "23", "54000", "P0001"];
    let code = cause.code().map_or("", |state| state.code());
    if ROWS_FAULT.iter().any(|class| code.starts_with(class)) {
        let words = words(cause);
        // The server may speak any language.
        let is_unmarked =
            cause.code() == Some(&SqlState::UNIQUE_VIOLATION) && !words.starts_with(DUPLICATE);
        return Failure::Refused(if is_unmarked { format!("{DUPLICATE}: {words}") } else { words });
    }
    let is_broken_off =
        std::error::Error::source(cause).is_some_and(|source| source.is::<std::io::Error>());
    if cause.is_closed() || is_broken_off {
        return lost_connection(label, words(cause)).into();
    }
    let error = Error::new(ErrorKind::Target, words(cause)).in_file(label);
    Failure::Fatal(match cause.as_db_error().and_then(|error| error.hint()) {
        Some(hint) => error.help(hint),
        None => error,
    })
}

fn lost_connection(label: &str, cause: impl std::fmt::Display) -> Error {
    Error::new(ErrorKind::Target, format!("the connection to the server is lost ({cause})"))
        .in_file(label)
        .help("see the server's log, and run the load again")
}

impl Connection for Postgres {
    fn dialect(&self) -> Dialect {
        Dialect::Postgres
    }

    fn try_run(&mut self, sql: &str) -> Outcome {
        self.courier.client()?.batch_execute(sql).map_err(|cause| failure(&self.label, &cause))
    }

    fn each_row(&mut self, sql: &str, visit: &mut VisitRow) -> Result<()> {
        const PAGE: usize = 10_000;
        let fetch = format!("FETCH {PAGE} FROM sawmill_rows");
        let mut next = format!(
            "SET LOCAL cursor_tuple_fraction = 1; \
             DECLARE sawmill_rows NO SCROLL CURSOR FOR {sql}; {fetch}"
        );
        while self.fetch(&next, visit)? == PAGE {
            next.clone_from(&fetch);
        }
        self.run("CLOSE sawmill_rows")
    }

    fn find_table(&mut self, table: &TableSchema) -> Result<Option<FoundTable>> {
        catalog::find_table(self, &Dialect::Postgres.table_name(table))
    }

    fn links(&mut self) -> Result<Vec<Link>> {
        catalog::links(self)
    }

    fn definitions(&mut self) -> Result<String> {
        catalog::definitions(self)
    }

    fn reserve(&mut self, names: &[String]) -> Result<()> {
        let key = |name| xxh3_64(format!("sawmill {name}").as_bytes()) >> 1;
        let mut keys: Vec<u64> = names.iter().map(key).collect();
        // One order for all loads, so that no two wait for each other.
        keys.sort_unstable();
        let locks = keys.iter().map(|key| format!("SELECT pg_advisory_xact_lock({key});"));
        self.run(&locks.collect::<String>())
    }

    fn lock(&mut self, table: &str) -> Result<()> {
        // A user who may only insert cannot take this lock, and has the advisory one alone.
        let literal = sql_string(table);
        let may_lock = format!("SELECT has_table_privilege({literal}, 'UPDATE, DELETE')::int");
        if self.integer(&may_lock)? == 1 {
            self.run(&format!("LOCK TABLE {table} IN SHARE ROW EXCLUSIVE MODE"))?;
        }
        Ok(())
    }

    fn insert(
        &mut self,
        inlet: &Inlet,
        rows: &Rows,
        range: Range<usize>,
    ) -> Outcome<Vec<(usize, String)>> {
        let copy = self.copies.entry(inlet.table.clone()).or_insert_with(|| Copy::new(inlet));
        let refused = range.filter_map(|row| Some((row, copy.push(rows, row).err()?))).collect();
        let sizes = self.copies.values().map(Copy::bytes);
        if let Some((bytes, fullest)) = sizes.clone().zip(0..).max()
            && (bytes >= TABLE_BYTES || sizes.sum::<usize>() >= TOTAL_BYTES)
            && let Some((_, copy)) = self.copies.swap_remove_index(fullest)
        {
            self.send(copy)?;
        }
        Ok(refused)
    }

    fn flush(&mut self) -> Outcome {
        std::mem::take(&mut self.copies).into_values().try_for_each(|copy| self.send(copy))?;
        self.courier.wait()
    }

    fn discard_buffers(&mut self) {
        self.copies.clear();
        // Its rows are undone next, whether they were taken or not.
        drop(self.courier.wait());
    }

    fn commit(mut self: Box<Self>) -> Result<()> {
        // In a failed transaction COMMIT would roll back and report success; a query fails.
        self.run("SELECT 1; COMMIT")
    }
}
