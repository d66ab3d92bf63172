//! Undoes compression and opens archives, both told by content.

use std::io::{self, BufReader, Cursor, Read};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::mpsc::{Receiver, sync_channel};

use super::input::{Input, endings, is_beside_the_data};
use super::{Notices, malformed};
use crate::error::{Error, Result};

/// Compression inside archives inside compression, and so on.
const MOST_LAYERS: usize = 6;
const BLOCK: usize = 256 << 10;

/// Is given the path within the archive, if there is one, and the plain bytes.
pub(super) type Visitor<'v> = dyn FnMut(Option<&Path>, &mut dyn Read) -> Result<()> + 'v;

#[derive(Clone, Copy, PartialEq)]
enum Packing {
    Gzip,
    Bzip2,
    Xz,
    Zstd,
    Zip,
    Tar,
    Plain,
}

/// `name` is given if these are the bytes as they are stored under it.
fn sniff<R: Read>(mut reader: R, name: Option<&Path>) -> io::Result<(Packing, impl Read + use<R>)> {
    let mut head = Vec::with_capacity(512);
    reader.by_ref().take(512).read_to_end(&mut head)?;
    let packing = match head.as_slice() {
        [0x1f, 0x8b, ..] => Packing::Gzip,
        [b'B', b'Z', b'h', b'1'..=b'9', ..] => Packing::Bzip2,
        [0xfd, b'7', b'z', b'X', b'Z', 0, ..] => Packing::Xz,
        [0x28, 0xb5, 0x2f, 0xfd, ..] | [0x50..=0x5f, 0x2a, 0x4d, 0x18, ..] => Packing::Zstd,
        [b'P', b'K', 3, 4, ..] | [b'P', b'K', 5, 6, ..] => Packing::Zip,
        _ if head.get(257..262) == Some(b"ustar") && head.contains(&0) => Packing::Tar,
        _ if name.is_some_and(|name| is_stump(name, &head)) => {
            return Err(io::Error::new(io::ErrorKind::UnexpectedEof, "before its header ends"));
        }
        _ => Packing::Plain,
    };
    Ok((packing, Cursor::new(head).chain(reader)))
}

/// A packed file that ends before its content can tell what it is, as a failed download does.
fn is_stump(name: &Path, head: &[u8]) -> bool {
    let is_document = matches!(head.first(), Some(b'{' | b'[' | b'<'));
    let shortest = match endings(name).last().map(String::as_str) {
        Some("gz" | "tgz" | "bz2" | "xz" | "zst" | "zip") => 6,
        Some("tar") => 512,
        _ => 0,
    };
    head.len() < shortest && !is_document
}

/// Every decoder here goes on through all members, and fails on input that is cut off.
macro_rules! decompressor {
    ($packing:expr, $reader:expr, $boxed:ty) => {{
        let buffered = BufReader::with_capacity(64 << 10, $reader);
        let decoder: $boxed = match $packing {
            Packing::Gzip => Box::new(flate2::bufread::MultiGzDecoder::new(buffered)),
            Packing::Bzip2 => Box::new(bzip2::bufread::MultiBzDecoder::new(buffered)),
            Packing::Xz => Box::new(liblzma::bufread::XzDecoder::new_multi_decoder(buffered)),
            _ => {
                let mut decoder = zstd::Decoder::with_buffer(buffered).map_err(unreadable)?;
                // Large dumps are often made with `zstd --long`.
                decoder.window_log_max(31).map_err(unreadable)?;
                Box::new(decoder)
            }
        };
        decoder
    }};
}

