//! The names that the programs mention, as small numbers.

use hashbrown::HashTable;

/// An interned name.
pub(crate) type Sym = u32;

#[derive(Debug)]
pub(crate) struct Names {
    texts: Vec<Box<str>>,
    syms: HashTable<(Ends, Sym)>,
}

/// The length of a name, and its first and last bytes. Every tag and key is looked up, and for
/// most that is all there is to compare.
#[derive(Debug, Clone, Copy, PartialEq)]
struct Ends(usize, u64, u64);

impl Ends {
    /// Up to this length they hold all bytes.
    const WHOLE: usize = 16;

    #[inline(always)]
    fn of(name: &str) -> Self {
        let (bytes, length) = (name.as_bytes(), name.len());
        if let Some((&first, &last)) = bytes.first_chunk().zip(bytes.last_chunk()) {
            Self(length, u64::from_le_bytes(first), u64::from_le_bytes(last))
        } else if let Some((&first, &last)) = bytes.first_chunk().zip(bytes.last_chunk()) {
            Self(length, u32::from_le_bytes(first).into(), u32::from_le_bytes(last).into())
        } else {
            Self(length, bytes.iter().fold(0, |word, &byte| word << 8 | u64::from(byte)), 0)
        }
    }

    /// Only programs put names into the table, so the input cannot crowd it.
    #[inline(always)]
    fn hash(self) -> u64 {
        let product = u128::from(self.1 ^ 0x243f_6a88_85a3_08d3)
            * u128::from(self.2 ^ 0x9e37_79b9_7f4a_7c15 ^ self.0 as u64);
        (product >> 64) as u64 ^ product as u64
    }
}

impl Default for Names {
    fn default() -> Self {
        Self { texts: vec!["".into()], syms: HashTable::new() }
    }
}

impl Names {
    /// Array items have no name. In a transition table it stands for all unknown names too.
    pub const NONE: Sym = 0;

    pub fn intern(&mut self, name: &str) -> Sym {
        self.find(name).unwrap_or_else(|| {
            let (ends, sym) = (Ends::of(name), self.texts.len() as Sym);
            self.texts.push(name.into());
            self.syms.insert_unique(ends.hash(), (ends, sym), |(ends, _)| ends.hash());
            sym
        })
    }

    #[inline(always)]
    pub fn find(&self, name: &str) -> Option<Sym> {
        let ends = Ends::of(name);
        let is_it = |&(known, sym): &(Ends, Sym)| {
            known == ends && (name.len() <= Ends::WHOLE || *self.texts[sym as usize] == *name)
        };
        self.syms.find(ends.hash(), is_it).map(|&(_, sym)| sym)
    }

    pub fn text(&self, sym: Sym) -> Option<&str> {
        (sym != Self::NONE).then(|| &*self.texts[sym as usize])
    }

    pub fn len(&self) -> usize {
        self.texts.len()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_that_differ_in_any_one_letter_are_told_apart() {
        let variants = |length: usize| {
            let marked = move |at: usize| "a".repeat(at) + "b" + &"a".repeat(length - at - 1);
            (0..length).map(marked).chain(["a".repeat(length)])
        };
        let (all, mut names) = ((0..40).flat_map(variants).collect::<Vec<_>>(), Names::default());
        for name in &all {
            assert_eq!(names.find(name), None, "{name}");
            names.intern(name);
        }
        for name in &all {
            assert_eq!(names.text(names.find(name).unwrap()), Some(name.as_str()));
        }
    }
}
