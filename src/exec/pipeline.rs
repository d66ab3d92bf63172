//! Produce on one thread, work on many, consume in order, with a bounded queue in between.

use std::sync::mpsc::{Receiver, sync_channel};

use crate::error::{Error, ErrorKind, Result};

/// Parsers recurse once for each level of nesting. Untouched stack costs nothing.
const STACK: usize = 256 << 20;
/// The size of work that one place in the queue stands for.
const PLACE: usize = 256 << 10;

/// Smaller tasks, such as those of small files, go to a worker together: handing over costs more
/// than they do.
const SMALLEST_JOB: usize = if cfg!(test) { 2 * SMALLEST_TASK } else { 64 << 10 };
const SMALLEST_TASK: usize = 512;

/// Is given each piece of work with its size in bytes.
pub(crate) type Submit<'a, T> = dyn FnMut(T, usize) -> Result<()> + 'a;

/// None for one thread: then all is done on the caller's.
pub(crate) struct Workers(Option<rayon::ThreadPool>);

impl Workers {
    pub fn new(threads: usize, depth: usize) -> Result<Self> {
        let builder =
            rayon::ThreadPoolBuilder::new().num_threads(threads).stack_size(stack_for(depth));
        (threads > 1).then(|| builder.build()).transpose().map(Self).map_err(Error::no_thread)
    }

    pub fn are_many(&self) -> bool {
        self.0.is_some()
    }

    /// The error is the first in the order of the work.
    pub fn run<T: Send, U: Send>(
        &self,
        produce: impl FnOnce(&mut Submit<T>) -> Result<()> + Send,
        work: impl Fn(T) -> Result<U> + Sync,
        mut consume: impl FnMut(U) -> Result<()>,
    ) -> Result<()> {
        let Some(pool) = &self.0 else { return produce(&mut |task, _| consume(work(task)?)) };
        let capacity = pool.current_num_threads() * 6;
        let (queue, results) = sync_channel::<Option<Receiver<Vec<Result<U>>>>>(capacity);
        let work = &work;
        let feed = move || {
            pool.in_place_scope(|jobs| {
                let start = |tasks: Vec<T>, size: usize| {
                    let (sender, result) = sync_channel(1);
                    // Large work takes several places, so that less of it is in memory at once.
                    let mut places = std::iter::repeat_with(|| None)
                        .take((size / PLACE).saturating_sub(1).min(5))
                        .chain([Some(result)]);
                    places
                        .try_for_each(|place| queue.send(place))
                        .map_err(|_| Error::new(ErrorKind::Interrupted, "nobody takes the rows"))?;
                    jobs.spawn(move |_| drop(sender.send(tasks.into_iter().map(work).collect())));
                    Ok(())
                };
                let (mut tasks, mut total) = (Vec::new(), 0);
                let produced = produce(&mut |task, size| {
                    tasks.push(task);
                    total += size.max(SMALLEST_TASK);
                    match total >= SMALLEST_JOB {
                        true => start(std::mem::take(&mut tasks), std::mem::take(&mut total)),
                        false => Ok(()),
                    }
                });
                produced.and(start(tasks, total))
            })
        };
        std::thread::scope(|threads| {
            let producer = std::thread::Builder::new()
                .stack_size(16 << 20)
                .spawn_scoped(threads, feed)
                .map_err(Error::no_thread)?;
            // A worker that sent nothing has panicked, and joining passes that on.
            let consumed = results
                .into_iter()
                .flatten()
                .map_while(|results| results.recv().ok())
                .flatten()
                .try_for_each(|result| consume(result?));
            consumed.and(producer.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
        })
    }
}

fn stack_for(depth: usize) -> usize {
    depth.saturating_mul(8 << 10).clamp(2 << 20, STACK)
}
