//! What the dump, partial examples and edits tell the learner.

use crate::harness::Folder;

const EXAMPLE: &str = r#"{"no": "A7", "mails": ["ada@x.example"], "sum": 12}
{"no": "A8", "mails": ["bo@x.example"], "sum": 30}
{"no": "A9", "mails": ["cy@x.example"], "sum": 7}"#;

fn migration(table: &str, more: &str) -> Folder {
    let config = format!(
        "[sources.input]\ninput = 'dump.json'\n[[examples]]\ndocument = 'a.json'\ntables = {{ t = 't.csv' }}\n{more}"
    );
    Folder::with(&[("sawmill.toml", &config), ("a.json", EXAMPLE), ("t.csv", table)])
}

fn rows(folder: &Folder, input: &str) -> String {
    folder.write("in.json", input);
    folder.sawmill(&["run", ".", "in.json", "--to", "-"]).succeeds().stdout
}

/// Two fields are twins in the example, and in the dump one is not always a number.
fn twins(bad: &str) -> Folder {
    let record = |no: usize, a: &str, b: &str| {
        format!("{{\"no\": \"n{no}\", \"p\": \"{a}\", \"q\": \"{b}\"}}\n")
    };
    let spoiled =
        |no: usize| if bad == "p" { record(no, "n/a", "5") } else { record(no, "5", "n/a") };
    let dump: String = (0..20).map(spoiled).chain(["{broken\n".to_owned()]).collect();
    Folder::with(&[
        ("a.json", &(record(1, "41", "41") + &record(2, "17", "17"))),
        ("t.csv", "no,v\nn1,41\nn2,17\n"),
        ("s.sql", "CREATE TABLE t (no TEXT, v INTEGER);"),
        ("dump.json", &dump),
    ])
}

#[test]
fn the_sample_parts_twins_though_it_has_a_bad_record() {
    for (bad, good) in [("p", "record/q"), ("q", "record/p")] {
        let learn = ["learn", "a.json", "t.csv", "--schema", "s.sql", "--dump", "dump.json"];
        let learned = twins(bad).sawmill(&learn).ends_with(0, &["left out of the sample"]);
        assert!(learned.stdout.contains(&format!("= {good} ")), "{}", learned.stdout);
        assert!(!learned.stderr.contains("was chosen over"), "{}", learned.stderr);
    }
    twins("p").sawmill(&["learn", "a.json", "t.csv"]).ends_with(0, &["was chosen over"]);
}

#[test]
fn a_dump_is_needed_only_if_it_is_named() {
    let folder = migration("no\nA7\nA8\nA9\n", "");
    folder.sawmill(&["learn", "."]).succeeds();
    folder.sawmill(&["learn", ".", "--dump", "dump.json"]).ends_with(1, &["dump.json"]);
    folder.write("dump.json", "<a/>");
    folder.sawmill(&["learn", "."]).ends_with(0, &["left out of the sample"]);
    assert!(!folder.sawmill(&["learn", ".", "--no-dump"]).succeeds().stderr.contains("sample"));
}

#[test]
fn a_partial_example_leaves_rows_and_cells_open() {
    let folder = migration("no,sum\nA7,?\nA9,7\n", "partial = true");
    folder.sawmill(&["learn", "."]).succeeds();
    assert_eq!(rows(&folder, EXAMPLE), "no,sum\nA7,12\nA8,30\nA9,7\n");
}

#[test]
fn a_column_without_an_example_is_marked_as_a_guess() {
    let folder = migration("no,sum\nA7,?\nA9,?\n", "partial = true");
    folder.sawmill(&["learn", "."]).ends_with(0, &["t.sum", "a guess"]);
    assert!(folder.read("program.saw").contains("= record/sum  # a guess"));
}

