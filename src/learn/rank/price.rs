//! The search's estimate of what a part of a program adds to the score.

use std::hash::{BuildHasher, Hash};

use smallvec::SmallVec;

use super::weights::Cost;

/// What a part of a program costs.
#[derive(Debug, Clone, Default)]
pub(crate) struct Price {
    /// Each construct under a hash of what it is, so that it is paid once however often it is used.
    constructs: SmallVec<[(u64, Cost); 3]>,
    /// Lengths of paths and unlikeness of names. They only break ties.
    pub detail: Cost,
}

impl Price {
    pub fn with(mut self, construct: impl Hash, cost: Cost) -> Self {
        self.add(foldhash::fast::FixedState::default().hash_one(construct), cost);
        self
    }

    fn add(&mut self, key: u64, cost: Cost) {
        if cost != 0 && self.constructs.iter().all(|(known, _)| *known != key) {
            self.constructs.push((key, cost));
        }
    }

    pub fn detailed(mut self, detail: Cost) -> Self {
        self.detail += detail;
        self
    }

    pub fn and(mut self, other: &Self) -> Self {
        other.constructs.iter().for_each(|&(key, cost)| self.add(key, cost));
        self.detailed(other.detail)
    }

    pub fn structure(&self) -> Cost {
        self.constructs.iter().map(|(_, cost)| cost).sum()
    }

    pub fn total(&self) -> Cost {
        self.structure() + self.detail
    }

    /// What it costs where `paid` has been paid.
    pub fn beyond(&self, paid: &Self) -> Cost {
        let is_new =
            |(key, _): &&(u64, Cost)| paid.constructs.iter().all(|(known, _)| known != key);
        self.constructs.iter().filter(is_new).map(|(_, cost)| cost).sum::<Cost>() + self.detail
    }
}
