//! What the columns of a table take, and which spellings they even out.

use std::borrow::Cow;

use crate::exec::Feed;
use crate::lang::eval::Row;
use crate::plan::Plan;
use crate::rows::Fit;
use crate::schema::{Notation, Typed};
use crate::sink::{LoadedTable, Role};
use crate::tree::Format;

pub(super) struct Typing {
    /// By field.
    pub fits: Vec<Fit>,
    pub notation: Notation,
}

impl Typing {
    pub fn of_tables(plan: &Plan, feeds: &[Feed]) -> Vec<Self> {
        let layout = plan.layout();
        let typing = |(index, loaded): (usize, &LoadedTable)| {
            let mut fits = layout.spelled(loaded).fits;
            // Only the dry load can tell whether a reference would have found its row.
            for (fit, field) in fits.iter_mut().zip(&loaded.fields) {
                fit.not_null &= field.role == Role::Value;
            }
            let source = plan.program.tables[index].branches[0].source;
            let has_literals = plan.program.sources[source].format == Format::Json;
            Self { fits, notation: Notation { has_literals, ..feeds[source].options.notation } }
        };
        layout.tables.iter().enumerate().map(typing).collect()
    }

    /// Whether each value fits its column.
    pub fn takes(&self, row: &Row) -> bool {
        self.fits.iter().zip(row).all(|(fit, text)| {
            let typed =
                text.as_ref().map_or(Ok(Typed::Null), |it| fit.kind.apply(it, self.notation));
            typed.is_ok_and(|typed| typed != Typed::Null || !fit.not_null)
        })
    }

    /// These fields, each in one spelling for all that its column holds alike. NULL is empty.
    pub fn evened(&self, row: &Row, fields: &[usize]) -> Vec<String> {
        fields.iter().map(|&field| self.even(row, field).into_owned()).collect()
    }

    pub fn even<'r>(&self, row: &'r Row, field: usize) -> Cow<'r, str> {
        let even =
            || self.fits.get(field)?.kind.canonical(row.get(field)?.as_ref()?, self.notation);
        even().unwrap_or_default()
    }
}
