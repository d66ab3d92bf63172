//! What the search finds for one branch of a table, and what a better one has to beat.

use std::sync::Arc;

use super::filter::Filter;
use crate::lang::{Path, Value};
use crate::learn::evidence::column::CellId;
use crate::learn::rank::price::Price;
use crate::learn::rank::weights::{Cost, TIE};
use crate::learn::space::features::Feature;
use crate::learn::space::frame::Frame;

/// The value of one column.
#[derive(Clone)]
pub(crate) struct Choice {
    pub value: Value,
    /// The index of the column's reading. None for a reference through the tree.
    pub reading: Option<usize>,
    pub price: Price,
    pub lookups: Vec<Path>,
    /// By turn.
    pub made: Vec<CellId>,
}

impl Choice {
    pub fn plain(feature: &Feature, made: Vec<CellId>) -> Self {
        let Feature { value, price, lookups, .. } = feature.clone();
        Self { value, reading: Some(0), price, lookups, made }
    }
}

/// One branch of a table.
#[derive(Clone)]
pub(crate) struct Solution<'t> {
    pub frame: Arc<Frame<'t>>,
    /// By column.
    pub choices: Vec<Choice>,
    pub filter: Option<Filter>,
    pub is_distinct: bool,
    /// Some turns give no row because another has their key: its columns, and whether the last wins.
    pub has_losers: Option<(Vec<usize>, bool)>,
    pub price: Price,
    /// Each row that it gives, with its turn.
    pub witnesses: Vec<(usize, usize)>,
}

impl Solution<'_> {
    /// Takes the place of `known`, unless that is at least as cheap.
    pub fn displace(self, known: &mut Option<Self>) {
        if known.as_ref().is_none_or(|known| self.price.total() < known.price.total()) {
            *known = Some(self);
        }
    }
}

/// What a solution has to beat.
#[derive(Clone, Copy)]
pub(crate) struct Bound {
    pub structure: Cost,
    pub total: Cost,
}

impl Bound {
    pub const NONE: Self = Self { structure: Cost::MAX / 4, total: Cost::MAX / 4 };

    pub fn of(price: &Price) -> Self {
        Self { structure: price.structure(), total: price.total() }
    }

    /// What is left once `cost` is paid.
    pub fn less(self, cost: Cost) -> Self {
        Self { structure: self.structure - cost, total: self.total - cost }
    }

    /// How much more structure may be paid for.
    pub fn room(self, structure: Cost) -> Cost {
        (self.structure + TIE).min(self.total) - structure
    }
}
