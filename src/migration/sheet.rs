//! Reads an example table as spreadsheets save it and as people type it.

use std::io::Cursor;
use std::path::Path;

use calamine::{Data, Reader};

use crate::error::{Error, ErrorKind, Result};
use crate::read::decode_all;
use crate::schema::{find_name, same_name};

pub(super) struct Sheet {
    pub header: Vec<String>,
    pub header_line: u64,
    /// Each with its line, and as wide as the header. Cells keep their spaces.
    pub rows: Vec<(u64, Vec<String>)>,
}

type Lines = Vec<(u64, Vec<String>)>;

fn mistake(message: impl Into<String>) -> Error {
    Error::new(ErrorKind::Config, message)
}

/// `known` are the names that the header is expected to have, if the schema tells.
pub(super) fn read_sheet(path: &Path, limit: usize, known: &[String]) -> Result<Sheet> {
    let unreadable = |error| Error::io("read", path, &error);
    if path.metadata().map_err(unreadable)?.len() > limit as u64 {
        return Err(mistake(format!("this example is larger than {limit} bytes"))
            .help("a few rows are enough; or raise --max-example-size"));
    }
    let bytes = std::fs::read(path).map_err(unreadable)?;
    if bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xd0\xcf\x11\xe0") {
        return table_in(workbook_lines(bytes)?, known);
    }
    // Cells are looked for in the document, so a wrong guess of the code page cannot pass unseen.
    let text = decode_all(&bytes, None).or_else(|_| decode_all(&bytes, Some("windows-1252")))?;
    // Excel's way to state the delimiter.
    if let Some([delimiter, b'\r' | b'\n', ..]) = text.strip_prefix("sep=").map(str::as_bytes) {
        return table_in(text_lines(&text, *delimiter).into_iter().skip(1).collect(), known);
    }
    let mut readings: Vec<Result<Sheet>> = [b',', b';', b'\t', b'|']
        .map(|delimiter| table_in(text_lines(&text, delimiter), known))
        .into();
    let merit = |sheet: &Sheet| {
        (
            sheet.header.iter().filter(|name| find_name(known.iter(), name).is_some()).count(),
            sheet.header.len().min(2),
            std::cmp::Reverse(sheet.header_line),
            sheet.header.len(),
        )
    };
    let best = (0..readings.len())
        .rev()
        .max_by_key(|&index| readings[index].as_ref().ok().map(merit))
        .unwrap_or(0);
    // One column under a header with commas means that the reading by commas failed, and why matters.
    let is_fallback = readings[best]
        .as_ref()
        .is_ok_and(|sheet| sheet.header.len() == 1 && sheet.header[0].contains(','));
    readings.swap_remove(if is_fallback { 0 } else { best })
}

fn text_lines(text: &str, delimiter: u8) -> Lines {
    let text = with_tight_quotes(text, delimiter as char);
    let mut reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .delimiter(delimiter)
        .from_reader(text.as_bytes());
    let line_of = |byte: usize| {
        text[..byte].matches('\n').count()
            + text[byte..]
                .chars()
                .take_while(|c| "\r\n".contains(*c))
                .filter(|&c| c == '\n')
                .count()
            + 1
    };
    let line = |record: csv::StringRecord| {
        (
            record.position().map_or(0, |start| line_of(start.byte() as usize) as u64),
            record.iter().map(str::to_owned).collect(),
        )
    };
    reader.records().flatten().map(line).collect()
}

/// People type `a, "b, c"`, and a CSV reader takes that quote for text.
fn with_tight_quotes(text: &str, delimiter: char) -> String {
    let (mut tight, mut is_quoted, mut was_quoted) =
        (String::with_capacity(text.len()), false, false);
    for c in text.chars() {
        if c == '"' && (is_quoted || was_quoted) {
            (is_quoted, was_quoted) = (!is_quoted, true);
        } else if c == '"'
            && tight
                .trim_end_matches(' ')
                .chars()
                .last()
                .is_none_or(|last| last == delimiter || "\r\n".contains(last))
        {
            tight.truncate(tight.trim_end_matches(' ').len());
            is_quoted = true;
        } else if !is_quoted && was_quoted && c == ' ' {
            continue;
        } else if !is_quoted {
            was_quoted = false;
        }
        tight.push(c);
    }
    tight
}

