//! Picks few and small records that show every field: present and absent, repeated, with more
//! than one value, and different from its twins. Long lists in them are cut short.

use std::borrow::Cow;
use std::collections::{HashMap, HashSet};

use super::DocumentText;
use super::gather::Sample;
use super::outline::{Content, Field, Form, inline_attribute};
use super::tables::{DraftTable, Tables};
use crate::lang::Value;
use crate::lang::eval::{Scope, Turn};
use crate::tree::{Kind, Node};

/// The document and the number of a node.
type Place = (u32, u32);

fn place(node: Node) -> Place {
    (node.tree().document(), node.id())
}

#[derive(Default)]
struct Selection<'a, 't> {
    fields: HashMap<Place, &'a Field<'t>>,
    kept: HashSet<Place>,
}

impl<'a, 't> Selection<'a, 't> {
    fn index(&mut self, field: &'a Field<'t>) {
        self.fields.extend(field.nodes.iter().map(|&node| (place(node), field)));
        field.below.iter().for_each(|below| self.index(below));
    }

    fn has(&self, node: Node) -> bool {
        self.kept.contains(&place(node))
    }

    fn keep(&mut self, node: Node) {
        if let Some(parent) = node.parent().filter(|&parent| !self.has(parent)) {
            self.keep(parent);
        }
        self.fill(node);
        // The wrapper between two levels of a hierarchy is no field.
        self.kept.insert(place(node));
    }

    /// Keeps a node with its single fields and the first items of its lists. A field that is empty
    /// throughout stays out: in the example it would count as left behind on purpose.
    fn fill(&mut self, node: Node) {
        const ITEMS: usize = 2;
        let Some(&field) = self.fields.get(&place(node)) else { return };
        if !self.kept.insert(place(node)) {
            return;
        }
        if field.content == Content::Value {
            let is_own =
                |below: &Node| below.kind() == Kind::Attribute && below.parent() == Some(node);
            self.kept.extend(node.descendants().filter(|below| !is_own(below)).map(place));
        }
        // Records are chosen one by one.
        let items = if field.nodes.len() == 1 || node.parent().is_none() { 0 } else { ITEMS };
        let mut counts: HashMap<*const Field, usize> = HashMap::new();
        for child in node.children() {
            let Some(&below) = self.fields.get(&place(child)) else { continue };
            let count = counts.entry(below).or_default();
            *count += 1;
            if below.form == Form::Single || *count <= items {
                self.fill(child);
            }
        }
    }

    /// About how much the example grows by keeping it.
    fn cost(&self, node: Node) -> usize {
        const ANCESTOR: usize = 20;
        let text = node.value().map_or(0, str::len);
        let above = node.ancestors().take_while(|&above| !self.has(above));
        let above = above.map(|above| match above.parent() {
            Some(_) => ANCESTOR + (above.size() as usize).min(ANCESTOR * 10),
            None => ANCESTOR * 100,
        });
        1 + node.size() as usize + text / 40 + above.sum::<usize>()
    }

    fn show(&mut self, table: &DraftTable<'_, 't>) {
        let rows: Vec<Row> = table.rows.nodes.iter().map(|&node| self.row(table, node)).collect();
        let mut unseen: HashSet<&Trait> = rows.iter().flat_map(|row| &row.traits).collect();
        loop {
            for row in rows.iter().filter(|row| self.has(row.node)) {
                unseen.retain(|shown| !row.traits.contains(shown));
            }
            let merit = |row: &Row| {
                let new = row.traits.iter().filter(|shown| unseen.contains(shown)).count();
                (new > 0).then(|| (new * new * 1_000_000).div_ceil(self.cost(row.node)))
            };
            let Some(best) = rows.iter().rev().max_by_key(|row| merit(row)) else { return };
            if unseen.is_empty() {
                break;
            }
            self.keep(best.node);
        }
        let first = |kept: &Self, test: &dyn Fn(&Row) -> bool| {
            rows.iter().find(|row| kept.has(row.node) && test(row))
        };
        if let Some(model) = first(self, &|_| true) {
            self.require(&rows, &|row| row.node != model.node);
            self.require(&rows, &|row| row.node.parent() != model.node.parent());
        }
        for column in 0..table.columns.len() {
            let is_filled = |row: &Row| !row.cells[column].is_empty();
            let Some(model) = first(self, &is_filled) else { continue };
            self.require(&rows, &|row| is_filled(row) && row.cells[column] != model.cells[column]);
            for twin in (0..table.columns.len()).filter(|&twin| twin != column) {
                if model.cells[twin] == model.cells[column] {
                    self.require(&rows, &|row| row.cells[twin] != row.cells[column]);
                }
            }
        }
    }

