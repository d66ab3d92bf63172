//! `sawmill learn`.

use std::path::PathBuf;
use std::sync::Arc;

use super::{output, say, say_notices};
use crate::error::{Error, ErrorKind, Printable, Result};
use crate::migration::{Config, Dump, ExampleConfig, Migration, ReadFlags};

#[derive(clap::Args)]
pub(super) struct Arguments {
    /// A migration folder; or pairs of an example document and the table wanted from it
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// The types and keys of the table, as SQL
    #[arg(long, value_name = "FILE")]
    schema: Option<PathBuf>,
    /// Where the program goes [default: program.saw in the migration, or standard output]
    #[arg(short, long, value_name = "PROGRAM")]
    output: Option<PathBuf>,
    /// First edit the schema to have the tables and columns that the examples show
    #[arg(long)]
    update_schema: bool,
    /// Judge programs by a sample of this dump [default: the inputs in sawmill.toml, if they are files]
    #[arg(long, value_name = "INPUT")]
    dump: Vec<PathBuf>,
    /// Read no dump
    #[arg(long, conflicts_with = "dump")]
    no_dump: bool,
    /// Start over, and keep no edit of program.saw
    #[arg(long)]
    fresh: bool,
    #[command(flatten)]
    reading: ReadFlags,
}

impl Arguments {
    pub fn run(self) -> Result<()> {
        let (mut migration, destination) = match self.paths.as_slice() {
            [path] if self.schema.is_none() && (Migration::is_at(path) || !path.exists()) => {
                let migration = Migration::open(path)?;
                let destination = self.output.clone().unwrap_or_else(|| migration.program_file());
                (migration, Some(destination))
            }
            _ => (self.short_form()?, self.output.clone()),
        };
        let notices = Arc::default();
        let updated = self.update_schema.then(|| migration.update_schema(&self.reading, &notices));
        let dump = if self.no_dump { Dump::None } else { Dump::Named(&self.dump) };
        let learned = updated
            .transpose()
            .and_then(|_| migration.teach(&self.reading, dump, !self.fresh, &notices));
        let written = learned.and_then(|learned| {
            output(destination.as_deref(), learned.text.as_bytes())?;
            learned.changes.lines().for_each(|line| say(format_args!("{}\n", Printable(line))));
            Ok(learned.program.tables.len())
        });
        if let (Ok(tables), Some(file)) = (&written, destination) {
            say(format_args!(
                "learned {tables} table{} into {}\n",
                if *tables == 1 { "" } else { "s" },
                file.display()
            ));
        }
        say_notices(&notices);
        written.map(drop)
    }

    fn short_form(&self) -> Result<Migration> {
        let (pairs @ [[_, first_table], ..], []) = self.paths.as_chunks() else {
            return Err(Error::new(ErrorKind::Usage, "each example document needs its table")
                .help("sawmill learn DOCUMENT TABLE.csv, or sawmill learn MIGRATION"));
        };
        let name = first_table.file_stem().unwrap_or_default().to_string_lossy().into_owned();
        let example = |[document, table]: &[PathBuf; 2]| ExampleConfig {
            source: None,
            document: document.clone(),
            tables: [(name.clone(), table.clone())].into(),
            partial: false,
        };
        let mut config = Config {
            schema: self.schema.clone(),
            examples: pairs.iter().map(example).collect(),
            ..Config::default()
        };
        config.name_sources();
        Ok(Migration::of(config))
    }
}