fn workbook_lines(bytes: Vec<u8>) -> Result<Lines> {
    let unreadable = |cause: calamine::Error| {
        mistake(format!("cannot read the workbook: {cause}")).help("save it as CSV")
    };
    let mut workbook =
        calamine::open_workbook_auto_from_rs(Cursor::new(bytes)).map_err(unreadable)?;
    let range = workbook.worksheet_range_at(0).transpose().map_err(unreadable)?.unwrap_or_default();
    let text = |cell: &Data| match cell {
        Data::DateTime(moment) => {
            let (year, month, day, hour, minute, second, _) = moment.to_ymd_hms_milli();
            match (moment.as_f64() < 1.0, hour + minute + second == 0) {
                (true, _) => format!("{hour:02}:{minute:02}:{second:02}"),
                (_, true) => format!("{year}-{month:02}-{day:02}"),
                _ => format!("{year}-{month:02}-{day:02} {hour:02}:{minute:02}:{second:02}"),
            }
        }
        other => other.to_string(),
    };
    let first_line = u64::from(range.start().map_or(0, |(row, _)| row)) + 1;
    Ok((first_line..).zip(range.rows().map(|row| row.iter().map(text).collect())).collect())
}

fn width(cells: &[String]) -> usize {
    cells.iter().rposition(|cell| !cell.trim().is_empty()).map_or(0, |last| last + 1)
}

fn filled(cells: &[String]) -> usize {
    cells.iter().filter(|cell| !cell.trim().is_empty()).count()
}

/// Finds the header below any title, and drops blank rows and the empty columns at either side.
fn table_in(mut lines: Lines, known: &[String]) -> Result<Sheet> {
    lines.retain(|(_, cells)| width(cells) > 0);
    let is_known = |cell: &String| known.iter().any(|name| same_name(name, cell.trim()));
    let fullest = lines.iter().map(|(_, cells)| filled(cells)).max().unwrap_or(0);
    let is_header =
        |cells: &[String]| filled(cells) == fullest || 2 * filled(cells) > fullest.max(2);
    let names_columns = |cells: &[String]| {
        2 * cells.iter().filter(|cell| is_known(cell)).count() > filled(cells) && is_header(cells)
    };
    let start = lines
        .iter()
        .position(|(_, cells)| names_columns(cells))
        .or_else(|| lines.iter().position(|(_, cells)| is_header(cells)));
    let mut lines = lines.into_iter().skip(start.unwrap_or(0));
    let (header_line, header) = lines.next().ok_or_else(|| {
        mistake("the table is empty").help("give it a header, and the rows that you want")
    })?;
    let columns = header.iter().take_while(|cell| cell.trim().is_empty()).count()..width(&header);
    let header: Vec<String> =
        header[columns.clone()].iter().map(|name| unguarded(name.trim()).to_owned()).collect();
    for (index, name) in header.iter().enumerate() {
        let problem = match header[..index].iter().find(|earlier| same_name(earlier, name)) {
            _ if name.is_empty() => format!("column {} has no name", index + 1),
            Some(earlier) => format!(
                "the columns `{earlier}` and `{name}` have the same name, if case is ignored"
            ),
            None => continue,
        };
        return Err(mistake(problem)
            .at_line(header_line)
            .help("give each column a name of its own"));
    }
    let row = |(line, mut cells): (u64, Vec<String>)| {
        if width(&cells) > columns.end || width(&cells[..columns.start.min(cells.len())]) > 0 {
            let error = mistake(format!(
                "this row has cells outside the {} columns of the header",
                header.len()
            ));
            return Err(error
                .at_line(line)
                .help("put a value that holds the delimiter in double quotes"));
        }
        cells.resize(columns.end, String::new());
        Ok((line, cells.split_off(columns.start)))
    };
    Ok(Sheet { rows: lines.map(row).collect::<Result<_>>()?, header, header_line })
}

/// Without the apostrophe that keeps a spreadsheet from taking it for a formula.
fn unguarded(name: &str) -> &str {
    name.strip_prefix('\'').filter(|rest| rest.starts_with(['=', '+', '-', '@'])).unwrap_or(name)
}
