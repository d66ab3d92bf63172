//! A migration on disk: `sawmill.toml`, the schema, the examples, `draft.saw` and `program.saw`.
//!
//! It reads these files for the learner and for a load, and knows nothing of how either works.

mod config;
mod disagreement;
mod drafted;
mod dump;
mod edits;
mod examples;
mod flags;
mod job;
mod schema_edit;
mod sheet;
mod teaching;
pub(crate) mod writing;

use std::path::{Path, PathBuf};
use std::sync::Arc;

pub(crate) use config::{Config, ExampleConfig};
pub(crate) use dump::Dump;
pub(crate) use flags::{ReadFlags, RunFlags, Size};
pub(crate) use job::Job;
pub(crate) use teaching::Taught;

use self::examples::OnDisagreement;
use crate::draft::write_whole;
use crate::error::{Error, ErrorKind, Result};
use crate::lang::{self, Program};
use crate::learn::{self, Lesson};
use crate::read::{Notices, decode_all};

pub(crate) const CONFIG_FILE: &str = "sawmill.toml";
const PROGRAM_FILE: &str = "program.saw";

pub(crate) struct Migration {
    /// The paths in the config are relative to it.
    pub folder: PathBuf,
    pub config: Config,
    /// False if the config was made up from arguments.
    is_on_disk: bool,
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

/// The error, showing the line of the example or schema that it names.
fn with_its_line(error: Error) -> Error {
    let is_about_a_table = matches!(error.kind(), ErrorKind::Config | ErrorKind::Learning);
    let file = error.file().map(Path::new).filter(|file| is_about_a_table && file.is_file());
    match file.filter(|_| error.line().is_some()).map(read_text) {
        Some(Ok(text)) => error.showing_line_of(&text),
        _ => error,
    }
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
        if !Self::is_at(path) {
            return Err(Error::new(
                ErrorKind::Usage,
                format!("{} is not a migration", path.display()),
            )
            .help("name a folder with a sawmill.toml; `sawmill init DUMP` drafts one"));
        }
        let config =
            Config::parse(&read_text(&file)?).map_err(|error| error.in_file(file.display()))?;
        Ok(Self {
            folder: file.parent().unwrap_or(Path::new("")).to_owned(),
            config,
            is_on_disk: true,
        })
    }

    /// One that has no folder.
    pub fn of(config: Config) -> Self {
        Self { folder: PathBuf::new(), config, is_on_disk: false }
    }

    pub fn program_file(&self) -> PathBuf {
        self.folder.join(PROGRAM_FILE)
    }

    pub fn lesson(&self, flags: &ReadFlags, notices: &Arc<Notices>) -> Result<Lesson> {
        examples::read_lesson(self, flags, notices, OnDisagreement::Report).map_err(with_its_line)
    }

    /// Edits the schema to have the tables and columns that the examples show, and takes deleted
    /// tables out of the config.
    pub fn update_schema(&mut self, flags: &ReadFlags, notices: &Arc<Notices>) -> Result<()> {
        examples::read_lesson(self, flags, notices, OnDisagreement::UpdateSchema)
            .map_err(with_its_line)?;
        let mut deleted = Vec::new();
        for example in &mut self.config.examples {
            let gone = example.tables.extract_if(.., |_, file| !self.folder.join(file).exists());
            deleted
                .extend(gone.map(|(name, file)| writing::setting(&name, &file.to_string_lossy())));
        }
        let file = self.folder.join(CONFIG_FILE);
        if deleted.is_empty() || !file.exists() {
            return Ok(());
        }
        let is_kept = |line: &&str| !deleted.iter().any(|it| it.trim() == line.trim());
        let text: String = read_text(&file)?.split_inclusive('\n').filter(is_kept).collect();
        write_whole(&file, text.as_bytes())
    }

    /// Learns from the examples and a sample of `dump`, and keeps the edits of the stored program.
    pub fn learn(&self, flags: &ReadFlags, dump: Dump, notices: &Arc<Notices>) -> Result<Taught> {
        self.teach(flags, dump, true, notices)
    }

    pub fn teach(
        &self,
        flags: &ReadFlags,
        dump: Dump,
        keeps_edits: bool,
        notices: &Arc<Notices>,
    ) -> Result<Taught> {
        let file = self.config.draft.as_ref().map(|file| self.folder.join(file));
        let draft =
            file.filter(|file| file.exists()).map(|file| read_program(&file)).transpose()?;
        let file = Some(self.program_file()).filter(|file| self.is_on_disk && file.exists());
        let stored =
            match file.map(|file| Ok::<_, Error>((read_program(&file)?, read_text(&file)?))) {
                Some(Err(error)) if keeps_edits => {
                    return Err(error.note("mend it, or start over with `sawmill learn --fresh`"));
                }
                stored => stored.and_then(Result::ok),
            };
        let mut lesson = self.lesson(flags, notices)?;
        lesson.sample = dump::read_sample(self, &lesson, dump, flags, notices)?;
        let earlier =
            teaching::Earlier { draft, stored, keeps_edits, is_in_folder: self.is_on_disk };
        teaching::teach(lesson, &earlier, notices).map_err(with_its_line)
    }

    /// The stored program if it still gives the examples, or a new one if none is stored.
    pub fn program(&self, notices: &Arc<Notices>) -> Result<Program> {
        let (file, flags) = (self.program_file(), ReadFlags::default());
        if !file.exists() {
            return self.learn(&flags, Dump::Configured, notices).map(|learned| learned.program);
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
