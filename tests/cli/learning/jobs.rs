//! The model-written migrations under `tests/jobs`: learn from a few records, and be right on the dump.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use rusqlite::Connection;

use crate::harness::{Folder, in_project};

/// By table: each column with the rest of its line.
type Schema = BTreeMap<String, Vec<(String, String)>>;
type Data = BTreeMap<String, Vec<Vec<String>>>;

fn schema_of(job: &Path) -> Schema {
    let column = |line: &str| {
        let (name, sql) = line.trim().split_once(' ')?;
        name.starts_with(char::is_lowercase).then(|| (name.to_owned(), sql.trim().to_owned()))
    };
    let table = |text: &str| {
        let (name, body) = text.split_once(" (").unwrap();
        (name.to_owned(), body.split("\n);").next().unwrap().lines().filter_map(column).collect())
    };
    let sql = std::fs::read_to_string(job.join("schema.sql")).unwrap();
    sql.split("CREATE TABLE ").skip(1).map(table).collect()
}

fn generated_key(columns: &[(String, String)]) -> Option<usize> {
    let words = ["SERIAL", "IDENTITY", "AUTOINCREMENT"];
    columns.iter().position(|(_, sql)| words.iter().any(|word| sql.contains(word)))
}

/// Numbers and times count by their value, and a generated key as the row that it stands for.
fn content(
    schema: &Schema,
    data: &Data,
    table: &str,
    row: &[String],
    sql: &Connection,
) -> Vec<String> {
    let cell = |(cell, (_, kind)): (&String, &(String, String))| {
        let parent =
            kind.split_once("REFERENCES ").map(|it| it.1.split([' ', '(', ',']).next().unwrap());
        let is = |kinds: &[&str]| kinds.iter().any(|it| kind.starts_with(it));
        match parent.and_then(|parent| Some((parent, generated_key(&schema[parent])?))) {
            _ if cell.is_empty() => String::new(),
            Some((parent, key)) => {
                let row = data[parent].iter().find(|row| row[key] == *cell).unwrap();
                format!("{:?}", content(schema, data, parent, row, sql))
            }
            _ if is(&["NUMERIC", "DOUBLE"]) => cell.parse::<f64>().unwrap().to_string(),
            _ if is(&["TIMESTAMP"]) => {
                sql.query_row("SELECT datetime(?, 'subsec')", [cell], |it| it.get(0)).unwrap()
            }
            _ => cell.clone(),
        }
    };
    let key = generated_key(&schema[table]);
    row.iter()
        .zip(&schema[table])
        .enumerate()
        .filter(|it| Some(it.0) != key)
        .map(|it| cell(it.1))
        .collect()
}

fn expected(job: &Path, table: &str, columns: &[(String, String)]) -> Vec<Vec<String>> {
    let file = std::fs::File::open(job.join(format!("expected/{table}.csv.gz"))).unwrap();
    let rows = csv::Reader::from_reader(flate2::read::GzDecoder::new(file)).into_deserialize();
    let ordered =
        |row: BTreeMap<String, String>| columns.iter().map(|it| row[&it.0].clone()).collect();
    rows.map(Result::unwrap).map(ordered).collect()
}

fn loaded(database: &Connection, table: &str, columns: &[(String, String)]) -> Vec<Vec<String>> {
    let texts: Vec<String> =
        columns.iter().map(|it| format!("coalesce(\"{}\" || '', '')", it.0)).collect();
    let mut query =
        database.prepare(&format!("SELECT {} FROM \"{table}\"", texts.join(", "))).unwrap();
    let rows = query.query_map([], |row| (0..columns.len()).map(|at| row.get(at)).collect());
    rows.unwrap().map(Result::unwrap).collect()
}

/// The tables that come out wrong.
fn faults(job: &Path) -> Vec<String> {
    let (folder, schema) = (Folder::with(&[]), schema_of(job));
    for entry in walkdir::WalkDir::new(job)
        .into_iter()
        .map(Result::unwrap)
        .filter(|it| it.file_type().is_file())
    {
        let name = entry.path().strip_prefix(job).unwrap();
        folder.write(name.to_str().unwrap(), std::fs::read(entry.path()).unwrap());
    }
    folder.sawmill(&["learn", "."]).succeeds();
    folder.sawmill(&["run", ".", "--to", "out.db"]).succeeds();
    let database = Connection::open(folder.path("out.db")).unwrap();
    let wanted: Data =
        schema.iter().map(|(table, it)| (table.clone(), expected(job, table, it))).collect();
    let found: Data =
        schema.iter().map(|(table, it)| (table.clone(), loaded(&database, table, it))).collect();
    let rows = |data: &Data, table: &str| {
        let mut rows: Vec<_> =
            data[table].iter().map(|row| content(&schema, data, table, row, &database)).collect();
        rows.sort();
        rows
    };
    let wrong = schema.keys().filter(|table| rows(&wanted, table) != rows(&found, table));
    wrong.map(|table| format!("{}: {table}", job.display())).collect()
}

fn assert_right(half: usize) {
    let mut jobs: Vec<PathBuf> =
        in_project("tests/jobs").read_dir().unwrap().map(|it| it.unwrap().path()).collect();
    jobs.retain(|job| job.is_dir());
    jobs.sort();
    assert!(jobs.len() >= 20);
    assert_eq!(
        Vec::from_iter(jobs.iter().skip(half).step_by(2).flat_map(|job| faults(job))),
        [""; 0]
    );
}

#[test]
#[ignore = "takes a minute"]
fn half_of_the_jobs_are_learned_right() {
    assert_right(0);
}

#[test]
#[ignore = "takes a minute"]
fn the_other_half_is_learned_right() {
    assert_right(1);
}
