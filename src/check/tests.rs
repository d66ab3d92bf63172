//! Rivals written as programs, since no example makes the learner supply just these.

use super::Check;
use crate::lang::{Table, parse};
use crate::learn::Lesson;
use crate::migration::ReadFlags;

fn tables(text: &str) -> Vec<Table> {
    parse(&format!("sawmill 2 source s json {text}")).unwrap().tables
}

fn with_check(program: &str, dump: &str, test: impl FnOnce(Check)) {
    let folder = tempfile::tempdir().unwrap();
    let program = format!("sawmill 2 source s json {program}");
    for (name, text) in [("sawmill.toml", ""), ("program.saw", &program), ("north.jsonl", dump)] {
        std::fs::write(folder.path().join(name), text).unwrap();
    }
    let (inputs, flags) = ([folder.path().join("north.jsonl")], ReadFlags::default());
    test(Check::open(folder.path(), &inputs, &flags, None).unwrap());
}

#[test]
fn a_rival_that_fails_on_a_record_hides_it_from_no_other() {
    let table = |name: &str, value: &str| format!("table {name} for r in /* select v = {value} ");
    let dump = "{\"a\":4,\"b\":0}\n{\"a\":4,\"b\":2}\n{\"a\":1,\"b\":1}\n";
    with_check(&(table("t", "r/a") + &table("u", "r/a")), dump, |check| {
        let rivals = [(0, "t", "r/a / r/b"), (0, "t", "r/a * 3"), (0, "t", "r/b"), (1, "u", "r/b")];
        let rivals = rivals.map(|(index, name, it)| (index, tables(&table(name, it)).remove(0)));
        let disputes = check.disputes(rivals.to_vec());
        let rows = |rival: &(usize, Table)| {
            disputes.iter().find(|it| it.rival == rival.1).map(|it| it.difference.rows())
        };
        assert_eq!(rivals.each_ref().map(rows), [Some(1), Some(3), Some(2), Some(2)]);
    });
}

#[test]
fn an_excerpt_keeps_the_name_of_its_file() {
    let dump = "{\"at\":\"north\"}\n{\"at\":\"south\"}\n";
    with_check("table t for r in /* select v = r/at", dump, |check| {
        let rival = tables("table t for r in /* select v = file_stem(r)").remove(0);
        let disputes = check.disputes(vec![(0, rival)]);
        let doubt = check.doubts_from(&Lesson::default(), &disputes).unwrap().question.unwrap();
        assert!(doubt.to_string().contains("  v\n  north\n"), "{doubt}");
        assert_eq!(check.kept_path(&doubt).as_deref(), Some("north.jsonl"));
    });
}
