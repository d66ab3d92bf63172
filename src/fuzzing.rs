//! What the targets in `fuzz/` call. Each panics if it finds a fault.

use crate::read::outline::{LIMITS, assert_cuts_change_nothing, in_chunks};

/// Any text is a program or an error.
pub fn program(text: &str) {
    drop(crate::lang::parse(text).map_err(|error| error.to_string()));
}

/// Any declarations are read or refused, and so is a document that uses them.
pub fn dtd(declarations: &[u8]) {
    let document = [b"<!DOCTYPE a [", declarations, b"]><a b='&b;'>&a;<c/></a>"].concat();
    drop(in_chunks(&document, LIMITS.chunk).map_err(|error| error.to_string()));
}

/// The first byte is the size of a chunk, and the rest is the document.
pub fn cutters(bytes: &[u8]) {
    if let [size, document @ ..] = bytes {
        assert_cuts_change_nothing(document, usize::from(size % 64) + 1);
    }
}
