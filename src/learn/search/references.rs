//! Turns a column of labels into what the search can look for: nodes, or the values of keys.

use super::class::Class;
use crate::lang::{Axis, Cell, HasPaths, Item, Path, Start, Test, Value};
use crate::learn::evidence::Evidence;
use crate::learn::evidence::column::{ANY, CellId, Column, FOREIGN, Reading};
use crate::learn::evidence::corpus::Corpus;
use crate::learn::evidence::lesson::ExampleTable;
use crate::learn::evidence::maps::{HashMap, HashSet, IndexMap};
use crate::learn::evidence::names::words;
use crate::learn::evidence::roles::label_column;
use crate::learn::evidence::spelling::Spelling;
use crate::learn::report::tidy::last_name;
use crate::learn::space::reach::{leaves_below, relative};
use crate::schema::{find_name, same_name};

/// So many of the likeliest keys of a table are offered to those that refer to it.
const MOST_KEYS: usize = 5;

/// What one column of the search stands for.
#[derive(Clone)]
pub(crate) struct Part {
    /// The column of the example.
    pub column: usize,
    /// For a reference, by reading: the column by which the other table's row is found.
    pub keys: Vec<Option<usize>>,
}

/// How the rows of a table with a generated key can be found.
pub(crate) struct Parent<'t> {
    /// Each is a column, with its text by row. A distinct table needs all, and another any one.
    keys: Vec<(usize, Vec<String>)>,
    is_distinct: bool,
    /// The node that each row was made from.
    nodes: Vec<(usize, Item<'t>)>,
    /// Keys that the table does not show, as values of that node.
    pub hidden: Vec<Value>,
}

enum Key {
    Shown(usize),
    Hidden(Value),
}

impl<'t> Parent<'t> {
    /// `unique` are the keys of its schema.
    pub fn of(
        evidence: &Evidence<'t>,
        index: usize,
        class: &Class<'t>,
        unique: &[Vec<usize>],
    ) -> Self {
        let (example, table) = (&evidence.lesson.tables[index], &class.table);
        let row_node = |(row, branch, turn): &(usize, usize, crate::lang::eval::Turn<'t>)| {
            Some((*row, turn.items[table.branches[*branch].row_loop()]?))
        };
        let nodes: Vec<_> = class.witnesses.iter().filter_map(row_node).collect();
        let shown = |column: usize| {
            let is_value =
                table.branches.iter().all(|it| matches!(it.cells[column], Cell::Value(_)));
            let own = find_name(example.columns.iter(), &table.columns[column].name)
                .filter(|_| is_value)?;
            (!table.columns[column].hidden)
                .then(|| (column, Vec::from_iter(example.cells(own).map(str::to_owned))))
        };
        if let Some(identity) = table.identity_columns() {
            let is_complete =
                |(_, texts): &(usize, Vec<String>)| texts.iter().all(|text| !text.is_empty());
            let is_enough = |key: &&Vec<usize>| key.len() == 1 && identity.contains(&key[0]);
            let only =
                unique.iter().find(is_enough).and_then(|key| shown(key[0])).filter(is_complete);
            let keys = only.map_or_else(
                || identity.iter().filter_map(|&it| shown(it)).collect(),
                |only| vec![only],
            );
            return Self { keys, is_distinct: true, nodes: Vec::new(), hidden: Vec::new() };
        }
        let mut columns: Vec<_> = (0..table.columns.len()).filter_map(shown).collect();
        columns.sort_by_key(|(column, _)| !unique.contains(&vec![*column]));
        let count = example.rows().count();
        let unshown = fields(class, &nodes, count)
            .into_iter()
            .map(|(value, texts)| (Key::Hidden(value), texts));
        let all =
            columns.into_iter().map(|(column, texts)| (Key::Shown(column), texts)).chain(unshown);
        let mut parent = Self { keys: Vec::new(), is_distinct: false, nodes, hidden: Vec::new() };
        for (key, texts) in likeliest(evidence, all.collect()) {
            let column = match key {
                Key::Shown(column) => column,
                Key::Hidden(value) => {
                    parent.hidden.push(value);
                    table.columns.len() + parent.hidden.len() - 1
                }
            };
            parent.keys.push((column, texts));
        }
        parent
    }

    /// Gives a class the columns that other tables may find its rows by.
    pub fn add_hidden(&self, class: &mut Class) {
        for value in &self.hidden {
            let last =
                value.all_paths().pop().and_then(last_name).unwrap_or_else(|| "name".to_owned());
            let mut names =
                std::iter::successors(Some(last), |name| Some(format!("source_{name}")));
            let name =
                names.find(|name| class.table.columns.iter().all(|it| !same_name(&it.name, name)));
            class.add_column(
                crate::lang::Column { name: name.unwrap_or_default(), hidden: true },
                |branch| {
                    let mut value = value.clone();
                    value.outer_paths_mut(&mut |path| {
                        path.start = Start::Variable(branch.row_loop())
                    });
                    vec![Cell::Value(value)]
                },
            );
        }
    }

