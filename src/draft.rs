//! A file that appears whole or not at all.

use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use tempfile::TempPath;

use crate::error::{Error, Result};

pub(crate) struct Draft {
    path: PathBuf,
    writer: BufWriter<File>,
    /// None for a device or a pipe, which is written to and not replaced.
    temporary: Option<TempPath>,
}

impl Draft {
    pub fn of(path: &Path) -> Result<Self> {
        let opened = match path.metadata() {
            Ok(metadata) if !metadata.is_file() => File::create(path).map(|file| (file, None)),
            _ => {
                let folder = path
                    .parent()
                    .filter(|folder| !folder.as_os_str().is_empty())
                    .unwrap_or(Path::new("."));
                // Made by hand, so that it gets the permissions of any new file.
                let draft = tempfile::Builder::new()
                    .prefix(".sawmill-")
                    .make_in(folder, |draft| File::create_new(draft));
                draft
                    .map(|draft| draft.into_parts())
                    .map(|(file, temporary)| (file, Some(temporary)))
            }
        };
        let (file, temporary) = opened.map_err(|error| Error::io("write", path, &error))?;
        Ok(Self { path: path.to_owned(), writer: BufWriter::new(file), temporary })
    }

    pub fn write(&mut self, bytes: &[u8]) -> Result<()> {
        self.writer.write_all(bytes).map_err(|error| Error::io("write", &self.path, &error))
    }

    pub fn keep(mut self) -> Result<()> {
        let mut put_in_place = || -> io::Result<()> {
            self.writer.flush()?;
            let Some(temporary) = self.temporary.take() else { return Ok(()) };
            self.writer.get_ref().sync_all()?;
            Ok(temporary.persist(&self.path)?)
        };
        put_in_place().map_err(|error| Error::io("write", &self.path, &error))
    }
}
