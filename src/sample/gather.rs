//! Reads the start of each kind of document in the input.

use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::{Request, naming};
use crate::error::{Error, Result};
use crate::read::{Found, Input, Notices, Unpacker};
use crate::tree::{Format, Needs, Node, Shape, Stitcher, Tree};

/// What was read of documents that are alike: one source of the migration.
pub(super) struct Sample {
    pub name: String,
    pub format: Format,
    pub trees: Vec<Tree>,
    pub files: Vec<PathBuf>,
    /// Its documents within archives.
    pub members: Vec<String>,
    pub bytes: usize,
    pub is_complete: bool,
    signature: HashSet<String>,
}

/// The tree of about the first `budget` bytes, their number, and whether that was all.
fn read_start(found: Found, number: u32, budget: usize) -> Result<(Option<Tree>, usize, bool)> {
    let (shape, mut built) = (Shape::all_nodes(&[]), Shape::all_nodes(&[]));
    built.states[0].needs |= Needs::OWN_TEXT;
    let (mut stitcher, mut bytes, mut has_enough) = (None, 0, false);
    let read = found.cut(number, &shape, &mut |chunk| {
        if bytes >= budget {
            has_enough = true;
            return Err(Error::enough_was_read());
        }
        bytes += chunk.size();
        let parsed = chunk.parse(&built)?;
        if let Some((_, error)) = parsed.malformed.into_iter().next() {
            return Err(error);
        }
        stitcher.get_or_insert_with(|| Stitcher::new(&parsed.tree)).add(&parsed.tree);
        Ok(())
    });
    if !has_enough {
        read?;
    }
    Ok((stitcher.map(Stitcher::finish), bytes, !has_enough))
}

/// The name of the root element, or the keys of the first records.
fn signature(tree: &Tree, format: Format) -> HashSet<String> {
    let top = tree.root().children().take(100);
    let named: Vec<Node> = match format {
        Format::Xml => top.collect(),
        Format::Json => top.flat_map(Node::children).collect(),
    };
    named.into_iter().filter_map(Node::name).map(str::to_owned).collect()
}

fn are_alike(left: &HashSet<String>, right: &HashSet<String>) -> bool {
    2 * left.intersection(right).count() >= left.union(right).count()
}

pub(super) fn gather(request: &Request, notices: &Arc<Notices>) -> Result<Vec<Sample>> {
    let options = request.flags.options()?;
    let (mut samples, mut numbers) = (Vec::<Sample>::new(), 0..);
    let mut names = naming::Taken::default();
    let expand = |path: &PathBuf| Input::expand(path, &options.members, notices);
    for input in request.inputs.iter().map(expand).collect::<Result<Vec<_>>>()?.concat() {
        input.read_once();
        let mut was_cut_short = false;
        let read = input.documents(&options, Unpacker::new(notices), &mut |found| {
            let (name, Some(format)) = (found.name.clone(), found.format) else { return Ok(()) };
            // Once a source is full, a glance tells whether the next document is of a new kind.
            let is_full = samples.last().is_some_and(|last| last.bytes >= request.budget);
            let budget = if is_full { request.budget.div_ceil(16) } else { request.budget };
            let (tree, bytes, is_all) = read_start(found, numbers.next().unwrap_or(0), budget)?;
            let Some(tree) = tree.filter(|tree| tree.node_count() > 1) else { return Ok(()) };
            let signature = signature(&tree, format);
            let alike = |sample: &Sample| {
                sample.format == format && are_alike(&sample.signature, &signature)
            };
            let index = samples.iter().position(alike).unwrap_or_else(|| {
                samples.push(Sample {
                    name: names.claim(&naming::of_file(Path::new(&name))),
                    format,
                    trees: Vec::new(),
                    files: Vec::new(),
                    members: Vec::new(),
                    bytes: 0,
                    is_complete: true,
                    signature,
                });
                samples.len() - 1
            });
            let (sample, file) = (&mut samples[index], PathBuf::from(&input.name));
            if sample.files.last() != Some(&file) {
                sample.files.push(file);
            }
            let member = name.strip_prefix(&input.name).and_then(|rest| rest.strip_prefix('/'));
            sample.members.extend(member.map(glob::Pattern::escape));
            sample.is_complete &= is_all && sample.bytes < request.budget;
            if sample.bytes < request.budget {
                sample.bytes += bytes;
                sample.trees.push(tree);
            }
            // The rest of a lone document need not be unpacked.
            was_cut_short = !is_all && member.is_none();
            if was_cut_short { Err(Error::enough_was_read()) } else { Ok(()) }
        });
        if !was_cut_short {
            read?;
        }
    }
    Ok(samples)
}
