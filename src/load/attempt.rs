//! One pass of all rows into a sink.

use std::collections::HashMap;

use super::drift::Account;
use super::inferred::Untyped;
use super::rejects::Rejects;
use super::{Load, Report};
use crate::error::{Error, ErrorKind, Result, quoted};
use crate::exec::{Batch, Dangling, Event, Keys, Rejected, Stream, Workers};
use crate::rows::{ALLOW_NULL, Fit, REJECT, Rows};
use crate::schema::Notation;
use crate::sink::{Care, Layout, LedgerEntry, LoadedTable, Mode, Prepared, Refusal, Sink, Verdict};

pub(super) enum Outcome {
    Done(Box<Done>),
    /// These records must be left out too.
    Refused(Rejected),
    Unnamed(String),
}

pub(super) struct Done {
    pub report: Report,
    pub files: Vec<LedgerEntry>,
    pub rejects: Rejects,
}

pub(super) struct Attempt<'a> {
    load: &'a Load<'a>,
    layout: &'a Layout,
    sink: &'a mut dyn Sink,
    prepared: Vec<Prepared>,
    /// The rows of tables whose types are not known before the end.
    untyped: Vec<Option<Untyped>>,
    account: Account<'a>,
    rejects: Rejects,
    files: Vec<LedgerEntry>,
    /// By number.
    documents: HashMap<u32, String>,
    /// What earlier attempts found to be bad, and what this one adds.
    rejected: &'a Rejected,
    refused: Rejected,
    /// The records with a key that another has. That other may be among the refused, so these
    /// are left out only by an attempt that refuses nothing else.
    duplicates: Rejected,
    /// Why reading was broken off without an error.
    halt: Option<Halt>,
}

enum Halt {
    Limit,
    Unnamed(String),
}

impl<'a> Attempt<'a> {
    pub fn begin(
        load: &'a Load<'a>,
        layout: &'a Layout,
        sink: &'a mut dyn Sink,
        care: Care,
        rejected: &'a Rejected,
    ) -> Result<Self> {
        let mut prepared = sink.begin(care)?;
        if let Some(only) = load.only_table {
            // The other tables are still made, for their keys, and then dropped.
            let unwritten = |table| layout.spelled(table);
            let written =
                std::mem::replace(&mut prepared, layout.tables.iter().map(unwritten).collect());
            prepared.splice(only..=only, written);
        }
        let untyped = prepared
            .iter()
            .map(|table| table.awaits_types.then(|| Untyped::new(table.fits.len())))
            .collect();
        let (account, rejects) = (Account::new(load.plan), Rejects::new(&load.policy)?);
        let (files, documents, refused) = (Vec::new(), HashMap::new(), Rejected::new());
        Ok(Self {
            load,
            layout,
            sink,
            prepared,
            untyped,
            account,
            rejects,
            files,
            documents,
            rejected,
            refused,
            duplicates: Rejected::new(),
            halt: None,
        })
    }

    pub fn run(mut self, dictionary_budget: usize) -> Result<Outcome> {
        let finished = self.all_rows(dictionary_budget);
        if let Some(Halt::Unnamed(cause)) = self.halt {
            return Ok(Outcome::Unnamed(cause));
        }
        finished?;
        if self.refused.is_empty() {
            self.refused = std::mem::take(&mut self.duplicates);
        }
        if let Some((_, error)) =
            self.refused.iter().find(|(record, _)| self.rejected.contains_key(record))
        {
            return Err(error.clone().help("this record is too large to be rejected: mend it"));
        }
        if !self.refused.is_empty() {
            return Ok(Outcome::Refused(self.refused));
        }
        let mut report = self.account.report(self.load.only_table);
        (report.rejected, report.first_rejects) = (self.rejects.count, self.rejects.first.clone());
        if self.load.policy.strict {
            report.refuse_drift()?;
        }
        Ok(Outcome::Done(Box::new(Done { report, files: self.files, rejects: self.rejects })))
    }

