#![allow(dead_code, unused_imports)]
mod error;
mod lang;
mod number;
mod read;
mod schema;
mod tree;
pub use error::{Error, ErrorKind, Result};
#[doc(hidden)]
pub mod cli;
mod check;
mod draft;
mod exec;
mod explain;
mod export;
#[cfg(fuzzing)]
pub mod fuzzing;
mod learn;
mod load;
mod migration;
mod plan;
mod rows;
mod sample;
mod sink;
mod spill;
