//! Values and conditions, as calls of the helpers that both languages have.

use super::writer::{Syntax, Writer, list};
use crate::lang::{
    Axis, Comparison, Condition, Edit, HasPaths, Path, Pick, Rendering, Start, Value,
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
            Value::Name(path) => self.of_first("nameOf", path),
            Value::Position(path, among) => {
                let (items, _) = self.leading_items(path);
                S::position(self, &items, among.as_ref())
            }
            Value::Count(path) => S::call("countOf", &[&self.items(path).0]),
            Value::Join(path, separator) => {
                S::call("joinValues", &[&self.items(path).0, &S::text(self, separator)])
            }
            Value::Render(path, Rendering::Json(style)) => self.json(path, *style),
            Value::Render(path, Rendering::OwnText) => self.of_first("ownText", path),
            Value::Render(path, Rendering::OuterXml) => S::markup("xml", &self.items(path).0),
            Value::Render(path, Rendering::InnerXml) => S::markup("innerXml", &self.items(path).0),
            Value::Edit(inner, edit) => self.edit(inner, edit),
            Value::Concat(parts) => {
                let part = |part: &Value| match part {
                    Value::Text(_) => list(&[self.value(part)]),
                    _ => self.value(part),
                };
                S::call("concat", &[&list(&parts.iter().map(part).collect::<Vec<_>>())])
            }
            Value::Coalesce(options) => {
                let options: Vec<_> = options.iter().map(|option| self.value(option)).collect();
                S::call("coalesce", &[&list(&options)])
            }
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

    fn edit(&mut self, inner: &Value, edit: &Edit) -> String {
        let text = &self.value(inner);
        match edit {
            Edit::Part { separator, from, to } => {
                S::call("partOf", &[text, &S::text(self, separator), &format!("{from}, {to}")])
            }
            Edit::Substring { from, to } => S::call("substring", &[text, &format!("{from}, {to}")]),
            Edit::WithoutPrefix(end) => S::call("withoutPrefix", &[text, &S::text(self, end)]),
            Edit::WithoutSuffix(end) => S::call("withoutSuffix", &[text, &S::text(self, end)]),
            Edit::Lower => S::call("lower", &[text]),
            Edit::Upper => S::call("upper", &[text]),
            Edit::Trim => S::call("trim", &[text]),
            Edit::Plus(amount) => S::call("plus", &[text, &S::text(self, &amount.to_string())]),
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
            matches!(side, Value::Node(_)) && !side.uses_current() && side.variables().is_empty()
        };
        let sides = [(left, right), (right, left)];
        let Some((constant, other)) = sides.into_iter().find(|(side, _)| is_constant(side)) else {
            return S::call("isEqual", &[&self.operands(left), &self.operands(right)]);
        };
        let set = S::call("setOf", &[&S::deferred(&self.operands(constant))]);
        format!("{}({})", self.global("is_listed", &set), self.operands(other))
    }
}
