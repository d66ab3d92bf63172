//! Reads the sample of the dump by which the learner judges programs. It depends only on the bytes.

use std::collections::{BTreeSet, HashSet};
use std::path::PathBuf;
use std::sync::Arc;

use super::{Migration, ReadFlags};
use crate::error::{Error, Result};
use crate::learn::{Lesson, Sample};
use crate::read::{Found, Input, Limits, Notices, ReadOptions, Unpacker};
use crate::tree::{ExcerptBuilder, Node, Shape, Stitcher, Tree};

/// For each source: so much is read, from so many documents, and so many nodes are kept.
const MOST_BYTES: usize = 4 << 20;
const MOST_DOCUMENTS: usize = 200;
const MOST_NODES: usize = 120_000;
/// A bad record takes its chunk with it.
const CHUNK: usize = 32 << 10;
/// A list is only thinned if it is longer than this.
const SHORT_LIST: usize = 40;

/// Past so many, names are data, and a new one is nothing new.
const MOST_NAMES: usize = 2000;

/// Where the sample comes from.
#[derive(Clone, Copy, Default)]
pub(crate) enum Dump<'a> {
    /// The inputs in the config, if they are files that are there.
    #[default]
    Configured,
    /// The same for these inputs, where they stand in for those in the config.
    Given(&'a [PathBuf]),
    /// These were named for the learner, so they may be pipes, and must be there.
    Named(&'a [PathBuf]),
    None,
}

pub(super) fn read_sample(
    migration: &Migration,
    lesson: &Lesson,
    dump: Dump,
    flags: &ReadFlags,
    notices: &Notices,
) -> Result<Sample> {
    let arguments = match dump {
        Dump::None => return Ok(Sample::default()),
        Dump::Configured => &[],
        Dump::Given(arguments) | Dump::Named(arguments) => arguments,
    };
    let (mut sample, unheard) = (Sample { trees: Vec::new(), is_complete: true }, Arc::default());
    for (index, named) in
        migration.named_inputs(&lesson.sources, arguments)?.into_iter().enumerate()
    {
        let (source, is_asked) =
            (&lesson.sources[index], matches!(dump, Dump::Named(_)) && !named.is_empty());
        let config = migration.config.sources.get(&source.name);
        let mut options = ReadOptions {
            format: Some(source.format),
            ..migration.read_flags(config, flags).options()?
        };
        options.limits = Limits {
            chunk: CHUNK,
            record: options.limits.record.min(4 * MOST_BYTES),
            ..options.limits
        };
        let paths = if named.is_empty() { migration.configured_inputs(config) } else { named };
        let is_pipe = |path: &PathBuf| {
            path.as_os_str() == "-" || (path.exists() && !path.is_file() && !path.is_dir())
        };
        let mut inputs = Vec::new();
        for path in paths.iter().filter(|path| is_asked || !is_pipe(path)) {
            match Input::expand(path, &options.members, &unheard) {
                Ok(found) => {
                    inputs.extend(found.into_iter().filter(|it| is_asked || it.size().is_some()))
                }
                Err(error) if is_asked => return Err(error),
                Err(_) => {}
            }
        }
        let first = lesson.documents.len() + sample.trees.len();
        let mut reader = Reader {
            nulls: &source.nulls,
            first,
            trees: Vec::new(),
            bytes: 0,
            is_complete: true,
            fault: None,
        };
        inputs.iter().for_each(|input| reader.read(input, &options, &unheard));
        match reader.fault.take() {
            Some(error) if is_asked && reader.trees.is_empty() => return Err(error),
            Some(error) => notices
                .add(format!("a part of the dump was left out of the sample: {}", error.message())),
            None => {}
        }
        let nodes: usize = reader.trees.iter().map(Tree::node_count).sum();
        sample.is_complete &= reader.is_complete && nodes <= MOST_NODES && !reader.trees.is_empty();
        sample.trees.extend(thinned(reader.trees, nodes).into_iter().map(|tree| (index, tree)));
    }
    Ok(sample)
}

/// Reads the start of one source.
struct Reader<'a> {
    nulls: &'a [String],
    /// The number of its first document.
    first: usize,
    trees: Vec<Tree>,
    bytes: usize,
    is_complete: bool,
    fault: Option<Error>,
}

