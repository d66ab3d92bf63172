//! A SQLite database that leaves nothing behind, and as much of a schema as it can take.

use tempfile::TempDir;

use crate::error::{Error, Result};
use crate::read::Notices;
use crate::rows::{Field, Place, Rows};
use crate::schema::{Fill, Identifier, Rule, Schema, same_name};
use crate::sink::{self, Care, Layout, Sink, SinkOptions, Target};

pub(super) struct Scratch(TempDir);

impl Scratch {
    pub fn new() -> Result<Self> {
        let folder = tempfile::tempdir();
        folder.map(Self).map_err(|error| Error::io("write in", &std::env::temp_dir(), &error))
    }

    pub fn target(&self) -> Target {
        Target::Sqlite(self.0.path().join("check.db"))
    }

    pub fn open(&self, layout: Layout, options: SinkOptions) -> Result<Box<dyn Sink>> {
        let database = sink::open(&self.target(), layout, options)?;
        // An open file needs no name here, and without one not even a kill leaves it behind.
        if cfg!(unix) {
            let _ = std::fs::remove_dir_all(self.0.path());
        }
        Ok(database)
    }
}

/// A part of a table that is written in the SQL of one database, by its index.
#[derive(Clone, Copy)]
enum Part {
    Check(usize),
    Index(usize),
    Fill(usize),
}

/// Each with the index of its table, the last first, so that taking one out moves none that follows.
fn parts_of(schema: &Schema) -> Vec<(usize, Part)> {
    let mut parts = Vec::new();
    for (index, table) in schema.tables.iter().enumerate() {
        let checks = table.constraints.iter().enumerate();
        let checks = checks.filter(|it| matches!(it.1.rule, Rule::Check(_)));
        let fills = table.columns.iter().enumerate();
        let fills =
            fills.filter(|it| matches!(it.1.fill, Some(Fill::Default(_) | Fill::Computed(_))));
        parts.extend(checks.map(|it| (index, Part::Check(it.0))));
        parts.extend((0..table.indexes.len()).map(|it| (index, Part::Index(it))));
        parts.extend(fills.map(|it| (index, Part::Fill(it.0))));
    }
    parts.reverse();
    parts
}

fn without(mut layout: Layout, parts: &[(usize, Part)]) -> Layout {
    for &(index, part) in parts {
        let table = &mut layout.schema.tables[index];
        match part {
            Part::Check(at) => drop(table.constraints.remove(at)),
            Part::Index(at) => drop(table.indexes.remove(at)),
            Part::Fill(at) => {
                table.columns[at].fill = None;
                let loaded = layout.tables.iter().filter(|it| it.declared == index);
                if loaded.flat_map(|it| &it.fields).any(|field| field.column == at) {
                    continue;
                }
                // Nothing fills the column now, so it has to take NULL.
                table.columns[at].not_null = false;
                for constraint in &mut table.constraints {
                    if let Rule::PrimaryKey(columns) = &constraint.rule
                        && columns.contains(&at)
                    {
                        constraint.rule = Rule::Unique(columns.clone());
                    }
                }
            }
        }
    }
    layout
}

fn in_words(schema: &Schema, (table, part): (usize, Part)) -> String {
    let table = &schema.tables[table];
    let part = match part {
        Part::Check(at) => match &table.constraints[at].rule {
            Rule::Check(condition) => format!("CHECK ({condition})"),
            _ => "a constraint".to_owned(),
        },
        Part::Index(at) => match &table.indexes[at].name {
            Some(name) => format!("the index `{}`", name.text),
            None => "an index".to_owned(),
        },
        Part::Fill(at) => format!("what fills `{}`", table.columns[at].name.text),
    };
    format!("{part} of `{}`", table.full_name())
}

fn is_taken(layout: &Layout) -> bool {
    let attempt = || -> Result<()> {
        let scratch = Scratch::new()?;
        let mut database = scratch.open(layout.clone(), SinkOptions::default())?;
        database.begin(Care::Fast)?;
        // SQLite looks at a default only when a row needs it, and then even if it refuses the row.
        for (table, loaded) in layout.tables.iter().enumerate().filter(|it| !it.1.is_inferred) {
            let mut rows = Rows::new(loaded.fields.len());
            loaded.fields.iter().for_each(|_| rows.push(Field::Null));
            rows.end_row(Place::default());
            database.write(table, &rows)?;
            database.begin(Care::Fast)?;
        }
        Ok(())
    };
    attempt().is_ok()
}

/// The layout without what only PostgreSQL understands, which the notices name.
pub(super) fn for_sqlite(mut layout: Layout, notices: &Notices) -> Layout {
    // SQLite has no schemas to tell tables of one name apart.
    let names: Vec<String> = layout.schema.tables.iter().map(|it| it.name.text.clone()).collect();
    for table in &mut layout.schema.tables {
        if names.iter().filter(|name| same_name(name, &table.name.text)).count() > 1 {
            (table.name, table.namespace) = (Identifier::exact(&table.full_name()), None);
        }
    }
    let mut left_out = parts_of(&layout.schema);
    // If these parts are not the cause, the load will say what is.
    if left_out.is_empty() || is_taken(&layout) || !is_taken(&without(layout.clone(), &left_out)) {
        return layout;
    }
    for index in (0..left_out.len()).rev() {
        let part = left_out.remove(index);
        if !is_taken(&without(layout.clone(), &left_out)) {
            left_out.insert(index, part);
            notices.add(format!(
                "{} was not checked, as SQLite cannot take it; \
                 `sawmill run --dry-run --to postgresql://…` checks it",
                in_words(&layout.schema, part)
            ));
        }
    }
    without(layout, &left_out)
}
