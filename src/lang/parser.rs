//! A cursor over the tokens of a program, with the names that are in scope.

use super::ast::Source;
use super::lexer::{Token, tokens};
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
    pub variables: Vec<String>,
    pub filter_depth: usize,
    depth: usize,
}

impl<'a> Parser<'a> {
    pub fn new(text: &'a str) -> Result<Self> {
        Ok(Self {
            text,
            tokens: tokens(text).collect::<Result<_>>()?,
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

    pub fn expected(&self, what: &str) -> Error {
        let found = match self.peek(0) {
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
        if self.depth == DEEPEST {
            return Err(
                self.mistake(self.offset(), format!("this is nested more than {DEEPEST} deep"))
            );
        }
        self.depth += 1;
        let parsed = parse(self);
        self.depth -= 1;
        parsed
    }
}
