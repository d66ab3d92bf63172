//! Runs rival tables beside the program's own, and finds where their rows differ.

use std::hash::BuildHasher;

use super::Check;
use super::profile::text_of;
use super::subset::reduced;
use super::tally::{Difference, OWN, RIVAL, Tally};
use super::typing::Typing;
use crate::error::Result;
use crate::lang::eval::Row;
use crate::lang::{Cell, HasPaths, Table};
use crate::plan::Plan;
use crate::rows::Rows;

/// The index of a table of the program, and another reading of its examples.
type Rival = (usize, Table);

/// A rival of the table at `index` that makes other rows from the input.
pub(super) struct Dispute {
    pub index: usize,
    pub rival: Table,
    pub difference: Difference,
}

/// The fields of a row that count: a key that all these tables generate is only a number.
pub(super) fn compared_fields(tables: &[&Table]) -> Vec<usize> {
    let is_key = |table: &Table, field: usize| {
        let column = table.visible_columns().nth(field);
        column.is_some_and(|(at, _)| table.branches[0].cells[at] == Cell::Key)
    };
    let width = tables.iter().map(|table| table.visible_columns().count()).min().unwrap_or(0);
    (0..width).filter(|&field| !tables.iter().all(|table| is_key(table, field))).collect()
}

/// The hash of each field of a row, or None where it is empty.
pub(super) struct Hashes(Vec<Option<u64>>);

impl Hashes {
    pub fn of(row: &Row, typing: &Typing) -> Self {
        let evened = (0..row.len()).map(|field| typing.even(row, field));
        Self(evened.map(|text| (!text.is_empty()).then(|| hash(&text))).collect())
    }

    /// None for a row with nothing in it, which is not worth a question.
    pub fn of_fields(&self, fields: &[usize]) -> Option<u64> {
        let filled = fields.iter().filter_map(|&field| Some(hash((field, self.0[field]?))));
        filled.reduce(u64::wrapping_add)
    }
}

fn hash(value: impl std::hash::Hash) -> u64 {
    foldhash::quality::FixedState::default().hash_one(value)
}

fn may_fail((_, rival): &Rival) -> bool {
    rival.branches.iter().any(HasPaths::may_fail)
}

impl Check<'_> {
    /// Those that change the most rows come first.
    pub(super) fn disputes(&self, rivals: Vec<Rival>) -> Vec<Dispute> {
        // A table made from the root would make the whole document the record of all others.
        let is_from_top = |(index, _): &Rival| {
            self.program.tables[*index].branches[0].bindings[0].path.steps.len() == 1
        };
        let (top, inner): (Vec<_>, Vec<_>) = rivals.into_iter().partition(is_from_top);
        let mut disputes = Vec::new();
        self.compare(inner, &mut disputes);
        self.compare(top, &mut disputes);
        disputes.retain(|dispute| dispute.difference.rows() > 0);
        disputes.sort_by_key(|dispute| std::cmp::Reverse(dispute.difference.rows()));
        disputes
    }

    /// All rivals share one pass if they can. But a bad record leaves every table of its pass, so
    /// where there is one, they are parted until none can hide a record from another.
    fn compare(&self, mut rivals: Vec<Rival>, disputes: &mut Vec<Dispute>) {
        let Some((first, table)) = rivals.first().map(|it| (it.0, it.1.name.clone())) else {
            return;
        };
        let is_one_table = rivals.iter().all(|it| it.0 == first);
        let fallible = rivals.iter().filter(|it| may_fail(it)).count();
        let is_apart = rivals.len() == 1 || (is_one_table && fallible == 0);
        match self.differences_of(&rivals) {
            Ok((differences, rejected)) if rejected == 0 || is_apart => {
                let pairs = rivals.into_iter().zip(differences);
                disputes.extend(pairs.map(|((index, rival), difference)| Dispute {
                    index,
                    rival,
                    difference,
                }));
            }
            Err(error) if rivals.len() == 1 => self.job.notices.add(format!(
                "a rival of `{table}` was left aside, as it cannot be run on this input: {}",
                error.message()
            )),
            _ => {
                let (some, others) = match () {
                    () if !is_one_table => rivals.into_iter().partition(|it| it.0 == first),
                    () if (1..rivals.len()).contains(&fallible) => {
                        rivals.into_iter().partition(may_fail)
                    }
                    () => {
                        let later = rivals.split_off(rivals.len() / 2);
                        (rivals, later)
                    }
                };
                self.compare(some, disputes);
                self.compare(others, disputes);
            }
        }
    }

    /// One for each rival, and how many records were bad.
    fn differences_of(&self, rivals: &[Rival]) -> Result<(Vec<Difference>, u64)> {
        let pair = |(index, rival): &Rival| compared_fields(&[&self.program.tables[*index], rival]);
        let fields: Vec<Vec<usize>> = rivals.iter().map(pair).collect();
        let tally = |(index, rival): &Rival| {
            Tally::new(rival.distinct.is_some() && self.program.tables[*index].distinct.is_some())
        };
        let start = || Vec::from_iter(rivals.iter().map(tally));
        let (tallies, rejected) =
            self.side_by_side(rivals, start, |tallies, side, numbers, rows| {
                let typing = &self.typings[rivals[numbers[0]].0];
                for at in 0..rows.len() {
                    let (row, place): (Row, _) =
                        (rows.row(at).map(text_of).collect(), rows.place(at));
                    let hashes = Hashes::of(&row, typing);
                    for &number in numbers {
                        if side == RIVAL && !typing.takes(&row) {
                            tallies[number].refuse(place);
                        }
                        if let Some(hash) = hashes.of_fields(&fields[number]) {
                            tallies[number].add(side, place, hash);
                        }
                    }
                }
                if side == RIVAL {
                    tallies[numbers[0]].end_batch();
                }
            })?;
        Ok((tallies.into_iter().map(Tally::finish).collect(), rejected))
    }

    /// Shows `see` the rows of the rivals and of the tables that they contest, with their side and
    /// the numbers of the rivals that they concern. Gives what it made of them, and how many records
    /// were bad.
    pub(super) fn side_by_side<T>(
        &self,
        rivals: &[Rival],
        start: impl Fn() -> T,
        see: impl Fn(&mut T, usize, &[usize], &Rows),
    ) -> Result<(T, u64)> {
        let (mut program, own_count) = (self.program.clone(), self.program.tables.len());
        program.tables.extend(rivals.iter().enumerate().map(|(number, (_, rival))| Table {
            name: format!("{} (rival {number})", rival.name),
            ..rival.clone()
        }));
        let run = |wanted: Vec<usize>| {
            let (mut seen, (program, indexes)) =
                (start(), reduced(program.clone(), wanted.into_iter()));
            let report = self.trial(&Plan::new(&program)?, &mut |table, rows| {
                let table = indexes[table];
                let concerns = |&it: &usize| table == rivals[it].0 || table == own_count + it;
                let numbers: Vec<usize> = (0..rivals.len()).filter(concerns).collect();
                if !numbers.is_empty() {
                    see(&mut seen, if table < own_count { OWN } else { RIVAL }, &numbers, rows);
                }
            })?;
            // A trial takes the notices that were there.
            report.notices.into_iter().for_each(|notice| self.job.notices.add(notice));
            Ok((seen, report.rejected))
        };
        let all = 0..program.tables.len();
        let contested = rivals.iter().map(|it| it.0).chain(own_count..all.end);
        // A file that holds rows only for other tables would pass for a wrong file.
        run(contested.collect()).or_else(|_: crate::error::Error| run(all.collect()))
    }
}
