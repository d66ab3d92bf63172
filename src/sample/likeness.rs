//! Guesses what nodes that are alike stand for: a tuple, a map, kinds of record or a hierarchy.

use std::collections::{HashMap, HashSet};

use crate::number::Number;
use crate::tree::{Kind, Marks, Node};

const TOO_MANY_COLUMNS: usize = 200;

pub(super) fn is_scalar(node: &Node) -> bool {
    matches!(node.kind(), Kind::String | Kind::Literal | Kind::Attribute)
}

pub(super) fn repeats(nodes: &[Node]) -> bool {
    nodes.windows(2).any(|pair| pair[0].parent() == pair[1].parent())
        || nodes.iter().any(|node| node.has(Marks::IN_ARRAY))
}

fn names_below<'t>(nodes: &[Node<'t>], counts: impl Fn(&Node) -> bool) -> HashSet<&'t str> {
    nodes.iter().flat_map(|node| node.children()).filter(counts).filter_map(Node::name).collect()
}

/// For each name below these groups of nodes, how many of the groups have it.
fn spread<'t>(names: &[HashSet<&'t str>]) -> HashMap<&'t str, usize> {
    let mut counts = HashMap::new();
    names.iter().flatten().for_each(|name| *counts.entry(*name).or_default() += 1);
    counts
}

/// The length of arrays such as coordinates, which always hold the same few fractional numbers,
/// or of arrays in an array that all hold as many plain values: the rows of a table.
pub(super) fn tuple_width(nodes: &[Node]) -> Option<usize> {
    let is_number = |node: &Node| {
        node.kind() == Kind::Literal && node.value().and_then(Number::parse).is_some()
    };
    let has_fraction = |node: &Node| node.value().is_some_and(|text| text.contains('.'));
    let arrays = || nodes.chunk_by(|left, right| left.parent() == right.parent());
    let width = arrays().next()?.len();
    let is_fixed = arrays().all(|array| array.len() == width) && arrays().count() >= 3;
    let is_point =
        (2..=4).contains(&width) && nodes.iter().all(is_number) && nodes.iter().any(has_fraction);
    let is_cell = |node: &Node| node.name().is_none() && node.is_leaf();
    let is_row = (2..=TOO_MANY_COLUMNS).contains(&width)
        && nodes[0].ancestors().count() > 1
        && nodes.iter().all(is_cell);
    (is_fixed && (is_point || is_row)).then_some(width)
}

/// Whether the names of these members, each given with all its nodes, are an open set.
pub(super) fn are_keys_data(members: &[&[Node]], parents: usize) -> bool {
    const MANY: usize = 30;
    const SEVERAL: usize = 8;
    let firsts = || members.iter().map(|nodes| nodes[0]);
    let count = |test: &dyn Fn(Node) -> bool| firsts().filter(|&node| test(node)).count();
    let are_most = |count: usize| 10 * count >= 9 * members.len();
    if members.len() > TOO_MANY_COLUMNS {
        return true;
    }
    if members.len() < 2 || firsts().any(|node| node.kind() == Kind::Element) {
        return false;
    }
    let is_code =
        |node: Node| node.name().unwrap_or_default().chars().take(2).any(|it| it.is_ascii_digit());
    let is_path =
        |node: Node| node.name().is_some_and(|name| name.contains('/') && !name.contains(' '));
    let repeats_its_key = |node: Node| node.children().any(|child| child.value() == node.name());
    let inner: Vec<_> = members.iter().map(|nodes| names_below(nodes, |_| true)).collect();
    let share_a_field = spread(&inner).into_values().any(are_most);
    let is_sparse =
        4 * members.iter().map(|nodes| nodes.len()).sum::<usize>() < parents * members.len();
    let has_usual_key = members.iter().any(|nodes| 2 * nodes.len() > parents);
    let is_nested = members[0][0].ancestors().count() > 2;
    let are_plain = is_nested && are_most(count(&|node| is_scalar(&node)));
    let are_texts = count(&|node| node.kind() == Kind::String) == members.len();
    are_most(count(&is_code))
        || are_most(count(&repeats_its_key))
        || (is_nested && 3 * count(&is_path) >= members.len())
        || (members.len() >= if parents == 1 { 3 } else { SEVERAL } && share_a_field)
        || (members.len() > SEVERAL && are_plain && is_sparse && !has_usual_key)
        || (members.len() > MANY && are_plain && is_sparse)
        || (members.len() > MANY && are_texts && parents == 1)
}

/// Whether these elements, each name given with all its nodes, are kinds of one thing: the articles,
/// books and theses of a bibliography have mostly the same fields.
pub(super) fn are_kinds(members: &[&[Node]]) -> bool {
    let is_element = |node: &Node| node.kind() == Kind::Element;
    let fields: Vec<_> = members.iter().map(|nodes| names_below(nodes, is_element)).collect();
    let counts = spread(&fields);
    let is_like_the_others = |own: &HashSet<&str>| {
        let shared = own.iter().filter(|name| counts[*name] > 1).count();
        shared >= 2 && 2 * shared > own.len()
    };
    members.len() >= 3 && fields.iter().all(is_like_the_others)
}

/// The `outer` children of `parents` and their namesakes at any depth, if they form a hierarchy:
/// each lies in another, at once or in one wrapper, and has fields like its.
pub(super) fn hierarchy<'t>(outer: &[Node<'t>], parents: &[Node<'t>]) -> Option<Vec<Node<'t>>> {
    let (name, kind) = (outer[0].name()?, outer[0].kind());
    let is_namesake = |node: &Node| node.is_present() && node.name() == Some(name);
    let has_fields = matches!(kind, Kind::Element | Kind::Object);
    let is_outermost =
        parents[0].parent().is_some() && !outer[0].ancestors().any(|it| is_namesake(&it));
    let nested =
        outer.iter().filter(|_| has_fields && is_outermost).flat_map(|node| node.descendants());
    let nested: Vec<Node> = nested.filter(is_namesake).collect();
    if nested.is_empty() {
        return None;
    }
    let lies_in_another = |node: &Node| {
        node.parent().is_some_and(|parent| {
            is_namesake(&parent)
                || (parent.parent().is_some_and(|above| is_namesake(&above))
                    && !parent.has(Marks::IN_ARRAY)
                    && parent.following_siblings().all(|it| it.name() != parent.name()))
        })
    };
    let (known, inner) = (names_below(outer, |_| true), names_below(&nested, |_| true));
    let all: Vec<Node> =
        parents.iter().flat_map(|node| node.descendants()).filter(is_namesake).collect();
    let has_text = |node: &Node| kind == Kind::Element && super::has_own_text(*node);
    let is_hierarchy = all.len() == outer.len() + nested.len()
        && nested.iter().all(lies_in_another)
        && all.iter().all(|node| node.kind() == kind && !has_text(node))
        && 2 * known.intersection(&inner).count() > inner.len();
    is_hierarchy.then_some(all)
}
