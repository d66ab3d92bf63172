//! What the names say: a column is likely to be named after its field, and a table after its records.

use super::weights::{Cost, name};
use crate::lang::{
    Axis, Branch, Comparison, Condition, HasPaths, Part, Path, Pick, Start, Test, Value,
};
use crate::learn::evidence::names::{is_plain, presence, share, words};

/// The words of a value.
#[derive(Default)]
struct Wording {
    /// Those of the lists that it lies in.
    context: Vec<String>,
    /// Those of the way from the innermost of these lists.
    own: Vec<String>,
    /// Those of its codes, picks and functions, which may explain a name and are never strange.
    hints: Vec<String>,
    /// The names that it could be called by.
    titles: Vec<String>,
}

fn names_of(axis: &Axis) -> Vec<&str> {
    let (Axis::Child(test)
    | Axis::Descendant(test)
    | Axis::Ancestor(test)
    | Axis::Preceding(test)
    | Axis::Following(test)) = axis
    else {
        return Vec::new();
    };
    match test {
        Test::Attribute(name) => vec![&name.local],
        Test::Names(names) => names.iter().map(|name| name.local.as_str()).collect(),
        Test::Any | Test::AnyAttribute => Vec::new(),
    }
}

/// The names of a table and of the loops of one branch, each loop with whether it is a list.
pub(crate) struct Namer<'a> {
    pub table: Vec<String>,
    pub branch: &'a Branch,
    pub lists: &'a [bool],
}

impl Namer<'_> {
    /// The names on the way from the root, and how many of them lie at or above its innermost list.
    fn names(&self, path: &'_ Path) -> (Vec<String>, usize) {
        let (mut names, mut outer) = match path.start {
            Start::Variable(variable) => {
                let (names, outer) = self.names(&self.branch.bindings[variable].path);
                let outer = if self.lists[variable] { names.len() } else { outer };
                (names, outer)
            }
            _ => (Vec::new(), 0),
        };
        for step in &path.steps {
            match step.axis {
                Axis::Parent => drop(names.pop()),
                _ => names.extend(Some(names_of(&step.axis).join(" ")).filter(|it| !it.is_empty())),
            }
            // What a join finds is known by the reference that leads to it.
            if let Some(filter) = step.filter.as_ref().filter(|filter| filter.has_variable()) {
                let probes =
                    filter.outer_paths().into_iter().filter(|it| it.start != Start::Current);
                names.extend(probes.filter_map(|probe| self.names(probe).0.pop()));
                outer = names.len();
            }
        }
        let outer = outer.min(names.len());
        (names, outer)
    }

    fn add_path(&self, path: &Path, wording: &mut Wording) {
        let (names, outer) = self.names(path);
        wording.context.extend(names[..outer].iter().flat_map(|name| words(name)));
        wording.own.extend(names[outer..].iter().flat_map(|name| words(name)));
        wording.titles.extend(names.last().map(|name| words(name).concat()));
        for pick in path.steps.iter().filter_map(|step| step.pick) {
            wording.hints.push(match pick {
                Pick::Nth(1) => "first".to_owned(),
                Pick::Nth(place) => place.to_string(),
                Pick::Last => "last".to_owned(),
            });
        }
    }

    fn wording(&self, syntax: &impl HasPaths) -> Wording {
        let mut wording = Wording::default();
        let paths = syntax.outer_paths().into_iter().filter(|path| path.start != Start::Current);
        paths.for_each(|path| self.add_path(path, &mut wording));
        syntax.visit(&mut |part| match part {
            Part::Condition(Condition::Compare(
                Value::Position(..),
                Comparison::Equal,
                Value::Text(_),
            )) => {
                wording.hints.push("first".to_owned());
            }
            Part::Condition(Condition::Compare(_, _, Value::Text(code))) => {
                wording.hints.extend(words(code));
                wording.titles.push(words(code).concat());
            }
            Part::Value(value) => {
                wording.hints.extend(value.function().into_iter().flat_map(|it| words(it.name)));
                wording.hints.extend(value.is_counted().then(|| "number".to_owned()));
            }
            _ => {}
        });
        wording
    }

    pub fn cell(&self, column: &str, value: &impl HasPaths) -> Cost {
        let (column, Wording { context, own, hints, titles }) =
            (words(column), self.wording(value));
        let all = [&context[..], &own, &hints].concat();
        let known = [&column[..], &self.table].concat();
        let mut strange = own.clone();
        strange.retain(|word| !is_plain(word) && word.parse::<u32>().is_err());
        strange.sort();
        strange.dedup();
        // In halves: a word that is only like one of theirs is half strange.
        let halves = |word: &String| match presence(word, &known) {
            90.. => 0,
            60.. => 1,
            _ => 2,
        };
        let mut strange: Vec<Cost> = strange.iter().map(halves).collect();
        strange.sort_by_key(|halves| -halves);
        // A word that only the lists around it have is true of each of their fields.
        let near = [&own[..], &hints].concat();
        let near =
            if own.is_empty() && !hints.iter().any(|it| it == "position") { &all } else { &near };
        let found = (share(&column, &all) + share(&column, near)) / 2;
        name::COLUMN * (100 - found) / 100
            + name::INEXACT * Cost::from(!titles.contains(&column.concat()))
            + name::STRANGE_WORDS
                .iter()
                .zip(strange)
                .map(|(cost, halves)| cost * halves / 2)
                .sum::<Cost>()
            + name::IDLE_WORD
                * own.iter().filter(|word| is_plain(word) && presence(word, &known) < 60).count()
                    as Cost
            + name::TABLE_IN_CELL * (100 - share(&self.table, &all)) / 100
    }

    pub fn loops(&self) -> Cost {
        let (names, _) = self.names(&Path::variable(self.branch.row_loop()));
        let all: Vec<String> = names.iter().flat_map(|name| words(name)).collect();
        let mut cost = name::TABLE_IN_LOOP * (100 - share(&self.table, &all)) / 100;
        if let Some(filter) = &self.branch.filter {
            let Wording { own, hints, .. } = self.wording(filter);
            cost +=
                name::TABLE_IN_FILTER * (100 - share(&self.table, &[own, hints].concat())) / 200;
        }
        cost
    }
}
