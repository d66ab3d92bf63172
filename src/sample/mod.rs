//! Drafts a migration from the start of a dump: what `sawmill init` does.
//!
//! `gather` reads a bounded part, `outline` finds its fields with the guesses of `likeness`,
//! `tables` turns them into a program, `choose` picks the records that show them all, and `folder`
//! writes the files.

mod choose;
mod column_types;
mod folder;
mod gather;
mod likeness;
mod naming;
mod outline;
mod tables;
mod text;

use std::path::{Path, PathBuf};
use std::sync::Arc;

pub(crate) use text::{DocumentText, has_own_text};

use crate::error::{Error, ErrorKind, Result};
use crate::migration::ReadFlags;
use crate::read::Notices;
use crate::schema::Schema;

pub(crate) struct Request<'a> {
    pub inputs: &'a [PathBuf],
    pub folder: &'a Path,
    pub flags: &'a ReadFlags,
    /// About how many bytes to read of each source.
    pub budget: usize,
    /// The person's own tables and their SQL, in place of a draft.
    pub schema: Option<(Schema, String)>,
}

pub(crate) struct Drafted {
    pub bytes_read: usize,
    pub has_read_all: bool,
    /// Each with its number of columns.
    pub tables: Vec<(String, usize)>,
}

pub(crate) fn draft(request: &Request, notices: &Arc<Notices>) -> Result<Drafted> {
    if request.folder.read_dir().is_ok_and(|mut entries| entries.next().is_some()) {
        let message = format!("{} is not empty", request.folder.display());
        return Err(Error::new(ErrorKind::Config, message).help("name a new folder with --dir"));
    }
    let mut samples = gather::gather(request, notices)?;
    let is_one_kind = samples.len() == 1;
    let is_empty = |sample: &mut gather::Sample| {
        tables::Tables::of(std::slice::from_ref(sample), &[outline::Field::of_documents(sample)])
            .list
            .is_empty()
    };
    for empty in samples.extract_if(.., |sample| !is_one_kind && is_empty(sample)) {
        notices.add(format!("{} holds no values, and is left out", empty.files[0].display()));
    }
    let outlines: Vec<_> = samples.iter().map(outline::Field::of_documents).collect();
    let tables = tables::Tables::of(&samples, &outlines);
    if tables.list.is_empty() {
        return Err(Error::new(ErrorKind::Input, "the input holds no values to put in a table")
            .help("check that this is the right file"));
    }
    let examples = choose::examples(&samples, &outlines, &tables);
    let schema = folder::write(request, is_one_kind, &samples, &tables, &examples)?;
    Ok(Drafted {
        bytes_read: samples.iter().map(|sample| sample.bytes).sum(),
        has_read_all: samples.iter().all(|sample| sample.is_complete),
        tables: schema
            .tables
            .iter()
            .map(|table| (table.full_name(), table.columns.len()))
            .collect(),
    })
}

/// The folder for a migration of `input`, if none is named.
pub(crate) fn default_folder(input: &Path) -> PathBuf {
    format!("{}-migration", naming::of_file(input)).into()
}
