//! Picks the one row for each key of a table that is `distinct on`, and counts the rows that lose
//! and differ from it.

use super::mentions::{columns, text};
use crate::error::Result;
use crate::plan::Plan;
use crate::rows::{Conflict, Place};
use crate::spill::{SpillMap, Spool, damaged};

pub(super) struct Winners<'p> {
    plan: &'p Plan,
    /// From the identity of a row to where its winner so far lies in `kept`.
    positions: SpillMap,
    /// Where the first row wins, the winners. Where the last does, all rows: which of them differ
    /// from the winner is known only at the end.
    kept: Spool,
    /// By table.
    conflicts: Vec<Option<Conflict>>,
}

/// One row, as it takes part.
#[derive(Clone, Copy)]
pub(super) struct Mention<'a> {
    pub table: usize,
    pub identity: u128,
    pub place: Place,
    /// As [`super::mentions::Mentions`] has them.
    pub values: &'a [u8],
}

/// An entry of the spool.
struct Kept<'a> {
    mention: Mention<'a>,
    /// It is the first with its identity, in a table where the last wins.
    holds_place: bool,
    row: &'a [u8],
}

impl<'p> Winners<'p> {
    pub fn new(plan: &'p Plan, budget: usize) -> Self {
        let (positions, kept) = (SpillMap::new(budget / 2), Spool::new(budget / 3));
        Self { plan, positions, kept, conflicts: vec![None; plan.tables.len()] }
    }

    /// Where the first row wins: whether this is it.
    pub fn is_first(&mut self, mention: Mention) -> Result<bool> {
        let Some(position) = self.positions.get(mention.identity)? else {
            return self.keep(mention, false, |_| {}).map(|()| true);
        };
        let bytes = self.kept.get(position)?;
        let winner = Kept::decode(&bytes).ok_or_else(damaged)?;
        compare(self.plan, winner.mention.values, mention, &mut self.conflicts);
        Ok(false)
    }

    /// Where the last row wins: keeps the row that `write` appends until [`Self::finish`].
    pub fn defer(&mut self, mention: Mention, write: impl FnOnce(&mut Vec<u8>)) -> Result<()> {
        let holds_place = self.positions.get(mention.identity)?.is_none();
        self.keep(mention, holds_place, write)
    }

    fn keep(
        &mut self,
        Mention { table, identity, place, values }: Mention,
        holds_place: bool,
        write: impl FnOnce(&mut Vec<u8>),
    ) -> Result<()> {
        let position = self.kept.push(|bytes| {
            bytes.extend(identity.to_le_bytes());
            bytes.extend(place.line.to_le_bytes());
            bytes.extend((values.len() as u64).to_le_bytes());
            bytes.extend([table as u32, place.document].map(u32::to_le_bytes).as_flattened());
            bytes.push(holds_place.into());
            bytes.extend_from_slice(values);
            write(bytes);
        })?;
        self.positions.set(identity, position)
    }

    /// Gives `release` the deferred rows that won, in the order of their first mentions.
    pub fn finish(mut self, mut release: impl FnMut(&[u8]) -> Result<()>) -> Result<Vec<Conflict>> {
        if self.plan.tables.iter().any(|table| table.last_wins()) {
            self.kept.each(|position, bytes| {
                let own = Kept::decode(bytes).ok_or_else(damaged)?;
                let winning = self.positions.get(own.mention.identity)?.ok_or_else(damaged)?;
                if winning == position {
                    return if own.holds_place { release(own.row) } else { Ok(()) };
                }
                let bytes = self.kept.get(winning)?;
                let winner = Kept::decode(&bytes).ok_or_else(damaged)?;
                compare(self.plan, winner.mention.values, own.mention, &mut self.conflicts);
                if own.holds_place { release(winner.row) } else { Ok(()) }
            })?;
        }
        Ok(self.conflicts.into_iter().flatten().collect())
    }
}

fn compare(plan: &Plan, winner: &[u8], loser: Mention, conflicts: &mut [Option<Conflict>]) {
    match &mut conflicts[loser.table] {
        _ if winner == loser.values => {}
        Some(conflict) => conflict.count += 1,
        none => *none = describe(plan, winner, loser),
    }
}

fn describe(plan: &Plan, winner: &[u8], loser: Mention) -> Option<Conflict> {
    let names = plan.program.tables[loser.table].columns.iter().map(|column| &*column.name);
    let cells = Vec::from_iter(names.zip(columns(winner).zip(columns(loser.values))));
    let key = plan.tables[loser.table].distinct_on.as_ref()?.columns.iter();
    let key = key.filter_map(|&at| cells.get(at)).map(|&(name, (kept, _))| (name, text(kept)));
    let &(name, (kept, lost)) = cells.iter().find(|(_, (kept, lost))| kept != lost)?;
    Some(Conflict::new(loser.table, loser.place, key, (name, text(kept)), text(lost)))
}

impl<'a> Kept<'a> {
    fn decode(mut bytes: &'a [u8]) -> Option<Self> {
        fn take<const N: usize>(bytes: &mut &[u8]) -> Option<[u8; N]> {
            bytes.split_off(..N)?.try_into().ok()
        }
        let identity = u128::from_le_bytes(take(&mut bytes)?);
        let line = u64::from_le_bytes(take(&mut bytes)?);
        let length = u64::from_le_bytes(take(&mut bytes)?) as usize;
        let table = u32::from_le_bytes(take(&mut bytes)?) as usize;
        let document = u32::from_le_bytes(take(&mut bytes)?);
        let holds_place = take(&mut bytes)? == [1];
        let (values, row) = bytes.split_at_checked(length)?;
        let place = Place { document, line, ..Place::default() };
        Some(Self { mention: Mention { table, identity, place, values }, holds_place, row })
    }
}
