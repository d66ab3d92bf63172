//! Compiles paths, and marks in the trie what each of them reads.
//!
//! Any node may turn out too large for a chunk. The marks make every read right all the same:
//! what is read below such a node is gathered ahead, or the node is declared to be needed whole.

use super::ops::*;
use super::trie::{Edge, Spots, Trie};
use crate::lang::{
    Axis, Comparison, Condition, HasPaths, Name, Path, Program, Start, Step, Test, Value,
};
use crate::tree::{Format, Names, Needs};

/// In which tree a node will be found.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Home {
    /// The chunk: it is the node of a driving loop, or above one.
    Chunk,
    /// The chunk, or the context of its open nodes.
    Near,
    /// A chunk from which an index is being built. There is no context then.
    Indexing,
    /// Maybe the excerpt that an index keeps of it.
    Joined,
}

/// Where the nodes of a path can be.
#[derive(Debug, Clone)]
pub(super) struct Reach {
    pub source: usize,
    pub spots: Spots,
    pub home: Home,
    /// How many times their text has been split.
    pub splits: usize,
    /// They may lie in the document that a text holds, whatever the format of the source.
    pub is_embedded: bool,
}

pub(super) struct Compiler<'p> {
    pub program: &'p Program,
    pub names: Names,
    pub tries: Vec<Trie>,
    /// By source, each with the spots of its scope.
    pub indexes: Vec<Vec<(Index, Option<Spots>)>>,
    pub step_count: usize,
    /// The source and the variables of the branch at hand.
    pub source: usize,
    pub variables: Vec<Reach>,
    pub locals: Vec<Reach>,
    current: Vec<Reach>,
}

/// The conjuncts of a step's filter, by what they depend on.
#[derive(Default)]
struct Conjuncts {
    own: Vec<Condition>,
    /// A value of the node, and a value from outside that it must equal.
    equalities: Vec<(Value, Value)>,
    others: Vec<Condition>,
}

impl Conjuncts {
    fn of(step: &Step) -> Self {
        let mut sorted = Self::default();
        let is_key = |key: &Value, probe: &Value| {
            key.uses_current() && key.uses_only_current() && !probe.uses_current()
        };
        for conjunct in step.filter.clone().map(Condition::into_conjuncts).unwrap_or_default() {
            match conjunct {
                // What comes before it may be there to keep it from the values that it fails on.
                guarded if guarded.may_fail() && !sorted.others.is_empty() => {
                    sorted.others.push(guarded)
                }
                own if own.uses_only_current()
                    && own.may_fail()
                    && !sorted.equalities.is_empty() =>
                {
                    sorted.others.push(own)
                }
                own if own.uses_only_current() => sorted.own.push(own),
                Condition::Compare(left, Comparison::Equal, right) if is_key(&left, &right) => {
                    sorted.equalities.push((left, right))
                }
                Condition::Compare(left, Comparison::Equal, right) if is_key(&right, &left) => {
                    sorted.equalities.push((right, left))
                }
                other => sorted.others.push(other),
            }
        }
        sorted
    }
}

fn is_constant(step: &Step) -> bool {
    step.filter.as_ref().is_none_or(HasPaths::uses_only_current)
}

impl<'p> Compiler<'p> {
    pub fn new(program: &'p Program) -> Self {
        let mut compiler = Self {
            program,
            names: Names::default(),
            tries: program.sources.iter().map(|_| Trie::new()).collect(),
            indexes: program.sources.iter().map(|_| Vec::new()).collect(),
            step_count: 0,
            source: 0,
            variables: Vec::new(),
            locals: Vec::new(),
            current: Vec::new(),
        };
        for (source, declared) in program.sources.iter().enumerate() {
            for path in &declared.ignored {
                let edges = path.steps.iter().flat_map(|step| match &step.axis {
                    Axis::Child(test) => compiler.edges(test),
                    Axis::Descendant(test) => [vec![Edge::Deep], compiler.edges(test)].concat(),
                    Axis::Embedded(format) => vec![Edge::Embedded(*format), Edge::Child(None)],
                    _ => Vec::new(),
                });
                let edges: Vec<Edge> = edges.collect();
                compiler.tries[source].ignore(&edges, path.ends_in_words());
            }
        }
        compiler
    }

    pub fn next_id(&mut self) -> usize {
        self.step_count += 1;
        self.step_count - 1
    }

    pub fn mark(&mut self, reach: &Reach, needs: Needs) {
        self.tries[reach.source].mark(&reach.spots, needs);
    }

    pub fn edges(&mut self, test: &Test) -> Vec<Edge> {
        let mut named = |name: &Name| Some((self.names.intern(&name.key()), name.clone()));
        match test {
            Test::Any => vec![Edge::Child(None)],
            Test::AnyAttribute => vec![Edge::Attribute(None)],
            Test::Names(names) => names.iter().map(|name| Edge::Child(named(name))).collect(),
            Test::Attribute(name) => vec![Edge::Attribute(named(name))],
        }
    }

