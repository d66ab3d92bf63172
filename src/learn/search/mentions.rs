//! Each value of a foreign key needs a row. So a table of things takes them from every place that
//! refers to one, also where the examples show no new thing there.

use super::class::{Class, Holes};
use super::sketch::absolute;
use crate::lang::{
    Axis, Binding, BindingKind, Branch, Cell, HasPaths, Path, Start, Step, Table, Test, Value,
};
use crate::learn::fit::verify::fit;
use crate::learn::rank::score::{Link, Scorer};

/// What a branch of a child seeks, by column of the parent. A fallback seeks each of its options.
fn sought(link: &Link, branch: &Branch) -> Vec<Vec<(usize, Value)>> {
    let values = match (&branch.cells[link.columns[0]], &link.parent_columns) {
        (Cell::KeyOfValues { values, .. }, _) => values.clone(),
        (Cell::Value(_), Some(columns)) => {
            let value = |(&theirs, &own): (&usize, &usize)| match &branch.cells[own] {
                Cell::Value(value) => Some((theirs, value.clone())),
                _ => None,
            };
            columns.iter().zip(&link.columns).filter_map(value).collect()
        }
        _ => return Vec::new(),
    };
    let all = match values.as_slice() {
        [(column, value)] => value
            .as_call("coalesce")
            .unwrap_or(std::slice::from_ref(value))
            .iter()
            .map(|it| vec![(*column, it.clone())])
            .collect(),
        _ => vec![values],
    };
    all.into_iter()
        .filter(|values| values.iter().all(|(_, value)| !value.outer_paths().is_empty()))
        .collect()
}

fn common_start(paths: &[Path]) -> usize {
    let shares = |length: &usize| {
        paths
            .iter()
            .all(|it| it.steps.len() > *length && it.steps[*length] == paths[0].steps[*length])
    };
    (0..).take_while(shares).count()
}

/// The branch that takes the thing where a child refers to it, with cells as `template` has them.
fn mention(child: &Branch, sought: &[(usize, Value)], template: &Branch) -> Option<Branch> {
    let from_root = |path: &Path| absolute(template, path);
    let all: Vec<Path> =
        template.cells.iter().flat_map(HasPaths::outer_paths).map(from_root).collect();
    let depth = common_start(Some(&all).filter(|all| !all.is_empty())?);
    let is_all = template
        .cells
        .iter()
        .enumerate()
        .all(|(at, cell)| *cell == Cell::Key || sought.iter().any(|it| it.0 == at));
    let own: Vec<Path> =
        sought.iter().flat_map(|(_, value)| value.outer_paths()).cloned().collect();
    let variable = own.iter().flat_map(HasPaths::variables).max()?;
    let thing = match is_all {
        true if own.iter().all(|it| it.start == Start::Variable(variable)) => {
            own[0].steps[..common_start(&own)].to_vec()
        }
        true => Vec::new(),
        false => {
            let key = from_root(template.cells[sought[0].0].outer_paths().first()?);
            let is_near = own[0].start == Start::Variable(variable)
                && all.iter().all(|it| it.variables().is_empty());
            own[0].steps.strip_suffix(&key.steps[depth..]).filter(|_| is_near)?.to_vec()
        }
    };
    let mut branch = Branch {
        source: child.source,
        bindings: child.bindings[..=variable].to_vec(),
        filter: None,
        cells: Vec::new(),
    };
    branch
        .bindings
        .iter_mut()
        .filter(|it| it.kind == BindingKind::EachOrNone)
        .for_each(|it| it.kind = BindingKind::Each);
    branch.filter =
        child.filter.clone().filter(|it| it.variables().iter().all(|&own| own <= variable));
    for step in &thing {
        let last = if branch.bindings.len() == variable + 1 {
            variable
        } else {
            branch.bindings.len() - 1
        };
        branch.bindings.push(Binding {
            name: String::new(),
            kind: BindingKind::Each,
            path: Path::variable(last).then(step.clone()),
        });
    }
    let (last, prefix) =
        (branch.bindings.len() - 1, Path { start: Start::Variable(variable), steps: thing });
    for (at, cell) in template.cells.iter().enumerate() {
        let own = sought.iter().find(|it| it.0 == at);
        let mut cell = own.map_or_else(|| cell.clone(), |(_, value)| Cell::Value(value.clone()));
        cell.outer_paths_mut(&mut |path| match own {
            Some(_) => crate::learn::report::tidy::shorten(path, &prefix, last),
            None => {
                *path =
                    Path { steps: from_root(path).steps[depth..].to_vec(), ..Path::variable(last) }
            }
        });
        branch.cells.push(cell);
    }
    Some(branch)
}

