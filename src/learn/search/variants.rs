//! Loops, filters and keys that the examples allow and do not need. The schema or the sample may.

use super::class::Class;
use super::narrowings::{common_codes, wider_tests};
use crate::lang::eval::Turn;
use crate::lang::{
    Axis, Binding, BindingKind, Branch, Cell, Condition, Distinct, HasPaths, Name, Path,
};
use crate::lang::{Start, Table, Test, Value};
use crate::learn::evidence::maps::IndexSet;
use crate::learn::rank::score::{Demands, Scorer, Standing};
use crate::learn::report::tidy::shorten;

/// The classes with one more loop: over a list of which each record of the examples has one item, or
/// over the thing that a table is about.
pub(crate) fn deeper<'t>(scorer: &Scorer<'_, 't>, class: &Class<'t>) -> Vec<Class<'t>> {
    let mut found = Vec::new();
    for (number, branch) in
        class.table.branches.iter().enumerate().filter(|_| !class.has_fixed_loops)
    {
        let (run, start) =
            (scorer.examples.run(branch), Start::Variable(branch.bindings.len() - 1));
        let reached = |prefix: &Path| {
            Vec::from_iter(run.turns.iter().map(|turn| scorer.examples.items(turn, prefix)))
        };
        let is_keyed =
            !scorer.unique_keys(&class.table).is_empty() || class.table.distinct.is_some();
        let mut prefixes = IndexSet::default();
        let likeliest = class.holes[number]
            .cells
            .iter()
            .flat_map(|members| members.iter().take(3))
            .chain(&branch.cells);
        let likeliest = likeliest.filter(|cell| !takes_lists(cell));
        for path in likeliest.flat_map(HasPaths::outer_paths).filter(|path| path.start == start) {
            let plain = path
                .steps
                .iter()
                .take_while(|it| it.is_plain() && matches!(it.axis, Axis::Child(_)))
                .count();
            prefixes.extend(
                (1..=plain).map(|length| Path { start, steps: path.steps[..length].to_vec() }),
            );
        }
        let mut lists: Vec<Path> = Vec::new();
        for prefix in prefixes {
            let leads_through = |cell: &Cell| {
                cell.outer_paths()
                    .iter()
                    .all(|it| it.start == start && it.steps.starts_with(&prefix.steps))
            };
            let holds_all = || {
                class
                    .table
                    .visible_columns()
                    .all(|(at, _)| class.holes[number].cells[at].iter().any(leads_through))
            };
            let sets = reached(&prefix);
            let is_list =
                sets.iter().flatten().any(|item| scorer.evidence.outline.is_in_list(item.node));
            // One record in a document is a list of records.
            let is_record = run.turns.len() == scorer.examples.documents[branch.source].len()
                && !scorer.lists(branch).contains(&true)
                && sets.iter().flatten().all(|item| !item.node.is_leaf());
            let is_in_list = lists.iter().any(|list| prefix.steps.starts_with(&list.steps));
            if is_in_list
                || sets.iter().any(|set| set.len() > 1)
                || !(is_list || is_record || (is_keyed && holds_all()))
            {
                continue;
            }
            lists.extend(is_list.then(|| prefix.clone()));
            let kind = if sets.iter().any(Vec::is_empty) {
                BindingKind::EachOrNone
            } else {
                BindingKind::Each
            };
            let longer = with_loop(scorer, class, number, &prefix, kind);
            found.extend(is_list.then(|| deeper(scorer, &longer)).into_iter().flatten().take(4));
            found.push(longer);
        }
    }
    found
}

fn takes_lists(cell: &Cell) -> bool {
    let mut found = false;
    cell.visit(&mut |part| {
        found |= matches!(part, crate::lang::Part::Value(it) if matches!(it, Value::Fold(..)) || it.as_read("count").is_some());
    });
    found
}

