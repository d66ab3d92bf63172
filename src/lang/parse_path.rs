//! Parses paths.

use super::KEYWORDS;
use super::ast::*;
use super::lexer::Token;
use super::parser::{DEEPEST, Parser};
use crate::error::Result;
use crate::tree::Format;

const AXES: [&str; 10] = [
    "ancestor",
    "preceding",
    "following",
    "keys",
    "values",
    "split",
    "split_any",
    "words",
    "json",
    "xml",
];

impl Parser<'_> {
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
        } else if let Some(index) = self.locals.iter().rev().position(|name| self.is(0, name)) {
            self.advance();
            path.start = Start::Local(index);
        } else if let Some((name, ..)) = self.named.iter().find(|named| self.is(0, &named.0)) {
            return Err(self.mistake(offset, format!("`{name}` is a value, and no node")));
        } else if let &Token::Word(word) = self.peek(0) {
            let Some(index) = self.variables.iter().rposition(|name| name == word) else {
                let named = self.named.iter().map(|named| &named.0);
                let known =
                    self.variables.iter().chain(&self.locals).chain(named).map(String::as_str);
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
                self.enter_call();
                let axis = match function {
                    "ancestor" => Axis::Ancestor(self.test()?),
                    "preceding" => Axis::Preceding(self.test()?),
                    "following" => Axis::Following(self.test()?),
                    "keys" => Axis::Keys,
                    "values" => Axis::Values,
                    "split" => Axis::Split(Splitter::At(self.separator()?)),
                    "split_any" => Axis::Split(Splitter::AnyOf(self.separator()?)),
                    "words" => Axis::Split(Splitter::Whitespace),
                    "json" => Axis::Embedded(Format::Json),
                    "xml" => {
                        self.needs_format(2, offset, "the step `xml()`")?;
                        Axis::Embedded(Format::Xml)
                    }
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
}
