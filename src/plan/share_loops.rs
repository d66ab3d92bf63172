//! Turns a product that is filtered by node identity into nested loops (the paper's appendix C).
//!
//! `for a in /r/p/a  for b in /r/p/b  where a/.. is b/..` becomes `for a in /r/p/a  for b in a/../b`.

use super::absolute::{absolute, climb};
use crate::lang::{Axis, BindingKind, Branch, Condition, Path, Start, Step};

pub(super) fn share_loops(branch: &mut Branch) {
    let mut conjuncts = branch.filter.take().map(Condition::into_conjuncts).unwrap_or_default();
    conjuncts.retain(|conjunct| {
        let Condition::SameNode(left, right) = conjunct else { return true };
        let Some((inner, path)) =
            shared(branch, left, right).or_else(|| shared(branch, right, left))
        else {
            return true;
        };
        branch.bindings[inner].path = path;
        false
    });
    branch.filter = Condition::all(conjuncts);
}

/// The loop that `inner` climbs from, and its path from the node of `outer` instead of the root.
fn shared(branch: &Branch, inner: &Path, outer: &Path) -> Option<(usize, Path)> {
    let ((variable, height), (earlier, _)) = (climb(inner)?, climb(outer)?);
    let binding = &branch.bindings[variable];
    if earlier >= variable || binding.kind != BindingKind::Each || binding.path.start != Start::Root
    {
        return None;
    }
    let (prefix, suffix) =
        binding.path.steps.split_at(binding.path.steps.len().checked_sub(height)?);
    let mut suffix = suffix.to_vec();
    let reached = absolute(branch, outer)?;
    let leads_there = prefix.len() <= reached.len()
        && prefix.iter().zip(&reached).all(|(step, axis)| step.is_plain() && step.axis == *axis);
    let is_selected = match suffix.first().cloned() {
        Some(Step { axis: Axis::Descendant(test), pick: None, .. }) => {
            suffix[0].axis = Axis::Child(test);
            reached
                .iter()
                .skip(prefix.len())
                .all(|axis| matches!(axis, Axis::Child(_) | Axis::Descendant(_)))
        }
        _ => reached.len() == prefix.len(),
    };
    let climbs_back = suffix.iter().all(|step| matches!(step.axis, Axis::Child(_)));
    let steps = [outer.steps.clone(), suffix].concat();
    (leads_there && is_selected && climbs_back)
        .then_some((variable, Path { start: outer.start, steps }))
}
