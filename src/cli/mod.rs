//! The command line: it parses flags, calls the library and prints.

mod check;
mod explain;
mod export;
mod init;
mod learn;
mod progress;
mod run;

use std::io::Write;
use std::path::Path;
use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};

use crate::error::{Error, ErrorKind, Printable, Result};
use crate::read::Notices;

/// Moves XML and JSON dumps into SQLite and PostgreSQL by example
#[derive(Parser)]
#[command(
    version,
    max_term_width = 110,
    after_help = "Exit status: 0 done; 1 failed, and the target is as it was; 2 wrong usage; 3 loaded, with rejects."
)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Draft a migration from a dump
    #[command(
        after_help = "Examples:\n  sawmill init orders.jsonl.gz --dir shop\n  sawmill init orders.jsonl.gz --dir shop --from-db shop.db"
    )]
    Init(init::Arguments),
    /// Learn a program from examples
    #[command(
        override_usage = "sawmill learn MIGRATION\n       sawmill learn DOCUMENT TABLE.csv [DOCUMENT TABLE.csv]... [--schema FILE] [-o PROGRAM]",
        after_help = "Examples:\n  sawmill learn shop/\n  sawmill learn orders.json item.csv -o item.saw"
    )]
    Learn(learn::Arguments),
    /// Try the program on real data, and ask where the examples leave doubt
    #[command(
        after_help = "Examples:\n  sawmill check shop/\n  sawmill check shop/ march.jsonl.gz --all"
    )]
    Check(check::Arguments),
    /// Stream a dump into a database or into CSV
    #[command(
        after_help = "Examples:\n  sawmill run shop/ 'dumps/*.jsonl.gz' --to shop.db\n  sawmill run item.saw orders.json --to -"
    )]
    Run(Box<run::Arguments>),
    /// Say where each column comes from, and how the load will run
    #[command(
        after_help = "Examples:\n  sawmill explain shop/\n  sawmill explain shop/ --format html -o shop.html"
    )]
    Explain(explain::Arguments),
    /// Write a table's program as XSLT or JavaScript
    #[command(
        after_help = "Examples:\n  sawmill export dblp/ --lang xslt --table person -o person.xsl\n  sawmill export item.saw --lang js -o item.js"
    )]
    Export(export::Arguments),
    /// Print the completions for a shell
    #[command(
        after_help = "Example:\n  sawmill completions bash > ~/.local/share/bash-completion/completions/sawmill"
    )]
    Completions { shell: clap_complete::Shell },
    /// Print the manual page
    #[command(after_help = "Example:\n  sawmill man | man -l -")]
    Man,
}

/// Runs the command that the process was started with.
pub fn main() -> ExitCode {
    // Documents are walked by recursion, as deep as --max-depth allows. Untouched stack costs nothing.
    const STACK: usize = 64 << 20;
    let command = Cli::parse().command;
    let outcome = match std::thread::Builder::new().stack_size(STACK).spawn(|| command.run()) {
        Ok(thread) => thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)),
        Err(error) => Err(Error::new(ErrorKind::Io, format!("cannot start a thread: {error}"))),
    };
    match outcome {
        Ok(status) => status,
        Err(error) if error.is_closed_pipe() => ExitCode::SUCCESS,
        Err(error) => {
            say(format_args!("error: {error}\n"));
            ExitCode::from(if error.kind() == ErrorKind::Usage { 2 } else { 1 })
        }
    }
}

impl Command {
    fn run(self) -> Result<ExitCode> {
        match self {
            Self::Init(arguments) => arguments.run()?,
            Self::Learn(arguments) => arguments.run()?,
            Self::Run(arguments) => return arguments.run(),
            Self::Check(arguments) => return arguments.run(),
            Self::Explain(arguments) => arguments.run()?,
            Self::Export(arguments) => arguments.run()?,
            Self::Completions { shell } => {
                let mut script = Vec::new();
                clap_complete::generate(shell, &mut Cli::command(), "sawmill", &mut script);
                output(None, &script)?;
            }
            Self::Man => output(None, &manual()?)?,
        }
        Ok(ExitCode::SUCCESS)
    }
}

/// The page of sawmill, and then that of each command.
fn manual() -> Result<Vec<u8>> {
    let (mut text, mut sawmill) = (Vec::new(), Cli::command().disable_help_subcommand(true));
    sawmill.build();
    for command in std::iter::once(&sawmill).chain(sawmill.get_subcommands()) {
        let written = clap_mangen::Man::new(command.clone()).render(&mut text);
        written.map_err(|error| Error::io("write", Path::new("the manual page"), &error))?;
    }
    Ok(text)
}

/// Writes to standard error. If that is closed, there is nobody to tell.
fn say(message: impl std::fmt::Display) {
    let _ = write!(std::io::stderr().lock(), "{message}");
}

fn say_notices(notices: &Notices) {
    notices.take().iter().for_each(|notice| say(format_args!("notice: {}\n", Printable(notice))));
}

/// Writes a whole file or none of it, or else to standard output.
fn output(file: Option<&Path>, content: &[u8]) -> Result<()> {
    if let Some(file) = file.filter(|file| *file != Path::new("-")) {
        return crate::draft::write_whole(file, content);
    }
    std::io::stdout().lock().write_all(content).map_err(|error| match error.kind() {
        std::io::ErrorKind::BrokenPipe => Error::closed_pipe(),
        _ => Error::io("write to", Path::new("standard output"), &error),
    })
}
