//! The reference evaluator, the optimized program and the streaming executor give the same rows.

mod coverage;
mod documents;

use std::path::{Path, PathBuf};

use fastrand::Rng;

use self::coverage::Coverage;
use super::{Event, Feed, Keys, Rejected, Settings, Stream};
use crate::error::{ErrorKind, Result};
use crate::lang::eval::{Outcome, Repeats, Row, evaluate};
use crate::lang::functions::OnFailure;
use crate::lang::tests::programs::{one_of, program_featuring};
use crate::lang::{Function, Program, Table, parse};
use crate::plan::Plan;
use crate::read::{Input, Limits, ReadOptions, read_example};
use crate::rows::{Field, Fit, Rows};
use crate::tree::{Format, Tree};

type Tables = Vec<Vec<Row>>;

struct Case {
    program: Program,
    /// By source.
    files: Vec<Vec<PathBuf>>,
    /// The program and the documents.
    description: String,
}

impl Case {
    fn random(random: &mut Rng, folder: &Path, featured: Option<Function>) -> Self {
        let formats: Vec<Format> = (0..one_of(random, &[1, 1, 2]))
            .map(|_| one_of(random, &[Format::Xml, Format::Json]))
            .collect();
        let mut description = program_featuring(random, &formats, featured);
        let program = parse(&description).unwrap_or_else(|error| panic!("{error}\n{description}"));
        let mut files = vec![Vec::new(); formats.len()];
        for (source, &format) in formats.iter().enumerate() {
            for ordinal in 0..one_of(random, &[1, 1, 2]) {
                let path = folder.join(format!("{source}-{ordinal}"));
                let text = documents::random_document(random, format);
                description += &format!("s{source}: {text}\n");
                std::fs::write(&path, text).unwrap();
                files[source].push(path);
            }
        }
        Self { program, files, description }
    }

    fn by_reference(&self, tables: &[Table]) -> Outcome<Tables> {
        let read = |source: usize| -> Vec<Tree> {
            let (nulls, options) = (&self.program.sources[source].nulls, ReadOptions::default());
            let numbers = (source as u32..).step_by(self.files.len());
            let read = |(path, number): (&PathBuf, _)| {
                read_example(path, number, &options, nulls, &Default::default()).unwrap().1
            };
            self.files[source].iter().zip(numbers).map(read).collect()
        };
        let trees: Vec<Vec<Tree>> = (0..self.files.len()).map(read).collect();
        let documents: Vec<Vec<&Tree>> = trees.iter().map(|trees| trees.iter().collect()).collect();
        let tables = evaluate(tables, &documents, Repeats::Anywhere)?;
        Ok(sorted(
            tables.into_iter().map(|rows| rows.into_iter().map(|row| row.1).collect()).collect(),
        ))
    }

    /// The rows, and whether a loop turned on an open node.
    fn by_executor(&self, plan: &Plan, threads: usize, chunk: usize) -> Result<(Tables, bool)> {
        let feed = |files: &Vec<PathBuf>| Feed {
            inputs: files.iter().map(|path| Input::file(path)).collect(),
            options: ReadOptions {
                limits: Limits { chunk, ..Limits::default() },
                ..ReadOptions::default()
            },
            ..Feed::default()
        };
        let feeds: Vec<Feed> = self.files.iter().map(feed).collect();
        let settings = Settings { threads, index_budget: chunk, ..Settings::default() };
        let widths: Vec<usize> =
            self.program.tables.iter().map(|table| table.visible_columns().count()).collect();
        let fits: Vec<Vec<Fit>> = widths.iter().map(|&width| vec![Fit::ANYTHING; width]).collect();
        let (mut tables, mut has_open_record) = (vec![Vec::new(); widths.len()], false);
        let mut deliver = |table: usize, rows: &Rows| {
            tables[table].extend((0..rows.len()).map(|row| rows.row(row).map(text).collect()));
            Ok(())
        };
        let (mut keys, rejected) = (Keys::new(plan, vec![0; widths.len()], chunk), Rejected::new());
        let stream = Stream::new(plan, &feeds, &settings, &rejected)?;
        for source in 0..feeds.len() {
            stream.rows(source, &fits, |event| {
                let Event::Rows(mut batch) = event else { return Ok(()) };
                has_open_record |= batch.census.turns > 0 && batch.census.records.is_empty();
                batch.rejects.first().map_or(Ok(()), |reject| Err(reject.error.clone()))?;
                keys.complete(&mut batch, u64::MAX, &mut deliver)
            })?;
        }
        keys.finish(&mut |_| Ok(true), &mut deliver)?;
        Ok((sorted(tables), has_open_record))
    }

