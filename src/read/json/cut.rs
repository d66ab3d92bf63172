//! Cuts JSON into runs of whole values, at whatever depth they become small enough.

use super::BOM;
use super::scan::{containers_length, string_length, too_deep_at, value_length};
use crate::error::Result;
use crate::read::Limits;
use crate::read::chunk::{self, Open};
use crate::read::window::{Cutting, Search, Window, is_space};
use crate::tree::{Needs, Shape, StateId};

/// What the start of a document shows about all of it.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Layout {
    /// It is one array and nothing else.
    pub(super) is_one_array: bool,
    /// It is JSON Lines, so reading can go on after a malformed line.
    pub(super) is_lines: bool,
}

const LOOKAHEAD: usize = 4 << 20;

impl Layout {
    pub fn of(window: &mut Window) -> Result<Self> {
        let is_followed = |bytes: &[u8]| {
            (!bytes[value_length(bytes)?..].trim_ascii_start().is_empty()).then_some(())
        };
        let is_array = window.ahead(1)? == b"[";
        let is_one_array = is_array
            && !matches!(window.search(1 << 12, LOOKAHEAD, is_followed)?, Search::Found(()));
        let is_lines =
            matches!(window.search(1 << 12, LOOKAHEAD, starts_as_lines)?, Search::Found(true));
        Ok(Self { is_one_array, is_lines })
    }

    /// Whether a top-level array is a list of records, and not itself a record. `inside` is the
    /// text after its bracket. Pages of objects that were concatenated are each a list.
    pub(super) fn is_list(self, inside: &[u8]) -> bool {
        self.is_one_array || matches!(inside.trim_ascii_start().first(), Some(b'{' | b']'))
    }
}

/// The first line is a whole value; or it is broken, and the second is one.
fn starts_as_lines(bytes: &[u8]) -> Option<bool> {
    let mut lines =
        bytes.split_inclusive(|&byte| byte == b'\n').filter(|line| !line.trim_ascii().is_empty());
    let mut next = || lines.next().filter(|line| line.ends_with(b"\n")).map(<[u8]>::trim_ascii_end);
    let is_whole =
        |line: &[u8]| matches!(line[0], b'{' | b'[') && value_length(line) == Some(line.len());
    let first = next()?;
    Some(is_whole(first) || (!matches!(first, [.., b'['] | b"{") && is_whole(next()?)))
}

/// The start of a large object or array.
#[derive(Debug)]
pub(crate) struct Opening {
    /// If it is the value of a member.
    pub(super) key: Option<String>,
    pub(super) container: Container,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Container {
    Object,
    /// An array that is a node.
    Array,
    /// An array whose items belong to its parent: one under a key, or the list of records.
    List,
}

/// The container that the cutter is in. The top level has none.
#[derive(Clone, Copy)]
struct Level {
    container: Option<Container>,
    /// The state of the members' parent in an object, and of the items in an array.
    state: Option<StateId>,
    has_children: bool,
}

impl Level {
    fn brackets(self) -> Option<[u8; 2]> {
        self.container.map(|container| if container == Container::Object { *b"{}" } else { *b"[]" })
    }
}

struct Cutter<'c, 'a, 'r> {
    cutting: &'c mut Cutting<'a, 'r>,
    layout: Layout,
    shape: &'c Shape,
    level: Level,
    outer: Vec<Level>,
    /// An array was too large to see whether anything follows it, and was taken for the only value.
    must_end: bool,
    /// Before this byte, a search for whole containers has found none.
    barren_to: u64,
}

pub(crate) fn cut(cutting: &mut Cutting, layout: Layout, shape: &Shape) -> Result<()> {
    let level = Level { container: None, state: shape.child(0, None), has_children: false };
    let mut cutter =
        Cutter { cutting, layout, shape, level, outer: Vec::new(), must_end: false, barren_to: 0 };
    while let Some(next) = cutter.next_byte()? {
        match cutter.level.brackets() {
            None => cutter.top_level()?,
            Some([_, closer]) if next == closer => cutter.close()?,
            Some(_) => cutter.children(next)?,
        }
    }
    cutter.flush()?;
    if cutter.outer.is_empty() { Ok(()) } else { Err(cutter.cutting.cut_off()) }
}

