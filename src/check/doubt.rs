//! One record on which readings of the examples differ, and how the answer joins the examples.

use std::collections::{BTreeSet, HashSet};
use std::fmt;
use std::path::Path;
use std::sync::Arc;

use indexmap::IndexSet;

use super::Check;
use super::profile::grid;
use super::rivals::{Dispute, Record, compared_fields, with_parents};
use crate::draft::Draft;
use crate::error::{Error, ErrorKind, Printable, Result};
use crate::explain::{origin, rows_in_words};
use crate::lang::eval::{Repeats, Row, evaluate};
use crate::lang::{Printer, Table};
use crate::learn::Lesson;
use crate::migration::{Migration, read_text};
use crate::read::{Chunk, ReadOptions, read_example};
use crate::sample::{DocumentText, csv_text, toml_string};
use crate::schema::{find_name, same_name};
use crate::tree::{Node, Tree};

pub(crate) struct Doubt {
    table: String,
    excerpt: Excerpt,
    /// The program's own is the first.
    readings: Vec<Reading>,
}

/// A record as a document of its own.
#[derive(Clone)]
struct Excerpt {
    source: usize,
    place: String,
    text: String,
}

struct Reading {
    /// What it does that another does not.
    summary: Vec<String>,
    table: Table,
    rows: Vec<Row>,
    /// The name and the CSV text of the table, and of those that it refers to.
    examples: Vec<(String, String)>,
}

fn write(path: &Path, text: &str) -> Result<()> {
    let mut draft = Draft::of(path)?;
    draft.write(text.as_bytes()).and_then(|()| draft.keep())
}

/// The record, inside the nodes above it with their plain fields.
fn standalone(record: Node) -> String {
    let keeps = |node: Node| {
        let is_header = node.is_leaf()
            && node.name() != record.name()
            && record.ancestors().any(|above| Some(above) == node.parent());
        is_header
            || (record.id()..=record.id() + record.size()).contains(&node.id())
            || record.ancestors().any(|above| above == node)
    };
    DocumentText::of(&[record.tree().root()], &keeps).text
}

