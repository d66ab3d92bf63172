//! Programs of format 2 at work: whole jobs, and what is said of a value that cannot be used.

use std::io::Read;

use crate::harness::{Ended, Folder, in_project, sorted_rows};

fn written(name: &str) -> String {
    std::fs::read_to_string(in_project(&format!("tests/programs/{name}.saw"))).unwrap()
}

#[test]
fn written_programs_give_the_tables_of_their_jobs() {
    for name in ["card-payments", "chat-export", "payroll"] {
        let job = in_project(&format!("tests/jobs/{name}"));
        let schema = std::fs::read_to_string(job.join("schema.sql")).unwrap();
        let folder = Folder::with(&[("p.saw", &format!("{}\nschema\n{schema}", written(name)))]);
        for target in ["out/", "out.db"] {
            let dump = job.join("dump");
            folder.sawmill(&["run", "p.saw", dump.to_str().unwrap(), "--to", target]).succeeds();
        }
        let files = Vec::from_iter(job.join("expected").read_dir().unwrap().map(Result::unwrap));
        assert_eq!(files.len(), schema.matches("CREATE TABLE").count());
        for file in files {
            let (packed, mut wanted) = (std::fs::File::open(file.path()).unwrap(), String::new());
            flate2::read::GzDecoder::new(packed).read_to_string(&mut wanted).unwrap();
            let table = file.file_name().into_string().unwrap().replace(".gz", "");
            // The expected tables have booleans as SQLite does.
            let found = folder.read(&format!("out/{table}"));
            let found = found.replace(",true", ",1").replace(",false", ",0");
            assert_eq!(sorted_rows(&found), sorted_rows(&wanted), "{name}: {table}");
        }
    }
}

#[test]
fn a_list_may_look_up_each_of_its_values() {
    let task = in_project("tests/tasks/written/json-tag-names-in-one-cell");
    let folder = Folder::with(&[("p.saw", &written("json-tag-names-in-one-cell"))]);
    let input = task.join("full.json");
    let found = folder.sawmill(&["run", "p.saw", input.to_str().unwrap(), "--to", "-"]).succeeds();
    let wanted = std::fs::read_to_string(task.join("full.csv")).unwrap();
    assert_eq!(sorted_rows(&found.stdout), sorted_rows(&wanted));
}

/// Runs a table `t` with the column `v` over records `r`.
fn run(version: u32, value: &str, input: &str, flags: &[&str]) -> Ended {
    let program = format!("sawmill {version} source s json table t for r in /* select v = {value}");
    let folder = Folder::with(&[("p.saw", &program), ("in.json", input)]);
    folder.sawmill(&[&["run", "p.saw", "in.json", "--to", "-"], flags].concat())
}

#[test]
fn a_value_that_cannot_be_used_makes_its_record_bad_and_is_named() {
    for (value, good, bad, reason) in [
        ("r/a * 2", "4", "n/a", "`*` cannot use \"n/a\": it is no number"),
        ("1 / r/a", "4", "0", "divided by zero"),
        ("1 / r/a", "4", "3", "has no exact quotient"),
        ("r/a * r/a", "4", "1e30", "more than 38 digits"),
        ("from_unix(r/a)", "4", "1700000000000", "\"1700000000000\": it is no time in the years"),
        ("date(r/a)", "2024-02-29", "2023-02-29", "`date` cannot use \"2023-02-29\""),
        ("map(r/a, {4: \"x\"})", "4", "5", "\"5\": it is not among the codes"),
        ("extract(r/a, \"[0-9]\")", "4", "x", "\"x\": it does not match"),
        ("sum(r/a)", "4", "x", "`sum` cannot use \"x\""),
        ("r/a/xml()", "<b>4</b>", "<b>", "\"<b>\" at /*/a is not well-formed XML"),
    ] {
        let input = format!("{{\"a\": \"{good}\"}}\n{{\"a\": \"{bad}\"}}\n");
        run(2, value, &input, &[]).ends_with(1, &["in.json:2", "t.v", reason, "try(…)"]);
        let rest = run(2, value, &input, &["--max-rejects=1"]).ends_with(3, &[reason]).stdout;
        let tried = run(2, &format!("try({value})"), &input, &["--strict"]).succeeds().stdout;
        assert_eq!((rest.lines().count(), tried.lines().count()), (2, 3), "{value}");
        assert!(tried.starts_with(&rest), "{value}");
    }
}

