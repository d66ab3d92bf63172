//! Tables that sawmill creates.

use super::*;

on_both!(
    values_arrive_as_they_are,
    refused_rows_are_named,
    modes_guard_what_is_there,
    inferred_tables_await_their_types,
    the_ledger_follows_the_loads,
    natural_keys_own_rows_too,
    odd_names_are_only_names,
);

fn values_arrive_as_they_are(site: &Site) {
    let columns = "a SMALLINT, b NUMERIC, c REAL, d BOOLEAN, e DATE, f TIME, g TIMESTAMP, \
                   h TIMESTAMPTZ, i UUID, j JSONB, k TEXT";
    let tables = layout(&format!("CREATE TABLE t ({columns}); CREATE TABLE u ({columns}, l inet)"));
    let row = "-7|-12345678901234567890.00120|0.1|yes|1969-07-20|20:17:40.5|0001-01-01 00:00:01|\
               9999-12-31T23:59:59-03:30|a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11|[1]|é\t\\N\r\n'";
    site.takes(&tables, Mode::Create, &[format!("t|{row}"), format!("u|{row}|~")]);
    let yes = if site.server.is_some() { "t" } else { "1" };
    let wanted = format!(
        "-7|-12345678901234567890.00120|0.1|{yes}|1969-07-20|20:17:40.5|0001-01-01 00:00:01|\
         a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11|[1]|é\t\\N\r\n'"
    );
    for table in ["t", "u"] {
        let query = format!("SELECT a, b, c, d, e, f, g, i, j, k FROM {table}");
        assert_eq!(
            site.rows(&format!("{query} WHERE h = '9999-12-31 23:59:59-03:30'")),
            [&*wanted]
        );
    }
    let numbers = ["0", "0.00", "1e3", "1.5E-7", "10000", "9999.9999", "0.0001", "-0.5", "120e-2"];
    let rows = numbers.map(|number| format!("n|{number}|{number}"));
    site.takes(&layout("CREATE TABLE n (n NUMERIC, t TEXT)"), Mode::Create, &rows);
    let differs = "CAST(n AS TEXT) <> CAST(CAST(t AS NUMERIC) AS TEXT)";
    assert_eq!(site.rows(&format!("SELECT * FROM n WHERE {differs}")), [""; 0]);
}

fn refused_rows_are_named(site: &Site) {
    let tables = layout(
        "CREATE TABLE p (code TEXT PRIMARY KEY, n INT CHECK (n >= 0), up TEXT REFERENCES p);
         CREATE UNIQUE INDEX ON p (n)",
    );
    let good: Vec<_> = (0..200).map(|n| format!("p|c{n}|{n}|c199")).collect();
    for mode in [Mode::Create, Mode::Replace] {
        for (bad, value) in
            [("p|c3|500|~", "c3"), ("p|x|-4|~", "-4"), ("p|x|17|~", "17"), ("p|x|500|gone", "gone")]
        {
            let mut rows = good.clone();
            rows.insert(70, bad.to_owned());
            let (lines, reasons) = site.refuses(&tables, mode, &rows);
            assert!(lines == [70] && reasons.contains(value), "{lines:?} {reasons}");
        }
        if mode == Mode::Create {
            assert_eq!(std::fs::read_dir(&site.folder).unwrap().count(), 0);
        }
        site.takes(&tables, mode, &good);
    }
    assert_eq!(site.refuses(&tables, Mode::Append, &["p|y|900|c1", "p|c1|901|~"]).0, [1]);
    assert_eq!(site.refuses(&tables, Mode::Upsert, &["p|y|900|c1", "p|c1|2|~"]).0, [1]);
    assert_eq!(site.rows("SELECT count(*) FROM p"), ["200"]);
}

fn modes_guard_what_is_there(site: &Site) {
    let tables = layout("CREATE TABLE t (id SERIAL PRIMARY KEY, v TEXT)");
    site.takes(&tables, Mode::Create, &["t|1|a"]);
    site.fails(&tables, Mode::Create, &[], "--mode replace");
    site.fails(&tables, Mode::Upsert, &[], "no way to match");
    site.takes(&tables, Mode::Append, &["t|1|b"]);
    site.run("INSERT INTO t (v) VALUES ('c'); CREATE VIEW seen AS SELECT * FROM t");
    assert_eq!(site.rows("SELECT * FROM t"), ["1|a", "2|b", "3|c"]);
    site.takes(&tables, Mode::Replace, &["t|1|z"]);
    assert_eq!(site.rows("SELECT * FROM seen"), ["1|z"]);

    let mut unfilled = layout("CREATE TABLE u (a TEXT, b TEXT PRIMARY KEY)");
    unfilled.tables[0].fields.pop();
    site.fails(&unfilled, Mode::Create, &[], "`u.b` is NOT NULL");
    let nullable = layout("CREATE TABLE n (code TEXT UNIQUE, v TEXT)");
    assert_eq!(site.refuses(&nullable, Mode::Upsert, &["n|a|1", "n|~|2"]).0, [1]);
}

