//! The syntax of JavaScript. Names from the program start with `$` or hold a `_`, and helpers do not.

use super::legs::Leg;
use super::patterns::Dialect;
use super::runtime::Runtime;
use super::writer::{Syntax, Writer, indented};
use crate::lang::{Axis, BindingKind, Condition, Path, Pick, Splitter, Start, Step, Test};
use crate::tree::Format;

#[derive(Default)]
pub(super) struct JavaScript;

type Js<'p> = Writer<'p, JavaScript>;

const RUNTIME: Runtime = Runtime {
    files: &[
        include_str!("js/paths.js"),
        include_str!("js/values.js"),
        include_str!("js/texts.js"),
        include_str!("js/choices.js"),
        include_str!("js/lists.js"),
        include_str!("js/numbers.js"),
        include_str!("js/times.js"),
        include_str!("js/time-formats.js"),
        include_str!("js/table.js"),
        include_str!("js/tree.js"),
    ],
    defined_by,
    mentioned_in,
};

fn words(code: &str) -> impl Iterator<Item = &str> {
    code.split(|c: char| !c.is_alphanumeric() && !"_$.".contains(c))
}

fn defined_by(paragraph: &str) -> Option<&str> {
    if let Some((_, definition)) = paragraph.split_once("@typedef {") {
        return definition.split_once("} ")?.1.split_whitespace().next();
    }
    let head = paragraph.split_once("*/\n")?.1;
    let is_keyword =
        |word: &str| ["", "async", "function", "const", "let", "class"].contains(&word);
    words(head).find(|word| !is_keyword(word))
}

/// Leaves out properties, and the words of comments other than types.
fn mentioned_in(code: &str) -> Vec<&str> {
    fn in_line(line: &str) -> impl Iterator<Item = &str> {
        let is_comment =
            ["/**", "*", "//"].iter().any(|start| line.trim_start().starts_with(start));
        let names = words(line).filter_map(|word| word.trim_start_matches("...").split('.').next());
        names.filter(move |name| !is_comment || name.starts_with(char::is_uppercase))
    }
    code.lines().flat_map(in_line).collect()
}

impl Syntax for JavaScript {
    type Sort = ();

    const NAME: &str = "JavaScript";
    const RUNTIME: Runtime = RUNTIME;
    const PATTERNS: Dialect = Dialect { alphabet: &[(char::MIN, char::MAX)], end_of_text: "$" };
    const NULL: &str = "null";
    const ROW_KEY: &str = "ROW_KEY";
    const AND: &str = " && ";
    const OR: &str = " || ";
    const NOT: &str = "!";

    fn text(_: &mut Js, text: &str) -> String {
        let literal = serde_json::Value::from(text).to_string();
        literal.replace('\u{2028}', "\\u2028").replace('\u{2029}', "\\u2029")
    }

    fn helper_name(helper: &str) -> String {
        helper.to_owned()
    }

    fn call(helper: &str, arguments: &[&str]) -> String {
        format!("{helper}({})", arguments.join(", "))
    }

    fn choice(condition: &str, then: &str, otherwise: &str) -> String {
        format!("({condition} ? {then} : {otherwise})")
    }

    fn comment(text: &str) -> String {
        format!("/* {text} */")
    }

    fn path(writer: &mut Js, path: &Path) -> (String, ()) {
        let mut code = match writer.variable(path.start) {
            Some(variable) => variable.name.clone(),
            None if path.start == Start::Current => "it".to_owned(),
            None => "ROOT".to_owned(),
        };
        let mut pending = Vec::new();
        for leg in writer.legs(path) {
            let (axis, filter, pick) = match leg {
                Leg::Step(step) => {
                    pending.push(step);
                    continue;
                }
                // `child` remembers by itself what was costly to find.
                Leg::Repeated(steps, _) if steps.iter().all(|step| plain_name(step).is_some()) => {
                    pending.extend(steps);
                    continue;
                }
                Leg::Repeated(steps, _) => {
                    (format!("cached({})", writer.labelled("path", &steps)), None, None)
                }
                Leg::Join(join) => {
                    let candidates = writer.labelled("join", &join.steps);
                    let own = writer.with_current((), |writer| writer.join_keys(None, &join.own));
                    let sought = writer.join_keys(None, &join.sought);
                    (
                        format!("joined({candidates}, (it) => {own}, {sought})"),
                        join.filter,
                        join.pick,
                    )
                }
            };
            code = writer.walk(code, &std::mem::take(&mut pending));
            code = writer.step(&code, &axis, filter.as_ref(), pick);
        }
        (writer.walk(code, &pending), ())
    }

    fn test(writer: &mut Js, test: &Test) -> String {
        format!("[{}]", writer.names(test))
    }

    fn position(writer: &mut Js, items: &str, among: Option<&Test>) -> String {
        let among = among.map(|test| format!(", {}", Self::test(writer, test)));
        format!("positionOf({items}{})", among.unwrap_or_default())
    }

    fn for_each(variable: &str, items: &str, value: &str, key: Option<&str>) -> String {
        let entry = key.map_or_else(|| value.to_owned(), |key| format!("[{value}, {key}]"));
        format!("listOf({items}).map(({variable}) => {entry})")
    }

    fn closure(_: &Js, code: &str) -> String {
        Self::deferred(code)
    }

    fn deferred(code: &str) -> String {
        format!("() => {code}")
    }

