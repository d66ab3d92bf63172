//! A program in the form that the executor runs: names interned, joins made explicit.

use crate::lang::{BindingKind, Call, Comparison, Function, Pick, Splitter, Start};
use crate::tree::{Format, JsonStyle, Kind, Node, Sym};

pub(crate) struct TablePlan {
    pub branches: Vec<BranchPlan>,
    /// Its rows are told apart in this dictionary.
    pub distinct: Option<Dictionary>,
    /// Without it, that is by all their cells but the key.
    pub distinct_on: Option<DistinctOn>,
    /// The columns by which other rows find its rows.
    pub lookups: Vec<(Dictionary, Vec<usize>)>,
    /// Set if other rows find its rows by their nodes.
    pub by_node: Option<ByNode>,
    /// Its loops do not give the rows in document order by themselves.
    pub needs_sorting: bool,
    /// For each column, its place among those that are not hidden.
    pub fields: Vec<Option<usize>>,
}

pub(crate) struct DistinctOn {
    pub columns: Vec<usize>,
    pub last_wins: bool,
}

impl TablePlan {
    pub fn last_wins(&self) -> bool {
        self.distinct_on.as_ref().is_some_and(|on| on.last_wins)
    }

    /// Whether something must be remembered of each of its rows.
    pub fn has_dictionary(&self) -> bool {
        self.distinct.is_some()
            || !self.lookups.is_empty()
            || self.by_node.is_some_and(|by_node| !by_node.is_local)
    }
}

/// Names a map from fingerprints to generated keys.
pub(crate) type Dictionary = u32;

#[derive(Clone, Copy)]
pub(crate) struct ByNode {
    pub dictionary: Dictionary,
    /// Rows are asked for only by rows of the same chunk, unless their node is open.
    pub is_local: bool,
}

pub(crate) struct BranchPlan {
    pub source: usize,
    pub loops: Vec<Loop>,
    /// The loop whose node decides which chunk makes a row.
    pub anchor: usize,
    pub row_loop: usize,
    pub filter: Option<Check>,
    pub cells: Vec<CellPlan>,
}

pub(crate) struct Loop {
    pub kind: BindingKind,
    pub route: Route,
    /// It goes over the nodes of the chunk only. Other chunks do the rest.
    pub drives: bool,
}

pub(crate) enum CellPlan {
    Value(Expression),
    Key,
    KeyOfNode { table: usize, node: Route },
    KeyOfValues { table: usize, dictionary: Dictionary, values: Vec<(usize, Expression)> },
}

#[derive(Clone)]
pub(crate) struct Route {
    /// A route that starts at a source starts with a join.
    pub start: Start,
    pub legs: Vec<Leg>,
    pub shared: Option<Shared>,
}

/// After its first legs, which climb, a route gives the same nodes for all rows that get there.
#[derive(Clone, Copy)]
pub(crate) struct Shared {
    pub id: usize,
    pub climbs: usize,
}

#[derive(Clone)]
pub(crate) enum Leg {
    Step(Move),
    Join(Box<Join>),
}

#[derive(Clone)]
pub(crate) struct Move {
    pub id: usize,
    pub direction: Direction,
    pub filter: Option<Box<Check>>,
    /// From the same node it always gives the same nodes.
    pub is_constant: bool,
    pub pick: Option<Pick>,
}

#[derive(Clone)]
pub(crate) enum Direction {
    Child(Matcher),
    Descendant(Matcher),
    Parent,
    Ancestor(Matcher),
    Preceding(Matcher),
    Following(Matcher),
    Values,
    Split(Splitter),
    Embedded(Format),
}

#[derive(Clone, PartialEq)]
pub(crate) enum Matcher {
    Name(Sym),
    Names(Vec<Sym>),
    Attribute(Sym),
    Any,
    AnyAttribute,
    MemberStart,
}

impl Matcher {
    #[inline(always)]
    pub fn accepts(&self, node: Node) -> bool {
        match self {
            Self::Name(name) => node.sym() == *name && node.is_present(),
            Self::Names(names) => names.contains(&node.sym()) && node.is_present(),
            Self::Attribute(name) => node.sym() == *name && node.kind() == Kind::Attribute,
            Self::Any => node.is_content(),
            Self::AnyAttribute => node.kind() == Kind::Attribute,
            Self::MemberStart => node.starts_member(),
        }
    }

    pub fn is_attribute(&self) -> bool {
        matches!(self, Self::Attribute(_) | Self::AnyAttribute)
    }
}

/// From a scope to those nodes below it whose keys equal the probes.
#[derive(Clone)]
pub(crate) struct Join {
    pub side: JoinSide,
    pub probes: Vec<Expression>,
    /// What else a node must meet.
    pub residual: Option<Check>,
}

#[derive(Clone)]
pub(crate) struct JoinSide {
    pub id: usize,
    pub legs: Vec<Leg>,
    pub keys: Vec<Expression>,
}

/// A side of a join that is gathered ahead of the rows.
pub(crate) struct Index {
    pub side: JoinSide,
    /// Which states the scope can have. None when the scope is the whole source.
    pub scope_states: Option<Vec<bool>>,
}

#[derive(Clone)]
pub(crate) enum Expression {
    Constant(Option<String>),
    Node(Route),
    Read(Function, Route),
    Position {
        id: usize,
        node: Route,
        among: Option<Matcher>,
    },
    Count(Route),
    /// The JSON of a whole member: the first of these names below the node, or the node's own.
    Member(Route, Option<Vec<Sym>>, JsonStyle),
    Fold(Box<Fold>),
    Call(Call<Expression>),
    If(Box<Check>, Box<Expression>, Box<Expression>),
}

/// A function of a value for each node of a route.
#[derive(Clone)]
pub(crate) struct Fold {
    pub route: Route,
    /// None is the node's own.
    pub value: Option<Expression>,
    /// What to order by, and whether in descending order.
    pub order: Option<(Expression, bool)>,
    pub call: Call<Expression>,
}

#[derive(Clone)]
pub(crate) enum Check {
    Compare(Expression, Comparison, Expression),
    OneOf(Expression, hashbrown::HashSet<String>),
    Exists(Route),
    SameNode(Route, Route),
    Not(Box<Check>),
    All(Vec<Check>),
    Any(Vec<Check>),
}

impl Leg {
    /// The test, if this goes to all children that pass it.
    #[inline(always)]
    pub fn plain(&self) -> Option<&Matcher> {
        match self {
            Self::Step(Move {
                direction: Direction::Child(matcher),
                filter: None,
                pick: None,
                ..
            }) => Some(matcher),
            _ => None,
        }
    }

    pub fn climbs(&self) -> bool {
        matches!(
            self,
            Self::Step(Move { direction: Direction::Parent | Direction::Ancestor(_), .. })
        )
    }

    pub fn is_constant(&self) -> bool {
        match self {
            Self::Step(step) => step.is_constant,
            Self::Join(join) => join.probes.is_empty() && join.residual.is_none(),
        }
    }
}

impl Route {
    pub fn has_join(&self) -> bool {
        self.legs.iter().any(|leg| matches!(leg, Leg::Join(_)))
    }
}
