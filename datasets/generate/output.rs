//! A file that is written one record at a time.

use std::fmt::{self, Write as _};
use std::fs::File;
use std::io::{self, BufWriter, Write as _};
use std::path::Path;

/// Appends the encoded form of a text.
pub type Encoder = fn(&str, &mut Vec<u8>);

pub struct Output {
    file: BufWriter<File>,
    encoder: Encoder,
    record: String,
    encoded: Vec<u8>,
    written: u64,
}

impl Output {
    pub fn utf8(path: &Path) -> io::Result<Self> {
        Self::encoded(path, |text, bytes| bytes.extend_from_slice(text.as_bytes()))
    }

    pub fn encoded(path: &Path, encoder: Encoder) -> io::Result<Self> {
        Ok(Self {
            file: BufWriter::with_capacity(1 << 20, File::create(path)?),
            encoder,
            record: String::new(),
            encoded: Vec::new(),
            written: 0,
        })
    }

    pub fn push(&mut self, text: &str) {
        self.record.push_str(text);
    }

    /// Makes `write!` work on an `Output` with no result to handle: only `end_record` can fail.
    pub fn write_fmt(&mut self, arguments: fmt::Arguments) {
        self.record.write_fmt(arguments).expect("a String takes any text");
    }

    /// Calls `item` with 0, 1, … up to `length`, and writes `separator` between the calls.
    pub fn join(&mut self, length: u64, separator: &str, mut item: impl FnMut(&mut Self, u64)) {
        for index in 0..length {
            if index > 0 {
                self.push(separator);
            }
            item(self, index);
        }
    }

    /// Ends the line, and hands the record to the file.
    pub fn end_record(&mut self) -> io::Result<()> {
        self.record.push('\n');
        self.encoded.clear();
        (self.encoder)(&self.record, &mut self.encoded);
        self.record.clear();
        self.written += self.encoded.len() as u64;
        self.file.write_all(&self.encoded)
    }

    /// Writes records 0, 1, … until the file has `bytes` bytes, and returns how many it took.
    /// There is always at least one.
    pub fn fill(&mut self, bytes: u64, mut record: impl FnMut(&mut Self, u64)) -> io::Result<u64> {
        let mut records = 0;
        while records == 0 || self.written < bytes {
            record(self, records);
            self.end_record()?;
            records += 1;
        }
        Ok(records)
    }

    /// Flushes the file. Dropping it would too, but would hide a full disk.
    pub fn finish(mut self) -> io::Result<()> {
        self.file.flush()
    }
}

/// Writes a whole JSON Lines file of about `bytes` bytes, and returns its number of records.
pub fn json_lines(
    path: &Path,
    bytes: u64,
    record: impl FnMut(&mut Output, u64),
) -> io::Result<u64> {
    let mut out = Output::utf8(path)?;
    let records = out.fill(bytes, record)?;
    out.finish()?;
    Ok(records)
}
