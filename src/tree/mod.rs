//! The one tree model for XML and JSON, and the [`Shape`] that says which nodes to build.
//!
//! It knows no syntax of either format and nothing of programs.
//!
//! A JSON array under a key is no node: its items are children that all have the key as their
//! name, so one object and an array of one are the same. Items of any other array have no name.

mod builder;
mod excerpt;
mod json_text;
mod shape;

use std::sync::Arc;

pub(crate) use builder::{Label, TreeBuilder};
pub(crate) use excerpt::ExcerptBuilder;
pub(crate) use json_text::{JsonStyle, member_json, node_json};
pub(crate) use shape::{Names, Needs, Shape, State, StateId, Sym};

/// The two syntaxes that a tree can come from.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, serde::Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Format {
    Xml,
    #[serde(alias = "jsonl", alias = "ndjson")]
    Json,
}

impl Format {
    pub fn name(self) -> &'static str {
        match self {
            Self::Xml => "xml",
            Self::Json => "json",
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) enum Kind {
    Document,
    Element,
    Attribute,
    Object,
    /// An array that is itself an item of an array.
    Array,
    String,
    /// A JSON number or boolean, as spelled.
    Literal,
    Null,
    /// Stands for `"key": []`, which has no items to carry the key.
    EmptyArray,
    /// The document that a string holds as JSON text.
    Embedded,
    /// The source text of the parent element.
    Markup,
    /// The text of the parent element without that of its children.
    OwnText,
}

bitflags::bitflags! {
    #[derive(Debug, Clone, Copy, PartialEq, Eq)]
    pub(crate) struct Marks: u8 {
        const IN_ARRAY = 1;
        /// An item other than the first of an array under a key. Other arrays may be cut anywhere.
        const LATER_ITEM = 2;
        /// `xsi:nil`, or a placeholder that the source lists under `nulls`.
        const NIL = 4;
        /// Too large for one chunk: this tree holds only some of its children.
        const OPEN = 8;
        /// The text lies in `Tree::flow`.
        const FLOW = 16;
    }
}

/// Where a node starts in the decoded document. The low bits order the nodes that share a byte:
/// attributes, and what an entity or a string expands to.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Offset(u64);

impl Offset {
    const INNER_BITS: u32 = 20;

    pub fn of_byte(byte: u64) -> Self {
        Self(byte << Self::INNER_BITS)
    }

    pub fn inner(self, position: usize) -> Self {
        Self(self.0 + 1 + position as u64)
    }

    pub fn byte(self) -> u64 {
        self.0 >> Self::INNER_BITS
    }

    pub fn bits(self) -> u64 {
        self.0
    }
}

#[derive(Debug, Clone, Copy)]
struct Slot {
    offset: Offset,
    name: Sym,
    parent: u32,
    /// One past the last descendant.
    end: u32,
    text: (u32, u32),
    state: StateId,
    kind: Kind,
    marks: Marks,
}

/// Nodes in document order in one arena.
#[derive(Debug, Clone)]
pub(crate) struct Tree {
    slots: Vec<Slot>,
    /// The text of elements in document order, so that mixed content is one slice.
    flow: String,
    /// All other text.
    leaves: String,
    known_names: Arc<Names>,
    /// Names that no program mentions, as ranges of `leaves`.
    other_names: Vec<(u32, u32)>,
    /// Tells the documents of one run apart.
    document: u32,
}

impl Tree {
    fn empty(known_names: Arc<Names>, document: u32) -> Self {
        let (flow, leaves) = (String::new(), String::new());
        Self { slots: Vec::new(), flow, leaves, known_names, other_names: Vec::new(), document }
    }

    pub fn root(&self) -> Node<'_> {
        self.node(0)
    }

