//! Says in the user's terms why no program fits.

use super::tidy::tidy;
use crate::error::{Error, ErrorKind, quoted};
use crate::lang::{Branch, Cell, Printer, Program, Value};
use crate::learn::evidence::column::{ANY, CellId};
use crate::learn::evidence::corpus::Corpus;
use crate::learn::evidence::lesson::ExampleTable;
use crate::learn::evidence::limits::Limit;
use crate::learn::evidence::maps::{HashMap, IndexSet};
use crate::learn::evidence::task::Task;
use crate::learn::fit::filter::Filter;
use crate::learn::fit::solution::Solution;
use crate::learn::fit::verify::listed;
use crate::learn::rank::weights::Cost;
use crate::learn::space::features::Feature;
use crate::learn::space::pools::FrameSpace;

const SHOWN: usize = 5;

fn failure(message: String) -> Error {
    Error::new(ErrorKind::Learning, message)
}

/// A table for which the search has failed.
#[derive(Clone, Copy)]
pub(crate) struct Attempt<'a, 'c, 't> {
    pub table: &'a ExampleTable,
    /// By column of the task: that of the example.
    pub shown: &'a [usize],
    pub task: &'a Task<'c, 't>,
}

/// `accident` is a solution whose filter looks like a mistake.
pub(crate) fn diagnose<'s, 'a: 's, 'c: 'a, 't: 'c>(
    attempt: Attempt<'_, 'c, 't>,
    accident: Option<Solution<'t>>,
    spaces: impl Iterator<Item = &'s FrameSpace<'a, 'c, 't>>,
) -> Error {
    let Attempt { table, task, .. } = attempt;
    let error = match accident {
        Some(solution) => accidental_filter(table, task, &solution),
        None => unfound_cell(attempt, |_| true)
            .unwrap_or_else(|| with_limits(closest(table, task, spaces), task)),
    };
    let error = error.in_file(&table.shown[0].file);
    if task.is_out_of_budget() {
        error.note("the search stopped at its budget: a smaller example lets it go further")
    } else {
        error
    }
}

fn with_limits(error: Error, task: &Task) -> Error {
    let reached = task.corpus.budget.reached();
    let all: Vec<String> =
        reached.iter().map(|Limit(what, most)| format!("{most} {what}")).collect();
    if all.is_empty() {
        error
    } else {
        error.note(format!("the search went no further than: {}", all.join("; ")))
    }
}

/// The loops are known, and nothing gives the `open` columns of the task.
pub(crate) fn unexplained(attempt: Attempt, open: &[usize]) -> Error {
    let Attempt { table, task, .. } = attempt;
    let names: IndexSet<String> =
        open.iter().map(|&part| format!("`{}`", task.columns[part].name)).collect();
    let names = Vec::from_iter(names).join(", ");
    let error = match unfound_cell(attempt, |part| open.contains(&part)) {
        Some(error) if open.len() == 1 => error,
        Some(error) => error.note(format!("nothing gives {names}")),
        None => with_limits(failure(format!("no program gives {names} of `{}`", table.name)), task)
            .help("look for a mistake in these cells, add a record that shows the rule, or write the column into program.saw and learn again"),
    };
    error.in_file(&table.shown[0].file)
}

fn bare_program(corpus: &Corpus) -> Program {
    Program {
        sources: corpus.lesson.sources.clone(),
        tables: Vec::new(),
        schema: Default::default(),
    }
}

fn readable(source: usize, solution: &Solution) -> Branch {
    let cells = solution.choices.iter().map(|choice| Cell::Value(choice.value.clone())).collect();
    let filter = solution.filter.as_ref().map(|filter| filter.condition.clone());
    let branch = Branch { source, bindings: solution.frame.bindings.clone(), filter, cells };
    tidy(branch, solution.frame.repeats.clone(), &|_| true, true)
}

fn row_of<'t>(corpus: &Corpus<'t>, solution: &Solution<'t>, turn: usize) -> String {
    let text = |value: &Value| {
        corpus.scope(&solution.frame.turns[turn]).value(value).ok().flatten().unwrap_or_default()
    };
    listed(
        &solution
            .choices
            .iter()
            .filter(|choice| choice.reading.is_some())
            .map(|choice| text(&choice.value))
            .collect::<Vec<_>>(),
    )
}

