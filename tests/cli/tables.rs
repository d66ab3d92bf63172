//! Types, names, tables that exist, and joins beyond the memory budget.

use crate::databases::{MONDAY, Site, on_both_databases};

on_both_databases!(
    declared_types_and_defaults,
    inferred_types_give_way,
    names_and_values_stay_text,
    existing_tables_are_loaded_as_they_are,
    a_join_far_beyond_the_memory,
);

fn write_program(site: &Site, columns: &[&str], schema: &str) {
    let cells: String = columns.iter().map(|name| format!(" {name} = o/{name}")).collect();
    let program = format!("sawmill 1 source s json table t for o in /* select{cells}\n{schema}");
    site.folder.write("p.saw", program);
}

fn declared_types_and_defaults(site: &Site) {
    let schema =
        "schema\nCREATE TABLE t (n BIGINT, d NUMERIC(30, 2), f DOUBLE PRECISION, b BOOLEAN,
        day DATE, ts TIMESTAMP, u UUID, j JSON, state TEXT DEFAULT 'new');";
    write_program(site, &["n", "d", "f", "b", "day", "ts", "u", "j"], schema);
    let record = r#"{"n":9007199254740993,"d":12345678901234567890.25,"f":0.1,"b":true,
        "day":"2024-02-29","ts":"2024-02-29T10:00:00","j":{"a":[1.50]},
        "u":"123E4567-E89B-12D3-A456-426614174000"}"#;
    site.load(record, "").succeeds();
    assert_eq!(
        site.query("SELECT n, d, f, day, ts, u, j, state FROM t WHERE b"),
        "9007199254740993 12345678901234567890.25 0.1 2024-02-29 2024-02-29 10:00:00 \
         123e4567-e89b-12d3-a456-426614174000 {\"a\":[1.50]} new"
    );
    for (good, bad) in
        [("890.25", "890.255"), ("02-29\"", "02-30\""), ("true", "7"), ("993", "9.5")]
    {
        site.load(&record.replace(good, bad), "--mode append").ends_with(1, &["in.json:", bad]);
    }
}

fn inferred_types_give_way(site: &Site) {
    write_program(site, &["n", "d", "z"], "");
    let input =
        "{\"n\":10,\"d\":10,\"z\":\"10\"}\n".repeat(20_000) + r#"{"n":9,"d":9.5,"z":"007"}"#;
    site.load(&input, "").succeeds();
    assert_eq!(site.query("SELECT min(n), min(d), min(z), count(*) FROM t"), "9 9.5 007 20001");
    site.load(r#"{"n":"007"}"#, "--mode append").ends_with(1, &["007", "altered"]);
}

fn names_and_values_stay_text(site: &Site) {
    let program = r#"sawmill 1 source s json table "Order; --" for o in /*
        select "select" = o/a  "a \"b\" 'c'" = o/b"#;
    site.folder.write("p.saw", program);
    for mode in ["create", "append"] {
        site.load(r#"{"a":"'); --\\N","b":"é\t\"\n"}"#, &format!("--mode {mode}")).succeeds();
    }
    let rows = site.query(r#"SELECT DISTINCT "select", "a ""b"" 'c'" FROM "Order; --""#);
    assert_eq!(rows, "'); --\\N é\t\"\n");
}

fn existing_tables_are_loaded_as_they_are(site: &Site) {
    site.execute(
        "CREATE TABLE customer (id INTEGER PRIMARY KEY, name TEXT, vip INTEGER DEFAULT 7);
         CREATE TABLE orders (code TEXT UNIQUE, id INTEGER PRIMARY KEY,
           customer INTEGER NOT NULL REFERENCES customer (id));",
    );
    site.load("never read", "").ends_with(1, &["orders", "note"]);
    site.execute("ALTER TABLE orders ADD COLUMN note TEXT");
    site.load(r#"{"code":"A"}"#, "").ends_with(1, &["in.json:1", "orders.customer"]);
    site.load(MONDAY, "").succeeds();
    assert!(site.shop().starts_with("1 ann 7, 2 bob 7; 1 A 1, 2 B 2; 1 1 1"));
}

fn a_join_far_beyond_the_memory(site: &Site) {
    let program = "sawmill 1 source a json source b json
        table t for x in a:/* for y in b:/*[./k = x/k] select id = key  v = y/v
          u = key of u(k = x/k)
        table u distinct for y in b:/* select id = key  k = y/k";
    site.folder.write("p.saw", program);
    let lines = |line: fn(usize) -> String| (1..=5000).map(line).collect::<String>();
    site.folder.write("a", lines(|n| format!("{{\"k\":{}}}\n", 5001 - n)));
    site.folder.write("b", lines(|n| format!("{{\"k\":{n},\"v\":{}}}\n", 2 * n)));
    assert!(site.command("a=a b=b --memory 4k").output().unwrap().status.success());
    assert_eq!(site.query("SELECT count(*) FROM t WHERE u = 5001 - id AND v = 2 * u"), "5000");
    assert_eq!(site.litter(), [""; 0]);
}
