//! Turns a comparison with a list elsewhere in the input into a lookup, which is a hash join.
//!
//! `where x/code = /r/allowed/code` becomes `where exists(/r/allowed/code[. = x/code])`.

use crate::lang::{Branch, Comparison, Condition, HasPaths, Path, Start, Value};

pub(super) fn semi_joins(branch: &mut Branch) {
    branch.filter.iter_mut().for_each(rewrite);
}

fn rewrite(condition: &mut Condition) {
    match condition {
        Condition::Compare(left, Comparison::Equal, right) => {
            if let Some(path) = lookup(left, right).or_else(|| lookup(right, left)) {
                *condition = Condition::Exists(path);
            }
        }
        Condition::Not(inner) => rewrite(inner),
        Condition::All(parts) | Condition::Any(parts) => parts.iter_mut().for_each(rewrite),
        _ => {}
    }
}

fn lookup(list: &Value, probe: &Value) -> Option<Path> {
    let Value::Node(list) = list else { return None };
    let is_elsewhere = matches!(list.start, Start::Root | Start::Source(_)) && list.only_descends();
    let mut path = Some(list)
        .filter(|_| is_elsewhere && !probe.variables().is_empty() && !probe.may_fail())?
        .clone();
    let last = path.steps.last_mut().filter(|step| step.pick.is_none())?;
    last.require(Condition::equal(Value::Node(Path::at(Start::Current)), probe.clone()));
    Some(path)
}
