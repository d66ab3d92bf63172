//! The options of a load. One definition serves the command line and `[load]` in `sawmill.toml`.

use std::path::{Path, PathBuf};

use serde::Deserialize;

use super::config::one_or_many;
use crate::error::{Error, ErrorKind, Result};
use crate::read::{Limits, ReadOptions, encoding_named};
use crate::schema::{DateOrder, Notation};
use crate::sink::Mode;
use crate::tree::Format;

/// A number of bytes, such as `512M` or `2GB`. The units are powers of 1024.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
#[serde(try_from = "toml::Value")]
pub(crate) struct Size(pub usize);

impl std::str::FromStr for Size {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let (number, unit) = text.split_at(text.find(char::is_alphabetic).unwrap_or(text.len()));
        let unit = unit.to_lowercase();
        let power = ["", "k", "m", "g", "t"]
            .iter()
            .position(|known| *known == unit.trim_end_matches('b').trim_end_matches('i'));
        let bytes = number
            .trim()
            .parse::<f64>()
            .ok()
            .zip(power)
            .map(|(number, power)| number * 1024_f64.powi(power as i32));
        bytes
            .filter(|&bytes| bytes >= 1.0)
            .map(|bytes| Self(bytes as usize))
            .ok_or_else(|| format!("`{text}` is not a size such as 512M or 2G"))
    }
}

impl TryFrom<toml::Value> for Size {
    type Error = String;

    fn try_from(value: toml::Value) -> Result<Self, String> {
        value.as_str().map_or_else(|| value.to_string(), str::to_owned).parse()
    }
}

/// Whether a flag was given.
trait Given {
    fn is_given(&self) -> bool;
}

impl<T> Given for Option<T> {
    fn is_given(&self) -> bool {
        self.is_some()
    }
}

impl<T> Given for Vec<T> {
    fn is_given(&self) -> bool {
        !self.is_empty()
    }
}

