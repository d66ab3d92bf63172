//! The one error type: what happened, where, and what to do next.

use std::fmt::{self, Write};
use std::path::Path;

/// The result of any fallible operation of this crate.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// What an [`Error`] is about.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The request makes no sense, whatever the files hold.
    Usage,
    /// `sawmill.toml`, the schema or an example table is wrong.
    Config,
    /// The text of a program is wrong, or the program no longer fits its examples.
    Program,
    /// No program was found for the examples.
    Learning,
    /// A document is malformed, or is not the one that the program expects.
    Input,
    /// A record does not fit its tables.
    BadRecord,
    /// The target cannot take the load.
    Target,
    /// A file could not be read or written.
    Io,
    /// The caller stopped the work.
    Interrupted,
}

/// A failure. Its `Display` form is a complete message for a person.
#[derive(Debug, Clone)]
pub struct Error(Box<Details>);

#[derive(Debug, Clone)]
struct Details {
    kind: ErrorKind,
    message: String,
    file: Option<String>,
    line: Option<u64>,
    excerpt: Option<Excerpt>,
    notes: Vec<String>,
    help: Option<String>,
}

/// A line of a file, and the column at fault if that is known.
#[derive(Debug, Clone)]
struct Excerpt {
    text: String,
    column: Option<usize>,
}

const CLOSED_PIPE: &str = "closed pipe";

impl Error {
    pub(crate) fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        let message = message.into();
        let (file, line, excerpt, help) = (None, None, None, None);
        Self(Box::new(Details { kind, message, file, line, excerpt, notes: Vec::new(), help }))
    }

    pub(crate) fn io(action: &str, path: &Path, cause: &std::io::Error) -> Self {
        Self::new(ErrorKind::Io, format!("cannot {action} {}: {cause}", path.display()))
    }

    /// Whoever read standard output has stopped, which is no failure.
    pub(crate) fn closed_pipe() -> Self {
        Self::new(ErrorKind::Interrupted, CLOSED_PIPE)
    }

    pub(crate) fn is_closed_pipe(&self) -> bool {
        self.kind() == ErrorKind::Interrupted && self.message() == CLOSED_PIPE
    }

    pub(crate) fn no_thread(cause: impl fmt::Display) -> Self {
        Self::new(ErrorKind::Io, format!("cannot start a thread: {cause}")).help("lower --threads")
    }

    /// Ends a read early. Whoever gives it to a reader takes it back.
    pub(crate) fn enough_was_read() -> Self {
        Self::new(ErrorKind::Interrupted, "enough was read")
    }

    /// Names the file, unless a more exact place is known already.
    pub(crate) fn in_file(mut self, file: impl fmt::Display) -> Self {
        self.0.file.get_or_insert_with(|| file.to_string());
        self
    }

    pub(crate) fn at_line(mut self, line: u64) -> Self {
        self.0.line.get_or_insert(line);
        self
    }

    /// Shows the line of `text` that holds byte `offset`.
    pub(crate) fn pointing_at(mut self, text: &str, offset: usize) -> Self {
        const REACH: usize = 60;
        let (before, after) = text.split_at(text.floor_char_boundary(offset));
        let lead: Vec<char> = before.chars().rev().take_while(|&c| c != '\n').take(REACH).collect();
        let rest = after.chars().take_while(|c| !matches!(c, '\r' | '\n')).take(REACH);
        let shown = lead.iter().rev().copied().chain(rest);
        let text = shown.map(|c| if c.is_control() { ' ' } else { c }).collect();
        self.0.excerpt = Some(Excerpt { text, column: Some(lead.len()) });
        self.at_line(before.matches('\n').count() as u64 + 1)
    }

    /// Shows the line at fault, unless one is shown already. `text` is that of its file.
    pub(crate) fn showing_line_of(mut self, text: &str) -> Self {
        let line = self.0.line.and_then(|line| text.lines().nth(line.checked_sub(1)? as usize));
        let shown = line.map(|line| shortened(&line.replace(char::is_control, " "), 120));
        self.0.excerpt = self.0.excerpt.take().or(shown.map(|text| Excerpt { text, column: None }));
        self
    }

    /// Says first what the message is about.
    pub(crate) fn about(mut self, subject: &str) -> Self {
        self.0.message = format!("{subject}: {}", self.0.message);
        self
    }

    pub(crate) fn note(mut self, note: impl Into<String>) -> Self {
        self.0.notes.push(note.into());
        self
    }

    pub(crate) fn help(mut self, help: impl Into<String>) -> Self {
        self.0.help = Some(help.into());
        self
    }

    /// Adds "did you mean" when one of `known` is close to `name`, and else lists them.
    pub(crate) fn suggest<'a>(self, name: &str, known: impl IntoIterator<Item = &'a str>) -> Self {
        let known: Vec<&str> = known.into_iter().collect();
        match nearest(name, known.iter().copied()) {
            Some(near) => self.help(format!("did you mean `{near}`?")),
            None if known.is_empty() => self,
            None => self.help(format!("use one of: {}", known.join(", "))),
        }
    }

    /// What the error is about.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// What happened, without the place and the advice.
    pub fn message(&self) -> &str {
        &self.0.message
    }

    /// The file at fault.
    pub fn file(&self) -> Option<&str> {
        self.0.file.as_deref()
    }

    /// The line at fault, from 1.
    pub fn line(&self) -> Option<u64> {
        self.0.line
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Details { message, file, line, excerpt, notes, help, .. } = &*self.0;
        match (file, line) {
            (Some(file), Some(line)) => write!(f, "{}:{line}: ", Printable(file))?,
            (Some(file), None) => write!(f, "{}: ", Printable(file))?,
            (None, Some(line)) => write!(f, "line {line}: ")?,
            (None, None) => {}
        }
        write!(f, "{}", Printable(message))?;
        if let Some(Excerpt { text, column }) = excerpt {
            write!(f, "\n  | {text}")?;
            column.iter().try_for_each(|column| write!(f, "\n  | {:column$}^", ""))?;
        }
        for note in notes {
            write!(f, "\n  {}", Printable(note))?;
        }
        match help {
            Some(help) => write!(f, "\n  help: {}", Printable(help)),
            None => Ok(()),
        }
    }
}

impl std::error::Error for Error {}

/// Text with its control characters escaped, so that data cannot drive a terminal.
pub(crate) struct Printable<'a>(pub &'a str);

impl fmt::Display for Printable<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.chars().try_for_each(|c| match c.is_control() {
            true => write!(f, "{}", c.escape_debug()),
            false => f.write_char(c),
        })
    }
}

/// A value from the data, in quotes and cut to a length that suits a message.
pub(crate) fn quoted(value: &str) -> String {
    format!("\"{}\"", Printable(&shortened(value, 80)))
}

/// The text, cut after `longest` characters.
pub(crate) fn shortened(text: &str, longest: usize) -> String {
    text.char_indices()
        .nth(longest)
        .map_or_else(|| text.to_owned(), |(cut, _)| format!("{}…", &text[..cut]))
}

/// The candidate that `name` is most likely a misspelling of.
pub(crate) fn nearest<'a>(name: &str, known: impl Iterator<Item = &'a str>) -> Option<&'a str> {
    let name = name.to_lowercase();
    let likeness =
        |other: &str| strsim::normalized_damerau_levenshtein(&name, &other.to_lowercase());
    let scored = known.map(|candidate| (likeness(candidate), candidate));
    scored.filter(|&(score, _)| score >= 0.5).min_by(|a, b| b.0.total_cmp(&a.0)).map(|best| best.1)
}
