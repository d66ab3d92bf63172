//! The syntax tree. `docs/language.md` says what each construct means.

use crate::schema::Schema;
use crate::tree::{Format, JsonStyle, Node};

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Program {
    pub sources: Vec<Source>,
    pub tables: Vec<Table>,
    pub schema: Schema,
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Source {
    pub name: String,
    pub format: Format,
    pub nulls: Vec<String>,
    /// Paths that the examples had and no table reads. Any other unread field is drift.
    pub ignored: Vec<Path>,
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Table {
    pub name: String,
    pub distinct: bool,
    pub columns: Vec<Column>,
    /// The table is their union.
    pub branches: Vec<Branch>,
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Column {
    pub name: String,
    /// Not written to the target: other tables find rows by it.
    pub hidden: bool,
}

#[derive(Debug, Clone, PartialEq, Default)]
pub(crate) struct Branch {
    pub source: usize,
    /// The first is a loop that goes down from the root.
    pub bindings: Vec<Binding>,
    pub filter: Option<Condition>,
    pub cells: Vec<Cell>,
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Binding {
    pub name: String,
    pub kind: BindingKind,
    pub path: Path,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum BindingKind {
    /// One turn for each node.
    Each,
    /// The same, and one turn without a node when there is none.
    EachOrNone,
    /// One turn, with the first node if there is one.
    First,
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Cell {
    Value(Value),
    /// The number of this row.
    Key,
    /// The number of the row that another table made from this node.
    KeyOfNode {
        table: usize,
        node: Path,
    },
    /// The number of the first row of another table that has these values in these columns.
    KeyOfValues {
        table: usize,
        values: Vec<(usize, Value)>,
    },
}

#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct Path {
    pub start: Start,
    pub steps: Vec<Step>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Start {
    /// The document that the row comes from.
    Root,
    /// Every document of a source.
    Source(usize),
    /// By the index of its binding.
    Variable(usize),
    /// The node that a step's filter is testing.
    Current,
}

#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct Step {
    pub axis: Axis,
    pub filter: Option<Condition>,
    pub pick: Option<Pick>,
}

#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) enum Axis {
    Child(Test),
    Descendant(Test),
    Parent,
    Ancestor(Test),
    Preceding(Test),
    Following(Test),
    /// One node for each member of an object, also where its value is an array.
    Keys,
    /// The values of the member that this node starts.
    Values,
    Split(Splitter),
    /// The values of the JSON text that this node holds.
    Embedded,
}

#[derive(Debug, Clone, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) enum Test {
    Any,
    AnyAttribute,
    /// Any of these names.
    Names(Vec<Name>),
    Attribute(Name),
}

#[derive(Debug, Clone, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Name {
    pub namespace: Option<String>,
    pub local: String,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Pick {
    /// From 1.
    Nth(usize),
    Last,
}

#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) enum Splitter {
    Whitespace,
    At(String),
    /// At each of these characters.
    AnyOf(String),
}

#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) enum Value {
    Null,
    Text(String),
    Node(Path),
    Name(Path),
    /// Among the siblings that pass the test, or else among those of its own name.
    Position(Path, Option<Test>),
    Count(Path),
    Join(Path, String),
    Render(Path, Rendering),
    Edit(Box<Value>, Edit),
    Concat(Vec<Value>),
    /// The first that is not empty.
    Coalesce(Vec<Value>),
    If(Box<Condition>, Box<Value>, Box<Value>),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Rendering {
    Json(JsonStyle),
    OuterXml,
    InnerXml,
    OwnText,
}

/// A function from one text to another.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) enum Edit {
    /// The parts `from..=to`, counted from 1, or from -1 at the end.
    Part {
        separator: String,
        from: i64,
        to: i64,
    },
    /// The characters `from..=to`, counted in the same way.
    Substring {
        from: i64,
        to: i64,
    },
    WithoutPrefix(String),
    WithoutSuffix(String),
    Lower,
    Upper,
    Trim,
    Plus(i64),
}

#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) enum Condition {
    Compare(Value, Comparison, Value),
    Exists(Path),
    SameNode(Path, Path),
    Not(Box<Condition>),
    All(Vec<Condition>),
    Any(Vec<Condition>),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Comparison {
    Equal,
    Less,
    AtMost,
    Greater,
    AtLeast,
    StartsWith,
    EndsWith,
    Contains,
}

impl Table {
    pub fn visible_columns(&self) -> impl Iterator<Item = (usize, &Column)> {
        self.columns.iter().enumerate().filter(|(_, column)| !column.hidden)
    }
}

impl Branch {
    /// The indexes of the leading loops that each go down from the one before. The node of the
    /// last is the row's anchor: rows are in the document order of their anchors.
    pub fn driving_loops(&self) -> Vec<usize> {
        let mut chain = vec![0];
        for (index, binding) in self.bindings.iter().enumerate().skip(1) {
            let continues = binding.path.start == Start::Variable(chain[chain.len() - 1]);
            match binding.kind {
                BindingKind::First => {}
                BindingKind::Each if continues && binding.path.only_descends() => chain.push(index),
                _ => break,
            }
        }
        chain
    }

    /// The index of the innermost loop. Its node is the one that the row was made from.
    pub fn row_loop(&self) -> usize {
        self.bindings.iter().rposition(|binding| binding.kind != BindingKind::First).unwrap_or(0)
    }
}

impl Path {
    pub fn at(start: Start) -> Self {
        Self { start, steps: Vec::new() }
    }

    pub fn variable(index: usize) -> Self {
        Self::at(Start::Variable(index))
    }

    pub fn then(mut self, step: impl Into<Step>) -> Self {
        self.steps.push(step.into());
        self
    }

    /// Whether it leads to the node of a variable, or to one above that.
    pub fn only_climbs(&self) -> bool {
        let climbs = |step: &Step| matches!(step.axis, Axis::Parent | Axis::Ancestor(_));
        matches!(self.start, Start::Variable(_)) && self.steps.iter().all(climbs)
    }

    pub fn only_descends(&self) -> bool {
        self.steps.iter().all(|step| step.axis.descends())
    }
}

impl Axis {
    pub fn descends(&self) -> bool {
        matches!(self, Self::Child(_) | Self::Descendant(_) | Self::Keys)
    }
}

impl From<Axis> for Step {
    fn from(axis: Axis) -> Self {
        Self { axis, filter: None, pick: None }
    }
}

impl Step {
    pub fn is_plain(&self) -> bool {
        self.filter.is_none() && self.pick.is_none()
    }

    /// Adds `condition` to the step's filter.
    pub fn require(&mut self, condition: Condition) {
        self.filter = Condition::all(self.filter.take().into_iter().chain([condition]));
    }
}

impl Name {
    pub fn of(node: Node) -> Option<Self> {
        let (namespace, local) = node.split_name()?;
        Some(Self { namespace: namespace.map(str::to_owned), local: local.to_owned() })
    }

    /// The form in which a tree holds it.
    pub fn key(&self) -> String {
        match &self.namespace {
            Some(namespace) => format!("{{{namespace}}}{}", self.local),
            None => self.local.clone(),
        }
    }
}

impl Value {
    pub fn edited(self, edit: Edit) -> Self {
        Self::Edit(Box::new(self), edit)
    }
}

impl Condition {
    pub fn equal(left: Value, right: Value) -> Self {
        Self::Compare(left, Comparison::Equal, right)
    }

    pub fn negated(self) -> Self {
        match self {
            Self::Not(inner) => *inner,
            other => Self::Not(Box::new(other)),
        }
    }

    /// The conjunction, flat. None stands for "true".
    pub fn all(conditions: impl IntoIterator<Item = Self>) -> Option<Self> {
        let mut parts: Vec<Self> = conditions.into_iter().flat_map(Self::into_conjuncts).collect();
        if parts.len() > 1 { Some(Self::All(parts)) } else { parts.pop() }
    }

    pub fn into_conjuncts(self) -> Vec<Self> {
        match self {
            Self::All(parts) => parts.into_iter().flat_map(Self::into_conjuncts).collect(),
            other => vec![other],
        }
    }
}