/// Defines groups of flags, and `LoadTable`, which has a key for each flag of each group.
macro_rules! flags {
    ($($group:ident as $part:ident { $($(#[doc = $doc:literal])+ $(#[arg($($arg:tt)*)])* $(#[serde($($serde:tt)*)])? $name:ident: $kind:ty,)* })*) => {
        $(
            #[derive(Debug, Clone, Default, clap::Args)]
            pub(crate) struct $group {
                $($(#[doc = $doc])+ #[arg(long)] $(#[arg($($arg)*)])* pub $name: $kind,)*
            }

            impl $group {
                /// These flags, with `defaults` for those that were not given.
                pub fn or(self, defaults: Self) -> Self {
                    Self { $($name: if self.$name.is_given() { self.$name } else { defaults.$name },)* }
                }
            }
        )*

        #[derive(Debug, Clone, Default, Deserialize)]
        #[serde(deny_unknown_fields, default)]
        pub(crate) struct LoadTable {
            $($($(#[serde($($serde)*)])? $name: $kind,)*)*
        }

        impl LoadTable {
            $(pub fn $part(&self) -> $group {
                $group { $($name: self.$name.clone(),)* }
            })*
        }
    };
}

flags! {
    RunFlags as run_flags {
        /// Where the rows go: x.db, postgresql://…, a folder out/, x.csv, or - for standard output
        #[arg(value_name = "TARGET")]
        to: Option<String>,
        /// The table to write, where the target takes only one
        #[arg(value_name = "NAME")]
        table: Option<String>,
        /// What to do about rows that are in the target already
        mode: Option<Mode>,
        /// How many threads make rows [default: one for each core]
        #[arg(value_name = "N")]
        threads: Option<std::num::NonZeroU16>,
        /// Joins and key dictionaries spill to disk past this [default: 512M]
        #[arg(value_name = "SIZE")]
        memory: Option<Size>,
        /// Leave out up to this many bad records, and exit with 3, in place of failing
        #[arg(value_name = "N")]
        #[serde(alias = "max-rejects")]
        max_rejects: Option<u64>,
        /// Write the bad records here, one JSON line each
        #[arg(value_name = "FILE")]
        rejects: Option<PathBuf>,
        /// Fail on drift: unread fields, second values, empty columns, rows lost to a join
        #[arg(num_args = 0..=1, require_equals = true, default_missing_value = "true", value_name = "BOOL", hide_possible_values = true)]
        strict: Option<bool>,
        /// Let empty input replace the rows in the target
        #[arg(num_args = 0..=1, require_equals = true, default_missing_value = "true", value_name = "BOOL", hide_possible_values = true)]
        #[serde(alias = "allow-empty")]
        allow_empty: Option<bool>,
        /// Skip files whose content was loaded before
        #[arg(num_args = 0..=1, require_equals = true, default_missing_value = "true", value_name = "BOOL", hide_possible_values = true)]
        #[serde(alias = "new-only")]
        new_only: Option<bool>,
        /// Do all of it, and keep nothing
        #[arg(num_args = 0..=1, require_equals = true, default_missing_value = "true", value_name = "BOOL", hide_possible_values = true)]
        #[serde(alias = "dry-run")]
        dry_run: Option<bool>,
        /// Take only the first N records of each source
        #[arg(value_name = "N")]
        limit: Option<u64>,
        /// Write the summary here, as JSON
        #[arg(value_name = "FILE")]
        report: Option<PathBuf>,
        /// Print only errors and warnings
        #[arg(short, num_args = 0..=1, require_equals = true, default_missing_value = "true", value_name = "BOOL", hide_possible_values = true)]
        quiet: Option<bool>,
        /// In CSV, put ' before text that a spreadsheet would take for a formula
        #[arg(num_args = 0..=1, require_equals = true, default_missing_value = "true", value_name = "BOOL", hide_possible_values = true)]
        #[serde(alias = "spreadsheet-safe")]
        spreadsheet_safe: Option<bool>,
    }
    ReadFlags as read_flags {
        /// The encoding of documents that have no byte-order mark
        #[arg(value_name = "NAME", help_heading = "Reading")]
        encoding: Option<String>,
        /// The DTD of XML documents, in place of the one that they name
        #[arg(value_name = "FILE", help_heading = "Reading")]
        dtd: Option<PathBuf>,
        /// Take only the matching files of a folder or an archive
        #[arg(alias = "member", value_name = "GLOB", help_heading = "Reading")]
        #[serde(deserialize_with = "one_or_many")]
        members: Vec<String>,
        /// What a date such as 01/02/2024 means
        #[arg(value_name = "ORDER", help_heading = "Reading")]
        #[serde(alias = "date-order")]
        date_order: Option<DateOrder>,
        /// Numbers are written as 1.234,5
        #[arg(num_args = 0..=1, require_equals = true, default_missing_value = "true", value_name = "BOOL", hide_possible_values = true, help_heading = "Reading")]
        #[serde(alias = "decimal-comma")]
        decimal_comma: Option<bool>,
        /// The deepest nesting, up to 4096 [default: 512]
        #[arg(value_name = "N", help_heading = "Limits")]
        #[serde(alias = "max-depth")]
        max_depth: Option<u16>,
        /// The largest record [default: 256M]
        #[arg(value_name = "SIZE", help_heading = "Limits")]
        #[serde(alias = "max-record-size")]
        max_record_size: Option<Size>,
        /// The most that one XML entity may expand to [default: 1M]
        #[arg(value_name = "SIZE", help_heading = "Limits")]
        #[serde(alias = "max-entity-size")]
        max_entity_size: Option<Size>,
        /// The largest example [default: 16M]
        #[arg(value_name = "SIZE", help_heading = "Limits")]
        #[serde(alias = "max-example-size")]
        max_example_size: Option<Size>,
    }
}

impl RunFlags {
    /// With the paths that are relative taken from `folder`.
    pub fn within(self, folder: &Path) -> Self {
        let is_path = |target: &str| target != "-" && !target.contains("://");
        let to = self.to.map(|target| {
            if is_path(&target) {
                folder.join(target).to_string_lossy().into_owned()
            } else {
                target
            }
        });
        Self {
            to,
            rejects: self.rejects.map(|path| folder.join(path)),
            report: self.report.map(|path| folder.join(path)),
            ..self
        }
    }
}

impl ReadFlags {
    pub fn within(self, folder: &Path) -> Self {
        Self { dtd: self.dtd.map(|path| folder.join(path)), ..self }
    }

    pub fn notation(&self, format: Format) -> Notation {
        let decimal_comma = self.decimal_comma.unwrap_or(false);
        Notation {
            date_order: self.date_order,
            decimal_comma,
            has_literals: format == Format::Json,
        }
    }

    pub fn options(&self) -> Result<ReadOptions> {
        // The text of a tree is addressed with 32 bits.
        const LARGEST: usize = 3 << 30;
        let usage = |message: String| Error::new(ErrorKind::Usage, message);
        if let Some(Err(error)) = self.encoding.as_deref().map(encoding_named) {
            return Err(usage(error.message().to_owned())
                .help("name one such as utf-8, utf-16, iso-8859-1, windows-1252 or shift_jis"));
        }
        if self.max_depth.is_some_and(|depth| !(1..=Limits::DEEPEST).contains(&depth)) {
            return Err(usage(format!("--max-depth must be from 1 to {}", Limits::DEEPEST)));
        }
        let pattern = |member: &String| {
            glob::Pattern::new(member)
                .map_err(|error| usage(format!("`{member}` is not a valid glob: {error}")))
        };
        let (defaults, size) =
            (Limits::default(), |size: Option<Size>| size.map(|size| size.0.min(LARGEST)));
        let limits = Limits {
            depth: self.max_depth.map_or(defaults.depth, usize::from),
            record: size(self.max_record_size).unwrap_or(defaults.record),
            entity: size(self.max_entity_size).unwrap_or(defaults.entity),
            example: size(self.max_example_size).unwrap_or(defaults.example),
            ..defaults
        };
        let members = self.members.iter().map(pattern).collect::<Result<_>>()?;
        Ok(ReadOptions {
            format: None,
            encoding: self.encoding.clone(),
            dtd: self.dtd.clone(),
            members,
            limits,
            notation: self.notation(Format::Xml),
        })
    }
}
