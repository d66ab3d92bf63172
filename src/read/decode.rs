//! Finds a document's encoding and turns it into UTF-8. No byte is ever replaced.

use std::io::Read;

use encoding_rs::{DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE};

use super::unpack::unreadable;
use super::{count_lines, malformed};
use crate::error::{Error, ErrorKind, Result};

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Charset {
    /// Passed through: whoever parses the text validates it.
    Utf8,
    /// The real ISO-8859-1. Browsers, and so `encoding_rs`, read that name as Windows-1252.
    Latin1,
    Other(&'static Encoding),
}

pub(crate) fn encoding_named(label: &str) -> Result<Charset> {
    let plain: String = label.to_lowercase().chars().filter(char::is_ascii_alphanumeric).collect();
    let known = Encoding::for_label_no_replacement(label.as_bytes())
        .or_else(|| Encoding::for_label_no_replacement(plain.as_bytes()));
    match (plain.as_str(), known) {
        ("iso88591" | "latin1" | "l1", _) => Ok(Charset::Latin1),
        ("usascii" | "ascii", _) => Ok(Charset::Utf8),
        (_, Some(encoding)) => Ok(Charset::from(encoding)),
        (_, None) => Err(Error::new(
            ErrorKind::Input,
            format!("the encoding `{label}` is not known"),
        )
        .help(
            "name one such as utf-8, utf-16, iso-8859-1, windows-1252 or shift_jis with --encoding",
        )),
    }
}

impl From<&'static Encoding> for Charset {
    fn from(encoding: &'static Encoding) -> Self {
        if encoding == UTF_8 { Self::Utf8 } else { Self::Other(encoding) }
    }
}

pub(super) fn invalid_bytes(encoding: &str) -> Error {
    malformed(format!("these bytes are not valid {encoding}"))
        .help("name the file's encoding with --encoding (such as windows-1252), or with `encoding` on the source")
}

/// The charset, and the length of the byte-order mark. What the bytes show beats what is said.
fn detect(head: &[u8], stated: Option<&str>) -> Result<(Charset, usize)> {
    if let [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] | [b'<' | b'{' | b'[', 0, 0, 0, ..] =
        head
    {
        return Err(malformed("the file is in UTF-32, which sawmill does not read")
            .help("convert it: iconv -f utf-32 -t utf-8"));
    }
    if let Some((encoding, length)) = Encoding::for_bom(head) {
        return Ok((encoding.into(), length));
    }
    let charset = match (head, stated) {
        ([1..=0x7f, 0, ..], _) => UTF_16LE.into(),
        ([0, 1..=0x7f, ..], _) => UTF_16BE.into(),
        (_, Some(label)) => encoding_named(label)?,
        (_, None) => declared_charset(head)?,
    };
    Ok((charset, 0))
}

/// What the XML declaration that `head` may start with says.
pub(super) fn declared_charset(head: &[u8]) -> Result<Charset> {
    // A declaration that can be read as ASCII is not in UTF-16 or UTF-32, whatever it says.
    let is_unicode =
        |label: &&str| label.to_lowercase().starts_with("utf") && !label.ends_with('7');
    declared_encoding(head)
        .filter(|label| !is_unicode(label))
        .map_or(Ok(Charset::Utf8), encoding_named)
}

fn declared_encoding(head: &[u8]) -> Option<&str> {
    let declaration = head.trim_ascii_start().strip_prefix(b"<?xml")?;
    let declaration =
        str::from_utf8(&declaration[..memchr::memmem::find(declaration, b"?>")?]).ok()?;
    declaration.split_once("encoding")?.1.split(['"', '\'']).nth(1)
}

pub(super) struct Decoder<'r> {
    reader: &'r mut dyn Read,
    charset: Charset,
    other: Option<encoding_rs::Decoder>,
    /// What its XML declaration says, if it is read by that and it is not UTF-8.
    pub declared: Option<Charset>,
    /// Read, and not yet decoded.
    raw: Vec<u8>,
    /// The hash and the length of the bytes read so far.
    content: (xxhash_rust::xxh3::Xxh3Default, u64),
}

impl<'r> Decoder<'r> {
    pub fn new(reader: &'r mut dyn Read, stated: Option<&str>) -> Result<Self> {
        let mut decoder = Self {
            reader,
            charset: Charset::Utf8,
            other: None,
            declared: None,
            raw: Vec::new(),
            content: Default::default(),
        };
        let mut head = Vec::new();
        decoder.read_raw(&mut head, 1024)?;
        let (charset, mark) = detect(&head, stated)?;
        let is_declared = stated.is_none() && declared_charset(&head).ok() == Some(charset);
        decoder.declared = Some(charset).filter(|_| is_declared && charset != Charset::Utf8);
        (decoder.charset, decoder.raw) = (charset, head.split_off(mark));
        if let Charset::Other(encoding) = charset {
            decoder.other = Some(encoding.new_decoder_without_bom_handling());
        }
        Ok(decoder)
    }

    fn read_raw(&mut self, into: &mut Vec<u8>, wanted: usize) -> Result<usize> {
        let start = into.len();
        into.reserve(wanted);
        let count = self.reader.take(wanted as u64).read_to_end(into).map_err(unreadable)?;
        self.content.0.update(&into[start..]);
        self.content.1 += count as u64;
        Ok(count)
    }

    /// The fingerprint of the bytes read so far, and their number.
    pub fn content(&self) -> (u128, u64) {
        (self.content.0.digest128(), self.content.1)
    }

    /// Appends about `wanted` bytes, and says whether more may follow. On an error, `text` ends
    /// where the fault is.
    pub fn decode(&mut self, text: &mut Vec<u8>, wanted: usize) -> Result<bool> {
        if self.charset == Charset::Utf8 {
            text.append(&mut self.raw);
            return Ok(self.read_raw(text, wanted)? == wanted);
        }
        let mut raw = std::mem::take(&mut self.raw);
        let has_more = self.read_raw(&mut raw, wanted)? == wanted;
        if let Some(decoder) = &mut self.other {
            let mut decoded = String::with_capacity(raw.len() * 3 + 16);
            let (result, _) =
                decoder.decode_to_string_without_replacement(&raw, &mut decoded, !has_more);
            text.extend_from_slice(decoded.as_bytes());
            if result != DecoderResult::InputEmpty {
                return Err(invalid_bytes(decoder.encoding().name()));
            }
        } else {
            // In pieces that stay in the cache.
            let mut decoded = [0; 8 << 10];
            for piece in raw.chunks(decoded.len() / 2) {
                let length = encoding_rs::mem::convert_latin1_to_utf8(piece, &mut decoded);
                text.extend_from_slice(&decoded[..length]);
            }
        }
        raw.clear();
        self.raw = raw;
        Ok(has_more)
    }
}

/// The text of a small file.
pub(crate) fn decode_all(mut bytes: &[u8], stated: Option<&str>) -> Result<String> {
    let (wanted, mut text) = (bytes.len() + 1, Vec::new());
    let decoded = Decoder::new(&mut bytes, stated)?.decode(&mut text, wanted);
    decoded.map_err(|error| error.at_line(count_lines(&text) + 1))?;
    String::from_utf8(text).map_err(|error| {
        let valid = &error.as_bytes()[..error.utf8_error().valid_up_to()];
        invalid_bytes("UTF-8").at_line(count_lines(valid) + 1)
    })
}
