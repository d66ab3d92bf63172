//! Turns the text of one chunk into a tree, with jiter.

use jiter::{Jiter, JiterError, JiterErrorType, JsonErrorType, Peek};

use super::BOM;
use super::cut::{Container, Layout, Opening};
use super::fault::Fault;
use crate::error::{Error, Result};
use crate::number::Number;
use crate::read::chunk::{self, Chunk};
use crate::read::{Limits, malformed};
use crate::tree::{Kind, Label, Marks, Offset, Origin, TreeBuilder};

struct Parser<'a, 's> {
    builder: &'a mut TreeBuilder<'s>,
    text: &'a [u8],
    /// Reads `text[base..]`.
    jiter: Jiter<'a>,
    base: usize,
    origin: Origin,
    depth: usize,
    limits: Limits,
}

/// Gives the malformed lines that it passed over.
pub(crate) fn parse(
    chunk: &Chunk,
    layout: Layout,
    builder: &mut TreeBuilder,
) -> Result<Vec<(u64, Error)>> {
    let mut parser = Parser::new(
        builder,
        &chunk.text,
        Origin::AtByte(chunk.offset),
        chunk.spine.len(),
        chunk.document.limits,
    );
    let parsed = match parser.reopen(chunk) {
        None => return parser.top_level(chunk, layout),
        Some((Container::Object, label, _)) => {
            parser.peek().and_then(|_| parser.members(label.is_some()))
        }
        Some((_, label, marks)) => parser.peek().and_then(|_| parser.items(label, marks).map(drop)),
    };
    parsed.map(|()| Vec::new()).map_err(|fault| fault.explain(chunk))
}

/// Gives the innermost unclosed node the JSON document that `text` is, if it is one.
pub(crate) fn embed(
    builder: &mut TreeBuilder,
    text: &str,
    offset: Offset,
    depth: usize,
    limits: Limits,
) {
    let Some(label) = builder.embedded() else { return };
    let before = builder.checkpoint();
    builder.open(label, Kind::Embedded, Marks::empty(), offset);
    let item = builder.item();
    let mut parser = Parser::new(builder, text.as_bytes(), Origin::Within(offset), depth, limits);
    let parsed = parser.peek().and_then(|peek| match peek {
        Peek::Array => parser.items(item, Marks::IN_ARRAY).map(drop),
        _ => parser.value(peek, item, Marks::empty()),
    });
    if parsed.is_err() || parser.jiter.finish().is_err() {
        return builder.rewind(before);
    }
    builder.close();
}

impl<'a, 's> Parser<'a, 's> {
    fn new(
        builder: &'a mut TreeBuilder<'s>,
        text: &'a [u8],
        origin: Origin,
        depth: usize,
        limits: Limits,
    ) -> Self {
        Self {
            builder,
            text,
            jiter: Jiter::new(text).with_allow_inf_nan(),
            base: 0,
            origin,
            depth,
            limits,
        }
    }

    fn restart(&mut self, range: std::ops::Range<usize>) {
        self.base = range.start;
        self.jiter = Jiter::new(&self.text[range]).with_allow_inf_nan();
    }

    #[inline]
    fn index(&self) -> usize {
        self.base + self.jiter.current_index()
    }

    #[inline]
    fn offset(&self) -> Offset {
        self.origin.offset(self.index())
    }

    #[inline]
    fn fault(&self) -> impl Fn(JiterError) -> Fault + use<> {
        let base = self.base;
        move |error| Fault::Syntax(error.error_type, base + error.index)
    }

    #[inline]
    fn peek(&mut self) -> Result<Peek, Fault> {
        self.jiter.peek().map_err(self.fault())
    }

    /// Builds the open nodes. Gives the innermost container, its label or that of its items, and
    /// the marks of its first item.
    fn reopen(&mut self, chunk: &Chunk) -> Option<(Container, Option<Label>, Marks)> {
        let mut innermost = None;
        let mut label = self.builder.item();
        let mut marks = Marks::empty();
        for open in &chunk.spine {
            let chunk::Opening::Json(Opening { key, container }) = &open.opening else { continue };
            if let Some(key) = key {
                (label, marks) = (label.and_then(|_| self.builder.child(key)), Marks::empty());
            }
            let kind = if *container == Container::Object { Kind::Object } else { Kind::Array };
            if let Some(own) = label.filter(|_| *container != Container::List) {
                self.builder.open(own, kind, marks | Marks::OPEN, Offset::of_byte(open.offset));
                label = if kind == Kind::Array { self.builder.item() } else { label };
            }
            marks = if key.is_some() || *container != Container::List {
                Marks::IN_ARRAY
            } else {
                Marks::empty()
            };
            innermost = Some((*container, label, marks));
        }
        innermost
    }

