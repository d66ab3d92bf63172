//! One table for each repeated thing, as SQL and as a program.

use super::column_types::{bolder_type, column_type};
use super::gather::Sample;
use super::naming::{Taken, singular, snake_case, variable};
use super::outline::{Content, Field, Form};
use crate::lang::{
    Axis, Binding, BindingKind, Branch, Cell, Column, HasPaths, Path, Pick, Start, Step, Table,
    Value,
};
use crate::schema::ColumnType;
use crate::tree::Kind;

pub(super) struct DraftTable<'a, 't> {
    pub name: String,
    pub source: usize,
    pub rows: &'a Field<'t>,
    parent: Option<usize>,
    /// The loops down to its rows.
    bindings: Vec<Binding>,
    key: String,
    /// The name of the column that holds the parent's key.
    reference: String,
    /// In a hierarchy, the name of the column that holds the key of the row above.
    upward: Option<String>,
    pub columns: Vec<DraftColumn>,
}

pub(super) struct DraftColumn {
    name: String,
    kind: ColumnType,
    bolder_type: Option<&'static str>,
    /// Its paths start at variable 0, which is the row's node.
    pub value: Value,
}

#[derive(Default)]
pub(super) struct Tables<'a, 't> {
    /// Each parent comes before its children.
    pub list: Vec<DraftTable<'a, 't>>,
    names: Taken,
    /// By source: whether the dump holds more than the sample.
    partial: Vec<bool>,
}

const GENERIC: [&str; 5] = ["entry", "item", "record", "row", "value"];

/// A field, with the way to it from the row that it belongs to.
#[derive(Clone)]
struct Reached<'a, 't> {
    field: &'a Field<'t>,
    steps: Vec<Step>,
    words: Vec<String>,
}

impl<'a, 't> Reached<'a, 't> {
    fn at(field: &'a Field<'t>) -> Self {
        Self { field, steps: Vec::new(), words: Vec::new() }
    }

    fn then(&self, field: &'a Field<'t>) -> Self {
        let mut next = Self { field, ..self.clone() };
        next.steps.push(field.step.clone());
        next.words.extend(Some(snake_case(&field.name)).filter(|word| !word.is_empty()));
        next
    }

    fn is_xml(&self) -> bool {
        self.field.nodes.iter().any(|node| node.kind() == Kind::Element)
    }

    /// What one node of the field is called. A JSON key names the whole list.
    fn own_word(&self) -> String {
        let word = self.words.last().map_or("value", String::as_str);
        if self.is_xml() { word.to_owned() } else { singular(word) }
    }

    /// Sorts what lies at and below this field into columns and tables.
    fn divide(&self, columns: &mut Vec<Self>, lists: &mut Vec<Self>) {
        if self.field.content != Content::Nothing {
            columns.push(self.clone());
        }
        for field in &self.field.below {
            match field.form {
                Form::Single => self.then(field).divide(columns, lists),
                _ => lists.push(self.then(field)),
            }
        }
    }

    /// The last two words, and more if another column would have the same name.
    fn column_name(&self, all: &[Self]) -> String {
        let tail =
            |words: &[String], count: usize| words[words.len().saturating_sub(count)..].join("_");
        let is_unique = |&count: &usize| {
            let own = tail(&self.words, count);
            all.iter().filter(|other| tail(&other.words, count) == own).count() == 1
        };
        let name = tail(&self.words, (2..self.words.len()).find(is_unique).unwrap_or(usize::MAX));
        match self.field.content {
            Content::Presence => format!("{name}_count"),
            _ => name,
        }
    }

    /// Its column, and one more for markup that says more than its text.
    fn columns(&self, name: &str, taken: &mut Taken, is_partial: bool) -> Vec<DraftColumn> {
        let (path, nodes) =
            (Path { start: Start::Variable(0), steps: self.steps.clone() }, &self.field.nodes);
        let mut own = DraftColumn::text(taken.claim(name), Value::Node(path.clone()));
        match self.field.content {
            Content::Presence => {
                (own.kind, own.value) = (ColumnType::BIGINT, Value::read("count", path.clone()))
            }
            Content::OwnText => own.value = Value::read("own_text", path.clone()),
            _ => {
                (own.kind, own.bolder_type) =
                    (column_type(name, nodes, is_partial), bolder_type(nodes))
            }
        }
        let markup = self.field.has_marked_text().then(|| {
            DraftColumn::text(taken.claim(&format!("{name}_xml")), Value::read("inner_xml", path))
        });
        [own].into_iter().chain(markup).collect()
    }
}

