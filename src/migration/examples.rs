//! Reads the examples of a migration, and matches their columns to the schema.

use std::path::PathBuf;
use std::sync::Arc;

use super::disagreement::{Definitions, Sighting};
use super::sheet::{Sheet, read_sheet};
use super::{Migration, ReadFlags, read_text};
use crate::error::{Error, ErrorKind, Result};
use crate::lang::Source;
use crate::learn::{ExampleDocument, ExampleRow, ExampleTable, Lesson, Shown};
use crate::read::{Notices, ReadOptions, read_example};
use crate::schema::{Schema, find_name};

fn mistake(message: String) -> Error {
    Error::new(ErrorKind::Config, message)
}

/// What to do where the examples and the schema disagree.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum OnDisagreement {
    Report,
    UpdateSchema,
}

pub(super) fn read_lesson(
    migration: &Migration,
    flags: &ReadFlags,
    notices: &Arc<Notices>,
    policy: OnDisagreement,
) -> Result<Lesson> {
    let Migration { folder, config, .. } = migration;
    let schema_file = config.schema.as_ref().map(|file| folder.join(file));
    let (mut lesson, mut sql, mut tables) = (Lesson::default(), String::new(), Vec::new());
    if let Some(file) = &schema_file {
        sql = read_text(file)?;
        lesson.schema = Schema::parse(&sql).map_err(|error| error.in_file(file.display()))?;
    }
    let mut formats: Vec<_> = config.sources.values().map(|source| source.format).collect();
    for (number, example) in config.examples.iter().enumerate() {
        let source =
            example.source.as_ref().and_then(|name| config.sources.get_index_of(name)).unwrap_or(0);
        let options = ReadOptions {
            format: formats[source],
            ..migration.read_flags(Some(&config.sources[source]), flags).options()?
        };
        let file = folder.join(&example.document);
        let (format, tree) =
            read_example(&file, number as u32, &options, &config.sources[source].nulls, notices)?;
        formats[source] = Some(format);
        for (name, file) in &example.tables {
            let mut table = TableFile {
                name,
                document: number,
                is_partial: example.partial,
                file: folder.join(file),
                declared: None,
                sheet: None,
            };
            if schema_file.is_some() {
                // The short form of `learn` names the table after a file, so one table is enough.
                let is_only = lesson.schema.tables.len() == 1 && example.tables.len() == 1;
                table.declared = lesson.schema.position(name).or(is_only.then_some(0));
            }
            if table.file.exists() || schema_file.is_none() {
                let known = table.known_columns(&lesson.schema, &tables);
                let sheet = table.read(options.limits.example, &known, notices)?;
                table.sheet.insert(sheet).restore_dates(&tree);
            }
            tables.push(table);
        }
        lesson.documents.push(ExampleDocument { source, name: file.display().to_string(), tree });
    }
    if let Some(file) = &schema_file {
        let sightings = tables.iter().map(|table| table.sighting(&lesson.schema, notices));
        let sightings: Vec<_> = sightings.filter_map(Result::transpose).collect::<Result<_>>()?;
        let definitions = Definitions { file, sql: &sql, schema: &lesson.schema };
        if policy == OnDisagreement::UpdateSchema && definitions.update(&sightings, notices)? {
            return read_lesson(migration, flags, &Arc::default(), OnDisagreement::Report);
        }
        definitions.compare(&sightings, notices)?;
    }
    for table in tables {
        let file = table.file.clone();
        lesson.add(table).map_err(|error| error.in_file(file.display()))?;
    }
    if lesson.tables.is_empty() {
        return Err(mistake("the migration has no example tables".to_owned())
            .help("add an [[examples]] entry with a `document` and its `tables`"));
    }
    for ((name, source), format) in config.sources.iter().zip(formats) {
        let format = format.ok_or_else(|| {
            mistake(format!("the source `{name}` has no example"))
                .help("add one, or remove the source")
        })?;
        lesson.sources.push(Source {
            name: name.clone(),
            format,
            nulls: source.nulls.clone(),
            ignored: Vec::new(),
        });
    }
    lesson.order_columns();
    Ok(lesson)
}

/// An example table as the config names it.
struct TableFile<'a> {
    name: &'a str,
    document: usize,
    is_partial: bool,
    file: PathBuf,
    /// The index of its table in the schema.
    declared: Option<usize>,
    /// None if the file is not there.
    sheet: Option<Sheet>,
}

