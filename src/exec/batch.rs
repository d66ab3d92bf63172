//! Makes the rows of all tables from one chunk, with their keys still open.

use std::borrow::Cow;
use std::sync::Arc;

use hashbrown::HashMap;
use smallvec::SmallVec;
use typed_arena::Arena;

use super::census::{Census, Record};
use super::evaluate::{Evaluator, Surroundings};
use super::fingerprint::Fingerprinter;
use super::navigate::Demand;
use crate::error::{Error, ErrorKind, Result, quoted};
use crate::lang::{BindingKind, Item};
use crate::plan::{BranchPlan, CellPlan, Dictionary, Expression, Route};
use crate::read::{Document, Parsed};
use crate::rows::{Field, Fit, Place, Rows};
use crate::schema::Notation;
use crate::tree::{Marks, Node, Tree};

/// Records that an earlier attempt found to be bad, by document and offset.
pub(crate) type Rejected = std::collections::HashMap<(u32, u64), Error>;

pub(crate) struct Batch {
    pub document: Arc<Document>,
    pub(super) tables: Vec<TableBatch>,
    pub census: Census,
    /// In document order.
    pub rejects: Vec<Reject>,
    pub troubles: Vec<(Trouble, Sighting)>,
}

pub(crate) struct Reject {
    pub offset: u64,
    pub line: u64,
    pub error: Error,
    pub source_text: Vec<u8>,
}

/// Data that did not reach a table, though nothing failed.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Trouble {
    /// In a column, or else in a lookup of the table.
    SecondValue {
        table: usize,
        column: Option<usize>,
    },
    NoPartner {
        table: usize,
    },
}

/// How often something was seen, and the line of the first time.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Sighting {
    pub count: u64,
    pub line: u64,
}

#[derive(Default)]
pub(super) struct TableBatch {
    pub rows: Rows,
    /// For each row of a distinct table, the fingerprint of its cells.
    pub identities: Vec<u128>,
    /// The fingerprints by which other rows find a row.
    pub entries: Vec<(u32, u128)>,
    /// In the order of their rows.
    pub links: Vec<Link>,
    /// Whether each field has been other than NULL.
    pub filled: Vec<bool>,
}

/// A field that waits for a generated key.
#[derive(Clone, Copy)]
pub(super) struct Link {
    pub row: u32,
    pub field: u32,
    pub target: Target,
}

#[derive(Clone, Copy)]
pub(super) enum Target {
    /// A row of this batch.
    Row { table: u32, row: u32 },
    /// Whichever row has this fingerprint. Meanwhile the field holds the values that are sought.
    Fingerprint(u128),
}

/// The turns of a table's loops.
#[derive(Default)]
struct Turns<'t> {
    turns: Vec<Turn>,
    items: Vec<Option<Item<'t>>>,
    /// The row of each node, if rows are found by node within the chunk.
    row_of_node: Vec<u32>,
}

#[derive(Clone, Copy)]
struct Turn {
    branch: usize,
    first_item: usize,
    anchor: u32,
}

const NO_ROW: u32 = u32::MAX;

/// What workers need to turn values into fields.
#[derive(Clone, Copy)]
pub(super) struct Conversion<'t> {
    /// By table and field.
    pub fits: &'t [Vec<Fit>],
    pub notation: Notation,
}

struct Maker<'t> {
    evaluator: Evaluator<'t>,
    conversion: Conversion<'t>,
    records: &'t [Record],
    /// The index of the record of the last row.
    last_record: usize,
    /// By the offset of the record.
    bad: HashMap<u64, (u64, Error)>,
    troubles: Vec<(Trouble, Sighting)>,
    row_print: Fingerprinter,
}

