//! The other side of joins, kept beyond its chunks: from the fingerprint of a key to excerpts.

use super::fingerprint::scoped;
use crate::error::Result;
use crate::spill::{SpillMap, Spool, damaged};
use crate::tree::{ExcerptBuilder, Kind, Marks, Needs, Node, Shape, Tree};

/// Where a key's later entries hang, newest first. The first entry needs no list.
const LATER: u64 = u64::MAX;

pub(super) struct JoinIndex {
    heads: SpillMap,
    entries: Spool,
}

impl JoinIndex {
    pub fn new(budget: usize) -> Self {
        Self { heads: SpillMap::new(budget / 3), entries: Spool::new(budget / 2) }
    }

    /// Stores a node with what joins read around it.
    pub fn add(
        &mut self,
        node: Node,
        shape: &Shape,
        keys: impl Iterator<Item = u128>,
    ) -> Result<()> {
        let chain: Vec<Node> = std::iter::once(node).chain(node.ancestors()).collect();
        let mut excerpt = ExcerptBuilder::new(node.tree());
        let id = copy_chain(&mut excerpt, &chain, shape);
        let entry = self.entries.push(|bytes| {
            bytes.extend(id.to_le_bytes());
            excerpt.finish().encode(bytes);
        })?;
        for key in keys {
            if self.heads.get_or_insert(key, entry)?.is_some() {
                let previous = self.heads.get(scoped(key, LATER))?.unwrap_or(LATER);
                let link = self.entries.push(|bytes| {
                    bytes.extend([entry, previous].map(u64::to_le_bytes).as_flattened())
                })?;
                self.heads.set(scoped(key, LATER), link)?;
            }
        }
        Ok(())
    }

    /// Appends the entries of a key, or only the first. Entries are numbered in document order.
    pub fn find(&self, key: u128, only_first: bool, entries: &mut Vec<u64>) -> Result<()> {
        let Some(first) = self.heads.get(key)? else { return Ok(()) };
        entries.push(first);
        let mut link = if only_first { None } else { self.heads.get(scoped(key, LATER))? };
        while let Some(position) = link {
            let bytes = self.entries.get(position)?;
            let &[entry, previous] = bytes.as_chunks().0 else { return Err(damaged()) };
            entries.push(u64::from_le_bytes(entry));
            link = Some(u64::from_le_bytes(previous)).filter(|&previous| previous != LATER);
        }
        Ok(())
    }

    /// The excerpt of an entry, and the id of the node in it.
    pub fn load(&self, entry: u64, shape: &Shape) -> Result<(Tree, u32)> {
        let bytes = self.entries.get(entry)?;
        let (id, excerpt) = bytes.split_first_chunk().ok_or_else(damaged)?;
        Ok((Tree::decode(excerpt, &shape.names).ok_or_else(damaged)?, u32::from_le_bytes(*id)))
    }
}

/// Copies the nodes of `chain` from its end, the root, and gives the id of the copy of its first.
fn copy_chain(excerpt: &mut ExcerptBuilder, chain: &[Node], shape: &Shape) -> u32 {
    let Some((&node, below)) = chain.split_last() else { return 0 };
    let needs = |node: Node| shape.needs(node.state());
    let is_joined = |node: Node| needs(node).contains(Needs::JOINED);
    let mut id = excerpt.open(node);
    let next = below.last().copied();
    let has_joined_content =
        needs(node).contains(Needs::JOINED_BELOW | Needs::WHOLE) || next.is_none();
    if has_joined_content {
        let mut is_in_member = false;
        for child in node.children() {
            is_in_member &= child.has(Marks::LATER_ITEM);
            if Some(child) == next {
                id = copy_chain(excerpt, below, shape);
                is_in_member = needs(child).contains(Needs::MEMBER);
            } else if is_in_member || is_joined(child) || child.is_annotation() {
                excerpt.copy(child, &is_joined);
            }
        }
    } else if let Some(next) = next {
        // The node may have very many children, of which none is read.
        let attributes = node.children().take_while(|child| child.kind() == Kind::Attribute);
        attributes
            .filter(|&child| child != next && is_joined(child))
            .for_each(|child| excerpt.copy(child, &is_joined));
        id = copy_chain(excerpt, below, shape);
        if needs(next).contains(Needs::MEMBER) {
            next.following_siblings()
                .take_while(|item| item.has(Marks::LATER_ITEM))
                .for_each(|item| excerpt.copy(item, &is_joined));
        }
    }
    excerpt.close();
    id
}
