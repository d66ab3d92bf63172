//! Example documents and tables as people type and save them.

use super::limits::capped;
use super::rows;
use crate::harness::{Ended, Folder};

const DOCUMENT: &str = r#"[
{"name": "Café", "zip": "01234", "price": 1.50, "open": true, "since": "2024-03-15", "note": "=1+1"},
{"name": "Müller", "zip": "00777", "price": 22.25, "open": false, "since": "2023-12-24", "note": "x"}
]"#;
const DUMP: &str = r#"{"name": "É", "zip": "007", "price": 3.10, "open": true, "since": "2020-01-02", "note": "=2"}"#;

/// Learns from this document and table, and runs on the dump.
fn learned(document: impl AsRef<[u8]>, table: impl AsRef<[u8]>) -> Ended {
    let folder = Folder::with(&[("dump", DUMP)]);
    folder.write("example", document);
    folder.write("t.csv", table);
    folder.sawmill(&["learn", "example", "t.csv", "-o", "t.saw"]).succeeds();
    folder.sawmill(&["run", "t.saw", "dump", "--to", "-"])
}

#[test]
fn an_example_document_is_read_like_a_dump_and_may_be_typed_by_hand() {
    let typed =
        "// two shops\n[{\"name\": \"Café\", \"n\": NaN,}, /* and */ {\"name\": \"Müller\"},]";
    let utf16: Vec<u8> = DOCUMENT.encode_utf16().flat_map(u16::to_be_bytes).collect();
    for document in [typed.into(), zstd::encode_all(&utf16[..], 0).unwrap()] {
        assert_eq!(rows(learned(document, "name\nCafé\nMüller\n")), "É");
    }
}

#[test]
fn an_example_table_is_read_however_it_was_saved() {
    for table in [
        &b"Shops;;\r\n;;\r\nname;zip;\r\nCaf\xe9;01234;\r\nM\xfcller;00777;\r\n;;\r\n"[..],
        "name , zip\n Cafe\u{301} , \"01234\"\nMu\u{308}ller , 00777 \n".as_bytes(),
    ] {
        assert_eq!(rows(learned(DOCUMENT, table)), "É,007");
    }
}

#[test]
fn respelled_cells_find_their_node_and_the_output_keeps_the_source() {
    for (first, second, wanted) in [
        ("1.5", "22.25", "3.10"),
        ("1,5", "22,25", "3.10"),
        ("TRUE", "FALSE", "true"),
        ("1234", "777", "007"),
        ("15.03.2024", "24.12.2023", "2020-01-02"),
        ("3/15/2024", "12/24/2023", "2020-01-02"),
        ("'=1+1", "x", "=2"),
    ] {
        let table = format!("name;value\nCafé;{first}\nMüller;{second}\n");
        assert_eq!(rows(learned(DOCUMENT, table)), format!("É,{wanted}"), "{first}");
    }
}

#[test]
fn a_migration_may_be_saved_with_a_bom_and_crlf() {
    let folder = Folder::with(&[("example", DOCUMENT), ("dump", DUMP)]);
    for (name, text) in [
        (
            "sawmill.toml",
            "schema = 's.sql'\n[[examples]]\ndocument = 'example'\ntables.t = 't.csv'\n",
        ),
        ("s.sql", "CREATE TABLE t ( -- shops\n  name TEXT\n);\n"),
        ("t.csv", "Shops\nname\nCafé\nMüller\n"),
    ] {
        folder.write(name, format!("\u{feff}{}", text.replace('\n', "\r\n")));
    }
    let ended = folder.sawmill(&["run", ".", "dump", "--to", "-"]);
    assert_eq!(rows(ended.ends_with(0, &["line 2 is the header"])), "É");
}

#[test]
fn examples_past_a_limit_are_refused() {
    let folder = Folder::with(&[("example", DOCUMENT), ("t.csv", "name\nCafé\nMüller\n")]);
    folder.write("long.csv", "name\n".repeat(300));
    folder.write("deep", "[".repeat(1_000_000));
    folder.write("bomb", zstd::encode_all(&[b'['; 1 << 20][..], 0).unwrap().repeat(2000));
    for (arguments, flag) in [
        (&["example", "long.csv", "--max-example-size", "1K"][..], "--max-example-size"),
        (&["bomb", "t.csv"], "--max-example-size"),
        (&["deep", "t.csv"], "--max-depth"),
        (&["deep", "t.csv", "--max-depth", "4096"], "--max-depth"),
    ] {
        capped(&folder, &[&["learn"], arguments].concat()).ends_with(1, &[flag]);
    }
}
