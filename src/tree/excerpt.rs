//! Copies of parts of a tree that outlive their chunk, and their form on disk.

use std::sync::Arc;

use super::{Identity, Kind, Marks, Names, Node, Offset, Slot, Tree};

pub(crate) struct ExcerptBuilder {
    tree: Tree,
    unclosed: Vec<u32>,
}

impl ExcerptBuilder {
    pub fn new(like: &Tree) -> Self {
        let tree = Tree {
            notation: like.notation,
            ..Tree::empty(like.known_names.clone(), like.document)
        };
        Self { tree, unclosed: Vec::new() }
    }

    pub fn depth(&self) -> usize {
        self.unclosed.len()
    }

    pub fn next_id(&self) -> u32 {
        self.tree.slots.len() as u32
    }

    /// Whether the offsets of the excerpt's text still fit their 32 bits.
    pub fn fits(&self) -> bool {
        u32::try_from(self.tree.leaves.len()).is_ok()
    }

    /// Copies `node` without its children, and returns the id of the copy.
    pub fn open(&mut self, node: Node) -> u32 {
        let id = self.next_id();
        let name = match node.name().filter(|_| !node.has_known_name()) {
            Some(name) => self.tree.store_name(name),
            None => node.sym(),
        };
        let slot = Slot {
            name,
            parent: self.unclosed.last().copied().unwrap_or(0),
            text: self.tree.store(node.text()),
            marks: node.slot().marks - Marks::FLOW,
            ..*node.slot()
        };
        self.tree.slots.push(slot);
        self.unclosed.push(id);
        id
    }

    pub fn close(&mut self) {
        if let Some(id) = self.unclosed.pop() {
            self.tree.slots[id as usize].end = self.tree.slots.len() as u32;
        }
    }

    /// Copies `node` with the descendants that `keep` accepts all the way down.
    pub fn copy(&mut self, node: Node, keep: &impl Fn(Node) -> bool) {
        self.open(node);
        for child in node.children().filter(|&child| child.is_annotation() || keep(child)) {
            self.copy(child, keep);
        }
        self.close();
    }

    pub fn finish(mut self) -> Tree {
        while self.depth() > 0 {
            self.close();
        }
        self.tree
    }
}

/// Joins the trees of a document's chunks, which each repeat the nodes that they lie in.
pub(crate) struct Stitcher {
    builder: ExcerptBuilder,
    unclosed: Vec<Identity>,
}

impl Stitcher {
    pub fn new(first: &Tree) -> Self {
        Self { builder: ExcerptBuilder::new(first), unclosed: Vec::new() }
    }

    pub fn add(&mut self, chunk: &Tree) {
        self.add_node(chunk.root(), 0);
    }

    fn add_node(&mut self, node: Node, depth: usize) {
        let is_new = self.unclosed.get(depth) != Some(&node.identity());
        if is_new {
            self.unclosed.drain(depth..).for_each(|_| self.builder.close());
            self.builder.open(node);
            self.unclosed.push(node.identity());
        }
        // An annotation would end a child that goes on in the next chunk.
        let has_open_child = node.has(Marks::OPEN) && node.children().any(|it| it.has(Marks::OPEN));
        for child in node.children().filter(|it| !(has_open_child && it.is_annotation())) {
            if is_new || child.kind() != Kind::Attribute {
                self.add_node(child, depth + 1);
            }
        }
    }

    pub fn finish(self) -> Tree {
        self.builder.finish()
    }
}

const KINDS: [Kind; 13] = {
    use Kind::*;
    [
        Document, Element, Attribute, Object, Array, String, Literal, Null, EmptyArray, Embedded,
        Markup, OwnText, Untrimmed,
    ]
};

impl Tree {
    /// Appends the bytes of an excerpt.
    pub fn encode(&self, out: &mut Vec<u8>) {
        let mut put = |word: u32| out.extend_from_slice(&word.to_le_bytes());
        [self.document, self.slots.len() as u32, self.other_names.len() as u32]
            .into_iter()
            .for_each(&mut put);
        for slot in &self.slots {
            let tags = u32::from(slot.state) << 16
                | (slot.kind as u32) << 8
                | u32::from(slot.marks.bits());
            let (high, low) = ((slot.offset.0 >> 32) as u32, slot.offset.0 as u32);
            [high, low, slot.name, slot.parent, slot.end, slot.text.0, slot.text.1, tags]
                .into_iter()
                .for_each(&mut put);
        }
        self.other_names.iter().flat_map(|&(start, end)| [start, end]).for_each(&mut put);
        out.extend_from_slice(self.leaves.as_bytes());
    }

    pub fn decode(mut bytes: &[u8], known_names: &Arc<Names>) -> Option<Self> {
        let mut take = || {
            let (word, rest) = bytes.split_first_chunk()?;
            bytes = rest;
            Some(u32::from_le_bytes(*word))
        };
        let mut tree = Self::empty(known_names.clone(), take()?);
        let (slot_count, name_count) = (take()?, take()?);
        tree.slots.reserve(slot_count as usize);
        for _ in 0..slot_count {
            let offset = Offset(u64::from(take()?) << 32 | u64::from(take()?));
            let (name, parent, end, text, tags) =
                (take()?, take()?, take()?, (take()?, take()?), take()?);
            let (state, kind) = ((tags >> 16) as u16, *KINDS.get((tags >> 8 & 0xff) as usize)?);
            let marks = Marks::from_bits_retain(tags as u8);
            tree.slots.push(Slot { offset, name, parent, end, text, state, kind, marks });
        }
        for _ in 0..name_count {
            tree.other_names.push((take()?, take()?));
        }
        tree.leaves = str::from_utf8(bytes).ok()?.to_owned();
        Some(tree)
    }
}
