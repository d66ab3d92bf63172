//! What the language does with plain text: comparing and splitting.

use std::cmp::Ordering;

use super::ast::{Comparison, Splitter};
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_are_ordered_by_value() {
        assert_eq!(order("9", "10"), Some(Ordering::Less));
        assert_eq!(order("1.50", "15e-1"), Some(Ordering::Equal));
        assert_eq!(order("2024-09-01", "2024-10-01"), Some(Ordering::Less));
        assert_eq!(order("9", "n/a"), None);
    }
}
