//! Learns the tables, each after those that it refers to, and then chooses linked ones together.

use rayon::prelude::*;

use super::choose::Chooser;
use super::class::{Class, Layout};
use super::guesses::add_guesses;
use super::mentions::with_mentions;
use super::narrowings::Narrower;
use super::references::Parent;
use super::sketch::Drawn;
use super::table::{Found, TableSearch};
use super::variants::deeper;
use crate::error::{Error, ErrorKind, Result};
use crate::lang::{Cell, Table};
use crate::learn::evidence::Evidence;
use crate::learn::evidence::maps::IndexSet;
use crate::learn::evidence::roles::{Role, roles};
use crate::learn::rank::score::Scorer;
use crate::learn::rank::weights::{Cost, DOUBT, key, sample};
use crate::learn::report::Learned;
use crate::learn::report::assemble::{Chosen, assemble, with_the_rest};

/// The likeliest members of a hole are tried in all ways to narrow their lists.
const MEMBERS_NARROWED: usize = 8;

struct Learner<'t> {
    scorer: Scorer<'t, 't>,
    roles: Vec<Vec<Role>>,
    /// The program so far.
    tables: Vec<Table>,
    /// By table, the chosen one first.
    classes: Vec<Vec<Class<'t>>>,
    parents: Vec<Option<Parent<'t>>>,
    failures: Vec<Option<Error>>,
}

pub(crate) fn learn_program(evidence: &Evidence) -> Result<Learned> {
    let count = evidence.lesson.tables.len();
    let roles: Vec<Vec<Role>> =
        evidence.lesson.tables.iter().map(|it| roles(evidence, it)).collect::<Result<_>>()?;
    let mut learner = Learner {
        scorer: Scorer::new(evidence),
        tables: (0..count).map(|index| Layout::new(evidence, index, &roles[index]).table).collect(),
        roles,
        classes: vec![Vec::new(); count],
        parents: (0..count).map(|_| None).collect(),
        failures: vec![None; count],
    };
    let order = learner.learn_in_order();
    if let Some(failure) = learner.failures.iter().flatten().next() {
        let others = learner.failures.iter().flatten().skip(1);
        let failure = others
            .fold(failure.clone(), |all, other| all.note(format!("also: {}", other.message())));
        return Err(with_the_rest(failure, &learner.scorer, learner.chosen(false)));
    }
    order.iter().rev().for_each(|&index| learner.complete(index));
    order.iter().for_each(|&index| learner.choose_again(index));
    Ok(assemble(&learner.scorer, learner.chosen(true)))
}

impl<'t> Learner<'t> {
    /// Gives that order.
    fn learn_in_order(&mut self) -> Vec<usize> {
        let (mut order, mut provisional) = (Vec::new(), Vec::new());
        while order.len() < self.tables.len() {
            let open = (0..self.tables.len()).filter(|table| !order.contains(table));
            let waits_for = |table: usize, wanted: &dyn Fn(usize) -> bool| {
                self.roles[table]
                    .iter()
                    .any(|role| matches!(role, Role::Reference(parent) if wanted(*parent)))
            };
            let mut wave: Vec<usize> = open
                .clone()
                .filter(|&it| !waits_for(it, &|parent| parent != it && !order.contains(&parent)))
                .collect();
            if wave.is_empty() {
                // In a cycle, the table with the most columns of its own goes first, without its references.
                wave.extend(open.rev().max_by_key(|&it| {
                    self.roles[it].iter().filter(|role| **role == Role::Value).count()
                }));
            }
            provisional.extend(
                wave.iter().filter(|&&it| waits_for(it, &|parent| !order.contains(&parent))),
            );
            self.learn(&wave);
            order.extend(wave);
        }
        provisional.retain(|&table: &usize| self.failures[table].is_none());
        self.learn(&provisional);
        order
    }

