//! Where rows and columns come from, in plain words.

use crate::error::Printable;
use crate::lang::{
    BindingKind, Branch, Cell, Edit, Path, Printer, Program, Rendering, Start, Table, Value,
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

    fn list(&self, values: &[Value], joint: &str) -> String {
        values.iter().map(|value| self.value(value)).collect::<Vec<_>>().join(joint)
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
            Value::Name(path) => format!("the name of {}", self.path(path)),
            Value::Position(path, None) => format!("the position of {}, from 1", self.path(path)),
            Value::Position(path, Some(among)) => {
                format!(
                    "the position of {} among {}, from 1",
                    self.path(path),
                    self.printer.test(among)
                )
            }
            Value::Count(path) => format!("the number of {}", self.path(path)),
            Value::Join(path, separator) => {
                format!("all of {}, joined by {separator:?}", self.path(path))
            }
            Value::Render(path, rendering) => {
                let form = match rendering {
                    Rendering::Json(_) => "the JSON text of",
                    Rendering::OuterXml => "the XML of",
                    Rendering::InnerXml => "the XML inside",
                    Rendering::OwnText => "the text directly inside",
                };
                format!("{form} {}", self.path(path))
            }
            Value::Edit(inner, edit) => format!("{}, {}", self.value(inner), edit_in_words(edit)),
            Value::Concat(parts) => self.list(parts, ", followed by "),
            Value::Coalesce(options) => self.list(options, ", or if that is empty "),
            Value::If(condition, then, otherwise) => format!(
                "{} if {}, and otherwise {}",
                self.value(then),
                self.printer.condition(self.branch, condition),
                self.value(otherwise)
            ),
        }
    }
}

fn edit_in_words(edit: &Edit) -> String {
    let place = |number: i64| match number {
        -1 => "last".to_owned(),
        ..0 => format!("{} from the end", number.unsigned_abs()),
        _ => number.to_string(),
    };
    let range = |unit: &str, from: i64, to: i64| match from == to {
        true => format!("{unit} {}", place(from)),
        false => format!("{unit}s {} to {}", place(from), place(to)),
    };
    match edit {
        Edit::Part { separator, from, to } => {
            format!("split at {separator:?}, {}", range("part", *from, *to))
        }
        Edit::Substring { from, to } => range("character", *from, *to),
        Edit::WithoutPrefix(prefix) => format!("without a leading {prefix:?}"),
        Edit::WithoutSuffix(suffix) => format!("without a trailing {suffix:?}"),
        Edit::Lower => "in lower case".to_owned(),
        Edit::Upper => "in upper case".to_owned(),
        Edit::Trim => "trimmed".to_owned(),
        Edit::Plus(amount @ ..0) => format!("minus {}", amount.unsigned_abs()),
        Edit::Plus(amount) => format!("plus {amount}"),
    }
}

pub(crate) fn words(program: &Program) -> String {
    let (printer, mut text) = (Printer::new(program), String::new());
    let mut line = |line: String| text += &format!("{}\n", Printable(&line));
    for table in &program.tables {
        let repeats = if table.distinct { ", in which equal rows count once" } else { "" };
        line(format!("table {}{repeats}", table.name));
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
