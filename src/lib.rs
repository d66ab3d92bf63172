//! Moves XML and JSON dumps into SQLite, PostgreSQL and CSV, with programs learned from examples.
//!
//! The library does what `sawmill learn` and `sawmill run` do. It neither prints nor exits.
//!
//! ```
//! let folder = tempfile::tempdir()?;
//! let database = folder.path().join("dblp.db");
//! let migration = sawmill::Migration::open("schemas/dblp")?;
//! let report = migration.load().input("datasets/dblp/dblp.xml").run(&database)?;
//! assert!(report.tables.iter().any(|table| table.name == "publication" && table.rows > 0));
//!
//! let mut rows = 0;
//! migration.load().run_into(&mut |row: &sawmill::Row| {
//!     rows += u64::from(row.table == "publication");
//!     Ok(())
//! })?;
//! assert_eq!(rows, report.records);
//!
//! let missing = migration.load().input("no-such-file.xml").run("out/").unwrap_err();
//! assert_eq!(missing.kind(), sawmill::ErrorKind::Io);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

#![warn(missing_docs, missing_debug_implementations)]
#![cfg_attr(
    not(any(test, fuzzing)),
    warn(clippy::unwrap_used, clippy::expect_used, clippy::panic, clippy::unreachable),
    warn(clippy::print_stdout, clippy::print_stderr, clippy::exit)
)]

mod api;
mod check;
mod draft;
mod error;
mod exec;
mod explain;
mod export;
mod lang;
mod learn;
mod load;
mod migration;
mod number;
mod plan;
mod read;
mod rows;
mod sample;
mod schema;
mod sink;
mod spill;
mod tree;

// These two serve the binary and the fuzz targets, and may change in any release.
#[doc(hidden)]
pub mod cli;
#[cfg(fuzzing)]
#[doc(hidden)]
pub mod fuzzing;

pub use api::{Learned, Load, Migration};
pub use error::{Error, ErrorKind, Result};
pub use load::{Drift, DriftKind, Report, TableReport};
pub use sink::{Mode, Row, RowSink};
