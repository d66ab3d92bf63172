//! The loops of a table, and the turns that they make in the examples: the rows that could be.

use super::dfa::NodeSet;
use crate::lang::eval::{Turn, bind};
use crate::lang::{Axis, Binding, BindingKind, Branch, Condition, Item, Path, Start};
use crate::learn::evidence::task::Task;
use crate::learn::rank::price::Price;
use crate::learn::rank::weights::rows;

/// More turns than this for each row mean a product that nobody meant.
const MOST_TURNS_PER_ROW: usize = 400;

/// It has a loop for every step. Those that are not needed are merged in the end.
#[derive(Clone)]
pub(crate) struct Frame<'t> {
    pub bindings: Vec<Binding>,
    /// By binding: whether it is a list.
    pub repeats: Vec<bool>,
    pub turns: Vec<Turn<'t>>,
    pub price: Price,
    /// How many of the bindings go down from the root, one from the other.
    pub chain: usize,
    /// What a person wrote for loops that they wrote. Its turns are only those that pass.
    pub filter: Option<Condition>,
}

impl<'t> Frame<'t> {
    /// The loops to a set of nodes. From the step `optional_from` on, a parent without children stays.
    pub fn over(
        task: &Task<'_, 't>,
        set: &NodeSet<'t>,
        optional_from: Option<usize>,
    ) -> Option<Self> {
        let turns =
            task.documents.iter().map(|&document| Turn { document, items: Vec::new() }).collect();
        let price = Price::default()
            .with("loops", set.loop_cost())
            .with("optional", optional_from.map_or(0, |_| rows::OPTIONAL));
        let mut frame = Self {
            bindings: Vec::new(),
            repeats: Vec::new(),
            turns,
            price,
            chain: set.steps.len(),
            filter: None,
        };
        for (index, axis) in set.steps.iter().enumerate() {
            let path = index
                .checked_sub(1)
                .map_or(Path::at(Start::Root), Path::variable)
                .then(axis.clone());
            let kind = if optional_from.is_some_and(|first| index >= first) {
                BindingKind::EachOrNone
            } else {
                BindingKind::Each
            };
            frame.push(task, kind, path, set.repeats[index])?;
        }
        Some(frame)
    }

    /// The loops and the filter of a branch as a person left it.
    pub fn drawn(task: &Task<'_, 't>, branch: &Branch) -> Option<Self> {
        let mut turns: Vec<Turn> =
            task.documents.iter().map(|&document| Turn { document, items: Vec::new() }).collect();
        for Binding { kind, path, .. } in &branch.bindings {
            let inner: Result<Vec<_>, _> =
                turns.iter().map(|turn| bind(task.corpus.trees, turn, *kind, path)).collect();
            turns = inner.ok()?.concat();
        }
        turns.retain(|turn| {
            branch.filter.as_ref().is_none_or(|it| task.corpus.scope(turn).holds(it) != Ok(false))
        });
        let goes_on = |(index, binding): &(usize, &Binding)| {
            binding.path.steps.len() == 1
                && binding.path.start == index.checked_sub(1).map_or(Start::Root, Start::Variable)
        };
        Some(Self {
            bindings: branch.bindings.clone(),
            repeats: branch.bindings.iter().map(|it| it.kind != BindingKind::First).collect(),
            turns,
            price: Price::default(),
            chain: branch.bindings.iter().enumerate().take_while(goes_on).count(),
            filter: branch.filter.clone(),
        })
    }

    /// With one more loop inside, for a product or a join with many partners.
    pub fn extended(
        &self,
        task: &Task<'_, 't>,
        kind: BindingKind,
        path: &Path,
        price: &Price,
    ) -> Option<Self> {
        let optional = if kind == BindingKind::EachOrNone { rows::OPTIONAL } else { 0 };
        let mut frame = Self {
            price: self
                .price
                .clone()
                .and(price)
                .with(("product", path), rows::PRODUCT)
                .with("optional", optional),
            ..self.clone()
        };
        frame.push(task, kind, path.clone(), true).map(|()| frame)
    }

    fn push(
        &mut self,
        task: &Task<'_, 't>,
        kind: BindingKind,
        path: Path,
        repeats: bool,
    ) -> Option<()> {
        let mut turns = Vec::new();
        for turn in &self.turns {
            turns.extend(bind(task.corpus.trees, turn, kind, &path).ok()?);
        }
        task.corpus.spend((turns.len() + self.turns.len()) * 6);
        self.turns = turns;
        self.bindings.push(Binding { name: String::new(), kind, path });
        self.repeats.push(repeats);
        (self.turns.len() <= MOST_TURNS_PER_ROW * task.row_documents.len().max(10)).then_some(())
    }

    /// The last step of a loop.
    pub fn axis(&self, variable: usize) -> Option<&Axis> {
        self.bindings[variable].path.steps.last().map(|step| &step.axis)
    }

    pub fn items(&self, variable: usize) -> impl Iterator<Item = Option<Item<'t>>> {
        self.turns.iter().map(move |turn| turn.items[variable])
    }

    /// How many lists lie between a loop and the innermost one.
    pub fn distance(&self, variable: usize) -> usize {
        self.repeats[variable + 1..].iter().filter(|&&repeats| repeats).count()
    }
}

/// The steps from which on loops can be optional: those right below a list.
pub(crate) fn optional_starts(set: &NodeSet) -> impl Iterator<Item = usize> {
    (1..set.steps.len())
        .rev()
        .filter(|&step| set.repeats[step - 1] && set.repeats[step..].contains(&true))
}
