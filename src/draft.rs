//! Files that are built under a temporary name, and appear whole or not at all.

use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use tempfile::{Builder, NamedTempFile, TempPath};

use crate::error::{Error, Result};

pub(crate) struct Draft {
    path: PathBuf,
    writer: BufWriter<File>,
    /// None for a device or a pipe, which is written to and not replaced.
    temporary: Option<(TempPath, PathBuf)>,
}

impl Draft {
    pub fn of(path: &Path) -> Result<Self> {
        let (file, temporary) = match path.metadata() {
            Ok(metadata) if !metadata.is_file() => {
                (File::create(path).map_err(|error| Error::io("write", path, &error))?, None)
            }
            _ => {
                // A rename would replace a link, and not its file.
                let real = path.canonicalize().unwrap_or_else(|_| path.to_owned());
                let (file, temporary) = draft_of(&real)?.into_parts();
                (file, Some((temporary, real)))
            }
        };
        Ok(Self { path: path.to_owned(), writer: BufWriter::new(file), temporary })
    }

    pub fn write(&mut self, bytes: &[u8]) -> Result<()> {
        self.writer.write_all(bytes).map_err(|error| Error::io("write", &self.path, &error))
    }

    pub fn keep(mut self) -> Result<()> {
        let mut put_in_place = || -> io::Result<()> {
            self.writer.flush()?;
            let Some((temporary, real)) = self.temporary.take() else { return Ok(()) };
            self.writer.get_ref().sync_all()?;
            temporary.persist(&real)?;
            sync_name(&real);
            Ok(())
        };
        put_in_place().map_err(|error| Error::io("write", &self.path, &error))
    }
}

pub(crate) fn write_whole(path: &Path, content: &[u8]) -> Result<()> {
    let mut draft = Draft::of(path)?;
    draft.write(content).and_then(|()| draft.keep())
}

pub(crate) const TEMPORARY_PREFIX: &str = ".sawmill-";

pub(crate) fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// A file beside `path` that will become it. It has the permissions of the file that it
/// replaces, or else those of any new file.
pub(crate) fn draft_of(path: &Path) -> Result<NamedTempFile> {
    let create = || {
        let new = |name: &Path| File::options().read(true).write(true).create_new(true).open(name);
        let draft =
            Builder::new().prefix(TEMPORARY_PREFIX).suffix(".tmp").make_in(folder_of(path), new)?;
        if let Ok(old) = path.metadata() {
            draft.as_file().set_permissions(old.permissions())?;
        }
        Ok(draft)
    };
    create().map_err(|cause| Error::io("create", path, &cause))
}

/// Makes a new name durable where the system can. The file is in place by now, so this cannot
/// fail the load.
pub(crate) fn sync_name(path: &Path) {
    let _ = File::open(folder_of(path)).and_then(|folder| folder.sync_all());
}
