//! The statements that take the target from its old rows to the staged ones.
//!
//! Each ends in a `WHERE` clause, to which more conditions may be added.

use super::connection::{all_of, joined, list};
use super::staging::{DROPPED, NEW, staged};
use super::table::Table;
use crate::schema::Dialect;
use crate::sink::Role;

pub(super) fn insert(table: &Table, dialect: Dialect) -> String {
    format!(
        "INSERT{} INTO {} ({}){} SELECT {} FROM {} AS s WHERE s.state = {NEW}",
        table.on_conflict,
        table.name,
        list(table.fields.iter().map(|field| &field.name)),
        if dialect == Dialect::Postgres { " OVERRIDING SYSTEM VALUE" } else { "" },
        staged("s", &table.all_fields()),
        table.stage(),
    )
}

/// Whether two values are spelled differently, whatever their collation.
pub(super) fn differs(dialect: Dialect, old: &str, new: &str) -> String {
    match dialect {
        Dialect::Sqlite => format!("{old} IS NOT {new} COLLATE BINARY"),
        _ => format!("{old}::text COLLATE \"C\" IS DISTINCT FROM {new}::text"),
    }
}

/// Rows that would stay the same are not touched.
pub(super) fn update(table: &Table, dialect: Dialect) -> Option<String> {
    let matching = table.matching.as_ref().filter(|_| table.keeps_rows)?;
    let fields = table.fields.iter().enumerate();
    let fields: Vec<_> = fields
        .filter(|(index, field)| field.role != Role::Key && !matching.fields.contains(index))
        .map(|(index, field)| (&field.name, format!("s.f{index}")))
        .collect();
    let differences =
        fields.iter().map(|(name, value)| differs(dialect, &format!("t.{name}"), value));
    (!fields.is_empty()).then(|| {
        format!(
            "UPDATE{} {} AS t SET {} FROM {} AS s WHERE {} AND ({})",
            table.on_conflict,
            table.name,
            list(fields.iter().map(|(name, value)| format!("{name} = {value}"))),
            table.stage(),
            table.is_matched_with(dialect, "t"),
            joined(differences, " OR "),
        )
    })
}

/// Conditions on the target's row `t{depth}`: that its owner came again without it, that its
/// owner's owner came again without the owner, and so on.
pub(super) fn stale(
    tables: &[Table],
    table: &Table,
    dialect: Dialect,
    depth: usize,
) -> Vec<String> {
    let Some(link) = table.owner.as_ref().filter(|_| table.keeps_rows) else { return Vec::new() };
    let (owner, alias, above) = (&tables[link.table], format!("t{depth}"), depth + 1);
    let (own, theirs): (Vec<usize>, Vec<usize>) = link.fields.iter().copied().unzip();
    let columns = |table: &Table, depth: usize, fields: &[usize]| {
        list(fields.iter().map(|&field| format!("t{depth}.{}", table.fields[field].name)))
    };
    let came_again = format!(
        "SELECT {} FROM {} AS o WHERE o.state <> {DROPPED}",
        staged("o", &theirs),
        owner.stage()
    );
    let went = stale(tables, owner, dialect, above).into_iter().map(|is_stale| {
        let key = columns(owner, above, &theirs);
        format!("SELECT {key} FROM {} AS t{above} WHERE {is_stale}", owner.name)
    });
    let is_unmatched = format!(
        "NOT EXISTS (SELECT 1 FROM {} AS s WHERE {})",
        table.stage(),
        table.is_matched_with(dialect, &alias)
    );
    let own = columns(table, depth, &own);
    let condition = |owners| all_of([format!("({own}) IN ({owners})"), is_unmatched.clone()]);
    [came_again].into_iter().chain(went).map(condition).collect()
}

/// One statement of PostgreSQL that runs all these in order. Foreign keys are checked at its end.
pub(super) fn as_one(statements: &[String]) -> String {
    let steps = statements.iter().enumerate().map(|(step, statement)| {
        // Steps run in no order unless each needs the result of the one before.
        let after = step.checked_sub(1).map(|before| format!(" AND {} >= 0", count_of(before)));
        format!("sawmill_step_{step} AS ({statement}{} RETURNING 1)", after.unwrap_or_default())
    });
    match statements.len() {
        0 | 1 => statements.concat(),
        count => format!("WITH {} SELECT {}", list(steps), count_of(count - 1)),
    }
}

fn count_of(step: usize) -> String {
    format!("(SELECT count(*) FROM sawmill_step_{step})")
}
