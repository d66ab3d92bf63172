//! Turns a column of labels into what the search can look for: nodes, or the values of keys.

use super::ExampleTable;
use super::column::{CellId, Column, FOREIGN, ParentKey, Reading};
use super::cost::words;
use super::keys::{Role, label_column};
use super::maps::{HashMap, HashSet, IndexMap};
use super::reach::{has_varying_name, leaves_below, relative};
use super::spelling::Spelling;
use super::tables::{Learner, Solved};
use crate::lang::{Path, Value};

impl<'t> Learner<'_, 't> {
    /// A label stands for the node of the row that has it, or for values that only that row has.
    pub fn reference(&self, table: &ExampleTable, index: usize, parent: usize) -> Vec<Column> {
        let (example, Some(solved)) = (&self.corpus.lesson.tables[parent], &self.solved[parent])
        else {
            return Vec::new();
        };
        let label = label_column(self.corpus, example);
        let rows: Vec<Option<usize>> = table
            .rows()
            .map(|(shown, row)| {
                example.labelled(
                    label?,
                    Some(row.cells[index].trim()).filter(|label| !label.is_empty())?,
                    shown.document,
                )
            })
            .collect();
        let name = &table.columns[index];
        let column = |key_of: &dyn Fn(usize) -> String, keys: Vec<(ParentKey, Vec<String>)>| {
            let cells: IndexMap<String, usize> = rows
                .iter()
                .flatten()
                .map(|&row| (key_of(row), row))
                .filter(|(key, _)| !key.is_empty())
                .collect();
            let cell_of =
                |row: usize| cells.get_index_of(&key_of(row)).map(|cell| cell as CellId + 1);
            let reading = |(key, texts): (ParentKey, Vec<String>)| {
                let spelling = Column::plain(
                    name,
                    &texts.iter().map(String::as_str).collect::<Vec<_>>(),
                    self.corpus,
                    false,
                )
                .readings[0]
                    .spelling;
                Reading::new(
                    cells.values().map(|&row| texts[row].clone()).collect(),
                    spelling,
                    (!solved.is_distinct).then_some(&texts),
                    Some(key),
                )
            };
            let nothing = || {
                Reading::new(
                    cells.keys().map(|key| format!("\0{key}")).collect(),
                    Spelling::Exact,
                    None,
                    None,
                )
            };
            let readings: Vec<Reading> = if keys.is_empty() {
                vec![nothing()]
            } else {
                keys.into_iter().map(reading).collect()
            };
            let nodes = solved
                .row_nodes()
                .filter(|_| !solved.is_distinct)
                .map(|(row, item)| (item.identity(), cell_of(row).unwrap_or(FOREIGN)))
                .collect();
            let words = words(name).into_iter().filter(|word| word != "id").collect();
            Column {
                name: name.clone(),
                words,
                cells: rows.iter().map(|row| row.and_then(cell_of).unwrap_or(0)).collect(),
                readings,
                nodes,
                is_reference: true,
            }
        };
        let keys = self.parent_keys(example, solved);
        if !solved.is_distinct {
            return vec![column(&|row| row.to_string(), keys)];
        }
        keys.into_iter()
            .map(|(key, texts)| column(&|row| texts[row].clone(), vec![(key, texts.clone())]))
            .collect()
    }

    /// What the rows of a table can be found by, each with its text by row. For a distinct table all
    /// of these together; for another, any one of them.
    fn parent_keys(
        &self,
        example: &ExampleTable,
        solved: &Solved<'t>,
    ) -> Vec<(ParentKey, Vec<String>)> {
        const MOST: usize = 5;
        let declared = self.corpus.lesson.schema.table(&example.name);
        let is_declared_unique = |column: usize| {
            declared.is_some_and(|declared| {
                declared.unique_keys().iter().any(|key| {
                    Some(key.clone())
                        == declared.column(&example.columns[column]).map(|column| vec![column])
                })
            })
        };
        let mut columns: Vec<usize> = (0..example.columns.len())
            .filter(|&column| solved.roles[column] == Role::Value)
            .collect();
        columns.sort_by_key(|&column| !is_declared_unique(column));
        let shown = |&column: &usize| {
            (
                ParentKey::Column(example.columns[column].clone()),
                example.cells(column).map(str::to_owned).collect::<Vec<_>>(),
            )
        };
        let is_complete =
            |(_, texts): &(ParentKey, Vec<String>)| texts.iter().all(|text| !text.is_empty());
        if solved.is_distinct {
            let only = columns
                .first()
                .filter(|&&column| is_declared_unique(column))
                .map(shown)
                .filter(is_complete);
            return only.map_or_else(|| columns.iter().map(shown).collect(), |only| vec![only]);
        }
        let count = example.rows().count();
        let mut hidden: IndexMap<Value, Vec<String>> = IndexMap::default();
        let has_names = solved.branches.iter().any(|(_, branch)| {
            has_varying_name(&branch.frame, &Path::variable(branch.frame.bindings.len() - 1))
        });
        for (row, item) in solved.row_nodes() {
            let mut set = |value: Value, text: Option<&str>| {
                hidden.entry(value).or_insert_with(|| vec![String::new(); count])[row] =
                    text.unwrap_or_default().to_owned()
            };
            has_names.then(|| set(Value::read("name", relative(&[])), item.name()));
            leaves_below(item.node, 2, &mut Vec::new(), &mut |steps, leaf| {
                set(Value::Node(relative(steps)), leaf.value())
            });
        }
        let mut uses: HashMap<&str, usize> = HashMap::new();
        let texts = self
            .corpus
            .trees
            .iter()
            .flatten()
            .flat_map(|tree| tree.nodes())
            .filter(|node| node.is_leaf() && !node.is_annotation());
        texts
            .flat_map(|node| {
                node.value().unwrap_or_default().split([' ', ',', ';', '|']).chain(node.value())
            })
            .for_each(|text| *uses.entry(text.trim()).or_default() += 1);
        // A key is unique but for the odd repeat, and is worth trying if one of its values stands somewhere else too.
        let is_key = |(_, texts): &(ParentKey, Vec<String>)| {
            let filled: Vec<&String> = texts.iter().filter(|text| !text.is_empty()).collect();
            2 * filled.len() > count
                && 6 * filled.iter().collect::<HashSet<_>>().len() >= 5 * filled.len()
        };
        let mut keys: Vec<_> = columns
            .iter()
            .map(shown)
            .chain(hidden.into_iter().map(|(value, texts)| (ParentKey::Hidden(value), texts)))
            .filter(is_key)
            .collect();
        keys.sort_by_key(|(_, texts)| {
            !texts.iter().any(|text| {
                uses.get(text.as_str()).is_some_and(|&count| {
                    count > if text.contains([' ', ',', ';', '|']) { 1 } else { 2 }
                })
            })
        });
        let mut seen = HashSet::new();
        keys.into_iter().filter(|(_, texts)| seen.insert(texts.clone())).take(MOST).collect()
    }
}
