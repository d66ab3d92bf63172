//! Containers that move to disk past a memory budget.
//!
//! Their files have no name, so the system removes them however the process ends.

mod map;
mod spool;

pub(crate) use map::SpillMap;
pub(crate) use spool::Spool;

use crate::error::{Error, ErrorKind};

fn disk_error(cause: std::io::Error) -> Error {
    let folder = std::env::temp_dir();
    Error::new(
        ErrorKind::Io,
        format!("cannot use a temporary file in {}: {cause}", folder.display()),
    )
    .help("make room there, point TMPDIR at a larger disk, or raise --memory")
}

pub(crate) fn damaged() -> Error {
    disk_error(std::io::Error::other("it does not hold what was written"))
}
