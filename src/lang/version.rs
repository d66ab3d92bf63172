//! The lowest format that holds a program, so that older releases open what they can run.

use super::ast::{Axis, Distinct, Path, Program, Value};
use super::{HasPaths, Part};
use crate::tree::Format;

fn format_of(part: Part) -> u32 {
    match part {
        Part::Value(Value::Named(..)) => 2,
        Part::Value(Value::Fold(list, _)) if list.each.is_some() => 2,
        Part::Value(value) => value.function().map_or(1, |function| function.since),
        Part::Path(path) if path.steps.iter().any(|it| it.axis == Axis::Embedded(Format::Xml)) => 2,
        Part::Path(_) | Part::Condition(_) => 1,
    }
}

impl Program {
    pub fn lowest_format(&self) -> u32 {
        let mut lowest = 1;
        let mut note = |part: Part| lowest = lowest.max(format_of(part));
        self.sources.iter().flat_map(|it| &it.ignored).for_each(|path| path.visit(&mut note));
        self.tables.iter().flat_map(|it| &it.branches).for_each(|branch| branch.visit(&mut note));
        let is_keyed =
            self.tables.iter().any(|it| matches!(it.distinct, Some(Distinct::On { .. })));
        let ignores_text = self.sources.iter().flat_map(|it| &it.ignored).any(Path::ends_in_words);
        lowest.max(1 + u32::from(is_keyed || ignores_text))
    }
}
