//! Functions that choose among values.

use super::{
    Answer, Body, Entry, Given, OnFailure, Operand, Parameter, Setting, Sort, USUAL, refuse,
};

const TEXT: Parameter = Parameter::Value(Sort::Text);

pub(super) const ENTRIES: &[Entry] = &[
    Entry {
        name: "coalesce",
        parameters: &[Parameter::Values],
        body: Body::FirstFilled,
        since: 1,
        cost: 45,
        helper: "coalesce",
        words: "{0|, or if that is empty }",
        ..USUAL
    },
    Entry {
        name: "map",
        parameters: &[TEXT, Parameter::Codes, TEXT],
        optional: 1,
        body: Body::Values(map),
        on_failure: OnFailure::BadRecord,
        cost: 50,
        helper: "mapCode",
        words: "{0}, translated by {1}[, and otherwise {2}]",
        ..USUAL
    },
    Entry {
        name: "null_if",
        parameters: &[TEXT, Parameter::Texts],
        body: Body::Text(|text, given| {
            let is_it = |it: &Setting| matches!(it, Setting::Text(it) if it == text);
            Ok((!given.settings.iter().any(is_it)).then_some(text.into()))
        }),
        cost: 36,
        helper: "nullIf",
        words: "{0}, but NULL for {1| or }",
        ..USUAL
    },
    Entry {
        name: "try",
        body: Body::Attempt,
        cost: 30,
        helper: "attempt",
        words: "{0}, or NULL if that fails",
        ..USUAL
    },
];

/// The default is also for no code at all. Without one, no code gives NULL.
fn map(values: &[Operand], given: &Given) -> Answer<'static> {
    let ([code, default @ ..], [Setting::Codes(codes)]) = (values, given.settings) else {
        return Ok(None);
    };
    let code = code.text.as_deref();
    let found = match (code.and_then(|code| codes.0.get(code)), default.first(), code) {
        (Some(found), ..) => found.as_deref(),
        (None, Some(default), _) => default.text.as_deref(),
        (None, None, None | Some("")) => None,
        (None, None, Some(code)) => return Err(refuse(code, "is not among the codes")),
    };
    Ok(found.map(|text| text.to_owned().into()))
}
