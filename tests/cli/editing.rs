//! Edits of a draft's example tables, as a person makes them in a spreadsheet.

use crate::harness::Folder;

const SALES: &str = r#"{"no":"A1","day":"2024-03-01","total":5,"lines":[{"sku":"pen","qty":2},{"sku":"ink","qty":1}]}
{"no":"A2","day":"2024-03-02","total":7,"lines":[{"sku":"pad","qty":3}]}
{"no":"A3","day":"2023-12-31","total":9,"lines":[]}
"#;

/// A draft, with these example tables written anew.
fn edited(tables: &[(&str, &str)]) -> Folder {
    let folder = Folder::with(&[("sales.jsonl", SALES)]);
    folder.sawmill(&["init", "sales.jsonl", "--dir", "m"]).succeeds();
    tables.iter().for_each(|(name, text)| folder.write(&format!("m/examples/{name}.csv"), text));
    folder
}

fn table(folder: &Folder, name: &str) -> String {
    let ended = folder.sawmill(&["run", "m", "--to", "-", "--table", name, "--strict"]).succeeds();
    ended.stdout.replace('\r', "")
}

const RENAMED_AND_MOVED: [(&str, &str); 2] = [
    ("sale", "number,Order No,day\n1,A1,2024-03-01\n2,A2,2024-03-02\n3,A3,2023-12-31\n"),
    ("line", "total,sku,sale_id,id\n7,pad,2,3\n5,pen,1,1\n5,ink,1,2\n"),
];

#[test]
fn all_edits_of_the_schema_are_said_at_once_with_their_lines() {
    let folder = edited(&RENAMED_AND_MOVED);
    let before = folder.read("m/schema.sql");
    let said = [
        "m/examples/sale.csv:1: the table `sale` has no column `number`",
        "| number,Order No,day",
        "m/schema.sql:2: rename `id` to `number` in `sale`",
        "m/schema.sql:10: let `sale_id` of `line` refer to `number`",
        "m/schema.sql:3: rename `no` to `\"Order No\"` in `sale`",
        "m/schema.sql:5: delete `total` from `sale`",
        "m/schema.sql:8: add `total BIGINT` to `line`",
        "m/schema.sql:12: delete `qty` from `line`",
        "--update-schema",
    ];
    folder.sawmill(&["learn", "m"]).ends_with(1, &said);
    assert_eq!(folder.read("m/schema.sql"), before);
}

#[test]
fn learn_makes_the_edits_when_asked() {
    let folder = edited(&RENAMED_AND_MOVED);
    folder.write(
        "m/schema.sql",
        folder.read("m/schema.sql").replace("day DATE,", "day DATE, -- mine"),
    );
    folder.sawmill(&["learn", "m", "--update-schema"]).ends_with(0, &["delete `qty` from `line`"]);
    assert!(folder.read("m/schema.sql").contains("day DATE -- mine\n);"));
    assert_eq!(table(&folder, "sale"), RENAMED_AND_MOVED[0].1);
    assert_eq!(table(&folder, "line"), "id,sale_id,sku,total\n1,1,pen,5\n2,1,ink,5\n3,2,pad,7\n");
    folder.sawmill(&["run", "m", "--to", "x.db"]).succeeds();
}

#[test]
fn a_schema_with_several_columns_to_a_line_is_left_to_its_owner() {
    let folder = edited(&RENAMED_AND_MOVED);
    let schema = folder.read("m/schema.sql").replace(",\n  total", ", total");
    folder.write("m/schema.sql", &schema);
    folder.sawmill(&["learn", "m", "--update-schema"]).ends_with(1, &["or undo those"]);
    assert_eq!(folder.read("m/schema.sql"), schema);
}

#[test]
fn a_deleted_column_stays_null_until_the_schema_follows() {
    let folder = edited(&[("line", "id,sale_id,sku\n1,1,pen\n2,1,ink\n3,2,pad\n")]);
    folder.sawmill(&["learn", "m"]).ends_with(0, &["delete `qty` from `line`, or it stays NULL"]);
}

#[test]
fn a_table_is_deleted_with_its_file() {
    let folder = edited(&[]);
    std::fs::remove_file(folder.path("m/examples/sale.csv")).unwrap();
    let said =
        ["m/schema.sql:1: delete the table `sale`", "delete `sale_id` from `line`, and from its"];
    folder.sawmill(&["learn", "m", "--update-schema"]).ends_with(1, &said);
    folder.write("m/examples/line.csv", "id,sku,qty\n1,pen,2\n2,ink,1\n3,pad,3\n");
    folder.sawmill(&["learn", "m", "--update-schema"]).ends_with(0, &["learned 1 table"]);
    assert!(!folder.read("m/sawmill.toml").contains("sale.csv"));
    assert_eq!(table(&folder, "line"), folder.read("m/examples/line.csv"));
}

#[test]
fn only_the_table_that_left_the_draft_is_learned() {
    let folder = edited(&[("sale", "id,no,year\n1,A1,2024\n2,A2,2024\n3,A3,2023\n")]);
    // No learner would write this, so it shows where the table came from.
    folder.write("m/draft.saw", folder.read("m/draft.saw").replace("line/sku", "trim(line/sku)"));
    folder.sawmill(&["learn", "m", "--update-schema"]).succeeds();
    assert!(folder.read("m/program.saw").contains("trim(line/sku)"));
    assert_eq!(table(&folder, "sale"), folder.read("m/examples/sale.csv"));
    assert_eq!(table(&folder, "line"), folder.read("m/examples/line.csv"));
}

#[test]
fn a_count_of_days_finds_its_date() {
    let document = r#"{"n":40000,"at":"2024-03-01T13:01:00Z","on":"2024-03-01"}
        {"n":40001,"at":"2024-03-02T06:00:00Z","on":"2024-03-02"}"#;
    let shown = "n,at,on\n40000,45352.54236,45352\n40001,45353.25,45353\n";
    let folder = Folder::with(&[("d.json", document), ("t.csv", shown)]);
    folder.sawmill(&["learn", "d.json", "t.csv", "-o", "t.saw"]).succeeds();
    let rows = folder.sawmill(&["run", "t.saw", "d.json", "--to", "-"]).succeeds().stdout;
    assert_eq!(rows.lines().nth(1), Some("40000,2024-03-01T13:01:00Z,2024-03-01"));
}
