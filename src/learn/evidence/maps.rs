//! The learner's maps and sets. Their keys are small and many, so the hash has to be quick.

use foldhash::fast::RandomState;
pub(crate) use hashbrown::{HashMap, HashSet};

pub(crate) type IndexMap<K, V> = indexmap::IndexMap<K, V, RandomState>;
pub(crate) type IndexSet<T> = indexmap::IndexSet<T, RandomState>;