impl Check<'_> {
    pub(super) fn first_doubt(
        &self,
        lesson: &Lesson,
        disputes: &[Dispute],
    ) -> Result<Option<Doubt>> {
        for Dispute { index, rival, records } in disputes {
            let excerpts = self.smallest(records)?;
            for excerpt in &excerpts {
                let others = disputes.iter().filter(|it| it.index == *index).map(|it| &it.rival);
                let tables = std::iter::once(&self.program.tables[*index]).chain(others);
                let readings = self.readings(lesson, *index, tables, excerpt)?;
                if readings.len() > 1 {
                    let (table, excerpt) = (rival.name.clone(), excerpt.clone());
                    return Ok(Some(Doubt { table, excerpt, readings }));
                }
            }
            self.job.notices.add(format!(
                "the examples also allow `{}` to have {}; that changes the rows of {} records{}, but of none by itself",
                rival.name,
                self.differences(rival, &self.program.tables[*index]).join("; "),
                records.len(),
                excerpts.first().map(|it| format!(", such as {}", it.place)).unwrap_or_default(),
            ));
        }
        Ok(None)
    }

    /// The smallest few of these records, smallest first.
    fn smallest(&self, records: &HashSet<Record>) -> Result<Vec<Excerpt>> {
        const FEW: usize = 10;
        let (ordered, mut best) = (BTreeSet::from_iter(records), Vec::<Excerpt>::new());
        for source in 0..self.feeds.len() {
            let is_own = |record: &&Record| record.0 as usize % self.feeds.len() == source;
            let Some(&last) = records.iter().filter(is_own).max() else { continue };
            let end = |chunk: &Chunk| (chunk.document.number, chunk.offset + chunk.size() as u64);
            let wants = |chunk: &Chunk| {
                let (start, end) = ((chunk.document.number, chunk.offset), end(chunk));
                ordered.range::<&Record, _>(&start..&end).next().is_some()
            };
            self.read_trees(source, &[], &wants, &mut |chunk, tree| {
                let is_disputed = |node: &Node| {
                    node.is_content() && records.contains(&(tree.document(), node.offset().byte()))
                };
                let mut found: Vec<Node> = tree.nodes().filter(is_disputed).collect();
                found.sort_by_cached_key(|node| chunk.source_at(node.offset().byte()).len());
                best.extend(found.into_iter().take(FEW).map(|node| Excerpt {
                    source,
                    place: format!(
                        "{}:{}",
                        chunk.document.name,
                        chunk.line_at(node.offset().byte())
                    ),
                    text: standalone(node),
                }));
                best.sort_by_key(|excerpt| excerpt.text.len());
                best.truncate(FEW);
                end(chunk) <= last
            })?;
        }
        Ok(best)
    }

    fn tree_of(&self, excerpt: &Excerpt) -> Result<Tree> {
        let file = tempfile::NamedTempFile::new()
            .and_then(|file| std::fs::write(&file, &excerpt.text).map(|()| file))
            .map_err(|error| Error::io("write in", &std::env::temp_dir(), &error))?;
        let limits = self.feeds[excerpt.source].options.limits;
        let options = ReadOptions { limits, ..ReadOptions::default() };
        let nulls = &self.program.sources[excerpt.source].nulls;
        read_example(file.path(), 0, &options, nulls, &Arc::default()).map(|(_, tree)| tree)
    }

    /// Those of the tables that each make other rows from the excerpt.
    fn readings<'t>(
        &self,
        lesson: &Lesson,
        index: usize,
        tables: impl Iterator<Item = &'t Table>,
        excerpt: &Excerpt,
    ) -> Result<Vec<Reading>> {
        let (tree, mut documents) = (self.tree_of(excerpt)?, vec![Vec::new(); self.feeds.len()]);
        documents[excerpt.source].push(&tree);
        let (mut readings, mut seen) = (Vec::<Reading>::new(), HashSet::new());
        for table in tables {
            let program = self.with_table(index, table);
            let Ok(rows) = evaluate(&program.tables, &documents, Repeats::WithinDocument) else {
                continue;
            };
            let fields = compared_fields(table);
            let compared = |row: &Row| {
                Vec::from_iter(fields.iter().map(|&field| row[field].clone().unwrap_or_default()))
            };
            let mut bag: Vec<_> = rows[index].iter().map(|(_, row)| compared(row)).collect();
            bag.sort();
            if !seen.insert(bag) {
                continue;
            }
            let example = |shown: usize| {
                let table = &program.tables[shown];
                let example = lesson.tables.iter().find(|it| same_name(&it.name, &table.name))?;
                let names: Vec<&String> = table.visible_columns().map(|it| &it.1.name).collect();
                let cell = |row: &Row, name: &String| row[find_name(names.iter(), name)?].clone();
                let cells = |row| example.columns.iter().map(|name| cell(row, name)).collect();
                let rows: Vec<Row> = rows[shown].iter().map(|(_, row)| cells(row)).collect();
                let header: Vec<&str> = example.columns.iter().map(String::as_str).collect();
                Some((example.name.clone(), csv_text(&header, rows.iter())))
            };
            let mut summary = Vec::new();
            if let Some(own) = readings.first_mut() {
                summary = self.differences(table, &own.table);
                own.summary.extend(self.differences(&own.table, table));
            }
            readings.push(Reading {
                summary,
                table: table.clone(),
                rows: rows[index].iter().map(|(_, row)| row.clone()).collect(),
                examples: with_parents(&program, index).into_iter().filter_map(example).collect(),
            });
        }
        Ok(readings)
    }

    /// What `table` does and `other` does not.
    fn differences(&self, table: &Table, other: &Table) -> Vec<String> {
        let printer = Printer::new(&self.program);
        let statements = |table: &Table| {
            let mut all = IndexSet::new();
            for branch in &table.branches {
                all.insert(rows_in_words(&printer, branch));
                all.extend(table.visible_columns().map(|(at, column)| {
                    format!("{} = {}", column.name, origin(&printer, branch, &branch.cells[at]))
                }));
            }
            all
        };
        statements(table).difference(&statements(other)).cloned().collect()
    }

    /// Adds the record to the examples with the rows of one reading, and learns again. If that
    /// fails, the migration is as it was. Gives the new example's folder.
    pub fn settle(&self, doubt: &Doubt, reading: usize) -> Result<String> {
        let (migration, source) =
            (&self.job.migration, &self.program.sources[doubt.excerpt.source]);
        let mut names = (1..).map(|number| format!("examples/answer{number}"));
        let name = names.find(|name| !migration.folder.join(name).exists()).unwrap_or_default();
        let (folder, before) = (migration.folder.join(&name), read_text(&self.config_file)?);
        let add = || {
            std::fs::create_dir_all(&folder)
                .map_err(|error| Error::io("create", &folder, &error))?;
            let document = format!("record.{}", source.format.name());
            // The mark overrides the encoding that the source declares for its dump.
            let encoding = &self.feeds[doubt.excerpt.source].options.encoding;
            let mark = if encoding.is_some() { "\u{feff}" } else { "" };
            write(&folder.join(&document), &format!("{mark}{}", doubt.excerpt.text))?;
            let mut config = format!("{}\n\n[[examples]]\n", before.trim_end());
            if self.program.sources.len() > 1 {
                config += &format!("source = {}\n", toml_string(&source.name));
            }
            config += &format!("document = \"{name}/{document}\"\n\n[examples.tables]\n");
            for (number, (table, csv)) in doubt.readings[reading].examples.iter().enumerate() {
                let is_plain =
                    table.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_');
                let file = if is_plain { format!("{table}.csv") } else { format!("{number}.csv") };
                write(&folder.join(&file), csv)?;
                config += &format!("{} = \"{name}/{file}\"\n", toml_string(table));
            }
            write(&self.config_file, &config)?;
            let learned = Migration::open(&self.config_file)?.learn(self.flags, &Arc::default())?;
            write(&migration.program_file(), &learned.text())
        };
        add().map(|()| folder.display().to_string()).or_else(|error: Error| {
            write(&self.config_file, &before)?;
            let _ = std::fs::remove_dir_all(&folder);
            Err(Error::new(ErrorKind::Learning, "the answer could not be added to the examples")
                .note(error.message())
                .help("add such a record to the example document, and its rows to the tables"))
        })
    }
}

