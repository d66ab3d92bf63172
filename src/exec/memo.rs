//! What is worked out once for a large node, so that a loop over its children is not quadratic.

use std::sync::Arc;

use hashbrown::HashMap;
use smallvec::SmallVec;

use super::evaluate::Evaluator;
use super::navigate::Demand;
use crate::error::Result;
use crate::lang::{Item, Start};
use crate::plan::Route;
use crate::tree::{Marks, Node};

/// From this many nodes below it, a node is large. Unit tests have only small documents.
pub(super) const WORTH_REMEMBERING: u32 = if cfg!(test) { 6 } else { 256 };

/// What a step, a route or a join found the last time.
#[derive(Default)]
pub(super) struct Memo<'t> {
    pub from: Option<Node<'t>>,
    pub items: Vec<Item<'t>>,
    /// A node, and how many of its siblings count before it.
    pub counted: Option<(Node<'t>, usize)>,
    pub table: HashMap<u128, SmallVec<[Node<'t>; 1]>>,
}

/// Numbers about the children of a node. Each step knows what its own mean.
pub(super) type Digest = Arc<[u32]>;

impl<'t> Evaluator<'t> {
    /// Keeps the items from `base` on.
    pub fn remember(&mut self, id: usize, from: Node<'t>, base: usize) {
        let memo = &mut self.memos[id];
        memo.from = Some(from);
        memo.items.clear();
        memo.items.extend_from_slice(&self.stack[base..]);
    }

    /// The id of a shared route and the node that it climbs to, if that is large.
    #[inline]
    fn hub(&mut self, route: &'t Route) -> Result<Option<(usize, Node<'t>)>> {
        let Some((shared, origin)) = route.shared.zip(self.origin(route.start)) else {
            return Ok(None);
        };
        let base = self.stack.len();
        self.stack.push(origin);
        self.follow(base, &route.legs[..shared.climbs], Demand::All)?;
        let only = if let [item] = self.stack[base..] { item.whole() } else { None };
        self.stack.truncate(base);
        let is_large = |node: &Node| {
            node.size() >= WORTH_REMEMBERING
                || node.has(Marks::OPEN)
                || matches!(route.start, Start::Source(_))
        };
        Ok(only.filter(is_large).map(|node| (shared.id, node)))
    }

    /// Gives `read` the items of a route.
    #[inline]
    pub fn with_items<T>(
        &mut self,
        route: &'t Route,
        demand: Demand,
        read: impl FnOnce(&[Item<'t>]) -> T,
    ) -> Result<T> {
        let hub = self.hub(route)?;
        if let Some((id, _)) = hub.filter(|&(id, hub)| self.memos[id].from == Some(hub)) {
            return Ok(read(&self.memos[id].items));
        }
        let base = self.select(route, demand)?;
        if let Some((id, hub)) = hub {
            self.remember(id, hub, base);
        }
        let result = read(&self.stack[base..]);
        self.stack.truncate(base);
        Ok(result)
    }

    pub fn count(&mut self, route: &'t Route) -> Result<usize> {
        let count = |this: &mut Self| this.with_items(route, Demand::All, <[_]>::len);
        let Some((id, hub)) = self.hub(route)? else { return count(self) };
        if let Start::Source(source) = route.start
            && let Some(Some(index)) = self.around.indexes.get(source)
        {
            return index.count(id, || count(self));
        }
        let digest = self.digest(id, self.complete(hub), |this| Ok(vec![count(this)? as u32]))?;
        Ok(digest[0] as usize)
    }

    /// Calls `make` once for each step and node. All chunks share those of the context.
    pub fn digest(
        &mut self,
        id: usize,
        node: Node<'t>,
        make: impl FnOnce(&mut Self) -> Result<Vec<u32>>,
    ) -> Result<Digest> {
        let key = (id, std::ptr::from_ref(node.tree()), node.id());
        if let Some(digest) = self.digests.get(&key) {
            return Ok(digest.clone());
        }
        let shared = self.around.survey.and_then(|survey| survey.digest_of(id, node));
        let digest = match shared.as_ref().and_then(|shared| shared.get()) {
            Some(digest) => digest.clone(),
            None => make(self)?.into(),
        };
        if let Some(shared) = shared {
            shared.get_or_init(|| digest.clone());
        }
        self.digests.insert(key, digest.clone());
        Ok(digest)
    }
}
