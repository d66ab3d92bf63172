//! What the two languages differ in, and the state of one export.

use std::collections::HashSet;

use super::legs::{Leg, Visits, goes_down, legs};
use super::patterns::Dialect;
use super::runtime::Runtime;
use crate::lang::{BindingKind, Path, Start, Test};
use crate::plan::Plan;
use crate::schema::Notation;

/// The syntax of a language. Each function gives code.
pub(super) trait Syntax: Default {
    /// What is known of the items of a path before any data is seen.
    type Sort: Copy + Default;

    const NAME: &str;
    const RUNTIME: Runtime;
    const PATTERNS: Dialect;
    const NULL: &str;
    const ROW_KEY: &str;
    const AND: &str;
    const OR: &str;
    const NOT: &str;

    fn text(writer: &mut Writer<Self>, text: &str) -> String;
    /// How the language spells a name that is in camel case.
    fn helper_name(helper: &str) -> String;
    /// A call of the helper with this name in camel case.
    fn call(helper: &str, arguments: &[&str]) -> String;
    fn choice(condition: &str, then: &str, otherwise: &str) -> String;
    fn comment(text: &str) -> String;
    fn path(writer: &mut Writer<Self>, path: &Path) -> (String, Self::Sort);
    fn test(writer: &mut Writer<Self>, test: &Test) -> String;
    fn position(writer: &mut Writer<Self>, items: &str, among: Option<&Test>) -> String;
    /// A list with a value for each item, and beside it the key to sort by if there is one.
    fn for_each(variable: &str, items: &str, value: &str, key: Option<&str>) -> String;
    /// An argument that the helper evaluates if and when it wants to.
    fn closure(writer: &Writer<Self>, code: &str) -> String;

    /// An argument that is evaluated once the input has been read.
    fn deferred(code: &str) -> String;
    /// The definition of a global, and the code that refers to it.
    fn global(name: &str, code: &str) -> (String, String);
    /// The definition of a function that gives the rows of its body, and a call of it.
    fn rows_function(name: &str, body: &str) -> (String, String);
    fn binding(kind: BindingKind, variable: &str, items: &str, body: &str) -> String;
    fn guarded(condition: &str, body: &str) -> String;
    fn row(fields: &[(&str, String)]) -> String;
    /// The whole file, around the writer's definitions.
    fn file(writer: &mut Writer<Self>, title: &str, header: &str, rows: &str) -> String;
}

pub(super) struct Variable<Sort> {
    pub name: String,
    pub visits: Visits,
    pub sort: Sort,
}

pub(super) struct Writer<'p, S: Syntax> {
    pub plan: &'p Plan,
    pub source: usize,
    pub notation: Notation,
    pub syntax: S,
    /// Those of the loops around the code that is being written.
    pub variables: Vec<Variable<S::Sort>>,
    /// Those of the lists around it. The innermost is the last.
    pub locals: Vec<Variable<S::Sort>>,
    /// It is inside `try`.
    pub is_attempted: bool,
    /// The sort of `.`, inside a filter.
    pub current: Option<S::Sort>,
    pub definitions: Vec<String>,
    /// The first reason why the code would not be exact.
    pub refused: Option<String>,
    /// What each global was defined for, and the code that refers to it.
    globals: Vec<(String, String)>,
    names: HashSet<String>,
}

impl<'p, S: Syntax> Writer<'p, S> {
    pub fn new(plan: &'p Plan, source: usize, notation: Notation) -> Self {
        Self {
            plan,
            source,
            notation,
            syntax: S::default(),
            variables: Vec::new(),
            locals: Vec::new(),
            is_attempted: false,
            current: None,
            definitions: Vec::new(),
            refused: None,
            globals: Vec::new(),
            names: HashSet::new(),
        }
    }

    pub fn refuse(&mut self, reason: String) {
        self.refused.get_or_insert(reason);
    }

    pub fn read_from(&mut self, source: usize) {
        if source != self.source {
            let [own, other] = [self.source, source].map(|at| &self.plan.program.sources[at].name);
            self.refuse(format!("it reads several sources, `{own}` and `{other}`"));
        }
    }

