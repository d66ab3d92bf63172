//! Values that no node holds as they are: cut from a text, or put together from several.

use super::corpus::EMPTY;
use super::cost::{Cost, value};
use super::features::Feature;
use super::frame::Frame;
use super::inverses::{Chain, chains};
use super::maps::{IndexMap, IndexSet};
use super::task::Task;
use crate::lang::Value;

/// A cell, and the turns that may have made it.
pub(super) struct Seed<'a> {
    pub cell: &'a str,
    pub turns: &'a [usize],
}

/// Edits of `features` that give the cell of a seed. Whether they give the others is not checked.
pub(super) fn edits(task: &Task, features: &[&Feature], seeds: &[Seed]) -> Vec<Feature> {
    let mut found = Vec::new();
    for feature in features
        .iter()
        .filter(|it| matches!(it.value, Value::Node(_)) || it.value.as_read("name").is_some())
    {
        let mut ways: IndexSet<Chain> = IndexSet::default();
        let has_cell = |seed: &Seed, &turn: &usize| {
            task.corpus.text(feature.texts[turn]).to_lowercase().contains(&seed.cell.to_lowercase())
        };
        task.corpus.spend(seeds.iter().map(|seed| seed.turns.len() * 3).sum());
        if !seeds.iter().all(|seed| seed.turns.iter().any(|turn| has_cell(seed, turn))) {
            continue;
        }
        for seed in seeds {
            for &turn in seed.turns.iter().filter(|turn| has_cell(seed, turn)).take(3) {
                let text = task.corpus.text(feature.texts[turn]);
                if *text != *seed.cell {
                    ways.extend(chains(
                        &text,
                        seed.cell,
                        &|made| made == seed.cell,
                        2,
                        Default::default(),
                    ));
                }
            }
        }
        found.extend(ways.iter().map(|chain| feature.edited(chain, chain.cost(), task)));
    }
    found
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
            Value::call("concat", pieces.iter().map(value).collect(), Vec::new()),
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
