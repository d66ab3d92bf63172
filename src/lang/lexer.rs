//! Cuts the text of a program into tokens.

use crate::error::{Error, ErrorKind, Result};

#[derive(Debug, Clone, PartialEq)]
pub(super) enum Token<'a> {
    Word(&'a str),
    Number(&'a str),
    Text(String),
    Symbol(&'static str),
    /// All that follows a line that says `schema`.
    Sql(&'a str),
    End,
}

const SYMBOLS: [&str; 23] = [
    "//", "..", "!=", "<=", ">=", "/", ".", "=", "<", ">", "(", ")", "[", "]", ",", "|", "*", "@",
    ":", "+", "-", "{", "}",
];

/// From format 2 on, `/` with white space on both sides divides.
pub(super) const DIVISION: &str = "÷";

fn continues_word(c: char) -> bool {
    c.is_alphanumeric() || matches!(c, '_' | '-')
}

/// Whether `name` can be written without quotes.
pub(super) fn is_word(name: &str) -> bool {
    name.starts_with(|c: char| c.is_alphabetic() || c == '_') && name.chars().all(continues_word)
}

/// Whether `text` can be written as a number.
pub(super) fn is_number(text: &str) -> bool {
    !text.is_empty() && number_length(text) == text.len()
}

fn number_length(text: &str) -> usize {
    let digits = |from: usize| text[from..].bytes().take_while(u8::is_ascii_digit).count();
    let sign = usize::from(text.starts_with('-'));
    match sign + digits(sign) {
        whole if whole == sign => 0,
        whole if text[whole..].starts_with('.') && digits(whole + 1) > 0 => {
            whole + 1 + digits(whole + 1)
        }
        whole => whole,
    }
}

/// The tokens, each with its byte offset. The last is `End`.
pub(super) fn tokens(text: &str) -> impl Iterator<Item = Result<(Token<'_>, usize)>> {
    let mut at = 0;
    let found = std::iter::from_fn(move || {
        let (start, first) = (at, text[at..].chars().next()?);
        let read = read(&text[start..], first, text[..start].ends_with('\n'));
        at = read.as_ref().map_or(text.len(), |(_, length)| start + length);
        let token = read.map(|(token, _)| Some((token?, start)));
        Some(token.map_err(|error| error.pointing_at(text, start)))
    });
    found.filter_map(Result::transpose).chain([Ok((Token::End, text.trim_end().len()))])
}

/// What `rest` starts with, and its length. White space and comments are no token.
fn read(rest: &str, first: char, starts_line: bool) -> Result<(Option<Token<'_>>, usize)> {
    let line = || rest.split('\n').next().unwrap_or_default();
    let mistake = |message: &str| Error::new(ErrorKind::Program, message);
    Ok(if first.is_whitespace() || first == '\u{feff}' {
        (None, first.len_utf8())
    } else if first == '#' {
        (None, line().len())
    } else if starts_line && line().trim_end() == "schema" {
        (Some(Token::Sql(&rest["schema".len()..])), rest.len())
    } else if first == '"' {
        let mut strings = serde_json::Deserializer::from_str(line()).into_iter::<String>();
        let Some(Ok(string)) = strings.next() else {
            return Err(mistake("this text is not closed, or has an unknown escape")
                .help(r#"write text as in JSON: "a \"quoted\" word\n""#));
        };
        (Some(Token::Text(string)), strings.byte_offset())
    } else if let length @ 1.. = number_length(rest) {
        (Some(Token::Number(&rest[..length])), length)
    } else if first.is_alphabetic() || first == '_' {
        let length = rest.find(|c| !continues_word(c)).unwrap_or(rest.len());
        (Some(Token::Word(&rest[..length])), length)
    } else if let Some(symbol) = SYMBOLS.into_iter().find(|symbol| rest.starts_with(symbol)) {
        (Some(Token::Symbol(symbol)), symbol.len())
    } else {
        return Err(mistake(&format!("unexpected `{first}`"))
            .help("put names with such characters in double quotes"));
    })
}
