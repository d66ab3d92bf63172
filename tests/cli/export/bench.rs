//! Runs exported code in Node and Saxon, and compares what it prints with `sawmill run`.

use std::path::{Path, PathBuf};
use std::process::Command;

use crate::harness::{Ended, Folder, in_project, sorted_rows};

struct Trial {
    label: String,
    code: PathBuf,
    input: PathBuf,
    wanted: String,
    /// `run` holds back a row whose reference points ahead in the input.
    is_ordered: bool,
}

pub struct Bench {
    pub folder: Folder,
    trials: Vec<Trial>,
}

pub fn text_of(path: &Path) -> &str {
    path.to_str().unwrap()
}

pub fn language_for(input: &Path) -> &'static str {
    if input.extension().unwrap() == "xml" { "xslt" } else { "js" }
}

pub fn node(code: &Path, input: &Path) -> Ended {
    Ended::of(Command::new("node").arg(code).arg(input))
}

/// What each stylesheet prints for its input, or Saxon's complaint.
pub fn saxon(jobs: &[(&Path, &Path)]) -> Vec<Result<String, String>> {
    let mut command = Command::new("python3");
    command.arg(in_project("tests/support/saxon.py"));
    Ended::of(command.args(jobs.iter().flat_map(|(code, input)| [code, input]))).succeeds();
    let read =
        |code: &Path, ending| std::fs::read_to_string(format!("{}.{ending}", code.display()));
    jobs.iter().map(|(code, _)| read(code, "out").map_err(|_| read(code, "err").unwrap())).collect()
}

impl Bench {
    pub fn new() -> Self {
        Self { folder: Folder::with(&[]), trials: Vec::new() }
    }

    /// Runs a program, and gives the name and the CSV text of each table.
    pub fn run(&self, program: &str, inputs: &[&str]) -> Vec<(String, String)> {
        let target = format!("rows-{}/", self.trials.len());
        let arguments = [&["run", program, "--allow-empty", "--to", &target], inputs].concat();
        self.folder.sawmill(&arguments).succeeds();
        let table = |file: std::io::Result<std::fs::DirEntry>| {
            let path = file.unwrap().path();
            let name = path.file_stem().unwrap().to_str().unwrap().to_owned();
            (name, std::fs::read_to_string(path).unwrap())
        };
        std::fs::read_dir(self.folder.path(&target)).unwrap().map(table).collect()
    }

    /// Exports a table. If that works, [`Self::check`] will want these rows from it.
    pub fn export(
        &mut self,
        program: &str,
        (table, wanted): (String, String),
        input: &Path,
    ) -> Ended {
        let language = language_for(input);
        let code = self.folder.path(&format!("{}.{language}", self.trials.len()));
        let flags = ["--lang", language, &format!("--table={table}"), "-o", text_of(&code)];
        let ended = self.folder.sawmill(&[&["export", program], &flags[..]].concat());
        if ended.status == Some(0) {
            let is_ordered = !std::fs::read_to_string(&code).unwrap().contains("key_of_");
            let label = format!("{table} of {program}");
            self.trials.push(Trial { label, code, input: input.to_owned(), wanted, is_ordered });
        }
        ended
    }

    /// Exports every table of a program with one source.
    pub fn add(&mut self, program: &str, input: &Path) {
        for table in self.run(program, &[text_of(input)]) {
            self.export(program, table, input).succeeds();
        }
    }

    pub fn check(self) {
        assert!(!self.trials.is_empty());
        let (sheets, scripts): (Vec<&Trial>, Vec<&Trial>) =
            self.trials.iter().partition(|trial| language_for(&trial.input) == "xslt");
        let jobs: Vec<_> = sheets.iter().map(|trial| (&*trial.code, &*trial.input)).collect();
        let mut printed = if jobs.is_empty() { Vec::new() } else { saxon(&jobs) };
        printed.extend(scripts.iter().map(|trial| match node(&trial.code, &trial.input) {
            Ended { status: Some(0), stdout, .. } => Ok(stdout),
            ended => Err(ended.stderr),
        }));
        let trials = sheets.iter().chain(&scripts).zip(printed);
        let faults: Vec<String> =
            trials.filter_map(|(trial, printed)| trial.fault(printed)).collect();
        assert!(faults.is_empty(), "{} exports differ:\n{}", faults.len(), faults.join("\n"));
    }
}

impl Trial {
    fn fault(&self, printed: Result<String, String>) -> Option<String> {
        let Self { label, wanted, is_ordered, .. } = self;
        let printed = match printed {
            Ok(printed) => printed,
            Err(complaint) => return Some(format!("{label}: {complaint}")),
        };
        if printed == *wanted || (!is_ordered && sorted_rows(&printed) == sorted_rows(wanted)) {
            return None;
        }
        let (printed, wanted) = (rows_of(&printed), rows_of(wanted));
        let mut fault = format!("{label}, {} lines for {}", printed.len(), wanted.len());
        for (column, name) in wanted[0].iter().enumerate() {
            let cells = printed.iter().zip(&wanted).map(|(a, b)| (a.get(column), b.get(column)));
            if let Some((row, (printed, wanted))) = cells.enumerate().find(|(_, (a, b))| a != b) {
                fault += &format!("\n  {name}, row {row}: printed {printed:?}, wanted {wanted:?}");
            }
        }
        Some(fault)
    }
}

fn rows_of(text: &str) -> Vec<csv::StringRecord> {
    let mut reader = csv::ReaderBuilder::new();
    let reader = reader.has_headers(false).flexible(true).from_reader(text.as_bytes());
    reader.into_records().map(Result::unwrap).collect()
}
