//! `sawmill run`.

use std::path::PathBuf;
use std::process::ExitCode;

use super::progress::Progress;
use super::{output, say, say_notices};
use crate::error::{Error, ErrorKind, Result};
use crate::load::Report;
use crate::migration::{Job, ReadFlags, RunFlags};
use crate::sink::{self, SinkOptions, Target};

#[derive(clap::Args)]
pub(super) struct Arguments {
    /// A migration folder, its sawmill.toml, or a program
    #[arg(value_name = "MIGRATION|PROGRAM")]
    migration: PathBuf,
    /// A file, a folder, a glob or -; SOURCE=INPUT if there are several sources
    #[arg(value_name = "INPUT")]
    inputs: Vec<PathBuf>,
    #[command(flatten)]
    flags: RunFlags,
    #[command(flatten)]
    reading: ReadFlags,
}

impl Arguments {
    pub fn run(self) -> Result<ExitCode> {
        let job = Job::open(&self.migration);
        let flags = job
            .as_ref()
            .map_or_else(|_| self.flags.clone(), |job| job.run_flags(self.flags.clone()));
        // It is opened first: once the load is committed, nothing may fail any more.
        flags.report.as_deref().map(crate::draft::Draft::of).transpose()?;
        let outcome =
            job.and_then(|job| self.load(&job, &flags).inspect_err(|_| say_notices(&job.notices)));
        if let Some(Err(error)) =
            flags.report.as_deref().map(|file| output(Some(file), report_json(&outcome).as_bytes()))
        {
            say(format_args!("warning: {error}\n"));
        }
        let report = outcome?;
        if flags.quiet == Some(true) {
            say(report.warnings())
        } else {
            say(&report)
        }
        Ok(ExitCode::from(if report.rejected > 0 { 3 } else { 0 }))
    }

    fn load(&self, job: &Job, flags: &RunFlags) -> Result<Report> {
        let missing = || {
            Error::new(ErrorKind::Usage, "no target is named")
                .help("add --to x.db, --to postgresql://…, --to out/ or --to -")
        };
        let target = Target::parse(flags.to.as_deref().ok_or_else(missing)?)?;
        let load = job.load(job.feeds(&self.inputs, &self.reading)?, flags, Some(&target))?;
        let (mode, dry_run, spreadsheet_safe) =
            (load.policy.mode, load.policy.dry_run, flags.spreadsheet_safe == Some(true));
        let sink = sink::open(
            &target,
            load.layout(),
            SinkOptions { mode, spreadsheet_safe, may_retry: load.may_retry(), dry_run },
        )?;
        let _progress =
            Progress::watch(&load, flags.quiet != Some(true) && target != Target::Stdout)?;
        load.run(sink)
    }
}

fn report_json(outcome: &Result<Report>) -> String {
    let (status, mut json) = match outcome {
        Ok(report) => {
            (if report.rejected > 0 { "rejects" } else { "ok" }, serde_json::json!(report))
        }
        Err(error) => (
            "failed",
            serde_json::json!({ "error": { "message": error.message(), "file": error.file(), "line": error.line() } }),
        ),
    };
    json["version"] = 1.into();
    json["status"] = status.into();
    format!("{json:#}\n")
}
