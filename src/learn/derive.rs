//! Values that no node holds as they are: cut from a text, or put together from several.

use super::corpus::EMPTY;
use super::cost::{Cost, value};
use super::features::Feature;
use super::frame::Frame;
use super::maps::IndexMap;
use super::task::Task;
use crate::lang::{Edit, Value};

/// A cell, and the turns that may have made it.
pub(super) struct Seed<'a> {
    pub cell: &'a str,
    pub turns: &'a [usize],
}

/// Edits of `features` that give the cell of a seed. Whether they give the others is not checked.
pub(super) fn edits(task: &Task, features: &[&Feature], seeds: &[Seed]) -> Vec<Feature> {
    let mut found = Vec::new();
    for feature in
        features.iter().filter(|feature| matches!(feature.value, Value::Node(_) | Value::Name(_)))
    {
        let mut ways: IndexMap<Vec<Edit>, Cost> = IndexMap::default();
        let has_cell = |seed: &Seed, &turn: &usize| {
            task.corpus.text(feature.texts[turn]).to_lowercase().contains(&seed.cell.to_lowercase())
        };
        task.corpus.spend(seeds.iter().map(|seed| seed.turns.len() * 3).sum());
        if !seeds.iter().all(|seed| seed.turns.iter().any(|turn| has_cell(seed, turn))) {
            continue;
        }
        for seed in seeds {
            for text in seed
                .turns
                .iter()
                .filter(|turn| has_cell(seed, turn))
                .take(3)
                .map(|&turn| task.corpus.text(feature.texts[turn]))
            {
                ways.extend(
                    [(Edit::Lower, 0), (Edit::Upper, 0)]
                        .into_iter()
                        .filter(|(edit, _)| {
                            *text != *seed.cell
                                && edit.apply_to(&text).as_deref() == Some(seed.cell)
                        })
                        .map(|(edit, cost)| (vec![edit], cost)),
                );
                for (at, _) in text.match_indices(seed.cell).take(3) {
                    for (edits, cost) in cuts(&text[..at], seed.cell, &text[at + seed.cell.len()..])
                    {
                        ways.entry(edits).or_insert(cost);
                    }
                }
            }
        }
        let apply = |(edits, cost): (Vec<Edit>, Cost)| {
            edits
                .iter()
                .zip([value::EDIT + cost, 0])
                .fold((*feature).clone(), |feature, (edit, cost)| feature.edited(edit, cost, task))
        };
        found.extend(ways.into_iter().map(apply));
    }
    found
}

/// The separators that a text may end in: the whole run of punctuation, then its last character.
fn separators(run: String, nearest: Option<char>) -> Vec<(String, Cost)> {
    let single = nearest.map(|c| (c.to_string(), if c.is_alphanumeric() { 14 } else { 1 }));
    let trimmed = Some(run.trim().to_owned()).filter(|trimmed| !trimmed.is_empty());
    let mut all: Vec<_> = Some((run, 0))
        .filter(|(run, _)| (1..=4).contains(&run.chars().count()))
        .into_iter()
        .chain(trimmed.map(|text| (text, 1)))
        .chain(single.filter(|(text, _)| !text.chars().all(char::is_numeric)))
        .collect();
    all.dedup_by(|later, earlier| later.0 == earlier.0);
    all
}

