//! Parses conditions.

use super::ast::*;
use super::functions::Sort;
use super::lexer::{DIVISION, Token};
use super::parser::Parser;
use crate::error::Result;

impl Parser<'_> {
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
        let others = ["!=", "+", "-", "*", DIVISION, "in", "not"];
        signs.chain(others).any(|sign| self.is(after, sign))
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
        if self.is(0, "in") || (self.is(0, "not") && self.is(1, "in")) {
            return self.one_of(&left);
        }
        if is_boolean(&left) {
            return Ok(Condition::equal(left, Value::Text("true".to_owned())));
        }
        Err(self.expected("a comparison such as `=`, `<` or `is`"))
    }

    /// `[not] in (CONSTANT, …)` is short for as many equalities.
    fn one_of(&mut self, value: &Value) -> Result<Condition> {
        self.needs_format(2, self.offset(), "`in`")?;
        let is_negated = self.eat("not");
        self.expect("in")?;
        self.expect("(")?;
        let equals =
            |it: &mut Self| Ok(Condition::equal(value.clone(), Value::Text(it.constant()?)));
        let any = Condition::any(self.list(",", equals)?).unwrap_or(Condition::Any(Vec::new()));
        self.expect(")")?;
        Ok(if is_negated { any.negated() } else { any })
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

/// Whether it can stand as a condition by itself.
pub(super) fn is_boolean(value: &Value) -> bool {
    match value {
        Value::Named(_, value) => is_boolean(value) || as_boolean(value).is_some(),
        _ => value.function().is_some_and(|function| function.gives == Sort::Boolean),
    }
}

/// The condition, if this is `boolean(…)` of one.
pub(super) fn as_boolean(value: &Value) -> Option<&Condition> {
    let is = |value: &Value, wanted: &str| matches!(value, Value::Text(text) if text == wanted);
    match value {
        Value::If(condition, yes, no) if is(yes, "true") && is(no, "false") => Some(condition),
        _ => None,
    }
}
