//! The steps to descendants that are worth trying as loops.

use super::dfa::{NodeSet, items};
use crate::lang::{Axis, Item, Test};
use crate::learn::evidence::corpus::{step_key, test_for};
use crate::learn::evidence::maps::{HashSet, IndexMap};
use crate::learn::evidence::task::{Bearing, Task};
use crate::learn::rank::weights::{Cost, rows};
use crate::tree::Node;

/// Different ways down to some nodes, each as the names along it.
pub(crate) type Ways<'t> = HashSet<Vec<Option<&'t str>>>;

/// Names that occur below these nodes by more than one way.
pub(crate) fn at_any_depth<'t>(
    task: &Task<'_, 't>,
    state: &NodeSet<'t>,
    groups: &[Test],
    add: &mut impl FnMut(Axis, Vec<Item<'t>>, Cost),
) {
    let mut by_name: IndexMap<&str, (Vec<Node>, Ways)> = IndexMap::default();
    let below = || {
        state
            .items
            .iter()
            .flat_map(|item| item.node.descendants().map(move |node| (item.node, node)))
    };
    task.corpus.spend(state.items.iter().map(|item| item.node.size() as usize).sum());
    for (top, node) in below().filter(|(_, node)| node.is_present()) {
        let Some(name) = node.name() else { continue };
        let (nodes, ways) = by_name.entry(name).or_default();
        nodes.push(node);
        if ways.len() < 2 {
            ways.insert(
                node.ancestors().take_while(|&above| above != top).map(Node::name).collect(),
            );
        }
    }
    // The further down the search starts, the more loops there are to read from.
    let cost = rows::ANY_DEPTH - 2 * rows::STEP * state.steps.len().min(6) as Cost;
    let is_thing = |node: &Node| {
        node.children().any(|child| step_key(child).is_some()) || task.corpus.is_in_list(*node)
    };
    let mut is_recursive = false;
    for (nodes, _) in by_name.values().filter(|(_, ways)| ways.len() > 1) {
        let are_things = nodes.iter().any(is_thing);
        is_recursive |=
            nodes.iter().any(|node| node.ancestors().any(|above| above.name() == node.name()));
        if let Some(test) = test_for(nodes[0]).filter(|_| {
            are_things || nodes.iter().any(|&node| task.shows(node, Bearing::WITNESS_BELOW))
        }) {
            let is_listed = nodes.iter().any(|&node| task.corpus.is_in_list(node));
            let nodes = items(nodes.iter().copied());
            let cost = cost + if has_one_depth(&nodes) { rows::ANY_NAME } else { 0 };
            add(
                Axis::Descendant(test),
                nodes,
                cost + if is_listed {
                    0
                } else if are_things {
                    rows::SOME_NAMES / 2
                } else {
                    rows::SINGLE
                },
            );
        }
    }
    let matching =
        |test: &Test| items(below().map(|(_, node)| node).filter(|&node| test.accepts(node)));
    for test in groups
        .iter()
        .filter(|test| by_name.values().filter(|(nodes, _)| test.accepts(nodes[0])).count() > 1)
    {
        let nodes = matching(test);
        if !has_one_depth(&nodes) && nodes.iter().all(|item| is_thing(&item.node)) {
            add(Axis::Descendant(test.clone()), nodes, cost + rows::SOME_NAMES / 3);
        }
    }
    let named_by_data =
        items(below().map(|(_, node)| node).filter(|&node| task.shows(node, Bearing::NAME)));
    if state.steps.len() <= 1 && (is_recursive || !has_one_depth(&named_by_data)) {
        add(Axis::Descendant(Test::Any), matching(&Test::Any), cost + rows::ANY_NAME);
    }
}

fn has_one_depth(items: &[Item]) -> bool {
    items.windows(2).all(|pair| pair[0].ancestors().count() == pair[1].ancestors().count())
}
