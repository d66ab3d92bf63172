//! Reads the examples of a migration, and matches their columns to the schema.

use std::sync::Arc;

use super::sheet::{Sheet, read_sheet};
use super::{Migration, ReadFlags, read_text};
use crate::error::{Error, ErrorKind, Result};
use crate::lang::Source;
use crate::learn::{ExampleDocument, ExampleRow, ExampleTable, Lesson, Shown};
use crate::read::{Notices, ReadOptions, read_example};
use crate::schema::{Schema, TableSchema, find_name};

fn mistake(message: String) -> Error {
    Error::new(ErrorKind::Config, message)
}

pub(super) fn read_lesson(
    migration: &Migration,
    flags: &ReadFlags,
    notices: &Arc<Notices>,
) -> Result<Lesson> {
    let Migration { folder, config } = migration;
    let schema = config.schema.as_ref().map(|file| {
        let file = folder.join(file);
        Schema::parse(&read_text(&file)?).map_err(|error| error.in_file(file.display()))
    });
    let mut lesson =
        Lesson { schema: schema.transpose()?.unwrap_or_default(), ..Lesson::default() };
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
        lesson.documents.push(ExampleDocument { source, name: file.display().to_string(), tree });
        for (name, file) in &example.tables {
            let (file, known) = (folder.join(file), lesson.known_columns(name));
            let added = read_sheet(&file, options.limits.example, &known).and_then(|sheet| {
                if sheet.has_title {
                    let (file, line) = (file.display(), sheet.header_line);
                    notices.add(format!(
                        "{file}: line {line} is the header, and the text above it a title"
                    ));
                }
                lesson.add(
                    name,
                    config.schema.is_some(),
                    sheet,
                    number,
                    &file.display().to_string(),
                )
            });
            added.map_err(|error| error.in_file(file.display()))?;
        }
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
    lesson.unshown_columns().for_each(|notice| notices.add(notice));
    Ok(lesson)
}

/// The schema's name for each column of the sheet.
fn declared_names(sheet: &Sheet, table: &TableSchema, schema: &Schema) -> Result<Vec<String>> {
    let unused =
        || table.column_names().filter(|name| find_name(sheet.header.iter(), name).is_none());
    let declared = |name: &String| {
        table.column(name).map(|column| table.columns[column].name.text.clone()).ok_or_else(|| {
            let error = mistake(format!(
                "the table `{}` has no column `{name}` in the schema",
                table.name.text
            ))
            .at_line(sheet.header_line);
            let only_unused = Some(unused().collect::<Vec<_>>())
                .filter(|unused| unused.len() == 1)
                .map(|unused| unused[0]);
            let elsewhere = schema.tables.iter().find_map(|it| Some((it, it.column(name)?)));
            if let Some((other, column)) = elsewhere.filter(|_| unused().next().is_none()) {
                return error.help(format!(
                    "add `{name} {}` to `{}` in the schema; if you moved the column, delete it from `{}` there",
                    other.columns[column].kind, table.name.text, other.name.text
                ));
            }
            error.help(match crate::error::nearest(name, unused()).or(only_unused) {
                Some(old) => {
                    format!("rename `{old}` to `{name}` in the schema, or `{name}` to `{old}` here")
                }
                None => format!(
                    "add `{name} TEXT` to `{}` in the schema, or delete the column here",
                    table.name.text
                ),
            })
        })
    };
    sheet.header.iter().map(declared).collect()
}

impl Lesson {
    /// The names that the header of a table's sheet is expected to have, if any are known.
    fn known_columns(&self, name: &str) -> Vec<String> {
        let earlier =
            self.tables.iter().find(|table| table.name == name).map(|table| table.columns.clone());
        earlier
            .or_else(|| Some(self.schema.table(name)?.column_names().map(str::to_owned).collect()))
            .unwrap_or_default()
    }

    fn add(
        &mut self,
        name: &str,
        has_schema: bool,
        sheet: Sheet,
        document: usize,
        file: &str,
    ) -> Result<()> {
        // The short form of `learn` names the table after a file, so there one table is enough.
        let only = self.schema.tables.first().filter(|_| {
            self.schema.tables.len() == 1
                && self.tables.iter().all(|table| table.name == self.schema.tables[0].name.text)
        });
        let (name, columns) = match self.schema.table(name).or(only) {
            Some(table) => {
                let is_unique = self
                    .schema
                    .tables
                    .iter()
                    .filter(|other| other.name.text == table.name.text)
                    .count()
                    == 1;
                (
                    if is_unique { table.name.text.clone() } else { table.full_name() },
                    declared_names(&sheet, table, &self.schema)?,
                )
            }
            None if has_schema => {
                let known = self.schema.tables.iter().map(|table| table.name.text.as_str());
                return Err(mistake(format!("the schema does not create a table `{name}`"))
                    .suggest(name, known));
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
            file: file.to_owned(),
            rows: sheet.rows.into_iter().map(reorder).collect(),
        });
        Ok(())
    }

    /// Tells of the columns that the schema has and nothing will fill.
    fn unshown_columns(&self) -> impl Iterator<Item = String> {
        self.tables.iter().filter_map(|table| {
            let declared = self.schema.table(&table.name)?;
            let unfilled = declared.columns.iter().enumerate().filter(|(index, column)| {
                column.fill.is_none()
                    && !declared.primary_key().contains(index)
                    && !table.columns.contains(&column.name.text)
            });
            let names: Vec<String> = unfilled.map(|(_, it)| format!("`{}`", it.name.text)).collect();
            (!names.is_empty()).then(|| {
                format!(
                    "{} does not show {}, which will stay NULL: if you deleted that, delete it from `{}` in the schema too",
                    table.shown[0].file,
                    names.join(", "),
                    table.name
                )
            })
        })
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