pub(super) fn unreadable(error: impl Into<io::Error>) -> Error {
    let error = error.into();
    match error.kind() {
        io::ErrorKind::UnexpectedEof => {
            malformed(format!("the file is cut off ({error})")).help("fetch it again")
        }
        io::ErrorKind::InvalidData | io::ErrorKind::InvalidInput => {
            malformed(format!("the file is damaged ({error})")).help("fetch it again")
        }
        _ => Error::new(crate::error::ErrorKind::Io, format!("cannot read the file: {error}")),
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Unpacker<'a> {
    /// Is told how many stored bytes have been read.
    pub progress: Option<&'a Arc<AtomicU64>>,
    /// Decompresses on a thread of its own.
    pub in_background: bool,
    pub notices: &'a Arc<Notices>,
}

impl<'a> Unpacker<'a> {
    /// Works on the caller's thread, and tells nobody of its progress.
    pub fn new(notices: &'a Arc<Notices>) -> Self {
        Self { progress: None, in_background: false, notices }
    }

    pub(super) fn unpack(&self, input: &Input, visit: &mut Visitor) -> Result<()> {
        let progress = self.progress.cloned().unwrap_or_default();
        let stored =
            Counted { reader: input.open().map_err(unreadable)?, progress: progress.clone() };
        match sniff(stored, input.path.as_deref()).map_err(unreadable)? {
            (Packing::Zip, _) if !input.is_pipe() => {
                let file = Counted { reader: input.open_file().map_err(unreadable)?, progress };
                self.unzip(file, None, 1, visit)
            }
            (Packing::Plain, mut reader) => visit(None, &mut reader),
            (Packing::Tar | Packing::Zip, mut reader) => self.layer(&mut reader, None, 0, visit),
            (packing, reader) => {
                let mut decoder = decompressor!(packing, reader, Box<dyn Read + Send>);
                // A thread costs more than a small file does.
                match self.in_background && input.size().is_none_or(|size| size > BLOCK as u64) {
                    true => self.layer(&mut Background::spawn(decoder)?, None, 1, visit),
                    false => self.layer(&mut decoder, None, 1, visit),
                }
            }
        }
    }

    fn layer(
        &self,
        reader: &mut dyn Read,
        member: Option<&Path>,
        layer: usize,
        visit: &mut Visitor,
    ) -> Result<()> {
        if layer > MOST_LAYERS {
            return Err(malformed(format!(
                "the file is packed more than {MOST_LAYERS} times over"
            ))
            .help("unpack it first"));
        }
        if member.is_some_and(is_beside_the_data) {
            return visit(member, reader);
        }
        match sniff(reader, None).map_err(unreadable)? {
            (Packing::Plain, mut reader) => visit(member, &mut reader),
            (Packing::Tar, reader) => self.untar(reader, member, layer + 1, visit),
            (Packing::Zip, mut reader) => {
                let mut copy = tempfile::tempfile().map_err(unreadable)?;
                io::copy(&mut reader, &mut copy).map_err(unreadable)?;
                self.unzip(copy, member, layer + 1, visit)
            }
            (packing, reader) => {
                let mut decoder = decompressor!(packing, reader, Box<dyn Read>);
                self.layer(&mut decoder, member, layer + 1, visit)
            }
        }
    }

    fn unzip(
        &self,
        file: impl Read + io::Seek,
        outer: Option<&Path>,
        layer: usize,
        visit: &mut Visitor,
    ) -> Result<()> {
        let damaged = |error| {
            malformed(format!("cannot read the zip archive: {error}"))
                .help("fetch it again, or unpack it first")
        };
        let mut archive = zip::ZipArchive::new(BufReader::new(file)).map_err(damaged)?;
        // The directory that was found is that of an archive within this one.
        if archive.offset() > 0 {
            return Err(has_no_end("zip"));
        }
        if archive.has_duplicate_names() {
            return Err(malformed(
                "the zip archive has two members of one name, and one hides the other",
            )
            .help("unpack it first"));
        }
        for index in 0..archive.len() {
            let mut entry = archive.by_index(index).map_err(damaged)?;
            let path = within(outer, Path::new(&*String::from_utf8_lossy(entry.name_raw())));
            if entry.is_symlink() {
                self.pass_over_link(&path);
            } else if entry.is_file() {
                self.layer(&mut entry, Some(&path), layer, visit)?;
            }
        }
        Ok(())
    }

    fn untar(
        &self,
        reader: impl Read,
        outer: Option<&Path>,
        layer: usize,
        visit: &mut Visitor,
    ) -> Result<()> {
        use tar::EntryType::{Continuous, GNUSparse, Link, Regular, Symlink};
        let mut archive = tar::Archive::new(reader);
        for entry in archive.entries().map_err(unreadable)? {
            let entry = entry.map_err(unreadable)?;
            let (path, size) = (within(outer, &entry.path().map_err(unreadable)?), entry.size());
            match entry.header().entry_type() {
                Regular | Continuous | GNUSparse => {
                    self.layer(&mut Exact(entry.take(size)), Some(&path), layer, visit)?
                }
                Link | Symlink => self.pass_over_link(&path),
                _ => {}
            }
        }
        // The reader takes an end between two members for the end. A whole archive has one more
        // block of zeros, and reading on also checks the checksum of any compression around it.
        let (mut rest, mut block, mut length) = (archive.into_inner(), [0; 4096], 0);
        while let count @ 1.. = rest.read(&mut block).map_err(unreadable)? {
            if block[..count].iter().any(|&byte| byte != 0) {
                return Err(malformed("more follows the end of the tar archive")
                    .help("if archives were joined, unpack them with `tar --ignore-zeros`"));
            }
            length += count;
        }
        if length < 512 { Err(has_no_end("tar")) } else { Ok(()) }
    }

    fn pass_over_link(&self, member: &Path) {
        self.notices.add(format!("{} was passed over: it is a link", member.display()));
    }
}

fn has_no_end(kind: &str) -> Error {
    unreadable(io::Error::new(
        io::ErrorKind::UnexpectedEof,
        format!("the {kind} archive has no end"),
    ))
}

fn within(archive: Option<&Path>, member: &Path) -> PathBuf {
    archive.unwrap_or(Path::new("")).join(member.strip_prefix("./").unwrap_or(member))
}

/// Fails if it ends before its limit.
struct Exact<R>(io::Take<R>);

impl<R: Read> Read for Exact<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        match self.0.read(buffer)? {
            0 if self.0.limit() > 0 && !buffer.is_empty() => {
                Err(io::Error::new(io::ErrorKind::UnexpectedEof, "in a member of the archive"))
            }
            count => Ok(count),
        }
    }
}

