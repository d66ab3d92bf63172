//! Learning, through the binary.

mod failures;
mod keys;
mod manual;
mod migrations;
mod paper;
mod random_programs;
mod tasks;

use crate::harness::{Folder, sorted_rows};

/// Learns from one example, and gives the header and the sorted rows of another document.
#[track_caller]
fn learn_and_run(example: &str, table: &str, full: &str) -> Vec<Vec<String>> {
    let folder = Folder::with(&[("example", example), ("table.csv", table), ("full", full)]);
    folder.sawmill(&["learn", "example", "table.csv", "-o", "table.saw"]).succeeds();
    sorted_rows(&folder.sawmill(&["run", "table.saw", "full", "--to", "-"]).succeeds().stdout)
}
