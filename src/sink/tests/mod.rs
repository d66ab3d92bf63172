//! Loads into real databases and files. This file holds what the tests share.

/// Runs each function once against each database.
macro_rules! on_both {
    ($($test:ident),* $(,)?) => {$(
        mod $test {
            #[test]
            fn sqlite() {
                super::$test(&super::Site::sqlite());
            }

            #[test]
            #[ignore = "needs PostgreSQL"]
            fn postgres() {
                super::$test(&super::Site::postgres());
            }
        }
    )*};
}

mod connecting;
mod csv_files;
mod ddl;
mod existing;
mod loading;
mod model;
#[path = "../../../tests/support/postgres.rs"]
mod server;

use server::Server;
use tempfile::TempDir;

use super::*;
use crate::rows::Field;
use crate::schema::Notation;

/// An empty database.
struct Site {
    target: Target,
    server: Option<Server>,
    folder: TempDir,
}

impl Site {
    fn sqlite() -> Self {
        let folder = TempDir::new().unwrap();
        Self { target: Target::Sqlite(folder.path().join("x.db")), server: None, folder }
    }

    fn postgres() -> Self {
        let server = Server::start();
        Self { target: Target::Postgres(server.url()), server: Some(server), ..Self::sqlite() }
    }

    fn connect(&self) -> Box<dyn Connection> {
        match &self.target {
            Target::Sqlite(path) => Box::new(Sqlite::open(path, &Arc::default()).unwrap()),
            Target::Postgres(url) => Box::new(Postgres::open(url, &Arc::default()).unwrap()),
            other => panic!("{other} is not a database"),
        }
    }

    fn run(&self, sql: &str) {
        let mut db = self.connect();
        db.run(sql).unwrap();
        db.commit().unwrap();
    }

    /// Sorted, with `|` between values. NULL is empty.
    fn rows(&self, query: &str) -> Vec<String> {
        let rows = self.connect().query(query).unwrap();
        let mut rows: Vec<_> = rows.iter().map(|row| row.join("|")).collect();
        rows.sort();
        rows
    }

    fn load(&self, layout: &Layout, mode: Mode, rows: &[impl AsRef<str>]) -> Result<Vec<Refusal>> {
        load(&self.target, layout, mode, rows)
    }

    fn takes(&self, layout: &Layout, mode: Mode, rows: &[impl AsRef<str>]) {
        let refusals = self.load(layout, mode, rows).unwrap_or_else(|error| panic!("{error}"));
        assert!(refusals.is_empty(), "{refusals:?}");
    }

    /// The lines of the refused rows, and all the reasons.
    fn refuses(&self, layout: &Layout, mode: Mode, rows: &[impl AsRef<str>]) -> (Vec<u64>, String) {
        let refusals = self.load(layout, mode, rows).unwrap_or_else(|error| panic!("{error}"));
        let lines = refusals.iter().map(|refusal| refusal.place.line).collect();
        (lines, refusals.iter().map(|refusal| refusal.reason.as_str()).collect())
    }

    fn fails(&self, layout: &Layout, mode: Mode, rows: &[&str], words: &str) {
        let error = self.load(layout, mode, rows).unwrap_err().to_string();
        assert!(error.contains(words), "{error}");
    }
}

/// Loads every column that has no default.
fn layout(ddl: &str) -> Layout {
    let schema = Schema::parse(ddl).unwrap_or_else(|error| panic!("{error}"));
    let loaded = |(declared, table): (usize, &crate::schema::TableSchema)| {
        let role = |column: usize| match table.foreign_keys().find(|key| key.columns == [column]) {
            _ if table.columns[column].is_generated_key() => Some(Role::Key),
            _ if table.columns[column].fill.is_some() => None,
            Some(key)
                if schema.tables[key.parent].columns[key.parent_columns[0]].is_generated_key() =>
            {
                Some(Role::Reference(key.parent))
            }
            _ => Some(Role::Value),
        };
        let field = |column| Some(LoadedField { column, role: role(column)? });
        let fields = (0..table.columns.len()).filter_map(field).collect();
        let (is_inferred, is_distinct, is_seeded) = (false, false, false);
        LoadedTable {
            declared,
            fields,
            is_inferred,
            is_distinct,
            is_seeded,
            distinct_on: None,
            owner: None,
        }
    };
    Layout { tables: schema.tables.iter().enumerate().map(loaded).collect(), schema }
}

/// A row is `table|value|…`, with `~` for NULL and keys from 1. Its line is its index.
fn load(
    target: &Target,
    layout: &Layout,
    mode: Mode,
    rows: &[impl AsRef<str>],
) -> Result<Vec<Refusal>> {
    let options = SinkOptions { mode, spreadsheet_safe: true, ..SinkOptions::default() };
    let mut sink = open(target, layout.clone(), options)?;
    let mut verdict = attempt(&mut *sink, layout, Care::Fast, rows)?;
    if let Verdict::Unnamed(_) = verdict {
        verdict = attempt(&mut *sink, layout, Care::Naming(100), rows)?;
    }
    match verdict {
        Verdict::Taken => sink.commit(&[]).map(|()| Vec::new()),
        Verdict::Refused(refusals) => Ok(refusals),
        Verdict::Unnamed(words) => panic!("no row was named: {words}"),
    }
}

fn attempt(
    sink: &mut dyn Sink,
    layout: &Layout,
    care: Care,
    rows: &[impl AsRef<str>],
) -> Result<Verdict> {
    let prepared = sink.begin(care)?;
    let mut batches: Vec<_> =
        layout.tables.iter().map(|each| Rows::new(each.fields.len())).collect();
    for (row, line) in rows.iter().zip(0..) {
        let mut values = row.as_ref().split('|');
        let table = layout.schema.position(values.next().unwrap()).unwrap();
        let (batch, fits) = (&mut batches[table], &prepared[table].fits);
        for ((field, fit), value) in layout.tables[table].fields.iter().zip(fits).zip(values) {
            let key = |of: usize| {
                Field::Integer(prepared[of].highest_key + value.parse::<i64>().unwrap())
            };
            match (field.role, Some(value).filter(|value| *value != "~")) {
                (Role::Key, _) => batch.push(key(table)),
                (Role::Reference(other), Some(_)) => batch.push(key(other)),
                (_, value) => {
                    let pushed = fit.push(value, Notation::default(), batch);
                    pushed.map_err(|(why, _)| Error::new(ErrorKind::BadRecord, why))?;
                }
            }
        }
        batch.end_row(Place { document: 0, record: line, line, anchor: line });
    }
    // Children first, which no database would take as it comes.
    for (table, batch) in batches.iter().enumerate().rev() {
        match sink.write(table, batch)? {
            Verdict::Taken => {}
            other => return Ok(other),
        }
    }
    sink.finish()
}
