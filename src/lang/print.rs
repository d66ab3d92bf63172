//! Writes a program as text that the parser reads back to the same syntax tree.

use std::cell::RefCell;

use super::ast::*;
use super::lexer::is_word;
use super::print_wrap::{WIDEST_LINE, width, wrapped};
use super::{HasPaths, KEYWORDS};
use crate::error::shortened;
use crate::tree::XML_NAMESPACE;

pub(crate) struct Printer<'p> {
    program: &'p Program,
    /// Namespaces in the order of their first use, with the prefixes chosen for them.
    prefixes: RefCell<Vec<(String, String)>>,
    /// Namespaces with the prefixes that documents give them.
    preferred: Vec<(String, String)>,
    /// The lowest format that holds the program.
    pub(super) version: u32,
    /// The variables of the lists around what is being written.
    pub(super) locals: RefCell<Vec<String>>,
}

pub(super) fn string(text: &str) -> String {
    serde_json::Value::from(text).to_string()
}

fn name(name: &str) -> String {
    if is_word(name) { name.to_owned() } else { string(name) }
}

pub(super) fn list<T>(elements: &[T], separator: &str, print: impl Fn(&T) -> String) -> String {
    elements.iter().map(print).collect::<Vec<_>>().join(separator)
}

/// The lines of a cell, with a comment that is cut to the room left.
fn commented(line: &str, value: &str) -> String {
    const LEAST_ROOM: usize = 16;
    let after = |lead: &str| {
        let room = WIDEST_LINE.saturating_sub(width(lead) + "  # ".len());
        match width(value) <= room {
            true => Some(format!("{lead}  # {value}\n")),
            false if room < LEAST_ROOM => None,
            false => Some(format!("{lead}  # {}\"\n", shortened(value, room - 2))),
        }
    };
    after(line).unwrap_or_else(|| after("  ").unwrap_or_default() + &wrapped(line))
}

impl<'p> Printer<'p> {
    pub fn new(program: &'p Program) -> Self {
        let (prefixes, preferred, locals) = Default::default();
        Self { program, prefixes, preferred, version: program.lowest_format(), locals }
    }

    /// Prefers these pairs of a namespace and its prefix, the earlier first, where the prefix is a
    /// word and no other namespace has taken it.
    pub fn with_prefixes(mut self, prefixes: impl IntoIterator<Item = (String, String)>) -> Self {
        self.preferred.extend(prefixes.into_iter().filter(|(_, prefix)| is_word(prefix)));
        self
    }

    /// The whole text. `sample` gives one line to show beside a cell, by table, branch and column.
    pub fn program(&self, sample: &dyn Fn(usize, usize, usize) -> Option<String>) -> String {
        let tables = self.program.tables.iter().enumerate();
        let tables: String =
            tables.map(|(index, table)| self.table(table, &|b, c| sample(index, b, c))).collect();
        let sources = list(&self.program.sources, "", |source| self.source(source));
        let declare = |(namespace, prefix): &(String, String)| {
            format!("namespace {prefix} = {}\n", string(namespace))
        };
        let namespaces = list(&self.prefixes.borrow(), "", declare);
        let schema = match self.program.schema.tables.is_empty() {
            true => String::new(),
            false => format!("\nschema\n\n{}", self.program.schema),
        };
        format!("sawmill {}\n\n{namespaces}{sources}{tables}{schema}", self.version)
    }

    fn source(&self, source: &Source) -> String {
        let mut text = format!("source {} {}\n", name(&source.name), source.format.name());
        if !source.nulls.is_empty() {
            text +=
                &wrapped(&format!("  nulls {}", list(&source.nulls, ", ", |null| string(null))));
        }
        text + &list(&source.ignored, "", |path| {
            wrapped(&format!("  ignore {}", self.path(&Branch::default(), path)))
        })
    }

    pub fn head(&self, table: &Table) -> String {
        let distinct = match &table.distinct {
            None => String::new(),
            Some(Distinct::Rows) => " distinct".to_owned(),
            Some(Distinct::On { columns, last_wins }) => {
                let columns = list(columns, ", ", |&column| name(&table.columns[column].name));
                format!(" distinct on ({columns}){}", if *last_wins { " last" } else { "" })
            }
        };
        format!("table {}{distinct}", name(&table.name))
    }

    pub fn table(&self, table: &Table, sample: &dyn Fn(usize, usize) -> Option<String>) -> String {
        const WIDEST_ALIGNED: usize = 48;
        let mut text = format!("\n{}", wrapped(&self.head(table)));
        let head = |column: &Column| {
            format!("{}{}", if column.hidden { "hidden " } else { "" }, name(&column.name))
        };
        let head_width =
            table.columns.iter().map(|column| head(column).chars().count()).max().unwrap_or(0);
        for (index, branch) in table.branches.iter().enumerate() {
            text += if index == 0 { "" } else { "  union\n" };
            text.extend(self.loops(branch).lines().map(wrapped));
            text += "  select\n";
            let cells: Vec<String> =
                branch.cells.iter().map(|cell| self.cell(branch, cell)).collect();
            let widths = cells.iter().map(|cell| cell.chars().count());
            let width = widths.filter(|&width| width <= WIDEST_ALIGNED).max().unwrap_or(0);
            for (column, cell) in cells.iter().enumerate() {
                let head = head(&table.columns[column]);
                let line = format!("    {head:head_width$} = {cell:width$}");
                text += &match sample(index, column) {
                    Some(value) => commented(&line, &value),
                    None => wrapped(&line),
                };
            }
        }
        text
    }

