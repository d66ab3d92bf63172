//! The chains of functions that make one text of another, found through their inverses.

use crate::lang::functions::{Inverse, Operand, Sort};
use crate::lang::{Call, Function, Value};
use crate::learn::rank::calls::call_cost;
use crate::learn::rank::weights::{Cost, value};
use crate::number::Number;
use crate::tree::Notation;

/// Calls, innermost first. Each takes the result of the one before as its first value, which it
/// does not hold.
#[derive(Clone, PartialEq, Eq, Hash, Default)]
pub(crate) struct Chain(pub Vec<Call<Value>>);

/// None if the function fails.
fn apply(call: &Call<Value>, text: &str, notation: Notation) -> Option<Option<String>> {
    let constants = call.values.iter().map(|value| Operand {
        text: if let Value::Text(text) = value { Some(text.into()) } else { None },
        is_constant: true,
    });
    let operands = Vec::from_iter([Some(text.into()).into()].into_iter().chain(constants));
    call.apply(&operands, notation).ok().map(|made| made.map(Into::into))
}

impl Chain {
    pub fn of(function: &'static str, settings: Vec<crate::lang::Setting>) -> Self {
        Self(vec![Call { function: Function::named(function), values: Vec::new(), settings }])
    }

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
        self.0.iter().map(call_cost).sum::<Cost>() - value::NESTED * (self.0.len() as Cost - 1)
    }
}

/// Whether some function could make the one of the other: a quick look, ahead of the inverses.
pub(crate) fn may_give(text: &str, wanted: &str) -> bool {
    let has_digit = |text: &str| text.len() <= 64 && text.bytes().any(|byte| byte.is_ascii_digit());
    let letters = |text: &str| -> String {
        text.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
    };
    let is_tidied = || {
        text.contains('<') && wanted.split_whitespace().next().is_some_and(|it| text.contains(it))
    };
    text != wanted
        && !text.is_empty()
        && ((has_digit(text)
            && (has_digit(wanted) || text.len() >= 8 && text.starts_with(char::is_numeric)))
            || letters(text).contains(&letters(wanted))
            || is_tidied())
}

/// The chains of up to `depth` calls that turn `text` into what `is_wanted` takes for `wanted`.
pub(crate) fn chains(
    text: &str,
    wanted: &str,
    is_wanted: &dyn Fn(&str) -> bool,
    depth: usize,
    notation: Notation,
) -> Vec<Chain> {
    let could_be = |sort: Sort| match sort {
        Sort::Number => Number::parse(&wanted.replace(',', ".")).is_some(),
        Sort::Moment => {
            wanted.bytes().filter(u8::is_ascii_digit).count() >= 4
                && Number::parse(wanted).is_none()
        }
        Sort::Text | Sort::Boolean => true,
    };
    let mut found = Vec::new();
    for function in Function::all().filter(|function| could_be(function.gives)) {
        let Inverse::Text(inverse) = function.inverse else { continue };
        for preimage in inverse(text, wanted) {
            let (argument, settings) = (preimage.argument, preimage.settings);
            let values = preimage.constants.into_iter().map(Value::Text).collect();
            let call = Call { function, values, settings };
            let is_right = |made: &String| *made != argument && is_wanted(made);
            if (argument != text && (depth == 1 || argument == wanted))
                || !apply(&call, &argument, notation).flatten().as_ref().is_some_and(is_right)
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
    found.sort_by_cached_key(Chain::cost);
    found
}
