//! Turns the chosen tables into one program.

use super::Learned;
use super::remarks::{comments, notices, rival_notice};
use super::tidy::tidy_table;
use crate::error::Error;
use crate::lang::{Cell, Distinct, Printer, Program, Table};
use crate::learn::evidence::lesson::Sketch;
use crate::learn::evidence::roles::is_generated;
use crate::learn::rank::score::Scorer;
use crate::learn::rank::weights::Cost;
use crate::schema::{ColumnType, Fill, find_name};

/// `check` runs each rival over the dump, so it gets only the closest of each table.
const MOST_RIVALS: usize = 8;

pub(crate) struct Chosen {
    pub table: Table,
    /// Each with how much more it costs.
    pub rivals: Vec<(Cost, Table)>,
    pub has_fixed_loops: bool,
}

/// A cell of one program as a cell of another, in which what it refers to has the same names.
pub(crate) fn adopted_cell(cell: &Cell, from: &[Table], into: &[Table]) -> Option<Cell> {
    let parent = |table: usize| find_name(into.iter().map(|it| &it.name), &from[table].name);
    Some(match cell {
        Cell::KeyOfNode { table, node } => Cell::KeyOfNode {
            table: parent(*table).filter(|&it| into[it].distinct.is_none())?,
            node: node.clone(),
        },
        Cell::KeyOfValues { table, values } => {
            let own = parent(*table)?;
            let column = |at: usize| {
                find_name(
                    into[own].columns.iter().map(|it| &it.name),
                    &from[*table].columns[at].name,
                )
            };
            let values = values.iter().map(|(at, value)| Some((column(*at)?, value.clone())));
            Cell::KeyOfValues { table: own, values: values.collect::<Option<_>>()? }
        }
        other => other.clone(),
    })
}

/// A table of one program in the place of its namesake in another, with the columns of that.
pub(crate) fn adopted(table: &Table, from: &[Table], into: &[Table]) -> Option<(usize, Table)> {
    let index = find_name(into.iter().map(|it| &it.name), &table.name)?;
    let own = |column: &crate::lang::Column| {
        find_name(table.columns.iter().map(|it| &it.name), &column.name)
    };
    let order: Vec<usize> = into[index].columns.iter().map(own).collect::<Option<_>>()?;
    let mut other = Table { columns: into[index].columns.clone(), ..table.clone() };
    for branch in &mut other.branches {
        branch.cells = order
            .iter()
            .map(|&at| adopted_cell(&branch.cells[at], from, into))
            .collect::<Option<_>>()?;
    }
    if let Some(Distinct::On { columns, .. }) = &mut other.distinct {
        *columns = columns
            .iter()
            .map(|column| order.iter().position(|at| at == column))
            .collect::<Option<_>>()?;
        columns.sort_unstable();
    }
    Some((index, other))
}

/// The tables with only their names, their `distinct` and the columns that are of use.
fn outlines(tables: &[Table], sketch: &Sketch) -> Vec<Table> {
    let cells = || tables.iter().flat_map(|it| &it.branches).flat_map(|it| &it.cells);
    let outline = |(index, table): (usize, &Table)| {
        let is_sought = |column: usize| {
            cells().any(|it| matches!(it, Cell::KeyOfValues { table, values } if *table == index && values.iter().any(|it| it.0 == column)))
        };
        // A table that has no example may refer to it.
        let is_written =
            |name: &String| {
                let drawn = find_name(sketch.tables.iter().map(|it| &it.name), &table.name);
                drawn
                    .and_then(|at| sketch.fixed[at].as_ref())
                    .is_some_and(|it| it.columns.contains(name))
                    && table.branches.iter().flat_map(|it| it.cells.iter().zip(&table.columns)).any(
                        |it| it.1.name == *name && *it.0 != Cell::Value(crate::lang::Value::Null),
                    )
            };
        let is_identity = |column: &usize| {
            table.distinct.is_some()
                && table.identity_columns().is_some_and(|it| it.contains(column))
                && table
                    .branches
                    .iter()
                    .any(|it| it.cells[*column] != Cell::Value(crate::lang::Value::Null))
        };
        let used = table.columns.iter().enumerate().filter(|(at, it)| {
            !it.hidden || is_sought(*at) || is_identity(at) || is_written(&it.name)
        });
        Table {
            name: table.name.clone(),
            distinct: table.distinct.clone(),
            columns: used.map(|it| it.1.clone()).collect(),
            branches: Vec::new(),
        }
    };
    tables.iter().enumerate().map(outline).collect()
}

fn program_of(scorer: &Scorer, tables: Vec<Table>) -> Program {
    let lesson = scorer.evidence.lesson;
    let mut schema = lesson.schema.clone();
    for example in &lesson.tables {
        let Some(index) = lesson.schema.position(&example.name) else { continue };
        for (at, column) in schema.tables[index].columns.iter_mut().enumerate() {
            let is_integer = matches!(column.kind, ColumnType::Integer { .. });
            if is_integer
                && is_generated(scorer.evidence, example, &lesson.schema.tables[index], at)
            {
                column.fill = Some(Fill::GeneratedKey);
            }
        }
    }
    Program { sources: lesson.sources.clone(), tables, schema }
}

