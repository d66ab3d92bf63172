//! The values that can be read off the nodes that a path reaches.

use std::rc::Rc;

use super::frame::Frame;
use super::inverses::Chain;
use super::reach::{Reach, has_varying_name};
use crate::lang::{Axis, Function, Item, Path, Start, Test, Value};
use crate::learn::evidence::corpus::{EMPTY, FAILED, Text};
use crate::learn::evidence::task::{Bearing, Task};
use crate::learn::rank::price::Price;
use crate::learn::rank::weights::{Cost, value};
use crate::tree::Kind;

/// A value of the language with its text in each turn.
#[derive(Clone)]
pub(crate) struct Feature {
    pub value: Value,
    pub price: Price,
    pub texts: Vec<Text>,
    pub names: Vec<Rc<str>>,
    pub lookups: Vec<Path>,
}

impl Feature {
    pub fn constant(text: &str, task: &Task, frame: &Frame) -> Self {
        let (value, cost) = if text.is_empty() {
            (Value::Null, value::NULL)
        } else {
            (Value::Text(text.to_owned()), value::CONSTANT)
        };
        let texts = vec![task.corpus.intern(text); frame.turns.len()];
        Self {
            price: Price::default().with(&value, cost),
            value,
            texts,
            names: Vec::new(),
            lookups: Vec::new(),
        }
    }

    pub fn of(reach: &Reach, value: Value, cost: Cost, texts: Vec<Text>) -> Self {
        Self {
            price: reach.price.clone().with(&value, cost),
            value,
            texts,
            names: reach.names.clone(),
            lookups: reach.lookups.clone(),
        }
    }

    /// A value built from others. Its texts are those of the reference evaluator.
    pub fn combined<'t>(
        value: Value,
        parts: &[&Self],
        cost: Cost,
        task: &Task<'_, 't>,
        frame: &Frame<'t>,
    ) -> Self {
        let price = parts
            .iter()
            .fold(Price::default(), |price, part| price.and(&part.price))
            .with(&value, cost);
        let text = |turn| {
            task.corpus.intern(
                &task
                    .corpus
                    .scope(turn)
                    .value(&value)
                    .unwrap_or(Some(FAILED.into()))
                    .unwrap_or_default(),
            )
        };
        task.corpus.spend(frame.turns.len() * 20 * parts.len());
        let names = parts.iter().flat_map(|part| part.names.last()).cloned().collect();
        let lookups = parts.iter().flat_map(|part| &part.lookups).cloned().collect();
        Self { texts: frame.turns.iter().map(text).collect(), value, price, names, lookups }
    }

    pub fn edited(&self, edit: &Chain, task: &Task) -> Self {
        self.edited_for(edit, edit.cost(), task)
    }

    fn edited_for(&self, edit: &Chain, cost: Cost, task: &Task) -> Self {
        let apply = |&text: &Text| {
            let made =
                (text != EMPTY).then(|| edit.apply(&task.corpus.text(text), task.notation()));
            made.map_or(EMPTY, |made| {
                task.corpus.intern(&made.unwrap_or(Some(FAILED.into())).unwrap_or_default())
            })
        };
        task.corpus.spend(self.texts.len() * 6 + 20);
        let value = edit.around(self.value.clone());
        Self {
            price: self.price.clone().with(&value, cost),
            value,
            texts: self.texts.iter().map(apply).collect(),
            ..self.clone()
        }
    }

    /// Whether it is a text of the document, and not one that is counted or made.
    pub fn is_editable(&self) -> bool {
        let is_text = |name| self.value.as_read(name).is_some();
        matches!(self.value, Value::Node(_))
            || self.value.as_call("null_if").is_some()
            || ["name", "own_text", "file_name", "file_stem"].into_iter().any(is_text)
    }

    fn named(mut self, name: &str) -> Self {
        self.names.push(name.into());
        self
    }

    /// A count or a position that never varies shows nothing.
    fn doubted_if_steady(mut self) -> Self {
        if self.texts.iter().all(|text| *text == self.texts[0]) {
            self.price = self.price.with(("steady", &self.value), value::STEADY);
        }
        self
    }
}

