//! The fields of a sample: which nodes share a path, and whether they repeat or are a map.

use std::collections::HashSet;

use indexmap::IndexMap;

use super::gather::Sample;
use super::text::has_own_text;
use crate::lang::{Axis, Name, Pick, Step, Test};
use crate::number::Number;
use crate::tree::{Kind, Marks, Node};

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Form {
    Single,
    List,
    /// The members of an object whose keys are data.
    Map,
}

/// What a field's nodes hold besides the fields below them.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Content {
    Nothing,
    /// All their text, with that of any markup in it.
    Value,
    OwnText,
    /// Empty elements that say something by being there.
    Presence,
}

pub(super) struct Field<'t> {
    pub step: Step,
    /// As the document spells it. Empty for the items of a bare array and the members of a map.
    pub name: String,
    pub form: Form,
    pub content: Content,
    pub nodes: Vec<Node<'t>>,
    pub below: Vec<Field<'t>>,
}

const SCHEMA_INSTANCE: &str = "http://www.w3.org/2001/XMLSchema-instance";

fn is_scalar(node: &Node) -> bool {
    matches!(node.kind(), Kind::String | Kind::Literal | Kind::Attribute)
}

impl<'t> Field<'t> {
    pub fn of_documents(sample: &'t Sample) -> Self {
        let roots = sample.trees.iter().map(|tree| tree.root()).collect();
        let mut top = Self::new(Test::Any, Form::Single, roots, 1);
        for record in &mut top.below {
            record.form = Form::List;
            record.list_rare_kinds();
        }
        top
    }

    /// A kind of record that the sample has only once is still one, if it is like those beside it.
    fn list_rare_kinds(&mut self) {
        let lists = self.below.iter().filter(|field| field.form == Form::List);
        let known: HashSet<String> =
            lists.flat_map(|list| &list.below).map(|field| field.name.clone()).collect();
        for field in self.below.iter_mut().filter(|field| field.form == Form::Single) {
            let shared = field.below.iter().filter(|below| known.contains(&below.name)).count();
            if self.nodes.len() == 1 && 2 * shared > field.below.len().max(2) {
                field.form = Form::List;
            }
        }
    }

    fn new(test: Test, form: Form, nodes: Vec<Node<'t>>, parents: usize) -> Self {
        let name = match &test {
            Test::Attribute(name) => name.local.clone(),
            Test::Names(names) => names[0].local.clone(),
            _ => String::new(),
        };
        let has_text = |node: &&Node| match node.kind() {
            Kind::Element => has_own_text(**node),
            _ => is_scalar(node) && node.value() != Some(""),
        };
        let with_text = nodes.iter().filter(has_text).count();
        let is_xml = nodes.iter().any(|node| node.kind() == Kind::Element);
        let is_bare = nodes.iter().all(|node| node.children().all(Node::is_annotation));
        let content = match with_text {
            0 if is_xml && is_bare && form == Form::Single && nodes.len() < parents => {
                Content::Presence
            }
            0 => Content::Nothing,
            _ if is_xml && 2 * with_text < nodes.iter().filter(|node| !node.is_leaf()).count() => {
                Content::OwnText
            }
            _ => Content::Value,
        };
        let below = Self::below(&nodes, content != Content::Value);
        Self { step: Axis::Child(test).into(), name, form, content, nodes, below }
    }

