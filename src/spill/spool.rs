//! A sequence of byte strings that only grows.

use std::borrow::Cow;
use std::fs::File;
use std::io::{BufReader, Read, Write};

use positioned_io::{Cursor, ReadAt};

use super::{damaged, disk_error};
use crate::error::Result;

pub(crate) struct Spool {
    /// The entries that come after those in the file, each behind its length.
    tail: Vec<u8>,
    file: Option<File>,
    file_length: u64,
    budget: usize,
}

impl Spool {
    pub fn new(budget: usize) -> Self {
        Self { tail: Vec::new(), file: None, file_length: 0, budget }
    }

    /// Adds what `write` appends, and gives its position.
    pub fn push(&mut self, write: impl FnOnce(&mut Vec<u8>)) -> Result<u64> {
        let start = self.tail.len();
        let position = self.file_length + start as u64;
        self.tail.extend([0; 8]);
        write(&mut self.tail);
        let length = (self.tail.len() - start - 8) as u64;
        self.tail[start..start + 8].copy_from_slice(&length.to_le_bytes());
        if self.tail.len() > self.budget {
            self.flush().map_err(disk_error)?;
        }
        Ok(position)
    }

    fn flush(&mut self) -> std::io::Result<()> {
        let file = match &mut self.file {
            Some(file) => file,
            none => none.insert(tempfile::tempfile()?),
        };
        file.write_all(&self.tail)?;
        self.file_length += self.tail.len() as u64;
        self.tail.clear();
        Ok(())
    }

    pub fn get(&self, position: u64) -> Result<Cow<'_, [u8]>> {
        let Some(file) = self.file.as_ref().filter(|_| position < self.file_length) else {
            return entry(&self.tail[(position - self.file_length) as usize..])
                .map(Cow::Borrowed)
                .ok_or_else(damaged);
        };
        // Most entries come with the first read.
        let mut bytes = vec![0; (self.file_length - position).min(1024) as usize];
        file.read_exact_at(position, &mut bytes).map_err(disk_error)?;
        let (read, whole) = (
            bytes.len(),
            8 + u64::from_le_bytes(*bytes.first_chunk().ok_or_else(damaged)?) as usize,
        );
        bytes.resize(whole, 0);
        if whole > read {
            file.read_exact_at(position + read as u64, &mut bytes[read..]).map_err(disk_error)?;
        }
        bytes.drain(..8);
        Ok(bytes.into())
    }

    /// Gives `visit` the entries in order.
    pub fn drain(self, mut visit: impl FnMut(&[u8]) -> Result<()>) -> Result<()> {
        self.each(|_, bytes| visit(bytes))
    }

    /// Gives `visit` the entries in order, each with its position.
    pub fn each(&self, mut visit: impl FnMut(u64, &[u8]) -> Result<()>) -> Result<()> {
        let mut position = 0;
        if let Some(file) = &self.file {
            let (mut reader, mut bytes) =
                (BufReader::with_capacity(1 << 18, Cursor::new(file)), Vec::new());
            while position < self.file_length {
                let mut length = [0; 8];
                reader.read_exact(&mut length).map_err(disk_error)?;
                bytes.resize(u64::from_le_bytes(length) as usize, 0);
                reader.read_exact(&mut bytes).map_err(disk_error)?;
                visit(position, &bytes)?;
                position += 8 + bytes.len() as u64;
            }
        }
        let mut rest = self.tail.as_slice();
        while let Some(bytes) = entry(rest) {
            visit(position, bytes)?;
            position += 8 + bytes.len() as u64;
            rest = &rest[8 + bytes.len()..];
        }
        Ok(())
    }
}

fn entry(bytes: &[u8]) -> Option<&[u8]> {
    let (length, rest) = bytes.split_first_chunk()?;
    rest.get(..u64::from_le_bytes(*length) as usize)
}
