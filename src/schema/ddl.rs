//! Builds a [`Schema`] from parsed DDL statements.

use sqlparser::ast::{
    self as sql, AlterColumnOperation, AlterTableOperation, ColumnOption, Expr, Ident, ObjectName,
    Statement, TableConstraint,
};

use super::dialect::is_in;
use super::statements::table_statements;
use super::*;
use crate::error::{Error, ErrorKind, Result};

/// A foreign key whose parent may be defined further down.
struct PendingKey {
    table: usize,
    constraint: usize,
    declared: sql::ForeignKeyConstraint,
    offset: usize,
}

#[derive(Default)]
struct Reader {
    schema: Schema,
    pending: Vec<PendingKey>,
    /// Enums and domains: name, base type, and the values allowed.
    named_types: Vec<(String, ColumnType, Vec<String>)>,
    offset: usize,
}

fn mistake(message: String) -> Error {
    Error::new(ErrorKind::Config, message)
}

fn identifier(ident: &Ident) -> Identifier {
    Identifier { text: ident.value.clone(), quoted: ident.quote_style.is_some() }
}

fn split_name(name: &ObjectName) -> (Option<Identifier>, Identifier) {
    let mut parts = name.0.iter().rev().filter_map(|part| part.as_ident()).map(identifier);
    let last = parts.next().unwrap_or_else(|| Identifier::exact(&name.to_string()));
    // The default schema of either database means the same in the other.
    (parts.next().filter(|namespace| !same_name(&namespace.text, "main")), last)
}

fn column_index(table: &TableSchema, name: &str) -> Result<usize> {
    let unknown = || {
        mistake(format!("the table `{}` has no column `{name}`", table.name.text))
            .suggest(name, table.column_names())
    };
    table.column(name).ok_or_else(unknown)
}

fn key_columns(table: &TableSchema, columns: &[sql::IndexColumn]) -> Result<Vec<usize>> {
    fn name(expression: &Expr) -> String {
        match expression {
            Expr::Identifier(ident) => ident.value.clone(),
            Expr::Collate { expr, .. } => name(expr),
            other => other.to_string(),
        }
    }
    columns.iter().map(|column| column_index(table, &name(&column.column.expr))).collect()
}

fn default_of(value: Expr) -> Fill {
    let is_sequence = matches!(&value, Expr::Function(function) if same_name(&function.name.to_string(), "nextval"));
    if is_sequence { Fill::GeneratedKey } else { Fill::Default(value) }
}

impl Schema {
    pub fn parse(sql: &str) -> Result<Self> {
        Self::parse_within(sql, 0)
    }

    /// Parses `text[start..]`. Errors give their line in the whole text.
    pub fn parse_within(text: &str, start: usize) -> Result<Self> {
        let mut reader = Reader::default();
        for (statement, offset) in table_statements(text, start)? {
            reader.offset = offset;
            reader.statement(statement).map_err(|error| error.pointing_at(text, offset))?;
        }
        for pending in std::mem::take(&mut reader.pending) {
            reader.link(&pending).map_err(|error| error.pointing_at(text, pending.offset))?;
        }
        Ok(reader.schema)
    }
}

impl Reader {
    fn statement(&mut self, statement: Statement) -> Result<()> {
        match statement {
            Statement::CreateTable(create) => self.create_table(create)?,
            Statement::CreateIndex(create) => self.create_index(create)?,
            Statement::AlterTable(alter) => {
                let table = self.find_table(&alter.name)?;
                alter
                    .operations
                    .into_iter()
                    .try_for_each(|operation| self.alter(table, operation))?;
            }
            Statement::CreateDomain(domain) => {
                let base = ColumnType::from_sql(&domain.data_type.to_string());
                self.named_types.push((split_name(&domain.name).1.text, base, Vec::new()));
            }
            Statement::CreateType {
                name,
                representation: Some(sql::UserDefinedTypeRepresentation::Enum { labels }),
                ..
            } => {
                let labels = labels.into_iter().map(|label| label.value).collect();
                self.named_types.push((split_name(&name).1.text, ColumnType::TEXT, labels));
            }
            _ => {}
        }
        Ok(())
    }

    fn find_table(&self, name: &ObjectName) -> Result<usize> {
        let (namespace, Identifier { text, .. }) = split_name(name);
        let qualified = namespace
            .and_then(|namespace| self.schema.position(&format!("{}.{text}", namespace.text)));
        qualified.or_else(|| self.schema.position(&text)).ok_or_else(|| {
            let known = self.schema.tables.iter().map(|table| table.name.text.as_str());
            mistake(format!("the schema does not create a table `{text}`")).suggest(&text, known)
        })
    }

