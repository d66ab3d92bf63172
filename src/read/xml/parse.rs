//! Turns quick-xml's events for one chunk into a tree.

use std::borrow::Cow;

use quick_xml::Reader;
use quick_xml::errors::{Error as XmlError, IllFormedError};
use quick_xml::events::{BytesStart, Event};

use super::dtd::Dtd;
use super::entities::{Reference, bare_ampersand, too_much_expansion};
use super::names::{Namespaces, schema_instance};
use crate::error::{Error, Result};
use crate::read::chunk::{Chunk, Open, Opening};
use crate::read::decode::invalid_bytes;
use crate::read::document::Document;
use crate::read::json::{embed, embed_in_current};
use crate::read::malformed;
use crate::read::window::cut_off;
use crate::tree::{Kind, Marks, Needs, Offset, Shape, TreeBuilder};

/// An unclosed element whose source text or own text is needed.
struct Annotated {
    depth: usize,
    start: usize,
    own_text: String,
}

struct Parser<'a, 's> {
    builder: &'a mut TreeBuilder<'s>,
    document: &'a Document,
    dtd: &'a Dtd,
    namespaces: Namespaces,
    depth: usize,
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
        .content(text, &|index| Offset::of_byte(chunk.offset + index as u64))
        .map_err(|(error, index)| chunk.blame(error, index))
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

fn ill_formed(error: &XmlError) -> Error {
    match error {
        XmlError::Syntax(_) => cut_off(),
        XmlError::IllFormed(IllFormedError::UnclosedReference) => bare_ampersand(),
        other => not_well_formed(other.to_string()),
    }
}

fn not_well_formed(message: impl Into<String>) -> Error {
    malformed(message).help("mend the file: it is not well-formed XML")
}

/// quick-xml takes anything between `<` and `>`. A lost quote or bracket would swallow elements.
#[inline]
fn check_tag(tag: &BytesStart) -> Result<()> {
    let (name, attributes) = (tag.name().0, tag.attributes_raw());
    let is_sign = |byte: u8| matches!(byte, 0..=b',' | b'/' | b';'..=b'?');
    if name.is_empty() || name.bytes().fold(false, |found, byte| found | is_sign(byte)) {
        return Err(malformed("a `<` starts no tag").help("write it as `&lt;`"));
    }
    if !attributes.is_empty() && memchr::memchr(b'<', attributes.as_bytes()).is_some() {
        return Err(malformed("there is a `<` inside this tag")
            .help("close the quote or the tag before it, or write it as `&lt;`"));
    }
    Ok(())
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
        let started = match Reader::from_str(tag).read_event() {
            Ok(Event::Start(start)) => {
                self.start(&start, Marks::OPEN, Offset::of_byte(open.offset), 0)
            }
            Ok(_) => Err(malformed(format!("`{tag}` is no start tag"))),
            Err(error) => Err(ill_formed(&error)),
        };
        started.map_err(|error| error.at_line(open.line))
    }

    /// Reads text in which every element that starts also ends.
    fn content(&mut self, text: &str, offset_of: &dyn Fn(usize) -> Offset) -> Result<(), Fault> {
        // quick-xml would take U+FEFF for a byte-order mark here, and drop it.
        if let lead @ 1.. = text.len() - text.trim_start_matches('\u{feff}').len() {
            self.text(&text[..lead]).map_err(|error| (error, 0))?;
            let rest = self.content(&text[lead..], &|index| offset_of(lead + index));
            return rest.map_err(|(error, index)| (error, lead + index));
        }
        let mut reader = Reader::from_str(text);
        let (outer_depth, has_returns) =
            (self.depth, memchr::memchr(b'\r', text.as_bytes()).is_some());
        loop {
            let start = reader.buffer_position() as usize;
            let event = reader
                .read_event()
                .map_err(|error| (ill_formed(&error), reader.error_position() as usize))?;
            let handled = match event {
                Event::Start(tag) => self.start(&tag, Marks::empty(), offset_of(start), start),
                Event::Empty(tag) => self
                    .start(&tag, Marks::empty(), offset_of(start), start)
                    .map(|()| self.end(&text[..reader.buffer_position() as usize])),
                Event::End(_) => {
                    self.embed_text(offset_of(start));
                    self.end(&text[..reader.buffer_position() as usize]);
                    Ok(())
                }
                Event::Text(text) if has_returns => self.text(&text.xml10_content()),
                Event::Text(text) => self.text(&text),
                Event::CData(text) => self.text(&text.xml10_content()),
                Event::GeneralRef(name) => self.reference(&name, offset_of(start)),
                Event::Eof if self.depth == outer_depth => return Ok(()),
                Event::Eof => Err(cut_off()),
                Event::DocType(_) => {
                    self.dtd.admit_again(&text[start..reader.buffer_position() as usize])
                }
                Event::Comment(_) | Event::Decl(_) | Event::PI(_) => Ok(()),
            };
            handled.and_then(|()| self.check_room()).map_err(|error| (error, start))?;
        }
    }

    #[inline]
    fn check_room(&self) -> Result<()> {
        match self.builder.text_size() > self.tree_room {
            true => Err(self.document.limits.too_much_text()),
            false => Ok(()),
        }
    }

    fn spend(&mut self, bytes: usize) -> Result<()> {
        let left = self.expansion_budget.checked_sub(bytes);
        self.expansion_budget =
            left.ok_or_else(|| too_much_expansion(self.document.limits.entity))?;
        Ok(())
    }

