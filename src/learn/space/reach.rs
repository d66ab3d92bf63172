//! A path from the loops of a frame, with the nodes that it gives in each turn.

use std::rc::Rc;

use super::dfa::{is_by_any_name, is_selected_by_name};
use super::explore::Explorer;
use super::frame::Frame;
use crate::lang::{Axis, Item, Path, Start, Step, Test};
use crate::learn::evidence::column::Columns;
use crate::learn::evidence::corpus::{Text, test_for};
use crate::learn::evidence::maps::IndexMap;
use crate::learn::evidence::task::Task;
use crate::learn::rank::price::Price;
use crate::learn::rank::weights::{Cost, path};
use crate::tree::{Kind, Node};

/// A path with the items that it gives in each turn.
#[derive(Clone)]
pub(crate) struct Reach<'t> {
    pub path: Path,
    pub price: Price,
    /// By turn, the index of its set. Turns with the same origin share one.
    pub groups: Rc<[u32]>,
    pub sets: Vec<Vec<Item<'t>>>,
    /// The names along the way, to compare with a column's.
    pub names: Vec<Rc<str>>,
    /// How many steps it has gone down, and how many of them were not by name.
    pub depth: usize,
    pub specials: usize,
    /// The joins on the way that find one node at most.
    pub lookups: Vec<Path>,
}

impl<'t> Reach<'t> {
    pub fn new(
        path: Path,
        price: Price,
        groups: Rc<[u32]>,
        sets: Vec<Vec<Item<'t>>>,
        names: Vec<Rc<str>>,
    ) -> Self {
        Self { path, price, groups, sets, names, depth: 0, specials: 0, lookups: Vec::new() }
    }

    pub fn of_variable(frame: &Frame<'t>, variable: usize) -> Self {
        let mut distinct = IndexMap::default();
        let groups = frame
            .items(variable)
            .map(|item| distinct.insert_full(item.map(Item::identity), item).0 as u32)
            .collect();
        let sets = distinct.into_values().map(|item| item.into_iter().collect()).collect();
        let names = frame.bindings[..=variable].iter().rev().find_map(|binding| {
            binding.path.steps.iter().rev().find_map(|step| name_of(&step.axis))
        });
        Self::new(
            Path::variable(variable),
            Price::default().detailed(2 * frame.distance(variable) as Cost),
            groups,
            sets,
            names.into_iter().collect(),
        )
    }

    pub fn set(&self, turn: usize) -> &[Item<'t>] {
        &self.sets[self.groups[turn] as usize]
    }

    pub fn items(&self) -> impl Iterator<Item = Item<'t>> + Clone {
        self.sets.iter().flatten().copied()
    }

    pub fn nodes(&self) -> impl Iterator<Item = Node<'t>> + Clone {
        self.items().filter_map(Item::whole)
    }

    pub fn is_single(&self) -> bool {
        self.sets.iter().all(|set| set.len() <= 1)
    }

    /// The columns that have a cell in each of its items.
    pub fn columns(&self, task: &Task) -> Columns {
        self.items().fold(Columns::MAX, |columns, item| columns & task.witnessed(item))
    }

    /// One text for each turn.
    pub fn texts(&self, text_of: impl FnMut(&Vec<Item<'t>>) -> Text) -> Vec<Text> {
        let by_set: Vec<Text> = self.sets.iter().map(text_of).collect();
        self.groups.iter().map(|&group| by_set[group as usize]).collect()
    }

    pub fn then(&self, step: Step, sets: Vec<Vec<Item<'t>>>, cost: Cost) -> Self {
        let names = self.names.iter().cloned().chain(name_of(&step.axis)).collect();
        let path = self.path.clone().then(step);
        let price = self.price.clone().with(&path, cost).detailed(1);
        let (groups, lookups) = (self.groups.clone(), self.lookups.clone());
        Self {
            path,
            price,
            groups,
            sets,
            names,
            depth: self.depth + 1,
            specials: self.specials + usize::from(cost > path::FIXED_PLACE),
            lookups,
        }
    }

    /// One more step, taken by the reference evaluator.
    pub fn stepped(
        &self,
        explorer: &Explorer<'_, '_, 't>,
        step: impl Into<Step>,
        cost: Cost,
    ) -> Self {
        let step = step.into();
        self.then(step.clone(), explorer.evaluate(self, &step), cost)
    }

    /// With a filter or a pick on its last step.
    pub fn narrowed(
        &self,
        sets: Vec<Vec<Item<'t>>>,
        cost: Cost,
        narrow: impl FnOnce(&mut Step),
    ) -> Self {
        let mut path = self.path.clone();
        path.steps.last_mut().map(narrow);
        Self {
            price: self.price.clone().with(&path, cost),
            path,
            sets,
            specials: self.specials + usize::from(cost > path::FIRST),
            ..self.clone()
        }
    }
}

fn name_of(axis: &Axis) -> Option<Rc<str>> {
    let (Axis::Child(test)
    | Axis::Descendant(test)
    | Axis::Ancestor(test)
    | Axis::Preceding(test)
    | Axis::Following(test)) = axis
    else {
        return None;
    };
    match test {
        Test::Attribute(name) => Some(name.local.as_str().into()),
        Test::Names(names) => {
            Some(names.iter().map(|name| name.local.as_str()).collect::<Vec<_>>().join(" ").into())
        }
        Test::Any | Test::AnyAttribute => None,
    }
}

/// The leaves up to `depth` steps below a node, each with the steps to it.
pub(crate) fn leaves_below<'t>(
    node: Node<'t>,
    depth: usize,
    steps: &mut Vec<Axis>,
    visit: &mut impl FnMut(&[Axis], Node<'t>),
) {
    const WIDEST: usize = 80;
    if node.is_leaf() && !matches!(node.kind(), Kind::Object | Kind::Array) {
        visit(steps, node);
    }
    for child in node.children().filter(is_selected_by_name).take(WIDEST).filter(|_| depth > 0) {
        if let Some(test) = test_for(child) {
            steps.push(Axis::Child(test));
            leaves_below(child, depth - 1, steps, visit);
            steps.pop();
        }
    }
}

pub(crate) fn relative(steps: &[Axis]) -> Path {
    steps.iter().cloned().fold(Path::at(Start::Current), Path::then)
}

/// Whether the name of what a path selects can vary.
pub(crate) fn has_varying_name(frame: &Frame, path: &Path) -> bool {
    let axis = match (path.steps.last(), path.start) {
        (Some(step), _) => Some(&step.axis),
        (None, Start::Variable(variable)) => frame.axis(variable),
        _ => None,
    };
    axis.is_some_and(|axis| {
        is_by_any_name(axis)
            || matches!(
                axis,
                Axis::Parent
                    | Axis::Ancestor(_)
                    | Axis::Preceding(Test::Any)
                    | Axis::Following(Test::Any)
            )
    })
}
