//! What paths, values and conditions mean in one turn of a table's loops.

use std::borrow::Cow;
use std::collections::HashSet;

use super::ast::*;
use super::functions::{Body, Failure, Function, Host, Operand, sort_by_keys};
use super::item::Item;
use super::shortcuts::Shortcuts;
use crate::tree::{Kind, Node, Notation, Tree, member_json};

/// Why a record has no rows.
pub(crate) type Outcome<T> = Result<T, String>;

/// The documents of each source.
pub(crate) type Documents<'t> = [Vec<&'t Tree>];

/// One turn of a branch's loops: the document, and the item of each binding.
#[derive(Debug, Clone)]
pub(crate) struct Turn<'t> {
    pub document: &'t Tree,
    pub items: Vec<Option<Item<'t>>>,
}

impl<'t> Turn<'t> {
    pub fn with(&self, item: Option<Item<'t>>) -> Self {
        Self { document: self.document, items: self.items.iter().copied().chain([item]).collect() }
    }
}

/// Evaluates paths, values and conditions in one turn.
#[derive(Clone, Copy)]
pub(crate) struct Scope<'a, 't> {
    pub(super) documents: &'a Documents<'t>,
    pub(super) turn: &'a Turn<'t>,
    pub(super) current: Option<Item<'t>>,
    pub(super) local: Option<&'a Local<'a, 't>>,
    pub(super) shortcuts: Option<&'a Shortcuts<'t>>,
}

/// The variable of a list, and those of the lists around it.
pub(super) struct Local<'a, 't> {
    item: Item<'t>,
    outer: Option<&'a Local<'a, 't>>,
}

impl From<Failure> for String {
    fn from(failure: Failure) -> Self {
        failure.0
    }
}

impl<'t> Host<'_, 't, Value> for Scope<'_, 't> {
    type Error = String;

    fn operand(&mut self, value: &Value) -> Outcome<Operand<'t>> {
        let is_constant = matches!(value.unnamed(), Value::Text(_));
        Ok(Operand { text: self.value(value)?, is_constant })
    }

    fn attempt(&mut self, value: &Value) -> Outcome<Option<Cow<'t, str>>> {
        Ok(self.value(value).unwrap_or_default())
    }

    fn excuse(&mut self, _: Failure) {}

    fn notation(&self) -> Notation {
        self.turn.document.notation()
    }
}

impl<'a, 't> Scope<'a, 't> {
    pub fn new(documents: &'a Documents<'t>, turn: &'a Turn<'t>) -> Self {
        Self { documents, turn, current: None, local: None, shortcuts: None }
    }

    pub fn with_shortcuts(self, shortcuts: &'a Shortcuts<'t>) -> Self {
        Self { shortcuts: Some(shortcuts), ..self }
    }

    /// With `.` standing for the item.
    pub(super) fn at(self, item: Item<'t>) -> Self {
        Self { current: Some(item), ..self }
    }

