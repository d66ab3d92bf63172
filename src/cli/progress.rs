//! While a load runs: the bar on a terminal, and the signals that stop it.

use std::io::IsTerminal;
use std::sync::atomic::Ordering;
use std::sync::mpsc::{RecvTimeoutError, Sender, channel};
use std::thread::JoinHandle;
use std::time::Duration;

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};
use signal_hook::consts::TERM_SIGNALS;

use crate::error::{Error, ErrorKind, Result};
use crate::load::Load;

/// Clears the bar when it is dropped.
pub(super) struct Progress(Option<(Sender<()>, JoinHandle<()>)>);

impl Progress {
    pub fn watch(load: &Load, wants_bar: bool) -> Result<Self> {
        let stop = &load.settings.stop;
        for &signal in TERM_SIGNALS {
            // The first signal asks for a clean stop, and a second one ends the process at once.
            let handled = signal_hook::flag::register_conditional_shutdown(signal, 1, stop.clone())
                .and(signal_hook::flag::register(signal, stop.clone()));
            handled.map_err(|error| {
                Error::new(ErrorKind::Io, format!("cannot handle signals: {error}"))
            })?;
        }
        // Past a limit on file size, a write should fail like any other, and not kill the process.
        #[cfg(unix)]
        let _ = signal_hook::flag::register(
            signal_hook::consts::SIGXFSZ,
            std::sync::Arc::<std::sync::atomic::AtomicBool>::default(),
        );
        if !wants_bar || !std::io::stderr().is_terminal() {
            return Ok(Self(None));
        }
        let size = load.size();
        let template = if size.is_some() {
            "{wide_bar} {bytes}/{total_bytes}  {bytes_per_sec}  {eta} left"
        } else {
            "{spinner} {bytes}  {bytes_per_sec}"
        };
        let bar = ProgressBar::with_draw_target(size, ProgressDrawTarget::stderr());
        bar.set_style(
            ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_bar()),
        );
        let ((alive, ended), bytes) = (channel(), load.settings.progress.clone());
        let drawer = std::thread::spawn(move || {
            bar.tick();
            while ended.recv_timeout(Duration::from_millis(100)) == Err(RecvTimeoutError::Timeout) {
                bar.set_position(bytes.load(Ordering::Relaxed));
            }
            bar.finish_and_clear();
        });
        Ok(Self(Some((alive, drawer))))
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        if let Some((alive, drawer)) = self.0.take() {
            drop(alive);
            let _ = drawer.join();
        }
    }
}
