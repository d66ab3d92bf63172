//! Keeps the rows of a table without a schema until the last one has shown what its types can be.

use crate::error::{Result, quoted};
use crate::exec::Workers;
use crate::rows::{Field, Fit, Place, Rows};
use crate::schema::{ColumnType, Inference, Notation};
use crate::spill::{Spool, damaged};

pub(super) struct Untyped {
    batches: Spool,
    inferences: Vec<Inference>,
}

/// A field, the place of its row, and why its value does not fit.
type Misfits = Vec<(usize, Place, String)>;

impl Untyped {
    pub fn new(width: usize) -> Self {
        Self { batches: Spool::new(1 << 20), inferences: vec![Inference::Nothing; width] }
    }

    pub fn keep(&mut self, rows: &Rows) -> Result<()> {
        for row in 0..rows.len() {
            for (field, inference) in rows.row(row).zip(&mut self.inferences) {
                match field {
                    Field::Text(text) => inference.observe(text),
                    Field::Integer(_) => inference.observe("1"),
                    _ => {}
                }
            }
        }
        self.batches
            .push(|bytes| (0..rows.len()).for_each(|row| rows.encode_row(row, bytes)))
            .map(drop)
    }

    pub fn types(&self) -> Vec<ColumnType> {
        self.inferences.iter().map(|inference| inference.column_type()).collect()
    }

    /// The workers apply the types while `write` takes the rows, in order.
    pub fn replay(
        self,
        fits: &[Fit],
        workers: &Workers,
        mut write: impl FnMut(&Rows, Misfits) -> Result<()>,
    ) -> Result<()> {
        workers.run(
            |submit| self.batches.drain(|bytes| submit(bytes.to_vec(), bytes.len())),
            |bytes| typed(&bytes, fits),
            |(rows, misfits)| write(&rows, misfits),
        )
    }
}

fn typed(mut bytes: &[u8], fits: &[Fit]) -> Result<(Rows, Misfits)> {
    let mut spelled = Rows::new(fits.len());
    while !bytes.is_empty() {
        spelled.decode_row(&mut bytes).ok_or_else(damaged)?;
    }
    let (mut typed, mut misfits) = (Rows::with_room(fits.len(), spelled.len()), Vec::new());
    for row in 0..spelled.len() {
        for (index, (field, fit)) in spelled.row(row).zip(fits).enumerate() {
            let Field::Text(text) = field else {
                typed.push(field);
                continue;
            };
            if let Err((reason, _)) = fit.push(Some(text), Notation::default(), &mut typed) {
                misfits.push((index, spelled.place(row), format!("= {} {reason}", quoted(text))));
                typed.push(Field::Null);
            }
        }
        typed.end_row(spelled.place(row));
    }
    Ok((typed, misfits))
}
