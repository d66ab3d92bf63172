//! Names for tables and columns that need no quotes in either database.

use std::collections::HashSet;
use std::path::Path;

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use crate::lang::KEYWORDS;

/// What PostgreSQL or SQLite takes as a name only in quotes, or what starts a constraint.
const RESERVED: &str = "add all alter analyse analyze and any array as asc asymmetric \
    authorization autoincrement between binary both case cast check collate collation column \
    commit concurrently constraint create cross current_catalog current_date current_role \
    current_schema current_time current_timestamp current_user default deferrable delete desc \
    distinct do drop else end escape except exclude exists false fetch for foreign freeze from full \
    fulltext grant group having ilike in index initially inner insert intersect into is isnull \
    join key lateral leading left like limit localtime localtimestamp natural not nothing notnull \
    null offset on only or order outer overlaps placing primary references returning right select \
    session_user set similar some spatial symmetric system_user table tablesample then to \
    trailing transaction true union unique update user using values variadic verbose when where \
    window with cmax cmin ctid tableoid xmax xmin";

/// PostgreSQL keeps 63 bytes. This leaves room for a suffix.
const LONGEST: usize = 52;

/// `postalCode` and `Postal Code` give `postal_code`.
pub(super) fn snake_case(name: &str) -> String {
    let (mut plain, mut previous) = (String::new(), ' ');
    for letter in name.nfd().filter(|&c| !(is_combining_mark(c) && c < '\u{370}')).nfc() {
        let starts_word =
            !previous.is_alphanumeric() || (letter.is_uppercase() && previous.is_lowercase());
        if letter.is_alphanumeric() {
            plain += if starts_word && !plain.is_empty() { "_" } else { "" };
            plain.extend(letter.to_lowercase().filter(|c| c.is_alphanumeric()));
        }
        previous = letter;
    }
    plain
}

pub(super) fn of_file(path: &Path) -> String {
    let file = path.file_name().unwrap_or_default().to_string_lossy();
    let stem = snake_case(file.split('.').next().unwrap_or_default());
    let stem = stem.trim_end_matches(|c: char| c.is_ascii_digit() || c == '_');
    if stem.is_empty() { "records".to_owned() } else { stem.to_owned() }
}

/// What one item of a list with this name is called.
pub(super) fn singular(word: &str) -> String {
    const IRREGULAR: [(&str, &str); 7] = [
        ("aliases", "alias"),
        ("children", "child"),
        ("movies", "movie"),
        ("people", "person"),
        ("series", "series"),
        ("species", "species"),
        ("statuses", "status"),
    ];
    let irregular =
        IRREGULAR.iter().find_map(|(many, one)| Some(word.strip_suffix(many)?.to_owned() + one));
    irregular.unwrap_or_else(|| crate::learn::singular(word))
}

/// The name of a loop's variable.
pub(super) fn variable(table: &str) -> String {
    if KEYWORDS.contains(&table) { format!("{table}_") } else { table.to_owned() }
}

#[derive(Default)]
pub(super) struct Taken(HashSet<String>);

impl Taken {
    pub fn has(&self, name: &str) -> bool {
        self.0.contains(name)
    }

    /// A free name, as near to `wanted` as can be.
    pub fn claim(&mut self, wanted: &str) -> String {
        let mut name = wanted;
        while name.len() > LONGEST {
            name =
                name.split_once('_').map_or(&name[..name.floor_char_boundary(LONGEST)], |it| it.1);
        }
        let name = match name.chars().next() {
            None => "value".to_owned(),
            Some(first) if !first.is_alphabetic() || name.starts_with("sqlite_") => {
                format!("n_{name}")
            }
            _ if RESERVED.split_whitespace().any(|word| word == name) => format!("{name}_"),
            _ => name.to_owned(),
        };
        let numbered = (2..).map(|number| format!("{}_{number}", name.trim_end_matches('_')));
        let mut options = std::iter::once(name.clone()).chain(numbered);
        options.find(|option| self.0.insert(option.clone())).unwrap_or_default()
    }
}
