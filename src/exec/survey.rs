//! A pass ahead of the rows. It gathers what chunks need from outside themselves: the context of
//! open nodes (a header, a trailer), the counts of their children, and the indexes of joins.

use std::sync::{Arc, Mutex, OnceLock};

use hashbrown::HashMap;
use typed_arena::Arena;

use super::census::record_of;
use super::evaluate::{Evaluator, Surroundings};
use super::fingerprint::scoped;
use super::index::{Excerpter, JoinIndex};
use super::memo::Digest;
use super::navigate::Demand;
use crate::error::{Error, ErrorKind, Result};
use crate::plan::{Matcher, Plan};
use crate::read::Chunk;
use crate::tree::{ExcerptBuilder, Identity, Marks, Needs, Node, Sym, Tree};

/// The children that an open node had in earlier chunks.
#[derive(Clone, Default)]
pub(super) struct Tally {
    by_name: Vec<(Sym, usize)>,
    all: usize,
}

impl Tally {
    pub fn count(&self, among: &Matcher) -> usize {
        let named = |names: &[Sym]| {
            self.by_name
                .iter()
                .filter(|(name, _)| names.contains(name))
                .map(|(_, count)| count)
                .sum()
        };
        match among {
            Matcher::Name(name) => named(&[*name]),
            Matcher::Names(names) => named(names),
            Matcher::Any | Matcher::MemberStart => self.all,
            Matcher::Attribute(_) | Matcher::AnyAttribute => 0,
        }
    }

    fn add(&mut self, child: Node) {
        self.all += usize::from(child.is_content());
        if child.is_present() && child.has_known_name() {
            match self.by_name.iter_mut().find(|(name, _)| *name == child.sym()) {
                Some((_, count)) => *count += 1,
                None => self.by_name.push((child.sym(), 1)),
            }
        }
    }
}

pub(super) type Tallies = Vec<(Identity, Tally)>;

type SharedDigest = Arc<OnceLock<Digest>>;

/// What one document's chunks may read outside themselves.
pub(super) struct Survey {
    context: Tree,
    /// The id of each open node in the context.
    twins: HashMap<Identity, u32>,
    /// By step and node of the context.
    digests: Mutex<HashMap<(usize, u32), SharedDigest>>,
    /// By where the chunk's own nodes start. Its offset may be that of an empty chunk too.
    tallies: HashMap<u64, Tallies>,
    pub index: JoinIndex,
}

impl Survey {
    /// An open node as the context has it.
    pub fn twin(&self, open: Node) -> Option<Node<'_>> {
        self.twins.get(&open.identity()).map(|&id| self.context.node(id))
    }

    /// Where all chunks keep what a step makes of a node, if that is in the context.
    pub fn digest_of(&self, step: usize, node: Node) -> Option<SharedDigest> {
        let mut digests = self.digests.lock().ok()?;
        std::ptr::eq(node.tree(), &self.context)
            .then(|| digests.entry((step, node.id())).or_default().clone())
    }

    pub fn tallies(&self, chunk: &Chunk) -> &[(Identity, Tally)] {
        self.tallies.get(&chunk.owns_from).map_or(&[], Vec::as_slice)
    }
}

pub(super) struct Surveyor<'p> {
    plan: &'p Plan,
    source: usize,
    /// It indexes the whole source. Else it surveys one document.
    is_for_source: bool,
    index: JoinIndex,
    context: Option<ExcerptBuilder>,
    /// The open nodes of the last chunk, with their tallies after it.
    spine: Tallies,
    tallies: HashMap<u64, Tallies>,
}

/// The open nodes of a chunk, outermost first.
fn open_nodes(tree: &Tree) -> Vec<Node<'_>> {
    let is_open = |node: &Node| node.has(Marks::OPEN);
    std::iter::successors(Some(tree.root()).filter(is_open), |node| node.children().find(is_open))
        .collect()
}

impl<'p> Surveyor<'p> {
    pub fn new(plan: &'p Plan, source: usize, is_for_source: bool, budget: usize) -> Self {
        Self {
            plan,
            source,
            is_for_source,
            index: JoinIndex::new(budget),
            context: None,
            spine: Vec::new(),
            tallies: HashMap::new(),
        }
    }

