//! The chains of functions that make one text of another, found through their inverses.

use super::cost::Cost;
use crate::lang::functions::{Inverse, Operand};
use crate::lang::{Call, Function, Setting, Value};
use crate::tree::Notation;

/// Calls, innermost first. Each takes the result of the one before as its first value, which it
/// does not hold.
#[derive(Clone, PartialEq, Eq, Hash, Default)]
pub(super) struct Chain(pub Vec<Call<Value>>);

fn apply(call: &Call<Value>, text: &str, notation: Notation) -> Option<Option<String>> {
    let constants = call.values.iter().map(|value| Operand {
        text: if let Value::Text(text) = value { Some(text.into()) } else { None },
        is_constant: true,
    });
    let operands = Vec::from_iter([Some(text.into()).into()].into_iter().chain(constants));
    call.apply(&operands, notation).ok().map(|made| made.map(Into::into))
}

impl Chain {
    /// None if a function fails.
    pub fn apply(&self, text: &str, notation: Notation) -> Option<Option<String>> {
        self.0.iter().try_fold(Some(text.to_owned()), |text, call| {
            text.map_or(Some(None), |text| apply(call, &text, notation))
        })
    }

    pub fn around(&self, value: Value) -> Value {
        self.0.iter().fold(value, |inner, call| {
            let values = [inner].into_iter().chain(call.values.iter().cloned()).collect();
            Value::Call(Call { values, ..call.clone() })
        })
    }

    pub fn cost(&self) -> Cost {
        self.0.iter().map(call_cost).sum::<Cost>() - 20 * (self.0.len() as Cost - 1)
    }
}

fn call_cost(call: &Call<Value>) -> Cost {
    let setting = |setting: &Setting| match setting {
        Setting::Text(text) if text.contains(char::is_numeric) && text.len() < 12 => 16,
        _ => 0,
    };
    let place = match (call.function.name, call.settings.as_slice()) {
        ("part", [Setting::Text(mark), Setting::Integer(from), rest @ ..]) => {
            let is_path = matches!(mark.as_str(), "/" | "." | "\\");
            14 * Cost::from(mark.starts_with(char::is_alphanumeric))
                + Cost::from(mark.len() == 1)
                + match (*from, rest) {
                    (-1, _) => {
                        if is_path {
                            -1
                        } else {
                            2
                        }
                    }
                    (..=0, []) => 8,
                    (..=0, _) => 34,
                    (1, [Setting::Integer(..0)]) => 2,
                    (2.., [Setting::Integer(-1)]) => -1,
                    _ => 0,
                }
        }
        ("substring", [Setting::Integer(from), Setting::Integer(to)]) => {
            Cost::from(*from < 0) * 2 - Cost::from(*to == -1) + 2 * Cost::from(*to < -1)
        }
        _ => 0,
    };
    call.function.cost + place + call.settings.iter().map(setting).sum::<Cost>()
}

/// The chains of up to `depth` calls that turn `text` into what `is_wanted` takes for `wanted`.
pub(super) fn chains(
    text: &str,
    wanted: &str,
    is_wanted: &dyn Fn(&str) -> bool,
    depth: usize,
    notation: Notation,
) -> Vec<Chain> {
    let mut found = Vec::new();
    for function in Function::all() {
        let Inverse::Text(inverse) = function.inverse else { continue };
        for preimage in inverse(text, wanted) {
            let (argument, settings) = (preimage.argument, preimage.settings);
            let values = preimage.constants.into_iter().map(Value::Text).collect();
            let call = Call { function, values, settings };
            if (argument != text && (depth == 1 || argument == wanted))
                || !apply(&call, &argument, notation).flatten().is_some_and(|it| is_wanted(&it))
            {
                continue;
            }
            let inner = match argument == text {
                true => vec![Chain::default()],
                false => chains(text, &argument, &|made| made == argument, depth - 1, notation),
            };
            found.extend(
                inner.into_iter().map(|inner| Chain([inner.0, vec![call.clone()]].concat())),
            );
        }
    }
    found
}
