//! Finds the joins that the examples allow: fields of the loops that equal the keys of some list.

use std::cmp::Reverse;
use std::rc::Rc;

use super::explore::{Aim, Explorer};
use super::frame::Frame;
use super::inverses::{Chain, chains};
use super::reach::{Reach, has_varying_name};
use super::sides::{Key, Side, Sides};
use crate::lang::{Condition, Item, Path, Start, Step, Value};
use crate::learn::evidence::column::Columns;
use crate::learn::evidence::corpus::{EMPTY, Text};
use crate::learn::evidence::limits::Limit;
use crate::learn::evidence::maps::{HashMap, HashSet, IndexMap, IndexSet};
use crate::learn::evidence::names::{self};
use crate::learn::evidence::task::Task;
use crate::learn::rank::price::Price;
use crate::learn::rank::weights::{Cost, path, value};
use crate::tree::Format;

const JOINS: Limit = Limit("joins from one row", MOST_JOINS);

pub(crate) const MOST_JOINS: usize = 20;
const MOST_FIRST_HOPS: usize = 5;

/// A value that may refer to something.
struct Probe<'r, 't> {
    reach: &'r Reach<'t>,
    value: Value,
    /// By set of the reach.
    texts: Vec<Vec<Text>>,
}

impl Probe<'_, '_> {
    fn texts(&self, turn: usize) -> &[Text] {
        &self.texts[self.reach.groups[turn] as usize]
    }
}

/// One way to join, before it is evaluated.
struct JoinCandidate<'p, 'r, 't> {
    side: &'p Side<'t>,
    equalities: Vec<(&'p Key, &'p Probe<'r, 't>)>,
    /// How far the names and the values speak against it.
    doubt: Cost,
}

pub(crate) struct Joiner<'a, 'c, 't> {
    pub task: &'a Task<'c, 't>,
    pub frame: &'a Frame<'t>,
    pub sides: &'a Sides<'t>,
    /// The columns that a join should supply.
    pub wanted: Columns,
}