    fn create_table(&mut self, create: sql::CreateTable) -> Result<()> {
        let (namespace, name) = split_name(&create.name);
        let table = TableSchema { namespace, ..TableSchema::new(name, Vec::new()) };
        if ["sqlite_", "sawmill_ledger"].iter().any(|own| table.name.text.starts_with(own)) {
            return Ok(());
        }
        if self.schema.tables.iter().any(|other| same_name(&other.full_name(), &table.full_name()))
        {
            return Err(mistake(format!(
                "two tables are named `{}`, if case is ignored",
                table.full_name()
            ))
            .help("rename one"));
        }
        self.schema.tables.push(table);
        let index = self.schema.tables.len() - 1;
        create.columns.into_iter().try_for_each(|column| self.add_column(index, column))?;
        create
            .constraints
            .into_iter()
            .try_for_each(|constraint| self.add_constraint(index, constraint))
    }

    fn add_column(&mut self, table: usize, definition: sql::ColumnDef) -> Result<()> {
        let (name, type_name) = (definition.name, definition.data_type.to_string());
        let TableSchema { name: table_name, columns, .. } = &self.schema.tables[table];
        if columns.iter().any(|other| same_name(&other.name.text, &name.value)) {
            let message = format!(
                "two columns of `{}` are named `{}`, if case is ignored",
                table_name.text, name.value
            );
            return Err(mistake(message).help("rename one"));
        }
        let mut column = ColumnSchema::new(identifier(&name), ColumnType::from_sql(&type_name));
        if type_name.to_lowercase().contains("serial") && column.kind.is_number() {
            column.fill = Some(Fill::GeneratedKey);
        }
        let mut rules = Vec::new();
        let bare_type = type_name.rsplit('.').next().unwrap_or_default().trim_matches('"');
        if let Some((_, base, labels)) =
            self.named_types.iter().find(|(known, ..)| same_name(known, bare_type))
        {
            column.kind = base.clone();
            let list: Vec<Expr> = labels
                .iter()
                .map(|label| Expr::value(sql::Value::SingleQuotedString(label.clone())))
                .collect();
            let allowed = is_in(Expr::Identifier(name.clone()), list, false);
            rules.extend((!labels.is_empty()).then(|| (None, Rule::Check(allowed.into()))));
        }
        let (index, mut foreign_keys) = (columns.len(), Vec::new());
        for sql::ColumnOptionDef { name: constraint_name, option } in definition.options {
            match option {
                ColumnOption::NotNull => column.not_null = true,
                ColumnOption::Default(value) => column.fill = Some(default_of(value)),
                ColumnOption::Generated { generation_expr: Some(formula), .. } => {
                    column.fill = Some(Fill::Computed(formula))
                }
                ColumnOption::Generated { .. } | ColumnOption::Identity(_) => {
                    column.fill = Some(Fill::GeneratedKey)
                }
                ColumnOption::DialectSpecific(_) if option.to_string().contains("INCREMENT") => {
                    column.fill = Some(Fill::GeneratedKey)
                }
                ColumnOption::Collation(collation) => {
                    column.collation = Some(collation.to_string())
                }
                ColumnOption::PrimaryKey(_) => {
                    rules.push((constraint_name, Rule::PrimaryKey(vec![index])))
                }
                ColumnOption::Unique(_) => rules.push((constraint_name, Rule::Unique(vec![index]))),
                ColumnOption::Check(check) => {
                    rules.push((constraint_name, Rule::Check(check.expr)))
                }
                ColumnOption::ForeignKey(key) => {
                    foreign_keys.push(sql::ForeignKeyConstraint {
                        name: constraint_name,
                        columns: vec![name.clone()],
                        ..key
                    });
                }
                _ => {}
            }
        }
        self.schema.tables[table].columns.push(column);
        rules.into_iter().for_each(|(name, rule)| self.push_rule(table, name, rule));
        foreign_keys
            .into_iter()
            .try_for_each(|key| self.add_constraint(table, TableConstraint::ForeignKey(key)))
    }

    fn push_rule(&mut self, table: usize, name: Option<Ident>, rule: Rule) {
        self.schema.tables[table]
            .constraints
            .push(Constraint { name: name.as_ref().map(identifier), rule });
    }

