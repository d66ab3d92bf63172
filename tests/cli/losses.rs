//! Data that could slip away between the tables: each case is reported or refused.

use crate::databases::{MONDAY, SHOP, Site, on_both_databases};
use crate::harness::{Ended, Folder};

on_both_databases!(
    new_records_are_joined_to_files_that_were_loaded_before,
    a_source_that_is_only_joined_to_is_checked_like_any_other,
    a_file_that_some_tables_have_is_not_appended_again,
    upsert_refuses_two_parts_of_a_record_with_one_key,
    a_refusal_is_named_though_another_table_awaits_its_types,
);

const ORDERS: &str = "sawmill 1 source o json source c json
table orders for r in o:/* let k = c:/*[./id = r/c] select no = r/no  name = k/name";
const CUSTOMERS: &str = "{\"id\":1,\"name\":\"Al\"}\n{\"id\":2,\"name\":\"Bo\"}\n";

fn run(site: &Site, arguments: &str) -> Ended {
    Ended::of(&mut site.command(arguments))
}

fn new_records_are_joined_to_files_that_were_loaded_before(site: &Site) {
    let customers = "table customer for r in c:/* select id = r/id";
    site.folder.write("p.saw", format!("{ORDERS} {customers}"));
    site.folder.write("c.json", CUSTOMERS);
    site.folder.write("o/1.json", r#"{"no":1,"c":1}"#);
    run(site, "o=o c=c.json").succeeds();
    site.folder.write("o/2.json", r#"{"no":2,"c":2}"#);
    run(site, "o=o c=c.json c=c.json --mode append --new-only --strict").succeeds();
    assert_eq!(site.query("SELECT * FROM orders ORDER BY 1"), "1 Al, 2 Bo");
    assert_eq!(site.query("SELECT * FROM customer ORDER BY 1"), "1, 2");
}

fn a_source_that_is_only_joined_to_is_checked_like_any_other(site: &Site) {
    site.folder.write("p.saw", ORDERS);
    site.folder.write("o.json", r#"{"no":1,"c":2}"#);
    let load = |customers: &str, flags: &str| {
        site.folder.write("c.json", customers);
        run(site, &format!("o=o.json c=c.json --mode replace {flags}"))
    };
    load(CUSTOMERS, "--strict").ends_with(0, &["2 files"]);
    load(&CUSTOMERS.replace("\"Bo\"", "\"Bo\",,"), "").ends_with(1, &["c.json:2", "malformed"]);
    load("", "").ends_with(1, &["`c` is empty"]);
    load(r#"{"other":1}"#, "").ends_with(1, &["match nothing"]);
    assert_eq!(site.query("SELECT * FROM orders"), "1 Bo");
}

fn a_file_that_some_tables_have_is_not_appended_again(site: &Site) {
    let with =
        |tables: &str| site.folder.write("p.saw", format!("sawmill 1 source s json {tables}"));
    with("table a for r in /* select n = r/n");
    site.load(r#"{"n":1}"#, "").succeeds();
    with("table a for r in /* select n = r/n table b for r in /* select n = r/n");
    site.load(r#"{"n":1}"#, "--mode append --new-only").ends_with(1, &["in.json", "again"]);
    site.load(r#"{"n":2}"#, "--mode append --new-only --limit 1").ends_with(2, &["--limit"]);
    site.load(r#"{"n":2}"#, "--mode append --new-only").succeeds();
    assert_eq!(site.query("SELECT * FROM a ORDER BY 1"), "1, 2");
}

fn upsert_refuses_two_parts_of_a_record_with_one_key(site: &Site) {
    site.folder.write("p.saw", SHOP.replace("place = position(i)", "place = i/at"));
    let order = |items: &str| format!("{{\"code\":\"A\",\"items\":[{items}]}}\n");
    let twins = order(r#"{"at":1,"n":1},{"at":1,"n":2}"#);
    site.load(&twins, "--mode upsert").ends_with(1, &["in.json:1", "two rows with the key"]);
    let versions = order(r#"{"at":1,"n":1}"#) + &order(r#"{"at":1,"n":2}"#);
    site.load(&versions, "--mode upsert").succeeds();
    assert_eq!(site.query("SELECT place, amount FROM item"), "1 2");
}

fn a_refusal_is_named_though_another_table_awaits_its_types(site: &Site) {
    let untyped = "table plain for o in /* select code = o/code\nschema";
    site.folder.write("p.saw", SHOP.replace("schema", untyped));
    let input = format!("{MONDAY}{}\n", r#"{"code":"C","items":{"n":-5}}"#);
    site.load(&input, "--max-rejects 1").ends_with(3, &["in.json:3"]);
    assert_eq!(site.query("SELECT * FROM plain ORDER BY 1"), "A, B");
}

/// Runs the loops and cells of one table under `--strict`.
fn strictly(table: &str, input: &str) -> Ended {
    let format = if input.starts_with('<') { "xml" } else { "json" };
    let program = format!("sawmill 1 source s {format} {table}");
    let folder = Folder::with(&[("p.saw", &program), ("in", input)]);
    folder.sawmill(&["run", "p.saw", "in", "--to", "-", "--strict"])
}

#[test]
fn text_where_the_program_expects_fields_is_drift() {
    let names = "table t for r in /* select name = r/user/name";
    let good = r#"{"user":{"name":"Al"}} {"user":null} {"user":""} "#;
    strictly(names, good).succeeds();
    strictly(names, &format!(r#"{good} {{"user":"Bo"}}"#)).ends_with(1, &["/*/user holds data"]);
    strictly(names, &format!("{good} 17")).ends_with(1, &["/* holds data"]);
    let fields = "table t for r in /d/r select a = r/@a  b = r/b";
    strictly(fields, "<d>\n <r a='1'> <b>x</b> </r>\n</d>").succeeds();
    for content in ["text", "<b>x</b>&amp;", "<![CDATA[y]]><b>x</b>"] {
        let input = format!("<d><r a='1'><b>x</b></r><r>{content}</r></d>");
        strictly(fields, &input).ends_with(1, &["/d/r holds data"]);
        strictly(&format!("ignore /d/r {fields}"), &input).succeeds();
    }
}

