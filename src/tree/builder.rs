//! Builds a tree from a parser's events, leaving out what the shape does not need.

use super::json_text::{JsonStyle, write_container};
use super::{Kind, Marks, Names, Needs, Notation, Offset, Shape, Slot, State, StateId, Sym, Tree};

/// The name and state of a node that is worth building.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Label {
    name: Sym,
    state: StateId,
}

pub(crate) struct TreeBuilder<'s> {
    shape: &'s Shape,
    tree: Tree,
    current: u32,
    state: &'s State,
    /// How many of the unclosed elements need their text.
    text_readers: u32,
}

impl<'s> TreeBuilder<'s> {
    /// `size` is that of the source text, in bytes.
    pub fn new(shape: &'s Shape, document: u32, marks: Marks, size: usize) -> Self {
        let mut tree = Tree::empty(shape.names.clone(), document);
        tree.slots.reserve(size / 24);
        tree.leaves.reserve(size / 2);
        let mut builder =
            Self { shape, tree, current: 0, state: &shape.states[0], text_readers: 0 };
        builder.push(
            Label { name: Names::NONE, state: 0 },
            Kind::Document,
            marks,
            Offset::of_byte(0),
            (0, 0),
        );
        builder
    }

    pub fn set_origin(&mut self, file: &str, notation: Notation) {
        self.tree.notation = notation;
        if self.shape.needs(0).contains(Needs::FILE) {
            self.tree.slots[0].text = self.tree.store(file);
        }
    }

    pub fn remember_prefix(&mut self, namespace: &str, prefix: &str) {
        if !self.tree.prefixes.iter().any(|known| known.0 == namespace && known.1 == prefix) {
            self.tree.prefixes.push((namespace.to_owned(), prefix.to_owned()));
        }
    }

    /// A builder for the XML that the innermost unclosed node holds as text, if that is needed. It
    /// is apart, as the text of that XML is no part of the elements around it.
    pub fn for_embedded_xml(&self, offset: Offset) -> Option<Self> {
        let state = self.state.embedded.filter(|&it| self.shape.needs(it).contains(Needs::XML))?;
        let mut inner = Self::new(self.shape, self.tree.document, Marks::XML, 0);
        inner.tree.slots[0] = Slot { kind: Kind::Embedded, offset, state, ..inner.tree.slots[0] };
        inner.reopen_last();
        Some(inner)
    }

    /// Adds all of a tree as a child of the innermost unclosed node.
    pub fn graft(&mut self, inner: &Tree) {
        let base = self.tree.slots.len() as u32;
        for node in inner.nodes() {
            let slot = *node.slot();
            let other_name = node.name().filter(|_| !node.has_known_name());
            let name = other_name.map_or(slot.name, |name| self.tree.store_name(name));
            let parent = if node.id() == 0 { self.current } else { base + slot.parent };
            let (text, marks) = (self.tree.store(node.text()), slot.marks - Marks::FLOW);
            self.tree.slots.push(Slot { name, parent, end: base + slot.end, text, marks, ..slot });
        }
    }

    #[inline]
    pub fn wants_children(&self) -> bool {
        !self.state.children.is_empty()
    }

    #[inline]
    pub fn wants_embedded(&self, label: Label) -> bool {
        self.shape.states[usize::from(label.state)].embedded.is_some()
    }

    #[inline]
    pub fn wants_text(&self) -> bool {
        self.text_readers > 0
    }

    /// What is needed of the innermost unclosed node.
    #[inline]
    pub fn needs(&self) -> Needs {
        self.state.needs
    }

    #[inline(always)]
    pub fn child(&mut self, name: &str) -> Option<Label> {
        self.label(&self.state.children, name)
    }

    #[inline]
    pub fn attribute(&mut self, name: &str) -> Option<Label> {
        self.label(&self.state.attributes, name)
    }

    /// The label of an array item that has no key.
    #[inline]
    pub fn item(&self) -> Option<Label> {
        Some(Label { name: Names::NONE, state: (*self.state.children.first()?)? })
    }

    #[inline]
    pub fn embedded(&self) -> Option<Label> {
        Some(Label { name: Names::NONE, state: self.state.embedded? })
    }

    #[inline(always)]
    fn label(&mut self, transitions: &[Option<StateId>], name: &str) -> Option<Label> {
        let other = *transitions.first()?;
        match self.shape.names.find(name) {
            Some(sym) => Some(Label { name: sym, state: transitions[sym as usize]? }),
            None => other.map(|state| Label { name: self.tree.store_name(name), state }),
        }
    }

    #[inline(always)]
    fn push(&mut self, label: Label, kind: Kind, marks: Marks, offset: Offset, text: (u32, u32)) {
        let Label { name, state } = label;
        let marks = if name == Names::NONE { marks - Marks::LATER_ITEM } else { marks };
        let end = self.tree.slots.len() as u32 + 1;
        self.tree.slots.push(Slot {
            offset,
            name,
            parent: self.current,
            end,
            text,
            state,
            kind,
            marks,
        });
    }

