#![allow(dead_code, unused_imports)]
mod error;
mod lang;
mod number;
mod read;
mod schema;
mod tree;
pub use error::{Error, ErrorKind, Result};
mod rows;
mod sink;
