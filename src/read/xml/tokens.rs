//! Reads one tag or other piece of markup. Plain tags and references take a short cut, which is
//! several times faster, and quick-xml reads all else.

use std::borrow::Cow;

use quick_xml::Reader;
use quick_xml::errors::{Error as XmlError, IllFormedError};
use quick_xml::events::attributes::Attributes;
use quick_xml::events::{BytesStart, Event};

use super::entities::bare_ampersand;
use crate::error::{Error, Result};
use crate::read::lanes::{find, first_marked, lane, marks};
use crate::read::malformed;
use crate::read::window::cut_off;

#[derive(Debug, PartialEq)]
pub(super) enum Token<'t> {
    Start(Tag<'t>),
    End(&'t str),
    Reference(&'t str),
    CharacterData(Cow<'t, str>),
    Doctype,
    Declaration,
    /// A comment or an instruction.
    Other,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) struct Tag<'t> {
    pub name: &'t str,
    /// As they are written.
    pub attributes: &'t str,
    /// It is its own end tag.
    pub is_empty: bool,
}

impl<'t> Tag<'t> {
    /// The name and raw value of each. One that is there twice is kept twice, like any repeated field.
    #[inline]
    pub fn each_attribute(self) -> impl Iterator<Item = Result<(&'t str, Cow<'t, str>)>> {
        let mut attributes = Attributes::new(self.attributes, 0);
        attributes.with_checks(false);
        attributes.map(|attribute| match attribute {
            Ok(attribute) => Ok((attribute.key.0, attribute.value)),
            Err(error) => Err(ill_formed(error)),
        })
    }
}

/// The token at the `<` or `&` at `start`, and the index of its end. `unclosed` is the name of the
/// element that it is in.
#[inline(always)]
pub(super) fn token<'t>(
    text: &'t str,
    start: usize,
    unclosed: Option<&'t str>,
) -> Result<(Token<'t>, usize)> {
    match plain_token(text, start, unclosed) {
        Some(plain) => Ok(plain),
        None => any_token(text, start),
    }
}

#[inline(always)]
fn plain_token<'t>(
    text: &'t str,
    start: usize,
    unclosed: Option<&'t str>,
) -> Option<(Token<'t>, usize)> {
    let bytes = text.as_bytes();
    match &bytes[start..] {
        [b'<', b'/', rest @ ..] => {
            let name = unclosed?;
            let is_it = rest.get(name.len()) == Some(&b'>') && rest.starts_with(name.as_bytes());
            is_it.then_some((Token::End(name), start + name.len() + 3))
        }
        [b'<', ..] => {
            let name_end = end_of_name(bytes, start + 1).filter(|&end| end > start + 1)?;
            let name = &text[start + 1..name_end];
            let (attributes, is_empty, end) = match bytes[name_end..] {
                [b'>', ..] => ("", false, name_end + 1),
                [b'/', b'>', ..] => ("", true, name_end + 2),
                [b' ' | b'\t' | b'\r' | b'\n', ..] => {
                    let end = end_of_tag(bytes, name_end, *b">\"'<")?;
                    let is_empty = bytes[end - 2] == b'/';
                    (&text[name_end..end - 1 - usize::from(is_empty)], is_empty, end)
                }
                _ => return None,
            };
            Some((Token::Start(Tag { name, attributes, is_empty }), end))
        }
        _ => {
            let end = find(bytes, start + 1, *b";&<").filter(|&end| bytes[end] == b';')?;
            Some((Token::Reference(&text[start + 1..end]), end + 1))
        }
    }
}

/// The first byte from `from` on that no name holds.
#[inline(always)]
fn end_of_name(bytes: &[u8], from: usize) -> Option<usize> {
    first_marked(from..bytes.len(), |at| {
        let lane = lane(bytes, at);
        lane.min(b','.into()).simd_eq(lane) | marks(lane, *b"/;<=>?")
    })
}

