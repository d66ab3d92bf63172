//! What a source has been stated to mean by spellings that are never guessed.

#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(crate) struct Notation {
    pub date_order: Option<DateOrder>,
    pub decimal_comma: bool,
    /// It is JSON, whose bare numbers have a decimal point whatever its strings have.
    pub has_literals: bool,
}

/// Which of day and month comes first in a date such as `01/02/2024`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, serde::Deserialize, clap::ValueEnum)]
#[serde(rename_all = "lowercase")]
pub(crate) enum DateOrder {
    /// Day, month, year
    Dmy,
    /// Month, day, year
    Mdy,
}
