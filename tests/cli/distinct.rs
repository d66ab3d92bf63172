//! `distinct on`: which row wins, what is said of the others, and rows that a target has already.

use std::collections::BTreeMap;

use serde_json::Value;

use crate::databases::{Site, on_both_databases};
use crate::harness::Folder;

/// Artists are mentioned in two places of a release. A release has each track number once.
const RELEASES: &str = "sawmill 2
source releases json
table artist distinct on (code) WINNER
  for a in /*/artists select id = key  code = a/id  name = a/name  fee = a/fee
  union
  for a in /*/guests select id = key  code = a/id  name = a/name  fee = a/fee
table album distinct on (title)
  for r in /* select id = key  title = r/title  artist = key of artist(code = r/by)
table track distinct on (album, place) WINNER
  for r in /* for t in r/tracks
  select album = key of album(title = r/title)  place = t/no  name = t/name
schema
CREATE TABLE artist (id SERIAL PRIMARY KEY, code INTEGER UNIQUE, name TEXT, fee NUMERIC);
CREATE TABLE album (id SERIAL PRIMARY KEY, title TEXT, artist INTEGER REFERENCES artist (id));
CREATE TABLE track (album INTEGER REFERENCES album (id), place INTEGER, name TEXT,
  PRIMARY KEY (album, place));
";

const MONDAY: &str = r#"{"title":"A","by":9,"artists":[{"id":7,"name":"DJ RaSoul","fee":1.5}],"tracks":[{"no":1,"name":"x"}]}
{"title":"B","by":7,"guests":[{"id":9,"name":"Bo"},{"id":"07","name":"DJ RaSoul","fee":1.50}]}
{"title":"A","by":9,"guests":[{"id":7,"name":"DJ Rasoul","fee":1.5}],"tracks":[{"no":1,"name":"y"}]}
"#;

const TUESDAY: &str = r#"{"title":"C","by":9,"artists":[{"id":8,"name":"Cy"},{"id":7,"name":"Ra","fee":1.500}]}
{"title":"A","by":9,"tracks":[{"no":1,"name":"z"},{"no":2,"name":"w"}]}
"#;

on_both_databases!(
    the_first_row_wins,
    the_last_row_wins,
    append_keeps_the_row_of_the_target_and_says_what_differs,
    upsert_updates_the_other_columns,
    null_and_other_spellings_match_in_the_target,
    a_rejected_record_does_not_win,
    rows_that_differ_in_a_hidden_column_stay_apart,
    upsert_keeps_the_distinct_parts_of_a_record_that_comes_twice,
);

fn load_monday(site: &Site, winner: &str, phrases: &[&str]) {
    site.folder.write("p.saw", RELEASES.replace("WINNER", winner));
    site.load(MONDAY, "").ends_with(0, phrases);
}

fn tables(site: &Site) -> String {
    ["id, code, name FROM artist", "* FROM album", "* FROM track"]
        .map(|rows| site.query(&format!("SELECT {rows} ORDER BY 1, 2")))
        .join("; ")
}

fn the_first_row_wins(site: &Site) {
    let drift = "drift: rows of artist differ from the one that wins: for code = \"7\", \
        name keeps \"DJ RaSoul\" and loses \"DJ Rasoul\" (1 time, first at in.json:3)";
    load_monday(site, "first", &[drift, "for album = \"A\" and place = \"1\", name keeps \"x\""]);
    assert_eq!(tables(site), "1 7 DJ RaSoul, 2 9 Bo; 1 A 2, 2 B 1; 1 1 x");
    site.load(MONDAY, "--mode replace --strict").ends_with(1, &["DJ Rasoul"]);
}

fn the_last_row_wins(site: &Site) {
    let drift = "keeps \"DJ Rasoul\" and loses \"DJ RaSoul\" (2 times, first at in.json:1)";
    load_monday(site, "last", &[drift]);
    assert_eq!(tables(site), "1 7 DJ Rasoul, 2 9 Bo; 1 A 2, 2 B 1; 1 1 y");
}

fn append_keeps_the_row_of_the_target_and_says_what_differs(site: &Site) {
    load_monday(site, "last", &[]);
    let artist = "rows of artist differ from the one that is in the target: for code = \"7\", \
        name keeps \"DJ Rasoul\" and loses \"Ra\" (1 time, first at in.json:1)";
    let ended = site.load(TUESDAY, "--mode append");
    let ended = ended.ends_with(0, &[artist, "name keeps \"y\" and loses \"z\""]);
    assert!(!ended.stderr.contains("rows of album"), "{}", ended.stderr);
    assert_eq!(tables(site), "1 7 DJ Rasoul, 2 9 Bo, 3 8 Cy; 1 A 2, 2 B 1, 3 C 2; 1 1 y, 1 2 w");
}

fn upsert_updates_the_other_columns(site: &Site) {
    load_monday(site, "first", &[]);
    for _ in 0..2 {
        site.load(TUESDAY, "--mode upsert --strict").succeeds();
        assert_eq!(tables(site), "1 7 Ra, 2 9 Bo, 3 8 Cy; 1 A 2, 2 B 1, 3 C 2; 1 1 z, 1 2 w");
    }
}

fn null_and_other_spellings_match_in_the_target(site: &Site) {
    let program = "sawmill 2 source s json
        table t distinct on (at) for r in /* select id = key  at = r/at  n = r/n
schema
        CREATE TABLE t (id SERIAL PRIMARY KEY, at TIMESTAMPTZ, n NUMERIC);";
    site.folder.write("p.saw", program);
    site.load(r#"{"at":"2024-03-01T10:00:00Z","n":1.5} {"n":2}"#, "").succeeds();
    let again = r#"{"n":2.0} {"at":"2024-03-01T11:00:00+01:00","n":1.50}"#;
    site.load(again, "--mode append --strict").succeeds();
    site.load(r#"{"n":3} {"at":"2024-03-01T12:00:00+02:00","n":4}"#, "--mode upsert").succeeds();
    assert_eq!(site.query("SELECT id, n FROM t ORDER BY 1"), "1 4, 2 3");
}

fn a_rejected_record_does_not_win(site: &Site) {
    let program = "sawmill 2 source s json
        table t distinct on (k) last for r in /* select k = r/k  n = r/n
schema
        CREATE TABLE t (k TEXT PRIMARY KEY, n INTEGER CHECK (n > 0));";
    site.folder.write("p.saw", program);
    let input = "{\"k\":\"a\",\"n\":1}\n{\"k\":\"a\",\"n\":-1}\n{\"k\":\"a\",\"n\":\"x\"}\n";
    site.load(input, "--max-rejects 2").ends_with(3, &["in.json:2", "in.json:3"]);
    assert_eq!(site.query("SELECT * FROM t"), "a 1");
}

fn rows_that_differ_in_a_hidden_column_stay_apart(site: &Site) {
    let program = "sawmill 2 source s json
        table t distinct on (k) for r in /* select hidden k = r/k  name = r/name";
    site.folder.write("p.saw", program);
    site.load(r#"{"k":1,"name":"Ada"} {"k":1,"name":"Ada"}"#, "").succeeds();
    site.load(r#"{"k":2,"name":"Ada"}"#, "--mode append").succeeds();
    assert_eq!(site.query("SELECT * FROM t"), "Ada, Ada");
    site.load(r#"{"k":2,"name":"Ada"}"#, "--mode upsert").ends_with(1, &["no way to match"]);
}

fn upsert_keeps_the_distinct_parts_of_a_record_that_comes_twice(site: &Site) {
    let program = "sawmill 1 source s json
        table post for p in /* select code = p/code
        table tag distinct for p in /* for t in p/tags select id = key  code = p/code  name = t
schema
        CREATE TABLE post (code TEXT PRIMARY KEY);
        CREATE TABLE tag (id SERIAL PRIMARY KEY, code TEXT NOT NULL REFERENCES post (code),
          name TEXT NOT NULL, UNIQUE (code, name));";
    site.folder.write("p.saw", program);
    let input = r#"{"code":"A","tags":["old","x"]} {"code":"A","tags":["x","y","x"]}"#;
    for _ in 0..2 {
        site.load(input, "--mode upsert").succeeds();
        assert_eq!(site.query("SELECT * FROM tag ORDER BY 1"), "1 A x, 2 A y");
    }
}

#[test]
fn a_reference_finds_only_winners() {
    let program = "sawmill 2 source s json
        table artist distinct on (code) for r in /* select id = key  code = r/id  name = r/name
        table credit for r in /* select artist = key of artist(name = r/name)  name = r/name";
    let input = r#"{"id":1,"name":"a"} {"id":1,"name":"b"} {"id":2,"name":"c"}"#;
    let folder = Folder::with(&[("p.saw", program), ("in.json", input)]);
    folder.sawmill(&["run", "p.saw", "in.json", "--to", "out/"]).ends_with(0, &["dangling"]);
    assert_eq!(folder.read("out/credit.csv"), "artist,name\n1,a\n2,c\n,b\n");
}

#[test]
fn a_limit_leaves_the_references_of_the_first_records_whole() {
    let program = "sawmill 1 source s json
        table kind distinct for r in /* select id = key  name = r/kind
        table thing for r in /* select kind = key of kind(name = r/kind)";
    let folder = Folder::with(&[("p.saw", program), ("in.json", r#"{"kind":"a"} {"kind":"a"}"#)]);
    folder.sawmill(&["run", "p.saw", "in.json", "--to", "out/", "--limit", "1"]).succeeds();
    assert_eq!(folder.read("out/thing.csv"), "kind\n1\n");
}

#[test]
fn winners_are_the_same_across_files_on_any_threads_and_on_disk() {
    let mut random = fastrand::Rng::with_seed(1);
    let mentions = Vec::from_iter((0..60_000).map(|_| (random.u32(..25_000), random.u8(..3))));
    let folder = Folder::with(&[]);
    for (number, part) in mentions.chunks(25_000).enumerate() {
        let lines = part.iter().map(|(code, name)| format!("{{\"k\":{code},\"v\":{name}}}\n"));
        folder.write(&format!("in/{number}.json"), String::from_iter(lines));
    }
    for winner in ["first", "last"] {
        let mut rows = BTreeMap::new();
        for &(code, name) in &mentions {
            let next = rows.len() + 1;
            let row = rows.entry(code).or_insert((next, code, name));
            row.2 = if winner == "last" { name } else { row.2 };
        }
        let losers = mentions.iter().filter(|(code, name)| rows[code].2 != *name).count();
        let mut rows = Vec::from_iter(rows.into_values());
        rows.sort();
        let wanted = String::from_iter(rows.iter().map(|(id, k, v)| format!("{id},{k},{v}\n")));
        let table = format!("table t distinct on (k) {winner} for r in /*");
        folder.write(
            "p.saw",
            format!("sawmill 2 source s json {table} select id = key k = r/k v = r/v"),
        );
        for flags in [["--threads=1", "--memory=1G"], ["--threads=4", "--memory=1M"]] {
            let run = ["run", "p.saw", "in", "--to=-", "--report=report.json"];
            let found = folder.sawmill(&[&run[..], &flags].concat()).succeeds().stdout;
            assert!(found == format!("id,k,v\n{wanted}"), "{winner} with {flags:?}");
            let report: Value = serde_json::from_str(&folder.read("report.json")).unwrap();
            assert_eq!(report["drift"][0]["kind"], "conflicting_row");
            assert_eq!(report["drift"][0]["count"], losers);
        }
    }
}
