//! What `docs/stability.md` promises: commands, flags and stored files keep working.

use serde_json::Value;

use crate::harness::{Folder, in_project, sorted_rows};

const READING: &str = "--encoding --dtd --members --date-order --decimal-comma --max-depth \
    --max-record-size --max-entity-size --max-example-size";

const COMMANDS: [(&str, &str, &str); 8] = [
    ("init", "--dir --sample --schema --from-db", READING),
    ("learn", "--schema --update-schema -o --output", READING),
    ("check", "--limit --all", READING),
    (
        "run",
        "--to --table --mode --threads --memory --max-rejects --rejects --strict --allow-empty \
         --new-only --dry-run --limit --report -q --quiet --spreadsheet-safe",
        READING,
    ),
    ("explain", "--format -o --output", ""),
    ("export", "--lang --table -o --output", ""),
    ("completions", "", ""),
    ("man", "", ""),
];

#[test]
fn every_command_keeps_its_flags() {
    for (command, own, reading) in COMMANDS {
        let help = Folder::with(&[]).sawmill(&[command, "--help"]).succeeds().stdout;
        let heads = help.lines().filter(|line| line.trim_start().starts_with('-'));
        let words: Vec<&str> = heads.flat_map(|line| line.split([' ', ',', '['])).collect();
        for flag in own.split_whitespace().chain(reading.split_whitespace()) {
            assert!(words.contains(&flag), "{command} has lost {flag}");
        }
    }
}

fn stored(version: u32) -> Folder {
    let (folder, stored) = (Folder::with(&[]), in_project(&format!("tests/formats/{version}")));
    let files = walkdir::WalkDir::new(&stored).into_iter().map(|file| file.unwrap().into_path());
    for file in files.filter(|file| file.is_file()) {
        let name = file.strip_prefix(&stored).unwrap().to_str().unwrap();
        folder.write(name, std::fs::read(&file).unwrap());
    }
    folder
}

/// Keys may be added, and words for people and times may change.
fn still_has(new: &Value, old: &Value) -> bool {
    match (new, old) {
        (Value::Object(new), Value::Object(old)) => old.iter().all(|(key, old)| {
            let is_free = ["message", "reason", "first_rejects", "seconds"].contains(&key.as_str());
            new.get(key).is_some_and(|new| is_free || still_has(new, old))
        }),
        (Value::Array(new), Value::Array(old)) => {
            new.len() == old.len() && new.iter().zip(old).all(|(new, old)| still_has(new, old))
        }
        _ => new == old,
    }
}

#[test]
fn a_migration_of_version_1_gives_the_same_rows_report_and_rejects() {
    let folder = stored(1);
    folder.sawmill(&["run", ".", "--to", "out/"]).ends_with(3, &[]);
    for table in ["orders", "product", "item", "tag", "detail", "markup"] {
        let rows = |place: &str| sorted_rows(&folder.read(&format!("{place}/{table}.csv")));
        assert_eq!(rows("out"), rows("wanted"), "{table}");
    }
    for file in ["report.json", "rejects.jsonl"] {
        let json = |path: &str| serde_json::from_str::<Value>(&folder.read(path)).unwrap();
        let (new, old) = (json(file), json(&format!("wanted/{file}")));
        assert!(still_has(&new, &old), "{new:#}");
    }
}

#[test]
fn a_ledger_of_version_1_still_knows_its_files() {
    let folder = stored(1);
    let database = rusqlite::Connection::open(folder.path("shop.db")).unwrap();
    folder.sawmill(&["run", "."]).ends_with(3, &[]);
    let restore = format!("DROP TABLE sawmill_ledger; {}", folder.read("ledger.sql"));
    database.execute_batch(&restore).unwrap();
    let again = ["run", ".", "--mode=append", "--new-only", "--dry-run", "--quiet=false"];
    folder.sawmill(&again).ends_with(0, &["skipped 2 files"]);
}

#[test]
fn a_program_of_format_2_gives_the_same_rows_and_report() {
    let folder = stored(2);
    let inputs = ["run", "program.saw", "sales=sales.jsonl", "albums=albums.xml"];
    let flags = ["--to=out/", "--max-rejects=1", "--report=report.json"];
    folder.sawmill(&[&inputs[..], &flags].concat()).ends_with(3, &[]);
    for table in ["artist", "sale", "moment", "album"] {
        let rows = |place: &str| sorted_rows(&folder.read(&format!("{place}/{table}.csv")));
        assert_eq!(rows("out"), rows("wanted"), "{table}");
    }
    let json = |path: &str| serde_json::from_str::<Value>(&folder.read(path)).unwrap();
    assert!(
        still_has(&json("report.json"), &json("wanted/report.json")),
        "{:#}",
        json("report.json")
    );
}

fn rows_of(program: &str) -> String {
    let input = r#"{"a": {"b": 6}, "b": [3, 2], "order": "x", "by": "y"}"#;
    let folder = Folder::with(&[("p.saw", program), ("in.json", input)]);
    folder.sawmill(&["run", "p.saw", "in.json", "--to", "-"]).succeeds().stdout
}

#[test]
fn a_name_may_be_a_word_of_a_later_format() {
    let words = "order by on first ascending descending map sum list min max try boolean date xml";
    for (word, version) in words.split(' ').flat_map(|word| [(word, 1), (word, 2)]) {
        let program = format!(
            "sawmill {version} source {word} json table {word} distinct
             for {word} in {word}:/* let r = {word} where {word}/order = \"x\"
             select {word} = join({word}/b, \"+\")  other = {word}/by  sign = r/a/b + 1"
        );
        assert_eq!(rows_of(&program), format!("{word},other,sign\n3+2,y,7\n"));
    }
}

#[test]
fn a_slash_between_spaces_is_a_step_in_format_1() {
    let rest = "source s json table t for r in / * let a = r/a let b = r/b[1] select v = a / b";
    assert_eq!(rows_of(&format!("sawmill 1 {rest}")), "v\n6\n");
    assert_eq!(
        rows_of(&format!("sawmill 2 {}", rest.replace("/ *", "/*").replace("r/a", "r/a/b"))),
        "v\n2\n"
    );
}
