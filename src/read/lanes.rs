//! Looks at 16 bytes at a time. Between two tags lie too few bytes to pay for a call to memchr.

use wide::u8x16;

/// The 16 bytes from `at` on, with spaces past the end.
#[inline(always)]
pub(super) fn lane(bytes: &[u8], at: usize) -> u8x16 {
    match bytes.get(at..).and_then(<[u8]>::first_chunk) {
        Some(&lane) => lane.into(),
        None => last_lane(bytes, at).to_le_bytes().into(),
    }
}

/// A number comes back in registers. A vector would send every lane through the stack.
#[cold]
#[inline(never)]
fn last_lane(bytes: &[u8], at: usize) -> u128 {
    u128::from_le_bytes(std::array::from_fn(|index| bytes.get(at + index).copied().unwrap_or(b' ')))
}

/// Marks the bytes that are one of `wanted`.
#[inline(always)]
pub(super) fn marks<const N: usize>(lane: u8x16, wanted: [u8; N]) -> u8x16 {
    wanted.iter().fold(u8x16::splat(0), |marks, &byte| marks | lane.simd_eq(u8x16::splat(byte)))
}

/// The first index in `range` that is marked. `mark` is asked about the 16 from an index on.
#[inline(always)]
pub(super) fn first_marked(
    std::ops::Range { start: mut at, end }: std::ops::Range<usize>,
    mark: impl Fn(usize) -> u8x16,
) -> Option<usize> {
    while at < end {
        match mark(at).to_bitmask() {
            0 => at += 16,
            bits => return Some(at + bits.trailing_zeros() as usize).filter(|&found| found < end),
        }
    }
    None
}

/// The index of the first of `wanted` from `from` on.
#[inline(always)]
pub(super) fn find<const N: usize>(bytes: &[u8], from: usize, wanted: [u8; N]) -> Option<usize> {
    first_marked(from..bytes.len(), |at| marks(lane(bytes, at), wanted))
}
