//! How much a program spells out. The cost of a step or a constant depends on the nodes that it
//! meets in the examples, and on what the sample shows of their fields.

use super::calls::{call_cost, joint_cost};
use super::trial::{Run, Trial, fingerprint};
use super::weights::{Cost, path, test, value};
use crate::lang::functions::{Body, Parameter};
use crate::lang::{
    Axis, Binding, Call, Comparison, Condition, HasPaths, Item, List, Path, Pick, Setting,
};
use crate::lang::{Start, Step, Test, Value};
use crate::learn::evidence::names::{is_placeholder, says_kind};
use crate::learn::evidence::outline::Outline;
use crate::learn::rank::weights::rows;
use crate::tree::{Kind, Node};

/// So many turns show what a path meets.
const TURNS_LOOKED_AT: usize = 48;

/// What one part of a branch costs.
#[derive(Default, Clone)]
pub(super) struct Bill {
    pub own: Cost,
    /// What is paid once for the whole branch, each by a fingerprint.
    pub shared: Vec<(u64, Cost)>,
}

pub(super) struct Structure<'a, 't> {
    pub outline: &'a Outline<'t>,
    pub examples: &'a Trial<'t>,
    pub run: &'a Run<'t>,
    /// By loop: whether it is a list.
    pub lists: &'a [bool],
    pub bindings: &'a [Binding],
    /// The lists of values that the table's CHECKs allow.
    pub listed: &'a [Vec<String>],
    pub bill: Bill,
}

/// Whether a test takes just the names that a CHECK lists, but for so many defaults.
pub(super) fn is_listed(test: &Test, listed: &[Vec<String>], defaults: usize) -> bool {
    let Test::Names(names) = test else { return false };
    let is_it = |list: &Vec<String>| {
        names.len() + defaults >= list.len() && names.iter().all(|name| list.contains(&name.local))
    };
    names.len() > 1 && listed.iter().any(is_it)
}

pub(crate) fn is_wrapper(node: Node) -> bool {
    let has_no_text =
        || node.child_of_kind(Kind::OwnText).is_some_and(|own| own.value() == Some(""));
    node.kind() == Kind::Element && !node.is_leaf() && has_no_text()
}

