//! Values that are put together from several fields: as one text, by arithmetic, or as a date.

use std::rc::Rc;

use super::derive::Seed;
use super::features::Feature;
use super::frame::Frame;
use super::inverses::{Chain, chains, may_give};
use crate::lang::functions::{Inverse, Operand, Parameter};
use crate::lang::{Call, Function, Value};
use crate::learn::evidence::column::Reading;
use crate::learn::evidence::corpus::EMPTY;
use crate::learn::evidence::limits::{Limit, Within};
use crate::learn::evidence::maps::{IndexMap, IndexSet};
use crate::learn::evidence::task::Task;
use crate::learn::rank::calls::joint_cost;
use crate::learn::rank::weights::{Cost, value};
use crate::number::Number;

const TURNS: Limit = Limit("turns in which a cell is put together", 30);
const PIECES: Limit = Limit("fields that a cell may be put together from", 30);
const PIECES_IN_A_CELL: Limit = Limit("pieces of one cell", 14);
const STEPS: Limit = Limit("steps to put one cell together", 2000);
const CONCATENATIONS: Limit = Limit("ways to put one cell together", 60);
const OPERANDS: Limit = Limit("fields to calculate with", 16);

/// A piece of a cell: a field, or else constant text.
#[derive(Clone, PartialEq, Eq, Hash)]
enum Piece<'a> {
    Field(usize),
    Constant(&'a str),
}

fn with_constant<'a>(pieces: &[Piece<'a>], text: &'a str) -> Vec<Piece<'a>> {
    pieces.iter().cloned().chain((!text.is_empty()).then_some(Piece::Constant(text))).collect()
}

/// The ways to tile a cell with the texts of features, cheapest first.
fn tilings<'a>(
    task: &Task,
    features: &[&Feature],
    seed: &Seed<'a>,
) -> IndexMap<Vec<Piece<'a>>, Cost> {
    let (corpus, mut ways) = (task.corpus, IndexMap::default());
    for &turn in seed.turns.iter().within(TURNS, &corpus.budget) {
        corpus.spend(features.len() * 3);
        let filled =
            features.iter().enumerate().filter(|(_, feature)| feature.texts[turn] != EMPTY);
        let texts = filled.map(|(index, feature)| (index, corpus.text(feature.texts[turn])));
        let is_piece = |(_, text): &(usize, Rc<str>)| {
            text.len() < seed.cell.len() && seed.cell.contains(&**text)
        };
        let texts: Vec<_> = texts.filter(is_piece).within(PIECES, &corpus.budget).collect();
        let mut pending = vec![(0, Vec::new(), 0)];
        for _ in (0..).within(STEPS, &corpus.budget) {
            let Some((at, pieces, cost)) = pending.pop() else { break };
            let rest = &seed.cell[at..];
            if !pieces.is_empty() {
                ways.entry(with_constant(&pieces, rest)).or_insert(cost + joint_cost(rest));
            }
            let is_free = |(index, _): &&(usize, _)| {
                !pieces.contains(&Piece::Field(*index))
                    && corpus.budget.allows(PIECES_IN_A_CELL, pieces.len())
            };
            for (index, text) in texts.iter().rev().filter(is_free) {
                let Some(gap) = rest.find(&**text) else { continue };
                let longer =
                    [with_constant(&pieces, &rest[..gap]), vec![Piece::Field(*index)]].concat();
                let more =
                    joint_cost(&rest[..gap]) + features[*index].price.total().min(value::EDIT) / 4;
                pending.push((at + gap + text.len(), longer, cost + more));
            }
        }
    }
    ways.sort_by(|_, left, _, right| left.cmp(right));
    ways
}

/// Edits that give what the best tiling leaves to constants, such as an initial or a padded number.
fn edited_pieces(task: &Task, features: &[&Feature], seed: &Seed) -> Vec<Feature> {
    let best = tilings(task, features, seed)
        .into_keys()
        .next()
        .unwrap_or(vec![Piece::Constant(seed.cell)]);
    let is_mark = |c: char| !c.is_alphanumeric();
    let mut wanted = IndexSet::default();
    for piece in best {
        let Piece::Constant(text) = piece else { continue };
        wanted.extend(
            [text.trim_matches(is_mark)]
                .into_iter()
                .chain(text.split_whitespace())
                .chain(text.split(is_mark)),
        );
    }
    // A number may lack only its zeros.
    wanted.extend(seed.cell.split(is_mark).filter(|run| run.starts_with('0')));
    wanted.retain(|text| !text.is_empty() && *text != seed.cell);
    let (&[turn], mut found) = (seed.turns, Vec::new()) else { return Vec::new() };
    for wanted in wanted.into_iter().within(PIECES_IN_A_CELL, &task.corpus.budget) {
        for feature in
            features.iter().filter(|it| it.is_editable()).within(PIECES, &task.corpus.budget)
        {
            let text = task.corpus.text(feature.texts[turn]);
            // A letter or two are in any text, so they have to be its start.
            let is_telling = wanted.len() > 2
                || text.starts_with(wanted)
                || wanted.ends_with(&*text)
                || text.eq_ignore_ascii_case(wanted);
            if is_telling && may_give(&text, wanted) {
                task.corpus.spend(200);
                let ways = chains(&text, wanted, &|made| made == wanted, 1, task.notation());
                found.extend(ways.iter().take(2).map(|chain| feature.edited(chain, task)));
            }
        }
    }
    found
}

