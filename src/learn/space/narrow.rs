//! Ways to take some of a list: by place, by a key, or as the nearest sibling of a kind.

use std::cmp::Reverse;

use super::dfa::children_by_name;
use super::explore::{Aim, Explorer};
use super::reach::{Reach, leaves_below, relative};
use crate::lang::{Axis, Condition, Item, Pick, Step, Test, Value};
use crate::learn::evidence::corpus::{EMPTY, Text, step_key, test_for};
use crate::learn::evidence::limits::Limit;
use crate::learn::evidence::maps::{HashMap, HashSet, IndexMap, IndexSet};
use crate::learn::rank::weights::{Cost, path};
use crate::tree::{Kind, Node};

const SIBLINGS: Limit = Limit("items of a list in which a row may read its neighbours", 1000);

impl<'t> Explorer<'_, '_, 't> {
    /// The nearest sibling of some kind, where a flat sequence stands for nesting.
    pub fn beside(&self, from: &Reach<'t>) -> Vec<Reach<'t>> {
        let parents: IndexMap<_, Node> = from
            .nodes()
            .filter_map(|node| node.parent())
            .map(|parent| (parent.identity(), parent))
            .collect();
        let longest = parents.values().map(|it| it.children().count()).max().unwrap_or(0);
        if !self.task.corpus.budget.allows(SIBLINGS, longest) {
            return Vec::new();
        }
        let own: HashSet<_> = from.nodes().map(Node::name).collect();
        let mut steps = Vec::new();
        for ((is_attribute, name), nodes) in children_by_name(parents.values().copied()) {
            if is_attribute
                || nodes.len() <= parents.len()
                || !nodes.iter().any(|&node| self.task.is_relevant(node.into()))
            {
                continue;
            }
            let test = test_for(nodes[0]).unwrap_or(Test::Any);
            let kinds = if own.contains(&name) { self.kinds_among(&nodes) } else { Vec::new() };
            steps.extend(
                kinds
                    .into_iter()
                    .map(Some)
                    .chain([None])
                    .map(|filter| (test.clone(), filter, own.contains(&name))),
            );
        }
        steps.truncate(24);
        steps.extend(from.nodes().any(|node| node.kind() == Kind::Element).then_some((
            Test::Any,
            None,
            false,
        )));
        let both_ways = |(test, filter, is_own): (Test, Option<Condition>, bool)| {
            let extra = if filter.is_some() {
                path::BY_KEY / 2
            } else {
                path::FIRST * Cost::from(is_own) + 3 * Cost::from(test == Test::Any)
            };
            [(Axis::Preceding(test.clone()), 0), (Axis::Following(test), 2)].map(|(axis, late)| {
                Reach {
                    depth: 0,
                    ..from.stepped(
                        self,
                        Step { axis, filter: filter.clone(), pick: Some(Pick::Nth(1)) },
                        path::SIBLING + extra + late,
                    )
                }
            })
        };
        steps.into_iter().flat_map(both_ways).collect()
    }

    /// Conditions that tell some of these siblings from the rest: a field with few values, or one
    /// that only some have.
    fn kinds_among(&self, nodes: &[Node<'t>]) -> Vec<Condition> {
        let mut kinds = Vec::new();
        for (steps, values) in self.keys_of(nodes.iter().copied(), 1) {
            let distinct: IndexSet<Text> = values.values().copied().collect();
            if values.len() < nodes.len() {
                kinds.push(Condition::Exists(relative(&steps)));
            }
            if (2..=6).contains(&distinct.len()) && distinct.len() < values.len() {
                kinds.extend(distinct.iter().map(|&text| self.equals(&steps, text)));
            }
        }
        kinds
    }

    fn equals(&self, steps: &[Axis], text: Text) -> Condition {
        Condition::equal(
            Value::Node(relative(steps)),
            Value::Text(self.task.corpus.text(text).to_string()),
        )
    }

    /// The short fields of these nodes, each with its value in the nodes that have it.
    fn keys_of(
        &self,
        nodes: impl Iterator<Item = Node<'t>>,
        depth: usize,
    ) -> IndexMap<Vec<Axis>, IndexMap<(u32, u32), Text>> {
        let mut keys: IndexMap<Vec<Axis>, IndexMap<_, Text>> = IndexMap::default();
        for node in nodes {
            leaves_below(node, depth, &mut Vec::new(), &mut |steps, leaf| {
                self.task.corpus.spend(6);
                if leaf.value().is_some_and(|text| (1..=120).contains(&text.len())) {
                    keys.entry(steps.to_vec())
                        .or_default()
                        .entry(address(node))
                        .or_insert(self.task.corpus.value(leaf.into()));
                }
            });
        }
        keys
    }

    /// Whether it may be the label of the element after it, as in a property list.
    pub fn is_key_of_next(&self, node: Node) -> bool {
        let next = || node.following_siblings().find(|next| next.is_content());
        let is_labelled = |next: Node| {
            self.task.is_relevant(next.into())
                && (next.name() != node.name()
                    || node.value().is_some_and(|text| {
                        text.starts_with('-')
                            || text.ends_with([':', '='])
                            || self.task.is_column_name(text)
                    }))
        };
        matches!(node.kind(), Kind::Element | Kind::String)
            && node.is_leaf()
            && self.task.corpus.is_in_list(node)
            && next().is_some_and(is_labelled)
    }

    pub fn picks(&self, from: &Reach<'t>) -> Vec<Reach<'t>> {
        // A pick counts among the children of one parent.
        let is_by_parent = from.path.steps.last().is_some_and(|step| {
            matches!(step.axis, Axis::Child(_) | Axis::Split(_) | Axis::Embedded(_))
        });
        let runs = |set: &'_ [Item<'t>]| {
            set.chunk_by(|left, right| !is_by_parent || left.parent() == right.parent())
                .map(<[_]>::to_vec)
                .collect::<Vec<_>>()
        };
        let runs: Vec<Vec<Vec<Item>>> = from.sets.iter().map(|set| runs(set)).collect();
        let lengths: IndexSet<usize> = runs.iter().flatten().map(Vec::len).collect();
        let longest = lengths.iter().copied().max().unwrap_or(0);
        let are_bare = from.items().all(|item| {
            item.node.name().is_none()
                || !item.node.children().any(|child| step_key(child).is_some())
        });
        let is_tuple = lengths.len() == 1 && are_bare;
        let most = if self.aim == Aim::Cells {
            6 + self.task.columns.len() * 2
        } else if are_bare {
            8
        } else {
            1
        };
        let is_wanted = |&place: &usize| {
            self.aim == Aim::Fields
                || runs
                    .iter()
                    .flatten()
                    .any(|run| run.get(place).is_some_and(|&item| self.task.is_relevant(item)))
        };
        let places = (0..longest).filter(is_wanted).take(most).map(|place| Pick::Nth(place + 1));
        let picked = |pick: Pick| {
            let take = |run: &Vec<Item<'t>>| {
                if let Pick::Nth(place) = pick {
                    run.get(place - 1).copied()
                } else {
                    run.last().copied()
                }
            };
            let cost = match pick {
                Pick::Nth(_) if is_tuple => path::FIXED_PLACE,
                Pick::Nth(1) => path::FIRST,
                Pick::Nth(_) => path::NTH,
                Pick::Last => path::LAST,
            };
            // One item of a list that all rows share is little better than a constant.
            let cost = cost
                + path::JOIN
                    * Cost::from(from.sets.len() == 1 && from.groups.len() > 1 && !are_bare);
            let mut reach = from.narrowed(
                runs.iter().map(|runs| runs.iter().filter_map(take).collect()).collect(),
                cost,
                |step| step.pick = Some(pick),
            );
            reach.names.push(match pick {
                Pick::Nth(1) => "1 first".into(),
                Pick::Nth(place) => place.to_string().into(),
                Pick::Last => "last".into(),
            });
            reach
        };
        if longest > 1 {
            places.chain((most > 0).then_some(Pick::Last)).map(picked).collect()
        } else {
            Vec::new()
        }
    }

    /// The children that a field of theirs names: name and value pairs turned into columns.
    pub fn by_key(&self, from: &Reach<'t>) -> Vec<Reach<'t>> {
        let (task, mut next) = (self.task, Vec::new());
        let are_labels = from.nodes().any(|node| self.is_key_of_next(node));
        let is_wanted = |node: Node| {
            self.aim == Aim::Fields
                || are_labels
                || task.is_relevant(node.into())
                || (from.sets.len() > 1 && self.may_count(from) && from.depth < 3)
        };
        if !from.nodes().any(|node| task.corpus.is_in_list(node)) && from.is_single()
            || from.nodes().count() > 600
            || (self.aim == Aim::Fields && from.specials > 0)
        {
            return next;
        }
        let filled = from.sets.iter().filter(|set| !set.is_empty()).count();
        for (steps, values) in self
            .keys_of(from.nodes(), 2)
            .into_iter()
            .filter(|(steps, _)| are_labels || !steps.is_empty())
            .take(16)
        {
            let key_of = |item: &Item| values.get(&address(item.node)).copied().unwrap_or(EMPTY);
            let mut uses: IndexMap<Text, usize> = from
                .items()
                .filter(|item| is_wanted(item.node))
                .map(|item| (key_of(&item), 0))
                .collect();
            let spread = from
                .sets
                .iter()
                .flat_map(|set| set.iter().map(key_of).collect::<HashSet<_>>())
                .fold(HashMap::new(), |mut spread, key| {
                    *spread.entry(key).or_insert(0) += 1;
                    spread
                });
            uses.iter_mut().for_each(|(key, count)| *count = spread[key]);
            let is_named = |key: Text| task.is_column_name(&task.corpus.text(key));
            // A key is a word of the format, so it comes back from one record to the next.
            let is_vocabulary = filled == 1 || uses.values().any(|&count| count > 1);
            uses.retain(|&key, _| is_named(key) || (is_vocabulary && !from.is_single()));
            uses.sort_by_cached_key(|&key, &count| (!is_named(key), Reverse(count)));
            for (key, count) in uses.into_iter().take(6 + 2 * task.columns.len()) {
                let condition = if key == EMPTY {
                    Condition::Exists(relative(&steps)).negated()
                } else {
                    self.equals(&steps, key)
                };
                let sets = from
                    .sets
                    .iter()
                    .map(|set| set.iter().copied().filter(|item| key_of(item) == key).collect())
                    .collect();
                let cost = if is_named(key) {
                    0
                } else {
                    path::BY_KEY + path::FIRST * Cost::from(count == 1) + 2 * steps.len() as Cost
                };
                let mut reach = Reach {
                    specials: from.specials + 1,
                    ..from.narrowed(sets, cost, |step| step.require(condition))
                };
                reach.price.detail +=
                    if reach.sets == from.sets { 1 } else { -3 * Cost::from(is_named(key)) };
                reach.names.push(task.corpus.text(key));
                if steps.is_empty() {
                    next.push(reach.stepped(
                        self,
                        Step { pick: Some(Pick::Nth(1)), ..Axis::Following(Test::Any).into() },
                        0,
                    ));
                }
                next.push(reach);
            }
        }
        next
    }
}

fn address(node: Node) -> (u32, u32) {
    (node.tree().document(), node.id())
}
