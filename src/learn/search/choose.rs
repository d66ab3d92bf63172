//! Takes from classes of tables the member with the best score, and those that come close.

use super::class::Class;
use super::narrowings::Narrower;
use super::variants::{implied_filters, other_distincts, other_loops};
use crate::lang::{Branch, Cell, Condition, HasPaths, Path, Table};
use crate::learn::evidence::maps::IndexSet;
use crate::learn::fit::verify::{fit, parent_of};
use crate::learn::rank::score::Scorer;
use crate::learn::rank::weights::{Cost, DOUBT};

/// Each round lowers the score, and few tables need a third.
const MOST_ROUNDS: usize = 4;

#[derive(Clone, Copy)]
enum Hole {
    Distinct,
    Loops(usize),
    Filter(usize),
    Cell(usize, usize),
}

pub(crate) struct Chooser<'a, 'e, 't> {
    pub scorer: &'a Scorer<'e, 't>,
    /// The program so far, to verify with.
    pub tables: Vec<Table>,
    /// The same, as far as it counts in the score.
    pub scored: Vec<Table>,
    pub index: usize,
}

/// The joins and narrowed lists that a cell goes through.
fn detours(cell: &Cell) -> Vec<Path> {
    let of_path = |path: &Path| {
        let end = path.steps.iter().rposition(|step| !step.is_plain())?;
        Some(Path { start: path.start, steps: path.steps[..=end].to_vec() })
    };
    cell.outer_paths().into_iter().filter_map(of_path).collect()
}

impl<'t> Chooser<'_, '_, 't> {
    pub fn score(&mut self, table: &Table, bound: Cost) -> Option<Cost> {
        self.scored[self.index].clone_from(table);
        self.scorer.score(&self.scored, self.index, bound)
    }

    /// Whether it gives the examples, and the tables that refer to it still do.
    pub fn fits(&mut self, table: &Table) -> bool {
        self.tables[self.index].clone_from(table);
        let refers = |it: &Table| {
            it.branches
                .iter()
                .flat_map(|it| &it.cells)
                .any(|cell| parent_of(cell) == Some(self.index))
        };
        let checked: Vec<usize> = (0..self.tables.len())
            .filter(|&it| it == self.index || refers(&self.tables[it]))
            .collect();
        let by_node =
            |it: &Cell| matches!(it, Cell::KeyOfNode { table, .. } if *table == self.index);
        let is_found_by_node =
            self.tables.iter().flat_map(|it| &it.branches).flat_map(|it| &it.cells).any(by_node);
        !(is_found_by_node && table.distinct.is_some())
            && fit(&self.tables, self.scorer.evidence.lesson, &checked)
    }

    fn holes(class: &Class) -> Vec<Hole> {
        let branches = 0..class.table.branches.len();
        let mut holes = Vec::from_iter((!class.has_fixed_distinct).then_some(Hole::Distinct));
        holes.extend(
            branches
                .clone()
                .filter(|_| !class.has_fixed_loops)
                .flat_map(|it| [Hole::Loops(it), Hole::Filter(it)]),
        );
        let columns = class.table.visible_columns().map(|(column, _)| column);
        let cells = columns.flat_map(|column| branches.clone().map(move |branch| (branch, column)));
        holes.extend(
            cells
                .filter(|&(branch, column)| class.holes[branch].cells[column].len() > 1)
                .map(|it| Hole::Cell(it.0, it.1)),
        );
        holes
    }