    fn add_constraint(&mut self, table: usize, constraint: TableConstraint) -> Result<()> {
        let schema = &self.schema.tables[table];
        let (name, rule) = match constraint {
            TableConstraint::PrimaryKey(key) => {
                (key.name, Rule::PrimaryKey(key_columns(schema, &key.columns)?))
            }
            TableConstraint::Unique(key) => {
                (key.name, Rule::Unique(key_columns(schema, &key.columns)?))
            }
            TableConstraint::Check(check) => (check.name, Rule::Check(check.expr)),
            TableConstraint::ForeignKey(key) => {
                let columns = key
                    .columns
                    .iter()
                    .map(|name| column_index(schema, &name.value))
                    .collect::<Result<_>>()?;
                let options = [
                    key.on_delete.map(|action| format!(" ON DELETE {action}")),
                    key.on_update.map(|action| format!(" ON UPDATE {action}")),
                    key.characteristics.map(|deferral| format!(" {deferral}")),
                ];
                let (name, options) = (key.name.clone(), options.into_iter().flatten().collect());
                self.pending.push(PendingKey {
                    table,
                    constraint: schema.constraints.len(),
                    declared: key,
                    offset: self.offset,
                });
                (
                    name,
                    Rule::ForeignKey(ForeignKey {
                        columns,
                        parent: table,
                        parent_columns: Vec::new(),
                        options,
                    }),
                )
            }
            other => {
                return Err(mistake(format!("sawmill cannot create the constraint `{other}`"))
                    .help("take it out of the schema, and create the table yourself: it is then loaded as it is"));
            }
        };
        self.push_rule(table, name, rule);
        Ok(())
    }

    fn alter(&mut self, table: usize, operation: AlterTableOperation) -> Result<()> {
        match operation {
            AlterTableOperation::AddConstraint { constraint, .. } => {
                self.add_constraint(table, constraint)?
            }
            AlterTableOperation::AddColumn { column_def, .. } => {
                self.add_column(table, column_def)?
            }
            AlterTableOperation::AlterColumn { column_name, op } => {
                let index = column_index(&self.schema.tables[table], &column_name.value)?;
                let column = &mut self.schema.tables[table].columns[index];
                match op {
                    AlterColumnOperation::SetNotNull => column.not_null = true,
                    AlterColumnOperation::DropNotNull => column.not_null = false,
                    AlterColumnOperation::SetDefault { value } => {
                        column.fill = Some(default_of(value))
                    }
                    AlterColumnOperation::DropDefault => column.fill = None,
                    AlterColumnOperation::AddGenerated { .. } => {
                        column.fill = Some(Fill::GeneratedKey)
                    }
                    AlterColumnOperation::SetDataType { data_type, .. } => {
                        column.kind = ColumnType::from_sql(&data_type.to_string())
                    }
                    AlterColumnOperation::GenericOptions { .. } => {}
                }
            }
            _ => {}
        }
        Ok(())
    }

    fn create_index(&mut self, create: sql::CreateIndex) -> Result<()> {
        let table = self.find_table(&create.table_name)?;
        let key = |column: sql::IndexColumn| IndexKey {
            operator_class: column.operator_class.map(|class| class.to_string()),
            order: column.column.options.to_string(),
            expression: column.column.expr,
        };
        self.schema.tables[table].indexes.push(Index {
            name: create.name.map(|name| split_name(&name).1),
            unique: create.unique,
            method: create
                .using
                .map(|method| method.to_string().to_lowercase())
                .filter(|method| method != "btree"),
            keys: create.columns.into_iter().map(key).collect(),
            condition: create.predicate,
        });
        Ok(())
    }

    fn link(&mut self, pending: &PendingKey) -> Result<()> {
        let parent = self.find_table(&pending.declared.foreign_table)?;
        let target = &self.schema.tables[parent];
        let parent_columns = match pending.declared.referred_columns.as_slice() {
            [] => target.primary_key().to_vec(),
            names => {
                names.iter().map(|name| column_index(target, &name.value)).collect::<Result<_>>()?
            }
        };
        if parent_columns.len() != pending.declared.columns.len() {
            return Err(mistake(format!(
                "this foreign key does not match the key of `{}`",
                target.name.text
            ))
            .help("name as many columns after REFERENCES as before it"));
        }
        if let Rule::ForeignKey(key) =
            &mut self.schema.tables[pending.table].constraints[pending.constraint].rule
        {
            (key.parent, key.parent_columns) = (parent, parent_columns);
        }
        Ok(())
    }
}
