//! The number of rows that each table should get, tallied while the dump is written.

use std::collections::BTreeMap;

use crate::invent::Dice;

pub struct Counts(BTreeMap<&'static str, u64>);

impl Counts {
    /// Takes the tables' names with spaces between them, so that an empty table is listed too.
    pub fn new(tables: &'static str) -> Self {
        Self(tables.split_whitespace().map(|table| (table, 0)).collect())
    }

    pub fn add(&mut self, table: &str, rows: u64) {
        *self.0.get_mut(table).expect("the table was given to `new`") += rows;
    }

    pub fn to_json(&self) -> String {
        let lines: Vec<_> =
            self.0.iter().map(|(table, rows)| format!("  \"{table}\": {rows}")).collect();
        format!("{{\n{}\n}}\n", lines.join(",\n"))
    }
}

/// Numbered things (people, venues) to draw from. It remembers which were drawn, one bit each,
/// because a table of distinct entities has rows only for those.
pub struct Pool {
    size: u64,
    drawn: Vec<u64>,
}

impl Pool {
    pub fn new(size: u64) -> Self {
        Self { size, drawn: vec![0; size.div_ceil(64) as usize] }
    }

    /// Draws a number, a low one more often than a high one.
    pub fn draw(&mut self, dice: &mut Dice) -> u64 {
        self.take(dice.skewed(self.size))
    }

    /// Draws the number that `any` maps to.
    pub fn take(&mut self, any: u64) -> u64 {
        let number = any % self.size;
        self.drawn[(number / 64) as usize] |= 1 << (number % 64);
        number
    }

    pub fn distinct(&self) -> u64 {
        self.drawn.iter().map(|bits| u64::from(bits.count_ones())).sum()
    }
}
