//! The values that conditions can test.

use std::rc::Rc;

use super::features::Feature;
use super::reach::Reach;
use crate::lang::{Condition, Path, Value};
use crate::learn::evidence::corpus::{EMPTY, Text};
use crate::learn::evidence::maps::{HashSet, IndexMap};
use crate::learn::evidence::task::Task;
use crate::learn::rank::price::Price;
use crate::learn::rank::weights::{Cost, test};

/// A value with all its texts in each turn.
pub(crate) struct Field {
    pub value: Value,
    pub price: Price,
    pub texts: Vec<Vec<Text>>,
    pub names: Vec<Rc<str>>,
    pub lookups: Vec<Path>,
    /// How many nodes it has in the examples. Several turns may share one.
    pub occurrences: IndexMap<Text, usize>,
    pub is_single: bool,
}

impl Field {
    pub fn of_reach(task: &Task, reach: &Reach) -> Self {
        let by_set: Vec<Vec<Text>> = reach
            .sets
            .iter()
            .map(|set| {
                set.iter()
                    .filter(|item| item.value().is_some())
                    .map(|&item| task.corpus.value(item))
                    .collect()
            })
            .collect();
        let texts = reach.groups.iter().map(|&group| by_set[group as usize].clone()).collect();
        let nodes: IndexMap<_, Text> = reach
            .items()
            .filter(|item| item.value().is_some())
            .map(|item| (item.identity(), task.corpus.value(item)))
            .collect();
        let is_looked_up = !reach.lookups.is_empty()
            && nodes.values().collect::<HashSet<_>>().len() == nodes.len();
        let occurrences = if is_looked_up {
            tally(by_set.iter().flatten().copied())
        } else {
            tally(nodes.into_values())
        };
        Self {
            value: Value::Node(reach.path.clone()),
            price: reach.price.clone(),
            texts,
            names: reach.names.clone(),
            lookups: reach.lookups.clone(),
            occurrences,
            is_single: reach.is_single(),
        }
    }

    pub fn of_feature(feature: Feature) -> Self {
        let texts = feature
            .texts
            .iter()
            .map(|&text| Some(text).filter(|&text| text != EMPTY).into_iter().collect())
            .collect();
        let occurrences = tally(feature.texts.iter().copied().filter(|&text| text != EMPTY));
        Self {
            value: feature.value,
            price: feature.price,
            texts,
            names: feature.names,
            lookups: feature.lookups,
            occurrences,
            is_single: true,
        }
    }

    /// What it costs to test for one of its values. That of a field whose values never repeat is a
    /// way to name a record.
    pub fn equality_cost(&self, text: Text) -> Cost {
        let nodes: usize = self.occurrences.values().sum();
        match self.occurrences.get(&text) {
            _ if self.value.as_read("name").is_some() => test::EXISTS - 2 * test::NEGATED,
            Some(2..) => test::EQUALS + (10 * self.occurrences.len() / nodes) as Cost,
            _ if self.occurrences.len() < nodes || nodes <= 2 && self.texts.len() > nodes => {
                test::EQUALS + test::MENTION + (30 * self.occurrences.len() / nodes) as Cost
            }
            _ => test::MEMORIZED,
        }
    }

    pub fn equals(&self, text: Text, task: &Task) -> Condition {
        Condition::equal(self.value.clone(), Value::Text(task.corpus.text(text).to_string()))
    }
}

fn tally(texts: impl Iterator<Item = Text>) -> IndexMap<Text, usize> {
    let mut counts = IndexMap::default();
    texts.for_each(|text| *counts.entry(text).or_default() += 1);
    counts
}
