//! Encodings, and the syntax of XML and JSON.

use super::{JSON_PROGRAM, folder, read, rows, run};

fn utf16(text: &str, order: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(order).collect()
}

#[test]
fn unicode_is_read_in_every_form() {
    let xml = "<?xml version='1.0' encoding='UTF-16'?>\r\n<r id='1'>\r\n<v>é😀</v></r>\r\n";
    for (format, text) in [("xml", xml), ("json", "{\"id\":1,\r\n\"v\":\"é😀\"}\r\n")] {
        for text in [text.to_owned(), format!("\u{feff}{text}")] {
            for bytes in
                [utf16(&text, u16::to_le_bytes), utf16(&text, u16::to_be_bytes), text.into()]
            {
                assert_eq!(rows(read(format, bytes, &[])), "1,é😀");
            }
        }
    }
}

#[test]
fn legacy_encodings_are_declared_or_stated() {
    for (name, bytes, wanted) in [
        ("ISO-8859-1", &b"\xe9\x80"[..], "1,é\u{80}"),
        ("windows-1252", b"\xe9\x80", "1,é€"),
        ("Shift_JIS", b"\x95\x5c", "1,表"),
    ] {
        let declaration = format!("\n<?xml version='1.0' encoding='{name}'?>");
        let xml = [declaration.as_bytes(), b"<r id='1'><v>", bytes, b"</v></r>"].concat();
        assert_eq!(rows(read("xml", xml, &[])), wanted);
        let json = [b"{\"id\":1,\"v\":\"", bytes, b"\"}"].concat();
        assert_eq!(rows(read("json", json, &["--encoding", name])), wanted);
    }
}