fn with_loop<'t>(
    scorer: &Scorer<'_, 't>,
    class: &Class<'t>,
    number: usize,
    prefix: &Path,
    kind: BindingKind,
) -> Class<'t> {
    let mut class = class.clone();
    let (branch, holes) = (&mut class.table.branches[number], &mut class.holes[number]);
    for step in &prefix.steps {
        let (variable, path) =
            (branch.bindings.len(), Path::variable(branch.bindings.len() - 1).then(step.clone()));
        let mut replace = |own: &mut Path| shorten(own, &path, variable);
        let cells = branch.cells.iter_mut().chain(holes.cells.iter_mut().flatten());
        cells.filter(|cell| !takes_lists(cell)).for_each(|cell| cell.all_paths_mut(&mut replace));
        branch
            .filter
            .iter_mut()
            .chain(&mut holes.filters)
            .for_each(|it| it.all_paths_mut(&mut replace));
        for (_, _, turn) in class.witnesses.iter_mut().filter(|it| it.1 == number) {
            *turn = turn.with(scorer.examples.items(turn, &path).pop());
        }
        branch.bindings.push(Binding { name: String::new(), kind, path });
    }
    // A column that is always 1 may be the place in that list.
    let (place, run) = (
        Value::Position(Path::variable(branch.bindings.len() - 1), None),
        scorer.examples.run(branch),
    );
    for (cell, members) in branch.cells.iter().zip(&mut holes.cells) {
        let Cell::Value(value) = cell else { continue };
        let made = scorer.examples.made(&run, value);
        let is_always = |text: &str| made.texts.iter().all(|it| it.as_deref() == Some(text));
        members.extend(is_always("1").then(|| Cell::Value(place.clone())));
        members.extend(is_always("0").then(|| {
            Cell::Value(Value::call("add_integer", vec![place.clone()], vec![(-1).into()]))
        }));
    }
    class
}

/// The branch with other kinds of nodes in one loop, or with its last loops optional or not.
pub(crate) fn other_loops(scorer: &Scorer, table: &Table, branch: &Branch) -> Vec<Branch> {
    let (listed, lists, run, mut found) =
        (scorer.listed(table), scorer.lists(branch), scorer.examples.run(branch), Vec::new());
    for (index, binding) in branch.bindings.iter().enumerate().skip(1) {
        let [step] = binding.path.steps.as_slice() else { continue };
        let names = || run.turns.iter().filter_map(|turn| Name::of(turn.items[index]?.whole()?));
        let is_name_test = |it: &Condition| {
            it.outer_paths().iter().all(|path| **path == Path::variable(index)) && reads_name(it)
        };
        let conjuncts = branch.filter.clone().into_iter().flat_map(Condition::into_conjuncts);
        let unnamed = Condition::all(conjuncts.filter(|it| !is_name_test(it)));
        let mut with_test = |test: Test, filter: Option<Condition>| {
            let mut other = Branch { filter, ..branch.clone() };
            other.bindings[index].path.steps[0].axis = Axis::Child(test);
            // A constant that is the one name so far stands for the name.
            let is_name = |cell: &&mut Cell| matches!(cell, Cell::Value(Value::Text(text)) if names().all(|it| it.local == *text));
            other
                .cells
                .iter_mut()
                .filter(is_name)
                .for_each(|cell| *cell = Cell::Value(Value::read("name", Path::variable(index))));
            found.push(other);
        };
        let Axis::Child(test) = &step.axis else { continue };
        let name = Value::read("name", Path::variable(index));
        let is_data = branch.cells.contains(&Cell::Value(name.clone()));
        if lists[index] || is_data {
            wider_tests(test, names().next(), &listed, &[])
                .into_iter()
                .for_each(|test| with_test(test, unnamed.clone()));
        }
        // Where names are data there will be new ones, and those that are left out are the fixed few.
        if is_data && matches!(test, Test::Names(_)) {
            let any =
                Path { start: binding.path.start, steps: vec![Axis::Child(Test::Any).into()] };
            let outer = scorer.examples.run_of(branch.source, &branch.bindings[..index], None);
            let siblings = outer.turns.iter().flat_map(|turn| scorer.examples.items(turn, &any));
            let others: IndexSet<&str> =
                siblings.filter(|it| !test.accepts(it.node)).filter_map(|it| it.name()).collect();
            let unequal = others
                .iter()
                .map(|&it| Condition::equal(name.clone(), Value::Text(it.to_owned())).negated());
            with_test(Test::Any, Condition::all(unnamed.clone().into_iter().chain(unequal)));
        }
    }
    let last_list =
        lists[..branch.bindings.len() - 1].iter().rposition(|&is_list| is_list).map(|at| at + 1);
    if let Some(first) = last_list.filter(|_| table.distinct.is_none()) {
        let mut other = branch.clone();
        let was_plain = branch.bindings[first].kind == BindingKind::Each;
        let kind = if was_plain { BindingKind::EachOrNone } else { BindingKind::Each };
        other.bindings[first..].iter_mut().for_each(|binding| binding.kind = kind);
        found.push(other);
    }
    found
}

fn reads_name(condition: &Condition) -> bool {
    let mut found = false;
    condition.visit(&mut |part| {
        found |= matches!(part, crate::lang::Part::Value(it) if it.as_read("name").is_some())
    });
    found
}

