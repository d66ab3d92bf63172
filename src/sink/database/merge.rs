//! Works out, in the staging tables, which rows are new, which match a row in the target and which
//! are superseded, and gives them their final keys. It does not touch the target.

use super::connection::{Connection, all_of, joined, list};
use super::matching::{By, Matching};
use super::staging::{DROPPED, MATCHED, NEW, create_temporary, staged};
use super::table::Table;
use crate::error::Result;
use crate::schema::{ColumnType, Dialect};
use crate::sink::{Mode, Owner, Refusal, Role};

/// A dropped row that no other stands for has its key moved this far down, where no real key is.
const VOID: i64 = i64::MIN / 2;

pub(super) fn merge(
    db: &mut dyn Connection,
    tables: &[Table],
    order: &[usize],
    mode: Mode,
    limit: usize,
) -> Result<Vec<Refusal>> {
    let mut refusals = Vec::new();
    for table in order.iter().map(|&table| &tables[table]) {
        let Some(matching) = &table.matching else { continue };
        if mode == Mode::Upsert {
            match &table.owner {
                Some(owner) => {
                    drop_orphans(db, table, owner, &tables[owner.table])?;
                    refusals.extend(refuse_twins(db, table, owner, matching, limit)?);
                }
                None => refusals.extend(refuse_null_keys(db, table, matching, limit)?),
            }
            drop_superseded(db, table, matching)?;
        }
        if table.keeps_rows {
            find_matches(db, table, matching)?;
        }
        if let Some(key) = table.key() {
            settle_keys(db, table, key, tables)?;
        }
        table.analyze_stage(db)?;
    }
    for table in tables.iter().filter(|_| mode == Mode::Upsert) {
        for (field, column) in table.fields.iter().enumerate() {
            if matches!(column.role, Role::Reference(other) if tables[other].owner.is_some()) {
                let (stage, bound) = (table.stage(), VOID / 2);
                db.run(&format!("UPDATE {stage} SET f{field} = NULL WHERE f{field} < {bound}"))?;
            }
        }
    }
    Ok(refusals)
}

/// Such a row would be added again by every run.
fn refuse_null_keys(
    db: &mut dyn Connection,
    table: &Table,
    Matching { by, fields }: &Matching,
    limit: usize,
) -> Result<Vec<Refusal>> {
    if *by != By::Key || fields.iter().all(|&field| table.fields[field].fit.not_null) {
        return Ok(Vec::new());
    }
    let is_null = joined(fields.iter().map(|field| format!("s.f{field} IS NULL")), " OR ");
    table.refuse_staged(db, &format!("({is_null})"), fields, limit, |key| {
        format!("upsert cannot match a row whose key has a NULL: {key}")
    })
}

/// Drops the rows that were part of a superseded record. Those of the record that won lie at or
/// after their owner.
fn drop_orphans(db: &mut dyn Connection, table: &Table, link: &Owner, owner: &Table) -> Result<()> {
    let (stage, owners) = (table.stage(), owner.stage());
    if !db.any(&format!("{owners} WHERE state = {DROPPED}"))? {
        return Ok(());
    }
    let theirs: Vec<_> = link.fields.iter().map(|(_, theirs)| format!("f{theirs}")).collect();
    owner.index_stage(db, &theirs)?;
    let owns = all_of(link.fields.iter().map(|(own, theirs)| format!("o.f{theirs} = s.f{own}")));
    db.run(&format!(
        "UPDATE {stage} AS s SET state = {DROPPED} \
         WHERE EXISTS (SELECT 1 FROM {owners} AS o WHERE {owns} AND o.state = {DROPPED}) \
         AND NOT EXISTS (SELECT 1 FROM {owners} AS o WHERE {owns} AND o.state <> {DROPPED} \
           AND (o.document, o.anchor) <= (s.document, s.anchor))"
    ))
}

/// Two parts of one record with the same key: neither is the newer version of the other.
fn refuse_twins(
    db: &mut dyn Connection,
    table: &Table,
    owner: &Owner,
    Matching { by, fields }: &Matching,
    limit: usize,
) -> Result<Vec<Refusal>> {
    if *by != By::Key {
        return Ok(Vec::new());
    }
    let (stage, dialect) = (table.stage(), db.dialect());
    let shared = fields.iter().chain(owner.fields.iter().map(|(own, _)| own));
    let shared = list(shared.map(|&field| table.comparable(dialect, field, format!("f{field}"))));
    let has_key = all_of(fields.iter().map(|field| format!("f{field} IS NOT NULL")));
    let is_twin = format!(
        "s.seq IN (SELECT max(seq) FROM {stage} WHERE state = {NEW} AND {has_key} \
         GROUP BY document, record, {shared} HAVING count(*) > 1)"
    );
    table.refuse_staged(db, &is_twin, fields, limit, |key| {
        format!("one record has two rows with the key {key}")
    })
}

