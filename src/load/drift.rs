//! Keeps the account of a load: rows made, and all that the input held and the tables did not get.

use std::collections::HashMap;

use indexmap::IndexMap;

use super::{Drift, DriftKind, Policy, Report, TableReport};
use crate::error::{Error, ErrorKind, Result, quoted};
use crate::exec::{Batch, Dangling, Sighting, Trouble};
use crate::lang::{Branch, Cell, Path, Printer, Table, Value};
use crate::plan::Plan;
use crate::rows::{Conflict, Rows};
use crate::sink::Mode;
use crate::tree::Needs;

/// Only unread fields can be of ever new kinds, and only they are left out past this.
const MOST_DRIFTS: usize = 500;

/// How much of the program some input matched.
#[derive(Default)]
struct Matches {
    turns: u64,
    values: u64,
    has_empty_list: bool,
    first_unknown: Option<(Path, u64)>,
}

#[derive(PartialEq, Eq, Hash)]
enum Subject {
    Stray(usize, Path),
    Trouble(Trouble),
    Dangling { table: usize, field: usize },
    Conflict { table: usize, is_with_target: bool },
}

pub(super) struct Account<'a> {
    plan: &'a Plan,
    report: Report,
    document: Matches,
    source_has_data: bool,
    seen: IndexMap<Subject, Drift>,
    /// By table: the file and the line of its first row.
    first_rows: Vec<Option<(String, u64)>>,
    /// By table and field: whether any row had a value.
    pub filled: Vec<Vec<bool>>,
}

impl<'a> Account<'a> {
    pub fn new(plan: &'a Plan) -> Self {
        let (report, first_rows) = (Report::empty(plan), vec![None; plan.tables.len()]);
        Self {
            plan,
            report,
            document: Matches::default(),
            source_has_data: false,
            seen: IndexMap::new(),
            first_rows,
            filled: Vec::new(),
        }
    }

    fn path(&self, path: &Path) -> String {
        Printer::new(&self.plan.program).path(&Branch::default(), path)
    }

    fn see(
        &mut self,
        subject: Subject,
        file: &str,
        sighting: Sighting,
        describe: impl FnOnce(&Self) -> (DriftKind, String),
    ) {
        if let Some(drift) = self.seen.get_mut(&subject) {
            drift.count += sighting.count;
        } else if self.seen.len() < MOST_DRIFTS || !matches!(subject, Subject::Stray(..)) {
            let (kind, message) = describe(self);
            self.seen.insert(
                subject,
                Drift {
                    kind,
                    message,
                    count: sighting.count,
                    file: file.to_owned(),
                    line: sighting.line,
                },
            );
        }
    }

    pub fn batch(&mut self, source: usize, batch: &Batch) {
        let (census, file) = (&batch.census, &batch.document.name);
        self.report.records += census.records.len() as u64;
        self.document.turns += census.turns;
        self.document.values += census.values;
        self.document.has_empty_list |= census.has_empty_list;
        self.document.first_unknown =
            self.document.first_unknown.take().or_else(|| census.first_unknown.clone());
        let bad = batch.rejects.iter().filter(|reject| reject.is_record).count();
        let has_good_record = bad == 0 || bad < census.records.len();
        self.source_has_data |= !self.lacks_turns(source, census.turns)
            && has_good_record
            && (census.values > 0 || !self.reads_values(source));
        for (path, sighting) in &census.strays {
            let describe = |this: &Self| {
                (
                    DriftKind::UnreadField,
                    format!(
                        "{} holds data that no table reads, and was not in the examples",
                        this.path(path)
                    ),
                )
            };
            self.see(Subject::Stray(source, path.clone()), file, *sighting, describe);
        }
        for &(trouble, sighting, ref example) in &batch.troubles {
            let describe = |this: &Self| this.describe(trouble, example);
            self.see(Subject::Trouble(trouble), file, sighting, describe);
        }
    }

