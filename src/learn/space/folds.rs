//! Values that are made of a whole list: its items in one text, their sum, or the least of them.

use super::derive::Seed;
use super::features::Feature;
use super::frame::Frame;
use super::reach::{Reach, leaves_below};
use crate::lang::eval::Turn;
use crate::lang::functions::{Inverse, Operand, Parameter, Sort};
use crate::lang::{Call, Condition, Each, Function, HasPaths, Item, List, Path, Start, Value};
use crate::learn::evidence::column::Reading;
use crate::learn::evidence::limits::{Limit, Within};
use crate::learn::evidence::maps::IndexSet;
use crate::learn::evidence::spelling::is_number_or_moment;
use crate::learn::evidence::task::Task;
use crate::learn::rank::calls::call_cost;
use crate::learn::rank::weights::{Cost, value};
use crate::number::Number;

const LISTS: Limit = Limit("lists that a cell may be made of", 40);
const FIELDS: Limit = Limit("fields of an item to order or calculate by", 6);

/// The variable of each list that is learned.
pub(crate) const ITEM: &str = "it";

fn of_item(steps: &[crate::lang::Axis]) -> Value {
    Value::Node(steps.iter().cloned().fold(Path::at(Start::Local(0)), Path::then))
}

fn each(path: &Path, value: Value, order: Option<(Value, bool)>) -> List {
    List { path: path.clone(), each: Some(Each { variable: ITEM.to_owned(), value, order }) }
}

/// A join by a list of references gives its partners in their own order. This keeps that of the list.
fn in_order_of_references(path: &Path) -> Option<List> {
    let mut lookup = path.clone();
    let filter = lookup
        .steps
        .iter_mut()
        .find_map(|step| step.filter.as_mut().filter(|it| it.has_variable()))?;
    let Condition::Compare(_, _, probe @ Value::Node(_)) = filter else { return None };
    let Value::Node(references) = std::mem::replace(probe, of_item(&[])) else { return None };
    Some(each(&references, Value::Node(lookup), None))
}

/// The lists that the nodes of a path could make, judging by those of one turn.
fn lists_of(task: &Task, path: &Path, items: &[Item]) -> Vec<List> {
    let mut lists = vec![List { path: path.clone(), each: None }];
    lists.extend(in_order_of_references(path));
    let Some(first) = items.first().and_then(|item| item.whole()).filter(|_| items.len() > 1)
    else {
        return lists;
    };
    let (mut numbers, mut texts) = (Vec::new(), Vec::new());
    leaves_below(first, 1, &mut Vec::new(), &mut |steps, leaf| {
        let is_number = leaf.value().and_then(Number::parse).is_some();
        if is_number { &mut numbers } else { &mut texts }.push(of_item(steps));
    });
    task.corpus.budget.truncate(&mut numbers, FIELDS);
    task.corpus.budget.truncate(&mut texts, FIELDS);
    let are_named = items.iter().any(|item| item.name() != first.local_name());
    texts.extend(are_named.then(|| Value::read("name", Path::at(Start::Local(0)))));
    for text in &texts {
        let orders = numbers.iter().chain([text]).map(|key| Some((key.clone(), false)));
        let unordered = text.as_read("name").map(|_| None);
        lists.extend(
            unordered.into_iter().chain(orders).map(|order| each(path, text.clone(), order)),
        );
    }
    for (index, left) in numbers.iter().enumerate() {
        let product =
            |right: &Value| Value::call("*", vec![left.clone(), right.clone()], Vec::new());
        lists.extend(numbers[index + 1..].iter().map(|right| each(path, product(right), None)));
    }
    lists
}

/// The values of a list in one turn.
fn values_of<'t>(task: &Task<'_, 't>, turn: &Turn<'t>, list: &List) -> Option<Vec<Option<String>>> {
    let all = Value::fold("list", list.clone(), Vec::new());
    serde_json::from_str(&task.corpus.scope(turn).value(&all).ok()??).ok()
}

