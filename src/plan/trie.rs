//! The paths of all tables of a source in one trie, and the automaton that a parser follows.

use std::collections::{BTreeSet, HashMap};

use crate::error::{Error, ErrorKind, Result};
use crate::lang::{Axis, Name, Path, Start, Test};
use crate::tree::{Format, Names, Needs, State, StateId, Sym};

/// The trie nodes that some document node may be at.
pub(super) type Spots = BTreeSet<usize>;

#[derive(Debug, Clone, PartialEq)]
pub(super) enum Edge {
    Root,
    /// None is any name.
    Child(Option<(Sym, Name)>),
    Attribute(Option<(Sym, Name)>),
    /// The parent's node and any element or value below it.
    Deep,
    Embedded(Format),
}

impl Edge {
    fn is_embedded(&self) -> bool {
        matches!(self, Self::Embedded(_))
    }
}

#[derive(Debug)]
struct Spot {
    parent: usize,
    edge: Edge,
    children: Vec<usize>,
    needs: Needs,
    /// Only `ignore` lines lead here.
    is_ignored: bool,
    /// All that lies below is known and unread.
    covers: bool,
    /// Text of its own is known and unread.
    has_loose_text: bool,
}

#[derive(Debug)]
pub(super) struct Trie(Vec<Spot>);

pub(super) struct Automaton {
    pub states: Vec<State>,
    pub paths: Vec<Path>,
    spots: Vec<Spots>,
}

impl Automaton {
    pub fn states_at(&self, wanted: &Spots) -> Vec<bool> {
        self.spots.iter().map(|spots| !spots.is_disjoint(wanted)).collect()
    }
}

/// A state while it is built: its spots, and whether unread nodes below it are expected.
type Subset = (Spots, bool);

impl Trie {
    pub const ROOT: usize = 0;

    pub fn new() -> Self {
        Self(vec![Spot {
            parent: 0,
            edge: Edge::Root,
            children: Vec::new(),
            needs: Needs::empty(),
            is_ignored: false,
            covers: false,
            has_loose_text: false,
        }])
    }

    pub fn follow(&mut self, from: &Spots, edge: &Edge) -> Spots {
        from.iter().map(|&spot| self.child(spot, edge, false)).collect()
    }

    fn child(&mut self, parent: usize, edge: &Edge, is_ignored: bool) -> usize {
        if (edge, &self.0[parent].edge) == (&Edge::Deep, &Edge::Deep) {
            return parent;
        }
        let found =
            self.0[parent].children.iter().copied().find(|&child| self.0[child].edge == *edge);
        let child = found.unwrap_or(self.0.len());
        if found.is_none() {
            self.0.push(Spot {
                parent,
                edge: edge.clone(),
                children: Vec::new(),
                needs: Needs::empty(),
                is_ignored,
                covers: false,
                has_loose_text: false,
            });
            self.0[parent].children.push(child);
        }
        self.0[child].is_ignored &= is_ignored;
        child
    }

    pub fn ignore(&mut self, edges: &[Edge], only_loose_text: bool) {
        let spot = edges.iter().fold(Self::ROOT, |spot, edge| self.child(spot, edge, true));
        self.0[spot].covers |= !only_loose_text;
        self.0[spot].has_loose_text |= only_loose_text;
    }

    pub fn mark(&mut self, spots: &Spots, needs: Needs) {
        spots.iter().for_each(|&spot| self.0[spot].needs |= needs);
    }

    pub fn parents(&self, spots: &Spots) -> Spots {
        let of = |&spot: &usize| match (&self.0[spot].edge, self.0[spot].parent) {
            (Edge::Root, _) => Spots::new(),
            (Edge::Deep, owner) => {
                self.parents(&[owner].into()).into_iter().chain([spot]).collect()
            }
            (_, parent) => [parent].into(),
        };
        spots.iter().flat_map(of).collect()
    }

