//! What the differential tests in tests/cli/export cannot see.

use std::collections::HashSet;

use super::{Language, export};
use crate::lang::{Function, HasPaths, Part, parse};
use crate::plan::Plan;
use crate::schema::Notation;

const CALLS: &str = include_str!("../../tests/cli/export/calls.txt");

#[test]
fn each_function_is_compared_or_refused_by_name() {
    for language in ["js", "xslt"] {
        let mut untried: HashSet<Function> = Function::all().collect();
        for line in CALLS.lines().filter(|line| !line.starts_with('#')) {
            let marked = line.strip_prefix("not ").and_then(|rest| rest.split_once(": "));
            let (mark, value) = marked.unwrap_or(("", line));
            if let Some(refused) = mark.strip_prefix(language) {
                untried.retain(|function| function.name != refused.trim());
                continue;
            }
            let text = format!("sawmill 2 source s xml table t for x in /x select v = {value}");
            parse(&text).unwrap().tables[0].branches[0].visit(&mut |part| {
                if let Part::Value(value) = part {
                    untried.retain(|&function| Some(function) != value.function());
                }
            });
        }
        assert_eq!(untried, HashSet::new(), "{language}");
    }
}

#[test]
fn only_arithmetic_is_refused_for_a_decimal_comma() {
    let notation = Notation { decimal_comma: true, ..Notation::default() };
    for (language, format) in [(Language::Js, "json"), (Language::Xslt, "xml")] {
        let refusal = |value: &str| {
            let text =
                format!("sawmill 2 source s {format} table t for x in /x select v = {value}");
            let plan = Plan::new(&parse(&text).unwrap()).unwrap();
            export(&plan, 0, language, notation).err().map(|error| error.to_string())
        };
        for (value, name) in [("x * 2", "*"), ("max(x)", "max"), ("seconds(x)", "seconds")] {
            let wanted = format!("`{name}` on numbers with a decimal comma");
            assert!(refusal(value).is_some_and(|reason| reason.contains(&wanted)), "{value}");
        }
        for value in
            ["count(x) + 1", "make_date(x, x, x)", "utc(x)", "list(y for y in x order by y)"]
        {
            assert_eq!(refusal(value), None);
        }
    }
}
