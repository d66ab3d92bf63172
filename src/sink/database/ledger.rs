//! The table `sawmill_ledger`: which files were loaded into which set of tables.

use std::collections::HashSet;

use super::connection::{Connection, Failure, Inlet, list, tentatively};
use super::table::mismatch;
use crate::error::Result;
use crate::rows::{Field, Place, Rows};
use crate::schema::{Identifier, TableSchema, quote, sql_string};
use crate::sink::{KnownFiles, Layout, LedgerEntry};

const NAME: &str = "sawmill_ledger";
const VERSION: i64 = 1;
const ROWS_AT_ONCE: usize = 4096;
const COLUMNS: [(&str, &str); 7] = [
    ("version", "INTEGER"),
    ("tables", "TEXT"),
    ("source", "TEXT"),
    ("file", "TEXT"),
    ("fingerprint", "TEXT"),
    ("bytes", "BIGINT"),
    ("loaded_at", "TEXT"),
];

pub(super) struct Ledger {
    /// The sorted names of the loaded tables, as a JSON array.
    scope: String,
    /// This load relies on the ledger, so the next one will.
    is_needed: bool,
}

impl Ledger {
    pub fn of(layout: &Layout) -> Self {
        Self { scope: serde_json::Value::from(layout.names()).to_string(), is_needed: false }
    }

    /// Whether there is a ledger. One of a later version is an error.
    pub fn exists(db: &mut dyn Connection) -> Result<bool> {
        if db.find_table(&TableSchema::new(Identifier::exact(NAME), Vec::new()))?.is_none() {
            return Ok(false);
        }
        match db.integer(&format!("SELECT max(version) FROM {NAME}"))? {
            ..=VERSION => Ok(true),
            version => Err(mismatch(format!(
                "{NAME} has version {version}, and this sawmill knows version {VERSION}"
            ))
            .help("upgrade sawmill")),
        }
    }

    pub fn read(&mut self, db: &mut dyn Connection) -> Result<KnownFiles> {
        self.is_needed = true;
        let mut known = KnownFiles::default();
        if !Self::exists(db)? {
            return Ok(known);
        }
        let tables = |scope: &str| serde_json::from_str::<Vec<String>>(scope).unwrap_or_default();
        let own = tables(&self.scope);
        for scope in db.query(&format!("SELECT DISTINCT tables FROM {NAME}"))?.concat() {
            if scope == self.scope {
                known.loaded = entries(db, &scope)?;
            } else if tables(&scope).iter().any(|table| own.contains(table)) {
                known.partly_loaded.extend(entries(db, &scope)?);
            }
        }
        Ok(known)
    }

    /// `starts_over` forgets the earlier files. A user who may fill tables but not create one can
    /// load without a ledger, as long as nothing relies on it.
    pub fn write(
        &self,
        db: &mut dyn Connection,
        files: &[LedgerEntry],
        starts_over: bool,
    ) -> Result<()> {
        db.reserve(&[NAME.to_owned()])?;
        if !Self::exists(db)? {
            let columns = list(COLUMNS.map(|(name, kind)| format!("{name} {kind} NOT NULL")));
            match tentatively(db, |db| db.try_run(&format!("CREATE TABLE {NAME} ({columns})"))) {
                Ok(()) => {}
                Err(_) if !self.is_needed => return Ok(()),
                Err(failure) => {
                    let advice = format!("let the user create {NAME}, or leave out --new-only");
                    return Err(failure.into_error().help(advice));
                }
            }
        }
        if starts_over {
            db.run(&format!("DELETE FROM {NAME} WHERE tables = {}", sql_string(&self.scope)))?;
        }
        let mut known = entries(db, &self.scope)?;
        let now = format!("{:.0}", jiff::Timestamp::now());
        let columns = COLUMNS.map(|(name, kind)| (quote(name), kind.to_owned())).to_vec();
        let inlet = Inlet { table: NAME.to_owned(), columns, is_new: false, on_conflict: "" };
        for files in files.chunks(ROWS_AT_ONCE) {
            let mut rows = Rows::new(COLUMNS.len());
            for entry in files.iter().filter(|it| known.insert((it.source.clone(), it.fingerprint)))
            {
                self.push(entry, &now, &mut rows);
            }
            let refused = db.insert(&inlet, &rows, 0..rows.len()).map_err(Failure::into_error)?;
            if let Some((_, words)) = refused.first() {
                return Err(mismatch(format!("cannot write to {NAME}: {words}")));
            }
        }
        db.flush().map_err(Failure::into_error)
    }

    fn push(&self, entry: &LedgerEntry, now: &str, rows: &mut Rows) {
        let (file, fingerprint) =
            (entry.file.replace('\0', ""), format!("{:032x}", entry.fingerprint));
        rows.push(Field::Integer(VERSION));
        for text in [&self.scope, &entry.source, &file, &fingerprint] {
            rows.push(Field::Text(text));
        }
        rows.push(Field::Integer(entry.bytes as i64));
        rows.push(Field::Text(now));
        rows.end_row(Place::default());
    }
}

fn entries(db: &mut dyn Connection, scope: &str) -> Result<HashSet<(String, u128)>> {
    let scope = sql_string(scope);
    let rows =
        db.query(&format!("SELECT source, fingerprint FROM {NAME} WHERE tables = {scope}"))?;
    let entry = |row: &Vec<String>| Some((row[0].clone(), u128::from_str_radix(&row[1], 16).ok()?));
    Ok(rows.iter().filter_map(entry).collect())
}
