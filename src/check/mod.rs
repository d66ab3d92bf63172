//! Tries a program on real data and writes nothing to a target: what `sawmill check` does.
//!
//! `profile` looks at the rows, `coverage` at what the dump holds besides, `rivals` finds the
//! records on which other readings of the examples differ, `doubt` asks about one of those, and
//! `answer` adds it to the examples.

mod answer;
mod coverage;
mod doubt;
mod excerpt;
mod layout;
mod profile;
mod rivals;
mod taken;
mod trial;

use std::path::{Path, PathBuf};
use std::sync::Arc;

pub(crate) use doubt::Doubt;

use crate::error::Result;
use crate::exec::Feed;
use crate::lang::{Program, Table};
use crate::learn;
use crate::load::{DriftKind, Report};
use crate::migration::{CONFIG_FILE, Job, Migration, ReadFlags, Taught};

pub(crate) struct Check<'a> {
    pub job: Job,
    /// As it was learned or written, before the planner's rewrites.
    program: Program,
    /// Set if no program was stored, so that it had to be learned.
    learned: Option<Taught>,
    config_file: PathBuf,
    feeds: Vec<Feed>,
    flags: &'a ReadFlags,
    /// How many records of each source to take.
    limit: Option<u64>,
}

pub(crate) struct Findings {
    profile: profile::Profile,
    coverage: coverage::Coverage,
    report: Report,
    /// The limit, if it was reached.
    stopped_at: Option<u64>,
}

impl Findings {
    /// Whether `run` would refuse some record.
    pub fn has_bad_records(&self) -> bool {
        self.report.rejected > 0 || self.profile.has_misfits()
    }
}

impl std::fmt::Display for Findings {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{}{}", self.profile, self.coverage)?;
        self.report.dangling.iter().try_for_each(|it| writeln!(f, "dangling: {it}"))?;
        write!(f, "{}", self.report.warnings())?;
        match self.stopped_at {
            Some(limit) => writeln!(f, "checked the first {limit} records; --all checks all"),
            None => writeln!(f, "checked all of the input"),
        }
    }
}

impl<'a> Check<'a> {
    pub fn open(
        path: &Path,
        inputs: &[PathBuf],
        flags: &'a ReadFlags,
        limit: Option<u64>,
    ) -> Result<Self> {
        let (migration, notices) = (Migration::open(path)?, Arc::default());
        let is_stored = migration.program_file().exists();
        let learned = (!is_stored).then(|| migration.learn(flags, &notices)).transpose()?;
        let program = match &learned {
            Some(learned) => learned.program.clone(),
            None => migration.program(&notices)?,
        };
        let job = Job::new(&program, migration, notices)?;
        let config_file = if path.is_dir() { path.join(CONFIG_FILE) } else { path.to_owned() };
        Ok(Self {
            feeds: job.feeds(inputs, flags)?,
            learned,
            config_file,
            job,
            program,
            flags,
            limit,
        })
    }

    pub fn findings(&self) -> Result<Findings> {
        let mut profile = profile::Profile::new(&self.program, &self.job.plan, &self.feeds);
        let mut report = self.trial(&self.job.plan, &mut |table, rows| profile.add(table, rows))?;
        if self.job.migration.config.draft.is_some()
            && (profile.has_misfits() || !report.drift.is_empty())
        {
            self.job.notices.add("the input holds what the draft did not foresee; `sawmill init` with a larger --sample sees more".to_owned());
        }
        // The coverage lists these.
        report.drift.retain(|drift| drift.kind != DriftKind::UnreadField);
        let stopped_at = self.limit.filter(|&limit| report.records >= limit);
        Ok(Findings { coverage: self.coverage()?, profile, report, stopped_at })
    }

    /// The first question that the examples leave open and the data makes matter.
    pub fn doubt(&self, findings: &Findings) -> Result<Option<Doubt>> {
        if self.job.migration.config.examples.is_empty() {
            return Ok(None);
        }
        let lesson = self.job.migration.lesson(self.flags, &Arc::default())?;
        let fresh =
            self.learned.is_none().then(|| self.job.migration.learn(self.flags, &Arc::default()));
        if let Some(Err(error)) = &fresh {
            let why = error.message();
            self.job.notices.add(format!("no rival programs were tried, because {why}"));
        }
        let Some(learned) = fresh.iter().flatten().chain(&self.learned).next() else {
            return Ok(None);
        };
        let mut disputes = self.disputes(self.rivals(learned, findings))?;
        disputes.retain(|it| learn::verify(&self.with_table(it.index, &it.rival), &lesson).is_ok());
        self.first_doubt(&lesson, &disputes)
    }

    /// Where a person wrote the table, there is no doubt what they meant.
    fn rivals(&self, learned: &Taught, findings: &Findings) -> Vec<(usize, Table)> {
        let is_learned = |&index: &usize| {
            learned.program.tables.get(index).is_some_and(|it| *it == self.program.tables[index])
        };
        let (own, edited): (Vec<usize>, Vec<usize>) =
            (0..self.program.tables.len()).partition(is_learned);
        if !edited.is_empty() {
            let names: Vec<&str> =
                edited.iter().map(|&it| &*self.program.tables[it].name).collect();
            self.job.notices.add(format!(
                "no rival programs were tried for {}: program.saw has them as edited, not as learned",
                names.join(", ")
            ));
        }
        let repeated = &findings.coverage.repeated;
        let looping = own.iter().flat_map(|&index| {
            rivals::taking_all(&self.program, index, repeated)
                .into_iter()
                .map(move |it| (index, it))
        });
        let near = learned.rivals.iter().filter(|(index, _)| own.contains(index)).cloned();
        near.chain(looping).collect()
    }

    fn with_table(&self, index: usize, table: &Table) -> Program {
        let mut program = self.program.clone();
        program.tables[index] = table.clone();
        program
    }
}
