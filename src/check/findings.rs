//! What a load of the records would do, and why it would fail or lose data.

use std::fmt;

use super::Check;
use super::coverage::Coverage;
use super::profile::Profile;
use crate::error::{Error, ErrorKind, Result};
use crate::load::{DriftKind, Report};

pub(crate) struct Findings {
    profile: Profile,
    coverage: Coverage,
    report: Report,
    /// The limit, if some source has records beyond it.
    stopped_at: Option<u64>,
    /// Each is a reason for the check to fail.
    pub faults: Vec<Error>,
}

impl Check<'_> {
    pub fn findings(&self) -> Result<Findings> {
        let mut profile = Profile::new(&self.program, &self.typings);
        let mut report = self.trial(&self.job.plan, &mut |table, rows| profile.add(table, rows))?;
        let coverage = self.coverage()?;
        let mut faults = Vec::from_iter(coverage.unmatched.map(|source| self.unmatched(source)));
        match self.dry_load(&coverage.is_cut) {
            Ok(loaded) => {
                // There, references meet by the types of their columns.
                report.dangling = loaded.dangling;
                report.notices.extend(loaded.notices);
                faults.extend(profile.has_misfits().then(misfits));
            }
            Err(error) if error.kind() == ErrorKind::BadRecord => {
                faults.push(error.note("this record would be refused, and there may be more"));
            }
            Err(error) if error.kind() == ErrorKind::Io => return Err(error),
            Err(error) => faults.push(error.note("`sawmill run` would fail on this")),
        }
        faults.extend(second_values(&report));
        if self.job.migration.config.draft.is_some()
            && (profile.has_misfits() || !report.drift.is_empty())
        {
            self.job.notices.add("the input holds what the draft did not foresee; `sawmill init` with a larger --sample sees more".to_owned());
        }
        // The coverage lists the one kind, and the faults the other.
        report
            .drift
            .retain(|it| !matches!(it.kind, DriftKind::UnreadField | DriftKind::SecondValue));
        // Each pass over the input has said them.
        report.notices = Vec::from_iter(indexmap::IndexSet::<_>::from_iter(report.notices));
        let stopped_at = self.limit.filter(|_| coverage.is_cut.contains(&true));
        Ok(Findings { profile, coverage, report, stopped_at, faults })
    }

    fn unmatched(&self, source: usize) -> Error {
        let name = &self.program.sources[source].name;
        let message = format!("the program's paths match nothing in the first records of `{name}`");
        Error::new(ErrorKind::Input, message)
            .help("check that this is the right input, or take more records with --all")
    }
}

/// SQLite's integers are all of 64 bits, so it takes some values that the schema does not.
fn misfits() -> Error {
    let message = "some records would be refused by PostgreSQL and CSV: see `misfit` above";
    Error::new(ErrorKind::BadRecord, message)
        .help("change the column in the schema and learn again, or run with --max-rejects")
}

fn second_values(report: &Report) -> Option<Error> {
    let mut losses = report.drift.iter().filter(|it| it.kind == DriftKind::SecondValue).peekable();
    losses.peek()?;
    let error = Error::new(ErrorKind::Input, "data would be lost to a second value");
    Some(losses.fold(error, |error, loss| error.note(loss.to_string())).help(
        "add such a record and its rows to the examples and learn again; if only the first is \
         meant, write [1] after that step in program.saw",
    ))
}

impl fmt::Display for Findings {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", self.profile, self.coverage)?;
        let maybe =
            if self.stopped_at.is_some() { "; the row may lie beyond the limit" } else { "" };
        self.report.dangling.iter().try_for_each(|it| writeln!(f, "dangling: {it}{maybe}"))?;
        write!(f, "{}", self.report.warnings())?;
        match self.stopped_at {
            Some(limit) => writeln!(f, "checked the first {limit} records; --all checks all"),
            None => writeln!(f, "checked all of the input"),
        }
    }
}
