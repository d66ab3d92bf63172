//! The limits of the search. Each that cuts something off is remembered, and named if no program is found.

use std::cell::{Cell, RefCell};
use std::collections::BTreeSet;

/// How many of something are tried, and what that is, in words for the user.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Limit(pub &'static str, pub usize);

/// The one budget of a table's search. It counts steps of work and not time, so that every machine
/// learns the same program.
#[derive(Default)]
pub(crate) struct Budget {
    work: Cell<u64>,
    reached: RefCell<BTreeSet<Limit>>,
}

impl Budget {
    pub fn spend(&self, steps: usize) {
        self.work.set(self.work.get() + steps as u64);
    }

    pub fn work(&self) -> u64 {
        self.work.get()
    }

    /// Whether one more may be added to `count`.
    pub fn allows(&self, limit: Limit, count: usize) -> bool {
        let is_reached = count >= limit.1;
        if is_reached {
            self.reached.borrow_mut().insert(limit);
        }
        !is_reached
    }

    pub fn reached(&self) -> Vec<Limit> {
        self.reached.borrow().iter().copied().collect()
    }

    pub fn truncate<T>(&self, items: &mut Vec<T>, limit: Limit) {
        if items.len() > limit.1 && !self.allows(limit, items.len()) {
            items.truncate(limit.1);
        }
    }
}

pub(crate) trait Within: Iterator + Sized {
    /// As many as the limit allows.
    fn within(self, limit: Limit, budget: &Budget) -> impl Iterator<Item = Self::Item> {
        self.enumerate().take_while(move |(count, _)| budget.allows(limit, *count)).map(|it| it.1)
    }
}

impl<I: Iterator> Within for I {}
