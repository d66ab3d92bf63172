//! `sawmill run`.

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use super::progress::Progress;
use super::{output, say, say_notices};
use crate::draft::Draft;
use crate::error::{Error, ErrorKind, Result};
use crate::exec::Feed;
use crate::load::Report;
use crate::migration::{Job, ReadFlags, RunFlags};
use crate::sink::{self, Target};

/// Keys may be added to a report within a version.
const REPORT_VERSION: u32 = 1;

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
        let job = job.as_ref().map_err(Error::clone);
        let flags = match job {
            Ok(job) => job.run_flags(self.flags.clone()),
            Err(_) => self.flags.clone(),
        };
        let feeds = job.clone().and_then(|job| job.feeds(&self.inputs, &self.reading));
        self.check_outputs(&flags, feeds.as_deref().unwrap_or_default())?;
        // It is tried first: once the load is committed, nothing may fail any more.
        flags.report.as_deref().map(Draft::of).transpose()?;
        let outcome =
            job.and_then(|job| load(job, feeds, &flags).inspect_err(|_| say_notices(&job.notices)));
        if let Some(file) = &flags.report
            && let Err(error) = output(Some(file), report_json(&outcome).as_bytes())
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

    /// Refuses a target, a report or a rejects file that would take the place of another file of
    /// the run.
    fn check_outputs(&self, flags: &RunFlags, feeds: &[Feed]) -> Result<()> {
        let real = |path: &Path| path.canonicalize().or_else(|_| std::path::absolute(path)).ok();
        let found = feeds.iter().flat_map(|feed| &feed.inputs).map(|input| Path::new(&input.name));
        let named = self.inputs.iter().chain([&self.migration]).map(PathBuf::as_path);
        let outputs =
            [flags.to.as_deref().map(Path::new), flags.rejects.as_deref(), flags.report.as_deref()];
        let files = outputs.into_iter().flatten().filter(|path| *path != Path::new("-"));
        let mut taken: Vec<PathBuf> = named.filter_map(real).collect();
        for path in files.filter_map(real) {
            // There may be very many, and they all exist.
            let is_found = || found.clone().filter_map(real).any(|input| input == path);
            let is_taken = taken.contains(&path);
            if (is_taken && !path.exists()) || (path.is_file() && (is_taken || is_found())) {
                let message = format!("{} would be overwritten", path.display());
                return Err(Error::new(ErrorKind::Usage, message).help(
                    "give --to, --report and --rejects files of their own, apart from the input",
                ));
            }
            taken.push(path);
        }
        if flags.report.as_deref() == Some(Path::new("-")) && flags.to.as_deref() == Some("-") {
            return Err(Error::new(ErrorKind::Usage, "the report would be printed among the rows")
                .help("give --report a file"));
        }
        Ok(())
    }
}

fn load(job: &Job, feeds: Result<Vec<Feed>>, flags: &RunFlags) -> Result<Report> {
    let missing = || {
        Error::new(ErrorKind::Usage, "no target is named")
            .help("add --to x.db, --to postgresql://…, --to out/ or --to -")
    };
    let target = Target::parse(flags.to.as_deref().ok_or_else(missing)?)?;
    let load = job.load(feeds?, flags, Some(&target))?;
    let options = load.sink_options(flags.spreadsheet_safe == Some(true));
    let _progress = Progress::watch(&load, flags.quiet != Some(true) && target != Target::Stdout)?;
    let settings = load.settings.clone();
    let report = sink::open(&target, load.layout(), options).and_then(|sink| load.run(sink));
    // After a signal, any other error is only its effect.
    report.map_err(|error| settings.go_on().err().unwrap_or(error))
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
    json["version"] = REPORT_VERSION.into();
    json["status"] = status.into();
    format!("{json:#}\n")
}
