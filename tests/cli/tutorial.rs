//! The commands of `docs/tutorial.md` run, and print what it shows.

use std::path::Path;
use std::process::{Command, Stdio};

use crate::harness::{Ended, Folder, in_project};

#[test]
fn the_tutorial_is_true() {
    let tutorial = std::fs::read_to_string(in_project("docs/tutorial.md")).unwrap();
    let binaries = Path::new(env!("CARGO_BIN_EXE_sawmill")).parent().unwrap().display();
    let path = format!("{binaries}:{}", std::env::var("PATH").unwrap());
    let (folder, mut printed) = (Folder::with(&[]), String::new());
    for block in tutorial.split("```").skip(1).step_by(2) {
        match block.split_once('\n').unwrap() {
            ("sh", commands) => {
                let mut shell = Command::new("sh");
                shell.args(["-ec", commands]).env("PATH", &path).stdin(Stdio::null());
                let status = i32::from(commands.contains("# exits with 1"));
                let ended = Ended::of(shell.current_dir(folder.path(""))).ends_with(status, &[]);
                printed = ended.stderr + &ended.stdout;
            }
            (_, shown) => {
                shown
                    .lines()
                    .for_each(|line| assert!(printed.contains(line), "no {line:?} in:\n{printed}"));
            }
        }
    }
    assert!(folder.path("shop.db").exists());
}
