//! What a worker makes of one chunk: rows with their keys still open, and what went wrong.

use std::sync::Arc;

use super::census::Census;
use super::mentions::Mentions;
use crate::error::Error;
use crate::read::Document;
use crate::rows::Rows;

/// Records that an earlier attempt found to be bad, by document and offset.
pub(crate) type Rejected = std::collections::HashMap<(u32, u64), Error>;

pub(crate) struct Batch {
    pub document: Arc<Document>,
    pub(super) tables: Vec<TableBatch>,
    pub census: Census,
    /// In document order.
    pub rejects: Vec<Reject>,
    /// Each with a value that shows it, if there is one to show.
    pub troubles: Vec<(Trouble, Sighting, String)>,
}

pub(crate) struct Reject {
    pub offset: u64,
    pub line: u64,
    pub error: Error,
    pub source_text: Vec<u8>,
    /// Else it is a line that could not be parsed.
    pub is_record: bool,
}

/// Data that did not reach a table, though nothing failed.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Trouble {
    /// In a column, or else in a lookup of the table.
    SecondValue {
        table: usize,
        column: Option<usize>,
    },
    NoPartner {
        table: usize,
    },
    /// A function gave NULL for a value that it could not use, in a column or else in a condition.
    Unusable {
        table: usize,
        column: Option<usize>,
    },
}

/// How often something was seen, and the line of the first time.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Sighting {
    pub count: u64,
    pub line: u64,
}

#[derive(Default)]
pub(super) struct TableBatch {
    pub rows: Rows,
    /// For each row of a distinct table, the fingerprint of the cells that tell it apart.
    pub identities: Vec<u128>,
    /// Only for a table that is `distinct on`.
    pub mentions: Mentions,
    /// The fingerprints by which other rows find a row.
    pub entries: Vec<(u32, u128)>,
    /// In the order of their rows.
    pub links: Vec<Link>,
    /// Whether each field has been other than NULL.
    pub filled: Vec<bool>,
}

/// A field that waits for a generated key.
#[derive(Clone, Copy)]
pub(super) struct Link {
    pub row: u32,
    pub field: u32,
    pub target: Target,
}

#[derive(Clone, Copy)]
pub(super) enum Target {
    /// A row of this batch.
    Row { table: u32, row: u32 },
    /// Whichever row has this fingerprint. Meanwhile the field holds the values that are sought.
    Fingerprint(u128),
}
