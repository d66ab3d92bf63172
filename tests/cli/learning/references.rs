//! Rows that are made by following lists of references.

use super::learn_and_run;
use crate::harness::sorted_rows;

const STUDIO: &str = r#"<studio>
  <person id="p1" name="Ada"/><person id="p2" name="Bo"/><person id="p3" name="Cy"/>
  <person id="p4" name="Di"/>
  <room id="r1" name="Loft"/><room id="r2" name="Cellar"/><room id="r3" name="Yard"/>
  <course title="Clay" teachers="p3 p1" rooms="r3 r2"/>
  <course title="Glass" teachers="p4"/>
  <course title="Wood" rooms="r1 r3"/>
  <course title="Ink" teachers="p2 p3" rooms="r2"/>
  <course title="Wax"/>
</studio>"#;

const OTHER_STUDIO: &str = r#"<studio>
  <person id="a" name="Eve"/><person id="b" name="Flo"/><person id="c" name="Gus"/>
  <room id="x" name="Hall"/><room id="y" name="Shed"/>
  <course title="Tin" teachers="c a b" rooms="y"/>
  <course title="Felt" rooms="y x"/>
  <course title="Silk"/>
</studio>"#;

#[test]
fn each_list_may_fill_a_column_of_its_own() {
    let table = "course,teacher,room\nClay,Cy,\nClay,Ada,\nClay,,Yard\nClay,,Cellar\nGlass,Di,\n\
        Wood,,Loft\nWood,,Yard\nInk,Bo,\nInk,Cy,\nInk,,Cellar\n";
    let wanted =
        "course,teacher,room\nTin,Gus,\nTin,Eve,\nTin,Flo,\nTin,,Shed\nFelt,,Shed\nFelt,,Hall\n";
    assert_eq!(learn_and_run(STUDIO, table, OTHER_STUDIO), sorted_rows(wanted));
}

#[test]
fn optional_lists_make_a_product() {
    let table = "course,teacher,room\nClay,Cy,Yard\nClay,Cy,Cellar\nClay,Ada,Yard\n\
        Clay,Ada,Cellar\nGlass,Di,\nWood,,Loft\nWood,,Yard\nInk,Bo,Cellar\nInk,Cy,Cellar\nWax,,\n";
    let wanted = "course,teacher,room\nTin,Gus,Shed\nTin,Eve,Shed\nTin,Flo,Shed\nFelt,,Shed\n\
        Felt,,Hall\nSilk,,\n";
    assert_eq!(learn_and_run(STUDIO, table, OTHER_STUDIO), sorted_rows(wanted));
}
