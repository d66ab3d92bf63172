//! Counts bad records against their allowance, and writes them to the rejects file.

use super::Policy;
use crate::draft::Draft;
use crate::error::{Error, Result};
use crate::exec::{Reject, Rejected};

/// How many the summary shows.
const SHOWN: usize = 5;

pub(super) struct Rejects {
    pub count: u64,
    pub first: Vec<String>,
    allowed: u64,
    file: Option<Draft>,
}

impl Rejects {
    pub fn new(policy: &Policy) -> Result<Self> {
        let file = policy.rejects.as_deref().map(Draft::of).transpose()?;
        Ok(Self { count: 0, first: Vec::new(), allowed: policy.max_rejects, file })
    }

    /// Fails with `error` if `more` bad records are too many.
    fn allow(&self, more: u64, error: &Error) -> Result<()> {
        match self.allowed {
            allowed if self.count + more <= allowed => Ok(()),
            0 => Err(error.clone()),
            allowed => Err(error.clone().help(format!(
                "that makes more than {allowed} bad records: mend the input, or raise --max-rejects"
            ))),
        }
    }

    /// Adds a record to those that the next attempt will leave out, unless they are too many.
    pub fn foresee(&self, records: &mut Rejected, record: (u32, u64), error: Error) -> Result<()> {
        records.entry(record).or_insert_with(|| error.clone());
        self.allow(records.len() as u64, &error)
    }

    pub fn add(&mut self, file: &str, reject: &Reject) -> Result<()> {
        self.allow(1, &reject.error)?;
        self.count += 1;
        if self.first.len() < SHOWN {
            self.first.push(format!(
                "{file}:{}: {}",
                reject.error.line().unwrap_or(reject.line),
                reject.error.message()
            ));
        }
        let Some(draft) = &mut self.file else { return Ok(()) };
        let mut entry = serde_json::json!({ "file": file, "line": reject.line, "reason": reject.error.message() });
        entry["source"] = String::from_utf8_lossy(&reject.source_text).into();
        // JSON cannot hold bytes that are not text, and they must not be lost.
        if str::from_utf8(&reject.source_text).is_err() {
            entry["source_hex"] = reject
                .source_text
                .iter()
                .map(|byte| format!("{byte:02x}"))
                .collect::<String>()
                .into();
        }
        draft.write(format!("{entry}\n").as_bytes())
    }

    /// Puts the file in its place, even if it is empty: that of an earlier run must not stay.
    pub fn keep(self) -> Result<()> {
        self.file.map_or(Ok(()), Draft::keep)
    }
}
