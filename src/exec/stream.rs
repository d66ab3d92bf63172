//! The passes over the input: indexes first, a survey where a document needs one, then the rows.

use std::collections::HashMap;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering};

use super::batch::{Batch, Rejected};
use super::census::record_of;
use super::evaluate::Surroundings;
use super::index::JoinIndex;
use super::maker::make_batch;
use super::pipeline::{Submit, Workers};
use super::survey::{Survey, Surveyor};
use crate::error::{Error, ErrorKind, Result};
use crate::plan::Plan;
use crate::read::{Chunk, Found, Input, Notices, ReadOptions, Unpacker};
use crate::rows::Fit;

/// The input of one source.
#[derive(Clone, Default)]
pub(crate) struct Feed {
    pub inputs: Vec<Input>,
    pub options: ReadOptions,
    /// Documents that make no rows, by their place among all of the feed.
    pub skipped: HashMap<u32, Skipped>,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Skipped {
    /// An earlier load made its rows. New records can still be joined to it.
    Loaded,
    /// The feed has had the same content already.
    Repeated,
}

#[derive(Clone, Default)]
pub(crate) struct Settings {
    pub threads: usize,
    /// For the indexes of joins, in bytes.
    pub index_budget: usize,
    pub notices: Arc<Notices>,
    /// Counts the stored bytes that have been read.
    pub progress: Arc<AtomicU64>,
    pub stop: Arc<AtomicBool>,
}

impl Settings {
    /// Fails once the work is asked to stop.
    pub fn go_on(&self) -> Result<()> {
        match self.stop.load(Ordering::Relaxed) {
            true => Err(Error::new(ErrorKind::Interrupted, "stopped before the end")
                .note("the target is as it was")),
            false => Ok(()),
        }
    }
}

pub(crate) enum Event {
    Rows(Batch),
    /// All rows of a document have come.
    End {
        name: String,
        fingerprint: u128,
        bytes: u64,
    },
}

enum Task {
    Rows(Chunk, Option<Arc<Survey>>),
    Pass(Event),
}

pub(crate) struct Stream<'a> {
    plan: &'a Plan,
    feeds: &'a [Feed],
    settings: &'a Settings,
    rejected: &'a Rejected,
    workers: Workers,
    indexes: Vec<Option<JoinIndex>>,
}

/// Where a document is: its input, and how many documents of the feed come before that input.
#[derive(Clone, Copy)]
struct Origin<'a> {
    input: &'a Input,
    first: u32,
}

impl<'a> Stream<'a> {
    /// Builds the indexes of the joins across sources.
    pub fn new(
        plan: &'a Plan,
        feeds: &'a [Feed],
        settings: &'a Settings,
        rejected: &'a Rejected,
    ) -> Result<Self> {
        let depth = feeds.iter().map(|feed| feed.options.limits.depth).max().unwrap_or(0);
        let mut stream = Self {
            plan,
            feeds,
            settings,
            rejected,
            workers: Workers::new(settings.threads, depth)?,
            indexes: Vec::new(),
        };
        let index = |source: usize| {
            let mut surveyor = Surveyor::new(plan, source, true, stream.budget());
            stream.survey(source, &mut surveyor, |submit| {
                stream.documents(source, &[Skipped::Repeated], &mut |found, _, number| {
                    stream
                        .cut(source, found, number, &mut |chunk| submit_chunk(submit, chunk))
                        .map(drop)
                })
            })?;
            Ok(surveyor.into_index())
        };
        let indexes = (0..feeds.len())
            .map(|source| plan.sources[source].is_indexed().then(|| index(source)).transpose());
        stream.indexes = indexes.collect::<Result<_>>()?;
        Ok(stream)
    }

    /// An equal share for each index that can be alive at one time.
    fn budget(&self) -> usize {
        let has_scoped = self
            .plan
            .sources
            .iter()
            .flat_map(|source| &source.indexes)
            .any(|index| index.scope_states.is_some());
        let count = self.plan.sources.iter().filter(|source| source.is_indexed()).count()
            + usize::from(has_scoped);
        self.settings.index_budget / count.max(1)
    }