impl<'t> Structure<'_, 't> {
    /// By turn.
    fn reached(&self, path: &Path) -> Vec<Vec<Item<'t>>> {
        let turns = self.run.turns.iter().step_by(self.run.turns.len() / TURNS_LOOKED_AT + 1);
        turns.map(|turn| self.examples.items(turn, path)).collect()
    }

    pub fn cell(&mut self, cell: &Value) {
        match cell {
            Value::Null => self.bill.own += value::NULL,
            Value::Text(text) if ["true", "false"].contains(&&*text.to_lowercase()) => {
                self.bill.own += value::CONSTANT + value::TRUTH;
            }
            Value::Text(text) => {
                let mut nodes =
                    self.examples.documents.iter().flatten().flat_map(|tree| tree.nodes());
                let is_at_hand = text.len() > 3
                    && nodes.any(|it| {
                        it.is_leaf()
                            && it
                                .value()
                                .is_some_and(|own| own.len() < 3 * text.len() && own.contains(text))
                    });
                self.bill.own += value::CONSTANT + value::AT_HAND * Cost::from(is_at_hand);
            }
            other => self.value(other),
        }
    }

    pub(super) fn value(&mut self, value: &Value) {
        let cost = match value {
            Value::Null => value::TRUTH,
            Value::Text(text) if ["true", "false", "0", "1"].contains(&&*text.to_lowercase()) => {
                value::TRUTH
            }
            Value::Text(_) => value::CONSTANT,
            Value::Named(_, value) => return self.value(value),
            Value::Node(path) => {
                self.path(path, false);
                let nodes = self.reached(path).concat();
                let is_container = |it: &Item| {
                    is_wrapper(it.node) || matches!(it.node.kind(), Kind::Object | Kind::Array)
                };
                let is_any = path
                    .steps
                    .last()
                    .is_some_and(|it| it.is_plain() && it.axis == Axis::Child(Test::Any))
                    && nodes.iter().any(|it| it.node.name().is_some());
                value::WRAPPER * Cost::from(!nodes.is_empty() && nodes.iter().all(is_container))
                    + value::ANY_FIELD * Cost::from(is_any)
            }
            Value::Read(_, path) | Value::Position(path, _) => {
                let Some(function) = value.function() else { return };
                self.path(path, matches!(function.body, Body::Count | Body::Json(_)));
                let made = self.examples.made(self.run, value);
                let is_steady = made.texts.iter().all(|text| *text == made.texts[0]);
                let doubt = match value {
                    _ if value.as_read("name").is_some() && self.has_varying_name(path) => 0,
                    _ if value.as_read("name").is_some() => value::CONSTANT - 2 * function.cost,
                    _ => value::STEADY * Cost::from(value.is_counted()),
                };
                let is_among = matches!(value, Value::Position(_, Some(_)));
                function.cost + doubt * Cost::from(is_steady) + Cost::from(is_among)
            }
            Value::Fold(list, call) => self.list(list) + call_cost(call),
            Value::Call(call) => self.call(call),
            Value::If(condition, then, otherwise) => {
                let is_first = matches!(
                    &**condition,
                    Condition::Compare(Value::Position(..), Comparison::Equal, _)
                );
                self.condition(condition);
                self.value(then);
                self.value(otherwise);
                value::IF - (test::POSITION - test::IS_FIRST) * Cost::from(is_first)
            }
        };
        self.bill.own += cost;
    }

    fn list(&mut self, List { path, each }: &List) -> Cost {
        self.path(path, true);
        let Some(each) = each else { return 0 };
        self.value(&each.value);
        value::OPTION * (1 + Cost::from(each.order.is_some()))
    }

    fn call(&mut self, call: &Call<Value>) -> Cost {
        let is_choice = matches!(call.function.body, Body::FirstFilled);
        for operand in &call.values {
            match operand {
                Value::Text(text) if !is_choice => self.bill.own += joint_cost(text),
                Value::Call(_) if !is_choice && call.values.len() == 1 => {
                    self.bill.own -= value::NESTED.min(call.function.cost / 2);
                    self.value(operand);
                }
                _ => self.value(operand),
            }
        }
        let field = call.values.first().and_then(|first| self.field_of(first));
        let is_code = |text: &str| {
            field.and_then(|it| self.outline.tally(it)).is_some_and(|it| it.is_code(text))
        };
        let is_memorized = |setting: &Setting| match setting {
            Setting::Codes(codes) => !codes.0.keys().any(|code| is_code(code)),
            Setting::Text(text) if call.function.parameters.contains(&Parameter::Texts) => {
                !is_code(text) && !is_placeholder(text)
            }
            _ => false,
        };
        let is_odd = |it: &&Setting| {
            call.function.name == "null_if"
                && matches!(it, Setting::Text(text) if !is_placeholder(text))
        };
        call_cost(call)
            + value::ODD_PLACEHOLDER * call.settings.iter().filter(is_odd).count() as Cost
            + test::MEMORIZED * Cost::from(call.settings.iter().any(is_memorized))
    }

    /// A node that a value reads.
    pub(super) fn field_of(&self, value: &Value) -> Option<Node<'t>> {
        let path = value.outer_paths().into_iter().next()?;
        self.reached(path).concat().first().map(|item| item.node)
    }

    /// Whether a path goes, and by no join, into another item of a list that a loop goes through.
    fn goes_aside(&self, variable: usize, path: &Path) -> bool {
        let loops = self.bindings.iter().zip(self.lists).enumerate().skip(variable + 1);
        let lead = path.steps.split_last().map_or(&[][..], |it| it.1);
        let same = loops.zip(lead).take_while(|((at, (it, _)), step)| {
            it.path == Path::variable(at - 1).then(step.axis.clone())
        });
        same.into_iter().any(|((_, (_, &is_list)), step)| {
            is_list && !step.is_plain() && !step.filter.iter().any(HasPaths::has_variable)
        })
    }

    /// Whether a path is a loop that takes nodes of several names.
    fn has_varying_name(&self, path: &Path) -> bool {
        let own = if let (Start::Variable(at), []) = (path.start, &*path.steps) {
            &self.bindings[at].path
        } else {
            path
        };
        matches!(own.steps.last().map(|it| &it.axis), Some(Axis::Child(test)) if !matches!(test, Test::Names(names) if names.len() == 1))
    }

    /// `takes_all` says that a list is what is wanted.
    pub fn path(&mut self, path: &Path, takes_all: bool) {
        let mut prefix = Path::at(path.start);
        if let Start::Variable(variable) = path.start {
            let between = self.lists[variable + 1..]
                .iter()
                .filter(|&&is_list| is_list)
                .count()
                .max(usize::from(variable + 1 < self.lists.len()));
            self.bill.own += path::OUTER * between as Cost
                + path::ASIDE * Cost::from(self.goes_aside(variable, path));
        }
        let joins = |step: &Step| step.filter.as_ref().is_some_and(HasPaths::has_variable);
        for (at, step) in path.steps.iter().enumerate() {
            let whole = prefix.clone().then(step.axis.clone());
            prefix.steps.push(step.clone());
            let is_sideways =
                matches!(step.axis, Axis::Preceding(_) | Axis::Following(_) | Axis::Ancestor(_));
            let is_join = joins(step);
            // Nothing is known of the nodes that a join only passes.
            let sets = if path.steps[at..].iter().any(joins)
                || matches!(path.start, Start::Current | Start::Local(_))
            {
                Vec::new()
            } else {
                self.reached(&whole)
            };
            let mut shared = path::STEP + self.axis(&step.axis, &sets, path.start);
            match &step.filter {
                Some(filter) if is_join => shared += self.join(filter),
                Some(filter) => shared += self.label(filter, &whole, &sets),
                None if step.pick.is_some() || takes_all || is_sideways => {}
                None if sets.iter().any(|set| has_siblings(set)) => {
                    self.bill.own += value::UNSAID_FIRST
                }
                None => {
                    let is_listed = sets
                        .iter()
                        .flatten()
                        .any(|it| it.piece == 0 && self.outline.is_in_list(it.node));
                    shared += path::ONLY * Cost::from(is_listed && step.axis.descends());
                }
            }
            self.bill.own +=
                step.pick.filter(|_| !is_sideways).map_or(0, |pick| pick_cost(pick, &sets));
            self.bill.shared.push((fingerprint(&prefix), shared));
        }
    }

    fn axis(&self, axis: &Axis, sets: &[Vec<Item>], start: Start) -> Cost {
        let is_unnamed = sets.iter().flatten().all(|item| item.node.name().is_none());
        match axis {
            Axis::Child(Test::Any | Test::AnyAttribute) if is_unnamed => 0,
            Axis::Child(Test::Any | Test::AnyAttribute) | Axis::Keys => path::ANY_NAME,
            Axis::Child(test) if is_listed(test, self.listed, 1) => rows::LISTED_NAMES,
            Axis::Child(Test::Names(names)) if names.len() > 1 => {
                path::ANY_NAME + rows::EACH_NAME * names.len() as Cost
            }
            Axis::Child(_) | Axis::Values | Axis::Embedded(_) => 0,
            Axis::Descendant(_) if matches!(start, Start::Source(_)) => path::CLIMB,
            Axis::Descendant(_) | Axis::Split(_) => path::ANY_DEPTH,
            Axis::Parent | Axis::Ancestor(_) => path::CLIMB,
            Axis::Preceding(test) | Axis::Following(test) => {
                path::SIBLING
                    + path::STEP * Cost::from(matches!(axis, Axis::Following(_)))
                    + path::OUTER * Cost::from(*test == Test::Any)
            }
        }
    }

    fn join(&mut self, filter: &Condition) -> Cost {
        let equalities = filter.clone().into_conjuncts();
        let is_by_place = matches!(equalities[0], Condition::Compare(Value::Position(..), ..));
        let outer = std::mem::take(&mut self.bill.own);
        for equality in &equalities {
            let Condition::Compare(_, _, probe) = equality else { continue };
            if !is_by_place && !probe.uses_current() {
                self.value(probe);
            }
        }
        let probes = std::mem::replace(&mut self.bill.own, outer);
        // Keys seldom meet by chance, and lists often run side by side.
        let join = path::JOIN + path::BY_KEY * Cost::from(is_by_place);
        probes + join + path::SECOND_KEY * (equalities.len() as Cost - 1)
    }

    /// A filter that picks among the nodes of `whole` by their own fields.
    fn label(&self, filter: &Condition, whole: &Path, sets: &[Vec<Item>]) -> Cost {
        let turns_with = sets.iter().filter(|set| !set.is_empty()).count();
        let conjunct = |conjunct: &Condition| match conjunct {
            Condition::Compare(Value::Node(key), Comparison::Equal, Value::Text(code)) => {
                let steps = [&whole.steps[..], &key.steps].concat();
                let keys = self.reached(&Path { start: whole.start, steps });
                let Some(node) = keys.iter().flatten().next().map(|item| item.node) else {
                    return path::BY_KEY;
                };
                let uses =
                    keys.iter().filter(|set| set.iter().any(|it| it.value() == Some(code))).count();
                let is_code = self.outline.tally(node).is_some_and(|tally| tally.is_label(code));
                let is_kind = node.local_name().is_some_and(says_kind);
                let base = match () {
                    () if is_code => path::BY_LABEL - test::KIND / 2 * Cost::from(is_kind),
                    () => path::BY_KEY + path::FIRST * Cost::from(uses == 1 && turns_with > 1),
                };
                // The more values a label takes, the more it says.
                let variety = self
                    .outline
                    .tally(node)
                    .filter(|_| is_code)
                    .map_or(0, |it| it.values.len().min(16) / 4);
                base + path::STEP * (key.steps.len() as Cost - 1) - variety as Cost
            }
            Condition::Not(inner) if matches!(**inner, Condition::Compare(Value::Read(..), ..)) => {
                path::STEP
            }
            _ => path::BY_KEY,
        };
        filter.clone().into_conjuncts().iter().map(conjunct).sum()
    }
}

