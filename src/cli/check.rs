//! `sawmill check`.

use std::io::IsTerminal;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use super::{output, say, say_notices};
use crate::check::{Answer, Check, Doubt};
use crate::error::{Error, Printable, Result};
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
            let doubts = check.doubts()?;
            if let Some(doubt) = doubts.question.as_ref().filter(|_| can_ask) {
                output(None, doubt.to_string().as_bytes())?;
                if let Some(answer) = ask(doubt)? {
                    let folder = check.settle(doubt, &answer)?;
                    say(format_args!("added {folder} to the examples, and learned again\n\n"));
                    continue;
                }
            }
            output(None, findings.to_string().as_bytes())?;
            say_notices(&check.job.notices);
            for divergence in &doubts.divergences {
                output(None, format!("\n{divergence}").as_bytes())?;
            }
            if let Some(doubt) = doubts.question.as_ref().filter(|_| !can_ask) {
                output(None, format!("\n{doubt}").as_bytes())?;
            }
            let faults: Vec<Error> = findings.faults.into_iter().chain(doubts.fault()).collect();
            faults.iter().for_each(|fault| say(format_args!("error: {fault}\n")));
            return Ok(if faults.is_empty() { ExitCode::SUCCESS } else { ExitCode::FAILURE });
        }
    }
}

/// What the person answers, unless they leave it open.
fn ask(doubt: &Doubt) -> Result<Option<Answer>> {
    let count = doubt.reading_count();
    loop {
        say(format_args!(
            "\nWhich do you mean? [1-{count}, r to type the right rows, or Enter to leave it open] "
        ));
        let Some(line) = read_line()? else { return Ok(None) };
        let answer = match line.trim().parse::<usize>() {
            Ok(number) if (1..=count).contains(&number) => Some(doubt.reading(number - 1)),
            _ if line.trim().eq_ignore_ascii_case("r") => ask_for_rows(doubt)?,
            _ => None,
        };
        if answer.is_some() {
            return Ok(answer);
        }
    }
}

/// None if the person types nothing, or something that is no rows of the table.
fn ask_for_rows(doubt: &Doubt) -> Result<Option<Answer>> {
    say("\nAs CSV, the first answer is:\n\n");
    doubt.first_as_csv().lines().for_each(|line| say(format_args!("{}\n", Printable(line))));
    say("\nType all the right rows in that form, or - for no rows. An empty line ends them.\n");
    let mut typed = String::new();
    while let Some(line) = read_line()? {
        typed += &line;
    }
    if typed.is_empty() {
        return Ok(None);
    }
    let rows = if typed.trim() == "-" { "" } else { &typed };
    Ok(doubt.typed(rows).inspect_err(|error| say(format_args!("error: {error}\n"))).ok())
}

/// None for an empty line, and at the end of the input.
fn read_line() -> Result<Option<String>> {
    let mut line = String::new();
    let read = std::io::stdin().read_line(&mut line);
    read.map_err(|error| Error::io("read", Path::new("standard input"), &error))?;
    Ok(Some(line).filter(|line| !line.trim().is_empty()))
}
