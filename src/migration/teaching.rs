//! Makes a migration's program: drafted tables where they still fit, and learned ones elsewhere.

use indexmap::IndexSet;

use super::drafted::fitting_tables;
use crate::error::Result;
use crate::lang::{Cell, Printer, Program, Table};
use crate::learn::{self, Lesson};
use crate::plan::Plan;
use crate::read::Notices;
use crate::schema::find_name;

pub(crate) struct Taught {
    pub program: Program,
    /// Tables that fit the examples about as well as the one at their index does.
    pub rivals: Vec<(usize, Table)>,
    text: String,
}

impl Taught {
    /// The program, commented with values from the examples.
    pub fn text(&self) -> String {
        self.text.clone()
    }
}

pub(super) fn teach(
    mut lesson: Lesson,
    draft: Option<&Program>,
    notices: &Notices,
) -> Result<Taught> {
    let has_same_sources = |draft: &&Program| {
        let kinds =
            |sources: &[crate::lang::Source]| Vec::from_iter(sources.iter().map(|it| it.format));
        kinds(&draft.sources) == kinds(&lesson.sources)
    };
    if let Some(draft) = draft.filter(has_same_sources) {
        let drafted = fitting_tables(draft, &mut lesson);
        if drafted.iter().any(Option::is_some)
            && let Some(taught) = beside_drafted(drafted, &mut lesson, notices)?
        {
            return Ok(taught);
        }
    }
    let mut learned = learn::learn(&lesson)?;
    ignore_unread(&mut learned.program, &lesson)?;
    learned.notices.iter().for_each(|notice| notices.add(notice.clone()));
    Ok(Taught { text: learned.text(), program: learned.program, rivals: learned.rivals })
}

/// Learns the tables that are None. Gives None if those and the drafted ones do not go together.
fn beside_drafted(
    mut tables: Vec<Option<Table>>,
    lesson: &mut Lesson,
    notices: &Notices,
) -> Result<Option<Taught>> {
    let open: Vec<usize> = (0..tables.len()).filter(|&index| tables[index].is_none()).collect();
    let (mut schema, mut rivals, mut said) = (lesson.schema.clone(), Vec::new(), Vec::new());
    if !open.is_empty() {
        let indexes = with_referred(&open, lesson);
        let part = indexes.iter().map(|&index| lesson.tables[index].clone()).collect();
        let all = std::mem::replace(&mut lesson.tables, part);
        let mut learned = learn::learn(lesson)?;
        lesson.tables = all;
        // A reference by values counts on the columns of its parent as that was learned.
        let mut taken = IndexSet::<usize>::from_iter(open);
        let own = learned.program.tables.iter_mut();
        for table in own.chain(learned.rivals.iter_mut().map(|(_, rival)| rival)) {
            for cell in table.branches.iter_mut().flat_map(|branch| &mut branch.cells) {
                match cell {
                    Cell::KeyOfNode { table, .. } => *table = indexes[*table],
                    Cell::KeyOfValues { table, .. } => {
                        *table = indexes[*table];
                        taken.insert(*table);
                    }
                    Cell::Key | Cell::Value(_) => {}
                }
            }
        }
        let placed = indexes.iter().zip(learned.program.tables);
        placed.filter(|it| taken.contains(it.0)).for_each(|(&at, table)| tables[at] = Some(table));
        let placed = learned.rivals.into_iter().map(|(index, rival)| (indexes[index], rival));
        rivals.extend(placed.filter(|(index, _)| taken.contains(index)));
        (schema, said) = (learned.program.schema, learned.notices);
    }
    let tables = tables.into_iter().flatten().collect();
    let mut program = Program { sources: lesson.sources.clone(), tables, schema };
    if Plan::new(&program).is_err() || learn::verify(&program, lesson).is_err() {
        return Ok(None);
    }
    ignore_unread(&mut program, lesson)?;
    said.into_iter().for_each(|notice| notices.add(notice));
    let text = Printer::new(&program).program(&|table, _, column| {
        let (own, example) = (&program.tables[table], &lesson.tables[table]);
        let shown = find_name(example.columns.iter(), &own.columns[column].name)?;
        let mut cells = example.shown.iter().flat_map(|it| &it.rows).map(|row| &row.cells[shown]);
        let is_value =
            matches!(&*own.branches, [only] if matches!(only.cells[column], Cell::Value(_)));
        cells.find(|cell| is_value && !cell.is_empty()).cloned()
    });
    Ok(Some(Taught { program, rivals, text }))
}

/// These tables of the lesson and all that they refer to, in its order.
fn with_referred(tables: &[usize], lesson: &Lesson) -> IndexSet<usize> {
    let declared = |index: usize| lesson.schema.position(&lesson.tables[index].name);
    let (mut all, mut next) = (IndexSet::from_iter(tables.iter().copied()), 0);
    while let Some(&index) = all.get_index(next) {
        for key in
            declared(index).into_iter().flat_map(|it| lesson.schema.tables[it].foreign_keys())
        {
            all.extend((0..lesson.tables.len()).find(|&other| declared(other) == Some(key.parent)));
        }
        next += 1;
    }
    all.sort();
    all
}

/// What the examples hold and no table reads was left out on purpose, and is no drift.
fn ignore_unread(program: &mut Program, lesson: &Lesson) -> Result<()> {
    let plan = Plan::new(program)?;
    for ((source, planned), trees) in
        program.sources.iter_mut().zip(&plan.sources).zip(lesson.trees())
    {
        let unread = trees.into_iter().flat_map(|tree| planned.unread_paths(tree));
        source.ignored = unread.collect::<IndexSet<_>>().into_iter().collect();
    }
    Ok(())
}
