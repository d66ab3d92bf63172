//! The automaton whose states are sets of nodes, over all examples at once, explored by cost.
//! Its states are what a table's loops, or the other side of a join, may range over.

use std::cmp::Reverse;
use std::collections::{BTreeSet, BinaryHeap};

use super::any_depth::at_any_depth;
use super::splitters::splitters;
use crate::lang::eval::Turn;
use crate::lang::{Axis, Item, Name, Path, Test};
use crate::learn::evidence::corpus::{step_key, test_for};
use crate::learn::evidence::limits::Limit;
use crate::learn::evidence::maps::{HashSet, IndexMap};
use crate::learn::evidence::task::{Bearing, Task};
use crate::learn::rank::weights::{Cost, rows};
use crate::tree::{Format, Kind, Marks, Node, Tree};

const STATES: Limit = Limit("sets of nodes to loop over", 2500);

#[derive(Clone)]
pub(crate) struct NodeSet<'t> {
    pub steps: Vec<Axis>,
    /// By step: whether it gives several nodes, or looks as if it could.
    pub repeats: Vec<bool>,
    pub items: Vec<Item<'t>>,
    pub cost: Cost,
    /// A loop over it differs from a loop over the state before it.
    pub is_loop: bool,
    pub is_relevant: bool,
    /// It lies in a record that bears on the cells.
    pub is_within_relevant: bool,
    /// Its nodes are the entries of a map, or lie in them.
    is_map: bool,
    /// In how many of a hundred pairs of a node and a column the node witnesses the column.
    pub coverage: Cost,
}

struct Transition<'t> {
    axis: Axis,
    items: Vec<Item<'t>>,
    cost: Cost,
}

/// The states, cheapest first.
pub(crate) fn node_sets<'t>(task: &Task<'_, 't>, documents: &[&'t Tree]) -> Vec<NodeSet<'t>> {
    let items = documents.iter().map(|tree| tree.root().into()).collect();
    let mut pending = vec![Some(NodeSet {
        steps: Vec::new(),
        repeats: Vec::new(),
        items,
        cost: 0,
        is_loop: false,
        is_relevant: true,
        is_within_relevant: false,
        is_map: false,
        coverage: 0,
    })];
    let mut queue = BinaryHeap::from([Reverse((0, 0))]);
    let (mut seen, mut states, groups) = (HashSet::new(), Vec::new(), name_groups(task, documents));
    while let Some(state) = queue
        .pop()
        .and_then(|Reverse((_, index))| pending[index].take())
        .filter(|_| task.corpus.budget.allows(STATES, states.len()))
    {
        let identity: Vec<_> = state.items.iter().map(|item| item.identity()).collect();
        // The same nodes by a wildcard are another state: their names may be data.
        if !seen.insert((identity, state.steps.last().is_some_and(is_by_any_name))) {
            continue;
        }
        // Past the plain paths, only what bears on the cells is worth following.
        let is_promising = state.cost < rows::SINGLE
            || ((state.is_relevant || state.is_map) && state.cost < 3 * rows::SOME_NAMES);
        for transition in if is_promising { transitions(task, &state, &groups) } else { Vec::new() }
        {
            let next = state.after(transition, task);
            queue.push(Reverse((next.cost, pending.len())));
            pending.push(Some(next));
        }
        states.push(state);
    }
    states
}

pub(crate) fn is_by_any_name(axis: &Axis) -> bool {
    match axis {
        Axis::Child(test) | Axis::Descendant(test) => {
            !matches!(test, Test::Attribute(_))
                && !matches!(test, Test::Names(names) if names.len() == 1)
        }
        other => *other == Axis::Keys,
    }
}

impl<'t> NodeSet<'t> {
    fn after(&self, Transition { axis, items, cost }: Transition<'t>, task: &Task) -> Self {
        task.corpus.spend(items.len() * 4 + 16);
        let parents: HashSet<_> =
            items.iter().map(|item| item.parent().map(Node::identity)).collect();
        let is_plain = matches!(&axis, Axis::Child(_) | Axis::Embedded(_) | Axis::Values);
        let is_several = parents.len() < items.len() || !is_plain;
        let is_listed =
            items.iter().any(|item| task.corpus.is_in_list(item.node)) && !self.steps.is_empty();
        let is_relevant = items.iter().any(|&item| task.is_relevant(item));
        let is_partial = items.len() < self.items.len() && (is_relevant || is_listed);
        let is_named_by_data =
            is_by_any_name(&axis) && items.iter().any(|item| task.shows(item.node, Bearing::NAME));
        let is_loop = is_several || is_partial || is_named_by_data || self.steps.is_empty();
        let repeats = self
            .repeats
            .iter()
            .copied()
            .chain([is_several || is_listed || is_named_by_data])
            .collect();
        let is_map = self.is_map
            || (is_by_any_name(&axis)
                && cost > 0
                && items.len()
                    == items.iter().map(|item| item.name()).collect::<HashSet<_>>().len());
        let steps = self.steps.iter().cloned().chain([axis]).collect();
        let witnessed: usize =
            items.iter().map(|&item| task.witnessed(item).count_ones() as usize).sum();
        let coverage = (100 * witnessed / (items.len() * task.columns.len().clamp(1, 64))) as Cost;
        Self {
            is_map,
            coverage,
            steps,
            repeats,
            items,
            cost: self.cost + cost + rows::STEP,
            is_loop,
            is_relevant,
            is_within_relevant: self.is_within_relevant || (is_relevant && is_several),
        }
    }

