//! `sawmill check`.

use std::io::IsTerminal;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use super::{output, say, say_notices};
use crate::check::Check;
use crate::error::{Error, Result};
use crate::migration::ReadFlags;

#[derive(clap::Args)]
pub(super) struct Arguments {
    /// A migration folder, or its sawmill.toml
    migration: PathBuf,
    /// A file, a folder, a glob or -; SOURCE=INPUT if there are several sources
    #[arg(value_name = "INPUT")]
    inputs: Vec<PathBuf>,
    /// Take only the first N records of each source
    #[arg(long, value_name = "N", default_value_t = 100_000)]
    limit: u64,
    /// Take all records
    #[arg(long, conflicts_with = "limit")]
    all: bool,
    #[command(flatten)]
    reading: ReadFlags,
}

impl Arguments {
    pub fn run(self) -> Result<ExitCode> {
        let limit = (!self.all).then_some(self.limit);
        let can_ask = std::io::stdin().is_terminal() && std::io::stdout().is_terminal();
        loop {
            let check = Check::open(&self.migration, &self.inputs, &self.reading, limit)?;
            let findings = check.findings()?;
            let doubt = check.doubt(&findings)?;
            if let Some(doubt) = doubt.as_ref().filter(|_| can_ask) {
                output(None, doubt.to_string().as_bytes())?;
                if let Some(reading) = ask(doubt.reading_count())? {
                    let folder = check.settle(doubt, reading)?;
                    say(format_args!("added {folder} to the examples, and learned again\n\n"));
                    continue;
                }
            }
            output(None, findings.to_string().as_bytes())?;
            say_notices(&check.job.notices);
            if let Some(doubt) = &doubt {
                if !can_ask {
                    output(None, format!("\n{doubt}").as_bytes())?;
                }
                say("error: the examples leave doubt\n  help: answer it by running check on a \
                     terminal, or add the record and its rows to the examples\n");
            } else if findings.has_bad_records() {
                say("error: some records would be refused\n  help: change the column in the \
                     schema and learn again, or run with --max-rejects\n");
            } else {
                return Ok(ExitCode::SUCCESS);
            }
            return Ok(ExitCode::FAILURE);
        }
    }
}

/// The index of the reading that the person picks, unless they leave it open.
fn ask(count: usize) -> Result<Option<usize>> {
    loop {
        say(format_args!("\nWhich do you mean? [1-{count}, or Enter to leave it open] "));
        let mut answer = String::new();
        let read = std::io::stdin().read_line(&mut answer);
        read.map_err(|error| Error::io("read", Path::new("standard input"), &error))?;
        match answer.trim().parse::<usize>() {
            Ok(number) if (1..=count).contains(&number) => return Ok(Some(number - 1)),
            _ if answer.trim().is_empty() => return Ok(None),
            _ => {}
        }
    }
}
