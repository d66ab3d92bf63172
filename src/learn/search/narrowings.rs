//! The other ways to say which item of a list is meant. In the examples they all take the same
//! nodes, so the automaton has one state for them; in the dump they may part.

use crate::lang::eval::Turn;
use crate::lang::{
    Axis, Cell, Condition, HasPaths, Item, Name, Path, Pick, Start, Step, Test, Value,
};
use crate::learn::evidence::maps::{IndexMap, IndexSet};
use crate::learn::rank::score::Scorer;
use crate::learn::space::reach::{leaves_below, relative};

/// So many turns say what a path takes. What is made of them is verified with all.
const TURNS_LOOKED_AT: usize = 64;
/// Longer texts are content, and no code.
const LONGEST_CODE: usize = 120;

pub(crate) struct Narrower<'a, 'e, 't> {
    pub scorer: &'a Scorer<'e, 't>,
    pub turns: &'a [Turn<'t>],
    /// The lists of values that the table's CHECKs allow.
    pub listed: &'a [Vec<String>],
}

/// The fields that all these nodes have with one and the same value, as conditions on `.`.
pub(crate) fn common_codes(items: &[Item], depth: usize) -> Vec<(Path, String)> {
    let mut counts: IndexMap<(Path, &str), usize> = IndexMap::default();
    for node in items.iter().filter_map(|item| item.whole()) {
        let mut own = IndexSet::default();
        leaves_below(node, depth, &mut Vec::new(), &mut |steps, leaf| {
            let code = leaf
                .value()
                .filter(|text| !steps.is_empty() && (1..=LONGEST_CODE).contains(&text.len()));
            own.extend(code.map(|code| (relative(steps), code)));
        });
        own.into_iter().for_each(|key| *counts.entry(key).or_default() += 1);
    }
    counts
        .into_iter()
        .filter(|(_, count)| *count == items.len())
        .map(|((key, code), _)| (key, code.to_owned()))
        .collect()
}

/// Tests that take at least the nodes that `test` takes, among which is `known`.
pub(crate) fn wider_tests(
    test: &Test,
    known: Option<Name>,
    listed: &[Vec<String>],
    defaults: &[&str],
) -> Vec<Test> {
    let (Test::Any | Test::Names(_), Some(known)) = (test, known) else { return Vec::new() };
    let of_list = |list: &Vec<String>| {
        let names = list.iter().filter(|name| !defaults.contains(&name.as_str()));
        Test::Names(names.map(|local| Name { local: local.clone(), ..known.clone() }).collect())
    };
    listed
        .iter()
        .filter(|list| list.contains(&known.local))
        .map(of_list)
        .chain([Test::Any])
        .filter(|it| it != test)
        .collect()
}

