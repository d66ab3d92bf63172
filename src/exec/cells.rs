//! Makes a row of each turn: values in their columns' types, and links where keys will be.

use std::borrow::Cow;

use smallvec::SmallVec;

use super::batch::{Link, TableBatch, Target, Trouble};
use super::maker::Maker;
use super::turns::{NO_ROW, Turns};
use crate::error::{Error, ErrorKind, Result, quoted};
use crate::plan::{BranchPlan, CellPlan, Dictionary, Expression, Route};
use crate::rows::{Field, Place, Rows};
use crate::tree::{Marks, Node};

impl<'t> Maker<'t> {
    pub fn rows(&mut self, table: usize, all_turns: &[Turns<'t>]) -> Result<TableBatch> {
        let (turns, width) = (&all_turns[table], self.conversion.fits[table].len());
        let mut batch = TableBatch {
            rows: Rows::with_room(width, turns.turns.len()),
            filled: vec![false; width],
            ..TableBatch::default()
        };
        for turn in &turns.turns {
            let branch = &self.evaluator.around.plan.tables[table].branches[turn.branch];
            self.evaluator.variables.clear();
            self.evaluator
                .variables
                .extend_from_slice(&turns.items[turn.first_item..][..branch.loops.len()]);
            let anchor = self.tree().node(turn.anchor);
            if let Err(error) = self.row(table, branch, anchor, all_turns, &mut batch) {
                // The batch is made again, so only its bad records matter now.
                batch.rows = Rows::new(width);
                self.evaluator.stack.clear();
                self.blame(anchor, error)?;
            }
        }
        Ok(batch)
    }

    #[inline]
    fn row(
        &mut self,
        table: usize,
        branch: &'t BranchPlan,
        anchor: Node<'t>,
        all_turns: &[Turns],
        batch: &mut TableBatch,
    ) -> Result<()> {
        let plan = &self.evaluator.around.plan.tables[table];
        let row = batch.rows.len() as u32;
        let mut values: SmallVec<[(usize, Option<Cow<'t, str>>); 2]> = SmallVec::new();
        let is_distinct = plan.distinct.is_some();
        self.row_print.start(plan.distinct.unwrap_or(0) as usize);
        for (column, cell) in branch.cells.iter().enumerate() {
            self.evaluator.passed_over = None;
            let field = plan.fields[column];
            let (target, sought) = match cell {
                CellPlan::Value(expression) => {
                    let text = self.value(table, column, expression, batch)?;
                    if is_distinct {
                        self.row_print.text(self.canonical(table, column, text.clone()).as_deref());
                    }
                    if plan.lookups.iter().any(|(_, columns)| columns.contains(&column)) {
                        values.push((column, self.canonical(table, column, text)));
                    }
                    (None, None)
                }
                CellPlan::Key => (Some(Target::Row { table: table as u32, row }), None),
                CellPlan::KeyOfNode { table: parent, node } => {
                    (self.node_target(*parent, node, &all_turns[*parent], is_distinct)?, None)
                }
                CellPlan::KeyOfValues { table: parent, dictionary, values } => {
                    let (print, sought) = self.sought(*parent, *dictionary, values)?.unzip();
                    if is_distinct {
                        self.row_print.nested_or_null(print);
                    }
                    (print.map(Target::Fingerprint), sought)
                }
            };
            if let Some(second) = self.evaluator.passed_over {
                self.note(Trouble::SecondValue { table, column: Some(column) }, second, anchor);
            }
            match (field, target) {
                _ if matches!(cell, CellPlan::Value(_)) => {}
                (Some(field), Some(target)) => {
                    batch.rows.push(sought.as_deref().map_or(Field::Null, Field::Text));
                    batch.links.push(Link { row, field: field as u32, target });
                    batch.filled[field] = true;
                }
                (Some(_), None) => self.store(table, column, None, batch)?,
                (None, _) => {}
            }
        }
        if is_distinct {
            batch.identities.push(self.row_print.finish());
        }
        for (dictionary, columns) in &plan.lookups {
            let print = self.evaluator.fingerprinter.start(*dictionary as usize);
            let print = values
                .iter()
                .filter(|(column, _)| columns.contains(column))
                .fold(print, |print, (_, text)| print.text(text.as_deref()));
            batch.entries.push((row, print.finish()));
        }
        if let Some(by_node) =
            plan.by_node.filter(|by_node| !by_node.is_local || anchor.has(Marks::OPEN))
            && let Some(item) = self.evaluator.variables[branch.row_loop]
        {
            batch.entries.push((
                row,
                self.evaluator
                    .fingerprinter
                    .start(by_node.dictionary as usize)
                    .item(item.identity())
                    .finish(),
            ));
        }
        let byte = anchor.offset().byte();
        let (record, line) = self.record(anchor.id()).map_or_else(
            || (byte, self.line_of(anchor).unwrap_or(1)),
            |record| (record.offset, record.line),
        );
        batch.rows.end_row(Place { document: self.tree().document(), record, line, anchor: byte });
        Ok(())
    }

    #[inline(always)]
    fn value(
        &mut self,
        table: usize,
        column: usize,
        expression: &'t Expression,
        batch: &mut TableBatch,
    ) -> Result<Option<Cow<'t, str>>> {
        self.evaluator.last_read = None;
        let text = self.evaluator.value(expression)?;
        self.store(table, column, text.as_deref(), batch).map(|()| text)
    }

    #[inline(always)]
    fn store(
        &mut self,
        table: usize,
        column: usize,
        text: Option<&str>,
        batch: &mut TableBatch,
    ) -> Result<()> {
        let Some(field) = self.evaluator.around.plan.tables[table].fields[column] else {
            return Ok(());
        };
        match self.conversion.fits[table][field].push(
            text,
            self.conversion.notation,
            &mut batch.rows,
        ) {
            Ok(is_filled) => batch.filled[field] |= is_filled,
            Err(objection) => return Err(self.misfit(table, column, text, objection)),
        }
        Ok(())
    }

    #[cold]
    fn misfit(
        &self,
        table: usize,
        column: usize,
        text: Option<&str>,
        (reason, help): crate::rows::Objection,
    ) -> Error {
        let table = &self.evaluator.around.plan.program.tables[table];
        let value = text.map_or_else(|| "the value".to_owned(), quoted);
        let node = self.evaluator.last_read.filter(|_| text.is_some());
        let path = node
            .or(self.evaluator.variables.iter().rev().find_map(|item| Some((*item)?.node)))
            .map(Node::path);
        let message = format!(
            "{}.{}: {value} at {} {reason}",
            table.name,
            table.columns[column].name,
            path.unwrap_or_default()
        );
        let error = Error::new(ErrorKind::BadRecord, message).help(help);
        match node.and_then(|node| self.line_of(node)) {
            Some(line) => error.at_line(line),
            None => error,
        }
    }

    /// Values are the same if they are the same in the column's type.
    #[inline]
    fn canonical(
        &self,
        table: usize,
        column: usize,
        text: Option<Cow<'t, str>>,
    ) -> Option<Cow<'t, str>> {
        let fit = self.evaluator.around.plan.tables[table].fields[column]
            .map(|field| &self.conversion.fits[table][field]);
        match fit.filter(|fit| !fit.kind.is_text()) {
            Some(fit) => fit
                .kind
                .canonical(&text?, self.conversion.notation)
                .map(|text| text.into_owned().into()),
            None => text,
        }
    }

    #[inline]
    fn node_target(
        &mut self,
        parent: usize,
        node: &'t Route,
        turns: &Turns,
        is_distinct: bool,
    ) -> Result<Option<Target>> {
        let found =
            self.evaluator.first(node)?.zip(self.evaluator.around.plan.tables[parent].by_node);
        if is_distinct {
            let print = found.map(|(item, _)| {
                self.evaluator.fingerprinter.start(parent).item(item.identity()).finish()
            });
            self.row_print.nested_or_null(print);
        }
        Ok(found.and_then(|(item, by_node)| {
            match by_node.is_local && !item.node.has(Marks::OPEN) {
                true => item
                    .whole()
                    .map(|node| turns.row_of_node[node.id() as usize])
                    .filter(|&row| row != NO_ROW)
                    .map(|row| Target::Row { table: parent as u32, row }),
                false => Some(Target::Fingerprint(
                    self.evaluator
                        .fingerprinter
                        .start(by_node.dictionary as usize)
                        .item(item.identity())
                        .finish(),
                )),
            }
        }))
    }

    /// The fingerprint of the values that a reference seeks, and their text. None if all are NULL.
    fn sought(
        &mut self,
        parent: usize,
        dictionary: Dictionary,
        values: &'t [(usize, Expression)],
    ) -> Result<Option<(u128, Cow<'t, str>)>> {
        let mut texts: SmallVec<[Option<Cow<'t, str>>; 2]> = SmallVec::new();
        for (column, expression) in values {
            let text = self.evaluator.value(expression)?;
            texts.push(self.canonical(parent, *column, text));
        }
        let print = self.evaluator.fingerprinter.start(dictionary as usize);
        let print = texts.iter().fold(print, |print, text| print.text(text.as_deref()));
        let shown = texts.into_iter().flatten().reduce(|all, text| format!("{all}, {text}").into());
        Ok(shown.map(|shown| (print.finish(), shown)))
    }
}
