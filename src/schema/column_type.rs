//! Column types, and their names in SQL.

use std::fmt;

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) enum ColumnType {
    Integer {
        bits: u8,
    },
    /// With precision and scale, if declared.
    Decimal(Option<(u32, u32)>),
    Float,
    Boolean,
    Date,
    /// `digits` is how many it keeps of a second's fraction.
    Time {
        digits: u8,
    },
    Timestamp {
        zoned: bool,
        digits: u8,
    },
    Text {
        length: Option<u32>,
    },
    Uuid,
    Json {
        binary: bool,
    },
    /// A type of PostgreSQL that only the server can check. Text elsewhere.
    Other(String),
}

impl ColumnType {
    pub const BIGINT: Self = Self::Integer { bits: 64 };
    pub const TEXT: Self = Self::Text { length: None };
    pub const SECOND_DIGITS: u8 = 6;

    /// Reads a type as either database, or a person, spells it.
    pub fn from_sql(sql: &str) -> Self {
        let lower = sql.to_lowercase();
        let (before, rest) = lower.split_once('(').unwrap_or((&lower, ")"));
        let (arguments, after) = rest.split_once(')').unwrap_or_default();
        let sizes: Vec<u32> =
            arguments.split(',').filter_map(|size| size.trim().parse().ok()).collect();
        let words: Vec<&str> = before.split_whitespace().chain(after.split_whitespace()).collect();
        let digits = sizes.first().map_or(Self::SECOND_DIGITS, |&digits| digits.min(6) as u8);
        match words.join(" ").trim_start_matches("pg_catalog.") {
            "smallint" | "int2" | "tinyint" | "smallserial" | "serial2" => {
                Self::Integer { bits: 16 }
            }
            "integer" | "int" | "int4" | "mediumint" | "serial" | "serial4" => {
                Self::Integer { bits: 32 }
            }
            "bigint" | "int8" | "bigserial" | "serial8" | "unsigned big int" | "int unsigned"
            | "integer unsigned" => Self::BIGINT,
            "numeric" | "decimal" | "dec" | "number" => Self::Decimal(
                sizes.first().map(|&precision| (precision, sizes.get(1).copied().unwrap_or(0))),
            ),
            "real" | "float" | "float4" | "float8" | "double" | "double precision" => Self::Float,
            "boolean" | "bool" => Self::Boolean,
            "date" => Self::Date,
            "time" | "time without time zone" => Self::Time { digits },
            "timestamp" | "datetime" | "timestamp without time zone" => {
                Self::Timestamp { zoned: false, digits }
            }
            "timestamptz" | "timestamp with time zone" => Self::Timestamp { zoned: true, digits },
            "" | "text" | "clob" | "string" | "any" | "blob" | "tinytext" | "mediumtext"
            | "longtext" => Self::TEXT,
            "varchar" | "character varying" | "char varying" | "varying character" | "nvarchar"
            | "varchar2" | "char" | "character" | "nchar" | "bpchar" | "native character" => {
                Self::Text { length: sizes.first().copied() }
            }
            "uuid" => Self::Uuid,
            "json" => Self::Json { binary: false },
            "jsonb" => Self::Json { binary: true },
            _ => Self::Other(sql.to_owned()),
        }
    }

    pub fn is_text(&self) -> bool {
        matches!(self, Self::Text { .. } | Self::Other(_))
    }

    pub fn is_number(&self) -> bool {
        matches!(self, Self::Integer { .. } | Self::Decimal(_) | Self::Float)
    }

    /// Whether a column of this type can hold what was declared as `declared`, sizes apart.
    pub fn can_stand_for(&self, declared: &Self) -> bool {
        match (self, declared) {
            (Self::Text { .. } | Self::Other(_), _) | (_, Self::Other(_)) => true,
            (Self::Integer { .. }, Self::Boolean) => true,
            (existing, declared) if existing.is_number() => declared.is_number(),
            (Self::Timestamp { .. }, Self::Date) => true,
            (existing, Self::Text { .. }) => *existing != Self::Boolean,
            (existing, declared) => {
                std::mem::discriminant(existing) == std::mem::discriminant(declared)
            }
        }
    }
}

/// PostgreSQL's name. `REAL` is widened and `CHAR` does not pad, as either would alter values.
impl fmt::Display for ColumnType {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let size = |digits: u8| {
            if digits == Self::SECOND_DIGITS { String::new() } else { format!("({digits})") }
        };
        match self {
            Self::Integer { bits: 16 } => f.write_str("SMALLINT"),
            Self::Integer { bits: 32 } => f.write_str("INTEGER"),
            Self::Integer { .. } => f.write_str("BIGINT"),
            Self::Decimal(None) => f.write_str("NUMERIC"),
            Self::Decimal(Some((precision, scale))) => write!(f, "NUMERIC({precision},{scale})"),
            Self::Float => f.write_str("DOUBLE PRECISION"),
            Self::Boolean => f.write_str("BOOLEAN"),
            Self::Date => f.write_str("DATE"),
            Self::Time { digits } => write!(f, "TIME{}", size(*digits)),
            Self::Timestamp { zoned, digits } => {
                write!(f, "TIMESTAMP{}{}", if *zoned { "TZ" } else { "" }, size(*digits))
            }
            Self::Text { length: None } => f.write_str("TEXT"),
            Self::Text { length: Some(length) } => write!(f, "VARCHAR({length})"),
            Self::Uuid => f.write_str("UUID"),
            Self::Json { binary } => f.write_str(if *binary { "JSONB" } else { "JSON" }),
            Self::Other(name) => f.write_str(name),
        }
    }
}
