//! Tells what a person has changed in `program.saw` from what was learned.
//!
//! A comment in the file has a short hash of each part as it was learned. A part with none is an edit.

use std::collections::HashSet;

use indexmap::{IndexMap, IndexSet};

use crate::lang::{Printer, Program, Table};
use crate::learn::{Fixed, Sketch};

const HEADING: &str =
    "# `sawmill learn` keeps your edits. It tells them from its own lines by these marks:";
const LEAD: &str = "#= ";
const MARKS_IN_A_LINE: usize = 16;

/// What a table says: its head, its loops and filters, and then each column.
fn parts(program: &Program, table: &Table) -> Vec<String> {
    let printer = Printer::new(program);
    let of_branches = |part: &dyn Fn(&crate::lang::Branch) -> String| {
        Vec::from_iter(table.branches.iter().map(part)).join(" union ")
    };
    let loops =
        of_branches(&|it| Vec::from_iter(printer.loops(it).lines().map(str::trim)).join(" "));
    let columns = table.columns.iter().enumerate().map(|(at, column)| {
        let hidden = if column.hidden { "hidden " } else { "" };
        format!("{hidden}{} = {}", column.name, of_branches(&|it| printer.cell(it, &it.cells[at])))
    });
    [printer.head(table), loops].into_iter().chain(columns).collect()
}

fn mark(table: &Table, part: &str) -> String {
    format!(
        "{:05x}",
        xxhash_rust::xxh3::xxh3_64(format!("{}\n{part}", table.name).as_bytes()) & 0xf_ffff
    )
}

/// The marks of the parts that were learned.
#[derive(Default)]
pub(super) struct Marks(IndexSet<String>);

impl Marks {
    pub fn of(program: &Program) -> Self {
        let of_table = |table: &Table| {
            Vec::from_iter(parts(program, table).iter().map(|part| mark(table, part)))
        };
        Self(program.tables.iter().flat_map(of_table).collect())
    }

    /// None if the text has none, as that of format 1 or of a person has.
    pub fn read(text: &str) -> Option<Self> {
        let marks =
            text.lines().filter_map(|line| line.strip_prefix(LEAD)).flat_map(str::split_whitespace);
        text.contains(HEADING).then(|| Self(marks.map(str::to_owned).collect()))
    }

    /// Those of `program`, but for the edits that it has kept of `before`, to which these belong.
    pub fn carried_to(&self, before: &Program, program: &Program) -> Self {
        let edits: HashSet<String> =
            Self::of(before).0.into_iter().filter(|it| !self.0.contains(it)).collect();
        Self(Self::of(program).0.into_iter().filter(|it| !edits.contains(it)).collect())
    }

    pub fn comment(&self) -> String {
        let marks: Vec<&str> = self.0.iter().map(String::as_str).collect();
        let lines = marks.chunks(MARKS_IN_A_LINE).map(|line| format!("{LEAD}{}\n", line.join(" ")));
        format!("\n{HEADING}\n{}", lines.collect::<String>())
    }

    /// The tables with an edit keep their loops, and what was edited.
    pub fn sketch(&self, program: &Program) -> Sketch {
        let fixed = |table: &Table| {
            let is_edited: Vec<bool> =
                parts(program, table).iter().map(|it| !self.0.contains(&mark(table, it))).collect();
            let columns = table
                .columns
                .iter()
                .zip(&is_edited[2..])
                .filter(|it| *it.1)
                .map(|it| it.0.name.clone());
            is_edited
                .contains(&true)
                .then(|| Fixed { distinct: is_edited[0], columns: columns.collect() })
        };
        Sketch { tables: program.tables.clone(), fixed: program.tables.iter().map(fixed).collect() }
    }
}

/// The parts that differ, table by table, as the lines of a diff.
pub(super) fn diff(before: &Program, after: &Program) -> String {
    let mut tables: IndexMap<&str, [IndexSet<String>; 2]> = IndexMap::new();
    for (side, program) in [(1, after), (0, before)] {
        for table in &program.tables {
            tables.entry(&table.name).or_default()[side].extend(parts(program, table));
        }
    }
    let of_table = |(name, [old, new]): (&&str, &[IndexSet<String>; 2])| {
        let lines =
            old.difference(new).map(|it| ('-', it)).chain(new.difference(old).map(|it| ('+', it)));
        let lines: String = lines.map(|(sign, part)| format!("{sign} {part}\n")).collect();
        if lines.is_empty() { lines } else { format!("@@ {name}\n{lines}") }
    };
    tables.iter().map(of_table).collect()
}