    fn learn(&mut self, wave: &[usize]) {
        let (evidence, parents, roles) = (self.scorer.evidence, &self.parents, &self.roles);
        let search = |&index: &usize| {
            TableSearch {
                evidence,
                index,
                parents,
                drawn: Drawn::of(evidence.lesson, index),
                is_wide: false,
            }
            .run(&roles[index])
        };
        // Each table has a budget of its own, so that its program does not depend on the others.
        let found: Vec<Found> = match wave {
            [only] => vec![search(only)],
            _ => wave.par_iter().with_max_len(1).map(search).collect(),
        };
        let mut found: Vec<(usize, Found)> = wave.iter().copied().zip(found).collect();
        found.sort_by_key(|(index, _)| self.depth(*index, 0));
        for (index, mut found) in found {
            if let Some(mut drawn) = Drawn::of(evidence.lesson, index) {
                self.restore(&drawn, &mut found, index);
                // A reference that no longer holds is a hole like any other.
                let lost =
                    found.classes.iter().take(1).flat_map(|it| &it.table.columns).filter(|it| {
                        it.hidden && evidence.lesson.tables[index].columns.contains(&it.name)
                    });
                let lost: Vec<&String> =
                    lost.map(|column| &column.name).filter(|name| drawn.is_fixed(name)).collect();
                if !lost.is_empty() && self.roles[index].iter().all(|it| !matches!(it, Role::Reference(parent) if self.classes[*parent].is_empty())) {
                    drawn.fixed.columns.retain(|name| !lost.contains(&name));
                    found = TableSearch { evidence, index, parents: &self.parents, drawn: Some(drawn.clone()), is_wide: false }.run(&self.roles[index]);
                    self.restore(&drawn, &mut found, index);
                }
            }
            self.settle(index, found);
        }
    }

    /// How many foreign keys lead on from a table, one after the other.
    fn depth(&self, index: usize, so_far: usize) -> usize {
        let parents = self
            .scorer
            .links_of(&self.tables, index)
            .into_iter()
            .filter(|it| it.child == index && it.parent != index);
        if so_far > 3 {
            0
        } else {
            parents.map(|link| 1 + self.depth(link.parent, so_far + 1)).max().unwrap_or(0)
        }
    }

    fn restore(&mut self, drawn: &Drawn, found: &mut Found, index: usize) {
        found.classes.truncate(1);
        let lesson = self.scorer.evidence.lesson;
        found
            .classes
            .iter_mut()
            .for_each(|class| drawn.restore(class, &mut self.tables.clone(), index, lesson));
        let is_whole = |class: &Class| {
            class
                .table
                .columns
                .iter()
                .all(|it| !it.hidden || !lesson.tables[index].columns.contains(&it.name))
        };
        found.failure.take_if(|_| found.classes.first().is_some_and(is_whole));
    }

