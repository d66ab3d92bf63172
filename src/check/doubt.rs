//! One record on which readings of the examples differ, with the rows of each.

use std::collections::HashSet;
use std::fmt;

use indexmap::IndexSet;

use super::Check;
use super::divergence::Divergence;
use super::excerpt::Excerpt;
use super::layout::{grid, rows_counted};
use super::rivals::{Dispute, compared_fields};
use super::subset::{reduced, with_parents};
use crate::error::{Error, ErrorKind, Printable, Result};
use crate::explain::{origin, rows_in_words};
use crate::lang::eval::{Repeats, Row, evaluate};
use crate::lang::{Distinct, Printer, Table};
use crate::learn::Lesson;
use crate::schema::{find_name, same_name};

#[derive(Default)]
pub(crate) struct Doubts {
    /// Of those that one record can settle, the one about the most rows.
    pub question: Option<Doubt>,
    /// The first few that no record can settle, and that change more rows than the question does.
    pub divergences: Vec<Divergence>,
}

impl Doubts {
    /// Why the check fails, if it does.
    pub fn fault(&self) -> Option<Error> {
        let help = match (&self.question, self.divergences.is_empty()) {
            (Some(_), _) => {
                "answer it by running check on a terminal, or add the record and its rows to the \
                 examples"
            }
            (None, false) => {
                "add the records that make such rows to one example document, and the right rows \
                 to its tables; then learn again"
            }
            (None, true) => return None,
        };
        Some(Error::new(ErrorKind::Learning, "the examples leave doubt").help(help))
    }
}

pub(crate) struct Doubt {
    pub(super) table: String,
    /// How many rows of the input depend on the answer, at the least.
    rows_at_stake: u64,
    pub(super) excerpt: Excerpt,
    /// The program's own is the first.
    pub(super) readings: Vec<Reading>,
}

pub(super) struct Reading {
    /// What it does that another does not.
    summary: Vec<String>,
    pub table: Table,
    rows: Vec<Row>,
    /// The table, and then those that it refers to.
    pub examples: Vec<ExampleRows>,
}

/// Rows with the columns that the examples of their table have.
#[derive(Clone)]
pub(super) struct ExampleRows {
    pub table: String,
    pub columns: Vec<String>,
    pub rows: Vec<Row>,
}

