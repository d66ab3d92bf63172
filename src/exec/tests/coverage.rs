//! Counts the random cases that had what makes them a test.

use std::collections::BTreeMap;

use super::Tables;
use crate::lang::{Axis, Cell, Distinct, HasPaths, Part, Program, Table, Value};
use crate::plan::Plan;
use crate::tree::Format;

/// By the name of a trait of cases, or of a function that gave a value.
#[derive(Debug, Default)]
pub(super) struct Coverage(BTreeMap<&'static str, u64>);

/// Each trait, and among how many cases one must have it.
const WANTED: [(&str, u64); 15] = [
    ("rows", 2),
    ("an index", 20),
    ("a rewrite", 20),
    ("an open record", 20),
    ("format 1", 10),
    ("format 2", 10),
    ("a failure", 100),
    ("the first wins", 50),
    ("the last wins", 50),
    ("a named value", 100),
    ("a list in order", 200),
    ("in", 100),
    ("boolean", 200),
    ("XML in XML", 500),
    ("XML in JSON", 500),
];

impl Coverage {
    pub fn count(&mut self, name: &'static str, is_there: bool) {
        *self.0.entry(name).or_default() += u64::from(is_there);
    }

    pub fn of(&self, name: &str) -> u64 {
        self.0.get(name).copied().unwrap_or(0)
    }

    pub fn note(&mut self, program: &Program, plan: &Plan, rows: &Tables, has_open_record: bool) {
        if rows.iter().all(Vec::is_empty) {
            return;
        }
        self.count("rows", true);
        self.count("an index", plan.sources.iter().any(|source| !source.indexes.is_empty()));
        self.count("a rewrite", plan.program != *program);
        self.count("an open record", has_open_record);
        self.count(if program.lowest_format() == 1 { "format 1" } else { "format 2" }, true);
        for (table, rows) in program.tables.iter().zip(rows).filter(|(_, rows)| !rows.is_empty()) {
            self.note_constructs(table);
            // With a union, it is not known which part gave a value.
            let [branch] = table.branches.as_slice() else { continue };
            for (field, (column, _)) in table.visible_columns().enumerate() {
                if let Cell::Value(value) = &branch.cells[column]
                    && rows.iter().any(|row| row[field].is_some())
                {
                    self.note_value(value, program.sources[branch.source].format);
                }
            }
        }
    }

    fn note_constructs(&mut self, table: &Table) {
        if let Some(Distinct::On { last_wins, .. }) = table.distinct {
            self.count(if last_wins { "the last wins" } else { "the first wins" }, true);
        }
        for branch in &table.branches {
            branch.visit(&mut |part| match part {
                Part::Value(Value::Named(..)) => self.count("a named value", true),
                Part::Value(Value::If(_, yes, _)) => {
                    self.count("boolean", **yes == Value::Text("true".to_owned()));
                }
                Part::Value(Value::Fold(list, _)) => {
                    self.count("a list in order", list.each.iter().any(|it| it.order.is_some()));
                }
                Part::Condition(condition) => self.count("in", condition.as_one_of().is_some()),
                _ => {}
            });
        }
    }

    /// The value was other than NULL.
    fn note_value(&mut self, value: &Value, format: Format) {
        let value = value.unnamed();
        value.function().into_iter().for_each(|function| self.count(function.name, true));
        if let Some([inner]) = value.as_call("try") {
            self.note_value(inner, format);
        }
        if let (Value::Node(path) | Value::Read(_, path), None) = (value, value.as_read("count")) {
            let name = if format == Format::Xml { "XML in XML" } else { "XML in JSON" };
            self.count(name, path.steps.iter().any(|it| it.axis == Axis::Embedded(Format::Xml)));
        }
    }

    pub fn assert_enough_for(&self, cases: u64) {
        assert!(self.of("too many paths") <= 1 + cases / 1000, "{self:?}");
        let lacking = WANTED.iter().filter(|(name, among)| self.of(name) < cases / among);
        assert!(
            lacking.clone().next().is_none(),
            "too few: {:?} {self:?}",
            Vec::from_iter(lacking)
        );
    }
}
