//! What a path selects: a node, or a piece of a node's text.

use super::ast::{Axis, Splitter, Test};
use super::functions::Failure;
use crate::error::quoted;
use crate::tree::{Format, Identity, Kind, Marks, Node};

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Item<'t> {
    pub node: Node<'t>,
    /// The position of the piece, from 1; 0 for the node itself.
    pub piece: u32,
    start: u32,
    end: u32,
}

/// The same item in any tree that was cut from the same input.
pub(crate) type ItemIdentity = (Identity, u32, u32);

impl<'t> From<Node<'t>> for Item<'t> {
    #[inline]
    fn from(node: Node<'t>) -> Self {
        Self { node, piece: 0, start: 0, end: 0 }
    }
}

impl<'t> Item<'t> {
    /// The node, unless this is a piece of one.
    #[inline]
    pub fn whole(self) -> Option<Node<'t>> {
        (self.piece == 0).then_some(self.node)
    }

    pub fn identity(self) -> ItemIdentity {
        (self.node.identity(), self.start, self.end)
    }

    #[inline]
    pub fn value(self) -> Option<&'t str> {
        let text = self.node.value()?;
        Some(if self.piece == 0 { text } else { &text[self.start as usize..self.end as usize] })
    }

    pub fn name(self) -> Option<&'t str> {
        self.whole()?.local_name()
    }

    /// The document that a string holds is no step on the way up.
    pub fn parent(self) -> Option<Node<'t>> {
        let Some(node) = self.whole() else { return Some(self.node) };
        node.ancestors().find(|ancestor| ancestor.kind() != Kind::Embedded)
    }

    pub fn ancestors(self) -> impl Iterator<Item = Node<'t>> {
        std::iter::successors(self.parent(), |&node| Self::from(node).parent())
    }

    pub fn pieces<'s>(self, splitter: &'s Splitter) -> impl Iterator<Item = Self> + 's
    where
        't: 's,
    {
        splitter.split(self.value().unwrap_or_default()).zip(1..).map(move |(range, piece)| {
            let (start, end) = (self.start + range.start as u32, self.start + range.end as u32);
            Self { node: self.node, piece, start, end }
        })
    }

    /// The parent of what this item holds as a document in its text. Other text is an error, or it
    /// would be lost in silence.
    pub fn embedded(self, format: Format) -> Result<Option<Node<'t>>, Failure> {
        let document = self.whole().and_then(|node| node.child_of_kind(Kind::Embedded));
        let document = document.filter(|node| node.has(Marks::XML) == (format == Format::Xml));
        match self.value() {
            Some(text) if document.is_none() && !text.is_empty() => {
                let wanted = match format {
                    Format::Json => "a JSON object or array",
                    Format::Xml => "well-formed XML",
                };
                Err(Failure(format!("{} at {} is not {wanted}", quoted(text), self.node.path())))
            }
            _ => Ok(document),
        }
    }
}

impl Test {
    pub fn accepts(&self, node: Node) -> bool {
        match self {
            Self::Any => node.is_content(),
            Self::AnyAttribute => node.kind() == Kind::Attribute,
            Self::Names(_) => node.is_present() && self.names(node),
            Self::Attribute(_) => node.kind() == Kind::Attribute && self.names(node),
        }
    }

    /// Whether the node has one of the test's names, be it present or not.
    pub fn names(&self, node: Node) -> bool {
        let names = match self {
            Self::Names(names) => names.as_slice(),
            Self::Attribute(name) => std::slice::from_ref(name),
            Self::Any | Self::AnyAttribute => return false,
        };
        let Some((namespace, local)) = node.split_name() else { return false };
        names.iter().any(|name| name.local == local && name.namespace.as_deref() == namespace)
    }
}

impl Axis {
    /// Whether `json(…)` of a path that ends in this axis means a whole member, array and all.
    pub fn selects_member(&self) -> bool {
        matches!(self, Self::Child(Test::Names(_)) | Self::Values)
    }
}
