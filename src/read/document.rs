//! Finds the documents in an input, tells their format, and starts the right cutter.

use std::io::Read;
use std::path::Path;
use std::sync::Arc;

use super::chunk::Chunk;
use super::decode::{Charset, Decoder, declared_charset};
use super::input::{Input, endings, is_beside_the_data, is_wanted};
use super::neighbours::{Neighbours, read_dtd_file};
use super::unpack::Unpacker;
use super::window::{Cutting, Window};
use super::{Limits, Notices, ReadOptions, json, malformed, xml};
use crate::error::Result;
use crate::tree::{Format, Notation, Shape, Tree};

/// What all chunks of one document share.
#[derive(Debug)]
pub(crate) struct Document {
    pub name: String,
    /// The same, but within the archive if it is in one.
    pub path: String,
    pub number: u32,
    pub(super) notation: Notation,
    pub(super) syntax: Syntax,
    /// Set if its first XML declaration decided that it is not UTF-8.
    pub(super) declared: Option<Charset>,
    pub(super) limits: Limits,
    pub(super) notices: Arc<Notices>,
    /// Its tree remembers the prefixes of namespaces.
    pub(super) is_example: bool,
}

impl Document {
    /// Stands for the XML that a text holds. It has no DTD.
    pub(super) fn embedded(dtd: Arc<xml::Dtd>, limits: Limits) -> Self {
        let (name, path, notation, notices, is_example) = Default::default();
        let syntax = Syntax::Xml(dtd);
        Self {
            name,
            path,
            number: 0,
            notation,
            syntax,
            declared: None,
            limits,
            notices,
            is_example,
        }
    }

    /// Checks the declaration of a further XML document in the same file.
    pub(super) fn admit_declaration(&self, declaration: &str) -> Result<()> {
        match self.declared {
            Some(first) if declared_charset(declaration.as_bytes())? != first => Err(malformed(
                "this document has another encoding than the first in the file",
            )
            .help("put it into a file of its own, or name the encoding of all with --encoding")),
            _ => Ok(()),
        }
    }
}

#[derive(Debug)]
pub(super) enum Syntax {
    Xml(Arc<xml::Dtd>),
    Json(json::Layout),
}

/// A document of which only the first bytes have been read.
pub(crate) struct Found<'a, 'r> {
    pub name: String,
    /// None if it is empty.
    pub format: Option<Format>,
    neighbours: &'a Neighbours<'a>,
    /// Its path within an archive.
    member: Option<&'a Path>,
    options: &'a ReadOptions,
    notices: &'a Arc<Notices>,
    window: Window<'r>,
}

impl Input {
    /// Calls `visit` for each document: one, unless this is an archive.
    pub fn documents(
        &self,
        options: &ReadOptions,
        unpacker: Unpacker,
        visit: &mut dyn FnMut(Found) -> Result<()>,
    ) -> Result<()> {
        let neighbours = &Neighbours::of(self);
        let (mut has_members, mut has_wanted) = (false, false);
        let notices = unpacker.notices;
        let unpacked = unpacker.unpack(self, &mut |member, reader| {
            let mut name = self.name.clone();
            if let Some(path) = member {
                has_members = true;
                if is_beside_the_data(path) || !is_wanted(path, &options.members) {
                    return Ok(());
                }
                has_wanted = true;
                name = format!("{name}/{}", path.display());
            }
            let may_be_other =
                (self.is_found || member.is_some()) && !is_named_as(&name, options.format);
            let opened = Found::start(name.clone(), reader, (neighbours, member), options, notices);
            let visited = opened.and_then(|mut found| match found.sniff()? {
                Ok(()) => visit(found),
                Err(error) if may_be_other => {
                    notices.add(format!("{name} was passed over: {}", error.message()));
                    Ok(())
                }
                Err(error) => Err(error),
            });
            visited.map_err(|error| error.in_file(&name))
        });
        if has_members && !has_wanted && !self.is_found {
            notices.add(format!("{} holds no member to read", self.name));
        }
        unpacked.map_err(|error| error.in_file(&self.name))
    }
}

