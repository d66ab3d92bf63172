//! What can be asked of a node, and the ways from it to others.

use super::{Identity, Kind, Marks, Node, Offset, Slot, StateId, Sym, Tree};

impl PartialEq for Node<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id && std::ptr::eq(self.tree, other.tree)
    }
}

impl<'t> Node<'t> {
    #[inline]
    pub(super) fn slot(self) -> &'t Slot {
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
    pub(super) fn text(self) -> &'t str {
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

    /// How many children have this name, and the last of them or else this node.
    #[inline(always)]
    pub fn children_named(self, name: Sym) -> (u32, Self) {
        let (mut count, mut last) = (0, self.id);
        for child in self.children() {
            // Which child it is cannot be foreseen, so there is no branch.
            count += u32::from(child.sym() == name);
            last = std::hint::select_unpredictable(child.sym() == name, child.id, last);
        }
        (count, self.tree.node(last))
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
        matches!(self.kind(), Kind::Markup | Kind::OwnText | Kind::Untrimmed)
    }

    /// It holds data that is in none of its children. An element knows that if it is `Needs::PASSED`.
    #[inline]
    pub fn has_own_text(self) -> bool {
        match self.kind() {
            Kind::String | Kind::Literal => self.value().is_some_and(|text| !text.is_empty()),
            _ => self.has(Marks::OWN_TEXT),
        }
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
            (Kind::Embedded, _) if node.has(Marks::XML) => "/xml()".to_owned(),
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
