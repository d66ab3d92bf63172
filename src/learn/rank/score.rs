//! The score of a program: the sum of its tables' terms. Lower is likelier.

use std::cell::RefCell;
use std::rc::Rc;

pub(crate) use super::cells::Demands;
use super::cells::Runs;
pub(crate) use super::keys::Standing;
pub(crate) use super::links::Link;
use super::structure::{Bill, Structure, is_list_step};
use super::trial::{Trial, fingerprint, remembered};
use super::weights::{Cost, name, rows, value};
use super::wording::Namer;
use crate::lang::{Branch, Cell, Path, Table, Value};
use crate::learn::evidence::Evidence;
use crate::learn::evidence::checks::Checks;
use crate::learn::evidence::maps::{HashMap, HashSet};
use crate::learn::evidence::names::words;
use crate::schema::{TableSchema, find_name};

/// Scores many programs that differ in little, and works out each part once.
///
/// The tables of a program are those of the lesson, in its order. One without branches is not known yet.
pub(crate) struct Scorer<'e, 't> {
    pub evidence: &'e Evidence<'t>,
    pub examples: Trial<'t>,
    pub sample: Option<Trial<'t>>,
    bills: RefCell<HashMap<u64, Rc<Bill>>>,
    pub(super) costs: RefCell<HashMap<u64, Cost>>,
    pub(super) prints: RefCell<HashMap<u64, Rc<[u64]>>>,
    lists: RefCell<HashMap<u64, Rc<[bool]>>>,
}

/// Stands for all of a branch but its cells.
pub(super) fn loops_of(branch: &Branch) -> u64 {
    fingerprint((branch.source, &branch.bindings, &branch.filter))
}

impl<'e, 't> Scorer<'e, 't> {
    pub fn new(evidence: &'e Evidence<'t>) -> Self {
        let (bills, costs, prints, lists) = Default::default();
        let (examples, sample) = (
            Trial::new(evidence.examples.clone(), false),
            evidence.sample.clone().map(|it| Trial::new(it, true)),
        );
        Self { evidence, examples, sample, bills, costs, prints, lists }
    }

    /// All terms of the score that depend on one table, unless they come to `bound` or more. The
    /// sample is only run once the text of the table has not ruled it out.
    pub fn score(&self, tables: &[Table], index: usize, bound: Cost) -> Option<Cost> {
        let table = &tables[index];
        let of_branches =
            |term: &dyn Fn(&Branch) -> Cost| table.branches.iter().map(term).sum::<Cost>();
        let terms: [&dyn Fn() -> Cost; 5] = [
            &|| self.score_by_text(tables, index),
            &|| of_branches(&|branch| self.rows_on_sample(tables, index, branch)),
            &|| of_branches(&|branch| self.cells_on_sample(table, branch)),
            &|| self.keys(tables, index),
            &|| self.links(tables, index),
        ];
        terms.iter().try_fold(0, |sum, term| Some(sum + term()).filter(|&sum| sum < bound))
    }

    /// The terms that need no sample.
    pub fn score_by_text(&self, tables: &[Table], index: usize) -> Cost {
        let table = &tables[index];
        let (sum, count) = (
            table.branches.iter().map(|it| self.text(tables, index, it)).sum::<Cost>(),
            table.branches.len().max(1) as Cost,
        );
        // The places that mention one sort of thing say the same over again.
        match table.distinct.is_some() && self.is_referred_to(tables, index) {
            true => sum / count + rows::MENTION * (count - 1),
            false => sum + rows::UNION * (count - 1),
        }
    }

