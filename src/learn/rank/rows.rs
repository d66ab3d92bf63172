//! What the loops and the filter of a branch cost, and what they do to the sample.

use super::cells::surprise;
use super::score::{Scorer, loops_of};
use super::structure::{Bill, is_listed};
use super::trial::{Trial, remembered};
use super::weights::{Cost, path, rows, sample, test};
use crate::lang::{
    Axis, Binding, BindingKind, Branch, Cell, Condition, HasPaths, Path, Start, Table, Test,
};
use crate::learn::evidence::maps::HashSet;

fn only_axis(binding: &Binding) -> Option<&Axis> {
    if let [step] = binding.path.steps.as_slice() { Some(&step.axis) } else { None }
}

/// How many of the cells that read anything read this loop or one within it, and how many there are.
pub(super) fn readers(branch: &Branch, variable: usize) -> (usize, usize) {
    let read = || branch.cells.iter().filter_map(|cell| cell.variables().into_iter().max());
    (read().filter(|&innermost| innermost >= variable).count(), read().count())
}

impl<'t> Scorer<'_, 't> {
    pub(super) fn loops_bill(&self, table: &Table, branch: &Branch) -> Bill {
        let (lists, listed) = (self.lists(branch), self.listed(table));
        let turns =
            |length: usize| self.examples.run_of(branch.source, &branch.bindings[..length], None);
        let mut bill = self.bill(table, branch, false, |structure| {
            for (index, Binding { path, kind, .. }) in branch.bindings.iter().enumerate() {
                let goes_on =
                    path.start == index.checked_sub(1).map_or(Start::Root, Start::Variable);
                if !goes_on || path.steps.iter().any(|step| !step.is_plain()) {
                    structure.path(path, true);
                    structure.bill.own +=
                        rows::PRODUCT * Cost::from(*kind != BindingKind::First && !goes_on);
                    continue;
                }
                let run = turns(index + 1);
                let is_unnamed = run
                    .turns
                    .iter()
                    .filter_map(|turn| turn.items[index])
                    .all(|it| it.node.name().is_none());
                structure.bill.own += path
                    .steps
                    .iter()
                    .map(|step| loop_step(&step.axis, is_unnamed, &listed))
                    .sum::<Cost>();
            }
            for conjunct in branch.filter.clone().map(Condition::into_conjuncts).unwrap_or_default()
            {
                let run = self.examples.run_of(branch.source, &branch.bindings, Some(&conjunct));
                structure.bill.own += test::IMPLIED * Cost::from(run.dropped == 0);
// Unless the examples show a reference that finds nothing, its row is not meant to go.
let drops_as_many = |it: Path| self.examples.run_of(branch.source, &branch.bindings, Some(&Condition::Exists(it))).dropped == run.dropped;
structure.bill.own += test::MENTION * Cost::from(run.dropped > 0 && references(&conjunct).into_iter().any(drops_as_many));
// A loop over the field says the same, and loses no second value.
let is_field = matches!(&conjunct, Condition::Exists(path) if path.steps.iter().all(|it| it.is_plain()));
structure.bill.own += path::ONLY * Cost::from(is_field && run.dropped > 0);
            }
            let is_shown = |it: &Condition| {
                self.examples.run_of(branch.source, &branch.bindings, Some(it)).dropped > 0
            };
            let conjuncts = branch.filter.clone().into_iter().flat_map(Condition::into_conjuncts);
            Condition::all(conjuncts.filter(is_shown))
                .iter()
                .for_each(|shown| structure.condition(shown));
        });
        if let Some(first) =
            branch.bindings.iter().position(|it| it.kind == BindingKind::EachOrNone)
        {
            let is_shown = turns(branch.bindings.len())
                .turns
                .iter()
                .any(|turn| turn.items[first..].contains(&None));
            bill.own += if is_shown { rows::OPTIONAL } else { rows::UNSHOWN_OPTIONAL };
        }
        bill.own += self.namer(table, branch, &lists).loops();
        bill
    }

    /// What the loops cost for how the cells and the other tables use them.
    pub(super) fn loops_in_program(&self, tables: &[Table], index: usize, branch: &Branch) -> Cost {
        let (lists, last) = (self.lists(branch), branch.row_loop());
        let (reading, all) = readers(branch, last);
        let is_entity = tables[index].distinct.is_some() && reading == all;
        let count = |length: usize| {
            self.examples.run_of(branch.source, &branch.bindings[..length], None).turns.len()
        };
        let drops_some = || count(last + 1) < count(last);
        let mut cost = match () {
            // A loop that no column reads only keeps some rows out, and so has to pay as a filter does.
            () if last > 0 && reading == 0 && all > 0 => test::EQUALS,
            // An example with one record shows no list of them.
            () if !lists.contains(&true) && reading == all => -rows::STEP * 2 * last as Cost,
            () if last > 0 && !lists[last] && !is_entity && reading < all && drops_some() => {
                test::EXISTS + test::NEGATED
            }
            () if last > 0 && !lists[last] && !is_entity => rows::SINGLE,
            // A thing that a record lacks has no row, whatever the sample shows.
            () if is_entity && has_common_step(branch) => rows::UNSHOWN_OPTIONAL,
            () => 0,
        };
        cost += 2
            * rows::UNSHOWN_OPTIONAL
            * Cost::from(self.record_of_row(&tables[index], branch).is_some());
        // Rows that are mostly read off the parent are the parent's.
        let climbs = |cell: &&Cell| {
            cell.outer_paths().iter().any(|it| {
                it.start == Start::Variable(last)
                    && it.steps.first().is_some_and(|step| step.axis == Axis::Parent)
            })
        };
        cost += rows::SOME_NAMES * Cost::from(2 * branch.cells.iter().filter(climbs).count() > all);
        let others =
            || tables.iter().enumerate().filter(|it| it.0 != index).flat_map(|it| &it.1.branches);
        for (place, binding) in branch.bindings.iter().enumerate().take(last).skip(1) {
            let takes_all = |other: &Branch| {
                (other.source, other.bindings.get(..place))
                    == (branch.source, Some(&branch.bindings[..place]))
                    && other.filter.is_none()
                    && other.row_loop() == place
                    && only_axis(&other.bindings[place]) == Some(&Axis::Child(Test::Any))
            };
            let is_named = || {
                self.examples
                    .run(branch)
                    .turns
                    .iter()
                    .any(|it| it.items[place].is_some_and(|it| it.name().is_some()))
            };
            cost += match only_axis(binding).filter(|_| others().any(takes_all) && is_named()) {
                Some(Axis::Child(Test::Any)) => -rows::ANY_NAME,
                Some(_) => rows::ONE_OF_ALL_KINDS,
                None => 0,
            };
        }
        cost
    }

    /// The loop whose nodes the rows are mostly about, if each has one row in the examples and a
    /// plain loop within it could take that away.
    fn record_of_row(&self, table: &Table, branch: &Branch) -> Option<usize> {
        let is_about = |&variable: &usize| {
            let (reading, all) = readers(branch, variable);
            2 * reading > all
        };
        let record = (0..=branch.row_loop()).rev().find(is_about)?;
        let records = self.examples.run_of(branch.source, &branch.bindings[..=record], None);
        let may_drop = branch.bindings[record + 1..].iter().any(|it| it.kind == BindingKind::Each);
        let is_own =
            table.distinct.is_none() && table.branches.len() == 1 && !self.has_parent(table);
        let has_one_each = records.turns.len() == self.examples.run(branch).turns.len();
        (is_own && may_drop && has_one_each && records.turns.len() > 1).then_some(record)
    }

    fn has_parent(&self, table: &Table) -> bool {
        self.declared(table).is_some_and(|declared| declared.foreign_keys().next().is_some())
    }

    pub(super) fn rows_on_sample(&self, tables: &[Table], index: usize, branch: &Branch) -> Cost {
        let (Some(trial), table) = (&self.sample, &tables[index]) else { return 0 };
        let (run, shown) = (trial.run(branch), self.examples.run(branch));
        let rows = run.turns.len();
        let size = |trial: &Trial| {
            trial.documents[branch.source].iter().map(|it| it.node_count()).sum::<usize>()
        };
        let is_starved = rows <= shown.turns.len() && size(trial) >= 10 * size(&self.examples);
        let lost = self.record_of_row(table, branch).map_or(0, |record| {
            let kept: HashSet<_> =
                run.turns.iter().map(|turn| turn.items[record].map(|it| it.identity())).collect();
            let all = trial.run_of(branch.source, &branch.bindings[..=record], None).turns.len();
            if branch.filter.is_none() && !run.is_cut_short {
                all.saturating_sub(kept.len())
            } else {
                0
            }
        });
        let kept = |run: &super::trial::Run| (run.turns.len(), run.turns.len() + run.dropped);
        sample::REFUSED.of(run.failed, rows)
            + sample::NO_ROWS * Cost::from(is_starved)
            + sample::LOST_RECORD.of(lost, rows)
            + surprise(kept(&shown), kept(&run)) / 2
            + remembered(
                &self.costs,
                (index, loops_of(branch), has_names(branch), readers(branch, 0)),
                || {
                    sample::OTHER_KINDS
                        .of(self.other_kinds(trial, branch, &self.listed(table)), rows)
                },
            )
    }

    /// How many more rows there would be from nodes whose names no example has in their place.
    fn other_kinds(&self, trial: &Trial<'t>, branch: &Branch, listed: &[Vec<String>]) -> usize {
        let last = branch.row_loop();
        let missed = |place: usize| {
            let Some(Axis::Child(Test::Names(names))) = only_axis(&branch.bindings[place]) else {
                return 0;
            };
            if is_listed(&Test::Names(names.clone()), listed, 0) {
                return 0;
            }
            let mut wide = Branch { filter: None, ..branch.clone() };
            wide.bindings[place].path.steps[0].axis = Axis::Child(Test::Any);
            let siblings = self.examples.run_of(branch.source, &wide.bindings[..=place], None);
            let shown: HashSet<_> =
                siblings.turns.iter().filter_map(|turn| turn.items[place]?.name()).collect();
            let is_new =
                |name: &str| !shown.contains(name) && names.iter().all(|it| it.local != name);
            let all = trial.run_of(branch.source, &wide.bindings[..=place], None);
            if !all.turns.iter().filter_map(|turn| turn.items[place]?.name()).any(is_new) {
                return 0;
            }
            // The fields that every row of the examples has show a node to be of the same sort.
            let own = self.examples.run(branch);
            let is_usual = |path: &&Path| {
                matches!(path.start, Start::Variable(variable) if variable >= place && (variable > place || !path.steps.is_empty()))
                    && own.turns.iter().all(|turn| !self.examples.items(turn, path).is_empty())
            };
            let usual: Vec<&Path> =
                branch.cells.iter().flat_map(HasPaths::outer_paths).filter(is_usual).collect();
            let has_named_loop = branch.bindings[place + 1..]
                .iter()
                .any(|it| matches!(only_axis(it), Some(Axis::Child(Test::Names(_)))));
            if usual.len() < 2 && !has_named_loop && !has_names(branch).contains(&place) {
                return 0;
            }
            let is_alike = |turn: &&_| usual.iter().all(|path| !trial.items(turn, path).is_empty());
            let run = trial.run(&wide);
            run.turns
                .iter()
                .filter(|turn| turn.items[place].and_then(|it| it.name()).is_some_and(is_new))
                .filter(is_alike)
                .count()
        };
        (1..=last).map(missed).max().unwrap_or(0)
    }
}

