//! What the keys of the schema say: a key has one row, and a foreign key finds one.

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

/// The columns of a child that must find a row of a parent.
#[derive(PartialEq)]
pub(crate) struct Link {
    pub child: usize,
    pub columns: Vec<usize>,
    pub parent: usize,
    /// Those of a natural key. None for a reference to a generated one.
    pub parent_columns: Option<Vec<usize>>,
}

fn tuples(columns: &[Rc<[u64]>]) -> Vec<u64> {
    let tuple = |row: usize| match columns {
        [only] => only[row],
        _ if columns.iter().all(|column| column[row] == NULL) => NULL,
        _ => columns.iter().fold(0, |print, column| fingerprint((print, column[row]))),
    };
    (0..columns.first().map_or(0, |first| first.len())).map(tuple).collect()
}

impl<'t> Scorer<'_, 't> {
    /// The columns of the schema's table at these indexes, as columns of the program's.
    fn columns_of(&self, table: &Table, declared: &[usize]) -> Option<Vec<usize>> {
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

    /// The foreign keys that start or end at a table.
    pub fn links_of(&self, tables: &[Table], index: usize) -> Vec<Link> {
        let schema = &self.evidence.lesson.schema;
        let own = schema.position(&tables[index].name);
        let mut links = Vec::new();
        for (child, table) in tables.iter().enumerate() {
            for key in self.declared(table).into_iter().flat_map(|it| it.foreign_keys()) {
                let is_parent = |it: &Table| schema.position(&it.name) == Some(key.parent);
                let parent = (child == index || own == Some(key.parent))
                    .then(|| tables.iter().position(is_parent));
                let Some((parent, columns)) =
                    parent.flatten().zip(self.columns_of(table, &key.columns))
                else {
                    continue;
                };
                let is_reference = |it: &Branch| !matches!(it.cells[columns[0]], Cell::Value(_));
                let parent_columns = self
                    .columns_of(&tables[parent], &key.parent_columns)
                    .filter(|_| !table.branches.iter().any(is_reference));
                links.push(Link { child, columns, parent, parent_columns });
            }
        }
        links
    }

    pub fn is_referred_to(&self, tables: &[Table], index: usize) -> bool {
        let schema = &self.evidence.lesson.schema;
        let own = schema.position(&tables[index].name);
        schema.tables.iter().flat_map(|it| it.foreign_keys()).any(|key| Some(key.parent) == own)
    }

    /// By turn. A reference counts as what it seeks.
    fn cell_prints(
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

    /// For each branch of the child: what its rows seek, and what the parent has of that sort.
    fn sought(
        &self,
        trial: &Trial<'t>,
        tables: &[Table],
        link: &Link,
    ) -> Vec<(Vec<u64>, Vec<u64>)> {
        let parent = &tables[link.parent];
        let of_branch = |branch: &Branch| {
            let cell = &branch.cells[link.columns[0]];
            let own = |column: (usize, usize), at: usize| {
                self.cell_prints(trial, tables, branch, &branch.cells[at], column)
            };
            let nodes = |it: &Branch| {
                let cell = Cell::KeyOfNode { table: 0, node: Path::variable(it.row_loop()) };
                self.cell_prints(trial, tables, it, &cell, (link.parent, 0)).to_vec()
            };
            Some(match (cell, &link.parent_columns) {
                (Cell::KeyOfNode { table, .. }, _) if *table == link.parent => (
                    own((link.child, link.columns[0]), link.columns[0]).to_vec(),
                    parent.branches.iter().flat_map(nodes).collect(),
                ),
                (Cell::KeyOfValues { table, values }, _) if *table == link.parent => {
                    let columns: Vec<usize> = values.iter().map(|it| it.0).collect();
                    (
                        own((link.child, link.columns[0]), link.columns[0]).to_vec(),
                        self.row_prints(trial, tables, link.parent, &columns),
                    )
                }
                (Cell::Value(_), Some(columns)) => {
                    let parts: Vec<_> = columns
                        .iter()
                        .zip(&link.columns)
                        .map(|(&theirs, &at)| own((link.parent, theirs), at))
                        .collect();
                    let mut sought = tuples(&parts);
                    // A key with a NULL in it is not checked.
                    sought
                        .iter_mut()
                        .enumerate()
                        .filter(|(row, _)| parts.iter().any(|it| it[*row] == NULL))
                        .for_each(|it| *it.1 = NULL);
                    (sought, self.row_prints(trial, tables, link.parent, columns))
                }
                _ => return None,
            })
        };
        tables[link.child]
            .branches
            .iter()
            .filter(|_| !parent.branches.is_empty())
            .filter_map(of_branch)
            .collect()
    }

    /// How many rows of the child find no parent, of how many that seek one.
    pub fn unmet(&self, trial: &Trial<'t>, tables: &[Table], link: &Link) -> (usize, usize) {
        self.sought(trial, tables, link).iter().fold((0, 0), |(unmet, all), (sought, had)| {
            let had: HashSet<&u64> = had.iter().collect();
            let seeking = || sought.iter().filter(|&&it| it != NULL);
            (unmet + seeking().filter(|it| !had.contains(it)).count(), all + seeking().count())
        })
    }

    /// How many rows of the child seek values that several rows of the parent have.
    pub fn ambiguous(&self, trial: &Trial<'t>, tables: &[Table], link: &Link) -> usize {
        let of_branch = |(sought, had): &(Vec<u64>, Vec<u64>)| {
            let mut counts: HashMap<u64, usize> = HashMap::new();
            had.iter().for_each(|&it| *counts.entry(it).or_default() += 1);
            sought
                .iter()
                .filter(|&&it| it != NULL && counts.get(&it).is_some_and(|&count| count > 1))
                .count()
        };
        let is_by_values = link.parent_columns.is_none() && tables[link.parent].distinct.is_none();
        if is_by_values { self.sought(trial, tables, link).iter().map(of_branch).sum() } else { 0 }
    }

    /// How many things of a table nothing refers to, of how many.
    fn unused(&self, trial: &Trial<'t>, tables: &[Table], links: &[&Link]) -> (usize, usize) {
        let pairs: Vec<_> =
            links.iter().flat_map(|link| self.sought(trial, tables, link)).collect();
        let sought: HashSet<&u64> = pairs.iter().flat_map(|it| &it.0).collect();
        let had: HashSet<&u64> = pairs.first().into_iter().flat_map(|it| &it.1).collect();
        (had.difference(&sought).count(), had.len())
    }

    pub(super) fn links(&self, tables: &[Table], index: usize) -> Cost {
        let Some(trial) = &self.sample else { return 0 };
        let links = self.links_of(tables, index);
        let unmet = |link: &Link| {
            let (child, parent) = (&tables[link.child], &tables[link.parent]);
            let cells = child.branches.iter().map(|it| {
                (loops_of(it), Vec::from_iter(link.columns.iter().map(|&at| &it.cells[at])))
            });
            remembered(
                &self.costs,
                (Vec::from_iter(cells), &link.columns, link.child, parent),
                || {
                    let (unmet, rows) = self.unmet(trial, tables, link);
                    let is_required = self.declared(child).is_some_and(|it| {
                        it.column(&child.columns[link.columns[0]].name)
                            .is_some_and(|at| it.refuses_null(at))
                    });
                    // A thing is mentioned where it is referred to, so its row cannot lie outside the sample.
                    let is_certain =
                        self.evidence.lesson.sample.is_complete || parent.distinct.is_some();
                    let is_refused = is_certain
                        && (is_required
                            || link.parent_columns.is_some()
                            || parent.distinct.is_some());
                    let penalty = if is_refused { sample::REFUSED } else { sample::UNMET };
                    penalty.of(unmet, rows)
                        + sample::REFUSED.of(self.ambiguous(trial, tables, link), rows)
                },
            )
        };
        let children: Vec<&Link> = links.iter().filter(|link| link.parent == index).collect();
        let are_known = !children.is_empty()
            && children.iter().all(|link| !tables[link.child].branches.is_empty());
        let unused = match tables[index].distinct.is_some()
            && are_known
            && self.unused(&self.examples, tables, &children).0 == 0
        {
            true => self.unused(trial, tables, &children),
            false => (0, 0),
        };
        links.iter().map(unmet).sum::<Cost>() + sample::UNUSED.of(unused.0, unused.1)
    }
}

fn leaves(node: Node) -> usize {
    node.descendants().filter(|it| it.is_leaf() && !it.is_annotation()).count().max(1)
}
