//! Cautious types: none that would alter a value of the sample.

use crate::schema::{ColumnType, Inference, Notation};
use crate::tree::{Kind, Node};

fn values<'t>(nodes: &[Node<'t>]) -> impl Iterator<Item = &'t str> {
    nodes.iter().filter_map(|node| node.value()).filter(|text| !text.is_empty())
}

/// Whether each value starts with a day as ISO 8601 writes it, and fits the type.
fn are_moments(nodes: &[Node], kind: &ColumnType, has_time: bool) -> bool {
    values(nodes).all(|text| {
        matches!(text.as_bytes(), [_, _, _, _, b'-', _, _, b'-', _, _, rest @ ..] if rest.is_empty() != has_time)
            && kind.apply(text, Notation::default()).is_ok()
    })
}

/// A number only where the dump cannot well mean text that happens to be digits.
pub(super) fn column_type(name: &str, nodes: &[Node], is_partial: bool) -> ColumnType {
    const WHOLE: [&str; 7] = ["count", "id", "index", "ref", "seq", "uid", "year"];
    const CODES: [&str; 11] = [
        "code", "ean", "fax", "isbn", "number", "phone", "postal", "postcode", "sku", "version",
        "zip",
    ];
    let filled = || nodes.iter().filter(|node| !node.is_null());
    let is_literal = filled().all(|node| node.kind() == Kind::Literal);
    let is_xml = filled().all(|node| matches!(node.kind(), Kind::Element | Kind::Attribute));
    let is_code = name.split('_').any(|word| CODES.contains(&word));
    if is_literal && values(nodes).all(|text| text == "true" || text == "false") {
        return ColumnType::Boolean;
    }
    if !is_code && are_moments(nodes, &ColumnType::Date, false) {
        return ColumnType::Date;
    }
    if !(is_literal || (is_xml && !is_code)) {
        return ColumnType::TEXT;
    }
    let is_decimal = |text| ColumnType::Decimal(None).apply(text, Notation::default()).is_ok();
    match values(nodes).map(Inference::of).max().unwrap_or_default() {
        // JSON writes some of its numbers as `1e-7`.
        Inference::Text if is_literal && values(nodes).all(is_decimal) => ColumnType::Decimal(None),
        // The rest of the dump may have fractions.
        Inference::Integer if is_partial && !name.split('_').any(|word| WHOLE.contains(&word)) => {
            ColumnType::Decimal(None)
        }
        inferred => inferred.column_type(),
    }
}

/// A type that would fit too, but lose the spelling or the offset of a time.
pub(super) fn bolder_type(nodes: &[Node]) -> Option<&'static str> {
    let mut names = ["TIMESTAMP", "TIMESTAMPTZ"].into_iter();
    let has_zone = values(nodes).any(|text| text.ends_with('Z'));
    names.find(|name| {
        are_moments(nodes, &ColumnType::from_sql(name), true) && (!has_zone || name.ends_with('Z'))
    })
}
