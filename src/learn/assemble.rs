//! Turns the solutions of all tables into one program.

use super::Learned;
use super::column::ParentKey;
use super::corpus::Corpus;
use super::diagnose::shut_out;
use super::keys::{Role, is_generated};
use super::maps::IndexSet;
use super::solution::Solution;
use super::tables::Solved;
use super::tidy::{Draft, tidy};
use super::widen::{take_all_kinds, widen};
use crate::lang::{
    Axis, Branch, Cell, Column, HasPaths, Name, Path, Program, Start, Table, Test, Value,
};
use crate::schema::{ColumnType, Fill};

struct Assembler<'a, 't> {
    corpus: &'a Corpus<'t>,
    solved: &'a [Solved<'t>],
    /// By table: the name of a generated key that its examples leave out.
    unshown_keys: Vec<Option<String>>,
    /// By table: what its rows are found by without showing it.
    hidden: Vec<IndexSet<Value>>,
    is_found_by_node: Vec<bool>,
}

pub(super) fn assemble<'t>(corpus: &Corpus<'t>, solved: &[Solved<'t>]) -> Learned {
    let lesson = corpus.lesson;
    let mut schema = lesson.schema.clone();
    let mut assembler = Assembler {
        corpus,
        solved,
        unshown_keys: Vec::new(),
        hidden: vec![IndexSet::default(); solved.len()],
        is_found_by_node: vec![false; solved.len()],
    };
    for (example, table) in lesson.tables.iter().zip(solved) {
        let declared = lesson.schema.position(&example.name);
        let key = declared.and_then(|index| {
            Some((
                index,
                (0..schema.tables[index].columns.len()).find(|&column| {
                    is_generated(corpus, example, &lesson.schema.tables[index], column)
                })?,
            ))
        });
        let key =
            key.map(|(table, column)| &mut schema.tables[table].columns[column]).map(|column| {
                if matches!(column.kind, ColumnType::Integer { .. }) {
                    column.fill = Some(Fill::GeneratedKey);
                }
                column.name.text.clone()
            });
        assembler.unshown_keys.push(key.filter(|name| !example.columns.contains(name)));
        assembler.note_references(table);
    }
    let mut learned = Learned {
        program: Program { sources: lesson.sources.clone(), tables: Vec::new(), schema },
        rivals: Vec::new(),
        notices: Vec::new(),
        samples: Vec::new(),
    };
    for (index, Solved { branches, .. }) in solved.iter().enumerate() {
        let table = assembler.table(index, None, true);
        learned.rivals.extend(
            assembler.rivals(index).filter(|rival| *rival != table).map(|rival| (index, rival)),
        );
        learned
            .samples
            .push(branches.iter().map(|(_, branch)| assembler.samples(index, branch)).collect());
        learned.notices.extend(assembler.notices(index));
        learned.program.tables.push(table);
    }
    learned
}

