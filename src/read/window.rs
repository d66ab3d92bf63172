//! A window on a document's text that moves forward, and the chunks that are cut from it.

use std::sync::Arc;

use super::chunk::{Chunk, Open};
use super::decode::{Charset, Decoder};
use super::document::Document;
use super::{Limits, count_lines, malformed};
use crate::error::{Error, Result};
use crate::tree::Needs;

/// White space in XML and JSON. Rust's own also has the form feed.
pub(super) fn is_space(byte: &u8) -> bool {
    matches!(byte, b' ' | b'\t' | b'\r' | b'\n')
}

pub(super) struct Window<'r> {
    decoder: Decoder<'r>,
    buffer: Vec<u8>,
    /// Where in the buffer the run of whole records that is not yet a chunk starts, and ends.
    run_start: usize,
    position: usize,
    /// The byte offset and the line of `run_start`.
    offset: u64,
    line: u64,
    has_more: bool,
}

impl<'r> Window<'r> {
    pub fn new(decoder: Decoder<'r>) -> Self {
        Self {
            decoder,
            buffer: Vec::new(),
            run_start: 0,
            position: 0,
            offset: 0,
            line: 1,
            has_more: true,
        }
    }

    /// The next `length` bytes. Fewer means that the document ends there.
    #[inline]
    pub fn ahead(&mut self, length: usize) -> Result<&[u8]> {
        if self.has_more && self.buffer.len() - self.position < length {
            self.fill(length)?;
        }
        Ok(&self.buffer[self.position..self.buffer.len().min(self.position + length)])
    }

    #[cold]
    fn fill(&mut self, length: usize) -> Result<()> {
        const SMALLEST_READ: usize = 32 << 10;
        self.buffer.drain(..self.run_start);
        self.position -= std::mem::take(&mut self.run_start);
        while self.has_more && self.buffer.len() - self.position < length {
            // Reads grow with the document, so that a small file needs no large buffer.
            let wanted = (self.offset as usize + self.buffer.len()).min(length).max(SMALLEST_READ);
            let has_more = self.decoder.decode(&mut self.buffer, wanted);
            self.has_more =
                has_more.map_err(|error| error.at_line(self.line + count_lines(&self.buffer)))?;
        }
        Ok(())
    }

    /// Looks at more and more text until `find` has an answer, the document ends, or `limit`
    /// bytes were not enough.
    #[inline]
    pub fn search<T>(
        &mut self,
        first: usize,
        limit: usize,
        find: impl Fn(&[u8]) -> Option<T>,
    ) -> Result<Search<T>> {
        let mut length = first.min(limit);
        loop {
            let bytes = self.ahead(length)?;
            match find(bytes) {
                Some(found) => return Ok(Search::Found(found)),
                None if bytes.len() < length => return Ok(Search::Ended),
                None if length == limit => return Ok(Search::TooLong),
                None => length = length.saturating_mul(4).min(limit),
            }
        }
    }

    /// Passes over white space, and gives the byte after it.
    #[inline]
    pub fn skip_whitespace(&mut self) -> Result<Option<u8>> {
        loop {
            match self.ahead(1)?.first().copied() {
                Some(byte) if is_space(&byte) => self.position += 1,
                other => return Ok(other),
            }
            if self.position == self.buffer.len() && self.is_run_blank() {
                self.drop_run();
            }
        }
    }

    /// Adds bytes that [`Self::ahead`] gave to the run.
    #[inline]
    pub fn advance(&mut self, length: usize) {
        self.position += length;
    }

    pub fn run(&self) -> &[u8] {
        &self.buffer[self.run_start..self.position]
    }

    pub fn is_run_blank(&self) -> bool {
        self.run().iter().all(is_space)
    }

    pub fn drop_run(&mut self) {
        self.line = self.line();
        self.offset = self.offset();
        self.run_start = self.position;
    }

    pub fn offset(&self) -> u64 {
        self.offset + (self.position - self.run_start) as u64
    }

    pub fn line(&self) -> u64 {
        self.line + count_lines(self.run())
    }

    pub fn declared_charset(&self) -> Option<Charset> {
        self.decoder.declared
    }

    pub fn content(&self) -> (u128, u64) {
        self.decoder.content()
    }

    /// Reads to the end, which also checks a compressed file's checksum.
    pub fn skip_rest(&mut self) -> Result<()> {
        while let length @ 1.. = self.ahead(1 << 18)?.len() {
            self.advance(length);
            self.drop_run();
        }
        Ok(())
    }
}

pub(super) enum Search<T> {
    Found(T),
    Ended,
    TooLong,
}

