//! Learns a program from examples. It knows trees and the language, and no file or format.
//!
//! A small example fits many programs. `search` finds loops that fit, keeps for each hole of a table
//! the whole class of what `space` offers and `fit` accepts, and takes what `rank` scores best by all
//! the `evidence`. `report` says what was chosen, or why nothing was. Each folder imports only those
//! before it in the order `evidence`, `rank`, `space`, `fit`, `report`, `search`.

mod evidence;
mod fit;
mod rank;
mod report;
mod search;
mod space;

pub(crate) use evidence::lesson::{
    ExampleDocument, ExampleRow, ExampleTable, Fixed, Lesson, Sample, Shown, Sketch,
};
pub(crate) use evidence::names::singular;
pub(crate) use fit::verify::verify;
pub(crate) use report::Learned;
pub(crate) use report::assemble::adopted;

use crate::error::Result;

pub(crate) fn learn(lesson: &Lesson) -> Result<Learned> {
    let evidence = evidence::Evidence::new(lesson);
    let learned = search::program::learn_program(&evidence)?;
    let unfit = |error: crate::Error| {
        error.help("add a record or two that tell the columns apart, and learn again")
    };
    verify(&learned.program, lesson).map_err(unfit)?;
    Ok(learned)
}
