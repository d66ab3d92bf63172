//! Parses the arguments of a function, as its entry lists them.

use indexmap::IndexMap;

use super::ast::*;
use super::functions::{Call, Codes, Function, Parameter, Pattern, Setting};
use super::lexer::Token;
use super::parser::Parser;
use crate::error::Result;

/// The arguments that are neither values nor settings.
#[derive(Default)]
struct Nodes {
    path: Option<Path>,
    test: Option<Test>,
    list: Option<List>,
}

impl Parser<'_> {
    /// What stands between the brackets.
    pub fn call(&mut self, name: &str, offset: usize) -> Result<Value> {
        let function = match (Function::find(name), name) {
            (Some(function), _) => function,
            (_, "boolean") => {
                self.needs_format(2, offset, "`boolean`")?;
                return self.condition().map(Value::boolean);
            }
            (_, "exists") => {
                return Err(self
                    .mistake(offset, "`exists` is a condition")
                    .help("write `if exists(…) then … else …`, or `boolean(exists(…))`"));
            }
            _ => {
                let known = Function::all().filter(|it| !it.is_sign()).map(|it| it.name);
                return Err(self
                    .mistake(offset, format!("there is no function `{name}`"))
                    .suggest(name, known.chain(["boolean", "exists"])));
            }
        };
        self.needs_format(function.since, offset, &format!("`{name}`"))?;
        let mut call = Call { function, values: Vec::new(), settings: Vec::new() };
        let (mut nodes, required) =
            (Nodes::default(), function.parameters.len() - function.optional);
        for (index, &parameter) in function.parameters.iter().enumerate() {
            if index >= required && !self.is(0, ",") {
                break;
            } else if index > 0 {
                self.expect(",")?;
            }
            self.argument(parameter, &mut call, &mut nodes)?;
        }
        Ok(match nodes {
            Nodes { list: Some(list), .. } => Value::Fold(list.into(), call),
            Nodes { path: Some(path), test, .. }
                if function.parameters.contains(&Parameter::Test) =>
            {
                Value::Position(path, test)
            }
            Nodes { path: Some(path), .. } => Value::Read(function, path),
            _ => rounded_in_one_step(call),
        })
    }

    fn argument(
        &mut self,
        parameter: Parameter,
        call: &mut Call<Value>,
        nodes: &mut Nodes,
    ) -> Result<()> {
        match parameter {
            Parameter::Value(_) => call.values.push(self.value()?),
            Parameter::Values => call.values.extend(self.list(",", Self::value)?),
            Parameter::Path => nodes.path = Some(self.path()?),
            Parameter::Test => nodes.test = Some(self.test()?),
            Parameter::List(_) => nodes.list = Some(self.values_of_nodes()?),
            Parameter::Texts => {
                call.settings
                    .extend(self.list(",", Self::constant)?.into_iter().map(Setting::Text));
            }
            _ => {
                let (offset, setting) = (self.offset(), self.setting(parameter)?);
                if let Some(objection) = parameter.objection(&setting, &call.settings) {
                    return Err(self.mistake(offset, objection));
                }
                call.settings.push(setting);
            }
        }
        Ok(())
    }

    fn setting(&mut self, parameter: Parameter) -> Result<Setting> {
        let offset = self.offset();
        Ok(match parameter {
            Parameter::Position | Parameter::Integer(..) | Parameter::Group => {
                self.integer()?.into()
            }
            Parameter::Codes => Setting::Codes(self.codes()?),
            Parameter::Pattern => {
                Setting::Pattern(Pattern::new(&self.string()?).map_err(|why| {
                    self.mistake(
                        offset,
                        format!("this is no regular expression that can be used: {why}"),
                    )
                })?)
            }
            _ => Setting::Text(self.string()?),
        })
    }

    /// `{CODE: CONSTANT, …}`
    fn codes(&mut self) -> Result<Codes> {
        let mut codes = IndexMap::new();
        self.expect("{")?;
        self.list(",", |parser| {
            let (offset, code) = (parser.offset(), parser.constant()?);
            parser.expect(":")?;
            let meaning = if parser.eat("null") { None } else { Some(parser.constant()?) };
            match codes.insert(code, meaning) {
                Some(_) => Err(parser.mistake(offset, "this code is in the map twice")),
                None => Ok(()),
            }
        })?;
        self.expect("}").map(|()| Codes(codes.into()))
    }

    /// `PATH`, or `VALUE for x in PATH [order by VALUE [descending]]`.
    fn values_of_nodes(&mut self) -> Result<List> {
        let Some(variable) = self.variable_ahead() else {
            return Ok(List { path: self.path()?, each: None });
        };
        self.needs_format(2, self.offset(), "a value for each node")?;
        let value = self.with_local(&variable, Self::value)?;
        self.expect("for")?;
        self.new_name(false)?;
        self.expect("in")?;
        let (path, mut order) = (self.nested(Self::path)?, None);
        if self.eat("order") {
            self.expect("by")?;
            let key = self.with_local(&variable, Self::value)?;
            order = Some((key, !self.eat("ascending") && self.eat("descending")));
        }
        Ok(List { path, each: Some(Each { variable, value, order }) })
    }

    /// The variable of the argument at hand, which is used before it is named.
    fn variable_ahead(&self) -> Option<String> {
        let mut depth = 0;
        for ahead in 0.. {
            match (self.peek(ahead), self.peek(ahead + 1)) {
                (Token::End, _) | (Token::Symbol(")" | ","), _) if depth == 0 => break,
                (Token::End, _) => break,
                (Token::Symbol("(" | "[" | "{"), _) => depth += 1,
                (Token::Symbol(")" | "]" | "}"), _) => depth -= 1,
                (Token::Word("for"), Token::Word(name))
                    if depth == 0 && self.is(ahead + 2, "in") =>
                {
                    return Some((*name).to_owned());
                }
                _ => {}
            }
        }
        None
    }

    fn with_local<T>(&mut self, name: &str, parse: fn(&mut Self) -> Result<T>) -> Result<T> {
        self.locals.push(name.to_owned());
        let parsed = parse(self);
        self.locals.pop();
        parsed
    }
}

/// `round(a / b, 2)` must work where `a / b` has no exact value.
fn rounded_in_one_step(call: Call<Value>) -> Value {
    match call.values.first().and_then(|value| value.unnamed().as_call("/")) {
        Some(values) if call.function.name == "round" => {
            let places = call.settings.first().cloned().unwrap_or(Setting::Integer(0));
            Value::call("divide", values.to_vec(), vec![places])
        }
        _ => Value::Call(call),
    }
}
