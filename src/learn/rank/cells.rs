//! What one cell does to the examples and to the sample.

use std::borrow::Cow;
use std::rc::Rc;

use super::trial::{Made, Run, Trial, fingerprint};
use super::weights::{Cost, sample, value};
use crate::lang::{Call, Cell, Comparison, Condition, HasPaths, Part, Value};
use crate::learn::evidence::Evidence;
use crate::learn::evidence::checks::Checks;
use crate::learn::evidence::maps::{HashMap, HashSet};
use crate::schema::{ColumnType, TableSchema, parse_moment};

/// What the schema asks of a column.
pub(crate) struct Demands<'s> {
    pub kind: Option<&'s ColumnType>,
    pub refuses_null: bool,
    pub checks: Option<Checks<'s>>,
}

/// Stands for NULL among the fingerprints of values.
pub(super) const NULL: u64 = 0;

impl<'s> Demands<'s> {
    pub fn of(table: Option<&'s TableSchema>, column: &str) -> Self {
        let declared = table.and_then(|table| Some((table, table.column(column)?)));
        Self {
            kind: declared.map(|(table, column)| &table.columns[column].kind),
            refuses_null: declared.is_some_and(|(table, column)| table.refuses_null(column)),
            checks: declared.map(|(table, column)| Checks::of(table, column)),
        }
    }

    /// Whether a load would refuse the value.
    pub fn refuse(&self, text: Option<&str>, notation: crate::tree::Notation) -> bool {
        let is_text = self.kind.is_none_or(ColumnType::is_text);
        let Some(text) = text.filter(|text| is_text || !text.trim_ascii().is_empty()) else {
            return self.refuses_null;
        };
        self.kind.is_some_and(|kind| kind.apply(text, notation).is_err())
            || self.checks.as_ref().is_some_and(|checks| !checks.allow(text))
    }

    fn refusals(&self, run: &Run, made: &Made) -> usize {
        let mut verdicts = HashMap::new();
        let is_refused = |&(text, turn): &(&Option<_>, &crate::lang::eval::Turn)| {
            let text = Option::as_deref(text);
            *verdicts
                .entry(fingerprint(text))
                .or_insert_with(|| self.refuse(text, turn.document.notation()))
        };
        made.texts.iter().zip(&run.turns).filter(is_refused).count().max(made.failed)
    }
}

/// By turn: the same for cells that are the same in a column of this type.
pub(super) fn prints<'t>(
    trial: &Trial<'t>,
    run: &Run<'t>,
    cell: &Cell,
    kind: Option<&ColumnType>,
) -> Rc<[u64]> {
    let Cell::Value(value) = cell else {
        let Cell::KeyOfNode { node, .. } = cell else {
            return (1..=run.turns.len() as u64).collect();
        };
        let identity = |turn| {
            trial.scope(turn).first(node).ok().flatten().map(|it| fingerprint(it.identity()))
        };
        return run.turns.iter().map(|turn| identity(turn).unwrap_or(NULL)).collect();
    };
    let made = trial.made(run, value);
    let print = |(text, turn): (&Option<_>, &crate::lang::eval::Turn)| {
        let text: Option<&str> = Option::as_deref(text);
        match kind.filter(|kind| !kind.is_text()) {
            Some(kind) => {
                kind.canonical(text?, turn.document.notation()).map(|it| fingerprint(&*it))
            }
            None => text.map(fingerprint),
        }
    };
    made.texts.iter().zip(&run.turns).map(|pair| print(pair).unwrap_or(NULL)).collect()
}

