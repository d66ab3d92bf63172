//! When nothing fits, the learner says why, and writes no program.

use crate::harness::Folder;

const PEOPLE: &str = r#"[
  {"name": "Mira", "town": "York", "age": 34}, {"name": "Teo", "town": "Bern", "age": 51},
  {"name": "Ola", "town": "Vigo", "age": 40}, {"name": "Raj", "town": "Hull", "age": 28}]"#;

#[track_caller]
fn assert_refused(table: &str, phrases: &[&str]) {
    let folder = Folder::with(&[("people.json", PEOPLE), ("t.csv", table)]);
    folder.sawmill(&["learn", "people.json", "t.csv", "-o", "t.saw"]).ends_with(1, phrases);
    assert!(!folder.path("t.saw").exists());
}

#[test]
fn a_misspelled_cell_is_named_with_the_nearest_value() {
    assert_refused(
        "name,town\nMira,York\nTeo,Bren\nOla,Vigo\nRaj,Hull\n",
        &["t.csv:3", "\"Bren\"", "`town`", "\"Bern\""],
    );
}

#[test]
fn a_cell_that_the_document_lacks_is_not_made_the_default_of_a_join() {
    let shop = "<shop><order no='A1'><name>Mira</name><day>2024-03-15</day><price>12.5</price></order>\
        <order no='A2'><name>Teo</name><day>2023-12-31</day><price>7.25</price></order></shop>";
    let rows = "no,name,day,price\nA1,Mira,2024-03-15,12.5\nA2,Teo,2023-12-31,7.25\n";
    for (table, cell) in
        [(format!("{rows}Total,,,19.75\n"), "Total"), (rows.replace("Mira", "Quux"), "Quux")]
    {
        let folder = Folder::with(&[("shop.xml", shop), ("t.csv", &table)]);
        folder.sawmill(&["learn", "shop.xml", "t.csv"]).ends_with(1, &[cell]);
    }
}

#[test]
fn a_forgotten_row_is_named() {
    assert_refused(
        "name,town\nMira,York\nTeo,Bern\nRaj,Hull\n",
        &["accidental", "\"Ola\", \"Vigo\""],
    );
    assert_refused(
        "name,town\nMira,York\nTeo,Bern\nOla,Vigo\n",
        &["accidental", "\"Raj\", \"Hull\""],
    );
}

#[test]
fn swapped_cells_show_the_closest_program() {
    assert_refused(
        "name,town\nMira,York\nTeo,Vigo\nOla,Bern\nRaj,Hull\n",
        &["the closest is", "it misses line 3", "it adds (\"Teo\", \"Bern\")"],
    );
}

#[test]
fn rows_that_contradict_each_other_are_named() {
    assert_refused(
        "name,town\nMira,York\nTeo,Bern\nOla,Vigo\nRaj,Hull\nMira,Bern\n",
        &["line 6", "contradicts line"],
    );
}
