//! One table of a program as XSLT or JavaScript that runs without sawmill.
//!
//! It knows the optimized program and the two languages, and reads no data. The helpers that the
//! code calls are real files, in `js/` and `xslt/`, and have the same names in both.

mod calls;
mod expressions;
mod javascript;
mod legs;
mod listing;
mod patterns;
mod runtime;
mod stylesheet;
#[cfg(test)]
mod tests;
mod writer;
mod xpath;

use crate::error::{Error, ErrorKind, Result};
use crate::plan::Plan;
use crate::schema::Notation;
use crate::tree::Format;
use writer::{Syntax, Writer};

/// A language to export to.
#[derive(Debug, Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub(crate) enum Language {
    /// XSLT 3.0, for XML
    Xslt,
    /// JavaScript for Node.js, for JSON
    Js,
}

/// The source that a table's loops start in.
pub(crate) fn source_of(plan: &Plan, table: usize) -> usize {
    plan.program.tables[table].branches[0].source
}

/// The text of a program that prints the table as CSV.
pub(crate) fn export(
    plan: &Plan,
    table: usize,
    language: Language,
    notation: Notation,
) -> Result<String> {
    let source = &plan.program.sources[source_of(plan, table)];
    let wrong_language = |wanted: &str| {
        let format = source.format.name().to_uppercase();
        Err(refusal(plan, table, &format!("its source `{}` is {format}", source.name))
            .help(format!("use --lang {wanted}")))
    };
    match (language, source.format) {
        (Language::Xslt, Format::Xml) => write::<stylesheet::Xslt>(plan, table, notation),
        (Language::Js, Format::Json) => write::<javascript::JavaScript>(plan, table, notation),
        (Language::Xslt, Format::Json) => wrong_language("js"),
        (Language::Js, Format::Xml) => wrong_language("xslt"),
    }
}

pub(crate) fn refusal(plan: &Plan, table: usize, reason: &str) -> Error {
    let name = &plan.program.tables[table].name;
    Error::new(ErrorKind::Program, format!("cannot export the table `{name}`: {reason}"))
        .help("`sawmill run --to -` prints it")
}

fn write<S: Syntax>(plan: &Plan, table: usize, notation: Notation) -> Result<String> {
    let mut writer = Writer::<S>::new(plan, source_of(plan, table), notation);
    let code = writer.file(table);
    writer.refused.map_or(Ok(code), |reason| Err(refusal(plan, table, &reason)))
}
