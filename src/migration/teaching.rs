//! Makes a migration's program: what was drafted or edited stays where it still fits, and the rest is learned.

use indexmap::IndexSet;

use super::drafted::fitting_tables;
use super::edits::{Marks, diff};
use crate::error::Result;
use crate::lang::eval::{Scope, Turn};
use crate::lang::{Path, Printer, Program, Source, Table};
use crate::learn::{self, Fixed, Learned, Lesson, Sketch};
use crate::plan::Plan;
use crate::read::Notices;
use crate::schema::find_name;

pub(crate) struct Taught {
    pub program: Program,
    /// Tables that fit the examples about as well as the one at their index does.
    pub rivals: Vec<(usize, Table)>,
    /// The program, commented with values from the examples.
    pub text: String,
    /// How it differs from the stored one.
    pub changes: String,
}

/// The programs that a migration already has.
#[derive(Default)]
pub(super) struct Earlier {
    pub draft: Option<Program>,
    /// With its text.
    pub stored: Option<(Program, String)>,
    pub keeps_edits: bool,
    /// The program may be learned again in its folder, so it needs marks.
    pub is_in_folder: bool,
}

fn has_sources_of(lesson: &Lesson, program: &Program) -> bool {
    let formats = |sources: &[Source]| Vec::from_iter(sources.iter().map(|it| it.format));
    formats(&program.sources) == formats(&lesson.sources)
}

/// The drafted tables that still give their values, with nothing left open.
fn drafted_sketch(draft: &Program, lesson: &mut Lesson) -> Sketch {
    let mut sketch = Sketch::default();
    for (table, example) in fitting_tables(draft, lesson).into_iter().zip(&lesson.tables) {
        let fixed = |table: &Table| Fixed {
            distinct: true,
            columns: table.columns.iter().map(|it| it.name.clone()).collect(),
        };
        sketch.fixed.push(table.as_ref().map(fixed));
        sketch.tables.push(table.unwrap_or_else(|| Table {
            name: example.name.clone(),
            distinct: None,
            columns: Vec::new(),
            branches: Vec::new(),
        }));
    }
    sketch
}

pub(super) fn teach(mut lesson: Lesson, earlier: &Earlier, notices: &Notices) -> Result<Taught> {
    if let Some(draft) = earlier.draft.as_ref().filter(|it| has_sources_of(&lesson, it)) {
        lesson.sketch = drafted_sketch(draft, &mut lesson);
    }
    let stored =
        earlier.stored.as_ref().filter(|it| earlier.keeps_edits && has_sources_of(&lesson, &it.0));
    let (mut learned, marks) = match stored {
        Some((stored, text)) => around_edits(&mut lesson, stored, text, notices)?,
        None => learn::learn(&lesson)
            .map(|learned| (Marks::of(&learned.program), learned))
            .map(|it| (it.1, it.0))?,
    };
    ignore_unread(&mut learned.program, &lesson, stored.map(|it| &it.0))?;
    let Learned { program, rivals, notices: said, comments } = learned;
    said.into_iter().for_each(|notice| notices.add(notice));
    let prefixes = lesson.documents.iter().flat_map(|it| it.tree.prefixes()).cloned();
    let comment = |table: usize, branch: usize, column: usize| {
        comments.get(table)?.get(branch)?.get(column)?.clone()
    };
    let mut text = Printer::new(&program).with_prefixes(prefixes).program(&comment);
    if earlier.is_in_folder {
        let tables =
            text.strip_suffix(&format!("\nschema\n\n{}", program.schema)).unwrap_or(&text).len();
        text.insert_str(tables, &marks.comment());
    }
    let changes =
        earlier.stored.as_ref().map(|(stored, _)| diff(stored, &program)).unwrap_or_default();
    Ok(Taught { program, rivals, text, changes })
}

fn around_edits(
    lesson: &mut Lesson,
    stored: &Program,
    text: &str,
    notices: &Notices,
) -> Result<(Learned, Marks)> {
    // Without marks, all that would not be learned today counts as an edit.
    let marks = Marks::read(text)
        .or_else(|| learn::learn(lesson).ok().map(|it| Marks::of(&it.program)))
        .unwrap_or_default();
    let mut sketch = marks.sketch(stored);
    let edited: Vec<&Table> = stored
        .tables
        .iter()
        .zip(&sketch.fixed)
        .filter(|it| it.1.is_some())
        .map(|it| it.0)
        .collect();
    let is_drafted = |table: &Table| {
        find_name(lesson.sketch.tables.iter().map(|it| &it.name), &table.name)
            .is_some_and(|at| lesson.sketch.fixed[at].is_some())
    };
    if !edited.is_empty() {
        for (table, fixed) in
            stored.tables.iter().zip(&mut sketch.fixed).filter(|it| is_drafted(it.0))
        {
            fixed.get_or_insert_default().columns =
                table.columns.iter().map(|it| it.name.clone()).collect();
        }
        lesson.sketch = sketch;
    }
    let mut learned = learn::learn(lesson)?;
    let was_deleted = |table: &Table| {
        stored.schema.table(&table.name).is_some() && lesson.schema.table(&table.name).is_none()
    };
    for &table in edited.iter().filter(|it| !was_deleted(it)) {
        // One that has no example was written by hand.
        let tables = &mut learned.program.tables;
        if find_name(tables.iter().map(|it| &it.name), &table.name).is_none() {
            let own = learn::adopted(
                table,
                &stored.tables,
                &[&tables[..], std::slice::from_ref(table)].concat(),
            );
            tables.extend(own.map(|(_, table)| table));
        }
    }
    let carried = marks.carried_to(stored, &learned.program);
    let kept = carried.sketch(&learned.program);
    let names: Vec<&str> = kept
        .tables
        .iter()
        .zip(&kept.fixed)
        .filter(|it| it.1.is_some())
        .map(|it| &*it.0.name)
        .collect();
    if !names.is_empty() {
        notices.add(format!(
            "the edits of {} were kept, as they give the examples; --fresh starts over",
            names.join(", ")
        ));
    }
    Ok((learned, carried))
}

/// What the examples hold and no table reads was left out on purpose, and is no drift. Nor is what a
/// person has told the stored program to ignore, which the examples lack.
fn ignore_unread(program: &mut Program, lesson: &Lesson, stored: Option<&Program>) -> Result<()> {
    let (plan, all) = (Plan::new(program)?, lesson.trees());
    for (index, (source, planned)) in program.sources.iter_mut().zip(&plan.sources).enumerate() {
        let is_unseen = |path: &&Path| {
            all[index].iter().all(|&document| {
                Scope::new(&all, &Turn { document, items: Vec::new() })
                    .items(path)
                    .is_ok_and(|it| it.is_empty())
            })
        };
        let written =
            stored.into_iter().flat_map(|it| &it.sources[index].ignored).filter(is_unseen).cloned();
        let unread = all[index].iter().flat_map(|tree| planned.unread_paths(tree));
        source.ignored = unread.chain(written).collect::<IndexSet<_>>().into_iter().collect();
    }
    Ok(())
}
