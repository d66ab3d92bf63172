//! Nodes written out again as JSON text.

use super::{Kind, Marks, Node};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum JsonStyle {
    /// `{"a":1,"b":2}`
    Compact,
    /// `{"a": 1, "b": 2}`
    Spaced,
}

impl JsonStyle {
    fn separators(self) -> (&'static str, &'static str) {
        match self {
            Self::Compact => (",", ":"),
            Self::Spaced => (", ", ": "),
        }
    }
}

/// One value. JSON's `null` gives none.
pub(crate) fn node_json(node: Node, style: JsonStyle) -> Option<String> {
    let mut json = String::new();
    write_value(node, style, &mut json);
    (node.kind() == Kind::EmptyArray || node.value().is_some()).then_some(json)
}

/// The member that starts at `first`: the whole array, if it is one.
pub(crate) fn member_json(first: Node, style: JsonStyle) -> Option<String> {
    if !first.has(Marks::IN_ARRAY) {
        return node_json(first, style);
    }
    let mut json = String::new();
    write_array(first.member_values(), style, &mut json);
    Some(json)
}

pub(super) fn write_container(node: Node, style: JsonStyle, out: &mut String) {
    if node.kind() == Kind::Array {
        return write_array(node.children(), style, out);
    }
    let (comma, colon) = style.separators();
    out.push('{');
    for (index, first) in node.children().filter(|child| child.starts_member()).enumerate() {
        out.push_str(if index == 0 { "" } else { comma });
        write_string(first.name().unwrap_or_default(), out);
        out.push_str(colon);
        match first.has(Marks::IN_ARRAY) {
            true => write_array(first.member_values(), style, out),
            false => write_value(first, style, out),
        }
    }
    out.push('}');
}

fn write_array<'t>(items: impl Iterator<Item = Node<'t>>, style: JsonStyle, out: &mut String) {
    out.push('[');
    for (index, item) in items.enumerate() {
        out.push_str(if index == 0 { "" } else { style.separators().0 });
        write_value(item, style, out);
    }
    out.push(']');
}

fn write_value(node: Node, style: JsonStyle, out: &mut String) {
    match node.kind() {
        Kind::Object | Kind::Array => write_container(node, style, out),
        Kind::EmptyArray => out.push_str("[]"),
        Kind::Null => out.push_str("null"),
        Kind::Literal => out.push_str(node.text()),
        _ => write_string(node.text(), out),
    }
}

fn write_string(text: &str, out: &mut String) {
    out.push_str(&serde_json::Value::from(text).to_string());
}
