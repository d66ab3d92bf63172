//! Finds the files of a DTD, by their bare name, beside a document or in its archive.

use std::cell::RefCell;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use hashbrown::HashMap;

use super::decode::decode_all;
use super::input::Input;
use super::malformed;
use super::unpack::{Unpacker, unreadable};
use crate::error::{Error, Result};

pub(super) struct Neighbours<'a> {
    input: &'a Input,
    /// The path and text of all members of each name, so that the archive is searched once.
    members: RefCell<HashMap<String, Vec<(PathBuf, String)>>>,
}

impl<'a> Neighbours<'a> {
    pub fn of(input: &'a Input) -> Self {
        Self { input, members: RefCell::default() }
    }

    /// The text of the file `name` that is nearest to the input, or to this member of it.
    pub fn text(&self, name: &str, member: Option<&Path>) -> Result<Option<String>> {
        if let Some(member) = member {
            let mut members = self.members.borrow_mut();
            if !members.contains_key(name) {
                members.insert(name.to_owned(), self.members_named(name)?);
            }
            let beside = members[name].iter().find(|(path, _)| path.parent() == member.parent());
            if let Some((_, text)) = beside.or(members[name].first()) {
                return Ok(Some(text.clone()));
            }
        }
        let beside = self.input.path.as_deref().map(|path| path.with_file_name(name));
        beside.filter(|path| path.is_file()).map(|path| read_dtd_file(&path)).transpose()
    }

    fn members_named(&self, name: &str) -> Result<Vec<(PathBuf, String)>> {
        let (mut found, notices) = (Vec::new(), &Arc::default());
        let unpacker = Unpacker::new(notices);
        let searched = unpacker.unpack(self.input, &mut |member, reader| {
            if let Some(path) = member.filter(|path| path.ends_with(name)) {
                let text = read_dtd(reader).map_err(|error| error.in_file(name))?;
                found.push((path.to_owned(), text));
            }
            Ok(())
        });
        searched.map(|()| found).map_err(|error| match self.input.is_pipe() {
            true => error.help(format!("name `{name}` with --dtd, or give the archive as a file")),
            false => error,
        })
    }
}

fn read_dtd(reader: &mut dyn Read) -> Result<String> {
    const LARGEST: u64 = 64 << 20;
    let mut content = Vec::new();
    match reader.take(LARGEST).read_to_end(&mut content).map_err(unreadable)? as u64 {
        LARGEST => Err(malformed("the DTD is larger than 64 MB")),
        _ => decode_all(&content, None),
    }
}

pub(super) fn read_dtd_file(path: &Path) -> Result<String> {
    let mut file = std::fs::File::open(path).map_err(|error| Error::io("read", path, &error))?;
    read_dtd(&mut file).map_err(|error| error.in_file(path.display()))
}