/// Of the rows with one key, the last wins.
fn drop_superseded(db: &mut dyn Connection, table: &Table, matching: &Matching) -> Result<()> {
    let fields = matching.fields.iter();
    let can_match = match matching.by {
        By::Ordinal => return Ok(()),
        By::Key => all_of(fields.clone().map(|field| format!("f{field} IS NOT NULL"))),
        By::Content => all_of([]),
    };
    let (stage, dialect) = (table.stage(), db.dialect());
    let key = list(fields.map(|&field| table.comparable(dialect, field, format!("f{field}"))));
    db.run(&format!(
        "UPDATE {stage} AS s SET state = {DROPPED}, winner = w.latest FROM (\
           SELECT * FROM (\
             SELECT seq, max(CASE WHEN state = {NEW} THEN seq END) OVER (PARTITION BY {key}) AS latest \
             FROM {stage} WHERE {can_match}\
           ) AS ranked WHERE latest <> seq\
         ) AS w WHERE w.seq = s.seq"
    ))
}

fn find_matches(db: &mut dyn Connection, table: &Table, matching: &Matching) -> Result<()> {
    let (stage, target, dialect) = (table.stage(), &table.name, db.dialect());
    let identity = table.identity(dialect, "t").unwrap_or("0".to_owned());
    let column = |field: usize| format!("t.{}", table.fields[field].name);
    if let Some(key) = table.key().filter(|_| table.distinct_on.is_some()) {
        // The executor has found these by value, where SQLite would compare spellings.
        db.run(&format!(
            "UPDATE {stage} SET state = {MATCHED}, found = f{key} \
             WHERE state = {NEW} AND f{key} <= {}",
            table.highest_key
        ))?;
    }
    let pairs = match &table.owner {
        Some(owner) if matching.by == By::Ordinal => {
            let fields = || matching.fields.iter().copied();
            let group = |value: &dyn Fn(usize) -> String| {
                list(fields().map(|field| table.comparable(dialect, field, value(field))))
            };
            let link: Vec<usize> = owner.fields.iter().map(|&(own, _)| own).collect();
            format!(
                "SELECT s.seq, t.found FROM (\
                   SELECT s.*, row_number() OVER (PARTITION BY {} ORDER BY seq) AS n \
                   FROM {stage} AS s WHERE state = {NEW}\
                 ) AS s JOIN (\
                   SELECT {identity} AS found, {}, \
                     row_number() OVER (PARTITION BY {} ORDER BY {identity}) AS n \
                   FROM {target} AS t WHERE ({}) IN (SELECT {} FROM {stage} AS s)\
                 ) AS t ON s.n = t.n AND {}",
                group(&|field| format!("s.f{field}")),
                list(fields().map(|field| format!("{} AS f{field}", column(field)))),
                group(&column),
                list(link.iter().map(|&field| column(field))),
                staged("s", &link),
                table.equal(dialect, matching, |field| format!("t.f{field}")),
            )
        }
        _ => format!(
            "SELECT s.seq, min({identity}) AS found FROM {stage} AS s JOIN {target} AS t ON {} \
             WHERE s.state = {NEW} GROUP BY s.seq",
            table.equal(dialect, matching, column),
        ),
    };
    db.run(&format!(
        "UPDATE {stage} AS s SET state = {MATCHED}, found = m.found FROM ({pairs}) AS m \
         WHERE m.seq = s.seq"
    ))
}