    pub fn matcher(&mut self, test: &Test) -> Matcher {
        match test {
            Test::Any => Matcher::Any,
            Test::AnyAttribute => Matcher::AnyAttribute,
            Test::Names(names) if names.len() == 1 => {
                Matcher::Name(self.names.intern(&names[0].key()))
            }
            Test::Names(names) => {
                Matcher::Names(names.iter().map(|name| self.names.intern(&name.key())).collect())
            }
            Test::Attribute(name) => Matcher::Attribute(self.names.intern(&name.key())),
        }
    }

    /// One step down. One that `drives` takes only what the chunk has, and so needs nothing more.
    pub fn down(&mut self, from: &Reach, edges: &[Edge], drives: bool) -> Reach {
        let trie = &mut self.tries[from.source];
        let mut to = Reach {
            spots: edges.iter().flat_map(|edge| trie.follow(&from.spots, edge)).collect(),
            ..from.clone()
        };
        if drives {
            return to;
        }
        let (above, below) = match from.home {
            Home::Chunk | Home::Near => (Needs::SURVEY, Needs::CONTEXT),
            Home::Indexing => (Needs::WHOLE, Needs::empty()),
            Home::Joined => (Needs::WHOLE | Needs::JOINED_BELOW, Needs::JOINED),
        };
        // Every chunk has the attributes of its open nodes.
        let is_at_hand = edges.iter().all(|edge| matches!(edge, Edge::Attribute(_)));
        trie.mark(&from.spots, if is_at_hand { above & Needs::JOINED_BELOW } else { above });
        trie.mark(&to.spots, below);
        to.home = if from.home == Home::Chunk { Home::Near } else { from.home };
        to
    }

    fn down_to(&mut self, from: &Reach, test: &Test, drives: bool) -> Reach {
        let edges = self.edges(test);
        self.down(from, &edges, drives)
    }

    pub fn parents(&self, reach: &Reach) -> Reach {
        Reach { spots: self.tries[reach.source].parents(&reach.spots), ..reach.clone() }
    }

    /// Marks what the text of these nodes is made of.
    pub fn need_value(&mut self, reach: &Reach) {
        self.mark(reach, Needs::VALUE | Needs::WHOLE);
        if reach.is_embedded || self.program.sources[reach.source].format == Format::Json {
            self.below(reach, true);
        }
    }

    /// Has all that lies below these nodes built.
    pub fn below(&mut self, reach: &Reach, drives: bool) {
        let deep = self.down(reach, &[Edge::Deep], drives);
        self.down(&deep, &[Edge::Child(None)], drives);
    }

    pub fn axis(&mut self, from: &Reach, axis: &Axis, drives: bool) -> (Direction, Reach) {
        let trie = &self.tries[from.source];
        match axis {
            Axis::Parent if from.splits > 0 => {
                (Direction::Parent, Reach { splits: 0, ..from.clone() })
            }
            Axis::Parent => {
                (Direction::Parent, Reach { spots: trie.climb(&from.spots), ..from.clone() })
            }
            Axis::Ancestor(test) => {
                let own = from.spots.iter().copied().filter(|_| from.splits > 0);
                let spots = trie.ancestors(&from.spots).into_iter().chain(own).collect();
                (
                    Direction::Ancestor(self.matcher(test)),
                    Reach { spots, splits: 0, ..from.clone() },
                )
            }
            Axis::Child(test) => {
                (Direction::Child(self.matcher(test)), self.down_to(from, test, drives))
            }
            Axis::Keys => (Direction::Child(Matcher::MemberStart), {
                let keys = self.down_to(from, &Test::Any, drives);
                self.mark(&keys, Needs::MEMBER);
                keys
            }),
            Axis::Descendant(test) => {
                let deep = self.down(from, &[Edge::Deep], drives);
                (Direction::Descendant(self.matcher(test)), self.down_to(&deep, test, drives))
            }
            Axis::Preceding(test) => (
                Direction::Preceding(self.matcher(test)),
                self.down_to(&self.parents(from), test, false),
            ),
            Axis::Following(test) => (
                Direction::Following(self.matcher(test)),
                self.down_to(&self.parents(from), test, false),
            ),
            Axis::Values => {
                self.mark(from, Needs::MEMBER | Needs::WHOLE);
                (
                    Direction::Values,
                    Reach {
                        home: if from.home == Home::Chunk { Home::Near } else { from.home },
                        ..from.clone()
                    },
                )
            }
            Axis::Split(splitter) => {
                self.need_value(from);
                (
                    Direction::Split(splitter.clone()),
                    Reach { splits: from.splits + 1, ..from.clone() },
                )
            }
            &Axis::Embedded(format) => {
                self.need_value(from);
                let document = Reach {
                    is_embedded: true,
                    ..self.down(from, &[Edge::Embedded(format)], false)
                };
                self.mark(
                    &document,
                    if format == Format::Xml { Needs::XML } else { Needs::empty() },
                );
                (Direction::Embedded(format), self.down(&document, &[Edge::Child(None)], false))
            }
        }
    }

