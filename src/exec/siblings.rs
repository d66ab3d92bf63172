//! Steps to a node's siblings, and its position among them.

use hashbrown::HashMap;

use super::evaluate::Evaluator;
use super::memo::WORTH_REMEMBERING;
use crate::error::Result;
use crate::lang::{Item, Pick};
use crate::plan::{Matcher, Move};
use crate::tree::{Kind, Marks, Node};

impl<'t> Evaluator<'t> {
    pub fn beside(
        &mut self,
        node: Node<'t>,
        matcher: &'t Matcher,
        step: &'t Move,
        backwards: bool,
    ) -> Result<()> {
        let Some(parent) = node.parent() else { return Ok(()) };
        let whole = if matcher.is_attribute() { parent } else { self.complete(parent) };
        let item = |sibling: Node<'t>| matcher.accepts(sibling).then(|| Item::from(sibling));
        if whole == parent && parent.size() < WORTH_REMEMBERING {
            return match backwards {
                true => self.narrow(node.preceding_siblings().filter_map(item), step),
                false => self.narrow(node.following_siblings().filter_map(item), step),
            };
        }
        let candidates = self.digest(step.id, whole, |this| {
            let mut ids = Vec::new();
            for item in whole.children().filter_map(item) {
                // A filter that fails is left to the rows that get as far as this sibling.
                let filter = step.filter.as_ref().filter(|_| step.is_constant);
                let base = this.stack.len();
                if filter.is_none_or(|filter| this.at(item, |at| at.holds(filter)).unwrap_or(true))
                {
                    ids.push(item.node.id());
                }
                this.stack.truncate(base);
            }
            Ok(ids)
        })?;
        let sibling = |&id: &u32| Item::from(whole.tree().node(id));
        let before = candidates.partition_point(|id| sibling(id).node.offset() < node.offset());
        let after = candidates.partition_point(|id| sibling(id).node.offset() <= node.offset());
        let mut ids = if backwards { &candidates[..before] } else { &candidates[after..] };
        if step.pick == Some(Pick::Last) && step.is_constant && !ids.is_empty() {
            ids = if backwards { &ids[..1] } else { &ids[ids.len() - 1..] };
        }
        match backwards {
            true => self.narrow(ids.iter().rev().map(sibling), step),
            false => self.narrow(ids.iter().map(sibling), step),
        }
    }

    pub fn position(
        &mut self,
        id: usize,
        item: Item<'t>,
        among: Option<&Matcher>,
    ) -> Result<Option<usize>> {
        let Some(node) = item.whole() else { return Ok(Some(item.piece as usize)) };
        let Some(parent) = node.parent() else { return Ok(None) };
        let is_cut = parent.has(Marks::OPEN)
            && std::ptr::eq(node.tree(), self.tree)
            && node.kind() != Kind::Attribute;
        // Tallies know only the names that the program has.
        if is_cut && among.is_none() && !node.has_known_name() {
            return Ok(Some(self.count_before(id, node, self.complete(parent), None)? + 1));
        }
        let mut before = self.count_before(id, node, parent, among)?;
        let mut tallies = self.around.tallies.iter();
        if let Some((_, tally)) = tallies.find(|(open, _)| is_cut && *open == parent.identity()) {
            before += tally.count(among.unwrap_or(&Matcher::Name(node.sym())));
            // An open node that began in an earlier chunk is in the tally itself.
            let is_earlier = node.offset().byte() < self.around.chunk.owns_from;
            before -= usize::from(is_earlier && is_counted(node, among));
        }
        Ok(Some(before + 1))
    }

    /// How many children of `parent` before `node` pass the test, or else have its name.
    fn count_before(
        &mut self,
        id: usize,
        node: Node<'t>,
        parent: Node<'t>,
        among: Option<&Matcher>,
    ) -> Result<usize> {
        if parent.size() < WORTH_REMEMBERING {
            let is_namesake = |sibling: Node| match node.has_known_name() {
                true => sibling.sym() == node.sym(),
                false => sibling.name() == node.name(),
            };
            let counts = |&sibling: &Node| {
                (among.is_some() || is_namesake(sibling)) && is_counted(sibling, among)
            };
            // A loop asks for one sibling after the other, so the count goes on from the last.
            let (known, rest) = match self.memos[id].counted {
                Some((last, before))
                    if last.parent() == Some(parent)
                        && last.offset() < node.offset()
                        && is_namesake(last) =>
                {
                    (before + usize::from(counts(&last)), last.following_siblings())
                }
                _ => (0, parent.children()),
            };
            let earlier = rest.take_while(|sibling| sibling.offset() < node.offset());
            let before = known + earlier.filter(counts).count();
            self.memos[id].counted = (node.parent() == Some(parent)).then_some((node, before));
            return Ok(before);
        }
        let digest = self.digest(id, parent, |_| Ok(ranks(parent, among)))?;
        let ranks: &[[u32; 2]] = digest.as_chunks().0;
        let index =
            ranks.partition_point(|&[id, _]| parent.tree().node(id).offset() < node.offset());
        Ok(ranks.get(index).map_or(0, |&[_, rank]| rank as usize))
    }
}

fn is_counted(sibling: Node, among: Option<&Matcher>) -> bool {
    among.map_or(sibling.is_present(), |matcher| matcher.accepts(sibling))
}

/// The id of each child, and after it how many before it count.
fn ranks(parent: Node, among: Option<&Matcher>) -> Vec<u32> {
    let mut counts: HashMap<Option<&str>, u32> = HashMap::new();
    let children = parent.children().filter(|child| !child.is_annotation());
    children
        .flat_map(|child| {
            let count = counts.entry(child.name().filter(|_| among.is_none())).or_default();
            let before = *count;
            *count += u32::from(is_counted(child, among));
            [child.id(), before]
        })
        .collect()
}