    fn all_rows(&mut self, dictionary_budget: usize) -> Result<()> {
        let load = self.load;
        let fits: Vec<Vec<Fit>> = self
            .prepared
            .iter()
            .map(|table| {
                if table.awaits_types {
                    vec![Fit::ANYTHING; table.fits.len()]
                } else {
                    table.fits.clone()
                }
            })
            .collect();
        let highest = self.prepared.iter().map(|table| table.highest_key).collect();
        let mut keys = Keys::new(load.plan, highest, dictionary_budget);
        if load.policy.mode == Mode::Upsert {
            // The parts of a record go when a later one takes its place, and that may have them too.
            let is_part = |table: &LoadedTable| table.is_distinct && table.owner.is_some();
            keys.is_per_record = self.layout.tables.iter().map(is_part).collect();
        }
        self.seed(&mut keys)?;
        let stream = Stream::new(load.plan, &load.feeds, &load.settings, self.rejected)?;
        for source in (0..load.feeds.len()).filter(|&source| load.plan.is_read(source)) {
            let mut records_left = load.policy.limit;
            let read = stream.rows(source, &fits, |event| match event {
                Event::Rows(batch) => self.batch(source, batch, &mut keys, &mut records_left),
                Event::End { name, fingerprint, bytes } => {
                    self.account.end_document(source, &name, bytes)?;
                    self.files.push(LedgerEntry {
                        source: load.plan.program.sources[source].name.clone(),
                        file: name,
                        fingerprint,
                        bytes,
                    });
                    Ok(())
                }
            });
            if self.halt.take_if(|halt| matches!(halt, Halt::Limit)).is_none() {
                read?;
            }
            self.account.end_source(source, &load.policy)?;
        }
        drop(stream);
        self.account.filled = keys.filled.clone();
        let this = std::cell::RefCell::new(&mut *self);
        let conflicts = keys
            .finish(&mut |dangling| this.borrow_mut().dangles(&dangling), &mut |table, rows| {
                this.borrow_mut().deliver(table, rows)
            })?;
        self.account.conflicts(&conflicts, &self.documents);
        self.write_untyped()?;
        // Without the refused rows, others would look broken that are not.
        if self.refused.is_empty() && self.duplicates.is_empty() {
            let verdict = self.sink.finish()?;
            self.judge(verdict)?;
            self.account.conflicts(self.sink.conflicts(), &self.documents);
        }
        Ok(())
    }

    /// Makes the rows that stay in the target known, so that entities and references find them.
    fn seed(&mut self, keys: &mut Keys) -> Result<()> {
        let plan = self.load.plan;
        for (table, prepared) in
            self.prepared.iter().enumerate().filter(|(_, prepared)| prepared.keeps_rows)
        {
            let is_wanted = |dictionary| {
                self.layout.tables[table].is_seeded
                    || plan.tables[table].distinct_on.is_some()
                    || plan.tables[table].distinct != Some(dictionary)
            };
            for (dictionary, fields) in
                plan.seeds(table).into_iter().filter(|(dictionary, _)| is_wanted(*dictionary))
            {
                self.sink.scan(table, &fields, &mut |key, texts| {
                    let kinds = fields.iter().map(|&field| &prepared.fits[field].kind);
                    let values: Vec<_> = texts
                        .iter()
                        .zip(kinds)
                        .map(|(text, kind)| kind.canonical((*text)?, Notation::default()))
                        .collect();
                    keys.seed(dictionary, values.iter().map(Option::as_deref), key)
                })?;
            }
        }
        Ok(())
    }

    fn batch(
        &mut self,
        source: usize,
        mut batch: Batch,
        keys: &mut Keys,
        records_left: &mut Option<u64>,
    ) -> Result<()> {
        let document = batch.document.clone();
        self.documents.entry(document.number).or_insert_with(|| document.name.clone());
        let first_beyond = records_left
            .and_then(|left| batch.census.records.get(usize::try_from(left).ok()?))
            .map(|record| record.offset);
        let end = first_beyond.unwrap_or(u64::MAX);
        batch.census.records.retain(|record| record.offset < end);
        *records_left = records_left.map(|left| left - batch.census.records.len() as u64);
        self.account.batch(source, &batch);
        let is_joined_to = !self.load.plan.sources[source].indexes.is_empty();
        for reject in batch.rejects.iter().filter(|reject| reject.offset < end) {
            let record = (document.number, reject.offset);
            // An index was built with it, so it may have been the partner of other records.
            let allowed =
                match is_joined_to && reject.is_record && !self.rejected.contains_key(&record) {
                    true => self.rejects.foresee(&mut self.refused, record, reject.error.clone()),
                    false => self.rejects.add(&document.name, reject),
                };
            // The records of a wrong file may be bad before its end shows what it is.
            allowed.map_err(|error| match self.account.mismatch(source) {
                Some((mismatch, _)) => {
                    error.note(mismatch).help("check that this is the right file")
                }
                None => error,
            })?;
        }
        keys.complete(&mut batch, end, &mut |table, rows| self.deliver(table, rows))?;
        first_beyond.map_or(Ok(()), |_| self.halt(Halt::Limit))
    }

