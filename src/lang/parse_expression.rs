//! Parses values and conditions.

use super::ast::*;
use super::lexer::Token;
use super::parser::Parser;
use crate::error::Result;
use crate::tree::JsonStyle;

const FUNCTIONS: [&str; 19] = [
    "name",
    "position",
    "count",
    "join",
    "json",
    "spaced_json",
    "xml",
    "inner_xml",
    "own_text",
    "part",
    "substring",
    "without_prefix",
    "without_suffix",
    "lower",
    "upper",
    "trim",
    "concat",
    "coalesce",
    "exists",
];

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
            let term = parser.term()?;
            let sign = if parser.eat("+") {
                1
            } else if parser.eat("-") {
                -1
            } else {
                return Ok(term);
            };
            Ok(term.edited(Edit::Plus(sign * parser.integer()?)))
        })
    }

    fn term(&mut self) -> Result<Value> {
        let offset = self.offset();
        let value = match self.peek(0).clone() {
            Token::Text(text) if !self.is(1, ":") => Value::Text(text),
            Token::Number(digits) => Value::Text(digits.to_owned()),
            Token::Word("null") => Value::Null,
            Token::Symbol("(") => {
                self.advance();
                let inner = self.value()?;
                return self.expect(")").map(|()| inner);
            }
            Token::Word(function) if self.is(1, "(") => {
                self.enter_call();
                let call = self.call(function, offset)?;
                return self.expect(")").map(|()| call);
            }
            _ => return self.path().map(Value::Node),
        };
        self.advance();
        Ok(value)
    }

    fn call(&mut self, function: &str, offset: usize) -> Result<Value> {
        Ok(match function {
            "name" => Value::Name(self.path()?),
            "count" => Value::Count(self.path()?),
            "position" => {
                Value::Position(self.path()?, if self.eat(",") { Some(self.test()?) } else { None })
            }
            "join" => Value::Join(self.path()?, self.argument(Self::string)?),
            "json" => Value::Render(self.path()?, Rendering::Json(JsonStyle::Compact)),
            "spaced_json" => Value::Render(self.path()?, Rendering::Json(JsonStyle::Spaced)),
            "xml" => Value::Render(self.path()?, Rendering::OuterXml),
            "inner_xml" => Value::Render(self.path()?, Rendering::InnerXml),
            "own_text" => Value::Render(self.path()?, Rendering::OwnText),
            "concat" => Value::Concat(self.list(",", Self::value)?),
            "coalesce" => Value::Coalesce(self.list(",", Self::value)?),
            "part" => {
                let (text, separator) = (self.value()?, self.argument(Self::separator)?);
                let from = self.argument(Self::position)?;
                let to = if self.eat(",") { self.position()? } else { from };
                text.edited(Edit::Part { separator, from, to })
            }
            "substring" => {
                let text = self.value()?;
                text.edited(Edit::Substring {
                    from: self.argument(Self::position)?,
                    to: self.argument(Self::position)?,
                })
            }
            "without_prefix" => {
                self.value()?.edited(Edit::WithoutPrefix(self.argument(Self::string)?))
            }
            "without_suffix" => {
                self.value()?.edited(Edit::WithoutSuffix(self.argument(Self::string)?))
            }
            "lower" => self.value()?.edited(Edit::Lower),
            "upper" => self.value()?.edited(Edit::Upper),
            "trim" => self.value()?.edited(Edit::Trim),
            "exists" => {
                return Err(self
                    .mistake(offset, "`exists` is a condition")
                    .help("write `if exists(…) then … else …`"));
            }
            _ => {
                return Err(self
                    .mistake(offset, format!("there is no function `{function}`"))
                    .suggest(function, FUNCTIONS));
            }
        })
    }

    fn argument<T>(&mut self, parse: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        self.expect(",")?;
        parse(self)
    }

    pub fn condition(&mut self) -> Result<Condition> {
        let gather = |mut parts: Vec<Condition>, join: fn(_) -> _| {
            if parts.len() == 1 { parts.remove(0) } else { join(parts) }
        };
        let conjunction = |parser: &mut Self| {
            Ok(gather(parser.list("and", Self::simple_condition)?, Condition::All))
        };
        Ok(gather(self.list("or", conjunction)?, Condition::Any))
    }

    fn simple_condition(&mut self) -> Result<Condition> {
        self.nested(|parser| {
            if parser.eat("not") {
                return Ok(Condition::Not(parser.simple_condition()?.into()));
            }
            if parser.is(0, "exists") && parser.is(1, "(") {
                parser.enter_call();
                let path = parser.path()?;
                return parser.expect(")").map(|()| Condition::Exists(path));
            }
            if !parser.opens_value() && parser.eat("(") {
                let inner = parser.condition()?;
                return parser.expect(")").map(|()| inner);
            }
            parser.comparison()
        })
    }

    /// Whether what follows the bracket at hand, once it is closed, can only follow a value.
    fn opens_value(&self) -> bool {
        let mut depth = 0;
        let closes = |&ahead: &usize| {
            depth += i32::from(self.is(ahead, "(")) - i32::from(self.is(ahead, ")"));
            depth <= 0 || *self.peek(ahead) == Token::End
        };
        let after = (0..).find(closes).unwrap_or(0) + 1;
        let signs = COMPARISONS.iter().filter_map(|(_, spelling)| spelling.split(' ').next());
        signs.chain(["!=", "+", "-"]).any(|sign| self.is(after, sign))
    }

    fn comparison(&mut self) -> Result<Condition> {
        let left = self.value()?;
        if let Value::Node(left) = &left
            && self.eat("is")
        {
            return Ok(Condition::SameNode(left.clone(), self.path()?));
        }
        if self.eat("!=") {
            return Ok(Condition::equal(left, self.value()?).negated());
        }
        for (comparison, spelling) in COMPARISONS {
            let mut words = spelling.split(' ');
            if words.next().is_some_and(|word| self.eat(word)) {
                words.try_for_each(|word| self.expect(word))?;
                return Ok(Condition::Compare(left, comparison, self.value()?));
            }
        }
        Err(self.expected("a comparison such as `=`, `<` or `is`"))
    }
}

pub(super) const COMPARISONS: [(Comparison, &str); 8] = [
    (Comparison::Equal, "="),
    (Comparison::Less, "<"),
    (Comparison::AtMost, "<="),
    (Comparison::Greater, ">"),
    (Comparison::AtLeast, ">="),
    (Comparison::StartsWith, "starts with"),
    (Comparison::EndsWith, "ends with"),
    (Comparison::Contains, "contains"),
];
