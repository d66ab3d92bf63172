//! Parses paths, values and conditions.

use super::ast::*;
use super::lexer::{Token, tokenize};
use super::{KEYWORDS, XML_NAMESPACE};
use crate::error::{Error, ErrorKind, Result};
use crate::tree::JsonStyle;

/// Deeper than anyone writes, and far from the end of the stack.
const DEEPEST: usize = 64;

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

const AXES: [&str; 9] =
    ["ancestor", "preceding", "following", "keys", "values", "split", "split_any", "words", "json"];

pub(super) struct Parser<'a> {
    pub text: &'a str,
    tokens: Vec<(Token<'a>, usize)>,
    next: usize,
    pub namespaces: Vec<(String, String)>,
    pub sources: Vec<Source>,
    pub variables: Vec<String>,
    filter_depth: usize,
    depth: usize,
}

impl<'a> Parser<'a> {
    pub fn new(text: &'a str) -> Result<Self> {
        Ok(Self {
            text,
            tokens: tokenize(text)?,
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

    fn separator(&mut self) -> Result<String> {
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

    fn position(&mut self) -> Result<i64> {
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

    fn nested<T>(&mut self, parse: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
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

    pub fn path(&mut self) -> Result<Path> {
        let offset = self.offset();
        let mut path = Path::at(Start::Root);
        if self.is(1, ":") && (self.is(2, "/") || self.is(2, "//")) {
            let name = self.name("the name of a source")?;
            let Some(source) = self.sources.iter().position(|source| source.name == name) else {
                let known = self.sources.iter().map(|source| source.name.as_str());
                return Err(self
                    .mistake(offset, format!("there is no source `{name}`"))
                    .suggest(&name, known));
            };
            self.advance();
            path.start = Start::Source(source);
        } else if self.is(0, ".") || self.is(0, "..") || self.is(0, "@") {
            if self.filter_depth == 0 {
                return Err(
                    self.mistake(offset, "outside of `[…]`, a path starts with a variable or `/`")
                );
            }
            path.start = Start::Current;
            if !self.eat(".") {
                path.steps.push(self.step()?);
            }
        } else if let &Token::Word(word) = self.peek(0) {
            let Some(index) = self.variables.iter().rposition(|name| name == word) else {
                let known = self.variables.iter().map(String::as_str);
                return Err(match KEYWORDS.contains(&word) {
                    true => self.expected("a path or a value"),
                    false => self
                        .mistake(offset, format!("there is no variable `{word}`"))
                        .suggest(word, known),
                });
            };
            self.advance();
            path.start = Start::Variable(index);
        } else if !self.is(0, "/") && !self.is(0, "//") {
            return Err(self.expected("a path"));
        }
        while path.steps.len() <= DEEPEST {
            if self.eat("/") {
                path.steps.push(self.step()?);
            } else if self.eat("//") {
                let axis = Axis::Descendant(self.test()?);
                path.steps.push(self.narrowed(axis)?);
            } else {
                return Ok(path);
            }
        }
        Err(self.mistake(offset, format!("this path has more than {DEEPEST} steps")))
    }

    fn step(&mut self) -> Result<Step> {
        let offset = self.offset();
        let axis = match *self.peek(0) {
            Token::Symbol("..") => {
                self.advance();
                Axis::Parent
            }
            Token::Word(function) if self.is(1, "(") => {
                self.next += 2;
                let axis = match function {
                    "ancestor" => Axis::Ancestor(self.test()?),
                    "preceding" => Axis::Preceding(self.test()?),
                    "following" => Axis::Following(self.test()?),
                    "keys" => Axis::Keys,
                    "values" => Axis::Values,
                    "split" => Axis::Split(Splitter::At(self.separator()?)),
                    "split_any" => Axis::Split(Splitter::AnyOf(self.separator()?)),
                    "words" => Axis::Split(Splitter::Whitespace),
                    "json" => Axis::Embedded,
                    _ => {
                        return Err(self
                            .mistake(offset, format!("there is no step `{function}()`"))
                            .suggest(function, AXES));
                    }
                };
                self.expect(")")?;
                axis
            }
            _ => Axis::Child(self.test()?),
        };
        self.narrowed(axis)
    }

    /// Reads `[condition]` and then `[n]` or `[last]`, each if it is there.
    fn narrowed(&mut self, axis: Axis) -> Result<Step> {
        let mut step = Step::from(axis);
        while step.pick.is_none() && self.eat("[") {
            let offset = self.offset();
            if self.eat("last") {
                step.pick = Some(Pick::Last);
            } else if matches!(self.peek(0), Token::Number(_)) && self.is(1, "]") {
                let position = usize::try_from(self.position()?);
                step.pick = Some(Pick::Nth(
                    position
                        .map_err(|_| self.mistake(offset, "write `[last]` for the last one"))?,
                ));
            } else {
                self.filter_depth += 1;
                let filter = self.condition();
                self.filter_depth -= 1;
                step.require(filter?);
            }
            self.expect("]")?;
        }
        Ok(step)
    }

    pub fn test(&mut self) -> Result<Test> {
        if self.eat("@") {
            return Ok(if self.eat("*") {
                Test::AnyAttribute
            } else {
                Test::Attribute(self.qualified_name()?)
            });
        }
        if self.eat("*") {
            return Ok(Test::Any);
        }
        if !self.eat("(") {
            return Ok(Test::Names(vec![self.qualified_name()?]));
        }
        let names = self.list("|", Self::qualified_name)?;
        self.expect(")")?;
        Ok(Test::Names(names))
    }

    fn qualified_name(&mut self) -> Result<Name> {
        let offset = self.offset();
        let first = self.name("a name or `*`")?;
        if !self.eat(":") {
            return Ok(Name { namespace: None, local: first });
        }
        let Some((_, namespace)) = self.namespaces.iter().find(|(prefix, _)| *prefix == first)
        else {
            return Err(self
                .mistake(offset, format!("the prefix `{first}` is not declared"))
                .help(format!(
                    "add a line `namespace {first} = \"URI\"`, or put the whole name in quotes"
                )));
        };
        Ok(Name { namespace: Some(namespace.clone()), local: self.name("a name")? })
    }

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
                self.next += 2;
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
                parser.next += 2;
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
