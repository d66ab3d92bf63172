//! The parameters of functions, and the arguments that are fixed in the program's text.

use std::hash::{Hash, Hasher};
use std::sync::Arc;

use indexmap::IndexMap;
use regex::{Regex, RegexBuilder};

use super::{Given, Sort};

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Parameter {
    Value(Sort),
    /// One or more.
    Values,
    Path,
    Test,
    /// A path, or `VALUE for x in PATH [order by VALUE]`.
    List(Sort),
    Text,
    /// One or more.
    Texts,
    /// A text that is not empty.
    Separator,
    Character,
    /// One of these texts.
    Word(&'static [&'static str]),
    /// From 1, or from -1 at the end.
    Position,
    /// From the one to the other.
    Integer(i32, i32),
    Pattern,
    /// The number of a group of the pattern before it.
    Group,
    /// A text in which `$1` stands for a group of the pattern before it, and `$$` for `$`.
    Replacement,
    /// As `strftime` has it.
    TimeFormat,
    Codes,
}

#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) enum Setting {
    Text(String),
    Integer(i64),
    Pattern(Pattern),
    Codes(Codes),
}

#[derive(Debug, Clone)]
pub(crate) struct Pattern(pub Arc<Regex>);

/// What each code stands for.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Codes(pub Arc<IndexMap<String, Option<String>>>);

impl Pattern {
    /// The size of the compiled pattern, in bytes.
    const LARGEST: usize = 1 << 20;

    pub fn new(pattern: &str) -> Result<Self, String> {
        match RegexBuilder::new(pattern).size_limit(Self::LARGEST).nest_limit(64).build() {
            Ok(regex) => Ok(Self(regex.into())),
            Err(regex::Error::CompiledTooBig(_)) => Err("it is too large".to_owned()),
            Err(error) => {
                let text = error.to_string();
                Err(text.rsplit("error: ").next().unwrap_or_default().to_owned())
            }
        }
    }
}

impl PartialEq for Pattern {
    fn eq(&self, other: &Self) -> bool {
        self.0.as_str() == other.0.as_str()
    }
}

impl Eq for Pattern {}

impl Hash for Pattern {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.as_str().hash(state);
    }
}

impl Hash for Codes {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.len().hash(state);
    }
}

impl From<&str> for Setting {
    fn from(text: &str) -> Self {
        Self::Text(text.to_owned())
    }
}

impl From<i64> for Setting {
    fn from(integer: i64) -> Self {
        Self::Integer(integer)
    }
}

impl Parameter {
    /// Why a setting cannot stand here, after the `earlier` ones of its call.
    pub fn objection(self, setting: &Setting, earlier: &[Setting]) -> Option<String> {
        let groups = earlier.iter().find_map(|setting| match setting {
            Setting::Pattern(pattern) => Some(pattern.0.captures_len()),
            _ => None,
        });
        let lacks = |group: usize| {
            (Some(group) >= groups).then(|| format!("the pattern has no group {group}"))
        };
        match (self, setting) {
            (Self::Separator, Setting::Text(text)) if text.is_empty() => {
                Some("a separator cannot be empty".to_owned())
            }
            (Self::Character, Setting::Text(text)) if text.chars().count() != 1 => {
                Some("this must be one character".to_owned())
            }
            (Self::Word(words), Setting::Text(text)) if !words.contains(&text.as_str()) => {
                Some(format!("this must be one of \"{}\"", words.join("\", \"")))
            }
            (Self::Position, Setting::Integer(0)) => Some("positions count from 1".to_owned()),
            (Self::Integer(least, most), &Setting::Integer(integer)) => {
                let is_within = (i64::from(least)..=most.into()).contains(&integer);
                (!is_within).then(|| format!("this must be from {least} to {most}"))
            }
            (Self::Group, &Setting::Integer(group)) => match usize::try_from(group) {
                Ok(group) => lacks(group),
                Err(_) => Some("groups count from 1, and 0 is the whole match".to_owned()),
            },
            (Self::Replacement, Setting::Text(text)) => match super::patterns::groups_in(text) {
                Some(groups) => groups.into_iter().find_map(lacks),
                None => Some("`$` must be followed by a digit, or by `$` for itself".to_owned()),
            },
            (Self::TimeFormat, Setting::Text(format)) => super::time_formats::objection(format),
            _ => None,
        }
    }
}

/// The parser has checked each setting against its parameter. One that is left out is empty.
impl Given<'_> {
    pub(super) fn text(&self, index: usize) -> &str {
        if let Some(Setting::Text(text)) = self.settings.get(index) { text } else { "" }
    }

    pub(super) fn integer(&self, index: usize) -> Option<i64> {
        if let Some(Setting::Integer(it)) = self.settings.get(index) { Some(*it) } else { None }
    }

    pub(super) fn pattern(&self) -> Option<&Regex> {
        if let Some(Setting::Pattern(it)) = self.settings.first() { Some(&it.0) } else { None }
    }
}
