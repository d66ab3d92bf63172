//! The one tree model for XML and JSON, and the [`Shape`] that says which nodes to build.
//!
//! It knows no syntax of either format and nothing of programs.
//!
//! A JSON array under a key is no node: its items are children that all have the key as their
//! name, so one object and an array of one are the same. Items of any other array have no name.

mod builder;
mod excerpt;
mod json_text;
mod names;
mod node;
mod notation;
mod shape;

use std::sync::Arc;

pub(crate) use builder::{Label, TreeBuilder};
pub(crate) use excerpt::{ExcerptBuilder, Stitcher};
pub(crate) use json_text::{JsonStyle, member_json, node_json};
pub(crate) use names::{Names, Sym, XML_NAMESPACE};
pub(crate) use notation::{DateOrder, Notation};
pub(crate) use shape::{Needs, Shape, State, StateId};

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
    /// The document that a string holds as JSON or XML text.
    Embedded,
    /// The source text of the parent element.
    Markup,
    /// The text of the parent element without that of its children.
    OwnText,
    /// The text of the parent with the white space at its ends, if it has any.
    Untrimmed,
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
        /// An element that is `Needs::PASSED` has text beside its children.
        const OWN_TEXT = 32;
        /// An embedded document is XML, and not JSON.
        const XML = 64;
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

/// Where a text that is parsed lies in its document.
#[derive(Clone, Copy)]
pub(crate) enum Origin {
    AtByte(u64),
    /// It is what the string or the entity there stands for.
    Within(Offset),
}

impl Origin {
    #[inline]
    pub fn offset(self, index: usize) -> Offset {
        match self {
            Self::AtByte(start) => Offset::of_byte(start + index as u64),
            Self::Within(outer) => outer.inner(index),
        }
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
    notation: Notation,
    /// Empty unless it is an example.
    prefixes: Vec<(String, String)>,
}

impl Tree {
    fn empty(known_names: Arc<Names>, document: u32) -> Self {
        let (flow, leaves) = (String::new(), String::new());
        let (slots, other_names, notation) = (Vec::new(), Vec::new(), Notation::default());
        Self {
            slots,
            flow,
            leaves,
            known_names,
            other_names,
            document,
            notation,
            prefixes: Vec::new(),
        }
    }

    pub fn root(&self) -> Node<'_> {
        self.node(0)
    }

    #[inline]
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

    /// The path of its file, or of its member in an archive, if the shape needs that.
    pub fn file(&self) -> &str {
        self.root().text()
    }

    /// The same nodes, as if they were read from that file.
    pub fn with_file(mut self, file: &str) -> Self {
        self.slots[0].text = self.store(file);
        self
    }

    /// Each namespace that an example document gives a prefix, with that prefix, in document order.
    pub fn prefixes(&self) -> &[(String, String)] {
        &self.prefixes
    }

    pub fn notation(&self) -> Notation {
        self.notation
    }

    #[inline]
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
