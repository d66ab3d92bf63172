//! Finds the staged rows of a table that is `distinct on` whose other values the merge leaves out.

use super::changes::differs;
use super::connection::{Connection, joined, list};
use super::staging::staged;
use super::table::Table;
use crate::error::Result;
use crate::rows::{Conflict, Place};
use crate::schema::Notation;
use crate::sink::Mode;

/// All keys must be settled, and the target still as it was.
pub(super) fn find(db: &mut dyn Connection, table: &Table, mode: Mode) -> Result<Option<Conflict>> {
    let Some(key) = table.distinct_on.as_ref().filter(|_| table.matching.is_some()) else {
        return Ok(None);
    };
    let (stage, dialect, all) = (table.stage(), db.dialect(), table.all_fields());
    let mut others = all.clone();
    others.retain(|field| !key.contains(field) && Some(*field) != table.key());
    let is_with_target = mode == Mode::Append;
    // The parts of a record that came again are replaced with it.
    if others.is_empty() || (!is_with_target && table.owner.is_some()) {
        return Ok(None);
    }
    // In upsert, two rows can turn out to be one when the rows that they refer to do.
    let winners = match is_with_target {
        true => format!("{} AS t ON {}", table.name, table.is_matched_with(dialect, "t")),
        false => format!("{stage} AS t ON t.seq = s.winner"),
    };
    let kept = |field: usize| match is_with_target {
        true => format!("t.{}", table.fields[field].name),
        false => format!("t.f{field}"),
    };
    let differences = others.iter().map(|&it| differs(dialect, &kept(it), &format!("s.f{it}")));
    let query = format!(
        "SELECT s.document, s.line, {}, {} FROM {stage} AS s JOIN {winners} WHERE {} ORDER BY s.seq",
        staged("s", &all),
        list(all.iter().map(|&field| kept(field))),
        joined(differences, " OR "),
    );
    let mut conflict: Option<Conflict> = None;
    db.each_row(&query, &mut |row| {
        let (lost, kept) = row[2..].split_at(all.len());
        let differs_in_value = |&&field: &&usize| {
            let value = |text| table.fields[field].fit.kind.canonical(text, Notation::default());
            lost[field].and_then(value) != kept[field].and_then(value)
        };
        match (others.iter().find(differs_in_value), &mut conflict) {
            (None, _) => {}
            (Some(_), Some(conflict)) => conflict.count += 1,
            (Some(&field), none) => {
                let number = |at: usize| row[at].and_then(|text| text.parse().ok()).unwrap_or(0);
                let place =
                    Place { document: number(0) as u32, line: number(1), ..Place::default() };
                let named = |field: usize| (table.fields[field].found.name.as_str(), kept[field]);
                let key = key.iter().map(|&field| named(field));
                let first = Conflict::new(table.index, place, key, named(field), lost[field]);
                *none = Some(Conflict { is_with_target, ..first });
            }
        }
        Ok(())
    })?;
    Ok(conflict)
}
