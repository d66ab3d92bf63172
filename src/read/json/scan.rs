//! Finds where a JSON value ends, without parsing it.

use memchr::memchr2;
use wide::u8x16;

use crate::read::lanes::marks;

/// The length of the value that `bytes` start with, if it ends in them.
pub(crate) fn value_length(bytes: &[u8]) -> Option<usize> {
    match bytes.first()? {
        b'{' | b'[' => {
            Brackets::new(bytes).find(|bracket| bracket.depth == 0).map(|bracket| bracket.index + 1)
        }
        b'"' => string_length(bytes),
        _ => bytes
            .iter()
            .skip(1)
            .position(|byte| b" \t\r\n,:]}{[\"".contains(byte))
            .map(|index| index + 1),
    }
}

pub(super) fn string_length(bytes: &[u8]) -> Option<usize> {
    let mut at = 1;
    loop {
        at += memchr2(b'"', b'\\', bytes.get(at..)?)? + 1;
        if bytes[at - 1] == b'"' {
            return Some(at);
        }
        at += 1;
    }
}

/// The length of the whole objects and arrays, with all that lies between them, at the start of
/// the inside of an array or object.
pub(super) fn containers_length(bytes: &[u8]) -> usize {
    let inside = Brackets::new(bytes).take_while(|bracket| bracket.depth >= 0);
    inside.filter(|bracket| bracket.depth == 0).last().map_or(0, |bracket| bracket.index + 1)
}

/// The length of the inside of an array or object up to the bracket that is more than `room` deep.
pub(super) fn too_deep_at(bytes: &[u8], room: usize) -> Option<usize> {
    let mut inside = Brackets::new(bytes).take_while(|bracket| bracket.depth >= 0);
    inside.find(|bracket| bracket.depth as usize > room).map(|bracket| bracket.index)
}

struct Bracket {
    index: usize,
    /// After the bracket.
    depth: isize,
}

/// The brackets outside of strings, found 64 bytes at a time.
struct Brackets<'a> {
    bytes: &'a [u8],
    /// The start of the next block.
    next: usize,
    /// One bit for each bracket of the last block that is still to come.
    pending: u64,
    depth: isize,
    in_string: bool,
    /// The last block ended in a backslash that escapes the next byte.
    is_escaped: bool,
}

impl<'a> Brackets<'a> {
    fn new(bytes: &'a [u8]) -> Self {
        Self { bytes, next: 0, pending: 0, depth: 0, in_string: false, is_escaped: false }
    }

    #[inline]
    fn scan(&mut self, block: &[u8; 64]) {
        let (mut quotes, mut backslashes, mut brackets) = (0, 0, 0);
        for (lane, bytes) in block.as_chunks::<16>().0.iter().enumerate() {
            let bytes = u8x16::from(*bytes);
            let bits = |marks: u8x16| u64::from(marks.to_bitmask()) << (16 * lane);
            quotes |= bits(marks(bytes, *b"\""));
            backslashes |= bits(marks(bytes, *b"\\"));
            // Square and curly brackets differ in this one bit.
            brackets |= bits(marks(bytes | u8x16::splat(0x20), *b"{}"));
        }
        let mut escaped = u64::from(std::mem::take(&mut self.is_escaped));
        backslashes &= !escaped;
        while backslashes != 0 {
            let first = backslashes & backslashes.wrapping_neg();
            escaped |= first << 1;
            self.is_escaped = first == 1 << 63;
            backslashes &= !(first | first << 1);
        }
        let mut strings = [1, 2, 4, 8, 16, 32]
            .iter()
            .fold(quotes & !escaped, |parity, shift| parity ^ parity << shift);
        strings ^= u64::from(self.in_string).wrapping_neg();
        self.in_string = strings >> 63 == 1;
        self.pending = brackets & !strings;
    }
}

impl Iterator for Brackets<'_> {
    type Item = Bracket;

    #[inline]
    fn next(&mut self) -> Option<Bracket> {
        while self.pending == 0 {
            let rest = self.bytes.get(self.next..).filter(|rest| !rest.is_empty())?;
            match rest.first_chunk() {
                Some(block) => self.scan(block),
                None => self
                    .scan(&std::array::from_fn(|index| rest.get(index).copied().unwrap_or(b' '))),
            }
            self.next += 64;
        }
        let index = self.next - 64 + self.pending.trailing_zeros() as usize;
        self.pending &= self.pending - 1;
        self.depth += if self.bytes[index] | 0x20 == b'{' { 1 } else { -1 };
        Some(Bracket { index, depth: self.depth })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_value_ends_where_a_real_parser_says_whatever_its_strings_hold() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..2000 {
            let mut text = || {
                (0..random.usize(..90))
                    .map(|_| random.choice(['\\', '"', '{', ']', 'x']).unwrap())
                    .collect::<String>()
            };
            let value =
                serde_json::json!({ text(): [text(), { text(): [] }], "last": text() }).to_string();
            assert_eq!(
                value_length(format!("{value},{value}").as_bytes()),
                Some(value.len()),
                "{value}"
            );
            assert_eq!(value_length(&value.as_bytes()[..value.len() - 1]), None, "{value}");
            assert_eq!(
                containers_length(format!("{value},{value}],[]").as_bytes()),
                2 * value.len() + 1
            );
        }
    }
}