    /// A label stands for the node of the row that has it, or for values that only that row has.
    pub fn columns(
        &self,
        corpus: &Corpus,
        own: &ExampleTable,
        child: &ExampleTable,
        index: usize,
    ) -> Vec<Column> {
        let (label, name) = (label_column(corpus.evidence, own), &child.columns[index]);
        let row_of = |(shown, row): (&crate::learn::Shown, _)| {
            let cell = shown.given(row, index)?.trim();
            Some(
                label
                    .filter(|_| !cell.is_empty())
                    .and_then(|label| own.labelled(label, cell, shown.document)),
            )
        };
        let rows: Vec<Option<Option<usize>>> = child.rows().map(row_of).collect();
        let column = |key_of: &dyn Fn(usize) -> String, keys: &[(usize, Vec<String>)]| {
            let referred = rows.iter().flatten().flatten().map(|&row| (key_of(row), row));
            let cells: IndexMap<String, usize> =
                referred.filter(|(key, _)| !key.is_empty()).collect();
            let cell_of =
                |row: usize| cells.get_index_of(&key_of(row)).map(|cell| cell as CellId + 1);
            let reading = |(key, texts): &(usize, Vec<String>)| {
                let all: Vec<_> = texts.iter().map(|text| Some(text.as_str())).collect();
                let spelling = Column::plain(name, &all, None, corpus, false).readings[0].spelling;
                let sought = cells.values().map(|&row| texts[row].clone()).collect();
                Reading::new(sought, spelling, (!self.is_distinct).then_some(texts), Some(*key))
            };
            let nothing = || {
                Reading::new(
                    cells.keys().map(|key| format!("\0{key}")).collect(),
                    Spelling::Exact,
                    None,
                    None,
                )
            };
            let nodes = self
                .nodes
                .iter()
                .map(|(row, item)| (item.identity(), cell_of(*row).unwrap_or(FOREIGN)));
            Column {
                name: name.clone(),
                words: words(name).into_iter().filter(|word| word != "id").collect(),
                cells: rows
                    .iter()
                    .map(|row| row.map_or(ANY, |row| row.and_then(cell_of).unwrap_or(0)))
                    .collect(),
                readings: if keys.is_empty() {
                    vec![nothing()]
                } else {
                    keys.iter().map(reading).collect()
                },
                nodes: nodes.collect(),
                is_reference: true,
                spellings: Vec::new(),
            }
        };
        match self.is_distinct {
            false => vec![column(&|row| row.to_string(), &self.keys)],
            true => {
                self.keys.chunks(1).map(|key| column(&|row| key[0].1[row].clone(), key)).collect()
            }
        }
    }
}

/// The fields of the rows' nodes, each with its text by row.
fn fields(class: &Class, nodes: &[(usize, Item)], count: usize) -> IndexMap<Value, Vec<String>> {
    let has_names = class.table.branches.iter().any(|branch| {
        let last = branch.bindings[branch.row_loop()].path.steps.last();
        last.is_some_and(|it| matches!(it.axis, Axis::Child(Test::Any) | Axis::Keys))
    });
    let mut fields: IndexMap<Value, Vec<String>> = IndexMap::default();
    for &(row, item) in nodes {
        let mut set = |value: Value, text: Option<&str>| {
            fields.entry(value).or_insert_with(|| vec![String::new(); count])[row] =
                text.unwrap_or_default().to_owned();
        };
        if has_names {
            set(Value::read("name", Path::at(Start::Current)), item.name());
        }
        leaves_below(item.node, 2, &mut Vec::new(), &mut |steps, leaf| {
            set(Value::Node(relative(steps)), leaf.value())
        });
    }
    fields
}

/// A key is unique but for the odd repeat, and is worth trying if one of its values stands somewhere else too.
fn likeliest(evidence: &Evidence, mut keys: Vec<(Key, Vec<String>)>) -> Vec<(Key, Vec<String>)> {
    const SEPARATORS: [char; 7] = [' ', ',', ';', '|', '/', '#', ':'];
    let mut uses: HashMap<&str, usize> = HashMap::new();
    let nodes = evidence.examples.iter().flatten().flat_map(|tree| tree.nodes());
    for text in
        nodes.filter(|node| node.is_leaf() && !node.is_annotation()).filter_map(|node| node.value())
    {
        let pieces = text.split(SEPARATORS).filter(|piece| piece.len() < text.len());
        pieces.chain([text]).for_each(|text| *uses.entry(text.trim()).or_default() += 1);
    }
    let mut seen = HashSet::new();
    keys.retain(|(key, texts)| {
        let filled: Vec<&String> = texts.iter().filter(|text| !text.is_empty()).collect();
        let is_new = seen.insert(texts.clone()) || matches!(key, Key::Shown(_));
        2 * filled.len() > texts.len()
            && 6 * HashSet::<_>::from_iter(&filled).len() >= 5 * filled.len()
            && is_new
    });
    keys.sort_by_key(|(_, texts)| {
        !texts.iter().any(|text| uses.get(text.as_str()).is_some_and(|&count| count > 1))
    });
    keys.truncate(MOST_KEYS);
    keys
}
