//! Learns the tables one after the other, each after those that it refers to.

use rayon::prelude::*;

use super::ExampleTable;
use super::bench::Workshop;
use super::column::{Column, ParentKey};
use super::corpus::Corpus;
use super::diagnose::diagnose;
use super::keys::{self, Role};
use super::maps::{HashSet, IndexSet};
use super::search::Search;
use super::solution::Solution;
use super::spelling::Spelling;
use super::task::Task;
use super::witness::Goal;
use crate::error::{Error, ErrorKind, Result};
use crate::lang::Item;

/// What one column of the search stands for.
#[derive(Clone)]
pub(super) struct Part {
    /// The column of the example.
    pub column: usize,
    /// For a reference, by reading: what the other table's row is found by.
    pub keys: Vec<Option<ParentKey>>,
}

pub(super) struct Solved<'t> {
    pub roles: Vec<Role>,
    /// Their rows are numbered over all examples of the table.
    pub branches: Vec<(usize, Solution<'t>)>,
    pub parts: Vec<Part>,
    pub is_distinct: bool,
    /// It has references that could not be learned yet.
    is_provisional: bool,
}

pub(super) fn solve_all<'t>(corpus: &Corpus<'t>) -> Result<Vec<Solved<'t>>> {
    let lesson = corpus.lesson;
    let roles: Vec<Vec<Role>> =
        lesson.tables.iter().map(|table| keys::roles(corpus, table)).collect::<Result<_>>()?;
    let mut solved: Vec<Option<Solved>> = lesson.tables.iter().map(|_| None).collect();
    let learn = |wave: &[usize], solved: &mut Vec<Option<Solved<'t>>>| -> Result<()> {
        // Each table has a corpus of its own, so that its program does not depend on the others.
        let learn = |&index: &usize| {
            Learner { corpus: &Corpus::new(lesson), solved }
                .table(&lesson.tables[index], roles[index].clone())
        };
        let learned: Vec<_> = if wave.len() > 1 {
            wave.par_iter().with_max_len(1).map(learn).collect()
        } else {
            wave.iter().map(learn).collect()
        };
        wave.iter()
            .zip(learned)
            .try_for_each(|(&index, learned)| learned.map(|learned| solved[index] = Some(learned)))
    };
    while solved.iter().any(Option::is_none) {
        let open = (0..roles.len()).filter(|&table| solved[table].is_none());
        let waits = |table: &usize| {
            roles[*table].iter().any(|role| matches!(role, Role::Reference(parent) if parent != table && solved[*parent].is_none()))
        };
        let mut wave: Vec<usize> = open.clone().filter(|table| !waits(table)).collect();
        if wave.is_empty() {
            // In a cycle, the table with the most columns of its own goes first, without its references.
            wave.extend(open.rev().max_by_key(|&table| {
                roles[table].iter().filter(|role| **role == Role::Value).count()
            }));
        }
        learn(&wave, &mut solved)?;
    }
    let provisional: Vec<usize> = (0..roles.len())
        .filter(|&table| solved[table].as_ref().is_some_and(|solved| solved.is_provisional))
        .collect();
    learn(&provisional, &mut solved)?;
    Ok(solved.into_iter().flatten().collect())
}

pub(super) struct Learner<'a, 't> {
    pub corpus: &'a Corpus<'t>,
    pub solved: &'a [Option<Solved<'t>>],
}

impl<'t> Solved<'t> {
    /// The node that each row was made from.
    pub fn row_nodes(&self) -> impl Iterator<Item = (usize, Item<'t>)> {
        self.branches.iter().flat_map(|(_, branch)| {
            branch
                .witnesses
                .iter()
                .filter_map(|&(row, turn)| Some((row, (*branch.frame.turns[turn].items.last()?)?)))
        })
    }
}

