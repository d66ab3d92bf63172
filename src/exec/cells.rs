//! Makes a row of each turn: values in their columns' types, and links where keys will be.

use std::borrow::Cow;

use smallvec::SmallVec;

use super::batch::{Link, TableBatch, Target, Trouble};
use super::maker::Maker;
use super::turns::{NO_ROW, Turns};
use crate::error::{Error, ErrorKind, Result, quoted};
use crate::lang::Item;
use crate::plan::{BranchPlan, CellPlan, Dictionary, Expression, TablePlan};
use crate::rows::{Field, Fit, Place, Rows};
use crate::tree::{Marks, Node};

/// Where a cell goes.
#[derive(Clone, Copy)]
struct Slot<'a> {
    table: usize,
    column: usize,
    /// None if the column is hidden.
    field: Option<(usize, &'a Fit)>,
}

/// Whether a cell is part of what tells the rows of a distinct table apart. Where not all are, it
/// is kept, to be compared with that of the row that wins.
#[inline]
fn tells_apart(
    plan: &TablePlan,
    column: usize,
    text: Option<&str>,
    sought: Option<u128>,
    batch: &mut TableBatch,
) -> bool {
    let Some(on) = &plan.distinct_on else { return true };
    batch.mentions.push(text, sought);
    on.columns.contains(&column)
}