/// The index after the first `>` outside of quotes. `signs` are those three, and any that may
/// not come before it.
#[inline(always)]
pub(super) fn end_of_tag<const N: usize>(
    bytes: &[u8],
    mut at: usize,
    signs: [u8; N],
) -> Option<usize> {
    let mut quote = None;
    loop {
        at = find(bytes, at, signs)? + 1;
        match (bytes[at - 1], quote) {
            (b'>', None) => return Some(at),
            (sign @ (b'"' | b'\''), None) => quote = Some(sign),
            (sign, Some(open)) if sign == open => quote = None,
            (b'>' | b'"' | b'\'', Some(_)) => {}
            _ => return None,
        }
    }
}

#[inline(never)]
fn any_token(text: &str, start: usize) -> Result<(Token<'_>, usize)> {
    let mut reader = Reader::from_str(&text[start..]);
    reader.config_mut().allow_unmatched_ends = true;
    let event = reader.read_event().map_err(ill_formed)?;
    let end = start + reader.buffer_position() as usize;
    let tag = |tag: &BytesStart, is_empty| {
        let (name, attributes) = text[start + 1..][..tag.len()].split_at(tag.name().0.len());
        checked(Tag { name, attributes, is_empty }).map(Token::Start)
    };
    let token = match event {
        Event::Start(start) => tag(&start, false)?,
        Event::Empty(start) => tag(&start, true)?,
        Event::End(tag) => Token::End(&text[start + 2..][..tag.len()]),
        Event::GeneralRef(_) => Token::Reference(&text[start + 1..end - 1]),
        Event::CData(data) => Token::CharacterData(data.xml10_content()),
        Event::DocType(_) => Token::Doctype,
        Event::Decl(_) => Token::Declaration,
        Event::Comment(_) | Event::PI(_) => Token::Other,
        Event::Text(_) | Event::Eof => return Err(cut_off()),
    };
    Ok((token, end))
}

/// quick-xml takes anything between `<` and `>`. A lost quote or bracket would swallow elements.
fn checked(tag: Tag) -> Result<Tag> {
    if tag.name.is_empty() || end_of_name(tag.name.as_bytes(), 0).is_some() {
        return Err(malformed("a `<` starts no tag").help("write it as `&lt;`"));
    }
    if tag.attributes.contains('<') {
        return Err(malformed("there is a `<` inside this tag")
            .help("close the quote or the tag before it, or write it as `&lt;`"));
    }
    Ok(tag)
}

pub(super) fn ill_formed(error: impl Into<XmlError>) -> Error {
    match error.into() {
        XmlError::Syntax(_) => cut_off(),
        XmlError::IllFormed(IllFormedError::UnclosedReference) => bare_ampersand(),
        other => not_well_formed(other.to_string()),
    }
}

pub(super) fn not_well_formed(message: impl Into<String>) -> Error {
    malformed(message).help("mend the file: it is not well-formed XML")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_short_cut_reads_what_quick_xml_reads() {
        let pieces = [
            "<",
            "</",
            ">",
            ">",
            "/>",
            "/",
            "a",
            "é",
            "a-long:name.of_over_16",
            " ",
            "\n",
            "=",
            "\"",
            "'",
            " n='>'",
            " n=\"'\"",
            "&",
            ";",
            "!",
            "?",
            ",",
            "\u{c}",
        ];
        let (mut random, mut taken) = (fastrand::Rng::with_seed(1), 0);
        for _ in 0..100_000 {
            let rest = (0..random.usize(..8)).map(|_| random.choice(pieces).unwrap());
            let rest: String = rest.collect();
            let text = format!("x{}{rest}", random.choice(["<", "<a", "</a", "&"]).unwrap());
            if let Some(plain) = plain_token(&text, 1, Some("a")) {
                assert_eq!(Some(plain), any_token(&text, 1).ok(), "{text}");
                taken += 1;
            }
        }
        assert!(taken > 5000, "{taken}");
    }
}
