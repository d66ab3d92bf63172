//! Rows that lost to another with the same key, and had other values.

use super::Place;
use crate::error::quoted;

/// How many such rows a table had, and the first of them.
#[derive(Debug, Clone)]
pub(crate) struct Conflict {
    pub table: usize,
    pub count: u64,
    pub place: Place,
    /// The winner is a row that the target had.
    pub is_with_target: bool,
    /// The key, the column and both values.
    pub example: String,
}

/// The name of a column, and a value in it.
pub(crate) type NamedValue<'a> = (&'a str, Option<&'a str>);

impl Conflict {
    pub fn new<'a>(
        table: usize,
        place: Place,
        key: impl Iterator<Item = NamedValue<'a>>,
        (column, kept): NamedValue,
        lost: Option<&str>,
    ) -> Self {
        let shown = |value: Option<&str>| value.map_or_else(|| "NULL".to_owned(), quoted);
        let key = Vec::from_iter(key.map(|(name, value)| format!("{name} = {}", shown(value))));
        let example = format!(
            "for {}, {column} keeps {} and loses {}",
            key.join(" and "),
            shown(kept),
            shown(lost)
        );
        Self { table, count: 1, place, is_with_target: false, example }
    }
}
