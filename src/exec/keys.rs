//! The ordered stage: numbers rows, drops repeats from distinct tables, and resolves references.

use super::batch::{Batch, Link, TableBatch, Target};
use super::fingerprint::Fingerprinter;
use super::winners::{Mention, Winners};
use crate::error::{Error, ErrorKind, Result};
use crate::plan::{Dictionary, Plan};
use crate::rows::{Conflict, Field, Place, Rows};
use crate::spill::{SpillMap, Spool, damaged};

pub(crate) struct Keys<'p> {
    plan: &'p Plan,
    /// The last key given out, by table.
    highest: Vec<i64>,
    dictionaries: SpillMap,
    winners: Winners<'p>,
    /// Rows that refer to a row that has not come yet.
    waiting: Spool,
    widths: Vec<usize>,
    /// By table: a distinct row is delivered once for each record that has it, with the same key.
    pub is_per_record: Vec<bool>,
    /// By table and field: whether any row had a value.
    pub filled: Vec<Vec<bool>>,
}

/// A reference that no row answers.
pub(crate) struct Dangling<'a> {
    pub table: usize,
    pub field: usize,
    pub place: Place,
    pub sought: Option<&'a str>,
}

pub(crate) type Deliver<'a> = dyn FnMut(usize, &Rows) -> Result<()> + 'a;

fn no_key_left() -> Error {
    Error::new(ErrorKind::Target, "a table holds the highest 64-bit key, so new rows can get none")
        .help("change that key in the database")
}

fn mention(table: usize, batch: &TableBatch, row: usize) -> Mention<'_> {
    let (identity, place) = (batch.identities[row], batch.rows.place(row));
    Mention { table, identity, place, values: batch.mentions.row(row) }
}

/// A row, and then pairs of a field and the fingerprint that it waits for.
fn encode_waiting(table: usize, rows: &Rows, row: usize, open: &[u128], bytes: &mut Vec<u8>) {
    bytes.extend((table as u32).to_le_bytes());
    rows.encode_row(row, bytes);
    bytes.extend(open.iter().flat_map(|word| word.to_le_bytes()));
}

impl<'p> Keys<'p> {
    pub fn new(plan: &'p Plan, highest: Vec<i64>, budget: usize) -> Self {
        let widths =
            Vec::from_iter(plan.tables.iter().map(|it| it.fields.iter().flatten().count()));
        let has_winners = plan.tables.iter().any(|table| table.distinct_on.is_some());
        let for_winners = if has_winners { budget / 3 * 2 } else { 0 };
        let filled = widths.iter().map(|&width| vec![false; width]).collect();
        Self {
            plan,
            highest,
            dictionaries: SpillMap::new(budget - for_winners),
            winners: Winners::new(plan, for_winners),
            waiting: Spool::new((budget / 32).min(1 << 20)),
            is_per_record: vec![false; widths.len()],
            widths,
            filled,
        }
    }

