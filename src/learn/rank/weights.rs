//! Every weight of the score. They were tuned against `tests/tasks` and `tests/jobs`; a plain
//! field with the column's name costs about 0, and ten more make a program about half as likely.
//!
//! 1. Structure beats equal values, and equal values beat constants.
//! 2. What several columns share, such as a join, is paid for once.
//! 3. A constant is the more suspect the less of the example it explains.
//! 4. A program that a load would refuse, or that loses values, is likely not the one meant.
//!
//! The cost of a function stands in its entry. All is in integers, so that every machine agrees.

use crate::learn::evidence::names;

pub(crate) type Cost = i32;

/// A rival that costs less than this much more is not settled, and `check` asks about it.
pub(crate) const DOUBT: Cost = 8;

/// The most that the search's estimate of names and lengths may outweigh in structure.
pub(crate) const TIE: Cost = names::UNLIKE;

/// Loops.
pub(crate) mod rows {
    use super::Cost;
    pub const STEP: Cost = 2;
    /// A loop over a field that never repeats only says that the field is there.
    pub const SINGLE: Cost = 30;
    pub const ANY_NAME: Cost = 35;
    pub const SOME_NAMES: Cost = 45;
    pub const EACH_NAME: Cost = 5;
    /// The names that a CHECK lists.
    pub const LISTED_NAMES: Cost = 20;
    /// Only one kind of record, where another table takes all.
    pub const ONE_OF_ALL_KINDS: Cost = 9;
    pub const ANY_DEPTH: Cost = 55;
    pub const OPTIONAL: Cost = 40;
    /// An optional loop that always has a node in the examples.
    pub const UNSHOWN_OPTIONAL: Cost = 9;
    pub const SPLIT: Cost = 40;
    pub const PRODUCT: Cost = 70;
    pub const DISTINCT: Cost = 55;
    pub const UNION: Cost = 90;
    /// One more place that mentions the things of a table with a key.
    pub const MENTION: Cost = 12;
}

/// Paths from a loop to a value.
pub(crate) mod path {
    use super::Cost;
    pub const STEP: Cost = 2;
    /// For each list between the value and the row.
    pub const OUTER: Cost = 3;
    pub const CLIMB: Cost = 8;
    /// A place in a list whose length never varies is a field without a name.
    pub const FIXED_PLACE: Cost = 14;
    /// The one item of a list that may have more.
    pub const ONLY: Cost = 12;
    pub const FIRST: Cost = 20;
    pub const LAST: Cost = 24;
    pub const NTH: Cost = 34;
    /// What a place costs more among items that have fields to tell them by.
    pub const UNLABELLED: Cost = 8;
    /// Into another record of the list that the row's own is in.
    pub const ASIDE: Cost = 70;
    /// By a code that tells the items of a list apart.
    pub const BY_LABEL: Cost = 16;
    pub const BY_KEY: Cost = 28;
    pub const SIBLING: Cost = 40;
    pub const ANY_NAME: Cost = 45;
    pub const ANY_DEPTH: Cost = 50;
    pub const BY_POSITION: Cost = 45;
    pub const JOIN: Cost = 60;
    pub const SECOND_KEY: Cost = 20;
}

/// Values.
pub(crate) mod value {
    use super::Cost;
    /// The text of an element that only wraps others.
    pub const WRAPPER: Cost = 22;
    /// Whatever field a node has.
    pub const ANY_FIELD: Cost = 40;
    /// The first of several, without having said so.
    pub const UNSAID_FIRST: Cost = 40;
    pub const NULL: Cost = 10;
    /// About the least that a function of a text costs.
    pub const EDIT: Cost = 40;
    /// What a function costs less around another.
    pub const NESTED: Cost = 14;
    pub const CONSTANT: Cost = 55;
    /// What that costs more if a document holds it, from where it is more likely read.
    pub const AT_HAND: Cost = 60;
    /// `true` or `false` as one side of a choice.
    pub const TRUTH: Cost = 5;
    /// For each letter or digit of a constant between fields.
    pub const LETTER: Cost = 3;
    /// For each entry of a map, and each option of a fallback after the second.
    pub const OPTION: Cost = 14;
    /// A count or a position that never varies shows nothing.
    pub const STEADY: Cost = 27;
    pub const IF: Cost = 40;
    /// A reference by values, as against one through the tree.
    pub const LOOKUP: Cost = 25;
    /// A second column that shows the very same thing.
    pub const REPEATED: Cost = 24;
    /// NULL in place of a value that does not look like a placeholder.
    pub const ODD_PLACEHOLDER: Cost = 24;
    /// The cell is spelled in a way that no spreadsheet makes of the value.
    pub const RESPELLED: Cost = 60;
}

/// The constants of functions.
pub(crate) mod setting {
    use super::Cost;
    /// A fixed text with digits, or a letter as a separator, is most likely chance.
    pub const BY_CHANCE: Cost = 16;
    /// Counting from the end, other than for the last part.
    pub const FROM_END: Cost = 9;
    pub const RANGE: Cost = 2;
    /// The last of two parts is all that is left, so that nothing is lost if there are more.
    pub const CUT_SHORT: Cost = 9;
}

