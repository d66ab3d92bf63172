//! Which columns are generated keys or refer to one, and which rows their labels name.

use super::Evidence;
use super::lesson::{ExampleTable, Lesson};
use super::maps::HashSet;
use super::names::{unlikeness, words};
use crate::error::{Error, ErrorKind, Result, quoted};
use crate::schema::{ColumnType, TableSchema};

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Role {
    Value,
    Key,
    /// To the key of this table of the lesson.
    Reference(usize),
}

/// Whether the column at this index of the table's schema is a generated key.
pub(crate) fn is_generated(
    evidence: &Evidence,
    table: &ExampleTable,
    declared: &TableSchema,
    column: usize,
) -> bool {
    let is_own_integer = declared.primary_key() == [column]
        && matches!(declared.columns[column].kind, ColumnType::Integer { .. })
        && !declared.foreign_keys().any(|key| key.columns == [column]);
    let shown = table.columns.iter().position(|name| declared.column(name) == Some(column));
    declared.columns[column].is_generated_key()
        || (is_own_integer && shown.is_none_or(|shown| !is_in_documents(evidence, table, shown)))
}

/// Whether one field of the documents holds all the cells of a column.
fn is_in_documents(evidence: &Evidence, table: &ExampleTable, column: usize) -> bool {
    let cells: Vec<&str> = table.given(column).flatten().map(str::trim).collect();
    let nodes = || evidence.examples.iter().flatten().flat_map(|tree| tree.nodes());
    let are_equal = |cell: &str, text: Option<&str>| {
        text.is_some_and(|text| {
            text == cell || cell.parse::<i64>().is_ok_and(|number| text.parse() == Ok(number))
        })
    };
    let spelling = |text: &str| {
        text.parse::<i64>().map_or_else(|_| text.to_owned(), |number| number.to_string())
    };
    let are_among = |texts: &mut dyn Iterator<Item = &str>| {
        let texts: HashSet<String> = texts.map(spelling).collect();
        cells.iter().all(|cell| texts.contains(&spelling(cell)))
    };
    let holds_all = |name: &&str| {
        are_among(
            &mut nodes()
                .filter(|node| node.local_name() == Some(name))
                .filter_map(|node| node.value()),
        )
    };
    let first_holders: HashSet<&str> = nodes()
        .filter(|node| cells.first().is_some_and(|cell| are_equal(cell, node.value())))
        .filter_map(|node| node.local_name())
        .collect();
    // 1, 2, 3 is what people write for labels, and is in many a field by chance.
    let is_count = cells.iter().zip(1..).all(|(cell, number)| cell.parse() == Ok(number));
    let is_key_name = |name: &&str| {
        unlikeness(&words(&table.columns[column]), &[name]) < 8
            || words(name).iter().any(|word| ["id", "no", "number", "key"].contains(&word.as_str()))
    };
    let are_names = are_among(&mut nodes().filter_map(|node| node.local_name()));
    let is_just_that = |name: &&str| {
        let fields = || nodes().filter(|node| node.local_name() == Some(name));
        let is_unique = fields()
            .next()
            .and_then(|node| evidence.outline.tally(node))
            .is_some_and(|it| it.is_unique());
        cells.len() > 2
            && is_unique
            && fields().map(|node| node.value()).eq(cells.iter().copied().map(Some))
    };
    are_names
        || first_holders
            .into_iter()
            .filter(holds_all)
            .any(|name| !is_count || is_key_name(&name) || is_just_that(&name))
}

/// The name of a generated key that the examples of a table leave out.
pub(crate) fn unshown_key(evidence: &Evidence, table: &ExampleTable) -> Option<String> {
    let declared = evidence.lesson.schema.table(&table.name)?;
    let key = (0..declared.columns.len())
        .find(|&column| is_generated(evidence, table, declared, column))?;
    Some(declared.columns[key].name.text.clone()).filter(|name| !table.columns.contains(name))
}

pub(crate) fn roles(evidence: &Evidence, table: &ExampleTable) -> Result<Vec<Role>> {
    let lesson = evidence.lesson;
    let Some(declared) = lesson.schema.position(&table.name) else {
        return Ok(vec![Role::Value; table.columns.len()]);
    };
    let role = |(index, name): (usize, &String)| {
        let column = lesson.schema.tables[declared].column(name);
        let role = column
            .map_or(Role::Value, |column| role_of(evidence, declared, column, &mut HashSet::new()));
        check_labels(lesson, table, index, role, evidence).map(|()| role)
    };
    table.columns.iter().enumerate().map(role).collect()
}

/// A foreign key may lead to a generated key through others, also in a cycle.
fn role_of(
    evidence: &Evidence,
    declared: usize,
    column: usize,
    seen: &mut HashSet<(usize, usize)>,
) -> Role {
    let Lesson { schema, tables, .. } = evidence.lesson;
    let own = &schema.tables[declared];
    let example_of = |declared: usize| {
        let is_named = |table: &ExampleTable| {
            [schema.tables[declared].name.text.clone(), schema.tables[declared].full_name()]
                .contains(&table.name)
        };
        tables.iter().position(is_named)
    };
    if example_of(declared).is_some_and(|table| is_generated(evidence, &tables[table], own, column))
    {
        return Role::Key;
    }
    for key in own.foreign_keys() {
        let Some(at) = key.columns.iter().position(|&own| own == column) else { continue };
        if seen.insert((key.parent, key.parent_columns[at])) {
            match (
                role_of(evidence, key.parent, key.parent_columns[at], seen),
                example_of(key.parent),
            ) {
                (Role::Key, Some(parent)) | (Role::Reference(parent), _) => {
                    return Role::Reference(parent);
                }
                _ => {}
            }
        }
    }
    Role::Value
}

/// The column of a table's examples that holds its labels.
pub(crate) fn label_column(evidence: &Evidence, table: &ExampleTable) -> Option<usize> {
    let declared = evidence.lesson.schema.table(&table.name)?;
    table.columns.iter().position(|name| {
        declared.column(name).is_some_and(|column| is_generated(evidence, table, declared, column))
    })
}

fn check_labels(
    lesson: &Lesson,
    table: &ExampleTable,
    column: usize,
    role: Role,
    evidence: &Evidence,
) -> Result<()> {
    let parent = if let Role::Reference(parent) = role {
        Some((&lesson.tables[parent], label_column(evidence, &lesson.tables[parent])))
    } else {
        None
    };
    let mut seen = HashSet::new();
    for (shown, row) in table
        .rows()
        .filter(|(shown, row)| shown.given(row, column).is_some_and(|it| !it.trim().is_empty()))
    {
        let (label, name) = (row.cells[column].trim(), &table.columns[column]);
        let mistake = |message: String| {
            Error::new(ErrorKind::Config, message).in_file(&shown.file).at_line(row.line)
        };
        match parent {
            None if role == Role::Key && !seen.insert((shown.document, label)) => {
                return Err(mistake(format!(
                    "two rows have the label {} in `{name}`",
                    quoted(label)
                ))
                .help("give each row a label of its own"));
            }
            Some((parent, key))
                if key.and_then(|key| parent.labelled(key, label, shown.document)).is_none() =>
            {
                let error = mistake(format!(
                    "`{name}` refers to {}, and no row of `{}` has that label",
                    quoted(label),
                    parent.name
                ));
                return Err(match key {
                    Some(key) => error.suggest(label, parent.cells(key).take(12)),
                    None => error.help(format!(
                        "add the key column to the example of `{}`, with a label for each row",
                        parent.name
                    )),
                });
            }
            _ => {}
        }
    }
    Ok(())
}
