//! The table of functions. An [`Entry`] says all that is known of one: the parser, the printer,
//! both evaluators, the learner, the exports and `explain` read it, and name no function.
//!
//! To add one, put its entry into the file of its kind, and a line into `tests.rs`.

mod call;
mod choices;
mod cuts;
mod dates;
mod decimal;
mod durations;
mod lists;
mod nodes;
mod numbers;
mod patterns;
mod settings;
#[cfg(test)]
mod tests;
mod texts;
mod time_formats;
mod times;

use std::borrow::Cow;
use std::hash::{Hash, Hasher};
use std::sync::LazyLock;

pub(crate) use call::{Argument, Call, Failure, Host, Operand, sort_by_keys};
pub(crate) use settings::{Codes, Parameter, Pattern, Setting};

use super::item::Item;
use crate::tree::{JsonStyle, Needs, Notation};

const KINDS: [&[Entry]; 11] = [
    nodes::ENTRIES,
    lists::ENTRIES,
    cuts::ENTRIES,
    texts::ENTRIES,
    patterns::ENTRIES,
    choices::ENTRIES,
    numbers::ENTRIES,
    times::ENTRIES,
    time_formats::ENTRIES,
    dates::ENTRIES,
    durations::ENTRIES,
];

pub(crate) struct Entry {
    /// A sign such as `+` is written between the two values.
    pub name: &'static str,
    pub parameters: &'static [Parameter],
    /// How many of the last parameters may be left out.
    pub optional: usize,
    pub gives: Sort,
    pub body: Body,
    pub on_failure: OnFailure,
    /// The first format that has it.
    pub since: u32,
    /// How much less likely a person means it than a plain field.
    pub cost: i32,
    pub inverse: Inverse,
    /// The helper that exported code calls with the same arguments. A language that has no helper
    /// of this name refuses the function.
    pub helper: &'static str,
    /// For `explain`. `{0}` is the first argument, and `[…]` is left out if its argument is.
    pub words: &'static str,
}

/// What entries share, unless they say otherwise.
const USUAL: Entry = Entry {
    name: "",
    parameters: &[Parameter::Value(Sort::Text)],
    optional: 0,
    gives: Sort::Text,
    body: Body::Count,
    on_failure: OnFailure::Never,
    since: 2,
    cost: 40,
    inverse: Inverse::None,
    helper: "",
    words: "",
};

/// What a text stands for.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Sort {
    Text,
    Number,
    Moment,
    /// `true` or `false`. Such a call can stand as a condition.
    Boolean,
}

#[derive(Clone, Copy)]
pub(crate) enum Body {
    /// Of one text. That of NULL is NULL.
    Text(for<'a> fn(&'a str, &Given) -> Answer<'a>),
    /// Of all its values, or of those of a list.
    Values(fn(&[Operand], &Given) -> Answer<'static>),
    /// The first value that is not empty. Later ones are not evaluated.
    FirstFilled,
    /// Its value, or NULL if that fails.
    Attempt,
    /// Of the first node of a path, of which the reader must keep this much.
    Node(Needs, for<'t> fn(Item<'t>) -> Option<Cow<'t, str>>),
    /// These three reach beyond one node, so the planner has a way of its own for each.
    Json(JsonStyle),
    Count,
    Position,
}

/// What becomes of a value that the body refuses.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum OnFailure {
    Never,
    BadRecord,
    /// NULL, which is reported as drift.
    Null,
}

/// Which arguments could give an output. It only proposes: the learner tries each proposal.
#[derive(Clone, Copy)]
pub(crate) enum Inverse {
    None,
    /// Given a text of the document and the output: first arguments that are that text or could be
    /// made of it, each with the other arguments.
    Text(fn(&str, &str) -> Vec<Preimage>),
    /// Given the values of a list and the output: the other arguments.
    List(fn(&[&str], &str) -> Vec<Vec<Setting>>),
    /// Given a text of the document, its place among the values, and the output: whether it could
    /// stand there.
    Fields(fn(&str, usize, &str) -> bool),
}

#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct Preimage {
    pub argument: String,
    /// The values after the first.
    pub constants: Vec<String>,
    pub settings: Vec<Setting>,
}

/// What a body gets besides its values.
pub(crate) struct Given<'a> {
    settings: &'a [Setting],
    notation: Notation,
}

/// A value that a function cannot use, and the end of a sentence that starts with it.
pub(crate) struct Refusal(String, &'static str);

type Answer<'a> = Result<Option<Cow<'a, str>>, Refusal>;

fn answer<'a>(text: impl Into<Cow<'a, str>>) -> Answer<'a> {
    Ok(Some(text.into()))
}

fn refuse(value: &str, reason: &'static str) -> Refusal {
    Refusal(value.to_owned(), reason)
}

/// Where a number or a time is wanted, a blank is NULL, as it is in a column of that type.
fn unless_blank(text: &str) -> Option<&str> {
    Some(text.trim_ascii()).filter(|text| !text.is_empty())
}

impl Preimage {
    fn of(argument: impl Into<String>, settings: impl Into<Vec<Setting>>) -> Self {
        Self { argument: argument.into(), constants: Vec::new(), settings: settings.into() }
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Function(&'static Entry);

impl Function {
    pub fn all() -> impl Iterator<Item = Self> + Clone {
        KINDS.into_iter().flatten().map(Self)
    }

    pub fn find(name: &str) -> Option<Self> {
        static BY_NAME: LazyLock<hashbrown::HashMap<&str, Function>> =
            LazyLock::new(|| Function::all().map(|function| (function.name, function)).collect());
        BY_NAME.get(name).copied()
    }

    /// For a name that is written in this code.
    #[allow(clippy::panic, reason = "no input reaches it")]
    pub fn named(name: &'static str) -> Self {
        Self::find(name).unwrap_or_else(|| panic!("the table has no function `{name}`"))
    }

    pub fn is_sign(self) -> bool {
        !self.name.starts_with(char::is_alphabetic)
    }

    /// What it gives for one node, if it reads nodes.
    pub fn read<'t>(self, item: Item<'t>) -> Option<Cow<'t, str>> {
        match self.body {
            Body::Node(_, read) => read(item),
            Body::Json(style) => crate::tree::node_json(item.whole()?, style).map(Cow::Owned),
            _ => None,
        }
    }
}

impl std::ops::Deref for Function {
    type Target = Entry;

    fn deref(&self) -> &Entry {
        self.0
    }
}

impl PartialEq for Function {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl Eq for Function {}

impl Hash for Function {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.name.hash(state);
    }
}

impl std::fmt::Debug for Function {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.write_str(self.name)
    }
}
