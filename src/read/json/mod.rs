//! JSON: the cutter, the fast parser on jiter for chunks, and the lenient parser on struson for
//! examples. The two parsers are tested against each other.

mod by_hand;
mod cut;
mod fault;
mod parse;
mod scan;

pub(super) use by_hand::parse_by_hand;
pub(super) use cut::{Layout, Opening, cut};
pub(super) use parse::{embed, parse};
pub(super) use scan::value_length;

/// Files that were joined have one between their values.
const BOM: &[u8] = "\u{feff}".as_bytes();
