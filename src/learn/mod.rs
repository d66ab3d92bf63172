//! Learns a program from examples. It knows trees and the language, and no file or format.
//!
//! For each table, `search` tries loops (`dfa`, `frame`, `product`, `union`), first those that the
//! rows can be traced to (`origins`, `trace`). `assign` gives every column one of its `offers`
//! (`explore`, `features`, `joins`, `derive`, `choice`) that keeps a matching of rows to turns
//! possible (`witness`). `judge` has `filter` drop the turns that are left over. `cost` ranks what
//! fits, and `support` refuses what the rows do not bear out.

mod any_depth;
mod assemble;
mod assign;
mod bench;
mod choice;
mod column;
mod corpus;
mod cost;
mod cover;
mod derive;
mod dfa;
mod diagnose;
mod explore;
mod features;
mod field;
mod filter;
mod frame;
mod inverses;
mod joins;
mod judge;
mod keys;
mod lesson;
mod logic;
mod maps;
mod narrow;
mod offers;
mod origins;
mod parallel;
mod predicates;
mod product;
mod reach;
mod references;
mod search;
mod sides;
mod solution;
mod spelling;
mod splitters;
mod support;
mod tables;
mod task;
mod threshold;
mod tidy;
mod trace;
mod union;
mod verify;
mod widen;
mod witness;

pub(crate) use corpus::singular;
pub(crate) use lesson::{ExampleDocument, ExampleRow, ExampleTable, Lesson, Shown};
pub(crate) use verify::verify;

use crate::error::Result;
use crate::lang::{Printer, Program, Table};

pub(crate) struct Learned {
    pub program: Program,
    /// Tables that fit the examples about as well as the one at their index does.
    pub rivals: Vec<(usize, Table)>,
    pub notices: Vec<String>,
    /// By table, branch and column: a cell of the examples.
    samples: Vec<Vec<Vec<Option<String>>>>,
}

impl Learned {
    /// The program, commented with values from the examples.
    pub fn text(&self) -> String {
        Printer::new(&self.program)
            .program(&|table, branch, column| self.samples[table][branch].get(column)?.clone())
    }
}

pub(crate) fn learn(lesson: &Lesson) -> Result<Learned> {
    let corpus = corpus::Corpus::new(lesson);
    let learned = assemble::assemble(&corpus, &tables::solve_all(&corpus)?);
    let unfit = |error: crate::Error| {
        error.help("add a record or two that tell the columns apart, and learn again")
    };
    verify(&learned.program, lesson).map_err(unfit)?;
    Ok(learned)
}
