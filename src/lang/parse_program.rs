//! Parses a whole program, and checks that its parts fit together.

use super::LATEST_FORMAT;
use super::ast::*;
use super::lexer::{Token, tokens};
use super::parser::Parser;
use crate::error::{Error, ErrorKind, Result};
use crate::schema::{Schema, same_name};
use crate::tree::Format;

/// A `key of` whose table may not have been read yet.
struct Reference {
    offset: usize,
    table: String,
    columns: Vec<String>,
    /// Table, branch and column of the cell.
    cell: (usize, usize, usize),
}

/// Names, each after its offset in the text.
type PlacedNames = Vec<(usize, String)>;

pub(crate) fn parse(text: &str) -> Result<Program> {
    let mut parser = Parser::new(text, version_of(text)?)?;
    parser.header()?;
    let (mut tables, mut offsets, mut references) = (Vec::<Table>::new(), Vec::new(), Vec::new());
    while tables.is_empty() || !matches!(parser.peek(0), Token::End | Token::Sql(_)) {
        parser.expect("table")?;
        let offset = parser.offset();
        let table = parser.table(tables.len(), &mut references)?;
        if tables.iter().any(|other| same_name(&other.name, &table.name)) {
            return Err(
                parser.mistake(offset, format!("there are two tables named `{}`", table.name))
            );
        }
        tables.push(table);
        offsets.push(offset);
    }
    for reference in &references {
        resolve(&parser, reference, &mut tables)?;
    }
    let schema = match *parser.peek(0) {
        Token::Sql(sql) => Schema::parse_within(text, text.len() - sql.len())?,
        _ => Schema::default(),
    };
    for (index, offset) in offsets.into_iter().enumerate() {
        check_declaration(&tables[index], &tables[..index], &schema)
            .map_err(|error| error.pointing_at(text, offset))?;
    }
    Ok(Program { sources: parser.sources, tables, schema })
}

/// Looks no further than the number, as a later format may have tokens that this one has not.
fn version_of(text: &str) -> Result<u32> {
    let start: Vec<_> = tokens(text).take(2).map_while(Result::ok).collect();
    let [(Token::Word("sawmill"), _), (Token::Number(version), offset)] = start[..] else {
        let message = "this is no program: it does not start with `sawmill` and its format";
        return Err(Error::new(ErrorKind::Program, message)
            .at_line(1)
            .help("`sawmill learn` writes programs"));
    };
    if let Ok(version @ 1..=LATEST_FORMAT) = version.parse() {
        return Ok(version);
    }
    let message = format!(
        "this program has format {version}, and this sawmill reads formats 1 to {LATEST_FORMAT}"
    );
    Err(Error::new(ErrorKind::Program, message)
        .pointing_at(text, offset)
        .help("install a newer sawmill, or learn the program again"))
}

/// Names match the schema loosely. If two meant the same there, one would overwrite the other.
fn check_declaration(table: &Table, earlier: &[Table], schema: &Schema) -> Result<()> {
    let mistake = |message: String| Error::new(ErrorKind::Program, message);
    let twins = |first: &str, second: &str| {
        mistake(format!("`{first}` and `{second}` are the same in the schema")).help("keep one")
    };
    let Some(position) = schema.position(&table.name) else { return Ok(()) };
    if let Some(other) = earlier.iter().find(|it| schema.position(&it.name) == Some(position)) {
        return Err(twins(&other.name, &table.name));
    }
    let declared = &schema.tables[position];
    let mut filled_by = vec![None; declared.columns.len()];
    for (_, Column { name, .. }) in table.visible_columns() {
        let column = declared.column(name).ok_or_else(|| {
            mistake(format!("the schema of `{}` has no column `{name}`", table.name))
                .suggest(name, declared.column_names())
        })?;
        if let Some(other) = filled_by[column].replace(name) {
            return Err(twins(other, name));
        }
    }
    Ok(())
}

fn names_one_field(step: &Step) -> bool {
    step.is_plain()
        && match &step.axis {
            Axis::Child(Test::Names(names)) | Axis::Descendant(Test::Names(names)) => {
                names.len() == 1
            }
            axis => matches!(axis, Axis::Child(_) | Axis::Descendant(_) | Axis::Embedded(_)),
        }
}