    pub fn declared(&self, table: &Table) -> Option<&'t TableSchema> {
        self.evidence.lesson.schema.table(&table.name)
    }

    /// The lists of values that the CHECKs of a table allow.
    pub fn listed(&self, table: &Table) -> Vec<Vec<String>> {
        let lists = self.declared(table).into_iter().flat_map(|declared| {
            (0..declared.columns.len()).filter_map(|column| Checks::of(declared, column).list())
        });
        lists.collect()
    }

    /// By loop: whether it may have several turns for one of the loop before it.
    pub fn lists(&self, branch: &Branch) -> Rc<[bool]> {
        remembered(&self.lists, (branch.source, &branch.bindings), || {
            let is_list = |index: usize| {
                let (outer, binding) = (
                    self.examples.run_of(branch.source, &branch.bindings[..index], None),
                    &branch.bindings[index],
                );
                let mut prefix = Path::at(binding.path.start);
                binding.path.steps.iter().any(|step| {
                    prefix.steps.push(step.clone());
                    let items =
                        outer.turns.iter().flat_map(|turn| self.examples.items(turn, &prefix));
                    step.pick.is_none() && is_list_step(step, items, &self.evidence.outline)
                }) && binding.kind != crate::lang::BindingKind::First
            };
            (0..branch.bindings.len()).map(is_list).collect()
        })
    }

    pub fn namer<'a>(&self, table: &Table, branch: &'a Branch, lists: &'a [bool]) -> Namer<'a> {
        Namer { table: words(table.name.rsplit('.').next().unwrap_or_default()), branch, lists }
    }

    /// Gives `charge` an empty bill for a part of a branch, in the turns that its filter keeps or in all.
    pub(super) fn bill(
        &self,
        table: &Table,
        branch: &Branch,
        is_filtered: bool,
        charge: impl FnOnce(&mut Structure<'_, 't>),
    ) -> Bill {
        let filter = branch.filter.as_ref().filter(|_| is_filtered);
        let run = self.examples.run_of(branch.source, &branch.bindings, filter);
        let mut structure = Structure {
            outline: &self.evidence.outline,
            examples: &self.examples,
            run: &run,
            lists: &self.lists(branch),
            bindings: &branch.bindings,
            listed: &self.listed(table),
            bill: Bill::default(),
        };
        charge(&mut structure);
        structure.bill
    }

    /// All that can be said of a branch without the sample's rows.
    fn text(&self, tables: &[Table], index: usize, branch: &Branch) -> Cost {
        let (table, loops) = (&tables[index], loops_of(branch));
        let mut bills =
            vec![remembered(&self.bills, (index, loops), || self.loops_bill(table, branch).into())];
        let (mut seen, mut repeated) = (HashSet::new(), 0);
        for (column, _) in table.visible_columns() {
            let (cell, print) = (&branch.cells[column], fingerprint(&branch.cells[column]));
            bills.push(remembered(
                &self.bills,
                (index, loops, column, print, table.branches.len()),
                || self.cell_bill(tables, index, branch, column).into(),
            ));
            repeated += Cost::from(
                matches!(cell, Cell::Value(Value::Node(_) | Value::Position(..)))
                    && !seen.insert(print),
            );
        }
        let shared: HashMap<u64, Cost> =
            bills.iter().flat_map(|bill| &bill.shared).copied().collect();
        bills.iter().map(|bill| bill.own).chain(shared.into_values()).sum::<Cost>()
            + value::REPEATED * repeated
            + self.loops_in_program(tables, index, branch)
    }

    fn cell_bill(&self, tables: &[Table], index: usize, branch: &Branch, column: usize) -> Bill {
        let (table, cell, lists) = (&tables[index], &branch.cells[column], self.lists(branch));
        let name = &table.columns[column].name;
        let mut bill = self.bill(table, branch, true, |structure| match cell {
            Cell::Value(value) => structure.cell(value),
            Cell::KeyOfNode { node, .. } => structure.path(node, false),
            Cell::KeyOfValues { values, .. } => {
                values.iter().for_each(|(_, value)| structure.cell(value))
            }
            Cell::Key => {}
        });
        let namer = self.namer(table, branch, &lists);
        bill.own += match cell {
            Cell::Value(Value::Null) => name::NONE * Cost::from(table.branches.len() == 1),
            Cell::Value(value) => {
                let example = &self.evidence.lesson.tables[index];
                let shown = find_name(example.columns.iter(), name);
                let cells =
                    shown.into_iter().flat_map(|shown| example.given(shown)).flatten().collect();
                let demands = Demands::of(self.declared(table), name);
                namer.cell(name, value)
                    + self
                        .with_runs(branch, false, |runs| runs.on_examples(value, &demands, &cells))
            }
            Cell::KeyOfValues { table: parent, values } => {
                let is_declared = |column: usize| {
                    self.unique_keys(&tables[*parent]).iter().any(|key| key.contains(&column))
                };
                let is_shown = |column: usize| !tables[*parent].columns[column].hidden;
                let doubts = values
                    .iter()
                    .map(|it| Cost::from(!is_declared(it.0)) + Cost::from(!is_shown(it.0)));
                value::LOOKUP + doubts.sum::<Cost>() + namer.cell(name, cell)
            }
            Cell::KeyOfNode { .. } => namer.cell(name, cell) / 2,
            Cell::Key => 0,
        };
        bill
    }

    fn with_runs<T>(
        &self,
        branch: &Branch,
        needs_sample: bool,
        read: impl FnOnce(&Runs<'_, 't>) -> T,
    ) -> T {
        let shown = self.examples.run(branch);
        let run =
            self.sample.as_ref().filter(|_| needs_sample).map(|trial| (trial, trial.run(branch)));
        let sample = run.as_ref().map(|(trial, run)| (*trial, &**run));
        read(&Runs { evidence: self.evidence, examples: (&self.examples, &shown), sample })
    }

    fn cells_on_sample(&self, table: &Table, branch: &Branch) -> Cost {
        let loops = loops_of(branch);
        let cost = |(column, own): (usize, &crate::lang::Column)| {
            let cell = &branch.cells[column];
            remembered(&self.costs, (&table.name, loops, column, cell), || {
                let demands = Demands::of(self.declared(table), &own.name);
                self.with_runs(branch, true, |runs| match cell {
                    Cell::Value(value) => runs.on_sample(value, &demands),
                    Cell::KeyOfValues { values, .. } => {
                        let demands = Demands {
                            kind: None,
                            checks: None,
                            refuses_null: demands.refuses_null && values.len() == 1,
                        };
                        values.iter().map(|(_, value)| runs.on_sample(value, &demands)).sum()
                    }
                    Cell::Key | Cell::KeyOfNode { .. } => 0,
                })
            })
        };
        table.visible_columns().filter(|_| self.sample.is_some()).map(cost).sum()
    }
}