/// An element that has other elements in it, and no text of its own.
fn is_wrapper(item: Item) -> bool {
    let has_no_text = || Function::named("own_text").read(item).is_some_and(|own| own.is_empty());
    item.whole().is_some_and(|node| node.kind() == Kind::Element && !node.is_leaf())
        && has_no_text()
}

/// The text of the first node of a reach.
pub(crate) fn node_value(task: &Task, reach: &Reach) -> Feature {
    let cost = value::WRAPPER * Cost::from(reach.items().all(is_wrapper))
        + value::UNSAID_FIRST * Cost::from(!reach.is_single());
    Feature::of(
        reach,
        Value::Node(reach.path.clone()),
        cost,
        reach.texts(|set| set.first().map_or(EMPTY, |&item| task.corpus.value(item))),
    )
}

pub(crate) fn name_value(task: &Task, reach: &Reach, cost: Cost) -> Feature {
    let cost = cost + value::UNSAID_FIRST * Cost::from(!reach.is_single());
    Feature::of(
        reach,
        Value::read("name", reach.path.clone()),
        cost,
        reach.texts(|set| set.first().map_or(EMPTY, |&item| task.corpus.name(item))),
    )
}

pub(crate) fn count_value(task: &Task, reach: &Reach) -> Feature {
    Feature::of(
        reach,
        Value::read("count", reach.path.clone()),
        Function::named("count").cost,
        reach.texts(|set| task.corpus.intern(&set.len().to_string())),
    )
}

/// The positions of a loop's node, from 1.
pub(crate) fn positions<'t>(
    task: &Task<'_, 't>,
    frame: &Frame<'t>,
    variable: usize,
) -> Vec<Feature> {
    let reach = Reach::of_variable(frame, variable);
    let tests = match frame.axis(variable) {
        Some(Axis::Child(test @ (Test::Any | Test::AnyAttribute))) => {
            vec![Some(test.clone()), None]
        }
        Some(
            Axis::Child(test @ Test::Names(names)) | Axis::Descendant(test @ Test::Names(names)),
        ) if names.len() > 1 => vec![Some(test.clone()), None, Some(Test::Any)],
        Some(Axis::Split(_)) => vec![None],
        _ => vec![None, Some(Test::Any)],
    };
    let position = |(among, rank): (Option<Test>, Cost)| {
        let value = Value::Position(reach.path.clone(), among);
        let position =
            Feature::combined(value, &[], Function::named("position").cost + 3 * rank, task, frame);
        Feature { price: position.price.and(&reach.price), names: reach.names.clone(), ..position }
            .named("position index number")
    };
    tests.into_iter().zip(0..).map(position).collect()
}