    pub fn node(&self, id: u32) -> Node<'_> {
        Node { tree: self, id }
    }

    pub fn nodes(&self) -> impl Iterator<Item = Node<'_>> {
        (0..self.slots.len() as u32).map(|id| self.node(id))
    }

    pub fn node_count(&self) -> usize {
        self.slots.len()
    }

    pub fn document(&self) -> u32 {
        self.document
    }

    fn store(&mut self, text: &str) -> (u32, u32) {
        let start = self.leaves.len() as u32;
        self.leaves.push_str(text);
        (start, self.leaves.len() as u32)
    }

    fn store_name(&mut self, name: &str) -> Sym {
        let range = self.store(name);
        self.other_names.push(range);
        (self.known_names.len() + self.other_names.len() - 1) as Sym
    }
}

/// The same node in any tree that was cut from the same input. Ordered as in the input.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Identity {
    pub document: u32,
    pub offset: Offset,
    pub kind: Kind,
}

impl Identity {
    /// Tells the containers of one document apart.
    pub fn code(self) -> u64 {
        self.offset.0 + u64::from(self.kind == Kind::Document)
    }
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct Node<'t> {
    tree: &'t Tree,
    id: u32,
}

impl PartialEq for Node<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id && std::ptr::eq(self.tree, other.tree)
    }
}

