//! Which turns can witness which rows. Equal values are common, so this is a matching problem.
//!
//! Rows and turns that agree in all columns so far form a class. A matching exists if each class
//! has enough of both, so choosing a column's value is one refinement of a partition.

use crate::learn::evidence::column::{ANY, CellId};
use crate::learn::evidence::maps::HashMap;

/// What a part of a table has to give.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) struct Goal {
    pub rows: Vec<usize>,
    /// Rows that it may give too, since a distinct table drops repeats.
    pub spare: Vec<usize>,
    pub is_distinct: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Need {
    /// Each row has a turn of its own.
    AllRows,
    /// Each row has some turn: an inner loop may be missing.
    SomeTurn,
    /// Each turn gives a row: it may be one part of a union.
    AllTurns,
}

const NO_CLASS: u32 = u32::MAX;

#[derive(Clone, PartialEq)]
pub(crate) struct Matching {
    /// The class of each row of the goal, then of each spare one.
    rows: Vec<u32>,
    turns: Vec<u32>,
    class_count: usize,
}

/// The rows and the turns that cannot be told apart.
#[derive(Default, Clone)]
pub(crate) struct Class {
    pub rows: Vec<usize>,
    pub turns: Vec<usize>,
}

impl Class {
    pub fn has_surplus(&self) -> bool {
        self.turns.len() > self.rows.len()
    }
}

impl Matching {
    /// Before any column: only the document tells them apart.
    pub fn new(
        goal: &Goal,
        row_documents: &[u32],
        turn_documents: &[u32],
        need: Need,
    ) -> Option<Self> {
        Self {
            rows: vec![0; goal.rows.len() + goal.spare.len()],
            turns: vec![0; turn_documents.len()],
            class_count: 1,
        }
        .refined(goal, row_documents, turn_documents, need)
    }

    /// Each row with the one turn that is known to make it, in the order of these pairs.
    pub fn of_witnesses(witnesses: &[(usize, usize)], turn_count: usize) -> Self {
        let mut turns = vec![NO_CLASS; turn_count];
        witnesses.iter().zip(0..).for_each(|(&(_, turn), class)| turns[turn] = class);
        Self { rows: (0..witnesses.len() as u32).collect(), turns, class_count: witnesses.len() }
    }

    /// With one more column, which has `cells` by row and would have `made` by turn.
    pub fn refined(
        &self,
        goal: &Goal,
        cells: &[CellId],
        made: &[CellId],
        need: Need,
    ) -> Option<Self> {
        if need != Need::AllTurns
            && goal.rows.iter().take(3).any(|&row| cells[row] != ANY && !made.contains(&cells[row]))
        {
            return None;
        }
        // A class with a cell that is not given stays whole, if it can give those that are.
        let all = || goal.rows.iter().chain(&goal.spare).zip(&self.rows);
        let mut is_open = Vec::new();
        for (_, &class) in all().filter(|(row, _)| cells[**row] == ANY) {
            is_open.resize(self.class_count, false);
            is_open[class as usize] = true;
        }
        let is_open = |class: u32| is_open.get(class as usize) == Some(&true);
        let is_given = |class: u32, cell: CellId| {
            cell == ANY || self.turns.iter().zip(made).any(|turn| turn == (&class, &cell))
        };
        if need != Need::AllTurns
            && all().any(|(&row, &class)| is_open(class) && !is_given(class, cells[row]))
        {
            return None;
        }
        let key = |class: u32, cell: CellId| (class, if is_open(class) { ANY } else { cell });
        let mut classes: HashMap<(u32, CellId), u32> = HashMap::new();
        let classify = |(&row, &class): (&usize, &u32)| {
            let next = classes.len() as u32;
            *classes.entry(key(class, cells[row])).or_insert(next)
        };
        let rows: Vec<u32> =
            goal.rows.iter().chain(&goal.spare).zip(&self.rows).map(classify).collect();
        let turns: Vec<u32> = self
            .turns
            .iter()
            .zip(made)
            .map(|(&class, &cell)| classes.get(&key(class, cell)).copied().unwrap_or(NO_CLASS))
            .collect();
        let mut sizes = vec![(0, 0); classes.len()];
        rows[..goal.rows.len()].iter().for_each(|&class| sizes[class as usize].0 += 1);
        turns
            .iter()
            .filter(|&&class| class != NO_CLASS)
            .for_each(|&class| sizes[class as usize].1 += 1);
        let is_possible = match need {
            Need::AllRows => sizes.iter().all(|(rows, turns)| turns >= rows),
            Need::SomeTurn => sizes.iter().all(|&(rows, turns)| rows == 0 || turns > 0),
            Need::AllTurns => {
                !turns.contains(&NO_CLASS)
                    && (goal.is_distinct || sizes.iter().all(|(rows, turns)| turns <= rows))
            }
        };
        is_possible.then_some(Self { rows, turns, class_count: classes.len() })
    }

    pub fn classes(&self, goal: &Goal) -> Vec<Class> {
        let mut classes = vec![Class::default(); self.class_count];
        goal.rows
            .iter()
            .zip(&self.rows)
            .for_each(|(&row, &class)| classes[class as usize].rows.push(row));
        self.turns
            .iter()
            .enumerate()
            .filter(|(_, class)| **class != NO_CLASS)
            .for_each(|(turn, &class)| classes[class as usize].turns.push(turn));
        classes
    }

    /// The turns that can be no row.
    pub fn spurious(&self) -> Vec<usize> {
        (0..self.turns.len()).filter(|&turn| self.turns[turn] == NO_CLASS).collect()
    }
}
