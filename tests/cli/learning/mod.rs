//! Learning, through the binary.

mod evidence;
mod failures;
mod jobs;
mod keys;
mod manual;
mod migrations;
mod paper;
mod random_programs;
mod references;
mod tasks;

use crate::harness::{Folder, sorted_rows};

/// Learns from one example, and gives the header and the sorted rows of another document.
#[track_caller]
fn learn_and_run(example: &str, table: &str, full: &str) -> Vec<Vec<String>> {
    let folder = Folder::with(&[("example", example), ("table.csv", table), ("full", full)]);
    folder.sawmill(&["learn", "example", "table.csv", "-o", "table.saw"]).succeeds();
    sorted_rows(&folder.sawmill(&["run", "table.saw", "full", "--to", "-"]).succeeds().stdout)
}

#[test]
fn a_column_of_zeros_and_ones_counts_a_marker_element() {
    let rows = learn_and_run(
        "<l><w id='a'/><w id='b'><rare/></w><w id='c'/><w id='d'/></l>",
        "id,rare\na,0\nb,1\nc,0\nd,0\n",
        "<l><w id='x'><rare/></w><w id='y'/></l>",
    );
    assert_eq!(rows, sorted_rows("id,rare\nx,1\ny,0\n"));
}
