//! A run of whole records, with all that is needed to parse it apart from the rest.

use std::sync::Arc;

use super::document::{Document, Syntax};
use super::{count_lines, json, malformed, xml};
use crate::error::{Error, Result};
use crate::tree::{Marks, Needs, Shape, Tree, TreeBuilder};

/// The start of a node that is too large for one chunk.
#[derive(Debug)]
pub(super) struct Open {
    pub offset: u64,
    pub line: u64,
    pub needs: Needs,
    pub opening: Opening,
}

#[derive(Debug)]
pub(super) enum Opening {
    StartTag(String),
    Json(json::Opening),
}

#[derive(Debug)]
pub(crate) struct Chunk {
    pub document: Arc<Document>,
    /// The open nodes that the records are in, outermost first.
    pub(super) spine: Vec<Arc<Open>>,
    /// It is all of its document.
    pub is_whole: bool,
    /// Open nodes that start before this byte belong to an earlier chunk.
    pub owns_from: u64,
    pub(super) text: Vec<u8>,
    /// Where the text starts.
    pub offset: u64,
    pub line: u64,
}

pub(crate) struct Parsed {
    pub tree: Tree,
    /// Lines of JSON Lines that are not in the tree, each with its byte offset.
    pub malformed: Vec<(u64, Error)>,
}

impl Chunk {
    pub fn size(&self) -> usize {
        self.text.len()
    }

    pub(super) fn builder<'s>(&self, shape: &'s Shape) -> TreeBuilder<'s> {
        let marks = if self.is_whole { Marks::empty() } else { Marks::OPEN };
        let mut builder = TreeBuilder::new(shape, self.document.number, marks, self.text.len());
        builder.set_origin(&self.document.path, self.document.notation);
        builder
    }

    pub fn parse(&self, shape: &Shape) -> Result<Parsed> {
        let mut builder = self.builder(shape);
        let bad_lines = match &self.document.syntax {
            Syntax::Xml(dtd) => xml::parse(self, dtd, &mut builder).map(|()| Vec::new()),
            Syntax::Json(layout) => json::parse(self, *layout, &mut builder),
        };
        let fitting = bad_lines.and_then(|lines| match builder.fits() {
            true => Ok(lines),
            false => Err(malformed("a record holds more than 4 GB of text").at_line(self.line)),
        });
        Ok(Parsed {
            malformed: fitting.map_err(|error| error.in_file(&self.document.name))?,
            tree: builder.finish(),
        })
    }

    /// Whether its rows need what lies further on in the document.
    pub fn needs_survey(&self, shape: &Shape) -> bool {
        let mut open = self.spine.iter().map(|open| open.needs).chain([shape.needs(0)]);
        !self.is_whole && open.any(|needs| needs.contains(Needs::SURVEY))
    }

    /// The line of the node that starts at byte `offset` of the document.
    pub fn line_at(&self, offset: u64) -> u64 {
        self.line_after((self.offset, self.line), offset)
    }

    /// The same, counting on from an offset whose line is known.
    pub fn line_after(&self, known: (u64, u64), offset: u64) -> u64 {
        if let Some(open) = self.spine.iter().rev().find(|open| open.offset == offset) {
            return open.line;
        }
        let (from, line) = if (self.offset..=offset).contains(&known.0) {
            known
        } else {
            (self.offset, self.line)
        };
        let index =
            |offset: u64| (offset.saturating_sub(self.offset) as usize).min(self.text.len());
        line + count_lines(&self.text[index(from)..index(offset).max(index(from))])
    }

    /// The source text of the node that starts at byte `offset`.
    pub fn source_at(&self, offset: u64) -> &[u8] {
        let rest = offset
            .checked_sub(self.offset)
            .and_then(|start| self.text.get(start as usize..))
            .unwrap_or_default();
        let length = match self.document.syntax {
            Syntax::Xml(_) => xml::markup_length(rest),
            Syntax::Json(_) => json::value_length(rest),
        };
        &rest[..length.unwrap_or(rest.len())]
    }

    /// The rest of the line from byte `offset`.
    pub fn line_from(&self, offset: u64) -> &[u8] {
        let rest = &self.text[(offset - self.offset) as usize..];
        rest[..memchr::memchr(b'\n', rest).unwrap_or(rest.len())].trim_ascii_end()
    }

    /// Places an error at a byte of the text, and shows what is there.
    pub(super) fn blame(&self, error: Error, index: usize) -> Error {
        let index = index.min(self.text.len());
        let before = String::from_utf8_lossy(&self.text[index.saturating_sub(200)..index]);
        let after = String::from_utf8_lossy(&self.text[index..self.text.len().min(index + 200)]);
        let error =
            error.in_file(&self.document.name).at_line(self.line_at(self.offset + index as u64));
        error.pointing_at(&format!("{before}{after}"), before.len())
    }
}
