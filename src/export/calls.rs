//! Calls of functions. Each becomes a call of the helper that its entry names, and the kinds of its
//! parameters and of its body say how the arguments are written.

use super::legs::may_stop;
use super::patterns::{Translated, Wanted, translate};
use super::writer::{Syntax, Writer, list};
use crate::error::quoted;
use crate::lang::functions::{Body, Codes, Parameter, Pattern};
use crate::lang::{Axis, Call, Each, Function, List, Path, Setting, Value};
use crate::tree::JsonStyle;

/// The helper that makes each number of exact arithmetic. It knows no decimal comma.
const ARITHMETIC: &str = "newDecimal";

/// Those that the helpers for times know.
const DIRECTIVES: &[&str] = &[
    "%Y", "%y", "%m", "%-m", "%b", "%B", "%d", "%-d", "%a", "%A", "%H", "%-H", "%I", "%-I", "%p",
    "%M", "%S", "%.f", "%z", "%:z", "%%",
];

impl<S: Syntax> Writer<'_, S> {
    /// Refuses a function for which the language has no helper that is exact.
    fn require(&mut self, function: Function) {
        let (name, helper) = (function.name, S::helper_name(function.helper));
        if !S::RUNTIME.defines(&helper) {
            self.refuse(format!("{} cannot do `{name}` exactly", S::NAME));
        } else if self.notation.decimal_comma
            && S::RUNTIME.depends_on(&helper, &S::helper_name(ARITHMETIC))
        {
            self.refuse(format!("it uses `{name}` on numbers with a decimal comma"));
        }
    }

    pub fn read(&mut self, function: Function, path: &Path) -> String {
        self.require(function);
        match function.body {
            Body::Json(style) => self.json(function.helper, path, style),
            Body::Count => S::call(function.helper, &[&self.items(path).0]),
            _ => self.of_first(function.helper, path),
        }
    }

    fn json(&mut self, helper: &str, path: &Path, style: JsonStyle) -> String {
        let style = S::text(self, if style == JsonStyle::Spaced { "spaced" } else { "compact" });
        let mut lead = path.clone();
        let Some(last) = lead.steps.pop_if(|last| last.is_plain() && last.axis.selects_member())
        else {
            return S::call(helper, &[&self.leading_items(path).0, &style]);
        };
        let (mut start, _) = self.leading_items(&lead);
        if let Axis::Child(test) = &last.axis {
            start = S::call("member", &[&start, &S::test(self, test)]);
        }
        S::call("memberJson", &[&start, &style])
    }

    /// `nodes` is the list, if the function takes one.
    pub fn call(&mut self, call: &Call<Value>, nodes: Option<&List>) -> String {
        let function = call.function;
        self.require(function);
        let (mut values, mut settings) = (call.values.iter(), call.settings.iter());
        let required = function.parameters.len() - function.optional;
        let (mut arguments, mut pattern) = (Vec::new(), None);
        for (index, &parameter) in function.parameters.iter().enumerate() {
            let mut operands = |writer: &mut Self, count| -> Vec<String> {
                values.by_ref().take(count).map(|value| writer.operand(function, value)).collect()
            };
            match parameter {
                Parameter::Value(_) if index < required => arguments.extend(operands(self, 1)),
                // In brackets, because a value that is left out is not one that is null.
                Parameter::Value(_) => arguments.push(list(&operands(self, 1))),
                Parameter::Values => arguments.push(list(&operands(self, usize::MAX))),
                Parameter::List(_) => arguments.extend(nodes.map(|nodes| self.values_of(nodes))),
                Parameter::Texts => {
                    let texts = settings.by_ref().map(|it| self.setting(parameter, it));
                    arguments.push(list(&Vec::from_iter(texts)));
                }
                Parameter::Group => arguments.extend(self.group(settings.next(), pattern.as_ref())),
                _ => arguments.push(match settings.next() {
                    None => S::NULL.to_owned(),
                    Some(Setting::Pattern(own)) => {
                        pattern = self.pattern(function, own);
                        S::text(self, pattern.as_ref().map_or("", |it| &it.source))
                    }
                    Some(setting) => self.setting(parameter, setting),
                }),
            }
        }
        S::call(function.helper, &Vec::from_iter(arguments.iter().map(String::as_str)))
    }

    fn operand(&mut self, function: Function, value: &Value) -> String {
        match (function.body, value.unnamed()) {
            (Body::Attempt, _) => {
                let outer = std::mem::replace(&mut self.is_attempted, true);
                let code = self.value(value);
                self.is_attempted = outer;
                S::closure(self, &code)
            }
            (Body::FirstFilled, _) if may_stop(value) => {
                let code = self.value(value);
                S::closure(self, &code)
            }
            // Among any number of values, a constant is told from a field by its brackets.
            (Body::Values(_), Value::Text(_)) if function.parameters == [Parameter::Values] => {
                list(&[self.value(value)])
            }
            _ => self.value(value),
        }
    }

    fn values_of(&mut self, List { path, each }: &List) -> String {
        let (items, sort) = self.items(path);
        let Some(Each { variable, value, order }) = each else {
            return S::call("eachValue", &[&items]);
        };
        let local = self.new_variable(variable, path, sort);
        let name = local.name.clone();
        self.locals.push(local);
        let (value, key) = (self.value(value), order.as_ref().map(|(key, _)| self.value(key)));
        self.locals.pop();
        let all = S::for_each(&name, &items, &value, key.as_deref());
        let Some((_, descends)) = order else { return all };
        let direction = S::text(self, if *descends { "descending" } else { "ascending" });
        S::call("sortedByKeys", &[&all, &direction])
    }

    fn setting(&mut self, parameter: Parameter, setting: &Setting) -> String {
        match setting {
            Setting::Text(format) if parameter == Parameter::TimeFormat => self.time_format(format),
            Setting::Text(text) => S::text(self, text),
            Setting::Integer(integer) => integer.to_string(),
            Setting::Codes(codes) => self.codes(codes),
            Setting::Pattern(pattern) => S::text(self, pattern.0.as_str()),
        }
    }

    fn codes(&mut self, codes: &Codes) -> String {
        let pair = |(code, meaning): (&String, &Option<String>)| {
            let meaning = meaning.as_ref().map_or(S::NULL.to_owned(), |it| S::text(self, it));
            list(&[S::text(self, code), meaning])
        };
        let pairs = list(&Vec::from_iter(codes.0.iter().map(pair)));
        self.global("code_table", &S::call("codeTable", &[&pairs]))
    }

    fn pattern(&mut self, function: Function, pattern: &Pattern) -> Option<Translated> {
        let wanted = match function.parameters.last() {
            Some(Parameter::Pattern) => Wanted::Existence,
            Some(Parameter::Group) => Wanted::FirstMatch,
            _ => Wanted::EachMatch,
        };
        let refuse = |reason| {
            let text = quoted(pattern.0.as_str());
            self.refuse(format!("the pattern {text} of `{}` {reason}", function.name));
        };
        translate(&pattern.0, wanted, S::PATTERNS).map_err(refuse).ok()
    }

    /// Its number, and whether a match may leave it out. The usual one is the first, or else 0.
    fn group(&mut self, setting: Option<&Setting>, pattern: Option<&Translated>) -> [String; 2] {
        let groups = pattern.map_or(&[][..], |pattern| &pattern.is_optional);
        let number = match setting {
            Some(&Setting::Integer(number)) => usize::try_from(number).unwrap_or_default(),
            _ => usize::from(groups.len() > 1),
        };
        let presence = if groups.get(number) == Some(&true) { "uncertain" } else { "certain" };
        [number.to_string(), S::text(self, presence)]
    }

    fn time_format(&mut self, format: &str) -> String {
        let (mut plain, mut rest) = (String::new(), format);
        while let Some(start) = rest.find('%') {
            let (lead, tail) = rest.split_at(start);
            let letter = tail[1..].find(|c: char| c.is_ascii_alphabetic() || c == '%');
            let directive;
            (directive, rest) = tail.split_at(letter.map_or(tail.len(), |at| at + 2));
            plain += lead;
            match directive {
                "%F" => plain += "%Y-%m-%d",
                "%T" => plain += "%H:%M:%S",
                _ if DIRECTIVES.contains(&directive) => plain += directive,
                _ => self.refuse(format!("{} cannot do `{directive}` in a time's format", S::NAME)),
            }
        }
        S::text(self, &(plain + rest))
    }
}
