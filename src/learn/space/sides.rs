//! The lists that a join may lead to, indexed by the texts of their fields.

use std::rc::Rc;

use super::dfa::{NodeSet, is_by_any_name};
use super::reach::{leaves_below, relative};
use crate::lang::{Axis, Test, Value};
use crate::learn::evidence::column::Columns;
use crate::learn::evidence::corpus::{EMPTY, Text};
use crate::learn::evidence::limits::{Limit, Within};
use crate::learn::evidence::maps::{HashMap, HashSet, IndexMap};
use crate::learn::evidence::task::{Bearing, Task};
use crate::learn::rank::weights::rows;

const KEYS: Limit = Limit("fields of a list to join by", 60);

const SIDES: Limit = Limit("lists that a join may lead to", 300);

/// A list of things that rows may refer to.
pub(crate) struct Side<'t> {
    pub source: usize,
    pub set: NodeSet<'t>,
    pub keys: Vec<Key>,
    pub has_witness: bool,
    /// The columns that have cells in its things.
    pub columns: Columns,
}

pub(crate) struct Key {
    pub value: Value,
    pub name: Rc<str>,
    /// By item.
    pub texts: Vec<Vec<Text>>,
    pub is_unique: bool,
}

impl Key {
    fn new(value: Value, name: Rc<str>, texts: Vec<Vec<Text>>) -> Self {
        let mut seen = HashSet::new();
        let is_unique = texts.iter().flatten().all(|&text| seen.insert(text));
        Self { value, name, texts, is_unique }
    }
}

/// All lists of all sources.
pub(crate) struct Sides<'t> {
    pub sides: Vec<Side<'t>>,
    /// The side and the key that hold a text.
    pub by_text: HashMap<Text, Vec<(usize, usize)>>,
}

fn is_list(set: &NodeSet) -> bool {
    let has_several_names = |axis: &Axis| match axis {
        Axis::Child(Test::Names(names)) | Axis::Descendant(Test::Names(names)) => names.len() > 1,
        _ => false,
    };
    set.is_loop
        && set.steps.iter().all(|axis| axis.descends() && !has_several_names(axis))
        && set.steps.last() != Some(&Axis::Descendant(Test::Any))
        && set.items.len() > 1
        && set.repeats.last() == Some(&true)
        && set.cost < rows::ANY_DEPTH + rows::SINGLE / 2
}

impl<'t> Sides<'t> {
    pub fn new(task: &Task<'_, 't>, sets: impl Iterator<Item = (usize, NodeSet<'t>)>) -> Self {
        let sides: Vec<Side> = sets
            .filter(|(_, set)| is_list(set))
            .within(SIDES, &task.corpus.budget)
            .map(|(source, set)| Side::new(task, source, set))
            .collect();
        let mut by_text: HashMap<Text, Vec<_>> = HashMap::new();
        for (side, keys) in sides.iter().map(|side| &side.keys).enumerate() {
            for (key, texts) in keys
                .iter()
                .map(|key| key.texts.iter().flatten().collect::<HashSet<_>>())
                .enumerate()
            {
                texts
                    .into_iter()
                    .for_each(|&text| by_text.entry(text).or_default().push((side, key)));
            }
        }
        Self { sides, by_text }
    }
}

impl<'t> Side<'t> {
    fn new(task: &Task<'_, 't>, source: usize, set: NodeSet<'t>) -> Self {
        let mut fields: IndexMap<Vec<Axis>, Vec<Vec<Text>>> = IndexMap::default();
        for (index, item) in set.items.iter().enumerate() {
            leaves_below(item.node, 2, &mut Vec::new(), &mut |steps, leaf| {
                task.corpus.spend(6);
                let text = task.corpus.value(leaf.into());
                if text != EMPTY
                    && (fields.contains_key(steps) || task.corpus.budget.allows(KEYS, fields.len()))
                {
                    fields
                        .entry(steps.to_vec())
                        .or_insert_with(|| vec![Vec::new(); set.items.len()])[index]
                        .push(text);
                }
            });
        }
        let name_of = |steps: &[Axis]| match steps.last() {
            Some(Axis::Child(Test::Attribute(name))) => name.local.as_str().into(),
            Some(Axis::Child(Test::Names(names))) => names[0].local.as_str().into(),
            _ => Rc::from(""),
        };
        let mut keys: Vec<Key> = fields
            .into_iter()
            .map(|(steps, texts)| Key::new(Value::Node(relative(&steps)), name_of(&steps), texts))
            .collect();
        if set.steps.last().is_some_and(is_by_any_name)
            && set.items.iter().all(|item| item.name().is_some())
        {
            let names = set.items.iter().map(|&item| vec![task.corpus.name(item)]).collect();
            keys.insert(0, Key::new(Value::read("name", relative(&[])), "id".into(), names));
        }
        let has_witness = set.items.iter().any(|item| {
            task.is_relevant(*item)
                || item.parent().is_some_and(|parent| {
                    set.steps.iter().any(|axis| matches!(axis, Axis::Descendant(_)))
                        && task.shows(parent, Bearing::WITNESS_BELOW)
                })
        });
        let columns = set.items.iter().fold(0, |columns, &item| columns | task.witnessed(item));
        Self { source, set, keys, has_witness, columns }
    }
}
