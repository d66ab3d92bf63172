//! Reads a whole document with struson. People type examples, so comments and trailing commas pass.

use struson::reader::{JsonReader, JsonStreamReader, ReaderError, ReaderSettings, ValueType};

use super::BOM;
use super::scan::string_length;
use crate::error::{Error, Result};
use crate::read::chunk::Chunk;
use crate::read::decode::invalid_bytes;
use crate::read::embedded::embed;
use crate::read::malformed;
use crate::tree::{Kind, Label, Marks, Offset, Shape, Tree, TreeBuilder};

enum Fault {
    Reader(ReaderError),
    TooMuchText,
}

impl From<ReaderError> for Fault {
    fn from(error: ReaderError) -> Self {
        Self::Reader(error)
    }
}

struct Parser<'a, 's> {
    chunk: &'a Chunk,
    reader: JsonStreamReader<&'a [u8]>,
    builder: TreeBuilder<'s>,
    depth: usize,
}

pub(crate) fn parse_by_hand(chunk: &Chunk, shape: &Shape) -> Result<Tree> {
    let text = str::from_utf8(&chunk.text)
        .map_err(|error| chunk.blame(invalid_bytes("UTF-8"), error.valid_up_to()))?;
    let plain = for_struson(text);
    let reader = || {
        let settings = ReaderSettings {
            allow_comments: true,
            allow_trailing_comma: true,
            allow_multiple_top_level: true,
            track_path: false,
            max_nesting_depth: u32::try_from(chunk.document.limits.depth).ok(),
            restrict_number_values: false,
        };
        JsonStreamReader::new_custom(plain.as_slice(), settings)
    };
    let mut ahead = reader();
    let is_only_value =
        ahead.skip_value().and_then(|()| ahead.has_next()).is_ok_and(|has_next| !has_next);
    let mut parser = Parser { chunk, reader: reader(), builder: chunk.builder(shape), depth: 0 };
    parser.top_level(is_only_value).map_err(|fault| match fault {
        Fault::Reader(error) => explain(chunk, error),
        Fault::TooMuchText => chunk.blame(chunk.document.limits.too_much_text(), parser.index()),
    })?;
    Ok(parser.builder.finish())
}

/// struson knows no `NaN`, `Infinity` or byte-order mark. Digits and spaces of the same length keep
/// every offset, and the spelling is taken from the real text.
fn for_struson(text: &str) -> Vec<u8> {
    let (mut bytes, mut at) = (text.as_bytes().to_vec(), 0);
    while at < bytes.len() {
        let rest = &text.as_bytes()[at..];
        let until = |end: &str| {
            memchr::memmem::find(&rest[2..], end.as_bytes()).map(|length| length + 2 + end.len())
        };
        let length = match rest {
            [b'"', ..] => string_length(rest),
            [b'/', b'/', ..] => until("\n"),
            [b'/', b'*', ..] => until("*/"),
            _ if rest.starts_with(BOM) => {
                bytes[at..at + BOM.len()].fill(b' ');
                Some(BOM.len())
            }
            _ => {
                let length = rest
                    .iter()
                    .take_while(|byte| byte.is_ascii_alphanumeric() || b"+-.".contains(byte))
                    .count();
                if matches!(&rest[..length], b"NaN" | b"Infinity" | b"-Infinity") {
                    bytes[at..at + length].fill(b'1');
                }
                Some(length.max(1))
            }
        };
        at += length.unwrap_or(rest.len());
    }
    bytes
}

fn explain(chunk: &Chunk, error: ReaderError) -> Error {
    let (error, location) = match error {
        ReaderError::SyntaxError(error) => {
            let words = error
                .kind
                .to_string()
                .chars()
                .flat_map(|c| {
                    [' '; 1].into_iter().filter(move |_| c.is_uppercase()).chain(c.to_lowercase())
                })
                .collect::<String>();
            (malformed(format!("malformed JSON:{words}")).help("mend the file"), error.location)
        }
        ReaderError::MaxNestingDepthExceeded { location, .. } => {
            (chunk.document.limits.too_deep(), location)
        }
        other => return malformed(format!("malformed JSON: {other}")),
    };
    chunk.blame(error, location.data_pos.unwrap_or(0) as usize)
}

