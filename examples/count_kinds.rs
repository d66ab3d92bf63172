//! Counts the publications of each kind in a DBLP file, without a database.
//!
//! `cargo run --example count_kinds [DBLP_FILE]`

use std::collections::BTreeMap;

use sawmill::{Migration, Row};

fn main() -> Result<(), sawmill::Error> {
    let migration = Migration::open(concat!(env!("CARGO_MANIFEST_DIR"), "/schemas/dblp"))?;
    let load = std::env::args_os().skip(1).fold(migration.load(), sawmill::Load::input);
    let mut counts: BTreeMap<String, u64> = BTreeMap::new();
    let report = load.run_into(&mut |row: &Row| {
        let kind = row.columns.iter().position(|column| *column == "kind");
        if let ("publication", Some(Some(kind))) = (row.table, kind.map(|kind| &row.values[kind])) {
            *counts.entry(kind.to_string()).or_default() += 1;
        }
        Ok(())
    })?;
    for (kind, count) in counts {
        println!("{count:>9} {kind}");
    }
    println!("{:>9} in all", report.records);
    Ok(())
}