impl Check<'_> {
    /// `disputes` has those first that change the most rows.
    pub(super) fn doubts_from(&self, lesson: &Lesson, disputes: &[Dispute]) -> Result<Doubts> {
        const MOST_DIVERGENCES: usize = 3;
        let mut doubts = Doubts::default();
        for dispute in disputes {
            let excerpts = self.smallest(&dispute.difference.records)?;
            let others = disputes.iter().filter(|it| it.index == dispute.index);
            let rivals: Vec<&Table> = others.map(|it| &it.rival).collect();
            let readings = |excerpt: &Excerpt, rivals: &[&Table]| {
                self.readings(lesson, dispute.index, rivals, excerpt)
            };
            // A record that cannot be read as an example, as it is too large, settles nothing.
            let count =
                |it: &Excerpt, rivals: &[&Table]| readings(it, rivals).map_or(0, |all| all.len());
            let is_disputed = |it: &Excerpt| count(it, &[&dispute.rival]) > 1;
            if let Some(excerpt) = excerpts.iter().find(|it| is_disputed(it)) {
                let all = count(excerpt, &rivals);
                let shows_all = |it: &Excerpt| is_disputed(it) && count(it, &rivals) == all;
                let excerpt = self.cut_short(excerpt, &shows_all)?;
                doubts.question = Some(Doubt {
                    table: dispute.rival.name.clone(),
                    rows_at_stake: dispute.difference.rows(),
                    readings: readings(&excerpt, &rivals)?,
                    excerpt,
                });
                break;
            }
            if doubts.divergences.len() < MOST_DIVERGENCES {
                doubts.divergences.push(self.divergence(dispute, excerpts.first())?);
            }
        }
        Ok(doubts)
    }

    /// The program's table, and those of its rivals that each make other rows from the excerpt.
    fn readings(
        &self,
        lesson: &Lesson,
        index: usize,
        rivals: &[&Table],
        excerpt: &Excerpt,
    ) -> Result<Vec<Reading>> {
        let (tree, mut documents) = (self.tree_of(excerpt)?, vec![Vec::new(); self.feeds.len()]);
        documents[excerpt.source].push(&tree);
        let (mut readings, mut seen) = (Vec::<Reading>::new(), HashSet::new());
        let tables = [&[&self.program.tables[index]], rivals].concat();
        let (fields, typing) = (compared_fields(&tables), &self.typings[index]);
        for table in tables {
            // Another table may fail on the record.
            let (program, kept) = reduced(self.with_table(index, table), [index].into_iter());
            let index = kept.get_index_of(&index).unwrap_or(0);
            let rows = match evaluate(&program.tables, &documents, Repeats::WithinDocument) {
                Ok(rows) => rows,
                Err(_) if readings.is_empty() => break,
                Err(_) => continue,
            };
            let made: Vec<Row> = rows[index].iter().map(|(_, row)| row.clone()).collect();
            let mut bag: Vec<_> = made.iter().map(|row| typing.evened(row, &fields)).collect();
            bag.sort();
            if table.distinct.is_some() {
                bag.dedup();
            }
            let is_answer = readings.is_empty() || made.iter().all(|row| typing.takes(row));
            if !is_answer || !seen.insert(bag) {
                continue;
            }
            let example = |shown: usize| {
                let table = &program.tables[shown];
                let example = lesson.tables.iter().find(|it| same_name(&it.name, &table.name))?;
                let names: Vec<&String> = table.visible_columns().map(|it| &it.1.name).collect();
                let cell = |row: &Row, name: &String| row[find_name(names.iter(), name)?].clone();
                let cells = |row| example.columns.iter().map(|name| cell(row, name)).collect();
                let rows = rows[shown].iter().map(|(_, row)| cells(row)).collect();
                Some(ExampleRows {
                    table: example.name.clone(),
                    columns: example.columns.clone(),
                    rows,
                })
            };
            let mut summary = Vec::new();
            if let Some(own) = readings.first_mut() {
                summary = self.differences(table, &own.table);
                own.summary.extend(self.differences(&own.table, table));
            }
            readings.push(Reading {
                summary,
                table: table.clone(),
                rows: made,
                examples: with_parents(&program, index).into_iter().filter_map(example).collect(),
            });
        }
        Ok(readings)
    }

    /// What `table` does and `other` does not.
    pub(super) fn differences(&self, table: &Table, other: &Table) -> Vec<String> {
        let printer = Printer::new(&self.program);
        let statements = |table: &Table| {
            let mut all = IndexSet::new();
            all.extend(table.distinct.as_ref().map(|distinct| repeats_in_words(table, distinct)));
            for branch in &table.branches {
                all.insert(rows_in_words(&printer, branch));
                all.extend(table.visible_columns().map(|(at, column)| {
                    format!("{} = {}", column.name, origin(&printer, branch, &branch.cells[at]))
                }));
            }
            all
        };
        let mut own: Vec<String> =
            statements(table).difference(&statements(other)).cloned().collect();
        if table.distinct.is_none() && other.distinct.is_some() {
            own.push("repeats are kept".to_owned());
        }
        own
    }
}

fn repeats_in_words(table: &Table, distinct: &Distinct) -> String {
    let Distinct::On { columns, last_wins } = distinct else { return "each row once".to_owned() };
    let names: Vec<&str> = columns.iter().map(|&it| &*table.columns[it].name).collect();
    format!("the {} row for each {}", if *last_wins { "last" } else { "first" }, names.join(", "))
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
        let tables: Vec<&Table> = self.readings.iter().map(|it| &it.table).collect();
        let fields = compared_fields(&tables).into_iter().enumerate();
        fields.filter(|&(place, field)| place < FEW || differs(field)).map(|it| it.1).collect()
    }
}

impl fmt::Display for Doubt {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (table, place) = (Printable(&self.table), Printable(&self.excerpt.place));
        let cut = if self.excerpt.is_cut_short { ", cut short" } else { "" };
        writeln!(
            f,
            "The examples do not say which rows `{table}` gets from this record ({place}{cut}):\n"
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
        writeln!(f, "\nThe answer decides {} of the input.", rows_counted(self.rows_at_stake))
    }
}
