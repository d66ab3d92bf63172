//! Visits the paths inside a piece of syntax.

use super::ast::{Branch, Cell, Condition, Path, Start, Value};

/// Syntax that holds paths.
pub(crate) trait HasPaths: Clone {
    /// Calls `visit` on each path, but not on those in the filters of its steps.
    fn outer_paths_mut(&mut self, visit: &mut dyn FnMut(&mut Path));

    /// Calls `visit` on each path, those in filters first.
    fn all_paths_mut(&mut self, visit: &mut dyn FnMut(&mut Path)) {
        self.outer_paths_mut(&mut |path| {
            for filter in path.steps.iter_mut().filter_map(|step| step.filter.as_mut()) {
                filter.all_paths_mut(visit);
            }
            visit(path);
        });
    }

    fn all_paths(&self) -> Vec<Path> {
        let mut paths = Vec::new();
        self.clone().all_paths_mut(&mut |path| paths.push(path.clone()));
        paths
    }

    /// Whether it depends on the node that the enclosing filter tests.
    fn uses_current(&self) -> bool {
        let mut found = false;
        self.clone().outer_paths_mut(&mut |path| found |= path.start == Start::Current);
        found
    }

    /// Whether it depends on nothing but that node.
    fn uses_only_current(&self) -> bool {
        self.all_paths().iter().all(|path| path.start == Start::Current)
    }

    fn variables(&self) -> Vec<usize> {
        let index =
            |path: &Path| if let Start::Variable(index) = path.start { Some(index) } else { None };
        self.all_paths().iter().filter_map(index).collect()
    }
}

impl HasPaths for Path {
    fn outer_paths_mut(&mut self, visit: &mut dyn FnMut(&mut Path)) {
        visit(self);
    }
}

impl HasPaths for Value {
    fn outer_paths_mut(&mut self, visit: &mut dyn FnMut(&mut Path)) {
        match self {
            Self::Null | Self::Text(_) => {}
            Self::Node(path)
            | Self::Name(path)
            | Self::Position(path, _)
            | Self::Count(path)
            | Self::Join(path, _)
            | Self::Render(path, _) => visit(path),
            Self::Edit(inner, _) => inner.outer_paths_mut(visit),
            Self::Concat(parts) | Self::Coalesce(parts) => {
                parts.iter_mut().for_each(|part| part.outer_paths_mut(visit));
            }
            Self::If(condition, then, otherwise) => {
                condition.outer_paths_mut(visit);
                then.outer_paths_mut(visit);
                otherwise.outer_paths_mut(visit);
            }
        }
    }
}

impl HasPaths for Condition {
    fn outer_paths_mut(&mut self, visit: &mut dyn FnMut(&mut Path)) {
        match self {
            Self::Compare(left, _, right) => {
                left.outer_paths_mut(visit);
                right.outer_paths_mut(visit);
            }
            Self::Exists(path) => visit(path),
            Self::SameNode(left, right) => {
                visit(left);
                visit(right);
            }
            Self::Not(inner) => inner.outer_paths_mut(visit),
            Self::All(parts) | Self::Any(parts) => {
                parts.iter_mut().for_each(|part| part.outer_paths_mut(visit));
            }
        }
    }
}

impl HasPaths for Cell {
    fn outer_paths_mut(&mut self, visit: &mut dyn FnMut(&mut Path)) {
        match self {
            Self::Key => {}
            Self::Value(value) => value.outer_paths_mut(visit),
            Self::KeyOfNode { node, .. } => visit(node),
            Self::KeyOfValues { values, .. } => {
                values.iter_mut().for_each(|(_, value)| value.outer_paths_mut(visit));
            }
        }
    }
}

impl HasPaths for Branch {
    fn outer_paths_mut(&mut self, visit: &mut dyn FnMut(&mut Path)) {
        self.bindings.iter_mut().for_each(|binding| visit(&mut binding.path));
        self.filter.iter_mut().for_each(|filter| filter.outer_paths_mut(visit));
        self.cells.iter_mut().for_each(|cell| cell.outer_paths_mut(visit));
    }
}