    pub fn items(self, path: &Path) -> Outcome<Vec<Item<'t>>> {
        self.walk(path.start, &path.steps)
    }

    fn walk(self, start: Start, steps: &[Step]) -> Outcome<Vec<Item<'t>>> {
        let items: Vec<Item> = match start {
            Start::Root => vec![self.turn.document.root().into()],
            Start::Source(source) => {
                self.documents[source].iter().map(|tree| tree.root().into()).collect()
            }
            Start::Variable(index) => self.turn.items[index].into_iter().collect(),
            Start::Current => self.current.into_iter().collect(),
            Start::Local(index) => {
                let mut locals = std::iter::successors(self.local, |local| local.outer);
                locals.nth(index).map(|local| local.item).into_iter().collect()
            }
        };
        self.follow(items, steps)
    }

    pub(super) fn follow(
        self,
        mut items: Vec<Item<'t>>,
        mut steps: &[Step],
    ) -> Outcome<Vec<Item<'t>>> {
        while let [step, rest @ ..] = steps {
            if let Some((found, taken)) = self.shortcut(&items, steps)? {
                (items, steps) = (found, &steps[taken..]);
                continue;
            }
            steps = rest;
            let mut next = Vec::new();
            for &item in &items {
                next.extend(self.step(item, step)?);
            }
            if items.len() > 1 && !matches!(step.axis, Axis::Child(_)) {
                let mut seen = HashSet::new();
                next.retain(|item| seen.insert(item.identity()));
            }
            items = next;
        }
        Ok(items)
    }

    fn step(self, from: Item<'t>, step: &Step) -> Outcome<Vec<Item<'t>>> {
        let mut items = along(from, &step.axis)?;
        self.count_visits(1 + items.len() + if step.axis.descends() { 0 } else { 4 });
        if let Some(filter) = &step.filter {
            let mut kept = Vec::new();
            for item in items {
                if self.at(item).holds(filter)? {
                    kept.push(item);
                }
            }
            items = kept;
        }
        Ok(match step.pick {
            None => items,
            Some(Pick::Nth(position)) => items.get(position - 1).copied().into_iter().collect(),
            Some(Pick::Last) => items.pop().into_iter().collect(),
        })
    }

    /// The first item. Among those of a whole source, one from the row's own document wins.
    pub fn first(self, path: &Path) -> Outcome<Option<Item<'t>>> {
        Ok(self.prefer_own(self.items(path)?))
    }

    fn prefer_own(self, items: Vec<Item<'t>>) -> Option<Item<'t>> {
        let own = items.iter().find(|item| std::ptr::eq(item.node.tree(), self.turn.document));
        own.or(items.first()).copied()
    }

    pub fn value(mut self, value: &Value) -> Outcome<Option<Cow<'t, str>>> {
        Ok(match value {
            Value::Null => None,
            Value::Text(text) => Some(text.clone().into()),
            Value::Node(path) => self.first(path)?.and_then(Item::value).map(Cow::Borrowed),
            Value::Read(function, path) => self.read(*function, path)?,
            Value::Position(path, among) => {
                let position =
                    self.first(path)?.and_then(|item| self.position(item, among.as_ref()));
                position.map(|position| position.to_string().into())
            }
            Value::Fold(list, call) => call.apply(&self.list(list)?, self.notation())?,
            Value::Call(call) => call.evaluate(&mut self)?,
            Value::If(condition, then, otherwise) => {
                self.value(if self.holds(condition)? { then } else { otherwise })?
            }
            Value::Named(_, value) => self.value(value)?,
        })
    }

    fn list(self, list: &List) -> Outcome<Vec<Operand<'t>>> {
        let mut keyed = Vec::new();
        for item in self.items(&list.path)? {
            let local = Local { item, outer: self.local };
            let mut inner = Scope { local: Some(&local), ..self };
            keyed.push(match &list.each {
                None => (None, item.value().map(Cow::from).into()),
                Some(Each { value, order, .. }) => {
                    let key = order.as_ref().map_or(Ok(None), |(key, _)| inner.value(key))?;
                    (key, inner.operand(value)?)
                }
            });
        }
        if let Some(Each { order: Some((_, descends)), .. }) = &list.each {
            sort_by_keys(&mut keyed, *descends);
        }
        Ok(keyed.into_iter().map(|(_, operand)| operand).collect())
    }

    fn read(self, function: Function, path: &Path) -> Outcome<Option<Cow<'t, str>>> {
        let member = path
            .steps
            .split_last()
            .filter(|(last, _)| last.is_plain() && last.axis.selects_member());
        let (style, last, lead) = match (function.body, member) {
            (Body::Count, _) => return Ok(Some(self.items(path)?.len().to_string().into())),
            (Body::Json(style), Some((last, lead))) => (style, last, lead),
            _ => return Ok(self.first(path)?.and_then(|item| function.read(item))),
        };
        let owner = self.prefer_own(self.walk(path.start, lead)?).and_then(Item::whole);
        let first = owner.and_then(|owner| match &last.axis {
            Axis::Child(test) => {
                owner.children().find(|&child| child.starts_member() && test.names(child))
            }
            _ => Some(owner),
        });
        Ok(first.and_then(|first| member_json(first, style)).map(Cow::Owned))
    }

    /// What a value stands for in a comparison: a path stands for the values of all its items.
    pub fn operands(self, value: &Value) -> Outcome<Vec<Cow<'t, str>>> {
        Ok(match value {
            Value::Node(path) => {
                self.items(path)?.into_iter().filter_map(Item::value).map(Cow::from).collect()
            }
            other => self.value(other)?.into_iter().collect(),
        })
    }

    pub fn holds(self, condition: &Condition) -> Outcome<bool> {
        Ok(match condition {
            Condition::Compare(left, comparison, right) => {
                let (lefts, rights) = (self.operands(left)?, self.operands(right)?);
                lefts.iter().any(|left| rights.iter().any(|right| comparison.holds(left, right)))
            }
            Condition::Exists(path) => self.items(path)?.iter().any(|item| !item.node.is_null()),
            Condition::SameNode(left, right) => {
                let left = self.first(left)?.map(Item::identity);
                left.is_some() && left == self.first(right)?.map(Item::identity)
            }
            Condition::Not(inner) => !self.holds(inner)?,
            Condition::All(parts) => !self.any_is(parts, false)?,
            Condition::Any(parts) => self.any_is(parts, true)?,
        })
    }

    fn any_is(self, conditions: &[Condition], wanted: bool) -> Outcome<bool> {
        for condition in conditions {
            if self.holds(condition)? == wanted {
                return Ok(true);
            }
        }
        Ok(false)
    }
}

fn along<'t>(from: Item<'t>, axis: &Axis) -> Outcome<Vec<Item<'t>>> {
    fn passing<'t>(nodes: impl Iterator<Item = Node<'t>>, test: &Test) -> Vec<Item<'t>> {
        nodes.filter(|&node| test.accepts(node)).map(Item::from).collect()
    }
    Ok(match (axis, from.whole()) {
        (Axis::Parent, _) => from.parent().map(Item::from).into_iter().collect(),
        (Axis::Ancestor(test), _) => passing(from.ancestors(), test),
        (Axis::Split(splitter), _) => from.pieces(splitter).collect(),
        (Axis::Embedded(format), _) => {
            passing(from.embedded(*format)?.into_iter().flat_map(Node::children), &Test::Any)
        }
        (_, None) => Vec::new(),
        (Axis::Child(test), Some(node)) => passing(node.children(), test),
        (Axis::Descendant(test), Some(node)) => passing(node.descendants(), test),
        (Axis::Preceding(test), Some(node)) => passing(node.preceding_siblings(), test),
        (Axis::Following(test), Some(node)) => passing(node.following_siblings(), test),
        (Axis::Keys, Some(node)) => {
            node.children().filter(|child| child.starts_member()).map(Item::from).collect()
        }
        (Axis::Values, Some(node)) => node.member_values().map(Item::from).collect(),
    })
}

pub(super) fn position(item: Item, among: Option<&Test>) -> Option<usize> {
    let Some(node) = item.whole() else { return Some(item.piece as usize) };
    let counts = |sibling: &Node| match among {
        Some(test) => test.accepts(*sibling),
        None => sibling.is_present() && sibling.name() == node.name(),
    };
    (node.kind() != Kind::Document).then(|| node.preceding_siblings().filter(counts).count() + 1)
}
