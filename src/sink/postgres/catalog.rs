//! Reads PostgreSQL's catalog.

use crate::error::{Error, ErrorKind, Result};
use crate::rows::Storage;
use crate::schema::{ColumnType, quote, sql_string};
use crate::sink::database::catalog::{FoundColumn, FoundTable, Link, groups};
use crate::sink::database::connection::Connection;

/// The type of the attribute `a`, or the base of its domain `t`.
const BASE_TYPE: &str = "CASE t.typtype WHEN 'd' THEN format_type(t.typbasetype, t.typtypmod) \
     ELSE format_type(a.atttypid, a.atttypmod) END";

/// The qualified name of the table whose oid is given.
fn name_of(oid: &str) -> String {
    format!(
        "(SELECT format('%I.%I', nspname, relname) FROM pg_class \
         JOIN pg_namespace ON pg_namespace.oid = relnamespace WHERE pg_class.oid = {oid})"
    )
}

/// A type of the user's may bear a name, such as `string`, that means something in other dialects.
pub(super) fn column_type(type_name: &str) -> ColumnType {
    const BUILT_IN: &str = "smallint integer bigint numeric real double boolean date time \
         timestamp text character bpchar uuid json jsonb";
    let first = type_name.split([' ', '(']).next().unwrap_or_default();
    match BUILT_IN.split(' ').any(|known| known.eq_ignore_ascii_case(first)) {
        true => ColumnType::from_sql(type_name),
        false => ColumnType::Other(type_name.to_owned()),
    }
}

pub(super) fn find_table(db: &mut dyn Connection, name: &str) -> Result<Option<FoundTable>> {
    let found = db.query(&format!(
        "SELECT c.oid, {}, c.relkind IN ('r', 'p', 'f') FROM pg_class AS c \
         WHERE c.oid = to_regclass({})",
        name_of("c.oid"),
        sql_string(name)
    ))?;
    let Some([oid, name, is_table]) = found.first().map(Vec::as_slice) else { return Ok(None) };
    if is_table != "t" {
        return Err(Error::new(ErrorKind::Target, format!("{name} exists, and is not a table"))
            .help("give the table another name"));
    }
    let columns = db.query(&format!(
        "SELECT a.attname, {BASE_TYPE}, \
           ' COLLATE ' || nullif(a.attcollation, 0)::regcollation, a.attnotnull OR t.typnotnull, \
           a.atthasdef OR a.attidentity <> '' OR t.typdefault IS NOT NULL, a.attgenerated <> '', \
           coalesce(pg_get_serial_sequence(a.attrelid::regclass::text, a.attname), (\
             SELECT min(s.oid::regclass::text) FROM pg_attrdef AS v \
             JOIN pg_depend AS d ON d.classid = 'pg_attrdef'::regclass AND d.objid = v.oid \
             JOIN pg_class AS s ON s.oid = d.refobjid AND s.relkind = 'S' \
             WHERE (v.adrelid, v.adnum) = (a.attrelid, a.attnum))) \
         FROM pg_attribute AS a JOIN pg_type AS t ON t.oid = a.atttypid \
         WHERE a.attrelid = {oid} AND a.attnum > 0 AND NOT a.attisdropped ORDER BY a.attnum"
    ))?;
    let column = |row: &Vec<String>| FoundColumn {
        name: row[0].clone(),
        type_name: row[1].clone(),
        collation: row[2].clone(),
        kind: column_type(&row[1]),
        storage: Storage::Strict,
        not_null: row[3] == "t",
        has_default: row[4] == "t",
        is_computed: row[5] == "t",
        sequence: Some(row[6].clone()).filter(|sequence| !sequence.is_empty()),
    };
    let keys = db.query(&format!(
        "SELECT i.indexrelid, a.attname \
         FROM pg_index AS i, unnest(i.indkey::int2[]) WITH ORDINALITY AS k (attnum, n), \
           pg_attribute AS a \
         WHERE i.indrelid = {oid} AND i.indisunique AND i.indisvalid AND i.indpred IS NULL \
           AND i.indexprs IS NULL AND k.n <= i.indnkeyatts \
           AND (a.attrelid, a.attnum) = (i.indrelid, k.attnum) \
         ORDER BY NOT i.indisprimary, i.indexrelid, k.n"
    ))?;
    let key = |parts: &[Vec<String>]| parts.iter().map(|part| part[1].clone()).collect();
    Ok(Some(FoundTable {
        name: name.clone(),
        columns: columns.iter().map(column).collect(),
        unique_keys: groups(&keys).map(key).collect(),
        on_conflict: "",
    }))
}

