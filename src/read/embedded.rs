//! Documents that a text holds: JSON in a string, or XML that is escaped.

use super::{Limits, json, xml};
use crate::tree::{Offset, TreeBuilder};

/// Gives the leaf just added the document that `text` is, if it is one and that is needed.
pub(super) fn embed(
    builder: &mut TreeBuilder,
    text: &str,
    offset: Offset,
    depth: usize,
    limits: Limits,
) {
    builder.reopen_last();
    embed_in_current(builder, text, offset, depth, limits);
    builder.close();
}

/// The same for the text of the innermost unclosed node.
pub(super) fn embed_in_current(
    builder: &mut TreeBuilder,
    text: &str,
    offset: Offset,
    depth: usize,
    limits: Limits,
) {
    match text.trim_ascii_start().as_bytes() {
        [b'{' | b'[', ..] => json::embed(builder, text, offset, depth, limits),
        [b'<', ..] => xml::embed(builder, text, offset, depth, limits),
        _ => {}
    }
}
