//! The language of loops, filters and cells: its syntax tree, its text form and its meaning.
//!
//! It knows trees and schemas, and nothing of files, learning or streaming.

mod ast;
pub(crate) mod eval;
pub(crate) mod functions;
mod item;
mod lexer;
mod parse_call;
mod parse_condition;
mod parse_expression;
mod parse_path;
mod parse_program;
mod parser;
mod print;
mod print_expression;
#[cfg(test)]
mod print_tests;
mod print_wrap;
mod scope;
mod shortcuts;
#[cfg(test)]
pub(crate) mod tests;
pub(crate) mod text;
mod version;
mod walk;

pub(crate) use ast::*;
pub(crate) use functions::{Call, Function, Setting};
pub(crate) use item::{Item, ItemIdentity};
pub(crate) use parse_program::parse;
pub(crate) use print::Printer;
pub(crate) use walk::{HasPaths, Part};

/// The latest version of the text form. A program's first line has its own.
const LATEST_FORMAT: u32 = 2;

/// Words that cannot name a variable. Later formats add none: their words are told by their place.
pub(crate) const KEYWORDS: &[&str] = &[
    "and",
    "contains",
    "distinct",
    "else",
    "ends",
    "for",
    "hidden",
    "if",
    "ignore",
    "in",
    "is",
    "key",
    "last",
    "let",
    "namespace",
    "not",
    "null",
    "optional",
    "or",
    "schema",
    "select",
    "source",
    "starts",
    "table",
    "then",
    "union",
    "where",
];
