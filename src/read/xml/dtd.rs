//! Reads the entities and attribute defaults of a DTD. It does not validate.
//!
//! Other files are read only as declarations, only by their bare name, and only from beside the
//! document: never from the network, and never into a value.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, AtomicUsize};

use hashbrown::{HashMap, HashSet};

use super::entities::{Entity, character, pieces, too_much_expansion};
use crate::error::Result;
use crate::read::{Limits, count_lines, malformed};

/// The `<!DOCTYPE …>` of a document.
pub(crate) struct Doctype {
    pub text: String,
    pub line: u64,
}

#[derive(Debug, Default)]
pub(crate) struct Dtd {
    pub(super) entities: HashMap<String, Entity>,
    /// Attribute names and raw values, by element.
    pub(super) defaults: HashMap<String, Vec<(String, String)>>,
    /// Elements and attributes whose values are tokens, in which runs of spaces count as one.
    pub(super) tokenized: HashSet<(String, String)>,
    /// A file that was named and not found.
    pub(super) missing: Option<String>,
    pub(super) limit: usize,
    /// What all expansions so far have cost.
    pub(super) spent: AtomicUsize,
    doctype: String,
    pub(super) has_used_html: AtomicBool,
}

/// Gives the text of the file of this name beside the document, if there is one.
type Neighbour<'a> = dyn Fn(&str) -> Result<Option<String>> + 'a;

enum Parameter {
    Text(String),
    File(String),
}

struct Reader<'a> {
    dtd: Dtd,
    parameters: HashMap<String, Parameter>,
    declared_attributes: HashSet<(String, String)>,
    neighbour: &'a Neighbour<'a>,
    /// How many more bytes parameter entities may bring in.
    budget: usize,
}

const DEEPEST: usize = 40;

impl Dtd {
    /// `given` is the name and the text of a DTD that replaces the one that the document names.
    pub fn load(
        doctype: Option<&Doctype>,
        given: Option<(String, String)>,
        neighbour: &Neighbour,
        limits: Limits,
    ) -> Result<Self> {
        let dtd = Self { limit: limits.entity, ..Self::default() };
        let budget = limits.entity.saturating_mul(32).max(1 << 20);
        let mut reader = Reader {
            dtd,
            parameters: HashMap::new(),
            declared_attributes: HashSet::new(),
            neighbour,
            budget,
        };
        let mut named = None;
        if let Some(Doctype { text, line }) = doctype {
            reader.dtd.doctype.clone_from(text);
            let head = &text[..unquoted(text, &['[', '>']).unwrap_or(text.len())];
            named = words(head).last().and_then(|word| literal(word));
            let subset =
                text[head.len()..].strip_prefix('[').and_then(|rest| rest.rsplit_once(']'));
            let first_line = line + count_lines(head.as_bytes());
            subset
                .map_or(Ok(()), |(subset, _)| reader.declarations(subset, Some(first_line), 0))?;
        }
        match (given, named) {
            (Some((name, text)), _) => {
                reader.declarations(&text, Some(1), 0).map_err(|error| error.in_file(name))?
            }
            (None, Some(system_id)) => reader.include(system_id, 0)?,
            (None, None) => {}
        }
        Ok(reader.dtd)
    }

    /// Documents that were joined may each have a DOCTYPE, but only the first one counts.
    pub(super) fn admit_again(&self, doctype: &str) -> Result<()> {
        if doctype == self.doctype || unquoted(doctype, &['[']).is_none() {
            return Ok(());
        }
        Err(malformed("this DOCTYPE has other declarations than the file started with")
            .help("put each document into a file of its own"))
    }
}

/// The name of the parameter entity that `text` starts with, and what follows its `;`.
fn reference(text: &str) -> Option<(&str, &str)> {
    let (name, rest) = text.split_at(text.find(|c: char| c.is_whitespace() || "%;".contains(c))?);
    Some((name, rest.strip_prefix(';')?))
}

/// The index of the first of `wanted` that is not in quotes.
fn unquoted(text: &str, wanted: &[char]) -> Option<usize> {
    let mut quote = None;
    text.find(|c| {
        let is_outside = quote.is_none();
        quote = if is_outside {
            matches!(c, '"' | '\'').then_some(c)
        } else {
            quote.filter(|&open| open != c)
        };
        is_outside && wanted.contains(&c)
    })
}