    /// The same, but past the document that a string holds, as `..` goes.
    pub fn climb(&self, spots: &Spots) -> Spots {
        let past = |spot: usize| match &self.0[spot] {
            Spot { edge: Edge::Embedded(_), parent, .. } => vec![*parent],
            Spot { edge: Edge::Deep, parent, .. } if self.0[*parent].edge.is_embedded() => {
                vec![spot, self.0[*parent].parent]
            }
            _ => vec![spot],
        };
        self.parents(spots).into_iter().flat_map(past).collect()
    }

    pub fn ancestors(&self, spots: &Spots) -> Spots {
        let (mut all, mut level) = (Spots::new(), self.climb(spots));
        while !level.is_subset(&all) {
            all.extend(&level);
            level = self.climb(&level);
        }
        all
    }

    /// The edge that all namesakes of a node at this spot take from their parent.
    pub fn namesakes(&self, spot: usize) -> Edge {
        match &self.0[spot].edge {
            edge @ (Edge::Child(_) | Edge::Attribute(_)) => edge.clone(),
            _ => Edge::Child(None),
        }
    }

    fn path(&self, spot: usize) -> Path {
        let Spot { parent, edge, .. } = &self.0[spot];
        let test = match edge {
            Edge::Root => return Path::at(Start::Root),
            Edge::Deep => return self.path(*parent).then(Axis::Descendant(Test::Any)),
            Edge::Embedded(format) => return self.path(*parent).then(Axis::Embedded(*format)),
            Edge::Child(_) if self.0[*parent].edge.is_embedded() => return self.path(*parent),
            Edge::Child(name) => {
                name.clone().map_or(Test::Any, |(_, name)| Test::Names(vec![name]))
            }
            Edge::Attribute(name) => {
                name.clone().map_or(Test::AnyAttribute, |(_, name)| Test::Attribute(name))
            }
        };
        match self.0[*parent].edge {
            Edge::Deep => self.path(self.0[*parent].parent).then(Axis::Descendant(test)),
            _ => self.path(*parent).then(Axis::Child(test)),
        }
    }

    fn with_deep(&self, spots: impl Iterator<Item = usize>) -> Spots {
        let deep = |spot: usize| {
            self.0[spot].children.iter().copied().find(|&child| self.0[child].edge == Edge::Deep)
        };
        spots.flat_map(|spot| std::iter::once(spot).chain(deep(spot))).collect()
    }

    /// The spot below a `//*` that has all below some node built, and serves nothing else.
    fn blanket(&self, deep: usize) -> Option<usize> {
        let &[leaf] = self.0[deep].children.as_slice() else { return None };
        let Spot { edge, children, needs, is_ignored, covers, has_loose_text, .. } = &self.0[leaf];
        let is_plain = children.is_empty() && !is_ignored && !covers && !has_loose_text;
        let is_named_in_messages = needs.intersects(Needs::RECORD | Needs::VALUE | Needs::SURVEY);
        (self.0[deep].edge == Edge::Deep && *edge == Edge::Child(None))
            .then_some(leaf)
            .filter(|_| is_plain && !is_named_in_messages)
    }

    /// Lets equal blankets be one. Else the automaton would remember in which of the values of
    /// a recursive record it is, with a state for each set of them.
    pub fn merge_blankets(&mut self) {
        let mut firsts = HashMap::new();
        for deep in 0..self.0.len() {
            let Some(leaf) = self.blanket(deep) else { continue };
            let needs = [deep, leaf].map(|spot| self.0[spot].needs.bits());
            let (first, owner) = (*firsts.entry(needs).or_insert(deep), self.0[deep].parent);
            let children = self.0[owner].children.iter_mut();
            children.filter(|child| **child == deep).for_each(|child| *child = first);
        }
    }

