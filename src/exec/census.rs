//! One look at every node of a chunk: its records, how much was read, and what nobody reads.

use hashbrown::HashMap;
use hashbrown::hash_map::Entry;

use super::batch::Sighting;
use crate::lang::Path;
use crate::plan::SourcePlan;
use crate::read::Chunk;
use crate::tree::{Kind, Marks, Needs, Node, Tree};

/// Data with open-ended keys could otherwise have as many paths as nodes.
const MOST_STRAY_PATHS: usize = 200;

/// The outermost node that a loop turns on and that is whole in the chunk.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Record {
    pub first_node: u32,
    pub last_node: u32,
    pub offset: u64,
    pub line: u64,
}

#[derive(Debug, Default)]
pub(crate) struct Census {
    pub records: Vec<Record>,
    /// Nodes that a loop turns on, open ones too.
    pub turns: u64,
    /// Values that a table reads.
    pub values: u64,
    /// There is an empty list where records would be.
    pub has_empty_list: bool,
    /// The first element or value that the program does not know, with data or not, and its line.
    pub first_unknown: Option<(Path, u64)>,
    /// Fields that hold data, are read by no table, and were not in the examples.
    pub strays: Vec<(Path, Sighting)>,
}

/// The record of a node, if it lies in one.
pub(super) fn record_of<'t>(node: Node<'t>, source: &SourcePlan) -> Option<Node<'t>> {
    let is_record = |node: &Node| {
        source.shape.needs(node.state()).contains(Needs::RECORD) && !node.has(Marks::OPEN)
    };
    std::iter::once(node).chain(node.ancestors()).filter(is_record).last()
}

impl Census {
    pub fn take(chunk: &Chunk, tree: &Tree, source: &SourcePlan) -> Self {
        let mut census = Self::default();
        let mut known_line = (chunk.offset, chunk.line);
        let (mut reported_to, mut strays) = (0, HashMap::new());
        for node in tree.nodes().skip(1) {
            let (needs, offset) = (source.shape.needs(node.state()), node.offset().byte());
            let is_own = offset >= chunk.owns_from;
            census.values += u64::from(is_own & needs.contains(Needs::VALUE) & !node.is_null());
            if is_own && needs.contains(Needs::RECORD) {
                census.note_turn(node, needs, || {
                    known_line = (offset, chunk.line_after(known_line, offset));
                    known_line.1
                });
            }
            let line = |node: Node| chunk.line_after(known_line, node.offset().byte());
            let is_stray = is_own && needs.contains(Needs::STRAY) && node.id() > reported_to;
            if is_stray && census.first_unknown.is_none() && node.starts_member() {
                census.first_unknown = Some((source.path_of(&source.unread(node)), line(node)));
            }
            let holds_data = || node.is_leaf() && node.value().is_some_and(|text| !text.is_empty());
            if (is_stray && holds_data()) || (needs.contains(Needs::PASSED) && node.has_own_text())
            {
                let field = source.unread(node);
                if is_stray {
                    reported_to = field.node.id() + field.node.size();
                }
                let count = census.strays.len();
                match strays.entry(field.key()) {
                    Entry::Occupied(index) => census.sighted_again(*index.get()),
                    Entry::Vacant(index) if count < MOST_STRAY_PATHS => {
                        index.insert(count);
                        let sighting = Sighting { count: 1, line: line(field.node) };
                        census.strays.push((source.path_of(&field), sighting));
                    }
                    Entry::Vacant(_) => {}
                }
            }
        }
        census
    }

    fn sighted_again(&mut self, stray: usize) {
        self.strays[stray].1.count += 1;
    }

    #[inline]
    fn note_turn(&mut self, node: Node, needs: Needs, line: impl FnOnce() -> u64) {
        let is_empty_list = node.kind() == Kind::EmptyArray;
        self.has_empty_list |= is_empty_list;
        if node.is_annotation() || (is_empty_list && !needs.contains(Needs::MEMBER)) {
            return;
        }
        self.turns += 1;
        let is_outermost = self.records.last().is_none_or(|record| record.last_node < node.id());
        if is_outermost && !node.has(Marks::OPEN) {
            let (first_node, offset) = (node.id(), node.offset().byte());
            let (last_node, line) = (first_node + node.size(), line());
            self.records.push(Record { first_node, last_node, offset, line });
        }
    }
}
