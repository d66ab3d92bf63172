//! The paths from a frame's loops to other nodes, explored by cost: the automaton of the columns.

use std::cmp::Reverse;
use std::collections::{BinaryHeap, HashMap, HashSet};
use std::rc::Rc;

use indexmap::{IndexMap, IndexSet};

use super::corpus::{EMPTY, Text, step_key, test_for};
use super::cost::{Cost, Price, path};
use super::dfa::{children_by_name, is_by_any_name, is_selected_by_name, splitters};
use super::frame::Frame;
use super::task::{Evidence, Task};
use crate::lang::eval::Turn;
use crate::lang::{Axis, Condition, Item, Path, Pick, Start, Step, Test, Value};
use crate::tree::{Kind, Node};

/// A path with the items that it gives in each turn.
#[derive(Clone)]
pub(super) struct Reach<'t> {
    pub path: Path,
    pub price: Price,
    /// By turn, the index of its set. Turns with the same origin share one.
    pub groups: Rc<[u32]>,
    pub sets: Vec<Vec<Item<'t>>>,
    /// The names along the way, to compare with a column's.
    pub names: Vec<Rc<str>>,
    /// How many steps it has gone down, and how many of them were not by name.
    depth: usize,
    specials: usize,
    /// The joins on the way that find one node at most.
    pub lookups: Vec<Path>,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Aim {
    /// Any way to the nodes that bear on the cells.
    Cells,
    /// All fields nearby, for conditions and joins.
    Fields,
}

impl<'t> Reach<'t> {
    pub fn new(path: Path, price: Price, groups: Rc<[u32]>, sets: Vec<Vec<Item<'t>>>, names: Vec<Rc<str>>) -> Self {
        Self { path, price, groups, sets, names, depth: 0, specials: 0, lookups: Vec::new() }
    }

    pub fn of_variable(frame: &Frame<'t>, variable: usize) -> Self {
        let mut distinct = IndexMap::new();
        let groups = frame.items(variable).map(|item| distinct.insert_full(item.map(Item::identity), item).0 as u32).collect();
        let sets = distinct.into_values().map(|item| item.into_iter().collect()).collect();
        let names = frame.bindings[..=variable].iter().rev().find_map(|binding| binding.path.steps.iter().rev().find_map(|step| name_of(&step.axis)));
        Self::new(Path::variable(variable), Price::default().detailed(2 * frame.distance(variable) as Cost), groups, sets, names.into_iter().collect())
    }

    pub fn set(&self, turn: usize) -> &[Item<'t>] {
        &self.sets[self.groups[turn] as usize]
    }

    pub fn items(&self) -> impl Iterator<Item = Item<'t>> + Clone {
        self.sets.iter().flatten().copied()
    }

    fn nodes(&self) -> impl Iterator<Item = Node<'t>> + Clone {
        self.items().filter_map(Item::whole)
    }

    pub fn is_single(&self) -> bool {
        self.sets.iter().all(|set| set.len() <= 1)
    }

    /// One text for each turn.
    pub fn texts(&self, text_of: impl FnMut(&Vec<Item<'t>>) -> Text) -> Vec<Text> {
        let by_set: Vec<Text> = self.sets.iter().map(text_of).collect();
        self.groups.iter().map(|&group| by_set[group as usize]).collect()
    }

    fn then(&self, step: Step, sets: Vec<Vec<Item<'t>>>, cost: Cost) -> Self {
        let names = self.names.iter().cloned().chain(name_of(&step.axis)).collect();
        let path = self.path.clone().then(step);
        let price = self.price.clone().with(&path, cost).detailed(1);
        let (groups, lookups) = (self.groups.clone(), self.lookups.clone());
        Self { path, price, groups, sets, names, depth: self.depth + 1, specials: self.specials + usize::from(cost > path::FIXED_PLACE), lookups }
    }

    /// One more step, taken by the reference evaluator.
    fn stepped(&self, explorer: &Explorer<'_, '_, 't>, step: impl Into<Step>, cost: Cost) -> Self {
        let step = step.into();
        self.then(step.clone(), explorer.evaluate(self, &step), cost)
    }

    /// With a filter or a pick on its last step.
    fn narrowed(&self, sets: Vec<Vec<Item<'t>>>, cost: Cost, narrow: impl FnOnce(&mut Step)) -> Self {
        let mut path = self.path.clone();
        path.steps.last_mut().map(narrow);
        Self { price: self.price.clone().with(&path, cost), path, sets, specials: self.specials + usize::from(cost > path::FIRST), ..self.clone() }
    }
}

