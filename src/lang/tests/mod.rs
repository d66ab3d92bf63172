pub(crate) mod programs;
mod values;

use fastrand::Rng;

use super::{Printer, parse};
use crate::tree::Format;
use programs::{one_of, random_program};

fn random_text(random: &mut Rng) -> String {
    let formats = &[Format::Xml, Format::Json][..random.usize(1..=2)];
    random_program(random, formats)
}

#[test]
fn a_printed_program_parses_to_the_same() {
    for seed in 0..1500 {
        let text = random_text(&mut Rng::with_seed(seed));
        let program = parse(&text).unwrap_or_else(|error| panic!("{error}\n{text}"));
        let printed =
            Printer::new(&program).program(&|_, _, _| Some(crate::error::quoted("a \"b\"\n# c")));
        let again = parse(&printed).unwrap_or_else(|error| panic!("{error}\n{printed}"));
        assert!(again == program, "{text}\n{printed}");
    }
}

#[test]
fn a_program_is_written_in_the_lowest_format_that_holds_it() {
    let (mut lowered, mut kept) = (0, 0);
    for seed in 0..600 {
        let text = random_text(&mut Rng::with_seed(seed));
        let program = parse(&text).unwrap();
        let printed = Printer::new(&program).program(&|_, _, _| None);
        if let Some(rest) = printed.strip_prefix("sawmill 2") {
            assert!(text.starts_with("sawmill 2"), "{text}");
            let as_first = parse(&format!("sawmill 1{rest}"));
            assert!(as_first.ok().is_none_or(|other| other != program), "{printed}");
            kept += 1;
        } else {
            lowered += u32::from(text.starts_with("sawmill 2"));
        }
    }
    assert!(lowered > 10 && kept > 100, "{lowered} {kept}");
}

#[test]
fn damaged_text_is_a_program_or_an_error_with_a_line() {
    let scraps = [
        "",
        "(",
        ")",
        "[",
        "]",
        "\"",
        "/",
        "é",
        "\nschema\n",
        "0",
        "-",
        " key ",
        ":",
        ".",
        " / ",
        "{",
        " for e0 in ",
        " on ",
        "$",
        "%",
    ];
    let mut refused = 0;
    for seed in 0..2000 {
        let random = &mut Rng::with_seed(seed);
        let mut text = random_text(random);
        for _ in 0..random.usize(1..3) {
            let start = text.floor_char_boundary(random.usize(..=text.len()));
            let end = text.floor_char_boundary(start + one_of(random, &[0, 1, 3, 5000]));
            text.replace_range(start..end, one_of(random, &scraps));
        }
        match parse(&text) {
            Ok(program) => drop(crate::plan::Plan::new(&program)),
            Err(error) => {
                assert!(error.line().is_some(), "{error}\n{text}");
                refused += 1;
            }
        }
    }
    assert!((1000..2000).contains(&refused), "{refused}");
}

#[track_caller]
fn refuses(table: &str, message: &str) {
    let error = parse(&format!("sawmill 1\nsource s xml\ntable t\n{table}")).unwrap_err();
    assert_eq!(error.to_string(), message);
}

#[test]
fn a_mistake_is_pointed_at() {
    refuses(
        "for item in /a select x = itme/b",
        "line 4: there is no variable `itme`
  | for item in /a select x = itme/b
  |                           ^
  help: did you mean `item`?",
    );
    refuses(
        "for a in /a[0] select x = a",
        "line 4: positions count from 1
  | for a in /a[0] select x = a
  |             ^",
    );
    refuses(
        "for a in /a select x = cuont(a/b)",
        "line 4: there is no function `cuont`
  | for a in /a select x = cuont(a/b)
  |                        ^
  help: did you mean `count`?",
    );
    refuses(
        "for a in /a[./b = 1 select x = a",
        "line 4: expected `]`, found `select`
  | for a in /a[./b = 1 select x = a
  |                     ^",
    );
}

#[test]
fn nesting_has_a_limit() {
    for opener in ["(", "not ", "lower(", "a[", "if "] {
        let text =
            format!("sawmill 1 source s xml table t for a in /a where {}", opener.repeat(9999));
        assert!(parse(&text).is_err());
    }
}

#[test]
fn a_later_format_is_refused_by_its_number_whatever_follows() {
    for (text, version) in [("# new\nsawmill 3\ntable t ~", "3"), ("sawmill 1.1 \"", "1.1")] {
        let message =
            format!("this program has format {version}, and this sawmill reads formats 1 to 2");
        assert_eq!(parse(text).unwrap_err().message(), message);
    }
    assert!(parse("{\"a\": 1}").unwrap_err().message().starts_with("this is no program"));
}

#[test]
fn nothing_in_the_schema_is_filled_twice() {
    let message = |tables: &str| {
        let text = format!("sawmill 1 source s json {tables}\nschema\nCREATE TABLE s.t (a TEXT);");
        parse(&text).unwrap_err().message().to_owned()
    };
    let table = "table t for r in /* select a = r";
    assert_eq!(message(&format!("{table} A = r")), "`a` and `A` are the same in the schema");
    assert_eq!(
        message(&format!("{table} table \"s.t\" for r in /* select a = r")),
        "`t` and `s.t` are the same in the schema"
    );
    assert_eq!(
        message(&format!("{table} table u for r in /* select k = key of t(a = r, a = r)")),
        "`a` is sought twice"
    );
}

#[test]
fn ignore_takes_only_paths_that_it_can_honour() {
    let parses = |path: &str| {
        parse(&format!("sawmill 1 source s xml ignore {path} table t for r in /* select a = r"))
    };
    assert!(parses("/*//a/json()/@*").is_ok());
    assert!(parses("/a/words()").unwrap_err().message().contains("format 2"));
    for path in ["/a/words()/b", "/(a|b)", "/a/..", "/a/keys()", "/a[1]"] {
        assert!(parses(path).unwrap_err().message().starts_with("`ignore` takes"), "{path}");
    }
}
