//! Turns what a person names (a file, a folder, a glob or `-`) into files that can be read again.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::Notices;
use super::replay::Replay;
use crate::error::{Error, ErrorKind, Result};

#[derive(Clone)]
pub(crate) struct Input {
    pub name: String,
    /// None for standard input.
    pub(super) path: Option<PathBuf>,
    /// What was read from a pipe, which gives its bytes only once.
    replay: Option<Arc<Replay>>,
    /// It was in a folder: nobody said that it is a dump.
    pub(super) is_found: bool,
}

impl Input {
    pub fn file(path: &Path) -> Self {
        Self {
            name: path.display().to_string(),
            path: Some(path.to_owned()),
            replay: None,
            is_found: false,
        }
    }

    /// The files that `name` stands for, in the order of their paths.
    pub fn expand(name: &Path, members: &[glob::Pattern], notices: &Notices) -> Result<Vec<Self>> {
        if name == Path::new("-") {
            let replay = Some(Arc::new(Replay::new(Box::new(io::stdin()))));
            return Ok(vec![Self {
                name: "standard input".to_owned(),
                path: None,
                replay,
                is_found: false,
            }]);
        }
        let mut inputs = Vec::new();
        let pattern = name.to_str().filter(|text| !name.exists() && text.contains(['*', '?', '[']));
        let Some(pattern) = pattern else {
            Self::add(name, members, &mut inputs)?;
            if inputs.is_empty() {
                notices.add(format!("{} holds no file to read", name.display()));
            }
            return Ok(inputs);
        };
        let options =
            glob::MatchOptions { require_literal_leading_dot: true, ..glob::MatchOptions::new() };
        let matches = glob::glob_with(pattern, options);
        for path in matches.map_err(|error| {
            Error::new(ErrorKind::Usage, format!("`{pattern}` is not a valid glob: {error}"))
        })? {
            let path = path.map_err(|error| Error::io("read", error.path(), error.error()))?;
            if !is_left_aside(&path, path.is_dir()) {
                Self::add(&path, members, &mut inputs)?;
            }
        }
        if inputs.is_empty() {
            return Err(Error::new(ErrorKind::Io, format!("no file matches `{pattern}`"))
                .help("check the path"));
        }
        Ok(inputs)
    }

    /// Whether `name` is a folder or an archive, from which members can be picked.
    pub fn is_collection(name: &Path) -> bool {
        name.is_dir() || has_archive_name(name)
    }

    fn add(path: &Path, members: &[glob::Pattern], inputs: &mut Vec<Self>) -> Result<()> {
        let unreadable = |error| Error::io("read", path, &error);
        let metadata = path.metadata().map_err(unreadable)?;
        if metadata.is_file() {
            inputs.push(Self::file(path));
        } else if !metadata.is_dir() {
            let pipe = File::open(path).map_err(unreadable)?;
            inputs.push(Self {
                replay: Some(Arc::new(Replay::new(Box::new(pipe)))),
                ..Self::file(path)
            });
        } else {
            let walk = walkdir::WalkDir::new(path)
                .follow_links(true)
                .sort_by_file_name()
                .min_depth(1)
                .into_iter();
            for entry in walk.filter_entry(|entry| {
                !is_left_aside(Path::new(entry.file_name()), entry.file_type().is_dir())
            }) {
                let entry = entry.map_err(|error| unreadable(error.into()))?;
                let relative = entry.path().strip_prefix(path).unwrap_or(entry.path());
                if entry.file_type().is_file()
                    && (is_wanted(relative, members) || has_archive_name(relative))
                {
                    inputs.push(Self { is_found: true, ..Self::file(entry.path()) });
                }
            }
        }
        Ok(())
    }

    /// The size on disk, if it is known before reading.
    pub fn size(&self) -> Option<u64> {
        self.path
            .as_ref()
            .filter(|_| self.replay.is_none())?
            .metadata()
            .ok()
            .map(|metadata| metadata.len())
    }

    pub(super) fn is_pipe(&self) -> bool {
        self.replay.is_some()
    }

    /// Says that it will be read only once, so that a pipe needs no copy on disk.
    pub fn read_once(&self) {
        self.replay.iter().for_each(|replay| replay.stop_recording());
    }

    /// Lets a read from a stalled pipe fail once `stop` is set.
    pub fn give_up_on(&self, stop: &Arc<std::sync::atomic::AtomicBool>) -> Result<()> {
        let watched = self.replay.iter().try_for_each(|replay| replay.give_up_on(stop));
        watched.map_err(|error| Error::io("read", Path::new(&self.name), &error))
    }

    /// The bytes as they are stored, from the start.
    pub(super) fn open(&self) -> io::Result<Box<dyn Read + Send>> {
        match &self.replay {
            Some(replay) => Ok(Box::new(replay.reader())),
            None => Ok(Box::new(self.open_file()?)),
        }
    }

    pub(super) fn open_file(&self) -> io::Result<File> {
        File::open(self.path.as_deref().unwrap_or(Path::new("")))
    }
}

fn is_left_aside(path: &Path, is_folder: bool) -> bool {
    if is_folder { is_litter(path) } else { is_beside_the_data(path) }
}

/// It is hidden, or an archiver left it.
fn is_litter(path: &Path) -> bool {
    path.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"."))
        || path.components().any(|part| part.as_os_str() == "__MACOSX")
}

/// Litter, DTDs and XML schemas, and documents for people, which can look like data: an office
/// file is a zip archive of XML.
pub(super) fn is_beside_the_data(path: &Path) -> bool {
    let beside = ["dtd", "ent", "xsd", "md", "docx", "xlsx", "pptx", "odt", "ods"];
    is_litter(path) || endings(path).last().is_some_and(|ending| beside.contains(&ending.as_str()))
}

/// A pattern matches the path within the folder or archive, or the file's name alone.
pub(super) fn is_wanted(path: &Path, members: &[glob::Pattern]) -> bool {
    let name = Path::new(path.file_name().unwrap_or_default());
    members.is_empty()
        || members.iter().any(|pattern| pattern.matches_path(path) || pattern.matches_path(name))
}

/// The parts of a file's name after each point, in lower case.
pub(super) fn endings(path: &Path) -> Vec<String> {
    let name = path.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
    name.split('.').skip(1).map(str::to_owned).collect()
}

fn has_archive_name(path: &Path) -> bool {
    endings(path).iter().any(|ending| ["zip", "tar", "tgz"].contains(&ending.as_str()))
}