    /// Takes the chunks in order.
    pub fn absorb(
        &mut self,
        chunk: &Chunk,
        tree: &Tree,
        is_skipped: &dyn Fn(Node) -> bool,
    ) -> Result<()> {
        let open = open_nodes(tree);
        let staying = self
            .spine
            .iter()
            .zip(&open)
            .take_while(|((known, _), node)| *known == node.identity())
            .count();
        self.spine.truncate(staying);
        self.spine.extend(open[staying..].iter().map(|node| (node.identity(), Tally::default())));
        self.index_joins(chunk, tree, &open, is_skipped)?;
        let shape = &self.plan.sources[self.source].shape;
        let is_counted = |node: &Node| shape.needs(node.state()).contains(Needs::COUNTED);
        if !self.is_for_source {
            if open.iter().any(is_counted) {
                self.tallies.insert(chunk.owns_from, self.spine.clone());
            }
            self.extend_context(&open, staying)?;
        }
        for (node, (_, tally)) in
            open.iter().zip(&mut self.spine).filter(|(node, _)| is_counted(node))
        {
            node.children()
                .filter(|child| child.offset().byte() >= chunk.owns_from)
                .for_each(|child| tally.add(child));
        }
        Ok(())
    }

    fn index_joins(
        &mut self,
        chunk: &Chunk,
        tree: &Tree,
        open: &[Node],
        is_skipped: &dyn Fn(Node) -> bool,
    ) -> Result<()> {
        let source = &self.plan.sources[self.source];
        let excerpts = Arena::new();
        let around = Surroundings {
            plan: self.plan,
            source: self.source,
            chunk,
            survey: None,
            tallies: &self.spine,
            indexes: &[],
        };
        let mut evaluator = Evaluator::new(around, tree, &excerpts);
        let mut excerpter = Excerpter::new(&source.shape);
        for index in
            source.indexes.iter().filter(|index| index.scope_states.is_none() == self.is_for_source)
        {
            let scopes = match &index.scope_states {
                Some(states) => {
                    open.iter().copied().filter(|node| states[usize::from(node.state())]).collect()
                }
                None => vec![tree.root()],
            };
            for scope in scopes {
                let entries = evaluator
                    .join_entries(&index.side, scope, Demand::Driving)
                    .map_err(|error| error.in_file(&chunk.document.name))?;
                let is_own =
                    |node: Node| node.offset().byte() >= chunk.owns_from && !is_skipped(node);
                for (node, error) in evaluator.keyless.drain(..).filter(|(node, _)| is_own(*node)) {
                    let line = chunk.line_at(node.offset().byte());
                    let error = error.in_file(&chunk.document.name).at_line(line);
                    let Some(record) = record_of(node, source) else { return Err(error) };
                    let record = (tree.document(), record.offset().byte());
                    self.index.keyless.entry(record).or_insert(error);
                }
                for (node, keys) in
                    entries.into_iter().filter(|(node, keys)| !keys.is_empty() && is_own(*node))
                {
                    let within = if self.is_for_source {
                        tree.document().into()
                    } else {
                        scope.identity().code()
                    };
                    let anywhere = keys.iter().copied().filter(|_| self.is_for_source);
                    self.index.add(
                        excerpter.excerpt(node),
                        keys.iter().map(|&key| scoped(key, within)).chain(anywhere),
                    )?;
                }
            }
        }
        Ok(())
    }

    fn extend_context(&mut self, open: &[Node], staying: usize) -> Result<()> {
        let shape = &self.plan.sources[self.source].shape;
        let is_context = |node: Node| shape.needs(node.state()).contains(Needs::CONTEXT);
        let Some(root) = open.first() else { return Ok(()) };
        let context = self.context.get_or_insert_with(|| ExcerptBuilder::new(root.tree()));
        while context.depth() > staying {
            context.close();
        }
        for (depth, &node) in open.iter().enumerate() {
            if depth >= staying {
                context.open(node);
            }
            let is_new = |child: &Node| {
                !child.has(Marks::OPEN)
                    && (depth >= staying || child.kind() != crate::tree::Kind::Attribute)
            };
            node.children()
                .filter(is_new)
                .filter(|&child| is_context(child))
                .for_each(|child| context.copy(child, &is_context));
        }
        let too_large = || {
            Error::new(
                ErrorKind::Input,
                "the values that rows read from outside their records are more than 4 GB",
            )
        };
        if context.fits() { Ok(()) } else { Err(too_large()) }
    }

    pub fn into_index(self) -> JoinIndex {
        self.index
    }

    pub fn into_survey(self) -> Option<Survey> {
        let context = self.context?.finish();
        let open = context.nodes().filter(|node| node.has(Marks::OPEN));
        let twins = open.map(|node| (node.identity(), node.id())).collect();
        let (digests, tallies) = (Mutex::default(), self.tallies);
        Some(Survey { context, twins, digests, tallies, index: self.index })
    }
}