    /// A name that nothing at the top of the file has yet. `stem` has a `_`, unlike any helper.
    pub fn new_name(&mut self, stem: &str) -> String {
        let name = free_name(stem, |name| self.names.contains(name));
        self.names.insert(name.clone());
        name
    }

    /// Defines a global once for each `purpose`. `define` gives its text and the code that uses it.
    pub fn once(
        &mut self,
        purpose: String,
        define: impl FnOnce(&mut Self) -> (String, String),
    ) -> String {
        if let Some((_, reference)) = self.globals.iter().find(|(known, _)| *known == purpose) {
            return reference.clone();
        }
        let (definition, reference) = define(self);
        self.definitions.push(definition);
        self.globals.push((purpose, reference.clone()));
        reference
    }

    pub fn global(&mut self, stem: &str, code: &str) -> String {
        self.once(code.to_owned(), |writer| S::global(&writer.new_name(stem), code))
    }

    /// The variable that a path starts at, if it starts at one.
    pub fn variable(&self, start: Start) -> Option<&Variable<S::Sort>> {
        match start {
            Start::Variable(index) => self.variables.get(index),
            Start::Local(depth) => self.locals.iter().nth_back(depth),
            Start::Root | Start::Source(_) | Start::Current => None,
        }
    }

    /// For the items of a path. It hides no variable around it.
    pub fn new_variable(&self, stem: &str, path: &Path, sort: S::Sort) -> Variable<S::Sort> {
        let is_new = self.visits(path.start) == Visits::Once
            && path.steps.iter().all(|step| goes_down(&step.axis));
        let is_taken =
            |name: &str| self.variables.iter().chain(&self.locals).any(|it| it.name[1..] == *name);
        let visits = if is_new { Visits::Once } else { Visits::Anytime };
        Variable { name: format!("${}", free_name(stem, is_taken)), visits, sort }
    }

    fn visits(&self, start: Start) -> Visits {
        let is_in_list = !self.locals.is_empty() && start != Start::Local(0);
        let is_repeated = self.current.is_some() || is_in_list;
        match self.variable(start) {
            Some(variable) if is_repeated => variable.visits.max(Visits::InARow),
            Some(variable) => variable.visits,
            None if start == Start::Current && !is_in_list => Visits::Once,
            None if start == Start::Current => Visits::InARow,
            None if self.variables.is_empty() && !is_repeated => Visits::Once,
            None => Visits::Anytime,
        }
    }

    pub fn legs(&self, path: &Path) -> Vec<Leg> {
        legs(&path.steps, self.visits(path.start), self.is_attempted)
    }

    /// Writes code in which `.` is an item of this sort.
    pub fn with_current<T>(&mut self, sort: S::Sort, write: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.current.replace(sort);
        let code = write(self);
        self.current = outer;
        code
    }

    pub fn texts(&mut self, texts: impl IntoIterator<Item = impl AsRef<str>>) -> String {
        let texts: Vec<_> = texts.into_iter().map(|text| S::text(self, text.as_ref())).collect();
        texts.join(", ")
    }
}

/// Whether a name may start with it, in XML and in JavaScript.
pub(super) fn is_letter(c: char) -> bool {
    c == '_' || (c.is_alphabetic() && matches!(c, 'A'..='z' | 'À'..='\u{1fff}' | 'ぁ'..='\u{d7a3}'))
}

/// A name from the program in a form that is safe as a name, and in a comment.
pub(super) fn identifier(name: &str) -> String {
    let safe = name.replace(|c: char| !is_letter(c) && !c.is_ascii_digit(), "_");
    if safe.starts_with(is_letter) { safe } else { format!("_{safe}") }
}

pub(super) fn free_name(stem: &str, is_taken: impl Fn(&str) -> bool) -> String {
    let stem = identifier(stem);
    let numbered = (2..).map(|number| format!("{stem}_{number}"));
    std::iter::once(stem.clone()).chain(numbered).find(|name| !is_taken(name)).unwrap_or_default()
}

pub(super) fn list(parts: &[String]) -> String {
    format!("[{}]", parts.join(", "))
}

pub(super) fn indented(code: &str) -> String {
    code.lines().map(|line| format!("  {line}\n")).collect()
}
