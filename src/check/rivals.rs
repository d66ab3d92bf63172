//! Runs rival tables beside the program's own, and finds the records on which their rows differ.

use std::collections::{HashMap, HashSet};
use std::hash::BuildHasher;

use indexmap::IndexSet;

use super::Check;
use super::profile::text_of;
use crate::error::Result;
use crate::lang::{
    Axis, Binding, BindingKind, Cell, Path, Program, Start, Step, Table, Test, Value,
};
use crate::plan::Plan;
use crate::rows::Rows;

/// The number of a document, and the byte at which a record starts in it.
pub(super) type Record = (u32, u64);

/// For each column that takes the first of a field that `repeated` names: the table with a row for
/// each of them.
pub(super) fn taking_all(
    program: &Program,
    index: usize,
    repeated: &HashSet<String>,
) -> Vec<Table> {
    let table = &program.tables[index];
    let may_repeat = |step: &Step| match &step.axis {
        Axis::Child(Test::Names(names)) | Axis::Descendant(Test::Names(names)) => {
            step.is_plain() && names.iter().any(|name| repeated.contains(&name.local))
        }
        _ => false,
    };
    // More rows for a record would repeat a key that does not hold the column.
    let keeps_keys = |column: usize| {
        let Some(declared) = program.schema.table(&table.name) else { return true };
        let own = declared.column(&table.columns[column].name);
        let differs =
            |&part: &usize| Some(part) == own || declared.columns[part].is_generated_key();
        declared.unique_keys().iter().all(|key| key.iter().any(differs))
    };
    let mut rivals = Vec::new();
    for (number, branch) in table.branches.iter().enumerate() {
        for (column, _) in table.visible_columns().filter(|(column, _)| keeps_keys(*column)) {
            let Cell::Value(Value::Node(path)) = &branch.cells[column] else { continue };
            let Some(last) = path.steps.iter().rposition(may_repeat) else { continue };
            if !matches!(path.start, Start::Variable(_)) || !path.only_descends() {
                continue;
            }
            let mut rival = table.clone();
            let branch = &mut rival.branches[number];
            let each = Path { start: path.start, steps: path.steps[..=last].to_vec() };
            // Columns from the same item move along with it.
            for cell in &mut branch.cells {
                if let Cell::Value(Value::Node(other)) = cell
                    && other.start == each.start
                    && other.steps.starts_with(&each.steps)
                {
                    other.start = Start::Variable(branch.bindings.len());
                    other.steps.drain(..=last);
                }
            }
            let name = "one".to_owned();
            branch.bindings.push(Binding { name, kind: BindingKind::EachOrNone, path: each });
            if !rivals.contains(&rival) {
                rivals.push(rival);
            }
        }
    }
    rivals
}

/// The fields of a row that count: its own key is only a number.
pub(super) fn compared_fields(table: &Table) -> Vec<usize> {
    let fields = table.visible_columns().enumerate();
    fields.filter(|(_, (at, _))| table.branches[0].cells[*at] != Cell::Key).map(|it| it.0).collect()
}

/// The table, and all that it refers to.
pub(super) fn with_parents(program: &Program, table: usize) -> IndexSet<usize> {
    let (mut tables, mut next) = (IndexSet::from([table]), 0);
    while let Some(&table) = tables.get_index(next) {
        for cell in program.tables[table].branches.iter().flat_map(|branch| &branch.cells) {
            if let Cell::KeyOfNode { table, .. } | Cell::KeyOfValues { table, .. } = cell {
                tables.insert(*table);
            }
        }
        next += 1;
    }
    tables
}

/// The program with only the `wanted` tables and those that they refer to, and their old indexes.
pub(super) fn reduced(
    mut program: Program,
    wanted: impl Iterator<Item = usize>,
) -> (Program, IndexSet<usize>) {
    let mut kept: IndexSet<usize> = wanted.flat_map(|it| with_parents(&program, it)).collect();
    kept.sort();
    program.tables = kept.iter().map(|&table| program.tables[table].clone()).collect();
    let branches = program.tables.iter_mut().flat_map(|table| &mut table.branches);
    for cell in branches.flat_map(|branch| &mut branch.cells) {
        if let Cell::KeyOfNode { table, .. } | Cell::KeyOfValues { table, .. } = cell {
            *table = kept.get_index_of(table).unwrap_or(0);
        }
    }
    (program, kept)
}

/// A rival of the table at `index`, and the records from which it makes other rows.
pub(super) struct Dispute {
    pub index: usize,
    pub rival: Table,
    pub records: HashSet<Record>,
}

impl Check<'_> {
    pub(super) fn disputes(&self, rivals: Vec<(usize, Table)>) -> Result<Vec<Dispute>> {
        // A table made from the root would make the whole document the record of all others.
        let is_from_top = |(index, _): &(usize, Table)| {
            self.program.tables[*index].branches[0].bindings[0].path.steps.len() == 1
        };
        let (top, inner): (Vec<_>, Vec<_>) = rivals.into_iter().partition(is_from_top);
        let mut disputes = Vec::new();
        for rivals in [inner, top].into_iter().filter(|rivals| !rivals.is_empty()) {
            let disputed = self.disputed_records(&rivals)?.into_iter().zip(rivals);
            disputes.extend(disputed.map(|(records, (index, rival))| Dispute {
                index,
                rival,
                records,
            }));
        }
        disputes.retain(|dispute| !dispute.records.is_empty());
        Ok(disputes)
    }

    fn disputed_records(&self, rivals: &[(usize, Table)]) -> Result<Vec<HashSet<Record>>> {
        let mut program = self.program.clone();
        let own_count = program.tables.len();
        program.tables.extend(rivals.iter().enumerate().map(|(number, (_, rival))| Table {
            name: format!("{} (rival {number})", rival.name),
            ..rival.clone()
        }));
        let contested =
            rivals.iter().map(|(index, _)| *index).chain(own_count..program.tables.len());
        let (program, indexes) = reduced(program, contested);
        // The hashes of one side's rows are added and those of the other taken away.
        let mut balances: Vec<HashMap<Record, u64>> = vec![HashMap::new(); rivals.len()];
        let hashing = foldhash::quality::FixedState::default();
        let mut see = |table: usize, rows: &Rows| {
            let (fields, table) = (compared_fields(&program.tables[table]), indexes[table]);
            let is_contested =
                |&rival: &usize| table == rivals[rival].0 || table == own_count + rival;
            let contests: Vec<usize> = (0..rivals.len()).filter(is_contested).collect();
            for row in (0..rows.len()).filter(|_| !contests.is_empty()) {
                let text = |&field: &usize| text_of(rows.field(row, field)).unwrap_or_default();
                let texts: Vec<String> = fields.iter().map(text).collect();
                // A row with nothing in it is not worth a question.
                if texts.iter().all(String::is_empty) {
                    continue;
                }
                let hash = hashing.hash_one(&texts);
                let hash = if table < own_count { hash } else { hash.wrapping_neg() };
                let record = (rows.place(row).document, rows.place(row).record);
                for &rival in &contests {
                    let balance = balances[rival].entry(record).or_default();
                    *balance = balance.wrapping_add(hash);
                    if *balance == 0 {
                        balances[rival].remove(&record);
                    }
                }
            }
        };
        self.trial(&Plan::new(&program)?, &mut see)?;
        Ok(balances.into_iter().map(|balance| balance.into_keys().collect()).collect())
    }
}
