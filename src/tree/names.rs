//! The names that the programs mention, as small numbers.

/// What the prefix `xml` always stands for.
pub(crate) const XML_NAMESPACE: &str = "http://www.w3.org/XML/1998/namespace";

/// An interned name.
pub(crate) type Sym = u32;

#[derive(Debug)]
pub(crate) struct Names {
    texts: Vec<Box<str>>,
    /// By hash, with linear probing. It is mostly empty, so one look nearly always decides.
    table: Vec<(Ends, Sym)>,
}

/// The length of a name, and its first and last bytes. Every tag and key is looked up, and for
/// most that is all there is to compare.
#[derive(Debug, Clone, Copy, PartialEq, Default)]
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
    fn hash(self) -> usize {
        let product = u128::from(self.1 ^ 0x243f_6a88_85a3_08d3)
            * u128::from(self.2 ^ 0x9e37_79b9_7f4a_7c15 ^ self.0 as u64);
        ((product >> 64) as u64 ^ product as u64) as usize
    }
}

impl Default for Names {
    fn default() -> Self {
        Self { texts: vec!["".into()], table: vec![Default::default()] }
    }
}

impl Names {
    /// Array items have no name. In a transition table it stands for all unknown names too.
    pub const NONE: Sym = 0;

    pub fn intern(&mut self, name: &str) -> Sym {
        self.find(name).unwrap_or_else(|| {
            self.texts.push(name.into());
            let (newest, room) = (self.len() - 1, (8 * self.len()).next_power_of_two());
            let first = if room == self.table.len() { newest } else { 1 };
            if first == 1 {
                self.table = vec![Default::default(); room];
            }
            for sym in first..=newest {
                let place = self.place(&self.texts[sym]);
                self.table[place] = (Ends::of(&self.texts[sym]), sym as Sym);
            }
            newest as Sym
        })
    }

    #[inline(always)]
    pub fn find(&self, name: &str) -> Option<Sym> {
        Some(self.table[self.place(name)].1).filter(|&sym| sym != Self::NONE)
    }

    /// Where in the table the name is, or would be.
    #[inline(always)]
    fn place(&self, name: &str) -> usize {
        let ends = Ends::of(name);
        let mut place = ends.hash();
        loop {
            place &= self.table.len() - 1;
            let (known, sym) = self.table[place];
            let is_whole = || name.len() <= Ends::WHOLE || *self.texts[sym as usize] == *name;
            if sym == Self::NONE || (known == ends && is_whole()) {
                return place;
            }
            place += 1;
        }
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
