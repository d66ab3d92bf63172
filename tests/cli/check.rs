//! `sawmill check`.

mod loading;
mod rivals;

use std::process::Command;

use crate::harness::{Ended, Folder, in_project, sorted_rows};

const CONFIG: &str = "[sources.s]\ninput = \"dump.jsonl\"\n\n[[examples]]\ndocument = \"example.jsonl\"\ntables = { t = \"t.csv\" }\n";

/// The dump is the example, and then `more`.
fn migration(example: &str, table: &str, more: &str) -> Folder {
    let dump = format!("{example}\n{more}\n");
    Folder::with(&[
        ("sawmill.toml", CONFIG),
        ("example.jsonl", example),
        ("t.csv", table),
        ("dump.jsonl", &dump),
    ])
}

#[track_caller]
fn assert_shows(ended: &Ended, phrases: &[&str]) {
    let words = ended.stdout.split_whitespace().collect::<Vec<_>>().join(" ");
    for phrase in phrases {
        assert!(words.contains(phrase), "no {phrase:?} in:\n{}{}", ended.stdout, ended.stderr);
    }
}

/// Runs `check` on a pseudo-terminal, and types the answer.
fn answer(folder: &Folder, typed: impl std::fmt::Display) -> Ended {
    folder.write("typed", format!("what?\n{typed}\n"));
    let mut script = Command::new("script");
    script.args(["-qec", "\"$SAWMILL\" check .", "/dev/null"]).current_dir(folder.path(""));
    script.env("SAWMILL", env!("CARGO_BIN_EXE_sawmill"));
    Ended::of(script.stdin(std::fs::File::open(folder.path("typed")).unwrap()))
}

/// The question shows `record`, and its two answers lead to these two tables.
fn assert_settles(make: impl Fn() -> Folder, record: &str, mut expected: [&str; 2]) {
    let folder = make();
    let asked = folder.sawmill(&["check", "."]).ends_with(1, &["the examples leave doubt"]);
    assert_shows(&asked, &[record, "1) ", "2) "]);
    assert_eq!(folder.read("sawmill.toml"), CONFIG);
    let mut tables = [1, 2].map(|reading| {
        let folder = make();
        let answered = answer(&folder, reading);
        assert_shows(&answered, &["Which do you mean?", "learned again", "checked all"]);
        assert_eq!(answered.status, Some(0), "{}", answered.stdout);
        let rows = sorted_rows(&folder.sawmill(&["run", ".", "--to", "-"]).succeeds().stdout);
        rows[1..].iter().map(|row| row.join(",")).collect::<Vec<_>>().join(" ")
    });
    tables.sort();
    expected.sort();
    assert_eq!(tables, expected);
}

