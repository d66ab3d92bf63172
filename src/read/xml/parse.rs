//! Turns the text of one chunk into a tree.

use quick_xml::errors::IllFormedError;
use quick_xml::events::BytesText;

use super::dtd::Dtd;
use super::entities::{Reference, too_much_expansion};
use super::names::Namespaces;
use super::tokens::{Tag, Token, ill_formed, not_well_formed, token};
use crate::error::{Error, Result};
use crate::read::chunk::{Chunk, Open, Opening};
use crate::read::decode::invalid_bytes;
use crate::read::document::Document;
use crate::read::embedded::embed_in_current;
use crate::read::lanes::find;
use crate::read::window::{cut_off, is_space};
use crate::read::{Limits, malformed};
use crate::tree::{Kind, Marks, Needs, Offset, Origin, Shape, TreeBuilder};

/// An unclosed element whose source text or own text is needed.
struct Annotated {
    depth: usize,
    start: usize,
    own_text: String,
}

pub(super) struct Parser<'a, 's> {
    pub builder: &'a mut TreeBuilder<'s>,
    pub document: &'a Document,
    pub dtd: &'a Dtd,
    pub namespaces: Namespaces,
    pub depth: usize,
    /// How many of the unclosed elements are not built.
    skipped: usize,
    annotated: Vec<Annotated>,
    /// How many more bytes entities may bring into this chunk.
    expansion_budget: usize,
    tree_room: usize,
}

/// A failure, and the byte of the text where it is.
type Fault = (Error, usize);

pub(crate) fn parse(chunk: &Chunk, dtd: &Dtd, builder: &mut TreeBuilder) -> Result<()> {
    let text = simdutf8::compat::from_utf8(&chunk.text)
        .map_err(|error| chunk.blame(invalid_bytes("UTF-8"), error.valid_up_to()))?;
    let mut parser = Parser::new(builder, &chunk.document, dtd, text.len());
    chunk.spine.iter().try_for_each(|open| parser.reopen(open))?;
    parser
        .content(text, Origin::AtByte(chunk.offset))
        .map_err(|(error, index)| chunk.blame(error, index))
}

/// Gives the innermost unclosed node the elements that `text` is, if it is well-formed.
pub(crate) fn embed(
    builder: &mut TreeBuilder,
    text: &str,
    offset: Offset,
    depth: usize,
    limits: Limits,
) {
    let Some(mut inner) = builder.for_embedded_xml(offset) else { return };
    let dtd = std::sync::Arc::new(Dtd::default());
    let limits = Limits { depth: limits.depth.saturating_sub(depth), ..limits };
    let document = Document::embedded(dtd.clone(), limits);
    let mut parser = Parser::new(&mut inner, &document, &dtd, text.len());
    if parser.content(text, Origin::Within(offset)).is_ok() {
        builder.graft(&inner.finish());
    }
}

/// What is needed of the last of these nested elements.
pub(super) fn needs_of<'o>(
    mut spine: impl Iterator<Item = &'o Open>,
    document: &Document,
    dtd: &Dtd,
    shape: &Shape,
) -> Result<Needs> {
    let mut builder = TreeBuilder::new(shape, 0, Marks::empty(), 0);
    let mut parser = Parser::new(&mut builder, document, dtd, 0);
    spine.try_for_each(|open| parser.reopen(open))?;
    Ok(if parser.skipped == 0 { builder.needs() } else { Needs::empty() })
}

#[cold]
fn unmatched(expected: Option<&str>, found: &str) -> Error {
    let found = found.to_owned();
    ill_formed(match expected {
        Some(name) => IllFormedError::MismatchedEndTag { expected: name.to_owned(), found },
        None => IllFormedError::UnmatchedEndTag(found),
    })
}

impl<'a, 's> Parser<'a, 's> {
    fn new(
        builder: &'a mut TreeBuilder<'s>,
        document: &'a Document,
        dtd: &'a Dtd,
        size: usize,
    ) -> Self {
        let expansion_budget = document.limits.entity.saturating_mul(16).saturating_add(size * 10);
        let (namespaces, annotated) = (Namespaces::default(), Vec::new());
        Self {
            builder,
            document,
            dtd,
            namespaces,
            depth: 0,
            skipped: 0,
            annotated,
            expansion_budget,
            tree_room: document.limits.tree_room(size),
        }
    }

