//! Reads an example table as spreadsheets save it and as people type it.

mod delimited;
mod serial_dates;
#[cfg(test)]
mod tests;
mod workbook;

use std::cmp::Reverse;
use std::io::Read;
use std::path::Path;

use unicode_normalization::UnicodeNormalization;

use crate::error::{Error, ErrorKind, Result};
use crate::number::Number;
use crate::read::decode_all;
use crate::schema::{find_name, same_name};

pub(super) struct Sheet {
    pub header: Vec<String>,
    pub header_line: u64,
    /// Text above the header was left out.
    pub has_title: bool,
    /// Every row has as many delimiters as the header.
    is_regular: bool,
    /// Each with its line, and as wide as the header. Cells keep their spaces.
    pub rows: Vec<(u64, Vec<String>)>,
}

#[derive(Default)]
struct Line {
    number: u64,
    cells: Vec<String>,
    /// It is `""`, which is how a table of one column tells an empty value from a blank row.
    is_empty_value: bool,
}

impl Line {
    /// The index and the trimmed text of the cells that are not blank.
    fn filled(&self) -> impl Iterator<Item = (usize, &str)> {
        self.cells.iter().map(|cell| cell.trim()).enumerate().filter(|(_, cell)| !cell.is_empty())
    }

    fn count(&self) -> usize {
        self.filled().count()
    }
}

fn mistake(message: impl Into<String>) -> Error {
    Error::new(ErrorKind::Config, message)
}

fn too_large(limit: usize) -> Error {
    mistake(format!("this example is larger than {limit} bytes"))
        .help("a few rows are enough; or raise --max-example-size")
}

/// `known` are the names that the header is expected to have, if the schema tells.
pub(super) fn read_sheet(path: &Path, limit: usize, known: &[String]) -> Result<Sheet> {
    let mut bytes = Vec::new();
    let read = std::fs::File::open(path)
        .and_then(|file| file.take(limit as u64 + 1).read_to_end(&mut bytes));
    if read.map_err(|error| Error::io("read", path, &error))? > limit {
        return Err(too_large(limit));
    }
    sheet_in(&bytes, limit, known)
}

fn sheet_in(bytes: &[u8], limit: usize, known: &[String]) -> Result<Sheet> {
    if bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xd0\xcf\x11\xe0") {
        return table_in(workbook::lines(bytes, limit)?, limit, known);
    }
    // Cells are looked for in the document, so a wrong guess of the code page cannot pass unseen.
    let text = decode_all(bytes, None).or_else(|_| decode_all(bytes, Some("windows-1252")))?;
    // Excel's way to state the delimiter.
    if let Some(&[delimiter, b'\r' | b'\n', ..]) = text.strip_prefix("sep=").map(str::as_bytes) {
        return table_in(delimited::lines(&text, delimiter.into())?.split_off(1), limit, known);
    }
    let read = |delimiter| table_in(delimited::lines(&text, delimiter)?, limit, known);
    let merit = |sheet: &Sheet| {
        let is_known = |name: &&String| find_name(known.iter(), name).is_some();
        let width = sheet.header.len();
        let known = sheet.header.iter().filter(is_known).count();
        (known, width.min(2), sheet.is_regular, Reverse(sheet.header_line), width)
    };
    let readings = DELIMITERS.into_iter().filter_map(|delimiter| read(delimiter).ok());
    let Some(best) = readings.max_by_key(merit) else { return read(',') };
    // One column whose name holds a delimiter: the reading by that one failed, and why matters.
    match DELIMITERS.into_iter().rfind(|&delimiter| best.header[0].contains(delimiter)) {
        Some(delimiter) if best.header.len() == 1 => read(delimiter),
        _ => Ok(best),
    }
}

/// If several fit, the last wins: it is the least likely to be in a value.
const DELIMITERS: [char; 4] = ['|', ',', ';', '\t'];

