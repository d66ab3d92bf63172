//! Other loops that give the same rows, for the score to choose among.

use super::agenda::{Answer, BestAnswer, Candidate, PLAIN, Search};
use crate::learn::evidence::limits::{Limit, Within};
use crate::learn::fit::assign::Effort;
use crate::learn::fit::solution::Bound;
use crate::learn::fit::witness::Goal;
use crate::learn::rank::weights::{Cost, TIE, rows, value};

impl<'a, 'c, 't> Search<'a, 'c, 't> {
    /// Answers with other loops that make about as many turns as the best, and cost little more.
    /// `is_wide` looks further, at a price.
    pub fn rivals(&self, goal: &Goal, best: &Answer<'t>, is_wide: bool) -> Vec<Answer<'t>> {
        const TWINS: &str = "other loops that give the same rows";
        let (twins_limit, slack, work) = if is_wide {
            (Limit(TWINS, 16), 3 * rows::SOME_NAMES, 5_000_000)
        } else {
            (Limit(TWINS, 6), rows::SOME_NAMES, 500_000)
        };
        let ([own], _) = best.branches.split_at(1) else { return Vec::new() };
        if best.branches.len() > 1 && !is_wide {
            return Vec::new();
        }
        let bound = Bound::of(&best.price).less(-slack - TIE);
        // A last loop that is no list may only stand for a filter.
        let is_above = |it: &Candidate| {
            let axes = (0..own.frame.chain.saturating_sub(1))
                .filter_map(|variable| own.frame.axis(variable));
            own.frame.repeats.last() == Some(&false)
                && it.set.steps.iter().eq(axes.take(it.set.steps.len()))
                && it.set.steps.len() + 3 > own.frame.chain
        };
        let is_twin = |(floor, candidate): &(Cost, &Candidate)| {
            let is_as_long =
                [own.frame.turns.len(), goal.rows.len()].contains(&candidate.set.items.len());
            let has_filter = (is_wide || own.filter.is_some())
                && candidate.set.items.len() < 3 * own.frame.turns.len() + 8 * usize::from(is_wide);
            (is_as_long || has_filter || is_above(candidate))
                && candidate.optional_from.is_none()
                && (candidate.set.is_relevant || (is_wide && candidate.set.is_within_relevant))
                && bound.room(*floor) > 0
        };
        let derives = is_wide
            || own.filter.is_some()
            || own.choices.iter().any(|it| it.price.structure() > value::EDIT);
        self.task.deadline.set(self.task.corpus.work() + work + 50 * self.task.size());
        let mut frames = self.wide_enough(goal);
        let is_namesake = |it: &Candidate| {
            it.set
                .items
                .first()
                .and_then(|it| it.name())
                .is_some_and(|name| self.task.is_named_after(name))
        };
        frames.sort_by_key(|(_, it)| {
            std::cmp::Reverse((usize::from(is_above(it)) * it.set.steps.len(), is_namesake(it)))
        });
        let twins =
            frames.into_iter().filter(is_twin).take_while(|_| !self.task.is_out_of_budget());
        let spaces = twins
            .filter_map(|(_, it)| self.space(it))
            .filter(|it| it.frame.bindings != own.frame.bindings);
        let answer = |space| {
            let mut found = BestAnswer::new(bound);
            self.try_frame(space, goal, Effort { derives, ..PLAIN }, &mut found);
            found.best
        };
        spaces.within(twins_limit, &self.task.corpus.budget).filter_map(answer).collect()
    }
}