/// In halvings: how much less likely `seen` of `shown` is at the sample's rate than at its own.
pub(super) fn surprise((seen, shown): (usize, usize), (found, tried): (usize, usize)) -> Cost {
    // In sixteenths of a bit.
    let log = |number: usize| {
        let whole = number.max(1).ilog2();
        (16 * whole as usize + ((number.max(1) << 4 >> whole) - 16)) as i64
    };
    // An example is chosen to show its cases, so many rows of it say no more than a few do.
    let scale = shown.max(6) as i64;
    let term = |seen: usize, found: usize| {
        seen as i64 * (log(seen * (tried + 2)) - log((found + 1) * shown))
    };
    let sixteenths = (term(seen, found) + term(shown - seen, tried - found)) * 6 / scale;
    (sixteenths as Cost * sample::SURPRISE / 16).clamp(0, sample::MOST_SURPRISE)
}

/// Digits, words and each mark, whatever their lengths.
fn shape(text: &str) -> u64 {
    let class = |c: char| {
        if c.is_numeric() {
            '0'
        } else if c.is_alphabetic() || c == ' ' {
            'a'
        } else {
            c
        }
    };
    let mut classes: Vec<char> = text.chars().map(class).collect();
    classes.dedup();
    fingerprint(classes)
}

fn filled<'m>(made: &'m Made) -> impl Iterator<Item = &'m str> {
    made.texts.iter().filter_map(|text| text.as_deref()).filter(|text| !text.is_empty())
}

/// What is left of each text when its result is taken out of it.
fn rests(before: &Made, after: &Made) -> Vec<String> {
    let rest = |(before, after): (&Option<Cow<str>>, &Option<Cow<str>>)| {
        let (before, after) = (before.as_deref()?, after.as_deref()?);
        before.rsplit_once(after).map(|(lead, tail)| format!("{lead}{tail}"))
    };
    before.texts.iter().zip(&after.texts).filter_map(rest).collect()
}

/// One branch's run on the examples, and on the sample.
pub(super) struct Runs<'a, 't> {
    pub evidence: &'a Evidence<'t>,
    pub examples: (&'a Trial<'t>, &'a Run<'t>),
    pub sample: Option<(&'a Trial<'t>, &'a Run<'t>)>,
}

impl Runs<'_, '_> {
    /// `cells` are those of the column in the examples, as they are spelled.
    pub fn on_examples(&self, value: &Value, demands: &Demands, cells: &HashSet<&str>) -> Cost {
        let (trial, run) = self.examples;
        let made = trial.made(run, value);
        let respelled = filled(&made).find(|text| !cells.contains(text));
        // A spreadsheet drops zeros and spaces, and has its own way with dates. It adds none of these.
        let is_text = demands.kind.is_none_or(ColumnType::is_text);
        let is_meant = |text: &str| {
            let is_padded =
                |cell: &&str| cell.len() > text.len() && (cell.trim_start_matches('0') == text);
            let is_iso = |cell: &&str| {
                parse_moment(cell, None).is_ok() && cell.as_bytes().get(4) == Some(&b'-')
            };
            let is_other_time = text.as_bytes().get(4) != Some(&b'-')
                && cells.iter().any(is_iso)
                && cells.iter().all(|it| it.is_empty() || is_iso(it));
            cells.iter().any(is_padded) || is_other_time
        };
        let has_edges =
            |cell: &&str| cell.trim_ascii() != *cell && !filled(&made).any(|text| text == *cell);
        let is_respelled =
            is_text && (respelled.is_some_and(is_meant) || cells.iter().any(has_edges));
        let misfits = filled(&made)
            .filter(|text| demands.refuse(Some(text), run.turns[0].document.notation()));
        sample::REFUSED.of(misfits.count(), run.turns.len())
            + value::RESPELLED * Cost::from(is_respelled)
            + Cost::from(is_text && respelled.is_some())
    }

