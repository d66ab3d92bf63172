//! Learns the tables one after the other, each after those that it refers to.

use std::collections::{HashMap, HashSet};

use indexmap::{IndexMap, IndexSet};
use rayon::prelude::*;

use super::ExampleTable;
use super::assign::Solution;
use super::bench::Workshop;
use super::corpus::Corpus;
use super::cost::words;
use super::diagnose::diagnose;
use super::keys::{self, Role, label_column};
use super::reach::{has_varying_name, leaves_below, relative};
use super::search::Search;
use super::spelling::Spelling;
use super::task::{CellId, Column, ParentKey, Reading, Task};
use super::witness::Goal;
use crate::error::{Error, ErrorKind, Result};
use crate::lang::{Item, Path, Value};

/// What one column of the search stands for.
#[derive(Clone)]
pub(super) struct Part {
    /// The column of the example.
    pub column: usize,
    /// For a reference, by reading: what the other table's row is found by.
    pub keys: Vec<Option<ParentKey>>,
}

pub(super) struct Solved<'t> {
    pub roles: Vec<Role>,
    /// Their rows are numbered over all examples of the table.
    pub branches: Vec<(usize, Solution<'t>)>,
    pub parts: Vec<Part>,
    pub is_distinct: bool,
    /// It has references that could not be learned yet.
    is_provisional: bool,
}

pub(super) fn solve_all<'t>(corpus: &Corpus<'t>) -> Result<Vec<Solved<'t>>> {
    let lesson = corpus.lesson;
    let roles: Vec<Vec<Role>> =
        lesson.tables.iter().map(|table| keys::roles(corpus, table)).collect::<Result<_>>()?;
    let mut solved: Vec<Option<Solved>> = lesson.tables.iter().map(|_| None).collect();
    let learn = |wave: &[usize], solved: &mut Vec<Option<Solved<'t>>>| -> Result<()> {
        // Each table has a corpus of its own, so that its program does not depend on the others.
        let learn = |&index: &usize| {
            Learner { corpus: &Corpus::new(lesson), solved }
                .table(&lesson.tables[index], roles[index].clone())
        };
        let learned: Vec<_> = if wave.len() > 1 {
            wave.par_iter().with_max_len(1).map(learn).collect()
        } else {
            wave.iter().map(learn).collect()
        };
        wave.iter()
            .zip(learned)
            .try_for_each(|(&index, learned)| learned.map(|learned| solved[index] = Some(learned)))
    };
    while solved.iter().any(Option::is_none) {
        let open = (0..roles.len()).filter(|&table| solved[table].is_none());
        let waits = |table: &usize| {
            roles[*table].iter().any(|role| matches!(role, Role::Reference(parent) if parent != table && solved[*parent].is_none()))
        };
        let mut wave: Vec<usize> = open.clone().filter(|table| !waits(table)).collect();
        if wave.is_empty() {
            // In a cycle, the table with the most columns of its own goes first, without its references.
            wave.extend(open.rev().max_by_key(|&table| {
                roles[table].iter().filter(|role| **role == Role::Value).count()
            }));
        }
        learn(&wave, &mut solved)?;
    }
    let provisional: Vec<usize> = (0..roles.len())
        .filter(|&table| solved[table].as_ref().is_some_and(|solved| solved.is_provisional))
        .collect();
    learn(&provisional, &mut solved)?;
    Ok(solved.into_iter().flatten().collect())
}

struct Learner<'a, 't> {
    corpus: &'a Corpus<'t>,
    solved: &'a [Option<Solved<'t>>],
}

impl<'t> Solved<'t> {
    /// The node that each row was made from.
    fn row_nodes(&self) -> impl Iterator<Item = (usize, Item<'t>)> {
        self.branches.iter().flat_map(|(_, branch)| {
            branch
                .witnesses
                .iter()
                .filter_map(|&(row, turn)| Some((row, (*branch.frame.turns[turn].items.last()?)?)))
        })
    }
}

