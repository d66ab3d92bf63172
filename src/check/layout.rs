//! Figures and columns of text for a terminal.

use crate::error::{Printable, shortened};

/// Rounded down, so that 100% means all.
pub(super) fn percent(part: u64, whole: u64) -> String {
    match (part * 100).checked_div(whole) {
        None => "-".to_owned(),
        Some(0) if part > 0 => "<1%".to_owned(),
        Some(share) => format!("{share}%"),
    }
}

pub(super) fn rows_counted(count: u64) -> String {
    format!("{count} row{}", if count == 1 { "" } else { "s" })
}

/// Indented lines with their cells in columns, each cut at `widest` characters.
pub(super) fn grid(lines: &[Vec<String>], widest: usize) -> String {
    let short = |cell: &String| shortened(&Printable(cell).to_string(), widest);
    let lines: Vec<Vec<String>> =
        lines.iter().map(|line| line.iter().map(short).collect()).collect();
    let width = |column: usize| lines.iter().map(|line| line[column].chars().count()).max();
    let widths: Vec<usize> = (0..lines.first().map_or(0, Vec::len)).filter_map(width).collect();
    let line = |cells: &Vec<String>| {
        let padded = cells.iter().zip(&widths).map(|(cell, width)| format!("  {cell:width$}"));
        format!("{}\n", padded.collect::<String>().trim_end())
    };
    lines.iter().map(line).collect()
}
