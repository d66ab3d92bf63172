//! Where rows and columns come from, in plain words.

use crate::error::Printable;
use crate::lang::functions::{Argument, Sort};
use crate::lang::{
    BindingKind, Branch, Call, Cell, Distinct, Path, Printer, Program, Setting, Start, Table, Value,
};

/// The value of a cell as the program spells it, with a key said in words.
pub(crate) fn origin(printer: &Printer, branch: &Branch, cell: &Cell) -> String {
    match cell {
        Cell::Key => "a generated key".to_owned(),
        _ => printer.cell(branch, cell),
    }
}

/// `one row for each order in /*, and each line in order/lines`
pub(crate) fn rows_in_words(printer: &Printer, branch: &Branch) -> String {
    let mut text = "one row for".to_owned();
    for (index, binding) in branch.bindings.iter().enumerate() {
        let (name, path) = (&binding.name, printer.path(branch, &binding.path));
        let joint = if index == 0 { "" } else { ", and" };
        text += &match binding.kind {
            BindingKind::Each => format!("{joint} each {name} in {path}"),
            BindingKind::EachOrNone => format!("{joint} each {name} in {path} (or once if none)"),
            BindingKind::First => format!(", with the first {path} as {name}"),
        };
    }
    if let Some(filter) = &branch.filter {
        text += &format!(", where {}", printer.condition(branch, filter));
    }
    text
}

struct Phrases<'a> {
    printer: &'a Printer<'a>,
    tables: &'a [Table],
    branch: &'a Branch,
}

impl Phrases<'_> {
    fn path(&self, path: &Path) -> String {
        self.printer.path(self.branch, path)
    }

    fn call(&self, first: Option<String>, call: &Call<Value>) -> String {
        let argument = |(_, argument)| match argument {
            Argument::Value(value) => self.value(value),
            Argument::Setting(Setting::Integer(-1)) if call.function.gives == Sort::Text => {
                "last".to_owned()
            }
            Argument::Setting(setting) => setting.to_string(),
        };
        let arguments = first.into_iter().chain(call.arguments().into_iter().map(argument));
        filled(call.function.words, &arguments.collect::<Vec<_>>())
    }

    fn cell(&self, cell: &Cell) -> String {
        match cell {
            Cell::Value(value) => self.value(value),
            Cell::Key => "a generated key: 1, 2, 3 in the order of the dump".to_owned(),
            Cell::KeyOfNode { table, node } => {
                format!(
                    "the key of the {} row made from {}",
                    self.tables[*table].name,
                    self.path(node)
                )
            }
            Cell::KeyOfValues { table, values } => {
                let Table { name, columns, .. } = &self.tables[*table];
                let pair = |(at, value): &(usize, Value)| {
                    format!("{} is {}", columns[*at].name, self.value(value))
                };
                let pairs: Vec<String> = values.iter().map(pair).collect();
                format!("the key of the {name} row whose {}", pairs.join(" and "))
            }
        }
    }

    fn value(&self, value: &Value) -> String {
        match value {
            Value::Null => "always NULL".to_owned(),
            Value::Text(text) => format!("the constant {text:?}"),
            Value::Node(path) if matches!(path.start, Start::Source(_)) => {
                format!("looked up at {}", self.path(path))
            }
            Value::Node(path) => format!("the value of {}", self.path(path)),
            Value::Read(function, path) => filled(function.words, &[self.path(path)]),
            Value::Position(path, among) => {
                let among = among.iter().map(|test| self.printer.test(test));
                let arguments = Vec::from_iter([self.path(path)].into_iter().chain(among));
                filled(value.function().map_or("", |function| function.words), &arguments)
            }
            Value::Fold(list, call) => self.call(Some(self.printer.list(self.branch, list)), call),
            Value::Call(call) => self.call(None, call),
            Value::Named(_, value) => self.value(value),
            Value::If(condition, then, otherwise) => format!(
                "{} if {}, and otherwise {}",
                self.value(then),
                self.printer.condition(self.branch, condition),
                self.value(otherwise)
            ),
        }
    }
}

/// The words of a function with its arguments. `{1|, }` is all from the second on, with that between.
fn filled(words: &str, arguments: &[String]) -> String {
    let fill = |segment: &str| {
        let mut pieces = segment.split(['{', '}']);
        let mut text = pieces.next()?.to_owned();
        while let Some((hole, after)) = pieces.next().zip(pieces.next()) {
            text += &match hole.split_once('|') {
                Some((from, joint)) => arguments.get(from.parse().ok()?..)?.join(joint),
                None => arguments.get(hole.parse::<usize>().ok()?)?.clone(),
            };
            text += after;
        }
        Some(text)
    };
    words.split(['[', ']']).filter_map(fill).collect()
}

/// How a table treats rows that repeat, as the end of a sentence about it.
pub(crate) fn repeats_in_words(table: &Table) -> String {
    match &table.distinct {
        None => String::new(),
        Some(Distinct::Rows) => ", in which equal rows count once".to_owned(),
        Some(Distinct::On { columns, last_wins }) => {
            let names = Vec::from_iter(columns.iter().map(|&at| table.columns[at].name.as_str()));
            let winner = if *last_wins { "last" } else { "first" };
            format!(", with one row for each {}: the {winner}", names.join(" and "))
        }
    }
}

pub(crate) fn words(program: &Program) -> String {
    let (printer, mut text) = (Printer::new(program), String::new());
    let mut line = |line: String| text += &format!("{}\n", Printable(&line));
    for table in &program.tables {
        line(format!("table {}{}", table.name, repeats_in_words(table)));
        let widths = table.visible_columns().map(|(_, column)| column.name.chars().count());
        let width = widths.max().unwrap_or(0);
        for branch in &table.branches {
            let source = match program.sources.len() {
                1 => String::new(),
                _ => format!("from {}, ", program.sources[branch.source].name),
            };
            line(format!("  {source}{}:", rows_in_words(&printer, branch)));
            let phrases = Phrases { printer: &printer, tables: &program.tables, branch };
            for (at, column) in table.visible_columns() {
                line(format!("    {:width$}  {}", column.name, phrases.cell(&branch.cells[at])));
            }
        }
        line(String::new());
    }
    text
}
