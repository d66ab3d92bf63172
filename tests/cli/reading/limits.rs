//! Input that would take the machine is refused, here under a cap on memory and processor time.

use std::process::Command;

use super::{folder, read, rows};
use crate::harness::{Ended, Folder};

pub fn capped(folder: &Folder, arguments: &[&str]) -> Ended {
    let script = r#"ulimit -d 1000000 && ulimit -t 30 && exec "$0" "$@""#;
    let mut command = Command::new("sh");
    command.args(["-c", script, env!("CARGO_BIN_EXE_sawmill")]).args(arguments);
    Ended::of(command.current_dir(folder.path("")))
}

fn read_capped(format: &str, content: &str, flags: &[&str]) -> Ended {
    let (folder, program) = (folder(), format!("{format}.saw"));
    folder.write("dump", content);
    capped(&folder, &[&["run", &program, "dump", "--to", "-", "--threads", "2"], flags].concat())
}

/// Entities `e0` to `e11`, each ten times the one before. `sign` starts a reference.
fn laughs(kind: &str, sign: &str, first: &str) -> String {
    let next = |n| format!("<!ENTITY {kind} e{n} '{}'>", format!("{sign}e{};", n - 1).repeat(10));
    format!("<!ENTITY {kind} e0 '{first}'>{}", (1..12).map(next).collect::<String>())
}

#[test]
fn entities_cannot_blow_up() {
    let large = "x".repeat(500_000);
    let many: String = (0..9000).map(|n| format!("<!ENTITY m{n} '&e5;'>")).collect();
    for (declarations, body) in [
        (laughs("", "&", "lol"), "<v>&e11;</v>".to_owned()),
        (laughs("", "&", ""), "<r id='&e11;'/>".to_owned()),
        (
            laughs("", "&", "") + &many,
            format!("<v>{}</v>", (0..9000).map(|n| format!("&m{n};")).collect::<String>()),
        ),
        (format!("<!ENTITY e '{large}'>"), format!("<v>{}</v>", "&e;".repeat(50_000))),
        (format!("<!ATTLIST r id CDATA '{large}'>"), "<r/>".repeat(50_000)),
        (laughs("%", "%", "lol"), String::new()),
        (laughs("%", "&#37;", "<!---->") + "%e11;", String::new()),
        (
            format!("<!ENTITY % f SYSTEM 'absent'>{}%e11;", laughs("%", "&#37;", "&#37;f;")),
            String::new(),
        ),
    ] {
        let text = format!("<!DOCTYPE r [{declarations}]><r>{body}</r>");
        read_capped("xml", &text, &[]).ends_with(1, &["--max-entity-size"]);
    }
    for declarations in ["<!ENTITY e '&f;'><!ENTITY f '&e;'>", "<!ENTITY % p '&#37;p;'>%p;"] {
        let text = format!("<!DOCTYPE r [{declarations}]><r id='&e;'/>");
        read_capped("xml", &text, &[]).ends_with(1, &["refers to itself"]);
    }
}

#[test]
fn the_limit_on_entities_can_be_moved() {
    let text = format!("<!DOCTYPE r [{}]><r id='&e2;'/>", laughs("", "&", "x"));
    read("xml", &text, &["--max-entity-size", "500"]).ends_with(1, &["500 bytes"]);
    assert_eq!(rows(read("xml", &text, &["--max-entity-size", "1K"])), "x".repeat(100) + ",");
}

#[test]
fn a_million_open_brackets_are_refused() {
    for (format, open) in [("json", "["), ("json", "{\"v\":"), ("xml", "<a>"), ("xml", "<r>")] {
        for flags in [&[][..], &["--max-depth", "4096"]] {
            read_capped(format, &open.repeat(1_000_000), flags).ends_with(1, &["--max-depth"]);
        }
    }
}

#[test]
fn the_largest_depth_fits_the_stack() {
    let nested = |open: &str, close: &str| format!("{}1{}", open.repeat(4094), close.repeat(4094));
    let flags = ["--max-depth", "4096"];
    let xml = format!("<r id='1'><v>{}</v></r>", nested("<a>", "</a>"));
    assert_eq!(rows(read_capped("xml", &xml, &flags)), "1,1");
    read_capped("xml", &xml, &["--max-depth", "4095"]).ends_with(1, &["4095 levels"]);
    let json = format!("{{\"id\":1,\"v\":[{}]}}", nested("[", "]"));
    assert_eq!(rows(read_capped("json", &json, &flags)), format!("1,{}", nested("[", "]")));
    read_capped("json", &json, &["--max-depth", "4095"]).ends_with(1, &["4095 levels"]);
    let objects = format!("{{\"v\":{}}}", nested("{\"a\":", "}"));
    assert_eq!(rows(read_capped("json", &objects, &flags)).matches('a').count(), 4094);
    read("json", "1", &["--max-depth", "4097"]).ends_with(2, &["4096"]);
}

#[test]
fn a_record_past_its_limit_is_refused() {
    let value = "x".repeat(5000);
    for (format, text) in [
        ("xml", format!("<d>\n<r><v>{value}</v></r></d>")),
        ("json", format!("{{}}\n{{\"v\":\"{value}\"}}\n")),
    ] {
        read_capped(format, &text, &["--max-record-size", "4K"])
            .ends_with(1, &["dump:2", "--max-record-size"]);
        assert!(rows(read(format, &text, &["--max-record-size", "8K"])).ends_with(&value));
    }
}

#[test]
fn depth_cannot_multiply_a_value_without_bound() {
    let (folder, value) = (folder(), "x".repeat(100_000));
    folder.write("all.saw", "sawmill 1 source input json table t for v in //* select v = v");
    folder.write("dump", format!("{}\"{value}\"{}", "[".repeat(500), "]".repeat(500)));
    let arguments = ["run", "all.saw", "dump", "--to", "-", "--max-record-size", "1M"];
    capped(&folder, &arguments).ends_with(1, &["add up to more than"]);
}

#[test]
fn long_runs_of_small_things_take_linear_time() {
    let numbers = format!("{{\"id\":1,\"other\":[{}0]}}", "0,".repeat(300_000));
    assert_eq!(
        rows(read_capped("json", &format!("[{}{numbers}]", "null,".repeat(200_000)), &[])).len(),
        400_002
    );
    let signs = format!("<!DOCTYPE r [<!ENTITY e '{}'>]><r id='1'/>", "%".repeat(1_000_000));
    assert_eq!(rows(read_capped("xml", &signs, &[])), "1,");
}
