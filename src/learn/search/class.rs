//! Tables that share their loops and all give the examples: for each hole, all that may fill it.

use super::references::Part;
use crate::lang::eval::Turn;
use crate::lang::{Branch, Cell, Column, Condition, Distinct, Table, Value};
use crate::learn::evidence::Evidence;
use crate::learn::evidence::limits::{Budget, Limit};
use crate::learn::evidence::roles::{Role, unshown_key};
use crate::learn::fit::solution::{Choice, Solution};

const REFERENCES: Limit = Limit("ways to refer to a row by several values", 64);

#[derive(Clone)]
pub(crate) struct Class<'t> {
    /// The member that is chosen. It has a loop for each step, and its joins stand in its cells.
    pub table: Table,
    /// By branch.
    pub holes: Vec<Holes>,
    /// The number of a row of the examples, its branch, and the turn that makes it.
    pub witnesses: Vec<(usize, usize, Turn<'t>)>,
    /// A person wrote the loops and filters, or said whether it is distinct.
    pub has_fixed_loops: bool,
    pub has_fixed_distinct: bool,
}

#[derive(Clone, Default)]
pub(crate) struct Holes {
    /// Of the examples' filter. There are none if they need none.
    pub filters: Vec<Condition>,
    /// By column.
    pub cells: Vec<Vec<Cell>>,
}

/// The columns of a table, and how those of the search stand for them.
pub(crate) struct Layout<'a> {
    pub table: Table,
    roles: &'a [Role],
    /// How many columns come before those of the examples.
    pub offset: usize,
}

impl<'a> Layout<'a> {
    pub fn new(evidence: &Evidence, index: usize, roles: &'a [Role]) -> Self {
        let example = &evidence.lesson.tables[index];
        let key = unshown_key(evidence, example);
        let names = key.iter().chain(&example.columns);
        let columns = names.map(|name| Column { name: name.clone(), hidden: false }).collect();
        let table =
            Table { name: example.name.clone(), distinct: None, columns, branches: Vec::new() };
        Self { table, roles, offset: usize::from(key.is_some()) }
    }

    /// A class without branches.
    pub fn empty<'t>(&self) -> Class<'t> {
        let (holes, witnesses) = Default::default();
        Class {
            table: self.table.clone(),
            holes,
            witnesses,
            has_fixed_loops: false,
            has_fixed_distinct: false,
        }
    }

    /// The cells of one column. `members` are those of each part.
    fn cells(
        &self,
        column: usize,
        parts: &[Part],
        members: &[Vec<Choice>],
        budget: &Budget,
    ) -> Vec<Cell> {
        let own = || parts.iter().zip(members).filter(|(part, _)| part.column == column);
        let parent = match self.roles[column] {
            Role::Key => return vec![Cell::Key],
            Role::Value => {
                return own().flat_map(|it| it.1).map(|it| Cell::Value(it.value.clone())).collect();
            }
            Role::Reference(parent) => parent,
        };
        let by_node = own().flat_map(|it| it.1).filter_map(|choice| match &choice.value {
            Value::Node(node) if choice.reading.is_none() => {
                Some(Cell::KeyOfNode { table: parent, node: node.clone() })
            }
            _ => None,
        });
        let mut tuples: Vec<(i32, Vec<(usize, Value)>)> = vec![(0, Vec::new())];
        for (part, members) in own() {
            let sought =
                |it: &Choice| Some((it.price.total(), (part.keys[it.reading?]?, it.value.clone())));
            let options: Vec<_> = members.iter().filter_map(sought).collect();
            let longer = |(cost, tuple): &(i32, Vec<_>)| {
                options
                    .iter()
                    .map(|(more, pair)| {
                        (cost + more, [&tuple[..], std::slice::from_ref(pair)].concat())
                    })
                    .collect::<Vec<_>>()
            };
            tuples = tuples.iter().flat_map(longer).collect();
            tuples.sort_by_key(|(cost, _)| *cost);
            budget.truncate(&mut tuples, REFERENCES);
        }
        let by_values = tuples.into_iter().map(|(_, values)| {
            match values.iter().all(|it| it.1 == Value::Null) {
                true => Cell::Value(Value::Null),
                false => Cell::KeyOfValues { table: parent, values },
            }
        });
        by_node.chain(by_values).collect()
    }

    /// Adds a branch to a class. A column for which there is nothing is hidden.
    pub fn add<'t>(
        &self,
        class: &mut Class<'t>,
        (source, solution): (usize, &Solution<'t>),
        (parts, members): (&[Part], &[Vec<Choice>]),
        budget: &Budget,
    ) {
        let shown = (0..self.roles.len()).map(|column| self.cells(column, parts, members, budget));
        let mut cells: Vec<Vec<Cell>> =
            std::iter::repeat_n(vec![Cell::Key], self.offset).chain(shown).collect();
        for (column, members) in cells.iter_mut().enumerate() {
            let is_sought = column < self.offset
                || self.roles[column - self.offset] == Role::Key
                || parts.iter().any(|it| it.column + self.offset == column);
            class.table.columns[column].hidden |= members.is_empty() || !is_sought;
            members.extend(members.is_empty().then_some(Cell::Value(Value::Null)));
        }
        let found =
            solution.filter.iter().flat_map(|it| [&it.condition].into_iter().chain(&it.others));
        let with_given = |found: &Condition| {
            Condition::all(solution.frame.filter.iter().cloned().chain([found.clone()]))
        };
        let mut filters: Vec<Condition> = found.filter_map(with_given).collect();
        filters.extend(solution.frame.filter.clone().filter(|_| filters.is_empty()));
        let number = class.table.branches.len();
        class.table.branches.push(Branch {
            source,
            bindings: solution.frame.bindings.clone(),
            filter: filters.first().cloned(),
            cells: cells.iter().map(|members| members[0].clone()).collect(),
        });
        class.holes.push(Holes { filters, cells });
        class.witnesses.extend(
            solution
                .witnesses
                .iter()
                .map(|&(row, turn)| (row, number, solution.frame.turns[turn].clone())),
        );
        if solution.is_distinct {
            class.table.distinct.get_or_insert(Distinct::Rows);
        }
    }
}

impl Class<'_> {
    /// Adds a column. `members` gives those of each branch, and at least one.
    pub fn add_column(&mut self, column: Column, members: impl Fn(&Branch) -> Vec<Cell>) {
        self.table.columns.push(column);
        for (branch, holes) in self.table.branches.iter_mut().zip(&mut self.holes) {
            let members = members(branch);
            branch.cells.push(members[0].clone());
            holes.cells.push(members);
        }
    }
}
