//! The universe of predicates over the turns of a frame, each as the set of turns where it holds.

use std::rc::Rc;

use fixedbitset::FixedBitSet;

use super::features::{Feature, count_value, name_value, node_value, positions};
use super::field::Field;
use super::frame::Frame;
use super::inverses::Chain;
use super::reach::{Reach, has_varying_name};
use super::threshold::{Cut, cuts};
use crate::lang::{Axis, Comparison, Condition, Path, Value};
use crate::learn::evidence::corpus::{EMPTY, Text};
use crate::learn::evidence::limits::{Limit, Within};
use crate::learn::evidence::maps::{IndexMap, IndexSet};
use crate::learn::evidence::names::{self};
use crate::learn::evidence::task::Task;
use crate::learn::rank::price::Price;
use crate::learn::rank::weights::{Cost, test};
use crate::number::Number;

const THRESHOLDS: Limit = Limit("thresholds of one field", 60);

const VALUES: Limit = Limit("values of a field to test for", 40);

#[derive(Clone)]
pub(crate) struct Predicate {
    pub condition: Condition,
    pub price: Price,
    pub holds: FixedBitSet,
    pub lookups: Vec<Path>,
    /// It would be there by chance for any one record that is left out.
    pub is_weak: bool,
}

#[derive(Default)]
pub(crate) struct Universe {
    /// Cheapest first, each with its negation.
    pub predicates: Vec<Predicate>,
    pub fields: Vec<Field>,
}

struct Builder<'a, 'c, 't> {
    task: &'a Task<'c, 't>,
    turns: usize,
    predicates: Vec<Predicate>,
}

impl Universe {
    pub fn new<'r, 't: 'r>(
        task: &Task<'_, 't>,
        frame: &Frame<'t>,
        reaches: impl Iterator<Item = &'r Reach<'t>>,
    ) -> Self {
        let mut builder = Builder { task, turns: frame.turns.len(), predicates: Vec::new() };
        let mut fields = Vec::new();
        for reach in reaches.filter(|reach| reach.sets.len() > 1) {
            task.corpus.spend(reach.groups.len() * 4 + reach.items().count() * 6);
            let holds =
                builder.turns_where(|turn| reach.set(turn).iter().any(|item| !item.node.is_null()));
            // Whether a join finds a partner says more than whether its reference is there.
            let is_lookup = reach.lookups.last() == Some(&reach.path);
            builder.add(
                Condition::Exists(reach.path.clone()),
                holds,
                (&reach.price, &reach.lookups),
                test::EXISTS - 12 * Cost::from(is_lookup),
                false,
            );
            if reach.items().all(|item| item.node.is_leaf()) {
                fields.push(Field::of_reach(task, reach));
                fields.extend(in_lower_case(task, reach));
            }
            if has_varying_name(frame, &reach.path) && reach.is_single() {
                fields.push(Field::of_feature(name_value(task, reach, 0)));
            }
            if !reach.is_single() {
                builder.thresholds(&Field::of_feature(count_value(task, reach)));
            }
        }
        for variable in (0..frame.bindings.len()).filter(|&variable| frame.repeats[variable]) {
            positions(task, frame, variable)
                .into_iter()
                .take(1)
                .for_each(|position| builder.first_places(&position));
        }
        for field in &fields {
            builder.equalities(field);
            builder.thresholds(field);
            builder.text_tests(field);
        }
        builder.pairs(&fields);
        let mut predicates = builder.predicates;
        predicates.sort_by_cached_key(|predicate| predicate.price.total());
        Self { predicates, fields }
    }
}

/// The field in lower case, if its values are spelled in several ways.
fn in_lower_case(task: &Task, reach: &Reach) -> Option<Field> {
    let values: IndexSet<&str> = reach.items().filter_map(|item| item.value()).collect();
    let has_variants =
        values.iter().map(|it| it.to_lowercase()).collect::<IndexSet<_>>().len() < values.len();
    let lowered = || node_value(task, reach).edited(&Chain::of("lower", Vec::new()), task);
    (has_variants && reach.is_single()).then(|| Field::of_feature(lowered()))
}