/// Concatenations of `features`, or of edits of them, that give the cell of a seed.
pub(crate) fn concatenations<'t>(
    task: &Task<'_, 't>,
    frame: &Frame<'t>,
    features: &[&Feature],
    seed: &Seed,
) -> Vec<Feature> {
    let edited = edited_pieces(task, features, seed);
    let all: Vec<&Feature> = features.iter().copied().chain(&edited).collect();
    let build = |(pieces, cost): (Vec<Piece>, Cost)| {
        let value = |piece: &Piece| match piece {
            Piece::Field(index) => all[*index].value.clone(),
            Piece::Constant(text) => Value::Text((*text).to_owned()),
        };
        let field =
            |piece: &Piece| if let Piece::Field(index) = piece { Some(all[*index]) } else { None };
        let concatenation = Value::call("concat", pieces.iter().map(value).collect(), Vec::new());
        let cost = Function::named("concat").cost + cost.min(value::CONSTANT);
        Feature::combined(
            concatenation,
            &Vec::from_iter(pieces.iter().filter_map(field)),
            cost,
            task,
            frame,
        )
    };
    let best = |features| {
        tilings(task, features, seed).into_iter().within(CONCATENATIONS, &task.corpus.budget)
    };
    let with_edits = best(if edited.is_empty() { &[] } else { &all });
    best(features).chain(with_edits).collect::<IndexMap<_, _>>().into_iter().map(build).collect()
}

/// What turns a result into the cell: nothing, a rounding, or the first day of a partial date.
pub(crate) fn finish(task: &Task, made: &str, reading: &Reading, cell: &str) -> Vec<Chain> {
    let is_wanted = |made: &str| reading.cell_of(made) == reading.cell_of(cell);
    let is_near = match (made.parse::<f64>(), cell.parse::<f64>()) {
        (Ok(made), Ok(cell)) => (made - cell).abs() < 1.0,
        _ => cell.starts_with(made),
    };
    let mut ways = Vec::from_iter(is_wanted(made).then(Chain::default));
    if is_near && made != cell {
        let mut respelled = chains(made, cell, &is_wanted, 1, task.notation());
        respelled.retain(|chain| {
            chain.0.iter().all(|call| call.function.gives != crate::lang::functions::Sort::Text)
        });
        ways.extend(respelled.into_iter().take(1));
    }
    ways
}

/// Calls of the functions that take several values, on fields that give the cell of a seed.
pub(crate) fn calculations<'t>(
    task: &Task<'_, 't>,
    frame: &Frame<'t>,
    features: &[&Feature],
    reading: &Reading,
    seed: &Seed,
) -> Vec<Feature> {
    let (corpus, mut found) = (task.corpus, IndexMap::default());
    let takes_fields = |it: &Function| {
        it.parameters.len() > 1 && it.parameters.iter().all(|it| matches!(it, Parameter::Value(_)))
    };
    for (&turn, function) in seed
        .turns
        .iter()
        .take(3)
        .flat_map(|turn| Function::all().filter(takes_fields).map(move |it| (turn, it)))
    {
        let could_stand = |text: &str, place: usize| match function.inverse {
            Inverse::Fields(could_stand) => could_stand(text, place, seed.cell),
            _ => Number::parse(text).is_some() && Number::parse(seed.cell).is_some(),
        };
        let mut tuples: Vec<Vec<&Feature>> = vec![Vec::new()];
        for place in 0..function.parameters.len() {
            let fields = features.iter().filter(|it| {
                matches!(it.value, Value::Node(_))
                    && could_stand(&corpus.text(it.texts[turn]), place)
            });
            let fields: Vec<&Feature> = fields.copied().within(OPERANDS, &corpus.budget).collect();
            let is_new = |tuple: &Vec<&Feature>, field: &Feature| {
                tuple.iter().all(|it| it.value != field.value)
            };
            tuples = tuples
                .iter()
                .flat_map(|tuple| {
                    fields
                        .iter()
                        .filter(|it| is_new(tuple, it))
                        .map(move |&it| [&tuple[..], &[it]].concat())
                })
                .collect();
        }
        for tuple in tuples {
            corpus.spend(10);
            let texts: Vec<Rc<str>> =
                tuple.iter().map(|field| corpus.text(field.texts[turn])).collect();
            let operands: Vec<Operand> =
                texts.iter().map(|text| Some((&**text).into()).into()).collect();
            let mut call = Call { function, values: Vec::new(), settings: Vec::new() };
            let mut made = call.apply(&operands, task.notation());
            // A quotient that is not exact is rounded as the cell is.
            if made.is_err() && function.name == "/" {
                let places =
                    seed.cell.split_once('.').map_or(0, |(_, fraction)| fraction.len().min(38));
                call = Call {
                    function: Function::named("divide"),
                    values: Vec::new(),
                    settings: vec![(places as i64).into()],
                };
                made = call.apply(&operands, task.notation());
            }
            let Ok(Some(made)) = made else { continue };
            call.values = tuple.iter().map(|field| field.value.clone()).collect();
            for chain in finish(task, &made, reading, seed.cell) {
                let cost = call.function.cost
                    + if chain.0.is_empty() { 0 } else { chain.cost() - value::NESTED };
                found.insert(chain.around(Value::Call(call.clone())), (tuple.clone(), cost));
            }
        }
    }
    let found = found.into_iter().within(CONCATENATIONS, &corpus.budget);
    found
        .map(|(value, (parts, cost))| Feature::combined(value, &parts, cost, task, frame))
        .collect()
}