impl<'t> Narrower<'_, '_, 't> {
    fn reached(&self, path: &Path) -> Vec<Vec<Item<'t>>> {
        let turns = self.turns.iter().step_by(self.turns.len() / TURNS_LOOKED_AT + 1);
        turns.map(|turn| self.scorer.examples.items(turn, path)).collect()
    }

    /// What may stand for the step at `at`, whether or not it takes the same nodes.
    fn steps(&self, path: &Path, at: usize, defaults: &[&str]) -> Vec<Step> {
        let step = &path.steps[at];
        let Axis::Child(test) = &step.axis else { return Vec::new() };
        let taken =
            self.reached(&Path { start: path.start, steps: path.steps[..=at].to_vec() }).concat();
        let Some(first) = taken.first().filter(|_| !step.filter.iter().any(HasPaths::has_variable))
        else {
            return Vec::new();
        };
        let (outline, bare) = (&self.scorer.evidence.outline, Step::from(step.axis.clone()));
        let mut steps = Vec::new();
        if !matches!(test, Test::Names(names) if names.len() == 1)
            || self.listed.iter().flatten().any(|it| Some(&**it) == first.name())
        {
            let wider = wider_tests(test, Name::of(first.node), self.listed, defaults);
            steps.extend(wider.into_iter().map(|test| Step::from(Axis::Child(test))));
        }
        if outline.is_in_list(first.node) || !step.is_plain() {
            let equals =
                |(key, code): (Path, String)| Condition::equal(Value::Node(key), Value::Text(code));
            let mut codes = common_codes(&taken, if step.pick.is_some() { 3 } else { 2 });
            // A field that is the same in all items of the dump tells none apart.
            codes.retain(|(key, code)| {
                let of_first = Turn { document: first.node.tree(), items: vec![Some(*first)] };
                let node = self
                    .scorer
                    .examples
                    .items(&of_first, &Path { start: Start::Variable(0), steps: key.steps.clone() })
                    .pop();
                let tally = node.and_then(|it| outline.tally(it.node));
                tally.is_some_and(|it| {
                    (it.values.len() > 1 || !step.is_plain())
                        && (taken.len() > 1 || it.is_label(code))
                })
            });
            let codes: Vec<Condition> = codes.into_iter().map(equals).collect();
            let pairs = codes.iter().enumerate().take(3).flat_map(|(at, one)| {
                codes[at + 1..]
                    .iter()
                    .take(2)
                    .map(move |other| Condition::All(vec![one.clone(), other.clone()]))
            });
            steps.extend(
                codes
                    .iter()
                    .cloned()
                    .chain(pairs)
                    .map(|filter| Step { filter: Some(filter), ..bare.clone() }),
            );
            // A pick that the examples do not need would only silence the report of a second value.
            let picks = [Pick::Nth(1), Pick::Last].into_iter().filter(|_| {
                !step.is_plain()
                    && self.reached(&with_step(path, at, bare.clone())) != self.reached(path)
            });
            steps.extend(picks.map(|pick| Step { pick: Some(pick), ..bare.clone() }));
            steps.push(bare);
        }
        steps.retain(|other| other != step);
        steps
    }

    /// The paths that take the same nodes as this one, and differ from it in one step or in two.
    fn paths(&self, path: &Path, defaults: &[&str]) -> Vec<Path> {
        let (wanted, mut found) = (self.reached(path), vec![path.clone()]);
        for at in (0..path.steps.len()).filter(|_| matches!(path.start, Start::Variable(_))) {
            let mut steps = self.steps(path, at, defaults);
            steps.retain(|step| self.reached(&with_step(path, at, step.clone())) == wanted);
            let changed: Vec<Path> = found
                .iter()
                .take(6)
                .flat_map(|it| steps.iter().map(|step| with_step(it, at, step.clone())))
                .collect();
            found.extend(changed);
        }
        found.split_off(1)
    }

    /// The cells that differ from this one in how one of its paths narrows its lists.
    pub fn cells(&self, cell: &Cell) -> Vec<Cell> {
        let mut defaults = Vec::new();
        cell.visit(&mut |part| {
            if let crate::lang::Part::Value(Value::Call(call)) = part {
                defaults.extend(call.values.iter().filter_map(|it| {
                    if let Value::Text(text) = it { Some(text.as_str()) } else { None }
                }));
            }
        });
        let paths: IndexSet<&Path> = cell.outer_paths().into_iter().collect();
        let mut found = IndexSet::default();
        for (old, new) in paths
            .iter()
            .flat_map(|&old| self.paths(old, &defaults).into_iter().map(move |new| (old, new)))
        {
            // The paths of a cell that go through one list take the same item of it.
            let shared = (1..=old.steps.len())
                .rev()
                .find(|&end| old.steps[end - 1] != new.steps[end - 1])
                .unwrap_or(0);
            let mut changed = cell.clone();
            changed.outer_paths_mut(&mut |path| {
                if path.start == old.start && path.steps.starts_with(&old.steps[..shared]) {
                    path.steps.splice(..shared, new.steps[..shared].iter().cloned());
                }
            });
            found.insert(changed);
        }
        found.into_iter().collect()
    }
}

fn with_step(path: &Path, at: usize, step: Step) -> Path {
    let mut path = path.clone();
    path.steps[at] = step;
    path
}