    fn unpacker(&self) -> Unpacker<'a> {
        Unpacker { in_background: self.workers.are_many(), ..Unpacker::new(&self.settings.notices) }
    }

    fn documents(
        &self,
        source: usize,
        left_out: &[Skipped],
        visit: &mut dyn FnMut(Found, Origin<'a>, u32) -> Result<()>,
    ) -> Result<()> {
        let feed = &self.feeds[source];
        let mut count = 0;
        for input in &feed.inputs {
            let origin = Origin { input, first: count };
            input.documents(
                &feed.options,
                Unpacker { progress: Some(&self.settings.progress), ..self.unpacker() },
                &mut |found| {
                    count += 1;
                    if feed.skipped.get(&(count - 1)).is_some_and(|why| left_out.contains(why)) {
                        Ok(())
                    } else {
                        visit(found, origin, count - 1)
                    }
                },
            )?;
        }
        Ok(())
    }

    fn cut(
        &self,
        source: usize,
        found: Found,
        ordinal: u32,
        emit: &mut dyn FnMut(Chunk) -> Result<()>,
    ) -> Result<(u128, u64)> {
        let number = ordinal * self.feeds.len() as u32 + source as u32;
        found.cut(number, &self.plan.sources[source].shape, &mut |chunk| {
            self.settings.go_on().and_then(|()| emit(chunk))
        })
    }

    fn survey(
        &self,
        source: usize,
        surveyor: &mut Surveyor,
        produce: impl FnOnce(&mut Submit<Chunk>) -> Result<()> + Send,
    ) -> Result<()> {
        let plan = &self.plan.sources[source];
        let parse = |chunk: Chunk| chunk.parse(&plan.shape).map(|parsed| (chunk, parsed.tree));
        self.workers.run(produce, parse, |(chunk, tree)| {
            let is_rejected = |node: crate::tree::Node| {
                !self.rejected.is_empty()
                    && record_of(node, plan).is_some_and(|record| {
                        self.rejected.contains_key(&(tree.document(), record.offset().byte()))
                    })
            };
            surveyor.absorb(&chunk, &tree, &is_rejected)
        })
    }

    fn survey_document(
        &self,
        source: usize,
        origin: Origin,
        ordinal: u32,
    ) -> Result<Option<Arc<Survey>>> {
        let mut surveyor = Surveyor::new(self.plan, source, false, self.budget());
        self.survey(source, &mut surveyor, |submit| {
            let mut ordinals = origin.first..;
            origin.input.documents(&self.feeds[source].options, self.unpacker(), &mut |found| {
                if ordinals.next() == Some(ordinal) {
                    self.cut(source, found, ordinal, &mut |chunk| submit_chunk(submit, chunk))?;
                }
                Ok(())
            })
        })?;
        Ok(surveyor.into_survey().map(Arc::new))
    }

    /// Reads one source, and gives `consume` its batches in order.
    pub fn rows(
        &self,
        source: usize,
        fits: &[Vec<Fit>],
        consume: impl FnMut(Event) -> Result<()>,
    ) -> Result<()> {
        let shape = &self.plan.sources[source].shape;
        let produce = |submit: &mut Submit<Task>| {
            self.documents(
                source,
                &[Skipped::Loaded, Skipped::Repeated],
                &mut |found, origin, ordinal| {
                    let (name, mut survey) = (found.name.clone(), None);
                    let (fingerprint, bytes) = self.cut(source, found, ordinal, &mut |chunk| {
                        if survey.is_none() && chunk.needs_survey(shape) {
                            survey = self.survey_document(source, origin, ordinal)?;
                        }
                        let size = chunk.size();
                        submit(Task::Rows(chunk, survey.clone()), size)
                    })?;
                    submit(Task::Pass(Event::End { name, fingerprint, bytes }), 0)
                },
            )
        };
        let work = |task| match task {
            Task::Pass(event) => Ok(event),
            Task::Rows(chunk, survey) => {
                let survey = survey.as_deref();
                let tallies = survey.map_or(&[][..], |survey| survey.tallies(&chunk));
                let around = Surroundings {
                    plan: self.plan,
                    source,
                    chunk: &chunk,
                    survey,
                    tallies,
                    indexes: &self.indexes,
                };
                make_batch(around, chunk.parse(shape)?, fits, self.rejected).map(Event::Rows)
            }
        };
        self.workers.run(produce, work, consume)
    }
}

fn submit_chunk(submit: &mut Submit<Chunk>, chunk: Chunk) -> Result<()> {
    let size = chunk.size();
    submit(chunk, size)
}
