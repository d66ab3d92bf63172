//! The ready migrations under `schemas/`.

use crate::harness::{Folder, in_project};

const NAMES: [&str; 4] = ["dblp", "imdb", "yelp", "mondial"];

#[test]
fn each_program_is_what_its_examples_teach() {
    for name in NAMES {
        let migration = in_project("schemas").join(name);
        let learned = Folder::with(&[])
            .sawmill(&["learn", migration.to_str().unwrap(), "-o", "-"])
            .succeeds();
        assert!(
            learned.stdout == std::fs::read_to_string(migration.join("program.saw")).unwrap(),
            "run `sawmill learn schemas/{name}`"
        );
    }
}

#[test]
fn each_loads_its_sample_with_the_rows_that_the_generator_counted() {
    for name in NAMES {
        let folder = Folder::with(&[]);
        folder
            .sawmill(&["run", in_project("schemas").join(name).to_str().unwrap(), "--to", "x.db"])
            .succeeds();
        let database = rusqlite::Connection::open(folder.path("x.db")).unwrap();
        let number = |sql: &str| database.query_row(sql, [], |row| row.get::<_, i64>(0)).unwrap();
        let counts =
            std::fs::read_to_string(in_project("datasets").join(name).join("counts.json")).unwrap();
        let counts: std::collections::BTreeMap<String, i64> =
            serde_json::from_str(&counts).unwrap();
        for table in table_names(&database) {
            assert_eq!(
                number(&format!("SELECT count(*) FROM \"{table}\"")),
                counts[&table.to_lowercase()],
                "{name}.{table}"
            );
        }
        assert_eq!(number("SELECT count(*) FROM pragma_foreign_key_check"), 0, "{name}");
    }
}

#[test]
fn yelp_takes_its_five_files_from_one_archive() {
    let mut archive = tar::Builder::new(Vec::new());
    for source in ["business", "checkin", "review", "tip", "user"] {
        let file = in_project(&format!("datasets/yelp/{source}.json"));
        archive
            .append_path_with_name(file, format!("yelp_academic_dataset_{source}.json"))
            .unwrap();
    }
    archive.append_path_with_name(in_project("README.md"), "Dataset_User_Agreement.pdf").unwrap();
    let (folder, yelp) = (Folder::with(&[]), in_project("schemas/yelp"));
    folder.write("yelp_dataset.tar", archive.into_inner().unwrap());
    let yelp = yelp.to_str().unwrap();
    let packed = folder.sawmill(&["run", yelp, "yelp_dataset.tar", "--to", "packed/"]).succeeds();
    assert!(!packed.stderr.contains("no input was named"), "{}", packed.stderr);
    folder.sawmill(&["run", yelp, "--to", "plain/"]).succeeds();
    for table in ["business", "checkin", "review", "tip", "yelp_user", "friend"] {
        let [packed, plain] =
            ["packed", "plain"].map(|it| folder.read(&format!("{it}/{table}.csv")));
        assert!(packed == plain, "{table}");
    }
}

fn table_names(database: &rusqlite::Connection) -> Vec<String> {
    let mut query = database
        .prepare("SELECT name FROM sqlite_schema WHERE type = 'table' AND name != 'sawmill_ledger'")
        .unwrap();
    let tables: Vec<String> =
        query.query_map([], |row| row.get(0)).unwrap().map(Result::unwrap).collect();
    assert!(tables.len() >= 7);
    tables
}

#[test]
fn a_program_that_no_longer_fits_is_refused() {
    let config = "[[examples]]\ndocument = 'a.json'\ntables = { t = 't.csv' }";
    let folder = Folder::with(&[
        ("sawmill.toml", config),
        ("a.json", r#"{"a":"x","b":"p"} {"a":"y","b":"q"}"#),
        ("t.csv", "v\nx\ny\n"),
    ]);
    folder.sawmill(&["learn", "."]).succeeds();
    folder.write("t.csv", "v\np\nq\n");
    folder
        .sawmill(&["run", ".", "a.json", "--to", "-"])
        .ends_with(1, &["no longer reproduces", "sawmill learn"]);
    std::fs::remove_file(folder.path("program.saw")).unwrap();
    assert_eq!(folder.sawmill(&["run", ".", "a.json", "--to", "-"]).succeeds().stdout, "v\np\nq\n");
}
