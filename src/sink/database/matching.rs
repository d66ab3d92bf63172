//! Decides how the rows of each table are matched with those in the target, and in what order.

use super::table::{Table, mismatch};
use crate::error::Result;
use crate::sink::{LoadedTable, Mode, Role};

#[derive(Debug, Clone)]
pub(super) struct Matching {
    pub by: By,
    pub fields: Vec<usize>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum By {
    /// A natural key. NULL matches nothing.
    Key,
    /// The fields that tell the rows of a distinct table apart. NULL matches NULL.
    Content,
    /// The n-th of an owner's rows that are equal in the fields matches the n-th.
    Ordinal,
}

/// Sets the matching of the tables that need one, and gives them in an order in which the keys
/// that a matching compares are final by its turn.
pub(super) fn plan(tables: &mut [Table], loaded: &[LoadedTable], mode: Mode) -> Result<Vec<usize>> {
    let merges = |table: &&Table| {
        let loaded = &loaded[table.index];
        let may_repeat = loaded.distinct_on.is_some() || (loaded.is_distinct && !loaded.is_seeded);
        mode == Mode::Upsert || (table.keeps_rows && may_repeat)
    };
    let mut waiting: Vec<(usize, Vec<Matching>)> = Vec::new();
    for table in tables.iter().filter(merges) {
        let ways = ways(table, loaded[table.index].is_distinct, mode);
        if ways.is_empty() {
            let label = &table.label;
            return Err(mismatch(format!("upsert has no way to match the rows of `{label}`"))
                .help(
                    "give it a PRIMARY KEY or UNIQUE on values from the input, or use another mode",
                ));
        }
        waiting.push((table.index, ways));
    }
    let mut order = Vec::new();
    while let Some(&(stuck, _)) = waiting.first() {
        let is_settled = |other: usize| waiting.iter().all(|(table, _)| *table != other);
        let is_ready = |table: &Table, way: &Matching| {
            let owner = table.owner.as_ref().filter(|_| mode == Mode::Upsert);
            owner.is_none_or(|owner| is_settled(owner.table))
                && way.fields.iter().all(|&field| match table.fields[field].role {
                    Role::Reference(other) => is_settled(other),
                    _ => true,
                })
        };
        let ready = waiting.iter().enumerate().filter_map(|(at, (table, ways))| {
            Some((ways.iter().position(|way| is_ready(&tables[*table], way))?, at))
        });
        let Some((way, at)) = ready.min() else {
            return Err(mismatch(format!(
                "the rows of `{}` can only be matched by references that form a cycle",
                tables[stuck].label
            ))
            .help(
                "give the tables in the cycle a UNIQUE key on plain values, or use --mode replace",
            ));
        };
        let (table, mut ways) = waiting.remove(at);
        tables[table].matching = Some(ways.swap_remove(way));
        order.push(table);
    }
    Ok(order)
}

/// The best first.
fn ways(table: &Table, is_distinct: bool, mode: Mode) -> Vec<Matching> {
    if let Some(fields) = table.distinct_on.clone() {
        return vec![Matching { by: By::Content, fields }];
    }
    let mut content = table.all_fields();
    content.retain(|&field| Some(field) != table.key());
    let may_be_null = |key: &[usize]| key.iter().any(|&field| !table.fields[field].fit.not_null);
    let keys = table.natural_keys.iter().map(|key| {
        let is_content = is_distinct && key.len() == content.len() && may_be_null(key);
        Matching { by: if is_content { By::Content } else { By::Key }, fields: key.clone() }
    });
    let whole = (is_distinct && !content.is_empty())
        .then(|| Matching { by: By::Content, fields: content.clone() });
    if mode != Mode::Upsert {
        return whole.into_iter().chain(keys).collect();
    }
    // Without a key to keep, a row that changed may as well go and come again.
    let ordinal = table.owner.as_ref().map(|owner| Matching {
        by: By::Ordinal,
        fields: match table.key() {
            Some(_) => owner.fields.iter().map(|&(own, _)| own).collect(),
            None => content.clone(),
        },
    });
    keys.chain(whole).chain(ordinal).collect()
}