    fn top_level(&mut self, chunk: &Chunk, layout: Layout) -> Result<Vec<(u64, Error)>> {
        let (item, mut bad_lines) = (self.builder.item(), Vec::new());
        let mut line_start = self.builder.checkpoint();
        let (mut previous_end, mut first_on_line) = (0, 0);
        while let Ok(peek) = self.jiter.peek() {
            let start = self.index();
            if self.text[start..].starts_with(BOM) {
                self.restart(start + BOM.len()..self.text.len());
                continue;
            }
            if previous_end == 0 || self.text[previous_end..start].contains(&b'\n') {
                (line_start, first_on_line) = (self.builder.checkpoint(), start);
            }
            let parsed = match peek {
                Peek::Array if layout.is_list(&self.text[start + 1..]) => {
                    self.items(item, Marks::empty()).map(drop)
                }
                _ => self.value(peek, item, Marks::empty()),
            };
            previous_end = self.index();
            let Err(fault) = parsed else { continue };
            // A last line without its line break may have been cut off.
            let line_end = memchr::memchr(b'\n', &self.text[start..]).map(|length| start + length);
            // Leaving out this line must not take a value from the lines above with it.
            let is_own_line = layout.is_lines && !self.text[first_on_line..start].contains(&b'\n');
            let Some(end) = line_end.filter(|_| is_own_line && matches!(fault, Fault::Syntax(..)))
            else {
                return Err(fault.explain(chunk));
            };
            let error = match fault {
                Fault::Syntax(_, index) if index >= end => chunk.blame(
                    malformed("malformed JSON: the line ends in the middle of a value"),
                    end,
                ),
                fault => fault.explain(chunk),
            };
            let line = memchr::memrchr(b'\n', &self.text[..start]).map_or(0, |at| at + 1);
            bad_lines.push((chunk.offset + line as u64, error));
            self.builder.rewind(line_start);
            (self.depth, previous_end) = (0, end);
            self.restart(end..self.text.len());
        }
        Ok(bad_lines)
    }

    #[inline]
    fn descend(&mut self) -> Result<(), Fault> {
        self.depth += 1;
        if self.depth > self.limits.depth { Err(Fault::TooDeep(self.index())) } else { Ok(()) }
    }

    #[inline]
    fn close(&mut self) -> Result<(), Fault> {
        self.builder.close();
        match self.builder.text_size() > self.limits.tree_room(self.text.len()) {
            true => Err(Fault::TooMuchText(self.index())),
            false => Ok(()),
        }
    }

    /// Reads the value that was just peeked at, and builds it if it has a label.
    #[inline(always)]
    fn value(&mut self, peek: Peek, label: Option<Label>, marks: Marks) -> Result<(), Fault> {
        let (offset, fault) = (self.offset(), self.fault());
        match (peek, label) {
            (Peek::String, None) => self.jiter.known_bytes().map(drop).map_err(fault)?,
            (Peek::String, Some(label)) => {
                let text = self.jiter.known_str().map_err(fault)?;
                self.builder.leaf(label, Kind::String, marks, offset, text);
                if self.builder.wants_embedded(label) {
                    crate::read::embedded::embed(
                        self.builder,
                        text,
                        offset,
                        self.depth,
                        self.limits,
                    );
                }
            }
            (Peek::Object, None) => self.members(false)?,
            (Peek::Array, None) => self.items(None, marks).map(drop)?,
            (Peek::Object, Some(label)) => {
                self.builder.open(label, Kind::Object, marks, offset);
                self.members(self.builder.wants_children())?;
                self.close()?;
            }
            (Peek::Array, Some(label)) => {
                self.builder.open(label, Kind::Array, marks, offset);
                self.items(self.builder.item(), Marks::IN_ARRAY)?;
                self.close()?;
            }
            (Peek::Null, _) => {
                self.jiter.known_null().map_err(fault)?;
                label
                    .into_iter()
                    .for_each(|label| self.builder.leaf(label, Kind::Null, marks, offset, ""));
            }
            _ => {
                let spelling = self.literal(peek)?;
                if let Some(label) = label {
                    self.builder.leaf(
                        label,
                        Kind::Literal,
                        marks,
                        offset,
                        str::from_utf8(spelling).unwrap_or_default(),
                    );
                }
            }
        }
        Ok(())
    }

    #[inline]
    fn literal(&mut self, peek: Peek) -> Result<&'a [u8], Fault> {
        let (start, text) = (self.index(), self.text);
        let read = match peek {
            Peek::True | Peek::False => self.jiter.known_bool(peek).map(drop),
            _ => self.jiter.known_number_bytes(peek).map(drop),
        };
        if let Err(error) = read {
            // jiter stops at 4,300 digits. It keeps no state, so a new one can go on after them.
            let end = start
                + text[start..].iter().take_while(|byte| b"0123456789+-.eE".contains(byte)).count();
            let is_long =
                error.error_type == JiterErrorType::JsonError(JsonErrorType::NumberOutOfRange);
            if !is_long || str::from_utf8(&text[start..end]).ok().and_then(Number::parse).is_none()
            {
                return Err(self.fault()(error));
            }
            self.restart(end..text.len());
        }
        Ok(&text[start..self.index()])
    }

    #[inline(never)]
    fn members(&mut self, are_wanted: bool) -> Result<(), Fault> {
        self.descend()?;
        let fault = self.fault();
        let mut key = self.jiter.known_object().map_err(fault)?;
        while let Some(name) = key {
            let label = if are_wanted { self.builder.child(name) } else { None };
            match self.peek()? {
                Peek::Array => {
                    let offset = self.offset();
                    if let (false, Some(label)) = (self.items(label, Marks::IN_ARRAY)?, label) {
                        self.builder.leaf(label, Kind::EmptyArray, Marks::empty(), offset, "");
                    }
                }
                peek => self.value(peek, label, Marks::empty())?,
            }
            let fault = self.fault();
            key = self.jiter.next_key().map_err(fault)?;
        }
        self.depth -= 1;
        Ok(())
    }

    /// Says whether the array has any items.
    #[inline(never)]
    fn items(&mut self, label: Option<Label>, mut marks: Marks) -> Result<bool, Fault> {
        self.descend()?;
        let mut next = self.jiter.known_array().map_err(self.fault())?;
        let has_items = next.is_some();
        while let Some(peek) = next {
            self.value(peek, label, marks)?;
            marks.set(Marks::LATER_ITEM, marks.contains(Marks::IN_ARRAY));
            next = self.jiter.array_step().map_err(self.fault())?;
        }
        self.depth -= 1;
        Ok(has_items)
    }
}
