//! Holds the client, and runs a COPY on a thread of its own: the server takes one while the rows
//! of the next are made.

use std::io::Write;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::thread::JoinHandle;

use ::postgres::Client;

use super::{failure, lost_connection};
use crate::error::Error;
use crate::sink::database::connection::Outcome;

pub(super) struct Courier {
    client: Arc<Mutex<Client>>,
    copying: Option<JoinHandle<Outcome>>,
}

fn lock(client: &Mutex<Client>) -> MutexGuard<'_, Client> {
    client.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Courier {
    pub fn new(client: Client) -> Self {
        Self { client: Arc::new(Mutex::new(client)), copying: None }
    }

    /// Waits for the COPY that is under way, and fails if that did.
    pub fn wait(&mut self) -> Outcome {
        let joined = self.copying.take().map_or(Ok(Ok(())), JoinHandle::join);
        joined.unwrap_or_else(|panic| std::panic::resume_unwind(panic))
    }

    pub fn client(&mut self) -> Outcome<MutexGuard<'_, Client>> {
        self.wait().map(|()| lock(&self.client))
    }

    /// `label` names the target in messages.
    pub fn start_copy(&mut self, statement: String, data: Vec<u8>, label: &str) -> Outcome {
        self.wait()?;
        let (client, label) = (self.client.clone(), label.to_owned());
        let copy = move || copy(&mut lock(&client), &statement, &data, &label);
        self.copying = Some(std::thread::Builder::new().spawn(copy).map_err(Error::no_thread)?);
        Ok(())
    }
}

/// The transaction has to end with the load, and not some time after it.
impl Drop for Courier {
    fn drop(&mut self) {
        self.copying.take().map(JoinHandle::join);
    }
}

fn copy(client: &mut Client, statement: &str, data: &[u8], label: &str) -> Outcome {
    let mut writer = client.copy_in(statement).map_err(|cause| failure(label, &cause))?;
    // If a write fails, finishing tells why.
    let written = data.chunks(64 << 10).try_for_each(|chunk| writer.write_all(chunk));
    writer.finish().map_err(|cause| failure(label, &cause))?;
    Ok(written.map_err(|cause| lost_connection(label, cause))?)
}
