//! What a call costs by its function and its constants.

use super::weights::{Cost, setting, value};
use crate::lang::functions::{Argument, Parameter};
use crate::lang::{Call, Setting, Value};

/// Without its values.
pub(crate) fn call_cost(call: &Call<Value>) -> Cost {
    let (mut cost, mut positions, mut separator) = (call.function.cost, Vec::new(), None);
    for (parameter, argument) in call.arguments() {
        let Argument::Setting(argument) = argument else { continue };
        cost += match (parameter, argument) {
            (Parameter::Position, &Setting::Integer(position)) => {
                positions.push(position);
                0
            }
            (Parameter::Separator, Setting::Text(text)) => {
                separator.get_or_insert(text.as_str());
                setting::BY_CHANCE * Cost::from(text.starts_with(char::is_alphabetic))
                    + Cost::from(text.len() == 1)
            }
            (Parameter::Text, Setting::Text(text)) => {
                let is_in_number = [text.chars().next(), text.chars().next_back()]
                    .iter()
                    .any(|end| end.is_some_and(char::is_numeric));
                setting::BY_CHANCE * Cost::from(is_in_number)
            }
            (Parameter::Codes, Setting::Codes(codes)) => value::OPTION * codes.0.len() as Cost,
            _ => 0,
        };
    }
    let options =
        if call.function.parameters == [Parameter::Values] { call.values.len() } else { 0 };
    let is_fallback = matches!(call.function.body, crate::lang::functions::Body::FirstFilled);
    cost + range_cost(&positions, separator)
        + value::OPTION * Cost::from(is_fallback) * (options as Cost - 2).max(0)
}

/// Of a path or a file name, people want the last part; of anything else, all that is left.
fn range_cost(positions: &[i64], separator: Option<&str>) -> Cost {
    let is_path = matches!(separator, Some("/" | "." | "\\" | "#"));
    match *positions {
        [] | [1] => 0,
        [1, to] if to > 0 => 0,
        [-1] if is_path => 0,
        [-1] => setting::CUT_SHORT,
        [from] | [from, -1] if is_path && from > 1 => setting::CUT_SHORT,
        [2] => setting::RANGE + setting::CUT_SHORT,
        [2, -1] => 0,
        [place] if place > 0 => setting::RANGE,
        [from, _] if from > 0 => 2 * setting::RANGE,
        [_] => setting::FROM_END + setting::RANGE,
        _ if separator.is_none() => setting::RANGE,
        _ => 4 * setting::FROM_END,
    }
}

/// Punctuation is what people put between fields. Words are more likely a field not yet found.
pub(crate) fn joint_cost(text: &str) -> Cost {
    let letters = text.chars().filter(|c| c.is_alphanumeric()).take(100).count() as Cost;
    (value::LETTER * letters).min(value::CONSTANT)
}
