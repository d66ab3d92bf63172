//! `check` fails where `run` does, and where a second value is lost.

use super::assert_shows;
use crate::harness::{Ended, Folder};

fn written(tables: &str, schema: &str, dump: &str) -> Folder {
    let program = format!("sawmill 2 source s json {tables}\nschema\n{schema}");
    Folder::with(&[("sawmill.toml", ""), ("program.saw", &program), ("d.jsonl", dump)])
}

fn check(folder: &Folder, flags: &[&str]) -> Ended {
    folder.sawmill(&[&["check", ".", "d.jsonl"], flags].concat())
}

const PAIRS: &str = "table t for r in /* select id = r/id  up = r/up";
const REFERENCES: &str = "table t for r in /* select k = key  id = r/id  up = key of t(id = r/up)";
const FOREIGN_KEY: &str = "CREATE TABLE t (id INT PRIMARY KEY, up INT REFERENCES t (id));";
const NEEDED: &str =
    "CREATE TABLE t (k INTEGER PRIMARY KEY, id INT UNIQUE, up INT NOT NULL REFERENCES t (k));";

#[test]
fn it_fails_as_run_does() {
    let divides = "table t for r in /* select id = r/id  up = 1 / r/up";
    let cases = [
        (PAIRS, "CREATE TABLE t (id INT, up INT);", r#"{"id":"x"}"#),
        (PAIRS, "CREATE TABLE t (id INT, up INT NOT NULL);", r#"{"id":2}"#),
        (PAIRS, "CREATE TABLE t (id INT PRIMARY KEY, up INT);", r#"{"id":"01"}"#),
        (PAIRS, "CREATE TABLE t (id INT, up INT); CREATE UNIQUE INDEX i ON t (up);", r#"{"up":1}"#),
        (PAIRS, "CREATE TABLE t (id INT CHECK (id < 2), up INT);", r#"{"id":2}"#),
        (PAIRS, FOREIGN_KEY, r#"{"id":2,"up":3}"#),
        (REFERENCES, NEEDED, r#"{"id":2,"up":3}"#),
        (divides, "CREATE TABLE t (id INT, up INT);", r#"{"id":2,"up":0}"#),
    ];
    let good = "{\"id\":1,\"up\":1}\n";
    for (tables, schema, bad) in cases {
        check(&written(tables, schema, good), &[]).succeeds();
        let folder = written(tables, schema, &format!("{good}{bad}\n"));
        let run = folder.sawmill(&["run", ".", "d.jsonl", "--to", "x.db"]);
        let run = run.ends_with(1, &["d.jsonl:2"]);
        check(&folder, &[]).ends_with(1, &Vec::from_iter(run.stderr.lines()));
    }
}

#[test]
fn only_a_row_that_may_lie_beyond_the_limit_is_excused() {
    let dump = |second: &str| format!("{{\"id\":1,\"up\":3}}\n{second}\n{{\"id\":4,\"up\":1}}\n");
    for (tables, schema) in [(PAIRS, FOREIGN_KEY), (REFERENCES, NEEDED)] {
        let folder = written(tables, schema, &dump(r#"{"id":2,"up":"01"}"#));
        assert_shows(&check(&folder, &["--limit", "2"]).succeeds(), &["may lie beyond the limit"]);
        check(&folder, &["--limit", "3"]).ends_with(1, &["d.jsonl:1", "finds no row"]);
        let twice = written(tables, schema, &dump(r#"{"id":1,"up":3}"#));
        check(&twice, &["--limit", "2"]).ends_with(1, &["d.jsonl:2", "UNIQUE"]);
    }
    let missing = written(REFERENCES, NEEDED, &dump(r#"{"id":2}"#));
    check(&missing, &["--limit", "2"]).ends_with(1, &["d.jsonl:2", "NOT NULL"]);
}

#[test]
fn input_that_matches_nothing_fails_under_a_limit_too() {
    let folder = written(PAIRS, FOREIGN_KEY.replace("PRIMARY KEY", "UNIQUE").as_str(), "");
    folder.write("d.jsonl", "{\"other\":1}\n".repeat(3));
    check(&folder, &[]).ends_with(1, &["match nothing"]);
    check(&folder, &["--limit", "2"]).ends_with(1, &["match nothing"]);
}

#[test]
fn what_only_postgresql_takes_is_named_and_the_rest_is_checked() {
    let schema = "CREATE TABLE t (id TEXT CHECK (id ~ '^[0-9]'), up INT CHECK (up > 0),
        by_whom TEXT NOT NULL DEFAULT current_setting('user'));
        CREATE INDEX words ON t USING gin (to_tsvector('english', id));";
    let folder = written(PAIRS, schema, r#"{"id":1,"up":1}"#);
    let named = ["CHECK (id ~ '^[0-9]') of `t` was not checked", "`by_whom`", "`words`"];
    assert_shows(&check(&folder, &[]).succeeds(), &named);
    folder.write("d.jsonl", r#"{"id":1,"up":0}"#);
    check(&folder, &[]).ends_with(1, &["d.jsonl:1", "CHECK constraint failed"]);
}

#[test]
fn the_mode_of_the_migration_applies_and_no_file_is_left() {
    let folder = written(PAIRS, FOREIGN_KEY, "{\"id\":1}\n{\"id\":1}\n");
    std::fs::create_dir(folder.path("tmp")).unwrap();
    let mut command = folder.command(&["check", ".", "d.jsonl"]);
    Ended::of(command.env("TMPDIR", folder.path("tmp"))).ends_with(1, &["UNIQUE"]);
    folder.write("sawmill.toml", "[load]\nmode = \"upsert\"\nto = \"x.db\"\n");
    Ended::of(&mut command).succeeds();
    assert_eq!(folder.path("tmp").read_dir().unwrap().count(), 0);
    assert!(!folder.path("x.db").exists());
}

#[test]
fn a_second_value_fails_unless_the_first_is_meant() {
    let (schema, dump) = ("CREATE TABLE t (id INT, up INT);", r#"{"id":1,"up":[2,3],"new":4}"#);
    check(&written(PAIRS, schema, dump), &[]).ends_with(1, &["second value", "t.up", "d.jsonl:1"]);
    check(&written(&format!("{PAIRS}[1]"), schema, dump), &[]).succeeds();
}