impl<'t> Learner<'_, 't> {
    fn table(&self, table: &ExampleTable, mut roles: Vec<Role>) -> Result<Solved<'t>> {
        if table.rows().next().is_none() {
            let error = Error::new(
                ErrorKind::Learning,
                format!("the examples of `{}` have no rows", table.name),
            );
            return Err(error
                .in_file(&table.shown[0].file)
                .help("fill in all the rows that you want from the example document"));
        }
        let error = match self.attempt(table, &roles, false) {
            Ok(solved) => return Ok(solved),
            Err(error) => error,
        };
        // Without a schema to say so, a column of 1, 2, 3 may still be meant as a key.
        let counts = |column: &usize| {
            table.shown.iter().all(|shown| {
                shown
                    .rows
                    .iter()
                    .zip(1..)
                    .all(|(row, number)| row.cells[*column].trim().parse() == Ok(number))
            })
        };
        let numbered = (0..roles.len())
            .find(counts)
            .filter(|_| roles.len() > 1 && !roles.contains(&Role::Key));
        let is_respelled = |column: usize| {
            table.cells(column).any(|cell| {
                !cell.is_empty()
                    && !self.corpus.is_in_a_document(cell)
                    && Spelling::ALL[1].key(cell) != cell
            })
        };
        let respelled = (0..roles.len())
            .any(is_respelled)
            .then(|| self.attempt(table, &roles, true).ok())
            .flatten();
        let with_key = || {
            roles[numbered?] = Role::Key;
            self.attempt(table, &roles, false).ok()
        };
        respelled.or_else(with_key).ok_or(error)
    }

    /// A table whose rows have a generated key and must differ in their values is one of entities,
    /// whether or not the example happens to show one twice.
    fn is_of_entities(&self, table: &ExampleTable, roles: &[Role]) -> bool {
        let Some(declared) = self.corpus.lesson.schema.table(&table.name) else { return false };
        let shown = |role: Role| {
            table
                .columns
                .iter()
                .zip(roles)
                .filter(move |(_, own)| **own == role)
                .filter_map(|(name, _)| declared.column(name))
        };
        let values: HashSet<usize> = shown(Role::Value).collect();
        let has_key = (0..declared.columns.len())
            .any(|column| keys::is_generated(self.corpus, table, declared, column));
        let has_references = roles.iter().any(|role| matches!(role, Role::Reference(_)));
        has_key
            && !has_references
            && declared
                .unique_keys()
                .iter()
                .any(|key| key.iter().copied().collect::<HashSet<_>>() == values)
    }

    fn attempt(
        &self,
        table: &ExampleTable,
        roles: &[Role],
        is_respelled: bool,
    ) -> Result<Solved<'t>> {
        let lesson = self.corpus.lesson;
        let mut solved = Solved {
            roles: roles.to_vec(),
            branches: Vec::new(),
            parts: Vec::new(),
            is_distinct: self.is_of_entities(table, roles),
            is_provisional: false,
        };
        let sources: IndexSet<usize> =
            table.shown.iter().map(|shown| lesson.documents[shown.document].source).collect();
        let is_forced = solved.is_distinct;
        for source in sources {
            let is_own = |document: usize| lesson.documents[document].source == source;
            let numbers: Vec<usize> = table
                .rows()
                .enumerate()
                .filter(|(_, (shown, _))| is_own(shown.document))
                .map(|(number, _)| number)
                .collect();
            if numbers.is_empty() {
                continue;
            }
            let own = ExampleTable {
                shown: table.shown.iter().filter(|shown| is_own(shown.document)).cloned().collect(),
                ..table.clone()
            };
            let (parts, columns): (Vec<Part>, Vec<Column>) =
                self.columns(&own, roles, is_respelled).into_iter().unzip();
            solved.is_provisional = roles.iter().any(
                |role| matches!(role, Role::Reference(parent) if self.solved[*parent].is_none()),
            );
            let documents =
                own.shown.iter().map(|shown| &lesson.documents[shown.document].tree).collect();
            let task = Task::new(
                self.corpus,
                documents,
                own.rows().map(|(shown, _)| shown.document as u32).collect(),
                columns,
            );
            let workshop = Workshop::new(&task);
            let search = Search::new(&workshop);
            let goal = Goal {
                rows: (0..numbers.len()).collect(),
                spare: Vec::new(),
                is_distinct: is_forced,
            };
            let answer =
                search.solve(&goal).ok_or_else(|| diagnose(&own, &parts, &task, &search))?;
            solved.is_distinct |= answer.is_distinct();
            for mut branch in answer.branches {
                branch.witnesses.iter_mut().for_each(|(row, _)| *row = numbers[*row]);
                solved.branches.push((source, branch));
            }
            solved.parts = parts;
        }
        Ok(solved)
    }

    fn columns(
        &self,
        table: &ExampleTable,
        roles: &[Role],
        is_respelled: bool,
    ) -> Vec<(Part, Column)> {
        let mut columns = Vec::new();
        for (index, (name, role)) in table.columns.iter().zip(roles).enumerate() {
            let cells: Vec<&str> = table.rows().map(|(_, row)| row.cells[index].as_str()).collect();
            let found = match *role {
                Role::Key => Vec::new(),
                Role::Value => vec![Column::plain(name, &cells, self.corpus, is_respelled)],
                Role::Reference(parent) => self.reference(table, index, parent),
            };
            columns.extend(found.into_iter().map(|column| {
                (
                    Part {
                        column: index,
                        keys: column.readings.iter().map(|reading| reading.key.clone()).collect(),
                    },
                    column,
                )
            }));
        }
        columns
    }
}