pub(super) fn make_batch(
    around: Surroundings,
    parsed: Parsed,
    conversion: Conversion,
    rejected: &Rejected,
) -> Result<Batch> {
    let (chunk, tree) = (around.chunk, &parsed.tree);
    let census = Census::take(chunk, tree, &around.plan.sources[around.source]);
    let records = census.records.clone();
    let known_bad = |record: &Record| {
        Some((
            record.offset,
            (record.line, rejected.get(&(tree.document(), record.offset))?.clone()),
        ))
    };
    let bad = if rejected.is_empty() {
        HashMap::new()
    } else {
        census.records.iter().filter_map(known_bad).collect()
    };
    let excerpts = Arena::new();
    let evaluator = Evaluator::new(around, tree, &excerpts);
    let mut maker = Maker {
        evaluator,
        conversion,
        records: &records,
        last_record: 0,
        bad,
        troubles: Vec::new(),
        row_print: Fingerprinter::default(),
    };
    // A bad record leaves every table, so finding one means starting again without it.
    let tables = loop {
        let known = maker.bad.len();
        maker.troubles.clear();
        let tables = maker.tables()?;
        if maker.bad.len() == known {
            break tables;
        }
    };
    let (bad, troubles) = (std::mem::take(&mut maker.bad), std::mem::take(&mut maker.troubles));
    let records = bad.into_iter().map(|(offset, (line, error))| Reject {
        offset,
        line,
        error,
        source_text: chunk.source_at(offset).to_vec(),
    });
    let lines = parsed.malformed.into_iter();
    let lines = lines.map(|(offset, error)| Reject {
        offset,
        line: chunk.line_at(offset),
        error,
        source_text: chunk.line_from(offset).to_vec(),
    });
    let mut rejects: Vec<Reject> = records.chain(lines).collect();
    rejects.sort_by_key(|reject| reject.offset);
    Ok(Batch { document: chunk.document.clone(), tables, census, rejects, troubles })
}

