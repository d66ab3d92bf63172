//! Lets a pipe be read more than once, by keeping what it gave in a temporary file.

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::sync::atomic::AtomicBool;
use std::sync::{Arc, Mutex, MutexGuard};

use super::stoppable::Stoppable;

pub(super) struct Replay(Mutex<State>);

struct State {
    pipe: Box<dyn Read + Send>,
    /// How much the pipe has given.
    length: u64,
    /// Failing to keep the copy matters only if it is needed.
    copy: io::Result<File>,
}

impl Replay {
    pub fn new(pipe: Box<dyn Read + Send>) -> Self {
        Self(Mutex::new(State { pipe, length: 0, copy: tempfile::tempfile() }))
    }

    fn state(&self) -> MutexGuard<'_, State> {
        self.0.lock().unwrap_or_else(|poisoned| poisoned.into_inner())
    }

    pub fn stop_recording(&self) {
        self.state().copy = Err(io::Error::other("no copy was kept"));
    }

    pub fn give_up_on(&self, stop: &Arc<AtomicBool>) -> io::Result<()> {
        let pipe = &mut self.state().pipe;
        let blocking = std::mem::replace(pipe, Box::new(io::empty()));
        *pipe = Box::new(Stoppable::new(blocking, stop.clone())?);
        Ok(())
    }

    pub fn reader(self: &Arc<Self>) -> impl Read + Send + use<> {
        Reader { replay: self.clone(), position: 0 }
    }
}

struct Reader {
    replay: Arc<Replay>,
    position: u64,
}

impl Read for Reader {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let state = &mut *self.replay.state();
        let count = if self.position < state.length {
            let copy = state.copy.as_mut().map_err(|cause| {
                io::Error::other(format!("a pipe must be read twice here, but {cause}"))
            })?;
            copy.seek(SeekFrom::Start(self.position))?;
            copy.read(buffer)?
        } else {
            let count = state.pipe.read(buffer)?;
            if let Ok(copy) = &mut state.copy
                && let Err(error) =
                    copy.seek(SeekFrom::End(0)).and_then(|_| copy.write_all(&buffer[..count]))
            {
                state.copy = Err(error);
            }
            state.length += count as u64;
            count
        };
        self.position += count as u64;
        Ok(count)
    }
}
