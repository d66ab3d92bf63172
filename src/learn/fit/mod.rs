//! What agrees with the examples. `witness` matches rows to turns, `options` are the values that keep
//! such a matching possible, `assign` gives each column one, and `conclude` has `filter` drop the turns
//! that are left over, by the paper's `cover` and `logic`. `support` refuses what the rows do not bear
//! out, and `verify` has the last word, by the reference evaluator.

pub(super) mod assign;
mod cases;
mod codes;
mod conclude;
mod cover;
mod derived;
pub(super) mod filter;
mod logic;
pub(super) mod members;
mod options;
pub(super) mod solution;
pub(super) mod support;
pub(super) mod verify;
pub(super) mod witness;
