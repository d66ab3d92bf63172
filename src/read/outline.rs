//! For the property tests and the fuzz targets: what is read from some bytes, in a form that does
//! not depend on where they were cut.

use std::collections::BTreeMap;
use std::path::Path;
use std::sync::Arc;

use super::neighbours::Neighbours;
use super::{Found, Input, Limits, ReadOptions};
use crate::error::Result;
use crate::tree::{Identity, Kind, Needs, Shape, Tree};

/// The parent, the name and the value of each node.
pub(crate) type Outline = BTreeMap<Identity, (Option<Identity>, String, String)>;

/// Small, so that a bomb is over soon.
pub(crate) const LIMITS: Limits =
    Limits { depth: 24, record: 1 << 20, entity: 1 << 12, example: 1 << 20, chunk: 1 << 20 };

fn open<T>(mut bytes: &[u8], limits: Limits, read: impl FnOnce(Found) -> Result<T>) -> Result<T> {
    let nowhere = Input::file(Path::new("/dev/null/document"));
    let (options, notices) = (ReadOptions { limits, ..ReadOptions::default() }, Arc::default());
    let place = (&Neighbours::of(&nowhere), None);
    let mut found = Found::start("document".to_owned(), &mut bytes, place, &options, &notices)?;
    found.sniff()??;
    read(found)
}

fn add(tree: &Tree, outline: &mut Outline) {
    // An empty array leaves no node when its white space alone fills a chunk.
    for node in tree.nodes().filter(|node| node.kind() != Kind::Document) {
        let value = match node.kind() {
            Kind::Markup | Kind::Untrimmed | Kind::EmptyArray => continue,
            Kind::Element | Kind::Object | Kind::Array | Kind::OwnText => "",
            _ => node.value().unwrap_or("null"),
        };
        let (parent, name) = (node.parent().map(|parent| parent.identity()), node.name());
        outline.insert(node.identity(), (parent, name.unwrap_or("").to_owned(), value.to_owned()));
    }
}

/// Reads them as a dump. Gives the outline, and the text of the elements without white space.
pub(crate) fn in_chunks(bytes: &[u8], chunk: usize) -> Result<(Outline, String)> {
    let mut shape = Shape::everything(&[]);
    shape.states[0].needs = Needs::STRAY;
    open(bytes, Limits { chunk, ..LIMITS }, |found| {
        let (mut outline, mut text) = (Outline::new(), String::new());
        found.cut(0, &shape, &mut |chunk| {
            let parsed = chunk.parse(&shape)?;
            add(&parsed.tree, &mut outline);
            let elements =
                parsed.tree.root().children().filter(|node| node.kind() == Kind::Element);
            text.extend(elements.filter_map(|node| node.value()).flat_map(str::split_whitespace));
            parsed.malformed.into_iter().next().map_or(Ok(()), |(_, error)| Err(error))
        })?;
        Ok((outline, text))
    })
}

/// Reads them as an example.
#[cfg(test)]
pub(crate) fn as_example(bytes: &[u8]) -> Result<Outline> {
    open(bytes, LIMITS, |found| {
        let mut outline = Outline::new();
        if let Some(format) = found.format {
            add(&found.read_whole(0, format, &[])?, &mut outline);
        }
        Ok(outline)
    })
}

/// Panics unless chunks of this size give what one chunk gives, or both fail.
pub(crate) fn assert_cuts_change_nothing(bytes: &[u8], chunk: usize) {
    let shown = String::from_utf8_lossy(bytes);
    match (in_chunks(bytes, LIMITS.chunk), in_chunks(bytes, chunk)) {
        (Ok(whole), Ok(cut)) => assert_eq!(whole, cut, "chunks of {chunk}: {shown:?}"),
        (Err(_), Err(_)) => {}
        (whole, cut) => {
            panic!("whole: {:?}, in chunks of {chunk}: {:?}, of {shown:?}", whole.err(), cut.err())
        }
    }
}