/// Conditions.
pub(crate) mod test {
    use super::Cost;
    pub const EXISTS: Cost = 58;
    /// That a field has one of the few codes that it takes.
    pub const CODE: Cost = 56;
    /// What that costs less if the field is named as a kind is.
    pub const KIND: Cost = 10;
    pub const EQUALS: Cost = 66;
    pub const TWO_FIELDS: Cost = 85;
    pub const THRESHOLD: Cost = 90;
    pub const POSITION: Cost = 95;
    /// That it is the first of its list, as a cell.
    pub const IS_FIRST: Cost = 40;
    pub const TEXT: Cost = 115;
    /// A constant that picks out one record by what only that record has.
    pub const MEMORIZED: Cost = 330;
    pub const NEGATED: Cost = 4;
    /// Each mention of a condition after its first, and each further value in a set.
    pub const MENTION: Cost = 28;
    /// A condition that drops nothing of the examples, and that the schema asks for.
    pub const IMPLIED: Cost = 28;
}

/// Names, each for having nothing in common.
pub(crate) mod name {
    use super::Cost;
    pub const COLUMN: Cost = 34;
    /// The field itself is not named exactly as the column is.
    pub const INEXACT: Cost = 5;
    /// The first, second and third word of a path that neither the column nor the table has.
    pub const STRANGE_WORDS: [Cost; 3] = [9, 9, 4];
    /// A plain word that neither has.
    pub const IDLE_WORD: Cost = 1;
    pub const TABLE_IN_CELL: Cost = 6;
    pub const TABLE_IN_LOOP: Cost = 12;
    pub const TABLE_IN_FILTER: Cost = 12;
    /// NULL in all rows. A field with the name of the column should cost less.
    pub const NONE: Cost = 30;
    /// The most that the names of a guess may cost.
    pub const GUESS: Cost = 21;
}

/// What is paid as soon as something happens at all, and what more if it happens to all rows.
#[derive(Clone, Copy)]
pub(crate) struct Penalty(Cost, Cost);

impl Penalty {
    /// It grows with the root of the share, as a few cases already show a rule to be wrong.
    pub fn of(self, cases: usize, rows: usize) -> Cost {
        let share = (10_000 * cases / rows.max(cases).max(1)).isqrt() as Cost;
        if cases == 0 { 0 } else { self.0 + self.1 * share / 100 }
    }
}

/// What a program does to the sample.
pub(crate) mod sample {
    use super::{Cost, Penalty};
    /// A load would refuse the record.
    pub const REFUSED: Penalty = Penalty(70, 130);
    /// A foreign key finds no row, which may lie outside the sample or leave only a NULL.
    pub const UNMET: Penalty = Penalty(0, 70);
    /// The empty text where the schema asks for a value.
    pub const BLANK: Penalty = Penalty(30, 40);
    pub const SECOND_VALUE: Penalty = Penalty(26, 50);
    /// A function does what it never did in the examples: nothing, or give NULL.
    pub const STRAYS: Penalty = Penalty(9, 50);
    /// The values look unlike all cells of the example.
    pub const OTHER_SHAPE: Penalty = Penalty(0, 24);
    /// Rows with one key differ.
    pub const CONFLICT: Penalty = Penalty(9, 60);
    /// Things that nothing refers to, where something refers to each in the examples.
    pub const UNUSED: Penalty = Penalty(15, 60);
    /// Nodes of kinds that the examples lack would give rows, and are passed over.
    pub const OTHER_KINDS: Penalty = Penalty(44, 40);
    /// A record has no row in its own table.
    pub const LOST_RECORD: Penalty = Penalty(90, 130);
    /// A best program that costs so much more for the sample is worth a wider search.
    pub const MISGIVING: Cost = 45;
    /// It finds next to nothing but the example.
    pub const NO_ROWS: Cost = 80;
    /// For each halving of the chance that the example looks as it does.
    pub const SURPRISE: Cost = 5;
    pub const MOST_SURPRISE: Cost = 26;
}

/// What the keys of the schema say about the rows.
pub(crate) mod key {
    use super::Cost;
    /// One row for each key, of things that records mention.
    pub const DISTINCT_MENTIONS: Cost = 4;
    /// Not that, although any second mention would break the key.
    pub const REPEATING_MENTIONS: Cost = 20;
    /// One row for each key, of the parts of a record.
    pub const DISTINCT_PARTS: Cost = 24;
    /// Only equal mentions count as one, though two may spell a thing differently.
    pub const WIDER_THAN_KEY: Cost = 10;
    pub const LAST_WINS: Cost = 10;
    /// Leaving out a place that refers to the things of a table, though the sample shows no loss.
    pub const MISSED_MENTION: Cost = 40;
    /// A second item of a list would repeat the key, or split a row that others refer to.
    pub const BESIDE_THE_KEY: Cost = 54;
    /// A table that is only looked up in has the same row many times.
    pub const REPEATING_LOOKUP: Cost = 70;
}
