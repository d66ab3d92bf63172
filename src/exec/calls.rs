//! What the functions of the language need of the executor: their values, lists and failures.

use std::borrow::Cow;

use smallvec::SmallVec;

use super::evaluate::Evaluator;
use super::navigate::Demand;
use crate::error::{Error, ErrorKind, Result};
use crate::lang::Item;
use crate::lang::functions::{Failure, Host, Operand, sort_by_keys};
use crate::plan::{Expression, Fold};
use crate::tree::Notation;

impl From<Failure> for Error {
    #[cold]
    fn from(failure: Failure) -> Self {
        Self::new(ErrorKind::BadRecord, failure.0).help(
            "mend the record, let such records be rejected with --max-rejects, or write `try(…)` for NULL",
        )
    }
}

impl<'t> Host<'t, 't, Expression> for Evaluator<'t> {
    type Error = Error;

    #[inline]
    fn operand(&mut self, value: &'t Expression) -> Result<Operand<'t>> {
        let is_constant = matches!(value, Expression::Constant(Some(_)));
        Ok(Operand { text: self.value(value)?, is_constant })
    }

    fn attempt(&mut self, value: &'t Expression) -> Result<Option<Cow<'t, str>>> {
        let height = self.stack.len();
        self.value(value).or_else(|error| {
            self.stack.truncate(height);
            if error.kind() == ErrorKind::BadRecord { Ok(None) } else { Err(error) }
        })
    }

    fn excuse(&mut self, failure: Failure) {
        self.excused.get_or_insert(failure);
    }

    #[inline]
    fn notation(&self) -> Notation {
        self.tree.notation()
    }
}

impl<'t> Evaluator<'t> {
    pub fn fold(&mut self, fold: &'t Fold) -> Result<Option<Cow<'t, str>>> {
        let items: SmallVec<[Item; 8]> =
            self.with_items(&fold.route, Demand::All, SmallVec::from_slice)?;
        let operands: Vec<Operand> = match &fold.value {
            None => items.iter().map(|item| item.value().map(Cow::from).into()).collect(),
            Some(value) => {
                let keyed = items.iter().map(|&item| {
                    self.locals.push(item);
                    let key = fold.order.as_ref().map_or(Ok(None), |(key, _)| self.value(key));
                    let pair = key.and_then(|key| Ok((key, self.operand(value)?)));
                    self.locals.pop();
                    pair
                });
                let mut keyed: Vec<_> = keyed.collect::<Result<_>>()?;
                fold.order.iter().for_each(|(_, descends)| sort_by_keys(&mut keyed, *descends));
                keyed.into_iter().map(|(_, operand)| operand).collect()
            }
        };
        Ok(fold.call.apply(&operands, self.notation())?)
    }
}
