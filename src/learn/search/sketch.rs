//! What a person wrote stays, as long as it gives the examples. The rest of their table is holes.

use std::sync::Arc;

use super::agenda::{Answer, Search};
use super::class::Class;
use crate::lang::{Axis, Branch, Cell, Column, Distinct, HasPaths, Path, Start, Table, Value};
use crate::learn::evidence::lesson::{Fixed, Lesson};
use crate::learn::evidence::task::Task;
use crate::learn::fit::assign::{Assigner, Effort};
use crate::learn::fit::solution::Bound;
use crate::learn::fit::verify::fit;
use crate::learn::fit::witness::{Goal, Need};
use crate::learn::report::assemble::adopted_cell;
use crate::learn::space::frame::Frame;
use crate::learn::space::pools::FrameSpace;
use crate::schema::{find_name, same_name};

/// One table of a sketch.
#[derive(Clone)]
pub(crate) struct Drawn<'a> {
    pub table: &'a Table,
    /// Those that its references count in.
    tables: &'a [Table],
    pub fixed: Fixed,
}

impl<'a> Drawn<'a> {
    pub fn of(lesson: &'a Lesson, index: usize) -> Option<Self> {
        let tables = &lesson.sketch.tables;
        let own = find_name(tables.iter().map(|table| &table.name), &lesson.tables[index].name)?;
        Some(Self { table: &tables[own], tables, fixed: lesson.sketch.fixed[own].clone()? })
    }

    pub fn is_fixed(&self, column: &str) -> bool {
        self.fixed.columns.iter().any(|fixed| same_name(fixed, column))
    }

    fn cell(&self, branch: &'a Branch, column: &str) -> Option<&'a Cell> {
        let at = find_name(self.table.columns.iter().map(|it| &it.name), column);
        at.filter(|_| self.is_fixed(column)).map(|at| &branch.cells[at])
    }

    fn branches(&self, task: &Task) -> Vec<&'a Branch> {
        self.table.branches.iter().filter(|branch| branch.source == task.source).collect()
    }

    /// By column of the task: the value that is fixed in one of the branches for its source.
    pub fn values(&self, task: &Task, number: usize) -> Vec<Option<Value>> {
        let branch = self.branches(task)[number];
        let value = |column: &crate::learn::evidence::column::Column| match self
            .cell(branch, &column.name)
        {
            Some(Cell::Value(value)) if !column.is_reference => Some(value.clone()),
            _ => None,
        };
        task.columns.iter().map(value).collect()
    }

    /// Puts into a class what is fixed and is no value that the search has seen: references, columns
    /// that the examples lack, and cells whose loops have changed. Each must give the examples.
    pub fn restore<'t>(
        &self,
        class: &mut Class<'t>,
        tables: &mut [Table],
        index: usize,
        lesson: &Lesson,
    ) {
        let is_same =
            class.has_fixed_loops && class.table.branches.len() == self.table.branches.len();
        let mut try_it = |class: &mut Class<'t>, changed: Class<'t>| {
            tables[index] = changed.table.clone();
            if fit(tables, lesson, &[index]) {
                *class = changed;
            }
            tables[index] = class.table.clone();
            tables.to_vec()
        };
        let mut known = try_it(class, class.clone());
        let is_declared = |name: &str| {
            lesson.schema.table(&self.table.name).is_none_or(|it| it.column(name).is_some())
        };
        for (at, column) in
            self.table.columns.iter().enumerate().filter(|(_, it)| self.is_fixed(&it.name))
        {
            let cell = |(number, own): (usize, &Branch)| {
                let drawn = &self.table.branches[if is_same { number } else { 0 }];
                let cell = adopted_cell(&drawn.cells[at], self.tables, &known)?;
                if is_same { Some(cell) } else { moved(&cell, drawn, own) }
            };
            let Some(cells) =
                class.table.branches.iter().enumerate().map(cell).collect::<Option<Vec<_>>>()
            else {
                continue;
            };
            let own = find_name(class.table.columns.iter().map(|it| &it.name), &column.name);
            let is_there = |own: usize| {
                !class.table.columns[own].hidden
                    && class
                        .holes
                        .iter()
                        .zip(&cells)
                        .all(|(it, cell)| it.cells[own] == std::slice::from_ref(cell))
            };
            if own.is_some_and(is_there)
                || (own.is_none() && !column.hidden && !is_declared(&column.name))
            {
                continue;
            }
            let mut changed = class.clone();
            let own = own.unwrap_or_else(|| {
                changed.add_column(Column::clone(column), |_| vec![Cell::Key]);
                class.table.columns.len()
            });
            changed.table.columns[own].hidden = column.hidden;
            for (number, cell) in cells.into_iter().enumerate() {
                changed.table.branches[number].cells[own] = cell.clone();
                changed.holes[number].cells[own] = vec![cell];
            }
            known = try_it(class, changed);
        }
        let distinct = match &self.table.distinct {
            Some(Distinct::On { columns, last_wins }) => {
                let own = |&at: &usize| {
                    find_name(
                        class.table.columns.iter().map(|it| &it.name),
                        &self.table.columns[at].name,
                    )
                };
                let Some(mut columns) = columns.iter().map(own).collect::<Option<Vec<_>>>() else {
                    return;
                };
                columns.sort_unstable();
                Some(Distinct::On { columns, last_wins: *last_wins })
            }
            other => other.clone(),
        };
        let table = Table { distinct, ..class.table.clone() };
        try_it(class, Class { table, has_fixed_distinct: self.fixed.distinct, ..class.clone() });
    }
}

