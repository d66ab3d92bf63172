//! All that can be computed from one frame, each part only when it is first asked for.

use std::cell::OnceCell;
use std::sync::Arc;

use super::dfa::{NodeSet, node_sets};
use super::explore::{Aim, Explorer};
use super::features::{Feature, cell_features, field_features};
use super::frame::Frame;
use super::joins::Joiner;
use super::predicates::Universe;
use super::reach::Reach;
use super::sides::Sides;
use crate::lang::Value;
use crate::learn::evidence::column::{ANY, Column, Columns, FOREIGN, Reading};
use crate::learn::evidence::limits::{Limit, Within};
use crate::learn::evidence::maps::HashSet;
use crate::learn::evidence::task::Task;
use crate::learn::rank::price::Price;
use crate::learn::rank::weights::{Cost, path, test};

const LOOKUPS: Limit = Limit("joins whose fields a function may take", 4);

/// What all frames of a task share.
pub(crate) struct TableSpace<'a, 'c, 't> {
    pub task: &'a Task<'c, 't>,
    pub sets: Vec<NodeSet<'t>>,
    sides: OnceCell<Sides<'t>>,
}

impl<'a, 'c, 't> TableSpace<'a, 'c, 't> {
    pub fn new(task: &'a Task<'c, 't>) -> Self {
        Self { task, sets: node_sets(task, &task.documents), sides: OnceCell::new() }
    }

    fn sides(&self) -> &Sides<'t> {
        self.sides.get_or_init(|| {
            let of_source = |(source, trees): (usize, &Vec<_>)| {
                let is_own = source == self.task.source && trees.len() == self.task.documents.len();
                let sets = if is_own { self.sets.clone() } else { node_sets(self.task, trees) };
                sets.into_iter().map(move |set| (source, set))
            };
            Sides::new(self.task, self.task.corpus.trees.iter().enumerate().flat_map(of_source))
        })
    }
}

/// Paths, and the values that they give.
pub(crate) struct Pool<'t> {
    pub reaches: Vec<Reach<'t>>,
    pub features: Vec<Feature>,
}

pub(crate) struct FrameSpace<'a, 'c, 't> {
    pub task: &'a Task<'c, 't>,
    table_space: &'a TableSpace<'a, 'c, 't>,
    pub frame: Arc<Frame<'t>>,
    /// By column: the value that a person wrote. Empty unless they wrote the loops.
    fixed: Vec<Option<Value>>,
    field_features: OnceCell<Vec<Feature>>,
    joined_field_features: OnceCell<Vec<Feature>>,
    near: OnceCell<Pool<'t>>,
    fields: OnceCell<Vec<Reach<'t>>>,
    joins: OnceCell<Vec<Reach<'t>>>,
    joined: OnceCell<Pool<'t>>,
    near_universe: OnceCell<Universe>,
    joined_universe: OnceCell<Universe>,
}

impl<'a, 'c, 't> FrameSpace<'a, 'c, 't> {
    pub fn new(table_space: &'a TableSpace<'a, 'c, 't>, frame: Arc<Frame<'t>>) -> Self {
        let (near, fields, joins, joined) = Default::default();
        Self {
            task: table_space.task,
            table_space,
            frame,
            fixed: Vec::new(),
            field_features: OnceCell::new(),
            joined_field_features: OnceCell::new(),
            near,
            fields,
            joins,
            joined,
            near_universe: OnceCell::new(),
            joined_universe: OnceCell::new(),
        }
    }

    pub fn with_fixed(self, fixed: Vec<Option<Value>>) -> Self {
        Self { fixed, ..self }
    }

    pub fn fixed(&self, column: usize) -> Option<&Value> {
        self.fixed.get(column)?.as_ref()
    }

    pub fn is_drawn(&self) -> bool {
        !self.fixed.is_empty()
    }

    /// All fields nearby, whether or not they look like a cell.
    pub fn field_features(&self) -> &[Feature] {
        self.field_features.get_or_init(|| field_features(self.task, &self.frame, self.fields()))
    }

