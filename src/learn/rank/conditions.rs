//! How much a condition spells out, by what the examples and the sample show of its fields.

use super::structure::Structure;
use super::weights::{Cost, path, test};
use crate::lang::Value;
use crate::lang::{Comparison, Condition, HasPaths};
use crate::learn::evidence::names::says_kind;
use crate::learn::rank::weights::rows;
use crate::number::Number;

impl Structure<'_, '_> {
    pub fn condition(&mut self, condition: &Condition) {
        let cost = match condition {
            Condition::Exists(path) => {
                self.path(path, true);
                let is_join = path
                    .steps
                    .last()
                    .is_some_and(|it| it.filter.iter().any(HasPaths::has_variable));
                let is_labelled = !is_join && path.steps.iter().any(|step| step.filter.is_some());
                test::EXISTS - test::KIND * Cost::from(is_join)
                    + path::BY_LABEL * Cost::from(is_labelled)
            }
            Condition::Not(inner) => {
                self.condition(inner);
                // All but the one value that a field ever has is more likely the lack of that field.
                let tally =
                    tested_value(inner).and_then(|it| self.outline.tally(self.field_of(it)?));
                test::NEGATED
                    + path::ONLY
                        * Cost::from(tally.is_some_and(|it| {
                            it.values.len() == 1 && it.count > 0 && !it.values.contains_key("")
                        }))
            }
            Condition::SameNode(..) => test::TWO_FIELDS,
            Condition::All(parts) | Condition::Any(parts) => {
                let tested = |part: &Condition| match part.clone().negated().negated() {
                    Condition::Not(inner) => tested_value(&inner).cloned(),
                    other => tested_value(&other).cloned(),
                };
                for (index, part) in parts.iter().enumerate() {
                    match tested(part).filter(|it| {
                        parts[..index].iter().any(|other| tested(other).as_ref() == Some(it))
                    }) {
                        Some(value) if value.as_read("name").is_some() => {
                            self.bill.own += rows::EACH_NAME
                        }
                        Some(_) => self.bill.own += test::MENTION,
                        None => self.condition(part),
                    }
                }
                test::NEGATED * Cost::from(matches!(condition, Condition::Any(_)))
            }
            Condition::Compare(left, comparison, right) => {
                [left, right].into_iter().for_each(|side| self.operand(side));
                self.comparison(left, *comparison, right)
            }
        };
        self.bill.own += cost;
    }

    fn operand(&mut self, side: &Value) {
        match side {
            Value::Node(path) => self.path(path, true),
            Value::Text(_) | Value::Position(..) => {}
            other => self.value(other),
        }
    }

    fn comparison(&self, left: &Value, comparison: Comparison, right: &Value) -> Cost {
        use Comparison::*;
        let Value::Text(constant) = right else {
            return test::TWO_FIELDS
                + match comparison {
                    Equal => 0,
                    AtMost | AtLeast => path::CLIMB,
                    _ => path::CLIMB - path::STEP,
                };
        };
        match (left, comparison) {
            (Value::Position(..), _) => {
                test::POSITION + test::MENTION * Cost::from(constant != "1")
            }
            (_, StartsWith | EndsWith | Contains) => test::TEXT,
            (_, Less | AtMost | Greater | AtLeast) => {
                let digits = Number::parse(constant)
                    .map_or(0, |it| it.significant_digits().saturating_sub(1));
                let is_round =
                    constant.ends_with(['0', '5']) || constant.ends_with("-01") || constant == "1";
                test::THRESHOLD + test::NEGATED * (digits as Cost + 3 * Cost::from(!is_round))
            }
            (Value::Node(_), Equal) if !constant.is_empty() => {
                let Some((node, tally)) =
                    self.field_of(left).and_then(|it| Some((it, self.outline.tally(it)?)))
                else {
                    return test::EQUALS;
                };
                let is_kind = node.local_name().is_some_and(says_kind);
                let variety = (test::KIND as usize * tally.values.len().min(16) / 16) as Cost;
                match () {
                    () if tally.is_code(constant) => {
                        test::CODE + variety - test::KIND * Cost::from(is_kind)
                    }
                    () if !tally.is_unique() || tally.count <= 2 => test::EQUALS + test::MENTION,
                    () => test::MEMORIZED,
                }
            }
            (Value::Node(_), Equal) => test::EXISTS + path::ONLY + 2 * test::NEGATED,
            (_, Equal) => test::CODE - test::KIND,
        }
    }
}

fn tested_value(condition: &Condition) -> Option<&Value> {
    match condition {
        Condition::Compare(value, Comparison::Equal, Value::Text(_)) => Some(value),
        _ => None,
    }
}