fn name_of(axis: &Axis) -> Option<Rc<str>> {
    let (Axis::Child(test) | Axis::Descendant(test) | Axis::Ancestor(test) | Axis::Preceding(test) | Axis::Following(test)) = axis else { return None };
    match test {
        Test::Attribute(name) => Some(name.local.as_str().into()),
        Test::Names(names) => Some(names.iter().map(|name| name.local.as_str()).collect::<Vec<_>>().join(" ").into()),
        Test::Any | Test::AnyAttribute => None,
    }
}

/// The leaves up to `depth` steps below a node, each with the steps to it.
pub(super) fn leaves_below<'t>(node: Node<'t>, depth: usize, steps: &mut Vec<Axis>, visit: &mut impl FnMut(&[Axis], Node<'t>)) {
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

pub(super) fn relative(steps: &[Axis]) -> Path {
    steps.iter().cloned().fold(Path::at(Start::Current), Path::then)
}

pub(super) struct Explorer<'a, 'c, 't> {
    pub task: &'a Task<'c, 't>,
    pub frame: &'a Frame<'t>,
    pub aim: Aim,
}

impl<'t> Explorer<'_, '_, 't> {
    /// All that the loops lead to.
    pub fn from_loops(&self) -> Vec<Reach<'t>> {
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
        let widest = seeds.iter().flat_map(Reach::nodes).map(|node| node.children().count()).max().unwrap_or(0);
        self.explore(seeds, if self.aim == Aim::Cells { 120 + 12 * self.task.columns.len() } else { 200 + 2 * widest.min(200) })
    }

    /// The seeds, and the `more` most promising that they lead to.
    pub fn explore(&self, seeds: Vec<Reach<'t>>, more: usize) -> Vec<Reach<'t>> {
        let most = seeds.len() + more;
        // A list is only the way to one of its items, and one that all turns share seldom is that.
        let rank = |reach: &Reach| reach.price.total() + if reach.is_single() { 0 } else if reach.sets.len() == 1 && reach.groups.len() > 1 { path::JOIN } else { path::FIRST * reach.depth.min(3) as Cost / 2 };
        let mut queue: BinaryHeap<_> = seeds.iter().enumerate().map(|(index, seed)| Reverse((rank(seed), index))).collect();
        let mut pending: Vec<Option<Reach>> = seeds.into_iter().map(Some).collect();
        let (mut seen, mut found) = (HashSet::new(), Vec::new());
        while let Some(reach) = queue.pop().and_then(|Reverse((_, index))| pending[index].take()).filter(|_| found.len() < most) {
            self.task.corpus.spend(reach.groups.len() + reach.items().count() * 3 + 30);
            // Ways to the same nodes are one state, unless their names or their joins set them apart.
            let nodes: Vec<Vec<_>> = reach.sets.iter().map(|set| set.iter().map(|item| item.identity()).collect()).collect();
            let is_named = reach.names.last().is_some_and(|name| reach.specials > 0 && self.task.is_column_name(name));
            if !seen.insert((reach.groups.clone(), nodes, is_named.then(|| reach.path.clone()), reach.lookups.last().cloned())) {
                continue;
            }
            for next in self.successors(&reach) {
                queue.push(Reverse((rank(&next), pending.len())));
                pending.push(Some(next));
            }
            found.push(reach);
        }
        found
    }

    /// Where a step that depends on no loop leads from each set.
    fn evaluate(&self, from: &Reach<'t>, step: &Step) -> Vec<Vec<Item<'t>>> {
        let (corpus, path) = (self.task.corpus, Path::variable(0).then(step.clone()));
        let from_item = |&item: &Item<'t>| {
            corpus.spend(if matches!(step.axis, Axis::Descendant(_)) { item.node.size() as usize } else { 8 });
            corpus.scope(&Turn { document: item.node.tree(), items: vec![Some(item)] }).items(&path).unwrap_or_default()
        };
        let from_set = |set: &Vec<Item<'t>>| set.iter().flat_map(from_item).map(|item| (item.identity(), item)).collect::<IndexMap<_, _>>().into_values().collect();
        from.sets.iter().map(from_set).collect()
    }

    /// The parent of a node that was found at any depth or by a join, if that is a thing of its own.
    pub fn owner(&self, from: &Reach<'t>) -> Option<Reach<'t>> {
        let parent = Reach { depth: 0, ..from.stepped(self, Axis::Parent, path::CLIMB) };
        let owners: HashSet<_> = parent.items().map(Item::identity).collect();
        (owners.len() > 1 || parent.nodes().any(|node| self.task.corpus.is_in_list(node) && node.ancestors().count() > 1)).then_some(parent)
    }

    /// The nodes above one whose depth is not known.
    fn above(&self, from: &Reach<'t>, own_test: Option<&Test>) -> Vec<Reach<'t>> {
        let parent = from.stepped(self, Axis::Parent, path::CLIMB);
        let mut found = vec![parent.stepped(self, Axis::Parent, path::CLIMB), parent];
        let named = from.items().flat_map(Item::ancestors).filter(|&node| self.task.corpus.is_in_list(node)).filter_map(test_for);
        for test in own_test.into_iter().cloned().chain(named).collect::<IndexSet<_>>().into_iter().take(6) {
            let all = from.stepped(self, Axis::Ancestor(test.clone()), path::CLIMB);
            let nearest = Step { pick: Some(Pick::Nth(1)), ..Axis::Ancestor(test).into() };
            found.extend([from.stepped(self, nearest, path::CLIMB + path::CLIMB / 2), all]);
        }
        found.iter_mut().for_each(|reach| reach.depth = 0);
        found
    }

    /// The nearest sibling of some kind, where a flat sequence stands for nesting.
    fn beside(&self, from: &Reach<'t>) -> Vec<Reach<'t>> {
        let parents: IndexMap<_, Node> = from.nodes().filter_map(|node| node.parent()).map(|parent| (parent.identity(), parent)).collect();
        let own: HashSet<_> = from.nodes().map(Node::name).collect();
        let mut steps = Vec::new();
        for ((is_attribute, name), nodes) in children_by_name(parents.values().copied()) {
            if is_attribute || nodes.len() <= parents.len() || !nodes.iter().any(|&node| self.task.is_relevant(node.into())) {
                continue;
            }
            let test = test_for(nodes[0]).unwrap_or(Test::Any);
            let kinds = if own.contains(&name) { self.kinds_among(&nodes) } else { Vec::new() };
            steps.extend(kinds.into_iter().map(Some).chain([None]).map(|filter| (test.clone(), filter, own.contains(&name))));
        }
        steps.truncate(24);
        steps.extend(from.nodes().any(|node| node.kind() == Kind::Element).then_some((Test::Any, None, false)));
        let both_ways = |(test, filter, is_own): (Test, Option<Condition>, bool)| {
            let extra = if filter.is_some() { path::BY_KEY / 2 } else { path::FIRST * Cost::from(is_own) + 3 * Cost::from(test == Test::Any) };
            [(Axis::Preceding(test.clone()), 0), (Axis::Following(test), 2)].map(|(axis, late)| {
                Reach { depth: 0, ..from.stepped(self, Step { axis, filter: filter.clone(), pick: Some(Pick::Nth(1)) }, path::SIBLING + extra + late) }
            })
        };
        steps.into_iter().flat_map(both_ways).collect()
    }

    /// Conditions that tell some of these siblings from the rest: a field with few values, or one
    /// that only some have.
    fn kinds_among(&self, nodes: &[Node<'t>]) -> Vec<Condition> {
        let mut kinds = Vec::new();
        for (steps, values) in self.keys_of(nodes.iter().copied(), 1) {
            let distinct: IndexSet<Text> = values.values().copied().collect();
            if values.len() < nodes.len() {
                kinds.push(Condition::Exists(relative(&steps)));
            }
            if (2..=6).contains(&distinct.len()) && distinct.len() < values.len() {
                kinds.extend(distinct.iter().map(|&text| self.equals(&steps, text)));
            }
        }
        kinds
    }

    fn equals(&self, steps: &[Axis], text: Text) -> Condition {
        Condition::equal(Value::Node(relative(steps)), Value::Text(self.task.corpus.text(text).to_string()))
    }

    /// The short fields of these nodes, each with its value in the nodes that have it.
    fn keys_of(&self, nodes: impl Iterator<Item = Node<'t>>, depth: usize) -> IndexMap<Vec<Axis>, IndexMap<(u32, u32), Text>> {
        let mut keys: IndexMap<Vec<Axis>, IndexMap<_, Text>> = IndexMap::new();
        for node in nodes {
            leaves_below(node, depth, &mut Vec::new(), &mut |steps, leaf| {
                self.task.corpus.spend(6);
                if leaf.value().is_some_and(|text| (1..=120).contains(&text.len())) {
                    keys.entry(steps.to_vec()).or_default().entry(address(node)).or_insert(self.task.corpus.value(leaf.into()));
                }
            });
        }
        keys
    }

    fn successors(&self, from: &Reach<'t>) -> Vec<Reach<'t>> {
        let mut next = self.by_name(from);
        let is_narrowable = from.path.steps.last().is_some_and(|step| step.pick.is_none()) && from.specials < 3;
        if from.nodes().any(|node| node.child_of_kind(Kind::Embedded).is_some()) && from.nodes().all(|node| Item::from(node).embedded().is_ok()) {
            next.push(from.stepped(self, Axis::Embedded, 0));
        }
        if from.specials < 2 && from.depth > 0 && (self.aim == Aim::Cells || from.is_single()) {
            let split = |splitter| from.stepped(self, Axis::Split(splitter), path::ANY_DEPTH);
            next.extend(splitters(self.task, &from.items().take(60).collect::<Vec<_>>()).into_iter().map(split));
        }
        if is_narrowable && !from.is_single() {
            next.extend(self.picks(from));
        }
        if is_narrowable && from.path.steps.last().is_some_and(|step| step.filter.is_none() && step.axis.descends()) {
            next.extend(self.by_key(from));
        }
        if self.aim == Aim::Cells && from.specials == 0 && from.is_single() {
            next.extend(self.by_any_name(from));
        }
        next
    }

    /// Whether a count may be wanted of nodes that hold no cell.
    fn may_count(&self, from: &Reach) -> bool {
        from.depth < 3 && from.specials == 0 && self.task.columns.iter().any(|column| column.is_counting())
    }

    fn by_name(&self, from: &Reach<'t>) -> Vec<Reach<'t>> {
        const DEEPEST_FIELD: usize = 5;
        let mut groups: IndexMap<_, (Node, Vec<Vec<Item>>, bool)> = IndexMap::new();
        let may_count = self.may_count(from);
        for (index, set) in from.sets.iter().enumerate() {
            for child in set.iter().filter_map(|item| item.whole()).flat_map(Node::children) {
                let Some(key) = step_key(child) else { continue };
                let (_, sets, is_wanted) = groups.entry(key).or_insert_with(|| (child, vec![Vec::new(); from.sets.len()], false));
                sets[index].extend(is_selected_by_name(&child).then_some(Item::from(child)));
                *is_wanted |= match self.aim {
                    Aim::Cells => self.task.is_relevant(child.into()) || (may_count && (!child.is_leaf() || self.task.corpus.is_in_list(child))) || self.is_key_of_next(child),
                    Aim::Fields => from.depth < DEEPEST_FIELD,
                };
            }
        }
        self.task.corpus.spend(groups.len() * from.sets.len());
        let wanted = groups.into_values().filter(|(_, _, is_wanted)| *is_wanted);
        wanted.map(|(child, sets, _)| from.then(Axis::Child(test_for(child).unwrap_or(Test::Any)).into(), sets, 0)).collect()
    }

    /// Whether it may be the label of the element after it, as in a property list.
    fn is_key_of_next(&self, node: Node) -> bool {
        let next = || node.following_siblings().find(|next| next.is_content());
        let is_labelled = |next: Node| self.task.is_relevant(next.into()) && (next.name() != node.name() || node.value().is_some_and(|text| text.starts_with('-') || text.ends_with([':', '=']) || self.task.is_column_name(text)));
        matches!(node.kind(), Kind::Element | Kind::String) && node.is_leaf() && self.task.corpus.is_in_list(node) && next().is_some_and(is_labelled)
    }

    /// Fields that have another name, or lie at another depth, from one record to the next.
    fn by_any_name(&self, from: &Reach<'t>) -> Vec<Reach<'t>> {
        let mut next = Vec::new();
        let children = children_by_name(from.nodes());
        let named = || children.iter().filter(|(key, _)| !key.0 && key.1.is_some());
        let varying = named().filter(|(_, nodes)| nodes.len() < from.nodes().count() && nodes.iter().any(|&node| self.task.is_relevant(node.into())));
        let varying: Vec<_> = varying.filter_map(|(_, nodes)| crate::lang::Name::of(nodes[0])).collect();
        let is_named_by_data = named().any(|(_, nodes)| self.task.shows(nodes[0], Evidence::NAME));
        if varying.len() > 1 || is_named_by_data || (self.may_count(from) && named().count() > 1) {
            let all = from.stepped(self, Axis::Child(Test::Any), path::ANY_NAME);
            // The one child whose name varies is the one that is none of the steady ones.
            let steady = named().filter(|(_, nodes)| nodes.len() >= from.nodes().count() || !self.task.shows(nodes[0], Evidence::NAME));
            let others = steady.filter_map(|(_, nodes)| nodes[0].local_name()).map(|name| Condition::equal(Value::Name(relative(&[])), Value::Text(name.to_owned())).negated());
            if let Some(filter) = Condition::all(others.take(8)).filter(|_| is_named_by_data) {
                next.push(from.stepped(self, Step { filter: Some(filter), ..Axis::Child(Test::Any).into() }, path::ANY_NAME + path::CLIMB));
            }
            if (2..=8).contains(&varying.len()) {
                next.push(from.stepped(self, Axis::Child(Test::Names(varying)), path::ANY_NAME + path::CLIMB / 2));
            }
            next.push(all);
        }
        let mut ways: IndexMap<Test, HashSet<Vec<Option<&str>>>> = IndexMap::new();
        for top in from.nodes().filter(|_| from.depth < 2 && from.sets.len() > 1) {
            self.task.corpus.spend(top.size() as usize / 2);
            for node in top.descendants().filter(|&node| is_selected_by_name(&node) && self.task.shows(node, Evidence::VALUE)) {
                test_for(node).map(|test| ways.entry(test).or_default().insert(node.ancestors().take_while(|&above| above != top).map(Node::name).collect()));
            }
        }
        next.extend(ways.into_iter().filter(|(_, ways)| ways.len() > 1).take(12).map(|(test, _)| from.stepped(self, Axis::Descendant(test), path::ANY_DEPTH)));
        next
    }

    fn picks(&self, from: &Reach<'t>) -> Vec<Reach<'t>> {
        // A pick counts among the children of one parent.
        let is_by_parent = from.path.steps.last().is_some_and(|step| matches!(step.axis, Axis::Child(_) | Axis::Split(_) | Axis::Embedded));
        let runs = |set: &'_ [Item<'t>]| set.chunk_by(|left, right| !is_by_parent || left.parent() == right.parent()).map(<[_]>::to_vec).collect::<Vec<_>>();
        let runs: Vec<Vec<Vec<Item>>> = from.sets.iter().map(|set| runs(set)).collect();
        let lengths: IndexSet<usize> = runs.iter().flatten().map(Vec::len).collect();
        let longest = lengths.iter().copied().max().unwrap_or(0);
        let are_bare = from.items().all(|item| item.node.name().is_none() || !item.node.children().any(|child| step_key(child).is_some()));
        let is_tuple = lengths.len() == 1 && are_bare;
        let most = if self.aim == Aim::Cells { 6 + self.task.columns.len() * 2 } else if are_bare { 8 } else { 1 };
        let is_wanted = |&place: &usize| self.aim == Aim::Fields || runs.iter().flatten().any(|run| run.get(place).is_some_and(|&item| self.task.is_relevant(item)));
        let places = (0..longest).filter(is_wanted).take(most).map(|place| Pick::Nth(place + 1));
        let picked = |pick: Pick| {
            let take = |run: &Vec<Item<'t>>| if let Pick::Nth(place) = pick { run.get(place - 1).copied() } else { run.last().copied() };
            let cost = match pick {
                Pick::Nth(_) if is_tuple => path::FIXED_PLACE,
                Pick::Nth(1) => path::FIRST,
                Pick::Nth(_) => path::NTH,
                Pick::Last => path::LAST,
            };
            // One item of a list that all rows share is little better than a constant.
            let cost = cost + path::JOIN * Cost::from(from.sets.len() == 1 && from.groups.len() > 1 && !are_bare);
            let mut reach = from.narrowed(runs.iter().map(|runs| runs.iter().filter_map(take).collect()).collect(), cost, |step| step.pick = Some(pick));
            reach.names.push(match pick {
                Pick::Nth(1) => "1 first".into(),
                Pick::Nth(place) => place.to_string().into(),
                Pick::Last => "last".into(),
            });
            reach
        };
        if longest > 1 { places.chain((most > 0).then_some(Pick::Last)).map(picked).collect() } else { Vec::new() }
    }

    /// The children that a field of theirs names: name and value pairs turned into columns.
    fn by_key(&self, from: &Reach<'t>) -> Vec<Reach<'t>> {
        let (task, mut next) = (self.task, Vec::new());
        let are_labels = from.nodes().any(|node| self.is_key_of_next(node));
        let is_wanted = |node: Node| self.aim == Aim::Fields || are_labels || task.is_relevant(node.into()) || (from.sets.len() > 1 && self.may_count(from) && from.depth < 3);
        if !from.nodes().any(|node| task.corpus.is_in_list(node)) && from.is_single() || from.nodes().count() > 600 || (self.aim == Aim::Fields && from.specials > 0) {
            return next;
        }
        let filled = from.sets.iter().filter(|set| !set.is_empty()).count();
        for (steps, values) in self.keys_of(from.nodes(), 2).into_iter().filter(|(steps, _)| are_labels || !steps.is_empty()).take(16) {
            let key_of = |item: &Item| values.get(&address(item.node)).copied().unwrap_or(EMPTY);
            let mut uses: IndexMap<Text, usize> = from.items().filter(|item| is_wanted(item.node)).map(|item| (key_of(&item), 0)).collect();
            let spread = from.sets.iter().flat_map(|set| set.iter().map(key_of).collect::<HashSet<_>>()).fold(HashMap::new(), |mut spread, key| {
                *spread.entry(key).or_insert(0) += 1;
                spread
            });
            uses.iter_mut().for_each(|(key, count)| *count = spread[key]);
            let is_named = |key: Text| task.is_column_name(&task.corpus.text(key));
            // A key is a word of the format, so it comes back from one record to the next.
            let is_vocabulary = filled == 1 || uses.values().any(|&count| count > 1);
            uses.retain(|&key, _| is_named(key) || (is_vocabulary && !from.is_single()));
            uses.sort_by_cached_key(|&key, &count| (!is_named(key), Reverse(count)));
            for (key, count) in uses.into_iter().take(6 + 2 * task.columns.len()) {
                let condition = if key == EMPTY { Condition::Exists(relative(&steps)).negated() } else { self.equals(&steps, key) };
                let sets = from.sets.iter().map(|set| set.iter().copied().filter(|item| key_of(item) == key).collect()).collect();
                let cost = if is_named(key) { 0 } else { path::BY_KEY + path::FIRST * Cost::from(count == 1) + 2 * steps.len() as Cost };
                let mut reach = Reach { specials: from.specials + 1, ..from.narrowed(sets, cost, |step| step.require(condition)) };
                reach.price.detail -= 3 * Cost::from(is_named(key));
                reach.names.push(task.corpus.text(key));
                if steps.is_empty() {
                    next.push(reach.stepped(self, Step { pick: Some(Pick::Nth(1)), ..Axis::Following(Test::Any).into() }, 0));
                }
                next.push(reach);
            }
        }
        next
    }
}

fn address(node: Node) -> (u32, u32) {
    (node.tree().document(), node.id())
}

/// Whether the name of what a path selects can vary.
pub(super) fn has_varying_name(frame: &Frame, path: &Path) -> bool {
    let axis = match (path.steps.last(), path.start) {
        (Some(step), _) => Some(&step.axis),
        (None, Start::Variable(variable)) => frame.axis(variable),
        _ => None,
    };
    axis.is_some_and(|axis| is_by_any_name(axis) || matches!(axis, Axis::Parent | Axis::Ancestor(_) | Axis::Preceding(Test::Any) | Axis::Following(Test::Any)))
}