fn resolve(parser: &Parser, reference: &Reference, tables: &mut [Table]) -> Result<()> {
    let Reference { offset, table: name, columns, cell } = reference;
    let mistake = |message: String| parser.mistake(*offset, message);
    let Some(target) = tables.iter().position(|table| table.name == *name) else {
        return Err(mistake(format!("there is no table `{name}`"))
            .suggest(name, tables.iter().map(|table| &*table.name)));
    };
    let parent = &tables[target];
    if columns.is_empty() && parent.distinct.is_some() {
        return Err(mistake(format!(
            "a row of the distinct table `{name}` has no node of its own"
        ))
        .help(format!("find it by its values: `key of {name}(column = value)`")));
    }
    let find = |wanted: &String| {
        let holds_values = |&index: &usize| {
            parent.branches.iter().all(|branch| matches!(branch.cells[index], Cell::Value(_)))
        };
        parent
            .columns
            .iter()
            .position(|column| column.name == *wanted)
            .filter(holds_values)
            .ok_or_else(|| {
                let known =
                    parent.columns.iter().map(|column| &*column.name).filter(|name| name != wanted);
                mistake(format!("`{name}` has no column of values named `{wanted}`"))
                    .suggest(wanted, known)
            })
    };
    let indexes: Vec<usize> = columns.iter().map(find).collect::<Result<_>>()?;
    if let Some(Distinct::On { columns, last_wins: true }) = &parent.distinct
        && !(columns.len() == indexes.len() && indexes.iter().all(|index| columns.contains(index)))
    {
        return Err(mistake(format!(
            "the last row wins in `{name}`, so its other values may change"
        ))
        .help("find its rows by the columns of `distinct on`"));
    }
    match &mut tables[cell.0].branches[cell.1].cells[cell.2] {
        Cell::KeyOfNode { table, .. } => *table = target,
        Cell::KeyOfValues { table, values } => {
            *table = target;
            values.iter_mut().zip(indexes).for_each(|(value, index)| value.0 = index);
        }
        Cell::Key | Cell::Value(_) => {}
    }
    Ok(())
}

