//! Visits what is inside a piece of syntax.

use indexmap::IndexMap;

use super::ast::{Branch, Cell, Condition, Each, List, Path, Start, Value};
use super::functions::OnFailure;

#[derive(Clone, Copy)]
pub(crate) enum Part<'a> {
    Value(&'a Value),
    Condition(&'a Condition),
    Path(&'a Path),
}

pub(crate) enum PartMut<'a> {
    Value(&'a mut Value),
    Condition(&'a mut Condition),
    Path(&'a mut Path),
}

/// Writes the walk over the parts right inside each kind of syntax, once to read and once to change.
macro_rules! walks {
    ($part:ident, $inside:ident, $of_cell:ident, $of_branch:ident, $iter:ident $(, $mutable:tt)?) => {
        fn $inside<'a>(part: $part<'a>, visit: &mut dyn FnMut($part<'a>)) {
            match part {
                $part::Path(path) => {
                    for step in path.steps.$iter() {
                        step.filter.$iter().for_each(|filter| visit($part::Condition(filter)));
                    }
                }
                $part::Value(Value::Null | Value::Text(_)) => {}
                $part::Value(Value::Node(path) | Value::Read(_, path) | Value::Position(path, _))
                | $part::Condition(Condition::Exists(path)) => visit($part::Path(path)),
                $part::Value(Value::Fold(list, _)) => {
                    let List { path, each } = &$($mutable)? **list;
                    visit($part::Path(path));
                    if let Some(Each { value, order, .. }) = each {
                        visit($part::Value(value));
                        order.$iter().for_each(|(key, _)| visit($part::Value(key)));
                    }
                }
                $part::Value(Value::Call(call)) => call.values.$iter().map($part::Value).for_each(visit),
                $part::Value(Value::If(condition, then, otherwise)) => {
                    visit($part::Condition(condition));
                    visit($part::Value(then));
                    visit($part::Value(otherwise));
                }
                $part::Value(Value::Named(_, value)) => visit($part::Value(value)),
                $part::Condition(Condition::Compare(left, _, right)) => {
                    [left, right].into_iter().map($part::Value).for_each(visit);
                }
                $part::Condition(Condition::SameNode(left, right)) => {
                    [left, right].into_iter().map($part::Path).for_each(visit);
                }
                $part::Condition(Condition::Not(inner)) => visit($part::Condition(inner)),
                $part::Condition(Condition::All(parts) | Condition::Any(parts)) => {
                    parts.$iter().map($part::Condition).for_each(visit);
                }
            }
        }

        fn $of_cell<'a>(cell: &'a $($mutable)? Cell, visit: &mut dyn FnMut($part<'a>)) {
            match cell {
                Cell::Key => {}
                Cell::Value(value) => visit($part::Value(value)),
                Cell::KeyOfNode { node, .. } => visit($part::Path(node)),
                Cell::KeyOfValues { values, .. } => {
                    values.$iter().for_each(|(_, value)| visit($part::Value(value)));
                }
            }
        }

        fn $of_branch<'a>(branch: &'a $($mutable)? Branch, visit: &mut dyn FnMut($part<'a>)) {
            branch.bindings.$iter().for_each(|it| visit($part::Path(&$($mutable)? it.path)));
            branch.filter.$iter().for_each(|filter| visit($part::Condition(filter)));
            branch.cells.$iter().for_each(|cell| $of_cell(cell, visit));
        }
    };
}

walks!(Part, inside, of_cell, of_branch, iter);
walks!(PartMut, inside_mut, of_cell_mut, of_branch_mut, iter_mut, mut);

/// Innermost first.
fn deeply<'a>(part: Part<'a>, visit: &mut dyn FnMut(Part<'a>)) {
    inside(part, &mut |inner| deeply(inner, visit));
    visit(part);
}

fn outer_paths<'a>(part: Part<'a>, visit: &mut dyn FnMut(&'a Path)) {
    match part {
        Part::Path(path) => visit(path),
        other => inside(other, &mut |inner| outer_paths(inner, visit)),
    }
}

fn outer_paths_mut(part: PartMut, visit: &mut dyn FnMut(&mut Path)) {
    match part {
        PartMut::Path(path) => visit(path),
        other => inside_mut(other, &mut |inner| outer_paths_mut(inner, visit)),
    }
}

fn values_mut(part: PartMut, visit: &mut dyn FnMut(&mut Value)) {
    match part {
        PartMut::Value(value) => {
            inside_mut(PartMut::Value(value), &mut |inner| values_mut(inner, visit));
            visit(value);
        }
        other => inside_mut(other, &mut |inner| values_mut(inner, visit)),
    }
}

fn may_fail(part: Part) -> bool {
    let mut fails = match part {
        Part::Value(value) if value.as_call("try").is_some() => return false,
        Part::Value(value) => {
            value.function().is_some_and(|it| it.on_failure == OnFailure::BadRecord)
        }
        _ => false,
    };
    inside(part, &mut |inner| fails |= may_fail(inner));
    fails
}

/// Syntax that holds paths.
pub(crate) trait HasPaths {
    fn outermost<'a>(&'a self, visit: &mut dyn FnMut(Part<'a>));
    fn outermost_mut<'a>(&'a mut self, visit: &mut dyn FnMut(PartMut<'a>));

    /// Calls `visit` on each value, condition and path, the innermost first.
    fn visit<'a>(&'a self, visit: &mut dyn FnMut(Part<'a>)) {
        self.outermost(&mut |part| deeply(part, visit));
    }

    /// Calls `visit` on each value, the innermost first.
    fn values_mut(&mut self, visit: &mut dyn FnMut(&mut Value)) {
        self.outermost_mut(&mut |part| values_mut(part, visit));
    }

    /// Calls `visit` on each path, but not on those in the filters of its steps.
    fn outer_paths_mut(&mut self, visit: &mut dyn FnMut(&mut Path)) {
        self.outermost_mut(&mut |part| outer_paths_mut(part, visit));
    }

    /// Calls `visit` on each path, those in filters first.
    fn all_paths_mut(&mut self, visit: &mut dyn FnMut(&mut Path)) {
        self.outer_paths_mut(&mut |path| {
            for filter in path.steps.iter_mut().filter_map(|step| step.filter.as_mut()) {
                filter.all_paths_mut(visit);
            }
            visit(path);
        });
    }

    fn outer_paths(&self) -> Vec<&Path> {
        let mut paths = Vec::new();
        self.outermost(&mut |part| outer_paths(part, &mut |path| paths.push(path)));
        paths
    }

    fn all_paths(&self) -> Vec<&Path> {
        let mut paths = Vec::new();
        self.visit(&mut |part| {
            paths.extend(if let Part::Path(path) = part { Some(path) } else { None })
        });
        paths
    }

    /// Whether it depends on the node that the enclosing filter tests.
    fn uses_current(&self) -> bool {
        self.outer_paths().iter().any(|path| path.start == Start::Current)
    }

    /// Whether it depends on nothing but that node.
    fn uses_only_current(&self) -> bool {
        self.all_paths().iter().all(|path| path.start == Start::Current)
    }

    /// Whether it may depend on the variable of a loop or of a list.
    fn has_variable(&self) -> bool {
        self.all_paths()
            .iter()
            .any(|path| matches!(path.start, Start::Variable(_) | Start::Local(_)))
    }

    /// Those of loops.
    fn variables(&self) -> Vec<usize> {
        let index =
            |path: &Path| if let Start::Variable(index) = path.start { Some(index) } else { None };
        self.all_paths().into_iter().filter_map(index).collect()
    }

    /// Whether a function in it can make a record bad. It must then not be run sooner than written.
    fn may_fail(&self) -> bool {
        let mut fails = false;
        self.outermost(&mut |part| fails |= may_fail(part));
        fails
    }
}

macro_rules! has_paths {
    ($syntax:ty, $walk:expr, $walk_mut:expr) => {
        impl HasPaths for $syntax {
            fn outermost<'a>(&'a self, visit: &mut dyn FnMut(Part<'a>)) {
                $walk(self, visit);
            }

            fn outermost_mut<'a>(&'a mut self, visit: &mut dyn FnMut(PartMut<'a>)) {
                $walk_mut(self, visit);
            }
        }
    };
    ($part:ident) => {
        has_paths!(
            $part,
            |it, visit: &mut dyn FnMut(_)| visit(Part::$part(it)),
            |it, visit: &mut dyn FnMut(_)| visit(PartMut::$part(it))
        );
    };
}

has_paths!(Path);
has_paths!(Value);
has_paths!(Condition);
has_paths!(Cell, of_cell, of_cell_mut);
has_paths!(Branch, of_branch, of_branch_mut);

impl Branch {
    /// What its `let` lines name, each after those that it uses.
    pub fn named_values(&self) -> IndexMap<&str, &Value> {
        let mut named = IndexMap::new();
        self.visit(&mut |part| {
            if let Part::Value(Value::Named(name, value)) = part {
                named.insert(name.as_str(), &**value);
            }
        });
        named
    }

    /// Puts each named value in the place of its name.
    pub fn replace_names(&mut self) {
        self.values_mut(&mut |value| {
            if let Value::Named(_, inner) = value {
                *value = std::mem::replace(inner, Value::Null);
            }
        });
    }
}
