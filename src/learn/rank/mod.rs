//! How likely it is that a person meant a program: one score for any program, also an edited one.
//!
//! `weights` has every number. `score` adds up the terms: `structure`, `conditions` and `calls` for how much the
//! program spells out, `wording` for its names, `cells` and `rows` for what it does to the sample,
//! and `keys` and `links` for what the schema says. `price` is the search's estimate of the first.

pub(super) mod calls;
mod cells;
mod conditions;
mod keys;
mod links;
pub(super) mod price;
mod rows;
pub(super) mod score;
mod structure;
pub(super) mod trial;
pub(super) mod weights;
pub(super) mod wording;
