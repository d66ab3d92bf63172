//! A loaded table, checked against the table that the database has.

use super::catalog::{FoundColumn, FoundTable};
use super::connection::{Connection, Inlet, list};
use super::matching::Matching;
use crate::error::{Error, ErrorKind, Result};
use crate::rows::{Fit, Storage};
use crate::schema::{ColumnSchema, ColumnType, Dialect, TableSchema, find_name, quote};
use crate::sink::{LoadedTable, Mode, Owner, Role};

pub(super) struct Table {
    /// Its place among the loaded tables.
    pub index: usize,
    /// Its name in messages.
    pub label: String,
    pub name: String,
    pub on_conflict: &'static str,
    pub fields: Vec<Column>,
    /// The sets of fields that identify a row, apart from the generated key.
    pub natural_keys: Vec<Vec<usize>>,
    pub distinct_on: Option<Vec<usize>>,
    pub owner: Option<Owner>,
    pub is_new: bool,
    pub had_rows: bool,
    pub keeps_rows: bool,
    pub highest_key: i64,
    pub matching: Option<Matching>,
    /// How many rows wait in its staging table, if it has one.
    pub staged: Option<usize>,
}

pub(super) struct Column {
    pub name: String,
    pub role: Role,
    pub found: FoundColumn,
    pub fit: Fit,
}

pub(super) fn mismatch(message: String) -> Error {
    Error::new(ErrorKind::Target, message)
}

impl Table {
    pub fn bind(
        index: usize,
        loaded: &LoadedTable,
        declared: &TableSchema,
        found: &FoundTable,
        is_new: bool,
        dialect: Dialect,
    ) -> Result<Self> {
        let label = declared.full_name();
        let mut fields = Vec::new();
        for field in &loaded.fields {
            let wanted = &declared.columns[field.column];
            let column = find_column(&label, found, &dialect.stored(&wanted.name))?;
            let mut fit = fit(column, wanted, loaded.is_inferred, dialect);
            fit.not_null |= is_new && declared.refuses_null(field.column);
            fit.is_undeclared = loaded.is_inferred && !is_new;
            if is_new && fit.storage == Storage::Coercing {
                fit.storage = Storage::Dynamic;
            }
            let expected = match field.role {
                Role::Value if loaded.is_inferred || fit.kind.can_stand_for(&wanted.kind) => None,
                Role::Value => Some(&wanted.kind),
                _ => (!fit.kind.is_number()).then_some(&ColumnType::BIGINT),
            };
            if let Some(expected) = expected {
                return Err(mismatch(format!(
                    "`{label}.{}` is {} in the database, and cannot hold {expected}",
                    column.name, column.type_name
                ))
                .help("change the type in the database or in the schema"));
            }
            let (name, role) = (quote(&column.name), field.role);
            fields.push(Column { name, role, found: column.clone(), fit });
        }
        check_filled(&label, found, &fields, is_new.then_some(declared))?;
        Ok(Self {
            index,
            label,
            name: found.name.clone(),
            on_conflict: found.on_conflict,
            natural_keys: natural_keys(loaded, declared, found, &fields),
            fields,
            distinct_on: loaded.distinct_on.clone(),
            owner: loaded.owner.clone().filter(|owner| owner.table != index),
            is_new,
            had_rows: false,
            keeps_rows: false,
            highest_key: 0,
            matching: None,
            staged: None,
        })
    }

    /// Looks at the rows that are there, and whether the mode allows them.
    pub fn survey(&mut self, db: &mut dyn Connection, mode: Mode) -> Result<()> {
        self.had_rows = !self.is_new && db.any(&self.name)?;
        if self.had_rows && mode == Mode::Create {
            return Err(mismatch(format!("the table `{}` holds rows already", self.label))
                .help("say what to do with them: --mode replace, --mode append or --mode upsert"));
        }
        self.keeps_rows = self.had_rows && mode != Mode::Replace;
        if let Some(key) = self.key().filter(|_| self.keeps_rows) {
            let (key, table) = (&self.fields[key].name, &self.name);
            let highest = db.integer(&format!("SELECT CAST(max({key}) AS BIGINT) FROM {table}"))?;
            self.highest_key = highest.max(0);
        }
        Ok(())
    }

    /// The field of the generated key.
    pub fn key(&self) -> Option<usize> {
        self.fields.iter().position(|field| field.role == Role::Key)
    }

    pub fn field_named(&self, name: &str) -> Option<usize> {
        self.fields.iter().position(|field| field.name == name)
    }

