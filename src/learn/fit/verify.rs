//! Checks with the reference evaluator that a program gives the rows of the examples.

use std::collections::HashMap;

use crate::error::{Error, ErrorKind, Result, quoted};
use crate::lang::eval::{Repeats, Row, evaluate};
use crate::lang::{Cell, Program, Table};
use crate::learn::evidence::lesson::{ExampleRow, ExampleTable, Lesson, Shown};
use crate::learn::evidence::spelling::{Spelling, readings};
use crate::schema::{Fill, Schema, find_name};

fn stale(message: String) -> Error {
    Error::new(ErrorKind::Program, message)
}

/// The cells of a row, with those of the rows that it refers to. None is not given.
type Cells = Vec<Option<String>>;

/// A table of the program beside its examples.
struct Pairing<'a> {
    table: &'a Table,
    example: Option<&'a ExampleTable>,
    columns: Vec<Paired<'a>>,
    rows: Vec<(u32, Row)>,
}

/// A column that both have.
struct Paired<'a> {
    /// Its place in a row of the example, and in one of the program.
    column: usize,
    field: usize,
    cell: &'a Cell,
    /// What its type says of spellings.
    spelling: Spelling,
}

pub(crate) fn verify(program: &Program, lesson: &Lesson) -> Result<()> {
    let declared = |sources: &[crate::lang::Source]| {
        Vec::from_iter(sources.iter().map(|it| (it.name.clone(), it.format, it.nulls.clone())))
    };
    if declared(&program.sources) != declared(&lesson.sources) {
        return Err(stale(
            "the program was learned for other sources than the migration has now".to_owned(),
        ));
    }
    let lacking =
        |what: String| stale(format!("the program no longer reproduces the examples: {what}"));
    for example in &lesson.tables {
        let table = find_name(program.tables.iter().map(|table| &table.name), &example.name);
        let table = &program.tables
            [table.ok_or_else(|| lacking(format!("it has no table `{}`", example.name)))?];
        let is_needed = |&(column, name): &(usize, &String)| {
            field_of(table, name).is_none() && example.given(column).any(|cell| cell.is_some())
        };
        if let Some((_, name)) = example.columns.iter().enumerate().find(is_needed) {
            return Err(lacking(format!("`{}` has no column `{name}`", table.name)));
        }
    }
    compare(&program.tables, lesson, &Vec::from_iter(0..program.tables.len()))?;
    match !lesson.schema.tables.is_empty()
        && without_generated(&program.schema) != without_generated(&lesson.schema)
    {
        true => Err(stale("the schema has changed since the program was learned".to_owned())),
        false => Ok(()),
    }
}

/// Whether these tables give the rows of the examples, in the columns that they do not hide.
pub(crate) fn fit(tables: &[Table], lesson: &Lesson, checked: &[usize]) -> bool {
    let mut needed = checked.to_vec();
    let cells = checked.iter().flat_map(|&table| &tables[table].branches).flat_map(|it| &it.cells);
    needed.extend(cells.filter_map(parent_of));
    let only_needed = |(index, table): (usize, &Table)| match needed.contains(&index) {
        true => table.clone(),
        false => Table {
            name: table.name.clone(),
            distinct: None,
            columns: Vec::new(),
            branches: Vec::new(),
        },
    };
    compare(&Vec::from_iter(tables.iter().enumerate().map(only_needed)), lesson, checked).is_ok()
}

fn compare(tables: &[Table], lesson: &Lesson, checked: &[usize]) -> Result<()> {
    let evaluated = evaluate(tables, &lesson.trees(), Repeats::WithinDocument)
        .map_err(|cause| stale(format!("the program fails on the examples: {cause}")))?;
    let pairings: Vec<Pairing> = tables
        .iter()
        .zip(evaluated)
        .map(|(table, rows)| Pairing::new(table, rows, lesson))
        .collect();
    checked.iter().map(|&index| &pairings[index]).try_for_each(|pairing| {
        pairing
            .example
            .iter()
            .flat_map(|it| &it.shown)
            .try_for_each(|shown| pairing.compare(shown, &pairings))
    })
}

/// The learner may find a key to be generated that the schema does not declare so.
fn without_generated(schema: &Schema) -> String {
    let mut schema = schema.clone();
    for column in schema.tables.iter_mut().flat_map(|table| &mut table.columns) {
        column.fill.take_if(|fill| *fill == Fill::GeneratedKey);
    }
    schema.to_string()
}

pub(crate) fn parent_of(cell: &Cell) -> Option<usize> {
    if let Cell::KeyOfNode { table, .. } | Cell::KeyOfValues { table, .. } = cell {
        Some(*table)
    } else {
        None
    }
}

fn field_of(table: &Table, name: &str) -> Option<usize> {
    find_name(Vec::from_iter(table.visible_columns().map(|(_, column)| &column.name)).iter(), name)
}

impl<'a> Pairing<'a> {
    fn new(table: &'a Table, rows: Vec<(u32, Row)>, lesson: &'a Lesson) -> Self {
        let example = find_name(lesson.tables.iter().map(|example| &example.name), &table.name);
        let example = example.map(|index| &lesson.tables[index]);
        let visible: Vec<usize> = table.visible_columns().map(|(index, _)| index).collect();
        let names: Vec<&String> = visible.iter().map(|&index| &table.columns[index].name).collect();
        let declared = lesson.schema.table(&table.name);
        let paired = |(column, name): (usize, &String)| {
            let field = find_name(names.iter(), name)?;
            let cells = table.branches.iter().map(|branch| &branch.cells[visible[field]]);
            let kind = declared.and_then(|it| Some(&it.columns[it.column(name)?].kind));
            let spelling = Spelling::of_type(kind).unwrap_or(Spelling::Exact);
            Some(Paired {
                column,
                field,
                cell: cells.max_by_key(|cell| !matches!(cell, Cell::Value(_)))?,
                spelling,
            })
        };
        let columns = example
            .iter()
            .flat_map(|it| it.columns.iter().enumerate())
            .filter_map(paired)
            .collect();
        Self { table, example, columns, rows }
    }