/// Names, literals with their quotes, and groups with their brackets.
fn words(mut text: &str) -> Vec<&str> {
    let mut words = Vec::new();
    loop {
        text = text.trim_start();
        let length = match text.chars().next() {
            None => return words,
            Some(quote @ ('"' | '\'')) => text[1..].find(quote).map(|end| end + 2),
            Some('(') => text.find(')').map(|end| end + 1),
            Some(_) => text.find(|c: char| c.is_whitespace() || "\"'(".contains(c)),
        };
        let word;
        (word, text) = text.split_at(length.unwrap_or(text.len()));
        words.push(word);
    }
}

fn literal(word: &str) -> Option<&str> {
    ['"', '\''].into_iter().find_map(|quote| word.strip_prefix(quote)?.strip_suffix(quote))
}

/// The length of `<![ … ]]>`, in which such sections nest.
fn section_length(text: &str) -> Option<usize> {
    let mut depth = 0;
    let closes = |&(at, _): &(usize, char)| {
        depth +=
            i32::from(text[at..].starts_with("<![")) - i32::from(text[at..].starts_with("]]>"));
        depth == 0
    };
    text.char_indices().find(closes).map(|(at, _)| at + 3)
}

impl Reader<'_> {
    fn include(&mut self, system_id: &str, depth: usize) -> Result<()> {
        const SEARCH_COST: usize = 4096;
        self.spend(SEARCH_COST, depth)?;
        let name = system_id.rsplit(['/', '\\']).next().unwrap_or_default();
        let Some(text) = (if name.is_empty() { None } else { (self.neighbour)(name)? }) else {
            self.dtd.missing.get_or_insert_with(|| name.to_owned());
            return Ok(());
        };
        // The first file is no expansion, whatever its size.
        if depth > 0 {
            self.spend(text.len(), depth)?;
        }
        self.declarations(&text, Some(1), depth + 1).map_err(|error| error.in_file(name))
    }

    fn spend(&mut self, bytes: usize, depth: usize) -> Result<()> {
        if depth > DEEPEST {
            return Err(malformed(format!(
                "a parameter entity refers to itself, or the DTD is nested more than {DEEPEST} deep"
            )));
        }
        self.budget = self
            .budget
            .checked_sub(bytes + 64)
            .ok_or_else(|| too_much_expansion(self.dtd.limit))?;
        Ok(())
    }

    /// `first_line` is None for text that an entity stands for.
    fn declarations(&mut self, text: &str, first_line: Option<u64>, depth: usize) -> Result<()> {
        let mut rest = text.trim_start();
        while !rest.is_empty() {
            let place = |error: crate::Error| match first_line {
                Some(line) => {
                    error.at_line(line + count_lines(&text.as_bytes()[..text.len() - rest.len()]))
                }
                None => error,
            };
            rest = rest[self.declaration(rest, depth).map_err(place)?..].trim_start();
        }
        Ok(())
    }

    /// Reads the declaration that `text` starts with, and gives its length.
    fn declaration(&mut self, text: &str, depth: usize) -> Result<usize> {
        let unclosed = || malformed("a declaration in the DTD is not closed");
        let through = |end: &str| text.find(end).map(|at| at + end.len()).ok_or_else(unclosed);
        if text.starts_with("<!--") {
            through("-->")
        } else if text.starts_with("<?") {
            through("?>")
        } else if text.starts_with('%') {
            let length = through(";")?;
            match self.parameters.get(&text[1..length - 1]) {
                Some(Parameter::File(system_id)) => self.include(&system_id.clone(), depth + 1)?,
                Some(Parameter::Text(_)) => {
                    let replacement = self.parameter(&text[1..length - 1], depth)?;
                    self.declarations(&replacement, None, depth + 1)?;
                }
                None => {}
            }
            Ok(length)
        } else if text.starts_with("<![") {
            let length = section_length(text).ok_or_else(unclosed)?;
            let (keyword, body) = text
                .get(3..length - 3)
                .and_then(|inner| inner.split_once('['))
                .ok_or_else(unclosed)?;
            self.spend(body.len(), depth)?;
            if self.with_parameters(keyword, depth)?.trim() == "INCLUDE" {
                self.declarations(body, None, depth + 1)?;
            }
            Ok(length)
        } else if text.starts_with("<!") {
            let end = unquoted(text, &['>']).ok_or_else(unclosed)?;
            if !text.starts_with("<!ELEMENT") {
                let expanded = self.with_parameters(&text[2..end], depth)?;
                self.markup_declaration(&words(&expanded), depth)?;
            }
            Ok(end + 1)
        } else {
            Err(malformed("the DTD holds something that is no declaration")
                .help("name the right DTD with --dtd"))
        }
    }

    fn parameter(&mut self, name: &str, depth: usize) -> Result<String> {
        let text = match self.parameters.get(name) {
            Some(Parameter::Text(text)) => text.clone(),
            Some(Parameter::File(_)) => {
                return Err(malformed(format!(
                    "`%{name};` stands for another file, which sawmill never reads into a value"
                )));
            }
            // It would have been declared in the file that was not found.
            None if self.dtd.missing.is_some() => String::new(),
            None => {
                return Err(malformed(format!("the parameter entity `%{name};` is not declared")));
            }
        };
        self.spend(text.len(), depth).map(|()| text)
    }

    /// Replaces the parameter entities that are not in quotes.
    fn with_parameters(&mut self, mut text: &str, depth: usize) -> Result<String> {
        let mut expanded = String::new();
        while let Some(at) = unquoted(text, &['%']) {
            expanded += &text[..at];
            text = &text[at + 1..];
            match reference(text) {
                Some((name, after)) => {
                    let replacement = self.parameter(name, depth)?;
                    expanded += &format!(" {} ", self.with_parameters(&replacement, depth + 1)?);
                    text = after;
                }
                None => expanded.push('%'),
            }
        }
        Ok(expanded + text)
    }

    /// The first declaration of anything is the one that counts.
    fn markup_declaration(&mut self, words: &[&str], depth: usize) -> Result<()> {
        match *words {
            ["ENTITY", "%", name, "SYSTEM" | "PUBLIC", .., system_id] => {
                let file = Parameter::File(literal(system_id).unwrap_or_default().to_owned());
                self.parameters.entry_ref(name).or_insert(file);
            }
            ["ENTITY", "%", name, value] => {
                let text = self.entity_value(value, depth)?;
                self.parameters.entry_ref(name).or_insert(Parameter::Text(text));
            }
            ["ENTITY", name, "SYSTEM" | "PUBLIC", ..] => {
                self.dtd.entities.entry_ref(name).or_insert(Entity::External);
            }
            ["ENTITY", name, value] => {
                let replacement = self.entity_value(value, depth)?;
                self.dtd
                    .entities
                    .entry_ref(name)
                    .or_insert(Entity::Internal { replacement, expansion: OnceLock::new() });
            }
            ["ENTITY", ..] => {
                return Err(malformed("an entity in the DTD lacks its name or its value"));
            }
            ["ATTLIST", element, ref attributes @ ..] => self.attribute_list(element, attributes),
            _ => {}
        }
        Ok(())
    }

    /// Parameter entities and characters are replaced when an entity is declared, others when it is used.
    fn entity_value(&mut self, word: &str, depth: usize) -> Result<String> {
        let mut rest = literal(word)
            .ok_or_else(|| malformed("the value of an entity in the DTD is not in quotes"))?;
        let mut expanded = String::new();
        while let Some((before, after)) = rest.split_once('%') {
            expanded += before;
            let reference =
                reference(after).filter(|(name, _)| self.parameters.contains_key(*name));
            expanded +=
                &reference.map_or(Ok("%".to_owned()), |(name, _)| self.parameter(name, depth))?;
            rest = reference.map_or(after, |(_, after)| after);
        }
        let mut value = String::new();
        for piece in pieces(&(expanded + rest).replace("\r\n", "\n")) {
            let (text, name) = piece?;
            value += text;
            match (name, name.and_then(character)) {
                (_, Some(character)) => value.push(character?),
                (Some(name), None) => value.extend(["&", name, ";"]),
                (None, None) => {}
            }
        }
        Ok(value)
    }

    fn attribute_list(&mut self, element: &str, words: &[&str]) {
        let mut words = words.iter().copied().filter(|word| !["NOTATION", "#FIXED"].contains(word));
        while let (Some(name), Some(kind), Some(default)) =
            (words.next(), words.next(), words.next())
        {
            let key = (element.to_owned(), name.to_owned());
            if !self.declared_attributes.insert(key.clone()) {
                continue;
            }
            if let Some(value) = literal(default) {
                self.dtd
                    .defaults
                    .entry_ref(element)
                    .or_default()
                    .push((name.to_owned(), value.to_owned()));
            }
            if kind != "CDATA" {
                self.dtd.tokenized.insert(key);
            }
        }
    }
}