    /// The state after one step, unless the node there need not be built.
    fn step(&self, (spots, is_covered): &Subset, takes: impl Fn(&Edge) -> bool) -> Option<Subset> {
        let children = spots
            .iter()
            .flat_map(|&spot| &self.0[spot].children)
            .copied()
            .filter(|&child| self.0[child].edge != Edge::Deep);
        let staying = spots
            .iter()
            .copied()
            .filter(|&spot| self.0[spot].edge == Edge::Deep && takes(&Edge::Deep));
        let next =
            self.with_deep(children.filter(|&child| takes(&self.0[child].edge)).chain(staying));
        // Markup inside a value is part of the value, and its attributes are no field of their own.
        let is_in_value = takes(&Edge::Deep)
            && spots.iter().any(|&spot| self.0[spot].needs.contains(Needs::VALUE));
        let is_covered = *is_covered || is_in_value || next.iter().any(|&spot| self.0[spot].covers);
        (!is_covered || next.iter().any(|&spot| !self.0[spot].is_ignored))
            .then_some((next, is_covered))
    }

    pub fn determinize(&self, names: &Names) -> Result<Automaton> {
        let mut subsets: Vec<Subset> = vec![(self.with_deep([Self::ROOT].into_iter()), false)];
        let mut numbers = HashMap::new();
        let (mut states, mut paths) = (Vec::new(), Vec::new());
        while let Some(subset) = subsets.get(states.len()).cloned() {
            if subsets.len() > usize::from(StateId::MAX) / 2 {
                return Err(Error::new(
                    ErrorKind::Program,
                    "the paths of this program overlap in too many ways",
                )
                .help("use fewer `//` and `*` steps"));
            }
            let mut number = |next: Option<Subset>| {
                next.map(|next| {
                    *numbers.entry(next).or_insert_with_key(|next| {
                        subsets.push(next.clone());
                        (subsets.len() - 1) as StateId
                    })
                })
            };
            let mut transitions = |is_attribute: bool| {
                let takes = |edge: &Edge, sym: Sym| match edge {
                    Edge::Child(name) | Edge::Attribute(name) => {
                        matches!(edge, Edge::Attribute(_)) == is_attribute
                            && name.as_ref().is_none_or(|name| name.0 == sym)
                    }
                    other => *other == Edge::Deep && !is_attribute,
                };
                let other = number(self.step(&subset, |edge| takes(edge, Names::NONE)));
                let mut targets = vec![other; names.len()];
                for &child in subset.0.iter().flat_map(|&spot| &self.0[spot].children) {
                    if let Edge::Child(Some((sym, _))) | Edge::Attribute(Some((sym, _))) =
                        self.0[child].edge
                    {
                        targets[sym as usize] = number(self.step(&subset, |edge| takes(edge, sym)));
                    }
                }
                if targets.iter().any(Option::is_some) { targets } else { Vec::new() }
            };
            let (children, attributes) = (transitions(false), transitions(true));
            let embedded = number(
                self.step(&subset, Edge::is_embedded).filter(|(spots, _)| !spots.is_empty()),
            );
            let (spots, is_covered) = &subset;
            let read = || spots.iter().copied().filter(|&spot| !self.0[spot].is_ignored);
            let named = read()
                .filter(|&spot| self.0[spot].edge != Edge::Deep)
                .min_by_key(|&spot| self.blanket(self.0[spot].parent).is_some());
            let mut needs = spots.iter().map(|&spot| self.0[spot].needs).collect::<Needs>();
            needs
                .set(Needs::STRAY, named.is_none() && !is_covered && !needs.contains(Needs::VALUE));
            let is_read_below =
                |spot: usize| self.0[spot].children.iter().any(|&child| !self.0[child].is_ignored);
            let is_passed = read()
                .any(|spot| self.0[spot].edge != Edge::Deep && is_read_below(spot))
                && !spots.iter().any(|&spot| self.0[spot].has_loose_text);
            needs.set(Needs::PASSED, is_passed && !is_covered && !needs.contains(Needs::VALUE));
            states.push(State { needs, children, attributes, embedded });
            paths.push(self.path(named.or(read().next()).unwrap_or(Self::ROOT)));
        }
        Ok(Automaton {
            states,
            paths,
            spots: subsets.into_iter().map(|(spots, _)| spots).collect(),
        })
    }
}