    fn describe(&self, trouble: Trouble, example: &str) -> (DriftKind, String) {
        let tables = &self.plan.program.tables;
        match trouble {
            Trouble::SecondValue { table, column: Some(column) } => {
                let (table, printer) = (&tables[table], Printer::new(&self.plan.program));
                let cell = printer.cell(&table.branches[0], &table.branches[0].cells[column]);
                (
                    DriftKind::SecondValue,
                    format!(
                        "{}.{} takes the first value of {cell}, and there is a second",
                        table.name, table.columns[column].name
                    ),
                )
            }
            Trouble::SecondValue { table, column: None } => (
                DriftKind::SecondValue,
                format!(
                    "a lookup of {} takes the first match, and there is a second",
                    tables[table].name
                ),
            ),
            Trouble::Unusable { table, column } => {
                let Table { name, columns, .. } = &tables[table];
                let place = match column {
                    Some(column) => format!("{name}.{}", columns[column].name),
                    None => format!("a condition of {name}"),
                };
                let example = example.replacen("`add_integer`", "a sum", 1);
                (DriftKind::UnusableValue, format!("{place} takes NULL where {example}"))
            }
            Trouble::NoPartner { table } => (
                DriftKind::NoPartner,
                format!("rows of {} are lost to a join without a partner", tables[table].name),
            ),
        }
    }

    fn lacks_turns(&self, source: usize, turns: u64) -> bool {
        turns == 0 && self.plan.is_driving(source)
    }

    fn reads_values(&self, source: usize) -> bool {
        self.plan.sources[source]
            .shape
            .states
            .iter()
            .any(|state| state.needs.contains(Needs::VALUE))
    }

    /// Where the paths part, and the line, if the document so far is not what the program reads.
    pub fn mismatch(&self, source: usize) -> Option<(String, u64)> {
        let &Matches { turns, values, has_empty_list, ref first_unknown } = &self.document;
        let lacks_turns = self.lacks_turns(source, turns);
        let matches_nothing = lacks_turns || (values == 0 && self.reads_values(source));
        let (unknown, line) =
            first_unknown.as_ref().filter(|_| matches_nothing && !has_empty_list)?;
        let wanted = self
            .plan
            .outermost_paths(source, if lacks_turns { Needs::RECORD } else { Needs::VALUE });
        let namespace = |path: &Path| {
            crate::plan::last_namespace(path)
                .map(|namespace| format!(" in the namespace {namespace}"))
                .unwrap_or_default()
        };
        let message = format!(
            "the program's paths match nothing here: it reads {}, and the file has {}{}",
            abridged(&wanted),
            self.path(unknown),
            namespace(unknown)
        );
        Some((message, *line))
    }

    pub fn end_document(&mut self, source: usize, name: &str, bytes: u64) -> Result<()> {
        self.report.files += 1;
        self.report.bytes += bytes;
        let mismatch = self.mismatch(source);
        self.document = Matches::default();
        let Some((message, line)) = mismatch else { return Ok(()) };
        Err(Error::new(ErrorKind::Input, message)
            .in_file(name)
            .at_line(line)
            .help("check that this is the right file, or learn from an example of its kind"))
    }

    pub fn end_source(&mut self, source: usize, policy: &Policy) -> Result<()> {
        self.document = Matches::default();
        if std::mem::take(&mut self.source_has_data)
            || policy.mode != Mode::Replace
            || policy.allow_empty
        {
            return Ok(());
        }
        let message = format!(
            "the input of `{}` is empty or has no good record, and would replace the rows in the target",
            self.plan.program.sources[source].name
        );
        Err(Error::new(ErrorKind::Input, message).help("if that is meant, add --allow-empty"))
    }