impl<'t> Maker<'t> {
    fn tree(&self) -> &'t Tree {
        self.evaluator.tree
    }

    fn tables(&mut self) -> Result<Vec<TableBatch>> {
        let plan = self.evaluator.around.plan;
        let turns: Vec<Turns> =
            (0..plan.tables.len()).map(|table| self.turns(table)).collect::<Result<_>>()?;
        let mut tables: Vec<TableBatch> =
            (0..plan.tables.len()).map(|table| self.rows(table, &turns)).collect::<Result<_>>()?;
        // Most references to an entity are to one that this chunk has too. Found here, they cost
        // the ordered stage no lookup.
        let entities = tables.iter().zip(0..).flat_map(|(batch, table)| {
            batch.identities.iter().zip(0..).map(move |(print, row)| (*print, (table, row)))
        });
        let entities: HashMap<u128, (u32, u32)> = entities.collect();
        for link in
            tables.iter_mut().flat_map(|batch| &mut batch.links).filter(|_| !entities.is_empty())
        {
            if let Target::Fingerprint(print) = link.target
                && let Some(&(table, row)) = entities.get(&print)
            {
                link.target = Target::Row { table, row };
            }
        }
        Ok(tables)
    }

    #[inline]
    fn record(&mut self, node: u32) -> Option<&'t Record> {
        let holds = |index: usize| {
            self.records
                .get(index)
                .is_some_and(|record| (record.first_node..=record.last_node).contains(&node))
        };
        let nearby =
            [self.last_record, self.last_record + 1].into_iter().find(|&index| holds(index));
        let index = nearby.or_else(|| {
            Some(self.records.partition_point(|record| record.last_node < node))
                .filter(|&index| holds(index))
        })?;
        self.last_record = index;
        Some(&self.records[index])
    }

    fn line_of(&self, node: Node) -> Option<u64> {
        std::ptr::eq(node.tree(), self.tree())
            .then(|| self.evaluator.around.chunk.line_at(node.offset().byte()))
    }

    /// Sets aside the record of `node` if the error is its fault and it is whole, and else fails.
    fn blame(&mut self, node: Node, error: Error) -> Result<()> {
        let error = error
            .in_file(&self.evaluator.around.chunk.document.name)
            .at_line(self.line_of(node).unwrap_or(1));
        match self.record(node.id()).filter(|_| error.kind() == ErrorKind::BadRecord) {
            Some(record) => {
                self.bad.entry(record.offset).or_insert((record.line, error));
                Ok(())
            }
            None => Err(error),
        }
    }

    fn note(&mut self, trouble: Trouble, node: Node, otherwise: Node) {
        match self.troubles.iter_mut().find(|(known, _)| *known == trouble) {
            Some((_, sighting)) => sighting.count += 1,
            None => self.troubles.push((
                trouble,
                Sighting {
                    count: 1,
                    line: self.line_of(node).or(self.line_of(otherwise)).unwrap_or(1),
                },
            )),
        }
    }

    fn turns(&mut self, table: usize) -> Result<Turns<'t>> {
        let plan = &self.evaluator.around.plan.tables[table];
        let mut turns = Turns::default();
        for (index, branch) in plan.branches.iter().enumerate() {
            if branch.source == self.evaluator.around.source {
                self.evaluator.variables.clear();
                self.run_loops((table, index), branch, self.tree().root(), &mut turns)?;
            }
        }
        if plan.needs_sorting {
            turns.turns.sort_by_key(|turn| turn.anchor);
        }
        if plan.by_node.is_some_and(|by_node| by_node.is_local) {
            turns.row_of_node = vec![NO_ROW; self.tree().node_count()];
            for (row, turn) in turns.turns.iter().enumerate().rev() {
                turns.row_of_node[turn.anchor as usize] = row as u32;
            }
        }
        Ok(turns)
    }

    /// Runs the loops inside those that are bound. `anchor` is the node of the last that drives.
    fn run_loops(
        &mut self,
        place: (usize, usize),
        branch: &'t BranchPlan,
        anchor: Node<'t>,
        turns: &mut Turns<'t>,
    ) -> Result<()> {
        let depth = self.evaluator.variables.len();
        let Some(next) = branch.loops.get(depth) else {
            if branch.filter.as_ref().map_or(Ok(true), |filter| self.evaluator.holds(filter))? {
                turns.turns.push(Turn {
                    branch: place.1,
                    first_item: turns.items.len(),
                    anchor: anchor.id(),
                });
                turns.items.extend_from_slice(&self.evaluator.variables);
            }
            return Ok(());
        };
        let base = if next.kind == BindingKind::First {
            self.evaluator.passed_over = None;
            let first = self.evaluator.first(&next.route)?;
            if let Some(second) = self.evaluator.passed_over {
                self.note(Trouble::SecondValue { table: place.0, column: None }, second, anchor);
            }
            let base = self.evaluator.stack.len();
            self.evaluator.stack.extend(first);
            base
        } else {
            self.evaluator
                .select(&next.route, if next.drives { Demand::Driving } else { Demand::All })?
        };
        let end = self.evaluator.stack.len();
        if base == end && next.kind == BindingKind::Each && next.route.has_join() {
            self.note(Trouble::NoPartner { table: place.0 }, anchor, anchor);
        }
        for index in base..end.max(base + usize::from(next.kind != BindingKind::Each)) {
            let item = (index < end).then(|| self.evaluator.stack[index]);
            let anchor = item.filter(|_| next.drives).map_or(anchor, |item| item.node);
            let is_foreign = depth == branch.anchor
                && anchor.offset().byte() < self.evaluator.around.chunk.owns_from;
            if is_foreign
                || (!self.bad.is_empty()
                    && self
                        .record(anchor.id())
                        .is_some_and(|record| self.bad.contains_key(&record.offset)))
            {
                continue;
            }
            self.evaluator.variables.push(item);
            let outcome = self.run_loops(place, branch, anchor, turns);
            self.evaluator.variables.truncate(depth);
            self.evaluator.stack.truncate(end);
            outcome.or_else(|error| self.blame(anchor, error))?;
        }
        self.evaluator.stack.truncate(base);
        Ok(())
    }

    fn rows(&mut self, table: usize, all_turns: &[Turns<'t>]) -> Result<TableBatch> {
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
                        self.row_print.nested(print.unwrap_or(0));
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

    #[inline]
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

    #[inline]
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
            let print = found.map_or(0, |(item, _)| {
                self.evaluator.fingerprinter.start(parent).item(item.identity()).finish()
            });
            self.row_print.nested(print);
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
