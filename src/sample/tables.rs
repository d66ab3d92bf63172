//! One table for each repeated thing, as SQL and as a program.

use super::gather::Sample;
use super::naming::{Taken, snake_case, variable};
use super::outline::{Content, Field, Form};
use crate::lang::{
    Binding, BindingKind, Branch, Cell, Column, HasPaths, Path, Rendering, Start, Step, Table,
    Value,
};
use crate::learn::singular;
use crate::schema::{ColumnType, Inference};
use crate::tree::{Kind, Node};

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
    pub columns: Vec<DraftColumn>,
}

pub(super) struct DraftColumn {
    name: String,
    kind: ColumnType,
    /// Its paths start at variable 0, which is the row's node.
    pub value: Value,
}

#[derive(Default)]
pub(super) struct Tables<'a, 't> {
    /// Each parent comes before its children.
    pub list: Vec<DraftTable<'a, 't>>,
    names: Taken,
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
                Form::List | Form::Map => lists.push(self.then(field)),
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

    fn column(&self, name: String) -> DraftColumn {
        let path = Path { start: Start::Variable(0), steps: self.steps.clone() };
        let (kind, value) = match self.field.content {
            Content::Presence => (ColumnType::BIGINT, Value::Count(path)),
            Content::OwnText => (ColumnType::TEXT, Value::Render(path, Rendering::OwnText)),
            _ => (column_type(&name, &self.field.nodes), Value::Node(path)),
        };
        DraftColumn { name, kind, value }
    }
}

/// A number only where the dump cannot well mean text that happens to be digits.
fn column_type(name: &str, nodes: &[Node]) -> ColumnType {
    const CODES: [&str; 11] = [
        "code", "ean", "fax", "isbn", "number", "phone", "postal", "postcode", "sku", "version",
        "zip",
    ];
    let filled = || nodes.iter().filter(|node| !node.is_null());
    let is_literal = filled().all(|node| node.kind() == Kind::Literal);
    let is_xml = filled().all(|node| matches!(node.kind(), Kind::Element | Kind::Attribute));
    let mut values = filled().filter_map(|node| node.value());
    if is_literal && values.clone().all(|text| text == "true" || text == "false") {
        return ColumnType::Boolean;
    }
    if !(is_literal || (is_xml && !name.split('_').any(|word| CODES.contains(&word)))) {
        return ColumnType::TEXT;
    }
    values.by_ref().map(Inference::of).max().unwrap_or_default().column_type()
}

impl<'a, 't> Tables<'a, 't> {
    pub fn of(samples: &[Sample], outlines: &'a [Field<'t>]) -> Self {
        let mut tables = Self::default();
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
            Some(wrapper) if parent.is_some() || GENERIC.contains(&reached.own_word().as_str()) => {
                singular(wrapper)
            }
            _ if words.is_empty() => "item".to_owned(),
            _ => reached.own_word(),
        };
        let name = match parent.map(|parent| self.list[parent].name.trim_end_matches('_')) {
            Some(parent) if is_value || words.is_empty() || self.names.has(&own) => {
                format!("{parent}_{own}")
            }
            _ => own,
        };
        self.names.claim(&name)
    }

    fn add(&mut self, source: usize, parent: Option<usize>, reached: &Reached<'a, 't>) {
        let (rows, mut columns, mut lists) = (reached.field, Vec::new(), Vec::new());
        Reached::at(rows).divide(&mut columns, &mut lists);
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
        let mut drafts = Vec::new();
        if rows.form == Form::Map {
            let value = Value::Name(Path::variable(0));
            drafts.push(DraftColumn { name: taken.claim("name"), kind: ColumnType::TEXT, value });
        }
        for column in &columns {
            let name = match column.steps.is_empty() && rows.form != Form::Map {
                true => own_word.clone(),
                false => column.column_name(&columns),
            };
            drafts.push(column.column(taken.claim(&name)));
        }
        let key = taken.claim(if taken.has("id") { "row_id" } else { "id" });
        let above = parent.map(|parent| &self.list[parent]);
        let reference = above.map(|above| {
            taken.claim(&format!("{}_{}", above.name.trim_end_matches('_'), above.key))
        });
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
            let columns = table.columns.iter().map(|it| format!("{} {}", it.name, it.kind));
            let lines: Vec<String> = [key].into_iter().chain(reference).chain(columns).collect();
            format!("CREATE TABLE {} (\n  {}\n);\n", table.name, lines.join(",\n  "))
        };
        self.list.iter().map(create).collect::<Vec<_>>().join("\n")
    }
}

impl DraftTable<'_, '_> {
    pub fn program(&self) -> Table {
        let row = self.bindings.len() - 1;
        let reference = self.parent.map(|table| {
            (&self.reference, Cell::KeyOfNode { table, node: Path::variable(row - 1) })
        });
        let values = self.columns.iter().map(|column| {
            let mut value = column.value.clone();
            value.outer_paths_mut(&mut |path| path.start = Start::Variable(row));
            (&column.name, Cell::Value(value))
        });
        let all = [(&self.key, Cell::Key)].into_iter().chain(reference).chain(values);
        let (columns, cells) =
            all.map(|(name, cell)| (Column { name: name.clone(), hidden: false }, cell)).unzip();
        let branch =
            Branch { source: self.source, bindings: self.bindings.clone(), filter: None, cells };
        Table { name: self.name.clone(), distinct: false, columns, branches: vec![branch] }
    }
}