    pub fn on_sample(&self, value: &Value, demands: &Demands) -> Cost {
        let Some((trial, run)) = self.sample else { return 0 };
        let (made, rows) = (trial.made(run, value), run.turns.len());
        let shown = self.examples.0.made(self.examples.1, value);
        let blanks =
            made.texts.iter().filter(|text| demands.refuses_null && text.as_deref() == Some(""));
        let mut cost = sample::REFUSED.of(demands.refusals(run, &made), rows)
            + sample::BLANK.of(blanks.count(), rows)
            + sample::SECOND_VALUE.of(made.seconds, rows)
            + surprise((filled(&shown).count(), shown.texts.len()), (filled(&made).count(), rows));
        // What is inside a choice is not evaluated in every turn.
        let mut inner = value;
        while let Value::Call(call @ Call { values, .. }) = inner
            && let [first] = values.as_slice()
        {
            cost += sample::STRAYS.of(self.strays(inner, call, first), rows);
            inner = first;
        }
        let shapes: HashSet<u64> = filled(&shown).map(shape).collect();
        if !std::ptr::eq(inner, value) && shapes.len() == 1 {
            cost += sample::OTHER_SHAPE
                .of(filled(&made).filter(|it| !shapes.contains(&shape(it))).count(), rows);
        }
        cost + sample::REFUSED.of(self.unshown_codes(value, demands), rows)
    }

    /// How often a call leaves its text as it is, or loses it, if it never does in the examples.
    fn strays(&self, outer: &Value, call: &Call<Value>, inner: &Value) -> usize {
        let tally = |before: &Made, after: &Made| {
            let pairs = || {
                before
                    .texts
                    .iter()
                    .zip(&after.texts)
                    .filter(|it| it.0.as_deref().is_some_and(|it| !it.is_empty()))
            };
            [
                pairs().filter(|(before, after)| before == after).count(),
                pairs().filter(|it| it.1.is_none()).count(),
            ]
        };
        let ((examples, shown), Some((trial, run))) = (self.examples, self.sample) else {
            return 0;
        };
        let [same, lost] = tally(&examples.made(shown, inner), &examples.made(shown, outer));
        let [now_same, now_lost] = tally(&trial.made(run, inner), &trial.made(run, outer));
        // One that brings a text into a form has nothing to do where it has that form.
        let is_cut = !call.settings.is_empty();
        let (shown_rests, rests) = (
            rests(&examples.made(shown, inner), &examples.made(shown, outer)),
            rests(&trial.made(run, inner), &trial.made(run, outer)),
        );
        // What is cut off is nearly always the one text that the examples show, and now and then more.
        let usual =
            shown_rests.first().filter(|first| is_cut && shown_rests.iter().all(|it| it == *first));
        let unusual = usual.map_or(0, |usual| {
            rests.iter().filter(|it| it.len() > usual.len() && it.contains(usual)).count()
        });
        let is_usual = usual.is_some_and(|usual| {
            usual.len() > 2 && 4 * rests.iter().filter(|it| *it == usual).count() > rests.len()
        });
        unusual * usize::from(is_usual)
            + now_same * usize::from(same == 0 && is_cut)
            + now_lost * usize::from(lost == 0)
    }

    /// How often `else` gives its constant to a code that no example has. A map would refuse those.
    fn unshown_codes(&self, value: &Value, demands: &Demands) -> usize {
        let (Value::If(condition, then, otherwise), Some((trial, run))) = (value, self.sample)
        else {
            return 0;
        };
        let is_word = |side: &Value| matches!(side, Value::Text(text) if !["true", "false", "0"].contains(&&*text.to_lowercase()));
        let has_two =
            demands.checks.as_ref().and_then(Checks::list).is_some_and(|list| list.len() == 2);
        let mut unshown = 0;
        condition.visit(&mut |part| {
            let Part::Condition(Condition::Compare(
                Value::Node(code),
                Comparison::Equal,
                Value::Text(_),
            )) = part
            else {
                return;
            };
            let codes = run.turns.iter().filter_map(|turn| trial.items(turn, code).pop());
            let outline = &self.evidence.outline;
            unshown += codes
                .filter(|it| it.value().is_some_and(|code| !outline.is_in_examples(it.node, code)))
                .count();
        });
        if is_word(then) && is_word(otherwise) && !has_two { unshown } else { 0 }
    }
}
