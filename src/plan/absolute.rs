//! What can be said of a path without data: where from the root it leads.

use crate::lang::{Axis, Branch, Path, Start};

/// The axes from the root, with variables replaced and `child/..` cancelled. Filters are left
/// out, so the path's nodes are among those that the axes select.
pub(super) fn absolute(branch: &Branch, path: &Path) -> Option<Vec<Axis>> {
    let mut axes = match path.start {
        Start::Root => Vec::new(),
        Start::Variable(index) => absolute(branch, &branch.bindings[index].path)?,
        Start::Source(_) | Start::Current | Start::Local(_) => return None,
    };
    for step in &path.steps {
        match (&step.axis, axes.last()) {
            (Axis::Parent, Some(Axis::Child(_) | Axis::Keys | Axis::Split(_))) => drop(axes.pop()),
            (axis, _) => axes.push(axis.clone()),
        }
    }
    Some(axes)
}

/// The variable and the number of steps of a path such as `x/../..`.
pub(super) fn climb(path: &Path) -> Option<(usize, usize)> {
    let Start::Variable(variable) = path.start else { return None };
    path.steps
        .iter()
        .all(|step| step.axis == Axis::Parent && step.is_plain())
        .then_some((variable, path.steps.len()))
}
