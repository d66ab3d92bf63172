//! Adds the answer to a doubt to the examples.

use std::sync::Arc;

use super::{Check, Doubt};
use crate::draft::write_whole;
use crate::error::{Error, ErrorKind, Result};
use crate::migration::writing::{example_document, example_entry, is_plain_name};
use crate::migration::{Migration, read_text};

impl Check<'_> {
    /// Adds the record to the examples with the rows of one reading, and learns again. If that
    /// fails, the migration is as it was. Gives the new example's folder.
    pub fn settle(&self, doubt: &Doubt, reading: usize) -> Result<String> {
        let migration = &self.job.migration;
        let mut names = (1..).map(|number| format!("examples/answer{number}"));
        let name = names.find(|name| !migration.folder.join(name).exists()).unwrap_or_default();
        let (folder, before) = (migration.folder.join(&name), read_text(&self.config_file)?);
        let add = || {
            std::fs::create_dir_all(&folder)
                .map_err(|error| Error::io("create", &folder, &error))?;
            let entry = self.write_example(&name, doubt, reading)?;
            write_whole(&self.config_file, format!("{}\n{entry}", before.trim_end()).as_bytes())?;
            let taught = Migration::open(&self.config_file)?.learn(self.flags, &Arc::default())?;
            write_whole(&migration.program_file(), taught.text().as_bytes())
        };
        add().map(|()| folder.display().to_string()).or_else(|error: Error| {
            write_whole(&self.config_file, before.as_bytes())?;
            let _ = std::fs::remove_dir_all(&folder);
            Err(Error::new(ErrorKind::Learning, "the answer could not be added to the examples")
                .note(error.message())
                .help("add such a record to the example document, and its rows to the tables"))
        })
    }

    /// Gives the example's entry for the config.
    fn write_example(&self, folder: &str, doubt: &Doubt, reading: usize) -> Result<String> {
        let put = |name: String, text: &str| {
            let file = format!("{folder}/{name}");
            write_whole(&self.job.migration.folder.join(&file), text.as_bytes()).map(|()| file)
        };
        let (excerpt, sources) = (&doubt.excerpt, &self.program.sources);
        let source = &sources[excerpt.source];
        let has_encoding = self.feeds[excerpt.source].options.encoding.is_some();
        let text = example_document(&excerpt.text, has_encoding);
        let document = put(format!("record.{}", source.format.name()), &text)?;
        let mut tables = Vec::new();
        for (number, (table, csv)) in doubt.readings[reading].examples.iter().enumerate() {
            let stem = if is_plain_name(table) { table.clone() } else { number.to_string() };
            tables.push((table.clone(), put(format!("{stem}.csv"), csv)?));
        }
        Ok(example_entry((sources.len() > 1).then_some(&source.name), &document, &tables))
    }
}
