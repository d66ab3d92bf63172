//! Each function: its value, its NULL, the records that it makes bad, and where it is refused.

use super::bench::{Bench, language_for, node, saxon, text_of};
use super::records::Records;
use crate::harness::Folder;

/// The values in calls.txt, each with the language that refuses it and the name it gives.
pub fn calls() -> impl Iterator<Item = (&'static str, Option<(&'static str, &'static str)>)> {
    include_str!("calls.txt").lines().filter(|line| !line.starts_with('#')).map(|line| {
        let marked = line.strip_prefix("not ").and_then(|rest| rest.split_once(": "));
        marked.map_or((line, None), |(mark, value)| (value, mark.split_once(' ')))
    })
}

fn program(language: &str, columns: &str) -> String {
    let (format, records) = if language == "js" { ("json", "/*") } else { ("xml", "/r/x") };
    format!(
        "sawmill 2 source s {format} nulls \"n/a\"\ntable t for x in {records} select\n{columns}\n"
    )
}

/// Compares values on random records. A cell is `[null]` for NULL, and empty for a bad record.
fn compare(input: &str, values: &[String], count: usize) {
    let mut bench = Bench::new();
    let (input, mut records) = (bench.folder.path(input), Records(fastrand::Rng::with_seed(1)));
    let language = language_for(&input);
    let document = if language == "js" { records.json(count) } else { records.xml(count) };
    std::fs::write(&input, document).unwrap();
    for (index, values) in values.chunks(12).enumerate() {
        let column =
            |value| format!("{} = try(list({value} for once in x))\n", serde_json::json!(value));
        let name = format!("{index}.saw");
        bench.folder.write(&name, program(language, &String::from_iter(values.iter().map(column))));
        bench.add(&name, &input);
    }
    bench.check();
}

fn compare_calls(language: &str, input: &str) {
    let exported = calls().filter(|(_, refusal)| refusal.is_none_or(|(by, _)| by != language));
    compare(input, &Vec::from_iter(exported.map(|(value, _)| value.to_owned())), 600);
}

#[test]
#[ignore = "needs Node"]
fn javascript_agrees_on_every_function() {
    compare_calls("js", "in.2024.jsonl");
}

#[test]
#[ignore = "needs Saxon"]
fn xslt_agrees_on_every_function() {
    compare_calls("xslt", "in.2024.xml");
}

/// A pattern that cannot match the empty text. Only one that is not repeated has groups.
fn pattern(rng: &mut fastrand::Rng, depth: usize, is_repeated: bool) -> String {
    let atoms = ["a", "a", "b", "b", "c", "(?:ab)", "[ab]", "[^a]", ".", "\\d", "(?i:B)"];
    let factor = |rng: &mut fastrand::Rng, counts: &[&str]| {
        let count = *rng.choice(counts).unwrap();
        let is_repeated = is_repeated || !["", "?", "??"].contains(&count);
        if depth == 0 || rng.bool() {
            return format!("{}{count}", rng.choice(atoms).unwrap());
        }
        let open = if is_repeated || rng.bool() { "(?:" } else { "(" };
        let options = (0..rng.u8(1..3)).map(|_| pattern(rng, depth - 1, is_repeated));
        format!("{open}{}){count}", Vec::from_iter(options).join("|"))
    };
    let mut factors = vec![factor(rng, &["", "", "", "+", "+?", "{2}", "{1,2}", "{2,}?"])];
    for _ in 0..rng.u8(..3) {
        let more = factor(rng, &["", "?", "?", "??", "*", "*", "*?", "{0,2}"]);
        factors.insert(rng.usize(..=factors.len()), more);
    }
    factors.concat()
}