    /// What it costs to have a row for each of its nodes.
    pub fn loop_cost(&self) -> Cost {
        self.cost
            + if self.repeats.last() == Some(&false)
                && self.steps.len() > 1
                && !self.steps.last().is_some_and(is_by_any_name)
            {
                rows::SINGLE
            } else {
                0
            }
    }
}

/// The children of some nodes, by the step that selects them by name.
pub(crate) fn children_by_name<'t>(
    parents: impl Iterator<Item = Node<'t>>,
) -> IndexMap<(bool, Option<&'t str>), Vec<Node<'t>>> {
    let mut groups: IndexMap<_, Vec<Node>> = IndexMap::default();
    for child in parents.flat_map(Node::children) {
        step_key(child).into_iter().for_each(|key| groups.entry(key).or_default().push(child));
    }
    groups
}

pub(crate) fn is_selected_by_name(node: &Node) -> bool {
    node.is_present() || node.kind() == Kind::Attribute
}

/// The document of this format that the text of a node holds.
pub(crate) fn embedded_root(node: Node<'_>, format: Format) -> Option<Node<'_>> {
    node.child_of_kind(Kind::Embedded)
        .filter(|root| root.has(Marks::XML) == (format == Format::Xml))
}

pub(crate) fn items<'t>(nodes: impl Iterator<Item = Node<'t>>) -> Vec<Item<'t>> {
    nodes.map(Item::from).collect()
}

fn transitions<'t>(
    task: &Task<'_, 't>,
    state: &NodeSet<'t>,
    groups: &[Test],
) -> Vec<Transition<'t>> {
    let mut all = Vec::new();
    let mut add = |axis: Axis, items: Vec<Item<'t>>, cost: Cost| {
        all.extend((!items.is_empty()).then_some(Transition { axis, items, cost }))
    };
    let parents = || state.items.iter().filter_map(|item| item.whole());
    if state.steps.last() == Some(&Axis::Keys) {
        add(Axis::Values, items(parents().flat_map(Node::member_values)), 0);
        return all;
    }
    let children = || parents().flat_map(Node::children);
    let by_name = children_by_name(parents());
    task.corpus.spend(by_name.values().map(Vec::len).sum());
    let is_map = is_map(task, &by_name);
    for (&(_, name), nodes) in &by_name {
        match test_for(nodes[0]) {
            Some(_)
                if is_map
                    && by_name.len() > 12
                    && !nodes.iter().any(|&node| {
                        task.shows(node, Bearing::WITNESS_BELOW) && !task.shows(node, Bearing::NAME)
                    }) => {}
            Some(test) => {
                add(Axis::Child(test), items(nodes.iter().copied().filter(is_selected_by_name)), 0)
            }
            None if name.is_none() => {
                add(Axis::Child(Test::Any), items(children().filter(|child| child.is_content())), 0)
            }
            None => {}
        }
    }
    let witnessed = |is_attribute: bool, wanted| {
        by_name
            .iter()
            .filter(move |(key, nodes)| {
                key.0 == is_attribute
                    && key.1.is_some()
                    && nodes.iter().any(|&node| task.shows(node, wanted))
            })
            .count()
    };
    let is_named_by_data = |is_attribute| witnessed(is_attribute, Bearing::NAME) > 0;
    // Children of different names are of one kind if they hold cells of one column.
    let are_alike = |is_attribute: bool| {
        let of_name = |nodes: &Vec<Node>| {
            nodes.iter().fold(0, |columns, &node| columns | task.witnessed(node.into()))
        };
        let names = by_name
            .iter()
            .filter(|(key, _)| key.0 == is_attribute && key.1.is_some())
            .map(|(_, nodes)| of_name(nodes));
        names.fold((0, 0), |(seen, shared), columns| (seen | columns, shared | (seen & columns))).1
            != 0
    };
    let is_fresh = state.cost < rows::SOME_NAMES;
    if is_map
        || is_named_by_data(false)
        || (is_fresh
            && (are_alike(false)
                || (task.has_derived_cells() && witnessed(false, Bearing::HINT_BELOW) > 1)))
    {
        add(
            Axis::Child(Test::Any),
            items(children().filter(|child| child.is_content())),
            rows::ANY_NAME,
        );
        if children().any(|child| child.has(Marks::LATER_ITEM) || child.kind() == Kind::EmptyArray)
        {
            add(
                Axis::Keys,
                items(children().filter(|child| child.starts_member())),
                rows::ANY_NAME + rows::STEP,
            );
        }
    }
    if is_named_by_data(true)
        || (is_fresh && are_alike(true))
        || (task.has_derived_cells() && witnessed(true, Bearing::HINT) > 1)
    {
        add(
            Axis::Child(Test::AnyAttribute),
            items(children().filter(|child| child.kind() == Kind::Attribute)),
            rows::ANY_NAME,
        );
    }
    for test in groups.iter().filter(|_| is_fresh) {
        let Test::Names(names) = test else { continue };
        if names
            .iter()
            .filter(|name| by_name.contains_key(&(false, Some(name.key().as_str()))))
            .count()
            > 1
        {
            add(
                Axis::Child(test.clone()),
                items(children().filter(|&child| test.accepts(child))),
                rows::SOME_NAMES + names.len() as Cost,
            );
        }
    }
    for format in [Format::Json, Format::Xml] {
        let holders = parents().filter(|&node| embedded_root(node, format).is_some());
        let path = Path::variable(0).then(Axis::Embedded(format));
        let within = |node: Node<'t>| {
            task.corpus
                .scope(&Turn { document: node.tree(), items: vec![Some(node.into())] })
                .items(&path)
                .unwrap_or_default()
        };
        add(Axis::Embedded(format), holders.flat_map(within).collect(), 0);
    }
    for splitter in if state.cost < rows::ANY_DEPTH + rows::SINGLE {
        splitters(task, &state.items)
    } else {
        Vec::new()
    } {
        add(
            Axis::Split(splitter.clone()),
            state
                .items
                .iter()
                .flat_map(|item| item.pieces(&splitter).collect::<Vec<_>>())
                .collect(),
            rows::SPLIT,
        );
    }
    let is_plain =
        state.steps.iter().all(|axis| matches!(axis, Axis::Child(_))) && (is_fresh || state.is_map);
    if is_plain && state.is_relevant && !state.steps.is_empty() || state.steps.is_empty() {
        at_any_depth(task, state, groups, &mut add);
    }
    all
}

