//! Compression, archives, folders, globs and pipes.

use std::io::{Cursor, Read, Write};

use super::{folder, read, rows, run};
use crate::harness::{Ended, Folder};

const FIRST: &[u8] = b"{\"id\":1,\"v\":\"a\"}\n";
const SECOND: &[u8] = b"{\"id\":2,\"v\":\"b\"}\n";
const BOTH: &str = "1,a 2,b";

fn all_of(mut reader: impl Read) -> Vec<u8> {
    let mut bytes = Vec::new();
    reader.read_to_end(&mut bytes).unwrap();
    bytes
}

fn compress(kind: &str, bytes: &[u8]) -> Vec<u8> {
    match kind {
        "gz" => all_of(flate2::read::GzEncoder::new(bytes, Default::default())),
        "bz2" => all_of(bzip2::read::BzEncoder::new(bytes, Default::default())),
        "xz" => all_of(liblzma::read::XzEncoder::new(bytes, 0)),
        _ => zstd::encode_all(bytes, 0).unwrap(),
    }
}

fn tar(members: &[(&str, &[u8])]) -> Vec<u8> {
    let mut archive = tar::Builder::new(Vec::new());
    for (name, content) in members {
        let mut header = tar::Header::new_gnu();
        header.set_size(content.len() as u64);
        archive.append_data(&mut header, name, *content).unwrap();
    }
    archive.into_inner().unwrap()
}

