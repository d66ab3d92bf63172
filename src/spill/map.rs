//! A map from 128-bit fingerprints to numbers. What does not fit in memory lies in sorted runs.

use std::fs::File;
use std::io::{self, BufReader, BufWriter, Read, Seek, Write};

use hashbrown::HashTable;
use positioned_io::ReadAt;

use super::disk_error;
use crate::error::Result;

/// The two halves of a fingerprint, and the value.
type Entry = [u64; 3];

const ENTRY_SIZE: usize = size_of::<Entry>();
/// Many small tables grow without ever needing twice the memory.
const FEWEST_SHARDS: usize = 64;
/// Entries that one read from a run fetches.
const BLOCK: usize = 32;

pub(crate) struct SpillMap {
    shards: Vec<HashTable<Entry>>,
    most_per_shard: usize,
    /// Oldest first. Each is larger than the next, so there are few.
    runs: Vec<Run>,
}

fn halves(fingerprint: u128) -> [u64; 2] {
    [(fingerprint >> 64) as u64, fingerprint as u64]
}

impl SpillMap {
    pub fn new(budget: usize) -> Self {
        // A table has a power of two of slots, with a control byte each, and fills 7 of 8.
        // The number of tables makes up for that rounding.
        let all_slots = (budget / (ENTRY_SIZE + 1)).max(16 * FEWEST_SHARDS);
        let slots = 1 << (all_slots / FEWEST_SHARDS).ilog2();
        Self {
            shards: (0..all_slots / slots).map(|_| HashTable::new()).collect(),
            most_per_shard: slots / 8 * 7,
            runs: Vec::new(),
        }
    }

    /// By the highest bits, so that the shards are in the order of their entries.
    #[inline]
    fn shard_of(&self, key: [u64; 2]) -> usize {
        ((u128::from(key[0]) * self.shards.len() as u128) >> 64) as usize
    }

    #[inline]
    pub fn get(&self, fingerprint: u128) -> Result<Option<u64>> {
        let key = halves(fingerprint);
        if let Some(entry) = self.shards[self.shard_of(key)].find(key[1], |entry| entry[..2] == key)
        {
            return Ok(Some(entry[2]));
        }
        self.runs
            .iter()
            .rev()
            .find_map(|run| run.get(key).transpose())
            .transpose()
            .map_err(disk_error)
    }

    /// Gives the value that was there, and else stores this one.
    #[inline]
    pub fn get_or_insert(&mut self, fingerprint: u128, value: u64) -> Result<Option<u64>> {
        let known = self.get(fingerprint)?;
        if known.is_none() {
            self.set(fingerprint, value)?;
        }
        Ok(known)
    }

    #[inline]
    pub fn set(&mut self, fingerprint: u128, value: u64) -> Result<()> {
        let key = halves(fingerprint);
        let shard = self.shard_of(key);
        if self.shards[shard].len() == self.most_per_shard {
            self.spill().map_err(disk_error)?;
        }
        self.shards[shard]
            .entry(key[1], |entry| entry[..2] == key, |entry| entry[1])
            .insert([key[0], key[1], value]);
        Ok(())
    }

    #[cold]
    fn spill(&mut self) -> io::Result<()> {
        let count = self.shards.iter().map(HashTable::len).sum();
        let sorted = self.shards.iter_mut().flat_map(|shard| {
            let mut entries: Vec<Entry> = shard.drain().collect();
            entries.sort_unstable();
            entries
        });
        let mut run = Run::write(count, sorted.map(Ok))?;
        while let Some(older) = self.runs.pop_if(|older| older.count <= 2 * run.count) {
            run = Run::write(older.count + run.count, merged(older.entries()?, run.entries()?))?;
        }
        self.runs.push(run);
        Ok(())
    }
}

