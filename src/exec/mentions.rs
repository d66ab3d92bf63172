//! The values of the rows of a table that is `distinct on` some columns, in a form in which two
//! rows are equal if their bytes are.

use std::io::Write;

// None of these bytes can be part of UTF-8.
const END: u8 = 0xff;
const NULL: u8 = 0xfe;
/// What follows tells references apart, and is not shown.
const FINGERPRINT: u8 = 0xfd;

#[derive(Default)]
pub(super) struct Mentions {
    bytes: Vec<u8>,
    ends: Vec<usize>,
}

impl Mentions {
    /// Adds the next column: its canonical text, and for a reference what it seeks.
    pub fn push(&mut self, text: Option<&str>, sought: Option<u128>) {
        self.bytes.extend_from_slice(text.map_or(&[NULL], str::as_bytes));
        if let Some(fingerprint) = sought {
            self.bytes.push(FINGERPRINT);
            // Writing to memory cannot fail.
            _ = write!(self.bytes, "{fingerprint:x}");
        }
        self.bytes.push(END);
    }

    pub fn end_row(&mut self) {
        self.ends.push(self.bytes.len());
    }

    pub fn row(&self, row: usize) -> &[u8] {
        &self.bytes[row.checked_sub(1).map_or(0, |before| self.ends[before])..self.ends[row]]
    }
}

/// The bytes of each column of a row.
pub(super) fn columns(row: &[u8]) -> impl Iterator<Item = &[u8]> {
    row.split(|&byte| byte == END)
}

pub(super) fn text(column: &[u8]) -> Option<&str> {
    str::from_utf8(column.split(|&byte| byte == FINGERPRINT).next()?).ok()
}
