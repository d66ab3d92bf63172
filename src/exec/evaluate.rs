//! Values and conditions over one chunk. It must agree with the reference evaluator.

use std::borrow::Cow;

use hashbrown::HashMap;
use smallvec::SmallVec;
use typed_arena::Arena;

use super::census::Record;
use super::fingerprint::Fingerprinter;
use super::index::JoinIndex;
use super::memo::{Digest, Memo};
use super::navigate::Demand;
use super::survey::{Survey, Tally};
use crate::error::{Error, Result};
use crate::lang::Item;
use crate::lang::functions::Failure;
use crate::plan::{Check, Expression, Plan, Route};
use crate::read::Chunk;
use crate::tree::{Identity, Node, Tree, member_json};

/// What a chunk can see besides its own tree.
#[derive(Clone, Copy)]
pub(super) struct Surroundings<'t> {
    pub plan: &'t Plan,
    pub source: usize,
    pub chunk: &'t Chunk,
    pub survey: Option<&'t Survey>,
    pub tallies: &'t [(Identity, Tally)],
    /// By source.
    pub indexes: &'t [Option<JoinIndex>],
}

pub(super) struct Evaluator<'t> {
    pub around: Surroundings<'t>,
    pub tree: &'t Tree,
    /// Owns what was loaded from indexes.
    pub excerpts: &'t Arena<Tree>,
    pub loaded: HashMap<(*const JoinIndex, u64), Node<'t>>,
    pub variables: Vec<Option<Item<'t>>>,
    pub current: Option<Item<'t>>,
    /// The variables of the lists at hand, the innermost last.
    pub locals: Vec<Item<'t>>,
    /// Routes leave their items here, so that they allocate nothing.
    pub stack: Vec<Item<'t>>,
    pub memos: Vec<Memo<'t>>,
    /// By step, tree and node.
    pub digests: HashMap<(usize, *const Tree, u32), Digest>,
    pub fingerprinter: Fingerprinter,
    /// The last node whose value was taken, for messages.
    pub last_read: Option<Node<'t>>,
    /// A node that was passed over because only the first was taken.
    pub passed_over: Option<Node<'t>>,
    /// A function gave NULL for this.
    pub excused: Option<Failure>,
    /// Nodes of the chunk that are no partner in a join, as their key fails.
    pub keyless: Vec<(Node<'t>, Error)>,
    /// The bad records of the chunk, in order.
    left_out: Vec<Record>,
}

pub(super) type Operands<'t> = SmallVec<[Cow<'t, str>; 2]>;

impl<'t> Evaluator<'t> {
    pub fn new(around: Surroundings<'t>, tree: &'t Tree, excerpts: &'t Arena<Tree>) -> Self {
        Self {
            around,
            tree,
            excerpts,
            loaded: HashMap::new(),
            variables: Vec::new(),
            current: None,
            locals: Vec::new(),
            stack: Vec::new(),
            memos: std::iter::repeat_with(Memo::default).take(around.plan.step_count).collect(),
            digests: HashMap::new(),
            fingerprinter: Fingerprinter::default(),
            last_read: None,
            passed_over: None,
            excused: None,
            keyless: Vec::new(),
            left_out: Vec::new(),
        }
    }

    /// From now on, no join finds a partner in these records.
    pub fn leave_out(&mut self, records: Vec<Record>) {
        self.left_out = records;
        self.memos.fill_with(Memo::default);
    }

    pub fn is_left_out(&self, node: Node) -> bool {
        let index = self.left_out.partition_point(|record| record.last_node < node.id());
        self.left_out.get(index).is_some_and(|record| record.first_node <= node.id())
            && std::ptr::eq(node.tree(), self.tree)
    }

