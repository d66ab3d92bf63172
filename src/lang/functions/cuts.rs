//! Functions that cut a piece out of a text.

use super::{
    Answer, Body, Entry, Given, Inverse, Parameter, Preimage, Setting, Sort, USUAL, answer,
};

const TEXT: Parameter = Parameter::Value(Sort::Text);
const CUT: Entry = Entry { since: 1, ..USUAL };

pub(super) const ENTRIES: &[Entry] = &[
    Entry {
        name: "part",
        parameters: &[TEXT, Parameter::Separator, Parameter::Position, Parameter::Position],
        optional: 1,
        body: Body::Text(part),
        cost: 43,
        inverse: Inverse::Text(|text, wanted| around(text, wanted, parts)),
        helper: "partOf",
        words: "{0}, split at {1}, part {2}[ to {3}]",
        ..CUT
    },
    Entry {
        name: "substring",
        parameters: &[TEXT, Parameter::Position, Parameter::Position],
        body: Body::Text(substring),
        cost: 52,
        inverse: Inverse::Text(|text, wanted| around(text, wanted, ranges)),
        helper: "substring",
        words: "{0}, characters {1} to {2}",
        ..CUT
    },
    Entry {
        name: "without_prefix",
        parameters: &[TEXT, Parameter::Text],
        body: Body::Text(|text, given| answer(text.strip_prefix(given.text(0)).unwrap_or(text))),
        inverse: Inverse::Text(|text, wanted| {
            around(text, wanted, |before, wanted, after| {
                let preimage = Preimage::of(format!("{before}{wanted}"), [before.into()]);
                Vec::from_iter((!before.is_empty() && after.is_empty()).then_some(preimage))
            })
        }),
        helper: "withoutPrefix",
        words: "{0}, without a leading {1}",
        ..CUT
    },
    Entry {
        name: "without_suffix",
        parameters: &[TEXT, Parameter::Text],
        body: Body::Text(|text, given| answer(text.strip_suffix(given.text(0)).unwrap_or(text))),
        cost: 45,
        inverse: Inverse::Text(|text, wanted| {
            around(text, wanted, |_, wanted, after| {
                let preimage = Preimage::of(format!("{wanted}{after}"), [after.into()]);
                Vec::from_iter((!after.is_empty()).then_some(preimage))
            })
        }),
        helper: "withoutSuffix",
        words: "{0}, without a trailing {1}",
        ..CUT
    },
];

fn part<'a>(text: &'a str, given: &Given) -> Answer<'a> {
    let (separator, from) = (given.text(0), given.integer(1).unwrap_or(1));
    let cuts = || text.match_indices(separator).map(|(at, _)| at);
    let found = span(from, given.integer(2).unwrap_or(from), cuts().count() + 1);
    Ok(found.and_then(|(first, last)| {
        let start = if first == 0 { 0 } else { cuts().nth(first - 1)? + separator.len() };
        Some(text[start..cuts().nth(last).unwrap_or(text.len())].trim_ascii().into())
    }))
}

fn substring<'a>(text: &'a str, given: &Given) -> Answer<'a> {
    let [from, to] = [0, 1].map(|index| given.integer(index).unwrap_or(1));
    let start_of = |index| text.char_indices().nth(index).map_or(text.len(), |(at, _)| at);
    let found = span(from, to, text.chars().count());
    Ok(found.map(|(first, last)| text[start_of(first)..start_of(last + 1)].into()))
}

/// The indexes from 0 that `from..=to` covers among `count` things.
fn span(from: i64, to: i64, count: usize) -> Option<(usize, usize)> {
    let count = count as i64;
    let index = |position: i64| if position < 0 { count + position } else { position - 1 };
    let (first, last) = (index(from).max(0), index(to).min(count - 1));
    (first <= last).then_some((first as usize, last as usize))
}

/// Gives `cut` what stands before and after the first few places of `wanted` in a longer text.
fn around(text: &str, wanted: &str, cut: fn(&str, &str, &str) -> Vec<Preimage>) -> Vec<Preimage> {
    let places = text.match_indices(wanted).take(4).filter(|_| text != wanted);
    places.flat_map(|(at, _)| cut(&text[..at], wanted, &text[at + wanted.len()..])).collect()
}

/// What may be the separator that these characters start with: the run of punctuation, that
/// without its spaces, and the nearest character.
fn separators(outwards: impl Iterator<Item = char> + Clone, is_reversed: bool) -> Vec<String> {
    let mut run: Vec<char> =
        outwards.clone().take_while(|c| !c.is_alphanumeric()).take(5).collect();
    if is_reversed {
        run.reverse();
    }
    let run = String::from_iter(run);
    let nearest = outwards.take(1).filter(|c| !c.is_numeric()).collect();
    let mut all = vec![run.clone(), run.trim().to_owned(), nearest];
    all.retain(|separator| (1..=4).contains(&separator.chars().count()));
    all.sort();
    all.dedup();
    all
}

fn parts(before: &str, wanted: &str, after: &str) -> Vec<Preimage> {
    let mut found = Vec::new();
    let mut add = |argument: &[&str], separator: &str, from: i64, to: i64| {
        let range = [from, to].map(Setting::from).into_iter().take(1 + usize::from(from != to));
        let settings = Vec::from_iter([separator.into()].into_iter().chain(range));
        found.push(Preimage::of(argument.concat(), settings));
    };
    let counts = |separator: &str| {
        [before, wanted, after].map(|text| text.matches(separator).count() as i64)
    };
    for separator in separators(before.chars().rev(), true) {
        let [ahead, inside, behind] = counts(&separator);
        if after.is_empty() || after.trim_start().starts_with(separator.trim()) {
            add(&[before, wanted, after], &separator, ahead + 1, ahead + 1 + inside);
            add(&[before, wanted, after], &separator, -1 - behind - inside, -1 - behind);
        }
        if after.is_empty() {
            add(&[before, wanted], &separator, ahead + 1, -1);
        }
    }
    // What stands before it is left to an inner cut.
    for separator in separators(after.chars(), false) {
        let [_, inside, behind] = counts(&separator);
        add(&[wanted, after], &separator, 1, inside + 1);
        add(&[wanted, after], &separator, 1, -1 - behind);
    }
    found
}

fn ranges(before: &str, wanted: &str, after: &str) -> Vec<Preimage> {
    let [ahead, length, behind] = [before, wanted, after].map(|text| text.chars().count() as i64);
    let range = |(from, to): (i64, i64)| {
        Preimage::of([before, wanted, after].concat(), [from.into(), to.into()])
    };
    let from_end = [(ahead + 1, -1 - behind), (-length - behind, -1 - behind)];
    [(ahead + 1, ahead + length)].into_iter().chain(from_end).map(range).collect()
}
