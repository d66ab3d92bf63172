//! The example documents, with their texts interned and what they show about lists.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use super::Lesson;
use super::maps::{HashSet, IndexSet};
use crate::lang::eval::{Scope, Turn};
use crate::lang::{Item, Name, Test};
use crate::tree::{Kind, Marks, Node, Tree};

/// An interned text.
pub(super) type Text = u32;

/// Stands for NULL and for the empty text, which an example cannot tell apart.
pub(super) const EMPTY: Text = 0;

pub(super) struct Corpus<'t> {
    pub lesson: &'t Lesson,
    /// By source.
    pub trees: Vec<Vec<&'t Tree>>,
    texts: RefCell<IndexSet<Rc<str>>>,
    /// By document and node.
    values: Vec<Vec<Text>>,
    /// How many of the texts are values or names in a document.
    document_texts: Text,
    /// The names of a parent and of a child that it has more than once somewhere.
    repeating: HashSet<(Option<&'t str>, Option<&'t str>)>,
    /// Steps of work so far. Counting them, and not time, makes every run give the same program.
    work: Cell<u64>,
}

impl<'t> Corpus<'t> {
    pub fn new(lesson: &'t Lesson) -> Self {
        let texts = RefCell::new([Rc::from("")].into_iter().collect());
        let mut corpus = Self {
            lesson,
            trees: lesson.trees(),
            texts,
            values: Vec::new(),
            document_texts: 0,
            repeating: HashSet::new(),
            work: Cell::new(0),
        };
        for tree in lesson.documents.iter().map(|document| &document.tree) {
            let value = |node: Node| {
                if node.is_annotation() {
                    EMPTY
                } else {
                    corpus.intern(node.value().unwrap_or_default())
                }
            };
            corpus.values.push(tree.nodes().map(value).collect());
            for parent in tree.nodes() {
                corpus.intern(parent.local_name().unwrap_or_default());
                let mut seen = HashSet::new();
                let repeats = parent
                    .children()
                    .filter(|child| child.is_content() && !seen.insert(child.name()));
                corpus.repeating.extend(repeats.map(|child| (parent.name(), child.name())));
            }
        }
        let count = corpus.texts.borrow().len() as Text;
        Self { document_texts: count, ..corpus }
    }

    pub fn intern(&self, text: &str) -> Text {
        let mut texts = self.texts.borrow_mut();
        texts.get_index_of(text).unwrap_or_else(|| texts.insert_full(text.into()).0) as Text
    }

    pub fn text(&self, text: Text) -> Rc<str> {
        self.texts.borrow()[text as usize].clone()
    }

    /// The values and names of all documents.
    pub fn document_texts(&self) -> impl Iterator<Item = (Text, Rc<str>)> {
        (1..self.document_texts).map(|text| (text, self.text(text)))
    }

    /// A text that is a value or a name in some document.
    pub fn known(&self, text: &str) -> Option<Text> {
        let text = self.texts.borrow().get_index_of(text)? as Text;
        (1..self.document_texts).contains(&text).then_some(text)
    }

    pub fn is_in_a_document(&self, text: &str) -> bool {
        self.known(text).is_some()
    }

    pub fn value(&self, item: Item) -> Text {
        match item.whole() {
            Some(node) => self.values[node.tree().document() as usize][node.id() as usize],
            None => self.intern(item.value().unwrap_or_default()),
        }
    }

    pub fn name(&self, item: Item) -> Text {
        self.intern(item.name().unwrap_or_default())
    }

    /// Whether the documents show that there can be several like it.
    pub fn is_in_list(&self, node: Node) -> bool {
        let Some(parent) = node.parent().filter(|_| node.is_content()) else { return false };
        let is_plural = || {
            parent.local_name().zip(node.local_name()).is_some_and(|(list, item)| {
                list != item && singular(&list.to_lowercase()) == item.to_lowercase()
            })
        };
        match node.kind() {
            Kind::Element => self.repeating.contains(&(parent.name(), node.name())) || is_plural(),
            _ => node.has(Marks::IN_ARRAY) || node.name().is_none(),
        }
    }

    pub fn scope<'a>(&'a self, turn: &'a Turn<'t>) -> Scope<'a, 't> {
        self.spend(8);
        Scope::new(&self.trees, turn)
    }

    pub fn spend(&self, steps: usize) {
        self.work.set(self.work.get() + steps as u64);
    }

    pub fn work(&self) -> u64 {
        self.work.get()
    }
}

/// English plurals only. It serves as a hint and for the names of variables.
pub(crate) fn singular(name: &str) -> String {
    let endings = [
        ("ies", "y"),
        ("sses", "ss"),
        ("ches", "ch"),
        ("shes", "sh"),
        ("xes", "x"),
        ("ss", "ss"),
        ("us", "us"),
        ("is", "is"),
        ("s", ""),
        ("_list", ""),
        ("list", ""),
    ];
    let stem = endings.iter().find_map(|(plural, single)| {
        Some(name.strip_suffix(plural).filter(|stem| stem.len() > 1)?.to_owned() + single)
    });
    stem.unwrap_or_else(|| name.to_owned())
}

/// The test that selects a node by its name, if it has one.
pub(super) fn test_for(node: Node) -> Option<Test> {
    Name::of(node).map(|name| {
        if node.kind() == Kind::Attribute { Test::Attribute(name) } else { Test::Names(vec![name]) }
    })
}

/// A child that a step can select, and what tells its step from that of others.
pub(super) fn step_key(child: Node<'_>) -> Option<(bool, Option<&str>)> {
    let is_attribute = child.kind() == Kind::Attribute;
    (is_attribute || child.starts_member() || child.is_content())
        .then(|| (is_attribute, child.name()))
}