impl Doubt {
    pub fn reading_count(&self) -> usize {
        self.readings.len()
    }

    /// All fields of a narrow table. Of a wide one, the first few and those in dispute.
    fn shown_fields(&self) -> Vec<usize> {
        const FEW: usize = 4;
        let differs = |field: usize| {
            let column = |reading: &Reading| {
                HashSet::<_>::from_iter(reading.rows.iter().map(|row| row[field].clone()))
            };
            self.readings.iter().any(|reading| column(reading) != column(&self.readings[0]))
        };
        let fields = compared_fields(&self.readings[0].table).into_iter().enumerate();
        fields.filter(|&(place, field)| place < FEW || differs(field)).map(|it| it.1).collect()
    }
}

impl fmt::Display for Doubt {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (table, place) = (Printable(&self.table), Printable(&self.excerpt.place));
        writeln!(
            f,
            "The examples do not say which rows `{table}` gets from this record ({place}):\n"
        )?;
        self.excerpt.text.lines().try_for_each(|line| writeln!(f, "  {}", Printable(line)))?;
        let fields = self.shown_fields();
        for (number, Reading { summary, table, rows, .. }) in (1..).zip(&self.readings) {
            let summary = Vec::from_iter(summary.iter().cloned().collect::<IndexSet<_>>());
            writeln!(f, "\n{number}) {}", Printable(&summary.join("; ")))?;
            let header: Row = table.visible_columns().map(|it| Some(it.1.name.clone())).collect();
            let line =
                |row: &Row| fields.iter().map(|&it| row[it].clone().unwrap_or_default()).collect();
            let lines: Vec<Vec<String>> = std::iter::once(&header).chain(rows).map(line).collect();
            match rows.is_empty() {
                true => writeln!(f, "  no rows")?,
                false => write!(f, "{}", grid(&lines, 60))?,
            }
        }
        Ok(())
    }
}
