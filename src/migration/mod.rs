//! A migration on disk: `sawmill.toml`, the schema, the examples and `program.saw`.
//!
//! It reads these files for the learner and for a load, and knows nothing of how either works.

mod config;
mod examples;
mod flags;
mod job;
mod sheet;

use std::path::{Path, PathBuf};
use std::sync::Arc;

use indexmap::IndexSet;

pub(crate) use config::{Config, ExampleConfig};
pub(crate) use flags::{ReadFlags, RunFlags, Size};
pub(crate) use job::Job;

use crate::error::{Error, ErrorKind, Result};
use crate::lang::{self, Program};
use crate::learn::{self, Learned, Lesson};
use crate::plan::Plan;
use crate::read::{Notices, decode_all};

pub(crate) const CONFIG_FILE: &str = "sawmill.toml";
pub(crate) const PROGRAM_FILE: &str = "program.saw";

pub(crate) struct Migration {
    /// The paths in the config are relative to it.
    pub folder: PathBuf,
    pub config: Config,
}

/// The text of a file that a person edits, however it was saved.
pub(crate) fn read_text(path: &Path) -> Result<String> {
    let bytes = std::fs::read(path).map_err(|error| Error::io("read", path, &error))?;
    decode_all(&bytes, None)
        .map_err(|error| error.in_file(path.display()).help("save the file as UTF-8"))
}

pub(crate) fn read_program(path: &Path) -> Result<Program> {
    lang::parse(&read_text(path)?).map_err(|error| error.in_file(path.display()))
}

impl Migration {
    /// Whether `path` names a migration, and not a program or a document.
    pub fn is_at(path: &Path) -> bool {
        path.is_dir() || path.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("toml"))
    }

    pub fn open(path: &Path) -> Result<Self> {
        let file = if path.is_dir() { path.join(CONFIG_FILE) } else { path.to_owned() };
        if !file.exists() {
            return Err(Error::new(ErrorKind::Config, format!("there is no {}", file.display()))
                .help("`sawmill init DUMP` drafts a migration"));
        }
        let config =
            Config::parse(&read_text(&file)?).map_err(|error| error.in_file(file.display()))?;
        Ok(Self { folder: file.parent().unwrap_or(Path::new("")).to_owned(), config })
    }

    pub fn program_file(&self) -> PathBuf {
        self.folder.join(PROGRAM_FILE)
    }

    pub fn lesson(&self, flags: &ReadFlags, notices: &Arc<Notices>) -> Result<Lesson> {
        examples::read_lesson(self, flags, notices)
    }

    pub fn learn(&self, flags: &ReadFlags, notices: &Arc<Notices>) -> Result<Learned> {
        let lesson = self.lesson(flags, notices)?;
        let mut learned = learn::learn(&lesson)?;
        // What the examples hold and no table reads was left out on purpose, and is no drift.
        let plan = Plan::new(&learned.program)?;
        for ((source, planned), trees) in
            learned.program.sources.iter_mut().zip(&plan.sources).zip(lesson.trees())
        {
            let unread = trees.into_iter().flat_map(|tree| planned.unread_paths(tree));
            source.ignored = unread.collect::<IndexSet<_>>().into_iter().collect();
        }
        learned.notices.iter().for_each(|notice| notices.add(notice.clone()));
        Ok(learned)
    }

    /// The stored program if it still gives the examples, or a new one if none is stored.
    pub fn program(&self, notices: &Arc<Notices>) -> Result<Program> {
        let (file, flags) = (self.program_file(), ReadFlags::default());
        if !file.exists() {
            return self.learn(&flags, notices).map(|learned| learned.program);
        }
        let program = read_program(&file)?;
        if !self.config.examples.is_empty() {
            let stale = |error: Error| {
                error.in_file(file.display()).help(format!(
                    "run `sawmill learn {}`, or undo the change",
                    self.folder.join("").display()
                ))
            };
            learn::verify(&program, &self.lesson(&flags, &Arc::default())?).map_err(stale)?;
        }
        Ok(program)
    }
}
