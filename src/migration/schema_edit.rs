//! Edits of `schema.sql`: where they go, how to say them, and how to make them.
//!
//! They are made in the text, which keeps its comments and its layout. So they need each column on a
//! line of its own, as `init` writes it.

use std::fmt;

use crate::schema::{Schema, quote};

#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct SchemaEdit {
    pub table: String,
    pub change: Change,
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) enum Change {
    Add {
        column: String,
        kind: String,
    },
    Rename {
        column: String,
        new: String,
    },
    /// The foreign key `column` follows the new name of the key that it refers to.
    Refer {
        column: String,
        old: String,
        new: String,
    },
    Delete {
        column: String,
    },
    /// A foreign key to a deleted table, which the example still shows.
    DeleteShown {
        column: String,
    },
    DeleteTable,
}

impl fmt::Display for SchemaEdit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let table = &self.table;
        match &self.change {
            Change::Add { column, kind } => {
                write!(f, "add `{} {kind}` to `{table}`", spelled(column))
            }
            Change::Rename { column, new } => {
                write!(f, "rename `{column}` to `{}` in `{table}`", spelled(new))
            }
            Change::Refer { column, new, .. } => {
                write!(f, "let `{column}` of `{table}` refer to `{}`", spelled(new))
            }
            Change::Delete { column } => write!(f, "delete `{column}` from `{table}`"),
            Change::DeleteShown { column } => {
                write!(f, "delete `{column}` from `{table}`, and from its example")
            }
            Change::DeleteTable => write!(f, "delete the table `{table}`"),
        }
    }
}

fn is_letter(letter: char) -> bool {
    letter.is_alphanumeric() || letter == '_'
}

/// The name as SQL takes it.
fn spelled(name: &str) -> String {
    let is_taken = || {
        let parsed = Schema::parse(&format!("CREATE TABLE t (other TEXT, {name} TEXT);"));
        parsed.is_ok_and(|schema| schema.tables[0].column(name).is_some())
    };
    if name.chars().all(is_letter) && is_taken() { name.to_owned() } else { quote(name) }
}

/// Where the name is in this line of SQL, other than as a part of another.
fn mentions(line: &str, name: &str) -> Vec<usize> {
    let (line, name) = (line.to_ascii_lowercase(), name.to_ascii_lowercase());
    let is_whole = |&at: &usize| {
        !line[..at].ends_with(is_letter) && !line[at + name.len()..].starts_with(is_letter)
    };
    line.match_indices(&name).map(|(at, _)| at).filter(is_whole).collect()
}

fn replace_name(line: &mut String, at: usize, old: &str, new: &str) {
    let quotes = usize::from(line[..at].ends_with('"') && line[at + old.len()..].starts_with('"'));
    line.replace_range(at - quotes..at + old.len() + quotes, &spelled(new));
}

fn without_comment(line: &str) -> &str {
    line.split("--").next().unwrap_or_default().trim_end()
}

fn closes_table(line: &str) -> bool {
    line.trim_start().starts_with(')')
}

impl SchemaEdit {
    fn column(&self) -> Option<&str> {
        match &self.change {
            Change::Rename { column, .. }
            | Change::Refer { column, .. }
            | Change::Delete { column }
            | Change::DeleteShown { column } => Some(column),
            Change::Add { .. } | Change::DeleteTable => None,
        }
    }

    /// The index of the line that defines its column or table, as far as a search of the text tells.
    pub fn line(&self, lines: &[String]) -> Option<usize> {
        let parts = |index: usize| {
            let line = without_comment(&lines[index]);
            line.split_once('(').unwrap_or((line, ""))
        };
        let creates = |&index: &usize| {
            ["create", "table", &self.table]
                .iter()
                .all(|word| !mentions(parts(index).0, word).is_empty())
        };
        let start = (0..lines.len()).find(creates)?;
        let Some(column) = self.column() else { return Some(start) };
        let starts_with_it = |&index: &usize| {
            mentions(lines[index].trim_start().trim_start_matches('"'), column).first() == Some(&0)
        };
        let end = (start..lines.len()).find(|&it| without_comment(&lines[it]).ends_with(';'));
        (start + 1..end.unwrap_or(lines.len())).find(starts_with_it).or(Some(start))
    }

    /// None if the text is not laid out for it.
    fn make(&self, lines: &mut Vec<String>) -> Option<()> {
        let at = self.line(lines)?;
        let end = (at..lines.len()).find(|&it| without_comment(&lines[it]).ends_with(';'))?;
        if !closes_table(&lines[end])
            || (self.column().is_some() && without_comment(&lines[at]).ends_with('('))
        {
            return None;
        }
        match &self.change {
            Change::Add { column, kind } => {
                let last = without_comment(&lines[end - 1]).len();
                lines[end - 1].insert(last, ',');
                lines.insert(end, format!("  {} {kind}", spelled(column)));
            }
            Change::Rename { column, new } => {
                let place = *mentions(&lines[at], column).first()?;
                replace_name(&mut lines[at], place, column, new);
            }
            Change::Refer { old, new, .. } => {
                let place = mentions(without_comment(&lines[at]), old).pop();
                let named = place.filter(|&place| lines[at][..place].contains('('));
                named.into_iter().for_each(|place| replace_name(&mut lines[at], place, old, new));
            }
            Change::Delete { .. } => {
                lines.remove(at);
                if let Some(kept) = without_comment(&lines[at - 1]).strip_suffix(',').map(str::len)
                    && closes_table(&lines[at])
                {
                    lines[at - 1].remove(kept);
                }
            }
            Change::DeleteShown { .. } => return None,
            Change::DeleteTable => {
                let gap = lines.get(end + 1).is_some_and(|line| line.trim().is_empty());
                lines.drain(at..=end + usize::from(gap));
            }
        }
        Some(())
    }
}

/// The SQL after the edits. None unless it parses, and has gained and lost just what they say.
pub(super) fn edited(sql: &str, before: &Schema, edits: &[SchemaEdit]) -> Option<String> {
    let mut lines: Vec<String> = sql.lines().map(str::to_owned).collect();
    // An edit finds its line by the column's old name.
    let (renames, others): (Vec<_>, Vec<_>) =
        edits.iter().partition(|it| matches!(it.change, Change::Rename { .. }));
    others.into_iter().chain(renames).try_for_each(|edit| edit.make(&mut lines))?;
    let end = if sql.contains("\r\n") { "\r\n" } else { "\n" };
    let sql = lines.join(end) + end;
    let width =
        |schema: &Schema| schema.tables.iter().map(|table| table.columns.len()).sum::<usize>();
    let (mut gained, mut lost) = (0, 0);
    for edit in edits {
        match edit.change {
            Change::Add { .. } => gained += 1,
            Change::Delete { .. } => lost += 1,
            Change::DeleteTable => lost += before.table(&edit.table)?.columns.len(),
            _ => {}
        }
    }
    (width(&Schema::parse(&sql).ok()?) + lost == width(before) + gained).then_some(sql)
}
