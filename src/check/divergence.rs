//! A rival that makes other rows from the input, but from no record by itself.

use std::fmt;

use super::Check;
use super::excerpt::Excerpt;
use super::layout::{grid, rows_counted};
use super::profile::text_of;
use super::rivals::{Dispute, Hashes, compared_fields};
use super::tally::{OWN, RIVAL};
use crate::error::{Printable, Result};
use crate::lang::eval::Row;

pub(crate) struct Divergence {
    table: String,
    rows_at_stake: u64,
    /// Of a record whose rows differ.
    place: Option<String>,
    header: Vec<String>,
    /// For the program's table and for the rival: what it does that the other does not.
    summaries: [String; 2],
    /// A few rows that only the one has, and only the other.
    rows: [Vec<Vec<String>>; 2],
}

impl Check<'_> {
    pub(super) fn divergence(
        &self,
        dispute: &Dispute,
        near: Option<&Excerpt>,
    ) -> Result<Divergence> {
        let Dispute { index, rival, difference } = dispute;
        let (own, typing) = (&self.program.tables[*index], &self.typings[*index]);
        let (fields, pair) = (compared_fields(&[own, rival]), [(*index, rival.clone())]);
        let start = || (difference.samples.clone(), [Vec::new(), Vec::new()]);
        let ((_, rows), _) =
            self.side_by_side(&pair, start, |(wanted, found), side, _, rows| {
                for at in 0..rows.len() {
                    let row: Row = rows.row(at).map(text_of).collect();
                    let hash = Hashes::of(&row, typing).of_fields(&fields);
                    if let Some(sample) = wanted[side].iter().position(|it| Some(it.1) == hash) {
                        wanted[side].remove(sample);
                        let texts =
                            fields.iter().map(|&field| row[field].clone().unwrap_or_default());
                        found[side].push(texts.collect());
                    }
                }
            })?;
        let names: Vec<&String> = own.visible_columns().map(|it| &it.1.name).collect();
        Ok(Divergence {
            table: own.name.clone(),
            rows_at_stake: difference.rows(),
            place: near.map(|excerpt| excerpt.place.clone()),
            header: fields.iter().map(|&field| names[field].clone()).collect(),
            summaries: [(own, rival), (rival, own)]
                .map(|it| self.differences(it.0, it.1).join("; ")),
            rows,
        })
    }
}

impl fmt::Display for Divergence {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (table, rows) = (Printable(&self.table), rows_counted(self.rows_at_stake));
        let place = self.place.as_ref().map(|it| format!(" (see {})", Printable(it)));
        writeln!(
            f,
            "The examples do not say how to fill `{table}`. Two readings differ in {rows}{}, \
             though on no record by itself:",
            place.unwrap_or_default()
        )?;
        for (side, number) in [(OWN, 1), (RIVAL, 2)] {
            writeln!(f, "\n{number}) {}", Printable(&self.summaries[side]))?;
            let lines = [std::slice::from_ref(&self.header), &self.rows[side]].concat();
            match self.rows[side].is_empty() {
                true => writeln!(f, "  no rows that the other lacks")?,
                false => write!(f, "{}", grid(&lines, 60))?,
            }
        }
        Ok(())
    }
}
