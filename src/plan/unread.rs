//! Names the fields that no table reads.

use super::SourcePlan;
use crate::lang::{Axis, Name, Path, Splitter, Test};
use crate::tree::{Kind, Needs, Node, StateId, Tree};

/// An unread field where it occurs.
pub(crate) struct Unread<'t> {
    /// All that lies in this node counts once.
    pub node: Node<'t>,
    named: Node<'t>,
    /// The state of its parent; or its own, if it is the same field at any depth.
    state: StateId,
    is_deep: bool,
}

impl<'t> Unread<'t> {
    /// Is equal for two only if their paths are, and takes no allocation.
    pub fn key(&self) -> (StateId, bool, bool, Option<&'t str>) {
        (self.state, self.is_deep, self.named.kind() == Kind::Attribute, self.named.name())
    }
}

impl SourcePlan {
    /// The unread field that a stray leaf is in, or that a node with unread text of its own is.
    pub fn unread<'t>(&self, leaf: Node<'t>) -> Unread<'t> {
        self.field_around(leaf, Node::state)
    }

    pub fn path_of(&self, field: &Unread) -> Path {
        let (mut path, test) = (self.paths[usize::from(field.state)].clone(), test_of(field.named));
        if field.is_deep {
            path.steps.pop();
            return path.then(Axis::Descendant(test));
        }
        path.then(Axis::Child(test))
    }

    fn field_around<'t>(&self, leaf: Node<'t>, state: impl Fn(Node<'t>) -> StateId) -> Unread<'t> {
        let is_stray = |&node: &Node<'t>| self.shape.needs(state(node)).contains(Needs::STRAY);
        let top = leaf.ancestors().take_while(is_stray).last().unwrap_or(leaf);
        let last_step = self.paths[usize::from(state(top))].steps.last();
        // Below a `//`, a field is the same field at any depth, and what holds it may hold rows too.
        if last_step.is_some_and(|step| matches!(step.axis, Axis::Descendant(Test::Any))) {
            let mut outwards = std::iter::once(leaf).chain(leaf.ancestors());
            let named = outwards.find(|node| node.name().is_some()).unwrap_or(leaf);
            return Unread { node: leaf, named, state: state(top), is_deep: true };
        }
        Unread { node: top, named: top, state: state(top.parent().unwrap_or(top)), is_deep: false }
    }

    /// The paths of all that an example holds and no table reads.
    pub fn unread_paths<'t>(&self, example: &'t Tree) -> Vec<Path> {
        let mut states: Vec<Option<StateId>> = Vec::new();
        for node in example.nodes() {
            let parent = node.parent().map(|parent| states[parent.id() as usize]);
            states.push(parent.map_or(Some(0), |parent| self.shape.state_of(node, parent?)));
        }
        let state = |node: Node| states[node.id() as usize].unwrap_or(0);
        let path = |leaf| self.path_of(&self.field_around(leaf, state));
        let unread = |node: Node<'t>| {
            let needs = states[node.id() as usize].map(|state| self.shape.needs(state));
            let needs = needs.unwrap_or_default();
            if needs.contains(Needs::PASSED) && node.has_own_text() {
                // To ignore the node itself would hide the fields that it may get later.
                return Some(path(node).then(Axis::Split(Splitter::Whitespace)));
            }
            (needs.contains(Needs::STRAY) && node.is_leaf()).then(|| path(node))
        };
        example.nodes().filter_map(unread).collect()
    }
}

/// The namespace of the name that a path ends in.
pub(crate) fn last_namespace(path: &Path) -> Option<&str> {
    match &path.steps.last()?.axis {
        Axis::Child(Test::Names(names)) | Axis::Descendant(Test::Names(names)) => {
            names.first()?.namespace.as_deref()
        }
        _ => None,
    }
}

fn test_of(node: Node) -> Test {
    match Name::of(node) {
        Some(name) if node.kind() == Kind::Attribute => Test::Attribute(name),
        Some(name) => Test::Names(vec![name]),
        None => Test::Any,
    }
}
