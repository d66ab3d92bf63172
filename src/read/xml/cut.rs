//! Finds where elements end, without parsing what is in them.

use memchr::{memchr, memmem};

use super::dtd::{Doctype, Dtd};
use super::parse::needs_of;
use super::tokens::end_of_tag;
use crate::error::Result;
use crate::read::Limits;
use crate::read::chunk::{Open, Opening};
use crate::read::decode::invalid_bytes;
use crate::read::lanes::{first_marked, lane, marks};
use crate::read::window::{Cutting, Search, Window, cut_off};
use crate::tree::{Needs, Shape};

fn ends_name(byte: u8) -> bool {
    matches!(byte, b' ' | b'\t' | b'\r' | b'\n' | b'/' | b'>')
}

fn tag_name(tag: &[u8]) -> &[u8] {
    let name = tag.strip_prefix(b"</").unwrap_or(&tag[1..]);
    &name[..name.iter().position(|&byte| ends_name(byte)).unwrap_or(name.len())]
}

fn length_through(bytes: &[u8], from: usize, end: &str) -> Option<usize> {
    Some(from + memmem::find(bytes.get(from..)?, end.as_bytes())? + end.len())
}

/// The length of the tag, comment, CDATA section, instruction or DOCTYPE that `bytes` start with.
fn tag_length(bytes: &[u8]) -> Option<usize> {
    match *bytes.get(1)? {
        b'?' => return length_through(bytes, 2, "?>"),
        b'!' if *bytes.get(2)? == b'-' => return length_through(bytes, 4, "-->"),
        b'!' if bytes[2] == b'[' => return length_through(bytes, 3, "]]>"),
        b'!' => return declaration_length(bytes),
        _ => {}
    }
    end_of_tag(bytes, 0, *b">\"'")
}

/// A DOCTYPE holds declarations, comments and instructions between its brackets.
fn declaration_length(bytes: &[u8]) -> Option<usize> {
    let (mut at, mut depth) = (1, 1);
    while depth > 0 {
        at += match &bytes[at..] {
            rest @ ([b'<', b'?', ..] | [b'<', b'!', b'-', ..]) => tag_length(rest)?,
            [quote @ (b'"' | b'\''), rest @ ..] => memchr(*quote, rest)? + 2,
            [byte, ..] => {
                depth += i32::from(*byte == b'<') - i32::from(*byte == b'>');
                1
            }
            [] => return None,
        };
    }
    Some(at)
}

/// The length of the element or other markup that `bytes` start with. Only tags of the same name
/// are counted: that the others match is for the parser to check.
pub(crate) fn markup_length(bytes: &[u8]) -> Option<usize> {
    let mut at = tag_length(bytes)?;
    if matches!(bytes[1], b'?' | b'!' | b'/') || bytes[at - 2] == b'/' {
        return Some(at);
    }
    let (name, mut depth) = (tag_name(bytes), 1);
    let is_named = |rest: &[u8]| {
        rest.get(name.len()).is_some_and(|&byte| ends_name(byte)) && rest.starts_with(name)
    };
    // Most tags are passed over for not having the name's last letter in its place.
    let last = [bytes[name.len()]];
    let may_count = |at| {
        marks(lane(bytes, at), *b"<")
            & (marks(lane(bytes, at + 1), *b"?!")
                | marks(lane(bytes, at + name.len()), last)
                | marks(lane(bytes, at + name.len() + 1), last))
    };
    while depth > 0 {
        at = first_marked(at..bytes.len(), may_count)?;
        let tag = &bytes[at..];
        at += match *tag.get(1)? {
            b'?' | b'!' => tag_length(tag)?,
            b'/' if is_named(&tag[2..]) => {
                depth -= 1;
                tag_length(tag)?
            }
            _ if is_named(&tag[1..]) => {
                let length = tag_length(tag)?;
                depth += usize::from(tag[length - 2] != b'/');
                length
            }
            _ => 1,
        };
    }
    Some(at)
}

fn too_deep_at(bytes: &[u8], room: usize) -> Option<usize> {
    let (mut at, mut depth) = (0, 0_usize);
    while depth <= room {
        at += memchr(b'<', &bytes[at..])?;
        let length = tag_length(&bytes[at..])?;
        match bytes[at..at + length] {
            [_, b'/', ..] => depth = depth.checked_sub(1)?,
            [_, b'?' | b'!', ..] | [.., b'/', _] => {}
            _ => depth += 1,
        }
        at += length;
    }
    Some(at)
}

