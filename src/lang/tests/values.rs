//! The values and conditions of random programs. Calls are written from the table of functions,
//! so a new entry is drawn on with no word here.

use super::programs::{Writer, one_of};
use crate::lang::Function;
use crate::lang::functions::{OnFailure, Parameter, Sort};

impl Writer<'_> {
    pub fn value(&mut self) -> String {
        if let Some(function) = self.featured.filter(|_| self.depth == 0 && self.random.bool()) {
            return self.nested(|it| it.guarded_call(function));
        }
        if self.named > 0 && self.maybe(0.3) {
            return format!("n{}", self.random.usize(..self.named));
        }
        if self.maybe(0.25) {
            return self.nested(Self::computed);
        }
        if self.version > 1 && self.depth == 0 && self.maybe(0.2) {
            // A random path seldom comes upon XML in a text.
            let text = self.pick(&["/*/x", "/*/x", "/*/*/x"]);
            return format!("{text}/xml(){}", self.pick(&["", "", "/*", "/@a", "/.."]));
        }
        if self.random.bool() {
            return self.path();
        }
        let function = self.function(|it| it.parameters[0] == Parameter::Path);
        self.call(function)
    }

    /// A value that is no plain path.
    pub fn computed(&mut self) -> String {
        match self.random.u8(..10) {
            0 => format!("(if {} then {} else {})", self.condition(), self.value(), self.value()),
            1 if self.version == 1 => {
                format!("({} {})", self.value(), self.pick(&["+ 1", "- 2"]))
            }
            2 if self.version > 1 => format!("boolean({})", self.condition()),
            3..6 => {
                let function = self.function(|it| matches!(it.parameters[0], Parameter::List(_)));
                self.guarded_call(function)
            }
            _ => {
                let function = self.function(|_| true);
                self.guarded_call(function)
            }
        }
    }

    fn function(&mut self, is_wanted: impl Fn(&Function) -> bool) -> Function {
        let functions = Function::all().filter(|it| it.since <= self.version && is_wanted(it));
        one_of(self.random, &Vec::from_iter(functions))
    }

    /// Which nodes a step's filter is tried on depends on the plan, so nothing may fail there.
    fn guarded_call(&mut self, function: Function) -> String {
        let may_stay_bare = self.filters == 0 && !self.must_not_fail && self.random.bool();
        match function.on_failure == OnFailure::BadRecord && !may_stay_bare {
            true => format!("try({})", self.call(function)),
            false => self.call(function),
        }
    }

    fn call(&mut self, function: Function) -> String {
        let count = function.parameters.len() - self.random.usize(..=function.optional);
        let arguments = function.parameters[..count].iter().map(|&it| self.argument(it));
        let arguments = Vec::from_iter(arguments);
        match function.is_sign() {
            true => format!("({})", arguments.join(&format!(" {} ", function.name))),
            false => format!("{}({})", function.name, arguments.join(", ")),
        }
    }

    fn argument(&mut self, parameter: Parameter) -> String {
        match parameter {
            Parameter::Value(sort) => self.value_of(sort),
            Parameter::Values => {
                let between = self.pick(&["", "\"-\", ", "null, "]);
                format!("{}, {between}{}", self.value(), self.value())
            }
            Parameter::Path => self.path(),
            Parameter::Test => self.pick(&["*", "(a|b)"]),
            Parameter::List(sort) => self.list(sort),
            Parameter::Text => self.pick(&["\"x\"", "\"y\"", "\"|\"", "\"\""]),
            Parameter::Texts => self.pick(&["\"x\"", "1, \"\""]),
            Parameter::Separator => self.pick(&["\",\"", "\"x \""]),
            Parameter::Character => self.pick(&["\"0\"", "\"é\""]),
            Parameter::Word(words) => format!("{:?}", one_of(self.random, words)),
            Parameter::Position => self.pick(&["1", "2", "-1"]),
            Parameter::Integer(least, most) => {
                self.random.i32(-1..4).clamp(least, most).to_string()
            }
            Parameter::Pattern => self.pick(&["\"([0-9]+)\"", r#""^(\\w)""#]),
            Parameter::Group => self.pick(&["0", "1"]),
            Parameter::Replacement => self.pick(&["\"<$1>\"", "\"$$\""]),
            Parameter::TimeFormat => self.pick(&["\"%Y-%m-%d\"", "\"%Y\""]),
            Parameter::Codes => self.pick(&["{1: \"x\", \"x\": null}", "{2: -1.5, 3: 1}"]),
        }
    }

    /// Often one that a function of this sort can use. Documents have no times.
    fn value_of(&mut self, sort: Sort) -> String {
        match (sort, self.random.u8(..3)) {
            (Sort::Number, 0) => self.pick(&["2", "12", "0.50", "-1", "0"]),
            (Sort::Number, 1) => format!("count({})", self.path()),
            (Sort::Moment, 0) => self.pick(&["\"2024-03-01T23:30:00-07:00\"", "\"1998-03-00\""]),
            (Sort::Moment, 1) => {
                format!("concat(\"2024-03-1\", position({}))", self.variable_or_root())
            }
            (Sort::Text, 0) => self.pick(&["\"2024-03-01\"", "\"4:45\"", "3", "\" x, Y \""]),
            _ => self.value(),
        }
    }

    fn variable_or_root(&mut self) -> String {
        if self.variables == 0 { "/*".to_owned() } else { self.variable() }
    }

    fn list(&mut self, sort: Sort) -> String {
        let path = self.path();
        if self.version == 1 || self.random.u8(..3) == 0 {
            return path;
        }
        let variable = format!("e{}", self.locals);
        self.locals += 1;
        let mut text = format!("{} for {variable} in {path}", self.value_of(sort));
        if self.random.bool() {
            let direction = self.pick(&["", " ascending", " descending"]);
            text += &format!(" order by {}{direction}", self.value());
        }
        self.locals -= 1;
        text
    }

    pub fn condition(&mut self) -> String {
        if self.maybe(0.25) {
            let [left, right] = [(); 2].map(|()| self.nested(Self::condition));
            return match self.random.u8(..3) {
                0 => format!("not {left}"),
                1 => format!("({left} and {right})"),
                _ => format!("({left} or {right})"),
            };
        }
        let sign =
            self.pick(&["=", "=", "=", "!=", "!=", "<", ">=", "starts with", "contains", "<="]);
        match self.random.u8(..if self.version == 1 { 8 } else { 10 }) {
            0 | 1 => format!("exists({})", self.path()),
            2 => format!("{} is {}", self.path(), self.path()),
            3..6 => format!("{} {sign} {}", self.value(), self.pick(&["1", "2", "\"a\"", "\"x\""])),
            6 | 7 => format!("{} {sign} {}", self.value(), self.value()),
            8 => self.value() + &self.pick(&[" in (1, \"x\")", " not in (2, \"a\")", " in (1)"]),
            _ => {
                let function = self.function(|it| it.gives == Sort::Boolean);
                self.nested(|it| it.call(function))
            }
        }
    }
}
