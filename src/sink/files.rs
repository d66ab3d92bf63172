//! Files that are built under a temporary name and appear whole.

use std::fs::File;
use std::path::Path;

use tempfile::{Builder, NamedTempFile};

use crate::error::{Error, Result};

pub(super) const TEMPORARY_PREFIX: &str = ".sawmill-";

pub(super) fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// A file in `folder` that will become `path`. It has the permissions of the file that it
/// replaces, or else those of any new file.
pub(super) fn draft_of(path: &Path, folder: &Path) -> Result<NamedTempFile> {
    let create = || {
        let new = |name: &Path| File::options().read(true).write(true).create_new(true).open(name);
        let draft = Builder::new().prefix(TEMPORARY_PREFIX).suffix(".tmp").make_in(folder, new)?;
        if let Ok(old) = path.metadata() {
            draft.as_file().set_permissions(old.permissions())?;
        }
        Ok(draft)
    };
    create().map_err(|cause| Error::io("create", path, &cause))
}

/// Makes a new name durable where the system can. The file is in place by now, so this cannot
/// fail the load.
pub(super) fn sync_name(path: &Path) {
    let _ = File::open(folder_of(path)).and_then(|folder| folder.sync_all());
}
