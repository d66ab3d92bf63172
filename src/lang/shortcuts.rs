//! What the reference evaluator may remember, so that a path through a large node, or a join, is not
//! walked again in every turn. It changes no result.

use std::cell::{Cell, RefCell};
use std::hash::BuildHasher;
use std::rc::Rc;

use hashbrown::HashMap;

use super::ast::{Comparison, Condition, Step, Test, Value};
use super::scope::{Outcome, Scope, position};
use super::{HasPaths, Item};
use crate::tree::Node;

/// From this many nodes below it, a node is large.
const LARGE: u32 = if cfg!(test) { 4 } else { 256 };

#[derive(Default)]
pub(crate) struct Shortcuts<'t> {
    /// By a fingerprint of the start and the steps.
    known: RefCell<HashMap<u64, Rc<Reached<'t>>>>,
    /// By a fingerprint of the parent and the test: the position of each child, by its id.
    positions: RefCell<HashMap<u64, HashMap<u32, usize>>>,
    /// How many nodes have been passed so far.
    pub visits: Cell<usize>,
}

struct Reached<'t> {
    items: Vec<Item<'t>>,
    /// For a join: the places of the items that have each key.
    by_key: HashMap<String, Vec<usize>>,
}

/// The side of an equality that depends only on the tested node, and the side that does not on it.
fn equality(condition: &Condition) -> Option<(&Value, &Value)> {
    match condition {
        Condition::All(parts) => parts.iter().find_map(equality),
        Condition::Compare(left, Comparison::Equal, right) => {
            [(left, right), (right, left)].into_iter().find(|(key, probe)| {
                key.uses_current() && key.uses_only_current() && !probe.uses_current()
            })
        }
        _ => None,
    }
}

impl<'t> Scope<'_, 't> {
    pub(super) fn count_visits(self, count: usize) {
        self.shortcuts.inspect(|it| it.visits.set(it.visits.get() + count));
    }

    pub(super) fn position(self, item: Item, among: Option<&Test>) -> Option<usize> {
        let parent = item.whole().and_then(|node| node.parent()).filter(|it| it.size() > LARGE);
        let Some((shortcuts, parent)) = self.shortcuts.zip(parent) else {
            return position(item, among);
        };
        let name = among.is_none().then(|| item.node.name());
        let counts = |it: Node| {
            among
                .map_or_else(|| it.is_present() && Some(it.name()) == name, |test| test.accepts(it))
        };
        let print =
            foldhash::quality::FixedState::default().hash_one((parent.identity(), among, name));
        let mut all = shortcuts.positions.borrow_mut();
        let known = all.entry(print).or_insert_with(|| {
            parent.children().filter(|&it| counts(it)).map(|it| it.id()).zip(1..).collect()
        });
        known.get(&item.node.id()).copied().or_else(|| position(item, among))
    }

    /// Where the first few steps lead, and how many those are.
    pub(super) fn shortcut(
        self,
        from: &[Item<'t>],
        steps: &[Step],
    ) -> Outcome<Option<(Vec<Item<'t>>, usize)>> {
        let is_large =
            || from.len() <= 64 && from.iter().map(|it| it.node.size()).sum::<u32>() > LARGE;
        let Some(shortcuts) = self.shortcuts.filter(|_| is_large()) else { return Ok(None) };
        let is_constant = |step: &&Step| {
            step.axis.descends() && step.filter.iter().all(HasPaths::uses_only_current)
        };
        let lead = &steps[..steps.iter().take_while(is_constant).count()];
        let join = steps.get(lead.len()).filter(|step| step.axis.descends() && step.pick.is_none());
        let join = join.and_then(|step| Some((step, step.filter.as_ref()?)));
        let join = join.and_then(|(step, filter)| Some((step, filter, equality(filter)?)));
        if lead.is_empty() && join.is_none() {
            return Ok(None);
        }
        let starts: Vec<_> = from.iter().map(|item| item.identity()).collect();
        let side = join.map(|(step, _, (key, _))| (&step.axis, key));
        let print = foldhash::quality::FixedState::default().hash_one((starts, lead, side));
        let known = shortcuts.known.borrow().get(&print).cloned();
        let reached = match known {
            Some(reached) => reached,
            None => {
                let plain = Self { shortcuts: None, ..self };
                let last = side.map(|(axis, _)| Step::from(axis.clone()));
                let all = Vec::from_iter(lead.iter().cloned().chain(last));
                let mut reached =
                    Reached { items: plain.follow(from.to_vec(), &all)?, by_key: HashMap::new() };
                for ((place, &item), (_, key)) in
                    reached.items.iter().enumerate().zip(side.into_iter().cycle())
                {
                    for text in plain.at(item).operands(key)? {
                        reached.by_key.entry(text.into_owned()).or_default().push(place);
                    }
                }
                shortcuts.known.borrow_mut().entry(print).or_insert(reached.into()).clone()
            }
        };
        let Some((_, filter, (_, probe))) = join else {
            self.count_visits(reached.items.len() / 4);
            return Ok(Some((reached.items.clone(), lead.len())));
        };
        let sought = self.operands(probe)?;
        let mut places =
            Vec::from_iter(sought.iter().filter_map(|it| reached.by_key.get(&**it)).flatten());
        places.sort_unstable();
        places.dedup();
        self.count_visits(places.len());
        let mut partners = Vec::new();
        for item in places.into_iter().map(|&place| reached.items[place]) {
            partners.extend(self.at(item).holds(filter)?.then_some(item));
        }
        Ok(Some((partners, lead.len() + 1)))
    }
}
