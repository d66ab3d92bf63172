//! XML: the cutter, the parser, and the DTD.

mod attributes;
mod cut;
mod dtd;
mod entities;
mod names;
mod parse;
mod tokens;

pub(super) use cut::{cut, markup_length, read_doctype};
pub(super) use dtd::Dtd;
pub(super) use parse::{embed, parse};