/// Makes tables read well. `all` are the chosen ones.
struct Finisher<'a, 'e, 't> {
    scorer: &'a Scorer<'e, 't>,
    all: Vec<Table>,
    outlines: Vec<Table>,
}

impl<'a, 'e, 't> Finisher<'a, 'e, 't> {
    fn new(scorer: &'a Scorer<'e, 't>, chosen: &[Chosen]) -> Self {
        let all: Vec<Table> = chosen.iter().map(|it| it.table.clone()).collect();
        Self { scorer, outlines: outlines(&all, &scorer.evidence.lesson.sketch), all }
    }

    fn finished(&self, table: &Table, has_fixed_loops: bool) -> Option<Table> {
        let (index, table) = adopted(table, &self.all, &self.outlines)?;
        let by_node = |it: &Cell| matches!(it, Cell::KeyOfNode { table, .. } if *table == index);
        let is_found_by_node =
            self.all.iter().flat_map(|it| &it.branches).flat_map(|it| &it.cells).any(by_node);
        Some(if has_fixed_loops { table } else { tidy_table(self.scorer, table, is_found_by_node) })
    }

    fn tables(&self, chosen: &[Chosen]) -> Vec<Table> {
        chosen
            .iter()
            .map(|it| {
                self.finished(&it.table, it.has_fixed_loops).unwrap_or_else(|| it.table.clone())
            })
            .collect()
    }
}

/// Whether two tables give other rows on the sample. Without one that is not known.
fn differ(scorer: &Scorer, all: &[Table], index: usize, rival: &Table) -> Option<bool> {
    let (trial, mut others) = (scorer.sample.as_ref()?, all.to_vec());
    others[index] = rival.clone();
    let rows = |tables: &[Table]| {
        let table = &tables[index];
        let columns: Vec<usize> = table
            .visible_columns()
            .map(|it| it.0)
            .filter(|&at| table.branches[0].cells[at] != Cell::Key)
            .collect();
        let mut rows = scorer.row_prints(trial, tables, index, &columns);
        rows.sort_unstable();
        if table.distinct.is_some() {
            rows.dedup();
        }
        rows
    };
    Some(rows(all) != rows(&others))
}

pub(crate) fn assemble(scorer: &Scorer, chosen: Vec<Chosen>) -> Learned {
    let finisher = Finisher::new(scorer, &chosen);
    let program = program_of(scorer, finisher.tables(&chosen));
    let (mut rivals, mut said) = (Vec::new(), Vec::new());
    for (index, own) in chosen.iter().enumerate() {
        let mut close: Vec<_> = own
            .rivals
            .iter()
            .map(|(_, it)| (differ(scorer, &finisher.all, index, it), it))
            .collect();
        close.sort_by_key(|(differs, _)| *differs == Some(false));
        let finished =
            |(differs, rival)| Some((differs, finisher.finished(rival, own.has_fixed_loops)?));
        let mut close: Vec<(Option<bool>, Table)> =
            close.into_iter().filter_map(finished).collect();
        close.retain(|(_, rival)| *rival != program.tables[index]);
        close.truncate(MOST_RIVALS);
        said.extend(notices(scorer, &program, index));
        let open =
            close.iter().filter(|(differs, _)| *differs != Some(false)).map(|(_, rival)| rival);
        said.extend(rival_notice(&program, index, open, scorer.sample.is_some()));
        rivals.extend(close.into_iter().map(|(_, rival)| (index, rival)));
    }
    let comments = (0..program.tables.len())
        .map(|index| comments(scorer, &program.tables[index], index))
        .collect();
    Learned { program, rivals, notices: said, comments }
}

/// Adds to an error what was learned all the same.
pub(crate) fn with_the_rest(error: Error, scorer: &Scorer, chosen: Vec<Chosen>) -> Error {
    const MOST_LINES: usize = 60;
    let program = program_of(scorer, Finisher::new(scorer, &chosen).tables(&chosen));
    let printer = Printer::new(&program);
    let learned = program
        .tables
        .iter()
        .filter(|table| !table.branches.is_empty() && table.visible_columns().next().is_some());
    let text: String = learned.map(|table| printer.table(table, &|_, _| None)).collect();
    let lines: Vec<&str> = text.lines().filter(|line| !line.is_empty()).collect();
    let more = (lines.len() > MOST_LINES)
        .then(|| format!("  and {} more lines", lines.len() - MOST_LINES));
    let shown = lines.iter().take(MOST_LINES).map(|line| format!("  {line}")).chain(more);
    if lines.is_empty() {
        error
    } else {
        shown.fold(error.note("the rest was learned as:"), Error::note)
    }
}
