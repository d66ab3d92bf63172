//! Temporary tables in which rows wait, with their places, until all are there.
//!
//! Field `n` of a row is the column `fn`. `seq` counts the rows from 0. The merge sets `state`,
//! `winner` (the row that supersedes this one) and `found` (the row's identity in the target).

use super::connection::{Connection, Inlet, list};
use super::table::Table;
use crate::error::{Result, quoted};
use crate::rows::{Field, Place, Rows};
use crate::schema::Dialect;
use crate::sink::{Care, Refusal, Role};

pub(super) const NEW: u8 = 0;
pub(super) const MATCHED: u8 = 1;
pub(super) const DROPPED: u8 = 2;

const PLACE_COLUMNS: [&str; 5] = ["seq", "document", "record", "line", "anchor"];

pub(super) fn create_temporary(db: &mut dyn Connection, name: &str, columns: &str) -> Result<()> {
    let end = if db.dialect() == Dialect::Postgres { " ON COMMIT DROP" } else { "" };
    db.run(&format!("CREATE TEMPORARY TABLE {name} ({columns}){end}"))
}

/// The columns of these fields in the staging table that is known as `alias`.
pub(super) fn staged(alias: &str, fields: &[usize]) -> String {
    list(fields.iter().map(|field| format!("{alias}.f{field}")))
}

impl Table {
    pub fn stage(&self) -> String {
        format!("sawmill_stage_{}", self.index)
    }

    /// A provisional key may be out of the range of its column.
    fn staged_type(&self, field: usize) -> &str {
        let field = &self.fields[field];
        if field.role == Role::Value { &field.found.type_name } else { "BIGINT" }
    }

    pub fn create_stage(&mut self, db: &mut dyn Connection) -> Result<()> {
        let is_sqlite = db.dialect() == Dialect::Sqlite;
        let seq = if is_sqlite { "INTEGER PRIMARY KEY" } else { "BIGINT" };
        let found = if is_sqlite || self.key().is_some() { "BIGINT" } else { "TEXT" };
        let fields = list(self.fields.iter().enumerate().map(|(index, field)| {
            format!("f{index} {}{}", self.staged_type(index), field.found.collation)
        }));
        let columns = format!(
            "seq {seq}, document BIGINT, record BIGINT, line BIGINT, anchor BIGINT, \
             state SMALLINT DEFAULT {NEW}, winner BIGINT, found {found}, {fields}"
        );
        self.staged = Some(0);
        create_temporary(db, &self.stage(), &columns)
    }

    pub fn stage_inlet(&self, care: Care) -> Inlet {
        let place = PLACE_COLUMNS.map(|name| (name.to_owned(), "BIGINT".to_owned()));
        let fields = (0..self.fields.len())
            .map(|field| (format!("f{field}"), self.staged_type(field).to_owned()));
        let columns = place.into_iter().chain(fields).collect();
        // Naming writes under savepoints, for which the table is no longer new.
        Inlet { table: self.stage(), columns, is_new: care == Care::Fast, on_conflict: "" }
    }

    /// SQLite needs an index for each lookup in a subquery. PostgreSQL would rather hash.
    pub fn index_stage(&self, db: &mut dyn Connection, columns: &[String]) -> Result<()> {
        if db.dialect() == Dialect::Sqlite {
            let (stage, suffix, columns) = (self.stage(), columns.join("_"), list(columns));
            db.run(&format!("CREATE INDEX IF NOT EXISTS {stage}_{suffix} ON {stage} ({columns})"))?;
        }
        Ok(())
    }

    /// Nothing else gathers statistics on PostgreSQL's temporary tables.
    pub fn analyze_stage(&self, db: &mut dyn Connection) -> Result<()> {
        if db.dialect() == Dialect::Postgres {
            db.run(&format!("ANALYZE {}", self.stage()))?;
        }
        Ok(())
    }

    /// Refuses the staged rows `s` that meet a condition. `reason` is given these fields, as
    /// `(names) = (values)`.
    pub fn refuse_staged(
        &self,
        db: &mut dyn Connection,
        condition: &str,
        fields: &[usize],
        limit: usize,
        reason: impl Fn(&str) -> String,
    ) -> Result<Vec<Refusal>> {
        let query = format!(
            "SELECT document, record, line, anchor, {} FROM {} AS s \
             WHERE s.state <> {DROPPED} AND {condition} ORDER BY seq LIMIT {limit}",
            staged("s", fields),
            self.stage()
        );
        let mut refusals = Vec::new();
        db.each_row(&query, &mut |row| {
            let number = |at: usize| row[at].and_then(|text| text.parse().ok()).unwrap_or(0u64);
            let (document, record) = (number(0) as u32, number(1));
            let place = Place { document, record, line: number(2), anchor: number(3) };
            let values = list(row[4..].iter().map(|value| value.map_or("NULL".to_owned(), quoted)));
            let reason = reason(&format!("({}) = ({values})", self.labels(fields)));
            refusals.push(Refusal { table: self.index, place, reason });
            Ok(())
        })?;
        Ok(refusals)
    }
}

/// The rows as a staging table takes them, numbered from `first`.
pub(super) fn with_places(rows: &Rows, first: usize) -> Rows {
    let mut placed = Rows::new(PLACE_COLUMNS.len() + rows.width());
    for row in 0..rows.len() {
        let place @ Place { document, record, line, anchor } = rows.place(row);
        let numbers = [(first + row) as u64, document.into(), record, line, anchor];
        let numbers = numbers.into_iter().map(|number| Field::Integer(number as i64));
        numbers.chain(rows.row(row)).for_each(|field| placed.push(field));
        placed.end_row(place);
    }
    placed
}
