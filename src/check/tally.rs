//! Sets the rows of a table off against those of a rival, and keeps what is left over.

use std::collections::HashSet;

use hashbrown::HashMap;

use crate::rows::Place;

/// The number of a document, and the byte at which a record starts in it.
pub(super) type Record = (u32, u64);

/// The index of the program's table, and of its rival, in what is kept for both.
pub(super) const OWN: usize = 0;
pub(super) const RIVAL: usize = 1;

#[derive(Default)]
pub(super) struct Difference {
    /// How many rows only the one side has, and only the other.
    unmatched: [u64; 2],
    /// The first of the records that they come from.
    pub records: HashSet<Record>,
    /// The first few of them on each side, by their record and their hash.
    pub samples: [Vec<(Record, u64)>; 2],
}

impl Difference {
    /// A row that is changed is unmatched on both sides, and counts once.
    pub fn rows(&self) -> u64 {
        self.unmatched[OWN].max(self.unmatched[RIVAL])
    }
}

#[derive(Default)]
pub(super) struct Tally {
    /// Whether each side is a set, in which it does not matter what record a row comes from.
    is_distinct: bool,
    /// By record, unless they are sets, and hash: the first record, and the count on each side.
    open: HashMap<(Record, u64), (Record, [u32; 2])>,
    /// The records that the rival cannot load, and so says nothing about.
    refused: HashSet<Record>,
    difference: Difference,
}

impl Tally {
    pub fn new(is_distinct: bool) -> Self {
        Self { is_distinct, ..Self::default() }
    }

    pub fn add(&mut self, side: usize, place: Place, hash: u64) {
        let record = (place.document, place.record);
        let key = (if self.is_distinct { Record::default() } else { record }, hash);
        let (_, counts) = self.open.entry(key).or_insert((record, [0; 2]));
        counts[side] = if self.is_distinct { 1 } else { counts[side].saturating_add(1) };
        if !self.is_distinct && counts[OWN] == counts[RIVAL] {
            self.open.remove(&key);
        }
    }

    pub fn refuse(&mut self, place: Place) {
        self.refused.insert((place.document, place.record));
    }

    /// Both sides have had their turn. Bounds the memory that a rival takes which differs all over.
    pub fn end_batch(&mut self) {
        const MOST_OPEN: usize = 50_000;
        if !self.is_distinct && self.open.len() > MOST_OPEN {
            self.close();
        }
    }

    fn close(&mut self) {
        const MOST_RECORDS: usize = 10_000;
        const FEW: usize = 3;
        let open = self.open.drain().map(|((_, hash), (record, counts))| (record, hash, counts));
        let differs = |(record, _, counts): &(Record, u64, [u32; 2])| {
            counts[OWN] != counts[RIVAL] && !self.refused.contains(record)
        };
        let mut left: Vec<_> = open.filter(differs).collect();
        left.sort_unstable();
        let Difference { unmatched, records, samples } = &mut self.difference;
        for (record, hash, counts) in left {
            let side = if counts[OWN] > counts[RIVAL] { OWN } else { RIVAL };
            unmatched[side] += u64::from(counts[OWN].abs_diff(counts[RIVAL]));
            records.extend((records.len() < MOST_RECORDS).then_some(record));
            if samples[side].len() < FEW {
                samples[side].push((record, hash));
            }
        }
    }

    pub fn finish(mut self) -> Difference {
        self.close();
        self.difference
    }
}
