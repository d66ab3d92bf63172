//! Functions that change a text, or put several together.

use super::{
    Answer, Body, Entry, Given, Inverse, Operand, Parameter, Preimage, Sort, USUAL, answer,
};

const TEXT: Parameter = Parameter::Value(Sort::Text);
const PAD: Entry = Entry {
    parameters: &[TEXT, Parameter::Integer(1, 1000), Parameter::Character],
    cost: 46,
    ..USUAL
};

pub(super) const ENTRIES: &[Entry] = &[
    Entry {
        name: "lower",
        body: Body::Text(|text, _| answer(text.to_lowercase())),
        since: 1,
        inverse: Inverse::Text(in_another_case),
        helper: "lower",
        words: "{0}, in lower case",
        ..USUAL
    },
    Entry {
        name: "upper",
        body: Body::Text(|text, _| answer(text.to_uppercase())),
        since: 1,
        inverse: Inverse::Text(in_another_case),
        helper: "upper",
        words: "{0}, in upper case",
        ..USUAL
    },
    Entry {
        name: "trim",
        body: Body::Text(|text, _| answer(text.trim_ascii())),
        since: 1,
        cost: 20,
        inverse: Inverse::Text(|text, _| vec![Preimage::of(text, [])]),
        helper: "trim",
        words: "{0}, trimmed",
        ..USUAL
    },
    Entry {
        name: "trim_chars",
        parameters: &[TEXT, Parameter::Separator, Parameter::Word(&["both", "start", "end"])],
        optional: 1,
        body: Body::Text(trim_chars),
        cost: 50,
        inverse: Inverse::Text(trimmings),
        helper: "trimChars",
        words: "{0}, without the characters {1} at its ends[ ({2})]",
        ..USUAL
    },
    Entry {
        name: "replace",
        parameters: &[TEXT, Parameter::Separator, Parameter::Text],
        body: Body::Text(|text, given| answer(text.replace(given.text(0), given.text(1)))),
        cost: 52,
        inverse: Inverse::Text(replacements),
        helper: "replaceText",
        words: "{0}, with each {1} replaced by {2}",
        ..USUAL
    },
    Entry {
        name: "pad_start",
        body: Body::Text(|text, given| answer(padding(text, given) + text)),
        inverse: Inverse::Text(|text, wanted| paddings(text, wanted, wanted.strip_suffix(text))),
        helper: "padStart",
        words: "{0}, filled up to {1} characters with a leading {2}",
        ..PAD
    },
    Entry {
        name: "pad_end",
        body: Body::Text(|text, given| answer(text.to_owned() + &padding(text, given))),
        inverse: Inverse::Text(|text, wanted| paddings(text, wanted, wanted.strip_prefix(text))),
        helper: "padEnd",
        words: "{0}, filled up to {1} characters with a trailing {2}",
        ..PAD
    },
    Entry {
        name: "concat",
        parameters: &[Parameter::Values],
        body: Body::Values(concatenate),
        since: 1,
        cost: 45,
        helper: "concat",
        words: "{0|, followed by }",
        ..USUAL
    },
];

fn in_another_case(text: &str, wanted: &str) -> Vec<Preimage> {
    let (lower, sought) = (text.to_lowercase(), wanted.to_lowercase());
    let found = match lower.len() == text.len() {
        true => lower.find(&sought).and_then(|at| text.get(at..at + sought.len())),
        false => Some(text),
    };
    Vec::from_iter(found.map(|found| Preimage::of(found, [])))
}

fn trim_chars<'a>(text: &'a str, given: &Given) -> Answer<'a> {
    let is_trimmed = |c: char| given.text(0).contains(c);
    answer(match given.text(1) {
        "start" => text.trim_start_matches(is_trimmed),
        "end" => text.trim_end_matches(is_trimmed),
        _ => text.trim_matches(is_trimmed),
    })
}

/// People trim marks and zeros, and few kinds of them.
fn trimmings(text: &str, wanted: &str) -> Vec<Preimage> {
    let Some((before, after)) = text.split_once(wanted) else { return Vec::new() };
    let characters: indexmap::IndexSet<char> = before.chars().chain(after.chars()).collect();
    let is_filler = |c: &char| !c.is_alphanumeric() || *c == '0';
    if !(1..=3).contains(&characters.len()) || !characters.iter().all(is_filler) {
        return Vec::new();
    }
    let side = [("start", after), ("end", before)].into_iter().find(|(_, other)| other.is_empty());
    let characters = String::from_iter(characters);
    let settings = [characters.as_str()].into_iter().chain(side.map(|(side, _)| side));
    vec![Preimage::of(text, Vec::from_iter(settings.map(Into::into)))]
}

/// Where the two part, a mark of the text gives way to a mark of the output, or to nothing.
fn replacements(text: &str, wanted: &str) -> Vec<Preimage> {
    let same = text.chars().zip(wanted.chars()).take_while(|(left, right)| left == right);
    let at: usize = same.map(|(c, _)| c.len_utf8()).sum();
    let marks = |text: &str| {
        let run = text[at..].chars().take_while(|c| !c.is_alphanumeric()).take(3);
        run.scan(String::new(), |run, c| {
            run.push(c);
            Some(run.clone())
        })
        .collect::<Vec<_>>()
    };
    let news = [marks(wanted), vec![String::new()]].concat();
    let pairs =
        marks(text).into_iter().flat_map(|old| news.iter().map(move |new| (old.clone(), new)));
    pairs.map(|(old, new)| Preimage::of(text, [old.as_str().into(), new.as_str().into()])).collect()
}

/// An empty text stays empty: there is nothing to pad.
fn padding(text: &str, given: &Given) -> String {
    let width = if text.is_empty() { 0 } else { given.integer(0).unwrap_or(0) as usize };
    given.text(1).repeat(width.saturating_sub(text.chars().count()))
}

fn paddings(text: &str, wanted: &str, padding: Option<&str>) -> Vec<Preimage> {
    let filler = padding.and_then(|padding| padding.get(..1)).filter(|it| ["0", " "].contains(it));
    let width = wanted.chars().count().min(1000) as i64;
    Vec::from_iter(filler.map(|filler| Preimage::of(text, [width.into(), filler.into()])))
}

/// A constant between fields is a separator, and is left out unless there is text on both sides.
fn concatenate(parts: &[Operand], _: &Given) -> Answer<'static> {
    let (mut joined, mut pending) = (String::new(), String::new());
    let (mut any_field, mut any_text, mut after_text) = (false, false, true);
    let mut suffix = String::new();
    for part in parts {
        let text = part.text.as_deref().unwrap_or_default();
        if part.is_constant {
            suffix.push_str(text);
            if after_text {
                pending.push_str(text);
            }
            continue;
        }
        any_field = true;
        suffix.clear();
        after_text = !text.is_empty();
        if after_text {
            any_text = true;
            joined.push_str(&std::mem::take(&mut pending));
            joined.push_str(text);
        }
    }
    if after_text {
        joined.push_str(&suffix);
    }
    Ok((any_text || !any_field).then_some(joined.into()))
}
