//! `sawmill run`.

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use super::progress::Progress;
use super::{output, say, say_notices};
use crate::error::{Error, ErrorKind, Result};
use crate::load::Report;
use crate::migration::{Job, ReadFlags, RunFlags};
use crate::sink::{self, Target};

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
        self.check_outputs(&flags)?;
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
        let options = load.sink_options(flags.spreadsheet_safe == Some(true));
        let _progress =
            Progress::watch(&load, flags.quiet != Some(true) && target != Target::Stdout)?;
        let settings = load.settings.clone();
        let report = sink::open(&target, load.layout(), options).and_then(|sink| load.run(sink));
        // After a signal, any other error is only its effect.
        report.map_err(|error| settings.go_on().err().unwrap_or(error))
    }

    /// Refuses a report or a rejects file that would take the place of another file of the run.
    fn check_outputs(&self, flags: &RunFlags) -> Result<()> {
        let real = |path: &Path| path.canonicalize().or_else(|_| std::path::absolute(path)).ok();
        let named = self.inputs.iter().chain([&self.migration]).map(PathBuf::as_path);
        let mut taken: Vec<PathBuf> =
            named.chain(flags.to.as_deref().map(Path::new)).filter_map(real).collect();
        let outputs = [&flags.rejects, &flags.report].into_iter().flatten();
        for path in outputs.filter_map(|path| real(path)) {
            if taken.contains(&path) && (path.is_file() || !path.exists()) {
                let message = format!("{} would be overwritten", path.display());
                return Err(Error::new(ErrorKind::Usage, message)
                    .help("give --report and --rejects files of their own"));
            }
            taken.push(path);
        }
        Ok(())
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