    fn explorer(&self, aim: Aim) -> Explorer<'_, 'c, 't> {
        Explorer { task: self.task, frame: &self.frame, aim }
    }

    fn pool(&self, reaches: Vec<Reach<'t>>) -> Pool<'t> {
        Pool { features: cell_features(self.task, &self.frame, &reaches), reaches }
    }

    /// What the tree alone leads to.
    pub fn near(&self) -> &Pool<'t> {
        self.near.get_or_init(|| self.pool(self.explorer(Aim::Cells).around_loops()))
    }

    pub fn fields(&self) -> &[Reach<'t>] {
        self.fields.get_or_init(|| self.explorer(Aim::Fields).around_loops())
    }

    pub fn joiner(&self) -> Joiner<'_, 'c, 't> {
        let (task, frame) = (self.task, &self.frame);
        Joiner { task, frame, sides: self.table_space.sides(), wanted: self.lacking() }
    }

    fn joins(&self) -> &[Reach<'t>] {
        self.joins.get_or_init(|| self.joiner().joins(self.fields()))
    }

    /// The columns that the tree cannot give, and so a join should; all, if it can give any.
    fn lacking(&self) -> Columns {
        let is_given = |column: &Column| {
            let gives = |reading: &Reading, feature: &Feature| {
                let made: HashSet<_> = feature
                    .texts
                    .iter()
                    .map(|&text| reading.cell(text, self.task.corpus))
                    .collect();
                // With fewer turns than rows it is one part of a union, and gives only its own rows.
                let is_part = self.frame.turns.len() < column.cells.len()
                    && made.len() > 2
                    && !made.contains(&FOREIGN);
                is_part || column.cells.iter().all(|cell| *cell == ANY || made.contains(cell))
            };
            let plain = || {
                self.near()
                    .features
                    .iter()
                    .filter(|feature| feature.price.structure() <= path::LAST)
            };
            column.cells.iter().all(|cell| *cell == ANY)
                || column
                    .readings
                    .iter()
                    .any(|reading| plain().any(|feature| gives(reading, feature)))
        };
        let lacking = self.task.columns.iter().enumerate().filter(|(_, column)| !is_given(column));
        Some(lacking.fold(0, |columns, (index, _)| columns | 1 << (index % 64)))
            .filter(|&columns| columns != 0)
            .unwrap_or(Columns::MAX)
    }

    /// What joins lead to.
    pub fn joined(&self) -> &Pool<'t> {
        self.joined.get_or_init(|| {
            let explorer = self.explorer(Aim::Cells);
            let mut reaches = Vec::new();
            for join in self.joins().iter().filter(|join| {
                join.items().any(|item| self.task.is_relevant(item))
                    || join.is_single()
                    || self.task.columns.iter().any(Column::is_counting)
            }) {
                let owner = Some(join)
                    .filter(|join| join.is_single())
                    .and_then(|join| explorer.owner(join));
                let above = owner
                    .into_iter()
                    .flat_map(|owner| explorer.owner(&owner).into_iter().chain([owner]));
                for seed in std::iter::once(join.clone()).chain(above) {
                    let more =
                        if seed.path == join.path { 10 + 2 * self.task.columns.len() } else { 22 };
                    reaches.extend(explorer.explore(vec![seed], more));
                }
            }
            self.pool(reaches)
        })
    }

    /// The fields of what the likeliest joins find, whether or not they look like a cell.
    pub fn joined_field_features(&self) -> &[Feature] {
        self.joined_field_features.get_or_init(|| {
            let lookups = self
                .joins()
                .iter()
                .filter(|join| join.is_single())
                .within(LOOKUPS, &self.task.corpus.budget);
            let reaches =
                self.explorer(Aim::Fields).explore(lookups.cloned().collect(), 12 * LOOKUPS.1);
            field_features(self.task, &self.frame, &reaches)
        })
    }

    /// The predicates of the tree.
    pub fn near_universe(&self) -> &Universe {
        self.near_universe
            .get_or_init(|| Universe::new(self.task, &self.frame, self.fields().iter()))
    }

    /// Those of joins, if one of them could cost less than `limit`.
    pub fn joined_universe(&self, limit: Cost, paid: &Price) -> Option<&Universe> {
        let has_paid_join = self.joins.get().is_some_and(|joins| {
            joins.iter().any(|join| join.price.beyond(paid) < path::BY_POSITION)
        });
        if !has_paid_join && limit <= path::JOIN + test::EXISTS {
            return None;
        }
        let joined = self.joined_universe.get_or_init(|| {
            let beyond = self
                .explorer(Aim::Fields)
                .explore(self.joins().iter().take(12).cloned().collect(), 120);
            let own = self
                .fields()
                .iter()
                .filter(|reach| reach.price.structure() <= path::FIRST && reach.is_single())
                .take(24);
            Universe::new(self.task, &self.frame, own.chain(&beyond))
        });
        Some(joined)
    }
}