    #[inline]
    pub fn first(&mut self, route: &'t Route) -> Result<Option<Item<'t>>> {
        match self.only_node(route) {
            Some(node) => Ok(node.map(Item::from)),
            None => self.first_of_any(route),
        }
    }

    #[inline(never)]
    fn first_of_any(&mut self, route: &'t Route) -> Result<Option<Item<'t>>> {
        /// A long list of equal values is not gone through for every row.
        const MOST_COMPARED: usize = 256;
        let document = self.tree.document();
        let is_here = |item: &Item| item.node.tree().document() == document;
        let (first, lost) = self.with_items(route, Demand::First, |items| {
            // What the row's own document has comes before all others.
            let own = items.iter().position(is_here);
            let Some((&first, rest)) = items[own.unwrap_or(0)..].split_first() else {
                return (None, None);
            };
            let mut rivals =
                rest.iter().take(MOST_COMPARED).filter(|item| own.is_none() || is_here(item));
            // A value that merely repeats the first is not lost.
            let lost = rivals.find(|item| item.value() != first.value() || item.node.size() > 0);
            (Some(first), lost.map(|item| item.node))
        })?;
        self.passed_over = self.passed_over.or(lost);
        Ok(first)
    }

    #[inline]
    pub fn value(&mut self, expression: &'t Expression) -> Result<Option<Cow<'t, str>>> {
        let Expression::Node(route) = expression else { return self.computed(expression) };
        let item = self.first(route)?;
        self.last_read = item.map(|item| item.node);
        Ok(item.and_then(Item::value).map(Cow::Borrowed))
    }

    #[inline(never)]
    fn computed(&mut self, expression: &'t Expression) -> Result<Option<Cow<'t, str>>> {
        Ok(match expression {
            Expression::Constant(text) => text.as_deref().map(Cow::Borrowed),
            Expression::Node(_) => self.value(expression)?,
            Expression::Read(function, route) => {
                self.first(route)?.and_then(|item| function.read(item))
            }
            Expression::Position { id, node, among } => match self.first(node)? {
                Some(item) => self.position(*id, item, among.as_ref())?.map(numeral),
                None => None,
            },
            Expression::Count(route) => Some(numeral(self.count(route)?)),
            Expression::Member(route, names, style) => {
                let owner = self.first(route)?.and_then(Item::whole);
                let first = owner.and_then(|owner| match names {
                    Some(names) => self
                        .complete(owner)
                        .children()
                        .find(|child| child.starts_member() && names.contains(&child.sym())),
                    None => Some(owner),
                });
                first.and_then(|first| member_json(first, *style)).map(Cow::Owned)
            }
            Expression::Fold(fold) => self.fold(fold)?,
            Expression::Call(call) => call.evaluate(self)?,
            Expression::If(check, then, otherwise) => {
                let chosen = if self.holds(check)? { then } else { otherwise };
                self.value(chosen)?
            }
        })
    }

    pub fn operands(&mut self, expression: &'t Expression) -> Result<Operands<'t>> {
        match expression {
            Expression::Node(route) => self.with_items(route, Demand::All, |items| {
                items.iter().filter_map(|item| item.value()).map(Cow::from).collect()
            }),
            other => Ok(self.value(other)?.into_iter().collect()),
        }
    }

    pub fn holds(&mut self, check: &'t Check) -> Result<bool> {
        Ok(match check {
            Check::Compare(left, comparison, right) => {
                let (lefts, rights) = (self.operands(left)?, self.operands(right)?);
                lefts.iter().any(|left| rights.iter().any(|right| comparison.holds(left, right)))
            }
            Check::OneOf(value, constants) => {
                self.operands(value)?.iter().any(|text| constants.contains(&**text))
            }
            Check::Exists(route) => self.exists(route)?,
            Check::SameNode(left, right) => {
                let left = self.first(left)?.map(Item::identity);
                left.is_some() && left == self.first(right)?.map(Item::identity)
            }
            Check::Not(inner) => !self.holds(inner)?,
            Check::All(parts) => !self.any_is(parts, false)?,
            Check::Any(parts) => self.any_is(parts, true)?,
        })
    }

    fn exists(&mut self, route: &'t Route) -> Result<bool> {
        let has_data = |item: &Item| !item.node.is_null();
        // A key may have very many partners, and nearly always the first one decides.
        if route.shared.is_none() && route.has_join() {
            match self.with_items(route, Demand::First, |items| items.first().map(has_data))? {
                Some(false) => {}
                first => return Ok(first.is_some()),
            }
        }
        self.with_items(route, Demand::All, |items| items.iter().any(has_data))
    }

    fn any_is(&mut self, checks: &'t [Check], wanted: bool) -> Result<bool> {
        for check in checks {
            if self.holds(check)? == wanted {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Evaluates with `.` standing for `item`.
    pub fn at<T>(&mut self, item: Item<'t>, evaluate: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.current.replace(item);
        let result = evaluate(self);
        self.current = outer;
        result
    }
}

/// Most positions and counts are small, and need no allocation.
fn numeral(number: usize) -> Cow<'static, str> {
    static SMALL: std::sync::LazyLock<Vec<String>> =
        std::sync::LazyLock::new(|| (0..1000).map(|number| number.to_string()).collect());
    SMALL.get(number).map_or_else(|| number.to_string().into(), |text| text.as_str().into())
}
