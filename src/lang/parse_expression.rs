//! Parses values.

use super::ast::*;
use super::functions::Function;
use super::lexer::{DIVISION, Token};
use super::parser::Parser;
use super::{Call, Setting};
use crate::error::Result;

/// From those that bind least to those that bind most.
pub(super) const SIGNS: [[&str; 2]; 2] = [["+", "-"], ["*", "/"]];

impl Parser<'_> {
    pub fn value(&mut self) -> Result<Value> {
        self.nested(|parser| {
            if parser.eat("if") {
                let condition = parser.condition()?;
                parser.expect("then")?;
                let then = parser.value()?;
                parser.expect("else")?;
                return Ok(Value::If(condition.into(), then.into(), parser.value()?.into()));
            }
            if parser.version == 1 { parser.integer_sum() } else { parser.calculation(0) }
        })
    }

    /// All the arithmetic that format 1 has.
    fn integer_sum(&mut self) -> Result<Value> {
        let mut value = self.term()?;
        if let Some((_, sign)) = [("+", 1), ("-", -1)].into_iter().find(|(it, _)| self.eat(it)) {
            if !matches!(self.peek(0), Token::Number(digits) if !digits.contains('.')) {
                self.needs_format(2, self.offset(), "a sum with anything but a whole number")?;
            }
            value = Value::call("add_integer", vec![value], vec![(sign * self.integer()?).into()]);
        }
        if ["+", "-", "*"].into_iter().any(|sign| self.is(0, sign)) {
            self.needs_format(2, self.offset(), "this arithmetic")?;
        }
        Ok(value)
    }

    fn calculation(&mut self, level: usize) -> Result<Value> {
        let Some(signs) = SIGNS.get(level) else { return self.term() };
        let (mut value, mut length) = (self.calculation(level + 1)?, 0);
        while let Some(sign) =
            signs.iter().find(|&&it| self.eat(if it == "/" { DIVISION } else { it }))
        {
            length += 1;
            self.grow(1, length)?;
            value = calculated(Function::named(sign), value, self.calculation(level + 1)?);
        }
        Ok(value)
    }

    fn term(&mut self) -> Result<Value> {
        self.grow(1, 0)?;
        let offset = self.offset();
        let named = self.named.iter().find(|named| self.is(0, &named.0)).cloned();
        let value = match (self.peek(0).clone(), named) {
            (Token::Text(text), _) if !self.is(1, ":") => Value::Text(text),
            (Token::Number(digits), _) => Value::Text(digits.to_owned()),
            (Token::Word("null"), _) => Value::Null,
            (Token::Symbol("("), _) => {
                self.advance();
                let inner = self.value()?;
                return self.expect(")").map(|()| inner);
            }
            (Token::Word(function), _) if self.is(1, "(") => {
                self.enter_call();
                let call = self.call(function, offset)?;
                return self.expect(")").map(|()| call);
            }
            (_, Some((name, value, terms, depth)))
                if !["/", "//", ":"].iter().any(|it| self.is(1, it)) =>
            {
                self.grow(terms, depth)?;
                Value::Named(name, value.into())
            }
            _ => return self.path().map(Value::Node),
        };
        self.advance();
        Ok(value)
    }

    /// A text or a number.
    pub fn constant(&mut self) -> Result<String> {
        let &Token::Number(digits) = self.peek(0) else { return self.string() };
        self.advance();
        Ok(digits.to_owned())
    }
}

/// A count plus an integer is the same in both formats, and so needs only the first.
fn calculated(function: Function, left: Value, right: Value) -> Value {
    let amount = match (&right, function.name) {
        (Value::Text(digits), "+") => digits.parse::<i32>().ok(),
        (Value::Text(digits), "-") => digits.parse::<i32>().ok().and_then(i32::checked_neg),
        _ => None,
    };
    match amount.filter(|_| left.is_counted()) {
        Some(amount) => {
            Value::call("add_integer", vec![left], vec![Setting::Integer(amount.into())])
        }
        None => Value::Call(Call { function, values: vec![left, right], settings: Vec::new() }),
    }
}
