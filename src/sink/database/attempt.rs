//! One attempt at a load: finds or creates the tables, and sends rows to them or to their stages.

use super::connection::{Connection, Outcome, bisect, list};
use super::create::{self, Completion};
use super::links::Links;
use super::matching;
use super::staging::with_places;
use super::table::{Table, mismatch};
use crate::error::{Error, Result, quoted};
use crate::rows::{Conflict, Field, Fit, Rows};
use crate::schema::{ColumnType, Dialect, Schema, TableSchema, sql_string};
use crate::sink::{Care, Layout, Mode, Refusal};

pub(super) struct Attempt {
    pub care: Care,
    pub mode: Mode,
    pub tables: Vec<Table>,
    /// The tables that are merged with the target, in order.
    pub merges: Vec<usize>,
    pub links: Links,
    pub completion: Completion,
    pub has_refused: bool,
    pub conflicts: Vec<Conflict>,
    schema: Schema,
}

impl Attempt {
    pub fn begin(db: &mut dyn Connection, layout: &Layout, mode: Mode, care: Care) -> Result<Self> {
        let (schema, dialect) = (create::widen_keys(layout), db.dialect());
        create::check_table_names(&schema, dialect)?;
        let mut completion = Completion::default();
        let (mut found, mut created) = (Vec::new(), Vec::new());
        for declared in &schema.tables {
            let table = match db.find_table(declared)? {
                Some(table) if created.contains(&table.name) => {
                    let message = format!("two tables are {} in this database", table.name);
                    return Err(mismatch(message).help("rename one"));
                }
                Some(table) => table,
                None => {
                    completion.create(db, &schema, declared, care)?;
                    let table = db.find_table(declared)?.ok_or_else(|| vanished(declared))?;
                    created.push(table.name.clone());
                    table
                }
            };
            found.push(table);
        }
        let mut tables = Vec::new();
        for (index, loaded) in layout.tables.iter().enumerate() {
            let (declared, found) = (&schema.tables[loaded.declared], &found[loaded.declared]);
            let is_new = created.contains(&found.name);
            let mut table = Table::bind(index, loaded, declared, found, is_new, dialect)?;
            if !is_new {
                db.lock(&table.name)?;
            }
            table.survey(db, mode)?;
            tables.push(table);
        }
        let merges = matching::plan(&mut tables, &layout.tables, mode)?;
        let links = completion.rehearse(db, |db| db.links())?;
        let links = Links::bind(db, links, &tables, &created, mode)?;
        if mode == Mode::Replace {
            links.check_replace(db, &tables)?;
        }
        for table in &mut tables {
            if care != Care::Fast || !merges.is_empty() || links.is_enforced_on(table.index) {
                table.create_stage(db)?;
            } else if table.had_rows && mode == Mode::Replace {
                // TRUNCATE would show an empty table to a reader with an older snapshot.
                db.run(&format!("DELETE FROM {}", table.name))?;
            }
        }
        let (has_refused, conflicts) = (false, Vec::new());
        Ok(Self { care, mode, tables, merges, links, completion, has_refused, conflicts, schema })
    }

    /// How many refusals are worth finding at once.
    pub fn limit(&self) -> usize {
        match self.care {
            Care::Fast => 10_000,
            Care::Naming(limit) => limit.clamp(1, i32::MAX as usize),
        }
    }

    /// Makes a new, inferred table again, with these types for its fields.
    pub fn declare(
        &mut self,
        db: &mut dyn Connection,
        layout: &Layout,
        index: usize,
        types: &[ColumnType],
    ) -> Result<Vec<Fit>> {
        let (loaded, table) = (&layout.tables[index], &mut self.tables[index]);
        if !(table.is_new && loaded.is_inferred) {
            return Ok(table.fits());
        }
        for (field, kind) in loaded.fields.iter().zip(types) {
            self.schema.tables[loaded.declared].columns[field.column].kind = kind.clone();
        }
        let declared = &self.schema.tables[loaded.declared];
        db.run(&format!("DROP TABLE {}", table.name))?;
        // What completes the table is known from its first making.
        Completion::default().create(db, &self.schema, declared, self.care)?;
        let found = db.find_table(declared)?.ok_or_else(|| vanished(declared))?;
        table.fields = Table::bind(index, loaded, declared, &found, true, db.dialect())?.fields;
        if table.staged.is_some() {
            db.run(&format!("DROP TABLE {}", table.stage()))?;
            table.create_stage(db)?;
        }
        Ok(table.fits())
    }

    pub fn write(
        &mut self,
        db: &mut dyn Connection,
        index: usize,
        rows: &Rows,
    ) -> Outcome<Vec<Refusal>> {
        let (limit, table) = (self.limit(), &mut self.tables[index]);
        let refused = match table.staged {
            None => db.insert(&table.inlet(), rows, 0..rows.len())?,
            Some(first) => {
                table.staged = Some(first + rows.len());
                let (inlet, placed) = (table.stage_inlet(self.care), with_places(rows, first));
                if self.care == Care::Fast || db.dialect() == Dialect::Sqlite {
                    db.insert(&inlet, &placed, 0..rows.len())?
                } else {
                    // Only the server can tell whether a value is one of its type.
                    let mut refused = Vec::new();
                    let by_server = bisect(db, rows.len(), limit, |db, range| {
                        let by_client = db.insert(&inlet, &placed, range)?;
                        db.flush().map(|()| refused.extend(by_client))
                    })?;
                    refused.extend(by_server);
                    refused.sort();
                    refused
                }
            }
        };
        let refusal = |(row, words): (usize, String)| {
            let fields = table.fields_named_in(&words);
            let values = list(fields.iter().map(|&field| shown(rows.field(row, field))));
            let reason = format!("{words}: ({}) = ({values})", table.labels(&fields));
            Refusal { table: index, place: rows.place(row), reason }
        };
        Ok(refused.into_iter().map(refusal).collect())
    }

    /// A sequence does not roll back, so this comes last and only ever moves one forward.
    pub fn advance_sequences(&self, db: &mut dyn Connection) -> Result<()> {
        for table in &self.tables {
            for field in table.fields.iter().filter(|field| field.fit.kind.is_number()) {
                let Some(sequence) = &field.found.sequence else { continue };
                db.run(&format!(
                    "SELECT setval({}, highest) \
                     FROM (SELECT max({})::bigint AS highest FROM {}) AS loaded, {sequence} AS state \
                     WHERE highest > state.last_value \
                       OR (highest = state.last_value AND NOT state.is_called)",
                    sql_string(sequence),
                    field.name,
                    table.name,
                ))?;
            }
        }
        Ok(())
    }
}

fn vanished(table: &TableSchema) -> Error {
    mismatch(format!("the table `{}` cannot be found after its creation", table.full_name()))
        .help("check the search path")
}

fn shown(field: Field) -> String {
    match field {
        Field::Null => "NULL".to_owned(),
        Field::Integer(integer) => integer.to_string(),
        Field::Float(float) => float.to_string(),
        Field::Boolean(boolean) => boolean.to_string(),
        Field::Text(text) => quoted(text),
    }
}
