//! What a person should know of a learned table: guesses, filters that may be wrong, and close rivals.

use crate::error::quoted;
use crate::lang::eval::Turn;
use crate::lang::{Branch, Cell, Condition, Printer, Program, Table, Value};
use crate::learn::evidence::maps::IndexSet;
use crate::learn::fit::verify::listed;
use crate::learn::rank::score::Scorer;
use crate::schema::find_name;

/// Whether a column has a value that nothing in the examples bears out.
fn is_guess(scorer: &Scorer, table: &Table, index: usize, column: usize) -> bool {
    let lesson = scorer.evidence.lesson;
    let (example, name) = (&lesson.tables[index], &table.columns[column].name);
    let is_shown = find_name(example.columns.iter(), name)
        .is_some_and(|at| example.cells(at).any(|it| !it.is_empty()));
    let drawn = find_name(lesson.sketch.tables.iter().map(|it| &it.name), &table.name);
    let is_fixed = drawn
        .and_then(|at| lesson.sketch.fixed[at].as_ref())
        .is_some_and(|it| it.columns.contains(name));
    !is_shown
        && !is_fixed
        && !table.columns[column].hidden
        && table.branches.iter().all(|it| matches!(it.cells[column], Cell::Value(_)))
}

/// By branch and column: a value of the examples, or that the cell is a guess.
pub(super) fn comments(scorer: &Scorer, table: &Table, index: usize) -> Vec<Vec<Option<String>>> {
    let of_branch = |branch: &Branch| {
        let run = scorer.examples.run(branch);
        let comment = |(column, cell): (usize, &Cell)| match cell {
            Cell::Value(Value::Text(_) | Value::Null)
            | Cell::Key
            | Cell::KeyOfNode { .. }
            | Cell::KeyOfValues { .. } => None,
            _ if table.columns[column].hidden => None,
            _ if is_guess(scorer, table, index, column) => Some("a guess".to_owned()),
            Cell::Value(value) => {
                let mut texts = run
                    .turns
                    .iter()
                    .filter_map(|turn| scorer.examples.scope(turn).value(value).ok()?);
                texts.find(|text| !text.is_empty()).map(|text| quoted(&text))
            }
        };
        branch.cells.iter().enumerate().map(comment).collect()
    };
    table.branches.iter().map(of_branch).collect()
}

pub(super) fn notices(scorer: &Scorer, program: &Program, index: usize) -> Vec<String> {
    let (table, printer) = (&program.tables[index], Printer::new(program));
    let guesses = (0..table.columns.len()).filter(|&column| is_guess(scorer, table, index, column));
    let guess = |column: usize| {
        let cell = printer.cell(&table.branches[0], &table.branches[0].cells[column]);
        format!(
            "{}.{} has no value in the examples, so its source is a guess, {cell}: add a record that has it",
            table.name, table.columns[column].name
        )
    };
    let mut notices: Vec<String> = guesses.map(guess).collect();
    for link in scorer.links_of(&program.tables, index).iter().filter(|link| link.child == index) {
        let count = scorer
            .sample
            .as_ref()
            .map_or(0, |trial| scorer.ambiguous(trial, &program.tables, link));
        notices.extend((count > 0).then(|| format!("{}.{} takes the first of several rows of {} that have its values, {count} times in the sample: add such a record to the examples", table.name, table.columns[link.columns[0]].name, program.tables[link.parent].name)));
    }
    let is_drawn = scorer
        .evidence
        .lesson
        .sketch
        .tables
        .iter()
        .any(|it| it.name == table.name && it.branches == table.branches);
    for branch in table.branches.iter().filter(|_| !is_drawn) {
        let Some(filter) = &branch.filter else { continue };
        let says = |condition: &Condition| {
            format!("{} keeps only rows where {}", table.name, printer.condition(branch, condition))
        };
        let (all, kept) = (
            scorer.examples.run_of(branch.source, &branch.bindings, None),
            scorer.examples.run(branch),
        );
        let is_dropped = |&(at, turn): &(usize, &Turn)| {
            kept.turns.get(at).is_none_or(|it| it.items != turn.items)
        };
        if let Some((_, turn)) =
            all.turns.iter().enumerate().find(is_dropped).filter(|_| kept.dropped == 1)
        {
            let text = |cell: &Cell| {
                if let Cell::Value(value) = cell {
                    Some(
                        scorer.examples.scope(turn).value(value).ok().flatten().unwrap_or_default(),
                    )
                } else {
                    None
                }
            };
            let row = listed(&Vec::from_iter(branch.cells.iter().filter_map(text)));
            notices.push(format!(
                "{}, which shuts out just {row}: add that row if it was forgotten",
                says(filter)
            ));
        }
        for conjunct in filter.clone().into_conjuncts() {
            let dropped = |trial: &crate::learn::rank::trial::Trial| {
                trial.run_of(branch.source, &branch.bindings, Some(&conjunct)).dropped
            };
            let count = scorer.sample.as_ref().map_or(0, dropped);
            if count > 0 && dropped(&scorer.examples) == 0 {
                notices.push(format!(
                    "{}, as the schema would refuse the others: {count} in the sample",
                    says(&conjunct)
                ));
            }
        }
    }
    notices
}

/// What a table says, line by line.
fn statements(printer: &Printer, table: &Table) -> IndexSet<String> {
    let mut all = IndexSet::default();
    all.insert(printer.head(table));
    for branch in &table.branches {
        all.insert(printer.loops(branch).split_whitespace().collect::<Vec<_>>().join(" "));
        all.extend(
            table.visible_columns().map(|(at, it)| {
                format!("{} = {}", it.name, printer.cell(branch, &branch.cells[at]))
            }),
        );
    }
    all
}

/// Where a table was chosen over close rivals. `is_seen` says that they differ on the sample.
pub(super) fn rival_notice<'r>(
    program: &Program,
    index: usize,
    rivals: impl Iterator<Item = &'r Table>,
    is_seen: bool,
) -> Vec<String> {
    const SHOWN: usize = 3;
    let (table, printer) = (&program.tables[index], Printer::new(program));
    let own = statements(&printer, table);
    let mut seen = IndexSet::default();
    let notice = |rival: &Table| {
        let theirs = statements(&printer, rival);
        let (chosen, other) =
            (own.difference(&theirs).next().or(own.first())?, theirs.difference(&own).next()?);
        let why = if is_seen {
            "they differ on the dump, and `sawmill check` asks which is meant"
        } else {
            "the examples fit both"
        };
        seen.insert(chosen.clone())
            .then(|| format!("in {}, `{chosen}` was chosen over `{other}`: {why}", table.name))
    };
    rivals.filter_map(notice).take(SHOWN).collect()
}
