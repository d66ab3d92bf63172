//! Learns the condition that keeps the right turns, from the predicates of a frame.

use fixedbitset::FixedBitSet;

use super::cover::Cover;
use super::logic::{Term, literal_count, minimize};
use super::support;
use crate::lang::{Condition, Path};
use crate::learn::evidence::limits::{Limit, Within};
use crate::learn::evidence::maps::{IndexMap, IndexSet};
use crate::learn::rank::price::Price;
use crate::learn::rank::weights::{Cost, test};
use crate::learn::space::field::Field;
use crate::learn::space::pools::FrameSpace;
use crate::learn::space::predicates::{Predicate, Universe};

const OTHERS: Limit = Limit("conditions that fit one filter", 24);

/// What is known of the turns.
#[derive(Clone, Default)]
pub(crate) struct Sample {
    pub positive: Vec<usize>,
    pub negative: Vec<usize>,
    /// Turns that give the same row, and how many of them must stay: so many, or else at least one.
    pub open: Vec<(Vec<usize>, Option<usize>)>,
}

#[derive(Clone)]
pub(crate) struct Filter {
    pub condition: Condition,
    pub price: Price,
    pub holds: FixedBitSet,
    pub lookups: Vec<Path>,
    /// It seems to describe a mistake in the example, not a rule.
    pub is_accidental: bool,
    /// A part of it could hold by chance.
    pub is_weak: bool,
    /// Other conditions that fit, and may turn out to be better.
    pub others: Vec<Condition>,
}

impl Sample {
    pub fn labelled(positive: Vec<usize>, negative: Vec<usize>) -> Self {
        Self { positive, negative, open: Vec::new() }
    }

    fn fits(&self, holds: &FixedBitSet) -> bool {
        let has_enough = |(turns, wanted): &(Vec<usize>, Option<usize>)| {
            let count = turns.iter().filter(|&&turn| holds.contains(turn)).count();
            wanted.map_or(count > 0, |wanted| count == wanted)
        };
        self.positive.iter().all(|&turn| holds.contains(turn))
            && !self.negative.iter().any(|&turn| holds.contains(turn))
            && self.open.iter().all(has_enough)
    }

    /// Guesses that the first of equal turns are the ones that stay.
    fn guessed(&self) -> Self {
        let mut guess = Self::labelled(self.positive.clone(), self.negative.clone());
        for (turns, wanted) in &self.open {
            let (kept, dropped) = turns.split_at(wanted.unwrap_or(turns.len()));
            guess.positive.extend(kept);
            guess.negative.extend(dropped);
        }
        guess
    }
}

/// How much a filter may take.
#[derive(Clone, Copy)]
pub(crate) struct Allowance {
    pub limit: Cost,
    pub most_predicates: usize,
    pub may_join: bool,
}

/// The cheapest filter within the allowance. The joins and picks in `paid` are free.
pub(crate) fn learn(
    space: &FrameSpace,
    sample: &Sample,
    paid: &Price,
    Allowance { mut limit, most_predicates, may_join }: Allowance,
) -> Option<Filter> {
    let mut best: Option<Filter> = None;
    let joined = may_join.then(|| space.joined_universe(limit, paid)).flatten();
    for universe in std::iter::once(space.near_universe()).chain(joined) {
        let search = Search { space, universe, sample, paid };
        let mut consider = |limit: &mut Cost, found: Option<Filter>| {
            let Some(mut filter) = found else { return };
            let is_better = filter.price.beyond(paid) < *limit;
            if is_better {
                *limit = filter.price.beyond(paid);
            }
            match &mut best {
                None => best = is_better.then_some(filter),
                Some(best) => {
                    if is_better {
                        std::mem::swap(best, &mut filter);
                    }
                    let is_close = filter.price.beyond(paid) <= *limit + 2 * test::MENTION
                        && !filter.is_accidental;
                    best.others.extend(
                        [filter.condition].into_iter().chain(filter.others).filter(|_| is_close),
                    );
                }
            }
        };
        consider(&mut limit, search.single());
        consider(&mut limit, search.value_set());
        for labels in
            [Some(sample.guessed()), Some(sample.clone()).filter(|sample| !sample.open.is_empty())]
                .into_iter()
                .flatten()
        {
            let found = (most_predicates > 1)
                .then(|| search.formula(&labels, limit, most_predicates))
                .flatten();
            consider(&mut limit, found);
        }
    }
    best
}

