//! The loops of a table: once for the rows to print, and once for each dictionary of keys.

use super::legs::Visits;
use super::writer::{Syntax, Writer, identifier, indented, list};
use crate::lang::{BindingKind, Branch, Cell, Distinct, Path, Value};
use crate::schema::{ColumnSchema, ColumnType, TableSchema};

/// What the cells of the listed rows hold.
#[derive(Debug)]
enum Listed {
    Output,
    /// The node that the row was made from.
    Node,
    Columns(Vec<usize>),
}

impl<'p, S: Syntax> Writer<'p, S> {
    pub fn file(&mut self, table: usize) -> String {
        let own = &self.plan.program.tables[table];
        let rows = self.listing(table, &Listed::Output, &format!("{}_rows", own.name));
        let names: Vec<&str> = own
            .visible_columns()
            .map(|(index, column)| {
                self.declared(table, index)
                    .map_or(&column.name, |column| &column.name.text)
                    .as_str()
            })
            .collect();
        let header = format!("[{}]", self.texts(names));
        let title =
            format!("Prints the table {} as CSV. Written by sawmill.", identifier(&own.name));
        S::file(self, &title, &header, &rows)
    }

    fn declared(&self, table: usize, column: usize) -> Option<&'p ColumnSchema> {
        let program = &self.plan.program;
        let column =
            Some(&program.tables[table].columns[column]).filter(|column| !column.hidden)?;
        let schema: &TableSchema = program.schema.table(&program.tables[table].name)?;
        Some(&schema.columns[schema.column(&column.name)?])
    }

    /// Defines the function with the loops, and gives code for its rows in the order of their keys.
    fn listing(&mut self, table: usize, listed: &Listed, name: &str) -> String {
        let own = &self.plan.program.tables[table];
        let outer = std::mem::take(&mut self.variables);
        let branches = (0..own.branches.len()).map(|branch| self.loops(table, branch, listed));
        let body: String = branches.collect();
        self.variables = outer;
        let (definition, mut rows) = S::rows_function(&self.new_name(name), &body);
        self.definitions.push(definition);
        if self.plan.tables[table].needs_sorting {
            rows = S::call("inDocumentOrder", &[&rows]);
        }
        match own.distinct {
            None => rows,
            Some(Distinct::On { last_wins: true, .. }) => S::call("distinctLast", &[&rows]),
            Some(_) => S::call("distinct", &[&rows]),
        }
    }

    fn loops(&mut self, table: usize, index: usize, listed: &Listed) -> String {
        let branch = &self.plan.program.tables[table].branches[index];
        self.read_from(branch.source);
        self.variables.clear();
        let mut heads = Vec::new();
        for binding in &branch.bindings {
            let is_loop = binding.kind != BindingKind::First;
            let path = &binding.path;
            let (items, sort) = if is_loop { self.items(path) } else { self.leading_items(path) };
            let variable = self.new_variable(&binding.name, path, sort);
            for outer in self.variables.iter_mut().filter(|_| is_loop) {
                outer.visits = outer.visits.max(Visits::InARow);
            }
            heads.push((binding.kind, variable.name.clone(), items));
            self.variables.push(variable);
        }
        let mut body = self.row(table, index, listed);
        if let Some(filter) = &branch.filter {
            body = S::guarded(&self.condition(filter), &body);
        }
        heads.iter().rfold(body, |body, (kind, name, items)| S::binding(*kind, name, items, &body))
    }

    fn row(&mut self, table: usize, index: usize, listed: &Listed) -> String {
        let (own, plan) = (&self.plan.program.tables[table], &self.plan.tables[table]);
        let branch = &own.branches[index];
        let mut fields = Vec::new();
        if plan.needs_sorting {
            fields.push(("anchor", self.variables[plan.branches[index].anchor].name.clone()));
        }
        let cells = match listed {
            Listed::Output => {
                let columns = own.visible_columns().map(|(column, _)| column);
                self.cells(table, branch, columns, Self::output)
            }
            Listed::Node => {
                list(&[self.of_first("identityOf", &Path::variable(branch.row_loop()))])
            }
            Listed::Columns(columns) => {
                self.cells(table, branch, columns.iter().copied(), Self::findable)
            }
        };
        if let Some(columns) = own.identity_columns() {
            let identity = self.cells(table, branch, columns.into_iter(), Self::identity);
            if identity != cells || own.branches.len() > 1 {
                fields.push(("identity", identity));
            }
        }
        fields.push(("cells", cells));
        S::row(&fields)
    }

    /// A list with one line for each column.
    fn cells(
        &mut self,
        table: usize,
        branch: &Branch,
        columns: impl Iterator<Item = usize>,
        write: fn(&mut Self, (usize, usize), &Cell) -> String,
    ) -> String {
        let names = &self.plan.program.tables[table].columns;
        let line = |column: usize| {
            let name = S::comment(&identifier(&names[column].name));
            format!("{name} {}", write(self, (table, column), &branch.cells[column]))
        };
        format!("[\n{}]", indented(&columns.map(line).collect::<Vec<_>>().join(",\n")))
    }

    fn output(&mut self, (table, column): (usize, usize), cell: &Cell) -> String {
        let (parent, listed, sought) = match cell {
            Cell::Key => return S::ROW_KEY.to_owned(),
            Cell::Value(value) => {
                let code = self.value(value);
                return match self.declared(table, column).map(|column| &column.kind) {
                    None | Some(ColumnType::Text { .. }) => code,
                    Some(_) => S::call("unlessBlank", &[&code]),
                };
            }
            Cell::KeyOfNode { table, node } => {
                (*table, Listed::Node, list(&[self.of_first("identityOf", node)]))
            }
            Cell::KeyOfValues { table, values } => {
                let (columns, sought) = self.sought(*table, values);
                (*table, Listed::Columns(columns), sought)
            }
        };
        let dictionary = self.once(format!("{parent} {listed:?}"), |writer| {
            let name = &writer.plan.program.tables[parent].name;
            let rows = writer.listing(parent, &listed, &format!("{name}_entries"));
            let code = S::call("dictionary", &[&S::deferred(&rows)]);
            S::global(&writer.new_name(&format!("key_of_{name}")), &code)
        });
        format!("{dictionary}({sought})")
    }

    /// The columns that a reference seeks values in, and the list of those values.
    fn sought(&mut self, table: usize, values: &[(usize, Value)]) -> (Vec<usize>, String) {
        let mut values: Vec<_> = values.iter().collect();
        values.sort_by_key(|(column, _)| *column);
        let pair =
            |(column, value): &(usize, Value)| (*column, self.canonical(table, *column, value));
        let (columns, sought): (Vec<_>, Vec<_>) = values.into_iter().map(pair).unzip();
        (columns, list(&sought))
    }

    fn findable(&mut self, (table, column): (usize, usize), cell: &Cell) -> String {
        if !matches!(cell, Cell::Value(_)) {
            let table = &self.plan.program.tables[table];
            let column = &table.columns[column].name;
            self.refuse(format!("it finds rows of `{}` by `{column}`, which is a key", table.name));
        }
        self.identity((table, column), cell)
    }

    /// What a cell adds to telling rows apart. For a reference that is what it seeks.
    fn identity(&mut self, (table, column): (usize, usize), cell: &Cell) -> String {
        let (label, sought) = match cell {
            Cell::Key => return S::NULL.to_owned(),
            Cell::Value(value) => return self.canonical(table, column, value),
            Cell::KeyOfNode { table, node } => {
                let name = &self.plan.program.tables[*table].name;
                (name.clone(), list(&[self.of_first("identityOf", node)]))
            }
            Cell::KeyOfValues { table, values } => {
                let (columns, sought) = self.sought(*table, values);
                (format!("{} {columns:?}", self.plan.program.tables[*table].name), sought)
            }
        };
        S::call("reference", &[&S::text(self, &label), &sought])
    }

    /// Values are the same if they are the same in the column's type.
    fn canonical(&mut self, table: usize, column: usize, value: &Value) -> String {
        let code = self.value(value);
        let Some(ColumnSchema { name, kind, .. }) = self.declared(table, column) else {
            return code;
        };
        if kind.is_number() && self.notation.decimal_comma {
            self.refuse(format!("it compares numbers with a decimal comma in `{}`", name.text));
        }
        let helper = match kind {
            ColumnType::Text { .. } | ColumnType::Other(_) => return code,
            ColumnType::Json { .. } => {
                return S::call("unlessBlank", &[&S::call("trim", &[&code])]);
            }
            ColumnType::Integer { .. } | ColumnType::Decimal(_) => "asNumber",
            ColumnType::Float => "asFloat",
            ColumnType::Boolean => "asBoolean",
            ColumnType::Uuid => "asUuid",
            ColumnType::Date | ColumnType::Time { .. } | ColumnType::Timestamp { .. } => "asMoment",
        };
        S::call(helper, &[&code])
    }
}
