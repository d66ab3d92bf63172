//! Values in the binary form of COPY, which the server takes with less work than text.

use jiff::Timestamp;
use jiff::civil::{Date, DateTime, Time, date};

use crate::rows::Field;
use crate::schema::ColumnType;

const EPOCH: Date = date(2000, 1, 1);
const EPOCH_IN_UNIX_MICROSECONDS: i64 = 946_684_800_000_000;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Encoding {
    Int2,
    Int4,
    Int8,
    Float4,
    Float8,
    Numeric,
    Boolean,
    Text,
    Jsonb,
    Uuid,
    Date,
    Time,
    Timestamp,
    Instant,
}

impl Encoding {
    pub fn of(type_name: &str) -> Option<Self> {
        Some(match super::catalog::column_type(type_name) {
            ColumnType::Integer { bits: 16 } => Self::Int2,
            ColumnType::Integer { bits: 32 } => Self::Int4,
            ColumnType::Integer { .. } => Self::Int8,
            ColumnType::Float if type_name == "real" => Self::Float4,
            ColumnType::Float => Self::Float8,
            ColumnType::Decimal(_) => Self::Numeric,
            ColumnType::Boolean => Self::Boolean,
            ColumnType::Text { .. } | ColumnType::Json { binary: false } => Self::Text,
            ColumnType::Json { binary: true } => Self::Jsonb,
            ColumnType::Uuid => Self::Uuid,
            ColumnType::Date => Self::Date,
            ColumnType::Time { .. } => Self::Time,
            ColumnType::Timestamp { zoned: false, .. } => Self::Timestamp,
            ColumnType::Timestamp { zoned: true, .. } => Self::Instant,
            ColumnType::Other(_) => return None,
        })
    }
}

/// Gives `None` if the type cannot hold the value.
#[inline]
pub(super) fn push(field: Field, encoding: Encoding, data: &mut Vec<u8>) -> Option<()> {
    match (field, encoding) {
        (Field::Null, _) => data.write_length(-1),
        (Field::Text(text), Encoding::Text) => data.write_value(text.as_bytes()),
        (Field::Text(text), _) => push_parsed(text, encoding, data),
        (Field::Integer(n), Encoding::Int8) => data.write_value(&n.to_be_bytes()),
        (Field::Integer(n), Encoding::Int4) => {
            data.write_value(&i32::try_from(n).ok()?.to_be_bytes())
        }
        (Field::Integer(n), Encoding::Int2) => {
            data.write_value(&i16::try_from(n).ok()?.to_be_bytes())
        }
        (Field::Integer(n), Encoding::Float8) => data.write_value(&(n as f64).to_be_bytes()),
        (Field::Integer(n), _) => push(Field::Text(itoa::Buffer::new().format(n)), encoding, data),
        (Field::Float(float), Encoding::Float8) => data.write_value(&float.to_be_bytes()),
        (Field::Float(float), Encoding::Float4) => data.write_value(&(float as f32).to_be_bytes()),
        (Field::Float(_), _) => None,
        (Field::Boolean(boolean), Encoding::Boolean) => data.write_value(&[boolean.into()]),
        (Field::Boolean(boolean), _) => push(Field::Integer(boolean.into()), encoding, data),
    }
}

fn push_parsed(text: &str, encoding: Encoding, data: &mut Vec<u8>) -> Option<()> {
    let microseconds = match encoding {
        Encoding::Numeric => return push_numeric(text, data),
        Encoding::Jsonb => return data.write_value(&[b"\x01", text.as_bytes()].concat()),
        Encoding::Uuid => return data.write_value(uuid::Uuid::try_parse(text).ok()?.as_bytes()),
        Encoding::Date => {
            let days = text.parse::<Date>().ok()?.duration_since(EPOCH).as_hours() / 24;
            return data.write_value(&(days as i32).to_be_bytes());
        }
        Encoding::Time => text.parse::<Time>().ok()?.duration_since(Time::midnight()).as_micros(),
        Encoding::Timestamp => since_epoch(text)?,
        Encoding::Instant => {
            // The end of the year 9999, a common stand-in for "never", is beyond jiff's instants.
            let (local, offset) = text.split_at_checked(text.len().checked_sub(6)?)?;
            let zero: Timestamp = format!("2000-01-01 00:00:00{offset}").parse().ok()?;
            since_epoch(local)? + i128::from(zero.as_microsecond() - EPOCH_IN_UNIX_MICROSECONDS)
        }
        _ => return None,
    };
    data.write_value(&i64::try_from(microseconds).ok()?.to_be_bytes())
}

fn since_epoch(text: &str) -> Option<i128> {
    Some(text.parse::<DateTime>().ok()?.duration_since(EPOCH.into()).as_micros())
}

/// A NUMERIC is a count, a weight, a sign, a scale, and digits in base 10,000.
fn push_numeric(text: &str, data: &mut Vec<u8>) -> Option<()> {
    const NEGATIVE: i16 = 0x4000;
    const MOST_SCALE: i64 = 0x3fff;
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let unsigned = mantissa.trim_start_matches(['-', '+']);
    let (whole, fraction) = unsigned.split_once('.').unwrap_or((unsigned, ""));
    let exponent = i64::from(exponent.parse::<i32>().ok()?);
    let mut groups = smallvec::SmallVec::<[i16; 16]>::new();
    let mut weight = 0;
    let powers = (i64::MIN..whole.len() as i64 + exponent).rev();
    for (digit, power) in whole.chars().chain(fraction.chars()).zip(powers) {
        let value = digit.to_digit(10)? as i16 * 10_i16.pow(power.rem_euclid(4) as u32);
        match groups.last_mut() {
            None if value == 0 => {}
            None => (weight, groups) = (power.div_euclid(4), smallvec::smallvec![value]),
            Some(_) if power.rem_euclid(4) == 3 => groups.push(value),
            Some(group) => *group += value,
        }
    }
    let head = [
        u16::try_from(groups.len()).ok()? as i16,
        i16::try_from(weight).ok()?,
        if text.starts_with('-') { NEGATIVE } else { 0 },
        (fraction.len() as i64 - exponent).clamp(0, MOST_SCALE) as i16,
    ];
    data.write_length(2 * (head.len() + groups.len()) as i32)?;
    data.extend(head.iter().chain(&groups).flat_map(|word| word.to_be_bytes()));
    Some(())
}

trait Wire {
    fn write_length(&mut self, length: i32) -> Option<()>;
    fn write_value(&mut self, value: &[u8]) -> Option<()>;
}

impl Wire for Vec<u8> {
    #[inline]
    fn write_length(&mut self, length: i32) -> Option<()> {
        self.extend_from_slice(&length.to_be_bytes());
        Some(())
    }

    #[inline]
    fn write_value(&mut self, value: &[u8]) -> Option<()> {
        self.write_length(value.len().try_into().ok()?)?;
        self.extend_from_slice(value);
        Some(())
    }
}