fn format_of(head: &[u8], expected: Option<Format>) -> Result<Format> {
    let starts_with_any =
        |starts: &[&str]| starts.iter().any(|start| head.starts_with(start.as_bytes()));
    let word = head.split(u8::is_ascii_whitespace).next().unwrap_or_default();
    let is_number = str::from_utf8(word).ok().and_then(crate::number::Number::parse).is_some();
    let found = match head.first() {
        Some(b'<') => Format::Xml,
        _ if is_number
            || starts_with_any(&[
                "{",
                "[",
                "\"",
                "//",
                "/*",
                "true",
                "false",
                "null",
                "NaN",
                "Infinity",
                "-Infinity",
            ]) =>
        {
            Format::Json
        }
        _ => {
            return Err(malformed("it is neither XML nor JSON")
                .help("sawmill reads those two, also in gzip, bzip2, xz, zstd, zip and tar"));
        }
    };
    match expected {
        Some(expected) if expected != found => {
            let (found, expected) = (found.name().to_uppercase(), expected.name().to_uppercase());
            Err(malformed(format!("it is {found}, where {expected} is expected"))
                .help("check that this is the right file"))
        }
        _ => Ok(found),
    }
}

fn is_named_as(name: &str, format: Option<Format>) -> bool {
    let formats = format.map_or(vec![Format::Xml, Format::Json], |format| vec![format]);
    let names_one = |ending: &String| formats.iter().any(|format| ending.contains(format.name()));
    endings(Path::new(name)).iter().any(names_one)
}

