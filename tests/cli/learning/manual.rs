//! The examples in the manual. Each `##` section has its own folder, with a file for each block
//! marked `file=NAME`; each `$ sawmill …` line of a console block is followed by what it prints.

use crate::harness::{Folder, in_project};

/// Runs the commands of a page, and gives their number.
fn follow(page: &str) -> usize {
    let mut count = 0;
    for section in std::fs::read_to_string(in_project(page)).unwrap().split("\n## ") {
        let folder = Folder::with(&[]);
        for (info, body) in
            section.split("```").skip(1).step_by(2).filter_map(|block| block.split_once('\n'))
        {
            if let Some((_, name)) = info.split_once("file=") {
                folder.write(name.trim(), body);
            }
            for (command, shown) in body
                .split("$ sawmill ")
                .skip(1)
                .filter(|_| info == "console")
                .filter_map(|step| step.split_once('\n'))
            {
                let ended = folder.sawmill(&command.split(' ').collect::<Vec<_>>());
                let printed = if ended.status == Some(0) { ended.stdout } else { ended.stderr };
                assert_eq!(printed.trim_end(), shown.trim_end(), "{page}: sawmill {command}");
                count += 1;
            }
        }
    }
    count
}

#[test]
fn the_examples_in_the_manual_run_as_shown() {
    for page in [
        "README.md",
        "docs/examples.md",
        "docs/language.md",
        "docs/functions.md",
        "docs/migrations.md",
    ] {
        assert!(follow(page) > 0, "{page} has no examples");
    }
}
