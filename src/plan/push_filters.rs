//! Moves each condition of `where` into the last loop that it depends on. There it runs as early
//! as it can, and an equality with an outer loop becomes a hash join.

use crate::lang::{BindingKind, Branch, Condition, HasPaths, Start};

pub(super) fn push_filters(branch: &mut Branch) {
    let mut conjuncts = branch.filter.take().map(Condition::into_conjuncts).unwrap_or_default();
    // Moved ahead, a condition that may fail would see values that the others keep from it.
    let safe = conjuncts.iter().take_while(|conjunct| !conjunct.may_fail()).count();
    let staying = conjuncts.split_off(safe);
    conjuncts.retain(|conjunct| push(branch, conjunct.clone()).is_none());
    conjuncts.extend(staying);
    branch.filter = Condition::all(conjuncts);
}

fn push(branch: &mut Branch, mut condition: Condition) -> Option<()> {
    let variable = condition.variables().into_iter().max()?;
    let binding =
        Some(&mut branch.bindings[variable]).filter(|binding| binding.kind == BindingKind::Each)?;
    let step = binding.path.steps.last_mut().filter(|step| step.pick.is_none())?;
    condition.outer_paths_mut(&mut |path| {
        if path.start == Start::Variable(variable) {
            path.start = Start::Current;
        }
    });
    // Inside a filter of its own, `.` would mean another node.
    (!condition.variables().contains(&variable)).then(|| step.require(condition))
}
