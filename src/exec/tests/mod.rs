//! The reference evaluator, the optimized program and the streaming executor give the same rows.

mod documents;

use std::path::{Path, PathBuf};

use fastrand::Rng;

use super::{Event, Feed, Keys, Rejected, Settings, Stream};
use crate::error::Result;
use crate::lang::eval::{Repeats, Row, evaluate};
use crate::lang::tests::programs::{one_of, random_program};
use crate::lang::{Program, Table, parse};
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

/// How many cases had what makes them a test.
#[derive(Debug, Default)]
struct Coverage {
    rows: u64,
    joined_rows: u64,
    rewritten_rows: u64,
    open_records: u64,
}

impl Case {
    fn random(random: &mut Rng, folder: &Path) -> Self {
        let formats: Vec<Format> = (0..one_of(random, &[1, 1, 2]))
            .map(|_| one_of(random, &[Format::Xml, Format::Json]))
            .collect();
        let mut description = random_program(random, &formats);
        let program = parse(&description).unwrap();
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

    fn by_reference(&self, tables: &[Table]) -> Tables {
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
        let tables = evaluate(tables, &documents, Repeats::Anywhere).unwrap();
        sorted(tables.into_iter().map(|rows| rows.into_iter().map(|row| row.1).collect()).collect())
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
        let plan = Plan::new(&self.program).unwrap();
        let expected = self.by_reference(&self.program.tables);
        let compare = |way: &str, found: Tables| {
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
            let (found, opened) = self
                .by_executor(&plan, threads, chunk)
                .map_err(|error| format!("{way}: {error}"))?;
            has_open_record |= opened;
            compare(&way, found)?;
        }
        if expected.iter().any(|rows| !rows.is_empty()) {
            coverage.rows += 1;
            coverage.joined_rows += u64::from(plan.sources.iter().any(|s| !s.indexes.is_empty()));
            coverage.rewritten_rows += u64::from(plan.program != self.program);
            coverage.open_records += u64::from(has_open_record);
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

/// `SAWMILL_SEEDS=50000` makes it thorough.
#[test]
fn all_ways_to_run_a_program_agree() {
    let seeds = std::env::var("SAWMILL_SEEDS").map_or(600, |count| count.parse().unwrap());
    let (folder, mut coverage) = (tempfile::tempdir().unwrap(), Coverage::default());
    let check = |seed| {
        let random = &mut Rng::with_seed(seed);
        let case = Case::random(random, folder.path());
        let checking = std::panic::AssertUnwindSafe(|| case.check(random, &mut coverage));
        let fault =
            std::panic::catch_unwind(checking).unwrap_or(Err("a panic".to_owned())).err()?;
        Some(format!("seed {seed}: {fault}\n{}", case.description))
    };
    let mut failures: Vec<String> = (0..seeds).filter_map(check).collect();
    failures.sort_by_key(String::len);
    let shortest = failures[..failures.len().min(12)].join("\n");
    assert!(failures.is_empty(), "{} cases fail. The shortest:\n{shortest}", failures.len());
    let Coverage { rows, joined_rows, rewritten_rows, open_records } = coverage;
    let rarest = joined_rows.min(rewritten_rows).min(open_records);
    assert!(rows > seeds / 2 && rarest > seeds / 20, "{coverage:?}");
}
