//! Stands for a tuple of values in dictionaries and indexes.
//!
//! Among a billion different tuples, the chance that two share their 128 bits is below 10^-20.

use crate::lang::ItemIdentity;

#[derive(Default)]
pub(super) struct Fingerprinter(Vec<u8>);

impl Fingerprinter {
    /// Starts a tuple of the dictionary or index with this number.
    #[inline]
    pub fn start(&mut self, owner: usize) -> &mut Self {
        self.0.clear();
        self.number(owner as u64)
    }

    #[inline]
    pub fn number(&mut self, number: u64) -> &mut Self {
        self.0.extend_from_slice(&number.to_le_bytes());
        self
    }

    /// Neither of the two bytes that end a value can be part of UTF-8.
    #[inline]
    pub fn text(&mut self, text: Option<&str>) -> &mut Self {
        self.0.extend_from_slice(text.unwrap_or_default().as_bytes());
        self.0.push(if text.is_some() { 0xff } else { 0xfe });
        self
    }

    pub fn nested(&mut self, fingerprint: u128) -> &mut Self {
        self.0.push(0xfd);
        self.number(fingerprint as u64).number((fingerprint >> 64) as u64)
    }

    pub fn nested_or_null(&mut self, fingerprint: Option<u128>) -> &mut Self {
        match fingerprint {
            Some(fingerprint) => self.nested(fingerprint),
            None => self.text(None),
        }
    }

    pub fn item(&mut self, (node, start, end): ItemIdentity) -> &mut Self {
        self.number(u64::from(node.document) << 8 | node.kind as u64).number(node.offset.bits());
        self.number(u64::from(start) << 32 | u64::from(end))
    }

    #[inline]
    pub fn finish(&self) -> u128 {
        xxhash_rust::xxh3::xxh3_128(&self.0)
    }
}

/// The fingerprint of a tuple within some scope.
pub(super) fn scoped(fingerprint: u128, scope: u64) -> u128 {
    xxhash_rust::xxh3::xxh3_128_with_seed(&fingerprint.to_le_bytes(), scope)
}