fn has_siblings(set: &[Item]) -> bool {
    set.windows(2).any(|pair| pair[0].parent() == pair[1].parent())
}

/// `sets` are the lists that it picks from.
fn pick_cost(pick: Pick, sets: &[Vec<Item>]) -> Cost {
    let lists = || sets.iter().filter(|set| !set.is_empty());
    let is_bare = |item: &Item| {
        item.node.name().is_none()
            || !item.node.children().any(|it| it.starts_member() || it.kind() == Kind::Attribute)
    };
    let are_bare = lists().flatten().all(is_bare);
    let first = lists().next();
    let is_tuple = are_bare && lists().all(|set| Some(set.len()) == first.map(Vec::len));
    // One item of a list that all rows share is little better than a constant.
    let is_shared = sets.len() > 1 && !are_bare && sets.iter().all(|set| Some(set) == first);
    path::JOIN * Cost::from(is_shared)
        + path::UNLABELLED * Cost::from(!are_bare)
        + match pick {
            Pick::Nth(_) if is_tuple => path::FIXED_PLACE,
            Pick::Nth(1) => path::FIRST,
            Pick::Nth(_) => path::NTH,
            Pick::Last => path::LAST,
        }
}

/// Whether a step may give several nodes for one before it.
pub(super) fn is_list_step<'t>(
    step: &Step,
    mut items: impl Iterator<Item = Item<'t>>,
    outline: &Outline<'t>,
) -> bool {
    match &step.axis {
        Axis::Child(Test::Names(names)) if names.len() > 1 => true,
        Axis::Child(Test::Names(_)) | Axis::Embedded(_) => {
            items.any(|item| outline.is_in_list(item.node))
        }
        Axis::Child(Test::Attribute(_)) | Axis::Parent => false,
        _ => true,
    }
}