impl<'t> Maker<'t> {
    pub fn rows(&mut self, table: usize, all_turns: &[Turns<'t>]) -> Result<TableBatch> {
        let (turns, width) = (&all_turns[table], self.conversion.fits[table].len());
        let mut batch = TableBatch {
            rows: Rows::with_room(width, turns.turns.len()),
            filled: vec![false; width],
            links: Vec::with_capacity(turns.turns.len()),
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
        let (plan, fits) =
            (&self.evaluator.around.plan.tables[table], &self.conversion.fits[table]);
        let row = batch.rows.len() as u32;
        let is_distinct = plan.distinct.is_some();
        if let Some(dictionary) = plan.distinct {
            self.row_print.start(dictionary as usize);
        }
        self.looked_up.clear();
        self.evaluator.passed_over = None;
        for (column, (cell, &field)) in branch.cells.iter().zip(&plan.fields).enumerate() {
            let slot = Slot { table, column, field: field.map(|field| (field, &fits[field])) };
            match cell {
                CellPlan::Value(expression) => self.value(slot, plan, expression, batch)?,
                CellPlan::Key => {
                    if plan.distinct_on.is_some() {
                        batch.mentions.push(None, None);
                    }
                    self.link(slot, Some(Target::Row { table: table as u32, row }), None, batch)?
                }
                CellPlan::KeyOfNode { table: parent, node } => {
                    let item = self.evaluator.first(node)?;
                    if is_distinct {
                        self.remember_node(plan, column, *parent, item, batch);
                    }
                    let target = item.and_then(|it| self.node_target(*parent, it, all_turns));
                    self.link(slot, target, None, batch)?
                }
                CellPlan::KeyOfValues { table: parent, dictionary, values } => {
                    let (print, sought) = self.sought(*parent, *dictionary, values)?.unzip();
                    if is_distinct && tells_apart(plan, column, sought.as_deref(), print, batch) {
                        self.row_print.nested_or_null(print);
                    }
                    self.link(slot, print.map(Target::Fingerprint), sought.as_deref(), batch)?
                }
            }
            self.note_excused(table, Some(column), anchor);
            if let Some(second) = self.evaluator.passed_over {
                self.note(Trouble::SecondValue { table, column: Some(column) }, second, anchor);
                self.evaluator.passed_over = None;
            }
        }
        if is_distinct {
            batch.identities.push(self.row_print.finish());
            if plan.distinct_on.is_some() {
                batch.mentions.end_row();
            }
        }
        if !plan.lookups.is_empty() || plan.by_node.is_some() {
            self.enter(plan, branch, anchor, batch);
        }
        let byte = anchor.offset().byte();
        let (record, line) = self.record(anchor.id()).map_or_else(
            || (byte, self.line_of(anchor).unwrap_or(1)),
            |record| (record.offset, record.line),
        );
        batch.rows.end_row(Place { document: self.tree().document(), record, line, anchor: byte });
        Ok(())
    }

    /// Notes the fingerprints by which other rows find the row that is being made.
    fn enter(
        &mut self,
        plan: &TablePlan,
        branch: &BranchPlan,
        anchor: Node,
        batch: &mut TableBatch,
    ) {
        let (row, fingerprinter) = (batch.rows.len() as u32, &mut self.evaluator.fingerprinter);
        for (dictionary, columns) in &plan.lookups {
            let values = self.looked_up.iter().filter(|(column, _)| columns.contains(column));
            let print = fingerprinter.start(*dictionary as usize);
            let print = values.fold(print, |print, (_, text)| print.text(text.as_deref()));
            batch.entries.push((row, print.finish()));
        }
        if let Some(by_node) =
            plan.by_node.filter(|by_node| !by_node.is_local || anchor.has(Marks::OPEN))
            && let Some(item) = self.evaluator.variables[branch.row_loop]
        {
            let print = fingerprinter.start(by_node.dictionary as usize).item(item.identity());
            batch.entries.push((row, print.finish()));
        }
    }

    #[inline(always)]
    fn value(
        &mut self,
        slot: Slot,
        plan: &TablePlan,
        expression: &'t Expression,
        batch: &mut TableBatch,
    ) -> Result<()> {
        let Slot { table, column, .. } = slot;
        let is_looked_up = plan.lookups.iter().any(|(_, columns)| columns.contains(&column));
        let is_remembered = is_looked_up || plan.distinct.is_some();
        if !is_remembered
            && let Expression::Node(route) = expression
            && let Some(node) = self.evaluator.only_node(route)
        {
            return self.store(slot, node.and_then(Node::value), node, batch);
        }
        if !is_remembered
            && let Expression::Position { id, node, among } = expression
            && let Some((field, _)) = slot.field.filter(|(_, fit)| fit.takes_any_count())
            && let Some(Some(node)) = self.evaluator.only_node(node)
            && let Some(position) = self.evaluator.position(*id, node.into(), among.as_ref())?
            && let Ok(position) = i32::try_from(position)
        {
            batch.rows.push(Field::Integer(position.into()));
            batch.filled[field] = true;
            return Ok(());
        }
        self.evaluator.last_read = None;
        let text = self.evaluator.value(expression).map_err(|error| self.in_column(slot, error))?;
        self.store(slot, text.as_deref(), self.evaluator.last_read, batch)?;
        if is_remembered {
            let text = self.canonical(table, column, text);
            if plan.distinct.is_some() && tells_apart(plan, column, text.as_deref(), None, batch) {
                self.row_print.text(text.as_deref());
            }
            self.looked_up.extend(is_looked_up.then_some((column, text)));
        }
        Ok(())
    }

    /// `sought` stands in the field until the key is known.
    #[inline(always)]
    fn link(
        &mut self,
        slot: Slot,
        target: Option<Target>,
        sought: Option<&str>,
        batch: &mut TableBatch,
    ) -> Result<()> {
        let Some(((field, _), target)) = slot.field.zip(target) else {
            return self.store(slot, None, None, batch);
        };
        batch.rows.push(sought.map_or(Field::Null, Field::Text));
        batch.links.push(Link { row: batch.rows.len() as u32, field: field as u32, target });
        batch.filled[field] = true;
        Ok(())
    }

    /// `node` is where the text is from, for messages.
    #[inline(always)]
    fn store(
        &self,
        slot: Slot,
        text: Option<&str>,
        node: Option<Node<'t>>,
        batch: &mut TableBatch,
    ) -> Result<()> {
        let Some((field, fit)) = slot.field else { return Ok(()) };
        match fit.push(text, self.conversion.notation, &mut batch.rows) {
            Ok(is_filled) => batch.filled[field] |= is_filled,
            Err(objection) => return Err(self.misfit(slot, text, node, objection)),
        }
        Ok(())
    }

    #[cold]
    fn in_column(&self, Slot { table, column, .. }: Slot, error: Error) -> Error {
        let table = &self.evaluator.around.plan.program.tables[table];
        error.about(&format!("{}.{}", table.name, table.columns[column].name))
    }

    #[cold]
    fn misfit(
        &self,
        Slot { table, column, .. }: Slot,
        text: Option<&str>,
        node: Option<Node<'t>>,
        (reason, help): crate::rows::Objection,
    ) -> Error {
        let table = &self.evaluator.around.plan.program.tables[table];
        let value = text.map_or_else(|| "the value".to_owned(), quoted);
        let node = node.filter(|_| text.is_some());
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

    fn remember_node(
        &mut self,
        plan: &TablePlan,
        column: usize,
        parent: usize,
        item: Option<Item>,
        batch: &mut TableBatch,
    ) {
        let fingerprinter = &mut self.evaluator.fingerprinter;
        let print = item.map(|item| fingerprinter.start(parent).item(item.identity()).finish());
        let shown = item.filter(|_| plan.distinct_on.is_some());
        let shown = shown.map(|item| format!("the row from byte {}", item.node.offset().byte()));
        if tells_apart(plan, column, shown.as_deref(), print, batch) {
            self.row_print.nested_or_null(print);
        }
    }

    #[inline(always)]
    fn node_target(&mut self, parent: usize, item: Item, all_turns: &[Turns]) -> Option<Target> {
        let by_node = self.evaluator.around.plan.tables[parent].by_node?;
        if by_node.is_local && !item.node.has(Marks::OPEN) {
            let row = all_turns[parent].row_of_node[item.whole()?.id() as usize];
            return (row != NO_ROW).then_some(Target::Row { table: parent as u32, row });
        }
        let print = self.evaluator.fingerprinter.start(by_node.dictionary as usize);
        Some(Target::Fingerprint(print.item(item.identity()).finish()))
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
