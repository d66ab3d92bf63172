//! Exports of learned programs: those of the tasks, and those of the shipped migrations.

use std::path::{Path, PathBuf};

use super::bench::{Bench, language_for, text_of};
use crate::harness::in_project;

fn files_in(folder: &Path) -> Vec<PathBuf> {
    let mut files: Vec<_> = folder.read_dir().unwrap().map(|file| file.unwrap().path()).collect();
    files.sort();
    files
}

/// Exports each task whose documents are for this language. Gives those that have no program.
fn export_tasks(language: &str) -> Vec<String> {
    let (mut bench, mut unlearned) = (Bench::new(), Vec::new());
    for task in files_in(&in_project("tests/tasks")).iter().flat_map(|suite| files_in(suite)) {
        let document = |stem: &str| {
            let is_it = |file: &PathBuf| {
                file.file_stem().unwrap() == stem && file.extension().unwrap() != "csv"
            };
            files_in(&task).into_iter().find(is_it).unwrap()
        };
        let (example, table, full) =
            (document("example"), task.join("example.csv"), document("full"));
        if language_for(&full) != language {
            continue;
        }
        let name = task.file_name().unwrap().display().to_string();
        let program = format!("{name}.saw");
        let learn = ["learn", text_of(&example), text_of(&table), "-o", &program];
        match bench.folder.sawmill(&learn).status {
            Some(0) => bench.add(&program, &full),
            _ => unlearned.push(name),
        }
    }
    bench.check();
    unlearned
}

#[test]
#[ignore = "needs Saxon"]
fn xslt_agrees_on_every_task() {
    assert_eq!(export_tasks("xslt"), [""; 0]);
}

#[test]
#[ignore = "needs Node"]
fn javascript_agrees_on_every_task() {
    assert_eq!(export_tasks("js"), [""; 0]);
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
