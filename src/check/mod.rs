//! Tries a program on real data and writes nothing to a target: what `sawmill check` does.
//!
//! `findings` gathers what a load would do: `profile` looks at the rows, `coverage` at what the
//! dump holds besides, and `dry_load` has a database judge them. `rivals` finds where other readings
//! of the examples differ, `doubt` asks about one record, `divergence` shows what no one record
//! does, and `answer` adds a record to the examples.

mod answer;
mod coverage;
mod divergence;
mod doubt;
mod dry_load;
mod excerpt;
mod findings;
mod layout;
mod profile;
mod rivals;
mod scratch;
mod subset;
mod taken;
mod tally;
#[cfg(test)]
mod tests;
mod trial;
mod typing;

use std::path::{Path, PathBuf};
use std::sync::Arc;

pub(crate) use answer::Answer;
pub(crate) use doubt::{Doubt, Doubts};

use crate::error::Result;
use crate::exec::Feed;
use crate::lang::{Program, Table};
use crate::learn;
use crate::migration::{CONFIG_FILE, Dump, Job, Migration, ReadFlags, Taught};
use typing::Typing;

pub(crate) struct Check<'a> {
    pub job: Job,
    /// As it was learned or written, before the planner's rewrites.
    program: Program,
    /// Set if no program was stored, so that it had to be learned.
    learned: Option<Taught>,
    config_file: PathBuf,
    feeds: Vec<Feed>,
    /// By table.
    typings: Vec<Typing>,
    inputs: &'a [PathBuf],
    flags: &'a ReadFlags,
    /// How many records of each source to take.
    limit: Option<u64>,
}

impl<'a> Check<'a> {
    pub fn open(
        path: &Path,
        inputs: &'a [PathBuf],
        flags: &'a ReadFlags,
        limit: Option<u64>,
    ) -> Result<Self> {
        let (migration, notices) = (Migration::open(path)?, Arc::default());
        let is_stored = migration.program_file().exists();
        let learned = (!is_stored)
            .then(|| migration.learn(flags, Dump::Given(inputs), &notices))
            .transpose()?;
        let program = match &learned {
            Some(learned) => learned.program.clone(),
            None => migration.program(&notices)?,
        };
        let job = Job::new(&program, migration, notices)?;
        let config_file = if path.is_dir() { path.join(CONFIG_FILE) } else { path.to_owned() };
        let feeds = job.feeds(inputs, flags)?;
        Ok(Self {
            typings: Typing::of_tables(&job.plan, &feeds),
            feeds,
            learned,
            config_file,
            job,
            program,
            inputs,
            flags,
            limit,
        })
    }

    /// What the examples leave open and the data makes matter.
    pub fn doubts(&self) -> Result<Doubts> {
        if self.job.migration.config.examples.is_empty() {
            return Ok(Doubts::default());
        }
        let lesson = self.job.migration.lesson(self.flags, &Arc::default())?;
        let fresh = self.learned.is_none().then(|| {
            self.job.migration.learn(self.flags, Dump::Given(self.inputs), &Arc::default())
        });
        if let Some(Err(error)) = &fresh {
            let why = error.message();
            self.job.notices.add(format!("no rival programs were tried, because {why}"));
        }
        let Some(learned) = fresh.iter().flatten().chain(&self.learned).next() else {
            return Ok(Doubts::default());
        };
        let mut disputes = self.disputes(self.rivals(learned));
        disputes.retain(|it| learn::verify(&self.with_table(it.index, &it.rival), &lesson).is_ok());
        self.doubts_from(&lesson, &disputes)
    }

    /// What would be learned from this input, and its runners-up. Both keep what a person wrote.
    fn rivals(&self, learned: &Taught) -> Vec<(usize, Table)> {
        let (from, into) = (&learned.program.tables, &self.program.tables);
        let all = from.iter().chain(learned.rivals.iter().map(|(_, rival)| rival));
        let rivals = all.filter_map(|table| learn::adopted(table, from, into));
        rivals.filter(|(index, rival)| *rival != into[*index]).collect()
    }

    fn with_table(&self, index: usize, table: &Table) -> Program {
        let mut program = self.program.clone();
        program.tables[index] = table.clone();
        program
    }
}
