//! Ends an attempt: moves the staged rows into the target, then builds and checks what waited.

use super::attempt::Attempt;
use super::connection::{Connection, Outcome, bisect};
use super::table::Table;
use super::{changes, conflicts, merge};
use crate::error::Result;
use crate::schema::Dialect;
use crate::sink::{Care, Mode, Refusal};

/// From this many rows on, checking a foreign key once is much faster than checking each row.
const MANY_ROWS: usize = 10_000;

impl Attempt {
    pub fn finish(&mut self, db: &mut dyn Connection) -> Outcome<Vec<Refusal>> {
        db.flush()?;
        self.staged().try_for_each(|table| table.analyze_stage(db))?;
        let mut refusals = merge::merge(db, &self.tables, &self.merges, self.mode, self.limit())?;
        for table in &self.tables {
            self.conflicts.extend(conflicts::find(db, table, self.mode)?);
        }
        let deletions = self.prepare_deletions(db)?;
        refusals.extend(self.apply(db, deletions)?);
        self.completion
            .keys_and_indexes()
            .iter()
            .try_for_each(|statement| db.try_run(statement))?;
        if db.dialect() == Dialect::Sqlite || self.care != Care::Fast {
            refusals.extend(self.links.find_broken(db, &self.tables, self.limit())?);
        }
        if refusals.is_empty() && !self.has_refused {
            self.links.check_old_rows(db)?;
            self.links.restore(db)?;
            self.completion
                .foreign_keys()
                .iter()
                .try_for_each(|statement| db.try_run(statement))?;
        }
        refusals.sort_by_key(|refusal| refusal.place);
        refusals.dedup_by_key(|refusal| (refusal.table, refusal.place));
        Ok(refusals)
    }

    fn staged(&self) -> impl Iterator<Item = &Table> {
        let order = self.links.order(self.tables.len()).0;
        order.into_iter().map(|table| &self.tables[table]).filter(|table| table.staged.is_some())
    }

    /// Gives the statements that delete old rows, children first, once it is safe to run them.
    fn prepare_deletions(&mut self, db: &mut dyn Connection) -> Result<Vec<String>> {
        let is_replace = self.mode == Mode::Replace;
        if self.care != Care::Fast
            || self.is_bulk(db)?
            || (is_replace && self.links.obstacle_to_replace(db, &self.tables)?.is_some())
        {
            self.links.try_to_lift(db, self.mode)?;
        }
        let mut deletions = Vec::new();
        if is_replace {
            self.links.check_replace(db, &self.tables)?;
            self.links.obstacle_to_replace(db, &self.tables)?.map_or(Ok(()), Err)?;
            let full = self.staged().filter(|table| table.had_rows);
            deletions.extend(full.map(|table| format!("DELETE FROM {} WHERE 1 = 1", table.name)));
        } else if self.mode == Mode::Upsert {
            for table in self.merges.iter().map(|&table| &self.tables[table]) {
                let stale = changes::stale(&self.tables, table, db.dialect(), 0);
                if !stale.is_empty() {
                    table.index_matches(db)?;
                }
                let delete = |rows| format!("DELETE FROM {} AS t0 WHERE {rows}", table.name);
                deletions.extend(stale.iter().map(delete));
            }
            self.links.check_upsert(db, &self.tables)?;
        }
        deletions.reverse();
        Ok(deletions)
    }

    /// Whether many rows go or come, and no old ones would be checked again for nothing.
    fn is_bulk(&self, db: &mut dyn Connection) -> Result<bool> {
        if !self.links.constrain_order() || self.staged().any(|table| table.keeps_rows) {
            return Ok(false);
        }
        for table in self.staged() {
            let beyond = format!("(SELECT 1 FROM {} OFFSET {MANY_ROWS}) AS beyond", table.name);
            if table.staged > Some(MANY_ROWS) || db.any(&beyond)? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn apply(&self, db: &mut dyn Connection, mut deletions: Vec<String>) -> Outcome<Vec<Refusal>> {
        let dialect = db.dialect();
        let writes = self.staged().flat_map(|table| {
            let update = changes::update(table, dialect).filter(|_| self.mode == Mode::Upsert);
            update.into_iter().chain([changes::insert(table, dialect)]).map(move |sql| (table, sql))
        });
        let (tables, writes): (Vec<&Table>, Vec<String>) = writes.unzip();
        let is_constrained = self.links.constrain_order();
        let is_acyclic = self.links.order(self.tables.len()).1;
        if is_constrained && (self.care == Care::Fast || !is_acyclic) {
            // A cascade runs at the end of its statement, and would take the new rows of a replace.
            if self.mode == Mode::Replace {
                db.try_run(&changes::as_one(&std::mem::take(&mut deletions)))?;
            }
            db.try_run(&changes::as_one(&[deletions, writes].concat()))?;
            return Ok(Vec::new());
        }
        deletions.iter().try_for_each(|statement| db.try_run(statement))?;
        let mut refusals = Vec::new();
        for (table, statement) in tables.into_iter().zip(&writes) {
            if self.care == Care::Fast {
                db.try_run(statement)?;
            } else if refusals.is_empty() || !is_constrained {
                refusals.extend(self.name_refused(db, table, statement)?);
            }
            if refusals.len() >= self.limit() {
                break;
            }
        }
        Ok(refusals)
    }

    fn name_refused(
        &self,
        db: &mut dyn Connection,
        table: &Table,
        statement: &str,
    ) -> Result<Vec<Refusal>> {
        let (stage, is_sqlite) = (table.stage(), db.dialect() == Dialect::Sqlite);
        if !is_sqlite {
            db.run(&format!("CREATE INDEX IF NOT EXISTS {stage}_seq ON {stage} (seq)"))?;
        }
        let refused = bisect(db, table.staged.unwrap_or(0), self.limit(), |db, rows| {
            db.try_run(&format!("{statement} AND s.seq >= {} AND s.seq < {}", rows.start, rows.end))
        })?;
        let mut refusals = Vec::new();
        for (seq, words) in refused {
            // PostgreSQL's words hold the values.
            let reason =
                |row: &str| if is_sqlite { format!("{words}: {row}") } else { words.clone() };
            let (row, fields) = (format!("s.seq = {seq}"), table.fields_named_in(&words));
            refusals.extend(table.refuse_staged(db, &row, &fields, 1, reason)?);
        }
        Ok(refusals)
    }
}
