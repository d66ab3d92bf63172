//! What the keys of the schema say: a key has one row.

use std::rc::Rc;

use super::cells::{NULL, prints};
use super::rows::readers;
use super::score::{Scorer, loops_of};
use super::trial::{Trial, fingerprint, remembered};
use super::weights::{Cost, key, rows, sample};
use crate::lang::{Branch, Cell, Distinct, HasPaths, Path, Start, Table, Value};
use crate::learn::evidence::maps::{HashMap, HashSet};
use crate::schema::find_name;
use crate::tree::Node;

/// Among so many mentions, some thing would come twice.
const ENOUGH_TO_REPEAT: usize = 200;

/// What the rows of a table are to the records of the dump.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(crate) enum Standing {
    /// Things that many records may name, each by itself.
    Mentions,
    /// Parts of their records.
    Parts,
    /// The records themselves, so two with one key are a fault of the input.
    Records,
}

pub(super) fn tuples(columns: &[Rc<[u64]>]) -> Vec<u64> {
    let tuple = |row: usize| match columns {
        [only] => only[row],
        _ if columns.iter().all(|column| column[row] == NULL) => NULL,
        _ => columns.iter().fold(0, |print, column| fingerprint((print, column[row]))),
    };
    (0..columns.first().map_or(0, |first| first.len())).map(tuple).collect()
}