#[test]
fn edits_stay_while_the_rest_is_learned_again() {
    let folder = migration("no\nA7\nA8\nA9\n", "");
    folder.sawmill(&["learn", "."]).succeeds();
    let edited = folder.read("program.saw").replace("record/no", "upper(record/no)");
    folder.write("program.saw", edited.replace("  select", "  where record/sum > 0\n  select"));
    folder.write("t.csv", "no,sum\nA7,12\nA8,30\nA9,7\n");
    folder
        .sawmill(&["learn", "."])
        .ends_with(0, &["@@ t\n+ sum = record/sum\n", "edits of t were kept"]);
    let input = r#"{"no": "b1", "sum": 1} {"no": "b2", "sum": 0}"#;
    assert_eq!(rows(&folder, input), "no,sum\nB1,1\n");
    let before = folder.read("program.saw");
    folder.sawmill(&["learn", "."]).succeeds();
    assert_eq!(folder.read("program.saw"), before);

    folder
        .sawmill(&["learn", ".", "--fresh"])
        .ends_with(0, &["- no = upper(record/no)", "+ no = record/no"]);
    assert_eq!(rows(&folder, input), "no,sum\nb1,1\nb2,0\n");
}

#[test]
fn an_edit_that_no_longer_gives_the_examples_is_replaced_in_view() {
    let folder = migration("no,sum\nA7,12\nA8,30\nA9,7\n", "");
    folder.sawmill(&["learn", "."]).succeeds();
    folder
        .write("program.saw", folder.read("program.saw").replace("record/no", "lower(record/no)"));
    folder.sawmill(&["learn", "."]).ends_with(0, &["- no = lower(record/no)", "+ no = record/no"]);
}

#[test]
fn a_column_that_nothing_gives_is_named_beside_the_rest() {
    let folder = migration("no,odd,sum\nA7,kettle,12\nA8,harbour,30\nA9,plum,7\n", "");
    folder
        .sawmill(&["learn", "."])
        .ends_with(1, &["`odd`", "the rest was learned as", "record/sum"]);
}

#[test]
fn functions_are_learned_by_their_inverses_and_in_composition() {
    let example = r#"{"id": "a", "at": 1700000000, "c": 1250, "n": 3, "who": ["ada", "kim"], "to": "/u/7"}
{"id": "b", "at": 1710000000, "c": 399, "n": 2, "who": ["bo", "oru"], "to": "/u/9"}
{"id": "c", "at": 1720000000, "c": 4005, "n": 7, "who": ["cy", "lund"], "to": "/u/4"}"#;
    let other =
        r#"{"id": "d", "at": 1600000000, "c": 5, "n": 4, "who": ["di", "roy"], "to": "/u/81"}"#;
    for (cells, wanted) in [
        (["2023-11-14", "2024-03-09", "2024-07-03"], "2020-09-13"),
        (["12.50", "3.99", "40.05"], "0.05"),
        (["\"12,50\"", "\"3,99\"", "\"40,05\""], "0.05"),
        (["3750", "798", "28035"], "20"),
        (["ada kim", "bo oru", "cy lund"], "di roy"),
        (["KIM-a", "ORU-b", "LUND-c"], "ROY-d"),
        (["7", "9", "4"], "81"),
    ] {
        let table = format!("id,v\na,{}\nb,{}\nc,{}\n", cells[0], cells[1], cells[2]);
        assert_eq!(super::learn_and_run(example, &table, other)[1], ["d", wanted]);
    }
}

#[test]
fn a_filter_may_ignore_case() {
    let records = |kinds: &[&str]| -> String {
        kinds
            .iter()
            .zip(1..)
            .map(|(kind, no)| format!("{{\"no\": \"n{no}\", \"kind\": \"{kind}\"}}\n"))
            .collect()
    };
    let example =
        records(&["sale", "gift", "Sale", "loan", "Gift", "SALE", "swap", "sale", "Loan"]);
    let rows = super::learn_and_run(&example, "no\nn1\nn3\nn6\nn8\n", &records(&["rent", "sALe"]));
    assert_eq!(rows, [["no"], ["n2"]]);
}

#[test]
fn a_written_program_keeps_its_tables_and_columns_that_no_example_shows() {
    let (folder, stored) = (Folder::with(&[]), crate::harness::in_project("tests/formats/1"));
    let learned = folder.sawmill(&["learn", stored.to_str().unwrap(), "-o", "-"]).succeeds();
    assert!(!learned.stderr.contains("@@"), "{}", learned.stderr);
    assert!(
        ["table item", "table markup", "hidden sku", ":price"]
            .iter()
            .all(|it| learned.stdout.contains(it))
    );
}