impl<'t> Learner<'_, 't> {
    fn table(&self, table: &ExampleTable, mut roles: Vec<Role>) -> Result<Solved<'t>> {
        if table.rows().next().is_none() {
            let error = Error::new(
                ErrorKind::Learning,
                format!("the examples of `{}` have no rows", table.name),
            );
            return Err(error
                .in_file(&table.shown[0].file)
                .help("fill in all the rows that you want from the example document"));
        }
        let error = match self.attempt(table, &roles, false) {
            Ok(solved) => return Ok(solved),
            Err(error) => error,
        };
        // Without a schema to say so, a column of 1, 2, 3 may still be meant as a key.
        let counts = |column: &usize| {
            table.shown.iter().all(|shown| {
                shown
                    .rows
                    .iter()
                    .zip(1..)
                    .all(|(row, number)| row.cells[*column].trim().parse() == Ok(number))
            })
        };
        let numbered = (0..roles.len())
            .find(counts)
            .filter(|_| roles.len() > 1 && !roles.contains(&Role::Key));
        let is_respelled = |column: usize| {
            table.cells(column).any(|cell| {
                !cell.is_empty()
                    && !self.corpus.is_in_a_document(cell)
                    && Spelling::ALL[1].key(cell) != cell
            })
        };
        let respelled = (0..roles.len())
            .any(is_respelled)
            .then(|| self.attempt(table, &roles, true).ok())
            .flatten();
        let with_key = || {
            roles[numbered?] = Role::Key;
            self.attempt(table, &roles, false).ok()
        };
        respelled.or_else(with_key).ok_or(error)
    }

    /// A table whose rows have a generated key and must differ in their values is one of entities,
    /// whether or not the example happens to show one twice.
    fn is_of_entities(&self, table: &ExampleTable, roles: &[Role]) -> bool {
        let Some(declared) = self.corpus.lesson.schema.table(&table.name) else { return false };
        let shown = |role: Role| {
            table
                .columns
                .iter()
                .zip(roles)
                .filter(move |(_, own)| **own == role)
                .filter_map(|(name, _)| declared.column(name))
        };
        let values: HashSet<usize> = shown(Role::Value).collect();
        let has_key = (0..declared.columns.len())
            .any(|column| keys::is_generated(self.corpus, table, declared, column));
        let has_references = roles.iter().any(|role| matches!(role, Role::Reference(_)));
        has_key
            && !has_references
            && declared
                .unique_keys()
                .iter()
                .any(|key| key.iter().copied().collect::<HashSet<_>>() == values)
    }

    fn attempt(
        &self,
        table: &ExampleTable,
        roles: &[Role],
        is_respelled: bool,
    ) -> Result<Solved<'t>> {
        let lesson = self.corpus.lesson;
        let mut solved = Solved {
            roles: roles.to_vec(),
            branches: Vec::new(),
            parts: Vec::new(),
            is_distinct: self.is_of_entities(table, roles),
            is_provisional: false,
        };
        let sources: IndexSet<usize> =
            table.shown.iter().map(|shown| lesson.documents[shown.document].source).collect();
        let is_forced = solved.is_distinct;
        for source in sources {
            let is_own = |document: usize| lesson.documents[document].source == source;
            let numbers: Vec<usize> = table
                .rows()
                .enumerate()
                .filter(|(_, (shown, _))| is_own(shown.document))
                .map(|(number, _)| number)
                .collect();
            if numbers.is_empty() {
                continue;
            }
            let own = ExampleTable {
                shown: table.shown.iter().filter(|shown| is_own(shown.document)).cloned().collect(),
                ..table.clone()
            };
            let (parts, columns): (Vec<Part>, Vec<Column>) =
                self.columns(&own, roles, is_respelled).into_iter().unzip();
            solved.is_provisional = roles.iter().any(
                |role| matches!(role, Role::Reference(parent) if self.solved[*parent].is_none()),
            );
            let documents =
                own.shown.iter().map(|shown| &lesson.documents[shown.document].tree).collect();
            let task = Task::new(
                self.corpus,
                documents,
                own.rows().map(|(shown, _)| shown.document as u32).collect(),
                columns,
            );
            let workshop = Workshop::new(&task);
            let search = Search::new(&workshop);
            let goal = Goal {
                rows: (0..numbers.len()).collect(),
                spare: Vec::new(),
                is_distinct: is_forced,
            };
            let answer =
                search.solve(&goal).ok_or_else(|| diagnose(&own, &parts, &task, &search))?;
            solved.is_distinct |= answer.is_distinct();
            for mut branch in answer.branches {
                branch.witnesses.iter_mut().for_each(|(row, _)| *row = numbers[*row]);
                solved.branches.push((source, branch));
            }
            solved.parts = parts;
        }
        Ok(solved)
    }

    fn columns(
        &self,
        table: &ExampleTable,
        roles: &[Role],
        is_respelled: bool,
    ) -> Vec<(Part, Column)> {
        let mut columns = Vec::new();
        for (index, (name, role)) in table.columns.iter().zip(roles).enumerate() {
            let cells: Vec<&str> = table.rows().map(|(_, row)| row.cells[index].as_str()).collect();
            let found = match *role {
                Role::Key => Vec::new(),
                Role::Value => vec![Column::plain(name, &cells, self.corpus, is_respelled)],
                Role::Reference(parent) => self.reference(table, index, parent),
            };
            columns.extend(found.into_iter().map(|column| {
                (
                    Part {
                        column: index,
                        keys: column.readings.iter().map(|reading| reading.key.clone()).collect(),
                    },
                    column,
                )
            }));
        }
        columns
    }

    /// A label stands for the node of the row that has it, or for values that only that row has.
    fn reference(&self, table: &ExampleTable, index: usize, parent: usize) -> Vec<Column> {
        let (example, Some(solved)) = (&self.corpus.lesson.tables[parent], &self.solved[parent])
        else {
            return Vec::new();
        };
        let label = label_column(self.corpus, example);
        let rows: Vec<Option<usize>> = table
            .rows()
            .map(|(shown, row)| {
                example.labelled(
                    label?,
                    Some(row.cells[index].trim()).filter(|label| !label.is_empty())?,
                    shown.document,
                )
            })
            .collect();
        let name = &table.columns[index];
        let column = |key_of: &dyn Fn(usize) -> String, keys: Vec<(ParentKey, Vec<String>)>| {
            let cells: IndexMap<String, usize> = rows
                .iter()
                .flatten()
                .map(|&row| (key_of(row), row))
                .filter(|(key, _)| !key.is_empty())
                .collect();
            let cell_of =
                |row: usize| cells.get_index_of(&key_of(row)).map(|cell| cell as CellId + 1);
            let reading = |(key, texts): (ParentKey, Vec<String>)| {
                let spelling = Column::plain(
                    name,
                    &texts.iter().map(String::as_str).collect::<Vec<_>>(),
                    self.corpus,
                    false,
                )
                .readings[0]
                    .spelling;
                Reading::new(
                    cells.values().map(|&row| texts[row].clone()).collect(),
                    spelling,
                    (!solved.is_distinct).then_some(&texts),
                    Some(key),
                )
            };
            let nothing = || {
                Reading::new(
                    cells.keys().map(|key| format!("\0{key}")).collect(),
                    Spelling::Exact,
                    None,
                    None,
                )
            };
            let readings: Vec<Reading> = if keys.is_empty() {
                vec![nothing()]
            } else {
                keys.into_iter().map(reading).collect()
            };
            let nodes = solved
                .row_nodes()
                .filter(|_| !solved.is_distinct)
                .map(|(row, item)| (item.identity(), cell_of(row).unwrap_or(super::task::FOREIGN)))
                .collect();
            let words = words(name).into_iter().filter(|word| word != "id").collect();
            Column {
                name: name.clone(),
                words,
                cells: rows.iter().map(|row| row.and_then(cell_of).unwrap_or(0)).collect(),
                readings,
                nodes,
                is_reference: true,
            }
        };
        let keys = self.parent_keys(example, solved);
        if !solved.is_distinct {
            return vec![column(&|row| row.to_string(), keys)];
        }
        keys.into_iter()
            .map(|(key, texts)| column(&|row| texts[row].clone(), vec![(key, texts.clone())]))
            .collect()
    }

    /// What the rows of a table can be found by, each with its text by row. For a distinct table all
    /// of these together; for another, any one of them.
    fn parent_keys(
        &self,
        example: &ExampleTable,
        solved: &Solved<'t>,
    ) -> Vec<(ParentKey, Vec<String>)> {
        const MOST: usize = 5;
        let declared = self.corpus.lesson.schema.table(&example.name);
        let is_declared_unique = |column: usize| {
            declared.is_some_and(|declared| {
                declared.unique_keys().iter().any(|key| {
                    Some(key.clone())
                        == declared.column(&example.columns[column]).map(|column| vec![column])
                })
            })
        };
        let mut columns: Vec<usize> = (0..example.columns.len())
            .filter(|&column| solved.roles[column] == Role::Value)
            .collect();
        columns.sort_by_key(|&column| !is_declared_unique(column));
        let shown = |&column: &usize| {
            (
                ParentKey::Column(example.columns[column].clone()),
                example.cells(column).map(str::to_owned).collect::<Vec<_>>(),
            )
        };
        let is_complete =
            |(_, texts): &(ParentKey, Vec<String>)| texts.iter().all(|text| !text.is_empty());
        if solved.is_distinct {
            let only = columns
                .first()
                .filter(|&&column| is_declared_unique(column))
                .map(shown)
                .filter(is_complete);
            return only.map_or_else(|| columns.iter().map(shown).collect(), |only| vec![only]);
        }
        let count = example.rows().count();
        let mut hidden: IndexMap<Value, Vec<String>> = IndexMap::new();
        let has_names = solved.branches.iter().any(|(_, branch)| {
            has_varying_name(&branch.frame, &Path::variable(branch.frame.bindings.len() - 1))
        });
        for (row, item) in solved.row_nodes() {
            let mut set = |value: Value, text: Option<&str>| {
                hidden.entry(value).or_insert_with(|| vec![String::new(); count])[row] =
                    text.unwrap_or_default().to_owned()
            };
            has_names.then(|| set(Value::Name(relative(&[])), item.name()));
            leaves_below(item.node, 2, &mut Vec::new(), &mut |steps, leaf| {
                set(Value::Node(relative(steps)), leaf.value())
            });
        }
        let mut uses: HashMap<&str, usize> = HashMap::new();
        let texts = self
            .corpus
            .trees
            .iter()
            .flatten()
            .flat_map(|tree| tree.nodes())
            .filter(|node| node.is_leaf() && !node.is_annotation());
        texts
            .flat_map(|node| {
                node.value().unwrap_or_default().split([' ', ',', ';', '|']).chain(node.value())
            })
            .for_each(|text| *uses.entry(text.trim()).or_default() += 1);
        // A key is unique but for the odd repeat, and is worth trying if one of its values stands somewhere else too.
        let is_key = |(_, texts): &(ParentKey, Vec<String>)| {
            let filled: Vec<&String> = texts.iter().filter(|text| !text.is_empty()).collect();
            2 * filled.len() > count
                && 6 * filled.iter().collect::<HashSet<_>>().len() >= 5 * filled.len()
        };
        let mut keys: Vec<_> = columns
            .iter()
            .map(shown)
            .chain(hidden.into_iter().map(|(value, texts)| (ParentKey::Hidden(value), texts)))
            .filter(is_key)
            .collect();
        keys.sort_by_key(|(_, texts)| {
            !texts.iter().any(|text| {
                uses.get(text.as_str()).is_some_and(|&count| {
                    count > if text.contains([' ', ',', ';', '|']) { 1 } else { 2 }
                })
            })
        });
        let mut seen = HashSet::new();
        keys.into_iter().filter(|(_, texts)| seen.insert(texts.clone())).take(MOST).collect()
    }
}