    fn values<'c>(&self, text: impl Fn(&Paired) -> Option<&'c str>) -> Cells {
        let plain = self.columns.iter().filter(|it| matches!(it.cell, Cell::Value(_)));
        plain.map(|it| Some(it.spelling.key(text(it)?).into_owned())).collect()
    }

    fn references<'p>(
        &'p self,
        all: &'p [Self],
    ) -> impl Iterator<Item = (&'p Paired<'a>, &'p Self)> {
        self.columns.iter().filter_map(move |it| Some((it, &all[parent_of(it.cell)?])))
    }

    /// Labels and keys differ, so a reference counts as the values of the row that it refers to.
    fn made(&self, row: &Row, all: &[Self]) -> Cells {
        let values = |pairing: &Self, row: Option<&Row>| {
            pairing
                .values(|it| Some(row.and_then(|row| row[it.field].as_deref()).unwrap_or_default()))
        };
        let referred = self.references(all).flat_map(|(it, parent)| {
            let key =
                row[it.field].as_ref().and_then(|key| key.parse::<usize>().ok()?.checked_sub(1));
            values(parent, key.and_then(|key| parent.rows.get(key)).map(|(_, row)| row))
        });
        values(self, Some(row)).into_iter().chain(referred).collect()
    }

    fn wanted(&self, shown: &Shown, row: &ExampleRow, all: &[Self]) -> Cells {
        let referred = self.references(all).flat_map(|(it, parent)| {
            let Some(label) = shown.given(row, it.column).map(str::trim) else {
                return parent.values(|_| None);
            };
            let key = parent
                .columns
                .iter()
                .find(|it| *it.cell == Cell::Key)
                .filter(|_| !label.is_empty());
            let found = parent.example.zip(key).and_then(|(example, key)| {
                example.rows().nth(example.labelled(key.column, label, shown.document)?)
            });
            parent.values(|it| found.map_or(Some(""), |(shown, row)| shown.given(row, it.column)))
        });
        self.values(|it| shown.given(row, it.column)).into_iter().chain(referred).collect()
    }

    fn compare(&self, shown: &Shown, all: &[Self]) -> Result<()> {
        let own = self.rows.iter().filter(|(document, _)| *document as usize == shown.document);
        let mut made: Vec<Cells> = own.map(|(_, row)| self.made(row, all)).collect();
        let mut wanted: Vec<(u64, Cells)> =
            shown.rows.iter().map(|row| (row.line, self.wanted(shown, row, all))).collect();
        for spelling in Spelling::ALL {
            remove_equal(&mut wanted, &mut made, spelling);
        }
        wanted.sort_by_key(|(_, cells)| cells.iter().filter(|cell| cell.is_none()).count());
        let mut has_missed = 0;
        wanted.retain(|(_, cells)| {
            let found = (has_missed < SHOWN)
                .then(|| made.iter().position(|row| cells.iter().zip(row).all(is_respelling)));
            has_missed += usize::from(found == Some(None));
            found.flatten().map(|at| made.remove(at)).is_none()
        });
        if shown.is_partial {
            made.clear();
        }
        if wanted.is_empty() && made.is_empty() {
            return Ok(());
        }
        let texts = |row: &Cells| {
            listed(&Vec::from_iter(row.iter().map(|it| it.as_deref().unwrap_or("?"))))
        };
        let missed = wanted
            .iter()
            .take(SHOWN)
            .map(|(line, row)| format!("it misses {}:{line}: {}", shown.file, texts(row)));
        let added = made.iter().take(SHOWN).map(|row| format!("it adds {}", texts(row)));
        let error = stale(format!(
            "the program no longer reproduces the examples of `{}`",
            self.table.name
        ));
        Err(missed.chain(added).fold(error, Error::note))
    }
}

const SHOWN: usize = 3;

/// Takes from both the rows that are the same in this spelling.
fn remove_equal(wanted: &mut Vec<(u64, Cells)>, made: &mut Vec<Cells>, spelling: Spelling) {
    if wanted.is_empty() {
        return;
    }
    let key = |row: &Cells| {
        Vec::from_iter(row.iter().map(|it| Some(spelling.key(it.as_ref()?).into_owned())))
    };
    let keys: Vec<Cells> = made.iter().map(key).collect();
    let mut unmatched: HashMap<&Cells, usize> = HashMap::new();
    keys.iter().for_each(|row| *unmatched.entry(row).or_default() += 1);
    let mut take = |row: &Cells| {
        unmatched.get_mut(row).filter(|count| **count > 0).map(|count| *count -= 1).is_some()
    };
    wanted.retain(|(_, row)| !take(&key(row)));
    let mut keys = keys.iter();
    made.retain(|_| keys.next().is_some_and(&mut take));
}

fn is_respelling((cell, text): (&Option<String>, &Option<String>)) -> bool {
    let (Some(cell), Some(text)) = (cell, text) else { return true };
    cell == text
        || Spelling::ALL.iter().any(|&it| readings(cell, it).iter().any(|key| *key == it.key(text)))
}

/// A row for a message.
pub(crate) fn listed(cells: &[impl AsRef<str>]) -> String {
    const MOST: usize = 8;
    let shown: Vec<String> = cells.iter().take(MOST).map(|cell| quoted(cell.as_ref())).collect();
    format!("({}{})", shown.join(", "), if cells.len() > MOST { ", …" } else { "" })
}
