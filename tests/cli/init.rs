//! `sawmill init`.

use crate::harness::{Folder, sorted_rows};

const ORDERS: &str = r#"{"id":"A1","total":5,"customer":{"fullName":"Ada"},"tags":["gift","rush"],"lines":[{"sku":"007","qty":2},{"sku":"x","qty":1}]}
{"id":"A2","total":7,"note":"=1+1","customer":{"fullName":"Bo, Jr."},"tags":[],"lines":[{"sku":"y","qty":3}]}
{"id":"A3","total":9,"note":"ring","customer":{"fullName":"Cy"},"tags":["slow"],"lines":[]}
"#;

fn drafted(name: &str, dump: &str) -> Folder {
    let folder = Folder::with(&[(name, dump)]);
    folder.sawmill(&["init", name, "--dir", "m"]).ends_with(0, &["read all of the input"]);
    folder
}

/// The table as the draft gives it, which learning must not change.
fn table(folder: &Folder, name: &str) -> String {
    let run = || folder.sawmill(&["run", "m", "--to", "-", "--table", name]).succeeds().stdout;
    let drafted = run();
    folder.sawmill(&["learn", "m"]).succeeds();
    assert_eq!(run(), drafted);
    drafted.replace('\r', "")
}

#[test]
fn each_repeated_thing_becomes_a_table() {
    let folder = drafted("orders.jsonl", ORDERS);
    assert_eq!(
        table(&folder, "order_"),
        "row_id,id,total,customer_full_name,note\n1,A1,5,Ada,\n2,A2,7,\"Bo, Jr.\",=1+1\n3,A3,9,Cy,ring\n"
    );
    assert_eq!(table(&folder, "line"), "id,order_row_id,sku,qty\n1,1,007,2\n2,1,x,1\n3,2,y,3\n");
    assert_eq!(table(&folder, "order_tag"), "id,order_row_id,tag\n1,1,gift\n2,1,rush\n3,3,slow\n");
    assert!(folder.read("m/examples/order_.csv").contains("'=1+1"));
    assert!(folder.read("m/schema.sql").contains("sku TEXT,\n  qty BIGINT"));
    folder.sawmill(&["run", "m", "--to", "x.db", "--strict"]).succeeds();
}

#[test]
fn an_xml_example_stands_without_its_dtd() {
    let dump = r#"<!DOCTYPE books [<!ENTITY u "ü">]><books xmlns="urn:b" xmlns:x="urn:x">
        <book x:no="4"><title>M&u;ller &amp; <i>Sons</i> Ltd</title><rare/></book>
        <book x:no="9"><title>Plain</title></book></books>"#;
    assert_eq!(
        table(&drafted("b.xml", dump), "book"),
        "id,no,title,rare_count\n1,4,Müller & Sons Ltd,1\n2,9,Plain,0\n"
    );
}

#[test]
fn keys_that_are_data_become_rows() {
    let dump = r#"[{"n":"a","claims":{"P31":"x","P7":"y"}},{"n":"b","claims":{"P569":"z"}}]"#;
    assert_eq!(
        table(&drafted("things.json", dump), "thing_claim"),
        "id,thing_id,name,value\n1,1,P31,x\n2,1,P7,y\n3,2,P569,z\n"
    );
}

#[test]
fn a_few_records_of_a_large_dump_show_its_rare_field_and_its_twins() {
    let record = |n: usize| {
        let rare = if n == 9000 { "<rare>yes</rare>" } else { "" };
        format!("<r><a>v{n}</a><b>v{}</b>{rare}</r>\n", if n == 7000 { 0 } else { n })
    };
    let dump = format!("<all>{}</all>", (1..20_000).map(record).collect::<String>());
    let folder = drafted("all.xml", &dump);
    let example = folder.read("m/examples/r.csv");
    assert!(example.contains("v9000,v9000,yes") && example.contains("v7000,v0"), "{example}");
    assert!(sorted_rows(&example).len() <= 5, "{example}");
    folder.sawmill(&["init", "all.xml", "--sample", "1k"]).ends_with(0, &["read the first"]);
    assert!(!folder.read("all-migration/schema.sql").contains("rare"));
}

