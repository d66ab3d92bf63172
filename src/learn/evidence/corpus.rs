//! The example documents, with their texts interned and what they show about lists.

use std::cell::{OnceCell, RefCell};
use std::rc::Rc;

use super::Evidence;
use super::lesson::Lesson;
use super::limits::Budget;
use super::maps::{HashSet, IndexSet};
use super::spelling::Spelling;
use crate::lang::eval::{Scope, Shortcuts, Turn};
use crate::lang::{Item, Name, Test};
use crate::tree::{Kind, Node, Tree};

/// An interned text.
pub(crate) type Text = u32;

/// Stands for NULL and for the empty text, which an example cannot tell apart.
pub(crate) const EMPTY: Text = 0;

/// Stands for the text of a value that would make its record bad.
pub(crate) const FAILED: &str = "\0";

pub(crate) struct Corpus<'t> {
    pub evidence: &'t Evidence<'t>,
    pub lesson: &'t Lesson,
    /// By source.
    pub trees: &'t [Vec<&'t Tree>],
    pub budget: Budget,
    shortcuts: Shortcuts<'t>,
    texts: RefCell<IndexSet<Rc<str>>>,
    /// By document and node.
    values: Vec<Vec<Text>>,
    /// How many of the texts are values or names in a document.
    document_texts: Text,
    /// By spelling and text: the text that stands for all that count as the same.
    keys: [RefCell<Vec<Option<Text>>>; Spelling::COUNT],
    document_keys: [OnceCell<HashSet<Text>>; Spelling::COUNT],
}

impl<'t> Corpus<'t> {
    pub fn new(evidence: &'t Evidence<'t>) -> Self {
        let (lesson, texts) = (evidence.lesson, RefCell::new([Rc::from("")].into_iter().collect()));
        let (budget, shortcuts, values, document_texts, keys, document_keys) = Default::default();
        let trees = &evidence.examples;
        let mut corpus = Self {
            evidence,
            lesson,
            trees,
            budget,
            shortcuts,
            texts,
            values,
            document_texts,
            keys,
            document_keys,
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
            for node in tree.nodes() {
                corpus.intern(node.local_name().unwrap_or_default());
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

    pub fn key(&self, text: Text, spelling: Spelling) -> Text {
        let mut keys = self.keys[spelling.index()].borrow_mut();
        if keys.len() <= text as usize {
            keys.resize(text as usize + 1, None);
        }
        *keys[text as usize].get_or_insert_with(|| self.intern(&spelling.key(&self.text(text))))
    }

    /// Those of the values and names of all documents.
    pub fn document_keys(&self, spelling: Spelling) -> &HashSet<Text> {
        let keys = || (1..self.document_texts).map(|text| self.key(text, spelling)).collect();
        self.document_keys[spelling.index()].get_or_init(keys)
    }

    pub fn is_in_list(&self, node: Node) -> bool {
        self.evidence.outline.is_in_list(node)
    }

    pub fn scope<'a>(&'a self, turn: &'a Turn<'t>) -> Scope<'a, 't> {
        self.spend(8);
        Scope::new(self.trees, turn).with_shortcuts(&self.shortcuts)
    }

    pub fn spend(&self, steps: usize) {
        self.budget.spend(steps);
    }

    pub fn work(&self) -> u64 {
        self.budget.work()
    }
}

/// The test that selects a node by its name, if it has one.
pub(crate) fn test_for(node: Node) -> Option<Test> {
    Name::of(node).map(|name| {
        if node.kind() == Kind::Attribute { Test::Attribute(name) } else { Test::Names(vec![name]) }
    })
}

/// A child that a step can select, and what tells its step from that of others.
pub(crate) fn step_key(child: Node<'_>) -> Option<(bool, Option<&str>)> {
    let is_attribute = child.kind() == Kind::Attribute;
    (is_attribute || child.starts_member() || child.is_content())
        .then(|| (is_attribute, child.name()))
}
