//! One load from start to commit: it joins the executor to a sink, and keeps the account.
//!
//! Some rows are refused only late, by a constraint. Their records must leave every table, so the
//! load is then undone and made again without them, within the same transaction.

mod attempt;
mod drift;
mod inferred;
mod new_only;
mod rejects;
mod report;

use std::path::PathBuf;
use std::sync::atomic::Ordering;

use attempt::{Attempt, Outcome};
pub use report::{Drift, DriftKind, Report, TableReport};

use crate::error::{Error, ErrorKind, Result};
use crate::exec::{Feed, Rejected, Settings};
use crate::plan::Plan;
use crate::schema::find_name;
use crate::sink::{Care, Layout, Mode, Sink, SinkOptions};

/// What to do with what the input holds.
#[derive(Debug, Clone, Default)]
pub(crate) struct Policy {
    pub mode: Mode,
    /// In bytes.
    pub memory: usize,
    pub max_rejects: u64,
    pub rejects: Option<PathBuf>,
    pub strict: bool,
    pub allow_empty: bool,
    pub new_only: bool,
    pub dry_run: bool,
    /// How many records of each source to take.
    pub limit: Option<u64>,
}

pub(crate) struct Load<'a> {
    pub plan: &'a Plan,
    pub feeds: Vec<Feed>,
    pub policy: Policy,
    pub settings: Settings,
    /// The one table that the target takes, if it takes only one.
    pub only_table: Option<usize>,
}

/// The table that `name` means, or the only one.
pub(crate) fn choose_table(names: &[&str], name: Option<&str>) -> Result<usize> {
    let usage = |message: String| Error::new(ErrorKind::Usage, message);
    match name {
        Some(name) => find_name(names.iter(), name).ok_or_else(|| {
            usage(format!("there is no table `{name}`")).suggest(name, names.iter().copied())
        }),
        None if names.len() == 1 => Ok(0),
        None => Err(usage(format!("this takes one table, and the program has {}", names.len()))
            .help(format!("pick one with --table: {}", names.join(", ")))),
    }
}

impl Load<'_> {
    /// What the sink is to be opened with.
    pub fn layout(&self) -> Layout {
        let mut layout = self.plan.layout();
        if let Some(table) = self.only_table {
            layout.tables =
                vec![crate::sink::LoadedTable { owner: None, ..layout.tables.swap_remove(table) }];
        }
        layout
    }

    pub fn sink_options(&self, spreadsheet_safe: bool) -> SinkOptions {
        let Policy { mode, dry_run, .. } = self.policy;
        SinkOptions {
            mode,
            spreadsheet_safe,
            may_retry: self.may_retry(),
            dry_run,
            stop: self.settings.stop.clone(),
        }
    }

    /// Whether the rows may have to be made more than once, whatever the target.
    pub fn may_retry(&self) -> bool {
        self.policy.max_rejects > 0
    }

    /// How many bytes one attempt reads, if that is known.
    pub fn size(&self) -> Option<u64> {
        let size = |(feed, source): (&Feed, &crate::plan::SourcePlan)| {
            Some(
                feed.inputs.iter().map(|input| input.size()).sum::<Option<u64>>()?
                    * (1 + u64::from(source.is_indexed())),
            )
        };
        self.feeds.iter().zip(&self.plan.sources).map(size).sum()
    }

    /// Splits the budget between the indexes of joins and the dictionaries of keys, and gives the
    /// share of the dictionaries.
    fn share_memory(&mut self) -> usize {
        /// For chunks, the buffers of the target, and what the allocator holds on to.
        const FOR_THE_REST: usize = 160 << 20;
        let usable = self.policy.memory.saturating_sub(FOR_THE_REST).max(self.policy.memory / 2);
        let has_indexes = self.plan.sources.iter().any(|source| !source.indexes.is_empty());
        let has_dictionaries = self.plan.tables.iter().any(|table| table.has_dictionary());
        self.settings.index_budget = if has_dictionaries { usable / 2 } else { usable };
        if has_indexes { usable / 2 } else { usable }
    }

    pub fn run(mut self, mut sink: Box<dyn Sink + '_>) -> Result<Report> {
        let started = std::time::Instant::now();
        let (skipped_files, has_new) =
            if self.policy.new_only { self.skip_known(&mut *sink)? } else { (Vec::new(), true) };
        let (dictionary_budget, layout) = (self.share_memory(), self.plan.layout());
        let (mut care, mut rejected) = (Care::Fast, Rejected::new());
        let mut report = loop {
            if !has_new {
                break Report::empty(self.plan);
            }
            self.settings.progress.store(0, Ordering::Relaxed);
            match Attempt::begin(&self, &layout, &mut *sink, care, &rejected)?
                .run(dictionary_budget)?
            {
                Outcome::Unnamed(_) if care == Care::Fast => {
                    care = Care::Naming(
                        usize::try_from(self.policy.max_rejects)
                            .unwrap_or(usize::MAX)
                            .saturating_add(1),
                    )
                }
                Outcome::Unnamed(cause) => {
                    return Err(Error::new(
                        ErrorKind::Target,
                        format!("the database refused the load: {cause}"),
                    ));
                }
                Outcome::Refused(records) => rejected.extend(records),
                Outcome::Done(done) => {
                    self.settings.go_on()?;
                    done.rejects.keep()?;
                    if !self.policy.dry_run {
                        sink.commit(&done.files)?;
                    }
                    break done.report;
                }
            }
        };
        report.skipped_files = skipped_files;
        report.notices = self.settings.notices.take();
        report.dry_run = self.policy.dry_run;
        report.seconds = started.elapsed().as_secs_f64();
        Ok(report)
    }
}