/// Whether `wide` takes, in these columns, all that `narrow` does.
fn takes_in(wide: &Branch, narrow: &Branch, columns: &[usize]) -> bool {
    let covers = |(wide, narrow): (&Step, &Step)| match (&wide.axis, &narrow.axis) {
        _ if wide == narrow => true,
        (Axis::Child(Test::Any), Axis::Child(Test::Names(_))) => wide.is_plain(),
        (Axis::Child(Test::Names(all)), Axis::Child(Test::Names(some))) => {
            wide.is_plain() && some.iter().all(|it| all.contains(it))
        }
        (own, other) => own == other && wide.is_plain(),
    };
    let same_field = |&column: &usize| {
        let paths = |branch: &Branch| {
            Vec::from_iter(
                branch.cells[column].outer_paths().into_iter().map(|it| absolute(branch, it)),
            )
        };
        let (all, some) = (paths(wide), paths(narrow));
        some.iter().all(|it| {
            all.iter().any(|own| {
                own.steps.len() == it.steps.len() && own.steps.iter().zip(&it.steps).all(covers)
            })
        })
    };
    wide.source == narrow.source && columns.iter().all(same_field)
}

/// The class with a branch for each place that refers to its things, if that adds any; and the same
/// without the branches of its own that the examples then no longer need.
pub(crate) fn with_mentions<'t>(
    scorer: &Scorer<'_, 't>,
    tables: &mut [Table],
    index: usize,
    class: &Class<'t>,
) -> Vec<Class<'t>> {
    let (lesson, before) = (scorer.evidence.lesson, tables[index].clone());
    let mut mentions: Vec<(Branch, Vec<usize>)> = Vec::new();
    for link in
        scorer.links_of(tables, index).iter().filter(|it| it.parent == index && it.child != index)
    {
        for child in &tables[link.child].branches {
            for sought in sought(link, child) {
                let columns: Vec<usize> = sought.iter().map(|it| it.0).collect();
                let found =
                    before.branches.iter().find_map(|template| mention(child, &sought, template));
                let is_new = |it: &Branch| {
                    !mentions.iter().any(|(known, _)| {
                        known.filter.is_none() && takes_in(known, it, &columns) || known == it
                    })
                };
                mentions.extend(found.filter(is_new).map(|it| (it, columns.clone())));
            }
        }
    }
    let mut fits = |class: &Class| {
        tables[index] = class.table.clone();
        fit(tables, lesson, &[index])
    };
    let with = |class: &Class<'t>, branch: &Branch| {
        let mut class = class.clone();
        let cells = branch.cells.iter().map(|cell| vec![cell.clone()]).collect();
        class.holes.push(Holes { filters: branch.filter.iter().cloned().collect(), cells });
        class.table.branches.push(branch.clone());
        class
    };
    let (mut added, mut all) = (class.clone(), class.clone());
    for (branch, columns) in &mentions {
        if !fits(&with(class, branch)) {
            continue;
        }
        all = with(&all, branch);
        if !before.branches.iter().any(|own| takes_in(own, branch, columns)) {
            added = with(&added, branch);
        }
    }
    for own in (0..before.branches.len()).rev() {
        let mut fewer = all.clone();
        fewer.table.branches.remove(own);
        fewer.holes.remove(own);
        if !fewer.table.branches.is_empty() && fits(&fewer) {
            all = fewer;
        }
    }
    for own in (0..before.branches.len()).rev() {
        let (known, new) = added.table.branches.split_at(own + 1);
        let columns: Vec<usize> = (0..before.columns.len()).collect();
        if new.iter().any(|it| it.filter.is_none() && takes_in(it, &known[own], &columns)) {
            added.table.branches.remove(own);
            added.holes.remove(own);
        }
    }
    tables[index] = before;
    let mut found = vec![added, all];
    found.retain(|it| it.table != class.table);
    found.iter_mut().for_each(|it| it.witnesses.clear());
    found
}
