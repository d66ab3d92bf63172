//! Tests of the real binary.

mod check;
mod databases;
mod distinct;
mod editing;
mod explain;
mod export;
mod failures;
mod harness;
mod init;
mod layers;
mod learning;
mod library;
mod losses;
mod modes;
#[path = "../support/postgres.rs"]
mod postgres_server;
mod reading;
mod rejects;
mod sequences;
mod stability;
mod tables;
mod tutorial;