/// The values of some reaches that could be cells.
pub(crate) fn cell_features<'t>(
    task: &Task<'_, 't>,
    frame: &Frame<'t>,
    reaches: &[Reach<'t>],
) -> Vec<Feature> {
    let is_counting = task.columns.iter().any(|column| column.is_counting());
    let (slight, has_flag) = (Function::named("name").cost, task.has_flag());
    let mut features = Vec::new();
    for reach in reaches {
        task.corpus.spend(reach.groups.len() + 20);
        // The text of a container counts only where it is a cell as it stands.
        let is_container = |item: Item| {
            matches!(item.node.kind(), Kind::Object | Kind::Array)
                || (is_wrapper(item) && !task.shows(item.node, Bearing::VALUE))
        };
        if reach.items().next().is_none() || !reach.items().all(is_container) {
            features.push(node_value(task, reach));
        }
        let variable = if let (Start::Variable(variable), []) =
            (reach.path.start, reach.path.steps.as_slice())
        {
            Some(variable)
        } else {
            None
        };
        if has_varying_name(frame, &reach.path) {
            features.push(name_value(task, reach, slight));
        } else if variable.is_some_and(|variable| frame.repeats[variable]) {
            features.push(name_value(task, reach, value::CONSTANT - slight));
        }
        if is_counting
            && variable.is_none()
            && (!reach.is_single()
                || (has_flag && reach.sets.iter().any(Vec::is_empty))
                || reach.items().any(|item| task.corpus.is_in_list(item.node)))
        {
            let count = count_value(task, reach).named("count number");
            if matches!(reach.path.steps.last().map(|step| &step.axis), Some(Axis::Ancestor(_))) {
                features.push(count.edited_for(&plus(1), slight, task));
            }
            features.push(count.doubted_if_steady());
        }
        for position in variable
            .filter(|&variable| is_counting && frame.repeats[variable])
            .into_iter()
            .flat_map(|variable| positions(task, frame, variable))
        {
            features.extend([
                position.edited_for(&plus(-1), slight, task).doubted_if_steady(),
                position.doubted_if_steady(),
            ]);
        }
        if (task.has_derived_cells() || task.has_markup())
            && reach.items().any(|item| task.is_relevant(item))
        {
            features.extend(renderings(task, frame, reach));
        }
    }
    features
}

/// The plain values of some reaches, for functions to work on.
pub(crate) fn field_features<'t>(
    task: &Task<'_, 't>,
    frame: &Frame<'t>,
    reaches: &[Reach<'t>],
) -> Vec<Feature> {
    let is_field = |reach: &&Reach| {
        reach.is_single()
            && reach.items().all(|it| {
                it.node.is_leaf() && !matches!(it.node.kind(), Kind::Object | Kind::Array)
            })
    };
    let mut features: Vec<Feature> =
        reaches.iter().filter(is_field).map(|reach| node_value(task, reach)).collect();
    for reach in
        reaches.iter().filter(|it| it.path.steps.is_empty() && has_varying_name(frame, &it.path))
    {
        features.push(name_value(task, reach, Function::named("name").cost));
    }
    let outermost = Reach::of_variable(frame, 0);
    features.extend(
        ["file_name", "file_stem"]
            .map(|function| reading(task, frame, &outermost, function).named("file source")),
    );
    let has_edges = |cell: &String| cell.trim_ascii() != cell;
    if task.columns.iter().flat_map(|it| it.spellings.iter().flatten()).any(has_edges) {
        let is_xml = |reach: &&Reach| {
            reach.is_single()
                && reach.items().any(|it| it.node.child_of_kind(Kind::Untrimmed).is_some())
        };
        features.extend(
            reaches.iter().filter(is_xml).map(|reach| reading(task, frame, reach, "untrimmed")),
        );
    }
    features
}

fn reading<'t>(
    task: &Task<'_, 't>,
    frame: &Frame<'t>,
    reach: &Reach<'t>,
    function: &'static str,
) -> Feature {
    let feature = Feature::combined(Value::read(function, reach.path.clone()), &[], 0, task, frame);
    Feature::of(reach, feature.value, Function::named(function).cost, feature.texts)
}

fn renderings<'t>(task: &Task<'_, 't>, frame: &Frame<'t>, reach: &Reach<'t>) -> Vec<Feature> {
    let is_xml = reach.items().all(|item| item.node.kind() == Kind::Element);
    let is_mixed = is_xml
        && reach.items().any(|item| {
            !item.node.is_leaf()
                && Function::named("own_text").read(item).is_some_and(|own| !own.is_empty())
        });
    let marked_up = match (task.has_markup(), is_xml) {
        (false, _) => Vec::new(),
        (true, true) => vec!["xml", "inner_xml"],
        (true, false) => {
            vec!["json", "spaced_json"]
        }
    };
    marked_up
        .into_iter()
        .chain(is_mixed.then_some("own_text"))
        .map(|it| reading(task, frame, reach, it))
        .collect()
}

fn plus(amount: i64) -> Chain {
    Chain::of("add_integer", vec![amount.into()])
}
