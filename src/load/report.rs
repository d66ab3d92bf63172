//! What a load did.

use std::fmt;

use serde::Serialize;

use crate::error::{Error, ErrorKind, Printable, Result};
use crate::plan::Plan;

/// The summary of a load. Its `Display` form is what `sawmill run` prints.
#[derive(Debug, Clone, Default, Serialize)]
#[non_exhaustive]
pub struct Report {
    /// The rows that each table was given.
    pub tables: Vec<TableReport>,
    /// How many files were read.
    pub files: u64,
    /// Their size after unpacking.
    pub bytes: u64,
    /// How many records they held.
    pub records: u64,
    /// How many of those were left out of every table.
    pub rejected: u64,
    /// The place and the reason of the first few of them.
    pub first_rejects: Vec<String>,
    /// Data that reached no table, and other signs that the input has changed.
    pub drift: Vec<Drift>,
    /// References that found no row, and became NULL.
    pub dangling: Vec<Drift>,
    /// The files that had been loaded before.
    pub skipped_files: Vec<String>,
    /// Anything else that a person should know.
    pub notices: Vec<String>,
    /// Nothing was kept.
    pub dry_run: bool,
    /// How long it took.
    pub seconds: f64,
}

/// The share of one table in a [`Report`].
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct TableReport {
    /// The name of the table.
    pub name: String,
    /// How many rows it was given.
    pub rows: u64,
}

/// One way in which the input differs from what the program expects.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Drift {
    /// What kind of difference it is.
    pub kind: DriftKind,
    /// The difference in words.
    pub message: String,
    /// How often it was seen.
    pub count: u64,
    /// The file where it was first seen.
    pub file: String,
    /// The line there.
    pub line: u64,
}

/// The kinds of [`Drift`].
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum DriftKind {
    /// A field or a kind of record holds data, is read by no table, and was not in the examples.
    UnreadField,
    /// The program takes one value where there are several.
    SecondValue,
    /// A column is NULL in every row.
    NullColumn,
    /// A join found no partner, and so made no row.
    NoPartner,
    /// A reference to a generated key found no row.
    DanglingReference,
    /// `V + N` of format 1 gave NULL for a text that is no integer.
    UnusableValue,
    /// A row lost to another with the same values in the columns of `distinct on`, and differs
    /// from it in the others.
    ConflictingRow,
}

impl Report {
    pub(super) fn empty(plan: &Plan) -> Self {
        let tables = plan
            .program
            .tables
            .iter()
            .map(|table| TableReport { name: table.name.clone(), rows: 0 });
        Self { tables: tables.collect(), ..Self::default() }
    }

    pub(super) fn refuse_drift(&self) -> Result<()> {
        let Some((first, others)) = self.drift.split_first() else { return Ok(()) };
        let error = Error::new(ErrorKind::Input, format!("drift under --strict: {first}"));
        let error = others
            .iter()
            .take(SHOWN)
            .fold(error, |error, drift| error.note(format!("also: {drift}")));
        Err(error
            .help("add such a record to the examples and learn again, or run without --strict"))
    }

    fn write_dangling(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.dangling.iter().try_for_each(|dangling| writeln!(f, "dangling: {dangling}"))
    }

    /// All but the counts: what even a quiet run says.
    pub(crate) fn warnings(&self) -> impl fmt::Display {
        fmt::from_fn(|f| {
            // The row that is sought may be in a skipped file.
            if !self.skipped_files.is_empty() {
                self.write_dangling(f)?;
            }
            self.notices
                .iter()
                .try_for_each(|notice| writeln!(f, "notice: {}", Printable(notice)))?;
            self.drift.iter().take(SHOWN).try_for_each(|drift| writeln!(f, "drift: {drift}"))?;
            if self.drift.len() > SHOWN {
                writeln!(f, "drift: {} more, which --report lists", self.drift.len() - SHOWN)?;
            }
            self.first_rejects
                .iter()
                .try_for_each(|reject| writeln!(f, "rejected: {}", Printable(reject)))?;
            if self.rejected > 0 {
                writeln!(f, "{} rejected", counted(self.rejected, "record"))
            } else {
                Ok(())
            }
        })
    }
}

const SHOWN: usize = 30;

fn counted(count: u64, thing: &str) -> String {
    format!("{count} {thing}{}", if count == 1 { "" } else { "s" })
}

impl fmt::Display for Drift {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "{} ({}, first at {}:{})",
            Printable(&self.message),
            counted(self.count, "time"),
            Printable(&self.file),
            self.line
        )
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let lines: Vec<(String, String)> = self
            .tables
            .iter()
            .map(|table| (Printable(&table.name).to_string(), table.rows.to_string()))
            .collect();
        let name_width =
            lines.iter().map(|(name, _)| name.chars().count()).fold("table".len(), usize::max);
        let rows_width = lines.iter().map(|(_, rows)| rows.len()).fold("rows".len(), usize::max);
        writeln!(f, "{:name_width$}  {:>rows_width$}", "table", "rows")?;
        lines
            .iter()
            .try_for_each(|(name, rows)| writeln!(f, "{name:name_width$}  {rows:>rows_width$}"))?;
        if self.skipped_files.is_empty() {
            self.write_dangling(f)?;
        }
        write!(f, "{}", self.warnings())?;
        if !self.skipped_files.is_empty() {
            writeln!(
                f,
                "skipped {} loaded before",
                counted(self.skipped_files.len() as u64, "file")
            )?;
        }
        let (records, files, size) = (
            counted(self.records, "record"),
            counted(self.files, "file"),
            bytesize::ByteSize(self.bytes).display().si(),
        );
        writeln!(
            f,
            "read {records} from {files} ({size}) in {:.1} s{}",
            self.seconds,
            if self.dry_run { "; dry run, nothing was kept" } else { "" }
        )
    }
}
