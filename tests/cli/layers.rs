//! The stages under `src/` import each other one way only.

use std::collections::BTreeSet;
use std::path::Path;

use crate::harness::in_project;

/// A stage may import those of earlier layers.
const LAYERS: [&[&str]; 12] = [
    &["error", "number", "tree"],
    &["draft", "schema", "spill"],
    &["rows"],
    &["lang", "read", "sink"],
    &["learn", "plan"],
    &["exec", "export"],
    &["load"],
    &["migration"],
    &["sample"],
    &["explain"],
    &["check"],
    &["api", "cli", "fuzzing"],
];

/// What a stage must not know, though it is in an earlier layer.
const KEPT_APART: [(&str, &[&str]); 4] = [
    ("learn", &["draft", "read", "sink", "spill"]),
    ("exec", &["sink"]),
    ("export", &["read", "sink"]),
    ("sink", &["tree"]),
];

fn layer_of(stage: &str) -> usize {
    let layer = LAYERS.iter().position(|layer| layer.contains(&stage));
    layer.unwrap_or_else(|| panic!("`crate::{stage}` is in no layer"))
}

/// The stages that the code at `path` names, apart from its tests.
fn imports(path: &Path) -> BTreeSet<String> {
    if path.file_stem().unwrap() == "tests" {
        return BTreeSet::new();
    }
    if path.is_dir() {
        return path.read_dir().unwrap().flat_map(|file| imports(&file.unwrap().path())).collect();
    }
    let text = std::fs::read_to_string(path).unwrap();
    let code = text.split("\nmod tests {").next().unwrap();
    // `crate::Error` counts as `error`.
    let stage =
        |rest: &str| rest.split(|c: char| !c.is_alphabetic()).next().unwrap().to_lowercase();
    code.split("crate::").skip(1).map(stage).collect()
}

#[test]
fn imports_point_one_way() {
    let mut faults = Vec::new();
    for path in in_project("src").read_dir().unwrap().map(|file| file.unwrap().path()) {
        let stage = path.file_stem().unwrap().to_str().unwrap();
        if ["lib", "main"].contains(&stage) {
            continue;
        }
        let is_wrong = |other: &String| {
            layer_of(other) >= layer_of(stage)
                || KEPT_APART.iter().any(|(own, apart)| *own == stage && apart.contains(&&**other))
        };
        let wrong = imports(&path).into_iter().filter(|other| other != stage).filter(is_wrong);
        faults.extend(wrong.map(|other| format!("{stage} imports {other}")));
    }
    assert_eq!(faults, [""; 0]);
}

#[test]
fn the_folders_of_the_learner_import_one_way() {
    let folders = ["evidence", "rank", "space", "fit", "report", "search"];
    for (index, folder) in folders.iter().enumerate() {
        for file in in_project("src/learn").join(folder).read_dir().unwrap().map(Result::unwrap) {
            let text = std::fs::read_to_string(file.path()).unwrap();
            let later =
                folders[index + 1..].iter().find(|it| text.contains(&format!("learn::{it}")));
            assert_eq!(later, None, "{}", file.path().display());
        }
    }
}