/// Conditions that hold for all rows of the examples, and shut out rows of the sample that the
/// schema would refuse. A record is only left out of its own table for being of another kind.
pub(crate) fn implied_filters<'t>(
    scorer: &Scorer<'_, 't>,
    tables: &[Table],
    index: usize,
    branch: &Branch,
) -> Vec<Condition> {
    let (table, Some(trial)) = (&tables[index], &scorer.sample) else { return Vec::new() };
    let (run, mut found) = (trial.run(branch), Vec::new());
    let mut is_refused = vec![false; run.turns.len()];
    for (at, column) in table.visible_columns() {
        let mut demands = Demands::of(scorer.declared(table), &column.name);
        let value = match &branch.cells[at] {
            Cell::Value(value) => value,
            Cell::KeyOfValues { values, .. } => {
                (demands.kind, demands.checks) = (None, None);
                &values[0].1
            }
            _ => continue,
        };
        let made = trial.made(&run, value);
        let refuses = |(text, turn): (&Option<_>, &Turn)| {
            let text = Option::as_deref(text);
            demands.refuse(text, turn.document.notation())
                || (demands.refuses_null && text == Some(""))
        };
        let refused: Vec<bool> = made.texts.iter().zip(&run.turns).map(refuses).collect();
        if !refused.contains(&true) {
            continue;
        }
        is_refused.iter_mut().zip(refused).for_each(|(all, own)| *all |= own);
        let is_kind = matches!(value, Value::Node(_))
            || value.as_read("name").is_some_and(|it| it.steps.is_empty());
        let list = demands.checks.as_ref().and_then(|checks| checks.list()).filter(|_| is_kind);
        let equal = |code: String| Condition::equal(value.clone(), Value::Text(code));
        let is_record =
            scorer.standing(tables, index) == Standing::Records && table.distinct.is_none();
        found.extend(list.and_then(|list| Condition::any(list.into_iter().map(equal))));
        let exists = value.outer_paths().into_iter().map(|path| Condition::Exists(path.clone()));
        let is_blank = made.texts.iter().any(|text| text.as_deref() == Some(""));
        let filled = Condition::any(exists)
            .into_iter()
            .chain(is_blank.then(|| equal(String::new()).negated()));
        let mut filled: Vec<Condition> = filled.collect();
        if !made.texts.contains(&None) && is_blank {
            filled.remove(0);
        }
        found.extend(Condition::all(filled).filter(|_| demands.refuses_null && !is_record));
    }
    let shown = scorer.examples.run(branch);
    for variable in (0..branch.bindings.len()).rev().take(3).filter(|_| is_refused.contains(&true))
    {
        let items: Vec<_> = shown.turns.iter().filter_map(|turn| turn.items[variable]).collect();
        for (key, code) in common_codes(&items, 2) {
            let field = Value::Node(Path { start: Start::Variable(variable), ..key });
            let made = trial.made(&run, &field);
            let dropped = || {
                made.texts
                    .iter()
                    .zip(&is_refused)
                    .filter(|(text, _)| text.as_deref() != Some(&code))
            };
            let (all, refused) = (dropped().count(), dropped().filter(|it| *it.1).count());
            found.extend(
                (refused > 0 && 10 * refused >= 9 * all)
                    .then(|| Condition::equal(field, Value::Text(code))),
            );
        }
    }
    found
}

/// The ways in which the rows of a table may count as one.
pub(crate) fn other_distincts(
    scorer: &Scorer,
    tables: &[Table],
    index: usize,
) -> Vec<Option<Distinct>> {
    let (table, keys) = (&tables[index], scorer.unique_keys(&tables[index]));
    let is_looked_up = keys.is_empty() && scorer.is_referred_to(tables, index);
    let standing = (!keys.is_empty() || is_looked_up).then(|| scorer.standing(tables, index));
    if standing.is_none_or(|standing| standing == Standing::Records) && table.distinct.is_none() {
        return Vec::new();
    }
    let plain = Table { distinct: Some(Distinct::Rows), ..table.clone() };
    let all = plain.identity_columns().unwrap_or_default();
    let on = |mut columns: Vec<usize>| {
        columns.sort_unstable();
        (columns != all).then_some(Some(Distinct::On { columns, last_wins: false }))
    };
    // A second row with the key of a part is a mistake more likely than a mention, unless it is equal.
    let is_of_things = standing == Some(Standing::Mentions)
        || (standing == Some(Standing::Parts)
            && table.distinct.is_some()
            && scorer.is_referred_to(tables, index));
    let is_whole = is_of_things && keys.iter().any(|key| key.len() < all.len());
    let whole = [None].into_iter().chain((!is_whole).then_some(Some(Distinct::Rows)));
    whole.chain(keys.iter().cloned().filter_map(on)).collect()
}