impl<'t> Node<'t> {
    #[inline]
    fn slot(self) -> &'t Slot {
        &self.tree.slots[self.id as usize]
    }

    pub fn tree(self) -> &'t Tree {
        self.tree
    }

    pub fn id(self) -> u32 {
        self.id
    }

    #[inline]
    pub fn kind(self) -> Kind {
        self.slot().kind
    }

    #[inline]
    pub fn has(self, marks: Marks) -> bool {
        self.slot().marks.intersects(marks)
    }

    #[inline]
    pub fn sym(self) -> Sym {
        self.slot().name
    }

    pub fn state(self) -> StateId {
        self.slot().state
    }

    pub fn offset(self) -> Offset {
        self.slot().offset
    }

    pub fn identity(self) -> Identity {
        Identity { document: self.tree.document, offset: self.offset(), kind: self.kind() }
    }

    /// The name, as `{namespace}local` where it has a namespace.
    pub fn name(self) -> Option<&'t str> {
        let known = &self.tree.known_names;
        match (self.sym() as usize).checked_sub(known.len()) {
            None => known.text(self.sym()),
            Some(other) => {
                let (start, end) = self.tree.other_names[other];
                Some(&self.tree.leaves[start as usize..end as usize])
            }
        }
    }

    /// The namespace and the local name.
    pub fn split_name(self) -> Option<(Option<&'t str>, &'t str)> {
        let name = self.name()?;
        let is_xml = matches!(self.kind(), Kind::Element | Kind::Attribute);
        match name.strip_prefix('{').filter(|_| is_xml).and_then(|rest| rest.rsplit_once('}')) {
            Some((namespace, local)) => Some((Some(namespace), local)),
            None => Some((None, name)),
        }
    }

    pub fn local_name(self) -> Option<&'t str> {
        self.split_name().map(|(_, local)| local)
    }

    #[inline]
    pub fn is_null(self) -> bool {
        self.has(Marks::NIL) || matches!(self.kind(), Kind::Null | Kind::EmptyArray)
    }

    /// An element or a JSON value: what `*` selects.
    #[inline]
    pub fn is_content(self) -> bool {
        use Kind::*;
        matches!(self.kind(), Element | Object | Array | String | Literal | Null)
    }

    /// Content that a step by name selects. A member that is `null` counts as absent.
    #[inline]
    pub fn is_present(self) -> bool {
        self.is_content() && (self.kind() != Kind::Null || self.has(Marks::IN_ARRAY))
    }

    /// The first node of a JSON member, be it an array or not; any element.
    pub fn starts_member(self) -> bool {
        (self.is_content() || self.kind() == Kind::EmptyArray) && !self.has(Marks::LATER_ITEM)
    }

    /// The value. That of an object or array is its JSON text.
    #[inline]
    pub fn value(self) -> Option<&'t str> {
        (!self.is_null() && self.kind() != Kind::Document).then(|| self.text())
    }

    #[inline]
    fn text(self) -> &'t str {
        let slot = self.slot();
        let buffer = if self.has(Marks::FLOW) { &self.tree.flow } else { &self.tree.leaves };
        &buffer[slot.text.0 as usize..slot.text.1 as usize]
    }

    #[inline]
    pub fn parent(self) -> Option<Self> {
        (self.id != 0).then(|| self.tree.node(self.slot().parent))
    }

    /// Nearest first.
    pub fn ancestors(self) -> impl Iterator<Item = Self> {
        std::iter::successors(self.parent(), |node| node.parent())
    }

    /// Children of every kind.
    #[inline]
    pub fn children(self) -> Siblings<'t> {
        Siblings { tree: self.tree, next: self.id + 1, end: self.slot().end }
    }

    /// How many nodes lie below it.
    #[inline]
    pub fn size(self) -> u32 {
        self.slot().end - self.id - 1
    }

    /// Its `Sym` means the same in every tree of the run.
    #[inline]
    pub fn has_known_name(self) -> bool {
        (self.sym() as usize) < self.tree.known_names.len()
    }

    /// It is another form of its parent's text.
    pub fn is_annotation(self) -> bool {
        matches!(self.kind(), Kind::Markup | Kind::OwnText)
    }

    /// It has no elements or values below it.
    pub fn is_leaf(self) -> bool {
        !self.children().any(|child| child.starts_member())
    }

    pub fn child_of_kind(self, kind: Kind) -> Option<Self> {
        self.children().find(|child| child.kind() == kind)
    }

    pub fn following_siblings(self) -> Siblings<'t> {
        let end = self.parent().map_or(0, |parent| parent.slot().end);
        Siblings { tree: self.tree, next: self.slot().end, end }
    }

    /// Nearest first.
    pub fn preceding_siblings(self) -> impl Iterator<Item = Self> {
        std::iter::successors(self.previous_sibling(), |node| node.previous_sibling())
    }

    fn previous_sibling(self) -> Option<Self> {
        let parent = self.parent()?;
        let before = self.tree.node(self.id - 1);
        let mut climb = std::iter::once(before).chain(before.ancestors());
        if before == parent { None } else { climb.find(|node| node.slot().parent == parent.id) }
    }

    /// This node and the later items of its array.
    pub fn member_values(self) -> impl Iterator<Item = Self> {
        let later = self.following_siblings().take_while(|node| node.has(Marks::LATER_ITEM));
        std::iter::once(self).chain(later).filter(|node| node.is_present())
    }

    /// In document order, without the documents that strings hold.
    pub fn descendants(self) -> impl Iterator<Item = Self> {
        let (mut next, end) = (self.id + 1, self.slot().end);
        std::iter::from_fn(move || {
            let node = (next < end).then(|| self.tree.node(next))?;
            next = if node.kind() == Kind::Embedded { node.slot().end } else { next + 1 };
            Some(node)
        })
    }

    /// The way from the root, for messages: `/dblp/article/@key`.
    pub fn path(self) -> String {
        let mut chain: Vec<Self> = std::iter::once(self).chain(self.ancestors()).collect();
        chain.pop();
        let step = |node: &Self| match (node.kind(), node.local_name()) {
            (Kind::Attribute, Some(name)) => format!("/@{name}"),
            (Kind::Embedded, _) => "/json()".to_owned(),
            (_, name) => format!("/{}", name.unwrap_or("*")),
        };
        if chain.is_empty() { "/".to_owned() } else { chain.iter().rev().map(step).collect() }
    }
}

#[derive(Clone)]
pub(crate) struct Siblings<'t> {
    tree: &'t Tree,
    next: u32,
    end: u32,
}

impl<'t> Iterator for Siblings<'t> {
    type Item = Node<'t>;

    #[inline]
    fn next(&mut self) -> Option<Node<'t>> {
        let node = (self.next < self.end).then(|| self.tree.node(self.next))?;
        self.next = node.slot().end;
        Some(node)
    }
}