/// Where both have a fingerprint, the newer value stays.
fn merged(
    older: impl Iterator<Item = io::Result<Entry>>,
    newer: impl Iterator<Item = io::Result<Entry>>,
) -> impl Iterator<Item = io::Result<Entry>> {
    let (mut older, mut newer) = (older.peekable(), newer.peekable());
    std::iter::from_fn(move || match (older.peek(), newer.peek()) {
        (Some(Ok(old)), Some(Ok(new))) if old[..2] == new[..2] => older.next().and(newer.next()),
        (Some(Ok(old)), Some(Ok(new))) if old > new => newer.next(),
        (None, _) | (_, Some(Err(_))) => newer.next(),
        _ => older.next(),
    })
}

struct Run {
    file: File,
    count: usize,
    /// The high half of the first fingerprint of each block.
    fences: Vec<u64>,
    /// A Bloom filter of a byte for each entry, which spares most reads for absent ones.
    filter: Vec<u64>,
}

fn decode(bytes: &[u8; ENTRY_SIZE]) -> Entry {
    let words = bytes.as_chunks().0;
    [0, 1, 2].map(|word| u64::from_le_bytes(words[word]))
}

impl Run {
    /// `most` is a bound on the number of entries.
    fn write(most: usize, entries: impl Iterator<Item = io::Result<Entry>>) -> io::Result<Self> {
        let mut run = Self {
            file: tempfile::tempfile()?,
            count: 0,
            fences: Vec::new(),
            filter: vec![0; most / 8 + 1],
        };
        let mut writer = BufWriter::with_capacity(1 << 18, run.file.try_clone()?);
        for entry in entries {
            let entry = entry?;
            if run.count.is_multiple_of(BLOCK) {
                run.fences.push(entry[0]);
            }
            let (word, bits) = run.filter_bits([entry[0], entry[1]]);
            run.filter[word] |= bits;
            run.count += 1;
            writer.write_all(entry.map(u64::to_le_bytes).as_flattened())?;
        }
        writer.flush().map(|()| run)
    }

    fn filter_bits(&self, key: [u64; 2]) -> (usize, u64) {
        let word = (u128::from(key[0]) * self.filter.len() as u128) >> 64;
        (
            word as usize,
            [0, 6, 12, 18].iter().fold(0, |bits, shift| bits | 1 << (key[1] >> shift & 63)),
        )
    }

    fn get(&self, key: [u64; 2]) -> io::Result<Option<u64>> {
        let (word, bits) = self.filter_bits(key);
        if self.filter[word] & bits != bits {
            return Ok(None);
        }
        let first = self.fences.partition_point(|&fence| fence < key[0]).saturating_sub(1);
        for block in (first..self.fences.len()).take_while(|&block| self.fences[block] <= key[0]) {
            let mut entries = [[0; ENTRY_SIZE]; BLOCK];
            let entries = &mut entries[..BLOCK.min(self.count - block * BLOCK)];
            self.file
                .read_exact_at((block * BLOCK * ENTRY_SIZE) as u64, entries.as_flattened_mut())?;
            if let Some(entry) = entries.iter().map(decode).find(|entry| entry[..2] == key) {
                return Ok(Some(entry[2]));
            }
        }
        Ok(None)
    }

    fn entries(mut self) -> io::Result<impl Iterator<Item = io::Result<Entry>>> {
        self.file.rewind()?;
        let mut reader = BufReader::with_capacity(1 << 18, self.file);
        Ok((0..self.count).map(move |_| {
            let mut bytes = [0; ENTRY_SIZE];
            reader.read_exact(&mut bytes).map(|()| decode(&bytes))
        }))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_agrees_with_a_hash_map_across_many_spills() {
        let mut random = fastrand::Rng::with_seed(1);
        let fingerprints: Vec<u128> = (0..9000).map(|_| random.u128(..)).collect();
        let (mut map, mut model) = (SpillMap::new(40_000), std::collections::HashMap::new());
        for value in 0..30_000 {
            let fingerprint = fingerprints[random.usize(..fingerprints.len())];
            assert_eq!(map.get(fingerprint).unwrap(), model.get(&fingerprint).copied());
            map.set(fingerprint, value).unwrap();
            model.insert(fingerprint, value);
        }
        assert!(!map.runs.is_empty());
    }
}
