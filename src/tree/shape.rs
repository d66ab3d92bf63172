//! An automaton over paths of names that tells a parser what the programs need of each node.

use std::sync::Arc;

use super::{Kind, Names, Node};

pub(crate) type StateId = u16;

bitflags::bitflags! {
    #[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
    pub(crate) struct Needs: u16 {
        const VALUE = 1;
        const MARKUP = 1 << 1;
        const OWN_TEXT = 1 << 2;
        /// Must be in one chunk, however large it is.
        const WHOLE = 1 << 3;
        /// Is read from outside its own chunk when its parent is open.
        const CONTEXT = 1 << 4;
        /// The position of its children is asked for.
        const COUNTED = 1 << 5;
        /// When it is open, the rest of the file must be surveyed before rows can be made.
        const SURVEY = 1 << 6;
        /// Is read through a join, so it is stored with the join's index.
        const JOINED = 1 << 7;
        /// Has children that are `JOINED`.
        const JOINED_BELOW = 1 << 8;
        /// The other items of its array are read with it.
        const MEMBER = 1 << 9;
        /// A loop of some table turns on it.
        const RECORD = 1 << 10;
        /// No table reads it and no example had it. It is built only to be reported.
        const STRAY = 1 << 11;
        /// Tables read what is in it, so text of its own is read by none.
        const PASSED = 1 << 12;
        const UNTRIMMED = 1 << 13;
        /// Of a document: the name of its file.
        const FILE = 1 << 14;
        /// Of an embedded document: it may be XML.
        const XML = 1 << 15;
    }
}

#[derive(Debug, Clone, Default)]
pub(crate) struct State {
    pub needs: Needs,
    /// The state of a child, by its `Sym`. Empty when no child is needed.
    pub children: Vec<Option<StateId>>,
    pub attributes: Vec<Option<StateId>>,
    pub embedded: Option<StateId>,
}

#[derive(Debug)]
pub(crate) struct Shape {
    pub names: Arc<Names>,
    /// The first is that of the document.
    pub states: Vec<State>,
    /// Values that stand for NULL.
    pub nulls: Vec<String>,
}

impl Shape {
    /// Keeps all there is.
    pub fn everything(nulls: &[String]) -> Self {
        let forms = Needs::VALUE | Needs::MARKUP | Needs::OWN_TEXT | Needs::UNTRIMMED;
        let state = State {
            needs: forms | Needs::WHOLE | Needs::PASSED | Needs::FILE | Needs::XML,
            children: vec![Some(0)],
            attributes: vec![Some(0)],
            embedded: Some(0),
        };
        Self { names: Arc::default(), states: vec![state], nulls: nulls.to_vec() }
    }

    /// Builds every node with its text, and lets any be cut.
    pub fn all_nodes(nulls: &[String]) -> Self {
        let mut shape = Self::everything(nulls);
        shape.states[0].needs = Needs::STRAY;
        shape.states[0].embedded = None;
        shape
    }

    #[inline]
    pub fn needs(&self, state: StateId) -> Needs {
        self.states[usize::from(state)].needs
    }

    /// The state that a node of another tree would have here, if it would be built.
    pub fn state_of(&self, node: Node, parent: StateId) -> Option<StateId> {
        let state = &self.states[usize::from(parent)];
        match node.kind() {
            Kind::Attribute => *state
                .attributes
                .get(self.names.find(node.name()?).unwrap_or(Names::NONE) as usize)?,
            Kind::Embedded => state.embedded,
            Kind::Markup | Kind::OwnText | Kind::Untrimmed => None,
            _ => self.child(parent, node.name()),
        }
    }

    /// The state of an element or JSON value, if it is needed.
    pub fn child(&self, parent: StateId, name: Option<&str>) -> Option<StateId> {
        let sym = name.and_then(|name| self.names.find(name)).unwrap_or(Names::NONE);
        *self.states[usize::from(parent)].children.get(sym as usize)?
    }
}