#[test]
fn text_that_the_example_left_out_is_no_drift() {
    let document = "<d><r a='1'>one</r><r a='2'>two</r></d>";
    let folder = Folder::with(&[("in.xml", document), ("t.csv", "a\n1\n2\n")]);
    folder.sawmill(&["learn", "in.xml", "t.csv", "-o", "p.saw"]).succeeds();
    folder.sawmill(&["run", "p.saw", "in.xml", "--to", "-", "--strict"]).succeeds();
}

#[test]
fn any_value_that_differs_from_the_first_is_drift() {
    let first = "table t for r in /* select a = r/a";
    strictly(first, r#"{"a":["x","x","x"]}"#).succeeds();
    strictly(first, r#"{"a":["x","x","y"]}"#).ends_with(1, &["there is a second"]);
}

#[test]
fn partners_in_two_files_are_drift() {
    let folder = Folder::with(&[
        ("p.saw", ORDERS),
        ("o.json", r#"{"no":1,"c":1}"#),
        ("c/1.json", CUSTOMERS),
        ("c/v2.md/2.json", r#"{"id":1,"name":"Cy"}"#),
    ]);
    let ended = folder.sawmill(&["run", "p.saw", "o=o.json", "c=c", "--to", "-"]);
    assert_eq!(ended.ends_with(0, &["there is a second"]).stdout, "no,name\n1,Al\n");
}

#[test]
fn documents_of_two_encodings_in_one_file_are_refused() {
    let document = |encoding: &str| format!("<?xml version='1.0' encoding='{encoding}'?><a>é</a>");
    let table = "table t for a in /a select a = a";
    strictly(table, &(document("latin1") + &document("ISO-8859-1"))).succeeds();
    strictly(table, &(document("latin1") + &document("UTF-8"))).ends_with(1, &["another encoding"]);
    strictly(table, &document("UTF-7")).ends_with(1, &["`UTF-7` is not known"]);
}