#[test]
fn invalid_bytes_are_never_replaced() {
    let phrases = ["dump:2", "--encoding"];
    read("xml", b"<r id='1'>\n<v>\xe9</v></r>", &[]).ends_with(1, &phrases);
    read("json", b"{}\n{\"v\":\"\xe9\"}\n", &[]).ends_with(1, &phrases);
    read("json", b"{}\n{\"v\":\"\x81\"}\n", &["--encoding", "shift_jis"]).ends_with(1, &phrases);
    read("json", b"{}\n{\"v\":\"\x95\x5c\x8e\xa6\"}\n", &[]).ends_with(1, &phrases);
    let half_a_pair = [utf16("{}\n\"", u16::to_le_bytes), vec![0, 0xd8, b'"', 0]].concat();
    read("json", half_a_pair, &[]).ends_with(1, &phrases);
    read("json", r#"{"v":"\ud800"}"#, &[]).ends_with(1, &["dump:1", "malformed JSON"]);
}

#[test]
fn xml_gives_its_text_whatever_the_markup() {
    for (text, wanted) in [
        ("<r id='1'><v> a<![CDATA[<b>&]]>c </v></r>", "1,a<b>&c"),
        ("<r id='1'><v>a<!-- </v> -->b<?pi x?>c<i>d</i>e</v></r>", "1,abcde"),
        ("<r id='a&#38;\tb'><v>AT &amp; T&#xE9;</v></r>", "a& b,AT & Té"),
        ("\n\n<?xml version='1.0'?><!-- c --><r id='1'/>", "1,"),
        ("<r id='1'/>\n<?xml version='1.0'?><r id='2'/>", "1, 2,"),
        (
            "<!DOCTYPE r [<!ENTITY a 'x&b;'><!ENTITY b '<i>y</i>&#38;#38;'>]><r><v>&a;</v></r>",
            ",xy&",
        ),
        ("<!DOCTYPE d [<!ENTITY r '<r id=\"1\"><v>a</v></r>'>]><d>&r;&r;</d>", "1,a 1,a"),
        ("<!DOCTYPE r [<!ENTITY % p '<!ENTITY e \"x\">'>%p;]><r id='&e;'/>", "x,"),
        (
            r#"<!DOCTYPE d [<!ENTITY q "'"><!ENTITY r "<r id='&q;'><v><![CDATA[&q;]]></v></r>">]><d>&r;</d>"#,
            "',&q;",
        ),
        ("<!DOCTYPE d [<!ATTLIST r id CDATA '7'>]><d><r/><r id='1'/></d>", "7, 1,"),
        ("<!DOCTYPE r SYSTEM 'http://example.invalid/r.dtd'><r id='1'/>", "1,"),
    ] {
        assert_eq!(rows(read("xml", text, &[])), wanted, "{text}");
    }
}

#[test]
fn names_match_by_namespace_and_not_by_prefix() {
    let folder = folder();
    let program =
        "sawmill 1\nnamespace n = \"u\"\nsource input xml\ntable t for r in //n:r select v = r";
    folder.write("xml.saw", program);
    folder.write(
        "dump",
        "<d xmlns:p='u' xmlns:n='w'><p:r>1</p:r><n:r>2</n:r><r xmlns='u'>3</r><r>4</r></d>",
    );
    assert_eq!(rows(run(&folder, "xml", &["dump"])), "1 3");
}

#[test]
fn malformed_xml_is_refused() {
    for (text, phrase) in [
        ("<?xml version='1.0'?>\n", "cut off"),
        ("<d><r id='1'/>", "cut off"),
        ("<r id='1'/>rest", "outside of any element"),
        ("<d><x n='1/><r id='2'/><x n=3'/></d>", "`<` inside this tag"),
        ("<r><v>AT&T</v></r>", "&amp;"),
        ("<r><v>&unknown;</v></r>", "--dtd"),
        (
            "<!DOCTYPE r [<!ENTITY e '1'>]><r/><!DOCTYPE r [<!ENTITY e '2'>]><r id='&e;'/>",
            "DOCTYPE",
        ),
        ("<!DOCTYPE r [<!ENTITY e '<!--&e;-->'>]><r id='&e;'/>", "an attribute cannot hold"),
        ("{}", "it is JSON"),
    ] {
        read("xml", text, &[]).ends_with(1, &["dump", phrase]);
    }
}

#[test]
fn the_dtd_is_found_by_its_name_or_given() {
    let folder = folder();
    folder.write("in/d.xml", r#"<!DOCTYPE r SYSTEM "C:\elsewhere\r.dtd"><r><v>&uuml;</v></r>"#);
    let without = run(&folder, "xml", &["in"]).ends_with(0, &["r.dtd is not beside it", "HTML"]);
    assert_eq!(rows(without), ",ü");
    folder.write(
        "in/r.dtd",
        "<!ENTITY % more SYSTEM 'more.ent'>%more;<![%on;[<!ATTLIST r id CDATA '7'>]]>",
    );
    folder.write("in/more.ent", "\u{feff}<!ENTITY uuml 'ue'>\r\n<!ENTITY % on 'INCLUDE'>");
    assert_eq!(rows(run(&folder, "xml", &["in"])), "7,ue");
    folder.write("other.dtd", "<!ENTITY uuml 'given'>");
    assert_eq!(rows(run(&folder, "xml", &["in", "--dtd", "other.dtd"])), ",given");
}

#[test]
fn no_entity_reads_a_file_into_the_data() {
    let folder = folder();
    folder.write("private.txt", "s3cret");
    let absolute = format!("file://{}", folder.path("private.txt").display());
    for file in ["private.txt", &absolute] {
        for declarations in [
            format!("<!ENTITY e SYSTEM '{file}'>"),
            format!("<!ENTITY f PUBLIC 'p' '{file}'><!ENTITY e '&f;'>"),
            format!("<!ENTITY % f SYSTEM '{file}'><!ENTITY e '%f;'>"),
            format!("<!ENTITY % f SYSTEM '{file}'><!ENTITY % g '<!ENTITY e \"&#37;f;\">'>%g;"),
            format!("<!ENTITY % f SYSTEM '{file}'>%f;"),
        ] {
            for body in ["<r><v>&e;</v></r>", "<r id='&e;'/>"] {
                folder.write("dump", format!("<!DOCTYPE r [{declarations}]>{body}"));
                let ended = run(&folder, "xml", &["dump"]).ends_with(1, &[]);
                assert!(!(ended.stdout + &ended.stderr).contains("s3cret"), "{declarations}");
            }
        }
    }
}

#[test]
fn every_layout_of_json_is_the_same_records() {
    for text in [
        "[{\"id\":1},\n{\"id\":2}]",
        "\n{\"id\":1}\r\n\r\n{\"id\":2}",
        "{\n\"id\":1\n}{\"id\":2}",
        "\u{feff}{\"id\":1}\n\u{feff}{\"id\":2}\n",
        "[{\"id\":1}]\n[]\n[{\"id\":2}]\n",
    ] {
        assert_eq!(rows(read("json", text, &[])), "1, 2,", "{text}");
    }
}

#[test]
fn json_values_keep_their_spelling() {
    let long = "9".repeat(5000);
    for number in ["1.50", "-0", "1E400", "1e-99999999999", &long, "NaN", "Infinity", "-Infinity"] {
        let text = format!("{{\"v\":{number},\"id\":1}}");
        assert_eq!(rows(read("json", text, &[])), format!("1,{number}"));
    }
    assert_eq!(rows(read("json", r#"{"v":"\ud83d\ude00"}"#, &[])), ",😀");
    assert_eq!(rows(read("json", r#"{"v":1,"id":0,"v":[2,3]}"#, &[])), "0,1+2+3");
}

#[test]
fn a_dump_has_no_comments_or_trailing_commas() {
    for text in ["[{\"id\":1},]", "// note\n{\"id\":1}"] {
        read("json", text, &[]).ends_with(1, &["only examples may"]);
    }
}

#[test]
fn a_malformed_line_is_a_bad_record_however_long_it_is() {
    for length in [1, 600_000] {
        let text = format!(
            "{{\"id\":1}}\n{{\"v\":[\"{}\n{{\"id\":3}}\n{{\"id\":4}}\n",
            "x".repeat(length)
        );
        read("json", &text, &[]).ends_with(1, &["dump:2"]);
        let ended = read("json", &text, &["--max-rejects", "1"]).ends_with(3, &["dump:2"]);
        assert_eq!(ended.stdout, "id,v\n1,\n3,\n4,\n");
    }
}

#[test]
fn files_that_people_edit_may_have_a_bom_and_crlf() {
    let folder = folder();
    let saved = |text: &str| format!("\u{feff}{}\r\n", text.replace('\n', "\r\n"));
    folder.write("program.saw", saved(JSON_PROGRAM));
    folder.write("SAWMILL.TOML", saved("[sources.input]\ninput = 'dump'"));
    folder.write("dump", "{\"id\":1}");
    assert_eq!(rows(folder.sawmill(&["run", "SAWMILL.TOML", "--to", "-"])), "1,");
}

#[test]
fn control_characters_never_reach_the_terminal() {
    let folder = folder();
    folder.write("in/\x1b[2J.txt", "text");
    folder.write("in/a.json", "{\"id\":1,\"\\u001b[2J\":1,\"\u{9b}\":2}\n{\"id\":\x1b[2J}\n");
    for flags in [&["in"][..], &["in", "--max-rejects", "1"]] {
        let said = run(&folder, "json", flags).stderr;
        assert!(said.contains("a.json:2") && !said.contains(['\x1b', '\u{9b}']), "{said:?}");
    }
}

#[test]
fn formulas_can_be_kept_as_text() {
    let text = r#"{"id":-1,"v":"=1+1"}"#;
    assert_eq!(rows(read("json", text, &[])), "-1,=1+1");
    assert_eq!(rows(read("json", text, &["--spreadsheet-safe"])), "-1,'=1+1");
}
