//! `sawmill init`.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::{say, say_notices};
use crate::error::{Printable, Result};
use crate::migration::{ReadFlags, Size, read_text};
use crate::sample::{self, Request};
use crate::schema::Schema;
use crate::sink::{self, Target};

#[derive(clap::Args)]
pub(super) struct Arguments {
    /// A file, a folder, a glob or -
    #[arg(required = true, value_name = "INPUT")]
    inputs: Vec<PathBuf>,
    /// The folder to create [default: NAME-migration, after the first input]
    #[arg(long)]
    dir: Option<PathBuf>,
    /// How much of each source to read
    #[arg(long, value_name = "SIZE", default_value = "16M")]
    sample: Size,
    /// Start from the tables in this SQL file, with empty examples to fill in
    #[arg(long, value_name = "FILE")]
    schema: Option<PathBuf>,
    /// Start from the tables of this database, with empty examples to fill in
    #[arg(long, value_name = "TARGET", conflicts_with = "schema")]
    from_db: Option<String>,
    #[command(flatten)]
    reading: ReadFlags,
}

impl Arguments {
    pub fn run(self) -> Result<()> {
        let folder = self.dir.clone().unwrap_or_else(|| sample::default_folder(&self.inputs[0]));
        let request = Request {
            inputs: &self.inputs,
            folder: &folder,
            flags: &self.reading,
            budget: self.sample.0,
            schema: self.own_schema()?,
        };
        let notices = Arc::default();
        let drafted = sample::draft(&request, &notices);
        say_notices(&notices);
        let drafted = drafted?;
        let (size, folder) = (bytesize::ByteSize(drafted.bytes_read as u64), folder.display());
        match drafted.has_read_all {
            true => say(format_args!("read all of the input ({})\n", size.display().si())),
            false => say(format_args!(
                "read the first {} of the input; --sample reads more\n",
                size.display().si()
            )),
        }
        say(format_args!("drafted {folder}:\n"));
        for (name, columns) in &drafted.tables {
            let plural = if *columns == 1 { "" } else { "s" };
            say(format_args!("  {} ({columns} column{plural})\n", Printable(name)));
        }
        let (edit, flag) = match request.schema {
            Some(_) => ("fill in the rows that you want from the example document", ""),
            None => ("delete, rename or move columns if you like", " --update-schema"),
        };
        // Standard input cannot be named in the config.
        let input = if self.inputs == [Path::new("-")] { " INPUT" } else { "" };
        say(format_args!(
            "next, in {folder}/examples, {edit}; then:\n  sawmill learn {folder}{flag}\n  \
             sawmill check {folder}{input}\n  sawmill run {folder}{input} --to data.db\n"
        ));
        Ok(())
    }

    fn own_schema(&self) -> Result<Option<(Schema, String)>> {
        if let Some(target) = &self.from_db {
            let schema = sink::describe(&Target::parse(target)?)?;
            return Ok(Some((schema.clone(), schema.to_string())));
        }
        let Some(file) = &self.schema else { return Ok(None) };
        let sql = read_text(file)?;
        Ok(Some((Schema::parse(&sql).map_err(|error| error.in_file(file.display()))?, sql)))
    }
}