/// Functions of the lists that `reaches` give, which give the cell of a seed.
pub(crate) fn folds<'r, 't: 'r>(
    task: &Task<'_, 't>,
    frame: &Frame<'t>,
    reaches: impl Iterator<Item = &'r Reach<'t>>,
    reading: &Reading,
    seed: &Seed,
) -> Vec<Feature> {
    let (corpus, mut seen, mut found) = (task.corpus, IndexSet::default(), Vec::new());
    let is_number = Number::parse(seed.cell).is_some();
    let could_give = |item: &Item| {
        let is_in_cell = |text: Option<&str>| {
            text.is_some_and(|text| !text.is_empty() && seed.cell.contains(text))
        };
        is_number
            || is_in_cell(item.value())
            || is_in_cell(item.name())
            || item.node.children().any(|it| is_in_cell(it.value()))
    };
    let is_list = |reach: &&Reach<'t>| {
        (!reach.is_single() || seed.cell.starts_with(['[', '{']))
            && seed.turns.iter().any(|&turn| reach.set(turn).iter().any(could_give))
    };
    for reach in reaches
        .filter(is_list)
        .filter(|it| seen.insert(it.path.clone()))
        .within(LISTS, &corpus.budget)
    {
        let mut made = IndexSet::default();
        let turns = seed.turns.iter().filter(|&&turn| reach.set(turn).iter().any(could_give));
        let longest = reach.sets.iter().max_by_key(|set| set.len()).map_or(&[][..], Vec::as_slice);
        let lists = lists_of(task, &reach.path, longest);
        for (&turn, list) in
            turns.take(4).flat_map(|turn| lists.iter().map(move |list| (turn, list)))
        {
            corpus.spend(20 + 10 * reach.set(turn).len());
            let Some(values) = values_of(task, &frame.turns[turn], list) else { continue };
            let operands: Vec<Operand> =
                values.iter().map(|it| it.as_deref().map(Into::into).into()).collect();
            let texts: Vec<&str> = values.iter().flatten().map(String::as_str).collect();
            let is_calculated =
                list.each.as_ref().is_some_and(|each| matches!(each.value, Value::Call(_)));
            for function in Function::all()
                .filter(|it| !is_calculated || it.parameters[0] == Parameter::List(Sort::Number))
            {
                let Inverse::List(inverse) = function.inverse else { continue };
                for settings in inverse(&texts, seed.cell) {
                    let call = Call { function, values: Vec::new(), settings };
                    let Ok(Some(result)) = call.apply(&operands, task.notation()) else { continue };
                    let reversed: Vec<Operand> = values
                        .iter()
                        .rev()
                        .map(|it| it.as_deref().map(Into::into).into())
                        .collect();
                    // That one word comes first in the alphabet is chance.
                    if texts.len() > 1
                        && texts.contains(&&*result)
                        && list.each.is_none()
                        && !is_number_or_moment(&result)
                    {
                        continue;
                    }
                    let is_ordered = list.each.as_ref().is_some_and(|each| each.order.is_some());
                    if is_ordered
                        && call
                            .apply(&reversed, task.notation())
                            .is_ok_and(|it| it.as_ref() == Some(&result))
                    {
                        continue;
                    }
                    let extra = list
                        .each
                        .as_ref()
                        .map_or(0, |it| value::OPTION * (1 + Cost::from(it.order.is_some())));
                    for chain in super::combine::finish(task, &result, reading, seed.cell) {
                        let cost = call_cost(&call)
                            + extra
                            + if chain.0.is_empty() { 0 } else { chain.cost() };
                        made.insert((
                            chain.around(Value::Fold(list.clone().into(), call.clone())),
                            cost,
                        ));
                    }
                }
            }
        }
        let whole = Feature::of(reach, Value::Null, 0, Vec::new());
        found.extend(
            made.into_iter()
                .map(|(value, cost)| Feature::combined(value, &[&whole], cost, task, frame)),
        );
    }
    found
}