/// The ways to cut `cell` out of `before + cell + after`, each with what it costs beyond any edit.
fn cuts(before: &str, cell: &str, after: &str) -> Vec<(Vec<Edit>, Cost)> {
    let part = |separator: &str, from: i64, to: i64| Edit::Part {
        separator: separator.to_owned(),
        from,
        to,
    };
    let count = |text: &str, separator: &str| text.matches(separator).count() as i64;
    let is_mark = |c: &char| !c.is_alphanumeric();
    let lead: String =
        before.chars().rev().take_while(is_mark).collect::<Vec<_>>().into_iter().rev().collect();
    let (left, right) = (
        separators(lead, before.chars().next_back()),
        separators(after.chars().take_while(is_mark).collect(), after.chars().next()),
    );
    // A fixed text that ends inside a number is most likely chance.
    let is_numeric = |c: Option<char>| c.is_some_and(char::is_numeric);
    let prefix = (
        Edit::WithoutPrefix(before.to_owned()),
        if before.contains(char::is_numeric) && before.len() < 12 { 16 } else { 0 },
    );
    let suffix = (
        Edit::WithoutSuffix(after.to_owned()),
        if is_numeric(after.chars().next()) { 16 } else { 7 },
    );
    // Of a path or a file name, people want the last part; of anything else, all that is left.
    let is_path = |separator: &str| matches!(separator, "/" | "." | "\\");
    let starts = left.iter().flat_map(|(separator, cost)| {
        let (from_end, last) = (
            -1 - count(cell, separator) - count(after, separator),
            if is_path(separator) { 2 } else { 5 },
        );
        [
            (part(separator, count(before, separator) + 1, -1), cost + 3),
            (part(separator, from_end, -1), cost + last + 8 * Cost::from(from_end < -1)),
        ]
    });
    let ends = right.iter().flat_map(|(separator, cost)| {
        [
            (part(separator, 1, count(cell, separator) + 1), cost + 3),
            (part(separator, 1, -1 - count(after, separator)), cost + 5),
        ]
    });
    let (starts, ends): (Vec<_>, Vec<_>) =
        (starts.chain([prefix]).collect(), ends.chain([suffix]).collect());
    let (first, length) = (before.chars().count() as i64 + 1, cell.chars().count() as i64);
    let mut cuts = vec![(vec![Edit::Substring { from: first, to: first + length - 1 }], 12)];
    match (before.is_empty(), after.is_empty()) {
        (true, true) => return Vec::new(),
        (false, true) => {
            cuts.extend(starts.into_iter().map(|(edit, cost)| (vec![edit], cost)));
            cuts.extend([
                (vec![Edit::Substring { from: first, to: -1 }], 11),
                (vec![Edit::Substring { from: -length, to: -1 }], 13),
            ]);
        }
        (true, false) => cuts.extend(ends.into_iter().map(|(edit, cost)| (vec![edit], cost))),
        (false, false) => {
            for (separator, cost) in left
                .iter()
                .filter(|(separator, _)| after.trim_start().starts_with(separator.trim()))
            {
                let (from, inside, behind) =
                    (count(before, separator) + 1, count(cell, separator), count(after, separator));
                cuts.extend([
                    (vec![part(separator, from, from + inside)], cost + 3),
                    (vec![part(separator, -1 - behind - inside, -1 - behind)], cost + 9),
                ]);
            }
            // Two cuts at the same separator are one part, or else chance.
            let differ = |start: &Edit, end: &Edit| !matches!((start, end), (Edit::Part { separator: first, .. }, Edit::Part { separator: second, .. }) if first.trim() == second.trim());
            cuts.extend(starts.iter().flat_map(|(start, cost)| {
                ends.iter()
                    .filter(move |(end, _)| differ(start, end))
                    .map(move |(end, more)| (vec![start.clone(), end.clone()], 20 + cost + more))
            }));
        }
    }
    cuts
}

/// A piece of a cell: a field, or else constant text.
#[derive(Clone, PartialEq, Eq, Hash)]
enum Piece<'a> {
    Field(usize),
    Constant(&'a str),
}

/// Concatenations of `features` that give the cell of a seed.
pub(super) fn concatenations<'t>(
    task: &Task<'_, 't>,
    frame: &Frame<'t>,
    features: &[&Feature],
    seed: &Seed,
) -> Vec<Feature> {
    const MOST_TRIED: usize = 60;
    let mut ways: IndexMap<Vec<Piece>, Cost> = IndexMap::default();
    for &turn in seed.turns.iter().take(30) {
        task.corpus.spend(features.len() * 3);
        let texts = features
            .iter()
            .enumerate()
            .filter(|(_, feature)| feature.texts[turn] != EMPTY)
            .map(|(index, feature)| (index, task.corpus.text(feature.texts[turn])));
        let texts: Vec<_> = texts
            .filter(|(_, text)| text.len() < seed.cell.len() && seed.cell.contains(&**text))
            .take(30)
            .collect();
        let mut pending = vec![(0, Vec::new(), 0)];
        for _ in 0..2000 {
            let Some((at, pieces, cost)) = pending.pop() else { break };
            let rest = &seed.cell[at..];
            if !pieces.is_empty() {
                ways.entry(with_constant(&pieces, rest)).or_insert(cost + constant_cost(rest));
            }
            for (index, text) in texts
                .iter()
                .rev()
                .filter(|(index, _)| pieces.len() < 14 && !pieces.contains(&Piece::Field(*index)))
            {
                if let Some(gap) = rest.find(&**text) {
                    let pieces =
                        [with_constant(&pieces, &rest[..gap]), vec![Piece::Field(*index)]].concat();
                    pending.push((
                        at + gap + text.len(),
                        pieces,
                        cost + constant_cost(&rest[..gap])
                            + features[*index].price.total().min(30) / 4,
                    ));
                }
            }
        }
    }
    ways.sort_by(|_, left, _, right| left.cmp(right));
    let build = |(pieces, cost): (Vec<Piece>, Cost)| {
        let value = |piece: &Piece| match piece {
            Piece::Field(index) => features[*index].value.clone(),
            Piece::Constant(text) => Value::Text((*text).to_owned()),
        };
        let parts: Vec<&Feature> = pieces
            .iter()
            .filter_map(
                |piece| if let Piece::Field(index) = piece { Some(features[*index]) } else { None },
            )
            .collect();
        Feature::combined(
            Value::Concat(pieces.iter().map(value).collect()),
            &parts,
            value::CONCAT + cost.min(value::CONSTANT),
            task,
            frame,
        )
    };
    ways.into_iter().take(MOST_TRIED).map(build).collect()
}

fn with_constant<'a>(pieces: &[Piece<'a>], text: &'a str) -> Vec<Piece<'a>> {
    pieces.iter().cloned().chain((!text.is_empty()).then_some(Piece::Constant(text))).collect()
}

/// Punctuation is what people put between fields. Words are more likely a field not yet found.
fn constant_cost(text: &str) -> Cost {
    3 * text.chars().filter(|c| c.is_alphanumeric()).count().min(100) as Cost
}
