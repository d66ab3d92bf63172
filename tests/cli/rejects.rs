//! Bad records and drift: nothing is lost in silence.

use serde_json::Value;

use crate::databases::{AFTER_MONDAY, MONDAY, Site, on_both_databases};
use crate::harness::Folder;

/// A line, and what the complaint about it names.
const BAD: [(&str, &str); 7] = [
    (r#"{"code":"C","who":"cy","items":[{"n":1},{"n":"two"}]}"#, r#""two" at /*/items/n"#),
    (r#"{"who":"cy","items":[{"n":1}]}"#, "orders.code"),
    (r#"{"code":"much too long","who":"cy"}"#, "much too long"),
    (r#"{"code":"A","who":"cy","items":[{"n":5}],"labels":["q"]}"#, "code"),
    (r#"{"code":"D","who":"cy","items":[{"n":1},{"n":-5}]}"#, "-5"),
    (r#"{"code":"E","who":"cy","labels":[null]}"#, "label.label"),
    (r#"{"code":"F","who":"cy","items":[{"n":1}"#, ""),
];

on_both_databases!(
    the_first_bad_record_stops_the_load,
    bad_records_leave_every_table,
    only_postgres_refuses_nul,
    a_cut_off_array_is_no_bad_record,
    a_rejected_record_is_nobodys_partner,
    references_that_find_no_row,
);

fn between_good_lines(bad: &str) -> String {
    MONDAY.replacen('\n', &format!("\n{bad}\n"), 1)
}

fn the_first_bad_record_stops_the_load(site: &Site) {
    site.load(MONDAY, "").succeeds();
    for (line, named) in BAD {
        site.load(&between_good_lines(line), "--mode replace").ends_with(1, &["in.json:2", named]);
    }
    assert_eq!(site.shop(), AFTER_MONDAY);
}

fn bad_records_leave_every_table(site: &Site) {
    let input = between_good_lines(&BAD.map(|(line, _)| line).join("\n"));
    site.load(&input, "--max-rejects 6").ends_with(1, &["more than 6 bad records"]);
    for mode in ["create", "replace"] {
        site.load(&input, &format!("--mode {mode} --max-rejects 7 --rejects bad.jsonl"))
            .ends_with(3, &["7 records rejected"]);
        assert_eq!(site.shop(), AFTER_MONDAY);
        let rejects = site.folder.read("bad.jsonl");
        assert_eq!(rejects.lines().count(), BAD.len());
        for ((entry, (source, named)), line) in rejects.lines().zip(BAD).zip(2..) {
            let entry: Value = serde_json::from_str(entry).unwrap();
            assert!(entry["line"] == line && entry["source"] == source, "{entry}");
            assert!(entry["reason"].as_str().unwrap().contains(named), "{entry}");
        }
    }
    site.load(MONDAY, "--mode upsert --max-rejects 7 --rejects bad.jsonl").succeeds();
    assert_eq!(site.folder.read("bad.jsonl"), "");
    // A bad version of a record leaves the stored one alone.
    site.load(r#"{"code":"A","who":"cy","items":{"n":0}}"#, "--mode upsert --max-rejects 1")
        .ends_with(3, &[]);
    assert_eq!(site.shop(), AFTER_MONDAY);
}

fn only_postgres_refuses_nul(site: &Site) {
    let ended = site.load(r#"{"code":"A","note":"a\u0000b"}"#, "");
    if site.is_postgres() {
        ended.ends_with(1, &["in.json:1", "orders.note", "NUL"]);
    } else {
        assert_eq!(site.query("SELECT note FROM orders"), "a\0b");
    }
}

fn a_cut_off_array_is_no_bad_record(site: &Site) {
    site.load("[{\"code\":\"A\"},\n{\"code\":\"B\"},\n{\"co", "--max-rejects 9")
        .ends_with(1, &["in.json:3"]);
}

fn a_rejected_record_is_nobodys_partner(site: &Site) {
    let staff = r#"{"name":"ann","age":"old"} {"name":"bob","age":3,"boss":"ann"}
        {"name":"cy","age":4,"boss":"bob"}"#;
    for (side, mode) in [("s:/*", "create"), ("/*", "replace")] {
        let program = format!(
            "sawmill 1 source s json table t for p in /* let b = {side}[./name = p/boss]
             select name = p/name  age = p/age  boss = b/name
             \nschema\nCREATE TABLE t (name TEXT, age INTEGER, boss TEXT);"
        );
        site.folder.write("p.saw", program);
        site.load(staff, &format!("--mode {mode} --max-rejects 1"))
            .ends_with(3, &["1 record rejected"]);
        assert_eq!(site.query("SELECT * FROM t ORDER BY 1"), "bob 3 -, cy 4 bob");
    }
}

fn references_that_find_no_row(site: &Site) {
    let program = "sawmill 1 source s json table t for p in /*
        select id = key  name = p/name  boss = key of t(name = p/boss)  pal = p/pal
        \nschema\nCREATE TABLE t (id SERIAL PRIMARY KEY, name TEXT UNIQUE,
          boss INTEGER REFERENCES t (id), pal TEXT REFERENCES t (name));";
    let staff = r#"{"name":"ann","boss":"bob","pal":"bob"}
{"name":"bob","boss":"gone"}
{"name":"cy","pal":"lost"}
{"name":"dee","pal":"cy"}
"#;
    site.folder.write("p.saw", program);
    site.load(staff, "").ends_with(1, &["in.json:3", "lost"]);
    site.load(staff, "--max-rejects 2")
        .ends_with(3, &["dangling: t.boss", "\"gone\"", "in.json:4"]);
    assert_eq!(site.query("SELECT * FROM t ORDER BY 1"), "1 ann 2 bob, 2 bob - -");
}

#[test]
fn each_kind_of_drift_is_told_and_fails_a_strict_run() {
    let program = "sawmill 1 source s xml ignore /r/book/isbn
        table t for b in /r/book for s in /r/shelf[@id = b/@shelf]
        select title = b/title  shelf = s/@id";
    let folder = Folder::with(&[("p.saw", program)]);
    let run = |books: &str, strict: &str| {
        folder.write("in.xml", format!("<r><shelf id='1'/>\n{books}</r>"));
        folder.sawmill(&["run", "p.saw", "in.xml", "--to=o.csv", "-q", "--report=r.json", strict])
    };
    let good = "<book shelf='1'><title>t</title><isbn>5</isbn><empty/></book>";
    assert_eq!(run(good, "--strict").succeeds().stderr, "");
    for (books, kind, phrase) in [
        (good.replace("<empty/>", "<price>3</price>"), "unread_field", "/r/book/price"),
        (format!("{good}<film><title>f</title></film>"), "unread_field", "/r/film"),
        (good.replace("<empty/>", "<title>u</title>"), "second_value", "t.title"),
        (good.replace("<title>t</title>", ""), "null_column", "t.title is NULL throughout"),
        (good.replace("'1'", "'2'") + good, "no_partner", "without a partner"),
    ] {
        run(&books, "--strict").ends_with(1, &[phrase]);
        run(&books, "--strict=false").ends_with(0, &[phrase, "1 time, first at in.xml:2"]);
        let report: Value = serde_json::from_str(&folder.read("r.json")).unwrap();
        assert_eq!(report["drift"][0]["kind"], kind);
    }
}

#[test]
fn a_second_partner_in_another_source_is_drift() {
    let program = "sawmill 1 source a json source b json
        table t for x in a:/* let y = b:/*[./k = x/k] select v = y/v";
    let partners = r#"{"k":1,"v":"first"} {"k":1,"v":"second"}"#;
    let folder = Folder::with(&[("p.saw", program), ("a", r#"{"k":1}"#), ("b", partners)]);
    let ended = folder.sawmill(&["run", "p.saw", "a=a", "b=b", "--to=-"]);
    assert_eq!(ended.ends_with(0, &["there is a second"]).stdout, "v\nfirst\n");
}

#[test]
fn a_filter_that_keeps_nothing_is_no_error() {
    let site = Site::new(None);
    site.folder
        .write("p.saw", "sawmill 1 source s json table t for o in /*[./n > 5] select n = o/n");
    site.load(r#"{"n":9}"#, "").succeeds();
    site.load(r#"{"n":1}"#, "--mode replace --strict").succeeds();
    assert_eq!(site.query("SELECT count(*) FROM t"), "0");
}