impl<'t> Assembler<'_, 't> {
    fn note_references(&mut self, table: &Solved) {
        for (part, choice) in
            table.branches.iter().flat_map(|(_, branch)| table.parts.iter().zip(&branch.choices))
        {
            let Role::Reference(parent) = table.roles[part.column] else { continue };
            match choice.reading.map(|reading| &part.keys[reading]) {
                Some(Some(ParentKey::Hidden(value))) if choice.value != Value::Null => {
                    self.hidden[parent].insert(value.clone());
                }
                None => self.is_found_by_node[parent] = true,
                _ => {}
            }
        }
    }

    fn columns(&self, table: usize) -> Vec<Column> {
        let shown =
            self.unshown_keys[table].iter().chain(&self.corpus.lesson.tables[table].columns);
        let mut columns: Vec<Column> =
            shown.map(|name| Column { name: name.clone(), hidden: false }).collect();
        for value in &self.hidden[table] {
            let last = value
                .all_paths()
                .pop()
                .and_then(|path| super::tidy::last_name(path))
                .unwrap_or_else(|| "name".to_owned());
            let mut names =
                std::iter::successors(Some(last), |name| Some(format!("source_{name}")));
            let name = names
                .find(|name| {
                    columns.iter().all(|column| !crate::schema::same_name(&column.name, name))
                })
                .unwrap_or_default();
            columns.push(Column { name, hidden: true });
        }
        columns
    }

    fn column_of(&self, table: usize, key: &ParentKey) -> Option<usize> {
        let shown = &self.corpus.lesson.tables[table].columns;
        let index = match key {
            ParentKey::Column(name) => shown.iter().position(|column| column == name)?,
            ParentKey::Hidden(value) => shown.len() + self.hidden[table].get_index_of(value)?,
        };
        Some(index + usize::from(self.unshown_keys[table].is_some()))
    }

    fn cell(&self, table: usize, column: usize, solution: &Solution) -> Cell {
        let solved = &self.solved[table];
        let parts =
            || solved.parts.iter().zip(&solution.choices).filter(|(part, _)| part.column == column);
        match (solved.roles[column], parts().next()) {
            (Role::Key, _) => Cell::Key,
            (Role::Value, Some((_, choice)))
                if choice.value == Value::Null && solved.branches.len() == 1 =>
            {
                Cell::Value(self.guess(table, column, solution))
            }
            (Role::Value, Some((_, choice))) => Cell::Value(choice.value.clone()),
            (Role::Reference(parent), Some((_, choice))) if choice.reading.is_none() => {
                Cell::KeyOfNode {
                    table: parent,
                    node: choice
                        .value
                        .all_paths()
                        .pop()
                        .cloned()
                        .unwrap_or_else(|| Path::variable(0)),
                }
            }
            (Role::Reference(parent), _)
                if parts().any(|(_, choice)| choice.value != Value::Null) =>
            {
                let sought = parts().filter_map(|(part, choice)| {
                    Some((
                        self.column_of(parent, part.keys[choice.reading?].as_ref()?)?,
                        choice.value.clone(),
                    ))
                });
                Cell::KeyOfValues { table: parent, values: sought.collect() }
            }
            _ => Cell::Value(Value::Null),
        }
    }

    /// For a column that is empty throughout: the field of its name, if no record has one. That
    /// costs nothing if the dump has none either.
    fn guess(&self, table: usize, column: usize, solution: &Solution) -> Value {
        let row = solution.frame.bindings.len() - 1;
        let name = Name {
            namespace: None,
            local: self.corpus.lesson.tables[table].columns[column].clone(),
        };
        let uses_attributes = |choice: &&super::solution::Choice| matches!(&choice.value, Value::Node(path) if matches!(path.steps.as_slice(), [step] if matches!(step.axis, Axis::Child(Test::Attribute(_)))));
        let test = if 2 * solution.choices.iter().filter(uses_attributes).count()
            >= solution.choices.len()
        {
            Test::Attribute(name)
        } else {
            Test::Names(vec![name])
        };
        let is_there = solution
            .frame
            .items(row)
            .flatten()
            .any(|item| item.node.children().any(|child| test.names(child)));
        if is_there {
            Value::Null
        } else {
            Value::Node(Path::variable(row).then(Axis::Child(test)))
        }
    }

    /// `changed` takes the place of the solution of one branch.
    fn table(
        &self,
        index: usize,
        changed: Option<(usize, &Solution<'t>)>,
        may_widen: bool,
    ) -> Table {
        let (example, solved) = (&self.corpus.lesson.tables[index], &self.solved[index]);
        let declared = self.corpus.lesson.schema.table(&example.name);
        let has_key = self.unshown_keys[index].is_some() || solved.roles.contains(&Role::Key);
        let is_referred_to =
            self.solved.iter().any(|other| other.roles.contains(&Role::Reference(index)));
        let branch = |(number, (source, solution)): (usize, &(usize, Solution<'t>))| {
            let solution = changed
                .filter(|(changed, _)| *changed == number)
                .map_or(solution, |(_, solution)| solution);
            let of_row = |value: &Value| {
                let mut value = value.clone();
                value.outer_paths_mut(&mut |path| {
                    path.start = Start::Variable(solution.frame.bindings.len() - 1)
                });
                Cell::Value(value)
            };
            let shown = (0..example.columns.len()).map(|column| self.cell(index, column, solution));
            let cells = self.unshown_keys[index]
                .iter()
                .map(|_| Cell::Key)
                .chain(shown)
                .chain(self.hidden[index].iter().map(of_row))
                .collect();
            let filter = solution.filter.as_ref().map(|filter| filter.condition.clone());
            let mut draft = Draft::new(
                Branch {
                    source: *source,
                    bindings: solution.frame.bindings.clone(),
                    filter,
                    cells,
                },
                solution,
            );
            let is_entity = solved.is_distinct && has_key;
            let is_pinned = !solved.is_distinct
                && (is_referred_to
                    || declared.is_some_and(|declared| {
                        declared.unique_keys().len() > usize::from(has_key)
                    }));
            if may_widen
                && (!is_pinned || solution.witnesses.len() == 1)
                && !self.is_found_by_node[index]
            {
                widen(self.corpus, &mut draft, solution, is_entity);
            }
            let others = self
                .solved
                .iter()
                .enumerate()
                .filter(|(other, _)| *other != index)
                .flat_map(|(_, other)| &other.branches);
            let others = others.filter(|(own, other)| own == source && other.filter.is_none());
            take_all_kinds(
                self.corpus,
                &mut draft.branch,
                solved.is_distinct,
                others.map(|(_, other)| other.frame.bindings.as_slice()),
            );
            draft.mark_wildcards_as_lists();
            tidy(draft, self.is_found_by_node[index])
        };
        Table {
            name: example.name.clone(),
            distinct: solved.is_distinct.then_some(crate::lang::Distinct::Rows),
            columns: self.columns(index),
            branches: solved.branches.iter().enumerate().map(branch).collect(),
        }
    }

    fn rivals(&self, index: usize) -> impl Iterator<Item = Table> {
        let mut variants = Vec::new();
        for (number, (_, solution)) in self.solved[index].branches.iter().enumerate() {
            let mut vary = |change: &dyn Fn(&mut Solution<'t>)| {
                let mut variant = solution.clone();
                change(&mut variant);
                variants.push((number, variant));
            };
            for (column, choice) in solution.choices.iter().enumerate() {
                choice.rivals.iter().take(2).for_each(|rival| {
                    vary(&|variant| variant.choices[column].value = rival.clone())
                });
            }
            for rival in solution.filter.iter().flat_map(|filter| &filter.rivals) {
                vary(&|variant| {
                    variant.filter.iter_mut().for_each(|filter| filter.condition = rival.clone())
                });
            }
        }
        variants
            .into_iter()
            .map(move |(number, variant)| self.table(index, Some((number, &variant)), true))
            .chain([self.table(index, None, false)])
    }

    fn samples(&self, table: usize, solution: &Solution) -> Vec<Option<String>> {
        let example = &self.corpus.lesson.tables[table];
        let sample = |column: usize| {
            let own = example
                .cells(column)
                .enumerate()
                .filter(|(row, _)| solution.witnesses.iter().any(|(own, _)| own == row));
            let is_constant =
                matches!(self.cell(table, column, solution), Cell::Value(Value::Text(_)));
            own.map(|(_, cell)| cell)
                .find(|cell| !cell.is_empty())
                .filter(|_| self.solved[table].roles[column] == Role::Value && !is_constant)
                .map(str::to_owned)
        };
        self.unshown_keys[table]
            .iter()
            .map(|_| None)
            .chain((0..example.columns.len()).map(sample))
            .collect()
    }

    fn notices(&self, table: usize) -> Vec<String> {
        let (example, solved) = (&self.corpus.lesson.tables[table], &self.solved[table]);
        let empty = (0..example.columns.len()).filter(|&column| {
            solved.roles[column] != Role::Key && example.cells(column).all(str::is_empty)
        });
        let empty = empty.map(|column| format!("{}.{} is empty in all examples, so its source is a guess: add a record that has it", example.name, example.columns[column]));
        let narrow = solved.branches.iter().filter_map(|(source, branch)| {
            let filter = branch.filter.as_ref().filter(|filter| filter.holds.len() - filter.holds.count_ones(..) == 1)?;
            let (condition, rows) = shut_out(self.corpus, *source, branch, filter);
            Some(format!("{} keeps only rows where {condition}, which shuts out just {}: add that row if it was forgotten", example.name, rows.join(", ")))
        });
        empty.chain(narrow).collect()
    }
}
