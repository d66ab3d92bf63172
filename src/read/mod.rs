//! From bytes to trees: find the files, unpack and decode them, cut them into chunks of whole
//! records, and parse each chunk by itself.
//!
//! It knows the formats and the [`Shape`](crate::tree::Shape) of what is needed, and nothing of
//! programs or tables.

mod chunk;
mod decode;
mod document;
mod embedded;
mod input;
mod json;
mod lanes;
mod neighbours;
#[cfg(any(test, fuzzing))]
pub(crate) mod outline;
#[cfg(test)]
mod properties;
mod replay;
mod stoppable;
mod unpack;
mod window;
mod xml;

use std::cmp::Ordering;
use std::path::PathBuf;
use std::sync::Mutex;

pub(crate) use chunk::{Chunk, Parsed};
pub(crate) use decode::{decode_all, encoding_named};
pub(crate) use document::{Document, Found, read_example};
pub(crate) use input::Input;
pub(crate) use unpack::Unpacker;

use crate::error::{Error, ErrorKind};
use crate::tree::{Format, Notation};

/// How to read the files of one source.
#[derive(Debug, Clone, Default)]
pub(crate) struct ReadOptions {
    /// Told by the content if it is not given.
    pub format: Option<Format>,
    pub encoding: Option<String>,
    pub dtd: Option<PathBuf>,
    /// Which files of a folder or an archive to take. All, if it is empty.
    pub members: Vec<glob::Pattern>,
    pub limits: Limits,
    pub notation: Notation,
}

/// Bounds that keep hostile or broken input from taking the machine. Sizes are in bytes.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Limits {
    pub depth: usize,
    pub record: usize,
    pub entity: usize,
    pub example: usize,
    /// What a worker takes at a time.
    pub chunk: usize,
}

impl Default for Limits {
    fn default() -> Self {
        Self { depth: 512, record: 256 << 20, entity: 1 << 20, example: 16 << 20, chunk: 256 << 10 }
    }
}

impl Limits {
    /// The most that `depth` may be: every stage has a stack for this much.
    pub const DEEPEST: u16 = 4096;

    /// How much text the tree of `size` bytes may hold. The value of a node repeats all that is
    /// below it, so depth multiplies text.
    fn tree_room(&self, size: usize) -> usize {
        self.record.saturating_add(size.saturating_mul(16))
    }

    fn too_deep(&self) -> Error {
        malformed(format!("the nesting is more than {} levels deep", self.depth))
            .help(format!("if that is right, raise --max-depth (up to {})", Self::DEEPEST))
    }

    fn too_much_text(&self) -> Error {
        malformed(format!("the nested values here add up to more than {} bytes", self.record))
            .help("if that is right, raise --max-record-size")
    }
}

/// Things that a person should hear once, and that stop nothing.
#[derive(Debug, Default)]
pub(crate) struct Notices(Mutex<Vec<String>>);

impl Notices {
    const MOST: usize = 50;

    pub fn add(&self, notice: String) {
        let mut notices = self.0.lock().unwrap_or_else(|poisoned| poisoned.into_inner());
        match notices.len().cmp(&Self::MOST) {
            _ if notices.contains(&notice) => {}
            Ordering::Less => notices.push(notice),
            Ordering::Equal => {
                notices.push(format!("there are more than these {} notices", Self::MOST))
            }
            Ordering::Greater => {}
        }
    }

    pub fn take(&self) -> Vec<String> {
        std::mem::take(&mut self.0.lock().unwrap_or_else(|poisoned| poisoned.into_inner()))
    }
}

fn malformed(message: impl Into<String>) -> Error {
    Error::new(ErrorKind::Input, message)
}

fn count_lines(bytes: &[u8]) -> u64 {
    memchr::memchr_iter(b'\n', bytes).count() as u64
}
