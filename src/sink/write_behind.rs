//! Sends a growing file to the disk while it is written, so that the sync at the end has little
//! left to wait for.

use std::fs::File;
use std::io;
use std::path::Path;
use std::sync::mpsc::{RecvTimeoutError, Sender, channel};
use std::time::Duration;

const PACE: Duration = Duration::from_millis(60);

/// Ends when it is dropped.
pub(super) struct WriteBehind {
    _alive: Sender<()>,
}

impl WriteBehind {
    /// The files are opened anew. The system reports a failed write once to each opening, and the
    /// last sync, which decides about the load, must hear of it too.
    pub fn start<'a>(paths: impl IntoIterator<Item = &'a Path>) -> io::Result<Self> {
        let open = |path| File::options().write(true).open(path);
        let files: Vec<File> = paths.into_iter().map(open).collect::<io::Result<_>>()?;
        let (_alive, ended) = channel();
        std::thread::Builder::new().spawn(move || {
            while ended.recv_timeout(PACE) == Err(RecvTimeoutError::Timeout) {
                files.iter().for_each(|file| drop(file.sync_data()));
            }
        })?;
        Ok(Self { _alive })
    }
}
