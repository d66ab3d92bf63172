//! Batches of rows as the executor hands them to a sink, and what a column of a target can take.

mod conflict;
mod fit;

use std::ops::Range;

pub(crate) use conflict::Conflict;
pub(crate) use fit::{ALLOW_NULL, Fit, Objection, REJECT, Storage};

/// Where a row comes from.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord, Default)]
pub(crate) struct Place {
    /// Ascending in the order in which the documents of a source are read.
    pub document: u32,
    /// The byte offset and the line of the record: the unit that is rejected as a whole.
    pub record: u64,
    pub line: u64,
    /// The byte offset of the row's own node. A row's node lies at or after that of its parent row.
    pub anchor: u64,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Field<'a> {
    Null,
    Integer(i64),
    Float(f64),
    Boolean(bool),
    Text(&'a str),
}

#[derive(Debug, Clone, Copy)]
enum Stored {
    Null,
    Integer(i64),
    Float(f64),
    Boolean(bool),
    Text(usize, u32),
}

/// Rows of one table.
#[derive(Debug, Clone, Default)]
pub(crate) struct Rows {
    width: usize,
    fields: Vec<Stored>,
    text: String,
    places: Vec<Place>,
}

impl Rows {
    pub fn new(width: usize) -> Self {
        Self { width, ..Self::default() }
    }

    pub fn with_room(width: usize, rows: usize) -> Self {
        Self {
            width,
            fields: Vec::with_capacity(width * rows),
            text: String::with_capacity(8 * width * rows),
            places: Vec::with_capacity(rows),
        }
    }

    pub fn len(&self) -> usize {
        self.places.len()
    }

    pub fn is_empty(&self) -> bool {
        self.places.is_empty()
    }

    pub fn width(&self) -> usize {
        self.width
    }

    pub fn place(&self, row: usize) -> Place {
        self.places[row]
    }

    #[inline]
    pub fn field(&self, row: usize, column: usize) -> Field<'_> {
        self.load(self.fields[row * self.width + column])
    }

    #[inline]
    pub fn row(&self, row: usize) -> impl Iterator<Item = Field<'_>> {
        self.fields(row..row + 1)
    }

    /// All fields of these rows, row by row.
    #[inline]
    pub fn fields(&self, rows: Range<usize>) -> impl Iterator<Item = Field<'_>> {
        let stored = &self.fields[rows.start * self.width..rows.end * self.width];
        stored.iter().map(|&stored| self.load(stored))
    }

    #[inline]
    fn load(&self, stored: Stored) -> Field<'_> {
        match stored {
            Stored::Null => Field::Null,
            Stored::Integer(integer) => Field::Integer(integer),
            Stored::Float(float) => Field::Float(float),
            Stored::Boolean(boolean) => Field::Boolean(boolean),
            Stored::Text(start, length) => Field::Text(&self.text[start..start + length as usize]),
        }
    }

    /// Adds a field to the row that [`Self::end_row`] will complete.
    #[inline(always)]
    pub fn push(&mut self, field: Field) {
        self.fields.push(match field {
            Field::Null => Stored::Null,
            Field::Integer(integer) => Stored::Integer(integer),
            Field::Float(float) => Stored::Float(float),
            Field::Boolean(boolean) => Stored::Boolean(boolean),
            Field::Text(text) => {
                self.text.push_str(text);
                Stored::Text(self.text.len() - text.len(), text.len() as u32)
            }
        });
    }

    #[inline]
    pub fn end_row(&mut self, place: Place) {
        self.places.push(place);
        debug_assert_eq!(self.fields.len(), self.places.len() * self.width);
    }

    #[inline]
    pub fn set_key(&mut self, row: usize, column: usize, key: Option<i64>) {
        self.fields[row * self.width + column] = key.map_or(Stored::Null, Stored::Integer);
    }

    /// Keeps the rows whose index `keep` accepts.
    pub fn retain(&mut self, mut keep: impl FnMut(usize) -> bool) {
        let mut kept = 0;
        for row in (0..self.len()).filter(|&row| keep(row)) {
            self.fields.copy_within(row * self.width..(row + 1) * self.width, kept * self.width);
            self.places[kept] = self.places[row];
            kept += 1;
        }
        self.fields.truncate(kept * self.width);
        self.places.truncate(kept);
    }

    /// Appends one row in the form that [`Self::decode_row`] reads.
    pub fn encode_row(&self, row: usize, out: &mut Vec<u8>) {
        let Place { document, record, line, anchor } = self.places[row];
        out.extend([document.into(), record, line, anchor].into_iter().flat_map(u64::to_le_bytes));
        for field in self.row(row) {
            let (tag, word, text) = match field {
                Field::Null => (0, 0, ""),
                Field::Integer(integer) => (1, integer as u64, ""),
                Field::Float(float) => (2, float.to_bits(), ""),
                Field::Boolean(boolean) => (3, boolean.into(), ""),
                Field::Text(text) => (4, text.len() as u64, text),
            };
            out.push(tag);
            out.extend_from_slice(&word.to_le_bytes());
            out.extend_from_slice(text.as_bytes());
        }
    }

    /// Adds the row that `bytes` start with, and moves past it.
    pub fn decode_row(&mut self, bytes: &mut &[u8]) -> Option<()> {
        let word =
            |bytes: &mut &[u8]| Some(u64::from_le_bytes(bytes.split_off(..8)?.try_into().ok()?));
        let place = Place {
            document: word(bytes)? as u32,
            record: word(bytes)?,
            line: word(bytes)?,
            anchor: word(bytes)?,
        };
        for _ in 0..self.width {
            self.push(match (*bytes.split_off_first()?, word(bytes)?) {
                (0, _) => Field::Null,
                (1, word) => Field::Integer(word as i64),
                (2, word) => Field::Float(f64::from_bits(word)),
                (3, word) => Field::Boolean(word == 1),
                (_, length) => {
                    Field::Text(str::from_utf8(bytes.split_off(..length as usize)?).ok()?)
                }
            });
        }
        self.end_row(place);
        Some(())
    }
}
