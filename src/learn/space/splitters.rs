//! The separators at which a text may be a list.

use std::collections::BTreeSet;

use crate::lang::{Item, Splitter};
use crate::learn::evidence::task::Task;
use crate::tree::Kind;

/// The ways to split these texts whose pieces are cells, or are values elsewhere as references are.
pub(crate) fn splitters(task: &Task, items: &[Item]) -> Vec<Splitter> {
    let is_text = |item: &&Item| {
        item.value().is_some_and(|text| text.len() < 4000)
            && item.whole().is_some_and(|node| {
                node.is_leaf() && !matches!(node.kind(), Kind::Object | Kind::Array | Kind::Literal)
            })
    };
    let texts: Vec<&str> = items
        .iter()
        .filter(is_text)
        .filter_map(|item| item.value())
        .filter(|text| !text.is_empty())
        .take(60)
        .collect();
    let has = |mark: &str| texts.iter().any(|text| text.contains(mark));
    let is_spaced = |mark: char| {
        texts
            .iter()
            .all(|text| text.matches(mark).count() == text.matches(&format!(" {mark} ")).count())
    };
    let mut candidates: Vec<Splitter> = Vec::new();
    for mark in ",;|\n\t/:+&#>·•、，；-".chars().filter(|mark| has(&mark.to_string())) {
        let is_doubled = texts.iter().all(|text| {
            text.matches(mark).count() == 2 * text.matches(&format!("{mark}{mark}")).count()
        });
        let is_in_words = "/-+&:>".contains(mark) && is_spaced(mark);
        candidates.push(Splitter::At(if is_in_words {
            format!(" {mark} ")
        } else {
            mark.to_string().repeat(1 + usize::from(is_doubled))
        }));
    }
    candidates.extend(has(" and ").then(|| Splitter::At(" and ".to_owned())));
    candidates.extend((has(" ") || has("\n")).then_some(Splitter::Whitespace));
    for (open, close) in [('<', '>'), ('[', ']'), ('{', '}'), ('(', ')')] {
        if !texts.is_empty()
            && texts.iter().all(|text| text.starts_with(open) && text.ends_with(close))
        {
            candidates.extend(
                ["", ",", ",'\""].map(|others| Splitter::AnyOf(format!("{open}{close}{others}"))),
            );
        }
    }
    let is_fruitful = |splitter: &Splitter| {
        let pieces = texts.iter().flat_map(|text| {
            splitter.split(text).map(|range| &text[range]).filter(|piece| piece.len() < text.len())
        });
        let pieces: BTreeSet<&str> = pieces.take(200).collect();
        task.corpus.spend(pieces.len() * 4);
        let cells = pieces.iter().filter(|piece| task.is_cell(task.corpus.intern(piece))).count();
        let others = pieces
            .iter()
            .filter(|piece| {
                task.corpus.is_in_a_document(piece)
                    || (piece.contains(['=', ':']) && task.is_hint(piece))
            })
            .count();
        !pieces.is_empty() && (3 * cells >= pieces.len() || 2 * others >= pieces.len())
    };
    candidates.retain(is_fruitful);
    candidates
}
