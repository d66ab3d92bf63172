//! Tables and foreign keys as a database has them.

use crate::rows::Storage;
use crate::schema::ColumnType;

pub(in crate::sink) struct FoundTable {
    /// Its name as SQL, always spelled the same way.
    pub name: String,
    pub columns: Vec<FoundColumn>,
    /// The primary key first. Columns are given by their bare names.
    pub unique_keys: Vec<Vec<String>>,
    /// Follows `INSERT` or `UPDATE`, where the table would otherwise drop rows in silence.
    pub on_conflict: &'static str,
}

#[derive(Clone)]
pub(in crate::sink) struct FoundColumn {
    pub name: String,
    pub type_name: String,
    /// Such as ` COLLATE "C"`.
    pub collation: String,
    pub kind: ColumnType,
    pub storage: Storage,
    pub not_null: bool,
    pub has_default: bool,
    pub is_computed: bool,
    /// The sequence that its default draws from, as SQL.
    pub sequence: Option<String>,
}

/// A foreign key. Names are SQL.
pub(in crate::sink) struct Link {
    pub child: String,
    pub parent: String,
    /// Pairs of the child's column and the parent's.
    pub columns: Vec<(String, String)>,
    /// The statements that drop it and put it back, if that can be done without loss.
    pub lifting: Option<(String, String)>,
}

/// Groups rows that follow each other and start with the same value.
pub(in crate::sink) fn groups(rows: &[Vec<String>]) -> impl Iterator<Item = &[Vec<String>]> {
    rows.chunk_by(|left, right| left.first() == right.first())
}
