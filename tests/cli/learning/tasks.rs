//! The model-written tasks under `tests/tasks`: learn from `example.*`, and be right on `full.*`.

use std::path::{Path, PathBuf};

use crate::harness::{Folder, in_project, sorted_rows};

/// The texts of the example document, its table, the full document and its table.
type Task = [String; 4];

fn read(folder: &Path) -> Task {
    let files: Vec<PathBuf> =
        std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect();
    [("example", false), ("example", true), ("full", false), ("full", true)].map(
        |(stem, is_table)| {
            let is_it = |file: &&PathBuf| {
                file.file_stem().unwrap() == stem
                    && (file.extension().unwrap() == "csv") == is_table
            };
            std::fs::read_to_string(files.iter().find(is_it).unwrap()).unwrap()
        },
    )
}

fn outcome([example, table, full, wanted]: &Task) -> String {
    let folder = Folder::with(&[("example", example), ("table.csv", table), ("full", full)]);
    if folder.sawmill(&["learn", "example", "table.csv", "-o", "table.saw"]).status != Some(0) {
        return "not learned".to_owned();
    }
    let ran = folder.sawmill(&["run", "table.saw", "full", "--to", "-"]);
    if ran.status == Some(0) && sorted_rows(&ran.stdout) == sorted_rows(wanted) {
        "solved".to_owned()
    } else {
        format!("wrong: {}", folder.read("table.saw"))
    }
}

fn assert_solved(set: &str, count: usize, mut change: impl FnMut(Task) -> Task) {
    let mut folders: Vec<PathBuf> = std::fs::read_dir(in_project("tests/tasks").join(set))
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .collect();
    folders.sort();
    assert_eq!(folders.len(), count);
    let surprise = |folder: &PathBuf| {
        let name = folder.file_name().unwrap().to_str().unwrap();
        let found = outcome(&change(read(folder)));
        (found != "solved").then(|| format!("{name}: {found}"))
    };
    assert_eq!(folders.iter().filter_map(surprise).collect::<Vec<_>>(), [""; 0]);
}

#[test]
fn the_shared_tasks_are_solved() {
    assert_solved("shared", 96, |task| task);
}

#[test]
fn the_tasks_of_further_kinds_are_solved() {
    assert_solved("written", 60, |task| task);
}

/// Swaps letters in all names and values, but not in the syntax of the formats.
fn enciphered(text: &str, alphabet: &[u8], has_escapes: bool) -> String {
    const SYNTAX: &str = "true false null e E xml xmlns xsi nil version encoding UTF CDATA amp lt gt quot apos http www w org XMLSchema instance";
    let (mut changed, mut rest) = (String::new(), text);
    while let Some(first) = rest.chars().next() {
        let word = rest.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(rest.len());
        let length = match rest.as_bytes() {
            [b'\\', b'u', ..] if has_escapes => 6,
            [b'\\', ..] if has_escapes => 2,
            [b'&', b'#', ..] => rest.find(';').unwrap(),
            _ => word.max(first.len_utf8()),
        };
        let swap = |byte: u8| char::from(alphabet[usize::from(byte | 0x20) - 97] & (byte | !0x20));
        match word > 0 && !SYNTAX.split(' ').any(|kept| kept == &rest[..word]) {
            true => changed.extend(rest[..word].bytes().map(swap)),
            false => changed += &rest[..length],
        }
        rest = &rest[length..];
    }
    changed
}

/// Reverses the members of each JSON object.
fn with_members_reversed(json: &str) -> String {
    let (mut open, mut in_string, mut is_escaped) = (vec![vec![String::new()]], false, false);
    for c in json.chars() {
        let closed = (!in_string && matches!(c, '}' | ']')).then(|| open.pop().unwrap());
        let parts = open.last_mut().unwrap();
        match (c, closed) {
            ('}', Some(members)) => {
                *parts.last_mut().unwrap() +=
                    &format!("{{{}}}", members.into_iter().rev().collect::<Vec<_>>().join(","))
            }
            (_, Some(items)) => *parts.last_mut().unwrap() += &format!("[{}]", items.join(",")),
            ('{' | '[', _) if !in_string => open.push(vec![String::new()]),
            (',', _) if !in_string => parts.push(String::new()),
            _ => parts.last_mut().unwrap().push(c),
        }
        in_string ^= c == '"' && !is_escaped;
        is_escaped = c == '\\' && !is_escaped;
    }
    open.concat().concat()
}

fn shuffled(table: &str, seed: u64) -> String {
    let mut rows = sorted_rows(table);
    fastrand::Rng::with_seed(seed).shuffle(&mut rows[1..]);
    let mut writer = csv::Writer::from_writer(Vec::new());
    for mut row in rows {
        fastrand::Rng::with_seed(seed).shuffle(&mut row);
        writer.write_record(row).unwrap();
    }
    String::from_utf8(writer.into_inner().unwrap()).unwrap()
}

#[test]
fn other_names_values_and_orders_leave_the_tasks_solved() {
    let mut random = fastrand::Rng::with_seed(5);
    assert_solved("shared", 96, |[example, table, full, wanted]| {
        // `e` stays, as it is part of numbers.
        let mut alphabet: Vec<u8> = (b'a'..=b'z').filter(|&letter| letter != b'e').collect();
        random.shuffle(&mut alphabet);
        alphabet.insert(4, b'e');
        let (is_json, seed) = (!example.contains("</"), random.u64(..));
        let document = |text: &str| {
            enciphered(
                &if is_json { with_members_reversed(text) } else { text.to_owned() },
                &alphabet,
                is_json,
            )
        };
        let rows = |text: &str| shuffled(&enciphered(text, &alphabet, false), seed);
        [document(&example), rows(&table), document(&full), rows(&wanted)]
    });
}