    pub fn loops(&self, branch: &Branch) -> String {
        let (mut text, named) = (String::new(), branch.named_values());
        for (index, Binding { name: variable, kind, path }) in branch.bindings.iter().enumerate() {
            let start = if index == 0 && self.program.sources.len() > 1 {
                Start::Source(branch.source)
            } else {
                path.start
            };
            let path = self.path(branch, &Path { start, steps: path.steps.clone() });
            text += &match kind {
                BindingKind::Each => format!("  for {variable} in {path}\n"),
                BindingKind::EachOrNone => format!("  for {variable} in {path} optional\n"),
                BindingKind::First => format!("  let {variable} = {path}\n"),
            };
            let is_due = |value: &Value| value.variables().into_iter().max().unwrap_or(0) == index;
            for (name, value) in named.iter().filter(|(_, value)| is_due(value)) {
                text += &format!("  let {name} = {}\n", self.value(branch, value));
            }
        }
        if let Some(filter) = &branch.filter {
            text += &format!("  where {}\n", self.condition(branch, filter));
        }
        text
    }

    pub fn cell(&self, branch: &Branch, cell: &Cell) -> String {
        let tables = &self.program.tables;
        match cell {
            Cell::Value(value) => self.value(branch, value),
            Cell::Key => "key".to_owned(),
            Cell::KeyOfNode { table, node } => {
                format!("key of {}({})", name(&tables[*table].name), self.path(branch, node))
            }
            Cell::KeyOfValues { table, values } => {
                let parent = &tables[*table];
                let pair = |(column, value): &(usize, Value)| {
                    format!(
                        "{} = {}",
                        name(&parent.columns[*column].name),
                        self.value(branch, value)
                    )
                };
                format!("key of {}({})", name(&parent.name), list(values, ", ", pair))
            }
        }
    }

    pub fn path(&self, branch: &Branch, path: &Path) -> String {
        let steps = list(&path.steps, "", |step| self.step(branch, step));
        match path.start {
            Start::Root => steps,
            Start::Source(source) => {
                let source = &self.program.sources[source].name;
                format!(
                    "{}:{steps}",
                    if KEYWORDS.contains(&source.as_str()) { string(source) } else { name(source) }
                )
            }
            Start::Variable(index) => format!("{}{steps}", branch.bindings[index].name),
            Start::Local(index) => {
                format!(
                    "{}{steps}",
                    self.locals.borrow().iter().nth_back(index).map_or("", |it| it)
                )
            }
            Start::Current if steps.starts_with("/@") || steps.starts_with("/..") => {
                steps[1..].to_owned()
            }
            Start::Current => format!(".{steps}"),
        }
    }

    fn step(&self, branch: &Branch, step: &Step) -> String {
        let axis = match &step.axis {
            Axis::Child(test) => self.test(test),
            Axis::Descendant(test) => format!("/{}", self.test(test)),
            Axis::Parent => "..".to_owned(),
            Axis::Ancestor(test) => format!("ancestor({})", self.test(test)),
            Axis::Preceding(test) => format!("preceding({})", self.test(test)),
            Axis::Following(test) => format!("following({})", self.test(test)),
            Axis::Keys => "keys()".to_owned(),
            Axis::Values => "values()".to_owned(),
            Axis::Split(Splitter::Whitespace) => "words()".to_owned(),
            Axis::Split(Splitter::At(separator)) => format!("split({})", string(separator)),
            Axis::Split(Splitter::AnyOf(characters)) => {
                format!("split_any({})", string(characters))
            }
            Axis::Embedded(format) => format!("{}()", format.name()),
        };
        let filter =
            step.filter.as_ref().map(|filter| format!("[{}]", self.condition(branch, filter)));
        let pick = step.pick.map(|pick| match pick {
            Pick::Nth(position) => format!("[{position}]"),
            Pick::Last => "[last]".to_owned(),
        });
        format!("/{axis}{}{}", filter.unwrap_or_default(), pick.unwrap_or_default())
    }

    pub fn test(&self, test: &Test) -> String {
        match test {
            Test::Any => "*".to_owned(),
            Test::AnyAttribute => "@*".to_owned(),
            Test::Attribute(name) => format!("@{}", self.qualified(name)),
            Test::Names(names) if names.len() == 1 => self.qualified(&names[0]),
            Test::Names(names) => format!("({})", list(names, "|", |name| self.qualified(name))),
        }
    }

    fn qualified(&self, qualified: &Name) -> String {
        match &qualified.namespace {
            Some(namespace) => format!("{}:{}", self.prefix(namespace), name(&qualified.local)),
            None => name(&qualified.local),
        }
    }

    /// Where no document gives one, the last word of the URI makes a prefix that does not change
    /// when others are added.
    fn prefix(&self, namespace: &str) -> String {
        if namespace == XML_NAMESPACE {
            return "xml".to_owned();
        }
        let mut prefixes = self.prefixes.borrow_mut();
        if let Some((_, prefix)) = prefixes.iter().find(|(known, _)| known == namespace) {
            return prefix.clone();
        }
        let word = namespace.rsplit(|c: char| !c.is_ascii_alphabetic()).find(|word| word.len() > 1);
        let stem = word.unwrap_or("ns").to_ascii_lowercase();
        let is_free =
            |prefix: &String| prefix != "xml" && prefixes.iter().all(|(_, taken)| taken != prefix);
        let numbered = (2..).map(|number| format!("{stem}{number}"));
        let is_unclaimed = |prefix: &String| self.preferred.iter().all(|it| it.1 != *prefix);
        let made_up = std::iter::once(stem.clone()).chain(numbered).filter(is_unclaimed);
        let given = self.preferred.iter().filter(|it| it.0 == namespace).map(|it| it.1.clone());
        let prefix = given.chain(made_up).find(is_free).unwrap_or_default();
        prefixes.push((namespace.to_owned(), prefix.clone()));
        prefix
    }
}
