//! A cursor over the tokens of a program, with the names that are in scope.

use super::ast::{Source, Value};
use super::lexer::{DIVISION, Token, tokens};
use crate::error::{Error, ErrorKind, Result};
use crate::tree::XML_NAMESPACE;

/// Deeper than anyone writes, and far from the end of the stack.
pub(super) const DEEPEST: usize = 64;

pub(super) struct Parser<'a> {
    pub text: &'a str,
    tokens: Vec<(Token<'a>, usize)>,
    next: usize,
    pub namespaces: Vec<(String, String)>,
    pub sources: Vec<Source>,
    pub version: u32,
    pub variables: Vec<String>,
    /// Those of the lists around, the innermost last.
    pub locals: Vec<String>,
    /// What `let` has named, each with its size and its depth.
    pub named: Vec<(String, Value, usize, usize)>,
    /// How many terms the value at hand has, with all names replaced, and how deep it goes.
    pub extent: (usize, usize),
    pub filter_depth: usize,
    pub depth: usize,
}

impl<'a> Parser<'a> {
    pub fn new(text: &'a str, version: u32) -> Result<Self> {
        let mut tokens: Vec<_> = tokens(text).collect::<Result<_>>()?;
        for (token, at) in tokens.iter_mut().filter(|it| version > 1 && it.0 == Token::Symbol("/"))
        {
            let (before, after) = (&text[..*at], &text[*at + 1..]);
            if before.ends_with(char::is_whitespace) && after.starts_with(char::is_whitespace) {
                *token = Token::Symbol(DIVISION);
            }
        }
        Ok(Self {
            text,
            tokens,
            version,
            locals: Vec::new(),
            named: Vec::new(),
            extent: (0, 0),
            next: 0,
            namespaces: vec![("xml".to_owned(), XML_NAMESPACE.to_owned())],
            sources: Vec::new(),
            variables: Vec::new(),
            filter_depth: 0,
            depth: 0,
        })
    }

    pub fn peek(&self, ahead: usize) -> &Token<'a> {
        &self.tokens[(self.next + ahead).min(self.tokens.len() - 1)].0
    }

    pub fn offset(&self) -> usize {
        self.tokens[self.next].1
    }

    pub fn advance(&mut self) {
        self.next = (self.next + 1).min(self.tokens.len() - 1);
    }

    /// Moves past a name and its opening bracket.
    pub fn enter_call(&mut self) {
        self.next += 2;
    }

    pub fn is(&self, ahead: usize, wanted: &str) -> bool {
        matches!(self.peek(ahead), Token::Word(found) | Token::Symbol(found) if *found == wanted)
    }

    pub fn eat(&mut self, wanted: &str) -> bool {
        self.is(0, wanted).then(|| self.advance()).is_some()
    }

    pub fn expect(&mut self, wanted: &str) -> Result<()> {
        if self.eat(wanted) { Ok(()) } else { Err(self.expected(&format!("`{wanted}`"))) }
    }

    pub fn mistake(&self, offset: usize, message: impl Into<String>) -> Error {
        Error::new(ErrorKind::Program, message).pointing_at(self.text, offset)
    }

    /// Refuses what this program's format does not have.
    pub fn needs_format(&self, version: u32, offset: usize, what: &str) -> Result<()> {
        if self.version >= version {
            return Ok(());
        }
        Err(self
            .mistake(offset, format!("{what} needs format {version}"))
            .help(format!("make the first line `sawmill {version}`")))
    }

    pub fn expected(&self, what: &str) -> Error {
        let found = match self.peek(0) {
            Token::Symbol(DIVISION) => "a `/` between spaces, which divides".to_owned(),
            Token::Word(found) | Token::Number(found) | Token::Symbol(found) => {
                format!("`{found}`")
            }
            Token::Text(text) => format!("{text:?}"),
            Token::Sql(_) => "the schema".to_owned(),
            Token::End => "the end of the program".to_owned(),
        };
        self.mistake(self.offset(), format!("expected {what}, found {found}"))
    }

    /// A word, or any text in quotes.
    pub fn name(&mut self, what: &str) -> Result<String> {
        let name = match self.peek(0) {
            Token::Word(word) => (*word).to_owned(),
            Token::Text(text) => text.clone(),
            _ => return Err(self.expected(what)),
        };
        self.advance();
        Ok(name)
    }

    pub fn string(&mut self) -> Result<String> {
        if matches!(self.peek(0), Token::Text(_)) {
            self.name("")
        } else {
            Err(self.expected("text in double quotes"))
        }
    }

    pub fn separator(&mut self) -> Result<String> {
        let offset = self.offset();
        Some(self.string()?)
            .filter(|text| !text.is_empty())
            .ok_or_else(|| self.mistake(offset, "a separator cannot be empty"))
    }

    pub fn integer(&mut self) -> Result<i64> {
        let number = if let Token::Number(digits) = self.peek(0) {
            digits.parse::<i32>().ok()
        } else {
            None
        };
        let number = number.ok_or_else(|| self.expected("a whole number"))?;
        self.advance();
        Ok(number.into())
    }

    pub fn position(&mut self) -> Result<i64> {
        let offset = self.offset();
        Some(self.integer()?)
            .filter(|&position| position != 0)
            .ok_or_else(|| self.mistake(offset, "positions count from 1"))
    }

    pub fn list<T>(
        &mut self,
        separator: &str,
        mut element: impl FnMut(&mut Self) -> Result<T>,
    ) -> Result<Vec<T>> {
        let mut elements = vec![element(self)?];
        while self.eat(separator) {
            elements.push(element(self)?);
        }
        Ok(elements)
    }

    pub fn nested<T>(&mut self, parse: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        self.depth += 1;
        let parsed = self.grow(0, 0).and_then(|()| parse(self));
        self.depth -= 1;
        parsed
    }

    /// Takes note of so many more terms, which go so much deeper than what is around them.
    pub fn grow(&mut self, terms: usize, depth: usize) -> Result<()> {
        const MOST_TERMS: usize = 100_000;
        self.extent = (self.extent.0 + terms, self.extent.1.max(self.depth + depth));
        let message = match self.extent {
            (_, depth) if depth > DEEPEST => format!("this is nested more than {DEEPEST} deep"),
            (terms, _) if terms > MOST_TERMS && self.version > 1 => {
                format!("with its names replaced, this has more than {MOST_TERMS} terms")
            }
            _ => return Ok(()),
        };
        Err(self.mistake(self.offset(), message))
    }

    /// Two things of one name could not be told apart once the program is written out again.
    pub fn new_name(&mut self, may_hide_variable: bool) -> Result<String> {
        let offset = self.offset();
        let name = match *self.peek(0) {
            Token::Word(word) if !super::KEYWORDS.contains(&word) => self.name("")?,
            _ => return Err(self.expected("the name of a variable")),
        };
        let is_taken = self.named.iter().any(|named| named.0 == name)
            || self.locals.contains(&name)
            || (!may_hide_variable && self.variables.contains(&name));
        match is_taken {
            true => Err(self.mistake(offset, format!("the name `{name}` is in use already"))),
            false => Ok(name),
        }
    }
}