    /// Makes a row that the target holds already known by these values.
    pub fn seed<'a>(
        &mut self,
        dictionary: Dictionary,
        values: impl Iterator<Item = Option<&'a str>>,
        key: i64,
    ) -> Result<()> {
        let mut print = Fingerprinter::default();
        values.fold(print.start(dictionary as usize), Fingerprinter::text);
        self.dictionaries.get_or_insert(print.finish(), key as u64).map(drop)
    }

    /// Takes the batches in order. Only records before the offset `end` count.
    pub fn complete(&mut self, batch: &mut Batch, end: u64, deliver: &mut Deliver) -> Result<()> {
        let numbered =
            batch.tables.iter().enumerate().map(|(table, rows)| self.number(table, rows, end));
        let (keys, kept): (Vec<Vec<Option<i64>>>, Vec<Vec<bool>>) =
            numbered.collect::<Result<_>>()?;
        for (table, (batch, mut kept)) in batch.tables.iter_mut().zip(kept).enumerate() {
            if self.plan.tables[table].last_wins() {
                self.defer(table, batch, &keys)?;
                kept.fill(false);
            }
            for links in batch.links.chunk_by(|left, right| left.row == right.row) {
                let row = links[0].row as usize;
                if kept[row] {
                    let open = self.link(&mut batch.rows, links, &keys)?;
                    if !open.is_empty() {
                        kept[row] = false;
                        let rows = &batch.rows;
                        self.waiting
                            .push(|bytes| encode_waiting(table, rows, row, &open, bytes))?;
                    }
                }
            }
            if kept.contains(&false) {
                batch.rows.retain(|row| kept[row]);
            }
            self.filled[table]
                .iter_mut()
                .zip(&batch.filled)
                .for_each(|(filled, now)| *filled |= now);
            if !batch.rows.is_empty() {
                deliver(table, &batch.rows)?;
            }
        }
        Ok(())
    }

    /// The key of each row, and whether the row is new.
    fn number(
        &mut self,
        table: usize,
        batch: &TableBatch,
        end: u64,
    ) -> Result<(Vec<Option<i64>>, Vec<bool>)> {
        let (mut keys, mut kept) = (vec![None; batch.rows.len()], vec![false; batch.rows.len()]);
        for row in (0..batch.rows.len()).take_while(|&row| batch.rows.place(row).record < end) {
            let next = self.highest[table].checked_add(1).ok_or_else(no_key_left)?;
            let earlier = batch.identities.get(row).map_or(Ok(None), |&identity| {
                self.dictionaries.get_or_insert(identity, next as u64)
            })?;
            (keys[row], kept[row]) =
                (Some(earlier.map_or(next, |key| key as i64)), earlier.is_none());
            if earlier.is_none() {
                self.highest[table] = next;
            }
        }
        if self.is_per_record[table] {
            let mut seen = hashbrown::HashSet::new();
            for row in (0..keys.len()).take_while(|&row| keys[row].is_some()) {
                kept[row] = seen.insert((batch.rows.place(row).record, batch.identities[row]));
            }
        }
        let on = self.plan.tables[table].distinct_on.as_ref();
        if on.is_some_and(|on| !on.last_wins) {
            // A row that only the target had is sent too, for the sink to update or to compare.
            for row in (0..keys.len()).take_while(|&row| keys[row].is_some()) {
                kept[row] = self.winners.is_first(mention(table, batch, row))?;
            }
        }
        for &(row, print) in batch.entries.iter().filter(|it| on.is_none() || kept[it.0 as usize]) {
            keys[row as usize]
                .map(|key| self.dictionaries.get_or_insert(print, key as u64))
                .transpose()?;
        }
        Ok((keys, kept))
    }

    /// Keeps the rows of a table in which a later one may win.
    fn defer(
        &mut self,
        table: usize,
        batch: &mut TableBatch,
        keys: &[Vec<Option<i64>>],
    ) -> Result<()> {
        let mut rest = batch.links.as_slice();
        for row in (0..batch.rows.len()).take_while(|&row| keys[table][row].is_some()) {
            let links;
            (links, rest) =
                rest.split_at(rest.iter().take_while(|it| it.row == row as u32).count());
            let open = self.link(&mut batch.rows, links, keys)?;
            let write = |bytes: &mut _| encode_waiting(table, &batch.rows, row, &open, bytes);
            self.winners.defer(mention(table, batch, row), write)?;
        }
        Ok(())
    }

    /// Fills in the keys of one row, and gives those that are not known yet.
    #[inline]
    fn link(
        &self,
        rows: &mut Rows,
        links: &[Link],
        keys: &[Vec<Option<i64>>],
    ) -> Result<Vec<u128>> {
        let mut open = Vec::new();
        for &Link { row, field, target } in links {
            let key = match target {
                Target::Row { table, row } => keys[table as usize][row as usize],
                Target::Fingerprint(print) => match self.dictionaries.get(print)? {
                    Some(key) => Some(key as i64),
                    None => {
                        open.extend([u128::from(field), print]);
                        continue;
                    }
                },
            };
            rows.set_key(row as usize, field as usize, key);
        }
        Ok(open)
    }

    /// Delivers the rows that waited. `dangles` says whether a row stays, with NULL for its key.
    pub fn finish(
        self,
        dangles: &mut dyn FnMut(Dangling) -> Result<bool>,
        deliver: &mut Deliver,
    ) -> Result<Vec<Conflict>> {
        const ROWS_AT_ONCE: usize = 4096;
        let mut pending: Vec<Rows> = self.widths.iter().map(|&width| Rows::new(width)).collect();
        let mut release = |bytes: &[u8]| {
            let (table, mut bytes) = bytes.split_first_chunk().ok_or_else(damaged)?;
            let table = u32::from_le_bytes(*table) as usize;
            let rows = &mut pending[table];
            rows.decode_row(&mut bytes).ok_or_else(damaged)?;
            let (row, mut stays) = (rows.len() - 1, true);
            for [field, print] in bytes
                .as_chunks()
                .0
                .as_chunks()
                .0
                .iter()
                .map(|pair: &[[u8; 16]; 2]| pair.map(u128::from_le_bytes))
            {
                let (field, key) = (field as usize, self.dictionaries.get(print)?);
                if key.is_none() {
                    let sought = if let Field::Text(text) = rows.field(row, field) {
                        Some(text)
                    } else {
                        None
                    };
                    stays &= dangles(Dangling { table, field, place: rows.place(row), sought })?;
                }
                rows.set_key(row, field, key.map(|key| key as i64));
            }
            if !stays {
                rows.retain(|other| other != row);
            }
            if rows.len() == ROWS_AT_ONCE {
                deliver(table, &std::mem::replace(rows, Rows::new(self.widths[table])))?;
            }
            Ok(())
        };
        let conflicts = self.winners.finish(&mut release)?;
        self.waiting.drain(release)?;
        pending
            .iter()
            .enumerate()
            .filter(|(_, rows)| !rows.is_empty())
            .try_for_each(|(table, rows)| deliver(table, rows))?;
        Ok(conflicts)
    }
}