    #[inline(always)]
    pub fn leaf(&mut self, label: Label, kind: Kind, marks: Marks, offset: Offset, text: &str) {
        let marks = marks | self.placeholder(text);
        let text = self.tree.store(text);
        self.push(label, kind, marks, offset, text);
    }

    /// Adds another form of its text to the innermost unclosed node.
    pub fn annotate(&mut self, kind: Kind, text: &str) {
        let Slot { offset, state, .. } = self.tree.slots[self.current as usize];
        let text = self.tree.store(text);
        self.push(Label { name: Names::NONE, state }, kind, Marks::empty(), offset, text);
    }

    #[inline]
    fn placeholder(&self, text: &str) -> Marks {
        if self.shape.nulls.iter().any(|null| null == text) { Marks::NIL } else { Marks::empty() }
    }

    #[inline(always)]
    pub fn open(&mut self, label: Label, kind: Kind, marks: Marks, offset: Offset) {
        self.push(label, kind, marks, offset, (0, 0));
        self.reopen_last();
        if kind == Kind::Element && self.needs().intersects(Needs::VALUE | Needs::STRAY) {
            self.text_readers += 1;
            let slot = &mut self.tree.slots[self.current as usize];
            slot.marks |= Marks::FLOW;
            slot.text.0 = self.tree.flow.len() as u32;
        }
    }

    /// Makes the leaf just added the innermost unclosed node, to give it an embedded document.
    #[inline(always)]
    pub fn reopen_last(&mut self) {
        self.current = self.tree.slots.len() as u32 - 1;
        self.state = &self.shape.states[usize::from(self.tree.slots[self.current as usize].state)];
    }

    pub fn mark(&mut self, marks: Marks) {
        self.tree.slots[self.current as usize].marks |= marks;
    }

    #[inline]
    pub fn text(&mut self, text: &str) {
        if self.wants_text() {
            self.tree.flow.push_str(text);
        }
    }

    /// The text of the innermost unclosed element so far.
    #[inline]
    pub fn current_text(&self) -> &str {
        let slot = &self.tree.slots[self.current as usize];
        if slot.marks.contains(Marks::FLOW) { &self.tree.flow[slot.text.0 as usize..] } else { "" }
    }

    #[inline(always)]
    pub fn close(&mut self) {
        let id = self.current as usize;
        self.tree.slots[id].end = self.tree.slots.len() as u32;
        let slot = &self.tree.slots[id];
        if slot.marks.contains(Marks::FLOW) {
            self.close_text(id);
        } else if self.needs().contains(Needs::VALUE)
            && matches!(slot.kind, Kind::Object | Kind::Array)
        {
            self.render_current();
        }
        self.current = self.tree.slots[id].parent;
        self.state = &self.shape.states[usize::from(self.tree.slots[self.current as usize].state)];
    }

    /// Gives a container its JSON text for a value.
    #[inline(never)]
    fn render_current(&mut self) {
        let mut json = String::new();
        write_container(self.tree.node(self.current), JsonStyle::Compact, &mut json);
        self.tree.slots[self.current as usize].text = self.tree.store(&json);
    }

    #[inline(always)]
    fn close_text(&mut self, id: usize) {
        self.text_readers -= 1;
        let tail = self.current_text().trim_ascii_start();
        let start = self.tree.flow.len() - tail.len();
        let text = tail.trim_ascii_end();
        let (end, nil) = (start + text.len(), self.placeholder(text));
        let slot = &mut self.tree.slots[id];
        let whole = (slot.text.0, self.tree.flow.len() as u32);
        slot.text = (start as u32, end as u32);
        slot.marks |= nil;
        if self.state.needs.contains(Needs::UNTRIMMED) && slot.text != whole {
            let (offset, label) = (slot.offset, Label { name: Names::NONE, state: slot.state });
            slot.end += 1;
            self.push(label, Kind::Untrimmed, Marks::FLOW, offset, whole);
        }
    }

    /// Whether the offsets of the tree's text still fit their 32 bits.
    pub fn fits(&self) -> bool {
        u32::try_from(self.tree.leaves.len().max(self.tree.flow.len())).is_ok()
    }

    /// How many bytes of names and values it has stored.
    #[inline]
    pub fn text_size(&self) -> usize {
        self.tree.leaves.len()
    }

    /// A point that [`Self::rewind`] can return to.
    pub fn checkpoint(&self) -> (u32, usize) {
        (self.current, self.tree.slots.len())
    }

    /// Forgets the JSON nodes that were added since the checkpoint.
    pub fn rewind(&mut self, (current, slots): (u32, usize)) {
        self.tree.slots.truncate(slots);
        self.current = current;
        self.state = &self.shape.states[usize::from(self.tree.slots[current as usize].state)];
    }

    pub fn finish(mut self) -> Tree {
        while self.current != 0 {
            self.close();
        }
        self.tree.slots[0].end = self.tree.slots.len() as u32;
        self.tree
    }
}
