//! What may fill a hole: loops (`dfa`, `frame`), paths (`explore`, `joins`), values (`features`),
//! functions through their inverses (`inverses`, `derive`, `combine`, `folds`) and conditions
//! (`predicates`). `pools` holds all that for one frame. Whether any of it fits is not decided here.

mod any_depth;
pub(super) mod combine;
pub(super) mod derive;
pub(super) mod dfa;
mod explore;
pub(super) mod features;
pub(super) mod field;
pub(super) mod folds;
pub(super) mod frame;
mod inverses;
mod joins;
mod narrow;
mod parallel;
pub(super) mod pools;
pub(super) mod predicates;
pub(super) mod reach;
mod sides;
mod splitters;
mod threshold;
