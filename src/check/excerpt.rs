//! Small records of the dump, as documents of their own.

use std::collections::{BTreeSet, HashSet};
use std::sync::Arc;

use super::Check;
use super::tally::Record;
use crate::error::{Error, Result};
use crate::read::{Chunk, ReadOptions, read_example};
use crate::sample::DocumentText;
use crate::tree::{Node, Tree};

#[derive(Clone)]
pub(super) struct Excerpt {
    pub source: usize,
    pub place: String,
    /// The path of its file, as a program sees it.
    pub file: String,
    pub text: String,
    pub is_cut_short: bool,
}

/// The record, inside the nodes above it with their plain fields.
fn standalone(record: Node) -> String {
    let keeps = |node: Node| {
        let is_header = node.is_leaf()
            && node.name() != record.name()
            && record.ancestors().any(|above| Some(above) == node.parent());
        is_header
            || (record.id()..=record.id() + record.size()).contains(&node.id())
            || record.ancestors().any(|above| above == node)
    };
    DocumentText::of(&[record.tree().root()], &keeps).text
}

/// The outermost items of lists and members of maps below a node.
fn items_below(node: Node) -> Vec<Node> {
    const MOST_FIELDS: usize = 40;
    let children: Vec<Node> = node.children().filter(|child| child.is_content()).collect();
    let is_item = |child: Node| {
        children.len() > MOST_FIELDS
            || children.iter().filter(|it| it.name() == child.name()).count() > 1
    };
    children
        .iter()
        .flat_map(|&child| if is_item(child) { vec![child] } else { items_below(child) })
        .collect()
}

impl Check<'_> {
    /// The smallest few of these records, smallest first.
    pub(super) fn smallest(&self, records: &HashSet<Record>) -> Result<Vec<Excerpt>> {
        const FEW: usize = 10;
        let (ordered, mut best) = (BTreeSet::from_iter(records), Vec::<Excerpt>::new());
        for source in 0..self.feeds.len() {
            let is_own = |record: &&Record| record.0 as usize % self.feeds.len() == source;
            let Some(&last) = records.iter().filter(is_own).max() else { continue };
            let end = |chunk: &Chunk| (chunk.document.number, chunk.offset + chunk.size() as u64);
            let wants = |chunk: &Chunk| {
                let (start, end) = ((chunk.document.number, chunk.offset), end(chunk));
                ordered.range::<&Record, _>(&start..&end).next().is_some()
            };
            self.read_trees(source, &[], &wants, &mut |chunk, tree| {
                let is_disputed = |node: &Node| {
                    node.is_content() && records.contains(&(tree.document(), node.offset().byte()))
                };
                let mut found: Vec<Node> = tree.nodes().filter(is_disputed).collect();
                found.sort_by_cached_key(|node| chunk.source_at(node.offset().byte()).len());
                best.extend(found.into_iter().take(FEW).map(|node| Excerpt {
                    source,
                    place: format!(
                        "{}:{}",
                        chunk.document.name,
                        chunk.line_at(node.offset().byte())
                    ),
                    file: chunk.document.path.clone(),
                    text: standalone(node),
                    is_cut_short: false,
                }));
                best.sort_by_key(|excerpt| excerpt.text.len());
                best.truncate(FEW);
                end(chunk) <= last
            })?;
        }
        Ok(best)
    }

    pub(super) fn tree_of(&self, excerpt: &Excerpt) -> Result<Tree> {
        let file = tempfile::NamedTempFile::new()
            .and_then(|file| std::fs::write(&file, &excerpt.text).map(|()| file))
            .map_err(|error| Error::io("write in", &std::env::temp_dir(), &error))?;
        let ReadOptions { limits, notation, format, .. } = self.feeds[excerpt.source].options;
        let options = ReadOptions { limits, notation, format, ..ReadOptions::default() };
        let nulls = &self.program.sources[excerpt.source].nulls;
        let (_, tree) = read_example(file.path(), 0, &options, nulls, &Arc::default())?;
        Ok(tree.with_file(&excerpt.file))
    }

    /// A long record without the items that `is_enough` can do without, found by halving.
    pub(super) fn cut_short(
        &self,
        excerpt: &Excerpt,
        is_enough: &dyn Fn(&Excerpt) -> bool,
    ) -> Result<Excerpt> {
        const SHORT: usize = 30;
        const MOST_TRIES: usize = 200;
        let (tree, mut best) = (self.tree_of(excerpt)?, excerpt.clone());
        let (mut dropped, mut untried) = (HashSet::new(), vec![items_below(tree.root())]);
        for _ in 0..MOST_TRIES {
            untried.retain(|items| !items.is_empty());
            let Some(items) = untried.pop().filter(|_| best.text.lines().count() > SHORT) else {
                break;
            };
            let mut without = dropped.clone();
            without.extend(items.iter().map(|item| item.id()));
            let text = DocumentText::of(&[tree.root()], &|node| !without.contains(&node.id())).text;
            let shorter = Excerpt { text, is_cut_short: true, ..best.clone() };
            match items.as_slice() {
                _ if is_enough(&shorter) => (best, dropped) = (shorter, without),
                [only] => untried.push(items_below(*only)),
                _ => untried.extend(items.chunks(items.len().div_ceil(2)).map(<[_]>::to_vec)),
            }
        }
        Ok(best)
    }
}
