//! Finds the parts of a path that many rows would walk again, so that they can be indexed.

use crate::lang::functions::OnFailure;
use crate::lang::{Axis, Comparison, Condition, HasPaths, Part, Pick, Step, Value};

/// How often a path starts from the same item.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Visits {
    Once,
    /// In each turn of an inner loop.
    InARow,
    Anytime,
}

pub(super) enum Leg {
    Step(Step),
    /// Steps down that depend on no variable, and are walked again and again.
    Repeated(Vec<Step>, Visits),
    Join(Join),
}

pub(super) struct Join {
    /// They lead down to the candidates, and depend on no variable.
    pub steps: Vec<Step>,
    /// The values of a candidate, and those that they must equal.
    pub own: Vec<Value>,
    pub sought: Vec<Value>,
    /// What is left of the last step.
    pub filter: Option<Condition>,
    pub pick: Option<Pick>,
}

pub(super) fn goes_down(axis: &Axis) -> bool {
    axis.descends() || matches!(axis, Axis::Values | Axis::Split(_) | Axis::Embedded(_))
}

/// Whether exported code may end in an error here, even within `try`. It must then be run no sooner
/// and on no more items than the program says.
pub(super) fn may_stop(syntax: &impl HasPaths) -> bool {
    let mut stops = false;
    syntax.visit(&mut |part| {
        stops |= match part {
            Part::Value(it) => {
                it.function().is_some_and(|it| it.on_failure == OnFailure::BadRecord)
            }
            Part::Path(it) => it.steps.iter().any(|step| matches!(step.axis, Axis::Embedded(_))),
            Part::Condition(_) => false,
        }
    });
    stops
}

/// Where a path `is_attempted`, no step that may fail goes into an index: `try` could not catch that.
pub(super) fn legs(steps: &[Step], mut visits: Visits, is_attempted: bool) -> Vec<Leg> {
    let (mut legs, mut run) = (Vec::new(), Vec::new());
    let end_run = |legs: &mut Vec<Leg>, run: &mut Vec<Step>, visits| {
        if !run.is_empty() {
            legs.push(Leg::Repeated(std::mem::take(run), visits));
        }
    };
    for step in steps {
        let must_wait = step.filter.iter().any(may_stop)
            || (is_attempted && matches!(step.axis, Axis::Embedded(_)));
        let is_indexable = visits != Visits::Once && goes_down(&step.axis) && !must_wait;
        if is_indexable && step.filter.iter().all(|filter| !filter.has_variable()) {
            run.push(step.clone());
        } else if let Some(mut join) = Join::of(step).filter(|_| is_indexable) {
            // A pick counts from each item that the step starts at.
            if join.pick.is_some() {
                end_run(&mut legs, &mut run, visits);
            }
            join.steps.splice(..0, run.drain(..));
            legs.push(Leg::Join(join));
            visits = Visits::Anytime;
        } else {
            end_run(&mut legs, &mut run, visits);
            legs.push(Leg::Step(step.clone()));
            if visits != Visits::Once || !goes_down(&step.axis) {
                visits = Visits::Anytime;
            }
        }
    }
    end_run(&mut legs, &mut run, visits);
    legs
}

impl Join {
    pub fn without_equalities(steps: Vec<Step>, pick: Option<Pick>) -> Self {
        Self { steps, own: Vec::new(), sought: Vec::new(), filter: None, pick }
    }

    fn of(step: &Step) -> Option<Self> {
        let mut candidates = Step::from(step.axis.clone());
        let (mut own, mut sought, mut others) = (Vec::new(), Vec::new(), Vec::new());
        for conjunct in step.filter.clone()?.into_conjuncts() {
            if !conjunct.has_variable() {
                candidates.require(conjunct);
            } else if let Some((inner, outer)) = sides(&conjunct) {
                own.push(inner.clone());
                sought.push(outer.clone());
            } else {
                others.push(conjunct);
            }
        }
        let (filter, pick) = (Condition::all(others), step.pick);
        (!own.is_empty()).then(|| Self { steps: vec![candidates], own, sought, filter, pick })
    }

    /// The same as plain steps, for where no index can be built.
    pub fn into_steps(mut self) -> Vec<Step> {
        if let Some(last) = self.steps.last_mut() {
            let equal = |(own, sought)| Condition::equal(own, sought);
            let equalities = self.own.into_iter().zip(self.sought).map(equal);
            equalities.chain(self.filter).for_each(|condition| last.require(condition));
            last.pick = self.pick;
        }
        self.steps
    }
}

/// The side of an equality that depends only on the candidate, and the side that does not on it.
fn sides(condition: &Condition) -> Option<(&Value, &Value)> {
    let Condition::Compare(left, Comparison::Equal, right) = condition else { return None };
    [(left, right), (right, left)]
        .into_iter()
        .find(|(own, sought)| own.uses_current() && !own.has_variable() && !sought.uses_current())
}