    /// The members of a class that differ from the chosen one in one hole.
    fn neighbours(&mut self, class: &Class, hole: Hole) -> Vec<Table> {
        let table = &class.table;
        self.scored[self.index].clone_from(table);
        let with = |number: usize, branch: Branch| {
            let mut other = table.clone();
            other.branches[number] = branch;
            other
        };
        let mut found: Vec<Table> = match hole {
            Hole::Distinct => {
                let others = other_distincts(self.scorer, &self.scored, self.index);
                others.into_iter().map(|distinct| Table { distinct, ..table.clone() }).collect()
            }
            Hole::Loops(number) => other_loops(self.scorer, table, &table.branches[number])
                .into_iter()
                .map(|it| with(number, it))
                .collect(),
            Hole::Filter(number) => {
                let (branch, shown) = (&table.branches[number], &class.holes[number].filters);
                let implied =
                    implied_filters(self.scorer, &self.scored, self.index, branch).into_iter();
                let stricter =
                    implied.map(|more| Condition::all(branch.filter.iter().cloned().chain([more])));
                let conjuncts =
                    branch.filter.clone().map(Condition::into_conjuncts).unwrap_or_default();
                let is_implied = |it: &&Condition| {
                    self.scorer.examples.run_of(branch.source, &branch.bindings, Some(it)).dropped
                        == 0
                };
                let added: Vec<&Condition> = conjuncts.iter().filter(is_implied).collect();
                let looser = added.iter().map(|&left_out| {
                    Condition::all(conjuncts.iter().filter(|it| *it != left_out).cloned())
                });
                let others = shown.iter().flat_map(|it| {
                    [
                        Some(it.clone()),
                        Condition::all([it].into_iter().chain(added.iter().copied()).cloned()),
                    ]
                });
                let all: IndexSet<_> = others.chain(stricter).chain(looser).collect();
                all.into_iter()
                    .map(|filter| with(number, Branch { filter, ..branch.clone() }))
                    .collect()
            }
            Hole::Cell(number, column) => {
                let (branch, members) = (&table.branches[number], &class.holes[number].cells);
                let (old, mut found) = (detours(&branch.cells[column]), IndexSet::default());
                let (run, listed) = (self.scorer.examples.run(branch), self.scorer.listed(table));
                let narrowed = Narrower { scorer: self.scorer, turns: &run.turns, listed: &listed }
                    .cells(&branch.cells[column]);
                for member in members[column].iter().chain(&narrowed) {
                    let mut other = branch.clone();
                    other.cells[column] = member.clone();
                    found.insert(other.clone());
                    // Columns that went the same way may take the new one together.
                    let new = detours(member);
                    for (cell, members) in other
                        .cells
                        .iter_mut()
                        .zip(members)
                        .filter(|it| !new.is_empty() && new != old && detours(it.0) == old)
                    {
                        *cell =
                            members.iter().find(|it| detours(it) == new).unwrap_or(cell).clone();
                    }
                    found.insert(other);
                }
                found.into_iter().map(|it| with(number, it)).collect()
            }
        };
        found.retain(|other| other != table);
        found
    }

    /// Moves to the best neighbour that fits, if that is better than `score`.
    fn improve(
        &mut self,
        class: &mut Class,
        hole: Hole,
        score: &mut Cost,
        score_of: fn(&mut Self, &Table, Cost) -> Option<Cost>,
    ) -> bool {
        let mut better: Vec<(Cost, Table)> = Vec::new();
        for other in self.neighbours(class, hole) {
            better.extend(score_of(self, &other, *score).map(|cost| (cost, other)));
        }
        better.sort_by_key(|(cost, _)| *cost);
        let best = better.into_iter().find(|(_, other)| self.fits(other));
        best.map(|best| (*score, class.table) = best).is_some()
    }

    pub fn score_by_text(&mut self, table: &Table, bound: Cost) -> Option<Cost> {
        self.scored[self.index].clone_from(table);
        Some(self.scorer.score_by_text(&self.scored, self.index)).filter(|&cost| cost < bound)
    }

    /// Changes one hole at a time for as long as that lowers the score, which it gives. The cells
    /// start as their text suggests, so that a filter is tried before a field that dodges the need for one.
    pub fn descend(&mut self, class: &mut Class, is_new: bool, bound: Cost) -> Option<Cost> {
        let holes = Self::holes(class);
        let mut by_text = self.score_by_text(&class.table, Cost::MAX)?;
        for &hole in holes.iter().filter(|hole| is_new && matches!(hole, Hole::Cell(..))) {
            self.improve(class, hole, &mut by_text, Self::score_by_text);
        }
        if by_text >= bound.saturating_add(crate::learn::rank::weights::rows::SOME_NAMES)
            || !self.fits(&class.table)
        {
            return None;
        }
        let mut score = self.score(&class.table, Cost::MAX)?;
        for _ in 0..MOST_ROUNDS {
            let moves =
                holes.iter().filter(|&&hole| self.improve(class, hole, &mut score, Self::score));
            if moves.count() == 0 {
                break;
            }
        }
        Some(score)
    }

    /// The members that score about as well as the chosen one of the first class, best first.
    pub fn close_rivals(&mut self, classes: &[Class]) -> Vec<(Cost, Table)> {
        let Some((best, others)) = classes.split_first() else { return Vec::new() };
        let Some(score) = self.score(&best.table, Cost::MAX) else { return Vec::new() };
        let mut rivals: IndexSet<Table> = others.iter().map(|class| class.table.clone()).collect();
        Self::holes(best).into_iter().for_each(|hole| rivals.extend(self.neighbours(best, hole)));
        let mut close: Vec<_> = rivals
            .into_iter()
            .filter_map(|it| Some((self.score(&it, score + DOUBT)? - score, it)))
            .collect();
        close.sort_by_key(|(lead, _)| *lead);
        close.retain(|(_, rival)| *rival != best.table && self.fits(rival));
        close
    }
}