impl<'t> Joiner<'_, '_, 't> {
    /// The nodes that joins of one or two hops find. `fields` are those of the loops.
    pub fn joins(&self, fields: &[Reach<'t>]) -> Vec<Reach<'t>> {
        let mut joins = self.hop(fields, false);
        let first_hops =
            joins.iter().filter(|join| join.is_single()).take(MOST_FIRST_HOPS).cloned().collect();
        let beyond = Explorer { task: self.task, frame: self.frame, aim: Aim::Fields }
            .explore(first_hops, 60);
        joins.extend(self.hop(&beyond, true).into_iter().take(MOST_FIRST_HOPS));
        joins.extend(self.by_position());
        joins
    }

    /// The things that each list of references in the innermost loop names, if they hold cells.
    pub fn lists(&self, fields: &[Reach<'t>]) -> Vec<Reach<'t>> {
        let is_own = |reach: &&Reach| {
            reach.path.start == Start::Variable(self.frame.bindings.len() - 1)
                && reach.path.only_descends()
                && reach.path.steps.iter().all(Step::is_plain)
        };
        let explorer = Explorer { task: self.task, frame: self.frame, aim: Aim::Fields };
        let with_splits =
            |reach: &Reach<'t>| explorer.splits(reach).into_iter().chain([reach.clone()]);
        let mut fields: Vec<Reach> = fields.iter().filter(is_own).flat_map(with_splits).collect();
        fields.retain(|reach| !reach.is_single());
        let probes = self.probes(&fields);
        let mut candidates = self.candidates(&probes, true);
        candidates.retain(|candidate| {
            candidate.equalities[0].0.is_unique && candidate.side.columns & self.wanted != 0
        });
        let mut lists = self.best_joins(candidates);
        lists.retain(|list| list.columns(self.task) & self.wanted != 0);
        // A join that finds only some of the things is cheaper, and of no use.
        lists.sort_by_key(|list| Reverse(list.items().count()));
        self.task.corpus.budget.truncate(&mut lists, JOINS);
        lists
    }

    /// Up to 50, by how many of the nodes that a join finds hold no cell that is wanted.
    fn share_of_useless(&self, join: &Reach) -> Cost {
        let useless =
            join.items().filter(|&item| self.task.witnessed(item) & self.wanted == 0).count();
        (50 * useless / join.items().count().max(1)) as Cost
    }

    /// How unlikely a side is to supply what is wanted.
    fn uselessness(&self, side: &Side) -> Cost {
        20 * Cost::from(!side.has_witness) + 25 * Cost::from(side.columns & self.wanted == 0)
    }

    fn probes<'r>(&self, fields: &'r [Reach<'t>]) -> Vec<Probe<'r, 't>> {
        let corpus = self.task.corpus;
        let mut probes = Vec::new();
        for reach in
            fields.iter().filter(|reach| reach.sets.len() > 1 || self.frame.turns.len() == 1)
        {
            let texts = |text_of: &dyn Fn(Item) -> Text| {
                reach
                    .sets
                    .iter()
                    .map(|set| {
                        set.iter()
                            .map(|&item| text_of(item))
                            .filter(|&text| text != EMPTY)
                            .collect()
                    })
                    .collect()
            };
            if reach.items().all(|item| item.node.is_leaf()) {
                probes.push(Probe {
                    reach,
                    value: Value::Node(reach.path.clone()),
                    texts: texts(&|item| corpus.value(item)),
                });
            }
            if let Some(plain) =
                probes.last().filter(|it| std::ptr::eq(it.reach, reach) && reach.is_single())
            {
                let edited: Vec<Probe> = self.edited(plain);
                probes.extend(edited);
            }
            if reach.path.steps.is_empty() && has_varying_name(self.frame, &reach.path) {
                probes.push(Probe {
                    reach,
                    value: Value::read("name", reach.path.clone()),
                    texts: texts(&|item| corpus.name(item)),
                });
            }
        }
        probes
    }

    /// A reference may hold its key with more around it, as `#p1` and `/users/7` do.
    fn edited<'r>(&self, probe: &Probe<'r, 't>) -> Vec<Probe<'r, 't>> {
        let corpus = self.task.corpus;
        let is_key = |text: &Text| {
            self.sides.by_text.get(text).is_some_and(|keys| {
                keys.iter().any(|&(side, key)| {
                    self.sides.sides[side].keys[key].is_unique
                        && self.sides.sides[side].has_witness
                        && !self.is_same_field(
                            probe,
                            &self.sides.sides[side],
                            &self.sides.sides[side].keys[key],
                        )
                })
            })
        };
        let Some(text) = probe
            .texts
            .iter()
            .flatten()
            .next()
            .filter(|text| !is_key(text))
            .map(|&it| corpus.text(it))
            .filter(|it| it.len() < 200 && !it.contains(' '))
        else {
            return Vec::new();
        };
        let marks = text.char_indices().filter(|(_, c)| "#/:_-=@".contains(*c));
        let tails = marks.map(|(at, _)| text[at + 1..].to_owned());
        let others = [
            text.to_lowercase(),
            text.to_uppercase(),
            text.trim_start_matches('0').to_owned(),
            text.trim_start_matches(char::is_alphabetic).to_owned(),
        ];
        let key = tails
            .chain(others)
            .find(|key| **key != *text && corpus.known(key).as_ref().is_some_and(is_key));
        let ways = key
            .iter()
            .flat_map(|key| chains(&text, key, &|made| made == key, 1, self.task.notation()));
        let edited = |chain: Chain| {
            let edit = |&text: &Text| {
                corpus.known(&chain.apply(&corpus.text(text), self.task.notation())??)
            };
            let texts: Vec<Vec<Text>> =
                probe.texts.iter().map(|texts| texts.iter().filter_map(edit).collect()).collect();
            let [found, all] = [&texts, &probe.texts].map(|it| it.iter().flatten().count());
            (2 * found > all && found > 1).then(|| Probe {
                reach: probe.reach,
                value: chain.around(probe.value.clone()),
                texts,
            })
        };
        ways.filter_map(edited).take(1).collect()
    }

    fn hop(&self, fields: &[Reach<'t>], is_last: bool) -> Vec<Reach<'t>> {
        let mut joins = self.best_joins(self.candidates(&self.probes(fields), is_last));
        self.task.corpus.budget.truncate(&mut joins, JOINS);
        joins
    }

    /// The keys that share values with each probe.
    fn candidates<'p, 'r>(
        &'p self,
        probes: &'p [Probe<'r, 't>],
        is_last: bool,
    ) -> Vec<JoinCandidate<'p, 'r, 't>> {
        let mut candidates = Vec::new();
        for probe in probes {
            let texts: IndexSet<Text> = probe.texts.iter().flatten().copied().collect();
            let mut shared: IndexMap<(usize, usize), usize> = IndexMap::default();
            texts
                .iter()
                .filter_map(|text| self.sides.by_text.get(text))
                .flatten()
                .for_each(|&key| *shared.entry(key).or_default() += 1);
            self.task.corpus.spend(texts.len() * 4 + shared.len() * 30);
            for ((side, key), count) in shared {
                let (side, key) = (&self.sides.sides[side], &self.sides.sides[side].keys[key]);
                if (is_last && !side.has_witness)
                    || 6 * count < texts.len()
                    || self.is_same_field(probe, side, key)
                {
                    continue;
                }
                let side_name = side.set.items[0].name().unwrap_or_default();
                let likeness = |names: &[Rc<str>]| {
                    names::unlikeness(
                        &names::words(names.last().map_or("", |name| name)),
                        &[side_name, &key.name],
                    )
                };
                let unmatched = (20 * (texts.len() - count) / texts.len()) as Cost
                    + 20 * Cost::from(count == 1);
                // A column is often named after the reference that leads to it.
                let is_named =
                    probe.reach.names.last().is_some_and(|name| self.task.is_column_name(name));
                let doubt = unmatched - 12 * Cost::from(is_named && probe.reach.is_single())
                    + likeness(&probe.reach.names) / 2
                    + side.set.cost / 4
                    + value::EDIT / 2 * Cost::from(matches!(probe.value, Value::Call(_)))
                    + 25 * Cost::from(!probe.reach.is_single());
                candidates.push(JoinCandidate { side, equalities: vec![(key, probe)], doubt });
            }
        }
        candidates
    }

    fn best_joins(&self, mut candidates: Vec<JoinCandidate<'_, '_, 't>>) -> Vec<Reach<'t>> {
        candidates.sort_by_cached_key(|candidate| {
            let (key, probe) = candidate.equalities[0];
            candidate.doubt
                + probe.reach.price.total()
                + self.uselessness(candidate.side)
                + 25 * Cost::from(!key.is_unique)
        });
        candidates.truncate(4 * MOST_JOINS);
        let mut joins = Vec::new();
        for (index, candidate) in candidates.iter().enumerate() {
            let mut found = self.evaluate(candidate);
            if found.iter().any(|join| !join.is_single())
                && candidate.equalities[0].1.reach.is_single()
            {
                let (key, probe) = candidate.equalities[0];
                let fits = |other: &&JoinCandidate| {
                    std::ptr::eq(other.side, candidate.side)
                        && other.equalities[0].0.value != key.value
                        && other.equalities[0].1.value != probe.value
                };
                for other in candidates[index + 1..].iter().filter(fits).take(4) {
                    let both = JoinCandidate {
                        side: candidate.side,
                        equalities: vec![(key, probe), other.equalities[0]],
                        doubt: candidate.doubt.max(other.doubt),
                    };
                    found.extend(self.evaluate(&both));
                }
            }
            joins.extend(found);
        }
        joins.sort_by_cached_key(|join| {
            join.price.total()
                + 30 * Cost::from(!join.is_single())
                + 15 * Cost::from(!join.items().any(|item| self.task.is_relevant(item)))
                + self.share_of_useless(join)
        });
        let mut seen = HashSet::new();
        joins.retain(|join| {
            seen.insert((
                join.names.first().cloned(),
                join.sets
                    .iter()
                    .map(|set| set.iter().map(|item| item.identity()).collect())
                    .collect::<Vec<Vec<_>>>(),
            ))
        });
        joins
    }

    /// Whether the probe is the key itself, so that each node would only find itself.
    fn is_same_field(&self, probe: &Probe, side: &Side, key: &Key) -> bool {
        let (Value::Node(to_key) | Value::Read(_, to_key)) = &key.value else { return false };
        let owner = |item: Item<'_>| {
            std::iter::once(item.node)
                .chain(item.node.ancestors())
                .nth(to_key.steps.len())
                .map(|node| node.identity())
        };
        let steps = &probe.reach.path.steps;
        let is_same_step = steps.ends_with(&to_key.steps)
            && std::mem::discriminant(&probe.value) == std::mem::discriminant(&key.value);
        is_same_step
            && probe.reach.items().take(3).all(|item| {
                item.piece == 0
                    && side.set.items.iter().any(|thing| Some(thing.node.identity()) == owner(item))
            })
    }

    /// The loops from which a side can be reached, innermost first. None is the whole source.
    fn scopes(&self, side: &Side) -> Vec<Option<usize>> {
        let own = (0..self.frame.chain).map(|variable| self.frame.axis(variable));
        let shared = own
            .zip(&side.set.steps[..side.set.steps.len() - 1])
            .take_while(|(own, theirs)| *own == Some(theirs) && side.source == self.task.source)
            .count();
        // One JSON value may be one of many in a file, each with ids of its own.
        let is_json = self.task.corpus.lesson.sources[side.source].format == Format::Json;
        let lists = (0..shared)
            .rev()
            .filter(|&variable| self.frame.repeats[variable] || (variable == 0 && is_json));
        lists.map(Some).chain([None]).collect()
    }

    fn evaluate(&self, candidate: &JoinCandidate<'_, '_, 't>) -> Vec<Reach<'t>> {
        let JoinCandidate { side, equalities, doubt } = candidate;
        let mut by_text: HashMap<Text, Vec<usize>> = HashMap::new();
        equalities[0].0.texts.iter().enumerate().for_each(|(item, texts)| {
            texts.iter().for_each(|&text| by_text.entry(text).or_default().push(item))
        });
        let partners = |turn: usize| {
            let mut items: Vec<usize> = equalities[0]
                .1
                .texts(turn)
                .iter()
                .filter_map(|text| by_text.get(text))
                .flatten()
                .copied()
                .collect();
            items.sort_unstable();
            items.dedup();
            items.retain(|&item| {
                equalities[1..].iter().all(|(key, probe)| {
                    probe.texts(turn).iter().any(|text| key.texts[item].contains(text))
                })
            });
            items.into_iter().map(|item| side.set.items[item]).collect::<Vec<_>>()
        };
        let anywhere: Vec<Vec<Item>> = (0..self.frame.turns.len()).map(partners).collect();
        self.task.corpus.spend(
            side.set.items.len() * 2 + anywhere.iter().map(|set| 8 + set.len() * 4).sum::<usize>(),
        );
        let filter = Condition::all(
            equalities
                .iter()
                .map(|(key, probe)| Condition::equal(key.value.clone(), probe.value.clone())),
        );
        let price = equalities
            .iter()
            .fold(Price::default(), |price, (_, probe)| price.and(&probe.reach.price));
        let cost = path::JOIN + path::SECOND_KEY * (equalities.len() as Cost - 1) + doubt;
        let mut joins: Vec<Reach> = Vec::new();
        for (scope, rank) in self.scopes(side).into_iter().zip(0..) {
            let within = |(turn, set): (usize, &Vec<Item<'t>>)| {
                let top = scope
                    .map(|variable| self.frame.turns[turn].items[variable].map(|item| item.node));
                let own = |item: &Item| {
                    item.node.tree().document() == self.frame.turns[turn].document.document()
                };
                let has_own = set.iter().any(own);
                set.iter()
                    .copied()
                    .filter(|item| {
                        top.map_or(own(item) || !has_own, |top| {
                            item.node.ancestors().any(|above| Some(above) == top)
                        })
                    })
                    .collect()
            };
            let sets: Vec<Vec<Item>> = anywhere.iter().enumerate().map(within).collect();
            if sets.iter().all(Vec::is_empty) || joins.iter().any(|join| join.sets == sets) {
                continue;
            }
            let (start, rest) = scope.map_or((Start::Source(side.source), 0), |variable| {
                (Start::Variable(variable), variable + 1)
            });
            let mut path = side.set.steps[rest..].iter().cloned().fold(Path::at(start), Path::then);
            path.steps.last_mut().into_iter().for_each(|step| step.filter = filter.clone());
            let names = equalities[0]
                .1
                .reach
                .names
                .last()
                .cloned()
                .into_iter()
                .chain(side.set.items[0].name().map(Rc::from))
                .collect();
            joins.push(self.reach(
                path,
                &price,
                cost + 2 * rank,
                sets,
                names,
                equalities.iter().flat_map(|(_, probe)| &probe.reach.lookups),
            ));
        }
        joins
    }

    pub fn reach<'p>(
        &self,
        path: Path,
        price: &Price,
        cost: Cost,
        sets: Vec<Vec<Item<'t>>>,
        names: Vec<Rc<str>>,
        lookups: impl Iterator<Item = &'p Path>,
    ) -> Reach<'t> {
        let mut reach = Reach::new(
            path.clone(),
            price.clone().with(&path, cost),
            (0..sets.len() as u32).collect(),
            sets,
            names,
        );
        reach.lookups = lookups.cloned().chain(reach.is_single().then_some(path)).collect();
        reach
    }
}