    fn step(&mut self, from: &Reach, step: &Step, drives: bool) -> (Leg, Reach) {
        if drives && step.pick.is_some() {
            // Which one is picked depends on the other chunks too.
            self.step(from, step, false);
        }
        let (direction, reach) = self.axis(from, &step.axis, drives);
        let filter =
            step.filter.as_ref().map(|filter| self.at(&reach, |compiler| compiler.check(filter)));
        (
            Leg::Step(Move {
                id: self.next_id(),
                direction,
                filter: filter.map(Box::new),
                is_constant: is_constant(step),
                pick: step.pick,
            }),
            reach,
        )
    }

    fn steps(&mut self, reach: &mut Reach, steps: &[Step], drives: bool) -> Vec<Leg> {
        let compile = |step| {
            let leg;
            (leg, *reach) = self.step(reach, step, drives);
            leg
        };
        steps.iter().map(compile).collect()
    }

    fn at<T>(&mut self, current: &Reach, compile: impl FnOnce(&mut Self) -> T) -> T {
        self.current.push(current.clone());
        let compiled = compile(self);
        self.current.pop();
        compiled
    }

    pub fn route(&mut self, path: &Path, drives: bool) -> (Route, Reach) {
        let root = |source, home| Reach {
            source,
            spots: [Trie::ROOT].into(),
            home,
            splits: 0,
            is_embedded: false,
        };
        let mut reach = match path.start {
            Start::Root => root(self.source, Home::Chunk),
            Start::Source(source) => root(source, Home::Indexing),
            Start::Variable(index) => self.variables[index].clone(),
            Start::Local(index) => self.locals[self.locals.len() - 1 - index].clone(),
            Start::Current => {
                self.current.last().cloned().unwrap_or_else(|| root(self.source, Home::Chunk))
            }
        };
        let (mut legs, mut rest) = (Vec::new(), path.steps.as_slice());
        let mut is_source = matches!(path.start, Start::Source(_));
        while !rest.is_empty() || is_source {
            let lead =
                rest.iter().take_while(|step| step.axis.descends() && is_constant(step)).count();
            let is_keyed = |step: &Step| {
                step.axis.descends()
                    && step.pick.is_none()
                    && !Conjuncts::of(step).equalities.is_empty()
            };
            let keyed = !drives && reach.splits == 0 && rest.get(lead).is_some_and(is_keyed);
            let taken = if keyed || is_source { lead + usize::from(keyed) } else { 1 };
            if keyed || is_source {
                legs.push(self.join(&mut reach, &rest[..taken], std::mem::take(&mut is_source)));
            } else {
                legs.extend(self.steps(&mut reach, &rest[..taken], drives));
            }
            rest = &rest[taken..];
        }
        let climbs = legs.iter().take_while(|leg| leg.climbs()).count();
        let is_shared = climbs < legs.len() && legs[climbs..].iter().all(Leg::is_constant);
        let shared = is_shared.then(|| Shared { id: self.next_id(), climbs });
        (Route { start: path.start, legs, shared }, reach)
    }

    fn join(&mut self, reach: &mut Reach, steps: &[Step], is_source: bool) -> Leg {
        let mut steps = steps.to_vec();
        let Conjuncts { own, equalities, others } =
            steps.last().map(Conjuncts::of).unwrap_or_default();
        if let Some(last) = steps.last_mut() {
            last.filter = Condition::all(own);
        }
        let scope = reach.clone();
        let is_indexed = is_source || scope.home == Home::Chunk;
        reach.home = if is_indexed { Home::Indexing } else { scope.home };
        let legs = self.steps(reach, &steps, is_indexed);
        let keys = self.at(reach, |compiler| {
            equalities.iter().map(|(key, _)| compiler.expression(key)).collect()
        });
        let blames_partner = is_indexed && equalities.iter().any(|(key, _)| key.may_fail());
        let side = JoinSide { id: self.next_id(), legs, keys, blames_partner };
        if blames_partner {
            // Only a record can be rejected, and no loop may turn on these.
            self.mark(reach, Needs::RECORD);
        }
        if is_indexed {
            self.mark(reach, Needs::WHOLE);
            self.mark(&scope, if is_source { Needs::empty() } else { Needs::SURVEY });
            let index = Index { side: side.clone(), scope_states: None };
            self.indexes[scope.source].push((index, (!is_source).then_some(scope.spots)));
            reach.home = Home::Joined;
        }
        let probes = equalities.iter().map(|(_, probe)| self.expression(probe)).collect();
        let residual = Condition::all(others)
            .map(|residual| self.at(reach, |compiler| compiler.check(&residual)));
        Leg::Join(Box::new(Join { side, probes, residual }))
    }
}