/// The index of the header among lines that are not blank.
fn header_index(lines: &[Line], known: &[String]) -> usize {
    const LONGEST_TITLE: usize = 20;
    let fullest = lines.iter().map(Line::count).max().unwrap_or(0);
    let is_wide = |line: &Line| line.count() == fullest || 2 * line.count() > fullest.max(2);
    let names_columns = |line: &Line| {
        let is_known = |(_, cell): &(usize, &str)| known.iter().any(|name| same_name(name, cell));
        2 * line.filled().filter(is_known).count() > line.count()
    };
    let candidates = || 0..lines.len().min(LONGEST_TITLE);
    let is_set_apart = |index: usize| {
        let (line, next) = (&lines[index], lines.get(index + 1));
        next.is_some_and(|next| next.number > line.number + 1 && next.count() > line.count())
    };
    // Otherwise a row with one delimiter too many would pass for the header.
    let heads_the_rest = |index: usize| {
        let (line, rest) = (&lines[index], &lines[index + 1..]);
        let as_long = rest.iter().filter(|row| row.cells.len() >= line.cells.len()).count();
        2 * as_long > rest.len() && line.filled().all(|(_, cell)| Number::parse(cell).is_none())
    };
    let is_header = |index: usize| {
        is_wide(&lines[index]) && !is_set_apart(index) && (index == 0 || heads_the_rest(index))
    };
    let named = candidates().filter(|&index| names_columns(&lines[index]));
    let named = named.min_by_key(|&index| !is_wide(&lines[index]));
    named.or_else(|| candidates().find(|&index| is_header(index))).unwrap_or(0)
}

/// Finds the header below any title, and drops blank rows and columns.
fn table_in(mut lines: Vec<Line>, limit: usize, known: &[String]) -> Result<Sheet> {
    lines.retain(|line| line.count() > 0 || line.is_empty_value);
    let start = header_index(&lines, known);
    let Some((head, rows)) = lines[start..].split_first().filter(|(head, _)| head.count() > 0)
    else {
        return Err(
            mistake("the table is empty").help("give it a header, and the rows that you want")
        );
    };
    let (columns, header): (Vec<usize>, Vec<String>) =
        head.filled().map(|(column, name)| (column, unguarded(name).nfc().collect())).unzip();
    if header.len().saturating_mul(rows.len()) > limit {
        return Err(too_large(limit));
    }
    let mut seen = std::collections::HashMap::new();
    for name in &header {
        if let Some(earlier) = seen.insert(name.to_lowercase(), name) {
            let problem = format!(
                "the columns `{earlier}` and `{name}` have the same name, if case is ignored"
            );
            return Err(mistake(problem)
                .at_line(head.number)
                .help("give each column a name of its own"));
        }
    }
    let row = |line: &Line| {
        if let Some((column, _)) =
            line.filled().find(|(column, _)| columns.binary_search(column).is_err())
        {
            let problem = format!(
                "this row has a cell in column {}, which has no name in the header",
                column + 1
            );
            let help = "name the column, or put a value that holds the delimiter in double quotes";
            return Err(mistake(problem).at_line(line.number).help(help));
        }
        let cell = |&column: &usize| line.cells.get(column).cloned().unwrap_or_default();
        Ok((line.number, columns.iter().map(cell).collect()))
    };
    let is_regular = rows.iter().all(|line| line.cells.len() == head.cells.len());
    let rows = rows.iter().filter(|line| header.len() == 1 || !line.is_empty_value);
    let rows = rows.map(row).collect::<Result<_>>()?;
    Ok(Sheet { header, header_line: head.number, has_title: start > 0, is_regular, rows })
}

/// Without the apostrophe that keeps a spreadsheet from taking it for a formula.
fn unguarded(name: &str) -> &str {
    name.strip_prefix('\'').filter(|rest| rest.starts_with(['=', '+', '-', '@'])).unwrap_or(name)
}
