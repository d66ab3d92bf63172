//! Values and conditions, as calls of the helpers that both languages have.

use super::legs::may_stop;
use super::writer::{Syntax, Writer, list};
use crate::lang::{Axis, Comparison, Condition, HasPaths, Path, Pick, Start, Value};

impl<S: Syntax> Writer<'_, S> {
    pub fn items(&mut self, path: &Path) -> (String, S::Sort) {
        if let Start::Source(source) = path.start {
            self.read_from(source);
        }
        S::path(self, path)
    }

    /// The items of a path of which only the first is used. A walk along siblings can stop there,
    /// unless a later one could make the record bad.
    pub fn leading_items(&mut self, path: &Path) -> (String, S::Sort) {
        let mut path = path.clone();
        if let Some(last) = path.steps.last_mut()
            && matches!(last.axis, Axis::Preceding(_) | Axis::Following(_))
            && !last.filter.iter().any(may_stop)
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
            Value::Fold(nodes, call) => self.call(call, Some(nodes)),
            Value::Call(call) => self.call(call, None),
            Value::Named(_, value) => self.value(value),
            Value::If(condition, then, otherwise) => {
                S::choice(&self.condition(condition), &self.value(then), &self.value(otherwise))
            }
        }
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
        if let Some((value, constants)) = condition.as_one_of() {
            let operands = self.operands(value);
            return S::call("isEqual", &[&operands, &format!("[{}]", self.texts(constants))]);
        }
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
            matches!(side, Value::Node(_))
                && !side.uses_current()
                && !side.has_variable()
                && !may_stop(side)
        };
        let sides = [(left, right), (right, left)];
        let Some((constant, other)) = sides.into_iter().find(|(side, _)| is_constant(side)) else {
            return S::call("isEqual", &[&self.operands(left), &self.operands(right)]);
        };
        let set = S::call("setOf", &[&S::deferred(&self.operands(constant))]);
        format!("{}({})", self.global("is_listed", &set), self.operands(other))
    }
}