fn inferred_tables_await_their_types(site: &Site) {
    let mut tables = layout("CREATE TABLE t (n TEXT, d TEXT, s TEXT)");
    tables.tables[0].is_inferred = true;
    let types = [ColumnType::BIGINT, ColumnType::Decimal(None), ColumnType::TEXT];
    let mut sink = open(&site.target, tables.clone(), SinkOptions::default()).unwrap();
    for care in [Care::Fast, Care::Naming(1)] {
        assert!(sink.begin(care).unwrap()[0].awaits_types);
        let fits = sink.declare(0, &types).unwrap();
        assert!(fits.iter().map(|fit| &fit.kind).eq(&types));
    }
    sink.finish().unwrap();
    sink.commit(&[]).unwrap();
    site.takes(&tables, Mode::Append, &["t|1|1.5|007"]);
    assert_eq!(site.rows("SELECT * FROM t WHERE d = 1.5"), ["1|1.5|007"]);
    site.fails(&tables, Mode::Append, &["t|007|1|x"], "would be altered");
}

fn the_ledger_follows_the_loads(site: &Site) {
    let load = |table: &str, mode, fingerprint| {
        let tables = layout(&format!("CREATE TABLE {table} (v TEXT)"));
        let options = SinkOptions { mode, ..SinkOptions::default() };
        let mut sink = open(&site.target, tables.clone(), options)?;
        let mut before: Vec<u128> = sink.known_files()?.loaded.iter().map(|file| file.1).collect();
        attempt(&mut *sink, &tables, Care::Fast, &[format!("{table}|x")])?;
        let (source, file) = ("s".to_owned(), "it's.xml".to_owned());
        sink.commit(&[LedgerEntry { source, file, fingerprint, bytes: 1 }])?;
        before.sort();
        Ok::<_, Error>(before)
    };
    assert!(load("a", Mode::Append, u128::MAX).unwrap().is_empty());
    assert!(load("b", Mode::Append, 5).unwrap().is_empty());
    assert_eq!(load("a", Mode::Append, 2).unwrap(), [u128::MAX]);
    assert_eq!(load("a", Mode::Replace, 3).unwrap(), [2, u128::MAX]);
    assert_eq!(load("a", Mode::Append, 3).unwrap(), [3]);
    site.run("UPDATE sawmill_ledger SET version = 2");
    assert!(load("a", Mode::Append, 4).unwrap_err().to_string().contains("upgrade sawmill"));
}

fn natural_keys_own_rows_too(site: &Site) {
    let mut tables = layout(
        "CREATE TABLE o (code TEXT PRIMARY KEY, v TEXT);
         CREATE TABLE l (code TEXT REFERENCES o ON DELETE CASCADE, n INT, v JSON, PRIMARY KEY (code, n));
         CREATE TABLE m (code TEXT, n INT, v JSON, FOREIGN KEY (code, n) REFERENCES l)",
    );
    tables.tables[1].owner = Some(Owner { table: 0, fields: vec![(0, 0)] });
    tables.tables[2].owner = Some(Owner { table: 1, fields: vec![(0, 0), (1, 1)] });
    let first = ["o|a|1", "l|a|1|1", "m|a|1|1", "l|a|2|2", "m|a|2|2", "o|b|1", "l|b|1|1"];
    let second = ["o|a|2", "l|a|1|3", "m|a|1|3", "l|a|3|3", "o|a|3", "l|a|1|4", "m|a|1|4"];
    site.takes(&tables, Mode::Upsert, &first);
    for _ in 0..2 {
        site.takes(&tables, Mode::Upsert, &second);
        assert_eq!(site.rows("SELECT * FROM o"), ["a|3", "b|1"]);
        assert_eq!(site.rows("SELECT * FROM l"), ["a|1|4", "b|1|1"]);
        assert_eq!(site.rows("SELECT * FROM m"), ["a|1|4"]);
    }
    site.takes(&tables, Mode::Replace, &first);
    assert_eq!(site.rows("SELECT * FROM l"), ["a|1|1", "a|2|2", "b|1|1"]);
}

fn odd_names_are_only_names(site: &Site) {
    let tables = layout(
        r#"CREATE TABLE "My 'S'"."a"";--" ("Id" SERIAL PRIMARY KEY, "order" TEXT UNIQUE, "s\'" TEXT)"#,
    );
    for value in ["1", "2"] {
        site.takes(&tables, Mode::Upsert, &[format!("a\";--|1|x|{value}")]);
    }
    let namespace = if site.server.is_some() { "\"My 'S'\"." } else { "" };
    assert_eq!(site.rows(&format!(r#"SELECT * FROM {namespace}"a"";--""#)), ["1|x|2"]);
    match site.server {
        Some(_) => {
            let long = layout(&format!("CREATE TABLE t ({} TEXT)", "x".repeat(64)));
            site.fails(&long, Mode::Create, &[], "keeps 63");
        }
        None => {
            let twins = layout("CREATE TABLE a.t (v TEXT); CREATE TABLE b.t (v TEXT)");
            site.fails(&twins, Mode::Create, &[], "one name");
        }
    }
}
