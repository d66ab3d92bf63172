//! The syntax tree. `docs/language.md` says what each construct means.

use super::functions::{Call, Function, Setting};
use crate::schema::Schema;
use crate::tree::{Format, Node};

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

#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct Table {
    pub name: String,
    pub distinct: Option<Distinct>,
    pub columns: Vec<Column>,
    /// The table is their union.
    pub branches: Vec<Branch>,
}

/// Which rows of a table count as one.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) enum Distinct {
    /// Those that are equal in all but the key.
    Rows,
    /// Those that are equal in these columns, which are in ascending order.
    On { columns: Vec<usize>, last_wins: bool },
}

#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct Column {
    pub name: String,
    /// Not written to the target: other tables find rows by it.
    pub hidden: bool,
}

#[derive(Debug, Clone, PartialEq, Eq, Hash, Default)]
pub(crate) struct Branch {
    pub source: usize,
    /// The first is a loop that goes down from the root.
    pub bindings: Vec<Binding>,
    pub filter: Option<Condition>,
    pub cells: Vec<Cell>,
}

#[derive(Debug, Clone, PartialEq, Eq, Hash)]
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

#[derive(Debug, Clone, PartialEq, Eq, Hash)]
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
    /// The variable of a list around it. 0 is the innermost.
    Local(usize),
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
    /// The content of the document that this node holds as text.
    Embedded(Format),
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
    /// A function of the nodes of a path.
    Read(Function, Path),
    /// Among the siblings that pass the test, or else among those of its own name.
    Position(Path, Option<Test>),
    /// A function of a list. The call has no values of its own.
    Fold(Box<List>, Call<Value>),
    Call(Call<Value>),
    If(Box<Condition>, Box<Value>, Box<Value>),
    /// What a `let` gave this name to. It means the same as the value in its place.
    Named(String, Box<Value>),
}

#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct List {
    pub path: Path,
    /// Without it, the list is the values of the nodes.
    pub each: Option<Each>,
}

/// A value for each node, which is `Start::Local(0)` in it.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct Each {
    pub variable: String,
    pub value: Value,
    /// What to order by, and whether in descending order.
    pub order: Option<(Value, bool)>,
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
    /// The columns that tell its rows apart, if it is distinct.
    pub fn identity_columns(&self) -> Option<Vec<usize>> {
        let is_key = |&column: &usize| self.branches.iter().all(|it| it.cells[column] == Cell::Key);
        Some(match self.distinct.as_ref()? {
            Distinct::Rows => (0..self.columns.len()).filter(|column| !is_key(column)).collect(),
            Distinct::On { columns, .. } => columns.clone(),
        })
    }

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

    /// In an `ignore` line, such a path names the loose text of a field, and nothing below it.
    pub fn ends_in_words(&self) -> bool {
        self.steps.last() == Some(&Axis::Split(Splitter::Whitespace).into())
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
    pub fn read(function: &'static str, path: Path) -> Self {
        Self::Read(Function::named(function), path)
    }

    pub fn call(function: &'static str, values: Vec<Self>, settings: Vec<Setting>) -> Self {
        Self::Call(Call { function: Function::named(function), values, settings })
    }

    pub fn fold(function: &'static str, list: List, settings: Vec<Setting>) -> Self {
        let function = Function::named(function);
        Self::Fold(list.into(), Call { function, values: Vec::new(), settings })
    }

    /// `true` or `false`.
    pub fn boolean(condition: Condition) -> Self {
        let [yes, no] = ["true", "false"].map(|text| Box::new(Self::Text(text.to_owned())));
        Self::If(condition.into(), yes, no)
    }

    /// The path, if this reads one with that function.
    pub fn as_read(&self, function: &str) -> Option<&Path> {
        match self {
            Self::Read(own, path) if own.name == function => Some(path),
            _ => None,
        }
    }

    /// The values, if this is a call of that function.
    pub fn as_call(&self, function: &str) -> Option<&[Self]> {
        match self {
            Self::Call(call) if call.function.name == function => Some(&call.values),
            _ => None,
        }
    }

    pub fn function(&self) -> Option<Function> {
        match self {
            Self::Read(function, _) => Some(*function),
            Self::Position(..) => Some(Function::named("position")),
            Self::Fold(_, call) | Self::Call(call) => Some(call.function),
            _ => None,
        }
    }

    pub fn unnamed(&self) -> &Self {
        if let Self::Named(_, value) = self { value.unnamed() } else { self }
    }

    /// A position or a count is an integer whatever the input holds.
    pub fn is_counted(&self) -> bool {
        matches!(self, Self::Position(..)) || self.as_read("count").is_some()
    }
}

impl Condition {
    pub fn equal(left: Value, right: Value) -> Self {
        Self::Compare(left, Comparison::Equal, right)
    }

    /// The disjunction. None stands for "false".
    pub fn any(conditions: impl IntoIterator<Item = Self>) -> Option<Self> {
        let mut parts = Vec::from_iter(conditions);
        if parts.len() > 1 { Some(Self::Any(parts)) } else { parts.pop() }
    }

    /// The value and the constants, if this says that it is one of several.
    pub fn as_one_of(&self) -> Option<(&Value, Vec<&str>)> {
        let Self::Any(parts) = self else { return None };
        let Self::Compare(value, ..) = parts.first()? else { return None };
        let constants = parts.iter().map(|part| match part {
            Self::Compare(own, Comparison::Equal, Value::Text(text)) if own == value => {
                Some(&**text)
            }
            _ => None,
        });
        Some((value, constants.collect::<Option<_>>()?))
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