impl TableFile<'_> {
    /// The names that its header is expected to have, if any are known.
    fn known_columns(&self, schema: &Schema, earlier: &[Self]) -> Vec<String> {
        let mut namesakes = earlier.iter().filter(|table| table.name == self.name);
        let shown = namesakes.find_map(|table| Some(table.sheet.as_ref()?.header.clone()));
        let declared =
            || Some(schema.tables[self.declared?].column_names().map(str::to_owned).collect());
        shown.or_else(declared).unwrap_or_default()
    }

    fn read(&self, limit: usize, known: &[String], notices: &Notices) -> Result<Sheet> {
        let file = self.file.display();
        let sheet = read_sheet(&self.file, limit, known).map_err(|error| error.in_file(&file))?;
        if sheet.has_title {
            let line = sheet.header_line;
            notices
                .add(format!("{file}: line {line} is the header, and the text above it a title"));
        }
        Ok(sheet)
    }

    /// None for a table that was deleted both as a file and from the schema.
    fn sighting(&self, schema: &Schema, notices: &Notices) -> Result<Option<Sighting<'_>>> {
        let Self { name, file, .. } = self;
        match (self.declared, &self.sheet) {
            (Some(table), sheet) => Ok(Some(Sighting { table, file, sheet: sheet.as_ref() })),
            (None, None) => {
                notices.add(format!(
                    "`{name}` is left out, as it is not in the schema and there is no {}; its line in sawmill.toml can go",
                    file.display()
                ));
                Ok(None)
            }
            (None, Some(_)) => {
                let known = schema.tables.iter().map(|table| table.name.text.as_str());
                Err(mistake(format!("the schema does not create a table `{name}`"))
                    .in_file(file.display())
                    .note("to leave the table out, delete this file; to rename it, change its name in sawmill.toml")
                    .suggest(name, known))
            }
        }
    }
}

impl Lesson {
    fn add(&mut self, table: TableFile) -> Result<()> {
        let TableFile { name, document, is_partial, file, declared, sheet: Some(sheet) } = table
        else {
            return Ok(());
        };
        let (name, columns) = match declared.map(|index| &self.schema.tables[index]) {
            Some(table) => {
                let namesakes =
                    self.schema.tables.iter().filter(|it| it.name.text == table.name.text);
                let name = if namesakes.count() == 1 {
                    table.name.text.clone()
                } else {
                    table.full_name()
                };
                let columns = sheet.header.iter().filter_map(|name| table.column(name));
                (name, columns.map(|column| table.columns[column].name.text.clone()).collect())
            }
            None => (name.to_owned(), sheet.header.clone()),
        };
        let index =
            find_name(self.tables.iter().map(|table| &table.name), &name).unwrap_or_else(|| {
                self.tables.push(ExampleTable {
                    name,
                    columns: columns.clone(),
                    shown: Vec::new(),
                });
                self.tables.len() - 1
            });
        let table = &mut self.tables[index];
        let order: Option<Vec<usize>> =
            table.columns.iter().map(|column| find_name(columns.iter(), column)).collect();
        let order = order.filter(|order| order.len() == columns.len()).ok_or_else(|| {
            mistake(format!("the examples of `{}` have different columns", table.name))
                .at_line(sheet.header_line)
                .help(format!("give each the same header: {}", table.columns.join(",")))
        })?;
        let reorder = |(line, cells): (u64, Vec<String>)| ExampleRow {
            line,
            cells: order.iter().map(|&column| cells[column].clone()).collect(),
        };
        table.shown.push(Shown {
            document,
            is_partial,
            file: file.display().to_string(),
            rows: sheet.rows.into_iter().map(reorder).collect(),
        });
        Ok(())
    }

    /// Puts the columns in the order of the schema.
    fn order_columns(&mut self) {
        for table in &mut self.tables {
            let Some(declared) = self.schema.table(&table.name) else { continue };
            let mut order: Vec<usize> = (0..table.columns.len()).collect();
            order.sort_by_key(|&column| declared.column(&table.columns[column]));
            let reorder = |cells: &mut Vec<String>| {
                *cells = order.iter().map(|&column| std::mem::take(&mut cells[column])).collect()
            };
            reorder(&mut table.columns);
            table
                .shown
                .iter_mut()
                .flat_map(|shown| &mut shown.rows)
                .for_each(|row| reorder(&mut row.cells));
        }
    }
}