struct Search<'a, 'b, 'c, 't> {
    space: &'a FrameSpace<'b, 'c, 't>,
    universe: &'a Universe,
    sample: &'a Sample,
    paid: &'a Price,
}

/// A predicate and its opposite on the labelled turns, each in its cheapest form.
type Literals<'a> = [Option<&'a Predicate>; 2];

impl Search<'_, '_, '_, '_> {
    fn finished(
        &self,
        condition: Condition,
        price: Price,
        holds: FixedBitSet,
        parts: &[&Predicate],
    ) -> Filter {
        let dropped = holds.count_zeroes(..);
        let is_accidental = support::is_accidental(parts, self.paid, holds.len(), dropped);
        Filter {
            condition,
            price,
            holds,
            lookups: parts.iter().flat_map(|part| &part.lookups).cloned().collect(),
            is_accidental,
            is_weak: parts.iter().any(|part| part.is_weak),
            others: Vec::new(),
        }
    }

    fn single(&self) -> Option<Filter> {
        self.space.task.corpus.spend(self.universe.predicates.len() * 2);
        let mut fitting: Vec<&Predicate> = self
            .universe
            .predicates
            .iter()
            .filter(|predicate| self.sample.fits(&predicate.holds))
            .collect();
        fitting.sort_by_cached_key(|predicate| predicate.price.beyond(self.paid));
        let (best, others) = fitting.split_first()?;
        let is_close = |other: &&&Predicate| {
            other.price.beyond(self.paid) <= best.price.beyond(self.paid) + 2 * test::MENTION
        };
        let others = others
            .iter()
            .take_while(is_close)
            .filter(|other| {
                !other.is_weak || best.is_weak || other.price.beyond(self.paid) < test::TEXT
            })
            .within(OTHERS, &self.space.task.corpus.budget)
            .map(|other| other.condition.clone())
            .collect();
        Some(Filter {
            others,
            ..self.finished(best.condition.clone(), best.price.clone(), best.holds.clone(), &[best])
        })
    }

    /// A field that has one of a few values, or none of a few.
    fn value_set(&self) -> Option<Filter> {
        let (task, labels) = (self.space.task, self.sample.guessed());
        let of_field = |field: &Field, is_exclusion: bool| {
            let turns = if is_exclusion { &labels.negative } else { &labels.positive };
            let values: IndexSet<_> =
                turns.iter().flat_map(|&turn| &field.texts[turn]).copied().collect();
            let is_name = field.value.as_read("name").is_some();
            // Where names are data there will be new ones, and those that are left out are the fixed few.
            let is_open_ended = is_name
                && labels
                    .positive
                    .iter()
                    .flat_map(|&turn| &field.texts[turn])
                    .any(|&name| task.is_cell(name));
            let most = if is_name { 30 } else { 5 };
            let costs = values.iter().map(|&text| field.equality_cost(text));
            let first = costs
                .max()
                .filter(|&cost| (2..=most).contains(&values.len()) && cost < test::MEMORIZED)?;
            let each = if is_open_ended && is_exclusion {
                1
            } else if is_name {
                test::MENTION / 2
            } else {
                test::MENTION
            };
            let mut holds = FixedBitSet::with_capacity(field.texts.len());
            holds.extend((0..field.texts.len()).filter(|&turn| {
                field.texts[turn].iter().any(|text| values.contains(text)) != is_exclusion
            }));
            let tests = values.iter().map(|&text| field.equals(text, task));
            let condition = if is_exclusion {
                Condition::All(tests.map(Condition::negated).collect())
            } else {
                Condition::Any(tests.collect())
            };
            let price = field.price.clone().with(
                &condition,
                first
                    + each * (values.len() as Cost - 1)
                    + test::NEGATED * Cost::from(is_exclusion),
            );
            self.sample.fits(&holds).then(|| Filter {
                lookups: field.lookups.clone(),
                ..self.finished(condition, price, holds, &[])
            })
        };
        task.corpus.spend(self.universe.fields.len() * self.space.frame.turns.len() * 2);
        let all = self
            .universe
            .fields
            .iter()
            .flat_map(|field| [of_field(field, false), of_field(field, true)]);
        all.flatten().min_by_key(|filter| filter.price.beyond(self.paid))
    }

