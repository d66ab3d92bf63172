//! A list as one cell: an array in PostgreSQL, and JSON text elsewhere.

use crate::databases::{Site, on_both_databases};
use crate::harness::Folder;

const LISTS: &str = "sawmill 2 source s json
table t distinct for r in /*
  select words = list(r/words)  counts = list(r/counts)  flags = json(r/flags)
    prices = list(r/prices)  days = list(r/days)  raw = r/raw
schema
CREATE TABLE t (words TEXT[], counts INTEGER ARRAY, flags BOOLEAN[], prices NUMERIC(5,2)[],
  days DATE[], raw TEXT[]);
";

const RECORD: &str = r#"{"words": ["a,b", "say \"hi\"", "c:\\d", null, "NULL", "", " {é}\n"],
  "counts": [1, "007", null, ""], "flags": [true, "no"], "prices": [1.50, ".5"],
  "days": ["March 1, 2024"], "raw": "{a,\"b c\"}"}"#;

const WORDS: &str = r#"["a,b","say \"hi\"","c:\\d",null,"NULL",""," {é}\n"]"#;

on_both_databases!(
    a_list_fills_an_array_column,
    an_element_that_does_not_fit_makes_the_record_bad,
    a_distinct_row_with_a_list_is_found_again,
    lists_may_nest_and_hold_json,
);

fn a_list_fills_an_array_column(site: &Site) {
    site.folder.write("p.saw", LISTS);
    site.load(RECORD, "").succeeds();
    let cell = |column: &str| match site.is_postgres() {
        true => site.query(&format!("SELECT to_json({column}) FROM t")),
        false => site.query(&format!("SELECT {column} FROM t")),
    };
    assert_eq!(cell("words"), WORDS);
    assert_eq!(cell("counts"), "[1,7,null,null]");
    assert_eq!(cell("flags"), "[true,false]");
    assert_eq!(serde_json::from_str::<Vec<f64>>(&cell("prices")).unwrap(), [1.5, 0.5]);
    assert!(cell("prices").starts_with("[1.50,"));
    let day = if site.is_postgres() { "2024-03-01" } else { "March 1, 2024" };
    assert_eq!(cell("days"), format!("[\"{day}\"]"));
    assert_eq!(site.query("SELECT raw FROM t"), "{a,\"b c\"}");
}

fn an_element_that_does_not_fit_makes_the_record_bad(site: &Site) {
    site.folder.write("p.saw", LISTS);
    for (record, reason) in [
        (r#"{"counts": [1, "x"]}"#, "has the element \"x\", which is not a valid INTEGER"),
        (r#"{"counts": [3000000000]}"#, "is out of the range of INTEGER"),
        (r#"{"prices": [1.005]}"#, "\"1.005\", which would be rounded by NUMERIC(5,2)"),
        (r#"{"days": ["2023-02-29"]}"#, "is not a valid DATE"),
    ] {
        site.load(record, "").ends_with(1, &["in.json:1", reason]);
    }
    if site.is_postgres() {
        site.load(r#"{"words": ["\u0000"]}"#, "").ends_with(1, &["NUL"]);
        site.folder.write("p.saw", LISTS.replace("NUMERIC(5,2)", "REAL"));
        site.load(r#"{"prices": [0.123456789]}"#, "").ends_with(1, &["would be rounded by REAL"]);
    }
}

fn a_distinct_row_with_a_list_is_found_again(site: &Site) {
    site.folder.write("p.saw", LISTS);
    site.load(RECORD, "").succeeds();
    site.load(RECORD, "--mode append").succeeds();
    assert_eq!(site.query("SELECT count(*) FROM t"), "1");
}

fn lists_may_nest_and_hold_json(site: &Site) {
    let program = "sawmill 2 source s json
        table t for r in /* select grid = json(r/grid)  parts = json(r/parts)  empty = list(r/none)
schema
        CREATE TABLE t (grid INTEGER[][], parts JSONB[], empty TEXT[]);";
    site.folder.write("p.saw", program);
    site.load(r#"{"grid": [[1, "2"], [3, 4]], "parts": [{"a": "b"}, [1]]}"#, "").succeeds();
    let wanted = match site.is_postgres() {
        true => r#"{{1,2},{3,4}} {"{\"a\": \"b\"}",[1]} {}"#,
        false => r#"[[1,2],[3,4]] [{"a":"b"},[1]] []"#,
    };
    assert_eq!(site.query("SELECT * FROM t"), wanted);
}

#[test]
fn csv_has_the_list_as_json() {
    let folder = Folder::with(&[("p.saw", LISTS), ("in.json", RECORD)]);
    let written = folder.sawmill(&["run", "p.saw", "in.json", "--to", "-"]).succeeds().stdout;
    let row = &crate::harness::sorted_rows(&written)[1];
    assert_eq!(row[..3], [WORDS, "[1,7,null,null]", "[true,false]"]);
}
