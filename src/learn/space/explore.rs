//! The paths from a frame's loops to other nodes, explored by cost: the automaton of the columns.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::any_depth::Ways;
use super::dfa::{children_by_name, embedded_root, is_selected_by_name};
use super::frame::Frame;
use super::reach::{Reach, relative};
use super::splitters::splitters;
use crate::lang::eval::Turn;
use crate::lang::{Axis, Condition, Item, Path, Pick, Step, Test, Value};
use crate::learn::evidence::corpus::{step_key, test_for};
use crate::learn::evidence::maps::{HashSet, IndexMap, IndexSet};
use crate::learn::evidence::task::{Bearing, Task};
use crate::learn::rank::weights::{Cost, path};
use crate::tree::{Format, Node};

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Aim {
    /// Any way to the nodes that bear on the cells.
    Cells,
    /// All fields nearby, for conditions and joins.
    Fields,
}

pub(crate) struct Explorer<'a, 'c, 't> {
    pub task: &'a Task<'c, 't>,
    pub frame: &'a Frame<'t>,
    pub aim: Aim,
}

impl<'t> Explorer<'_, '_, 't> {
    /// All that the loops lead to.
    pub fn around_loops(&self) -> Vec<Reach<'t>> {
        let mut seeds = Vec::new();
        for variable in (0..self.frame.bindings.len()).rev() {
            let own = Reach::of_variable(self.frame, variable);
            match self.frame.axis(variable) {
                Some(Axis::Descendant(test)) => seeds.extend(self.above(&own, Some(test))),
                Some(Axis::Keys) => seeds.push(own.stepped(self, Axis::Values, 0)),
                _ if variable >= self.frame.chain => seeds.extend(self.above(&own, None)),
                _ => {}
            }
            if self.aim == Aim::Cells && self.frame.repeats[variable] {
                seeds.extend(self.beside(&own));
            }
            seeds.push(own);
        }
        let widest = seeds
            .iter()
            .flat_map(Reach::nodes)
            .map(|node| node.children().count())
            .max()
            .unwrap_or(0);
        self.explore(
            seeds,
            if self.aim == Aim::Cells {
                120 + 12 * self.task.columns.len()
            } else {
                200 + 2 * widest.min(200)
            },
        )
    }

    /// The seeds, and the `more` most promising that they lead to.
    pub fn explore(&self, seeds: Vec<Reach<'t>>, more: usize) -> Vec<Reach<'t>> {
        let most = seeds.len() + more;
        // A list is only the way to one of its items, and one that all turns share seldom is that.
        let rank = |reach: &Reach| {
            // Few texts split into values that stand elsewhere, so those that do are worth a look.
            let is_split =
                reach.path.steps.last().is_some_and(|it| matches!(it.axis, Axis::Split(_)));
            reach.price.total() - path::FIRST * Cost::from(is_split && self.aim == Aim::Fields)
                + if reach.is_single() {
                    0
                } else if reach.sets.len() == 1 && reach.groups.len() > 1 {
                    path::JOIN
                } else {
                    path::FIRST * reach.depth.min(3) as Cost / 2
                }
        };
        let mut queue: BinaryHeap<_> =
            seeds.iter().enumerate().map(|(index, seed)| Reverse((rank(seed), index))).collect();
        let mut pending: Vec<Option<Reach>> = seeds.into_iter().map(Some).collect();
        let (mut seen, mut found) = (HashSet::new(), Vec::new());
        while let Some(reach) = queue.pop().and_then(|Reverse((_, index))| pending[index].take()) {
            // Past the limit, only the first of each list found: without it, that would go unsaid.
            let is_first = reach.path.steps.last().is_some_and(|it| it.pick == Some(Pick::Nth(1)));
            let is_past_limit = found.len() >= most;
            if is_past_limit && !(is_first && self.aim == Aim::Cells && reach.is_single()) {
                continue;
            }
            self.task.corpus.spend(reach.groups.len() + reach.items().count() * 3 + 30);
            // Ways to the same nodes are one state, unless their names or their joins set them apart.
            let nodes: Vec<Vec<_>> = reach
                .sets
                .iter()
                .map(|set| set.iter().map(|item| item.identity()).collect())
                .collect();
            let is_named = reach
                .names
                .last()
                .is_some_and(|name| reach.specials > 0 && self.task.is_column_name(name));
            if !seen.insert((
                reach.groups.clone(),
                nodes,
                is_named.then(|| reach.path.clone()),
                reach.lookups.last().cloned(),
            )) {
                continue;
            }
            for next in if is_past_limit { Vec::new() } else { self.successors(&reach) } {
                queue.push(Reverse((rank(&next), pending.len())));
                pending.push(Some(next));
            }
            found.push(reach);
        }
        found
    }

    /// Where a step that depends on no loop leads from each set.
    pub fn evaluate(&self, from: &Reach<'t>, step: &Step) -> Vec<Vec<Item<'t>>> {
        let (corpus, path) = (self.task.corpus, Path::variable(0).then(step.clone()));
        let from_item = |&item: &Item<'t>| {
            corpus.spend(if matches!(step.axis, Axis::Descendant(_)) {
                item.node.size() as usize
            } else {
                8
            });
            corpus
                .scope(&Turn { document: item.node.tree(), items: vec![Some(item)] })
                .items(&path)
                .unwrap_or_default()
        };
        let from_set = |set: &Vec<Item<'t>>| {
            set.iter()
                .flat_map(from_item)
                .map(|item| (item.identity(), item))
                .collect::<IndexMap<_, _>>()
                .into_values()
                .collect()
        };
        from.sets.iter().map(from_set).collect()
    }

    /// The parent of a node that was found at any depth or by a join, if that is a thing of its own.
    pub fn owner(&self, from: &Reach<'t>) -> Option<Reach<'t>> {
        let parent = Reach { depth: 0, ..from.stepped(self, Axis::Parent, path::CLIMB) };
        let owners: HashSet<_> = parent.items().map(Item::identity).collect();
        (owners.len() > 1
            || parent
                .nodes()
                .any(|node| self.task.corpus.is_in_list(node) && node.ancestors().count() > 1))
        .then_some(parent)
    }

    /// The nodes above one whose depth is not known.
    fn above(&self, from: &Reach<'t>, own_test: Option<&Test>) -> Vec<Reach<'t>> {
        let parent = from.stepped(self, Axis::Parent, path::CLIMB);
        let mut found = vec![parent.stepped(self, Axis::Parent, path::CLIMB), parent];
        let named = from
            .items()
            .flat_map(Item::ancestors)
            .filter(|&node| self.task.corpus.is_in_list(node))
            .filter_map(test_for);
        for test in
            own_test.into_iter().cloned().chain(named).collect::<IndexSet<_>>().into_iter().take(6)
        {
            let all = from.stepped(self, Axis::Ancestor(test.clone()), path::CLIMB);
            let nearest = Step { pick: Some(Pick::Nth(1)), ..Axis::Ancestor(test).into() };
            found.extend([from.stepped(self, nearest, path::CLIMB + path::CLIMB / 2), all]);
        }
        found.iter_mut().for_each(|reach| reach.depth = 0);
        found
    }

    fn successors(&self, from: &Reach<'t>) -> Vec<Reach<'t>> {
        let mut next = self.by_name(from);
        let is_narrowable =
            from.path.steps.last().is_some_and(|step| step.pick.is_none()) && from.specials < 3;
        for format in [Format::Json, Format::Xml] {
            if from.nodes().any(|node| embedded_root(node, format).is_some())
                && from.nodes().all(|node| Item::from(node).embedded(format).is_ok())
            {
                next.push(from.stepped(self, Axis::Embedded(format), 0));
            }
        }
        if from.specials < 2 && from.depth > 0 && (self.aim == Aim::Cells || from.is_single()) {
            next.extend(self.splits(from));
        }
        if is_narrowable && !from.is_single() {
            next.extend(self.picks(from));
        }
        if is_narrowable
            && from
                .path
                .steps
                .last()
                .is_some_and(|step| step.filter.is_none() && step.axis.descends())
        {
            next.extend(self.by_key(from));
        }
        if self.aim == Aim::Cells && from.specials == 0 && from.is_single() {
            next.extend(self.by_any_name(from));
        }
        next
    }

    pub fn splits(&self, from: &Reach<'t>) -> Vec<Reach<'t>> {
        let splitters = splitters(self.task, &from.items().take(60).collect::<Vec<_>>());
        let split = |splitter| from.stepped(self, Axis::Split(splitter), path::ANY_DEPTH);
        splitters.into_iter().map(split).collect()
    }

    /// Whether a count may be wanted of nodes that hold no cell.
    pub fn may_count(&self, from: &Reach) -> bool {
        from.depth < 3
            && from.specials == 0
            && self.task.columns.iter().any(|column| column.is_counting())
    }

    fn by_name(&self, from: &Reach<'t>) -> Vec<Reach<'t>> {
        const DEEPEST_FIELD: usize = 5;
        let mut groups: IndexMap<_, (Node, Vec<Vec<Item>>, bool)> = IndexMap::default();
        let (may_count, has_flag) = (self.may_count(from), from.depth == 0 && self.task.has_flag());
        for (index, set) in from.sets.iter().enumerate() {
            for child in set.iter().filter_map(|item| item.whole()).flat_map(Node::children) {
                let Some(key) = step_key(child) else { continue };
                let (_, sets, is_wanted) = groups
                    .entry(key)
                    .or_insert_with(|| (child, vec![Vec::new(); from.sets.len()], false));
                sets[index].extend(is_selected_by_name(&child).then_some(Item::from(child)));
                *is_wanted |= match self.aim {
                    Aim::Cells => {
                        self.task.is_relevant(child.into())
                            || (may_count
                                && (has_flag
                                    || !child.is_leaf()
                                    || self.task.corpus.is_in_list(child)))
                            || self.is_key_of_next(child)
                    }
                    Aim::Fields => from.depth < DEEPEST_FIELD,
                };
            }
        }
        self.task.corpus.spend(groups.len() * from.sets.len());
        let wanted = groups.into_values().filter(|(_, _, is_wanted)| *is_wanted);
        wanted
            .map(|(child, sets, _)| {
                from.then(Axis::Child(test_for(child).unwrap_or(Test::Any)).into(), sets, 0)
            })
            .collect()
    }

    /// Fields that have another name, or lie at another depth, from one record to the next.
    fn by_any_name(&self, from: &Reach<'t>) -> Vec<Reach<'t>> {
        let mut next = Vec::new();
        let children = children_by_name(from.nodes());
        let named = || children.iter().filter(|(key, _)| !key.0 && key.1.is_some());
        let varying = named().filter(|(_, nodes)| {
            nodes.len() < from.nodes().count()
                && nodes.iter().any(|&node| self.task.is_relevant(node.into()))
        });
        let varying: Vec<_> =
            varying.filter_map(|(_, nodes)| crate::lang::Name::of(nodes[0])).collect();
        let is_named_by_data = named().any(|(_, nodes)| self.task.shows(nodes[0], Bearing::NAME));
        if varying.len() > 1 || is_named_by_data || (self.may_count(from) && named().count() > 1) {
            let all = from.stepped(self, Axis::Child(Test::Any), path::ANY_NAME);
            // The one child whose name varies is the one that is none of the steady ones.
            let steady = named().filter(|(_, nodes)| {
                nodes.len() >= from.nodes().count() || !self.task.shows(nodes[0], Bearing::NAME)
            });
            let others = steady.filter_map(|(_, nodes)| nodes[0].local_name()).map(|name| {
                Condition::equal(Value::read("name", relative(&[])), Value::Text(name.to_owned()))
                    .negated()
            });
            if let Some(filter) = Condition::all(others.take(8)).filter(|_| is_named_by_data) {
                next.push(from.stepped(
                    self,
                    Step { filter: Some(filter), ..Axis::Child(Test::Any).into() },
                    path::ANY_NAME + path::CLIMB,
                ));
            }
            if (2..=8).contains(&varying.len()) {
                next.push(from.stepped(
                    self,
                    Axis::Child(Test::Names(varying)),
                    path::ANY_NAME + path::CLIMB / 2,
                ));
            }
            next.push(all);
        }
        let mut ways: IndexMap<Test, Ways> = IndexMap::default();
        for top in from.nodes().filter(|_| from.depth < 2 && from.sets.len() > 1) {
            self.task.corpus.spend(top.size() as usize / 2);
            for node in top
                .descendants()
                .filter(|&node| is_selected_by_name(&node) && self.task.shows(node, Bearing::VALUE))
            {
                test_for(node).map(|test| {
                    ways.entry(test).or_default().insert(
                        node.ancestors()
                            .take_while(|&above| above != top)
                            .map(Node::name)
                            .collect(),
                    )
                });
            }
        }
        next.extend(
            ways.into_iter()
                .filter(|(_, ways)| ways.len() > 1)
                .take(12)
                .map(|(test, _)| from.stepped(self, Axis::Descendant(test), path::ANY_DEPTH)),
        );
        next
    }
}