    fn formula(&self, labels: &Sample, limit: Cost, most_predicates: usize) -> Option<Filter> {
        const BUDGET: usize = 150_000;
        let set_of = |turns: &[usize]| turns.iter().copied().collect::<FixedBitSet>();
        let (positive, negative) = (set_of(&labels.positive), set_of(&labels.negative));
        let (known, reference) =
            (&positive | &negative, positive.minimum().filter(|_| !negative.is_clear())?);
        let cost = |predicate: &Predicate| predicate.price.beyond(self.paid);
        let mut distinct: IndexMap<Vec<usize>, Literals> = IndexMap::default();
        for predicate in self.universe.predicates.iter().filter(|predicate| {
            cost(predicate) + test::EXISTS < limit && cost(predicate) < test::MEMORIZED
        }) {
            let agrees = predicate.holds.contains(reference);
            let turns =
                known.ones().filter(|&turn| predicate.holds.contains(turn) == agrees).collect();
            let literal = &mut distinct.entry(turns).or_default()[usize::from(agrees)];
            *literal = literal.filter(|known| cost(known) <= cost(predicate)).or(Some(predicate));
        }
        let cheapest = |literals: &Literals| {
            literals.iter().flatten().map(|predicate| cost(predicate)).min().unwrap_or(limit)
        };
        let mut table: Vec<(FixedBitSet, Literals)> =
            distinct.into_iter().map(|(turns, literals)| (set_of(&turns), literals)).collect();
        table.sort_by_cached_key(|(_, literals)| cheapest(literals));
        let build = |chosen: &[usize]| {
            let points = |turns: &FixedBitSet| {
                let point = |turn| {
                    chosen
                        .iter()
                        .enumerate()
                        .map(|(bit, &index)| u32::from(table[index].0.contains(turn)) << bit)
                        .sum()
                };
                turns.ones().map(point).collect::<IndexSet<u32>>().into_iter().collect::<Vec<_>>()
            };
            let formula = minimize(chosen.len(), &points(&positive), &points(&negative))?;
            self.assemble(&formula, &chosen.iter().map(|&index| table[index].1).collect::<Vec<_>>())
        };
        let predicates: Vec<_> =
            table.iter().map(|(turns, literals)| (turns, cheapest(literals))).collect();
        let score = |chosen: &[usize]| build(chosen).map(|filter| filter.price.beyond(self.paid));
        let mut cover = Cover {
            predicates: &predicates,
            score: &score,
            limit,
            most_predicates,
            budget: BUDGET,
        };
        let chosen = cover.minimum(&positive, &negative);
        self.space.task.corpus.spend(
            self.universe.predicates.len() * known.count_ones(..) / 2 + (BUDGET - cover.budget) * 4,
        );
        build(&chosen?)
    }

    fn assemble(&self, formula: &[Term], literals: &[Literals]) -> Option<Filter> {
        let (mut parts, mut terms) = (Vec::new(), Vec::new());
        let mut holds = FixedBitSet::with_capacity(self.space.frame.turns.len());
        for term in formula {
            let mentioned = (0..literals.len()).filter(|bit| term.mentioned >> bit & 1 == 1);
            let factors: Vec<&Predicate> = mentioned
                .map(|bit| literals[bit][(term.wanted >> bit & 1) as usize])
                .collect::<Option<_>>()?;
            holds |= factors
                .iter()
                .map(|factor| factor.holds.clone())
                .reduce(|all, next| &all & &next)?;
            terms.extend(Condition::all(factors.iter().map(|factor| factor.condition.clone())));
            parts.extend(factors);
        }
        let condition = if terms.len() == 1 { terms.pop()? } else { Condition::Any(terms) };
        let repeats = literal_count(formula) as Cost - literals.len() as Cost;
        let price = parts.iter().fold(Price::default(), |price, part| price.and(&part.price)).with(
            &condition,
            test::MENTION * repeats.max(0) + test::NEGATED * (formula.len() as Cost - 1),
        );
        self.sample.fits(&holds).then(|| self.finished(condition, price, holds, &parts))
    }
}
