//! Runs a plan over a stream of chunks, on many threads, and hands on rows in document order.
//!
//! It knows no format and no database. Workers turn a chunk into a [`Batch`] with no word from
//! the other chunks; [`Keys`] then numbers the rows and resolves their references, in order.

mod batch;
mod calls;
mod cells;
mod census;
mod evaluate;
mod fingerprint;
mod index;
mod join;
mod keys;
mod maker;
mod memo;
mod mentions;
mod navigate;
mod pipeline;
mod siblings;
mod stream;
mod survey;
#[cfg(test)]
mod tests;
mod turns;
mod winners;

pub(crate) use batch::{Batch, Reject, Rejected, Sighting, Trouble};
pub(crate) use keys::{Dangling, Keys};
pub(crate) use pipeline::Workers;
pub(crate) use stream::{Event, Feed, Settings, Skipped, Stream};
