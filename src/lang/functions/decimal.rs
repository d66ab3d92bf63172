//! Exact arithmetic on numbers of up to 38 digits. What does not fit is None, and never rounded,
//! which is why this is not one of the decimal crates: those round a result that has too many digits.

use std::fmt;

/// `units × 10^-places`. Trailing zeros count, as in SQL.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) struct Decimal {
    units: i128,
    places: u32,
}

const MOST_DIGITS: u32 = 38;

fn power(exponent: u32) -> Option<i128> {
    10_i128.checked_pow(exponent)
}

impl Decimal {
    pub fn new(units: i128, places: u32) -> Option<Self> {
        const LIMIT: u128 = 10_u128.pow(MOST_DIGITS);
        (units.unsigned_abs() < LIMIT && places <= MOST_DIGITS).then_some(Self { units, places })
    }

    /// `units × 10^exponent`.
    fn shifted(units: i128, exponent: i64) -> Option<Self> {
        match u32::try_from(exponent) {
            Ok(exponent) => Self::new(units.checked_mul(power(exponent)?)?, 0),
            Err(_) => Self::new(units, u32::try_from(-exponent).ok()?),
        }
    }

    pub fn parse(text: &str) -> Option<Self> {
        let unsigned = text.strip_prefix(['-', '+']).unwrap_or(text);
        let (mut units, mut places, mut has_digit, mut exponent) = (0_i128, None, false, 0);
        for (at, byte) in unsigned.bytes().enumerate() {
            match byte {
                b'0'..=b'9' => {
                    units = units.checked_mul(10)?.checked_add((byte - b'0').into())?;
                    (places, has_digit) = (places.map(|places: i64| places + 1), true);
                }
                b'.' if places.is_none() => places = Some(0),
                b'e' | b'E' => {
                    exponent = unsigned[at + 1..].parse::<i32>().ok()?;
                    break;
                }
                _ => return None,
            }
        }
        let units = if text.starts_with('-') { -units } else { units };
        Self::shifted(units, i64::from(exponent) - places.unwrap_or(0)).filter(|_| has_digit)
    }

    pub fn places(self) -> u32 {
        self.places
    }

    pub fn is_zero(self) -> bool {
        self.units == 0
    }

    /// How many units of `10^-places` it is, if that is a whole number.
    pub fn in_units(self, places: u32) -> Option<i128> {
        match places.checked_sub(self.places) {
            Some(more) => self.units.checked_mul(power(more)?),
            None => {
                let unit = power(self.places - places)?;
                (self.units % unit == 0).then_some(self.units / unit)
            }
        }
    }

    pub fn without_trailing_zeros(mut self) -> Self {
        while self.places > 0 && self.units % 10 == 0 {
            self = Self { units: self.units / 10, places: self.places - 1 };
        }
        self
    }

    pub fn plus(self, other: Self) -> Option<Self> {
        let places = self.places.max(other.places);
        Self::new(self.in_units(places)?.checked_add(other.in_units(places)?)?, places)
    }

    pub fn minus(self, other: Self) -> Option<Self> {
        self.plus(Self { units: -other.units, ..other })
    }

    pub fn times(self, other: Self) -> Option<Self> {
        Self::new(self.units.checked_mul(other.units)?, self.places + other.places)
    }

    /// The exact quotient, with as few places as that takes.
    pub fn over(self, other: Self) -> Option<Self> {
        let (mut common, mut rest) = (self.units.abs(), other.units.abs());
        while rest != 0 {
            (common, rest) = (rest, common % rest);
        }
        let (above, below) = (self.units.checked_div(common)?, other.units / common);
        let divides = |&more: &u32| power(more).and_then(|it| it.checked_rem(below)) == Some(0);
        let more = (0..=MOST_DIGITS).find(divides)?;
        let exponent = i64::from(other.places) - i64::from(self.places + more);
        let units = above.checked_mul(power(more)? / below)?;
        Self::shifted(units, exponent).map(Self::without_trailing_zeros)
    }

    /// The quotient with exactly so many places. A half goes away from zero.
    pub fn over_rounded(self, other: Self, places: i64) -> Option<Self> {
        let shift = places + i64::from(other.places) - i64::from(self.places);
        let scaled = |units: i128, shift: i64| units.checked_mul(power(shift.max(0) as u32)?);
        let (above, below) = (scaled(self.units, shift)?, scaled(other.units, -shift)?);
        let (whole, rest) = (above.checked_div(below)?, above % below);
        let is_far = rest.unsigned_abs() >= below.unsigned_abs() - rest.unsigned_abs();
        Self::shifted(whole + i128::from(is_far) * above.signum() * below.signum(), -places)
    }

    pub fn rounded(self, places: i64) -> Option<Self> {
        self.over_rounded(Self { units: 1, places: 0 }, places)
    }

    pub fn floor(self) -> Option<Self> {
        Self::new(self.units.div_euclid(power(self.places)?), 0)
    }

    pub fn text(self) -> String {
        let mut buffer = itoa::Buffer::new();
        let (digits, places) = (buffer.format(self.units.unsigned_abs()), self.places as usize);
        let (whole, fraction) = digits.split_at(digits.len().saturating_sub(places));
        let mut text = String::with_capacity(digits.len() + places + 3);
        text.push_str(if self.units < 0 { "-" } else { "" });
        text.push_str(if whole.is_empty() { "0" } else { whole });
        if places > 0 {
            text.push('.');
            text.extend(std::iter::repeat_n('0', places - fraction.len()));
            text.push_str(fraction);
        }
        text
    }
}

impl fmt::Display for Decimal {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.text())
    }
}
