//! Writes invented dumps of any size, in the formats that the migrations in `schemas/` read.
//!
//! Whatever another record may refer to (a key, a name) is a function of its record's index. So a
//! reference can point forwards, and nothing written has to be remembered.

mod counts;
mod dblp;
mod imdb;
mod invent;
mod mondial;
mod output;
mod yelp;

use std::path::PathBuf;
use std::process::ExitCode;
use std::{fs, io};

use clap::{Parser, ValueEnum};

/// Write an invented dump, and counts.json with the number of rows that each table gets from it
#[derive(Parser)]
#[command(name = "generate")]
struct Request {
    dataset: Dataset,
    /// About how much to write in all: 90000, 90K, 300M, 1.97G (powers of 1000)
    #[arg(long, value_parser = parse_size)]
    bytes: u64,
    /// The same seed and size give the same files
    #[arg(long, default_value_t = 1)]
    seed: u64,
    /// The folder to write into; it is created if need be
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
}

#[derive(Clone, Copy, ValueEnum)]
enum Dataset {
    Dblp,
    Imdb,
    Yelp,
    Mondial,
}

fn parse_size(text: &str) -> Result<u64, String> {
    let upper = text.to_ascii_uppercase();
    let (number, unit) = [('K', 1e3), ('M', 1e6), ('G', 1e9)]
        .into_iter()
        .find_map(|(suffix, unit)| Some((upper.strip_suffix(suffix)?, unit)))
        .unwrap_or((&upper, 1.0));
    match number.parse::<f64>().map(|number| number * unit) {
        Ok(bytes) if bytes.is_finite() && bytes >= 1.0 => Ok(bytes.round() as u64),
        _ => Err("expected a size such as 90000, 300M or 2G".to_owned()),
    }
}

fn generate(request: &Request) -> io::Result<()> {
    fs::create_dir_all(&request.out)?;
    let counts = match request.dataset {
        Dataset::Dblp => dblp::generate(request),
        Dataset::Imdb => imdb::generate(request),
        Dataset::Yelp => yelp::generate(request),
        Dataset::Mondial => mondial::generate(request),
    }?;
    fs::write(request.out.join("counts.json"), counts.to_json())
}

fn main() -> ExitCode {
    let request = Request::parse();
    match generate(&request) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: cannot write to {}: {error}", request.out.display());
            ExitCode::FAILURE
        }
    }
}