/// A filter in words, and the rows that it drops.
fn shut_out<'t>(
    corpus: &Corpus<'t>,
    source: usize,
    solution: &Solution<'t>,
    filter: &Filter,
) -> (String, Vec<String>) {
    let (program, branch) = (bare_program(corpus), readable(source, solution));
    let condition = branch
        .filter
        .as_ref()
        .map(|condition| Printer::new(&program).condition(&branch, condition));
    (
        condition.unwrap_or_default(),
        filter.holds.zeroes().take(SHOWN).map(|turn| row_of(corpus, solution, turn)).collect(),
    )
}

fn accidental_filter<'t>(
    table: &ExampleTable,
    task: &Task<'_, 't>,
    solution: &Solution<'t>,
) -> Error {
    let (condition, rows) = solution
        .filter
        .as_ref()
        .map(|filter| shut_out(task.corpus, task.source, solution, filter))
        .unwrap_or_default();
    let error = failure(format!(
        "`{}` lacks {}, and only a filter that looks accidental leaves that out: {condition}",
        table.name,
        rows.first().map_or("a row", String::as_str)
    ));
    let error = rows.iter().fold(error, |error, row| error.note(format!("it shuts out {row}")));
    error.help("add the rows that were forgotten; if the filter is meant, show more records on both sides of it")
}

/// The first cell that no node holds, of a column whose other cells mostly are found.
fn unfound_cell(
    Attempt { table, shown, task }: Attempt,
    is_open: impl Fn(usize) -> bool,
) -> Option<Error> {
    let is_part_of_a_text = |cell: &str| {
        task.corpus
            .document_texts()
            .any(|(_, text)| text.len() < 4 * cell.len() + 40 && text.contains(cell))
    };
    let suspects = task
        .columns
        .iter()
        .zip(shown)
        .enumerate()
        .filter(|(index, (column, _))| !column.is_reference && is_open(*index))
        .filter_map(|(_, (column, &part))| {
            let (reading, missing) = (&column.readings[0], column.readings[0].missing(task.corpus));
            let is_mostly_found = 2 * missing.len() < reading.texts.len();
            let is_counted = column.is_counting()
                && reading.texts[1..].iter().all(|text| text.len() < 3)
                && (!is_mostly_found || reading.texts.iter().any(|text| text == "1"));
            let cell = missing.iter().copied().find(|&cell| {
                is_mostly_found || !is_part_of_a_text(&reading.texts[cell as usize])
            })?;
            let is_constant =
                reading.texts.len() == 2 && column.cells.len() > 1 && !column.cells.contains(&0);
            Some((
                (is_counted || is_constant, missing.len() * 100 / reading.texts.len()),
                column,
                part,
                cell,
            ))
        });
    let (_, column, part, cell) =
        suspects.min_by_key(|(rank, ..)| *rank).filter(|((is_derived, _), ..)| !is_derived)?;
    let (shown, row) = table.rows().nth(column.cells.iter().position(|&own| own == cell)?)?;
    let (text, document) = (row.cells[part].trim(), &task.corpus.lesson.documents[shown.document]);
    let error = failure(format!(
        "{} in the column `{}` is nowhere in {}",
        quoted(text),
        column.name,
        document.name
    ))
    .in_file(&shown.file)
    .at_line(row.line);
    let leaves = document.tree.nodes().filter(|node| {
        !node.is_annotation()
            && node
                .value()
                .is_some_and(|value| !value.is_empty() && value.len() < 4 * text.len() + 40)
    });
    let scored = leaves.map(|node| {
        (strsim::normalized_damerau_levenshtein(text, node.value().unwrap_or_default()), node)
    });
    let nearest = scored
        .min_by(|left, right| right.0.total_cmp(&left.0).then(left.1.size().cmp(&right.1.size())));
    let error = nearest.into_iter().fold(error, |error, (_, node)| {
        error.note(format!(
            "the nearest value is {} at {}",
            quoted(node.value().unwrap_or_default()),
            node.path()
        ))
    });
    Some(error.help("copy the value as the document has it"))
}

/// The values that give the most cells, if each row takes the turn that it agrees with best.
struct Approximation<'b> {
    features: Vec<(&'b Feature, Vec<CellId>)>,
    agreement: usize,
}

