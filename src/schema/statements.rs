//! Finds the statements of a DDL script that define tables, and parses each in the dialect it is in.

use std::ops::Range;

use sqlparser::ast::Statement;
use sqlparser::dialect::{Dialect, GenericDialect, PostgreSqlDialect, SQLiteDialect};
use sqlparser::parser::Parser;
use sqlparser::tokenizer::{Location, Token, Tokenizer};

use crate::error::{Error, ErrorKind, Result};

/// The statements in `text[start..]` that bear on tables, each with its byte offset.
pub(super) fn table_statements(text: &str, start: usize) -> Result<Vec<(Statement, usize)>> {
    let sql = without_client_commands(&text[start..]);
    let mistake = |message: String, offset: usize| {
        Error::new(ErrorKind::Config, message).pointing_at(text, start + offset)
    };
    let lines = Lines::of(&sql);
    let tokens = Tokenizer::new(&PostgreSqlDialect {}, &sql).tokenize_with_location();
    let tokens = tokens.map_err(|error| mistake(error.message, lines.offset(error.location)))?;
    let tokens: Vec<_> =
        tokens.iter().filter(|token| !matches!(token.token, Token::Whitespace(_))).collect();
    let (mut statements, mut views) = (Vec::new(), Vec::new());
    for tokens in tokens.split(|token| token.token == Token::SemiColon) {
        let words: Vec<String> =
            tokens.iter().map(|token| token.token.to_string().to_uppercase()).collect();
        let words: Vec<&str> = words.iter().map(String::as_str).collect();
        if let ["CREATE", ..] = words[..] {
            views.extend(name_after(&words[..], "VIEW"));
        }
        let subject =
            name_after(&words, if words.first() == Some(&"ALTER") { "TABLE" } else { "ON" });
        let is_about_view = subject.is_some_and(|name| views.contains(&name));
        if is_about_view && !matches!(words[..], ["CREATE", "TABLE", ..]) {
            continue;
        }
        if takes_back(&words) {
            let message = "sawmill does not follow RENAME or DROP COLUMN".to_owned();
            return Err(mistake(message, lines.offset(tokens[0].span.start))
                .help("write the CREATE TABLE as the table is in the end"));
        }
        let Some(kept) = relevant_length(&words).map(|length| &tokens[..length]) else { continue };
        let range = lines.offset(kept[0].span.start)..lines.offset(kept[kept.len() - 1].span.end);
        let mut plain = sql[range.clone()].to_owned();
        for (tokens, replacement) in respellings(&words[..kept.len()]) {
            let from = lines.offset(kept[tokens.start].span.start) - range.start;
            let to = lines.offset(kept[tokens.end - 1].span.end) - range.start;
            plain.replace_range(from..to, &format!("{replacement:0$}", to - from));
        }
        let statement = parse_either(&plain).map_err(|(message, offset)| {
            let offset = range.start + offset;
            mistake(format!("cannot read this statement: {message}"), offset)
                .help("write it as PostgreSQL or SQLite takes it")
        })?;
        statements.extend(statement.into_iter().map(|statement| (statement, start + range.start)));
    }
    Ok(statements)
}

/// Passing over such a statement would leave a table as it no longer is.
fn takes_back(words: &[&str]) -> bool {
    let is_it = |at: usize| match words[at..] {
        ["DROP", "CONSTRAINT" | "DEFAULT" | "NOT" | "IDENTITY" | "EXPRESSION", ..] => false,
        ["DROP", _, ..] | ["RENAME", "COLUMN" | "TO", ..] | ["RENAME", _, "TO", ..] => true,
        _ => false,
    };
    matches!(words, ["ALTER", "TABLE", ..]) && (0..words.len()).any(is_it)
}

/// How many of a statement's words matter, if any do.
fn relevant_length(words: &[&str]) -> Option<usize> {
    let has = |word| words.contains(&word);
    match words {
        ["CREATE", "TABLE" | "INDEX" | "DOMAIN", ..]
        | ["CREATE", "UNIQUE" | "UNLOGGED", "INDEX" | "TABLE", ..] => Some(words.len()),
        ["CREATE", "TYPE", ..] => has("ENUM").then_some(words.len()),
        // The options of an identity's sequence do not matter, and the parser knows few of them.
        ["ALTER", "TABLE", ..]
            if has("GENERATED") && has("IDENTITY") && words[2..].contains(&"ALTER") =>
        {
            words.iter().rposition(|word| *word == "IDENTITY").map(|last| last + 1)
        }
        ["ALTER", "TABLE", ..] => {
            (has("ADD") || words[2..].contains(&"ALTER")).then_some(words.len())
        }
        // A misspelling must not make a table vanish.
        [first, second, ..] if is_near(first, "CREATE") && is_near(second, "TABLE") => {
            Some(words.len())
        }
        _ => None,
    }
}

