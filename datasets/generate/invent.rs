//! Invented names, text, dates and amounts. None of the text needs escaping in XML or JSON.

use std::fmt::{self, Display, Formatter, Write};
use std::ops::{Range, RangeInclusive};

use crate::output::Output;

/// Scatters the bits of a number (the SplitMix64 finalizer). Different inputs give different
/// outputs, which is what keeps identifiers unique.
pub fn scramble(number: u64) -> u64 {
    let mixed = number.wrapping_add(0x9e37_79b9_7f4a_7c15);
    let mixed = (mixed ^ (mixed >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
    mixed ^ (mixed >> 31)
}

/// Seeded random choices. They avoid `ln` and `powf`, whose last digit differs between platforms.
pub struct Dice(fastrand::Rng);

impl Dice {
    pub fn new(seed: u64) -> Self {
        Self(fastrand::Rng::with_seed(seed))
    }

    pub fn below(&mut self, limit: u64) -> u64 {
        self.0.u64(..limit)
    }

    pub fn within(&mut self, range: RangeInclusive<u64>) -> u64 {
        self.0.u64(range)
    }

    pub fn percent(&mut self, chance: u64) -> bool {
        self.below(100) < chance
    }

    /// A number below `limit`. The lowest 1% of them get a tenth of the draws.
    pub fn skewed(&mut self, limit: u64) -> u64 {
        let uniform = self.0.f64();
        (uniform * uniform * limit as f64) as u64
    }

    /// An amount with a long tail (Pareto): mostly under `mean`, now and then 50 times that.
    pub fn amount(&mut self, mean: u64) -> u64 {
        let tail = 1.0 / (1.0 - self.0.f64()).sqrt() - 1.0;
        (tail.min(50.0) * mean as f64).round() as u64
    }

    /// The length of a list that `chance` percent of the records have: 0, or 1 to `most`.
    pub fn sometimes(&mut self, chance: u64, most: u64) -> u64 {
        if self.percent(chance) { 1 + self.skewed(most) } else { 0 }
    }

    /// One of `choices`, an early one more often than a late one.
    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.skewed(choices.len() as u64) as usize]
    }

    pub fn date(&mut self, years: RangeInclusive<u64>) -> Digits<10> {
        let mut date = Digits(*b"0000-00-00");
        date.set(0..4, self.within(years));
        date.set(5..7, self.within(1..=12));
        date.set(8..10, self.within(1..=28));
        date
    }

    pub fn timestamp(&mut self, years: RangeInclusive<u64>) -> Digits<19> {
        let mut timestamp = Digits(*b"0000-00-00 00:00:00");
        timestamp.0[..10].copy_from_slice(&self.date(years).0);
        timestamp.set(11..13, self.below(24));
        timestamp.set(14..16, self.below(60));
        timestamp.set(17..19, self.below(60));
        timestamp
    }

    /// A number from `low` up to `high`, with `places` decimal places.
    pub fn decimal(&mut self, low: i64, high: i64, places: u32) -> impl Display + use<> {
        let unit = 10_i64.pow(places);
        let scaled = self.0.i64(low * unit..high * unit);
        let sign = if scaled < 0 { "-" } else { "" };
        let (whole, fraction) = (scaled.abs() / unit, scaled.abs() % unit);
        fmt::from_fn(move |f| {
            write!(f, "{sign}{whole}.{fraction:0width$}", width = places as usize)
        })
    }

    /// Writes `length` words with spaces between them.
    pub fn words(&mut self, out: &mut Output, length: u64, vocabulary: &[&str]) {
        out.join(length, " ", |out, _| out.push(self.pick(vocabulary)));
    }
}

/// A fixed pattern with digits filled in. Padding with `{:02}` takes several times as long.
pub struct Digits<const LENGTH: usize>([u8; LENGTH]);

impl<const LENGTH: usize> Digits<LENGTH> {
    fn set(&mut self, places: Range<usize>, mut number: u64) {
        for digit in self.0[places].iter_mut().rev() {
            *digit = b'0' + (number % 10) as u8;
            number /= 10;
        }
    }
}

impl<const LENGTH: usize> Display for Digits<LENGTH> {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        f.write_str(str::from_utf8(&self.0).expect("the pattern is ASCII"))
    }
}

/// Each is an ASCII consonant and one more letter, so a word can be cut into them in one way only.
#[rustfmt::skip]
const SYLLABLES: [&str; 64] = [
    "ka", "lo", "mi", "ra", "ne", "to", "vi", "sa", "du", "be", "ho", "li", "ma", "ri", "se", "ta",
    "no", "ve", "da", "ko", "lu", "me", "pa", "ro", "si", "te", "wa", "zo", "fi", "ga", "ju", "ni",
    "ba", "de", "fo", "gu", "ha", "ji", "ke", "la", "mo", "nu", "pe", "ru", "so", "ti", "va", "we",
    "yo", "za", "bi", "co", "di", "fa", "ge", "hu", "ki", "le",
    "mü", "ré", "sø", "tá", "nö", "dź",
];

/// A capitalized word. Different numbers give different words.
#[derive(Clone, Copy)]
pub struct Name(pub u64);

impl Display for Name {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        let base = SYLLABLES.len() as u64;
        let first = SYLLABLES[(self.0 % base) as usize];
        f.write_char(char::from(first.as_bytes()[0].to_ascii_uppercase()))?;
        f.write_str(&first[1..])?;
        let mut rest = self.0 / base;
        loop {
            // The shift keeps neighbouring numbers from all ending alike.
            f.write_str(SYLLABLES[((rest + self.0 % base * 7 + 1) % base) as usize])?;
            rest /= base;
            if rest == 0 {
                return Ok(());
            }
        }
    }
}

/// A given name and a family name. Different numbers give different pairs.
pub fn person(number: u64) -> (Name, Name) {
    const FAMILIES: u64 = 4093;
    let family = number % FAMILIES;
    (Name(number / FAMILIES + scramble(family) % 4000), Name(family + 4096))
}

pub const MONTHS: [&str; 12] = [
    "January",
    "February",
    "March",
    "April",
    "May",
    "June",
    "July",
    "August",
    "September",
    "October",
    "November",
    "December",
];
