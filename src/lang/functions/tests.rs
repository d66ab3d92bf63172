//! What each function gives. One that has no line here fails `each_function_has_a_case`.

use std::collections::HashSet;

use super::Function;
use crate::lang::eval::{Repeats, evaluate};
use crate::lang::{HasPaths, Part, Program, parse};
use crate::read::{ReadOptions, read_example};
use crate::tree::{DateOrder, Notation};

const DOCUMENT: &str = r#"<r pad=" a ">
  <t> x <b>y</b> </t><blank/><j>{"a": [1, 2]}</j><x>&lt;c n="1">Rome&lt;/c></x>
  <n p="10">1.50</n><n p="9">2</n><n/><w>b</w><w>a</w><de>1.234,5</de>
</r>"#;

/// A value of `r`, and what it is. After `!` comes a part of the reason why the record is bad.
const CASES: &[(&str, &str)] = &[
    ("name(r/t)", "t"),
    ("position(r/j, *)", "3"),
    ("count(r/n)", "3"),
    ("own_text(r/t)", "x"),
    ("untrimmed(r/t)", " x y "),
    ("untrimmed(r/@pad)", " a "),
    ("untrimmed(r/t/b)", "y"),
    ("xml(r/t/b)", "<b>y</b>"),
    ("inner_xml(r/t)", "x <b>y</b>"),
    ("json(r/j/json()/a)", "[1,2]"),
    ("spaced_json(r/j/json()/a)", "[1, 2]"),
    ("r/x/xml()/@n", "1"),
    ("name(r/x/xml()/..)", "x"),
    ("r/j/xml()", "!is not well-formed XML"),
    ("r/x/json()", "!is not a JSON object"),
    ("file_path(r) ends with \"/in.2024.xml\"", "true"),
    ("file_name(r/t)", "in.2024.xml"),
    ("file_stem(r)", "in.2024"),
    ("join(r/w, \"+\")", "b+a"),
    ("join(n for n in r/n order by n/@p, \"+\")", "2+1.50+"),
    ("join(upper(w) for w in r/w order by w descending, \"\")", "BA"),
    (
        "join(join(concat(w, n) for n in r/n[exists(@p)], \"\") for w in r/w, \" \")",
        "b1.50b2 a1.50a2",
    ),
    ("list(n/@p for n in r/n)", r#"["10","9",null]"#),
    ("list(r/none)", "[]"),
    ("sum(r/n)", "3.50"),
    ("sum(n * n/@p for n in r/n)", "33.00"),
    ("sum(r/none)", "NULL"),
    ("sum(r/w)", "!\"b\": it is no number"),
    ("min(r/n/@p)", "9"),
    ("max(r/w)", "b"),
    ("max(r/(n|w))", "!has no order"),
    ("part(\"a: b:c\", \":\", 2)", "b"),
    ("part(\"a:b:c\", \":\", 2, -1)", "b:c"),
    ("part(\"a::c\", \":\", -2)", ""),
    ("part(\"a\", \":\", 2)", "NULL"),
    ("substring(\"héllo\", 2, -2)", "éll"),
    ("without_prefix(\"ab\", \"a\")", "b"),
    ("without_suffix(\"ab\", \"a\")", "ab"),
    ("lower(\"ÄB\")", "äb"),
    ("upper(r/none)", "NULL"),
    ("trim(\" a \")", "a"),
    ("trim_chars(\"[<a>]\", \"[]<>\")", "a"),
    ("trim_chars(\"0070\", \"0\", \"start\")", "70"),
    ("replace(\"a-b-c\", \"-\", \"\")", "abc"),
    ("pad_start(\"é7\", 4, \"0\")", "00é7"),
    ("pad_end(\"abc\", 2, \" \")", "abc"),
    ("concat(r/w, \", \", r/none, \" \", r/t/b)", "b, y"),
    ("concat(r/none, \", \", r/blank)", "NULL"),
    ("matches(\"CVE-2024\", \"^CVE-[0-9]+$\")", "true"),
    ("extract(\"v1.22\", \"v([0-9]+)\\\\.([0-9]+)\")", "1"),
    ("extract(\"v1.22\", \"v([0-9]+)\\\\.([0-9]+)\", 2)", "22"),
    ("extract(\"none\", \"[0-9]\")", "!\"none\": it does not match"),
    ("replace_matches(\"1 2\", \"([0-9])\", \"$1st$$\")", "1st$ 2st$"),
    ("coalesce(r/none, r/blank, r/w, 1 / 0)", "b"),
    ("map(\"3\", {2: 1, 3: -1})", "-1"),
    ("map(\"4\", {2: 1, 3: null})", "!\"4\": it is not among the codes"),
    ("map(r/none, {2: 1}, \"other\")", "other"),
    ("null_if(\"n/a\", \"-\", \"n/a\")", "NULL"),
    ("try(1 / 0)", "NULL"),
    ("r/w in (\"a\", 1)", "true"),
    ("r/t/b not in (\"y\", 1)", "false"),
    ("0.1 + 0.2", "0.3"),
    ("1 - 2 * 3 - 0.50", "-5.50"),
    ("1050 * 0.01", "10.50"),
    ("12345678901234567890.1 * 10", "123456789012345678901.0"),
    ("\"1e37\" * 10", "!more than 38 digits"),
    ("r/blank + 1", "NULL"),
    ("r/de + 1", "!--decimal-comma"),
    ("1050 / 100", "10.5"),
    ("-3 / 0.008", "-375"),
    ("1 / 3", "!has no exact quotient"),
    ("1 / 0.0", "!divided by zero"),
    ("round(2 / -3, 2)", "-0.67"),
    ("round(-2.5)", "-3"),
    ("round(1.5, 2)", "1.50"),
    ("round(1250, -2)", "1300"),
    ("floor(-0.1)", "-1"),
    ("add_integer(\"1.5\", 1)", "NULL"),
    ("position(r/j, *) - 1", "2"),
    ("from_unix(1700000000)", "2023-11-14T22:13:20Z"),
    ("from_unix(1678794480.009300)", "2023-03-14T11:48:00.0093Z"),
    ("from_unix(-1, \"ms\")", "1969-12-31T23:59:59.999Z"),
    ("from_unix(1700000000000000001, \"ns\")", "2023-11-14T22:13:20.000000001Z"),
    ("from_unix(1700000000000)", "!years 1 to 9999"),
    ("date(\"2024-03-01T23:00:00-07:00\")", "2024-03-01"),
    ("date(\"2023-02-29\")", "!impossible"),
    ("date(\"01/02/2024\")", "!--date-order"),
    ("time(\"Mar 1, 2024 9:05 pm\")", "21:05:00"),
    ("utc(\"2024-03-01T23:00:00-0700\")", "2024-03-02T06:00:00Z"),
    (
        "truncate_time(\"2024-03-05 10:20:30.1234567+01:00\", \"us\")",
        "2024-03-05T10:20:30.123456+01:00",
    ),
    ("truncate_time(\"2024-03-05 10:20\", \"month\")", "2024-03-01"),
    ("parse_time(\"03/11/21\", \"%m/%d/%y\")", "2021-03-11"),
    ("parse_time(\"20240301100000 +0100\", \"%Y%m%d%H%M%S %z\")", "2024-03-01T10:00:00+01:00"),
    ("parse_time(\"Mar 2021\", \"%b %Y\")", "2021-03"),
    ("parse_time(\"30/02/2021\", \"%d/%m/%Y\")", "!impossible"),
    ("format_time(\"2024-03-01 09:05\", \"%-d %B %Y, %H.%M\")", "1 March 2024, 09.05"),
    ("make_date(1998, \"Sep\", 3)", "1998-09-03"),
    ("make_date(1998, 9, r/none)", "1998-09"),
    ("make_date(1998, 2, 30)", "!\"1998-2-30\""),
    ("partial_date(\"1998-00-00\")", "1998"),
    ("partial_date(\"0000-00-00\")", "NULL"),
    ("first_day(\"1998-03\")", "1998-03-01"),
    ("first_day(\"1998-13-00\")", "!impossible"),
    ("seconds(\"4:45\")", "285"),
    ("seconds(\"P1DT1H5M0.5S\")", "90300.5"),
    ("seconds(\"P1M\")", "!no duration"),
    ("seconds(\"4:75\")", "!no duration"),
];

/// A condition stands for its truth.
fn program(value: &str) -> Program {
    let with = |cell: &str| {
        parse(&format!("sawmill 2 source s xml table t for r in /r select v = {cell}"))
    };
    with(value).or_else(|error| with(&format!("boolean({value})")).or(Err(error))).unwrap()
}

fn outcome(value: &str, notation: Notation) -> Result<String, String> {
    let folder = tempfile::tempdir().unwrap();
    let (file, options) =
        (folder.path().join("in.2024.xml"), ReadOptions { notation, ..Default::default() });
    std::fs::write(&file, DOCUMENT).unwrap();
    let (_, tree) = read_example(&file, 0, &options, &[], &Default::default()).unwrap();
    let mut tables = evaluate(&program(value).tables, &[vec![&tree]], Repeats::Anywhere)?;
    Ok(tables[0][0].1.remove(0).unwrap_or("NULL".to_owned()))
}

#[test]
fn functions_give_what_they_should() {
    let is_wrong = |(value, wanted): &&(&str, &str)| match (
        outcome(value, Notation::default()),
        wanted.strip_prefix('!'),
    ) {
        (Err(reason), Some(wanted)) => !reason.contains(wanted),
        (found, _) => found.as_deref() != Ok(wanted),
    };
    let wrong = CASES.iter().filter(is_wrong).map(|it| (it, outcome(it.0, Notation::default())));
    assert_eq!(Vec::from_iter(wrong), []);
}

#[test]
fn each_function_has_a_case() {
    let mut untried: HashSet<Function> = Function::all().collect();
    for (value, _) in CASES {
        program(value).tables[0].branches[0].visit(&mut |part| {
            if let Part::Value(value) = part {
                untried.retain(|&function| Some(function) != value.function());
            }
        });
    }
    assert_eq!(untried, HashSet::new());
}

#[test]
fn values_are_read_and_written_in_the_notation_of_their_source() {
    let notation =
        Notation { date_order: Some(DateOrder::Dmy), decimal_comma: true, has_literals: false };
    assert_eq!(outcome("r/de * 0.5 + 1", notation).as_deref(), Ok("618,25"));
    assert_eq!(outcome("date(\"01/02/2024\")", notation).as_deref(), Ok("2024-02-01"));
}
