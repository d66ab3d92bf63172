//! Reads the first visible sheet of an `.xlsx` file.

use std::io::{self, Cursor, Read};

use calamine::{Data, Reader, SheetVisible, Xlsx};

use super::{Line, mistake, too_large};
use crate::error::{Error, Result};

fn unreadable(cause: impl std::fmt::Display) -> Error {
    mistake(format!("cannot read the workbook: {cause}")).help("save it as .xlsx or as CSV")
}

/// `limit` bounds the unpacked file, and the cells from the first column to the last used one.
pub(super) fn lines(bytes: &[u8], limit: usize) -> Result<Vec<Line>> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(unreadable)?;
    let mut room = limit as u64;
    for index in 0..archive.len() {
        let mut part = archive.by_index(index).map_err(unreadable)?.take(room + 1);
        let size = io::copy(&mut part, &mut io::sink()).map_err(unreadable)?;
        room = room.checked_sub(size).ok_or_else(|| too_large(limit))?;
    }
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(unreadable)?;
    let mut sheets = workbook.sheets_metadata().iter();
    let visible = sheets.find(|sheet| sheet.visible == SheetVisible::Visible);
    let Some(name) = visible.map(|sheet| sheet.name.clone()) else { return Ok(Vec::new()) };
    // Cell by cell: a range would allocate all that lies between two far corners.
    let mut cells = workbook.worksheet_cells_reader(&name).map_err(unreadable)?;
    let (mut lines, mut room) = (Vec::<Line>::new(), limit);
    while let Some(cell) = cells.next_cell().map_err(unreadable)? {
        let (row, column) = cell.get_position();
        let (number, column) = (u64::from(row) + 1, column as usize);
        let text = text_of(cell.get_value().clone().into());
        if text.is_empty() {
            continue;
        }
        let mut line = lines
            .pop_if(|line| line.number == number)
            .unwrap_or(Line { number, ..Line::default() });
        let added = (column + 1).saturating_sub(line.cells.len());
        room = room.checked_sub(added + text.len()).ok_or_else(|| too_large(limit))?;
        line.cells.resize(line.cells.len() + added, String::new());
        line.cells[column] = text;
        lines.push(line);
    }
    Ok(lines)
}

pub(super) fn text_of(cell: Data) -> String {
    let Data::DateTime(moment) = cell else { return cell.to_string() };
    let (year, month, day, hour, minute, second, milli) = moment.to_ymd_hms_milli();
    let date = format!("{year}-{month:02}-{day:02}");
    let fraction = if milli == 0 { String::new() } else { format!(".{milli:03}") };
    let time = format!("{hour:02}:{minute:02}:{second:02}{fraction}");
    match (moment.as_f64() < 1.0, time == "00:00:00") {
        (true, _) => time,
        (_, true) => date,
        _ => format!("{date} {time}"),
    }
}