/// What the cutters of both formats share.
pub(super) struct Cutting<'a, 'r> {
    pub window: &'a mut Window<'r>,
    pub document: &'a Arc<Document>,
    pub spine: Vec<Arc<Open>>,
    /// Where the last chunk ended.
    emitted_to: Option<u64>,
    emit: &'a mut dyn FnMut(Chunk) -> Result<()>,
}

impl<'a, 'r> Cutting<'a, 'r> {
    pub fn new(
        window: &'a mut Window<'r>,
        document: &'a Arc<Document>,
        emit: &'a mut dyn FnMut(Chunk) -> Result<()>,
    ) -> Self {
        Self { window, document, spine: Vec::new(), emitted_to: None, emit }
    }

    pub fn limits(&self) -> Limits {
        let limits = self.document.limits;
        Limits { chunk: limits.chunk.min(limits.record), ..limits }
    }

    /// How large a node may be and still go into one chunk. Opening a record or a node with a
    /// header has a price, so those get more room.
    pub fn room_for(&self, needs: Needs) -> usize {
        let Limits { record, chunk, .. } = self.limits();
        match needs {
            _ if needs.contains(Needs::WHOLE) => record,
            _ if needs.intersects(Needs::SURVEY | Needs::RECORD) => record.min(chunk * 16),
            _ => record.min(chunk),
        }
    }

    /// Makes one chunk of the whole document if it is small enough, and says whether it did.
    pub fn emit_whole(&mut self, needs: Needs) -> Result<bool> {
        let room = self.room_for(needs);
        let length = self.window.ahead(room)?.len();
        if length == room {
            return if needs.contains(Needs::WHOLE) { Err(self.too_large()) } else { Ok(false) };
        }
        self.window.advance(length);
        self.emit_run(None, true).map(|()| true)
    }

    /// Makes a chunk of the run, unless that is empty and all open nodes have had their chunk.
    /// `brackets` go around the text.
    pub fn flush(&mut self, brackets: Option<[u8; 2]>) -> Result<()> {
        let has_new_spine = self
            .spine
            .last()
            .is_some_and(|open| self.emitted_to.is_none_or(|end| open.offset >= end));
        if has_new_spine || !self.window.is_run_blank() {
            self.emit_run(brackets, false)?;
        }
        self.window.drop_run();
        Ok(())
    }

    fn emit_run(&mut self, brackets: Option<[u8; 2]>, is_whole: bool) -> Result<()> {
        let window = &mut *self.window;
        let text = match brackets {
            Some([open, close]) => [&[open], window.run(), &[close]].concat(),
            None => window.run().to_vec(),
        };
        let chunk = Chunk {
            document: self.document.clone(),
            spine: self.spine.clone(),
            is_whole,
            owns_from: self.emitted_to.unwrap_or(0),
            text,
            offset: window.offset - u64::from(brackets.is_some()),
            line: window.line,
        };
        self.emitted_to = Some(window.offset());
        (self.emit)(chunk)
    }

    /// Takes the next `length` bytes for the start of a node that is too large for one chunk.
    /// `too_deep_at` gives the length of a text up to where it nests deeper than a number.
    pub fn open(
        &mut self,
        open: Open,
        length: usize,
        too_deep_at: fn(&[u8], usize) -> Option<usize>,
    ) -> Result<()> {
        const USUAL_DEPTH: usize = 8;
        let (limits, line) = (self.limits(), open.line);
        let room = limits.depth.checked_sub(self.spine.len() + 1);
        let room = room.ok_or_else(|| limits.too_deep().at_line(line))?;
        self.spine.push(Arc::new(open));
        self.skip(length);
        // Each level is searched for its end, so a refusal that waited for the last would be slow.
        if self.spine.len() > USUAL_DEPTH
            && let Some(length) = too_deep_at(self.window.ahead(limits.chunk)?, room)
        {
            self.window.advance(length);
            return Err(limits.too_deep().at_line(self.window.line()));
        }
        Ok(())
    }

    /// Leaves the next `length` bytes out of all chunks. The run must have been flushed.
    pub fn skip(&mut self, length: usize) {
        self.window.advance(length);
        self.window.drop_run();
    }

    pub fn mistake(&self, message: impl Into<String>) -> Error {
        malformed(message).at_line(self.window.line())
    }

    pub fn too_large(&self) -> Error {
        self.mistake(format!(
            "the record that starts here is larger than {} bytes",
            self.limits().record
        ))
        .help("if it is whole and has to be read as one, raise --max-record-size")
    }

    pub fn cut_off(&self) -> Error {
        cut_off().at_line(self.window.line())
    }
}

pub(super) fn cut_off() -> Error {
    malformed("the file ends in the middle of the document")
        .help("it is cut off, or a bracket, tag or quote is not closed")
}
