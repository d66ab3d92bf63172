//! One record on which readings of the examples differ, with the rows of each.

use std::collections::HashSet;
use std::fmt;

use indexmap::IndexSet;

use super::Check;
use super::excerpt::Excerpt;
use super::layout::grid;
use super::rivals::{Dispute, compared_fields, with_parents};
use crate::error::{Printable, Result};
use crate::explain::{origin, rows_in_words};
use crate::lang::eval::{Repeats, Row, evaluate};
use crate::lang::{Printer, Table};
use crate::learn::Lesson;
use crate::migration::writing::example_table;
use crate::schema::{find_name, same_name};

pub(crate) struct Doubt {
    table: String,
    pub(super) excerpt: Excerpt,
    /// The program's own is the first.
    pub(super) readings: Vec<Reading>,
}

pub(super) struct Reading {
    /// What it does that another does not.
    summary: Vec<String>,
    table: Table,
    rows: Vec<Row>,
    /// The name and the CSV text of the table, and of those that it refers to.
    pub examples: Vec<(String, String)>,
}

impl Check<'_> {
    pub(super) fn first_doubt(
        &self,
        lesson: &Lesson,
        disputes: &[Dispute],
    ) -> Result<Option<Doubt>> {
        for Dispute { index, rival, records } in disputes {
            let excerpts = self.smallest(records)?;
            let readings = |excerpt: &Excerpt| {
                let others = disputes.iter().filter(|it| it.index == *index).map(|it| &it.rival);
                let tables = std::iter::once(&self.program.tables[*index]).chain(others);
                self.readings(lesson, *index, tables, excerpt)
            };
            for excerpt in &excerpts {
                let count = readings(excerpt)?.len();
                if count > 1 {
                    let shows_all = |it: &Excerpt| readings(it).is_ok_and(|all| all.len() == count);
                    let excerpt = self.cut_short(excerpt, &shows_all)?;
                    let (table, readings) = (rival.name.clone(), readings(&excerpt)?);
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
                Some((example.name.clone(), example_table(&header, rows.iter())))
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
        Ok(())
    }
}