    fn reopen(&mut self, open: &Open) -> Result<()> {
        let Opening::StartTag(tag) = &open.opening else { return Ok(()) };
        let started = token(tag, 0, None).and_then(|(token, _)| match token {
            Token::Start(start) => self.start(start, Marks::OPEN, Offset::of_byte(open.offset), 0),
            _ => Err(malformed(format!("`{tag}` is no start tag"))),
        });
        started.map_err(|error| error.at_line(open.line))
    }

    /// Reads text in which every element that starts also ends.
    fn content(&mut self, text: &str, origin: Origin) -> Result<(), Fault> {
        let has_returns = memchr::memchr(b'\r', text.as_bytes()).is_some();
        let (mut unclosed, mut at) = (Vec::new(), 0);
        loop {
            let start = find(text.as_bytes(), at, *b"<&").unwrap_or(text.len());
            if start > at && self.heeds(&text.as_bytes()[at..start]) {
                let taken = match has_returns {
                    true => self.text(&BytesText::from_escaped(&text[at..start]).xml10_content()),
                    false => self.text(&text[at..start]),
                };
                taken.map_err(|error| (error, at))?;
            }
            if start == text.len() {
                return if unclosed.is_empty() { Ok(()) } else { Err((cut_off(), start)) };
            }
            at = self.markup(text, start, origin, &mut unclosed).map_err(|error| (error, start))?;
        }
    }

