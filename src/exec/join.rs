//! Hash joins: within a node of the chunk, within an open node, or across a whole source.

use smallvec::{SmallVec, smallvec};

use super::evaluate::Evaluator;
use super::fingerprint::scoped;
use super::index::JoinIndex;
use super::navigate::Demand;
use crate::error::{ErrorKind, Result};
use crate::lang::Item;
use crate::plan::{Expression, Join, JoinSide};
use crate::tree::{Marks, Node};

type Keys = SmallVec<[u128; 1]>;

impl<'t> Evaluator<'t> {
    /// A fingerprint for each way to choose one value of each expression.
    fn keys(&mut self, join: usize, expressions: &'t [Expression]) -> Result<Keys> {
        let mut keys: Keys = smallvec![join as u128];
        for expression in expressions {
            let values = self.operands(expression)?;
            let pairs = keys.iter().flat_map(|&key| values.iter().map(move |value| (key, value)));
            keys = pairs
                .map(|(key, value)| {
                    self.fingerprinter.start(join).nested(key).text(Some(value)).finish()
                })
                .collect();
        }
        if expressions.is_empty() {
            keys[0] = self.fingerprinter.start(join).finish();
        }
        keys.sort_unstable();
        keys.dedup();
        Ok(keys)
    }

    /// The nodes of a join's side below `scope`, each with its keys.
    pub fn join_entries(
        &mut self,
        side: &'t JoinSide,
        scope: Node<'t>,
        demand: Demand,
    ) -> Result<Vec<(Node<'t>, Keys)>> {
        let base = self.stack.len();
        self.stack.push(scope.into());
        self.follow(base, &side.legs, demand)?;
        let items = self.stack.split_off(base);
        let mut entries = Vec::with_capacity(items.len());
        for item in items {
            match self.at(item, |evaluator| evaluator.keys(side.id, &side.keys)) {
                Err(error) if side.blames_partner && error.kind() == ErrorKind::BadRecord => {
                    self.stack.truncate(base);
                    self.keyless.push((item.node, error));
                }
                keys => entries.push((item.node, keys?)),
            }
        }
        Ok(entries)
    }

    pub fn join_within(
        &mut self,
        scope: Item<'t>,
        join: &'t Join,
        one_is_enough: bool,
    ) -> Result<()> {
        let Some(scope) = scope.whole() else { return Ok(()) };
        let (id, probes) = (join.side.id, self.keys(join.side.id, &join.probes)?);
        let indexes = &self.around.plan.sources[self.around.source].indexes;
        if scope.has(Marks::OPEN)
            && let Some(survey) =
                self.around.survey.filter(|_| indexes.iter().any(|index| index.side.id == id))
        {
            let keys = probes.iter().map(|&key| scoped(key, scope.identity().code()));
            return self.fetch(&survey.index, self.around.source, keys, join, one_is_enough);
        }
        if self.memos[id].from != Some(scope) {
            let mut entries = self.join_entries(&join.side, scope, Demand::All)?;
            entries.retain(|(node, _)| !self.is_left_out(*node));
            let memo = &mut self.memos[id];
            memo.from = Some(scope);
            memo.table.clear();
            for (node, keys) in entries {
                keys.into_iter().for_each(|key| memo.table.entry(key).or_default().push(node));
            }
        }
        let most = if one_is_enough && join.residual.is_none() { 2 } else { usize::MAX };
        let mut nodes: SmallVec<[Node; 2]> = probes
            .iter()
            .filter_map(|key| self.memos[id].table.get(key))
            .flat_map(|nodes| nodes.iter().take(most))
            .copied()
            .collect();
        nodes.sort_by_key(|node| node.id());
        nodes.dedup();
        nodes.into_iter().try_for_each(|node| self.push_if_residual(node, join))
    }

    /// If one node is enough, one in the row's own document is.
    pub fn join_source(
        &mut self,
        source: usize,
        join: &'t Join,
        one_is_enough: bool,
    ) -> Result<()> {
        let Some(Some(index)) = self.around.indexes.get(source) else { return Ok(()) };
        let (base, probes) = (self.stack.len(), self.keys(join.side.id, &join.probes)?);
        if one_is_enough {
            let document = self.tree.document().into();
            self.fetch(index, source, probes.iter().map(|&key| scoped(key, document)), join, true)?;
        }
        if self.stack.len() == base {
            self.fetch(index, source, probes.into_iter(), join, one_is_enough)?;
        }
        Ok(())
    }

    fn fetch(
        &mut self,
        index: &'t JoinIndex,
        source: usize,
        mut keys: impl Iterator<Item = u128>,
        join: &'t Join,
        one_is_enough: bool,
    ) -> Result<()> {
        let mut entries = Vec::new();
        let two_are_enough = one_is_enough && join.residual.is_none();
        keys.try_for_each(|key| index.find(key, two_are_enough, &mut entries))?;
        entries.sort_unstable();
        entries.dedup();
        for entry in entries {
            let node = match self.loaded.entry((index, entry)) {
                hashbrown::hash_map::Entry::Occupied(known) => *known.get(),
                hashbrown::hash_map::Entry::Vacant(vacant) => {
                    let (excerpt, id) =
                        index.load(entry, &self.around.plan.sources[source].shape)?;
                    *vacant.insert(self.excerpts.alloc(excerpt).node(id))
                }
            };
            self.push_if_residual(node, join)?;
        }
        Ok(())
    }

    fn push_if_residual(&mut self, node: Node<'t>, join: &'t Join) -> Result<()> {
        if join.residual.as_ref().map_or(Ok(true), |residual| {
            self.at(node.into(), |evaluator| evaluator.holds(residual))
        })? {
            self.stack.push(node.into());
        }
        Ok(())
    }
}
