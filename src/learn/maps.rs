//! The learner's maps and sets. Their keys are small and many, so the hash has to be quick.

use foldhash::fast::RandomState;
pub(super) use hashbrown::{HashMap, HashSet};

pub(super) type IndexMap<K, V> = indexmap::IndexMap<K, V, RandomState>;
pub(super) type IndexSet<T> = indexmap::IndexSet<T, RandomState>;
