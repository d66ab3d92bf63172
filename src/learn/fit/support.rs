//! One rule beside the costs: a construct needs rows that bear it out.
//!
//! With enough constants, picks and parts, some program fits any example, and may even be the
//! cheapest. So each construct must explain more of the example than it spells out itself.

use super::solution::{Choice, Solution};
use crate::lang::{Axis, HasPaths, Path, Pick, Start, Step, Test, Value};
use crate::learn::evidence::column::Column;
use crate::learn::evidence::task::Task;
use crate::learn::rank::price::Price;
use crate::learn::rank::weights::{test, value};
use crate::learn::space::frame::Frame;
use crate::learn::space::predicates::Predicate;

/// Fewer rows than this can agree with anything.
const ENOUGH_ROWS: usize = 3;

/// A part of a union is held to more than a whole table, since it may choose its rows.
pub(crate) fn is_borne_out(task: &Task, solution: &Solution, is_part: bool) -> bool {
    let is_doubtful = || is_contrived(solution) || is_weak(solution) || is_picked(solution);
    !(is_written_out(solution) || excuses_a_mistake(task, solution) || (is_part && is_doubtful()))
}

/// Rows that are mostly constants are the example written out again.
fn is_written_out(Solution { choices, witnesses, .. }: &Solution) -> bool {
    let count = |is_it: fn(&Value) -> bool| choices.iter().filter(|it| is_it(&it.value)).count();
    let constants = count(|value| matches!(value, Value::Text(_)));
    let read = count(|value| !matches!(value, Value::Text(_) | Value::Null));
    (read == 0 && !choices.is_empty()) || (constants > read && witnesses.len() < ENOUGH_ROWS)
}

/// A default that one row shows may be a mistake in that row. Some join by any field, or in a
/// filter, always fails just there.
fn excuses_a_mistake(task: &Task, solution: &Solution) -> bool {
    let Solution { frame, choices, filter, witnesses, .. } = solution;
    let has_lone_default = |(choice, column): (&Choice, &Column)| {
        let (Some(options), Some(reading)) = (choice.value.as_call("coalesce"), choice.reading)
        else {
            return false;
        };
        let Some(Value::Text(default)) = options.last() else { return false };
        let cell = column.readings[reading].cell_of(default);
        witnesses.iter().filter(|&&(_, turn)| choice.made[turn] == cell).count() == 1
    };
    let is_any_field = |path: &Path| match (path.start, path.steps.is_empty()) {
        (Start::Variable(variable @ 1..), true) => matches!(
            frame.axis(variable),
            Some(Axis::Child(Test::Any | Test::AnyAttribute) | Axis::Descendant(Test::Any))
        ),
        _ => false,
    };
    let lookups = choices.iter().flat_map(|choice| &choice.lookups);
    let is_forced = filter.as_ref().is_some_and(|filter| !filter.lookups.is_empty())
        || lookups.flat_map(HasPaths::all_paths).any(is_any_field);
    is_forced && choices.iter().zip(&task.columns).any(has_lone_default)
}

/// Some edit or far-fetched path gives any one row, and some `if` any two or three.
fn is_contrived(solution: &Solution) -> bool {
    let is_far_fetched = |choice: &Choice| {
        choice.lookups.is_empty()
            && !matches!(choice.value, Value::Text(_))
            && choice.price.structure() >= value::EDIT
    };
    let is_if = |choice: &Choice| matches!(choice.value, Value::If(..));
    let Solution { choices, witnesses, .. } = solution;
    (witnesses.len() == 1 && choices.iter().any(is_far_fetched))
        || (witnesses.len() <= ENOUGH_ROWS && choices.iter().any(is_if))
}

/// Its filter would hold by chance for some set of rows.
fn is_weak(solution: &Solution) -> bool {
    solution.filter.as_ref().is_some_and(|filter| filter.is_weak)
}

/// Its loop only supplies the number of rows, whose values are picked out of other lists.
fn is_picked(Solution { frame, choices, witnesses, .. }: &Solution) -> bool {
    let innermost = frame.bindings.len() - 1;
    let picks = |choice: &Choice| {
        steps(&choice.value)
            .any(|step| step.pick.is_some() || (step.filter.is_some() && choice.lookups.is_empty()))
    };
    !choices.iter().any(|choice| choice.value.variables().contains(&innermost))
        && (witnesses.len() < ENOUGH_ROWS || choices.iter().any(picks))
}

/// Whether it has none of the constructs that could make wrong loops fit.
pub(crate) fn is_read_as_it_stands(solution: &Solution) -> bool {
    let is_made_up = |choice: &Choice| {
        (matches!(choice.value, Value::Text(_) | Value::Call(_) | Value::If(..))
            && choice.value.as_call("coalesce").is_none())
            || choice.lookups.iter().flat_map(steps).any(|step| step.pick.is_some())
    };
    !is_weak(solution) && !solution.choices.iter().any(is_made_up)
}

/// Rows that are read off the neighbours alone are the neighbours' rows, shifted by one.
pub(crate) fn is_shifted(frame: &Frame, choices: &[Choice]) -> bool {
    paths(choices).any(|path| goes_aside(&path))
        && !(0..frame.bindings.len()).any(|variable| is_read(variable, choices))
}

/// A loop that no column reads only keeps some rows out, and so has to pay as a filter does.
pub(crate) fn has_idle_loop(frame: &Frame, choices: &[Choice]) -> bool {
    frame.bindings.len() > 1 && !choices.is_empty() && !is_read(frame.bindings.len() - 1, choices)
}

/// Joins by the first, second and third item stand for a list, and would cut a longer one short.
pub(crate) fn is_by_place(lookup: &Path) -> bool {
    steps(lookup).any(|step| matches!(step.pick, Some(Pick::Nth(2..))))
}

/// Whether a filter describes a mistake in the example: each predicate needs turns of its own.
pub(crate) fn is_accidental(
    parts: &[&Predicate],
    paid: &Price,
    turns: usize,
    dropped: usize,
) -> bool {
    let is_memorized = parts.iter().any(|part| part.price.beyond(paid) >= test::MEMORIZED);
    let is_weak = parts.iter().any(|part| part.is_weak);
    is_memorized
        || (is_weak && dropped == 1)
        || (parts.len() > 1 && (turns <= 2 * parts.len() || (is_weak && dropped < parts.len())))
}

fn paths(choices: &[Choice]) -> impl Iterator<Item = Path> {
    choices.iter().flat_map(|choice| choice.value.all_paths()).cloned()
}

fn steps(syntax: &impl HasPaths) -> impl Iterator<Item = Step> {
    syntax.all_paths().into_iter().flat_map(|path| path.steps.clone())
}

fn goes_aside(path: &Path) -> bool {
    let first = path.steps.first();
    first.is_some_and(|step| matches!(step.axis, Axis::Preceding(_) | Axis::Following(_)))
}

fn is_read(variable: usize, choices: &[Choice]) -> bool {
    paths(choices).any(|path| path.start == Start::Variable(variable) && !goes_aside(&path))
}