/// The path from the root or from a source, without variables at its start.
pub(crate) fn absolute(branch: &Branch, path: &Path) -> Path {
    let Start::Variable(variable) = path.start else { return path.clone() };
    let mut whole = absolute(branch, &branch.bindings[variable].path);
    for step in &path.steps {
        let undoes = step.axis == Axis::Parent
            && whole.steps.last().is_some_and(|it| matches!(it.axis, Axis::Child(_)));
        if undoes { drop(whole.steps.pop()) } else { whole.steps.push(step.clone()) }
    }
    whole
}

/// A cell of one branch, in the variables of another.
fn moved(cell: &Cell, from: &Branch, to: &Branch) -> Option<Cell> {
    let (mut cell, mut is_moved) = (cell.clone(), true);
    let loops: Vec<Path> =
        (0..to.bindings.len()).map(|it| absolute(to, &Path::variable(it))).collect();
    cell.all_paths_mut(&mut |path| {
        let Start::Variable(_) = path.start else { return };
        let whole = absolute(from, path);
        let leads_there =
            |own: &Path| own.start == whole.start && whole.steps.starts_with(&own.steps);
        match loops.iter().rposition(leads_there) {
            Some(variable) => {
                *path = Path {
                    steps: whole.steps[loops[variable].steps.len()..].to_vec(),
                    ..Path::variable(variable)
                }
            }
            None => is_moved = false,
        }
    });
    is_moved.then_some(cell)
}

impl<'t> Search<'_, '_, 't> {
    /// Fills the holes of the branches that are drawn, if they still give the rows.
    pub fn on_sketch(&self, drawn: &Drawn, goal: &Goal) -> Option<Answer<'t>> {
        let (branches, mut goal, mut solved) =
            (drawn.branches(self.task), goal.clone(), Vec::new());
        for (number, branch) in branches.iter().enumerate() {
            let frame = Arc::new(Frame::drawn(self.task, branch)?);
            let space = FrameSpace::new(self.table_space, frame)
                .with_fixed(drawn.values(self.task, number));
            let need = if number + 1 == branches.len() { Need::AllRows } else { Need::AllTurns };
            let (assigner, start) =
                Assigner::new(&space, &goal, need, Effort::THOROUGH, Bound::NONE)?;
            let solution = assigner.solve(&start).best?;
            let (given, rows): (Vec<_>, _) =
                goal.rows.iter().partition(|&&row| solution.witnesses.iter().any(|it| it.0 == row));
            goal.spare.extend(given.into_iter().filter(|_| goal.is_distinct));
            goal.rows = rows;
            solved.push(solution);
        }
        let last = Answer::of(solved.pop()?);
        Some(Answer {
            is_drawn: true,
            ..solved.into_iter().rfold(last, |rest, first| Answer::before(first, rest))
        })
    }
}