fn zip(members: &[(&str, &[u8])]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in members {
        let method = match name.ends_with(".zip") {
            true => zip::CompressionMethod::Stored,
            false => zip::CompressionMethod::Deflated,
        };
        let options = zip::write::SimpleFileOptions::default().compression_method(method);
        archive.start_file(*name, options).unwrap();
        archive.write_all(content).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

/// Both records in each packing, with its usual ending.
fn packings() -> Vec<(&'static str, Vec<u8>)> {
    let (both, members) = ([FIRST, SECOND].concat(), [("a.json", FIRST), ("b.json", SECOND)]);
    let mut packings =
        Vec::from(["gz", "bz2", "xz", "zst"].map(|kind| (kind, compress(kind, &both))));
    packings.extend([
        ("tar", tar(&members)),
        ("tgz", compress("gz", &tar(&members))),
        ("zip", zip(&members)),
        ("zip", zip(&[("a.zip", &zip(&members[..1])), ("b.gz", &compress("gz", SECOND))])),
    ]);
    packings
}

fn piped(folder: &Folder, format: &str, content: &[u8]) -> Ended {
    folder.write("piped", content);
    let mut command = folder.command(&["run", &format!("{format}.saw"), "-", "--to", "-"]);
    Ended::of(command.stdin(std::fs::File::open(folder.path("piped")).unwrap()))
}

#[test]
fn packing_is_told_by_content_in_a_file_and_in_a_pipe() {
    for (kind, bytes) in packings() {
        assert_eq!(rows(read("json", &bytes, &[])), BOTH, "{kind}");
        assert_eq!(rows(piped(&folder(), "json", &bytes)), BOTH, "{kind}");
    }
    let folder = folder();
    folder.write("plain.xml.gz", FIRST);
    assert_eq!(rows(run(&folder, "json", &["plain.xml.gz"])), "1,a");
}

#[test]
fn every_member_of_a_compressed_file_is_read() {
    for kind in ["gz", "bz2", "xz", "zst"] {
        let members = [FIRST, b"", SECOND].map(|part| compress(kind, part)).concat();
        assert_eq!(rows(read("json", &members, &[])), BOTH, "{kind}");
        read("json", &members[..members.len() - 1], &[]).ends_with(1, &["dump"]);
        read("json", [&members, FIRST].concat(), &[]).ends_with(1, &["dump"]);
    }
}

#[test]
fn a_packed_file_that_is_cut_off_fails_at_every_length() {
    for (kind, bytes) in packings() {
        // In a folder, beside a good file, it is easiest to overlook.
        let folder = folder();
        folder.write("dumps/a.json", FIRST);
        let is_telling =
            |length: &usize| kind != "tar" || length % 512 < 2 || length % 512 % 51 == 1;
        for length in (0..bytes.len()).filter(is_telling) {
            folder.write(&format!("dumps/b.{kind}"), &bytes[..length]);
            let ended = run(&folder, "json", &["dumps", "--threads", "1", "--max-rejects", "9"]);
            assert_eq!(ended.status, Some(1), "{length} bytes of {kind}: {}", ended.stderr);
        }
    }
}

#[test]
fn a_large_compressed_file_that_is_cut_off_leaves_no_output() {
    let mut random = fastrand::Rng::with_seed(1);
    let lines: String = (0..40_000).map(|_| format!("{{\"id\":{}}}\n", random.u64(..))).collect();
    let (folder, packed) = (folder(), compress("gz", lines.as_bytes()));
    folder.write("dump", &packed[..packed.len() - 4]);
    let arguments = ["run", "json.saw", "dump", "--to", "out.csv", "--threads", "2"];
    folder.sawmill(&arguments).ends_with(1, &["cut off"]);
    assert!(!folder.path("out.csv").exists());
}

#[test]
fn an_archive_is_never_read_in_part() {
    let joined = [tar(&[("a.json", FIRST)]), tar(&[("b.json", SECOND)])].concat();
    read("json", joined, &[]).ends_with(1, &["more follows the end"]);
    let mut twins = zip(&[("a.json", FIRST), ("b.json", SECOND)]);
    while let Some(at) = memchr::memmem::find(&twins, b"b.json") {
        twins[at] = b'a';
    }
    read("json", twins, &[]).ends_with(1, &["two members of one name"]);
}

#[test]
fn members_are_picked_and_other_files_passed_over() {
    let members: [(&str, &[u8]); 7] = [
        ("d/a.json", FIRST),
        ("d/empty.json", b""),
        ("d/review.json", SECOND),
        ("d/._a.json", b"\0\x05"),
        ("README.md", b"[![badge](x)](y)"),
        ("notes.xlsx", &zip(&[("x.json", FIRST)])),
        ("terms.pdf", b"%PDF-1.4\n\xff"),
    ];
    let folder = folder();
    folder.write("all.tar", tar(&members));
    folder.write("all.zip", zip(&members));
    members.iter().for_each(|(name, content)| folder.write(&format!("all/{name}"), content));
    for input in ["all.tar", "all.zip", "all"] {
        let all = run(&folder, "json", &[input]).ends_with(0, &["terms.pdf was passed over"]);
        assert_eq!(rows(all), BOTH, "{input}");
        assert_eq!(rows(run(&folder, "json", &[input, "--members", "rev*"])), "2,b");
        assert!(run(&folder, "json", &[input, "--members", "x*"]).stderr.contains("holds no"));
    }
    assert_eq!(rows(run(&folder, "json", &["all/*/*.json"])), BOTH);
    run(&folder, "json", &["all/*.json"]).ends_with(1, &["no file matches"]);
    folder.write("all/d/z.json", "Not Found");
    run(&folder, "json", &["all"]).ends_with(1, &["z.json", "neither XML nor JSON"]);
}

#[test]
fn each_document_of_an_archive_gets_the_dtd_beside_it() {
    let document = b"<!DOCTYPE r SYSTEM 'r.dtd'><r id='1'><v>&e;</v></r>";
    let members: [(&str, &[u8]); 4] = [
        ("a/r.xml", document),
        ("b/r.xml", document),
        ("a/r.dtd", b"<!ENTITY e 'A'>"),
        ("b/r.dtd", b"<!ENTITY e 'B'>"),
    ];
    for archive in [tar(&members), zip(&members)] {
        assert_eq!(rows(read("xml", archive, &[])), "1,A 1,B");
    }
}
