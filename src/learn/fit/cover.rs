//! The exact minimum cover: the cheapest set of predicates that tells every positive example from
//! every negative one. It is the paper's 0-1 program, solved by branch and bound.

use fixedbitset::FixedBitSet;

use crate::learn::rank::weights::Cost;

pub(crate) struct Cover<'a> {
    /// By predicate, cheapest first: the examples of which it holds, and its cost.
    pub predicates: &'a [(&'a FixedBitSet, Cost)],
    /// Is given the predicates of a cover. Gives its full cost, which is at least their sum, if it
    /// is acceptable.
    pub score: &'a dyn Fn(&[usize]) -> Option<Cost>,
    /// Only covers that cost less are sought. It falls as they are found.
    pub limit: Cost,
    pub most_predicates: usize,
    /// Steps that it may still take.
    pub budget: usize,
}

/// Positive and negative examples that the chosen predicates do not tell apart.
type Block = (FixedBitSet, FixedBitSet);

impl Cover<'_> {
    pub fn minimum(
        &mut self,
        positive: &FixedBitSet,
        negative: &FixedBitSet,
    ) -> Option<Vec<usize>> {
        let (mut best, most) = (None, self.most_predicates);
        let blocks = mixed([(positive.clone(), negative.clone())].into_iter());
        // Small covers first, so that a good bound is there when the search gets wide.
        for size in 0..=most {
            self.most_predicates = size;
            self.extend(
                &mut Vec::new(),
                &blocks,
                0,
                &mut vec![false; self.predicates.len()],
                &mut best,
            );
        }
        best
    }

    fn extend(
        &mut self,
        chosen: &mut Vec<usize>,
        blocks: &[Block],
        cost: Cost,
        is_barred: &mut [bool],
        best: &mut Option<Vec<usize>>,
    ) {
        let Some((positive, negative)) = blocks
            .first()
            .and_then(|(positive, negative)| positive.minimum().zip(negative.minimum()))
        else {
            if let Some(score) = (self.score)(chosen).filter(|&score| score < self.limit) {
                (self.limit, *best) = (score, Some(chosen.clone()));
            }
            return;
        };
        // Some predicate of the cover separates this pair. Once one has been tried, no later branch needs it.
        let mut tried = Vec::new();
        for (index, &(holds, price)) in self
            .predicates
            .iter()
            .enumerate()
            .filter(|_| chosen.len() < self.most_predicates)
            .collect::<Vec<_>>()
        {
            if cost + price >= self.limit || self.budget == 0 {
                break;
            }
            if is_barred[index] || holds.contains(positive) == holds.contains(negative) {
                continue;
            }
            self.budget -= 1;
            let separates = |(positive, negative): &Block| {
                (positive.is_subset(holds) && negative.is_disjoint(holds))
                    || (positive.is_disjoint(holds) && negative.is_subset(holds))
            };
            if chosen.len() + 1 < self.most_predicates || blocks.iter().all(separates) {
                let outside = |set: &FixedBitSet| set.difference(holds).collect::<FixedBitSet>();
                let halves = blocks.iter().flat_map(|(positive, negative)| {
                    [(positive & holds, negative & holds), (outside(positive), outside(negative))]
                });
                chosen.push(index);
                self.extend(chosen, &mixed(halves), cost + price, is_barred, best);
                chosen.pop();
            }
            is_barred[index] = true;
            tried.push(index);
        }
        tried.into_iter().for_each(|index| is_barred[index] = false);
    }
}

fn mixed(blocks: impl Iterator<Item = Block>) -> Vec<Block> {
    blocks.filter(|(positive, negative)| !positive.is_clear() && !negative.is_clear()).collect()
}

#[cfg(test)]
mod tests {
    use super::super::logic::{Term, minimize};
    use super::*;

    fn cover_of(
        table: &[FixedBitSet],
        costs: &[Cost],
        positives: usize,
        examples: usize,
    ) -> Option<Vec<usize>> {
        let predicates: Vec<_> = table.iter().zip(costs.iter().copied()).collect();
        let score = |chosen: &[usize]| Some(chosen.iter().map(|&index| costs[index]).sum());
        let mut cover = Cover {
            predicates: &predicates,
            score: &score,
            limit: Cost::MAX / 2,
            most_predicates: table.len(),
            budget: usize::MAX,
        };
        cover.minimum(&(0..positives).collect(), &(positives..examples).collect())
    }

    #[test]
    fn the_truth_table_of_the_paper() {
        let examples = ["1100110", "0111101", "0111000", "0011000", "0111001", "1010001"];
        let holds = |predicate: usize| {
            (0..6).filter(|&example| examples[example].as_bytes()[predicate] == b'1').collect()
        };
        let table: Vec<FixedBitSet> = (0..7).map(holds).collect();
        let mut cover = cover_of(&table, &[1; 7], 3, 6).unwrap();
        cover.sort_unstable();
        assert_eq!(cover.iter().map(|index| index + 1).collect::<Vec<_>>(), [2, 5, 7]);

        let point = |example| {
            cover
                .iter()
                .enumerate()
                .map(|(bit, &index)| u32::from(table[index].contains(example)) << bit)
                .sum()
        };
        let mut formula = minimize(3, &[0, 1, 2].map(point), &[3, 4, 5].map(point)).unwrap();
        formula.sort_by_key(|term| term.mentioned.count_ones());
        let (p2, p5, p7) = (1, 2, 4);
        assert_eq!(
            formula,
            [Term { mentioned: p5, wanted: p5 }, Term { mentioned: p2 | p7, wanted: p2 }]
        );
    }

    #[test]
    fn it_equals_brute_force() {
        let mut random = fastrand::Rng::with_seed(3);
        for _ in 0..300 {
            let (count, examples) = (random.usize(1..9), random.usize(2..9));
            let positives = random.usize(1..examples);
            let table: Vec<FixedBitSet> =
                (0..count).map(|_| (0..examples).filter(|_| random.bool()).collect()).collect();
            let mut costs: Vec<Cost> = (0..count).map(|_| random.i32(1..6)).collect();
            costs.sort_unstable();
            let separates = |chosen: &[usize]| {
                (0..positives).all(|good| {
                    (positives..examples).all(|bad| {
                        chosen
                            .iter()
                            .any(|&index| table[index].contains(good) != table[index].contains(bad))
                    })
                })
            };
            let cost = |chosen: &[usize]| chosen.iter().map(|&index| costs[index]).sum::<Cost>();
            let subsets = (0..1_u32 << count)
                .map(|bits| (0..count).filter(|index| bits >> index & 1 == 1).collect::<Vec<_>>());
            let found = cover_of(&table, &costs, positives, examples);
            assert!(found.as_deref().is_none_or(separates));
            assert_eq!(
                found.as_deref().map(cost),
                subsets.filter(|chosen| separates(chosen)).map(|chosen| cost(&chosen)).min()
            );
        }
    }
}
