//! `sawmill export`: the exported code prints what `sawmill run` prints.

mod bench;
mod calls;
mod learned;
mod random;
mod records;

use bench::{Bench, node, saxon, text_of};
use random::Random;

use crate::harness::{Folder, in_project};

fn agrees_on_random_programs(input: &str) {
    let mut bench = Bench::new();
    for seed in 0..8 {
        let mut random = Random { rng: fastrand::Rng::with_seed(seed), is_xml: input == "xml" };
        let (program, input) = (format!("{seed}.saw"), format!("input-{seed}.{input}"));
        bench.folder.write(&input, random.document());
        bench.folder.write(&program, random.program(3));
        bench.add(&program, &bench.folder.path(&input));
    }
    bench.check();
}

#[test]
#[ignore = "needs Saxon"]
fn xslt_agrees_on_random_programs() {
    agrees_on_random_programs("xml");
}

#[test]
#[ignore = "needs Node"]
fn javascript_agrees_on_random_programs() {
    agrees_on_random_programs("jsonl");
}

/// Each document in tests/export has its program beside it.
#[test]
#[ignore = "needs Node and Saxon"]
fn hard_cases_and_hostile_names_come_out_the_same() {
    let mut bench = Bench::new();
    for file in std::fs::read_dir(in_project("tests/export")).unwrap() {
        let input = file.unwrap().path();
        if input.extension().unwrap() != "saw" {
            bench.add(text_of(&input.with_extension("saw")), &input);
        }
    }
    bench.check();
}

const TWO_SOURCES: &str = "sawmill 1
source shop json
source notes xml
table item
  for item in shop:/*
  select id = key  sku = item/sku
table note
  for note in notes:/notes/note
  select text = note
table bell
  for note in notes:/notes/note
  select text = concat(note, \"\\u0007\")
table referring
  for note in notes:/notes/note
  select item = key of item(sku = note/@sku)
table joining
  for item in shop:/*
  select note = notes:/notes/note[@sku = item/sku]
table both
  for item in shop:/*
  select text = item
  union
  for note in notes:/notes/note
  select text = note
";

#[test]
fn what_cannot_be_exact_is_refused_by_name() {
    let folder = Folder::with(&[("p.saw", TWO_SOURCES)]);
    for (table, language, reason) in [
        ("item", "xslt", "use --lang js"),
        ("note", "js", "use --lang xslt"),
        ("bell", "xslt", "a character that XML cannot hold"),
        ("referring", "xslt", "several sources, `notes` and `shop`"),
        ("joining", "js", "several sources, `shop` and `notes`"),
        ("both", "js", "several sources"),
    ] {
        let arguments = ["export", "p.saw", "--lang", language, "--table", table, "-o", "code"];
        let refusal = format!("cannot export the table `{table}`");
        folder.sawmill(&arguments).ends_with(1, &[&refusal, reason]);
        assert!(!folder.path("code").exists());
    }
    folder.sawmill(&["export", "p.saw", "--lang", "js"]).ends_with(2, &["pick one with --table"]);
}

#[test]
fn the_code_has_plain_loops_and_only_the_helpers_that_it_needs() {
    let folder = Folder::with(&[("p.saw", TWO_SOURCES)]);
    let code = |language, table| {
        folder.sawmill(&["export", "p.saw", "--lang", language, "--table", table]).succeeds().stdout
    };
    let (script, sheet) = (code("js", "item"), code("xslt", "note"));
    assert!(script.contains("/* sku */ value(child($item, \"sku\"))"), "{script}");
    assert!(script.contains("function child(") && !script.contains("function joined("));
    assert!(sheet.contains("<xsl:for-each select=\"$saw:root/notes/note\">"), "{sheet}");
    assert!(sheet.contains("name=\"saw:value\"") && !sheet.contains("saw:pieces"));
}

#[test]
#[ignore = "needs Node"]
fn javascript_reads_every_layout_and_refuses_broken_input() {
    let program = "sawmill 1 source input json table t for r in /* select r = r  n = position(r)";
    let folder = Folder::with(&[("p.saw", program)]);
    folder.sawmill(&["export", "p.saw", "--lang", "js", "-o", "t.mjs"]).succeeds();
    let both = |input: &[u8]| {
        folder.write("in.json", input);
        let exported = node(&folder.path("t.mjs"), &folder.path("in.json"));
        (exported, folder.sawmill(&["run", "p.saw", "in.json", "--to", "-"]))
    };
    for input in [
        &b""[..],
        b"[1, null, [2], \"\"]",
        b"[1, 2]\n[3]\n",
        b"[{\"a\": 1}] [] [{\"a\": NaN}, 2]",
        b"\xef\xbb\xbf{\"a\": 1.50}\xef\xbb\xbf{\"a\": -Infinity} 7",
        b"\xff\xfe[\x001\x00]\x00",
        b"[\x001\x00]\x00",
        b"\x00[\x001\x00]",
    ] {
        let (exported, run) = both(input);
        assert_eq!(exported.succeeds().stdout, run.succeeds().stdout);
    }
    for input in
        [&b"[{\"a\": 1},"[..], b"[1,]", b"{\"a\" 1}", b"[01]", b"[\"\\ud800\"]", b"[\"\xff\"]"]
    {
        let (exported, run) = both(input);
        run.ends_with(1, &[]);
        assert_eq!(exported.ends_with(1, &["error: ", "in.json"]).stdout, "");
    }
}

#[test]
#[ignore = "needs Saxon"]
fn xslt_stops_where_it_could_not_be_exact() {
    let cases = [
        ("select v = a/json()", "<r><a>plain</a></r>", "is not a JSON object or array"),
        (
            "select v = xml(a)",
            "<!DOCTYPE r [<!ENTITY e '<b/>'>]><r><a>&e;</a></r>",
            "elements that come from entities",
        ),
        (
            "select v = a\nschema\nCREATE TABLE t (v DATE);",
            "<r><a>1 March 2024</a></r>",
            "is not ISO 8601",
        ),
    ];
    let folder = Folder::with(&[]);
    let mut files = Vec::new();
    for (index, (select, document, _)) in cases.iter().enumerate() {
        let (code, input) = (folder.path(&format!("{index}.xsl")), format!("{index}.xml"));
        folder.write(
            "p.saw",
            format!("sawmill 1 source s xml table t distinct for a in /r/a {select}"),
        );
        folder.write(&input, document);
        folder.sawmill(&["export", "p.saw", "--lang", "xslt", "-o", text_of(&code)]).succeeds();
        files.push((code, folder.path(&input)));
    }
    let jobs: Vec<_> = files.iter().map(|(code, input)| (&**code, &**input)).collect();
    for (printed, (.., reason)) in saxon(&jobs).into_iter().zip(cases) {
        assert!(printed.as_ref().is_err_and(|error| error.contains(reason)), "{printed:?}");
    }
}
