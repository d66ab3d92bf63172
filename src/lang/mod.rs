//! The language of loops, filters and cells: its syntax tree, its text form and its meaning.
//!
//! It knows trees and schemas, and nothing of files, learning or streaming.

mod ast;
pub(crate) mod eval;
mod item;
mod lexer;
mod parse_expression;
mod parse_path;
mod parse_program;
mod parser;
mod print;
mod scope;
#[cfg(test)]
pub(crate) mod tests;
pub(crate) mod text;
mod walk;

pub(crate) use ast::*;
pub(crate) use item::{Item, ItemIdentity};
pub(crate) use parse_program::parse;
pub(crate) use print::Printer;
pub(crate) use walk::HasPaths;

/// The version of the text form, on a program's first line.
const FORMAT_VERSION: u32 = 1;

/// Words that cannot name a variable.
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
