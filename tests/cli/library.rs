//! The Rust API, as another crate sees it.

use sawmill::{DriftKind, Error, ErrorKind, Learned, Migration, Mode, Report, Row};

use crate::harness::Folder;

fn shop() -> (Folder, Migration) {
    let folder = Folder::with(&[
        (
            "sawmill.toml",
            "schema = 's.sql'\n[[examples]]\ndocument = 'e.json'\ntables.item = 'e.csv'",
        ),
        ("s.sql", "CREATE TABLE item (sku TEXT PRIMARY KEY, qty INTEGER);"),
        ("e.json", r#"[{"sku": "tea", "qty": 2}, {"sku": "jam", "qty": 5}]"#),
        ("e.csv", "sku,qty\ntea,2\njam,5\n"),
        ("good.json", r#"[{"sku": "rye", "qty": 3.0}, {"sku": "fig", "note": "dry"}]"#),
        ("bad.json", "{\"sku\": \"oil\", \"qty\": 1}\n{\"sku\": \"nut\", \"qty\": \"few\"}\n"),
    ]);
    let Learned { migration, program, .. } = Migration::learn(folder.path("")).unwrap();
    assert!(program.starts_with("sawmill 1\n") && !folder.path("program.saw").exists());
    (folder, migration)
}

#[test]
fn a_caller_gets_rows_and_a_report() {
    let (folder, migration) = shop();
    let mut rows = Vec::new();
    let report = migration.load().input(folder.path("good.json")).run_into(&mut |row: &Row| {
        rows.push(format!("{} {:?} {:?}", row.table, row.columns, row.values));
        Ok(())
    });
    assert_eq!(
        rows,
        [
            r#"item ["sku", "qty"] [Some("rye"), Some("3.0")]"#,
            r#"item ["sku", "qty"] [Some("fig"), None]"#
        ]
    );
    let Report { records, drift, .. } = report.unwrap();
    assert_eq!((records, drift.len(), drift[0].kind), (2, 1, DriftKind::UnreadField));
}

#[test]
fn failures_have_kinds_and_places() {
    let (folder, migration) = shop();
    let (load, database) = (|file| migration.load().input(folder.path(file)), folder.path("x.db"));
    let kind = |outcome: Result<Report, Error>| outcome.unwrap_err().kind();

    let error = load("bad.json").run(&database).unwrap_err();
    assert_eq!((error.kind(), error.line()), (ErrorKind::BadRecord, Some(2)));
    assert_eq!(kind(load("good.json").strict(true).run(&database)), ErrorKind::Input);
    assert_eq!(kind(load("good.json").run("-")), ErrorKind::Usage);
    assert_eq!(
        kind(load("good.json").run_into(&mut |_: &Row| Err("no".into()))),
        ErrorKind::Target
    );
    assert!(!database.exists());

    let report = load("bad.json").rejects(1, folder.path("rejects")).run(&database).unwrap();
    assert_eq!((report.tables[0].rows, report.rejected), (1, 1));
    assert_eq!(kind(load("good.json").run(&database)), ErrorKind::Target);
    load("good.json").mode(Mode::Append).threads(1).run(&database).unwrap();
}

#[test]
fn a_migration_loads_the_deepest_document_on_an_ordinary_thread() {
    let deep = format!("{}1{}", "{\"a\":".repeat(510), "}".repeat(510));
    let program = "sawmill 1 source s json table t for r in /* select n = count(r//a) j = json(r)";
    let folder = Folder::with(&[("p.saw", program), ("in.json", &deep)]);
    let migration = Migration::open(folder.path("p.saw")).unwrap();
    let load = migration.load().input(folder.path("in.json")).threads(1);
    std::thread::scope(|threads| threads.spawn(|| load.run(folder.path("t.csv"))).join())
        .unwrap()
        .unwrap();
    assert!(folder.read("t.csv").starts_with("n,j\n510,"));
}
