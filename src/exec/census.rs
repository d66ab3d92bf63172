//! One look at every node of a chunk: its records, how much was read, and what nobody reads.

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
        let mut reported_to = 0;
        for node in tree.nodes().skip(1).filter(|node| node.offset().byte() >= chunk.owns_from) {
            let needs = source.shape.needs(node.state());
            census.values += u64::from(needs.contains(Needs::VALUE) && !node.is_null());
            if needs.contains(Needs::RECORD) && node.kind() == Kind::EmptyArray {
                census.has_empty_list = true;
            }
            if needs.contains(Needs::RECORD)
                && !node.is_annotation()
                && (node.kind() != Kind::EmptyArray || needs.contains(Needs::MEMBER))
            {
                census.turns += 1;
                if !node.has(Marks::OPEN)
                    && census.records.last().is_none_or(|record| record.last_node < node.id())
                {
                    let offset = node.offset().byte();
                    let line = chunk.line_after(known_line, offset);
                    known_line = (offset, line);
                    census.records.push(Record {
                        first_node: node.id(),
                        last_node: node.id() + node.size(),
                        offset,
                        line,
                    });
                }
            }
            if needs.contains(Needs::STRAY)
                && census.first_unknown.is_none()
                && node.starts_member()
            {
                census.first_unknown = Some((
                    source.stray_field(node).0,
                    chunk.line_after(known_line, node.offset().byte()),
                ));
            }
            if needs.contains(Needs::STRAY)
                && node.id() > reported_to
                && node.is_leaf()
                && node.value().is_some_and(|text| !text.is_empty())
            {
                // All that lies in one unread field counts once.
                let (path, field) = source.stray_field(node);
                reported_to = field.id() + field.size();
                census.note_stray(path, || chunk.line_after(known_line, field.offset().byte()));
            }
        }
        census
    }

    fn note_stray(&mut self, path: Path, line: impl FnOnce() -> u64) {
        let has_room = self.strays.len() < MOST_STRAY_PATHS;
        match self.strays.iter_mut().find(|(known, _)| *known == path) {
            Some((_, sighting)) => sighting.count += 1,
            None if has_room => self.strays.push((path, Sighting { count: 1, line: line() })),
            None => {}
        }
    }
}
