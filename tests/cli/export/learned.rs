//! Exports of learned programs: those of the tasks, and those of the shipped migrations.

use std::path::{Path, PathBuf};

use super::bench::{Bench, text_of};
use crate::harness::in_project;

fn files_in(folder: &Path) -> Vec<PathBuf> {
    let mut files: Vec<_> = folder.read_dir().unwrap().map(|file| file.unwrap().path()).collect();
    files.sort();
    files
}

fn agrees_on_tasks(extensions: &[&str]) {
    let mut bench = Bench::new();
    let suites = files_in(&in_project("tests/tasks")).into_iter().filter(|suite| suite.is_dir());
    let (mut tasks, mut learned) = (0, 0);
    for task in suites.flat_map(|suite| files_in(&suite)) {
        let document = |stem: &str| {
            let mut files = extensions.iter().map(|end| task.join(stem).with_extension(end));
            files.find(|file| file.exists())
        };
        let Some((example, full)) = document("example").zip(document("full")) else { continue };
        let program = format!("{}.saw", task.file_name().unwrap().display());
        let table = task.join("example.csv");
        let ended =
            bench.folder.sawmill(&["learn", text_of(&example), text_of(&table), "-o", &program]);
        tasks += 1;
        // Which tasks must be learned is for the learner's tests to say.
        if ended.status == Some(0) {
            learned += 1;
            bench.add(&program, &full);
        }
    }
    assert!(learned * 4 > tasks * 3, "only {learned} of {tasks} tasks have a program to export");
    bench.check();
}

#[test]
#[ignore = "needs Saxon"]
fn xslt_agrees_on_every_task() {
    agrees_on_tasks(&["xml"]);
}

#[test]
#[ignore = "needs Node"]
fn javascript_agrees_on_every_task() {
    agrees_on_tasks(&["json", "jsonl"]);
}

/// The sample of the source whose examples show the table.
fn sample_for(migration: &Path, table: &str) -> PathBuf {
    let text = std::fs::read_to_string(migration.join("sawmill.toml")).unwrap();
    let config: toml::Table = text.parse().unwrap();
    let (examples, sources) = (config["examples"].as_array().unwrap(), &config["sources"]);
    let example = examples.iter().find(|example| example["tables"].get(table).is_some()).unwrap();
    let source = match example.get("source") {
        Some(name) => &sources[name.as_str().unwrap()],
        None => sources.as_table().unwrap().values().next().unwrap(),
    };
    migration.join(source["input"][0].as_str().unwrap())
}

#[test]
#[ignore = "needs Node and Saxon"]
fn every_table_of_the_migrations_that_reads_one_source_agrees() {
    let mut bench = Bench::new();
    let mut refused = Vec::new();
    for name in ["dblp", "imdb", "mondial", "yelp"] {
        let migration = in_project("schemas").join(name);
        for (table, rows) in bench.run(text_of(&migration), &[]) {
            let sample = sample_for(&migration, &table);
            let ended = bench.export(text_of(&migration), (table.clone(), rows), &sample);
            if ended.status != Some(0) {
                ended.ends_with(1, &["it reads several sources"]);
                refused.push(table);
            }
        }
    }
    refused.sort();
    assert_eq!(refused, ["checkin", "credit", "review", "tip"]);
    bench.check();
}