impl DraftColumn {
    fn text(name: String, value: Value) -> Self {
        Self { name, kind: ColumnType::TEXT, bolder_type: None, value }
    }
}

impl<'a, 't> Tables<'a, 't> {
    pub fn of(samples: &[Sample], outlines: &'a [Field<'t>]) -> Self {
        let partial = samples.iter().map(|sample| !sample.is_complete).collect();
        let mut tables = Self { partial, ..Self::default() };
        for (source, (sample, outline)) in samples.iter().zip(outlines).enumerate() {
            for top in &outline.below {
                let mut reached = Reached::at(outline).then(top);
                if reached.words.is_empty() {
                    reached.words.push(sample.name.clone());
                }
                tables.add(source, None, &reached);
            }
        }
        tables
    }

    fn name(&mut self, parent: Option<usize>, reached: &Reached) -> String {
        let (words, is_value) = (&reached.words, reached.field.content == Content::Value);
        // In `<members><name>`, the wrapper says more than the item.
        let wrapper = words.iter().rev().nth(1).filter(|word| singular(word) != **word);
        let own = match wrapper.filter(|_| reached.is_xml()) {
            _ if reached.field.form == Form::Kinds => "record".to_owned(),
            Some(wrapper) if parent.is_some() || GENERIC.contains(&reached.own_word().as_str()) => {
                singular(wrapper)
            }
            _ if words.is_empty() => "item".to_owned(),
            _ => reached.own_word(),
        };
        let above = parent.map(|parent| self.list[parent].name.trim_end_matches('_'));
        let outer = words.iter().rev().nth(1).map(String::as_str);
        let is_vague = above.is_some() && (is_value || words.is_empty());
        let mut options = vec![
            vec![above.filter(|_| is_vague), Some(&own)],
            vec![above.or(outer), Some(&own)],
            vec![above, outer, Some(&own)],
            vec![Some(&own), Some("document").filter(|_| above.is_none())],
        ];
        if !own.starts_with(char::is_alphabetic) && above.or(outer).is_some() {
            options.remove(0);
        }
        let names: Vec<String> = options
            .into_iter()
            .map(|it| Vec::from_iter(it.into_iter().flatten()).join("_"))
            .collect();
        self.names.claim(names.iter().find(|name| !self.names.has(name)).unwrap_or(&names[1]))
    }

    fn add(&mut self, source: usize, parent: Option<usize>, reached: &Reached<'a, 't>) {
        let (rows, mut columns, mut lists) = (reached.field, Vec::new(), Vec::new());
        Reached::at(rows).divide(&mut columns, &mut lists);
        // Of two lists with one name, the outer keeps it.
        lists.sort_by_key(|list| list.steps.len());
        // What a dump has only once is its envelope: the records in it need no reference to it.
        let is_envelope = reached.steps.len() == 1 && parent.is_none() && rows.nodes.len() == 1;
        let is_envelope = is_envelope && lists.iter().any(|list| list.field.nodes.len() > 1);
        let has_table = !columns.is_empty() || rows.form == Form::Map || !is_envelope;
        if is_envelope {
            for list in &mut lists {
                list.steps.splice(..0, reached.steps.iter().cloned());
                list.words.splice(..0, reached.words.iter().cloned());
            }
            lists.drain(..).for_each(|list| self.add(source, None, &list));
        }
        if !has_table {
            return;
        }
        let name = self.name(parent, reached);
        let mut taken = Taken::default();
        let own_word = reached.own_word();
        let column_name = |column: &Reached| match column.steps.is_empty() && rows.form != Form::Map
        {
            true => own_word.clone(),
            false => column.column_name(&columns),
        };
        let mut drafts: Vec<DraftColumn> = columns
            .iter()
            .flat_map(|column| {
                column.columns(&column_name(column), &mut taken, self.partial[source])
            })
            .collect();
        let label = match rows.form {
            Form::Map if taken.has("name") => Some(format!("{own_word}_key")),
            Form::Map => Some("name".to_owned()),
            Form::Kinds => Some("kind".to_owned()),
            _ => None,
        };
        if let Some(label) = label {
            drafts.insert(
                0,
                DraftColumn::text(taken.claim(&label), Value::read("name", Path::variable(0))),
            );
        }
        let key = taken.claim(if taken.has("id") { "row_id" } else { "id" });
        let above = parent.map(|parent| &self.list[parent]);
        let reference = above.map(|above| {
            taken.claim(&format!("{}_{}", above.name.trim_end_matches('_'), above.key))
        });
        let upward = (rows.form == Form::Hierarchy).then(|| taken.claim(&format!("parent_{key}")));
        let mut bindings = above.map(|above| above.bindings.clone()).unwrap_or_default();
        let start = bindings.len().checked_sub(1).map_or(Start::Root, Start::Variable);
        let path = Path { start, steps: reached.steps.clone() };
        bindings.push(Binding { name: variable(&name), kind: BindingKind::Each, path });
        let (index, reference) = (self.list.len(), reference.unwrap_or_default());
        let columns = drafts;
        self.list.push(DraftTable {
            name,
            source,
            rows,
            parent,
            bindings,
            key,
            reference,
            upward,
            columns,
        });
        lists.iter().for_each(|list| self.add(source, Some(index), list));
    }

    pub fn sql(&self) -> String {
        let create = |table: &DraftTable| {
            let key = format!("{} BIGINT GENERATED BY DEFAULT AS IDENTITY PRIMARY KEY", table.key);
            let reference = table.parent.map(|parent| {
                let DraftTable { name, key, .. } = &self.list[parent];
                format!("{} BIGINT NOT NULL REFERENCES {name} ({key})", table.reference)
            });
            let upward = table
                .upward
                .iter()
                .map(|it| format!("{it} BIGINT REFERENCES {} ({})", table.name, table.key));
            let columns = table.columns.iter().map(|it| {
                let hint =
                    it.bolder_type.map(|kind| format!(" /* or {kind} */")).unwrap_or_default();
                format!("{} {}{hint}", it.name, it.kind)
            });
            let lines: Vec<String> =
                [key].into_iter().chain(reference).chain(upward).chain(columns).collect();
            format!("CREATE TABLE {} (\n  {}\n);\n", table.name, lines.join(",\n  "))
        };
        self.list.iter().map(create).collect::<Vec<_>>().join("\n")
    }
}

