//! Reads SQLite's catalog.

use crate::error::{Error, ErrorKind, Result};
use crate::rows::Storage;
use crate::schema::{ColumnType, quote, sql_string};
use crate::sink::database::catalog::{FoundColumn, FoundTable, Link, groups};
use crate::sink::database::connection::Connection;

pub(super) fn find_table(db: &mut dyn Connection, name: &str) -> Result<Option<FoundTable>> {
    let literal = sql_string(name);
    let found = db.query(&format!(
        "SELECT name, type, sql FROM sqlite_schema \
         WHERE name = {literal} COLLATE NOCASE AND type IN ('table', 'view')"
    ))?;
    let Some([name, kind, sql]) = found.first().map(Vec::as_slice) else { return Ok(None) };
    if kind != "table" {
        return Err(Error::new(ErrorKind::Target, format!("`{name}` is a view in the database"))
            .help("load into a table"));
    }
    let keys = db.query(&format!(
        "SELECT i.name, c.name, c.coll, i.origin \
         FROM pragma_index_list({literal}) AS i, pragma_index_xinfo(i.name) AS c \
         WHERE i.\"unique\" AND NOT i.partial AND c.key \
         ORDER BY i.origin <> 'pk', i.seq DESC, c.seqno"
    ))?;
    let mut unique_keys: Vec<Vec<String>> =
        groups(&keys).map(|key| key.iter().map(|part| part[1].clone()).collect()).collect();
    let mut columns = Vec::new();
    for row in db.query(&format!(
        "SELECT name, type, \"notnull\", upper(coalesce(dflt_value, 'NULL')) <> 'NULL', pk > 0, \
         hidden > 0 FROM pragma_table_xinfo({literal})"
    ))? {
        let (name, type_name, holds) = (&row[0], &row[1], |at: usize| row[at] == "1");
        // A primary key without an index is the row's own number.
        let is_row_number = holds(4) && keys.iter().all(|part| part[3] != "pk");
        if is_row_number {
            unique_keys.insert(0, vec![name.clone()]);
        }
        let collation = keys.iter().find(|part| part[1] == *name).map(|part| quote(&part[2]));
        let (mut kind, storage) = storage_of(type_name);
        if type_name.is_empty() && sql.contains(&format!("{} /* NUMERIC", quote(name))) {
            kind = ColumnType::Decimal(None);
        }
        columns.push(FoundColumn {
            name: name.clone(),
            type_name: plain(type_name),
            collation: collation.map(|name| format!(" COLLATE {name}")).unwrap_or_default(),
            kind,
            storage,
            not_null: holds(2) || holds(4),
            has_default: holds(3) || is_row_number,
            is_computed: holds(5),
            sequence: None,
        });
    }
    let on_conflict = if sql.to_uppercase().contains("CONFLICT") { " OR ABORT" } else { "" };
    Ok(Some(FoundTable { name: quote(name), columns, unique_keys, on_conflict }))
}

/// A type may be any text, and is used again in the staging tables.
fn plain(type_name: &str) -> String {
    let (words, size) = type_name.split_once('(').unwrap_or((type_name, ")"));
    let is_size = |size: &str| size.bytes().all(|byte| b"0123456789, ".contains(&byte));
    let is_known = !matches!(ColumnType::from_sql(type_name), ColumnType::Other(_));
    let is_plain = words.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b' ')
        && size.strip_suffix(')').is_some_and(is_size);
    if is_known && is_plain { type_name.to_owned() } else { quote(type_name) }
}

/// Follows SQLite's rules for affinity.
fn storage_of(type_name: &str) -> (ColumnType, Storage) {
    let (kind, upper) = (ColumnType::from_sql(type_name), type_name.to_uppercase());
    let has = |parts: &[&str]| parts.iter().any(|part| upper.contains(part));
    if has(&["INT"]) {
        (kind, Storage::Coercing)
    } else if upper.is_empty() || has(&["CHAR", "CLOB", "TEXT", "BLOB"]) {
        (kind, Storage::Dynamic)
    } else if has(&["REAL", "FLOA", "DOUB"]) {
        (ColumnType::Float, Storage::Coercing)
    } else {
        (kind, Storage::Coercing)
    }
}

pub(super) fn links(db: &mut dyn Connection) -> Result<Vec<Link>> {
    let rows = db.query(
        "SELECT child.rowid || ' ' || k.id, child.name, parent.name, k.\"from\", (\
           SELECT c.name FROM pragma_table_xinfo(parent.name) AS c \
           WHERE c.name = k.\"to\" COLLATE NOCASE OR (k.\"to\" IS NULL AND c.pk = k.seq + 1)) \
         FROM sqlite_schema AS child, pragma_foreign_key_list(child.name) AS k, \
           sqlite_schema AS parent \
         WHERE child.type = 'table' AND parent.type = 'table' \
           AND parent.name = k.\"table\" COLLATE NOCASE \
         ORDER BY child.rowid, k.id, k.seq",
    )?;
    let link = |key: &[Vec<String>]| Link {
        child: quote(&key[0][1]),
        parent: quote(&key[0][2]),
        columns: key.iter().map(|part| (quote(&part[3]), quote(&part[4]))).collect(),
        lifting: None,
    };
    Ok(groups(&rows).filter(|key| key.iter().all(|part| !part[4].is_empty())).map(link).collect())
}

pub(super) fn definitions(db: &mut dyn Connection) -> Result<String> {
    let statements = db.query(
        "SELECT sql || char(10) || ';' FROM sqlite_schema \
         WHERE type IN ('table', 'index') AND sql IS NOT NULL AND tbl_name IN (\
           SELECT name FROM pragma_table_list WHERE schema = 'main' AND type = 'table') \
         ORDER BY type DESC, rowid",
    )?;
    // An exact decimal has its type in a comment, so that it has no affinity.
    let text = statements.concat().join("\n");
    let mut parts = text.split("\" /* NUMERIC");
    let start = parts.next().unwrap_or_default().to_owned();
    Ok(parts.fold(start, |text, part| text + "\" NUMERIC" + &part.replacen(" */", "", 1)))
}