/// The fields by which a condition asks for the partner of a join.
fn references(condition: &Condition) -> Vec<Path> {
    let Condition::Exists(path) = condition else { return Vec::new() };
    let filters = path.steps.iter().filter_map(|step| step.filter.as_ref());
    filters
        .flat_map(HasPaths::outer_paths)
        .filter(|it| matches!(it.start, Start::Variable(_)))
        .cloned()
        .collect()
}

/// The loops whose names are cells.
fn has_names(branch: &Branch) -> Vec<usize> {
    let named = branch.cells.iter().filter_map(|cell| match cell {
        Cell::Value(value) => value.as_read("name").filter(|path| path.steps.is_empty()),
        _ => None,
    });
    named.flat_map(HasPaths::variables).collect()
}

/// Whether all cells go down from the innermost loop by the same step.
fn has_common_step(branch: &Branch) -> bool {
    let paths: Vec<&Path> = branch.cells.iter().flat_map(HasPaths::outer_paths).collect();
    let first = paths.first().and_then(|path| path.steps.first());
    first.is_some_and(|step| step.is_plain() && step.axis.descends())
        && paths.iter().all(|path| path.start == paths[0].start && path.steps.first() == first)
}

fn loop_step(axis: &Axis, is_unnamed: bool, listed: &[Vec<String>]) -> Cost {
    rows::STEP
        + match axis {
            Axis::Child(Test::Any) if is_unnamed => 0,
            Axis::Child(Test::Any | Test::AnyAttribute) => rows::ANY_NAME,
            Axis::Keys => rows::ANY_NAME + rows::STEP,
            Axis::Child(test) if is_listed(test, listed, 0) => rows::LISTED_NAMES,
            Axis::Child(Test::Names(names)) if names.len() > 1 => {
                rows::SOME_NAMES + names.len() as Cost
            }
            Axis::Descendant(Test::Names(names)) if names.len() == 1 => rows::ANY_DEPTH,
            Axis::Descendant(Test::Attribute(_)) => rows::ANY_DEPTH,
            Axis::Descendant(_) => rows::ANY_DEPTH + rows::ANY_NAME,
            Axis::Split(_) => rows::SPLIT,
            _ => 0,
        }
}