fn approximate<'b>(task: &Task, space: &'b FrameSpace) -> Option<Approximation<'b>> {
    let turns = space.frame.turns.len();
    // By row and turn: in how many of the columns so far they agree.
    let mut agreements = vec![vec![0; turns]; task.row_documents.len()];
    let mut features = Vec::new();
    for column in task.columns.iter().filter(|_| turns * task.row_documents.len() < 40_000) {
        let score = |made: &[CellId]| -> usize {
            let best = |(agreed, cell): (&Vec<usize>, &CellId)| {
                agreed
                    .iter()
                    .zip(made)
                    .map(|(agreed, made)| agreed + usize::from(made == cell))
                    .max()
                    .unwrap_or(0)
            };
            agreements.iter().zip(&column.cells).map(best).sum()
        };
        let options = space.near().features.iter().take(200).map(|feature| {
            (
                feature,
                feature
                    .texts
                    .iter()
                    .map(|&text| column.readings[0].cell(text, task.corpus))
                    .collect::<Vec<_>>(),
            )
        });
        let options = options.filter(|(_, made)| {
            made.iter().any(|cell| *cell != 0 && column.cells.contains(cell))
                || column.cells.iter().all(|&cell| cell == 0)
        });
        let Some(best) =
            options.min_by_key(|(feature, made)| feature.price.total() - 200 * score(made) as Cost)
        else {
            continue;
        };
        for (agreed, cell) in agreements.iter_mut().zip(&column.cells) {
            agreed
                .iter_mut()
                .zip(&best.1)
                .for_each(|(agreed, made)| *agreed += usize::from(made == cell));
        }
        features.push(best);
    }
    let agreement = agreements.iter().filter_map(|agreed| agreed.iter().max()).sum();
    (features.len() == task.columns.len()).then_some(Approximation { features, agreement })
}

fn closest<'s, 'a: 's, 'c: 'a, 't: 'c>(
    table: &ExampleTable,
    task: &Task<'c, 't>,
    spaces: impl Iterator<Item = &'s FrameSpace<'a, 'c, 't>>,
) -> Error {
    let rows = task.row_documents.len();
    let error = failure(format!("no program gives exactly the rows of `{}`", table.name))
        .help("mend these rows, or add a record that shows the rule more plainly");
    let scored = spaces.filter_map(|space| Some((space, approximate(task, space)?)));
    let rank = |(space, found): &(&FrameSpace, Approximation)| {
        let price = found
            .features
            .iter()
            .fold(space.frame.price.clone(), |price, (feature, _)| price.and(&feature.price));
        price.total() + 30 * space.frame.turns.len().abs_diff(rows) as Cost
            - 100 * found.agreement as Cost
    };
    let Some((space, Approximation { features, .. })) = scored.min_by_key(rank) else {
        return error;
    };
    let choices = features
        .iter()
        .map(|(feature, made)| crate::learn::fit::solution::Choice::plain(feature, made.clone()))
        .collect();
    let solution = Solution {
        frame: space.frame.clone(),
        choices,
        filter: None,
        is_distinct: false,
        has_losers: None,
        price: Default::default(),
        witnesses: Vec::new(),
    };
    let (program, branch) = (bare_program(task.corpus), readable(task.source, &solution));
    let printer = Printer::new(&program);
    let cells: Vec<String> = task
        .columns
        .iter()
        .zip(&branch.cells)
        .map(|(column, cell)| format!("{} = {}", column.name, printer.cell(&branch, cell)))
        .collect();
    let loops = printer.loops(&branch).split_whitespace().collect::<Vec<_>>().join(" ");
    let mut error = error.note(format!("the closest is: {loops} select {}", cells.join(", ")));
    let mut unused: Vec<usize> = (0..space.frame.turns.len()).collect();
    let mut used: HashMap<usize, u64> = HashMap::new();
    let mut missed = Vec::new();
    for (number, (shown, row)) in table.rows().enumerate() {
        let agreement = |turn: usize| {
            task.columns
                .iter()
                .zip(&features)
                .filter(|(column, (_, made))| [made[turn], ANY].contains(&column.cells[number]))
                .count()
        };
        match unused.iter().position(|&turn| agreement(turn) == features.len()) {
            Some(at) => drop(used.insert(unused.remove(at), row.line)),
            None => missed.push((
                shown,
                row,
                (0..space.frame.turns.len()).max_by_key(|&turn| agreement(turn)),
            )),
        }
    }
    for (shown, row, nearest) in missed.iter().take(SHOWN) {
        let rival = nearest.and_then(|turn| used.get(&turn)).map(|line| {
            format!(", which contradicts line {line}: both can only come from the same record")
        });
        error = error.in_file(&shown.file).at_line(row.line).note(format!(
            "it misses line {}: {}{}",
            row.line,
            listed(&row.cells),
            rival.unwrap_or_default()
        ));
    }
    unused.iter().take(SHOWN).fold(error, |error, &turn| {
        error.note(format!("it adds {}", row_of(task.corpus, &solution, turn)))
    })
}