    /// Keeps the cheapest row that passes the test, unless a kept one does.
    fn require(&mut self, rows: &[Row], test: &dyn Fn(&Row) -> bool) {
        let passing = || rows.iter().filter(|row| test(row)).map(|row| row.node);
        if !passing().any(|node| self.has(node))
            && let Some(node) = passing().min_by_key(|&node| self.cost(node))
        {
            self.keep(node);
        }
    }

    fn row(&self, table: &DraftTable, node: Node<'t>) -> Row<'t> {
        let turn = Turn { document: node.tree(), items: vec![Some(node.into())] };
        let scope = Scope::new(&[], &turn);
        let cell = |value: &Value| match value {
            // The sample holds no markup. What sets such a column apart are its attributes.
            Value::Read(function, path) if function.name == "inner_xml" => {
                inline_attribute(scope.first(path).ok()??.node)?.value().map(Cow::from)
            }
            _ => scope.value(value).ok()?,
        };
        let cells: Vec<_> =
            table.columns.iter().map(|it| cell(&it.value).unwrap_or_default()).collect();
        let filled = cells.iter().enumerate();
        let mut traits: Vec<_> =
            filled.map(|(at, cell)| Trait::Filled(at, !cell.is_empty())).collect();
        traits.push(Trait::Nested(!node.is_leaf()));
        if table.rows.form == Form::Hierarchy {
            let above = node.ancestors().filter(|above| above.name() == node.name());
            traits.push(Trait::Depth(above.take(2).count()));
        }
        if table.rows.form == Form::Kinds {
            traits.extend(node.name().map(Trait::Tag));
        }
        self.count_lists(table.rows, Some(node), &mut traits);
        Row { node, cells, traits }
    }

    fn count_lists(&self, field: &Field, node: Option<Node>, traits: &mut Vec<Trait<'t>>) {
        for below in field.below.iter().filter(|it| it.form != Form::Single || !it.below.is_empty())
        {
            let is_own = |child: &Node| {
                self.fields.get(&place(*child)).is_some_and(|&own| std::ptr::addr_eq(own, below))
            };
            let mut own = node.into_iter().flat_map(Node::children).filter(is_own);
            match below.form {
                Form::Single => self.count_lists(below, own.next(), traits),
                _ => traits.push(Trait::Items(place(below.nodes[0]), own.take(2).count())),
            }
        }
    }
}

struct Row<'t> {
    node: Node<'t>,
    cells: Vec<Cow<'t, str>>,
    traits: Vec<Trait<'t>>,
}

/// Something that a row shows about its table.
#[derive(PartialEq, Eq, Hash)]
enum Trait<'t> {
    Filled(usize, bool),
    Nested(bool),
    /// Within a hierarchy.
    Depth(usize),
    Tag(&'t str),
    /// A list, known by its first item in the sample, has none, one or several.
    Items(Place, usize),
}

/// One document for each source, so that a table is edited in one file.
pub(super) fn examples<'t>(
    samples: &[Sample],
    outlines: &[Field<'t>],
    tables: &Tables<'_, 't>,
) -> Vec<String> {
    let mut selection = Selection::default();
    outlines.iter().for_each(|outline| selection.index(outline));
    // Children first: the records that they bring along may show enough of their parents.
    tables.list.iter().rev().for_each(|table| selection.show(table));
    let text = |sample: &Sample| {
        let roots = sample.trees.iter().map(|tree| tree.root());
        let roots: Vec<Node> = roots.filter(|&root| selection.has(root)).collect();
        DocumentText::of(&roots, &|node| selection.has(node)).text
    };
    samples.iter().map(text).collect()
}
