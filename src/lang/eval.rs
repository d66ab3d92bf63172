//! The reference evaluator. It is as plain as can be, and defines what a program means.
//!
//! Here are loops, rows and keys. [`Scope`] has what happens within one turn.

use std::borrow::Cow;
use std::collections::{HashMap, HashSet};

use indexmap::IndexMap;

use super::ast::*;
use super::item::{Item, ItemIdentity};
pub(crate) use super::scope::{Documents, Outcome, Scope, Turn};
pub(crate) use super::shortcuts::Shortcuts;

pub(crate) type Row = Vec<Option<String>>;

/// The turns that one more binding makes of `turn`.
pub(crate) fn bind<'t>(
    documents: &Documents<'t>,
    turn: &Turn<'t>,
    kind: BindingKind,
    path: &Path,
) -> Outcome<Vec<Turn<'t>>> {
    let scope = Scope::new(documents, turn);
    let mut items: Vec<Option<Item>> = match kind {
        BindingKind::First => vec![scope.first(path)?],
        _ => scope.items(path)?.into_iter().map(Some).collect(),
    };
    if items.is_empty() && kind == BindingKind::EachOrNone {
        items.push(None);
    }
    Ok(items.into_iter().map(|item| turn.with(item)).collect())
}

/// The turns of a branch that pass its filter, in the order of its loops.
pub(crate) fn turns<'t>(documents: &Documents<'t>, branch: &Branch) -> Outcome<Vec<Turn<'t>>> {
    let start = |&document| Turn { document, items: Vec::new() };
    let mut turns: Vec<Turn> = documents[branch.source].iter().map(start).collect();
    for binding in &branch.bindings {
        let inner = turns.iter().map(|turn| bind(documents, turn, binding.kind, &binding.path));
        turns = inner.collect::<Outcome<Vec<_>>>()?.concat();
    }
    let mut kept = Vec::new();
    for turn in turns {
        if branch
            .filter
            .as_ref()
            .map_or(Ok(true), |filter| Scope::new(documents, &turn).holds(filter))?
        {
            kept.push(turn);
        }
    }
    Ok(kept)
}

/// A cell before the rows of all tables have their numbers.
#[derive(Clone, PartialEq, Eq, Hash)]
enum Draft {
    Value(Option<String>),
    Key,
    KeyOfNode(usize, ItemIdentity),
    KeyOfValues(usize, Vec<usize>, Vec<Draft>),
}

struct DraftRow {
    document: u32,
    made_from: Option<ItemIdentity>,
    cells: Vec<Draft>,
}

fn draft_cell(scope: Scope, cell: &Cell) -> Outcome<Draft> {
    let plain = |value| Ok(Draft::Value(scope.value(value)?.map(Cow::into_owned)));
    Ok(match cell {
        Cell::Value(value) => plain(value)?,
        Cell::Key => Draft::Key,
        Cell::KeyOfNode { table, node } => match scope.first(node)? {
            Some(item) => Draft::KeyOfNode(*table, item.identity()),
            None => Draft::Value(None),
        },
        Cell::KeyOfValues { table, values } => {
            let wanted: Vec<Draft> =
                values.iter().map(|(_, value)| plain(value)).collect::<Outcome<_>>()?;
            match wanted.iter().all(|value| *value == Draft::Value(None)) {
                true => Draft::Value(None),
                false => Draft::KeyOfValues(
                    *table,
                    values.iter().map(|(column, _)| *column).collect(),
                    wanted,
                ),
            }
        }
    })
}

fn draft_table(documents: &Documents, table: &Table, repeats: Repeats) -> Outcome<Vec<DraftRow>> {
    let mut rows = Vec::new();
    for branch in &table.branches {
        let anchor = branch.driving_loops().pop().unwrap_or(0);
        for turn in turns(documents, branch)? {
            let cells =
                branch.cells.iter().map(|cell| draft_cell(Scope::new(documents, &turn), cell));
            let made_from = turn.items[branch.row_loop()].map(Item::identity);
            let place = (
                branch.source,
                turn.document.document(),
                turn.items[anchor].map(|item| item.node.id()),
            );
            rows.push((
                place,
                DraftRow {
                    document: turn.document.document(),
                    made_from,
                    cells: cells.collect::<Outcome<_>>()?,
                },
            ));
        }
    }
    rows.sort_by_key(|(place, _)| *place);
    let rows = rows.into_iter().map(|(_, row)| row);
    let Some(columns) = table.identity_columns() else { return Ok(rows.collect()) };
    let last_wins = matches!(table.distinct, Some(Distinct::On { last_wins: true, .. }));
    let mut winners = IndexMap::new();
    for row in rows {
        let scope = (repeats == Repeats::WithinDocument).then_some(row.document);
        let identity = (scope, Vec::from_iter(columns.iter().map(|&at| row.cells[at].clone())));
        if last_wins || !winners.contains_key(&identity) {
            winners.insert(identity, row);
        }
    }
    Ok(winners.into_values().collect())
}

/// Where a distinct table has each row only once.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Repeats {
    #[cfg_attr(not(test), expect(dead_code, reason = "the executor is tested against this"))]
    Anywhere,
    /// As in examples, each of which shows all the rows of its own document.
    WithinDocument,
}

/// The rows of each table, without hidden columns, each with the number of its document.
pub(crate) fn evaluate(
    tables: &[Table],
    documents: &Documents,
    repeats: Repeats,
) -> Outcome<Vec<Vec<(u32, Row)>>> {
    let drafts: Vec<Vec<DraftRow>> = tables
        .iter()
        .map(|table| draft_table(documents, table, repeats))
        .collect::<Outcome<_>>()?;
    let mut keys: HashMap<Draft, usize> = HashMap::new();
    let mut indexed = HashSet::new();
    for cell in drafts.iter().flatten().flat_map(|row| &row.cells) {
        let (table, columns) = match cell {
            Draft::KeyOfNode(table, _) => (*table, None),
            Draft::KeyOfValues(table, columns, _) => (*table, Some(columns)),
            _ => continue,
        };
        if !indexed.insert((table, columns)) {
            continue;
        }
        for (row, key) in drafts[table].iter().zip(1..) {
            let values = |columns: &[usize]| {
                columns.iter().map(|&column| row.cells[column].clone()).collect()
            };
            let reference = match columns {
                Some(columns) => Some(Draft::KeyOfValues(table, columns.clone(), values(columns))),
                None => row.made_from.map(|item| Draft::KeyOfNode(table, item)),
            };
            reference.map(|reference| keys.entry(reference).or_insert(key));
        }
    }
    let finish = |table: &Table, row: &DraftRow, key: usize| -> Row {
        let cell = |(index, _)| match &row.cells[index] {
            Draft::Value(value) => Option::clone(value),
            Draft::Key => Some(key.to_string()),
            reference => keys.get(reference).map(usize::to_string),
        };
        table.visible_columns().map(cell).collect()
    };
    let finish_all = |(table, rows): (_, &Vec<DraftRow>)| {
        rows.iter().zip(1..).map(|(row, key)| (row.document, finish(table, row, key))).collect()
    };
    Ok(tables.iter().zip(&drafts).map(finish_all).collect())
}
