//! Fills an array column from the text of a JSON array.

use std::borrow::Cow;

use super::{Objection, REJECT, Storage};
use crate::error::quoted;
use crate::number::Number;
use crate::schema::{ColumnType, Misfit, Notation, Typed, json_item_text, json_items};

/// As in PostgreSQL.
const MOST_DIMENSIONS: usize = 6;

/// The text that the target takes for a JSON array. None for any other text, such as an array
/// literal, and for any other type: that goes to the target as it is.
pub(super) fn respell(
    kind: &ColumnType,
    storage: Storage,
    text: &str,
    notation: Notation,
) -> Result<Option<String>, Objection> {
    let Some((name, items)) = kind.element_name().and_then(|it| Some((it, json_items(text)?)))
    else {
        return Ok(None);
    };
    let element = match ColumnType::from_sql(name) {
        ColumnType::Other(_) => ColumnType::TEXT,
        known => known,
    };
    let is_literal = storage == Storage::Strict;
    let is_real = is_literal && ["real", "float4"].iter().any(|it| it.eq_ignore_ascii_case(name));
    let list = List { element, is_literal, is_real, notation };
    list.spell(text, &items, 1).map(|text| Some(text.into_owned()))
}

/// Whether the number reads back the same from four bytes.
pub(crate) fn survives_as_real(float: f64) -> bool {
    let narrow = float as f32;
    float.is_nan() || f64::from(narrow) == float || narrow.to_string().parse() == Ok(float)
}

struct List {
    element: ColumnType,
    /// It is spelled as PostgreSQL's array literal, and else as JSON.
    is_literal: bool,
    /// Its elements have four bytes.
    is_real: bool,
    notation: Notation,
}

impl List {
    fn spell<'a>(
        &self,
        text: &'a str,
        items: &[&'a str],
        dimension: usize,
    ) -> Result<Cow<'a, str>, Objection> {
        let spelled = items.iter().map(|item| self.item(item, dimension));
        let spelled: Vec<Cow<str>> = spelled.collect::<Result<_, _>>()?;
        Ok(match self.is_literal {
            true => format!("{{{}}}", spelled.join(",")).into(),
            false if spelled == items => text.into(),
            false => format!("[{}]", spelled.join(",")).into(),
        })
    }

    fn item<'a>(&self, item: &'a str, dimension: usize) -> Result<Cow<'a, str>, Objection> {
        let nests = dimension < MOST_DIMENSIONS && !matches!(self.element, ColumnType::Json { .. });
        if let Some(inner) = json_items(item).filter(|_| nests) {
            return self.spell(item, &inner, dimension + 1);
        }
        let objection = |value: &str, (reason, help): Objection| {
            (format!("has the element {}, which {reason}", quoted(value)), help)
        };
        let Some(text) = json_item_text(item) else {
            return Err(objection(item, ("is no text".to_owned(), REJECT)));
        };
        // JSON's own numbers have a point, whatever the source's strings have.
        let is_string = item.starts_with('"');
        let notation =
            Notation { decimal_comma: self.notation.decimal_comma && is_string, ..self.notation };
        let typed = text.as_deref().map_or(Ok(Typed::Null), |it| self.element.apply(it, notation));
        let text = text.as_deref().unwrap_or_default();
        match typed.map_err(|misfit| objection(text, misfit.explain(&self.element)))? {
            Typed::Float(float) if self.is_real && !survives_as_real(float) => {
                let real = ColumnType::Other("REAL".to_owned());
                Err(objection(text, Misfit::TooPrecise.explain(&real)))
            }
            typed if self.is_literal => Ok(in_literal(typed).into()),
            _ if !is_string => Ok(item.into()),
            Typed::Float(_) if !notation.decimal_comma && is_json_number(text) => {
                Ok(text.to_owned().into())
            }
            typed => Ok(bare(typed).map_or(item.into(), Cow::Owned)),
        }
    }
}

fn is_json_number(text: &str) -> bool {
    Number::parse(text).is_some() && serde_json::from_str::<serde::de::IgnoredAny>(text).is_ok()
}

/// Its JSON, if that is no string.
fn bare(typed: Typed) -> Option<String> {
    match typed {
        Typed::Null => Some("null".to_owned()),
        Typed::Integer(integer) => Some(integer.to_string()),
        Typed::Boolean(boolean) => Some(boolean.to_string()),
        Typed::Float(float) => float.is_finite().then(|| format!("{float:?}")),
        Typed::Decimal(digits) if is_json_number(&digits) => Some(digits.into_owned()),
        Typed::Decimal(digits) => Some(Number::parse(&digits)?.to_string()),
        Typed::Text(_) => None,
    }
}

fn in_literal(typed: Typed) -> String {
    match typed {
        Typed::Null => "NULL".to_owned(),
        Typed::Integer(integer) => integer.to_string(),
        Typed::Boolean(boolean) => boolean.to_string(),
        Typed::Float(float) => format!("{float:?}"),
        Typed::Decimal(digits) => digits.into_owned(),
        Typed::Text(text) => format!("\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\"")),
    }
}
