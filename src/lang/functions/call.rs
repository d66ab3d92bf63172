//! A function with its arguments, and how both evaluators apply it.

use std::borrow::Cow;
use std::cmp::Ordering;

use smallvec::SmallVec;

use super::{Answer, Body, Function, Given, OnFailure, Parameter, Refusal, Setting};
use crate::error::quoted;
use crate::number::Number;
use crate::tree::Notation;

/// `V` is a value in the form that an evaluator has it.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct Call<V> {
    pub function: Function,
    pub values: Vec<V>,
    pub settings: Vec<Setting>,
}

pub(crate) enum Argument<'a, V> {
    Value(&'a V),
    Setting(&'a Setting),
}

/// A value as a body gets it.
pub(crate) struct Operand<'t> {
    pub text: Option<Cow<'t, str>>,
    /// It is written in the program, and so not in the notation of the source.
    pub is_constant: bool,
}

/// Says which value a function could not use, and why.
#[derive(Debug)]
pub(crate) struct Failure(pub String);

/// What a call needs of an evaluator.
pub(crate) trait Host<'v, 't, V> {
    type Error: From<Failure>;

    fn operand(&mut self, value: &'v V) -> Result<Operand<'t>, Self::Error>;
    /// The value, or NULL if it would make the record bad.
    fn attempt(&mut self, value: &'v V) -> Result<Option<Cow<'t, str>>, Self::Error>;
    /// A function gives NULL for this failure.
    fn excuse(&mut self, failure: Failure);
    fn notation(&self) -> Notation;
}

impl<V> Call<V> {
    pub fn map<W>(&self, convert: impl FnMut(&V) -> W) -> Call<W> {
        let (function, settings) = (self.function, self.settings.clone());
        Call { function, values: self.values.iter().map(convert).collect(), settings }
    }

    /// In the order in which they are written, each with its parameter. A list is not among them.
    pub fn arguments(&self) -> Vec<(Parameter, Argument<'_, V>)> {
        let (mut values, mut settings) = (self.values.iter(), self.settings.iter());
        let mut all = Vec::new();
        for &parameter in self.function.0.parameters {
            let most = match parameter {
                Parameter::Values | Parameter::Texts => usize::MAX,
                Parameter::List(_) | Parameter::Path | Parameter::Test => 0,
                _ => 1,
            };
            match parameter {
                Parameter::Value(_) | Parameter::Values => {
                    all.extend(
                        values.by_ref().take(most).map(|it| (parameter, Argument::Value(it))),
                    );
                }
                _ => all.extend(
                    settings.by_ref().take(most).map(|it| (parameter, Argument::Setting(it))),
                ),
            }
        }
        all
    }

    #[inline]
    pub fn evaluate<'v, 't, H: Host<'v, 't, V>>(
        &'v self,
        host: &mut H,
    ) -> Result<Option<Cow<'t, str>>, H::Error> {
        let given = Given { settings: &self.settings, notation: host.notation() };
        let answer = match (self.function.body, self.values.as_slice()) {
            (Body::Text(body), [value]) => match host.operand(value)?.text {
                None => Ok(None),
                Some(Cow::Borrowed(text)) => body(text, &given),
                Some(Cow::Owned(text)) => {
                    body(&text, &given).map(|made| made.map(|made| made.into_owned().into()))
                }
            },
            (Body::Values(body), values) => {
                let mut operands: SmallVec<[Operand; 4]> = SmallVec::new();
                for value in values {
                    operands.push(host.operand(value)?);
                }
                body(&operands, &given)
            }
            (Body::FirstFilled, options) => {
                let mut found = None;
                for option in options {
                    if found.as_deref().is_none_or(str::is_empty) {
                        found = host.operand(option)?.text.or(found);
                    }
                }
                Ok(found)
            }
            (Body::Attempt, [value]) => return host.attempt(value),
            _ => Ok(None),
        };
        match self.settle(answer) {
            Err(failure) if self.function.on_failure == OnFailure::Null => {
                host.excuse(failure);
                Ok(None)
            }
            settled => Ok(settled?),
        }
    }

    /// Applies it to values that are at hand, such as those of a list.
    pub fn apply(
        &self,
        operands: &[Operand],
        notation: Notation,
    ) -> Result<Option<Cow<'static, str>>, Failure> {
        let given = Given { settings: &self.settings, notation };
        self.settle(match (self.function.body, operands) {
            (Body::Values(body), _) => body(operands, &given),
            (Body::Text(body), [Operand { text: Some(text), .. }]) => {
                body(text, &given).map(|made| made.map(|made| made.into_owned().into()))
            }
            _ => Ok(None),
        })
    }

    #[inline]
    fn settle<'a>(&self, answer: Answer<'a>) -> Result<Option<Cow<'a, str>>, Failure> {
        answer.map_err(|Refusal(value, reason)| {
            Failure(format!("`{}` cannot use {}: it {reason}", self.function.name, quoted(&value)))
        })
    }
}

impl<'t> From<Option<Cow<'t, str>>> for Operand<'t> {
    fn from(text: Option<Cow<'t, str>>) -> Self {
        Self { text, is_constant: false }
    }
}

/// Puts a list in order: numbers by value, then other texts by code point, and in either direction
/// those without a key last. Equal ones stay as they are.
pub(crate) fn sort_by_keys<T>(list: &mut [(Option<Cow<str>>, T)], descends: bool) {
    let order = |left: &str, right: &str| match (Number::parse(left), Number::parse(right)) {
        (Some(left), Some(right)) => left.compare(&right),
        (None, None) => left.cmp(right),
        (left, right) => left.is_none().cmp(&right.is_none()),
    };
    list.sort_by(|(left, _), (right, _)| -> Ordering {
        match [left, right].map(|key| key.as_deref().filter(|key| !key.is_empty())) {
            [Some(left), Some(right)] if descends => order(right, left),
            [Some(left), Some(right)] => order(left, right),
            [left, right] => left.is_none().cmp(&right.is_none()),
        }
    });
}
