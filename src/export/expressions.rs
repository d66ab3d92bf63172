//! Values and conditions, as calls of the helpers that both languages have.

use super::writer::{Syntax, Writer, list};
use crate::lang::functions::{Argument, Body, Parameter};
use crate::lang::{
    Axis, Call, Comparison, Condition, Function, HasPaths, Path, Pick, Setting, Start, Value,
};
use crate::tree::JsonStyle;

impl<S: Syntax> Writer<'_, S> {
    pub fn items(&mut self, path: &Path) -> (String, S::Sort) {
        if let Start::Source(source) = path.start {
            self.read_from(source);
        }
        S::path(self, path)
    }

    /// The items of a path of which only the first is used. A walk along siblings can stop there.
    pub fn leading_items(&mut self, path: &Path) -> (String, S::Sort) {
        let mut path = path.clone();
        if let Some(last) = path.steps.last_mut()
            && matches!(last.axis, Axis::Preceding(_) | Axis::Following(_))
        {
            last.pick.get_or_insert(Pick::Nth(1));
        }
        self.items(&path)
    }

    pub fn of_first(&mut self, helper: &str, path: &Path) -> String {
        S::call(helper, &[&self.leading_items(path).0])
    }

    pub fn value(&mut self, value: &Value) -> String {
        match value {
            Value::Null => S::NULL.to_owned(),
            Value::Text(text) => S::text(self, text),
            Value::Node(path) => self.of_first("value", path),
            Value::Read(function, path) => self.read(*function, path),
            Value::Position(path, among) => {
                let (items, _) = self.leading_items(path);
                S::position(self, &items, among.as_ref())
            }
            Value::Fold(nodes, call) if nodes.each.is_none() && call.function.name == "join" => {
                let separator = self.setting(&call.settings[0]);
                S::call("joinValues", &[&self.items(&nodes.path).0, &separator])
            }
            Value::Fold(_, call) => self.refuse_function(call.function),
            Value::Call(call) => self.call(call),
            Value::Named(_, value) => self.value(value),
            Value::If(condition, then, otherwise) => {
                S::choice(&self.condition(condition), &self.value(then), &self.value(otherwise))
            }
        }
    }

    fn json(&mut self, path: &Path, style: JsonStyle) -> String {
        let style = S::text(self, if style == JsonStyle::Spaced { "spaced" } else { "compact" });
        let mut lead = path.clone();
        let Some(last) = lead.steps.pop_if(|last| last.is_plain() && last.axis.selects_member())
        else {
            return S::call("json", &[&self.leading_items(path).0, &style]);
        };
        let (mut start, _) = self.leading_items(&lead);
        if let Axis::Child(test) = &last.axis {
            start = S::call("member", &[&start, &S::test(self, test)]);
        }
        S::call("memberJson", &[&start, &style])
    }

    fn refuse_function(&mut self, function: Function) -> String {
        self.refuse(format!("this language cannot do `{}` exactly", function.name));
        S::NULL.to_owned()
    }

    fn read(&mut self, function: Function, path: &Path) -> String {
        match function.body {
            _ if function.since > 1 => self.refuse_function(function),
            Body::Json(style) => self.json(path, style),
            Body::Count => S::call(function.helper, &[&self.items(path).0]),
            Body::Node(needs, _) if needs.contains(crate::tree::Needs::MARKUP) => {
                S::markup(function.helper, &self.items(path).0)
            }
            _ => self.of_first(function.helper, path),
        }
    }

    fn setting(&mut self, setting: &Setting) -> String {
        match setting {
            Setting::Text(text) => S::text(self, text),
            other => other.to_string(),
        }
    }

    fn call(&mut self, call: &Call<Value>) -> String {
        if call.function.since > 1 {
            return self.refuse_function(call.function);
        }
        let argument = |(_, argument): (Parameter, Argument<Value>)| match argument {
            Argument::Value(value @ Value::Text(_)) if call.function.name == "concat" => {
                list(&[self.value(value)])
            }
            Argument::Value(value) => self.value(value),
            Argument::Setting(Setting::Integer(amount)) if call.function.helper == "plus" => {
                S::text(self, &amount.to_string())
            }
            Argument::Setting(setting) => self.setting(setting),
        };
        let mut arguments: Vec<String> = call.arguments().into_iter().map(argument).collect();
        if call.function.parameters == [Parameter::Values] {
            arguments = vec![list(&arguments)];
        } else if call.function.name == "part" && arguments.len() == 3 {
            arguments.push(arguments[2].clone());
        }
        S::call(call.function.helper, &arguments.iter().map(String::as_str).collect::<Vec<_>>())
    }

    /// In a comparison, a path stands for the values of all its items.
    fn operands(&mut self, value: &Value) -> String {
        match value {
            Value::Node(path) => S::call("valuesOf", &[&self.items(path).0]),
            other => self.value(other),
        }
    }

    /// The texts by which a join files or seeks an item. `lead` is code for further parts.
    pub fn join_keys(&mut self, lead: Option<&str>, values: &[Value]) -> String {
        let own = values.iter().map(|value| self.operands(value));
        let mut parts: Vec<String> = lead.map(str::to_owned).into_iter().chain(own).collect();
        if parts.len() == 1 { parts.remove(0) } else { S::call("combinations", &[&list(&parts)]) }
    }

    pub fn condition(&mut self, condition: &Condition) -> String {
        match condition {
            Condition::Compare(left, comparison, right) => self.compare(left, *comparison, right),
            Condition::Exists(path) => S::call("exists", &[&self.items(path).0]),
            Condition::SameNode(left, right) => {
                S::call("isSame", &[&self.leading_items(left).0, &self.leading_items(right).0])
            }
            Condition::Not(inner) => format!("{}({})", S::NOT, self.condition(inner)),
            Condition::All(parts) => self.connected(parts, S::AND),
            Condition::Any(parts) => self.connected(parts, S::OR),
        }
    }

    fn connected(&mut self, parts: &[Condition], connective: &str) -> String {
        let part = |part: &Condition| match part {
            Condition::All(_) | Condition::Any(_) => format!("({})", self.condition(part)),
            _ => self.condition(part),
        };
        parts.iter().map(part).collect::<Vec<_>>().join(connective)
    }

    fn compare(&mut self, left: &Value, comparison: Comparison, right: &Value) -> String {
        let (helper, how) = match comparison {
            Comparison::Equal => return self.equal(left, right),
            Comparison::Less => ("isOrdered", "<"),
            Comparison::AtMost => ("isOrdered", "<="),
            Comparison::Greater => ("isOrdered", ">"),
            Comparison::AtLeast => ("isOrdered", ">="),
            Comparison::StartsWith => ("hasText", "starts with"),
            Comparison::EndsWith => ("hasText", "ends with"),
            Comparison::Contains => ("hasText", "contains"),
        };
        S::call(helper, &[&self.operands(left), &S::text(self, how), &self.operands(right)])
    }

    fn equal(&mut self, left: &Value, right: &Value) -> String {
        let is_constant = |side: &Value| {
            matches!(side, Value::Node(_)) && !side.uses_current() && !side.has_variable()
        };
        let sides = [(left, right), (right, left)];
        let Some((constant, other)) = sides.into_iter().find(|(side, _)| is_constant(side)) else {
            return S::call("isEqual", &[&self.operands(left), &self.operands(right)]);
        };
        let set = S::call("setOf", &[&S::deferred(&self.operands(constant))]);
        format!("{}({})", self.global("is_listed", &set), self.operands(other))
    }
}
