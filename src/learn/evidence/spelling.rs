//! When a cell and a value are the same, though a spreadsheet has respelled the cell.

use std::borrow::Cow;

use unicode_normalization::UnicodeNormalization;

use crate::number::Number;
use crate::schema::{ColumnType, DateOrder, Notation, array_items};

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Spelling {
    Exact,
    /// Numbers, booleans and dates count by their value. With the order of day and month.
    Loose(DateOrder),
    /// As a column of that type reads a boolean, and an array.
    Boolean,
    List,
}

impl Spelling {
    pub const ALL: [Self; 3] =
        [Self::Exact, Self::Loose(DateOrder::Dmy), Self::Loose(DateOrder::Mdy)];

    pub const COUNT: usize = 5;

    pub fn index(self) -> usize {
        Self::ALL.iter().position(|it| *it == self).unwrap_or(3 + usize::from(self == Self::List))
    }

    /// The one that a type asks for, if it has its own.
    pub fn of_type(kind: Option<&ColumnType>) -> Option<Self> {
        match kind? {
            ColumnType::Boolean => Some(Self::Boolean),
            other => other.element().map(|_| Self::List),
        }
    }

    /// The same for all texts that count as the same.
    pub fn key(self, text: &str) -> Cow<'_, str> {
        let order = match self {
            Self::Exact => return text.trim_ascii().into(),
            Self::Loose(order) => order,
            Self::Boolean => {
                let truth = ColumnType::Boolean.canonical(text, Notation::default());
                return truth
                    .and_then(|it| {
                        boolean(&it)
                            .or(Some((it == "1").to_string()).filter(|_| it == "1" || it == "0"))
                    })
                    .map_or_else(|| Self::ALL[1].key(text), Cow::Owned);
            }
            Self::List => {
                let items = array_items(text).and_then(|items| serde_json::to_string(&items).ok());
                return items.map_or(text.trim_ascii().into(), Cow::Owned);
            }
        };
        let text = text.trim();
        let text = text
            .strip_prefix('\'')
            .filter(|rest| rest.starts_with(['=', '+', '-', '@', '\'', '\t', '\r']))
            .unwrap_or(text)
            .trim();
        let by_value = (text.len() <= 48)
            .then(|| boolean(text).or_else(|| number(text)).or_else(|| moment(text, order)))
            .flatten();
        by_value
            .unwrap_or_else(|| {
                text.nfc().collect::<String>().split_whitespace().collect::<Vec<_>>().join(" ")
            })
            .into()
    }
}

/// Whether a spreadsheet may have a spelling of its own for it.
pub(crate) fn is_number_or_moment(text: &str) -> bool {
    text.len() <= 48 && number(text).or_else(|| moment(text, DateOrder::Dmy)).is_some()
}

fn boolean(text: &str) -> Option<String> {
    let is_one_of = |words: [&str; 5]| words.iter().any(|word| word.eq_ignore_ascii_case(text));
    let is_true = is_one_of(["true", "wahr", "vrai", "verdadero", "vero"]);
    (is_true || is_one_of(["false", "falsch", "faux", "falso", "onwaar"]))
        .then(|| is_true.to_string())
}

fn number(text: &str) -> Option<String> {
    let bare: String =
        text.chars().filter(|c| !matches!(c, '\u{a0}' | '\u{202f}' | '\'')).collect();
    let is_grouped = |mark: char, point: char| {
        let whole = bare.split(point).next().unwrap_or_default();
        whole.contains(mark)
            && whole.split(mark).skip(1).all(|group| group.len() == 3)
            && (bare.contains(point) || bare.matches(mark).count() > 1)
    };
    let plain = match () {
        () if is_grouped(',', '.') => bare.replace(',', ""),
        () if is_grouped('.', ',') => bare.replace('.', "").replace(',', "."),
        () => bare.replace(',', "."),
    };
    Number::parse(&plain).map(|number| number.to_string())
}

fn moment(text: &str, order: DateOrder) -> Option<String> {
    // A spreadsheet may show the year in two digits.
    let (date, time) = text.split_once(' ').unwrap_or((text, ""));
    let short_year = date.rsplit_once(['/', '.', '-']).filter(|(lead, year)| {
        year.len() == 2 && lead.find(['/', '.', '-']).is_some_and(|at| at <= 2)
    });
    let full = short_year
        .map(|(lead, year)| format!("{lead}/{}{year} {time}", if year < "50" { 20 } else { 19 }));
    let (text, notation) = (
        full.as_deref().unwrap_or(text),
        Notation { date_order: Some(order), ..Notation::default() },
    );
    let digits = ColumnType::SECOND_DIGITS;
    let mut kinds =
        [ColumnType::Timestamp { zoned: true, digits }, ColumnType::Time { digits }].into_iter();
    kinds
        .find(|kind| kind.apply(text, notation).is_ok())?
        .canonical(text, notation)
        .map(Cow::into_owned)
}

/// The ways in which one cell may be meant: `1,234` may have a decimal comma or group thousands.
pub(crate) fn readings(cell: &str, spelling: Spelling) -> Vec<String> {
    let grouped = [',', '.', ' '].into_iter().filter(|&mark| {
        matches!(spelling, Spelling::Loose(_))
            && cell.contains(mark)
            && cell.trim().split(mark).skip(1).all(|group| group.len() == 3)
    });
    let ungrouped = grouped.filter_map(|mark| {
        Number::parse(&cell.trim().replace(mark, "")).map(|number| number.to_string())
    });
    std::iter::once(spelling.key(cell).into_owned()).chain(ungrouped).collect()
}
