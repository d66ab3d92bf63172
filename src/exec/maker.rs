//! Makes the batch of one chunk, and sets its bad records aside.

use std::borrow::Cow;

use hashbrown::HashMap;
use typed_arena::Arena;

use super::batch::{Batch, Reject, Rejected, Sighting, TableBatch, Target, Trouble};
use super::census::{Census, Record};
use super::evaluate::{Evaluator, Surroundings};
use super::fingerprint::Fingerprinter;
use super::turns::Turns;
use crate::error::{Error, ErrorKind, Result};
use crate::read::Parsed;
use crate::rows::Fit;
use crate::schema::Notation;
use crate::tree::{Node, Tree};

/// What workers need to turn values into fields.
#[derive(Clone, Copy)]
pub(super) struct Conversion<'t> {
    /// By table and field.
    pub fits: &'t [Vec<Fit>],
    pub notation: Notation,
}

pub(super) struct Maker<'t> {
    pub evaluator: Evaluator<'t>,
    pub conversion: Conversion<'t>,
    pub records: &'t [Record],
    /// The index of the record of the last row.
    last_record: usize,
    /// By the offset of the record.
    pub bad: HashMap<u64, (u64, Error)>,
    pub troubles: Vec<(Trouble, Sighting, String)>,
    pub row_print: Fingerprinter,
    /// The values of the row that is being made, in the columns by which others find it.
    pub looked_up: Vec<(usize, Option<Cow<'t, str>>)>,
}

pub(super) fn make_batch(
    around: Surroundings,
    parsed: Parsed,
    fits: &[Vec<Fit>],
    rejected: &Rejected,
) -> Result<Batch> {
    let (chunk, tree) = (around.chunk, &parsed.tree);
    let census = Census::take(chunk, tree, &around.plan.sources[around.source]);
    let records = census.records.clone();
    let known_bad = |record: &Record| {
        Some((
            record.offset,
            (record.line, rejected.get(&(tree.document(), record.offset))?.clone()),
        ))
    };
    let bad = if rejected.is_empty() {
        HashMap::new()
    } else {
        census.records.iter().filter_map(known_bad).collect()
    };
    let excerpts = Arena::new();
    let evaluator = Evaluator::new(around, tree, &excerpts);
    let mut maker = Maker {
        evaluator,
        conversion: Conversion { fits, notation: tree.notation() },
        records: &records,
        last_record: 0,
        bad,
        troubles: Vec::new(),
        row_print: Fingerprinter::default(),
        looked_up: Vec::new(),
    };
    // A bad record leaves every table, so finding one means starting again without it.
    let tables = loop {
        let known = maker.bad.len();
        maker.troubles.clear();
        if known > 0 {
            let bad = records.iter().filter(|record| maker.bad.contains_key(&record.offset));
            maker.evaluator.leave_out(bad.copied().collect());
        }
        let tables = maker.tables()?;
        if maker.bad.len() == known {
            break tables;
        }
    };
    let (bad, troubles) = (std::mem::take(&mut maker.bad), std::mem::take(&mut maker.troubles));
    let records = bad.into_iter().map(|(offset, (line, error))| Reject {
        offset,
        line,
        error,
        source_text: chunk.source_at(offset).to_vec(),
        is_record: true,
    });
    let lines = parsed.malformed.into_iter();
    let lines = lines.map(|(offset, error)| Reject {
        offset,
        line: chunk.line_at(offset),
        error,
        source_text: chunk.line_from(offset).to_vec(),
        is_record: false,
    });
    let mut rejects: Vec<Reject> = records.chain(lines).collect();
    rejects.sort_by_key(|reject| reject.offset);
    Ok(Batch { document: chunk.document.clone(), tables, census, rejects, troubles })
}

impl<'t> Maker<'t> {
    pub fn tree(&self) -> &'t Tree {
        self.evaluator.tree
    }

    fn tables(&mut self) -> Result<Vec<TableBatch>> {
        let plan = self.evaluator.around.plan;
        let turns: Vec<Turns> =
            (0..plan.tables.len()).map(|table| self.turns(table)).collect::<Result<_>>()?;
        let mut tables: Vec<TableBatch> =
            (0..plan.tables.len()).map(|table| self.rows(table, &turns)).collect::<Result<_>>()?;
        // Most references to an entity are to one that this chunk has too. Found here, they cost
        // the ordered stage no lookup.
        let entities = tables.iter().zip(0..).flat_map(|(batch, table)| {
            batch.identities.iter().zip(0..).map(move |(print, row)| (*print, (table, row)))
        });
        // The first mention counts: a later one may lie beyond `--limit`, and get no key.
        let mentions: Vec<_> = entities.collect();
        let entities: HashMap<u128, (u32, u32)> = mentions.into_iter().rev().collect();
        for link in
            tables.iter_mut().flat_map(|batch| &mut batch.links).filter(|_| !entities.is_empty())
        {
            if let Target::Fingerprint(print) = link.target
                && let Some(&(table, row)) = entities.get(&print)
            {
                link.target = Target::Row { table, row };
            }
        }
        Ok(tables)
    }

    #[inline]
    pub fn record(&mut self, node: u32) -> Option<&'t Record> {
        let holds = |index: usize| {
            self.records
                .get(index)
                .is_some_and(|record| (record.first_node..=record.last_node).contains(&node))
        };
        let nearby =
            [self.last_record, self.last_record + 1].into_iter().find(|&index| holds(index));
        let index = nearby.or_else(|| {
            Some(self.records.partition_point(|record| record.last_node < node))
                .filter(|&index| holds(index))
        })?;
        self.last_record = index;
        Some(&self.records[index])
    }

    pub fn line_of(&self, node: Node) -> Option<u64> {
        std::ptr::eq(node.tree(), self.tree())
            .then(|| self.evaluator.around.chunk.line_at(node.offset().byte()))
    }

    /// Sets aside the record of `node` if the error is its fault and it is whole, and else fails.
    pub fn blame(&mut self, node: Node, error: Error) -> Result<()> {
        let error = error
            .in_file(&self.evaluator.around.chunk.document.name)
            .at_line(self.line_of(node).unwrap_or(1));
        match self.record(node.id()).filter(|_| error.kind() == ErrorKind::BadRecord) {
            Some(record) => {
                self.bad.entry(record.offset).or_insert((record.line, error));
                Ok(())
            }
            None => Err(error),
        }
    }

    pub fn note(&mut self, trouble: Trouble, node: Node, otherwise: Node) {
        self.note_with(trouble, node, otherwise, String::new());
    }

    /// Notes that a function gave NULL for a value, if one did.
    #[inline]
    pub fn note_excused(&mut self, table: usize, column: Option<usize>, anchor: Node) {
        if let Some(failure) = self.evaluator.excused.take() {
            self.note_with(Trouble::Unusable { table, column }, anchor, anchor, failure.0);
        }
    }

    fn note_with(&mut self, trouble: Trouble, node: Node, otherwise: Node, example: String) {
        match self.troubles.iter_mut().find(|(known, ..)| *known == trouble) {
            Some((_, sighting, _)) => sighting.count += 1,
            None => {
                let line = self.line_of(node).or(self.line_of(otherwise)).unwrap_or(1);
                self.troubles.push((trouble, Sighting { count: 1, line }, example));
            }
        }
    }
}
