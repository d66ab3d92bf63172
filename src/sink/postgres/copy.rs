//! The data of one COPY: binary if every column's type allows it, and else text.

use std::io::Write;

use super::binary::{self, Encoding};
use crate::rows::{Field, Rows, survives_as_real};
use crate::sink::database::connection::Inlet;

const BINARY_HEADER: &[u8] = b"PGCOPY\n\xff\r\n\0\0\0\0\0\0\0\0\0";
const BINARY_TRAILER: &[u8] = b"\xff\xff";

pub(super) struct Copy {
    statement: String,
    encodings: Vec<Option<Encoding>>,
    is_binary: bool,
    data: Vec<u8>,
    has_rows: bool,
}

impl Copy {
    pub fn new(inlet: &Inlet) -> Self {
        let encodings: Vec<_> = inlet.columns.iter().map(|(_, kind)| Encoding::of(kind)).collect();
        let is_binary = encodings.iter().all(Option::is_some);
        let statement = format!(
            "COPY {} ({}) FROM STDIN (FORMAT {}, FREEZE {})",
            inlet.table,
            inlet.column_list(),
            if is_binary { "binary" } else { "text" },
            inlet.is_new,
        );
        let data = if is_binary { BINARY_HEADER.to_vec() } else { Vec::new() };
        Self { statement, encodings, is_binary, data, has_rows: false }
    }

    pub fn bytes(&self) -> usize {
        self.data.len()
    }

    /// Adds a row, or says why it cannot be stored as it is.
    pub fn push(&mut self, rows: &Rows, row: usize) -> Result<(), String> {
        let (start, data) = (self.data.len(), &mut self.data);
        if self.is_binary {
            data.extend_from_slice(&(self.encodings.len() as i16).to_be_bytes());
        }
        for (field, &encoding) in rows.row(row).zip(&self.encodings) {
            let pushed = match (field, encoding) {
                (Field::Float(float), Some(Encoding::Float4)) if !survives_as_real(float) => None,
                (_, Some(encoding)) if self.is_binary => binary::push(field, encoding, data),
                _ => push_text(field, data).ok(),
            };
            if pushed.is_none() {
                data.truncate(start);
                return Err(match encoding {
                    Some(Encoding::Float4) => "REAL would round a value",
                    _ => "a value is out of the range of its type",
                }
                .to_owned());
            }
        }
        if let Some(last) = data.last_mut().filter(|_| !self.is_binary) {
            *last = b'\n';
        }
        self.has_rows = true;
        Ok(())
    }

    /// The statement and its data, unless there are no rows.
    pub fn finish(mut self) -> Option<(String, Vec<u8>)> {
        if self.is_binary {
            self.data.extend_from_slice(BINARY_TRAILER);
        }
        self.has_rows.then_some((self.statement, self.data))
    }
}

fn push_text(field: Field, data: &mut Vec<u8>) -> std::io::Result<()> {
    match field {
        Field::Null => data.extend_from_slice(b"\\N"),
        Field::Integer(integer) => data.extend(itoa::Buffer::new().format(integer).as_bytes()),
        Field::Float(float) => write!(data, "{float:e}")?,
        Field::Boolean(boolean) => data.push(b'0' + u8::from(boolean)),
        Field::Text(text) => text.bytes().for_each(|byte| match byte {
            b'\\' => data.extend_from_slice(b"\\\\"),
            b'\t' => data.extend_from_slice(b"\\t"),
            b'\n' => data.extend_from_slice(b"\\n"),
            b'\r' => data.extend_from_slice(b"\\r"),
            _ => data.push(byte),
        }),
    }
    data.write_all(b"\t")
}