/// Whether the names of these children look like data: many are there, and they are built alike.
fn is_map(task: &Task, by_name: &IndexMap<(bool, Option<&str>), Vec<Node>>) -> bool {
    let members: Vec<&Vec<Node>> = by_name
        .iter()
        .filter(|(key, _)| !key.0 && key.1.is_some())
        .map(|(_, nodes)| nodes)
        .collect();
    let fields = |node: Node| {
        node.children()
            .filter_map(step_key)
            .map(|(_, name)| name.map(str::to_owned))
            .collect::<BTreeSet<_>>()
    };
    let Some(first) =
        members.iter().map(|nodes| fields(nodes[0])).find(|fields| !fields.is_empty())
    else {
        return members.iter().filter(|nodes| task.shows(nodes[0], Bearing::NAME)).count() > 1;
    };
    let alike = members
        .iter()
        .filter(|nodes| 2 * fields(nodes[0]).intersection(&first).count() >= first.len())
        .count();
    alike > 1 && 3 * alike > 2 * members.len()
}

/// Sets of names that hold the cells of one column, themselves or a little further down.
fn name_groups(task: &Task, documents: &[&Tree]) -> Vec<Test> {
    const MOST_NAMES: usize = 12;
    let mut groups = BTreeSet::new();
    for reading in task
        .columns
        .iter()
        .filter_map(|column| column.readings.first())
        .filter(|reading| reading.texts.len() > 2)
    {
        let is_witness = |node: &Node| {
            node.is_leaf()
                && task.shows(*node, Bearing::VALUE)
                && (1..reading.texts.len() as u32)
                    .contains(&reading.cell(task.corpus.value((*node).into()), task.corpus))
        };
        let mut nodes: Vec<Node> =
            documents.iter().flat_map(|tree| tree.nodes()).filter(is_witness).collect();
        for _ in 0..3 {
            let names: BTreeSet<Name> = nodes
                .iter()
                .filter(|node| node.is_content())
                .filter_map(|&node| Name::of(node))
                .collect();
            // Names that are data are open-ended, and no list of them will do.
            if (2..=MOST_NAMES).contains(&names.len())
                && !nodes
                    .iter()
                    .any(|&node| task.shows(node, Bearing::NAME) && !task.corpus.is_in_list(node))
            {
                groups.insert(Test::Names(names.into_iter().collect()));
            }
            nodes = nodes.iter().filter_map(|node| node.parent()).collect();
        }
    }
    groups.into_iter().take(MOST_NAMES).collect()
}