    /// Until all that refer to a table of things are known, it may yet get any row that they need.
    fn chooser(&self, index: usize, trusts_things: bool) -> Chooser<'_, 't, 't> {
        let mut scored = self.tables.clone();
        scored
            .iter_mut()
            .filter(|it| trusts_things && it.distinct.is_some())
            .for_each(|it| it.branches.clear());
        Chooser { scorer: &self.scorer, tables: self.tables.clone(), scored, index }
    }

    fn widened(&self, mut class: Class<'t>, index: usize) -> Vec<Class<'t>> {
        let drawn = Drawn::of(self.scorer.evidence.lesson, index);
        let is_open = |class: &Class, column: usize| {
            drawn.as_ref().is_none_or(|it| !it.is_fixed(&class.table.columns[column].name))
        };
        let before = class.holes.clone();
        add_guesses(&self.scorer, &mut class, drawn.is_none());
        for (number, column) in (0..before.len())
            .flat_map(|number| (0..before[number].cells.len()).map(move |it| (number, it)))
        {
            if !is_open(&class, column) {
                class.holes[number].cells[column].clone_from(&before[number].cells[column]);
            }
        }
        self.parents[index].iter().for_each(|parent| parent.add_hidden(&mut class));
        let mut classes = vec![class];
        classes.extend(deeper(&self.scorer, &classes[0]));
        for class in &mut classes {
            let listed = self.scorer.listed(&class.table);
            let open: Vec<usize> = class
                .table
                .visible_columns()
                .map(|it| it.0)
                .filter(|&it| is_open(class, it))
                .collect();
            for (branch, holes) in class.table.branches.iter().zip(&mut class.holes) {
                let run = self.scorer.examples.run(branch);
                let narrower =
                    Narrower { scorer: &self.scorer, turns: &run.turns, listed: &listed };
                for &column in &open {
                    let members = &mut holes.cells[column];
                    let others: Vec<Cell> = members
                        .iter()
                        .take(MEMBERS_NARROWED)
                        .flat_map(|it| narrower.cells(it))
                        .collect();
                    *members = members
                        .drain(..)
                        .chain(others)
                        .collect::<IndexSet<_>>()
                        .into_iter()
                        .collect();
                }
            }
        }
        classes
    }

    /// The classes that fit, each at its best member, the best first.
    fn ranked(
        &self,
        index: usize,
        classes: Vec<Class<'t>>,
        is_new: bool,
    ) -> Vec<(Cost, Class<'t>)> {
        let (mut chooser, mut ranked, mut best) =
            (self.chooser(index, is_new), Vec::new(), Cost::MAX);
        for mut class in classes {
            if let Some(score) = chooser.descend(&mut class, is_new, best.saturating_add(DOUBT)) {
                best = best.min(score);
                ranked.push((score, class));
            }
        }
        ranked.sort_by_key(|(score, _)| *score);
        ranked
    }

    fn settle(&mut self, index: usize, Found { classes, failure }: Found<'t>) {
        let widened = |classes: Vec<Class<'t>>| {
            classes.into_iter().flat_map(|class| self.widened(class, index)).collect()
        };
        let known: Vec<_> = classes.iter().map(|it| it.table.clone()).collect();
        let mut ranked = self.ranked(index, widened(classes), true);
        let has_misgivings = |(score, class): &(Cost, Class)| {
            !class.has_fixed_loops
                && self
                    .chooser(index, true)
                    .score_by_text(&class.table, score - sample::MISGIVING)
                    .is_some()
        };
        if failure.is_none()
            && self.scorer.sample.is_some()
            && ranked.first().is_some_and(has_misgivings)
        {
            let search = TableSearch {
                evidence: self.scorer.evidence,
                index,
                parents: &self.parents,
                drawn: None,
                is_wide: true,
            };
            let mut more = search.run(&self.roles[index]).classes;
            more.retain(|it| !known.contains(&it.table));
            ranked.extend(self.ranked(index, widened(more), true));
            ranked.sort_by_key(|(score, _)| *score);
        }
        let mut classes: Vec<Class> = ranked.into_iter().map(|it| it.1).collect();
        let unfit = || {
            Error::new(
                ErrorKind::Learning,
                format!("no program gives exactly the rows of `{}`", self.tables[index].name),
            )
            .help("add a record or two that tell the columns apart, and learn again")
        };
        self.failures[index] = failure.or_else(|| classes.is_empty().then(unfit));
        let Some(best) = classes.first() else { return };
        if self.parents[index].is_none()
            && self.roles.iter().flatten().any(|role| *role == Role::Reference(index))
        {
            let parent = Parent::of(
                self.scorer.evidence,
                index,
                best,
                &self.scorer.unique_keys(&best.table),
            );
            classes.iter_mut().for_each(|class| parent.add_hidden(class));
            self.parents[index] = Some(parent);
        }
        classes.dedup_by(|other, first| other.table.columns != first.table.columns);
        self.tables[index] = classes[0].table.clone();
        self.classes[index] = classes;
    }

    /// Gives a table of things the places that refer to them.
    fn complete(&mut self, index: usize) {
        let best = self.classes[index][0].clone();
        if best.table.distinct.is_none() || best.has_fixed_loops {
            return;
        }
        let completed = with_mentions(&self.scorer, &mut self.tables, index, &best);
        let Some((score, _)) = self.ranked(index, vec![best], false).pop() else { return };
        let completed = self.ranked(index, completed, false);
        if completed.first().is_some_and(|(own, _)| *own < score + key::MISSED_MENTION) {
            self.classes[index] = completed.into_iter().map(|it| it.1).collect();
            self.tables[index] = self.classes[index][0].table.clone();
        }
    }

    fn choose_again(&mut self, index: usize) {
        if self.tables.len() > 1 {
            let ranked = self.ranked(index, self.classes[index].clone(), false);
            if let Some((_, best)) = ranked.first() {
                self.tables[index] = best.table.clone();
                self.classes[index] = ranked.into_iter().map(|it| it.1).collect();
            }
        }
    }

    fn chosen(&self, with_rivals: bool) -> Vec<Chosen> {
        let of_table = |(index, classes): (usize, &Vec<Class<'t>>)| Chosen {
            table: self.tables[index].clone(),
            rivals: if with_rivals {
                self.chooser(index, true).close_rivals(classes)
            } else {
                Vec::new()
            },
            has_fixed_loops: classes.first().is_some_and(|class| class.has_fixed_loops),
        };
        self.classes.iter().enumerate().map(of_table).collect()
    }
}
