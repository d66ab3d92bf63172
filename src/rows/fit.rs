//! Turns a text into the field that a column of the target takes, or says why it does not fit.

use super::{Field, Rows, list};
use crate::number::Number;
use crate::schema::{ColumnType, Inference, Misfit, Notation, Typed};

/// What a column of the target takes. The sink says it, and the workers apply it.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Fit {
    pub kind: ColumnType,
    pub not_null: bool,
    /// The type is that of a column that was there, and no schema declares it. So a number must
    /// be spelled plainly: `007` does not fit.
    pub is_undeclared: bool,
    pub storage: Storage,
}

/// How a target holds values.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Storage {
    /// As the source spells them.
    Spelling,
    /// In the column's type, with decimals given as text. Text cannot hold NUL, and an array is
    /// given as PostgreSQL's literal.
    Strict,
    /// Each as it is given. A decimal is given as a number where that is exact, and else as text.
    /// There is no NaN.
    Dynamic,
    /// The same, but text that looks like a number would be turned into one, so it does not fit.
    Coercing,
}

/// Why a value does not fit: the end of a sentence that starts with it, and what to do.
pub(crate) type Objection = (String, &'static str);

impl Fit {
    /// Takes any text as it is.
    pub const ANYTHING: Self = Self {
        kind: ColumnType::TEXT,
        not_null: false,
        is_undeclared: false,
        storage: Storage::Spelling,
    };

    /// Adds the value to `rows`, and says whether it is other than NULL.
    #[inline(always)]
    pub fn push(
        &self,
        text: Option<&str>,
        notation: Notation,
        rows: &mut Rows,
    ) -> Result<bool, Objection> {
        match self.plain(text) {
            Some(field) => rows.push(field),
            None => return self.convert(text, notation, rows),
        }
        Ok(text.is_some())
    }

    /// Whether any 32-bit integer can be its field as it is.
    #[inline]
    pub fn takes_any_count(&self) -> bool {
        matches!(self.kind, ColumnType::Integer { bits: 32.. }) && self.storage != Storage::Spelling
    }

    /// The field of a value that needs no more than a glance, as most do.
    #[inline(always)]
    fn plain<'a>(&self, text: Option<&'a str>) -> Option<Field<'a>> {
        let Some(text) = text else { return (!self.not_null).then_some(Field::Null) };
        match (&self.kind, self.storage) {
            (ColumnType::Text { length: None }, Storage::Spelling | Storage::Dynamic) => {
                Some(Field::Text(text))
            }
            (ColumnType::Text { length: None }, Storage::Strict) => {
                memchr::memchr(0, text.as_bytes()).is_none().then_some(Field::Text(text))
            }
            // A decimal digit takes less than four bits.
            (&ColumnType::Integer { bits }, _) if text.len() <= usize::from(bits / 4) => {
                let integer = match text.as_bytes() {
                    [b'0'] | [b'1'..=b'9', ..] => text.parse().ok()?,
                    _ => return None,
                };
                let is_spelled = self.storage == Storage::Spelling;
                Some(if is_spelled { Field::Text(text) } else { Field::Integer(integer) })
            }
            _ => None,
        }
    }

    #[inline(never)]
    fn convert(
        &self,
        text: Option<&str>,
        notation: Notation,
        rows: &mut Rows,
    ) -> Result<bool, Objection> {
        let list = match (&self.kind, text) {
            (ColumnType::Other(_), Some(text)) => {
                list::respell(&self.kind, self.storage, text, notation)?
            }
            _ => None,
        };
        let text = list.as_deref().or(text);
        let typed = text.map_or(Ok(Typed::Null), |text| self.kind.apply(text, notation));
        let (typed, text) =
            (typed.map_err(|misfit| misfit.explain(&self.kind))?, text.unwrap_or_default());
        let is_dynamic = matches!(self.storage, Storage::Dynamic | Storage::Coercing);
        let field = match &typed {
            Typed::Null if self.not_null => {
                return Err(("is missing, and the column is NOT NULL".to_owned(), ALLOW_NULL));
            }
            Typed::Null => Field::Null,
            _ if self.storage == Storage::Spelling => Field::Text(text),
            _ if self.is_undeclared && self.kind.is_number() && is_padded(text) => {
                return Err(altered(&self.kind));
            }
            Typed::Integer(integer) => Field::Integer(*integer),
            Typed::Float(float) if is_dynamic && float.is_nan() => {
                return Err(Misfit::Unreadable.explain(&self.kind));
            }
            Typed::Float(float) => Field::Float(*float),
            Typed::Boolean(boolean) => Field::Boolean(*boolean),
            Typed::Decimal(digits) if is_dynamic => {
                exact_number(digits).unwrap_or(Field::Text(digits))
            }
            Typed::Decimal(text) | Typed::Text(text) => Field::Text(text),
        };
        match (field, self.storage) {
            (Field::Text(text), Storage::Strict)
                if memchr::memchr(0, text.as_bytes()).is_some() =>
            {
                return Err((
                    "holds a NUL character, which the database refuses".to_owned(),
                    REJECT,
                ));
            }
            (Field::Text(text), Storage::Coercing)
                if Inference::of(text) != Inference::Integer
                    && Number::parse(text.trim()).is_some() =>
            {
                return Err(altered(&self.kind));
            }
            _ => rows.push(field),
        }
        Ok(field != Field::Null)
    }
}

pub(crate) const ALLOW_NULL: &str =
    "allow NULL in the column, or let such records be rejected with --max-rejects";
pub(crate) const REJECT: &str =
    "mend the record, or let such records be rejected with --max-rejects";

fn altered(kind: &ColumnType) -> Objection {
    (
        format!("would be altered by the column's type in the database ({kind})"),
        "make that column TEXT",
    )
}

fn is_padded(number: &str) -> bool {
    matches!(number.trim_start_matches('-').as_bytes(), [b'0', b'0'..=b'9', ..] | [b'+', ..])
}

fn exact_number(digits: &str) -> Option<Field<'static>> {
    let number = Number::parse(digits)?;
    if let Some(integer) = number.to_integer() {
        return Some(Field::Integer(integer));
    }
    let float: f64 = digits.parse().ok().filter(|float: &f64| float.is_normal())?;
    let reads_back = || {
        Number::parse(&format!("{float:e}")).is_some_and(|stored| stored.compare(&number).is_eq())
    };
    (number.significant_digits() <= 15 || reads_back()).then_some(Field::Float(float))
}
