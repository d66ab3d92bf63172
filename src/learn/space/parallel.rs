//! Joins by position: the first item of one list with the first of another, and so on.

use std::rc::Rc;

use super::joins::{Joiner, MOST_JOINS};
use super::reach::{Reach, relative};
use crate::lang::{Axis, Condition, Path, Step, Test, Value};
use crate::learn::rank::price::Price;
use crate::learn::rank::weights::path;

impl<'t> Joiner<'_, '_, 't> {
    /// Lists that run beside a loop's own, item by item.
    pub fn by_position(&self) -> Vec<Reach<'t>> {
        let mut joins = Vec::new();
        let Some(variable) =
            (0..self.frame.chain).rev().find(|&variable| self.frame.repeats[variable])
        else {
            return joins;
        };
        let among =
            |axis: Option<&Axis>| matches!(axis, Some(Axis::Child(Test::Any))).then_some(Test::Any);
        let own = Value::Position(Path::variable(variable), among(self.frame.axis(variable)));
        for side in self
            .sides
            .sides
            .iter()
            .filter(|side| side.has_witness && side.source == self.task.source)
        {
            let shared = (0..variable)
                .take_while(|&outer| self.frame.axis(outer) == side.set.steps.get(outer))
                .count();
            let Some((last, lead)) = side.set.steps.get(shared..).and_then(<[_]>::split_last)
            else {
                continue;
            };
            let is_own =
                side.set.items.first().copied() == self.frame.items(variable).flatten().next();
            if shared == 0
                || is_own
                || side.set.repeats[shared..side.set.steps.len() - 1].contains(&true)
                || !matches!(last, Axis::Child(_))
            {
                continue;
            }
            let filter = Some(Condition::equal(
                Value::Position(relative(&[]), among(Some(last))),
                own.clone(),
            ));
            let path = lead
                .iter()
                .cloned()
                .fold(Path::variable(shared - 1), Path::then)
                .then(Step { filter, ..last.clone().into() });
            self.task.corpus.spend(self.frame.turns.len() * side.set.items.len() * 4);
            let sets = self
                .frame
                .turns
                .iter()
                .map(|turn| self.task.corpus.scope(turn).items(&path).unwrap_or_default())
                .collect();
            // Having paired one list by position, pairing another is the same idea.
            let price = Price::default().with("by position", path::BY_POSITION);
            joins.push(self.reach(
                path,
                &price,
                1,
                sets,
                side.set.items[0].name().map(Rc::from).into_iter().collect(),
                [].into_iter(),
            ));
            if joins.len() == MOST_JOINS + self.task.columns.len() {
                break;
            }
        }
        joins
    }
}