    pub fn all_fields(&self) -> Vec<usize> {
        (0..self.fields.len()).collect()
    }

    pub fn labels(&self, fields: &[usize]) -> String {
        list(fields.iter().map(|&field| &self.fields[field].found.name))
    }

    /// The fields that a message of the database speaks of, or else all.
    pub fn fields_named_in(&self, words: &str) -> Vec<usize> {
        let words: Vec<&str> = words.split(|c: char| !c.is_alphanumeric() && c != '_').collect();
        let mut named = self.all_fields();
        named.retain(|&field| words.contains(&self.fields[field].found.name.as_str()));
        if named.is_empty() { self.all_fields() } else { named }
    }

    pub fn fits(&self) -> Vec<Fit> {
        self.fields.iter().map(|field| field.fit.clone()).collect()
    }

    pub fn inlet(&self) -> Inlet {
        let column = |field: &Column| (field.name.clone(), field.found.type_name.clone());
        Inlet {
            table: self.name.clone(),
            columns: self.fields.iter().map(column).collect(),
            is_new: self.is_new,
            on_conflict: self.on_conflict,
        }
    }
}

fn find_column<'a>(table: &str, found: &'a FoundTable, name: &str) -> Result<&'a FoundColumn> {
    let names = found.columns.iter().map(|column| column.name.as_str());
    match find_name(names.clone(), name).map(|index| &found.columns[index]) {
        None => Err(mismatch(format!("the database's table `{table}` has no column `{name}`"))
            .suggest(name, names)),
        Some(column) if column.is_computed => {
            Err(mismatch(format!("the database computes `{table}.{name}`, so it takes no values"))
                .help("take the column out of the example table"))
        }
        Some(column) => Ok(column),
    }
}

/// SQLite's types say less than a schema does, so the declared type holds where the two agree.
fn fit(column: &FoundColumn, declared: &ColumnSchema, is_inferred: bool, dialect: Dialect) -> Fit {
    let agrees = column.type_name.is_empty()
        || column.type_name.eq_ignore_ascii_case(&dialect.type_name(&declared.kind));
    let kind = match (&column.kind, &declared.kind) {
        (ColumnType::Integer { .. }, ColumnType::Boolean) => ColumnType::Boolean,
        (_, kind) if dialect == Dialect::Sqlite && agrees && !is_inferred => kind.clone(),
        (kind, _) => kind.clone(),
    };
    let kind = match kind {
        ColumnType::Integer { .. } if dialect == Dialect::Sqlite => ColumnType::BIGINT,
        kind => kind,
    };
    Fit { kind, not_null: column.not_null, is_undeclared: false, storage: column.storage }
}

/// `new` is the schema of a table whose primary key may be still to come.
fn check_filled(
    label: &str,
    found: &FoundTable,
    fields: &[Column],
    new: Option<&TableSchema>,
) -> Result<()> {
    let is_left_null = |(index, column): &(usize, &FoundColumn)| {
        (column.not_null || new.is_some_and(|declared| declared.refuses_null(*index)))
            && !column.has_default
            && !column.is_computed
            && !fields.iter().any(|field| field.found.name == column.name)
    };
    match found.columns.iter().enumerate().find(is_left_null) {
        Some((_, column)) => Err(mismatch(format!(
            "`{label}.{}` is NOT NULL and has no default, and the program does not fill it",
            column.name
        ))
        .help("add the column to the example table, give it a default, or allow NULL")),
        None if fields.is_empty() => {
            Err(mismatch(format!("the program fills no column of `{label}`"))
                .help("add a column to the example table"))
        }
        None => Ok(()),
    }
}

/// Those of the database first, then the declared ones; but keys that cannot be NULL before all.
fn natural_keys(
    loaded: &LoadedTable,
    declared: &TableSchema,
    found: &FoundTable,
    fields: &[Column],
) -> Vec<Vec<usize>> {
    let named = |name: &String| fields.iter().position(|field| field.found.name == *name);
    let numbered = |column: usize| loaded.fields.iter().position(|field| field.column == column);
    let real = found.unique_keys.iter().filter_map(|key| key.iter().map(named).collect());
    let declared = declared.unique_keys().into_iter();
    let mut keys: Vec<Vec<usize>> =
        real.chain(declared.filter_map(|key| key.into_iter().map(numbered).collect())).collect();
    keys.retain(|key| key.iter().all(|&field| fields[field].role != Role::Key));
    keys.sort_by_key(|key| key.iter().any(|&field| !fields[field].fit.not_null));
    keys
}
