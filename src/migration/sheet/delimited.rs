//! Splits text into cells. A CSV reader will not do: people type `a, "b, c"` and `"Al" Smith`,
//! which it alters, and it lets a quote that is not closed swallow the rest of the table.

use super::{Line, mistake};
use crate::error::Result;

pub(super) fn lines(mut text: &str, delimiter: char) -> Result<Vec<Line>> {
    let (mut lines, mut number) = (Vec::new(), 1);
    while !text.is_empty() {
        let mut line = Line { number, cells: Vec::new(), is_empty_value: false };
        let start = text;
        loop {
            let (cell, rest) = cell(text, delimiter).ok_or_else(|| {
                mistake("a quote in this row is not closed")
                    .at_line(number)
                    .help("close it; within quotes, write a quote as \"\"")
            })?;
            line.cells.push(cell);
            match rest.strip_prefix(delimiter) {
                Some(rest) => text = rest,
                None => break text = rest,
            }
        }
        let source = &start[..start.len() - text.len()];
        line.is_empty_value = source == "\"\"";
        number += source.matches('\n').count() as u64 + 1;
        text = text.strip_prefix('\r').unwrap_or(text);
        text = text.strip_prefix('\n').unwrap_or(text);
        lines.push(line);
    }
    Ok(lines)
}

/// The cell that `text` starts with, and what follows it.
fn cell(text: &str, delimiter: char) -> Option<(String, &str)> {
    let ends = [delimiter, '\r', '\n'];
    let is_padding = |c: char| c.is_whitespace() && !ends.contains(&c);
    if let Some(inside) = text.trim_start_matches(is_padding).strip_prefix('"') {
        let mut length = inside.find('"')?;
        while inside[length + 1..].starts_with('"') {
            length += 2 + inside[length + 2..].find('"')?;
        }
        let rest = inside[length + 1..].trim_start_matches(is_padding);
        if rest.is_empty() || rest.starts_with(ends) {
            return Some((inside[..length].replace("\"\"", "\""), rest));
        }
        // The quote that closes it belongs to a later row.
        if inside[..length].contains('\n') {
            return None;
        }
    }
    let (cell, rest) = text.split_at(text.find(ends).unwrap_or(text.len()));
    Some((cell.to_owned(), rest))
}