/// Reads the prolog, up to the first element.
pub(crate) fn read_doctype(window: &mut Window, limits: Limits) -> Result<Option<Doctype>> {
    let mut doctype = None;
    while window.skip_whitespace()?.is_some()
        && matches!(window.ahead(3)?, b"<!-" | b"<!D" | b"<!d" | [b'<', b'?', _])
    {
        let Search::Found(length) = window.search(4096, limits.record, tag_length)? else { break };
        let line = window.line();
        let text = str::from_utf8(window.ahead(length)?);
        let text = text.map_err(|_| invalid_bytes("UTF-8").at_line(line))?;
        if text.starts_with("<!") && !text.starts_with("<!-") {
            doctype = Some(Doctype { text: text.to_owned(), line });
        }
        window.advance(length);
        window.drop_run();
    }
    window.drop_run();
    if window.ahead(1)?.is_empty() {
        return Err(cut_off().at_line(window.line()));
    }
    Ok(doctype)
}

pub(crate) fn cut(cutting: &mut Cutting, dtd: &Dtd, shape: &Shape) -> Result<()> {
    let Limits { chunk, record, .. } = cutting.limits();
    loop {
        if cutting.window.run().len() >= chunk {
            cutting.flush(None)?;
        }
        match cutting.window.ahead(2)? {
            [] if cutting.spine.is_empty() => return cutting.flush(None),
            [] => return cutting.flush(None).and_then(|()| Err(cutting.cut_off())),
            b"</" => close(cutting)?,
            [b'<', ..] => match cutting.window.search(chunk, chunk, markup_length)? {
                Search::Found(length) => cutting.window.advance(length),
                _ => large_markup(cutting, dtd, shape)?,
            },
            _ => match cutting.window.search(chunk, record, |text| memchr(b'<', text))? {
                Search::Found(length) => cutting.window.advance(length),
                Search::TooLong => return Err(cutting.too_large()),
                Search::Ended => {
                    let length = cutting.window.ahead(record)?.len();
                    cutting.window.advance(length);
                }
            },
        }
    }
}

fn next_tag(cutting: &mut Cutting) -> Result<String> {
    match cutting.window.search(256, cutting.limits().record, tag_length)? {
        Search::Found(length) => {
            let tag = cutting.window.ahead(length)?.to_vec();
            String::from_utf8(tag)
                .map_err(|_| invalid_bytes("UTF-8").at_line(cutting.window.line()))
        }
        Search::TooLong => Err(cutting.too_large()),
        Search::Ended => cutting.flush(None).and_then(|()| Err(cutting.cut_off())),
    }
}

fn close(cutting: &mut Cutting) -> Result<()> {
    let tag = next_tag(cutting)?;
    cutting.flush(None)?;
    match cutting.spine.pop().as_deref() {
        Some(Open { opening: Opening::StartTag(start), line, .. })
            if tag_name(start.as_bytes()) != tag[2..tag.len() - 1].trim_ascii_end().as_bytes() =>
        {
            let name = String::from_utf8_lossy(tag_name(start.as_bytes()));
            return Err(cutting.mistake(format!(
                "found `{tag}`, but the `<{name}>` of line {line} is not closed"
            )));
        }
        Some(_) => cutting.skip(tag.len()),
        None => return Err(cutting.mistake(format!("`{tag}` closes nothing"))),
    }
    Ok(())
}

/// Takes markup that is longer than a chunk whole if it can, and else opens it.
fn large_markup(cutting: &mut Cutting, dtd: &Dtd, shape: &Shape) -> Result<()> {
    let tag = next_tag(cutting)?;
    if markup_length(tag.as_bytes()).is_some() {
        cutting.window.advance(tag.len());
        return Ok(());
    }
    let (offset, line, length) = (cutting.window.offset(), cutting.window.line(), tag.len());
    let mut open = Open { offset, line, needs: Needs::empty(), opening: Opening::StartTag(tag) };
    let ancestors = cutting.spine.iter().map(|open| &**open);
    open.needs = match needs_of(ancestors.chain([&open]), cutting.document, dtd, shape) {
        Ok(needs) => needs,
        // An earlier fault comes first.
        Err(error) => return cutting.flush(None).and(Err(error)),
    };
    match cutting.window.search(
        cutting.limits().chunk,
        cutting.room_for(open.needs),
        markup_length,
    )? {
        Search::Found(length) => cutting.window.advance(length),
        Search::TooLong if open.needs.contains(Needs::WHOLE) => return Err(cutting.too_large()),
        // A document that ends too soon is opened too: the fault may lie further in.
        Search::TooLong | Search::Ended => {
            cutting.flush(None)?;
            cutting.open(open, length, too_deep_at)?;
        }
    }
    Ok(())
}
