//! What the learner tells: a program that reads well (`assemble`, `tidy`), where it chose between
//! close rivals or guessed (`remarks`), and why no program fits (`diagnose`).

pub(super) mod assemble;
pub(super) mod diagnose;
mod remarks;
pub(super) mod tidy;

use crate::lang::{Program, Table};

pub(crate) struct Learned {
    pub program: Program,
    /// Tables that score about as well as the one at their index does.
    pub rivals: Vec<(usize, Table)>,
    pub notices: Vec<String>,
    /// By table, branch and column: what to write beside the cell.
    pub comments: Vec<Vec<Vec<Option<String>>>>,
}
