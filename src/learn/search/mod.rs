//! Fills the holes of a sketch, which on a first run is all holes.
//!
//! `program` takes the tables in the order of their references. For each, `table` has `agenda` try
//! loops by their estimated cost (with `product`, `union`, `rivals`, and `trace` through `origins`), or `sketch`
//! take those that a person wrote. What fits becomes a `class` of tables, which `variants`,
//! `narrowings` and `guesses` add to by what the sample shows, and `choose` takes the best of. Then
//! `mentions` completes the tables that others refer to, and linked tables are chosen again together.

mod agenda;
mod choose;
mod class;
mod guesses;
mod mentions;
mod narrowings;
mod origins;
mod product;
pub(super) mod program;
mod references;
mod rivals;
mod sketch;
mod table;
mod trace;
mod union;
mod variants;