#[test]
fn files_of_different_kinds_become_sources() {
    let folder = Folder::with(&[
        ("d/cats1.json", r#"{"cat":"a","age":1}"#),
        ("d/cats2.json", r#"{"cat":"b","age":2}"#),
        ("d/dogs.xml", "<dogs><dog>x</dog><dog>y</dog></dogs>"),
    ]);
    folder.sawmill(&["init", "d", "--dir", "m"]).succeeds();
    assert_eq!(table(&folder, "cat"), "id,cat,age\n1,a,1\n2,b,2\n");
    assert_eq!(table(&folder, "dog"), "id,dog\n1,x\n2,y\n");
}

#[test]
fn an_edit_of_a_csv_is_answered_with_the_edit_of_the_schema() {
    let folder = drafted("orders.jsonl", ORDERS);
    let learn = |header: &str, rows: &str| {
        folder.write("m/examples/order_tag.csv", format!("id,order_row_id{header}\n{rows}"));
        folder.sawmill(&["learn", "m"])
    };
    learn(",label", "1,1,gift\n").ends_with(1, &["rename `tag` to `label` in the schema"]);
    learn(",tag,total", "1,1,gift,5\n")
        .ends_with(1, &["add `total BIGINT` to `order_tag`", "delete it from `order_`"]);
    learn("", "1,1\n2,1\n3,3\n").ends_with(0, &["does not show `tag`", "from `order_tag`"]);
}

#[test]
fn existing_tables_get_empty_examples() {
    let folder =
        Folder::with(&[("orders.jsonl", ORDERS), ("s.sql", "CREATE TABLE t (a TEXT, b INT);")]);
    let db = rusqlite::Connection::open(folder.path("x.db")).unwrap();
    db.execute_batch(&folder.read("s.sql")).unwrap();
    for (dir, flag, from) in [("m", "--schema", "s.sql"), ("n", "--from-db", "x.db")] {
        folder.sawmill(&["init", "orders.jsonl", "--dir", dir, flag, from]).succeeds();
        let example = format!("{dir}/examples/t.csv");
        assert_eq!(folder.read(&example), "a,b\n");
        folder.write(&example, "a,b\nA1,5\nA2,7\nA3,9\n");
        folder.sawmill(&["learn", dir]).succeeds();
    }
}

#[test]
fn a_failure_leaves_nothing_and_overwrites_nothing() {
    let folder = Folder::with(&[("a.json", ORDERS), ("bad.xml", "<a><b>"), ("m/mine", "")]);
    folder.sawmill(&["init", "a.json", "--dir", "m"]).ends_with(1, &["m is not empty"]);
    folder.sawmill(&["init", "bad.xml", "--dir", "n"]).ends_with(1, &["bad.xml"]);
    assert!(!folder.path("n").exists());
}

#[test]
fn an_empty_folder_is_filled_and_not_replaced() {
    use std::os::unix::fs::MetadataExt;
    let folder = Folder::with(&[("a.json", ORDERS)]);
    std::fs::create_dir(folder.path("m")).unwrap();
    let inode = || folder.path("m").metadata().unwrap().ino();
    let before = inode();
    folder.sawmill(&["init", "a.json", "--dir", "m"]).succeeds();
    assert_eq!(inode(), before);
    folder.sawmill(&["run", "m", "--to", "x.db"]).succeeds();
}

#[test]
fn stray_text_among_the_fields_of_a_record_is_shown_and_kept() {
    let plain: String = (1..6).map(|n| format!("<r><a>v{n}</a></r>")).collect();
    let folder = drafted("all.xml", &format!("<all>{plain}<r><a>w</a>stray words</r></all>"));
    assert!(table(&folder, "r").ends_with("5,,v5\n6,stray words,w\n"));
}
