//! All beats the first: where the examples have one item of a list in every record, the table
//! gets a row for each item, so that a second one is not lost.

use super::corpus::Corpus;
use super::maps::IndexSet;
use super::solution::Solution;
use super::tidy::Draft;
use crate::lang::eval::{Turn, turns};
use crate::lang::{
    Axis, Binding, BindingKind, Branch, Cell, HasPaths, Item, Path, Start, Step, Test, Value,
};
use crate::tree::Kind;

fn is_of_one_node(value: &Value) -> bool {
    match value {
        Value::Node(_) | Value::Text(_) => true,
        Value::Read(function, _) => function.name == "name",
        Value::Call(call) => {
            call.function.name != "coalesce" && call.values.iter().all(is_of_one_node)
        }
        _ => false,
    }
}

/// `is_entity` says that a record without the field has no row, as a paper without a publisher
/// adds no publisher.
pub(super) fn widen<'t>(
    corpus: &Corpus<'t>,
    draft: &mut Draft,
    solution: &Solution<'t>,
    is_entity: bool,
) {
    let mut turns: Vec<Turn> =
        solution.witnesses.iter().map(|&(_, turn)| solution.frame.turns[turn].clone()).collect();
    while let Some((path, kind)) = next_list(corpus, draft, &turns, is_entity) {
        turns = turns
            .iter()
            .map(|turn| turn.with(corpus.scope(turn).first(&path).ok().flatten()))
            .collect();
        let variable = draft.branch.bindings.len();
        draft.replace(&path, variable);
        draft.repeats.push(true);
        draft.branch.bindings.push(Binding { name: String::new(), kind, path });
    }
}

fn next_list<'t>(
    corpus: &Corpus<'t>,
    draft: &Draft,
    turns: &[Turn<'t>],
    is_entity: bool,
) -> Option<(Path, BindingKind)> {
    let (branch, start) = (&draft.branch, Start::Variable(draft.branch.bindings.len() - 1));
    let cells: Vec<&Cell> =
        branch.cells.iter().filter(|cell| !cell.all_paths().is_empty()).collect();
    let uses = |cell: &Cell, prefix: &Path| {
        cell.all_paths()
            .iter()
            .any(|path| path.start == start && path.steps.starts_with(&prefix.steps))
    };
    let users = |prefix: &Path| cells.iter().filter(|cell| uses(cell, prefix)).count();
    let items = |prefix: &Path| -> Vec<Vec<Item>> {
        turns.iter().map(|turn| corpus.scope(turn).items(prefix).unwrap_or_default()).collect()
    };
    let is_one_record =
        turns.iter().map(|turn| turn.document.document()).collect::<IndexSet<_>>().len()
            == turns.len();
    let is_list = |prefix: &Path| {
        let is_listed = |item: &Item| {
            let is_record = is_one_record
                && item.node.kind() == Kind::Element
                && !item.node.is_leaf()
                && 2 * users(prefix) > cells.len()
                && !draft.repeats[..draft.repeats.len() - 1].contains(&true);
            corpus.is_in_list(item.node) || is_record || (is_entity && users(prefix) == cells.len())
        };
        let sets = items(prefix);
        sets.iter().all(|set| set.len() <= 1) && sets.iter().flatten().next().is_some_and(is_listed)
    };
    let outermost_list = |path: &Path| {
        let plain = path
            .steps
            .iter()
            .take_while(|step: &&Step| step.is_plain() && matches!(step.axis, Axis::Child(_)))
            .count();
        (1..=plain).map(|length| Path { start, steps: path.steps[..length].to_vec() }).find(is_list)
    };
    let lists: IndexSet<Path> = cells
        .iter()
        .flat_map(|cell| cell.all_paths())
        .filter(|path| path.start == start)
        .filter_map(|path| outermost_list(path))
        .collect();
    // Two lists would make a product, which nobody has asked for.
    let list = lists.first().filter(|_| lists.len() == 1)?;
    let is_plain = |cell: &&Cell| match cell {
        Cell::Value(value) => is_of_one_node(value),
        Cell::KeyOfValues { values, .. } => values.iter().all(|(_, value)| is_of_one_node(value)),
        _ => false,
    };
    let is_tested = branch.filter.iter().any(|filter| {
        filter
            .all_paths()
            .iter()
            .any(|path| path.start == start && path.steps.first() == list.steps.first())
    });
    let is_always_there = items(list).iter().all(|set| !set.is_empty());
    let kind = if is_always_there && 2 * users(list) > cells.len() {
        BindingKind::Each
    } else {
        BindingKind::EachOrNone
    };
    (!is_tested && cells.iter().filter(|cell| uses(cell, list)).all(is_plain))
        .then(|| (list.clone(), kind))
}

/// Where another table takes records of all kinds, so does this one, if the examples allow it:
/// that only theses have a school in the examples is no rule. `others` are all loops of the program.
pub(super) fn take_all_kinds<'f, 't: 'f>(
    corpus: &Corpus<'t>,
    branch: &mut Branch,
    is_distinct: bool,
    others: impl Iterator<Item = &'f [Binding]> + Clone,
) {
    let rows = |branch: &Branch| {
        let turns = turns(&corpus.trees, branch).unwrap_or_default();
        let row = |turn: &Turn<'t>| {
            let value = |cell: &Cell| {
                if let Cell::Value(value) = cell {
                    corpus.scope(turn).value(value).ok().flatten()
                } else {
                    None
                }
            };
            let node =
                turn.items.last().copied().flatten().map(Item::identity).filter(|_| !is_distinct);
            (node, branch.cells.iter().map(value).collect::<Vec<_>>())
        };
        turns.iter().map(row).collect::<IndexSet<_>>()
    };
    for index in 0..branch.bindings.len() - 1 {
        let any = Path {
            start: branch.bindings[index].path.start,
            steps: vec![Axis::Child(Test::Any).into()],
        };
        let takes_all = |other: &[Binding]| {
            other.get(index).is_some_and(|binding| binding.path == any)
                && other[..index] == branch.bindings[..index]
        };
        if branch.bindings[index].path != any
            && branch.bindings[index]
                .path
                .steps
                .iter()
                .all(|step| matches!(step.axis, Axis::Child(_)))
            && others.clone().any(takes_all)
        {
            let mut wider = branch.clone();
            wider.bindings[index].path = any;
            if rows(&wider) == rows(branch) {
                *branch = wider;
            }
        }
    }
}
