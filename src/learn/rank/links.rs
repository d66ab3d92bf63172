//! What the foreign keys of the schema say: each finds one row.

use super::cells::NULL;
use super::keys::tuples;
use super::score::{Scorer, loops_of};
use super::trial::{Trial, remembered};
use super::weights::{Cost, sample};
use crate::lang::{Branch, Cell, Path, Table};
use crate::learn::evidence::maps::{HashMap, HashSet};

/// The columns of a child that must find a row of a parent.
#[derive(PartialEq)]
pub(crate) struct Link {
    pub child: usize,
    pub columns: Vec<usize>,
    pub parent: usize,
    /// Those of a natural key. None for a reference to a generated one.
    pub parent_columns: Option<Vec<usize>>,
}

impl<'t> Scorer<'_, 't> {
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
