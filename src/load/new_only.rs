//! Tells the files that a target has had from those that it has not.

use std::collections::HashSet;

use super::Load;
use crate::error::{Error, ErrorKind, Result};
use crate::exec::Skipped;
use crate::read::Unpacker;
use crate::sink::{Mode, Sink};

impl Load<'_> {
    /// Marks the documents whose content was loaded before, or comes twice. Gives their names, and
    /// whether any other is left.
    pub(super) fn skip_known(&mut self, sink: &mut dyn Sink) -> Result<(Vec<String>, bool)> {
        let known = sink.known_files()?;
        let (mut seen, mut names, mut has_new) = (HashSet::new(), Vec::new(), false);
        let unpacker = Unpacker { in_background: true, ..Unpacker::new(&self.settings.notices) };
        let adds_again = self.policy.mode == Mode::Append;
        for (feed, source) in self.feeds.iter_mut().zip(&self.plan.program.sources) {
            let mut ordinals = 0..;
            for input in &feed.inputs {
                input.documents(&feed.options, unpacker, &mut |found| {
                    let (name, ordinal) = (found.name.clone(), ordinals.next());
                    let file = (source.name.clone(), found.content()?.0);
                    let why = match (seen.insert(file.clone()), known.loaded.contains(&file)) {
                        (false, _) => Skipped::Repeated,
                        (true, true) => Skipped::Loaded,
                        _ if adds_again && known.partly_loaded.contains(&file) => {
                            return Err(partly_loaded());
                        }
                        _ => {
                            has_new = true;
                            return Ok(());
                        }
                    };
                    feed.skipped.extend(ordinal.map(|ordinal| (ordinal, why)));
                    names.push(name);
                    Ok(())
                })?;
            }
        }
        let has_work = has_new || names.is_empty();
        Ok((names, has_work))
    }
}

fn partly_loaded() -> Error {
    let message = "a program with other tables has loaded this file into some of these, \
        and append would add those rows again";
    Error::new(ErrorKind::Target, message).help(
        "load all files once with --mode replace and without --new-only, or use --mode upsert",
    )
}