    #[inline]
    fn start(
        &mut self,
        tag: &BytesStart,
        marks: Marks,
        offset: Offset,
        index: usize,
    ) -> Result<()> {
        self.depth += 1;
        if self.depth > self.document.limits.depth {
            return Err(self.document.limits.too_deep());
        }
        check_tag(tag)?;
        if self.skipped > 0 || !self.builder.wants_children() {
            self.skipped += 1;
            return Ok(());
        }
        let name = tag.name().0;
        let defaults =
            if self.dtd.defaults.is_empty() { None } else { self.dtd.defaults.get(name) };
        let has_attributes = defaults.is_some() || tag.attributes_raw().len() > 2;
        let defaults = defaults.map(Vec::as_slice).unwrap_or_default();
        defaults.iter().try_for_each(|(name, raw)| self.spend(name.len() + raw.len()))?;
        if has_attributes && (!defaults.is_empty() || tag.attributes_raw().contains("xmlns")) {
            each_attribute(tag, defaults, |name, raw| self.declaration(name, raw))?;
        }
        let Some(label) = self.builder.child(self.namespaces.resolve(name, false)) else {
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
        let mut offset = offset;
        let each = |attribute: &str, raw: &str| {
            let own = offset.inner(0);
            // Leaves room for the nodes of the JSON that it may hold.
            offset = own.inner(raw.len());
            self.attribute((name, attribute), raw, own)
        };
        if has_attributes { each_attribute(tag, defaults, each) } else { Ok(()) }
    }

    fn declaration(&mut self, name: &str, raw: &str) -> Result<()> {
        if let Some(prefix) = Namespaces::declared_by(name) {
            let uri = self.attribute_value(raw)?;
            self.namespaces.declare(prefix, &uri, self.depth);
        }
        Ok(())
    }

    #[inline]
    fn attribute(
        &mut self,
        (element, name): (&str, &str),
        raw: &str,
        offset: Offset,
    ) -> Result<()> {
        if Namespaces::declared_by(name).is_some() {
            return Ok(());
        }
        let resolved = self.namespaces.resolve(name, true);
        let label = match schema_instance(resolved) {
            Some("nil") if matches!(raw.trim(), "true" | "1") => {
                self.builder.mark_nil();
                None
            }
            Some("nil" | "schemaLocation" | "noNamespaceSchemaLocation") => None,
            _ => self.builder.attribute(resolved),
        };
        let Some(label) = label else { return Ok(()) };
        let mut value = self.attribute_value(raw)?;
        if !self.dtd.tokenized.is_empty()
            && value.contains("  ")
            && self.dtd.tokenized.contains(&(element.to_owned(), name.to_owned()))
        {
            value = value
                .split(' ')
                .filter(|token| !token.is_empty())
                .collect::<Vec<_>>()
                .join(" ")
                .into();
        }
        self.builder.leaf(label, Kind::Attribute, Marks::empty(), offset, value.trim_ascii());
        if self.builder.wants_embedded(label) {
            embed(self.builder, &value, offset, self.depth, self.document.limits);
        }
        self.check_room()
    }

    #[inline]
    fn attribute_value<'v>(&mut self, raw: &'v str) -> Result<Cow<'v, str>> {
        let dtd = self.dtd;
        dtd.attribute_value(raw, &mut |name, reference| self.observe(name, reference))
    }

    fn observe(&mut self, name: &str, reference: &Reference) -> Result<()> {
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

    /// Adds the document that the element which is about to end holds as JSON text, if it is needed.
    #[inline]
    fn embed_text(&mut self, offset: Offset) {
        if self.skipped == 0 && self.builder.embedded().is_some() {
            let text = self.builder.current_text().to_owned();
            embed_in_current(self.builder, &text, offset, self.depth, self.document.limits);
        }
    }

    /// `read` is the text up to the end of the element.
    #[inline]
    fn end(&mut self, read: &str) {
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
                self.builder.annotate(Kind::Markup, &read[start..].replace("\r\n", "\n"));
            }
            self.builder.annotate(Kind::OwnText, own_text.trim_ascii());
        }
        self.builder.close();
    }

    #[inline]
    fn text(&mut self, text: &str) -> Result<()> {
        if self.depth == 0
            && !text.trim_start_matches(|c: char| c.is_whitespace() || c == '\u{feff}').is_empty()
        {
            return Err(not_well_formed("there is text outside of any element"));
        }
        self.builder.text(text);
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
                let parsed = self.content(source, &|index| offset.inner(index));
                parsed.map_err(|(error, _)| {
                    error.note(format!("in the text that `&{name};` stands for"))
                })
            }
        }
    }
}

/// Gives `visit` the name and raw value of the attributes, then of the defaults that apply.
#[inline]
fn each_attribute(
    tag: &BytesStart,
    defaults: &[(String, String)],
    mut visit: impl FnMut(&str, &str) -> Result<()>,
) -> Result<()> {
    // An attribute that is there twice is kept twice, like any repeated field.
    for attribute in tag.attributes().with_checks(false) {
        let attribute = attribute.map_err(|error| ill_formed(&error.into()))?;
        visit(attribute.key.0, &attribute.value)?;
    }
    let is_absent = |name: &str| matches!(tag.try_get_attribute(name), Ok(None));
    defaults.iter().filter(|(name, _)| is_absent(name)).try_for_each(|(name, raw)| visit(name, raw))
}
