//! Runs parts of programs on some documents, each only once.

use std::borrow::Cow;
use std::cell::RefCell;
use std::hash::{BuildHasher, Hash};
use std::rc::Rc;

use crate::lang::eval::{Scope, Shortcuts, Turn};
use crate::lang::functions::Body;
use crate::lang::{Binding, BindingKind, Branch, Condition, Item, Path, Value};
use crate::learn::evidence::maps::HashMap;
use crate::tree::Tree;

/// On the sample, loops are run no further than this, as a product of two lists could be of any size.
const MOST_TURNS: usize = 40_000;

/// Nodes that one part of a program may pass, at once and for each turn. A join that most nodes
/// satisfy would take the square of the sample.
const MOST_VISITS: (usize, usize) = (100_000, 100);

pub(crate) fn fingerprint(of: impl Hash) -> u64 {
    foldhash::quality::FixedState::default().hash_one(of)
}

/// Gives what is known under a key, and else makes it. `make` may use the same memo.
pub(crate) fn remembered<T: Clone>(
    memo: &RefCell<HashMap<u64, T>>,
    key: impl Hash,
    make: impl FnOnce() -> T,
) -> T {
    let key = fingerprint(key);
    let known = memo.borrow().get(&key).cloned();
    known.unwrap_or_else(|| {
        let made = make();
        memo.borrow_mut().insert(key, made.clone());
        made
    })
}

pub(crate) struct Trial<'t> {
    /// By source.
    pub documents: Vec<Vec<&'t Tree>>,
    is_sample: bool,
    /// In nodes.
    size: usize,
    shortcuts: Shortcuts<'t>,
    runs: RefCell<HashMap<u64, Rc<Run<'t>>>>,
}

/// The turns of some loops that pass a filter.
#[derive(Default)]
pub(crate) struct Run<'t> {
    pub turns: Vec<Turn<'t>>,
    pub dropped: usize,
    /// Turns that would make their record bad.
    pub failed: usize,
    pub is_cut_short: bool,
    values: RefCell<HashMap<u64, Rc<Made<'t>>>>,
}

/// What a value gives in each turn of a run.
#[derive(Default)]
pub(crate) struct Made<'t> {
    pub texts: Vec<Option<Cow<'t, str>>>,
    pub failed: usize,
    /// Turns in which it takes the first of several nodes that differ.
    pub seconds: usize,
}

impl<'t> Trial<'t> {
    pub fn new(documents: Vec<Vec<&'t Tree>>, is_sample: bool) -> Self {
        let size = documents.iter().flatten().map(|tree| tree.node_count()).sum();
        Self {
            documents,
            is_sample,
            size,
            shortcuts: Shortcuts::default(),
            runs: RefCell::default(),
        }
    }

