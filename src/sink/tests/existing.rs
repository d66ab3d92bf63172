//! Tables that the user made.

use super::*;

on_both!(mismatches_show_before_any_row, other_tables_are_safe, many_rows_are_replaced);

fn mismatches_show_before_any_row(site: &Site) {
    site.run("CREATE TABLE t (name TEXT, n INTEGER, must TEXT NOT NULL)");
    let fails = |columns: &str, words| {
        site.fails(&layout(&format!("CREATE TABLE t ({columns})")), Mode::Create, &[], words);
    };
    fails("nmae TEXT, must TEXT", "did you mean `name`");
    fails("n DATE, must TEXT", "cannot hold DATE");
    fails("name TEXT", "`t.must` is NOT NULL");
}

fn other_tables_are_safe(site: &Site) {
    let tables = layout("CREATE TABLE t (id SERIAL PRIMARY KEY, code TEXT NOT NULL UNIQUE)");
    site.takes(&tables, Mode::Create, &["t|1|a", "t|2|b"]);
    site.run(
        "CREATE TABLE by_code (code TEXT REFERENCES t (code) ON DELETE CASCADE);
         CREATE TABLE by_id (id BIGINT REFERENCES t ON DELETE CASCADE);
         INSERT INTO by_code VALUES ('a')",
    );
    site.takes(&tables, Mode::Replace, &["t|1|c", "t|2|a"]);
    site.fails(&tables, Mode::Replace, &["t|1|c"], "this load would remove");
    site.run("INSERT INTO by_id VALUES (1)");
    site.fails(&tables, Mode::Replace, &["t|1|a"], "give out anew");
    site.takes(&tables, Mode::Upsert, &["t|1|d", "t|2|a"]);
    assert_eq!(site.rows("SELECT * FROM by_code JOIN t USING (code)"), ["a|2"]);
    assert_eq!(site.rows("SELECT * FROM t"), ["1|c", "2|a", "3|d"]);
}

fn many_rows_are_replaced(site: &Site) {
    let tables = layout("CREATE TABLE t (id SERIAL PRIMARY KEY, next INT REFERENCES t, v TEXT)");
    let row = |n| format!("t|{n}|{}|{n:>200}", n % 30_000 + 1);
    let rows: Vec<_> = (1..=30_000).map(row).collect();
    site.takes(&tables, Mode::Create, &rows);
    site.takes(&tables, Mode::Replace, &rows);
    assert_eq!(describe(&site.target).unwrap().tables[0].foreign_keys().count(), 1);
    let options = SinkOptions { mode: Mode::Append, ..SinkOptions::default() };
    let mut sink = open(&site.target, tables, options).unwrap();
    assert_eq!(sink.begin(Care::Fast).unwrap()[0].highest_key, 30_000);
    let mut last = 0;
    let mut visit = |key: i64, values: &[Option<&str>]| {
        assert_eq!((key, values), (last + 1, &[Some(&*format!("{key:>200}"))][..]));
        last = key;
        Ok(())
    };
    sink.scan(0, &[2], &mut visit).unwrap();
    assert_eq!(last, 30_000);
}

#[test]
fn sqlite_drops_and_alters_nothing_in_silence() {
    let site = Site::sqlite();
    site.run("CREATE TABLE t (k TEXT UNIQUE ON CONFLICT IGNORE, s STRING, r REAL)");
    let tables = layout("CREATE TABLE t (k TEXT, s TEXT, r BIGINT)");
    assert_eq!(site.refuses(&tables, Mode::Create, &["t|a|x|1", "t|a|y|2"]).0, [1]);
    site.fails(&tables, Mode::Create, &["t|a|007|1"], "would be altered");
    site.fails(&tables, Mode::Create, &["t|a|x|9007199254740993"], "would be rounded");
}

#[test]
fn a_new_sqlite_file_replaces_no_other() {
    let (site, tables) = (Site::sqlite(), layout("CREATE TABLE t (v TEXT)"));
    let mut slow = open(&site.target, tables.clone(), SinkOptions::default()).unwrap();
    attempt(&mut *slow, &tables, Care::Fast, &["t|slow"]).unwrap();
    site.takes(&tables, Mode::Create, &["t|fast"]);
    assert!(slow.commit(&[]).is_err());
    assert_eq!(site.rows("SELECT * FROM t"), ["fast"]);
}

#[test]
#[ignore = "needs PostgreSQL"]
fn the_servers_own_types_are_respected() {
    let site = Site::postgres();
    site.run(
        "CREATE TYPE mood AS ENUM ('ok'); CREATE DOMAIN small AS INT CHECK (VALUE < 9);
         CREATE TABLE t (id INT GENERATED ALWAYS AS IDENTITY, r REAL, m mood, s small)",
    );
    let tables = layout("CREATE TABLE t (id SERIAL, r REAL, m TEXT, s INT)");
    for bad in ["t|2|0.123456789|ok|1", "t|2|1|sad|1", "t|2|1|ok|9"] {
        assert_eq!(site.refuses(&tables, Mode::Create, &["t|1|0.1|ok|1", bad]).0, [1]);
    }
    site.takes(&tables, Mode::Create, &["t|1|0.1|ok|1"]);
}

#[test]
#[ignore = "needs PostgreSQL"]
fn a_user_who_owns_nothing_can_load_a_cycle() {
    let mut site = Site::postgres();
    let ddl = "CREATE TABLE a (k TEXT PRIMARY KEY, b TEXT NOT NULL);
               CREATE TABLE b (k TEXT PRIMARY KEY, a TEXT NOT NULL REFERENCES a ON DELETE CASCADE);
               ALTER TABLE a ADD FOREIGN KEY (b) REFERENCES b";
    site.run(&format!("{ddl}; CREATE USER ann PASSWORD 'p@ss'; GRANT ALL ON a, b TO ann"));
    let url = site.server.as_ref().unwrap().url();
    site.target = Target::Postgres(url.replace("postgres@", "ann:p%40ss@"));
    let tables = layout(ddl);
    site.takes(&tables, Mode::Create, &["a|1|2", "b|2|1"]);
    site.takes(&tables, Mode::Replace, &["a|1|3", "b|3|1"]);
    site.takes(&tables, Mode::Upsert, &["a|1|4", "b|4|1"]);
    site.fails(&tables, Mode::Append, &["a|5|gone"], "(b)=(gone)");
    assert_eq!(site.rows("SELECT * FROM a UNION ALL SELECT * FROM b"), ["1|4", "3|1", "4|1"]);
}

#[test]
#[ignore = "needs PostgreSQL"]
fn readers_see_the_old_rows_until_the_commit() {
    let (site, tables) = (Site::postgres(), layout("CREATE TABLE t (v TEXT)"));
    site.takes(&tables, Mode::Create, &["t|old"]);
    let options = SinkOptions { mode: Mode::Replace, ..SinkOptions::default() };
    let mut sink = open(&site.target, tables.clone(), options).unwrap();
    attempt(&mut *sink, &tables, Care::Fast, &["t|new"]).unwrap();
    std::thread::scope(|scope| {
        scope.spawn(|| site.takes(&tables, Mode::Append, &["t|later"]));
        assert_eq!(site.rows("SELECT * FROM t"), ["old"]);
        sink.commit(&[]).unwrap();
    });
    assert_eq!(site.rows("SELECT * FROM t"), ["later", "new"]);
}
