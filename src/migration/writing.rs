//! The text of the files that `init` and `check` add to a migration.

use crate::lang::eval::Row;
use crate::number::Number;

pub(crate) fn toml_string(text: &str) -> String {
    toml::Value::from(text).to_string()
}

pub(crate) fn is_plain_name(name: &str) -> bool {
    name.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_')
}

pub(crate) fn toml_key(name: &str) -> String {
    if is_plain_name(name) { name.to_owned() } else { toml_string(name) }
}

/// A line of the config.
pub(crate) fn setting(key: &str, value: &str) -> String {
    format!("{} = {}\n", toml_key(key), toml_string(value))
}

/// An `[[examples]]` entry. `tables` are names, each with its file.
pub(crate) fn example_entry(
    source: Option<&str>,
    document: &str,
    tables: &[(String, String)],
) -> String {
    let source = source.map(|name| setting("source", name)).unwrap_or_default();
    let tables: String = tables.iter().map(|(name, file)| setting(name, file)).collect();
    let document = setting("document", document);
    format!("\n[[examples]]\n{source}{document}\n[examples.tables]\n{tables}")
}

/// A byte-order mark overrides the encoding that the source declares for its dump.
pub(crate) fn example_document(text: &str, source_has_encoding: bool) -> String {
    format!("{}{text}", if source_has_encoding { "\u{feff}" } else { "" })
}

/// Text that a spreadsheet would take for a formula gets an apostrophe.
pub(crate) fn example_table<'a>(header: &[&str], rows: impl Iterator<Item = &'a Row>) -> String {
    let cell = |text: &str| {
        let is_formula = text.starts_with(['=', '+', '-', '@']) && Number::parse(text).is_none();
        let text = format!("{}{text}", if is_formula { "'" } else { "" });
        let is_bare = !text.contains([',', ';', '\t', '|', '"', '\r', '\n']) && text.trim() == text;
        if is_bare { text } else { format!("\"{}\"", text.replace('"', "\"\"")) }
    };
    let line = |cells: Vec<String>| match cells.join(",") {
        line if line.is_empty() => "\"\"\n".to_owned(),
        line => line + "\n",
    };
    let rows =
        rows.map(|row| row.iter().map(|it| cell(it.as_deref().unwrap_or_default())).collect());
    let text: String = std::iter::once(header.iter().map(|name| cell(name)).collect())
        .chain(rows)
        .map(line)
        .collect();
    // Without the mark, Excel reads UTF-8 as its own code page.
    if text.is_ascii() { text } else { format!("\u{feff}{text}") }
}