    pub fn scope<'a>(&'a self, turn: &'a Turn<'t>) -> Scope<'a, 't> {
        Scope::new(&self.documents, turn).with_shortcuts(&self.shortcuts)
    }

    /// Says from now on whether too much has been spent on so many turns.
    fn meter(&self, turns: usize) -> impl Fn() -> bool {
        let most = self.shortcuts.visits.get() + self.size + MOST_VISITS.0 + MOST_VISITS.1 * turns;
        move || self.is_sample && self.shortcuts.visits.get() > most
    }

    pub fn items(&self, turn: &Turn<'t>, path: &Path) -> Vec<Item<'t>> {
        self.scope(turn).items(path).unwrap_or_default()
    }

    pub fn run(&self, branch: &Branch) -> Rc<Run<'t>> {
        self.run_of(branch.source, &branch.bindings, branch.filter.as_ref())
    }

    pub fn run_of(
        &self,
        source: usize,
        bindings: &[Binding],
        filter: Option<&Condition>,
    ) -> Rc<Run<'t>> {
        remembered(&self.runs, (source, bindings, filter), || {
            match (filter, bindings.split_last()) {
                (Some(filter), _) => self.filtered(&self.run_of(source, bindings, None), filter),
                (None, Some((last, outer))) => self.bound(&self.run_of(source, outer, None), last),
                (None, None) => {
                    let start = |&document| Turn { document, items: Vec::new() };
                    Run {
                        turns: self.documents[source].iter().map(start).collect(),
                        ..Run::default()
                    }
                    .into()
                }
            }
        })
    }

    fn bound(&self, outer: &Run<'t>, binding: &Binding) -> Rc<Run<'t>> {
        let mut run =
            Run { failed: outer.failed, is_cut_short: outer.is_cut_short, ..Run::default() };
        let is_spent = self.meter(outer.turns.len());
        for turn in &outer.turns {
            let items = match binding.kind {
                BindingKind::First => self.scope(turn).first(&binding.path).map(Vec::from_iter),
                _ => self.scope(turn).items(&binding.path),
            };
            match items {
                Err(_) => run.failed += 1,
                Ok(items) if items.is_empty() && binding.kind != BindingKind::Each => {
                    run.turns.push(turn.with(None));
                }
                Ok(items) => run.turns.extend(items.into_iter().map(|item| turn.with(Some(item)))),
            }
            if (self.is_sample && run.turns.len() > MOST_TURNS) || is_spent() {
                run.turns.truncate(MOST_TURNS);
                run.is_cut_short = true;
                break;
            }
        }
        run.into()
    }

    fn filtered(&self, all: &Run<'t>, filter: &Condition) -> Rc<Run<'t>> {
        let mut run = Run { failed: all.failed, is_cut_short: all.is_cut_short, ..Run::default() };
        let is_spent = self.meter(all.turns.len());
        for turn in all.turns.iter().take_while(|_| !is_spent()) {
            match self.scope(turn).holds(filter) {
                Ok(true) => run.turns.push(turn.clone()),
                Ok(false) => run.dropped += 1,
                Err(_) => run.failed += 1,
            }
        }
        run.is_cut_short |= is_spent();
        run.into()
    }

    pub fn made(&self, run: &Run<'t>, value: &Value) -> Rc<Made<'t>> {
        remembered(&run.values, value, || {
            let mut made = Made { texts: Vec::with_capacity(run.turns.len()), ..Made::default() };
            let is_spent = self.meter(run.turns.len());
            for turn in run.turns.iter().take_while(|_| !is_spent()) {
                let text = match value {
                    Value::Node(path) => self.first_value(turn, path, &mut made.seconds),
                    _ => self.scope(turn).value(value),
                };
                made.failed += usize::from(text.is_err());
                made.texts.push(text.unwrap_or_default());
            }
            made.seconds += run.turns.len() - made.texts.len();
            made.texts.resize(run.turns.len(), None);
            let inner = match value {
                Value::Call(call) => call.values.clone(),
                Value::If(_, then, otherwise) => vec![(**then).clone(), (**otherwise).clone()],
                Value::Read(function, path) if matches!(function.body, Body::Node(..)) => {
                    vec![Value::Node(path.clone())]
                }
                _ => Vec::new(),
            };
            let seconds = inner.iter().map(|inner| self.made(run, inner).seconds).max();
            Made { seconds: seconds.unwrap_or(0).max(made.seconds), ..made }.into()
        })
    }

    fn first_value(
        &self,
        turn: &Turn<'t>,
        path: &Path,
        seconds: &mut usize,
    ) -> Result<Option<Cow<'t, str>>, String> {
        let mut items = self.scope(turn).items(path)?;
        let is_own = |item: &Item| std::ptr::eq(item.node.tree(), turn.document);
        if items.len() > 1 && items.iter().any(is_own) {
            items.retain(is_own);
        }
        let first = items.first().and_then(|item| item.value());
        *seconds += usize::from(items.iter().any(|item| item.value() != first));
        Ok(first.map(Cow::Borrowed))
    }
}
