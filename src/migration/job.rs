//! A program with its inputs and options: from what a person gave to what a load takes.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::config::SourceConfig;
use super::{Config, Migration, ReadFlags, RunFlags, read_program};
use crate::error::{Error, ErrorKind, Result};
use crate::exec::{Feed, Settings};
use crate::lang::{Program, Source};
use crate::load::{Load, Policy, choose_table};
use crate::plan::Plan;
use crate::read::{Input, Notices};
use crate::sink::{Mode, Target};

pub(crate) struct Job {
    pub plan: Plan,
    /// For a program on its own, one with an empty config.
    pub migration: Migration,
    pub notices: Arc<Notices>,
}

fn usage(message: impl Into<String>) -> Error {
    Error::new(ErrorKind::Usage, message)
}

impl Migration {
    /// The flags that apply to a source: those given, then its own, then those under `[load]`.
    pub fn read_flags(&self, source: Option<&SourceConfig>, given: &ReadFlags) -> ReadFlags {
        let configured =
            source.map(SourceConfig::flags).unwrap_or_default().or(self.config.load.read_flags());
        given.clone().or(configured.within(&self.folder))
    }

    /// The inputs that the config names for a source.
    pub(super) fn configured_inputs(&self, source: Option<&SourceConfig>) -> Vec<PathBuf> {
        let within =
            |input: &String| if input == "-" { input.into() } else { self.folder.join(input) };
        source.into_iter().flat_map(|config| &config.input).map(within).collect()
    }

    /// Sorts the arguments by source. With several sources, one that names none goes to each
    /// source that has `members` to pick from it.
    pub(super) fn named_inputs(
        &self,
        sources: &[Source],
        arguments: &[PathBuf],
    ) -> Result<Vec<Vec<PathBuf>>> {
        let mut named = vec![Vec::new(); sources.len()];
        for argument in arguments {
            let parts = argument.to_str().and_then(|text| text.split_once('='));
            let source =
                parts.and_then(|(name, _)| sources.iter().position(|source| source.name == name));
            let picks = |source: &usize| {
                sources.len() == 1
                    || self
                        .config
                        .sources
                        .get(&sources[*source].name)
                        .is_some_and(|config| !config.members.is_empty())
            };
            let takers: Vec<usize> = (0..sources.len()).filter(picks).collect();
            let names = sources.iter().map(|source| source.name.as_str());
            match (source, parts) {
                (Some(source), Some((_, path))) => named[source].push(path.into()),
                (_, Some((name, _))) if !argument.exists() && !name.contains('/') => {
                    return Err(usage(format!("there is no source `{name}`")).suggest(name, names));
                }
                _ if takers.is_empty()
                    || (sources.len() > 1 && !Input::is_collection(argument)) =>
                {
                    return Err(usage(format!(
                        "the program has several sources, and `{}` names none",
                        argument.display()
                    ))
                    .help(format!(
                        "write SOURCE=INPUT, with one of: {}",
                        names.collect::<Vec<_>>().join(", ")
                    )));
                }
                _ => takers.into_iter().for_each(|source| named[source].push(argument.clone())),
            }
        }
        Ok(named)
    }
}

impl Job {
    /// Opens a migration or a program.
    pub fn open(path: &Path) -> Result<Self> {
        let notices = Arc::default();
        if !Migration::is_at(path) {
            return Self::new(&read_program(path)?, Migration::of(Config::default()), notices);
        }
        let migration = Migration::open(path)?;
        Self::new(&migration.program(&notices)?, migration, notices)
    }

    pub fn new(program: &Program, migration: Migration, notices: Arc<Notices>) -> Result<Self> {
        Ok(Self { plan: Plan::new(program)?, migration, notices })
    }

    pub fn run_flags(&self, given: RunFlags) -> RunFlags {
        given.or(self.migration.config.load.run_flags().within(&self.migration.folder))
    }

    fn source_config(&self, source: usize) -> Option<&SourceConfig> {
        self.migration.config.sources.get(&self.plan.program.sources[source].name)
    }