struct Counted<R> {
    reader: R,
    progress: Arc<AtomicU64>,
}

impl<R: Read> Read for Counted<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.reader.read(buffer)?;
        self.progress.fetch_add(count as u64, Ordering::Relaxed);
        Ok(count)
    }
}

impl<R: io::Seek> io::Seek for Counted<R> {
    fn seek(&mut self, position: io::SeekFrom) -> io::Result<u64> {
        self.reader.seek(position)
    }
}

/// Reads ahead on another thread. An empty block marks the end.
struct Background {
    blocks: Receiver<io::Result<Vec<u8>>>,
    current: Cursor<Vec<u8>>,
    has_ended: bool,
}

impl Background {
    fn spawn(mut reader: Box<dyn Read + Send>) -> Result<Self> {
        let (sender, blocks) = sync_channel(8);
        let read_ahead = move || {
            loop {
                let mut block = Vec::with_capacity(BLOCK);
                let count = reader.by_ref().take(BLOCK as u64).read_to_end(&mut block);
                let is_last = !matches!(count, Ok(1..));
                if sender.send(count.map(|_| block)).is_err() || is_last {
                    break;
                }
            }
        };
        std::thread::Builder::new().spawn(read_ahead).map_err(Error::no_thread)?;
        Ok(Self { blocks, current: Cursor::default(), has_ended: false })
    }
}

impl Read for Background {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.current.position() == self.current.get_ref().len() as u64 && !self.has_ended {
            let block =
                self.blocks.recv().map_err(|_| io::Error::other("the decompressor stopped"))??;
            self.has_ended = block.is_empty();
            self.current = Cursor::new(block);
        }
        self.current.read(buffer)
    }
}