impl Parser<'_> {
    fn header(&mut self) -> Result<()> {
        self.expect("sawmill")?;
        self.integer()?;
        while self.eat("namespace") {
            let prefix = self.name("a prefix")?;
            self.expect("=")?;
            let namespace = self.string()?;
            self.namespaces.insert(0, (prefix, namespace));
        }
        while self.sources.is_empty() || self.is(0, "source") {
            self.expect("source")?;
            let source = self.source()?;
            self.sources.push(source);
        }
        Ok(())
    }

    fn source(&mut self) -> Result<Source> {
        let offset = self.offset();
        let name = self.name("the name of the source")?;
        if self.sources.iter().any(|source| source.name == name) {
            return Err(self.mistake(offset, format!("there are two sources named `{name}`")));
        }
        let format = [Format::Xml, Format::Json].into_iter().find(|format| self.eat(format.name()));
        let format = format.ok_or_else(|| self.expected("`xml` or `json`"))?;
        let nulls = if self.eat("nulls") { self.list(",", Self::string)? } else { Vec::new() };
        let mut ignored = Vec::new();
        while self.eat("ignore") {
            let offset = self.offset();
            let path = self.path()?;
            let is_loose_text = path.ends_in_words();
            let field = &path.steps[..path.steps.len() - usize::from(is_loose_text)];
            if is_loose_text {
                self.needs_format(2, offset, "`ignore` of loose text")?;
            }
            if path.start != Start::Root || !field.iter().all(names_one_field) {
                return Err(self
                    .mistake(offset, "`ignore` takes a plain path from the root to one field")
                    .help(
                        "use names, `*`, `//`, `json()` and `xml()`, and a line for each field",
                    ));
            }
            ignored.push(path);
        }
        Ok(Source { name, format, nulls, ignored })
    }

    fn table(&mut self, index: usize, references: &mut Vec<Reference>) -> Result<Table> {
        let name = self.name("the name of the table")?;
        let distinct = self.eat("distinct").then_some(Distinct::Rows);
        let on = distinct.as_ref().map_or(Ok(None), |_| self.distinct_on())?;
        let mut table = Table { name, distinct, columns: Vec::new(), branches: Vec::new() };
        loop {
            let mut branch = self.loops()?;
            let offset = self.offset();
            self.expect("select")?;
            let mut columns: Vec<Column> = Vec::new();
            while columns.is_empty() || self.is(1, "=") || self.is(0, "hidden") {
                let hidden = !self.is(1, "=") && self.eat("hidden");
                let column_offset = self.offset();
                let name = self.name("the name of a column")?;
                if columns.iter().any(|column| column.name == name) {
                    return Err(self
                        .mistake(column_offset, format!("the column `{name}` is selected twice")));
                }
                self.expect("=")?;
                branch
                    .cells
                    .push(self.cell((index, table.branches.len(), columns.len()), references)?);
                columns.push(Column { name, hidden });
            }
            if !table.branches.is_empty() && columns != table.columns {
                return Err(self.mistake(
                    offset,
                    "every part of a union must select the same columns in the same order",
                ));
            }
            if columns.iter().all(|column| column.hidden) {
                return Err(self.mistake(offset, "a table needs a column that is not hidden"));
            }
            table.columns = columns;
            table.branches.push(branch);
            if !self.eat("union") {
                break;
            }
        }
        if let Some((names, last_wins)) = on {
            let columns =
                names.iter().map(|(offset, name)| self.identity_column(&table, *offset, name));
            let mut columns = columns.collect::<Result<Vec<_>>>()?;
            columns.sort_unstable();
            columns.dedup();
            table.distinct = Some(Distinct::On { columns, last_wins });
        }
        Ok(table)
    }

    /// `on (COLUMN, …) [first | last]`, if that follows.
    fn distinct_on(&mut self) -> Result<Option<(PlacedNames, bool)>> {
        let offset = self.offset();
        if !self.eat("on") {
            return Ok(None);
        }
        self.needs_format(2, offset, "`distinct on`")?;
        self.expect("(")?;
        let names = self.list(",", |it| Ok((it.offset(), it.name("the name of a column")?)))?;
        self.expect(")")?;
        Ok(Some((names, !self.eat("first") && self.eat("last"))))
    }

    fn identity_column(&self, table: &Table, offset: usize, name: &str) -> Result<usize> {
        let names = table.columns.iter().map(|column| column.name.as_str());
        let Some(column) = names.clone().position(|own| own == name) else {
            let message = format!("`{}` has no column `{name}`", table.name);
            return Err(self.mistake(offset, message).suggest(name, names));
        };
        match table.branches.iter().any(|branch| branch.cells[column] == Cell::Key) {
            true => {
                Err(self.mistake(offset, format!("`{name}` is the key, which no two rows share")))
            }
            false => Ok(column),
        }
    }

    fn loops(&mut self) -> Result<Branch> {
        self.variables.clear();
        self.named.clear();
        let mut branch = Branch::default();
        while branch.bindings.is_empty() || self.is(0, "for") || self.is(0, "let") {
            let offset = self.offset();
            let Some(mut binding) = self.binding(branch.bindings.is_empty())? else { continue };
            if branch.bindings.is_empty() {
                branch.source =
                    match binding.path.start {
                        Start::Source(source) => source,
                        _ if self.sources.len() == 1 => 0,
                        _ => return Err(self.mistake(
                            offset,
                            "with several sources, the first loop names one: `for x in SOURCE:/…`",
                        )),
                    };
                binding.path.start = Start::Root;
                if binding.kind != BindingKind::Each || !binding.path.only_descends() {
                    return Err(self.mistake(offset, "the first line of a table is a plain `for` that only goes down from the root")
                        .help("take the other steps in a second loop"));
                }
            }
            self.variables.push(binding.name.clone());
            branch.bindings.push(binding);
        }
        if self.eat("where") {
            self.extent = (0, 0);
            branch.filter = Some(self.condition()?);
        }
        Ok(branch)
    }

    /// None if it names a value, which then stands wherever the name is used.
    fn binding(&mut self, is_first: bool) -> Result<Option<Binding>> {
        let (is_let, offset) = (self.eat("let"), self.offset());
        if !is_let {
            self.expect("for")?;
        }
        let name = self.new_name(true)?;
        self.expect(if is_let { "=" } else { "in" })?;
        self.extent = (0, 0);
        let path = match is_let && !is_first {
            false => self.path()?,
            true => match self.value()? {
                Value::Node(path) => path,
                _ if self.variables.contains(&name) => {
                    return Err(
                        self.mistake(offset, format!("the name `{name}` is in use already"))
                    );
                }
                value => {
                    self.needs_format(2, offset, "`let` for a value")?;
                    self.named.push((name, value, self.extent.0, self.extent.1));
                    return Ok(None);
                }
            },
        };
        let kind = match is_let {
            true => BindingKind::First,
            false if self.eat("optional") => BindingKind::EachOrNone,
            false => BindingKind::Each,
        };
        Ok(Some(Binding { name, kind, path }))
    }

    fn cell(
        &mut self,
        cell: (usize, usize, usize),
        references: &mut Vec<Reference>,
    ) -> Result<Cell> {
        self.extent = (0, 0);
        if !self.eat("key") {
            return self.value().map(Cell::Value);
        }
        if self.is(1, "=") || !self.eat("of") {
            return Ok(Cell::Key);
        }
        let offset = self.offset();
        let mut reference = Reference {
            offset,
            table: self.name("the name of a table")?,
            columns: Vec::new(),
            cell,
        };
        self.expect("(")?;
        let unresolved = if self.is(1, "=") {
            let values = self.list(",", |parser| {
                let (offset, name) = (parser.offset(), parser.name("the name of a column")?);
                if reference.columns.contains(&name) {
                    return Err(parser.mistake(offset, format!("`{name}` is sought twice")));
                }
                reference.columns.push(name);
                parser.expect("=")?;
                Ok((0, parser.value()?))
            })?;
            Cell::KeyOfValues { table: 0, values }
        } else {
            Cell::KeyOfNode { table: 0, node: self.path()? }
        };
        references.push(reference);
        self.expect(")").map(|()| unresolved)
    }
}