#[test]
fn the_dump_settles_that_all_of_a_list_is_meant() {
    let example = r#"{"title":"a","author":["Al"]} {"title":"b","author":["Bo"]}"#;
    let folder =
        migration(example, "title,author\na,Al\nb,Bo\n", r#"{"title":"c","author":["Cy","Di"]}"#);
    assert_shows(&folder.sawmill(&["check", "."]).succeeds(), &["t: 4 rows"]);
    folder.sawmill(&["learn", ".", "--no-dump"]).succeeds();
    let asked = folder.sawmill(&["check", "."]).ends_with(1, &["doubt", "second value"]);
    assert_shows(&asked, &[r#""author": ["Cy", "Di"]"#, "c Cy c Di"]);
}

const TWINS: &str =
    r#"{"n":"a","billed":"Rome","shipped":"Rome"} {"n":"b","billed":"Oslo","shipped":"Oslo"}"#;

#[test]
#[ignore = "needs script, of util-linux"]
fn a_field_or_its_twin_is_settled() {
    let more = r#"{"n":"c","billed":"Bern","shipped":"Riga"}"#;
    assert_settles(
        || migration(TWINS, "n,city\na,Rome\nb,Oslo\n", more),
        r#""shipped": "Riga""#,
        ["a,Rome b,Oslo c,Bern", "a,Rome b,Oslo c,Riga"],
    );
}

#[test]
#[ignore = "needs script, of util-linux"]
fn equal_or_unequal_is_settled() {
    let example = r#"{"n":"a","state":"paid"} {"n":"x","state":"void"} {"n":"b","state":"paid"}
        {"n":"c","state":"paid"} {"n":"y","state":"void"}"#;
    assert_settles(
        || migration(example, "n\na\nb\nc\n", r#"{"n":"d","state":"open"}"#),
        r#""state": "open""#,
        ["a b c", "a b c d"],
    );
}

#[test]
fn a_doubt_is_raised_only_where_the_data_makes_it_matter() {
    let check = |more| migration(TWINS, "n,city\na,Rome\nb,Oslo\n", more).sawmill(&["check", "."]);
    let same = check(r#"{"n":"c","billed":"Bern","shipped":"Bern"}"#).succeeds();
    assert!(!same.stdout.contains("do not say"), "{}", same.stdout);
    let different = check(r#"{"n":"c","billed":"Bern","shipped":"Riga"}"#).ends_with(1, &["doubt"]);
    assert_shows(&different, &["dump.jsonl:2", "n city c Bern", "n city c Riga"]);
}

#[test]
fn the_question_shows_one_record_though_a_table_is_made_from_the_root() {
    let feed = |more: &str| {
        format!("<feed day='mon'><r><p>a</p><q>a</q></r><r><p>b</p><q>b</q></r>{more}</feed>")
    };
    let folder = Folder::with(&[
        (
            "sawmill.toml",
            "[[examples]]\ndocument = 'first.xml'\ntables = { top = 'top.csv', r = 'r.csv' }",
        ),
        ("first.xml", &feed("")),
        ("top.csv", "day\nmon\n"),
        ("r.csv", "v\na\nb\n"),
        ("second.xml", &feed("<r><p>c</p><q>d</q></r>")),
    ]);
    folder.sawmill(&["learn", "."]).succeeds();
    let asked = folder.sawmill(&["check", ".", "second.xml"]).ends_with(1, &["doubt"]);
    assert_shows(&asked, &["<feed day=\"mon\"> <r> <p>c</p> <q>d</q> </r> </feed>"]);
}

#[test]
fn it_shows_rows_misfits_and_what_is_left_behind() {
    let example = r#"{"n":"a","age":31,"pet":"cat"} {"n":"b","age":45,"pet":"dog"}"#;
    let more = "{\"n\":\"c\",\"age\":\"old\",\"home\":{\"x\":7,\"y\":8}}\n{\"n\":\"d\"}";
    let folder = migration(example, "n,age\na,31\nb,45\n", more);
    folder.write("sawmill.toml", format!("schema = \"s.sql\"\n{CONFIG}"));
    folder.write("s.sql", "CREATE TABLE t (n TEXT, age INTEGER);");
    let ended = folder.sawmill(&["check", "."]).ends_with(1, &["would be refused"]);
    let shown = [
        "t: 4 rows",
        "age 75% 31 45 old",
        "misfit: 1 of `age` (INTEGER), first at line 2: \"old\"",
    ];
    assert_shows(&ended, &shown);
    assert_shows(
        &ended,
        &["63% of the values", "(7 of 11)", "/*/pet 2 \"cat\"", "/*/home 2 \"7\""],
    );
    let first = folder.sawmill(&["check", ".", "--limit", "2"]).succeeds();
    assert_shows(&first, &["t: 2 rows", "(4 of 6)", "checked the first 2 records"]);
}

#[test]
fn the_share_leaves_out_what_a_filter_or_a_first_drops() {
    let dump = r#"{"n":"a","ok":"yes","by":["Al","Bo"]} {"n":"b","ok":"no","by":["Cy"]}"#;
    let program = "sawmill 1 source s json
        table t for r in /* where r/ok = \"yes\" select n = r/n  by = r/by[1]";
    let folder = Folder::with(&[("sawmill.toml", ""), ("program.saw", program), ("d.json", dump)]);
    let ended = folder.sawmill(&["check", ".", "d.json"]).succeeds();
    assert_shows(&ended, &["(2 of 7)", "/*/ok 2 \"yes\"", "/*/by 2 \"Bo\"", "/*/n 1 \"b\""]);
}

#[test]
fn a_long_record_is_cut_down_to_what_is_in_doubt() {
    let example = r#"{"items":[{"a":"p","b":"p"},{"a":"q","b":"q"}]}"#;
    let item = |n: usize| format!(r#"{{"a":"v{n}","b":"v{}"}}"#, if n == 70 { 0 } else { n });
    let more = format!(r#"{{"items":[{}]}}"#, Vec::from_iter((1..100).map(item)).join(","));
    let asked = migration(example, "v\np\nq\n", &more).sawmill(&["check", "."]).ends_with(1, &[]);
    assert_shows(&asked, &[r#""a": "v70", "b": "v0""#]);
    let question = asked.stdout.split_once("do not say").unwrap().1;
    assert!(question.lines().count() < 60, "{question}");
}

#[test]
fn a_dump_in_place_of_the_migration_is_wrong_usage() {
    let folder = Folder::with(&[("d.json", "{}")]);
    folder.sawmill(&["check", "d.json"]).ends_with(2, &["d.json is not a migration"]);
}

#[test]
fn the_shipped_migrations_raise_no_question() {
    for name in ["dblp", "imdb", "mondial", "yelp"] {
        let migration = in_project("schemas").join(name);
        let ended = Folder::with(&[]).sawmill(&["check", migration.to_str().unwrap()]);
        assert_shows(&ended, &["checked all of the input"]);
        assert!(!ended.stdout.contains("do not say"), "{name}: {}", ended.stdout);
    }
}