/// Matched rows keep their keys, new ones get the next free ones, and all references follow.
fn settle_keys(db: &mut dyn Connection, table: &Table, key: usize, tables: &[Table]) -> Result<()> {
    let (stage, highest) = (table.stage(), table.highest_key);
    if !db.any(&format!("{stage} WHERE state <> {NEW}"))? {
        return Ok(());
    }
    let map = format!("sawmill_keys_{}", table.index);
    let integer = if db.dialect() == Dialect::Sqlite { "INTEGER PRIMARY KEY" } else { "BIGINT" };
    create_temporary(db, &map, &format!("provisional {integer}, settled BIGINT"))?;
    db.run(&format!(
        "UPDATE {stage} AS s SET found = n.settled FROM (\
           SELECT seq, {highest} + row_number() OVER (ORDER BY f{key}) AS settled \
           FROM {stage} WHERE state = {NEW}\
         ) AS n WHERE n.seq = s.seq; \
         INSERT INTO {map} SELECT * FROM (\
           SELECT s.f{key} AS provisional, \
             min(coalesce(s.found, w.found, {VOID} + s.f{key})) AS settled \
           FROM {stage} AS s LEFT JOIN {stage} AS w ON w.seq = s.winner GROUP BY s.f{key}\
         ) AS pairs WHERE provisional <> settled; \
         ANALYZE {map}"
    ))?;
    for other in tables {
        for (field, column) in other.fields.iter().enumerate() {
            let is_key = (other.index, field) == (table.index, key);
            if is_key || column.role == Role::Reference(table.index) {
                db.run(&format!(
                    "UPDATE {} AS s SET f{field} = m.settled FROM {map} AS m \
                     WHERE m.provisional = s.f{field}",
                    other.stage()
                ))?;
            }
        }
    }
    Ok(())
}

impl Table {
    /// Some of PostgreSQL's types have no equality.
    fn comparable(&self, dialect: Dialect, field: usize, value: String) -> String {
        let column = &self.fields[field].found;
        let lacks_equality = match &column.kind {
            ColumnType::Json { binary } => !binary,
            ColumnType::Other(name) => {
                ["xml", "point", "polygon", "path", "box", "circle", "line", "lseg", "json[]"]
                    .contains(&name.as_str())
            }
            _ => false,
        };
        match dialect {
            Dialect::Postgres if lacks_equality => format!("CAST({value} AS TEXT)"),
            _ => value,
        }
    }

    /// Whether the staged row `s` matches the row whose columns `theirs` gives.
    fn equal(&self, dialect: Dialect, by: &Matching, theirs: impl Fn(usize) -> String) -> String {
        all_of(by.fields.iter().map(|&field| {
            let left = self.comparable(dialect, field, theirs(field));
            let right = self.comparable(dialect, field, format!("s.f{field}"));
            match dialect {
                _ if by.by == By::Key || self.fields[field].fit.not_null => {
                    format!("{left} = {right}")
                }
                Dialect::Sqlite => format!("{left} IS {right}"),
                _ if self.fields[field].role != Role::Value => {
                    format!("coalesce({left}, {VOID}) = coalesce({right}, {VOID})")
                }
                // Unlike IS NOT DISTINCT FROM, this can be hashed.
                _ => format!("ARRAY[{left}] = ARRAY[{right}]"),
            }
        }))
    }

    /// What `found` holds of the target's row `alias`, unless the matched fields tell it apart.
    fn identity(&self, dialect: Dialect, alias: &str) -> Option<String> {
        Some(match (self.key(), self.matching.as_ref()?.by, dialect) {
            (Some(key), ..) => format!("{alias}.{}", self.fields[key].name),
            (None, By::Ordinal, Dialect::Sqlite) => format!("{alias}._rowid_"),
            (None, By::Ordinal, _) => format!("({alias}.tableoid::text || {alias}.ctid::text)"),
            (None, ..) => return None,
        })
    }

    /// Whether the staged row `s` was matched with the target's row `alias`.
    pub fn is_matched_with(&self, dialect: Dialect, alias: &str) -> String {
        let column = |field: usize| format!("{alias}.{}", self.fields[field].name);
        let is_same = match (self.identity(dialect, alias), &self.matching) {
            (Some(identity), _) => format!("{identity} = s.found"),
            (None, Some(matching)) => self.equal(dialect, matching, column),
            (None, None) => "1 = 0".to_owned(),
        };
        format!("s.state = {MATCHED} AND {is_same}")
    }

    /// Prepares for looking up [`Self::is_matched_with`] from the target's side.
    pub fn index_matches(&self, db: &mut dyn Connection) -> Result<()> {
        let columns = match (self.identity(db.dialect(), "t"), &self.matching) {
            (None, Some(by)) => by.fields.iter().map(|field| format!("f{field}")).collect(),
            _ => vec!["found".to_owned()],
        };
        self.index_stage(db, &columns)
    }
}
