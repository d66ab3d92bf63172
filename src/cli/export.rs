//! `sawmill export`.

use std::path::PathBuf;

use super::{output, say_notices};
use crate::error::Result;
use crate::export::{Language, export, refusal, source_of};
use crate::lang::Source;
use crate::load::choose_table;
use crate::migration::{Job, ReadFlags, RunFlags};

#[derive(clap::Args)]
pub(super) struct Arguments {
    /// A migration folder, its sawmill.toml, or a program
    #[arg(value_name = "MIGRATION|PROGRAM")]
    migration: PathBuf,
    /// The language to write
    #[arg(long)]
    lang: Language,
    /// The table to export, if the program has several
    #[arg(long, value_name = "NAME")]
    table: Option<String>,
    /// Where the code goes [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

impl Arguments {
    pub fn run(self) -> Result<()> {
        let job = Job::open(&self.migration)?;
        say_notices(&job.notices);
        let Job { plan, migration, .. } = &job;
        let names: Vec<&str> = plan.program.tables.iter().map(|table| &*table.name).collect();
        let wanted = job.run_flags(RunFlags { table: self.table, ..RunFlags::default() }).table;
        let table = choose_table(&names, wanted.as_deref())?;
        let Source { name: source, format, .. } = &plan.program.sources[source_of(plan, table)];
        let flags =
            migration.read_flags(migration.config.sources.get(source), &ReadFlags::default());
        let is_utf8 = |name: &String| name.replace('-', "").eq_ignore_ascii_case("utf8");
        let settings =
            [("encoding", !flags.encoding.iter().all(is_utf8)), ("dtd", flags.dtd.is_some())];
        if let Some((setting, _)) = settings.iter().find(|(_, is_set)| *is_set) {
            let reason =
                format!("exported code cannot apply the `{setting}` of the source `{source}`");
            return Err(refusal(plan, table, &reason));
        }
        output(
            self.output.as_deref(),
            export(plan, table, self.lang, flags.notation(*format))?.as_bytes(),
        )
    }
}