    pub fn feeds(&self, arguments: &[PathBuf], flags: &ReadFlags) -> Result<Vec<Feed>> {
        let feed = |(index, mut paths): (usize, Vec<PathBuf>)| {
            let (source, config) = (&self.plan.program.sources[index], self.source_config(index));
            let flags = self.migration.read_flags(config, flags);
            let options =
                crate::read::ReadOptions { format: Some(source.format), ..flags.options()? };
            if paths.is_empty() {
                paths = self.migration.configured_inputs(config);
                if let (false, Some(first)) = (arguments.is_empty(), paths.first()) {
                    self.notices.add(format!(
                        "no input was named for `{}`, so it reads {}",
                        source.name,
                        first.display()
                    ));
                }
            }
            if paths.is_empty() {
                let form = if self.plan.sources.len() == 1 {
                    "FILE".to_owned()
                } else {
                    format!("{}=FILE", source.name)
                };
                return Err(usage(format!("the source `{}` has no input", source.name))
                    .help(format!("name it as {form}, or as `input` in sawmill.toml")));
            }
            let mut inputs = Vec::new();
            for path in &paths {
                inputs.append(&mut Input::expand(path, &options.members, &self.notices)?);
            }
            Ok(Feed { inputs, options, ..Feed::default() })
        };
        self.migration
            .named_inputs(&self.plan.program.sources, arguments)?
            .into_iter()
            .enumerate()
            .map(feed)
            .collect()
    }

    /// `target` is None for the caller's own sink.
    pub fn load(
        &self,
        feeds: Vec<Feed>,
        flags: &RunFlags,
        target: Option<&Target>,
    ) -> Result<Load<'_>> {
        let policy = policy(flags, target)?;
        let names: Vec<&str> =
            self.plan.program.tables.iter().map(|table| table.name.as_str()).collect();
        let takes_one = target.is_some_and(Target::takes_one_table);
        if flags.table.is_some() && target.is_some_and(Target::is_database) {
            return Err(usage(
                "--table picks the table for a CSV target, and a database takes them all",
            ));
        }
        let only_table = (takes_one || flags.table.is_some())
            .then(|| choose_table(&names, flags.table.as_deref()))
            .transpose()?;
        let cores = std::thread::available_parallelism().map_or(1, usize::from);
        let threads = flags.threads.map_or(cores, |threads| threads.get().into());
        let settings = Settings { threads, notices: self.notices.clone(), ..Settings::default() };
        let load = Load { plan: &self.plan, feeds, policy, settings, only_table };
        for (feed, source) in load.feeds.iter().zip(&self.plan.sources) {
            feed.inputs.iter().try_for_each(|input| input.give_up_on(&load.settings.stop))?;
            if !(load.may_retry()
                || target.is_some_and(Target::is_database)
                || source.is_indexed()
                || source.may_need_survey())
            {
                feed.inputs.iter().for_each(Input::read_once);
            }
        }
        Ok(load)
    }
}

fn policy(flags: &RunFlags, target: Option<&Target>) -> Result<Policy> {
    let is_set = |flag: Option<bool>| flag.unwrap_or(false);
    let policy = Policy {
        mode: flags.mode.unwrap_or_default(),
        memory: flags.memory.map_or(512 << 20, |size| size.0),
        max_rejects: flags.max_rejects.unwrap_or(0),
        rejects: flags.rejects.clone(),
        strict: is_set(flags.strict),
        allow_empty: is_set(flags.allow_empty),
        new_only: is_set(flags.new_only),
        dry_run: is_set(flags.dry_run),
        limit: flags.limit,
    };
    let replaces = policy.mode == Mode::Replace && !policy.dry_run;
    match () {
        () if policy.new_only && !target.is_some_and(Target::is_database) => {
            Err(usage("--new-only needs a database, which keeps the ledger of loaded files"))
        }
        () if policy.new_only && replaces => Err(usage(
            "--new-only with --mode replace would delete the rows of the files that it skips",
        )
        .help("use --mode append or upsert")),
        () if policy.limit.is_some() && policy.new_only && !policy.dry_run => Err(usage(
            "--limit with --new-only would load a part of a file, and the next run all of it",
        )
        .help("add --dry-run")),
        () if policy.limit.is_some() && replaces => {
            Err(usage("--limit with --mode replace would put a part in place of the whole")
                .help("add --dry-run"))
        }
        () => Ok(policy),
    }
}