pub(super) fn links(db: &mut dyn Connection) -> Result<Vec<Link>> {
    let rows = db.query(&format!(
        "SELECT c.oid, {}, {}, own.attname, theirs.attname, c.conname, \
           CASE WHEN c.convalidated AND c.conparentid = 0 THEN pg_get_constraintdef(c.oid) END, \
           obj_description(c.oid, 'pg_constraint') \
         FROM pg_constraint AS c, unnest(c.conkey, c.confkey) WITH ORDINALITY AS k (own, theirs, n), \
           pg_attribute AS own, pg_attribute AS theirs \
         WHERE c.contype = 'f' AND (own.attrelid, own.attnum) = (c.conrelid, k.own) \
           AND (theirs.attrelid, theirs.attnum) = (c.confrelid, k.theirs) \
         ORDER BY c.oid, k.n",
        name_of("c.conrelid"),
        name_of("c.confrelid"),
    ))?;
    let link = |key: &[Vec<String>]| {
        let (child, name, rule, comment) = (&key[0][1], quote(&key[0][5]), &key[0][6], &key[0][7]);
        let drop = format!("ALTER TABLE {child} DROP CONSTRAINT {name}");
        let add = format!(
            "ALTER TABLE {child} ADD CONSTRAINT {name} {rule}; \
             COMMENT ON CONSTRAINT {name} ON {child} IS {}",
            sql_string(comment)
        );
        Link {
            child: child.clone(),
            parent: key[0][2].clone(),
            columns: key.iter().map(|part| (quote(&part[3]), quote(&part[4]))).collect(),
            lifting: (!rule.is_empty()).then_some((drop, add)),
        }
    };
    Ok(groups(&rows).map(link).collect())
}

pub(super) fn definitions(db: &mut dyn Connection) -> Result<String> {
    let statements = db.query(&format!(
        "WITH own AS (\
           SELECT c.oid FROM pg_class AS c JOIN pg_namespace AS n ON n.oid = c.relnamespace \
           WHERE c.relkind IN ('r', 'p') AND NOT c.relispartition AND c.relname <> 'sawmill_ledger' \
             AND n.nspname !~ '^(pg_|information_schema$)') \
         SELECT statement FROM (\
           SELECT 1, own.oid, format('CREATE TABLE %s (%s);', own.oid::regclass, string_agg(\
             format('%I %s', a.attname, CASE t.typtype WHEN 'e' THEN 'text' ELSE {BASE_TYPE} END) \
             || CASE WHEN a.attidentity <> '' THEN ' GENERATED BY DEFAULT AS IDENTITY' \
               WHEN a.attgenerated <> '' \
                 THEN ' GENERATED ALWAYS AS (' || pg_get_expr(v.adbin, v.adrelid) || ') STORED' \
               ELSE coalesce(' DEFAULT ' || pg_get_expr(v.adbin, v.adrelid), '') END \
             || CASE WHEN a.attnotnull THEN ' NOT NULL' ELSE '' END, ', ' ORDER BY a.attnum)) \
           FROM own JOIN pg_attribute AS a ON a.attrelid = own.oid \
           JOIN pg_type AS t ON t.oid = a.atttypid \
           LEFT JOIN pg_attrdef AS v ON (v.adrelid, v.adnum) = (a.attrelid, a.attnum) \
           WHERE a.attnum > 0 AND NOT a.attisdropped GROUP BY own.oid \
           UNION ALL \
           SELECT 2, c.oid, format('ALTER TABLE %s ADD CONSTRAINT %I %s;', \
             c.conrelid::regclass, c.conname, pg_get_constraintdef(c.oid)) \
           FROM own JOIN pg_constraint AS c ON c.conrelid = own.oid \
           WHERE c.contype IN ('p', 'u', 'f', 'c') AND c.conparentid = 0 \
           UNION ALL \
           SELECT 3, i.indexrelid, pg_get_indexdef(i.indexrelid) || ';' \
           FROM own JOIN pg_index AS i ON i.indrelid = own.oid WHERE NOT EXISTS (\
             SELECT FROM pg_constraint WHERE conindid = i.indexrelid AND contype <> 'f')\
         ) AS statements (turn, oid, statement) ORDER BY turn, oid"
    ))?;
    Ok(statements.concat().join("\n"))
}