impl<'t> Scorer<'_, 't> {
    /// The columns of the schema's table at these indexes, as columns of the program's.
    pub(super) fn columns_of(&self, table: &Table, declared: &[usize]) -> Option<Vec<usize>> {
        let schema = self.declared(table)?;
        let names = || table.visible_columns().map(|(_, column)| &column.name);
        declared
            .iter()
            .map(|&column| {
                find_name(names().collect::<Vec<_>>().iter(), &schema.columns[column].name.text)
            })
            .collect()
    }

    /// Those that are not generated.
    pub fn unique_keys(&self, table: &Table) -> Vec<Vec<usize>> {
        let keys = self.declared(table).map(|declared| declared.unique_keys()).unwrap_or_default();
        let is_natural = |key: &Vec<usize>| {
            table.branches.iter().all(|it| key.iter().all(|&at| it.cells[at] != Cell::Key))
        };
        keys.iter().filter_map(|key| self.columns_of(table, key)).filter(is_natural).collect()
    }

    pub fn is_referred_to(&self, tables: &[Table], index: usize) -> bool {
        let schema = &self.evidence.lesson.schema;
        let own = schema.position(&tables[index].name);
        schema.tables.iter().flat_map(|it| it.foreign_keys()).any(|key| Some(key.parent) == own)
    }

    /// By turn. A reference counts as what it seeks.
    pub(super) fn cell_prints(
        &self,
        trial: &Trial<'t>,
        tables: &[Table],
        branch: &Branch,
        cell: &Cell,
        column: (usize, usize),
    ) -> Rc<[u64]> {
        let key = (std::ptr::from_ref(trial), loops_of(branch), cell, column);
        remembered(&self.prints, key, || match cell {
            Cell::KeyOfValues { table, values } => {
                let part = |(column, value): &(usize, Value)| {
                    self.cell_prints(
                        trial,
                        tables,
                        branch,
                        &Cell::Value(value.clone()),
                        (*table, *column),
                    )
                };
                tuples(&values.iter().map(part).collect::<Vec<_>>()).into()
            }
            _ => {
                let table = &tables[column.0];
                let declared =
                    self.evidence.lesson.declared(&table.name, &table.columns[column.1].name);
                prints(trial, &trial.run(branch), cell, declared.map(|it| &it.kind))
            }
        })
    }

    /// By row of a table, before repeats are dropped.
    pub fn row_prints(
        &self,
        trial: &Trial<'t>,
        tables: &[Table],
        index: usize,
        columns: &[usize],
    ) -> Vec<u64> {
        let of_branch = |branch: &Branch| {
            let of_column = |&column: &usize| {
                self.cell_prints(trial, tables, branch, &branch.cells[column], (index, column))
            };
            tuples(&columns.iter().map(of_column).collect::<Vec<_>>())
        };
        tables[index].branches.iter().flat_map(of_branch).collect()
    }

    fn repeats(
        &self,
        trial: &Trial<'t>,
        tables: &[Table],
        index: usize,
        columns: &[usize],
    ) -> (usize, usize) {
        let mut rows = self.row_prints(trial, tables, index, columns);
        rows.retain(|&row| row != NULL);
        (rows.len() - HashSet::<_>::from_iter(&rows).len(), rows.len())
    }

    pub fn standing(&self, tables: &[Table], index: usize) -> Standing {
        let table = &tables[index];
        let of_branch = |branch: &Branch| {
            let (lists, run) = (self.lists(branch), self.examples.run(branch));
            let cells = table.visible_columns().map(|(column, _)| &branch.cells[column]);
            let paths: Vec<&Path> = cells.flat_map(HasPaths::outer_paths).collect();
            let (Some(first), Some(turn)) = (paths.first(), run.turns.first()) else {
                return Standing::Records;
            };
            let innermost = lists.iter().rposition(|&is_list| is_list).unwrap_or(0);
            let is_inside = |path: &&Path| {
                matches!(path.start, Start::Variable(at) if at >= innermost) && path.only_descends()
            };
            let shares = |length: usize| {
                paths.iter().all(|it| {
                    it.start == first.start
                        && it.steps.len() > length
                        && it.steps[..=length] == first.steps[..=length]
                })
            };
            let steps = first.steps[..(0..).find(|&length| !shares(length)).unwrap_or(0)].to_vec();
            let thing = match paths.iter().all(|it| it.start == first.start)
                && paths.iter().all(is_inside)
            {
                true => Path { start: first.start, steps },
                false => Path::variable(innermost),
            };
            let things: HashMap<_, Node> = run
                .turns
                .iter()
                .flat_map(|it| self.examples.items(it, &thing))
                .map(|it| (it.node.identity(), it.node))
                .collect();
            let is_only = |node: &Node| {
                node.parent().is_some_and(|it| it.parent().is_none() && it.children().count() == 1)
            };
            let is_record =
                |node: &Node<'t>| self.evidence.outline.is_in_list(*node) && !is_only(node);
            let in_record = |node: &Node<'t>| {
                node.ancestors().filter(is_record).last().map(|record| (leaves(*node), record))
            };
            let nested: Vec<(usize, Node)> = things.values().filter_map(in_record).collect();
            let records: HashMap<_, usize> =
                nested.iter().map(|(_, it)| (it.identity(), leaves(*it))).collect();
            let is_most = 100 * nested.iter().map(|it| it.0).sum::<usize>()
                > 85 * records.values().sum::<usize>();
            let is_piece = turn.items[innermost].is_some_and(|item| item.piece > 0);
            match () {
                () if !paths.iter().all(is_inside) && !nested.is_empty() => Standing::Parts,
                () if is_piece || (!nested.is_empty() && !is_most) => Standing::Mentions,
                () => Standing::Records,
            }
        };
        let found = table
            .branches
            .iter()
            .map(of_branch)
            .fold(Standing::Mentions, |all, it| if it > all { it } else { all });
        // A few fields of a record that come again and again, and that others refer to, name a thing.
        let names_a_thing = |trial: &Trial<'t>| {
            let key = self.unique_keys(table).into_iter().next().unwrap_or_default();
            let (repeats, rows) = self.repeats(trial, tables, index, &key);
            10 * repeats > rows && self.is_referred_to(tables, index) && rows > 20
        };
        let is_keyed_by_parent = || {
            let declared = self.declared(table).filter(|_| !self.is_referred_to(tables, index));
            declared.is_some_and(|it| {
                it.foreign_keys()
                    .any(|key| key.columns.iter().all(|column| it.primary_key().contains(column)))
            })
        };
        // Nothing is mentioned twice in a sample that would have shown it.
        let is_each_once = |trial: &Trial<'t>| {
            let counts =
                self.unique_keys(table).first().map(|key| self.repeats(trial, tables, index, key));
            counts.is_some_and(|(repeats, rows)| repeats == 0 && rows >= ENOUGH_TO_REPEAT)
        };
        match found {
            Standing::Mentions if is_keyed_by_parent() || self.sample.iter().any(is_each_once) => {
                Standing::Parts
            }
            Standing::Records
                if table.branches.len() > 1 || self.sample.iter().any(names_a_thing) =>
            {
                Standing::Parts
            }
            other => other,
        }
    }

    pub(super) fn keys(&self, tables: &[Table], index: usize) -> Cost {
        let (table, keys) = (&tables[index], self.unique_keys(&tables[index]));
        let is_looked_up = keys.is_empty() && self.is_referred_to(tables, index);
        if keys.is_empty() && !is_looked_up {
            return rows::DISTINCT * Cost::from(table.distinct.is_some());
        }
        let standing = self.standing(tables, index);
        let is_beside = |branch: &Branch| {
            let lists = self.lists(branch);
            let last = lists.iter().rposition(|&is_list| is_list).unwrap_or(0);
            let misses = |key: &Vec<usize>| {
                key.iter().all(|&at| branch.cells[at].variables().iter().all(|&it| it < last))
            };
            let (reading, all) = readers(branch, last);
            last > 0
                && (keys.iter().any(misses)
                    || (self.is_referred_to(tables, index)
                        && 2 * reading < all
                        && self.has_one_each(branch, last)))
        };
        let by_text = match (&table.distinct, standing) {
            (None, Standing::Mentions) if !is_looked_up => {
                key::REPEATING_MENTIONS
                    + key::BESIDE_THE_KEY * Cost::from(table.branches.iter().any(is_beside))
            }
            (None, _) => key::BESIDE_THE_KEY * Cost::from(table.branches.iter().any(is_beside)),
            (Some(_), _) if is_looked_up => rows::DISTINCT,
            (Some(_), Standing::Mentions) => {
                key::DISTINCT_MENTIONS
                    + key::BESIDE_THE_KEY * Cost::from(table.branches.iter().any(is_beside))
            }
            (Some(_), _) => {
                key::DISTINCT_PARTS
                    + key::BESIDE_THE_KEY * Cost::from(table.branches.iter().any(is_beside))
            }
        };
        let is_of_things = standing == Standing::Mentions || self.is_referred_to(tables, index);
        let is_wider = table.distinct == Some(Distinct::Rows)
            && table
                .identity_columns()
                .is_some_and(|all| keys.iter().any(|key| key.len() < all.len()));
        let by_text = by_text + key::WIDER_THAN_KEY * Cost::from(is_of_things && is_wider);
        let last_wins = matches!(table.distinct, Some(Distinct::On { last_wins: true, .. }));
        let on_sample = self
            .sample
            .as_ref()
            .map(|trial| self.keys_on_sample(trial, tables, index, &keys, standing));
        by_text + key::LAST_WINS * Cost::from(last_wins) + on_sample.unwrap_or(0)
    }

    fn has_one_each(&self, branch: &Branch, variable: usize) -> bool {
        let count = |length: usize| {
            self.examples.run_of(branch.source, &branch.bindings[..length], None).turns.len()
        };
        count(variable) == count(variable + 1)
    }

    fn keys_on_sample(
        &self,
        trial: &Trial<'t>,
        tables: &[Table],
        index: usize,
        keys: &[Vec<usize>],
        standing: Standing,
    ) -> Cost {
        let table = &tables[index];
        let is_value = |&column: &usize| table.branches[0].cells[column] != Cell::Key;
        let values: Vec<usize> = table.visible_columns().map(|it| it.0).filter(is_value).collect();
        let of = |columns: &[usize]| self.row_prints(trial, tables, index, columns);
        let Some(identity) = table.identity_columns() else {
            if keys.is_empty() && standing == Standing::Mentions && values.len() <= 2 {
                let (repeats, rows) = self.repeats(trial, tables, index, &values);
                return key::REPEATING_LOOKUP * Cost::from(3 * repeats > rows);
            }
            let broken = keys.iter().map(|key| self.repeats(trial, tables, index, key));
            return broken.map(|(repeats, rows)| sample::REFUSED.of(repeats, rows)).sum();
        };
        let (identities, contents) = (of(&identity), of(&values));
        let mut winners: HashMap<u64, usize> = HashMap::new();
        let rows = 0..identities.len();
        let conflicts = rows
            .filter(|&row| {
                contents[*winners.entry(identities[row]).or_insert(row)] != contents[row]
            })
            .count();
        let broken = |key: &Vec<usize>| {
            let prints = of(key);
            let kept: Vec<u64> =
                winners.values().map(|&row| prints[row]).filter(|&it| it != NULL).collect();
            sample::REFUSED.of(kept.len() - HashSet::<_>::from_iter(&kept).len(), kept.len())
        };
        sample::CONFLICT.of(conflicts, identities.len()) + keys.iter().map(broken).sum::<Cost>()
    }
}

fn leaves(node: Node) -> usize {
    node.descendants().filter(|it| it.is_leaf() && !it.is_annotation()).count().max(1)
}