    pub fn rows(&mut self, table: usize, rows: &Rows, documents: &HashMap<u32, String>) {
        self.report.tables[table].rows += rows.len() as u64;
        if self.first_rows[table].is_none() && !rows.is_empty() {
            self.first_rows[table] = documents
                .get(&rows.place(0).document)
                .map(|file| (file.clone(), rows.place(0).line));
        }
    }

    pub fn dangling(
        &mut self,
        &Dangling { table, field, place, sought }: &Dangling,
        documents: &HashMap<u32, String>,
    ) {
        let file = documents.get(&place.document).map_or("", String::as_str);
        self.see(
            Subject::Dangling { table, field },
            file,
            Sighting { count: 1, line: place.line },
            |this| {
                let table = &this.plan.program.tables[table];
                let column =
                    table.visible_columns().nth(field).map_or("", |(_, column)| &column.name);
                let example = sought
                    .map(|sought| format!(", such as {}", quoted(sought)))
                    .unwrap_or_default();
                (
                    DriftKind::DanglingReference,
                    format!(
                        "{}.{column} is NULL where its reference finds no row{example}",
                        table.name
                    ),
                )
            },
        );
    }

    pub fn conflicts(&mut self, conflicts: &[Conflict], documents: &HashMap<u32, String>) {
        for &Conflict { table, count, place, is_with_target, ref example } in conflicts {
            let file = documents.get(&place.document).map_or("", String::as_str);
            let sighting = Sighting { count, line: place.line };
            self.see(Subject::Conflict { table, is_with_target }, file, sighting, |this| {
                let name = &this.plan.program.tables[table].name;
                let winner = if is_with_target { "is in the target" } else { "wins" };
                let message =
                    format!("rows of {name} differ from the one that {winner}: {example}");
                (DriftKind::ConflictingRow, message)
            });
        }
    }

    fn empty_columns(&self, index: usize) -> Vec<Drift> {
        let (table, Some((file, line))) =
            (&self.plan.program.tables[index], &self.first_rows[index])
        else {
            return Vec::new();
        };
        let is_meant = |column: usize| {
            table.branches.iter().all(|branch| branch.cells[column] == Cell::Value(Value::Null))
        };
        let empty = table
            .visible_columns()
            .zip(&self.filled[index])
            .filter(|((column, _), filled)| !**filled && !is_meant(*column));
        let drift = |((_, column), _): ((_, &crate::lang::Column), _)| Drift {
            kind: DriftKind::NullColumn,
            message: format!("{}.{} is NULL throughout", table.name, column.name),
            count: self.report.tables[index].rows,
            file: file.clone(),
            line: *line,
        };
        empty.map(drift).collect()
    }

    pub fn report(&self, only_table: Option<usize>) -> Report {
        let is_written = |table: &usize| only_table.is_none_or(|only| only == *table);
        let concerns_written = |subject: &Subject| match subject {
            Subject::Stray(..) => true,
            Subject::Trouble(
                Trouble::SecondValue { table, .. }
                | Trouble::NoPartner { table }
                | Trouble::Unusable { table, .. },
            )
            | Subject::Dangling { table, .. }
            | Subject::Conflict { table, .. } => is_written(table),
        };
        let seen = self
            .seen
            .iter()
            .filter(|(subject, _)| concerns_written(subject))
            .map(|(_, drift)| drift.clone());
        let all = seen.chain(
            (0..self.plan.tables.len())
                .filter(is_written)
                .flat_map(|table| self.empty_columns(table)),
        );
        let (dangling, drift) = all.partition(|drift| drift.kind == DriftKind::DanglingReference);
        let tables: Vec<TableReport> = (0..self.plan.tables.len())
            .filter(is_written)
            .map(|table| self.report.tables[table].clone())
            .collect();
        Report { tables, drift, dangling, ..self.report.clone() }
    }
}

fn abridged(paths: &[String]) -> String {
    const MOST: usize = 4;
    paths[..paths.len().min(MOST)].join(", ") + if paths.len() > MOST { " and more" } else { "" }
}
