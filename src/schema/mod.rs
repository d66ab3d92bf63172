//! Tables, types and keys as `schema.sql` declares them, in a form that serves both databases.
//!
//! It knows SQL text in both dialects, and never talks to a database.

mod array;
mod column_type;
mod datetime;
mod ddl;
mod dialect;
mod inference;
mod statements;
mod typed;

use sqlparser::ast::Expr;

pub(crate) use array::{array_items, json_item_text, json_items};
pub(crate) use column_type::ColumnType;
pub(crate) use datetime::{Moment, month_number, parse_moment};
pub(crate) use dialect::{Dialect, quote, sql_string};
pub(crate) use inference::Inference;
pub(crate) use typed::{Misfit, Typed};

pub(crate) use crate::tree::{DateOrder, Notation};

#[derive(Debug, Clone, PartialEq, Default)]
pub(crate) struct Schema {
    pub tables: Vec<TableSchema>,
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct TableSchema {
    /// The `schema` of `schema.table`.
    pub namespace: Option<Identifier>,
    pub name: Identifier,
    pub columns: Vec<ColumnSchema>,
    pub constraints: Vec<Constraint>,
    pub indexes: Vec<Index>,
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Identifier {
    pub text: String,
    /// PostgreSQL folds a name to lower case unless it was in quotes.
    pub quoted: bool,
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct ColumnSchema {
    pub name: Identifier,
    pub kind: ColumnType,
    pub not_null: bool,
    pub fill: Option<Fill>,
    pub collation: Option<String>,
}

/// How a column gets a value that the input does not give.
#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Fill {
    GeneratedKey,
    Default(Expr),
    Computed(Expr),
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Constraint {
    pub name: Option<Identifier>,
    pub rule: Rule,
}

/// Columns are given by their index.
#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Rule {
    PrimaryKey(Vec<usize>),
    Unique(Vec<usize>),
    ForeignKey(ForeignKey),
    Check(Box<Expr>),
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct ForeignKey {
    pub columns: Vec<usize>,
    pub parent: usize,
    pub parent_columns: Vec<usize>,
    /// Such as ` ON DELETE CASCADE DEFERRABLE`.
    pub options: String,
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Index {
    pub name: Option<Identifier>,
    pub unique: bool,
    /// PostgreSQL's access method.
    pub method: Option<String>,
    pub keys: Vec<IndexKey>,
    pub condition: Option<Expr>,
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct IndexKey {
    pub expression: Expr,
    pub operator_class: Option<String>,
    /// Such as ` DESC`.
    pub order: String,
}

/// Whether a person would take the two for the same table or column.
pub(crate) fn same_name(left: &str, right: &str) -> bool {
    left.to_lowercase() == right.to_lowercase()
}

/// The index of the one spelled exactly so, or else of the first that differs only in case.
pub(crate) fn find_name<S: AsRef<str>>(
    mut names: impl Iterator<Item = S> + Clone,
    wanted: &str,
) -> Option<usize> {
    let exact = names.clone().position(|name| name.as_ref() == wanted);
    exact.or_else(|| names.position(|name| same_name(name.as_ref(), wanted)))
}

impl Schema {
    /// Finds `table` or `schema.table`.
    pub fn position(&self, name: &str) -> Option<usize> {
        find_name(self.tables.iter().map(TableSchema::full_name), name)
            .or_else(|| find_name(self.tables.iter().map(|table| &table.name.text), name))
    }

    pub fn table(&self, name: &str) -> Option<&TableSchema> {
        self.position(name).map(|index| &self.tables[index])
    }
}

impl Identifier {
    pub fn exact(text: &str) -> Self {
        Self { text: text.to_owned(), quoted: true }
    }
}

impl ColumnSchema {
    pub fn new(name: Identifier, kind: ColumnType) -> Self {
        Self { name, kind, not_null: false, fill: None, collation: None }
    }

    pub fn is_generated_key(&self) -> bool {
        self.fill == Some(Fill::GeneratedKey)
    }
}

impl TableSchema {
    pub fn new(name: Identifier, columns: Vec<ColumnSchema>) -> Self {
        Self { namespace: None, name, columns, constraints: Vec::new(), indexes: Vec::new() }
    }

    pub fn full_name(&self) -> String {
        match &self.namespace {
            Some(namespace) => format!("{}.{}", namespace.text, self.name.text),
            None => self.name.text.clone(),
        }
    }

    pub fn column_names(&self) -> impl Iterator<Item = &str> + Clone {
        self.columns.iter().map(|column| column.name.text.as_str())
    }

    pub fn column(&self, name: &str) -> Option<usize> {
        find_name(self.column_names(), name)
    }

    pub fn primary_key(&self) -> &[usize] {
        let columns = self.constraints.iter().find_map(|constraint| match &constraint.rule {
            Rule::PrimaryKey(columns) => Some(columns.as_slice()),
            _ => None,
        });
        columns.unwrap_or_default()
    }

    /// The primary key first, then the other sets of plain columns that no two rows may share.
    pub fn unique_keys(&self) -> Vec<Vec<usize>> {
        let constraints = self.constraints.iter().filter_map(|constraint| match &constraint.rule {
            Rule::Unique(columns) => Some(columns.clone()),
            _ => None,
        });
        let column = |key: &IndexKey| match &key.expression {
            Expr::Identifier(name) => self.column(&name.value),
            _ => None,
        };
        let indexes = self.indexes.iter().filter(|index| index.unique && index.condition.is_none());
        let indexes = indexes.filter_map(|index| index.keys.iter().map(column).collect());
        let primary = Some(self.primary_key().to_vec()).filter(|columns| !columns.is_empty());
        primary.into_iter().chain(constraints).chain(indexes).collect()
    }

    pub fn foreign_keys(&self) -> impl Iterator<Item = &ForeignKey> {
        self.constraints.iter().filter_map(|constraint| match &constraint.rule {
            Rule::ForeignKey(key) => Some(key),
            _ => None,
        })
    }

    /// A primary key takes no NULL, whatever SQLite would allow.
    pub fn refuses_null(&self, column: usize) -> bool {
        self.columns[column].not_null || self.primary_key().contains(&column)
    }
}
