//! Values for a column of which the examples show nothing, or only one constant. Only names speak for them.

use super::class::Class;
use crate::lang::{Axis, Branch, Cell, Column, Condition, Name, Path, Step, Table, Test, Value};
use crate::learn::evidence::maps::IndexSet;
use crate::learn::evidence::names::words;
use crate::learn::rank::score::Scorer;
use crate::learn::rank::weights::name;
use crate::learn::space::reach::{leaves_below, relative};
use crate::schema::find_name;

/// So many turns show which fields there are.
const TURNS_LOOKED_AT: usize = 2000;
const DEEPEST: usize = 3;
const MOST_GUESSES: usize = 6;

/// The fields around the loops of a branch, in the examples and in the sample.
struct Fields {
    plain: IndexSet<Path>,
    /// The value of a pair whose other half is this name.
    labelled: IndexSet<(String, Path)>,
}

impl Fields {
    fn of(scorer: &Scorer, branch: &Branch) -> Self {
        let mut fields = Self { plain: IndexSet::default(), labelled: IndexSet::default() };
        let first_list = scorer.lists(branch).iter().position(|&is_list| is_list).unwrap_or(0);
        for trial in scorer.sample.iter().chain([&scorer.examples]) {
            let run = trial.run(branch);
            for variable in first_list..branch.bindings.len() {
                let turns = run.turns.iter().step_by(run.turns.len() / TURNS_LOOKED_AT + 1);
                let mut nodes: Vec<_> =
                    turns.filter_map(|turn| turn.items[variable]?.whole()).collect();
                nodes.dedup();
                let mut ways = IndexSet::default();
                for node in nodes {
                    leaves_below(node, DEEPEST, &mut Vec::new(), &mut |steps, leaf| {
                        if !ways.contains(steps) {
                            ways.insert(steps.to_vec());
                        }
                        fields.note_pair(variable, steps, leaf);
                    });
                }
                fields.plain.extend(
                    ways.into_iter()
                        .map(|steps| steps.into_iter().fold(Path::variable(variable), Path::then)),
                );
            }
        }
        fields
    }

    fn note_pair(&mut self, variable: usize, steps: &[Axis], key: crate::tree::Node) {
        let ([lead @ .., pair, own], Some(parent)) = (steps, key.parent()) else { return };
        let Some(label) = key.value().filter(|it| {
            it.len() < 40 && parent.size() <= 8 && it.starts_with(char::is_alphabetic)
        }) else {
            return;
        };
        let mut others = parent.children().filter(|it| *it != key && !it.is_annotation());
        let other = others.next().map(crate::learn::evidence::corpus::test_for);
        if others.next().is_some() || self.labelled.len() > TURNS_LOOKED_AT {
            return;
        }
        let filter = Condition::equal(
            Value::Node(relative(std::slice::from_ref(own))),
            Value::Text(label.to_owned()),
        );
        let path = lead
            .iter()
            .cloned()
            .fold(Path::variable(variable), Path::then)
            .then(Step { filter: Some(filter), ..pair.clone().into() });
        self.labelled.insert((
            words(label).concat(),
            other.flatten().map(Axis::Child).into_iter().fold(path, Path::then),
        ));
    }

    fn named_like(
        &self,
        scorer: &Scorer,
        table: &Table,
        branch: &Branch,
        column: &str,
    ) -> Vec<Path> {
        let (lists, glued) = (scorer.lists(branch), words(column).concat());
        let namer = scorer.namer(table, branch, &lists);
        let labelled =
            self.labelled.iter().filter(|(label, _)| *label == glued).map(|(_, path)| path);
        let mut paths: Vec<_> = self
            .plain
            .iter()
            .chain(labelled)
            .map(|path| (namer.cell(column, path), path))
            .collect();
        paths.retain(|(cost, _)| *cost <= name::GUESS);
        paths.sort_by_key(|(cost, _)| *cost);
        paths.into_iter().take(MOST_GUESSES).map(|(_, path)| path.clone()).collect()
    }
}

/// The field of the column's own name, as the other columns have theirs. That costs nothing if the
/// dump has none either.
fn namesake(branch: &Branch, column: &str) -> Path {
    let is_attribute = |cell: &&Cell| matches!(cell, Cell::Value(Value::Node(path)) if matches!(&*path.steps, [Step { axis: Axis::Child(Test::Attribute(_)), .. }]));
    let name = Name { namespace: None, local: column.to_owned() };
    let has_attributes = 2 * branch.cells.iter().filter(is_attribute).count() >= branch.cells.len();
    Path::variable(branch.row_loop()).then(Axis::Child(if has_attributes {
        Test::Attribute(name)
    } else {
        Test::Names(vec![name])
    }))
}

/// Adds guesses to the columns that are empty or constant, and if `adds_columns`, the columns of
/// the schema that the examples lack and that there is a guess for.
pub(crate) fn add_guesses(scorer: &Scorer, class: &mut Class, adds_columns: bool) {
    let [branch] = &class.table.branches.clone()[..] else { return };
    let (fields, table) = (std::cell::OnceCell::new(), class.table.clone());
    let guesses = |column: &str| {
        fields.get_or_init(|| Fields::of(scorer, branch)).named_like(scorer, &table, branch, column)
    };
    let declared = scorer.declared(&table);
    let is_reference = |column: &str| {
        let schema = &scorer.evidence.lesson.schema;
        let mut keys = declared.into_iter().flat_map(|it| {
            it.foreign_keys()
                .filter(|key| it.column(column).is_some_and(|at| key.columns.contains(&at)))
        });
        keys.any(|key| schema.tables[key.parent].columns[key.parent_columns[0]].is_generated_key())
    };
    for (at, column) in table.visible_columns().filter(|(_, it)| !is_reference(&it.name)) {
        let members = &mut class.holes[0].cells[at];

        let Some(constant) = members.iter().find_map(|it| match it {
            Cell::Value(constant @ (Value::Null | Value::Text(_))) => Some(constant.clone()),
            _ => None,
        }) else {
            continue;
        };
        let mut paths = guesses(&column.name);
        paths.extend(
            (paths.is_empty() && constant == Value::Null).then(|| namesake(branch, &column.name)),
        );
        let values = paths.into_iter().flat_map(|path| match &constant {
            Value::Null => vec![Value::Node(path)],
            _ => vec![
                Value::call(
                    "coalesce",
                    vec![Value::Node(path.clone()), constant.clone()],
                    Vec::new(),
                ),
                Value::boolean(Condition::Exists(path)),
            ],
        });
        members.extend(values.map(Cell::Value));
    }
    for column in
        declared.iter().flat_map(|it| &it.columns).filter(|it| adds_columns && it.fill.is_none())
    {
        let name = &column.name.text;
        let is_open = find_name(table.columns.iter().map(|it| &it.name), name).is_none()
            && !is_reference(name);
        let cells: Vec<Cell> = if is_open { guesses(name) } else { Vec::new() }
            .into_iter()
            .map(|it| Cell::Value(Value::Node(it)))
            .collect();
        if !cells.is_empty() {
            class.add_column(Column { name: name.clone(), hidden: false }, |_| cells.clone());
        }
    }
}
