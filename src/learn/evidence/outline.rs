//! What the examples and the sample show of each field: whether it repeats, and which values it takes.

use super::maps::{HashMap, HashSet};
use super::names::singular;
use crate::tree::{Kind, Marks, Node, Tree};

/// The name of the parent, the own name, and whether it is an attribute.
type Place<'t> = (Option<&'t str>, Option<&'t str>, bool);

#[derive(Default)]
struct Field<'t> {
    repeats: bool,
    /// In the examples, and in the sample.
    tallies: [Tally<'t>; 2],
}

#[derive(Default)]
pub(crate) struct Tally<'t> {
    pub count: usize,
    pub values: HashMap<&'t str, usize>,
}

pub(crate) struct Outline<'t>(HashMap<Place<'t>, Field<'t>>);

fn place(node: Node<'_>) -> Place<'_> {
    (node.parent().and_then(Node::name), node.name(), node.kind() == Kind::Attribute)
}

impl<'t> Outline<'t> {
    pub fn of(
        examples: impl Iterator<Item = &'t Tree>,
        sample: impl Iterator<Item = &'t Tree>,
    ) -> Self {
        let mut fields: HashMap<Place, Field> = HashMap::new();
        let mut seen = HashSet::new();
        for (side, tree) in examples.map(|tree| (0, tree)).chain(sample.map(|tree| (1, tree))) {
            for parent in tree.nodes().filter(|node| node.size() > 0) {
                seen.clear();
                for child in
                    parent.children().filter(|it| it.is_content() || it.kind() == Kind::Attribute)
                {
                    let field = fields.entry(place(child)).or_default();
                    field.repeats |= child.has(Marks::IN_ARRAY) && child.name().is_some()
                        || (child.is_content() && !seen.insert(child.name()));
                    if let Some(value) = child.value().filter(|_| child.is_leaf()) {
                        field.tallies[side].count += 1;
                        *field.tallies[side].values.entry(value).or_default() += 1;
                    }
                }
            }
        }
        Self(fields)
    }

    fn field<'a>(&'a self, node: Node<'a>) -> Option<&'a Field<'a>> {
        let fields: &HashMap<Place<'a>, Field<'a>> = &self.0;
        fields.get(&place(node))
    }

    /// Whether there can be several like it.
    pub fn is_in_list(&self, node: Node) -> bool {
        let Some(parent) = node.parent().filter(|_| node.is_content()) else { return false };
        let is_plural = || {
            parent.local_name().zip(node.local_name()).is_some_and(|(list, item)| {
                list != item && singular(&list.to_lowercase()) == item.to_lowercase()
            })
        };
        let repeats = self.field(node).is_some_and(|field| field.repeats);
        match node.kind() {
            Kind::Element => repeats || is_plural(),
            _ => repeats || node.name().is_none(),
        }
    }

    /// The values of fields like it: in the sample, unless the examples have more.
    pub fn tally<'a>(&'a self, node: Node<'a>) -> Option<&'a Tally<'a>> {
        self.field(node)?.tallies.iter().max_by_key(|tally| tally.count)
    }

    pub fn is_in_examples(&self, node: Node, value: &str) -> bool {
        self.field(node).is_some_and(|field| field.tallies[0].values.contains_key(value))
    }
}

impl Tally<'_> {
    /// Whether it is a word of the format, which comes back from one record to the next.
    pub fn is_code(&self, value: &str) -> bool {
        let uses = self.values.get(value).copied().unwrap_or(0);
        let has_few_values = 4 * self.values.len() <= self.count && self.values.len() <= 32;
        has_few_values || (uses > 1 && 32 * uses >= self.count)
    }

    /// The same for a field that names the items of a list, and so may take many values.
    pub fn is_label(&self, value: &str) -> bool {
        self.is_code(value)
            || (self.values.get(value).is_some_and(|&uses| uses > 2)
                && 4 * self.values.len() <= self.count)
    }

    pub fn is_unique(&self) -> bool {
        self.values.len() == self.count
    }
}
