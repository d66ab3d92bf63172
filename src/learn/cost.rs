//! The cost function, apart from the search. The cheapest program that fits is the answer.
//!
//! Its principles, in order:
//! 1. Structure beats equal values, and equal values beat constants.
//! 2. What several columns share (a join, a chosen child) is paid for once.
//! 3. A constant is the more suspect the less of the example it explains.
//! 4. Where all that ties, short paths and names like the column's win.

use std::hash::{BuildHasher, Hash};

use smallvec::SmallVec;

pub(super) type Cost = i32;

/// Loops.
pub(super) mod rows {
    use super::Cost;
    pub const STEP: Cost = 2;
    /// A loop over a field that never repeats only says that the field is there.
    pub const SINGLE: Cost = 30;
    pub const ANY_NAME: Cost = 35;
    pub const SOME_NAMES: Cost = 45;
    pub const ANY_DEPTH: Cost = 55;
    pub const OPTIONAL: Cost = 40;
    pub const SPLIT: Cost = 40;
    pub const PRODUCT: Cost = 70;
    pub const DISTINCT: Cost = 55;
    pub const UNION: Cost = 90;
}

/// Paths from a loop to a value.
pub(super) mod path {
    use super::Cost;
    pub const CLIMB: Cost = 8;
    /// A place in a list whose length never varies is a field without a name.
    pub const FIXED_PLACE: Cost = 14;
    pub const FIRST: Cost = 20;
    pub const LAST: Cost = 24;
    pub const NTH: Cost = 34;
    pub const BY_KEY: Cost = 28;
    pub const SIBLING: Cost = 40;
    pub const ANY_NAME: Cost = 45;
    pub const ANY_DEPTH: Cost = 50;
    pub const BY_POSITION: Cost = 45;
    pub const JOIN: Cost = 60;
    pub const SECOND_KEY: Cost = 20;
}

/// Values.
pub(super) mod value {
    use super::Cost;
    pub const NAME: Cost = 4;
    /// The text of an element that only wraps others.
    pub const WRAPPER: Cost = 22;
    pub const RENDER: Cost = 20;
    pub const POSITION: Cost = 26;
    pub const LIST: Cost = 30;
    pub const COUNT: Cost = 32;
    /// The first of several, without having said so.
    pub const UNSAID_FIRST: Cost = 40;
    pub const NULL: Cost = 10;
    pub const EDIT: Cost = 40;
    pub const CONCAT: Cost = 45;
    pub const COALESCE: Cost = 45;
    pub const CONSTANT: Cost = 55;
    pub const IF: Cost = 40;
    /// A reference by values, as against one through the tree.
    pub const LOOKUP: Cost = 25;
    /// A second column that shows the very same thing.
    pub const REPEATED: Cost = 15;
}

/// Conditions.
pub(super) mod test {
    use super::Cost;
    pub const EXISTS: Cost = 58;
    pub const EQUALS: Cost = 66;
    pub const TWO_FIELDS: Cost = 85;
    pub const THRESHOLD: Cost = 90;
    pub const POSITION: Cost = 95;
    pub const TEXT: Cost = 115;
    /// A constant that picks out one record by what only that record has.
    pub const MEMORIZED: Cost = 330;
    pub const NEGATED: Cost = 4;
    /// Each mention of a condition after its first, and each further value in a set.
    pub const MENTION: Cost = 28;
}

/// The most that names and lengths of paths may outweigh in structure.
pub(super) const TIE: Cost = 14;

/// What a part of a program costs.
#[derive(Debug, Clone, Default)]
pub(super) struct Price {
    /// Each construct under a hash of what it is, so that it is paid once however often it is used.
    constructs: SmallVec<[(u64, Cost); 3]>,
    /// Lengths of paths and unlikeness of names. They only break ties.
    pub detail: Cost,
}

impl Price {
    pub fn with(mut self, construct: impl Hash, cost: Cost) -> Self {
        self.add(foldhash::fast::FixedState::default().hash_one(construct), cost);
        self
    }

    fn add(&mut self, key: u64, cost: Cost) {
        if cost != 0 && self.constructs.iter().all(|(known, _)| *known != key) {
            self.constructs.push((key, cost));
        }
    }

    pub fn detailed(mut self, detail: Cost) -> Self {
        self.detail += detail;
        self
    }

    pub fn and(mut self, other: &Self) -> Self {
        other.constructs.iter().for_each(|&(key, cost)| self.add(key, cost));
        self.detailed(other.detail)
    }

    pub fn structure(&self) -> Cost {
        self.constructs.iter().map(|(_, cost)| cost).sum()
    }

    pub fn total(&self) -> Cost {
        self.structure() + self.detail
    }

    /// What it costs where `paid` has been paid.
    pub fn beyond(&self, paid: &Self) -> Cost {
        let is_new =
            |(key, _): &&(u64, Cost)| paid.constructs.iter().all(|(known, _)| known != key);
        self.constructs.iter().filter(is_new).map(|(_, cost)| cost).sum::<Cost>() + self.detail
    }
}

/// The words of a name in lower case: `billing_city`, `billingCity` and `Billing City` are alike.
pub(super) fn words(name: &str) -> Vec<String> {
    let mut words: Vec<String> = Vec::new();
    let mut previous = ' ';
    for c in name.chars() {
        let starts_word = !previous.is_alphanumeric()
            || (c.is_uppercase() && previous.is_lowercase())
            || c.is_numeric() != previous.is_numeric();
        match words.last_mut() {
            _ if !c.is_alphanumeric() => {}
            Some(word) if !starts_word => word.extend(c.to_lowercase()),
            _ => words.push(c.to_lowercase().collect()),
        }
        previous = c;
    }
    words
}

fn are_alike(left: &str, right: &str) -> bool {
    left == right
        || (left.len().min(right.len()) >= 3
            && (left.starts_with(right) || right.starts_with(left)))
}

/// From 0, for a path that ends in the column's name, up to [`TIE`]. `names` go along the path.
pub(super) fn unlikeness(column: &[String], names: &[impl AsRef<str>]) -> Cost {
    let last = names.last().map(|name| words(name.as_ref())).unwrap_or_default();
    if !last.is_empty() && last.concat() == column.concat() {
        return 0;
    }
    let all: Vec<String> = names.iter().flat_map(|name| words(name.as_ref())).collect();
    let share = |of: &[String], among: &[String], weight: usize| {
        (weight * of.iter().filter(|word| among.iter().any(|other| are_alike(word, other))).count()
            / of.len().max(1)) as Cost
    };
    TIE - share(column, &all, 10) - share(&last, column, 3)
}
