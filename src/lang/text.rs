//! What the language does with plain text: comparing, splitting, editing and concatenating.

use std::borrow::Cow;
use std::cmp::Ordering;

use super::ast::{Comparison, Edit, Splitter};
use crate::number::Number;

impl Comparison {
    pub fn holds(self, left: &str, right: &str) -> bool {
        let ordered = |accept: fn(Ordering) -> bool| order(left, right).is_some_and(accept);
        match self {
            Self::Equal => left == right,
            Self::Less => ordered(Ordering::is_lt),
            Self::AtMost => ordered(Ordering::is_le),
            Self::Greater => ordered(Ordering::is_gt),
            Self::AtLeast => ordered(Ordering::is_ge),
            Self::StartsWith => left.starts_with(right),
            Self::EndsWith => left.ends_with(right),
            Self::Contains => left.contains(right),
        }
    }
}

/// Numbers by value and other texts by code point. A number and a text have no order.
pub(crate) fn order(left: &str, right: &str) -> Option<Ordering> {
    match (Number::parse(left), Number::parse(right)) {
        (Some(left), Some(right)) => Some(left.compare(&right)),
        (None, None) if !left.is_empty() && !right.is_empty() => Some(left.cmp(right)),
        _ => None,
    }
}

impl Splitter {
    /// The pieces, trimmed, without the empty ones.
    pub fn split<'a>(&'a self, text: &'a str) -> impl Iterator<Item = std::ops::Range<usize>> + 'a {
        let mut rest = Some(text);
        let pieces = std::iter::from_fn(move || {
            let tail = rest?;
            let cut = match self {
                Self::Whitespace => tail.split_once(|c: char| c.is_ascii_whitespace()),
                Self::At(separator) => tail.split_once(separator.as_str()),
                Self::AnyOf(characters) => tail.split_once(|c| characters.contains(c)),
            };
            rest = cut.map(|(_, after)| after);
            Some(cut.map_or(tail, |(piece, _)| piece).trim_ascii())
        });
        pieces.filter(|piece| !piece.is_empty()).map(move |piece| {
            let start = piece.as_ptr().addr() - text.as_ptr().addr();
            start..start + piece.len()
        })
    }
}

impl Edit {
    pub fn apply<'a>(&self, text: Cow<'a, str>) -> Option<Cow<'a, str>> {
        match text {
            Cow::Borrowed(text) => self.apply_to(text),
            Cow::Owned(text) => self.apply_to(&text).map(|edited| edited.into_owned().into()),
        }
    }

    pub fn apply_to<'a>(&self, text: &'a str) -> Option<Cow<'a, str>> {
        Some(match self {
            Self::Part { separator, from, to } => {
                let cuts = || text.match_indices(separator.as_str()).map(|(at, _)| at);
                let (first, last) = span(*from, *to, cuts().count() + 1)?;
                let start = if first == 0 { 0 } else { cuts().nth(first - 1)? + separator.len() };
                text[start..cuts().nth(last).unwrap_or(text.len())].trim_ascii().into()
            }
            Self::Substring { from, to } => {
                let (first, last) = span(*from, *to, text.chars().count())?;
                let start_of =
                    |index| text.char_indices().nth(index).map_or(text.len(), |(at, _)| at);
                text[start_of(first)..start_of(last + 1)].into()
            }
            Self::WithoutPrefix(prefix) => {
                text.strip_prefix(prefix.as_str()).unwrap_or(text).into()
            }
            Self::WithoutSuffix(suffix) => {
                text.strip_suffix(suffix.as_str()).unwrap_or(text).into()
            }
            Self::Lower => text.to_lowercase().into(),
            Self::Upper => text.to_uppercase().into(),
            Self::Trim => text.trim_ascii().into(),
            Self::Plus(amount) => {
                text.parse::<i64>().ok()?.checked_add(*amount)?.to_string().into()
            }
        })
    }
}

/// The indexes from 0 that `from..=to` covers among `count` things.
fn span(from: i64, to: i64, count: usize) -> Option<(usize, usize)> {
    let count = count as i64;
    let index = |position: i64| if position < 0 { count + position } else { position - 1 };
    let (first, last) = (index(from).max(0), index(to).min(count - 1));
    (first <= last).then_some((first as usize, last as usize))
}

/// Joins fields and constants, each given with whether it is a constant. A constant between
/// fields is a separator, and is left out unless there is text on both sides of it.
pub(crate) fn concatenate<'a>(
    parts: impl Iterator<Item = (bool, Option<Cow<'a, str>>)>,
) -> Option<String> {
    let (mut joined, mut pending) = (String::new(), String::new());
    let (mut any_field, mut any_text, mut after_text) = (false, false, true);
    let mut suffix = String::new();
    for (is_constant, part) in parts {
        let text = part.as_deref().unwrap_or_default();
        if is_constant {
            suffix.push_str(text);
            if after_text {
                pending.push_str(text);
            }
            continue;
        }
        any_field = true;
        suffix.clear();
        after_text = !text.is_empty();
        if after_text {
            any_text = true;
            joined.push_str(&std::mem::take(&mut pending));
            joined.push_str(text);
        }
    }
    if after_text {
        joined.push_str(&suffix);
    }
    (any_text || !any_field).then_some(joined)
}

/// What lies between the start tag and the end tag of an element's source text.
pub(crate) fn inner_markup(outer: &str) -> &str {
    let mut quote = None;
    let tag_end = outer.find(|c| {
        match (quote, c) {
            (None, '"' | '\'') => quote = Some(c),
            (Some(open), _) if open == c => quote = None,
            _ => {}
        }
        quote.is_none() && c == '>'
    });
    let range = tag_end.zip(outer.rfind("</")).map(|(tag_end, end_tag)| tag_end + 1..end_tag);
    range.and_then(|range| outer.get(range)).unwrap_or_default().trim_ascii()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn part(text: &str, from: i64, to: i64) -> Option<Cow<'_, str>> {
        Edit::Part { separator: ":".into(), from, to }.apply_to(text)
    }

    #[test]
    fn parts_count_from_either_end() {
        assert_eq!(part("a: b:c", 2, 2).as_deref(), Some("b"));
        assert_eq!(part("a:b:c", 2, -1).as_deref(), Some("b:c"));
        assert_eq!(part("a::c", -2, -2).as_deref(), Some(""));
        assert_eq!(part("a", 2, 2), None);
        assert_eq!(part("a", -2, -2), None);
    }

    #[test]
    fn a_separator_needs_text_on_both_sides() {
        let name = |fields: [Option<&'static str>; 3]| {
            let [a, b, c] = fields.map(|field| (false, field.map(Cow::from)));
            concatenate([a, (true, Some(", ".into())), b, (true, Some(" ".into())), c].into_iter())
        };
        assert_eq!(name([Some("a"), Some("b"), Some("c")]).as_deref(), Some("a, b c"));
        assert_eq!(name([Some("a"), None, Some("c")]).as_deref(), Some("a, c"));
        assert_eq!(name([None, Some("b"), None]).as_deref(), Some("b"));
        assert_eq!(name([None, None, None]), None);
    }

    #[test]
    fn numbers_are_ordered_by_value() {
        assert_eq!(order("9", "10"), Some(Ordering::Less));
        assert_eq!(order("1.50", "15e-1"), Some(Ordering::Equal));
        assert_eq!(order("2024-09-01", "2024-10-01"), Some(Ordering::Less));
        assert_eq!(order("9", "n/a"), None);
    }
}
