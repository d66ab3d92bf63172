//! Loads the records into a scratch database as `run` would, up to the first that is refused.

use super::Check;
use super::scratch::{Scratch, for_sqlite};
use crate::error::{Error, Result};
use crate::load::Report;
use crate::migration::RunFlags;
use crate::rows::{Field, Fit, Rows};
use crate::schema::{ColumnType, Rule};
use crate::sink::{Care, Layout, LedgerEntry, Mode, Prepared, Role, Sink, Target, Verdict, Visit};

/// Whether it is about a foreign key or a NOT NULL reference. A load looks for those only when all
/// values have fit their columns.
fn is_unmet_reference(error: &Error) -> bool {
    error.message().contains(" finds no row ")
}

impl Check<'_> {
    /// `is_cut` says by source whether it has records beyond the limit.
    pub(super) fn dry_load(&self, is_cut: &[bool]) -> Result<Report> {
        let configured = self.job.run_flags(RunFlags::default());
        let target = configured.to.as_deref().and_then(|to| Target::parse(to).ok());
        let mut layout = self.job.plan.layout();
        if !matches!(target, Some(Target::Sqlite(_))) {
            layout = for_sqlite(layout, &self.job.notices);
        }
        let RunFlags { mode, threads, memory, strict, allow_empty, .. } = configured;
        let (limit, dry_run) = (self.limit, Some(true));
        let flags = RunFlags {
            mode,
            threads,
            memory,
            strict,
            allow_empty,
            limit,
            dry_run,
            ..RunFlags::default()
        };
        let unmet = match self.load_into(layout.clone(), &flags, &[]) {
            Err(error) if is_unmet_reference(&error) => error,
            outcome => return outcome,
        };
        let tables = self.program.tables.iter();
        let is_partial: Vec<bool> =
            tables.map(|table| table.branches.iter().any(|it| is_cut[it.source])).collect();
        let outcome = match is_partial.contains(&true) {
            true => self.load_into(layout, &flags, &is_partial),
            false => Err(unmet.clone()),
        };
        let mut report = outcome.map_err(|error| match mode {
            Some(Mode::Append | Mode::Upsert) if is_unmet_reference(&error) => error.note(
                "check starts from empty tables; `sawmill run --dry-run` sees the target's rows",
            ),
            _ => error,
        })?;
        report.notices.push(format!(
            "{}:{}: {}; that row may lie beyond the limit, and --all tells",
            unmet.file().unwrap_or_default(),
            unmet.line().unwrap_or(1),
            unmet.message()
        ));
        Ok(report)
    }

    /// What refers to a table that `is_partial` need not find its row.
    fn load_into(
        &self,
        mut layout: Layout,
        flags: &RunFlags,
        is_partial: &[bool],
    ) -> Result<Report> {
        let partial = layout.tables.iter().zip(is_partial).filter(|it| *it.1);
        let partial: Vec<usize> = partial.map(|(table, _)| table.declared).collect();
        for table in &mut layout.schema.tables {
            table.constraints.retain(|constraint| {
                !matches!(&constraint.rule, Rule::ForeignKey(key) if partial.contains(&key.parent))
            });
        }
        let mut excused = Vec::new();
        for (table, loaded) in layout.tables.iter().enumerate() {
            for (index, field) in loaded.fields.iter().enumerate() {
                if matches!(field.role, Role::Reference(to) if is_partial.get(to) == Some(&true))
                    && layout.schema.tables[loaded.declared].refuses_null(field.column)
                {
                    excused.push((table, index));
                }
            }
        }
        let scratch = Scratch::new()?;
        let load = self.job.load(self.feeds.clone(), flags, Some(&scratch.target()))?;
        let database = scratch.open(layout, load.sink_options(false))?;
        load.run(Box::new(Lenient { database, excused, last_made_up: i64::MAX }))
    }
}

/// Makes up a key where a NOT NULL reference finds no row, so that the rest of the row is judged.
struct Lenient {
    database: Box<dyn Sink>,
    /// Tables, each with a field.
    excused: Vec<(usize, usize)>,
    last_made_up: i64,
}

impl Sink for Lenient {
    fn begin(&mut self, care: Care) -> Result<Vec<Prepared>> {
        let mut prepared = self.database.begin(care)?;
        self.excused
            .iter()
            .for_each(|&(table, field)| prepared[table].fits[field].not_null = false);
        Ok(prepared)
    }

    fn write(&mut self, table: usize, rows: &Rows) -> Result<Verdict> {
        let mut rows = std::borrow::Cow::Borrowed(rows);
        for &(_, field) in self.excused.iter().filter(|it| it.0 == table) {
            for row in 0..rows.len() {
                if rows.field(row, field) == Field::Null {
                    self.last_made_up -= 1;
                    rows.to_mut().set_key(row, field, Some(self.last_made_up));
                }
            }
        }
        self.database.write(table, &rows)
    }

    fn scan(&mut self, table: usize, fields: &[usize], visit: &mut Visit) -> Result<()> {
        self.database.scan(table, fields, visit)
    }

    fn flush(&mut self) -> Result<Verdict> {
        self.database.flush()
    }

    fn declare(&mut self, table: usize, types: &[ColumnType]) -> Result<Vec<Fit>> {
        self.database.declare(table, types)
    }

    fn finish(&mut self) -> Result<Verdict> {
        self.database.finish()
    }

    fn commit(self: Box<Self>, _: &[LedgerEntry]) -> Result<()> {
        Ok(())
    }
}
