//! Decimal numbers of any size, read without rounding.

use std::cmp::Ordering;

/// `0.DIGITS × 10^magnitude`, where the digits are `whole` and then `fraction`, without zeros
/// at either end.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Number<'a> {
    negative: bool,
    whole: &'a str,
    fraction: &'a str,
    magnitude: i64,
}

impl<'a> Number<'a> {
    pub fn parse(text: &'a str) -> Option<Self> {
        let negative = text.starts_with('-');
        let unsigned = text.strip_prefix(['-', '+']).unwrap_or(text);
        let digits_end =
            |text: &str| text.bytes().position(|b| !b.is_ascii_digit()).unwrap_or(text.len());
        let (whole, rest) = unsigned.split_at(digits_end(unsigned));
        let (fraction, rest) =
            rest.strip_prefix('.').map_or(("", rest), |rest| rest.split_at(digits_end(rest)));
        let exponent: i32 =
            if rest.is_empty() { 0 } else { rest.strip_prefix(['e', 'E'])?.parse().ok()? };
        if whole.is_empty() && fraction.is_empty() {
            return None;
        }
        let (mut whole, mut fraction) =
            (whole.trim_start_matches('0'), fraction.trim_end_matches('0'));
        let mut magnitude = whole.len() as i64 + i64::from(exponent);
        if whole.is_empty() {
            let significant = fraction.trim_start_matches('0');
            magnitude -= (fraction.len() - significant.len()) as i64;
            fraction = significant;
        } else if fraction.is_empty() {
            whole = whole.trim_end_matches('0');
        }
        let is_zero = whole.is_empty() && fraction.is_empty();
        Some(Self {
            negative: negative && !is_zero,
            whole,
            fraction,
            magnitude: if is_zero { 0 } else { magnitude },
        })
    }

    fn digits(&self) -> impl Iterator<Item = u8> {
        self.whole.bytes().chain(self.fraction.bytes())
    }

    pub fn significant_digits(&self) -> usize {
        self.whole.len() + self.fraction.len()
    }

    /// How many digits it needs before the point.
    pub fn whole_digits(&self) -> i64 {
        self.magnitude.max(0)
    }

    /// How many digits it needs after the point.
    pub fn fraction_digits(&self) -> i64 {
        (self.significant_digits() as i64 - self.magnitude).max(0)
    }

    pub fn to_integer(self) -> Option<i64> {
        if self.fraction_digits() > 0 || self.magnitude > 19 {
            return None;
        }
        let digits =
            self.digits().chain(std::iter::repeat(b'0')).take(self.whole_digits() as usize);
        let size = digits.fold(0_i128, |sum, digit| sum * 10 + i128::from(digit - b'0'));
        i64::try_from(if self.negative { -size } else { size }).ok()
    }

    pub fn compare(&self, other: &Self) -> Ordering {
        let sign = |number: &Self| {
            if number.negative { -1 } else { i8::from(number.significant_digits() > 0) }
        };
        sign(self).cmp(&sign(other)).then_with(|| {
            let size = self
                .magnitude
                .cmp(&other.magnitude)
                .then_with(|| self.digits().cmp(other.digits()));
            if self.negative { size.reverse() } else { size }
        })
    }
}

/// The same text for all spellings of a number.
impl std::fmt::Display for Number<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let sign = if self.negative { "-" } else { "" };
        write!(f, "{sign}0.{}{}e{}", self.whole, self.fraction, self.magnitude)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn order_agrees_with_floats_where_they_are_exact() {
        let texts =
            ["-120", "-1.5e1", "-.5", "-0", "0.000", "0.025", "2.5e-2", "007", "7.", "+70", "1E2"];
        for (left, right) in
            texts.iter().flat_map(|left| texts.iter().map(move |right| (left, right)))
        {
            let floats = left.parse::<f64>().unwrap().partial_cmp(&right.parse().unwrap());
            let exact = Number::parse(left).unwrap().compare(&Number::parse(right).unwrap());
            assert_eq!(Some(exact), floats, "{left} against {right}");
        }
    }

    #[test]
    fn only_whole_numbers_in_range_are_integers() {
        let integer = |text| Number::parse(text).and_then(Number::to_integer);
        assert_eq!(integer("3.0"), Some(3));
        assert_eq!(integer("-12e2"), Some(-1200));
        assert_eq!(integer("-9223372036854775808"), Some(i64::MIN));
        for text in ["9223372036854775808", "1.5", "054D", "37,77", "", ".", "1e", "1e999999999"] {
            assert_eq!(integer(text), None, "{text}");
        }
    }
}