    fn check(&self, random: &mut Rng, coverage: &mut Coverage) -> Result<(), String> {
        let Ok(plan) = Plan::new(&self.program) else {
            coverage.count("too many paths", true);
            return Ok(());
        };
        let expected = self.by_reference(&self.program.tables);
        let compare = |way: &str, found: Outcome<Tables>| {
            let (expected, found) = match (&expected, found) {
                (Ok(expected), Ok(found)) => (expected, found),
                (Err(_), Err(_)) => return Ok(()),
                (Err(reason), Ok(_)) => return Err(format!("{way} does not fail with: {reason}")),
                (Ok(_), Err(reason)) => return Err(format!("{way} fails: {reason}")),
            };
            let differs = |(left, right): &(&Vec<Row>, &Vec<Row>)| left != right;
            let Some((wanted, found)) = expected.iter().zip(&found).find(differs) else {
                return Ok(());
            };
            let lacking = |rows: &[Row], other: &[Row]| {
                format!("{:?}", rows.iter().find(|row| !other.contains(row)))
            };
            Err(format!(
                "{way} lacks {} and has {}",
                lacking(wanted, found),
                lacking(found, wanted)
            ))
        };
        if plan.program != self.program {
            compare("the optimized program", self.by_reference(&plan.program.tables))?;
        }
        let mut has_open_record = false;
        for (threads, chunk) in [(1, 1 << 16), (1, 1), (4, random.usize(2..24))] {
            let way = format!("the executor with chunks of {chunk}");
            let found = match self.by_executor(&plan, threads, chunk) {
                Ok((found, opened)) => {
                    has_open_record |= opened;
                    Ok(found)
                }
                Err(error) if error.kind() == ErrorKind::BadRecord => Err(error.to_string()),
                Err(error) => return Err(format!("{way}: {error}")),
            };
            compare(&way, found)?;
        }
        match &expected {
            Ok(tables) => coverage.note(&self.program, &plan, tables, has_open_record),
            Err(_) => coverage.count("a failure", true),
        }
        Ok(())
    }
}

fn text(field: Field) -> Option<String> {
    match field {
        Field::Text(text) => Some(text.to_owned()),
        Field::Integer(key) => Some(key.to_string()),
        _ => None,
    }
}

/// Rows with a forward reference come late. Their keys still show their place.
fn sorted(mut tables: Tables) -> Tables {
    tables.iter_mut().for_each(|rows| rows.sort());
    tables
}

#[test]
fn the_columns_of_a_recursive_record_need_few_states() {
    let cells: String = (0..30).map(|index| format!(" c{index} = n/c{index}")).collect();
    let text = format!("sawmill 1 source s json table t for n in //node select{cells}");
    let states = Plan::new(&parse(&text).unwrap()).unwrap().sources[0].shape.states.len();
    assert!(states < 200, "{states}");
}

/// What is wrong with the case of this seed, if anything.
fn fault_of(seed: u64, featured: Option<Function>, coverage: &mut Coverage) -> Option<String> {
    let (random, folder) = (&mut Rng::with_seed(seed), tempfile::tempdir().unwrap());
    let case = Case::random(random, folder.path(), featured);
    let checking = std::panic::AssertUnwindSafe(|| case.check(random, coverage));
    let fault = std::panic::catch_unwind(checking).unwrap_or(Err("a panic".to_owned())).err()?;
    Some(format!("seed {seed}: {fault}\n{}", case.description))
}

fn assert_none(mut failures: Vec<String>) {
    failures.sort_by_key(String::len);
    let shortest = failures[..failures.len().min(12)].join("\n");
    assert!(failures.is_empty(), "{} cases fail. The shortest:\n{shortest}", failures.len());
}

/// `SAWMILL_SEEDS=50000` makes it thorough.
#[test]
fn all_ways_to_run_a_program_agree() {
    let seeds = std::env::var("SAWMILL_SEEDS").map_or(1000, |count| count.parse().unwrap());
    let mut coverage = Coverage::default();
    // A third of the cases dwell on a function that can fail, or too few would.
    let failing = Function::all().filter(|function| function.on_failure == OnFailure::BadRecord);
    let featured = failing.flat_map(|function| [None, None, Some(function)]).cycle();
    let cases = (0..seeds).zip(featured);
    assert_none(cases.filter_map(|(seed, it)| fault_of(seed, it, &mut coverage)).collect());
    coverage.assert_enough_for(seeds);
}

#[test]
fn all_ways_agree_on_each_function() {
    const VALUES_WANTED: u64 = 4;
    const MOST_SEEDS: u64 = 1000;
    let (mut failures, mut lacking) = (Vec::new(), Vec::new());
    for (function, number) in Function::all().zip(1..) {
        let mut coverage = Coverage::default();
        let is_covered = (0..MOST_SEEDS).any(|seed| {
            failures.extend(fault_of(number << 32 | seed, Some(function), &mut coverage));
            coverage.of(function.name) >= VALUES_WANTED
        });
        lacking.extend((!is_covered).then_some(function));
    }
    assert_none(failures);
    assert_eq!(lacking, [], "these seldom or never gave a value");
}
