//! Writes values and conditions.

use super::ast::*;
use super::functions::{Argument, Call, Setting};
use super::lexer::is_number;
use super::parse_condition::{COMPARISONS, as_boolean, is_boolean};
use super::parse_expression::SIGNS;
use super::print::{Printer, list, string};

fn constant(text: &str) -> String {
    if is_number(text) { text.to_owned() } else { string(text) }
}

impl std::fmt::Display for Setting {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        match self {
            Self::Text(text) => f.write_str(&string(text)),
            Self::Integer(integer) => write!(f, "{integer}"),
            Self::Pattern(pattern) => f.write_str(&string(pattern.0.as_str())),
            Self::Codes(codes) => {
                let pair = |(code, meaning): (&String, &Option<String>)| {
                    format!(
                        "{}: {}",
                        constant(code),
                        meaning.as_deref().map_or("null".into(), constant)
                    )
                };
                write!(f, "{{{}}}", codes.0.iter().map(pair).collect::<Vec<_>>().join(", "))
            }
        }
    }
}

impl Printer<'_> {
    pub fn value(&self, branch: &Branch, value: &Value) -> String {
        let path = |path| self.path(branch, path);
        match value {
            Value::Null => "null".to_owned(),
            Value::Text(text) => constant(text),
            Value::Node(node) => path(node),
            Value::Named(name, _) => name.clone(),
            Value::Read(function, node) => format!("{}({})", function.name, path(node)),
            Value::Position(node, None) => format!("position({})", path(node)),
            Value::Position(node, Some(among)) => {
                format!("position({}, {})", path(node), self.test(among))
            }
            Value::Fold(nodes, call) => self.call(branch, Some(self.list(branch, nodes)), call),
            Value::Call(call) => match self.as_calculation(call) {
                Some((level, sign, right)) => {
                    let left = self.operand(
                        branch,
                        &call.values[0],
                        level + usize::from(self.version == 1),
                    );
                    let right =
                        right.unwrap_or_else(|| self.operand(branch, &call.values[1], level + 1));
                    format!("{left} {sign} {right}")
                }
                None => self.call(branch, None, call),
            },
            Value::If(condition, then, otherwise) => {
                let condition = self.condition(branch, condition);
                if self.version > 1 && as_boolean(value).is_some() {
                    return format!("boolean({condition})");
                }
                let (then, otherwise) =
                    (self.operand(branch, then, 0), self.value(branch, otherwise));
                format!("if {condition} then {then} else {otherwise}")
            }
        }
    }

    /// How tightly it binds, its sign, and its right side if that is no value.
    fn as_calculation(&self, call: &Call<Value>) -> Option<(usize, &'static str, Option<String>)> {
        let name = call.function.name;
        if let ("add_integer", [value], [Setting::Integer(amount)]) =
            (name, &*call.values, &*call.settings)
        {
            let (sign, size) = match i32::try_from(-amount) {
                Ok(size) if size > 0 => ("-", size.into()),
                _ if i32::try_from(*amount).is_err() => ("-", -amount),
                _ => ("+", *amount),
            };
            return (self.version == 1 || value.is_counted())
                .then(|| (0, sign, Some(size.to_string())));
        }
        Some((SIGNS.iter().position(|signs| signs.contains(&name))?, name, None))
    }

    fn call(&self, branch: &Branch, first: Option<String>, call: &Call<Value>) -> String {
        let argument = |(_, argument)| match argument {
            Argument::Value(value) => self.value(branch, value),
            Argument::Setting(setting) => setting.to_string(),
        };
        let arguments = first.into_iter().chain(call.arguments().into_iter().map(argument));
        format!("{}({})", call.function.name, arguments.collect::<Vec<_>>().join(", "))
    }

    pub fn list(&self, branch: &Branch, List { path, each }: &List) -> String {
        let path = self.path(branch, path);
        let Some(Each { variable, value, order }) = each else { return path };
        self.locals.borrow_mut().push(variable.clone());
        let mut text = format!("{} for {variable} in {path}", self.value(branch, value));
        if let Some((key, descends)) = order {
            text += &format!(" order by {}", self.value(branch, key));
            text += if *descends { " descending" } else { "" };
        }
        self.locals.borrow_mut().pop();
        text
    }

    /// In brackets, unless it binds at least as tightly as `level`.
    fn operand(&self, branch: &Branch, value: &Value, level: usize) -> String {
        let is_loose = match value {
            Value::If(..) => self.version == 1 || as_boolean(value).is_none(),
            Value::Call(call) => self.as_calculation(call).is_some_and(|(own, ..)| own < level),
            _ => false,
        };
        let text = self.value(branch, value);
        if is_loose { format!("({text})") } else { text }
    }

    fn one_of(&self, branch: &Branch, condition: &Condition, sign: &str) -> Option<String> {
        let (value, constants) = condition.as_one_of().filter(|_| self.version > 1)?;
        let constants = list(&constants, ", ", |text| constant(text));
        Some(format!("{} {sign} ({constants})", self.operand(branch, value, 0)))
    }

    pub fn condition(&self, branch: &Branch, condition: &Condition) -> String {
        let part = |part: &Condition| match part {
            Condition::All(_) | Condition::Any(_) => self
                .one_of(branch, part, "in")
                .unwrap_or_else(|| format!("({})", self.condition(branch, part))),
            _ => self.condition(branch, part),
        };
        let compare = |left, sign: &str, right| {
            format!("{} {sign} {}", self.operand(branch, left, 0), self.operand(branch, right, 0))
        };
        let is_bare = |left: &Value, right: &Value| {
            is_boolean(left) && matches!(right, Value::Text(text) if text == "true")
        };
        match condition {
            Condition::Compare(left, Comparison::Equal, right) if is_bare(left, right) => {
                self.value(branch, left)
            }
            Condition::Compare(left, comparison, right) => {
                let spelling = COMPARISONS.iter().find(|(known, _)| known == comparison);
                compare(left, spelling.map_or("", |(_, sign)| sign), right)
            }
            Condition::Exists(path) => format!("exists({})", self.path(branch, path)),
            Condition::SameNode(left, right) => {
                format!("{} is {}", self.path(branch, left), self.path(branch, right))
            }
            Condition::Not(inner) => match &**inner {
                Condition::Compare(left, Comparison::Equal, right) if !is_bare(left, right) => {
                    compare(left, "!=", right)
                }
                inner => self
                    .one_of(branch, inner, "not in")
                    .unwrap_or_else(|| format!("not {}", part(inner))),
            },
            Condition::All(parts) => list(parts, " and ", part),
            Condition::Any(parts) => {
                self.one_of(branch, condition, "in").unwrap_or_else(|| list(parts, " or ", part))
            }
        }
    }
}