    fn global(name: &str, code: &str) -> (String, String) {
        (format!("const {name} = {code};\n"), name.to_owned())
    }

    fn rows_function(name: &str, body: &str) -> (String, String) {
        let head = format!("/** @returns {{Iterable<Row>}} */\nfunction* {name}()");
        (format!("{head} {{\n{}}}\n", indented(body)), format!("{name}()"))
    }

    fn binding(kind: BindingKind, variable: &str, items: &str, body: &str) -> String {
        let items = match kind {
            BindingKind::First => return format!("const {variable} = firstOf({items});\n{body}"),
            BindingKind::EachOrNone => format!("optional({items})"),
            BindingKind::Each if items.ends_with(')') => items.to_owned(),
            BindingKind::Each => format!("listOf({items})"),
        };
        format!("for (const {variable} of {items}) {{\n{}}}\n", indented(body))
    }

    fn guarded(condition: &str, body: &str) -> String {
        format!("if ({condition}) {{\n{}}}\n", indented(body))
    }

    fn row(fields: &[(&str, String)]) -> String {
        let fields: Vec<_> = fields.iter().map(|(name, code)| format!("{name}: {code}")).collect();
        format!("yield {{ {} }};\n", fields.join(", "))
    }

    fn file(writer: &mut Js, title: &str, header: &str, rows: &str) -> String {
        let definitions = writer.definitions.join("\n");
        let code = format!("{definitions}\nmain({header}, () => {rows});\n");
        let helpers = RUNTIME.needed_by(&code);
        let nulls = writer.texts(&writer.plan.program.sources[writer.source].nulls);
        format!(
            "// {title}\n// Usage: node FILE INPUT\n\"use strict\";\n\n\
             /** Placeholders for null. @type {{string[]}} */\nconst NULLS = [{nulls}];\n\n\
             {code}\n// The rest is the same for every table, as far as it is needed.\n{helpers}"
        )
    }
}

fn plain_name(step: &Step) -> Option<&str> {
    let Axis::Child(Test::Names(names)) = &step.axis else { return None };
    let [name] = names.as_slice() else { return None };
    (step.is_plain() && name.namespace.is_none()).then_some(&name.local)
}

impl Js<'_> {
    /// The arguments by which a helper remembers where these steps lead.
    fn labelled(&mut self, stem: &str, steps: &[Step]) -> String {
        format!("\"{}\", (from) => {}", self.new_name(stem), self.walk("from".to_owned(), steps))
    }

    fn walk(&mut self, mut code: String, steps: &[Step]) -> String {
        for run in steps.chunk_by(|left, right| plain_name(left).and(plain_name(right)).is_some()) {
            code = if plain_name(&run[0]).is_some() {
                format!("child({code}, {})", self.texts(run.iter().filter_map(plain_name)))
            } else {
                let axis = self.axis(&run[0].axis);
                self.step(&code, &axis, run[0].filter.as_ref(), run[0].pick)
            };
        }
        code
    }

    fn step(
        &mut self,
        from: &str,
        axis: &str,
        filter: Option<&Condition>,
        pick: Option<Pick>,
    ) -> String {
        let filter = filter.map(|filter| self.with_current((), |writer| writer.condition(filter)));
        let pick = pick.map(|pick| match pick {
            Pick::Nth(position) => format!("pick: {position}"),
            Pick::Last => "pick: \"last\"".to_owned(),
        });
        let only: Vec<_> = filter
            .map(|filter| format!("where: (it) => {filter}"))
            .into_iter()
            .chain(pick)
            .collect();
        match only.is_empty() {
            true => format!("step({from}, {axis})"),
            false => format!("step({from}, {axis}, {{ {} }})", only.join(", ")),
        }
    }

    fn axis(&mut self, axis: &Axis) -> String {
        let (helper, arguments) = match axis {
            Axis::Parent => return "up".to_owned(),
            Axis::Keys => return "memberStarts".to_owned(),
            Axis::Values => return "memberValues".to_owned(),
            Axis::Embedded(Format::Json) => return "embeddedJson".to_owned(),
            Axis::Embedded(Format::Xml) => {
                self.refuse("JavaScript has no XML parser for the step `xml()`".to_owned());
                return String::new();
            }
            Axis::Child(test) => ("children", self.names(test)),
            Axis::Descendant(test) => ("descendants", self.names(test)),
            Axis::Ancestor(test) => ("ancestors", self.names(test)),
            Axis::Preceding(test) => ("preceding", self.names(test)),
            Axis::Following(test) => ("following", self.names(test)),
            Axis::Split(Splitter::Whitespace) => {
                ("pieces", self.texts([" ", "\t", "\n", "\x0c", "\r"]))
            }
            Axis::Split(Splitter::At(separator)) => ("pieces", self.texts([separator])),
            Axis::Split(Splitter::AnyOf(characters)) => {
                ("pieces", self.texts(characters.chars().map(String::from)))
            }
        };
        format!("{helper}({arguments})")
    }

    /// No names stand for any.
    fn names(&mut self, test: &Test) -> String {
        match test {
            Test::Any => {}
            Test::Names(names) if names.iter().all(|name| name.namespace.is_none()) => {
                return self.texts(names.iter().map(|name| &name.local));
            }
            _ => self.refuse("it looks for an attribute or a namespace in JSON".to_owned()),
        }
        String::new()
    }
}
