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

fn version_1() -> Folder {
    let (folder, stored) = (Folder::with(&[]), in_project("tests/formats/1"));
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
    let folder = version_1();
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
    let folder = version_1();
    let database = rusqlite::Connection::open(folder.path("shop.db")).unwrap();
    folder.sawmill(&["run", "."]).ends_with(3, &[]);
    let restore = format!("DROP TABLE sawmill_ledger; {}", folder.read("ledger.sql"));
    database.execute_batch(&restore).unwrap();
    let again = ["run", ".", "--mode=append", "--new-only", "--dry-run", "--quiet=false"];
    folder.sawmill(&again).ends_with(0, &["skipped 2 files"]);
}
