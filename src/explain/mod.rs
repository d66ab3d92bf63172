//! Shows a program to a person: in words, as a diagram, or as a page beside its examples.
//!
//! It reads programs, plans and lessons, and no input.

mod diagram;
mod html;
mod words;

pub(crate) use diagram::mermaid;
pub(crate) use html::page;
pub(crate) use words::{origin, rows_in_words, words};
