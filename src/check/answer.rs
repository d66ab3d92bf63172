//! Adds the answer to a doubt to the examples.

use std::path::{Component, Path};
use std::sync::Arc;

use super::doubt::ExampleRows;
use super::{Check, Doubt};
use crate::draft::write_whole;
use crate::error::{Error, ErrorKind, Result};
use crate::lang::eval::Row;
use crate::lang::functions::Body;
use crate::lang::{HasPaths, Part, Table, Value};
use crate::migration::writing::{example_document, example_entry, example_table, is_plain_name};
use crate::migration::{Dump, Migration, read_text};
use crate::tree::Needs;

/// The rows that the record of a doubt gives its table, and those that they refer to.
pub(crate) struct Answer(Vec<ExampleRows>);

impl ExampleRows {
    fn as_csv(&self) -> String {
        let header: Vec<&str> = self.columns.iter().map(String::as_str).collect();
        example_table(&header, self.rows.iter())
    }
}

impl Doubt {
    pub fn reading(&self, index: usize) -> Answer {
        Answer(self.readings[index].examples.clone())
    }

    /// The rows of the program's own reading, in the form that [`Self::typed`] takes.
    pub fn first_as_csv(&self) -> String {
        let csv = self.readings[0].examples.first().map(ExampleRows::as_csv).unwrap_or_default();
        csv.trim_start_matches('\u{feff}').to_owned()
    }

    /// The answer that has these lines of CSV as the rows of the table. A header may lead them.
    pub fn typed(&self, csv: &str) -> Result<Answer> {
        let mistake = |message: String| Error::new(ErrorKind::Usage, message);
        let mut answer = self.reading(0);
        let Some(ExampleRows { columns, rows, .. }) = answer.0.first_mut() else {
            return Err(mistake(format!("`{}` has no example", self.table)));
        };
        // The reader would take all the rest for one value.
        if csv.matches('"').count() % 2 == 1 {
            return Err(mistake("a quote is not closed".to_owned())
                .help(r#"write a value that holds a quote as "5"" disk""#));
        }
        rows.clear();
        let mut reader = csv::ReaderBuilder::new();
        let mut reader = reader.has_headers(false).flexible(true).from_reader(csv.as_bytes());
        for (number, cells) in (1..).zip(reader.records()) {
            let cells = cells.map_err(|error| mistake(error.to_string()))?;
            if cells.len() != columns.len() {
                let (wanted, found) = (columns.len(), cells.len());
                return Err(mistake(format!(
                    "row {number} needs {wanted} values, and has {found}"
                ))
                .help(format!("give {}; quote a value that holds a comma", columns.join(","))));
            }
            if number > 1 || !cells.iter().eq(columns.iter()) {
                rows.push(Row::from_iter(cells.iter().map(|cell| Some(cell.to_owned()))));
            }
        }
        Ok(answer)
    }
}

/// How many of the last parts of a file's path a table may read.
fn path_parts_read(table: &Table) -> usize {
    const WITH_FOLDERS: usize = 4;
    let mut parts = 0;
    for branch in &table.branches {
        branch.visit(&mut |part| {
            if let Part::Value(Value::Read(function, _)) = part
                && matches!(function.body, Body::Node(needs, _) if needs.contains(Needs::FILE))
            {
                parts = parts.max(if function.name == "file_path" { WITH_FOLDERS } else { 1 });
            }
        });
    }
    parts
}

impl Check<'_> {
    /// Adds the record to the examples with the rows of the answer, and learns again. If that
    /// fails, the migration is as it was. Gives the new example's folder.
    pub fn settle(&self, doubt: &Doubt, answer: &Answer) -> Result<String> {
        let (migration, config) = (&self.job.migration, &self.config_file);
        let mut names = (1..).map(|number| format!("examples/answer{number}"));
        let name = names.find(|name| !migration.folder.join(name).exists()).unwrap_or_default();
        let (folder, examples) = (migration.folder.join(&name), migration.folder.join("examples"));
        let made = if examples.exists() { &folder } else { &examples };
        let before = std::fs::read(config).map_err(|error| Error::io("read", config, &error))?;
        let add = || {
            let entry = self.write_example(&name, doubt, answer)?;
            write_whole(config, format!("{}\n{entry}", read_text(config)?.trim_end()).as_bytes())?;
            let taught = Migration::open(config)?.learn(
                self.flags,
                Dump::Given(self.inputs),
                &Arc::default(),
            )?;
            write_whole(&migration.program_file(), taught.text.as_bytes())
        };
        add().map(|()| folder.display().to_string()).or_else(|error: Error| {
            write_whole(config, &before)?;
            let _ = std::fs::remove_dir_all(made);
            Err(Error::new(ErrorKind::Learning, "the answer could not be added to the examples")
                .note(error.message())
                .note("the migration is as it was")
                .help("add such a record to the example document, and its rows to the tables"))
        })
    }

    /// Gives the example's entry for the config.
    fn write_example(&self, folder: &str, doubt: &Doubt, answer: &Answer) -> Result<String> {
        let put = |name: String, text: &str| {
            let file = format!("{folder}/{name}");
            let path = self.job.migration.folder.join(&file);
            let above = path.parent().unwrap_or(&path);
            std::fs::create_dir_all(above).map_err(|error| Error::io("create", above, &error))?;
            write_whole(&path, text.as_bytes()).map(|()| file)
        };
        let (excerpt, sources) = (&doubt.excerpt, &self.program.sources);
        let source = &sources[excerpt.source];
        let has_encoding = self.feeds[excerpt.source].options.encoding.is_some();
        let text = example_document(&excerpt.text, has_encoding);
        let name = self.kept_path(doubt).unwrap_or(format!("record.{}", source.format.name()));
        let document = put(name, &text)?;
        let mut tables = Vec::new();
        for (number, example) in answer.0.iter().enumerate() {
            let table = &example.table;
            let stem = if is_plain_name(table) { table.clone() } else { number.to_string() };
            tables.push((table.clone(), put(format!("{stem}.csv"), &example.as_csv())?));
        }
        Ok(example_entry((sources.len() > 1).then_some(&source.name), &document, &tables))
    }

    /// The end of the path of the record's file, if rows may depend on it.
    pub(super) fn kept_path(&self, doubt: &Doubt) -> Option<String> {
        let tables = doubt.readings.iter().map(|it| &it.table).chain(&self.program.tables);
        let wanted = tables.map(path_parts_read).max()?;
        // The path may come from an archive, and must not lead out of the example's folder.
        let parts = Path::new(&doubt.excerpt.file).components().rev();
        let parts = parts.take_while(|part| matches!(part, Component::Normal(_))).take(wanted);
        let parts = parts.map(|part| part.as_os_str().to_string_lossy().into_owned());
        parts.reduce(|below, folder| format!("{folder}/{below}"))
    }
}