    fn below(parents: &[Node<'t>], descends: bool) -> Vec<Self> {
        let mut groups: IndexMap<(bool, Option<&str>), Vec<Node>> = IndexMap::new();
        for child in parents.iter().flat_map(|parent| parent.children()) {
            let is_attribute = child.kind() == Kind::Attribute;
            let is_markup = child.split_name().is_some_and(|name| name.0 == Some(SCHEMA_INSTANCE));
            if (is_attribute && !is_markup) || (descends && child.is_present()) {
                groups.entry((is_attribute, child.name())).or_default().push(child);
            }
        }
        let members = groups.iter().filter(|((is_attribute, _), _)| !is_attribute);
        let members: Vec<&[Node]> = members.map(|(_, nodes)| nodes.as_slice()).collect();
        let is_unnamed = |nodes: &&[Node]| nodes[0].name().is_none();
        // `*` takes named children too, so where there are unnamed ones it takes all.
        let is_map = are_keys_data(&members, parents.len())
            || (members.len() > 1 && members.iter().any(is_unnamed));
        let mut fields = Vec::new();
        groups.retain(|(is_attribute, _), _| *is_attribute || !is_map);
        for ((is_attribute, _), nodes) in groups {
            let test = match Name::of(nodes[0]) {
                Some(name) if is_attribute => Test::Attribute(name),
                Some(name) => Test::Names(vec![name]),
                None => Test::Any,
            };
            if let Some(width) = tuple_width(&nodes) {
                fields.extend((0..width).map(|index| {
                    let own = nodes.iter().copied().skip(index).step_by(width).collect();
                    let mut field = Self::new(test.clone(), Form::Single, own, parents.len());
                    field.step.pick = Some(Pick::Nth(index + 1));
                    field.name += &format!("_{}", index + 1);
                    field
                }));
                continue;
            }
            let repeats = nodes.windows(2).any(|pair| pair[0].parent() == pair[1].parent())
                || nodes.iter().any(|node| node.has(Marks::IN_ARRAY));
            let form = if repeats { Form::List } else { Form::Single };
            fields.push(Self::new(test, form, nodes, parents.len()));
        }
        if is_map {
            let all = parents.iter().flat_map(|parent| parent.children());
            let all = all.filter(|child| child.is_content()).collect();
            fields.push(Self::new(Test::Any, Form::Map, all, parents.len()));
        }
        fields.retain(|field| {
            field.content != Content::Nothing || field.form == Form::Map || !field.below.is_empty()
        });
        fields
    }
}

/// The length of arrays such as coordinates, which always hold the same few fractional numbers.
fn tuple_width(nodes: &[Node]) -> Option<usize> {
    let is_number = |node: &Node| {
        node.kind() == Kind::Literal && node.value().and_then(Number::parse).is_some()
    };
    let has_fraction = |node: &Node| node.value().is_some_and(|text| text.contains('.'));
    let arrays = || nodes.chunk_by(|left, right| left.parent() == right.parent());
    let width = arrays().next()?.len();
    let is_fixed = arrays().all(|array| array.len() == width) && arrays().count() >= 3;
    let is_tuple = (2..=4).contains(&width) && is_fixed && nodes.iter().all(is_number);
    (is_tuple && nodes.iter().any(has_fraction)).then_some(width)
}

/// Whether the names of these members, each given with all its nodes, are an open set.
fn are_keys_data(members: &[&[Node]], parents: usize) -> bool {
    const TOO_MANY_COLUMNS: usize = 200;
    const MANY: usize = 30;
    let firsts = || members.iter().map(|nodes| nodes[0]);
    let most = |test: &dyn Fn(Node) -> bool| {
        10 * firsts().filter(|&node| test(node)).count() >= 9 * members.len()
    };
    if members.len() > TOO_MANY_COLUMNS {
        return true;
    }
    if members.len() < 2 || firsts().any(|node| node.kind() == Kind::Element) {
        return false;
    }
    let is_code = |node: Node| {
        let mut name = node.name().unwrap_or_default().chars();
        name.next().is_some_and(|first| first.is_ascii_digit())
            || name.next().is_some_and(|second| second.is_ascii_digit())
    };
    let repeats_its_key = |node: Node| node.children().any(|child| child.value() == node.name());
    let keys = |node: Node<'_>| -> HashSet<String> {
        node.children().filter_map(Node::name).map(str::to_owned).collect()
    };
    let model = keys(members[0][0]);
    let is_like_the_first = |node: Node| !keys(node).is_disjoint(&model);
    let is_sparse =
        4 * members.iter().map(|nodes| nodes.len()).sum::<usize>() < parents * members.len();
    let is_nested = members[0][0].ancestors().count() > 2;
    most(&is_code)
        || most(&repeats_its_key)
        || (members.len() > MANY && most(&is_like_the_first))
        || (members.len() > MANY && is_nested && is_sparse && most(&|node| is_scalar(&node)))
}
