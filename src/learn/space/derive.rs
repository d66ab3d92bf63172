//! Values that a function, or a chain of them, makes of one field.

use std::rc::Rc;

use super::features::Feature;
use super::inverses::{Chain, chains, may_give};
use crate::learn::evidence::column::Reading;
use crate::learn::evidence::corpus::Text;
use crate::learn::evidence::limits::{Limit, Within};
use crate::learn::evidence::maps::{HashMap, IndexMap, IndexSet};
use crate::learn::evidence::task::Task;

const LONGEST_CHAIN: usize = 2;
const TEXTS_FOR_A_CELL: Limit = Limit("texts of a field that a cell is sought in", 6);
const CHAINS: Limit = Limit("ways to make a cell of one field", 32);
const CHAINS_FOR_SOME_CELLS: Limit = Limit("ways to make only some cells of one field", 3);

/// A cell, and the turns that may have made it.
pub(crate) struct Seed<'a> {
    pub cell: &'a str,
    pub turns: &'a [usize],
}

/// Edits of `features` that give the cells of all seeds, and those that give only some. Whether they
/// give the other cells is not checked.
pub(crate) fn edits(
    task: &Task,
    features: &[&Feature],
    reading: &Reading,
    seeds: &[Seed],
) -> [Vec<Feature>; 2] {
    let (corpus, notation) = (task.corpus, task.notation());
    let mut known: HashMap<(Text, usize), Rc<Vec<Chain>>> = HashMap::new();
    let [mut for_all, mut for_some] = [Vec::new(), Vec::new()];
    for feature in features.iter().filter(|feature| feature.is_editable()) {
        let texts_for = |seed: &Seed| -> Vec<Text> {
            corpus.spend(seed.turns.len() * 3);
            let texts: IndexSet<Text> =
                seed.turns.iter().map(|&turn| feature.texts[turn]).collect();
            let mut texts: Vec<Text> = texts
                .into_iter()
                .filter(|&it| {
                    may_give(&corpus.text(it), seed.cell) || *corpus.text(it) == *seed.cell
                })
                .collect();
            texts.sort_by_cached_key(|&text| !corpus.text(text).contains(seed.cell));
            texts.into_iter().within(TEXTS_FOR_A_CELL, &corpus.budget).collect()
        };
        let texts: Vec<Vec<Text>> = seeds.iter().map(texts_for).collect();
        let mut ways: IndexMap<Chain, usize> = IndexMap::default();
        for (index, seed) in seeds.iter().enumerate() {
            let cell = reading.cell_of(seed.cell);
            for &text in &texts[index] {
                let found = known.entry((text, index)).or_insert_with(|| {
                    corpus.spend(300);
                    let is_wanted = |made: &str| reading.cell_of(made) == cell;
                    chains(&corpus.text(text), seed.cell, &is_wanted, LONGEST_CHAIN, notation)
                        .into()
                });
                ways.extend(found.iter().map(|chain| (chain.clone(), 0)));
            }
        }
        for (chain, given) in &mut ways {
            let gives = |(seed, texts): &(&Seed, &Vec<Text>)| {
                let mut made =
                    texts.iter().filter_map(|&text| chain.apply(&corpus.text(text), notation)?);
                made.any(|made| reading.cell_of(&made) == reading.cell_of(seed.cell))
            };
            corpus.spend(30);
            *given = seeds.iter().zip(&texts).filter(gives).count();
        }
        ways.sort_by_cached_key(|chain, given| (seeds.len() - *given, chain.cost()));
        let (all, some): (Vec<_>, Vec<_>) =
            ways.iter().partition(|(_, given)| **given == seeds.len());
        let edited = |(chain, _): (&Chain, _)| feature.edited(chain, task);
        for_all.extend(all.into_iter().within(CHAINS, &corpus.budget).map(edited));
        for_some.extend(some.into_iter().within(CHAINS_FOR_SOME_CELLS, &corpus.budget).map(edited));
    }
    [for_all, for_some]
}
