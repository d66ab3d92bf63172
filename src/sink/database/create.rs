//! Creates the missing tables. What is faster to build after the rows is left for later.

use super::connection::Connection;
use super::table::mismatch;
use crate::error::Result;
use crate::schema::{ColumnType, Dialect, Rule, Schema, TableSchema, sql_string};
use crate::sink::{Care, Layout, Role};

/// PostgreSQL cuts a longer name in silence.
const LONGEST_NAME: usize = 63;

/// Makes generated keys, and the columns that refer to them, 64 bits wide.
pub(super) fn widen_keys(layout: &Layout) -> Schema {
    let mut schema = layout.schema.clone();
    let mut wide = Vec::new();
    for table in &layout.tables {
        let keys = table.fields.iter().filter(|field| field.role != Role::Value);
        wide.extend(keys.map(|field| (table.declared, field.column)));
    }
    for (index, table) in schema.tables.iter().enumerate() {
        let keys = table.columns.iter().enumerate().filter(|(_, column)| column.is_generated_key());
        wide.extend(keys.map(|(column, _)| (index, column)));
    }
    for (index, table) in schema.tables.iter().enumerate() {
        for key in table.foreign_keys() {
            for (&own, &theirs) in key.columns.iter().zip(&key.parent_columns) {
                if wide.contains(&(key.parent, theirs)) && table.columns[own].kind.is_number() {
                    wide.push((index, own));
                }
            }
        }
    }
    for (table, column) in wide {
        schema.tables[table].columns[column].kind = ColumnType::BIGINT;
    }
    schema
}

pub(super) fn check_table_names(schema: &Schema, dialect: Dialect) -> Result<()> {
    for (index, table) in schema.tables.iter().enumerate() {
        let name = dialect.table_name(table);
        let collides = |other: &&TableSchema| match dialect {
            Dialect::Sqlite => dialect.table_name(other).eq_ignore_ascii_case(&name),
            _ => dialect.table_name(other) == name,
        };
        if let Some(other) = schema.tables[..index].iter().find(collides) {
            let (first, second) = (other.full_name(), table.full_name());
            return Err(mismatch(format!(
                "`{first}` and `{second}` are one name in this database"
            ))
            .help("rename one"));
        }
        let mut parts = table.namespace.iter().chain([&table.name]);
        parts.try_for_each(|name| check_length(&name.text, dialect))?;
    }
    Ok(())
}

fn check_length(name: &str, dialect: Dialect) -> Result<()> {
    if dialect == Dialect::Postgres && name.len() > LONGEST_NAME {
        return Err(mismatch(format!(
            "the name `{name}` has {} bytes, and PostgreSQL keeps {LONGEST_NAME}",
            name.len()
        ))
        .help("shorten it"));
    }
    Ok(())
}

/// The statements that complete new tables.
#[derive(Default)]
pub(super) struct Completion {
    keys_and_indexes: Vec<String>,
    foreign_keys: Vec<String>,
}

impl Completion {
    /// To name a duplicate, its key has to be there before the rows.
    pub fn create(
        &mut self,
        db: &mut dyn Connection,
        schema: &Schema,
        table: &TableSchema,
        care: Care,
    ) -> Result<()> {
        let dialect = db.dialect();
        let columns = table.columns.iter().map(|column| &column.name);
        let constraints = table.constraints.iter().flat_map(|constraint| &constraint.name);
        let indexes = table.indexes.iter().flat_map(|index| &index.name);
        let mut names = columns.chain(constraints).chain(indexes);
        names.try_for_each(|name| check_length(&name.text, dialect))?;

        let is_inline = |rule: &Rule| match rule {
            _ if dialect == Dialect::Sqlite => true,
            Rule::Check(_) => true,
            Rule::ForeignKey(_) => false,
            Rule::PrimaryKey(_) | Rule::Unique(_) => care != Care::Fast,
        };
        let mut now = Vec::new();
        if let Some(namespace) = table.namespace.as_ref().filter(|_| dialect == Dialect::Postgres) {
            // IF NOT EXISTS would ask for the right to create it even if it is there.
            let stored = sql_string(&dialect.stored(namespace));
            if !db.any(&format!("pg_namespace WHERE nspname = {stored}"))? {
                now.push(format!("CREATE SCHEMA {}", dialect.name(namespace)));
            }
        }
        now.push(dialect.create_table(schema, table, is_inline));
        for constraint in table.constraints.iter().filter(|each| !is_inline(&each.rule)) {
            let rule = dialect.constraint(schema, table, constraint);
            let later = match constraint.rule {
                Rule::ForeignKey(_) => &mut self.foreign_keys,
                _ => &mut self.keys_and_indexes,
            };
            later.push(format!("ALTER TABLE {} ADD {rule}", dialect.table_name(table)));
        }
        for (index, statement) in table.indexes.iter().zip(dialect.create_indexes(table)) {
            let is_early = care != Care::Fast && (index.unique || dialect == Dialect::Postgres);
            if is_early { &mut now } else { &mut self.keys_and_indexes }.push(statement);
        }
        now.iter().try_for_each(|statement| define(db, statement))
    }

    pub fn keys_and_indexes(&self) -> &[String] {
        &self.keys_and_indexes
    }

    pub fn foreign_keys(&self) -> &[String] {
        &self.foreign_keys
    }

    /// Completes the tables while they are empty, lets `look` see them, and undoes it. So a
    /// mistake in the schema shows before the input is read.
    pub fn rehearse<T>(
        &self,
        db: &mut dyn Connection,
        look: impl FnOnce(&mut dyn Connection) -> Result<T>,
    ) -> Result<T> {
        db.run("SAVEPOINT rehearsal")?;
        let mut statements = self.keys_and_indexes.iter().chain(&self.foreign_keys);
        statements.try_for_each(|statement| define(db, statement))?;
        let seen = look(db)?;
        db.run("ROLLBACK TO rehearsal; RELEASE rehearsal")?;
        Ok(seen)
    }
}

fn define(db: &mut dyn Connection, statement: &str) -> Result<()> {
    db.run(statement).map_err(|error| {
        let first_line = statement.lines().next().unwrap_or_default().trim_end_matches(" (");
        error
            .note(format!("in: {first_line}"))
            .help("change the schema, or create the table yourself: it is then loaded as it is")
    })
}
