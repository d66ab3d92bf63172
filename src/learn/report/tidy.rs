//! Makes a learned branch read as a person would write it. Its rows stay the same.

use crate::lang::{Axis, Binding, BindingKind, Branch, Condition, HasPaths, KEYWORDS, Path, Start};
use crate::lang::{Part, Step, Table, Test, Value};
use crate::learn::evidence::maps::IndexSet;
use crate::learn::evidence::names::{singular, words};
use crate::learn::rank::score::Scorer;
use crate::learn::space::folds::ITEM;

/// A branch with a loop for every step, and its joins still written out in each cell.
struct Draft {
    branch: Branch,
    /// By binding: whether it is a list.
    repeats: Vec<bool>,
    lookups: Vec<Path>,
}

/// Lets a variable stand for the start of a path, if that is `prefix`.
pub(crate) fn shorten(path: &mut Path, prefix: &Path, variable: usize) {
    if path.start == prefix.start && path.steps.starts_with(&prefix.steps) {
        *path = Path {
            start: Start::Variable(variable),
            steps: path.steps.split_off(prefix.steps.len()),
        };
    }
}

/// The ways to the partners of a branch's joins, but for those within a list that is taken whole.
fn joins(branch: &Branch) -> IndexSet<Path> {
    let (mut found, mut listed) = (IndexSet::default(), Vec::new());
    let mut note = |part: Part| match part {
        Part::Value(Value::Fold(list, _)) => listed.push(list.path.clone()),
        Part::Value(value) => listed.extend(value.as_read("count").cloned()),
        _ => {}
    };
    branch.cells.iter().for_each(|cell| cell.visit(&mut note));
    branch.filter.iter().for_each(|filter| filter.visit(&mut note));
    let paths = branch
        .cells
        .iter()
        .flat_map(HasPaths::all_paths)
        .chain(branch.filter.iter().flat_map(HasPaths::all_paths));
    let is_free = |path: &Path| {
        path.all_paths().iter().all(|it| !matches!(it.start, Start::Local(_)))
            && path.start != Start::Current
    };
    for path in paths.filter(|path| is_free(path) && !listed.contains(path)) {
        let ends = (0..path.steps.len())
            .filter(|&at| path.steps[at].filter.as_ref().is_some_and(HasPaths::has_variable));
        found
            .extend(ends.map(|end| Path { start: path.start, steps: path.steps[..=end].to_vec() }));
    }
    found
}

impl Draft {
    /// Lets a variable stand for a path in all but the loops. Says whether the path was used.
    fn replace(&mut self, prefix: &Path, variable: usize) -> bool {
        let before = (self.branch.cells.clone(), self.branch.filter.clone());
        let mut replace = |path: &mut Path| shorten(path, prefix, variable);
        self.branch.cells.iter_mut().for_each(|cell| cell.all_paths_mut(&mut replace));
        self.branch.filter.iter_mut().for_each(|filter| filter.all_paths_mut(&mut replace));
        self.lookups.iter_mut().for_each(|lookup| lookup.all_paths_mut(&mut replace));
        before != (self.branch.cells.clone(), self.branch.filter.clone())
    }

    /// Gives each join a variable. One whose partner must exist becomes a loop, if `may_loop`.
    fn name_joins(&mut self, may_loop: bool) {
        self.lookups.sort_by_key(|lookup| std::cmp::Reverse(lookup.all_paths().len()));
        while let Some(path) = self.lookups.pop() {
            let variable = self.branch.bindings.len();
            if !self.replace(&path, variable) {
                continue;
            }
            let mut conjuncts =
                self.branch.filter.take().map(Condition::into_conjuncts).unwrap_or_default();
            let required = conjuncts.iter().position(|conjunct| {
                may_loop && *conjunct == Condition::Exists(Path::variable(variable))
            });
            let kind = required.map_or(BindingKind::First, |at| {
                conjuncts.remove(at);
                BindingKind::Each
            });
            self.branch.filter = Condition::all(conjuncts);
            self.branch.bindings.push(Binding { name: String::new(), kind, path });
            self.repeats.push(true);
        }
    }

    /// Takes the loop at `index` into the next one, if that goes on from it and it is not worth a line.
    fn merge(&mut self, index: usize) -> Option<()> {
        let [outer, inner] = [
            self.branch.bindings.get(index)?.clone(),
            self.branch.bindings.get(index + 1)?.clone(),
        ];
        let is_used =
            self.branch.variables().iter().filter(|&&variable| variable == index).count() > 1;
        let is_optional = |binding: &Binding| binding.kind == BindingKind::EachOrNone;
        let can_climb =
            inner.kind == BindingKind::Each
                && inner.path.steps.iter().all(|step| {
                    step.is_plain() && matches!(step.axis, Axis::Child(_) | Axis::Keys)
                });
        // The outermost list is the record, and keeps its loop.
        let is_record = self.repeats[index] && !self.repeats[..index].contains(&true);
        let continues = inner.path.start == Start::Variable(index)
            && inner.kind != BindingKind::First
            && outer.kind != BindingKind::First;
        let keeps_rows = is_optional(&outer) == is_optional(&inner)
            && !(is_optional(&outer) && self.repeats[index]);
        let is_searching = matches!(inner.path.steps.first()?.axis, Axis::Descendant(_));
        let is_wanted =
            if is_used { self.repeats[index] || !can_climb } else { is_record && !is_searching };
        if !continues
            || !keeps_rows
            || is_wanted
            || (index == 0 && !inner.path.only_descends())
            || !inner.path.variables().iter().skip(1).all(|&variable| variable < index)
        {
            return None;
        }
        self.branch.bindings.remove(index);
        let repeats = self.repeats.remove(index);
        self.repeats[index] |= repeats;
        self.branch.bindings[index].path = Path {
            start: outer.path.start,
            steps: [outer.path.steps, inner.path.steps.clone()].concat(),
        };
        self.branch.all_paths_mut(&mut |path| match path.start {
            Start::Variable(variable) if variable == index => drop(
                path.steps.splice(..0, inner.path.steps.iter().map(|_| Step::from(Axis::Parent))),
            ),
            Start::Variable(variable) if variable > index => {
                path.start = Start::Variable(variable - 1)
            }
            _ => {}
        });
        Some(())
    }