    /// Takes the token at `start`, and gives the index of its end.
    #[inline(always)]
    fn markup<'t>(
        &mut self,
        text: &'t str,
        start: usize,
        origin: Origin,
        unclosed: &mut Vec<&'t str>,
    ) -> Result<usize> {
        let (token, end) = token(text, start, unclosed.last().copied())?;
        match token {
            Token::Start(tag) => {
                self.start(tag, Marks::empty(), origin.offset(start), start)?;
                if tag.is_empty { self.end(text, end) } else { unclosed.push(tag.name) }
            }
            Token::End(name) => match unclosed.pop() {
                Some(expected) if std::ptr::eq(expected, name) || expected == name => {
                    self.embed_text(origin, start);
                    self.end(text, end);
                }
                expected => return Err(unmatched(expected, name)),
            },
            Token::Reference(name) => self.reference(name, origin.offset(start))?,
            Token::CharacterData(data) => self.text(&data)?,
            Token::Doctype => self.dtd.admit_again(&text[start..end])?,
            Token::Declaration => self.document.admit_declaration(&text[start..end])?,
            Token::Other => {}
        }
        self.check_room().map(|()| end)
    }

    #[inline]
    pub fn check_room(&self) -> Result<()> {
        match self.builder.text_size() > self.tree_room {
            true => Err(self.document.limits.too_much_text()),
            false => Ok(()),
        }
    }

    pub fn spend(&mut self, bytes: usize) -> Result<()> {
        let left = self.expansion_budget.checked_sub(bytes);
        self.expansion_budget =
            left.ok_or_else(|| too_much_expansion(self.document.limits.entity))?;
        Ok(())
    }

    #[inline(always)]
    fn start(&mut self, tag: Tag, marks: Marks, offset: Offset, index: usize) -> Result<()> {
        self.depth += 1;
        if self.depth > self.document.limits.depth {
            return Err(self.document.limits.too_deep());
        }
        if self.skipped > 0 || !self.builder.wants_children() {
            self.skipped += 1;
            return Ok(());
        }
        let dtd = self.dtd;
        let defaults = if dtd.defaults.is_empty() { None } else { dtd.defaults.get(tag.name) };
        let has_attributes = defaults.is_some() || !tag.attributes.is_empty();
        let defaults = defaults.map(Vec::as_slice).unwrap_or_default();
        if has_attributes {
            self.declarations(tag, defaults)?;
        }
        let Some(label) = self.builder.child(self.namespaces.resolve(tag.name, false)) else {
            self.skipped += 1;
            return Ok(());
        };
        self.builder.open(label, Kind::Element, marks, offset);
        if self.builder.needs().intersects(Needs::MARKUP | Needs::OWN_TEXT) {
            self.annotated.push(Annotated {
                depth: self.depth,
                start: index,
                own_text: String::new(),
            });
        }
        if has_attributes { self.attributes(tag, defaults, offset) } else { Ok(()) }
    }

    pub fn observe(&mut self, name: &str, reference: &Reference) -> Result<()> {
        match reference {
            Reference::Text(text) | Reference::Markup(text) => self.spend(text.len())?,
            Reference::Html(_)
                if !self.dtd.has_used_html.swap(true, std::sync::atomic::Ordering::Relaxed) =>
            {
                let cause = self
                    .dtd
                    .missing
                    .as_ref()
                    .map(|file| format!(" ({file} is not beside it)"))
                    .unwrap_or_default();
                let file = &self.document.name;
                self.document.notices.add(format!(
                    "{file}: no DTD declares entities such as &{name};{cause}, so HTML's were used"
                ));
            }
            Reference::Html(_) | Reference::Character(_) => {}
        }
        Ok(())
    }

    /// Adds the document that the element which is about to end holds as text, if it is needed.
    #[inline]
    fn embed_text(&mut self, origin: Origin, end_tag: usize) {
        if self.skipped == 0 && self.builder.embedded().is_some() {
            let text = self.builder.current_text().to_owned();
            // Within another text, its nodes must not take the places of those that follow.
            let room = if matches!(origin, Origin::Within(_)) { text.len() + 1 } else { 0 };
            let offset = origin.offset(end_tag.saturating_sub(room));
            embed_in_current(self.builder, &text, offset, self.depth, self.document.limits);
        }
    }

    /// The element ends at `text[end]`.
    #[inline(always)]
    fn end(&mut self, text: &str, end: usize) {
        self.namespaces.leave(self.depth);
        let depth = self.depth;
        self.depth -= 1;
        if self.skipped > 0 {
            self.skipped -= 1;
            return;
        }
        if let Some(Annotated { start, own_text, .. }) =
            self.annotated.pop_if(|element| element.depth == depth)
        {
            if self.builder.needs().contains(Needs::MARKUP) {
                self.builder.annotate(Kind::Markup, &text[start..end].replace("\r\n", "\n"));
            }
            self.builder.annotate(Kind::OwnText, own_text.trim_ascii());
        }
        self.builder.close();
    }

    #[inline(always)]
    fn heeds(&self, text: &[u8]) -> bool {
        let is_unexpected = || (self.is_passed() || self.depth == 0) && !text.iter().all(is_space);
        self.builder.wants_text() || !self.annotated.is_empty() || is_unexpected()
    }

    #[inline(always)]
    fn is_passed(&self) -> bool {
        self.skipped == 0 && self.builder.needs().contains(Needs::PASSED)
    }

    #[inline(always)]
    fn text(&mut self, text: &str) -> Result<()> {
        if self.depth == 0
            && !text.trim_start_matches(|c: char| c.is_whitespace() || c == '\u{feff}').is_empty()
        {
            return Err(not_well_formed("there is text outside of any element"));
        }
        self.builder.text(text);
        if self.is_passed() && !text.trim_ascii_start().is_empty() {
            self.builder.mark(Marks::OWN_TEXT);
        }
        if let Some(element) =
            self.annotated.last_mut().filter(|element| element.depth == self.depth)
        {
            element.own_text.push_str(text);
        }
        Ok(())
    }

    fn reference(&mut self, name: &str, offset: Offset) -> Result<()> {
        if self.skipped > 0 && !self.builder.wants_text() {
            return Ok(());
        }
        let reference = self.dtd.resolve(name)?;
        self.observe(name, &reference)?;
        match reference {
            Reference::Character(character) => self.text(character.encode_utf8(&mut [0; 4])),
            Reference::Text(text) | Reference::Html(text) => self.text(text),
            Reference::Markup(source) => {
                let parsed = self.content(source, Origin::Within(offset));
                parsed.map_err(|(error, _)| {
                    error.note(format!("in the text that `&{name};` stands for"))
                })
            }
        }
    }
}
