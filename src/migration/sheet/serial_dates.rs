//! Dates that a spreadsheet shows as its count of days, such as 45352 for 2024-03-01.

use std::cell::LazyCell;
use std::collections::HashSet;

use calamine::{Data, ExcelDateTime, ExcelDateTimeType};

use super::Sheet;
use super::workbook::text_of;
use crate::schema::{ColumnType, DateOrder, Notation};
use crate::tree::Tree;

/// The moments that a text may stand for, in one spelling.
fn moments(text: &str) -> impl Iterator<Item = String> {
    let kind = ColumnType::Timestamp { zoned: true, digits: ColumnType::SECOND_DIGITS };
    [DateOrder::Dmy, DateOrder::Mdy].into_iter().filter_map(move |order| {
        let notation = Notation { date_order: Some(order), ..Notation::default() };
        kind.apply(text, notation).ok()?;
        Some(kind.canonical(text, notation)?.into_owned())
    })
}

fn date_of(cell: &str) -> Option<String> {
    const SECONDS: f64 = 86_400.0;
    let days = cell.trim().replace(',', ".").parse::<f64>().ok();
    // From 1901 to 9999. A count of days is seldom written with all its digits.
    let days =
        (days.filter(|days| (367.0..2_958_466.0).contains(days))? * SECONDS).round() / SECONDS;
    Some(text_of(Data::DateTime(ExcelDateTime::new(days, ExcelDateTimeType::DateTime, false))))
}

impl Sheet {
    /// Spells as dates each column of numbers that the document has as dates, and not as numbers.
    pub fn restore_dates(&mut self, document: &Tree) {
        let values =
            || document.nodes().filter(|node| node.is_leaf()).filter_map(|node| node.value());
        let known = LazyCell::new(|| values().flat_map(moments).collect::<HashSet<_>>());
        for column in 0..self.header.len() {
            let cells = self.rows.iter_mut().map(|(_, row)| &mut row[column]);
            let cells: Vec<&mut String> = cells.filter(|cell| !cell.trim().is_empty()).collect();
            let dates: Option<Vec<String>> = cells.iter().map(|cell| date_of(cell)).collect();
            let Some(dates) = dates else { continue };
            let found = dates.iter().filter(|date| moments(date).any(|it| known.contains(&it)));
            let is_written = |cell: &&mut String| values().any(|value| value.contains(cell.trim()));
            if 2 * found.count() > dates.len() && !cells.iter().all(is_written) {
                cells.into_iter().zip(dates).for_each(|(cell, date)| *cell = date);
            }
        }
    }
}
