//! What each mode does to the rows that are there, and the flags of a nightly run.

use std::process::Stdio;

use crate::databases::{AFTER_MONDAY, MONDAY, SHOP, Site, on_both_databases};
use crate::harness::{Ended, Folder};
use crate::postgres_server::Server;

const TUESDAY: &str = r#"{"code":"C","who":"bob","note":"-","items":[{"n":4}]}
{"code":"D","who":"cy","labels":["w"]}
"#;
const AFTER_BOTH: &str = "1 ann, 2 bob, 3 cy; 1 A 1, 2 B 2, 3 C 2, 4 D 3; \
    1 1 1, 1 2 2, 2 1 3, 3 1 4; A x, A y, B z, D w";

on_both_databases!(
    rows_that_are_there_need_a_mode,
    replace_keeps_views,
    append_reuses_entities,
    upsert_replaces_the_parts_of_a_record,
    upsert_needs_a_way_to_match,
    new_only_skips_known_content,
    a_dry_run_and_a_limit,
    wrong_or_empty_input_empties_nothing,
    the_config_holds_any_flag,
    of_two_loads_at_once_one_waits,
);

fn rows_that_are_there_need_a_mode(site: &Site) {
    site.load(MONDAY, "").ends_with(0, &["item         3", "read 2 records from 1 file"]);
    site.load(TUESDAY, "").ends_with(1, &["replace", "append", "upsert"]);
    assert_eq!(site.shop(), AFTER_MONDAY);
}

fn replace_keeps_views(site: &Site) {
    site.load(MONDAY, "").succeeds();
    site.execute("CREATE VIEW codes AS SELECT code FROM orders");
    site.load(TUESDAY, "--mode replace").succeeds();
    assert_eq!(site.shop(), "1 bob, 2 cy; 1 C 1, 2 D 2; 1 1 4; D w");
    assert_eq!(site.query("SELECT * FROM codes ORDER BY 1"), "C, D");
}

fn append_reuses_entities(site: &Site) {
    site.load(MONDAY, "--mode append").succeeds();
    site.load(TUESDAY, "--mode append").succeeds();
    assert_eq!(site.shop(), AFTER_BOTH);
    site.load(TUESDAY, "--mode append").ends_with(1, &["in.json:1", "code"]);
    assert_eq!(site.query("INSERT INTO orders (code) VALUES ('E') RETURNING id"), "5");
}

fn upsert_replaces_the_parts_of_a_record(site: &Site) {
    let input = r#"{"code":"A","who":"ann","items":[{"n":7},{"n":7},{"n":7}],"labels":["old"]}
{"code":"C","who":"bob","note":"-","items":[{"n":4}]}
{"code":"A","who":"cy","items":[{"n":9}],"labels":["y"]}
"#;
    site.load(MONDAY, "--mode upsert").succeeds();
    site.load(input, "--mode upsert").succeeds();
    let once = site.shop();
    let items = "SELECT code, name, place, amount FROM item JOIN orders ON orders = orders.id \
        JOIN customer ON customer = customer.id ORDER BY 1";
    assert_eq!(site.query(items), "A cy 1 9, B bob 1 3, C bob 1 4");
    assert!(once.starts_with("1 ann, 2 bob, 3 cy; 1 A 3, 2 B 2, "), "{once}");
    assert!(once.ends_with("; A y, B z"), "{once}");
    site.load(input, "--mode upsert").succeeds();
    assert_eq!(site.shop(), once);
}

fn upsert_needs_a_way_to_match(site: &Site) {
    site.folder.write("p.saw", "sawmill 1 source s json table t for o in /* select code = o/code");
    site.load("never read", "--mode upsert").ends_with(1, &["no way to match"]);
}

fn new_only_skips_known_content(site: &Site) {
    let load = || Ended::of(&mut site.command("nights --mode append --new-only"));
    site.folder.write("nights/1.json", MONDAY);
    load().succeeds();
    site.folder.write("nights/0.json", TUESDAY);
    site.folder.write("nights/copy.json", TUESDAY);
    load().ends_with(0, &["skipped 2 files"]);
    load().ends_with(0, &["skipped 3 files", "read 0 records"]);
    assert_eq!(site.shop(), AFTER_BOTH);
}

fn a_dry_run_and_a_limit(site: &Site) {
    site.load(MONDAY, "--dry-run").ends_with(0, &["item         3", "nothing was kept"]);
    assert!(!site.folder.path("x.db").exists());
    site.load(MONDAY, "--limit 1").succeeds();
    site.load(TUESDAY, "--mode replace --limit 1").ends_with(2, &["--dry-run"]);
    site.load(TUESDAY, "--mode replace --dry-run").succeeds();
    assert_eq!(site.shop(), "1 ann; 1 A 1; 1 1 1, 1 2 2; A x, A y");
    // A file that was loaded in part is not known to the ledger.
    site.load(MONDAY, "--mode upsert --new-only").ends_with(0, &["read 2 records"]);
}

