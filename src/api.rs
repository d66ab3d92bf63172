//! The public face of the library.

use std::ffi::OsStr;
use std::fmt;
use std::num::NonZeroU16;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use crate::error::{Error, ErrorKind, Result};
use crate::load::{self, Report};
use crate::migration::{self, Job, ReadFlags, RunFlags};
use crate::sink::{self, CallerSink, Mode, RowSink, Target};

/// A migration or a single program, ready to run.
pub struct Migration(Job);

/// What [`Migration::learn`] found.
#[derive(Debug)]
#[non_exhaustive]
pub struct Learned {
    /// The migration, with the new program in place of any that is stored.
    pub migration: Migration,
    /// The text for its `program.saw`.
    pub program: String,
    /// What a person should know of it, such as a column whose source is a guess.
    pub notices: Vec<String>,
}

impl fmt::Debug for Migration {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let folder = &self.0.migration.folder;
        f.debug_struct("Migration").field("folder", folder).finish_non_exhaustive()
    }
}

impl Migration {
    /// Opens a migration folder, its `sawmill.toml` or a program, as `sawmill run` does.
    pub fn open(path: impl AsRef<Path>) -> Result<Self> {
        Job::open(path.as_ref()).map(Self)
    }

    /// Learns a migration from its examples, and writes nothing.
    ///
    /// ```
    /// let learned = sawmill::Migration::learn("schemas/yelp")?;
    /// assert!(learned.program.contains("table business"));
    /// # Ok::<(), sawmill::Error>(())
    /// ```
    pub fn learn(path: impl AsRef<Path>) -> Result<Learned> {
        let (migration, notices) = (migration::Migration::open(path.as_ref())?, Arc::default());
        let learned =
            migration.learn(&ReadFlags::default(), migration::Dump::Configured, &notices)?;
        Ok(Learned {
            migration: Self(Job::new(&learned.program, migration, Arc::default())?),
            program: learned.text,
            notices: notices.take(),
        })
    }

    /// Starts to describe a load. What is not set comes from `sawmill.toml`, whose `to`, `report`
    /// and `quiet` are for the command alone.
    pub fn load(&self) -> Load<'_> {
        Load { migration: self, inputs: Vec::new(), flags: RunFlags::default() }
    }
}

/// One load of a [`Migration`]. The options are those of `sawmill run`.
#[derive(Debug)]
#[must_use = "a load does nothing until it is run"]
pub struct Load<'m> {
    migration: &'m Migration,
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

    /// Runs into a database or into CSV, given by a path or a URL as for `--to`. After an error,
    /// the target is as it was. Standard output is no target here: see [`Self::run_into`].
    pub fn run(self, target: impl AsRef<OsStr>) -> Result<Report> {
        let usage = |message| Error::new(ErrorKind::Usage, message);
        let name = target.as_ref().to_str();
        let target = Target::parse(name.ok_or_else(|| usage("the target's name is not UTF-8"))?)?;
        if target == Target::Stdout {
            return Err(usage("the library does not print").help("take the rows with `run_into`"));
        }
        let flags = self.migration.0.run_flags(self.flags.clone());
        let load = self.prepare(&flags, Some(&target))?;
        let options = load.sink_options(flags.spreadsheet_safe == Some(true));
        let sink = sink::open(&target, load.layout(), options)?;
        load.run(sink)
    }

    /// Gives the rows to the caller, as they are made. After an error, those given are not all.
    ///
    /// Types and `NOT NULL` are checked, and keys are not. Rows cannot be taken back, so a bad
    /// record that others may have been joined to is an error even with [`Self::rejects`].
    pub fn run_into(self, rows: &mut dyn RowSink) -> Result<Report> {
        let configured = self.migration.0.run_flags(self.flags.clone());
        let load = self.prepare(&RunFlags { new_only: None, dry_run: None, ..configured }, None)?;
        let sink = CallerSink::new(load.layout(), rows);
        load.run(Box::new(sink))
    }

    fn prepare(&self, flags: &RunFlags, target: Option<&Target>) -> Result<load::Load<'_>> {
        let job = &self.migration.0;
        job.load(job.feeds(&self.inputs, &ReadFlags::default())?, flags, target)
    }
}
