//! The fields of a sample: which nodes share a path, and whether they repeat or are a map.

use std::collections::HashSet;

use indexmap::IndexMap;

use super::gather::Sample;
use super::likeness::{are_keys_data, are_kinds, hierarchy, is_scalar, repeats, tuple_width};
use super::text::has_own_text;
use crate::lang::{Axis, Name, Pick, Step, Test};
use crate::tree::{Kind, Node};

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Form {
    Single,
    List,
    /// The members of an object whose keys are data.
    Map,
    /// Records with several tags and the same fields.
    Kinds,
    /// A list whose items hold more of themselves, to any depth.
    Hierarchy,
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

/// The first attribute of the markup within an element.
pub(super) fn inline_attribute(element: Node) -> Option<Node> {
    element.descendants().find(|it| it.kind() == Kind::Attribute && it.parent() != Some(element))
}

impl<'t> Field<'t> {
    pub fn of_documents(sample: &'t Sample) -> Self {
        let roots = sample.trees.iter().map(|tree| tree.root()).collect();
        let mut top = Self::new(Test::Any, Form::Single, roots, 1, None);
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

    /// Whether its text has markup with attributes, which the text alone would lose.
    pub fn has_marked_text(&self) -> bool {
        self.content == Content::Value
            && self.nodes.iter().any(|&node| inline_attribute(node).is_some())
    }

    /// `enclosing` is the name of the hierarchy that the nodes lie in.
    fn new(
        test: Test,
        form: Form,
        nodes: Vec<Node<'t>>,
        parents: usize,
        enclosing: Option<&str>,
    ) -> Self {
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
        let (axis, enclosing) = match form {
            Form::Hierarchy => (Axis::Descendant(test), nodes[0].name()),
            _ => (Axis::Child(test), enclosing),
        };
        let below = Self::below(&nodes, content != Content::Value, enclosing);
        Self { step: axis.into(), name, form, content, nodes, below }
    }

    fn below(parents: &[Node<'t>], descends: bool, enclosing: Option<&str>) -> Vec<Self> {
        let field = |test, form, nodes| Self::new(test, form, nodes, parents.len(), enclosing);
        let is_field =
            |child: &Node| child.is_present() && (enclosing.is_none() || child.name() != enclosing);
        let mut groups: IndexMap<(bool, Option<&str>), Vec<Node>> = IndexMap::new();
        for child in parents.iter().flat_map(|parent| parent.children()) {
            let is_attribute = child.kind() == Kind::Attribute;
            if is_attribute || (descends && is_field(&child)) {
                groups.entry((is_attribute, child.name())).or_default().push(child);
            }
        }
        let members = groups.iter().filter(|((is_attribute, _), _)| !is_attribute);
        let members: Vec<&[Node]> = members.map(|(_, nodes)| nodes.as_slice()).collect();
        let is_unnamed = |nodes: &&[Node]| nodes[0].name().is_none();
        let is_root = parents.first().is_some_and(|node| node.ancestors().count() == 1);
        // `*` takes named children too, so where there are unnamed ones it takes all.
        let is_map = are_keys_data(&members, parents.len())
            || (members.len() > 1 && members.iter().any(is_unnamed));
        let form_of_all =
            is_map.then_some(Form::Map).or((is_root && are_kinds(&members)).then_some(Form::Kinds));
        let mut fields = Vec::new();
        groups.retain(|(is_attribute, _), _| *is_attribute || form_of_all.is_none());
        for ((is_attribute, _), nodes) in groups {
            let test = match Name::of(nodes[0]) {
                Some(name) if is_attribute => Test::Attribute(name),
                Some(name) => Test::Names(vec![name]),
                None => Test::Any,
            };
            if let Some(width) = tuple_width(&nodes) {
                fields.extend((0..width).map(|index| {
                    let own = nodes.iter().copied().skip(index).step_by(width).collect();
                    let mut part = field(test.clone(), Form::Single, own);
                    part.step.pick = Some(Pick::Nth(index + 1));
                    let stem = if part.name.is_empty() { "item" } else { &part.name };
                    part.name = format!("{stem}_{}", index + 1);
                    part
                }));
                continue;
            }
            fields.push(match enclosing.is_none().then(|| hierarchy(&nodes, parents)).flatten() {
                Some(all) => field(test, Form::Hierarchy, all),
                None if repeats(&nodes) => field(test, Form::List, nodes),
                None => field(test, Form::Single, nodes),
            });
        }
        if let Some(form) = form_of_all {
            let all = parents.iter().flat_map(|parent| parent.children());
            let all = all.filter(|child| child.is_content()).collect();
            fields.push(field(Test::Any, form, all));
        }
        fields.retain(|field| {
            field.content != Content::Nothing || field.form == Form::Map || !field.below.is_empty()
        });
        fields
    }
}