impl<'a, 'r> Found<'a, 'r> {
    pub(super) fn start(
        name: String,
        reader: &'r mut dyn Read,
        (neighbours, member): (&'a Neighbours<'a>, Option<&'a Path>),
        options: &'a ReadOptions,
        notices: &'a Arc<Notices>,
    ) -> Result<Self> {
        let window = Window::new(Decoder::new(reader, options.encoding.as_deref())?);
        Ok(Self { name, format: None, neighbours, member, options, notices, window })
    }

    /// Tells the format. The outer error is one of reading; the inner says that it is no such document.
    pub(super) fn sniff(&mut self) -> Result<Result<()>> {
        if self.window.skip_whitespace()?.is_none() {
            return Ok(Ok(()));
        }
        let format = format_of(self.window.ahead(64)?, self.options.format);
        Ok(format.map(|format| self.format = Some(format)))
    }

    /// Cuts it into chunks. Gives the fingerprint and the length of its content.
    pub fn cut(
        mut self,
        number: u32,
        shape: &Shape,
        emit: &mut dyn FnMut(Chunk) -> Result<()>,
    ) -> Result<(u128, u64)> {
        if let Some(format) = self.format {
            let document = Arc::new(self.document(number, format)?);
            let mut cutting = Cutting::new(&mut self.window, &document, emit);
            if !cutting.emit_whole(shape.needs(0))? {
                match &document.syntax {
                    Syntax::Xml(dtd) => xml::cut(&mut cutting, dtd, shape)?,
                    Syntax::Json(layout) => json::cut(&mut cutting, *layout, shape)?,
                }
            }
        }
        Ok(self.window.content())
    }

    /// The fingerprint and the length of its content.
    pub fn content(mut self) -> Result<(u128, u64)> {
        self.window.skip_rest().map(|()| self.window.content())
    }

    fn document(&mut self, number: u32, format: Format) -> Result<Document> {
        let syntax = match format {
            Format::Json => Syntax::Json(json::Layout::of(&mut self.window)?),
            Format::Xml => Syntax::Xml(self.dtd()?),
        };
        let (name, limits, notices) =
            (self.name.clone(), self.options.limits, self.notices.clone());
        Ok(Document {
            path: self.member.map_or_else(|| name.clone(), |member| member.display().to_string()),
            name,
            number,
            notation: Notation { has_literals: format == Format::Json, ..self.options.notation },
            syntax,
            declared: self.window.declared_charset(),
            limits,
            notices,
            is_example: false,
        })
    }

    fn dtd(&mut self) -> Result<Arc<xml::Dtd>> {
        let doctype = xml::read_doctype(&mut self.window, self.options.limits)?;
        let (doctype, limits) = (doctype.as_ref(), self.options.limits);
        let dtd = match self.options.dtd.as_deref() {
            None => xml::Dtd::load(
                doctype,
                None,
                &|name| self.neighbours.text(name, self.member),
                limits,
            ),
            Some(path) => {
                let (input, text) = (Input::file(path), read_dtd_file(path)?);
                let neighbour = |name: &str| Neighbours::of(&input).text(name, None);
                xml::Dtd::load(doctype, Some((input.name.clone(), text)), &neighbour, limits)
            }
        };
        dtd.map(Arc::new)
    }

    /// The tree of all of it, by the reference parsers.
    pub(super) fn read_whole(
        mut self,
        number: u32,
        format: Format,
        nulls: &[String],
    ) -> Result<Tree> {
        let document = Arc::new(Document { is_example: true, ..self.document(number, format)? });
        let (offset, line, limit) =
            (self.window.offset(), self.window.line(), self.options.limits.example);
        let text = self.window.ahead(limit + 1)?.to_vec();
        if text.len() > limit {
            return Err(malformed(format!("this example is larger than {limit} bytes"))
                .help("an example needs only a few records: `sawmill init` picks them; or raise --max-example-size"));
        }
        let chunk =
            Chunk { document, spine: Vec::new(), is_whole: true, owns_from: 0, text, offset, line };
        let shape = Shape::everything(nulls);
        match format {
            Format::Xml => chunk.parse(&shape).map(|parsed| parsed.tree),
            Format::Json => json::parse_by_hand(&chunk, &shape),
        }
    }
}

/// Reads a document that fits in memory, with all its nodes.
pub(crate) fn read_example(
    path: &Path,
    number: u32,
    options: &ReadOptions,
    nulls: &[String],
    notices: &Arc<Notices>,
) -> Result<(Format, Tree)> {
    let mut examples = Vec::new();
    let inputs = Input::expand(path, &[], notices)?;
    let options = ReadOptions { members: Vec::new(), ..options.clone() };
    for input in &inputs {
        input.documents(&options, Unpacker::new(notices), &mut |found| {
            if let Some(format) = found.format {
                examples.push((format, found.read_whole(number, format, nulls)?));
            }
            Ok(())
        })?;
    }
    let count = examples.len();
    examples.pop().filter(|_| count == 1).ok_or_else(|| {
        malformed(format!("an example is one document, and this holds {count}"))
            .in_file(path.display())
            .help("put a few records into one file")
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_an_example_remembers_its_prefixes() {
        let file = tempfile::NamedTempFile::new().unwrap();
        let text = "<a xmlns='urn:d' xmlns:p='urn:p'><b xmlns:q='urn:q' xmlns:p='urn:p'/></a>";
        std::fs::write(&file, text).unwrap();
        let (options, notices) = (ReadOptions::default(), Arc::default());
        let (_, tree) = read_example(file.path(), 0, &options, &[], &notices).unwrap();
        let expected = [("urn:p", "p"), ("urn:q", "q")].map(|it| (it.0.into(), it.1.into()));
        assert_eq!(tree.prefixes(), expected);

        let (shape, mut counts) = (Shape::everything(&[]), Vec::new());
        let mut count =
            |chunk: Chunk| chunk.parse(&shape).map(|it| counts.push(it.tree.prefixes().len()));
        let mut cut = |found: Found| found.cut(0, &shape, &mut count).map(drop);
        Input::file(file.path()).documents(&options, Unpacker::new(&notices), &mut cut).unwrap();
        assert_eq!(counts, [0]);
    }
}
