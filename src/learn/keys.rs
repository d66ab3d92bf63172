//! Which columns are generated keys or refer to one, and which rows their labels name.

use super::corpus::Corpus;
use super::cost::{unlikeness, words};
use super::maps::HashSet;
use super::{ExampleRow, ExampleTable, Lesson, Shown};
use crate::error::{Error, ErrorKind, Result, quoted};
use crate::schema::{ColumnType, TableSchema};

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Role {
    Value,
    Key,
    /// To the key of this table of the lesson.
    Reference(usize),
}

impl ExampleTable {
    /// The rows of all its examples. A row's index in this order is its number.
    pub(super) fn rows(&self) -> impl Iterator<Item = (&Shown, &ExampleRow)> + Clone {
        self.shown.iter().flat_map(|shown| shown.rows.iter().map(move |row| (shown, row)))
    }

    pub(super) fn cells(&self, column: usize) -> impl Iterator<Item = &str> + Clone {
        self.rows().map(move |(_, row)| row.cells[column].trim())
    }

    /// The number of the row that has a label: in the same example first, then in the others.
    pub(super) fn labelled(&self, key: usize, label: &str, document: usize) -> Option<usize> {
        let matches =
            self.rows().enumerate().filter(|(_, (_, row))| row.cells[key].trim() == label);
        matches.min_by_key(|(_, (shown, _))| shown.document != document).map(|(number, _)| number)
    }
}

/// Whether the column at this index of the table's schema is a generated key.
pub(super) fn is_generated(
    corpus: &Corpus,
    table: &ExampleTable,
    declared: &TableSchema,
    column: usize,
) -> bool {
    let is_own_integer = declared.primary_key() == [column]
        && matches!(declared.columns[column].kind, ColumnType::Integer { .. })
        && !declared.foreign_keys().any(|key| key.columns == [column]);
    let shown = table.columns.iter().position(|name| declared.column(name) == Some(column));
    declared.columns[column].is_generated_key()
        || (is_own_integer && shown.is_none_or(|shown| !is_in_documents(corpus, table, shown)))
}

/// Whether one field of the documents holds all the cells of a column.
fn is_in_documents(corpus: &Corpus, table: &ExampleTable, column: usize) -> bool {
    let cells: Vec<&str> = table.cells(column).collect();
    let nodes = || corpus.trees.iter().flatten().flat_map(|tree| tree.nodes());
    let are_equal = |cell: &str, text: Option<&str>| {
        text.is_some_and(|text| {
            text == cell || cell.parse::<i64>().is_ok_and(|number| text.parse() == Ok(number))
        })
    };
    let holds_all = |name: &&str| {
        cells.iter().all(|cell| {
            nodes().any(|node| node.local_name() == Some(name) && are_equal(cell, node.value()))
        })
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
    let are_names = cells.iter().all(|cell| nodes().any(|node| are_equal(cell, node.local_name())));
    are_names
        || first_holders.into_iter().filter(holds_all).any(|name| !is_count || is_key_name(&name))
}

pub(super) fn roles(corpus: &Corpus, table: &ExampleTable) -> Result<Vec<Role>> {
    let lesson = corpus.lesson;
    let Some(declared) = lesson.schema.position(&table.name) else {
        return Ok(vec![Role::Value; table.columns.len()]);
    };
    let role = |(index, name): (usize, &String)| {
        let column = lesson.schema.tables[declared].column(name);
        let role = column
            .map_or(Role::Value, |column| role_of(corpus, declared, column, &mut HashSet::new()));
        check_labels(lesson, table, index, role, corpus).map(|()| role)
    };
    table.columns.iter().enumerate().map(role).collect()
}

/// A foreign key may lead to a generated key through others, also in a cycle.
fn role_of(
    corpus: &Corpus,
    declared: usize,
    column: usize,
    seen: &mut HashSet<(usize, usize)>,
) -> Role {
    let Lesson { schema, tables, .. } = corpus.lesson;
    let own = &schema.tables[declared];
    let example_of = |declared: usize| {
        let is_named = |table: &ExampleTable| {
            [schema.tables[declared].name.text.clone(), schema.tables[declared].full_name()]
                .contains(&table.name)
        };
        tables.iter().position(is_named)
    };
    if example_of(declared).is_some_and(|table| is_generated(corpus, &tables[table], own, column)) {
        return Role::Key;
    }
    for key in own.foreign_keys() {
        let Some(at) = key.columns.iter().position(|&own| own == column) else { continue };
        if seen.insert((key.parent, key.parent_columns[at])) {
            match (
                role_of(corpus, key.parent, key.parent_columns[at], seen),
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
pub(super) fn label_column(corpus: &Corpus, table: &ExampleTable) -> Option<usize> {
    let declared = corpus.lesson.schema.table(&table.name)?;
    table.columns.iter().position(|name| {
        declared.column(name).is_some_and(|column| is_generated(corpus, table, declared, column))
    })
}

fn check_labels(
    lesson: &Lesson,
    table: &ExampleTable,
    column: usize,
    role: Role,
    corpus: &Corpus,
) -> Result<()> {
    let parent = if let Role::Reference(parent) = role {
        Some((&lesson.tables[parent], label_column(corpus, &lesson.tables[parent])))
    } else {
        None
    };
    let mut seen = HashSet::new();
    for (shown, row) in table.rows().filter(|(_, row)| !row.cells[column].trim().is_empty()) {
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
