//! Functions by regular expression. They take time in proportion to the text, whatever the pattern.

use std::borrow::Cow;
use std::sync::LazyLock;

use regex::Captures;

use super::{
    Answer, Body, Entry, Given, Inverse, OnFailure, Parameter, Pattern, Preimage, Setting,
};
use super::{Sort, USUAL, answer, refuse};

const TEXT: Parameter = Parameter::Value(Sort::Text);

pub(super) const ENTRIES: &[Entry] = &[
    Entry {
        name: "matches",
        parameters: &[TEXT, Parameter::Pattern],
        gives: Sort::Boolean,
        body: Body::Text(|text, given| {
            let is_match = given.pattern().is_some_and(|pattern| pattern.is_match(text));
            answer(if is_match { "true" } else { "false" })
        }),
        cost: 70,
        helper: "isMatch",
        words: "whether {0} matches {1}",
        ..USUAL
    },
    Entry {
        name: "extract",
        parameters: &[TEXT, Parameter::Pattern, Parameter::Group],
        optional: 1,
        body: Body::Text(extract),
        on_failure: OnFailure::BadRecord,
        cost: 56,
        inverse: Inverse::Text(first_numbers),
        helper: "extract",
        words: "{0}, cut to what matches {1}[ in group {2}]",
        ..USUAL
    },
    Entry {
        name: "replace_matches",
        parameters: &[TEXT, Parameter::Pattern, Parameter::Replacement],
        body: Body::Text(replace_matches),
        cost: 70,
        inverse: Inverse::Text(clean_ups),
        helper: "replaceMatches",
        words: "{0}, with each match of {1} replaced by {2}",
        ..USUAL
    },
];

/// Without a group's number: the first group, or the whole match if there is none.
fn extract<'a>(text: &'a str, given: &Given) -> Answer<'a> {
    let Some(pattern) = given.pattern().filter(|_| !text.is_empty()) else { return Ok(None) };
    let usual = usize::from(pattern.captures_len() > 1);
    let found = match given.integer(1).map_or(usual, |group| group as usize) {
        0 => pattern.find(text).map(Some),
        group => pattern.captures(text).map(|captures| captures.get(group)),
    };
    let found = found.ok_or_else(|| refuse(text, "does not match the pattern"))?;
    Ok(found.map(|found| found.as_str().into()))
}

fn replace_matches<'a>(text: &'a str, given: &Given) -> Answer<'a> {
    let (Some(pattern), Some(pieces)) = (given.pattern(), pieces(given.text(1))) else {
        return Ok(None);
    };
    let replacement = |captures: &Captures| -> String {
        let piece = |piece: &Piece| match *piece {
            Piece::Character(c) => Cow::from(c.to_string()),
            Piece::Group(group) => captures.get(group).map_or("", |it| it.as_str()).into(),
        };
        pieces.iter().map(piece).collect()
    };
    answer(pattern.replace_all(text, replacement))
}

enum Piece {
    Character(char),
    Group(usize),
}

/// The crate would read `$1st` as a group of that name, and give nothing for it in silence.
fn pieces(replacement: &str) -> Option<Vec<Piece>> {
    let (mut pieces, mut characters) = (Vec::new(), replacement.chars());
    while let Some(c) = characters.next() {
        pieces.push(match c {
            '$' => match characters.next()? {
                '$' => Piece::Character('$'),
                digit => Piece::Group(digit.to_digit(10)? as usize),
            },
            c => Piece::Character(c),
        });
    }
    Some(pieces)
}

/// The groups that a replacement names, if it is well-formed.
pub(super) fn groups_in(replacement: &str) -> Option<Vec<usize>> {
    let group = |piece| if let Piece::Group(group) = piece { Some(group) } else { None };
    Some(pieces(replacement)?.into_iter().filter_map(group).collect())
}

fn compiled<const N: usize>(patterns: [&str; N]) -> Vec<Setting> {
    patterns.into_iter().filter_map(|it| Pattern::new(it).ok()).map(Setting::Pattern).collect()
}

/// The first number in a text, and the first year.
fn first_numbers(text: &str, wanted: &str) -> Vec<Preimage> {
    static PATTERNS: LazyLock<Vec<Setting>> =
        LazyLock::new(|| compiled(["[0-9]+", "-?[0-9.]*[0-9]", "[0-9]{4}"]));
    let is_number = wanted != text && crate::number::Number::parse(wanted).is_some();
    let patterns = (is_number && text.contains(wanted)).then(|| PATTERNS.iter());
    patterns.into_iter().flatten().map(|it| Preimage::of(text, [it.clone()])).collect()
}

/// Only the digits, no tags, and single spaces.
fn clean_ups(text: &str, wanted: &str) -> Vec<Preimage> {
    static PATTERNS: LazyLock<Vec<Setting>> =
        LazyLock::new(|| compiled(["[^0-9]", "<[^>]*>", "[ \\t\\r\\n]+"]));
    let is_apt = [
        wanted.len() > 3 && wanted.bytes().all(|byte| byte.is_ascii_digit()),
        text.contains('<'),
        text.contains(['\n', '\t']) || text.contains("  "),
    ];
    let apt = (0..3).filter(|&at| is_apt[at] && wanted.len() <= text.len());
    apt.map(|at| Preimage::of(text, [PATTERNS[at].clone(), ["", "", " "][at].into()])).collect()
}