    fn halt(&mut self, halt: Halt) -> Result<()> {
        self.halt = Some(halt);
        Err(Error::new(ErrorKind::Interrupted, "the attempt was broken off"))
    }

    fn deliver(&mut self, table: usize, rows: &Rows) -> Result<()> {
        self.account.rows(table, rows, &self.documents);
        match &mut self.untyped[table] {
            Some(untyped) => untyped.keep(rows),
            None => self.write(table, rows),
        }
    }

    fn write(&mut self, table: usize, rows: &Rows) -> Result<()> {
        self.load.settings.go_on()?;
        let verdict = match self.load.only_table {
            None => self.sink.write(table, rows)?,
            Some(only) if only == table => self.sink.write(0, rows)?,
            Some(_) => Verdict::Taken,
        };
        self.judge(verdict)
    }

    fn write_untyped(&mut self) -> Result<()> {
        for table in 0..self.untyped.len() {
            if let Some(untyped) = self.untyped[table].take() {
                let verdict = self.sink.flush()?;
                self.judge(verdict)?;
                let fits = self.sink.declare(table, &untyped.types())?;
                let workers = Workers::new(self.load.settings.threads, 0)?;
                untyped.replay(&fits, &workers, |rows, misfits| {
                    for (field, place, reason) in misfits {
                        let reason = format!("`{}` {reason}", self.column_name(table, field));
                        self.refuse(&Refusal { table, place, reason }, REJECT)?;
                    }
                    self.write(table, rows)
                })?;
            }
        }
        Ok(())
    }

    fn column_name(&self, table: usize, field: usize) -> &'a str {
        self.load.plan.program.tables[table]
            .visible_columns()
            .nth(field)
            .map_or("", |(_, column)| &column.name)
    }

    fn judge(&mut self, verdict: Verdict) -> Result<()> {
        match verdict {
            Verdict::Taken => Ok(()),
            Verdict::Unnamed(cause) => self.halt(Halt::Unnamed(cause)),
            Verdict::Refused(mut refusals) => {
                refusals.sort_by_key(|refusal| refusal.place);
                refusals.iter().try_for_each(|refusal| self.refuse(refusal, REJECT))
            }
        }
    }

    fn refuse(&mut self, refusal: &Refusal, help: &str) -> Result<()> {
        let Refusal { table, place, reason } = refusal;
        let plan = self.load.plan;
        let message = format!(
            "{}: {reason} (in a row from {})",
            plan.program.tables[*table].name,
            plan.row_paths(*table)
        );
        let file = self.documents.get(&place.document).map_or("", String::as_str);
        let error =
            Error::new(ErrorKind::BadRecord, message).in_file(file).at_line(place.line).help(help);
        let records = if refusal.is_duplicate() { &mut self.duplicates } else { &mut self.refused };
        self.rejects.foresee(records, (place.document, place.record), error)
    }

    fn dangles(&mut self, dangling: &Dangling) -> Result<bool> {
        let &Dangling { table, field, place, sought } = dangling;
        if !self.prepared[table].fits[field].not_null {
            self.account.dangling(dangling, &self.documents);
            return Ok(true);
        }
        let sought = sought.map_or_else(|| "its node".to_owned(), quoted);
        let reason = format!(
            "`{}` finds no row for {sought}, and is NOT NULL",
            self.column_name(table, field)
        );
        self.refuse(&Refusal { table, place, reason }, ALLOW_NULL).map(|()| false)
    }
}