impl DraftTable<'_, '_> {
    /// `index` is its place among the tables.
    pub fn program(&self, index: usize) -> Table {
        let row = self.bindings.len() - 1;
        let reference = self.parent.map(|table| {
            (&self.reference, Cell::KeyOfNode { table, node: Path::variable(row - 1) })
        });
        let upward = self.upward.as_ref().and_then(|name| {
            let Axis::Descendant(test) = &self.rows.step.axis else { return None };
            let nearest = Step { pick: Some(Pick::Nth(1)), ..Axis::Ancestor(test.clone()).into() };
            let node = Path::variable(row).then(nearest);
            Some((name, Cell::KeyOfNode { table: index, node }))
        });
        let values = self.columns.iter().map(|column| {
            let mut value = column.value.clone();
            value.outer_paths_mut(&mut |path| path.start = Start::Variable(row));
            (&column.name, Cell::Value(value))
        });
        let all = [(&self.key, Cell::Key)].into_iter().chain(reference).chain(upward).chain(values);
        let (columns, cells) =
            all.map(|(name, cell)| (Column { name: name.clone(), hidden: false }, cell)).unzip();
        let branch =
            Branch { source: self.source, bindings: self.bindings.clone(), filter: None, cells };
        Table { name: self.name.clone(), distinct: None, columns, branches: vec![branch] }
    }
}