fn compare_patterns(input: &str) {
    let mut rng = fastrand::Rng::with_seed(2);
    let mut values = Vec::new();
    for _ in 0..120 {
        let [start, end] = ["^", "$"].map(|anchor| if rng.u8(..4) == 0 { anchor } else { "" });
        let text = format!("{start}{}{end}", pattern(&mut rng, 2, false));
        let groups = regex::Regex::new(&text).unwrap().captures_len().min(10);
        let (text, all) = (serde_json::json!(text), (0..groups).map(|group| format!("${group};")));
        values.push(format!("matches(x/letters, {text})"));
        values.push(format!("extract(x/letters, {text}, {})", rng.usize(..groups)));
        values
            .push(format!("replace_matches(x/letters, {text}, \"<{}>\")", String::from_iter(all)));
    }
    let mut seen = std::collections::HashSet::new();
    values.retain(|value| seen.insert(value.clone()));
    compare(input, &values, 100);
}

#[test]
#[ignore = "needs Node"]
fn javascript_agrees_on_random_patterns() {
    compare_patterns("in.jsonl");
}

#[test]
#[ignore = "needs Saxon"]
fn xslt_agrees_on_random_patterns() {
    compare_patterns("in.xml");
}

#[test]
fn functions_that_cannot_be_exact_are_refused_by_name() {
    let mut cases = Vec::from_iter(calls().filter_map(|(value, refusal)| {
        refusal.map(|(language, name)| (language, value, format!("`{name}`")))
    }));
    for (value, reason) in [
        (r#"matches(x, "\\ba")"#, "of `matches` looks for the edge of a word"),
        (r#"matches(x, "(a*)+")"#, "repeats something that can be empty"),
        (r#"extract(x, "(?:(a)|b)+")"#, "of `extract` repeats a group that captures"),
        (r#"extract(x, "(a*)b|c")"#, "either empty or left out"),
        (r#"extract(x, "(a){0}(b)", 2)"#, "repeated no times"),
        (r#"replace_matches(x, "a*", "")"#, "can match the empty text"),
        (r#"format_time(x, "%Y %_j")"#, "`%_j`"),
    ] {
        cases.extend(["js", "xslt"].map(|language| (language, value, reason.to_owned())));
    }
    for (language, value, reason) in cases {
        let folder = Folder::with(&[("p.saw", &program(language, &format!("v = {value}")))]);
        folder.sawmill(&["export", "p.saw", "--lang", language]).ends_with(1, &[&reason]);
    }
}

/// A value of the field `a`, the text of that, and a part of the error, which names the text.
const STOPS: &[(&str, &str, &str)] = &[
    ("x/a + 1", "ten", "is no number"),
    ("x/a / 3", "10", "cannot be divided exactly"),
    ("map(x/a, {1: 2})", "3", "is not among the codes"),
    ("extract(x/a, \"[0-9]\")", "ten", "does not match"),
    ("date(x/a)", "2023-02-29", "is an impossible date"),
    ("try(date(x/a))", "1 March 2024", "is not ISO 8601"),
    ("try(seconds(x/a))", "PT1.5H", "is no duration"),
    ("try(parse_time(x/a, \"%d %b %Y\"))", "1  Mar 2024", "does not have the format"),
];

#[test]
#[ignore = "needs Node and Saxon"]
fn bad_values_stop_the_code_and_try_hides_no_doubt() {
    let folder = Folder::with(&[]);
    let mut sheets = Vec::new();
    for (index, (value, text, reason)) in STOPS.iter().enumerate() {
        let export = |language, document: String| {
            let (code, input) = (format!("{index}.{language}"), format!("{index}-{language}"));
            folder.write("p.saw", program(language, &format!("v = {value}")));
            folder.write(&input, document);
            let code = folder.path(&code);
            folder
                .sawmill(&["export", "p.saw", "--lang", language, "-o", text_of(&code)])
                .succeeds();
            (code, folder.path(&input))
        };
        let (code, input) = export("js", format!("{{\"a\": \"{text}\"}}"));
        node(&code, &input).ends_with(1, &[&format!("\"{text}\" {reason}")]);
        sheets.push(export("xslt", format!("<r><x><a>{text}</a></x></r>")));
    }
    let jobs: Vec<_> = sheets.iter().map(|(code, input)| (&**code, &**input)).collect();
    for (printed, (_, text, reason)) in saxon(&jobs).into_iter().zip(STOPS) {
        let wanted = format!("\"{text}\" {reason}");
        assert!(printed.as_ref().is_err_and(|error| error.contains(&wanted)), "{printed:?}");
    }
}
