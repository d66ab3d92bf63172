//! Tests of the real binary.

mod harness;
#[path = "../support/postgres.rs"]
mod postgres_server;