fn wrong_or_empty_input_empties_nothing(site: &Site) {
    site.load(MONDAY, "").succeeds();
    for (input, phrase) in [
        ("", "--allow-empty"),
        ("[]", "--allow-empty"),
        ("<orders/>", "it is XML"),
        ("404 Not Found", "in.json"),
        (r#"{"error":"rate limit"}"#, "the file has /*/error"),
    ] {
        site.load(input, "--mode replace").ends_with(1, &[phrase]);
    }
    site.load(r#"{"error":"rate limit"}"#, "--mode append --max-rejects 9")
        .ends_with(1, &["/*/error"]);
    site.load(r#"{"code":"far too long"}"#, "--mode replace --max-rejects 9")
        .ends_with(1, &["has no good record"]);
    site.load("[]", "--mode append").succeeds();
    assert_eq!(site.shop(), AFTER_MONDAY);
    site.load("[]", "--mode replace --allow-empty").succeeds();
    assert_eq!(site.shop(), "; ; ; ");
}

fn the_config_holds_any_flag(site: &Site) {
    let config = format!(
        "[sources.shop]\ninput = '../in.json'\n[load]\nto = '{}'\nmode = 'upsert'\n\
         quiet = true\nreport = 'report.json'\nmemory = '64M'\nmax_rejects = 1\nthreads = 2\n",
        site.target.replace("x.db", "../x.db")
    );
    site.folder.write("m/sawmill.toml", &config);
    site.folder.write("m/program.saw", SHOP);
    site.folder.write("in.json", MONDAY);
    for _ in 0..2 {
        assert_eq!(site.folder.sawmill(&["run", "m"]).succeeds().stderr, "");
    }
    assert_eq!(site.shop(), AFTER_MONDAY);
    let report = || serde_json::from_str::<serde_json::Value>(&site.folder.read("m/report.json"));
    let done = report().unwrap();
    assert_eq!((&done["status"], &done["tables"][2]["rows"]), (&"ok".into(), &3.into()));
    site.folder.sawmill(&["run", "m", "--mode", "create"]).ends_with(1, &[]);
    assert_eq!(report().unwrap()["status"], "failed");
    site.folder.write("m/sawmill.toml", config.replace("max_rejects", "max_reject"));
    site.folder.sawmill(&["run", "m"]).ends_with(1, &["did you mean `max_rejects`"]);
}

fn of_two_loads_at_once_one_waits(site: &Site) {
    site.load(MONDAY, "").succeeds();
    let start = |name: &str| {
        let order =
            |index| format!(r#"{{"code":"{name}{index}","who":"{index}","items":{{"n":1}}}}"#);
        site.folder.write(name, (0..2000).map(order).collect::<String>());
        site.command(&format!("{name} --mode append")).stderr(Stdio::null()).spawn().unwrap()
    };
    for mut load in ["p", "q"].map(start) {
        assert!(load.wait().unwrap().success());
    }
    let counts = "SELECT count(*), max(id), max(customer) FROM orders";
    assert_eq!(site.query(counts), "4002 4002 2002");
}

#[test]
fn a_report_never_takes_the_place_of_another_file() {
    let folder = Folder::with(&[("p.saw", SHOP), ("in.json", MONDAY)]);
    for flag in ["--report=x.db", "--rejects=./in.json", "--report=p.saw"] {
        folder
            .sawmill(&["run", "p.saw", "in.json", "--to=x.db", flag])
            .ends_with(2, &["overwritten"]);
    }
    folder.write("in.csv", MONDAY);
    for [input, flag] in [["*.json", "--report=in.json"], ["in.csv", "--to=in.csv"]] {
        folder.sawmill(&["run", "p.saw", input, flag]).ends_with(2, &["overwritten"]);
    }
    folder.sawmill(&["run", "p.saw", "in.json", "--to=-", "--report=-"]).ends_with(2, &["among"]);
    assert_eq!([folder.read("in.json"), folder.read("in.csv")], [MONDAY; 2]);
}

#[test]
#[ignore = "needs PostgreSQL"]
fn a_password_never_shows() {
    let server = Server::start();
    let admin = Site::new(Some(&server));
    admin.execute("CREATE USER ann SUPERUSER PASSWORD 'secret1'");
    for (password, status) in [("secret2", 1), ("secret1", 0)] {
        let target = admin.target.replace("postgres@", &format!("ann:{password}@"));
        let site = Site { target, ..Site::new(None) };
        let ended = site.load(MONDAY, "--report r.json").ends_with(status, &[]);
        assert!(!(ended.stderr + &site.folder.read("r.json")).contains("secret"));
    }
    let ledger = admin.query("SELECT * FROM sawmill_ledger");
    assert!(ledger.contains("in.json") && !ledger.contains("secret"));
}
