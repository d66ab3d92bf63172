//! However a load ends early, the target is as it was.
#![cfg(target_os = "linux")]

use std::io::{Read, Write};
use std::process::{Child, Command, Stdio};

use crate::databases::{AFTER_MONDAY, MONDAY, Site, on_both_databases};
use crate::harness::Ended;
use crate::postgres_server::Server;

on_both_databases!(
    a_kill_at_any_point,
    a_signal_while_the_input_is_stalled,
    a_signal_during_a_long_statement,
    a_signal_while_another_load_runs,
    a_cut_off_gzip,
    a_limit_on_file_size,
    standard_input_can_be_read_again,
);

/// About this many megabytes.
fn orders(megabytes: usize) -> String {
    let note = "n".repeat(10_000);
    let order =
        |index| format!("{{\"code\":\"{index}\",\"note\":\"{note}\",\"items\":{{\"n\":1}}}}\n");
    (0..megabytes * 100).map(order).collect()
}

fn start(command: &mut Command) -> Child {
    command.stdin(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap()
}

/// Returns when the load has taken most of the input, and waits for more.
fn stalled(command: &mut Command, megabytes: usize) -> Child {
    let mut load = start(command);
    load.stdin.as_mut().unwrap().write_all(orders(megabytes).as_bytes()).unwrap();
    load
}

fn wait_until(mut condition: impl FnMut() -> bool) {
    for _ in 0..3000 {
        if condition() {
            return;
        }
        std::thread::sleep(std::time::Duration::from_millis(20));
    }
    panic!("it never happened");
}

/// Standard input stays open meanwhile.
fn ending(mut load: Child) -> Ended {
    wait_until(|| load.try_wait().unwrap().is_some());
    let output = load.wait_with_output().unwrap();
    let stderr = String::from_utf8(output.stderr).unwrap();
    Ended { status: output.status.code(), stdout: String::new(), stderr }
}

#[track_caller]
fn stops_on(signal: &str, load: Child) {
    let kill = format!("kill -{signal} {}", load.id());
    assert!(Command::new("sh").args(["-c", &kill]).status().unwrap().success());
    ending(load).ends_with(1, &["stopped before the end"]);
}

#[track_caller]
fn is_as_on_monday(site: &Site) {
    assert_eq!(site.litter(), [""; 0]);
    assert_eq!(site.shop(), AFTER_MONDAY);
}

fn a_kill_at_any_point(site: &Site) {
    site.load(MONDAY, "").succeeds();
    for (mode, megabytes) in [("replace", 0), ("upsert", 2), ("append", 8), ("replace", 24)] {
        let mut load = stalled(&mut site.command(&format!("- --mode {mode}")), megabytes);
        load.kill().and_then(|()| load.wait()).unwrap();
        assert_eq!(site.shop(), AFTER_MONDAY);
    }
    site.load(MONDAY, "--mode replace").succeeds();
}

fn a_signal_while_the_input_is_stalled(site: &Site) {
    stops_on("TERM", stalled(&mut site.command("- --threads 1 --rejects bad.jsonl"), 2));
    assert!(!site.folder.path("x.db").exists());
    site.load(MONDAY, "").succeeds();
    stops_on("INT", stalled(&mut site.command("- --threads 3 --mode replace"), 2));
    is_as_on_monday(site);
}

/// Starts a load whose first order never gets into the database.
fn stuck_in_a_statement(site: &Site) -> Child {
    site.load(MONDAY, "").succeeds();
    // Without foreign keys, rows are copied straight into the table that has the trigger.
    site.execute(if site.is_postgres() {
        "ALTER TABLE orders DROP CONSTRAINT orders_customer_fkey;
         ALTER TABLE item DROP CONSTRAINT item_orders_fkey;
         ALTER TABLE label DROP CONSTRAINT label_code_fkey;
         CREATE FUNCTION nap() RETURNS trigger LANGUAGE plpgsql
           AS 'BEGIN PERFORM pg_sleep(600); RETURN NEW; END';
         CREATE TRIGGER nap BEFORE INSERT ON orders FOR EACH ROW EXECUTE FUNCTION nap()"
    } else {
        "CREATE TRIGGER nap AFTER INSERT ON orders BEGIN SELECT count(*) FROM
           (WITH RECURSIVE n (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) SELECT i FROM n); END"
    });
    site.folder.write("in.json", r#"{"code":"C"}"#);
    let load = start(&mut site.command("in.json --mode append"));
    wait_until(|| match site.is_postgres() {
        true => !site.query(&format!("SELECT pid {NAPPING}")).is_empty(),
        false => !site.litter().is_empty(),
    });
    load
}

const NAPPING: &str =
    "FROM pg_stat_activity WHERE wait_event = 'PgSleep' AND datname = current_database()";

fn a_signal_during_a_long_statement(site: &Site) {
    stops_on("TERM", stuck_in_a_statement(site));
    is_as_on_monday(site);
}

fn a_signal_while_another_load_runs(site: &Site) {
    site.load(MONDAY, "").succeeds();
    let first = stalled(&mut site.command("- --mode append"), 2);
    let second = start(&mut site.command("in.json --mode replace"));
    let waiting = "SELECT pid FROM pg_stat_activity \
        WHERE wait_event = 'advisory' AND datname = current_database()";
    if site.is_postgres() {
        wait_until(|| !site.query(waiting).is_empty());
    } else {
        let open_files = format!("/proc/{}/fd", second.id());
        let is_database = |file: std::fs::DirEntry| {
            file.path().read_link().is_ok_and(|path| path.ends_with("x.db"))
        };
        wait_until(|| std::fs::read_dir(&open_files).unwrap().flatten().any(is_database));
    }
    stops_on("INT", second);
    stops_on("INT", first);
    is_as_on_monday(site);
}

#[test]
#[ignore = "needs PostgreSQL"]
fn the_connection_ends_in_the_middle_of_a_copy() {
    let server = Server::start();
    let site = &Site::new(Some(&server));
    let load = stuck_in_a_statement(site);
    let end = format!("SELECT pg_terminate_backend(pid), left(query, 4) {NAPPING}");
    assert_eq!(site.query(&end), "t COPY");
    ending(load).ends_with(1, &["connection"]);
    is_as_on_monday(site);
}

fn a_cut_off_gzip(site: &Site) {
    site.load(MONDAY, "").succeeds();
    let mut packer = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    packer.write_all(orders(2).as_bytes()).unwrap();
    let packed = packer.finish().unwrap();
    for length in [packed.len() / 2, packed.len() - 1] {
        site.folder.write("in.gz", &packed[..length]);
        Ended::of(&mut site.command("in.gz --mode replace --max-rejects 9"))
            .ends_with(1, &["in.gz"]);
    }
    is_as_on_monday(site);
}

fn with_small_files(site: &Site, target: &str, flags: &str) -> Ended {
    let script = format!("ulimit -f 400; exec \"$0\" run p.saw in.json --to {target} {flags}");
    let mut shell = Command::new("sh");
    Ended::of(
        shell
            .args(["-c", &script, env!("CARGO_BIN_EXE_sawmill")])
            .current_dir(site.folder.path("")),
    )
}

fn a_limit_on_file_size(site: &Site) {
    site.load(MONDAY, "").succeeds();
    // For PostgreSQL, the file that grows too large is that of the rejects.
    site.folder.write("in.json", orders(1) + &orders(1).replace("\"n\":1", "\"n\":true"));
    let rejects = if site.is_postgres() { "--rejects bad.jsonl" } else { "" };
    with_small_files(site, &site.target, &format!("--mode replace --max-rejects 100 {rejects}"))
        .ends_with(1, &[]);
    is_as_on_monday(site);
}

fn standard_input_can_be_read_again(site: &Site) {
    let mut load = start(&mut site.command("- --max-rejects 2"));
    load.stdin.take().unwrap().write_all(MONDAY.repeat(2).as_bytes()).unwrap();
    ending(load).ends_with(3, &["standard input:3", "standard input:4"]);
    is_as_on_monday(site);
}

#[test]
fn csv_appears_whole_or_not_at_all() {
    let site = Site { target: "out/".to_owned(), ..Site::new(None) };
    site.load(&(orders(1) + "{"), "").ends_with(1, &[]);
    stops_on("INT", stalled(&mut site.command("-"), 2));
    assert!(!site.folder.path("out").exists() && site.litter().is_empty());
    site.load(MONDAY, "").succeeds();
    site.load(&(orders(1) + "{"), "").ends_with(1, &[]);
    site.folder.write("in.json", orders(1));
    with_small_files(&site, "out/", "").ends_with(1, &["cannot write"]);
    assert_eq!(site.folder.read("out/item.csv"), "orders,place,amount\n1,1,1\n1,2,2\n2,1,3\n");
    assert_eq!(std::fs::read_dir(site.folder.path("out")).unwrap().count(), 4);
}

#[test]
fn a_closed_pipe_is_success() {
    let site = Site { target: "-".to_owned(), ..Site::new(None) };
    site.folder.write("in.json", orders(2));
    for flags in ["", "--max-rejects 1"] {
        let mut command = site.command(&format!("in.json --table orders {flags}"));
        let (mut load, mut header) = (start(command.stdout(Stdio::piped())), [0; 7]);
        load.stdout.take().unwrap().read_exact(&mut header).unwrap();
        assert_eq!(&header, b"id,code");
        assert_eq!(ending(load).succeeds().stderr, "");
    }
}
