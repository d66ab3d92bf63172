//! Files as they really come. Each form must give the rows of a clean file, or a clear refusal.

mod documents;
mod examples;
mod limits;
mod packing;

use crate::harness::{Ended, Folder};

const XML_PROGRAM: &str =
    "sawmill 1\nsource input xml\ntable t for r in //r select id = r/@id v = r/v";
const JSON_PROGRAM: &str =
    "sawmill 1\nsource input json\ntable t for r in /* select id = r/id v = join(r/v, \"+\")";

/// A folder with the programs `xml.saw` and `json.saw`.
fn folder() -> Folder {
    Folder::with(&[("xml.saw", XML_PROGRAM), ("json.saw", JSON_PROGRAM)])
}

fn run(folder: &Folder, format: &str, arguments: &[&str]) -> Ended {
    folder.sawmill(&[&["run", &format!("{format}.saw"), "--to", "-"], arguments].concat())
}

/// Runs on a file named `dump` with this content.
fn read(format: &str, content: impl AsRef<[u8]>, flags: &[&str]) -> Ended {
    let folder = folder();
    folder.write("dump", content);
    run(&folder, format, &[&["dump"], flags].concat())
}

/// The rows of a run that succeeded, with a space between them.
#[track_caller]
fn rows(ended: Ended) -> String {
    ended.succeeds().stdout.lines().skip(1).collect::<Vec<_>>().join(" ")
}
