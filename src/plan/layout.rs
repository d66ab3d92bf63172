//! What a target has to know of a program's tables: their keys, and which rows own which.

use super::absolute::absolute;
use super::references::value_columns;
use super::{Dictionary, Plan};
use crate::lang::{Branch, Cell, Distinct, Start, Value};
use crate::schema::{ColumnSchema, ColumnType, ForeignKey, Identifier, Schema, TableSchema};
use crate::sink::{Layout, LoadedField, LoadedTable, Owner, Role};

impl Plan {
    /// The layout of a load of all tables.
    pub fn layout(&self) -> Layout {
        let mut schema = self.program.schema.clone();
        let mut tables: Vec<LoadedTable> =
            (0..self.tables.len()).map(|index| self.loaded_table(index, &mut schema)).collect();
        for index in 0..tables.len() {
            if self.tables[index].distinct_on.is_some() {
                // A row that several records may mention is part of none of them.
                let key = tables[index].distinct_on.as_deref().unwrap_or_default();
                let is_in_key = |it: &Owner| it.fields.iter().all(|(own, _)| key.contains(own));
                tables[index].owner = self.owner_by_node(index, &tables).filter(is_in_key);
                continue;
            }
            tables[index].owner = self
                .owner_by_node(index, &tables)
                .or_else(|| self.owner_by_value(index, &tables, &schema));
            let is_entity =
                |dictionary| self.seeds(index).iter().any(|(seeded, _)| *seeded == dictionary);
            tables[index].is_seeded =
                tables[index].owner.is_none() && self.tables[index].distinct.is_some_and(is_entity);
        }
        Layout { schema, tables }
    }

    /// The dictionaries of a table that can be filled from a target, with the fields they need.
    pub fn seeds(&self, table: usize) -> Vec<(Dictionary, Vec<usize>)> {
        let plan = &self.tables[table];
        let distinct = plan.distinct.zip(value_columns(&self.program.tables[table]));
        let visible = |(dictionary, columns): (Dictionary, Vec<usize>)| {
            Some((
                dictionary,
                columns.iter().map(|&column| plan.fields[column]).collect::<Option<_>>()?,
            ))
        };
        distinct.into_iter().chain(plan.lookups.iter().cloned()).filter_map(visible).collect()
    }

    fn loaded_table(&self, index: usize, schema: &mut Schema) -> LoadedTable {
        let table = &self.program.tables[index];
        let found = self.program.schema.position(&table.name);
        let declared = found.unwrap_or_else(|| {
            let columns = table.visible_columns().map(|(_, column)| {
                ColumnSchema::new(Identifier::exact(&column.name), ColumnType::TEXT)
            });
            schema.tables.push(TableSchema::new(Identifier::exact(&table.name), columns.collect()));
            schema.tables.len() - 1
        });
        let role = |column: usize| {
            let roles = table.branches.iter().map(|branch| match branch.cells[column] {
                Cell::Value(_) => Role::Value,
                Cell::Key => Role::Key,
                Cell::KeyOfNode { table, .. } | Cell::KeyOfValues { table, .. } => {
                    Role::Reference(table)
                }
            });
            roles.into_iter().find(|role| *role != Role::Value).unwrap_or(Role::Value)
        };
        let field = |(position, (index, column)): (usize, (usize, &crate::lang::Column))| {
            let named = found.and_then(|found| schema.tables[found].column(&column.name));
            LoadedField { column: named.unwrap_or(position), role: role(index) }
        };
        let fields = table.visible_columns().enumerate().map(field).collect();
        let plan = &self.tables[index];
        let distinct_on = plan.distinct_on.as_ref();
        let distinct_on =
            distinct_on.and_then(|on| on.columns.iter().map(|&at| plan.fields[at]).collect());
        LoadedTable {
            declared,
            fields,
            is_inferred: found.is_none(),
            is_distinct: table.distinct == Some(Distinct::Rows),
            distinct_on,
            is_seeded: false,
            owner: None,
        }
    }

    /// Whether the rows of `branch` are made from the nodes of the rows of `parent`, or from below them.
    fn lies_within(&self, branch: &Branch, parent: usize) -> bool {
        let rows = |branch: &Branch| {
            absolute(branch, &branch.bindings[branch.driving_loops().pop()?].path)
        };
        let encloses = |outer: &Branch| {
            outer.source == branch.source
                && rows(branch)
                    .zip(rows(outer))
                    .is_some_and(|(inner, outer)| inner.starts_with(&outer))
        };
        let parent = &self.program.tables[parent];
        parent.distinct.is_none() && parent.branches.iter().any(encloses)
    }

    /// The innermost other table whose key all rows get through the tree.
    fn owner_by_node(&self, index: usize, tables: &[LoadedTable]) -> Option<Owner> {
        let table = &self.program.tables[index];
        let owner = |(field, (column, _)): (usize, (usize, _))| {
            let climbs = |branch: &Branch| match &branch.cells[column] {
                Cell::KeyOfNode { table, node } if *table != index && node.only_climbs() => {
                    Some((absolute(branch, node).map(|axes| axes.len()), *table))
                }
                _ => None,
            };
            let (depth, parent) =
                table.branches.iter().map(climbs).collect::<Option<Vec<_>>>()?.pop()?;
            let key = tables[parent].fields.iter().position(|field| field.role == Role::Key)?;
            Some((depth, Owner { table: parent, fields: vec![(field, key)] }))
        };
        table
            .visible_columns()
            .enumerate()
            .filter_map(owner)
            .max_by_key(|(depth, _)| *depth)
            .map(|(_, owner)| owner)
    }

    /// The table whose natural key all rows repeat from the same nodes. Of two tables with rows
    /// from the same nodes, the one with the foreign key is the part.
    fn owner_by_value(
        &self,
        index: usize,
        tables: &[LoadedTable],
        schema: &Schema,
    ) -> Option<Owner> {
        let origin = |branch: &Branch, table: usize, field: usize| {
            let column =
                self.tables[table].fields.iter().position(|found| *found == Some(field))?;
            match &branch.cells[column] {
                Cell::Value(value) => {
                    let path =
                        if let Value::Node(path) = value { path } else { value.as_read("name")? };
                    absolute(branch, path).filter(|_| matches!(path.start, Start::Variable(_)))
                }
                _ => None,
            }
        };
        let owner = |key: &ForeignKey| {
            let parent = tables
                .iter()
                .position(|table| table.declared == key.parent)
                .filter(|&parent| parent != index)?;
            let field = |table: usize, column: &usize| {
                tables[table].fields.iter().position(|field| field.column == *column)
            };
            let pairs = key
                .columns
                .iter()
                .zip(&key.parent_columns)
                .map(|(own, theirs)| field(index, own).zip(field(parent, theirs)));
            let fields: Vec<(usize, usize)> = pairs.collect::<Option<_>>()?;
            let repeats = |branch: &Branch, &(own, theirs): &(usize, usize)| {
                let own = origin(branch, index, own);
                own.is_some()
                    && self.program.tables[parent]
                        .branches
                        .iter()
                        .any(|outer| origin(outer, parent, theirs) == own)
            };
            let is_part = |branch: &Branch| {
                self.lies_within(branch, parent) && fields.iter().all(|pair| repeats(branch, pair))
            };
            self.program.tables[index]
                .branches
                .iter()
                .all(is_part)
                .then_some(Owner { table: parent, fields })
        };
        schema.tables[tables[index].declared]
            .foreign_keys()
            .filter_map(owner)
            .max_by_key(|owner| owner.fields.len())
    }
}
