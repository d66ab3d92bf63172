//! Once the turn of each row is known: all values that give a column, however they cost.

use super::assign::Effort;
use super::conclude::Problem;
use super::solution::{Choice, Solution};
use super::witness::{Goal, Matching, Need};
use crate::lang::Value;
use crate::learn::evidence::column::ANY;
use crate::learn::evidence::limits::Limit;
use crate::learn::evidence::maps::HashSet;
use crate::learn::evidence::names::UNLIKE;
use crate::learn::rank::weights::{path, test};
use crate::learn::space::pools::FrameSpace;

const MEMBERS: Limit = Limit("values that give one column", 40);

/// Cheapest first. None of them spells the example out.
pub(crate) fn members<'t>(
    space: &FrameSpace<'_, '_, 't>,
    solution: &Solution<'t>,
    index: usize,
) -> Vec<Choice> {
    let (task, column) = (space.task, &space.task.columns[index]);
    let goal = Goal {
        rows: solution.witnesses.iter().map(|it| it.0).collect(),
        spare: Vec::new(),
        is_distinct: false,
    };
    let matching = Matching::of_witnesses(&solution.witnesses, solution.frame.turns.len());
    let problem = Problem { space, goal: &goal, need: Need::AllRows, effort: Effort::THOROUGH };
    let own = &solution.choices[index];
    let is_given =
        |&(row, turn): &(usize, usize)| [ANY, own.made[turn]].contains(&column.cells[row]);
    let mut found = Vec::from_iter(solution.witnesses.iter().all(is_given).then(|| own.clone()));
    found.extend(problem.plain(index, &matching).into_iter().map(|(choice, _)| choice));
    if let Some(fixed) = found.iter().find(|it| Some(&it.value) == space.fixed(index)) {
        return vec![fixed.clone()];
    }
    // Without a sample, nothing could speak against a plain field that gives several different cells.
    let is_settled = task.corpus.evidence.sample.is_none() && column.readings[0].texts.len() > 3;
    // Nothing that is joined or made can beat a field of the column's name that has the very cells.
    let is_plainly_meant = |choice: &Choice| {
        let is_exact = |path| {
            solution.witnesses.iter().take(8).all(|&(row, turn)| {
                let value =
                    task.corpus.scope(&solution.frame.turns[turn]).first(path).ok().flatten();
                column.is_reference
                    || column.spelled(row).is_none_or(|cell| {
                        value.and_then(|it| it.value()).unwrap_or_default() == cell
                    })
            })
        };
        let is_named = choice.reading.is_none()
            || choice.price.detail < UNLIKE / 2
            || (is_settled && choice.price.structure() == 0);
        matches!(&choice.value, Value::Node(path) if is_exact(path))
            && is_named
            && choice.price.structure() <= path::FIXED_PLACE
    };
    let has_cells = goal.rows.iter().any(|&row| ![0, ANY].contains(&column.cells[row]));
    if has_cells && !found.iter().any(is_plainly_meant) {
        let made = [
            problem.joined(column, &matching),
            problem.derived(column, &matching, test::MEMORIZED, test::TEXT),
        ];
        found.extend(made.into_iter().flatten().map(|(choice, _)| choice));
    }
    let mut seen = HashSet::new();
    found.retain(|it| {
        it.price.structure() < test::MEMORIZED && seen.insert((it.value.clone(), it.reading))
    });
    found.sort_by_cached_key(|choice| choice.price.total());
    task.corpus.budget.truncate(&mut found, MEMBERS);
    found
}