impl Reader<'_> {
    fn has_enough(&mut self) -> bool {
        let is_full = self.bytes >= MOST_BYTES || self.trees.len() >= MOST_DOCUMENTS;
        self.is_complete &= !is_full;
        is_full
    }

    fn blame(&mut self, error: Error) {
        self.is_complete = false;
        self.fault.get_or_insert(error);
    }

    fn read(&mut self, input: &Input, options: &ReadOptions, notices: &Arc<Notices>) {
        if self.has_enough() {
            return;
        }
        input.read_once();
        let read =
            input.documents(options, Unpacker::new(notices), &mut |found| self.document(found));
        if let Some(error) = read.err().filter(|_| !self.has_enough()) {
            self.blame(error);
        }
    }

    fn document(&mut self, found: Found) -> Result<()> {
        let (built, mut stitcher) = (Shape::everything(self.nulls), None);
        let number = (self.first + self.trees.len()) as u32;
        let read = found.cut(number, &Shape::all_nodes(self.nulls), &mut |chunk| {
            if self.has_enough() {
                return Err(Error::enough_was_read());
            }
            self.bytes += chunk.size();
            match chunk.parse(&built) {
                Ok(parsed) => {
                    stitcher.get_or_insert_with(|| Stitcher::new(&parsed.tree)).add(&parsed.tree);
                    parsed.malformed.into_iter().take(1).for_each(|(_, error)| self.blame(error));
                }
                Err(error) => self.blame(error),
            }
            Ok(())
        });
        self.trees.extend(stitcher.map(Stitcher::finish));
        read.map(drop)
    }
}

/// Keeps of each outermost long list the same share from its start, and later items with new names.
fn thinned(mut trees: Vec<Tree>, nodes: usize) -> Vec<Tree> {
    if nodes <= MOST_NODES {
        return trees;
    }
    let (mut seen, mut total) = (HashSet::new(), 0);
    for tree in &mut trees {
        let (mut dropped, mut pending) = (BTreeSet::new(), vec![tree.root()]);
        while let Some(parent) = pending.pop() {
            let children: Vec<Node> = parent.children().filter(|it| it.is_content()).collect();
            if children.len() <= SHORT_LIST {
                pending.extend(children);
                continue;
            }
            let mut counts = std::collections::HashMap::<_, (usize, usize)>::new();
            children.iter().for_each(|child| counts.entry(child.name()).or_default().0 += 1);
            // The entries of a map each have a name of their own.
            let is_map = 2 * counts.len() > children.len();
            for (place, child) in children.iter().enumerate() {
                let (all, so_far) = counts.entry(child.name()).or_default();
                *so_far += 1;
                let (place, all) = if is_map { (place, children.len()) } else { (*so_far, *all) };
                let names = child.descendants().take(200).filter_map(|it| {
                    Some((
                        it.parent()?.name().filter(|_| !is_map).map(str::to_owned),
                        it.name()?.to_owned(),
                    ))
                });
                let known = seen.len();
                seen.extend(names.filter(|_| known < MOST_NAMES));
                let is_new = seen.len() > known;
                if !is_new && place > SHORT_LIST.max(all * MOST_NODES / nodes) {
                    dropped.insert(child.id());
                }
            }
        }
        let mut builder = ExcerptBuilder::new(tree);
        builder.copy(tree.root(), &|node| !dropped.contains(&node.id()));
        *tree = builder.finish();
    }
    // Many small documents have no long lists.
    trees.retain(|tree| {
        total += tree.node_count();
        total - tree.node_count() < 2 * MOST_NODES
    });
    trees
}
