//! Finds the documents in an input, tells their format, and starts the right cutter.

use std::io::Read;
use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::AtomicU64;

use super::chunk::Chunk;
use super::decode::{Decoder, decode_all};
use super::input::{Input, is_beside_the_data, is_wanted};
use super::unpack::{Unpacker, unreadable};
use super::window::{Cutting, Window};
use super::{Limits, Notices, ReadOptions, json, malformed, xml};
use crate::error::{Error, Result};
use crate::tree::{Format, Shape, Tree};

/// What all chunks of one document share.
#[derive(Debug)]
pub(crate) struct Document {
    pub name: String,
    pub number: u32,
    pub(super) syntax: Syntax,
    pub(super) limits: Limits,
    pub(super) notices: Arc<Notices>,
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
    input: &'a Input,
    is_member: bool,
    options: &'a ReadOptions,
    notices: &'a Arc<Notices>,
    window: Window<'r>,
}

impl Input {
    /// Calls `visit` for each document: one, unless this is an archive.
    pub fn documents(
        &self,
        options: &ReadOptions,
        notices: &Arc<Notices>,
        (progress, in_background): (Option<&Arc<AtomicU64>>, bool),
        visit: &mut dyn FnMut(Found) -> Result<()>,
    ) -> Result<()> {
        let unpacked = Unpacker { progress, in_background }.unpack(self, &mut |member, reader| {
            if member
                .is_some_and(|path| is_beside_the_data(path) || !is_wanted(path, &options.members))
            {
                return Ok(());
            }
            let name = member.map_or_else(
                || self.name.clone(),
                |path| format!("{}/{}", self.name, path.display()),
            );
            let in_this_file = |error: Error| error.in_file(&name);
            let mut window = Window::new(
                Decoder::new(reader, options.encoding.as_deref()).map_err(in_this_file)?,
            );
            let first_byte = window.skip_whitespace().map_err(in_this_file)?;
            let format = first_byte.map(|_| sniff(window.ahead(64)?, options.format)).transpose();
            match format {
                Ok(format) => {
                    let (input, is_member) = (self, member.is_some());
                    visit(Found {
                        name: name.clone(),
                        format,
                        input,
                        is_member,
                        options,
                        notices,
                        window,
                    })
                    .map_err(in_this_file)
                }
                Err(error)
                    if (self.is_found || member.is_some())
                        && !is_named_as(&name, options.format) =>
                {
                    notices.add(format!("{name} was passed over: {}", error.message()));
                    Ok(())
                }
                Err(error) => Err(in_this_file(error)),
            }
        });
        unpacked.map_err(|error| error.in_file(&self.name))
    }

    /// The content of the file of this name beside it, or in the same archive.
    fn neighbour(&self, name: &str, in_archive: bool) -> Result<Option<Vec<u8>>> {
        let mut content = None;
        if in_archive {
            Unpacker { progress: None, in_background: false }.unpack(
                self,
                &mut |member, reader| {
                    if content.is_none()
                        && member.and_then(Path::file_name).is_some_and(|found| found == name)
                    {
                        content = Some(read_small(reader)?);
                    }
                    Ok(())
                },
            )?;
        }
        let beside = self
            .path
            .as_deref()
            .map(|path| path.with_file_name(name))
            .filter(|path| path.is_file());
        match beside.filter(|_| content.is_none()) {
            Some(path) => read_small_file(&path).map(Some),
            None => Ok(content),
        }
    }
}

fn read_small(reader: &mut dyn Read) -> Result<Vec<u8>> {
    const LARGEST: u64 = 64 << 20;
    let mut content = Vec::new();
    match reader.take(LARGEST).read_to_end(&mut content).map_err(unreadable)? as u64 {
        LARGEST => Err(malformed("the DTD is larger than 64 MB")),
        _ => Ok(content),
    }
}

fn read_small_file(path: &Path) -> Result<Vec<u8>> {
    read_small(&mut std::fs::File::open(path).map_err(|error| Error::io("read", path, &error))?)
}

fn sniff(head: &[u8], expected: Option<Format>) -> Result<Format> {
    let starts_with_any =
        |starts: &[&str]| starts.iter().any(|start| head.starts_with(start.as_bytes()));
    let word = head.split(u8::is_ascii_whitespace).next().unwrap_or_default();
    let is_number = str::from_utf8(word).ok().and_then(crate::number::Number::parse).is_some();
    let found = match head.first() {
        Some(b'<') => Format::Xml,
        _ if is_number
            || starts_with_any(&["{", "[", "\"", "//", "/*", "true", "false", "null", "NaN"]) =>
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
    let file_name = name.rsplit('/').next().unwrap_or(name).to_lowercase();
    let formats = format.map_or(vec![Format::Xml, Format::Json], |format| vec![format]);
    file_name
        .split('.')
        .skip(1)
        .any(|ending| formats.iter().any(|format| ending.contains(format.name())))
}

impl Found<'_, '_> {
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
        Ok(Document { name, number, syntax, limits, notices })
    }

    fn dtd(&mut self) -> Result<Arc<xml::Dtd>> {
        let doctype = xml::read_doctype(&mut self.window, self.options.limits)?;
        let given = self.options.dtd.as_deref();
        let neighbour = |name: &str| {
            let content = match given {
                Some(given) => Input::file(given).neighbour(name, false)?,
                None => self.input.neighbour(name, self.is_member)?,
            };
            content
                .map(|bytes| decode_all(&bytes, None).map_err(|error| error.in_file(name)))
                .transpose()
        };
        let external = given.map(|path| {
            let text = decode_all(&read_small_file(path)?, None)
                .map_err(|error| error.in_file(path.display()))?;
            Ok((path.display().to_string(), text))
        });
        xml::Dtd::load(doctype.as_ref(), external.transpose()?, &neighbour, self.options.limits)
            .map(Arc::new)
    }

    /// The tree of all of it, by the reference parsers.
    fn read_whole(mut self, number: u32, format: Format, nulls: &[String]) -> Result<Tree> {
        let document = Arc::new(self.document(number, format)?);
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
        input.documents(&options, notices, (None, false), &mut |found| {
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
