//! Finds the classes of programs for one table, or says why there is none.

use super::agenda::{Answer, Search};
use super::class::{Class, Layout};
use super::references::{Parent, Part};
use super::sketch::Drawn;
use crate::error::{Error, ErrorKind, Result};
use crate::lang::Distinct;
use crate::learn::evidence::Evidence;
use crate::learn::evidence::column::Column;
use crate::learn::evidence::corpus::Corpus;
use crate::learn::evidence::lesson::ExampleTable;
use crate::learn::evidence::maps::{HashSet, IndexSet};
use crate::learn::evidence::roles::{Role, is_generated};
use crate::learn::evidence::spelling::Spelling;
use crate::learn::evidence::task::Task;
use crate::learn::fit::members::members;
use crate::learn::fit::solution::Choice;
use crate::learn::fit::witness::Goal;
use crate::learn::rank::weights::rows;
use crate::learn::report::diagnose::{Attempt, diagnose, unexplained};
use crate::learn::space::pools::TableSpace;

pub(crate) struct TableSearch<'a, 't> {
    pub evidence: &'t Evidence<'t>,
    pub index: usize,
    /// By table, where it is known and has a generated key.
    pub parents: &'a [Option<Parent<'t>>],
    pub drawn: Option<Drawn<'a>>,
    /// It looks further for other loops.
    pub is_wide: bool,
}

/// What was found for a table.
pub(crate) struct Found<'t> {
    pub classes: Vec<Class<'t>>,
    /// Some columns are hidden, as nothing gives them.
    pub failure: Option<Error>,
}

/// The branches for one source, with the members of each part of each.
type Filled<'t> = (Answer<'t>, Vec<Vec<Vec<Choice>>>);

