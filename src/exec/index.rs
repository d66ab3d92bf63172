//! The other side of joins, kept beyond its chunks: from the fingerprint of a key to excerpts.

use std::sync::{Mutex, PoisonError};

use hashbrown::HashMap;

use super::batch::Rejected;
use super::fingerprint::scoped;
use crate::error::Result;
use crate::spill::{SpillMap, Spool, damaged};
use crate::tree::{ExcerptBuilder, Kind, Marks, Needs, Node, Shape, Tree};

/// Where a key's later entries hang, newest first. The first entry needs no list.
const LATER: u64 = u64::MAX;

pub(super) struct JoinIndex {
    heads: SpillMap,
    entries: Spool,
    /// How many nodes each route has that is the same for all rows.
    counts: Mutex<HashMap<usize, usize>>,
    /// The records that are left out, as a key of theirs fails. The pass for rows rejects them.
    pub keyless: Rejected,
}

impl JoinIndex {
    pub fn new(budget: usize) -> Self {
        Self {
            heads: SpillMap::new(budget / 3),
            entries: Spool::new(budget / 2),
            counts: Mutex::default(),
            keyless: Rejected::new(),
        }
    }

    pub fn count(&self, route: usize, count: impl FnOnce() -> Result<usize>) -> Result<usize> {
        let counts = || self.counts.lock().unwrap_or_else(PoisonError::into_inner);
        let known = counts().get(&route).copied();
        known.map_or_else(|| count().inspect(|&count| _ = counts().insert(route, count)), Ok)
    }

    /// Stores an excerpt, with the id of its node.
    pub fn add(
        &mut self,
        (excerpt, id): (Tree, u32),
        keys: impl Iterator<Item = u128>,
    ) -> Result<()> {
        let entry = self.entries.push(|bytes| {
            bytes.extend(id.to_le_bytes());
            excerpt.encode(bytes);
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

    /// Appends the entries of a key, or only the first and the last, which shows that there are
    /// several. Entries are numbered in document order.
    pub fn find(&self, key: u128, two_are_enough: bool, entries: &mut Vec<u64>) -> Result<()> {
        let Some(first) = self.heads.get(key)? else { return Ok(()) };
        entries.push(first);
        let mut link = self.heads.get(scoped(key, LATER))?;
        while let Some(position) = link {
            let bytes = self.entries.get(position)?;
            let &[entry, previous] = bytes.as_chunks().0 else { return Err(damaged()) };
            entries.push(u64::from_le_bytes(entry));
            link = Some(u64::from_le_bytes(previous))
                .filter(|&previous| previous != LATER && !two_are_enough);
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

/// Copies nodes of one tree, each with what joins read around it.
pub(super) struct Excerpter<'a> {
    shape: &'a Shape,
    /// The children that are read, of each ancestor so far. It may have very many others.
    joined_children: HashMap<u32, Vec<Node<'a>>>,
}

impl<'a> Excerpter<'a> {
    pub fn new(shape: &'a Shape) -> Self {
        Self { shape, joined_children: HashMap::new() }
    }

    /// The excerpt, and the id of the node in it.
    pub fn excerpt(&mut self, node: Node<'a>) -> (Tree, u32) {
        let chain: Vec<Node> = std::iter::once(node).chain(node.ancestors()).collect();
        let mut excerpt = ExcerptBuilder::new(node.tree());
        let id = self.copy_chain(&mut excerpt, &chain);
        (excerpt.finish(), id)
    }

    /// Copies `chain` from its end, the root, and gives the id of the copy of its first node.
    fn copy_chain(&mut self, excerpt: &mut ExcerptBuilder, chain: &[Node<'a>]) -> u32 {
        let shape = self.shape;
        let is_joined = |node: Node| shape.needs(node.state()).contains(Needs::JOINED);
        let [.., next, node] = *chain else {
            let id = excerpt.next_id();
            chain.iter().for_each(|&node| excerpt.copy(node, &is_joined));
            return id;
        };
        let has_joined_content =
            shape.needs(node.state()).contains(Needs::JOINED_BELOW | Needs::WHOLE);
        let is_read = |&child: &Node| {
            child.is_annotation()
                || (is_joined(child) && (has_joined_content || child.kind() == Kind::Attribute))
        };
        let read = self.joined_children.entry(node.id());
        let mut children =
            read.or_insert_with(|| node.children().filter(is_read).collect()).clone();
        children.push(next);
        if shape.needs(next.state()).contains(Needs::MEMBER) {
            children
                .extend(next.following_siblings().take_while(|item| item.has(Marks::LATER_ITEM)));
        }
        children.sort_by_key(|child| child.id());
        children.dedup();
        let mut id = excerpt.open(node);
        for child in children {
            if child == next {
                id = self.copy_chain(excerpt, &chain[..chain.len() - 1]);
            } else {
                excerpt.copy(child, &is_joined);
            }
        }
        excerpt.close();
        id
    }
}