/// The length up to the last line break that can only lie between two top-level values: inside a
/// value, a comma would stand between the brackets.
fn length_of_lines(bytes: &[u8]) -> Option<usize> {
    let separates = |&at: &usize| {
        matches!(bytes.get(at + 1), Some(b'{' | b'['))
            && matches!(bytes[..at].trim_ascii_end(), [.., b'}' | b']'])
    };
    memchr::memrchr_iter(b'\n', bytes).find(separates).map(|at| at + 1)
}

impl Cutter<'_, '_, '_> {
    fn flush(&mut self) -> Result<()> {
        self.cutting.flush(self.level.brackets())
    }

    /// Passes over white space, of which no amount piles up in the run.
    fn next_byte(&mut self) -> Result<Option<u8>> {
        loop {
            let ahead = self.cutting.window.ahead(256)?;
            let spaces = ahead.iter().take_while(|byte| is_space(byte)).count();
            let next = ahead.get(spaces).copied();
            self.cutting.window.advance(spaces);
            if next.is_some() || spaces == 0 {
                return Ok(next);
            }
            if self.cutting.window.run().len() >= self.cutting.limits().chunk {
                self.flush()?;
            }
        }
    }

    /// The length of the next lines of top-level values. A line of JSON Lines stays in one piece
    /// if it can, so that a malformed one is only a bad record.
    fn lines_ahead(&mut self) -> Result<Option<usize>> {
        let Limits { chunk, record, .. } = self.cutting.limits();
        let room = if self.layout.is_lines { record.min(chunk * 16) } else { chunk };
        Ok(match self.cutting.window.search(chunk, room, length_of_lines)? {
            Search::Found(length) => Some(length),
            Search::Ended => Some(self.cutting.window.ahead(room)?.len()),
            Search::TooLong => None,
        })
    }

    fn top_level(&mut self) -> Result<()> {
        if self.must_end {
            return Err(self
                .cutting
                .mistake("another value follows the array of records")
                .help("put each array into a file of its own"));
        }
        let chunk = self.cutting.limits().chunk;
        match self.lines_ahead()? {
            Some(length) => {
                self.cutting.window.advance(length);
                self.flush()
            }
            None => {
                // Values that share a line, or one large value.
                while self.outer.is_empty()
                    && self.cutting.window.run().len() < chunk
                    && self.next_byte()?.is_some()
                {
                    self.value(None, 0)?;
                }
                if self.outer.is_empty() { self.flush() } else { Ok(()) }
            }
        }
    }

    fn close(&mut self) -> Result<()> {
        self.flush()?;
        self.cutting.skip(1);
        self.cutting.spine.pop();
        self.level = self.outer.pop().unwrap_or(self.level);
        Ok(())
    }

    /// Takes the next members or items of an open container.
    fn children(&mut self, next: u8) -> Result<()> {
        let chunk = self.cutting.limits().chunk;
        if self.level.has_children && next != b',' {
            return self
                .flush()
                .and_then(|()| Err(self.cutting.mistake("expected `,` or a closing bracket")));
        }
        if self.cutting.window.run().len() >= chunk / 2 {
            self.flush()?;
        }
        // The comma joins the run only together with what follows it.
        let comma = usize::from(std::mem::replace(&mut self.level.has_children, true));
        if comma == 1 && self.cutting.window.is_run_blank() {
            self.cutting.skip(1);
            return self.child(0);
        }
        let offset = self.cutting.window.offset();
        if offset < self.barren_to {
            return self.child(comma);
        }
        match containers_length(self.cutting.window.ahead(chunk)?) {
            0 => {
                self.barren_to = offset + chunk as u64 / 2;
                self.child(comma)
            }
            length => {
                self.cutting.window.advance(length);
                Ok(())
            }
        }
    }

    /// Takes the one member or item that starts after the next `lead` bytes.
    fn child(&mut self, lead: usize) -> Result<()> {
        let is_member = self.level.container == Some(Container::Object);
        let after_space = |bytes: &[u8], at: usize| {
            Some(at + bytes.get(at..)?.iter().position(|byte| !is_space(byte))?)
        };
        let find_value = |bytes: &[u8]| {
            let start = after_space(bytes, lead)?;
            if !is_member || bytes[start] != b'"' {
                return Some((start..start, start));
            }
            let key = start..start + string_length(&bytes[start..])?;
            Some((key.clone(), after_space(bytes, after_space(bytes, key.end)? + 1)?))
        };
        let (key, start) =
            match self.cutting.window.search(256, self.cutting.limits().record, find_value)? {
                Search::Found(found) => found,
                Search::Ended => return self.flush().and_then(|()| Err(self.cutting.cut_off())),
                Search::TooLong => return Err(self.cutting.too_large()),
            };
        let head = self.cutting.window.ahead(start + 1)?;
        let name = serde_json::from_slice::<String>(&head[key.clone()])
            .ok()
            .filter(|_| head[key.end..start].trim_ascii() == b":");
        if (is_member && name.is_none()) || b",]}".contains(&head[start]) {
            let wanted =
                if is_member { "a key in double quotes, `:` and a value" } else { "a value" };
            return self
                .flush()
                .and_then(|()| Err(self.cutting.mistake(format!("expected {wanted}"))));
        }
        self.value(name, start)
    }

    /// Takes the value that starts after the next `lead` bytes whole if it can, and else opens it.
    fn value(&mut self, key: Option<String>, lead: usize) -> Result<()> {
        let Limits { chunk, record, .. } = self.cutting.limits();
        let state = if key.is_some() {
            self.level.state.and_then(|state| self.shape.child(state, key.as_deref()))
        } else {
            self.level.state
        };
        if self.outer.is_empty() && self.cutting.window.ahead(BOM.len())? == BOM {
            self.cutting.window.advance(BOM.len());
            return Ok(());
        }
        let head = &self.cutting.window.ahead(lead + 1024)?[lead..];
        let container = match head[0] {
            b'{' => Some(Container::Object),
            b'[' if key.is_some() || (self.outer.is_empty() && self.layout.is_list(&head[1..])) => {
                Some(Container::List)
            }
            b'[' => Some(Container::Array),
            _ => None,
        };
        let is_surely_list = matches!(head[1..].trim_ascii_start().first(), Some(b'{' | b']'));
        let needs =
            match (container, state.map(|state| self.shape.needs(state)).unwrap_or_default()) {
                (None, _) => Needs::WHOLE,
                (Some(Container::List), needs)
                    if key.is_some() && needs.contains(Needs::MEMBER) =>
                {
                    Needs::WHOLE
                }
                (Some(Container::List), _) => Needs::empty(),
                (Some(_), needs) => needs,
            };
        let find_end = |bytes: &[u8]| Some(lead + value_length(bytes.get(lead..)?)?);
        match (
            self.cutting.window.search(chunk, self.cutting.room_for(needs), find_end)?,
            container,
        ) {
            (Search::Found(length), _) => self.cutting.window.advance(length),
            // Only the parser can say what is wrong with the rest.
            (Search::Ended, _) if self.outer.is_empty() => {
                let length = self.cutting.window.ahead(record)?.len();
                self.cutting.window.advance(length);
            }
            (Search::Ended, None) => {
                return self.flush().and_then(|()| Err(self.cutting.cut_off()));
            }
            (Search::TooLong, None) => return Err(self.cutting.too_large()),
            (Search::TooLong, _) if needs.contains(Needs::WHOLE) => {
                return Err(self.cutting.too_large());
            }
            (_, Some(container)) => {
                self.flush()?;
                self.cutting.skip(lead);
                self.must_end |=
                    self.outer.is_empty() && container == Container::List && !is_surely_list;
                let (offset, line) = (self.cutting.window.offset(), self.cutting.window.line());
                self.cutting.open(
                    Open {
                        offset,
                        line,
                        needs,
                        opening: chunk::Opening::Json(Opening { key, container }),
                    },
                    1,
                    too_deep_at,
                )?;
                let state = if container == Container::Array {
                    state.and_then(|state| self.shape.child(state, None))
                } else {
                    state
                };
                self.outer.push(std::mem::replace(
                    &mut self.level,
                    Level { container: Some(container), state, has_children: false },
                ));
            }
        }
        Ok(())
    }
}
