//! Expands references to characters and entities, within limits.

use std::borrow::Cow;
use std::sync::OnceLock;
use std::sync::atomic::Ordering;

use quick_xml::escape::{resolve_html5_entity, resolve_xml_entity};

use super::cut::markup_length;
use super::dtd::Dtd;
use crate::error::{Error, Result};
use crate::read::malformed;

#[derive(Debug)]
pub(super) enum Entity {
    Internal { replacement: String, expansion: OnceLock<Result<Expansion>> },
    External,
}

#[derive(Debug)]
pub(super) struct Expansion {
    /// With all declared entities replaced, and all other references still in it.
    pub source: String,
    /// It has no markup and no reference: the source is the text.
    pub is_plain: bool,
}

pub(super) enum Reference<'d> {
    Character(char),
    Text(&'d str),
    /// Not declared, and known from HTML.
    Html(&'static str),
    Markup(&'d str),
}

/// Cuts text into literal pieces, each with the name of the reference that follows it.
pub(super) fn pieces(mut text: &str) -> impl Iterator<Item = Result<(&str, Option<&str>)>> {
    std::iter::from_fn(move || {
        let rest = Some(std::mem::take(&mut text)).filter(|rest| !rest.is_empty())?;
        let Some((literal, reference)) = rest.split_once('&') else {
            return Some(Ok((rest, None)));
        };
        let Some((name, after)) =
            reference.split_once(';').filter(|(name, _)| !name.contains([' ', '&']))
        else {
            return Some(Err(bare_ampersand()));
        };
        text = after;
        Some(Ok((literal, Some(name))))
    })
}

/// The text before, of and after the first CDATA section, comment or instruction. In those, `&`
/// is an ordinary sign.
fn split_at_verbatim(text: &str) -> (&str, &str, &str) {
    let is_verbatim = |&at: &usize| text[at + 1..].starts_with(['!', '?']);
    let start = text.match_indices('<').map(|(at, _)| at).find(is_verbatim);
    let (before, rest) = text.split_at(start.unwrap_or(text.len()));
    let (verbatim, after) = rest.split_at(markup_length(rest.as_bytes()).unwrap_or(rest.len()));
    (before, verbatim, after)
}

pub(super) fn bare_ampersand() -> Error {
    malformed("a `&` starts no reference").help("write it as `&amp;`")
}

/// The character that `#233` or `#xE9` names.
pub(super) fn character(name: &str) -> Option<Result<char>> {
    let number = name.strip_prefix('#')?;
    let code = number
        .strip_prefix(['x', 'X'])
        .map_or_else(|| number.parse(), |hex| u32::from_str_radix(hex, 16));
    Some(
        code.ok()
            .and_then(char::from_u32)
            .ok_or_else(|| malformed(format!("`&{name};` is no character"))),
    )
}

pub(super) fn too_much_expansion(limit: usize) -> Error {
    malformed(format!("entities expand to more than {limit} bytes"))
        .help("if that is right, raise --max-entity-size")
}

impl Dtd {
    pub(super) fn resolve(&self, name: &str) -> Result<Reference<'_>> {
        if let Some(character) = character(name) {
            return character.map(Reference::Character);
        }
        if let Some(text) = resolve_xml_entity(name) {
            return Ok(Reference::Text(text));
        }
        match self.entities.get(name) {
            Some(Entity::Internal { replacement, expansion }) => {
                match expansion.get_or_init(|| self.expand(replacement)) {
                    Ok(Expansion { source, is_plain: true }) => Ok(Reference::Text(source)),
                    Ok(Expansion { source, .. }) => Ok(Reference::Markup(source)),
                    Err(error) => Err(error.clone()),
                }
            }
            Some(Entity::External) => Err(malformed(format!(
                "`&{name};` stands for another file, which sawmill never reads into the data"
            ))
            .help(
                "give that file as an input of its own, or put its text in place of the reference",
            )),
            None => resolve_html5_entity(name).map(Reference::Html).ok_or_else(|| {
                malformed(format!("the entity `&{name};` is not declared")).help(
                    match &self.missing {
                        Some(file) => {
                            format!("put `{file}` beside the document, or name the DTD with --dtd")
                        }
                        None => "name the DTD that declares it with --dtd".to_owned(),
                    },
                )
            }),
        }
    }

    fn expand(&self, replacement: &str) -> Result<Expansion> {
        let (mut source, mut budget) = (String::new(), self.limit);
        self.expand_into(replacement, &mut source, &mut budget, 0)?;
        // Many entities that are each within the limit must not add up without bound.
        if self.spent.fetch_add(self.limit - budget, Ordering::Relaxed) / 32 > self.limit {
            return Err(too_much_expansion(self.limit));
        }
        Ok(Expansion { is_plain: !source.contains(['<', '&']), source })
    }

    /// References are paid for too, as those to empty entities cost time and no room.
    fn expand_into(
        &self,
        replacement: &str,
        source: &mut String,
        budget: &mut usize,
        depth: usize,
    ) -> Result<()> {
        const DEEPEST: usize = 40;
        if depth > DEEPEST {
            return Err(malformed(format!(
                "an entity refers to itself, or entities are nested more than {DEEPEST} deep"
            )));
        }
        *budget = budget
            .checked_sub(replacement.len() + 1)
            .ok_or_else(|| too_much_expansion(self.limit))?;
        // Text may end up in an attribute of the entity that uses it, and must not close that.
        let hides_quotes = depth > 0 && !replacement.contains('<');
        let mut rest = replacement;
        while !rest.is_empty() {
            let (text, verbatim);
            (text, verbatim, rest) = split_at_verbatim(rest);
            for piece in pieces(text) {
                let (literal, name) = piece?;
                match hides_quotes {
                    true => *source += &literal.replace('"', "&#34;").replace('\'', "&#39;"),
                    false => *source += literal,
                }
                let Some(name) = name else { continue };
                match self.entities.get(name).filter(|_| resolve_xml_entity(name).is_none()) {
                    Some(Entity::Internal { replacement, .. }) => {
                        self.expand_into(replacement, source, budget, depth + 1)?
                    }
                    _ => source.extend(["&", name, ";"]),
                }
            }
            *source += verbatim;
        }
        Ok(())
    }

    /// An attribute's value, with references resolved and line breaks and tabs as spaces.
    /// `observe` hears of each reference.
    #[inline]
    pub(super) fn attribute_value<'a>(
        &self,
        raw: &'a str,
        observe: &mut dyn FnMut(&str, &Reference) -> Result<()>,
    ) -> Result<Cow<'a, str>> {
        if !raw.bytes().fold(false, |found, byte| found | (byte == b'&') | (byte < b' ')) {
            return Ok(raw.into());
        }
        let spaced = |text: &str| text.replace("\r\n", " ").replace(['\t', '\r', '\n'], " ");
        let mut value = String::with_capacity(raw.len());
        for piece in pieces(raw) {
            let (literal, name) = piece?;
            if literal.bytes().any(|byte| byte < b' ') {
                value += &spaced(literal)
            } else {
                value += literal
            }
            let Some(name) = name else { continue };
            let reference = self.resolve(name)?;
            observe(name, &reference)?;
            match reference {
                Reference::Character(character) => value.push(character),
                Reference::Html(text) => value += text,
                Reference::Text(text) => value += &spaced(text),
                Reference::Markup(source) if source.contains('<') => {
                    return Err(malformed(format!(
                        "`&{name};` stands for markup, which an attribute cannot hold"
                    ))
                    .help("in the entity, write `<` as `&lt;`"));
                }
                Reference::Markup(source) => value += &self.attribute_value(source, observe)?,
            }
        }
        Ok(value.into())
    }
}