#[test]
fn a_sum_of_format_1_keeps_its_null_and_is_drift() {
    let input = "{\"a\": 1}\n{\"a\": 1.5}\n{}\n";
    let drift = ["t.v takes NULL where a sum cannot use \"1.5\"", "(1 time, first at in.json:2)"];
    let rows = run(1, "r/a + 1 w = 0", input, &[]).ends_with(0, &drift).stdout;
    assert_eq!(rows, "v,w\n2,0\n,0\n,0\n");
    run(1, "r/a + 1", input, &["--strict"]).ends_with(1, &drift);
    assert_eq!(run(2, "r/a + 1 w = 0", input, &[]).succeeds().stdout, "v,w\n2,0\n2.5,0\n,0\n");
}

#[test]
fn a_key_that_fails_rejects_the_partner() {
    let table = "table t for p in people:/* select team = teams:/*[./id * 1 = p/team]/name";
    let teams = "{\"id\":\"x\",\"name\":\"bad\"}\n{\"id\":\"07\",\"name\":\"Sales\"}\n";
    let folder = Folder::with(&[
        ("p.saw", &format!("sawmill 2 source people json source teams json {table}")),
        ("people.json", "{\"team\":7}\n"),
        ("teams.json", teams),
    ]);
    let run = ["run", "p.saw", "people=people.json", "teams=teams.json", "--to=-"];
    folder.sawmill(&run).ends_with(1, &["teams.json:1", "`*` cannot use \"x\""]);
    let ended = folder.sawmill(&[&run[..], &["--max-rejects=1"]].concat());
    assert_eq!(ended.ends_with(3, &["rejected: teams.json:1"]).stdout, "team\nSales\n");
}

#[test]
fn a_key_that_fails_rejects_the_partner_in_a_document_of_any_size() {
    let program = "sawmill 2 source s xml
        table t for p in /r/p select team = /r/team[@id * 1 = p/@team]";
    for padding in [0, 5 << 20] {
        let padding = "<pad/>".repeat(padding / 6);
        let teams = "<team id='x'>bad</team><team id='07'>Sales</team>";
        let input = format!("<r><p team='7'/>{padding}\n{teams}</r>");
        let folder = Folder::with(&[("p.saw", program), ("in.xml", &input)]);
        let ended = folder.sawmill(&["run", "p.saw", "in.xml", "--to=-", "--max-rejects=1"]);
        assert_eq!(ended.ends_with(3, &["rejected: in.xml:2"]).stdout, "team\nSales\n");
    }
}

#[test]
fn loose_text_in_an_example_hides_no_new_field() {
    let folder = Folder::with(&[
        ("e.xml", "<r><a>loose<n>Ada</n></a><a>text<n>Bo</n></a></r>"),
        ("t.csv", "n\nAda\nBo\n"),
        ("new.xml", "<r><a>more<n>Cy</n><salary>900</salary></a></r>"),
    ]);
    let strictly = |input| folder.sawmill(&["run", "p.saw", input, "--to=-", "--strict"]);
    folder.sawmill(&["learn", "e.xml", "t.csv", "-o", "p.saw"]).succeeds();
    strictly("e.xml").succeeds();
    strictly("new.xml").ends_with(1, &["/r/a/salary"]);
    folder
        .write("p.saw", "sawmill 1 source s xml ignore /r/a table t for a in /r/a select n = a/n");
    strictly("new.xml").succeeds();
}