/// The name that follows a keyword near the start of a statement.
fn name_after(words: &[&str], keyword: &str) -> Option<String> {
    let head = words.iter().take_while(|word| !matches!(**word, "(" | "AS"));
    let is_filler = |word: &&&str| matches!(**word, "ONLY" | "IF" | "NOT" | "EXISTS");
    let rest: Vec<&str> =
        head.skip_while(|word| **word != keyword).skip(1).skip_while(is_filler).copied().collect();
    let length = if rest.get(1) == Some(&".") { 3 } else { 1 };
    Some(rest.get(..length)?.concat())
}

/// Words that a database takes and the parser does not, with what may stand in their place. A
/// conflict clause goes, as it would drop rows in silence.
fn respellings(words: &[&str]) -> Vec<(Range<usize>, &'static str)> {
    let respell = |at: usize| {
        let (skip, length, replacement) = match words[at..] {
            ["ON", "CONFLICT", _, ..] => (0, 3, ""),
            ["PRIMARY", "KEY", "ASC" | "DESC", ..] => (2, 1, ""),
            ["UNSIGNED", "BIG", "INT", ..] => (0, 3, "BIGINT"),
            ["VARYING" | "NATIVE", "CHARACTER", "(", ..] => (0, 2, "VARCHAR"),
            [")", "STRICT"] => (1, 1, ""),
            [")", "WITHOUT", "ROWID"] => (1, 2, ""),
            [")", "STRICT", ",", "WITHOUT", "ROWID"] | [")", "WITHOUT", "ROWID", ",", "STRICT"] => {
                (1, 4, "")
            }
            ["CREATE", "UNLOGGED", ..] => (1, 1, ""),
            _ => return None,
        };
        Some((at + skip..at + skip + length, replacement))
    };
    (0..words.len()).filter_map(respell).collect()
}

fn is_near(word: &str, keyword: &str) -> bool {
    strsim::damerau_levenshtein(word, keyword) <= 1
}

/// On failure, gives the error of the dialect that got furthest.
fn parse_either(statement: &str) -> Result<Vec<Statement>, (String, usize)> {
    let dialects: [&dyn Dialect; 3] =
        [&PostgreSqlDialect {}, &SQLiteDialect {}, &GenericDialect {}];
    let mut furthest = (String::new(), 0);
    for dialect in dialects {
        let error = match Parser::parse_sql(dialect, statement) {
            Ok(parsed) => return Ok(parsed),
            Err(error) => error.to_string(),
        };
        let error = error.trim_start_matches("sql parser error: ");
        let (message, place) = error.rsplit_once(" at Line: ").unwrap_or((error, ""));
        let location = place.split_once(", Column: ").and_then(|(line, column)| {
            Some(Location::new(line.parse().ok()?, column.parse().ok()?))
        });
        let offset =
            location.map_or(statement.len(), |location| Lines::of(statement).offset(location));
        if offset > furthest.1 || furthest.0.is_empty() {
            furthest = (message.to_owned(), offset);
        }
    }
    Err(furthest)
}

/// Blanks a byte-order mark and lines such as `\restrict` that are meant for psql.
fn without_client_commands(sql: &str) -> String {
    let blank = |line: &str| match line.starts_with('\\') {
        true => line.bytes().map(|byte| if byte == b'\n' { '\n' } else { ' ' }).collect(),
        false => line.to_owned(),
    };
    let rest = sql.trim_start_matches('\u{feff}');
    " ".repeat(sql.len() - rest.len()) + &rest.split_inclusive('\n').map(blank).collect::<String>()
}

struct Lines<'a> {
    text: &'a str,
    starts: Vec<usize>,
}

impl<'a> Lines<'a> {
    fn of(text: &'a str) -> Self {
        Self {
            text,
            starts: std::iter::once(0)
                .chain(text.match_indices('\n').map(|(at, _)| at + 1))
                .collect(),
        }
    }

    fn offset(&self, location: Location) -> usize {
        let start = self
            .starts
            .get((location.line as usize).saturating_sub(1))
            .copied()
            .unwrap_or(self.text.len());
        let column =
            self.text[start..].char_indices().nth((location.column as usize).saturating_sub(1));
        column.map_or(self.text.len(), |(at, _)| start + at)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_change_that_is_not_followed_is_refused() {
        let read = |change: &str| {
            table_statements(&format!("CREATE TABLE t (a INT);\nALTER TABLE t {change};"), 0)
        };
        for change in ["DROP COLUMN a", "DROP a", "RENAME a TO b", "RENAME TO u"] {
            assert_eq!(read(change).unwrap_err().line(), Some(2), "{change}");
        }
        for change in ["DROP CONSTRAINT c", "ALTER a DROP NOT NULL", "ADD \"drop\" INT"] {
            assert!(read(change).is_ok(), "{change}");
        }
    }
}
