//! The passes of a check over the input: one that makes rows, and one that sees every node.

use std::sync::Arc;

use super::Check;
use crate::error::{Error, Result};
use crate::load::{Load, Report};
use crate::migration::RunFlags;
use crate::plan::Plan;
use crate::read::Chunk;
use crate::read::Unpacker;
use crate::rows::{Fit, Rows};
use crate::schema::ColumnType;
use crate::sink::{Care, LedgerEntry, Prepared, Sink, Verdict, Visit};
use crate::tree::Tree;

/// Takes any text, shows it to `see`, and keeps nothing.
struct Onlooker<'a> {
    widths: Vec<usize>,
    see: &'a mut dyn FnMut(usize, &Rows),
}

impl Sink for Onlooker<'_> {
    fn begin(&mut self, _: Care) -> Result<Vec<Prepared>> {
        let prepare = |&width: &usize| Prepared {
            fits: vec![Fit::ANYTHING; width],
            highest_key: 0,
            keeps_rows: false,
            awaits_types: false,
        };
        Ok(self.widths.iter().map(prepare).collect())
    }

    fn scan(&mut self, _: usize, _: &[usize], _: &mut Visit) -> Result<()> {
        Ok(())
    }

    fn declare(&mut self, table: usize, _: &[ColumnType]) -> Result<Vec<Fit>> {
        Ok(vec![Fit::ANYTHING; self.widths[table]])
    }

    fn write(&mut self, table: usize, rows: &Rows) -> Result<Verdict> {
        (self.see)(table, rows);
        Ok(Verdict::Taken)
    }

    fn finish(&mut self) -> Result<Verdict> {
        Ok(Verdict::Taken)
    }

    fn commit(self: Box<Self>, _: &[LedgerEntry]) -> Result<()> {
        Ok(())
    }
}

impl Check<'_> {
    /// Runs a plan over the same sources as the program's, and shows `see` the rows by table.
    pub(super) fn trial(&self, plan: &Plan, see: &mut dyn FnMut(usize, &Rows)) -> Result<Report> {
        let RunFlags { threads, memory, .. } = self.job.run_flags(RunFlags::default());
        let flags = RunFlags {
            threads,
            memory,
            limit: self.limit,
            max_rejects: Some(u32::MAX.into()),
            dry_run: Some(true),
            ..RunFlags::default()
        };
        let load = Load { plan, ..self.job.load(self.feeds.clone(), &flags, None)? };
        let widths = load.layout().tables.iter().map(|table| table.fields.len()).collect();
        load.run(Box::new(Onlooker { widths, see }))
    }

    /// Cuts a source as a load does, and gives `visit` the whole tree of each chunk that `wants`
    /// accepts, for as long as `visit` says to go on.
    pub(super) fn read_trees(
        &self,
        source: usize,
        nulls: &[String],
        wants: &dyn Fn(&Chunk) -> bool,
        visit: &mut dyn FnMut(&Chunk, &Tree) -> bool,
    ) -> Result<()> {
        let (feed, whole) = (&self.feeds[source], crate::tree::Shape::all_nodes(nulls));
        let mut numbers = (source as u32..).step_by(self.feeds.len());
        let mut goes_on = true;
        let read = feed.inputs.iter().try_for_each(|input| {
            input.documents(&feed.options, Unpacker::new(&Arc::default()), &mut |found| {
                let shape = &self.job.plan.sources[source].shape;
                let cut = found.cut(numbers.next().unwrap_or(0), shape, &mut |chunk| {
                    goes_on = !wants(&chunk) || visit(&chunk, &chunk.parse(&whole)?.tree);
                    goes_on.then_some(()).ok_or_else(Error::enough_was_read)
                });
                cut.map(drop)
            })
        });
        if goes_on { read } else { Ok(()) }
    }
}