impl<'t> TableSearch<'_, 't> {
    fn example(&self) -> &'t ExampleTable {
        &self.evidence.lesson.tables[self.index]
    }

    pub fn run(&self, roles: &[Role]) -> Found<'t> {
        let (table, corpus) = (self.example(), &Corpus::new(self.evidence));
        let failed = |error| Found { classes: Vec::new(), failure: Some(error) };
        if table.rows().next().is_none() && self.drawn.is_none() {
            let error = Error::new(
                ErrorKind::Learning,
                format!("the examples of `{}` have no rows", table.name),
            );
            return failed(
                error
                    .in_file(&table.shown[0].file)
                    .help("fill in all the rows that you want from the example document"),
            );
        }
        let first = self.attempt(corpus, roles, false).unwrap_or_else(failed);
        let is_respelled = |column: usize| {
            table.cells(column).any(|it| {
                !it.is_empty() && !corpus.is_in_a_document(it) && Spelling::ALL[1].key(it) != it
            })
        };
        let respelled = || {
            (0..roles.len()).any(is_respelled).then(|| self.attempt(corpus, roles, true).ok())?
        };
        // Without a schema to say so, a column of 1, 2, 3 may still be meant as a key.
        let with_key = || {
            let counts = |column: &usize| {
                table.shown.iter().all(|it| {
                    it.rows
                        .iter()
                        .zip(1..)
                        .all(|(row, number)| row.cells[*column].trim().parse() == Ok(number))
                })
            };
            let mut roles = roles.to_vec();
            let numbered = (0..roles.len())
                .find(counts)
                .filter(|_| roles.len() > 1 && !roles.contains(&Role::Key))?;
            roles[numbered] = Role::Key;
            self.attempt(corpus, &roles, false).ok()
        };
        let is_whole = |found: &Found| found.failure.is_none();
        if is_whole(&first) {
            first
        } else {
            respelled().filter(is_whole).or_else(|| with_key().filter(is_whole)).unwrap_or(first)
        }
    }

    /// A table whose rows have a generated key and must differ in their values is one of entities,
    /// whether or not the example happens to show one twice.
    fn is_of_entities(&self, roles: &[Role]) -> bool {
        let table = self.example();
        let Some(declared) = self.evidence.lesson.schema.table(&table.name) else { return false };
        let shown = table.columns.iter().zip(roles).filter(|(_, role)| **role == Role::Value);
        let values: HashSet<usize> = shown.filter_map(|(name, _)| declared.column(name)).collect();
        (0..declared.columns.len())
            .any(|column| is_generated(self.evidence, table, declared, column))
            && !roles.iter().any(|role| matches!(role, Role::Reference(_)))
            && declared
                .unique_keys()
                .iter()
                .any(|key| HashSet::from_iter(key.iter().copied()) == values)
    }

    fn attempt(
        &self,
        corpus: &Corpus<'t>,
        roles: &[Role],
        is_respelled: bool,
    ) -> Result<Found<'t>> {
        let (lesson, table) = (self.evidence.lesson, self.example());
        let layout = Layout::new(self.evidence, self.index, roles);
        let mut found = Found { classes: vec![layout.empty()], failure: None };
        let source_of = |document: usize| lesson.documents[document].source;
        let sources: IndexSet<usize> =
            table.rows().map(|(shown, _)| source_of(shown.document)).collect();
        for &source in &sources {
            let numbers = table
                .rows()
                .enumerate()
                .filter(|(_, (shown, _))| source_of(shown.document) == source);
            let numbers: Vec<usize> = numbers.map(|(number, _)| number).collect();
            let shown =
                table.shown.iter().filter(|it| source_of(it.document) == source).cloned().collect();
            let own =
                ExampleTable { name: table.name.clone(), columns: table.columns.clone(), shown };
            let (parts, columns): (Vec<Part>, Vec<Column>) =
                self.columns(corpus, &own, roles, is_respelled).into_iter().unzip();
            let task = Task::new(corpus, &own, columns);
            let shown: Vec<usize> = parts.iter().map(|part| part.column).collect();
            let is_distinct = self
                .drawn
                .as_ref()
                .map_or_else(|| self.is_of_entities(roles), |it| it.table.distinct.is_some());
            let goal = Goal { rows: (0..numbers.len()).collect(), spare: Vec::new(), is_distinct };
            let mut filled =
                self.answers(&task, &goal, Attempt { table: &own, shown: &shown, task: &task })?;
            filled.truncate(if sources.len() > 1 { 1 } else { filled.len() });
            let (_, members) = &filled[0];
            let open: Vec<usize> = (0..parts.len())
                .filter(|&part| members.iter().any(|it| it[part].is_empty()))
                .collect();
            if !open.is_empty() {
                let attempt = Attempt { table: &own, shown: &shown, task: &task };
                found.failure.get_or_insert(unexplained(attempt, &open));
            }
            let before = found.classes.swap_remove(0);
            found.classes.clear();
            for (answer, members) in filled {
                let mut class = Class { has_fixed_loops: answer.is_drawn, ..before.clone() };
                for (mut branch, members) in answer.branches.into_iter().zip(members) {
                    branch.witnesses.iter_mut().for_each(|(row, _)| *row = numbers[*row]);
                    layout.add(&mut class, (source, &branch), (&parts, &members), &corpus.budget);
                    if let Some((key, last_wins)) = &branch.has_losers {
                        let columns = key
                            .iter()
                            .map(|&part| shown[part] + layout.offset)
                            .collect::<IndexSet<_>>();
                        class.table.distinct = Some(Distinct::On {
                            columns: columns.into_iter().collect(),
                            last_wins: *last_wins,
                        });
                    }
                }
                found.classes.push(class);
            }
        }
        Ok(found)
    }

    /// The best answer, then its rivals. Only in the best may a column be left without a member.
    fn answers(
        &self,
        task: &Task<'_, 't>,
        goal: &Goal,
        attempt: Attempt<'_, '_, 't>,
    ) -> Result<Vec<Filled<'t>>> {
        let table_space = TableSpace::new(task);
        let search = Search::new(&table_space);
        let fixed = self.drawn.as_ref();
        let fill = |answer: Answer<'t>| -> Filled<'t> {
            let of_branch =
                |(number, branch): (usize, &crate::learn::fit::solution::Solution<'t>)| {
                    let values =
                        fixed.filter(|_| answer.is_drawn).map(|drawn| drawn.values(task, number));
                    search.with_space(&branch.frame, values, |space| {
                        (0..task.columns.len()).map(|part| members(space, branch, part)).collect()
                    })
                };
            let members = answer.branches.iter().enumerate().map(of_branch).collect();
            (answer, members)
        };
        let is_whole =
            |(_, members): &Filled| members.iter().flatten().all(|members| !members.is_empty());
        let drawn = fixed.and_then(|drawn| search.on_sketch(drawn, goal)).map(fill);
        if let Some(drawn) = drawn.clone().filter(is_whole) {
            return Ok(vec![drawn]);
        }
        // Cells that no node holds are easier to explain once the other columns have told the rows apart.
        let masked = task.without_derived();
        let masked_space = masked.as_ref().map(TableSpace::new);
        let masked_search = masked_space.as_ref().map(Search::new);
        let tells_apart = masked.as_ref().is_some_and(Task::tells_rows_apart);
        let by_the_rest = || {
            let search = masked_search.as_ref()?;
            search.task.limit_budget();
            search.solve(goal).map(fill)
        };
        let early = tells_apart.then(by_the_rest).flatten();
        let is_sure = |(answer, _): &Filled| {
            answer.branches[0].filter.is_none()
                && answer.branches[0].frame.price.structure() < rows::ANY_NAME
        };
        let whole = early.clone().filter(|it| is_whole(it) && it.0.branches.len() == 1);
        let full = || {
            if whole.is_some() {
                task.limit_budget()
            } else {
                task.renew_budget()
            }
            search.solve(goal).map(fill)
        };
        let masked_finder = masked_search.as_ref().unwrap_or(&search);
        let (best, finder, other) = match (
            whole.as_ref().is_none_or(|it| !is_sure(it)).then(full).flatten(),
            whole.clone(),
        ) {
            (Some(best), other) if is_whole(&best) || other.is_none() => (best, &search, other),
            (_, Some(best)) => (best, masked_finder, None),
            _ => {
                let accident = search.accident.take();
                let partly = drawn
                    .or(early)
                    .or_else(|| (!tells_apart).then(by_the_rest)?)
                    .filter(|_| accident.is_none());
                let partly = partly.filter(|it| is_whole(it) || it.0.branches.len() == 1);
                return partly
                    .map(|it| vec![it])
                    .ok_or_else(|| diagnose(attempt, accident, search.likely_spaces()));
            }
        };
        let rivals = finder
            .rivals(goal, &best.0, self.is_wide)
            .into_iter()
            .map(fill)
            .filter(is_whole)
            .chain(other)
            .collect();
        Ok([vec![best], rivals].concat())
    }

    fn columns(
        &self,
        corpus: &Corpus,
        table: &ExampleTable,
        roles: &[Role],
        is_respelled: bool,
    ) -> Vec<(Part, Column)> {
        let lesson = self.evidence.lesson;
        let mut columns = Vec::new();
        for (index, (name, role)) in table.columns.iter().zip(roles).enumerate() {
            let found = match *role {
                Role::Key => Vec::new(),
                Role::Value => {
                    let kind = lesson.declared(&table.name, name).map(|column| &column.kind);
                    vec![Column::plain(
                        name,
                        &Vec::from_iter(table.given(index)),
                        kind,
                        corpus,
                        is_respelled,
                    )]
                }
                Role::Reference(_) if self.drawn.as_ref().is_some_and(|it| it.is_fixed(name)) => {
                    Vec::new()
                }
                Role::Reference(parent) => self.parents[parent]
                    .iter()
                    .flat_map(|it| it.columns(corpus, &lesson.tables[parent], table, index))
                    .collect(),
            };
            let part = |column: &Column| Part {
                column: index,
                keys: column.readings.iter().map(|it| it.key).collect(),
            };
            columns.extend(found.into_iter().map(|column| (part(&column), column)));
        }
        columns
    }
}