    fn name_variables(&mut self) {
        let mut taken: Vec<String> = Vec::new();
        for binding in &mut self.branch.bindings {
            let stem = match (
                binding.path.steps.last().map(|step| &step.axis),
                last_name(&binding.path),
            ) {
                (Some(Axis::Split(_)), _) => "piece".to_owned(),
                (Some(Axis::Child(Test::AnyAttribute)), _) => "attribute".to_owned(),
                (Some(Axis::Child(Test::Attribute(_))), Some(name)) => words(&name).join("_"),
                (
                    Some(Axis::Child(Test::Names(names)) | Axis::Descendant(Test::Names(names))),
                    Some(name),
                ) if names.len() == 1 => singular(&words(&name).join("_")),
                _ if taken.is_empty() => "record".to_owned(),
                _ => "item".to_owned(),
            };
            let stem = if stem.starts_with(char::is_alphabetic)
                && stem.chars().all(|c| c.is_alphanumeric() || c == '_')
            {
                stem
            } else {
                "item".to_owned()
            };
            let stem = if KEYWORDS.contains(&stem.as_str()) || stem == ITEM {
                format!("the_{stem}")
            } else {
                stem
            };
            let mut names =
                std::iter::once(stem.clone()).chain((2..).map(|number| format!("{stem}{number}")));
            binding.name = names.find(|name| !taken.contains(name)).unwrap_or_default();
            taken.push(binding.name.clone());
        }
    }
}

/// The name in the last step of a path.
pub(crate) fn last_name(path: &Path) -> Option<String> {
    match &path.steps.last()?.axis {
        Axis::Child(Test::Attribute(name)) => Some(name.local.clone()),
        Axis::Child(Test::Names(names)) | Axis::Descendant(Test::Names(names)) => {
            Some(names.first()?.local.clone())
        }
        _ => None,
    }
}

/// Two branches that differ only in the name that one loop takes, as one.
fn united(left: &Branch, right: &Branch) -> Option<Branch> {
    let at = left.bindings.iter().zip(&right.bindings).position(|(own, other)| own != other)?;
    let ([own], [other]) = (&*left.bindings[at].path.steps, &*right.bindings[at].path.steps) else {
        return None;
    };
    let (Axis::Child(Test::Names(own)), Axis::Child(Test::Names(other))) = (&own.axis, &other.axis)
    else {
        return None;
    };
    let names: IndexSet<_> = own.iter().chain(other).cloned().collect();
    let [mut left, mut right] = [left.clone(), right.clone()];
    for branch in [&mut left, &mut right] {
        branch.bindings[at].path.steps[0].axis =
            Axis::Child(Test::Names(names.iter().cloned().collect()));
    }
    (left == right).then_some(left)
}

/// `is_found_by_node` says that other tables find its rows by the node of the innermost loop.
pub(crate) fn tidy_table(scorer: &Scorer, mut table: Table, is_found_by_node: bool) -> Table {
    // Among things with one key the first wins, so only equal rows may change their order.
    let may_unite = table.distinct == Some(crate::lang::Distinct::Rows);
    let mut branches: Vec<Branch> = Vec::new();
    for branch in table.branches {
        match branches
            .iter()
            .enumerate()
            .find_map(|(at, it)| Some((at, united(it, &branch).filter(|_| may_unite)?)))
        {
            Some((at, both)) => branches[at] = both,
            None => branches.push(branch),
        }
    }
    let tidied = |branch: Branch| {
        let all = scorer.examples.run_of(branch.source, &branch.bindings, None);
        let is_lookup =
            |path: &Path| all.turns.iter().all(|turn| scorer.examples.items(turn, path).len() <= 1);
        let repeats = scorer.lists(&branch).to_vec();
        tidy(branch, repeats, &is_lookup, is_found_by_node)
    };
    table.branches = branches.into_iter().map(tidied).collect();
    table
}

/// `repeats` says of each loop whether it is a list, and `is_lookup` of a join that it has one partner.
pub(crate) fn tidy(
    branch: Branch,
    repeats: Vec<bool>,
    is_lookup: &dyn Fn(&Path) -> bool,
    keeps_row_node: bool,
) -> Branch {
    let lookups = joins(&branch).into_iter().filter(is_lookup).collect();
    let mut draft = Draft { branch, repeats, lookups };
    let mut loops = draft.branch.bindings.len();
    draft.name_joins(!keeps_row_node);
    let mut index = 0;
    while index + 1 < loops {
        match draft.merge(index) {
            Some(()) => loops -= 1,
            None => index += 1,
        }
    }
    draft.name_variables();
    draft.branch
}
