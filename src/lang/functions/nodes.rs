//! Functions that read something other than the value off a node.

use std::borrow::Cow;

use super::{Body, Entry, Item, Parameter, Sort, USUAL};
use crate::tree::{JsonStyle, Kind, Needs};

const OF_NODE: Entry = Entry { parameters: &[Parameter::Path], since: 1, cost: 20, ..USUAL };
const TEXT: Needs = Needs::VALUE;

pub(super) const ENTRIES: &[Entry] = &[
    Entry {
        name: "name",
        body: Body::Node(Needs::empty(), |item| item.name().map(Cow::from)),
        cost: 4,
        helper: "nameOf",
        words: "the name of {0}",
        ..OF_NODE
    },
    Entry {
        name: "position",
        parameters: &[Parameter::Path, Parameter::Test],
        optional: 1,
        gives: Sort::Number,
        body: Body::Position,
        cost: 26,
        helper: "positionOf",
        words: "the position of {0}[ among {1}], from 1",
        ..OF_NODE
    },
    Entry {
        name: "count",
        gives: Sort::Number,
        body: Body::Count,
        cost: 32,
        helper: "countOf",
        words: "the number of {0}",
        ..OF_NODE
    },
    Entry {
        name: "own_text",
        body: Body::Node(TEXT.union(Needs::OWN_TEXT), |item| form_or_value(item, Kind::OwnText)),
        helper: "ownText",
        words: "the text directly inside {0}",
        ..OF_NODE
    },
    Entry {
        name: "untrimmed",
        body: Body::Node(TEXT.union(Needs::UNTRIMMED), |item| form_or_value(item, Kind::Untrimmed)),
        since: 2,
        helper: "untrimmed",
        words: "the text of {0} with the white space at its ends",
        ..OF_NODE
    },
    Entry {
        name: "xml",
        body: Body::Node(TEXT.union(Needs::MARKUP), |item| markup(item).map(Cow::from)),
        helper: "outerXml",
        words: "the XML of {0}",
        ..OF_NODE
    },
    Entry {
        name: "inner_xml",
        body: Body::Node(TEXT.union(Needs::MARKUP), |item| {
            Some(inner_markup(markup(item)?).into())
        }),
        cost: 21,
        helper: "innerXml",
        words: "the XML inside {0}",
        ..OF_NODE
    },
    Entry {
        name: "json",
        body: Body::Json(JsonStyle::Compact),
        helper: "json",
        words: "the JSON text of {0}",
        ..OF_NODE
    },
    Entry {
        name: "spaced_json",
        body: Body::Json(JsonStyle::Spaced),
        cost: 21,
        helper: "json",
        words: "the JSON text of {0}",
        ..OF_NODE
    },
    Entry {
        name: "file_path",
        body: Body::Node(Needs::FILE, |item| Some(item.node.tree().file().into())),
        since: 2,
        cost: 34,
        helper: "filePath",
        words: "the path of the file that holds {0}",
        ..OF_NODE
    },
    Entry {
        name: "file_name",
        body: Body::Node(Needs::FILE, |item| Some(file_name(item).into())),
        since: 2,
        cost: 30,
        helper: "fileName",
        words: "the name of the file that holds {0}",
        ..OF_NODE
    },
    Entry {
        name: "file_stem",
        body: Body::Node(Needs::FILE, |item| Some(stem(file_name(item)).into())),
        since: 2,
        cost: 30,
        helper: "fileStem",
        words: "the name of the file that holds {0}, without its endings",
        ..OF_NODE
    },
];

fn form_or_value(item: Item<'_>, form: Kind) -> Option<Cow<'_, str>> {
    let node = item.whole()?;
    let value = node.value()?;
    Some(node.child_of_kind(form).and_then(|form| form.value()).unwrap_or(value).into())
}

fn markup(item: Item<'_>) -> Option<&str> {
    item.whole()?.child_of_kind(Kind::Markup)?.value()
}

/// What lies between the start tag and the end tag of an element's source text.
fn inner_markup(outer: &str) -> &str {
    let mut quote = None;
    let tag_end = outer.find(|c| {
        match (quote, c) {
            (None, '"' | '\'') => quote = Some(c),
            (Some(open), _) if open == c => quote = None,
            _ => {}
        }
        quote.is_none() && c == '>'
    });
    let range = tag_end.zip(outer.rfind("</")).map(|(tag_end, end_tag)| tag_end + 1..end_tag);
    range.and_then(|range| outer.get(range)).unwrap_or_default().trim_ascii()
}

fn file_name(item: Item<'_>) -> &str {
    item.node.tree().file().rsplit(std::path::is_separator).next().unwrap_or_default()
}

/// Without the endings of a packing, and then without one more.
fn stem(name: &str) -> &str {
    const PACKINGS: [&str; 6] = ["gz", "gzip", "bz2", "xz", "zst", "zstd"];
    match name.rsplit_once('.').filter(|(lead, _)| !lead.is_empty()) {
        Some((lead, ending)) if PACKINGS.iter().any(|it| it.eq_ignore_ascii_case(ending)) => {
            stem(lead)
        }
        Some((lead, _)) => lead,
        None => name,
    }
}
