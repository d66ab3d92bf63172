//! Ends the statement that a database is busy with, once a load is asked to stop.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{RecvTimeoutError, Sender, channel};
use std::time::Duration;

/// Watches until it is dropped.
pub(super) struct Interrupter {
    _alive: Sender<()>,
}

impl Interrupter {
    pub const PACE: Duration = Duration::from_millis(100);

    /// `interrupt` is called again and again, as it does nothing between two statements.
    pub fn start(stop: Arc<AtomicBool>, interrupt: impl Fn() + Send + 'static) -> Self {
        let (alive, dropped) = channel();
        // Without the thread, a stop merely waits for the statement.
        let _ = std::thread::Builder::new().spawn(move || {
            while dropped.recv_timeout(Self::PACE) == Err(RecvTimeoutError::Timeout) {
                if stop.load(Ordering::Relaxed) {
                    interrupt();
                }
            }
        });
        Self { _alive: alive }
    }
}