impl Builder<'_, '_, '_> {
    fn turns_where(&self, holds: impl Fn(usize) -> bool) -> FixedBitSet {
        self.task.corpus.spend(self.turns / 2 + 10);
        let mut turns = FixedBitSet::with_capacity(self.turns);
        turns.extend((0..self.turns).filter(|&turn| holds(turn)));
        turns
    }

    fn add_one(
        &mut self,
        condition: Condition,
        holds: FixedBitSet,
        (price, lookups): (&Price, &[Path]),
        cost: Cost,
        is_weak: bool,
    ) {
        if !holds.is_clear() && !holds.is_full() {
            self.predicates.push(Predicate {
                price: price.clone().with(&condition, cost),
                condition,
                holds,
                lookups: lookups.to_vec(),
                is_weak,
            });
        }
    }

    fn add(
        &mut self,
        condition: Condition,
        holds: FixedBitSet,
        origin: (&Price, &[Path]),
        cost: Cost,
        is_weak: bool,
    ) {
        let mut fails = holds.clone();
        fails.toggle_range(..);
        self.add_one(condition.clone().negated(), fails, origin, cost + test::NEGATED, is_weak);
        self.add_one(condition, holds, origin, cost, is_weak);
    }

    fn equalities(&mut self, field: &Field) {
        for &text in field.occurrences.keys().within(VALUES, &self.task.corpus.budget) {
            let holds = self.turns_where(|turn| field.texts[turn].contains(&text));
            let cost = if text == EMPTY {
                test::EXISTS + test::NEGATED
            } else {
                field.equality_cost(text)
            };
            self.add(
                field.equals(text, self.task),
                holds,
                (&field.price, &field.lookups),
                cost,
                cost >= test::MEMORIZED,
            );
        }
    }

    fn compare(
        &mut self,
        field: &Field,
        comparison: Comparison,
        constant: &str,
        cost: Cost,
        is_weak: bool,
    ) {
        let passing: Vec<Text> = field
            .occurrences
            .keys()
            .copied()
            .filter(|&text| comparison.holds(&self.task.corpus.text(text), constant))
            .collect();
        self.task.corpus.spend(field.occurrences.len() * 3);
        let holds =
            self.turns_where(|turn| field.texts[turn].iter().any(|text| passing.contains(text)));
        let (condition, origin) = (
            Condition::Compare(field.value.clone(), comparison, Value::Text(constant.to_owned())),
            (&field.price, field.lookups.as_slice()),
        );
        match comparison {
            Comparison::StartsWith | Comparison::EndsWith | Comparison::Contains => {
                self.add(condition, holds, origin, cost, is_weak)
            }
            _ => self.add_one(condition, holds, origin, cost, is_weak),
        }
    }

    fn thresholds(&mut self, field: &Field) {
        let texts: Vec<Rc<str>> = field
            .occurrences
            .keys()
            .filter(|&&text| text != EMPTY)
            .map(|&text| self.task.corpus.text(text))
            .collect();
        let texts: Vec<&str> = texts.iter().map(|text| &**text).collect();
        // Ids and times that rise through the document would set any first or last records apart.
        let is_rising = texts.len() > 2
            && texts.is_sorted_by(|left, right| Comparison::Less.holds(left, right));
        for Cut { constant, belongs_above, doubt } in
            cuts(&texts).into_iter().within(THRESHOLDS, &self.task.corpus.budget)
        {
            let cost = test::THRESHOLD
                + doubt
                + test::MENTION * Cost::from(is_rising)
                + test::MENTION * Cost::from(!field.is_single);
            let (below, above) = if belongs_above {
                (Comparison::Less, Comparison::AtLeast)
            } else {
                (Comparison::AtMost, Comparison::Greater)
            };
            [above, below].into_iter().for_each(|comparison| {
                self.compare(field, comparison, &constant, cost, is_rising || doubt > 0)
            });
        }
    }

    /// A first or last word that several values share.
    fn text_tests(&mut self, field: &Field) {
        let mut shared: IndexMap<(Comparison, String), usize> = IndexMap::default();
        for text in field
            .occurrences
            .keys()
            .take(60)
            .map(|&text| self.task.corpus.text(text))
            .filter(|text| text.len() < 200 && Number::parse(text).is_none())
        {
            let marks = || text.char_indices().filter(|(_, c)| !c.is_alphanumeric());
            let starts = marks()
                .take(3)
                .map(|(at, c)| (Comparison::StartsWith, text[..at + c.len_utf8()].to_owned()));
            let letters = text
                .find(char::is_numeric)
                .filter(|&at| at > 0)
                .map(|at| (Comparison::StartsWith, text[..at].to_owned()));
            let ends =
                marks().rev().take(2).map(|(at, _)| (Comparison::EndsWith, text[at..].to_owned()));
            starts
                .chain(letters)
                .chain(ends)
                .collect::<IndexSet<_>>()
                .into_iter()
                .for_each(|key| *shared.entry(key).or_default() += 1);
        }
        for ((comparison, part), _) in shared.into_iter().filter(|(_, count)| *count > 1).take(12) {
            self.compare(
                field,
                comparison,
                &part,
                test::TEXT + part.len().min(10) as Cost / 3,
                true,
            );
        }
    }

    fn first_places(&mut self, position: &Feature) {
        let field = Field { price: Price::default(), ..Field::of_feature(position.clone()) };
        self.compare(&field, Comparison::Greater, "1", test::POSITION, false);
        self.compare(&field, Comparison::Equal, "1", test::POSITION, false);
        // The first few of one list are what is left when somebody stops typing.
        let has_many_lists = field.occurrences.first().is_some_and(|(_, &count)| count > 1);
        for place in ["2", "3", "5"].into_iter().filter(|_| has_many_lists) {
            self.compare(&field, Comparison::AtMost, place, test::POSITION + test::MENTION, true);
        }
    }

    fn pairs(&mut self, fields: &[Field]) {
        const MOST_FIELDS: usize = 40;
        // Lists in a text are dear and so come late, but being in one is a common condition.
        const MOST_LISTS: usize = 6;
        let is_split = |field: &Field| match &field.value {
            Value::Node(path) => {
                matches!(path.steps.last().map(|step| &step.axis), Some(Axis::Split(_)))
            }
            _ => false,
        };
        let corpus = self.task.corpus;
        let shape = |field: &Field| -> Option<Vec<(bool, bool)>> {
            let shapes = field.occurrences.keys().map(|&text| corpus.text(text)).map(|text| {
                (Number::parse(&text).is_some(), text.starts_with(|c: char| c.is_ascii_digit()))
            });
            Some(shapes.collect::<IndexSet<_>>().into_iter().collect())
                .filter(|shapes: &Vec<_>| !shapes.is_empty())
        };
        let candidates: Vec<_> = fields
            .iter()
            .filter(|field| field.occurrences.len() > 1)
            .filter_map(|field| Some((field, shape(field)?)))
            .enumerate()
            .filter(|(rank, (field, _))| *rank < MOST_FIELDS || is_split(field))
            .map(|(_, candidate)| candidate)
            .take(MOST_FIELDS + MOST_LISTS)
            .collect();
        for (index, (left, left_shape)) in candidates.iter().enumerate() {
            for (right, _) in candidates[index + 1..]
                .iter()
                .filter(|(_, shape)| shape.iter().any(|shape| left_shape.contains(shape)))
            {
                let overlaps =
                    left.occurrences.keys().any(|text| right.occurrences.contains_key(text));
                let unlike = names::unlikeness(
                    &names::words(left.names.last().map_or("", |name| name)),
                    &right.names,
                ) / 3;
                let (price, lookups) = (
                    left.price.clone().and(&right.price),
                    [left.lookups.clone(), right.lookups.clone()].concat(),
                );
                let is_ordered = left.is_single
                    && right.is_single
                    && (overlaps
                        || left_shape.iter().all(|&(is_number, has_digit)| is_number || has_digit));
                // Without a case of equality, people mean the strict comparison.
                let orders = [
                    (Comparison::Less, 6),
                    (Comparison::Greater, 6),
                    (Comparison::AtMost, 8),
                    (Comparison::AtLeast, 8),
                ];
                for (comparison, extra) in overlaps
                    .then_some((Comparison::Equal, 0))
                    .into_iter()
                    .chain(orders.into_iter().filter(|_| is_ordered))
                {
                    let holds = |&first: &Text, &second: &Text| {
                        if comparison == Comparison::Equal {
                            first == second
                        } else {
                            comparison.holds(&corpus.text(first), &corpus.text(second))
                        }
                    };
                    corpus.spend(self.turns * 3);
                    let holds = self.turns_where(|turn| {
                        left.texts[turn].iter().any(|first| {
                            right.texts[turn].iter().any(|second| holds(first, second))
                        })
                    });
                    let condition =
                        Condition::Compare(left.value.clone(), comparison, right.value.clone());
                    let cost = test::TWO_FIELDS + unlike + extra + 12 * Cost::from(!overlaps);
                    if comparison == Comparison::Equal {
                        self.add(condition, holds, (&price, &lookups), cost, false)
                    } else {
                        self.add_one(condition, holds, (&price, &lookups), cost, !overlaps)
                    }
                }
            }
        }
    }
}
