//! The public face of the library.

use std::num::NonZeroU16;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use crate::error::Result;
use crate::load::Report;
use crate::migration::{self, Job, ReadFlags, RunFlags};
use crate::sink::{self, CallerSink, Mode, RowSink, Target};

/// A migration or a single program, ready to run.
pub struct Migration(Job);

impl Migration {
    /// Opens a migration folder, its `sawmill.toml` or a program, as `sawmill run` does.
    pub fn open(path: impl AsRef<Path>) -> Result<Self> {
        Job::open(path.as_ref()).map(Self)
    }

    /// Learns a migration from its examples. Gives it with the text for its `program.saw`, and
    /// writes nothing.
    ///
    /// ```
    /// let (_, program) = sawmill::Migration::learn("schemas/yelp")?;
    /// assert!(program.contains("table business"));
    /// # Ok::<(), sawmill::Error>(())
    /// ```
    pub fn learn(path: impl AsRef<Path>) -> Result<(Self, String)> {
        let (migration, notices) = (migration::Migration::open(path.as_ref())?, Arc::default());
        let learned = migration.learn(&ReadFlags::default(), &notices)?;
        Ok((Self(Job::new(&learned.program, migration, notices)?), learned.text()))
    }

    /// Starts to describe a load. What is not set comes from `sawmill.toml`.
    pub fn load(&self) -> Load<'_> {
        Load { job: &self.0, inputs: Vec::new(), flags: RunFlags::default() }
    }
}

/// One load of a [`Migration`]. The options are those of `sawmill run`.
#[must_use = "a load does nothing until it is run"]
pub struct Load<'m> {
    job: &'m Job,
    inputs: Vec<PathBuf>,
    flags: RunFlags,
}

impl Load<'_> {
    /// Adds a file, a folder or a glob. With several sources, write `SOURCE=INPUT`.
    pub fn input(mut self, input: impl Into<PathBuf>) -> Self {
        self.inputs.push(input.into());
        self
    }

    /// What to do about rows that are in the target already.
    pub fn mode(mut self, mode: Mode) -> Self {
        self.flags.mode = Some(mode);
        self
    }

    /// How many threads make rows. 0 leaves the default.
    pub fn threads(mut self, threads: u16) -> Self {
        self.flags.threads = NonZeroU16::new(threads);
        self
    }

    /// Leaves out up to `most` bad records, and writes them to `file`.
    pub fn rejects(mut self, most: u64, file: impl Into<PathBuf>) -> Self {
        (self.flags.max_rejects, self.flags.rejects) = (Some(most), Some(file.into()));
        self
    }

    /// Whether drift is an error.
    pub fn strict(mut self, strict: bool) -> Self {
        self.flags.strict = Some(strict);
        self
    }

    /// Runs into a target as `--to` names it. After an error, the target is as it was.
    pub fn run(self, target: &str) -> Result<Report> {
        let (target, flags) = (Target::parse(target)?, self.job.run_flags(self.flags));
        let load = self.job.load(
            self.job.feeds(&self.inputs, &ReadFlags::default())?,
            &flags,
            Some(&target),
        )?;
        let sink = sink::open(
            &target,
            load.layout(),
            load.sink_options(flags.spreadsheet_safe == Some(true)),
        )?;
        load.run(sink)
    }

    /// Gives the rows to the caller, as they are made. After an error, those given are not all.
    pub fn run_into(self, rows: &mut dyn RowSink) -> Result<Report> {
        let flags = RunFlags { new_only: None, dry_run: None, ..self.job.run_flags(self.flags) };
        let load =
            self.job.load(self.job.feeds(&self.inputs, &ReadFlags::default())?, &flags, None)?;
        let sink = CallerSink::new(load.layout(), rows);
        load.run(Box::new(sink))
    }
}