impl Parser<'_, '_> {
    fn index(&self) -> usize {
        self.reader.current_position(false).data_pos.unwrap_or(0) as usize
    }

    fn offset(&self) -> Offset {
        Offset::of_byte(self.chunk.offset + self.index() as u64)
    }

    fn top_level(&mut self, is_only_value: bool) -> Result<(), Fault> {
        let Some(item) = self.builder.item() else { return Ok(()) };
        loop {
            if self.reader.peek()? == ValueType::Array {
                let offset = self.offset();
                self.reader.begin_array()?;
                if is_only_value
                    || !self.reader.has_next()?
                    || self.reader.peek()? == ValueType::Object
                {
                    self.items(item, Marks::empty())?;
                } else {
                    self.array_node(item, Marks::empty(), offset)?;
                }
            } else {
                self.value(item, Marks::empty())?;
            }
            if !self.reader.has_next()? {
                return Ok(());
            }
        }
    }

    fn value(&mut self, label: Label, marks: Marks) -> Result<(), Fault> {
        let kind = self.reader.peek()?;
        let (start, offset) = (self.index(), self.offset());
        match kind {
            ValueType::Object => {
                self.builder.open(label, Kind::Object, marks, offset);
                self.members()?;
                self.close()?;
            }
            ValueType::Array => {
                self.reader.begin_array()?;
                self.array_node(label, marks, offset)?;
            }
            ValueType::String => {
                let text = self.reader.next_str()?;
                self.builder.leaf(label, Kind::String, marks, offset, text);
                embed(&mut self.builder, text, offset, self.depth, self.chunk.document.limits);
            }
            ValueType::Number => {
                let length = self.reader.next_number_as_str()?.len();
                let spelling = String::from_utf8_lossy(&self.chunk.text[start..start + length]);
                self.builder.leaf(label, Kind::Literal, marks, offset, &spelling);
            }
            ValueType::Boolean => {
                let spelling = self.reader.next_bool()?.to_string();
                self.builder.leaf(label, Kind::Literal, marks, offset, &spelling);
            }
            ValueType::Null => {
                self.reader.next_null()?;
                self.builder.leaf(label, Kind::Null, marks, offset, "");
            }
        }
        Ok(())
    }

    fn members(&mut self) -> Result<(), Fault> {
        self.reader.begin_object()?;
        self.depth += 1;
        while self.reader.has_next()? {
            let Some(label) = self.builder.child(self.reader.next_name()?) else {
                self.reader.skip_value()?;
                continue;
            };
            if self.reader.peek()? != ValueType::Array {
                self.value(label, Marks::empty())?;
                continue;
            }
            let offset = self.offset();
            self.reader.begin_array()?;
            if !self.reader.has_next()? {
                self.builder.leaf(label, Kind::EmptyArray, Marks::empty(), offset, "");
            }
            self.items(label, Marks::IN_ARRAY)?;
        }
        self.depth -= 1;
        Ok(self.reader.end_object()?)
    }

    /// Reads on after the opening bracket.
    fn array_node(&mut self, label: Label, marks: Marks, offset: Offset) -> Result<(), Fault> {
        self.builder.open(label, Kind::Array, marks, offset);
        self.items(self.builder.item().unwrap_or(label), Marks::IN_ARRAY)?;
        self.close()
    }

    fn close(&mut self) -> Result<(), Fault> {
        self.builder.close();
        let room = self.chunk.document.limits.tree_room(self.chunk.text.len());
        if self.builder.text_size() > room { Err(Fault::TooMuchText) } else { Ok(()) }
    }

    /// Reads on after the opening bracket.
    fn items(&mut self, label: Label, mut marks: Marks) -> Result<(), Fault> {
        self.depth += 1;
        while self.reader.has_next()? {
            self.value(label, marks)?;
            marks.set(Marks::LATER_ITEM, marks.contains(Marks::IN_ARRAY));
        }
        self.depth -= 1;
        Ok(self.reader.end_array()?)
    }
}
