//! Finds a type for a column that declares none.

use super::ColumnType;

/// The narrowest type that alters none of the values seen so far.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Inference {
    #[default]
    Nothing,
    Integer,
    Decimal,
    Text,
}

impl Inference {
    pub fn of(text: &str) -> Self {
        const MOST_DIGITS: usize = 1000;
        let (whole, fraction) =
            text.split_once('.').map_or((text, None), |(whole, fraction)| (whole, Some(fraction)));
        let unsigned = whole.strip_prefix('-').unwrap_or(whole);
        let is_digits = |part: &str| {
            (1..=MOST_DIGITS).contains(&part.len())
                && part.bytes().all(|byte| byte.is_ascii_digit())
        };
        let is_negative_zero =
            text.starts_with('-') && text.bytes().all(|byte| b"-0.".contains(&byte));
        let is_padded = unsigned.len() > 1 && unsigned.starts_with('0');
        match fraction {
            _ if text.is_empty() => Self::Nothing,
            _ if !is_digits(unsigned) || is_padded || is_negative_zero => Self::Text,
            None if whole.parse::<i64>().is_ok() => Self::Integer,
            Some(fraction) if !is_digits(fraction) => Self::Text,
            _ => Self::Decimal,
        }
    }

    pub fn observe(&mut self, text: &str) {
        if *self != Self::Text {
            *self = Self::of(text).max(*self);
        }
    }

    pub fn column_type(self) -> ColumnType {
        match self {
            Self::Integer => ColumnType::BIGINT,
            Self::Decimal => ColumnType::Decimal(None),
            Self::Nothing | Self::Text => ColumnType::TEXT,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_inferred_type_gives_way() {
        let inferred = ["12", "-1.50", "123456789012345678901", "007", "1e3", "+1", "-0", "1."]
            .map(Inference::of);
        use Inference::*;
        assert_eq!(inferred, [Integer, Decimal, Decimal, Text, Text, Text, Text, Text]);
    }
}
