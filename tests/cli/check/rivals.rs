//! Which rivals `check` asks about, and answers that a person types.

use super::{CONFIG, TWINS, answer, assert_shows, migration};

#[test]
fn the_rival_that_changes_most_rows_is_first() {
    let record =
        |[a, b, c, d]: [&str; 4]| format!(r#"{{"a":"{a}","b":"{b}","c":"{c}","d":"{d}"}}"#);
    let example = [["p", "p", "r", "r"], ["q", "q", "s", "s"]].map(record).join("\n");
    let (left, right) = (record(["e", "LEFT", "f", "f"]), record(["g", "g", "h", "RIGHT"]));
    for (rare, common, shown) in [(&left, &right, "RIGHT"), (&right, &left, "LEFT")] {
        let folder = migration(&example, "x,y\np,r\nq,s\n", &format!("{rare}\n{common}\n{common}"));
        let asked = folder.sawmill(&["check", "."]).ends_with(1, &["doubt"]);
        assert_shows(&asked, &[&format!("\"{shown}\""), "decides 2 rows"]);
    }
}

#[test]
fn what_the_column_evens_out_or_refuses_is_no_dispute() {
    let check = |kind: &str, [one, other]: [&str; 2], [a, b]: [&str; 2]| {
        let record = |n, a, b| format!(r#"{{"n":"{n}","v":"{a}","w":"{b}"}}"#);
        let example = format!("{}\n{}", record("x", one, one), record("y", other, other));
        let folder =
            migration(&example, &format!("n,price\nx,{one}\ny,{other}\n"), &record("z", a, b));
        folder.write("sawmill.toml", format!("schema = \"s.sql\"\n{CONFIG}"));
        folder.write("s.sql", format!("CREATE TABLE t (n TEXT, price {kind});"));
        folder.sawmill(&["check", "."])
    };
    let numbers = ["7.25", "8.75"];
    check("NUMERIC", numbers, ["1.50", "1.5"]).succeeds();
    check("NUMERIC", numbers, ["1.50", "none"]).succeeds();
    check("NUMERIC", numbers, ["1.50", "1.6"]).ends_with(1, &["doubt"]);
    check("TEXT", numbers, ["1.50", "1.5"]).ends_with(1, &["doubt"]);
    let instants = ["2020-01-01T10:00:00Z", "2021-02-03T11:00:00Z"];
    check("TIMESTAMPTZ", instants, ["2024-05-06T12:00:00Z", "2024-05-06T14:00:00+02:00"])
        .succeeds();
}

#[test]
fn a_rival_that_differs_only_across_records_fails() {
    let example = r#"{"id":"a1","billed":"Rome","shipped":"Rome"} {"n":"Al","at":"b2"}
        {"id":"b2","billed":"Oslo","shipped":"Oslo"} {"n":"Bo","at":"a1"} {"n":"Cy","at":"b2"}"#;
    let more = r#"{"id":"c3","billed":"Bern","shipped":"Riga"} {"n":"Di","at":"c3"}"#;
    let folder = migration(example, "n,city\nAl,Oslo\nBo,Rome\nCy,Oslo\n", more);
    let ended = folder.sawmill(&["check", "."]).ends_with(1, &["doubt", "one example document"]);
    assert_shows(&ended, &["differ in 1 row", "no record by itself", "Di Bern", "Di Riga"]);
}

#[test]
#[ignore = "needs script, of util-linux"]
fn the_right_rows_can_be_typed() {
    let more = r#"{"n":"c","billed":"Bern","shipped":"Riga","moved":"Pisa, IT"}"#;
    let folder = migration(TWINS, "n,city\na,Rome\nb,Oslo\n", more);
    let impossible = answer(&folder, "r\nc,Nowhere\nd,Never\n");
    assert_shows(&impossible, &["could not be added"]);
    assert_eq!(folder.read("sawmill.toml"), CONFIG);
    assert!(!folder.path("examples").exists() && !folder.path("program.saw").exists());

    let typed = answer(&folder, "r\nc,Pisa, IT\n\nr\nc,\"Pisa, IT\"\n");
    assert_shows(&typed, &["row 1 needs 2 values, and has 3", "learned again"]);
    let rows = folder.sawmill(&["run", ".", "--to", "-"]).succeeds().stdout;
    assert!(rows.contains("c,\"Pisa, IT\""), "{rows}");
}
