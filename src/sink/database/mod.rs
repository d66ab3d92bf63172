//! A load into a SQL database: the modes, the merge, and the naming of refused rows.
//!
//! It serves SQLite and PostgreSQL alike, and reaches them only through [`Connection`].

mod apply;
mod attempt;
pub(super) mod catalog;
mod changes;
mod conflicts;
pub(super) mod connection;
mod create;
mod ledger;
mod links;
mod matching;
mod merge;
mod staging;
mod table;

use attempt::Attempt;
use connection::{Connection, Failure, Outcome, list};
use ledger::Ledger;

use super::{Care, KnownFiles, Layout, LedgerEntry, Mode, Prepared, Refusal, Sink, Verdict, Visit};
use crate::error::{Error, ErrorKind, Result};
use crate::rows::{Conflict, Fit, Rows};
use crate::schema::ColumnType;

pub(super) struct DatabaseSink {
    db: Box<dyn Connection>,
    layout: Layout,
    mode: Mode,
    ledger: Ledger,
    /// `None` once it is over.
    attempt: Option<Attempt>,
    is_finished: bool,
}

impl Layout {
    /// The names of the loaded tables, sorted and in lower case.
    fn names(&self) -> Vec<String> {
        let tables = self.tables.iter().map(|table| &self.schema.tables[table.declared]);
        let mut names: Vec<_> = tables.map(|table| table.full_name().to_lowercase()).collect();
        names.sort();
        names
    }
}

impl DatabaseSink {
    pub fn open(mut db: Box<dyn Connection>, layout: Layout, mode: Mode) -> Result<Self> {
        let tables = layout.schema.tables.iter();
        db.reserve(&tables.map(|table| table.name.text.to_lowercase()).collect::<Vec<_>>())?;
        Ledger::exists(&mut *db)?;
        db.run("SAVEPOINT attempt")?;
        let ledger = Ledger::of(&layout);
        Ok(Self { db, layout, mode, ledger, attempt: None, is_finished: false })
    }

    fn judge(
        &mut self,
        work: impl FnOnce(&mut Attempt, &mut dyn Connection) -> Outcome<Vec<Refusal>>,
    ) -> Result<Verdict> {
        let mut attempt = self.attempt.take().ok_or_else(out_of_turn)?;
        let refusals = match work(&mut attempt, &mut *self.db) {
            Ok(refusals) => refusals,
            Err(Failure::Refused(words)) if attempt.care == Care::Fast => {
                return Ok(Verdict::Unnamed(words));
            }
            Err(failure) => return Err(failure.into_error()),
        };
        attempt.has_refused |= !refusals.is_empty();
        self.attempt = Some(attempt);
        Ok(if refusals.is_empty() { Verdict::Taken } else { Verdict::Refused(refusals) })
    }
}

impl Sink for DatabaseSink {
    fn known_files(&mut self) -> Result<KnownFiles> {
        let files = self.ledger.read(&mut *self.db)?;
        // Files whose tables were dropped since have to be loaded again.
        for (index, table) in self.layout.tables.iter().enumerate() {
            let exists = match &self.attempt {
                Some(attempt) => !attempt.tables[index].is_new,
                None => self.db.find_table(&self.layout.schema.tables[table.declared])?.is_some(),
            };
            if exists {
                return Ok(files);
            }
        }
        Ok(KnownFiles::default())
    }

    fn begin(&mut self, care: Care) -> Result<Vec<Prepared>> {
        (self.attempt, self.is_finished) = (None, false);
        self.db.discard_buffers();
        self.db.run("ROLLBACK TO attempt")?;
        let attempt = Attempt::begin(&mut *self.db, &self.layout, self.mode, care)?;
        let tables = self.attempt.insert(attempt).tables.iter().zip(&self.layout.tables);
        let prepared = tables.map(|(table, loaded)| Prepared {
            fits: table.fits(),
            highest_key: table.highest_key,
            keeps_rows: table.keeps_rows,
            awaits_types: table.is_new && loaded.is_inferred,
        });
        Ok(prepared.collect())
    }

    fn scan(&mut self, table: usize, fields: &[usize], visit: &mut Visit) -> Result<()> {
        let table = &self.attempt.as_ref().ok_or_else(out_of_turn)?.tables[table];
        if !table.keeps_rows {
            return Ok(());
        }
        let name = |&field: &usize| table.fields[field].name.as_str();
        let key = table.key().as_ref().map(name);
        let columns = list([key.unwrap_or("0")].into_iter().chain(fields.iter().map(name)));
        let order = if key.is_some() { " ORDER BY 1" } else { "" };
        self.db.each_row(&format!("SELECT {columns} FROM {}{order}", table.name), &mut |row| {
            visit(row[0].and_then(|key| key.parse().ok()).unwrap_or(0), &row[1..])
        })
    }

    fn flush(&mut self) -> Result<Verdict> {
        self.judge(|_, db| db.flush().map(|()| Vec::new()))
    }

    fn declare(&mut self, table: usize, types: &[ColumnType]) -> Result<Vec<Fit>> {
        let attempt = self.attempt.as_mut().ok_or_else(out_of_turn)?;
        attempt.declare(&mut *self.db, &self.layout, table, types)
    }

    fn write(&mut self, table: usize, rows: &Rows) -> Result<Verdict> {
        self.judge(|attempt, db| attempt.write(db, table, rows))
    }

    fn finish(&mut self) -> Result<Verdict> {
        self.is_finished = true;
        self.judge(Attempt::finish)
    }

    fn conflicts(&self) -> &[Conflict] {
        self.attempt.as_ref().map_or(&[], |attempt| &attempt.conflicts)
    }

    fn commit(mut self: Box<Self>, files: &[LedgerEntry]) -> Result<()> {
        let attempt = self.attempt.filter(|attempt| self.is_finished && !attempt.has_refused);
        let attempt = attempt.ok_or_else(out_of_turn)?;
        let starts_over = matches!(self.mode, Mode::Create | Mode::Replace)
            || attempt.tables.iter().all(|table| table.is_new);
        self.ledger.write(&mut *self.db, files, starts_over)?;
        attempt.advance_sequences(&mut *self.db)?;
        self.db.commit()
    }
}

fn out_of_turn() -> Error {
    Error::new(ErrorKind::Target, "the load cannot go on, as the target did not take all rows")
}
