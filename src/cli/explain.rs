//! `sawmill explain`.

use std::path::PathBuf;
use std::sync::Arc;

use super::{output, say_notices};
use crate::error::Result;
use crate::explain::{mermaid, page, words};
use crate::migration::{Migration, ReadFlags, read_program};
use crate::plan::Plan;

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    /// Where each column comes from, and how the load will run
    Text,
    /// A diagram of the tables
    Mermaid,
    /// A page with the diagram, and the examples beside their tables
    Html,
}

#[derive(clap::Args)]
pub(super) struct Arguments {
    /// A migration folder, its sawmill.toml, or a program
    #[arg(value_name = "MIGRATION|PROGRAM")]
    migration: PathBuf,
    /// What to write
    #[arg(long, default_value = "text")]
    format: Format,
    /// Where it goes [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

impl Arguments {
    pub fn run(self) -> Result<()> {
        let (path, notices) = (&self.migration, Arc::default());
        let migration = Migration::is_at(path).then(|| Migration::open(path)).transpose()?;
        let program = match &migration {
            Some(migration) => migration.program(&notices)?,
            None => read_program(path)?,
        };
        say_notices(&notices);
        let plan = Plan::new(&program)?;
        let text = match self.format {
            Format::Text => words(&program) + &plan.explain(),
            Format::Mermaid => mermaid(&plan.layout().schema),
            Format::Html => {
                let taught = migration.filter(|migration| !migration.config.examples.is_empty());
                let lesson = taught.map(|it| it.lesson(&ReadFlags::default(), &notices));
                page(&path.to_string_lossy(), &program, &plan, lesson.transpose()?.as_ref())?
            }
        };
        output(self.output.as_deref(), text.as_bytes())
    }
}
