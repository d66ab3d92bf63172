use std::io::{Cursor, Write};

use super::sheet_in;

const LIMIT: usize = 1 << 16;

/// The header and the rows, with `|` between cells and `/` between rows; or the error.
fn read_knowing(bytes: impl AsRef<[u8]>, known: &[String]) -> String {
    match sheet_in(bytes.as_ref(), LIMIT, known) {
        Ok(sheet) => {
            let rows = [sheet.header].into_iter().chain(sheet.rows.into_iter().map(|row| row.1));
            rows.map(|cells| cells.join("|")).collect::<Vec<_>>().join("/")
        }
        Err(error) => error.to_string(),
    }
}

fn read(bytes: impl AsRef<[u8]>) -> String {
    read_knowing(bytes, &[])
}

#[test]
fn every_way_to_save_a_table_gives_the_same_cells() {
    let wanted = "id|café/1|a,b/2|€";
    for text in [
        "id,café\n1,\"a,b\"\n2,€",
        "\u{feff}id;café\r\n1;a,b\r\n2;€\r\n",
        "id\tcafé\r1\ta,b\r2\t€\r",
        "sep=;\nid;café\n1;a,b\n2;€\n",
        "My table\nid,café\n1,\"a,b\"\n2,€\n",
        "Orders, 2024;;\n;;\nid;café;\n1;a,b;\n;;\n2;€;\n\n",
        ",id,,café,,\n,1,,\"a,b\",,\n,2,,€\n",
        " id , cafe\u{301} \n1, \"a,b\" \n\"2\",€\n",
    ] {
        assert_eq!(read(text), wanted, "{text:?}");
    }
    let text = "\u{feff}id\tcafé\r\n1\ta,b\r\n2\t€\r\n";
    for order in [u16::to_le_bytes, u16::to_be_bytes] {
        assert_eq!(read(text.encode_utf16().flat_map(order).collect::<Vec<_>>()), wanted);
    }
    assert_eq!(read(b"id;caf\xe9\n1;a,b\n2;\x80\n"), wanted);
}

#[test]
fn quotes_are_read_as_they_were_meant() {
    assert_eq!(
        read("a,b\n\"x\n\"\"y\"\"\",\"Al\" Smith\n5\" disk,\"\""),
        "a|b/x\n\"y\"|\"Al\" Smith/5\" disk|"
    );
    assert_eq!(read("a\nx\n\"\"\n\ny\n"), "a/x//y");
}

#[test]
fn no_row_is_taken_for_the_header() {
    assert_eq!(read("name;price, EUR\nx;1,5\n"), "name|price, EUR/x|1,5");
    assert_eq!(read("price\n1,5\n2,5\n"), "price/1,5/2,5");
    assert_eq!(read("name\nSmith, John\nDoe\n"), "name/Smith, John/Doe");
    assert_eq!(read("Made,today\n\na,b,c\n1,2,3\n"), "a|b|c/1|2|3");
    let known = ["name".to_owned()];
    assert_eq!(
        read_knowing("name\nSmith, John\nDoe, Jane\n", &known),
        "name/Smith, John/Doe, Jane"
    );
    assert_eq!(read_knowing("People\nname\nDoe\n", &known), "name/Doe");
}

#[test]
fn a_broken_table_is_refused_at_its_line() {
    for (text, wanted) in [
        ("a,b\n1,\"x\n2,y\n", "line 2: a quote in this row is not closed"),
        ("a,b\n1,\"x\n2,\"y\"\n", "line 2: a quote in this row is not closed"),
        ("a,b\n\"x\ny\",1\nw,x,y,z\n3,4\n", "line 4: this row has a cell in column 3"),
        ("a;b\n1;2;3\n", "line 2: this row has a cell in column 3"),
        ("Id,id\n1,2\n", "line 1: the columns `Id` and `id`"),
        ("\n \n", "the table is empty"),
    ] {
        assert!(read(text).starts_with(wanted), "{text:?}: {}", read(text));
    }
}

fn workbook(rows: &str) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    let relation = |kind: &str, target: &str| {
        format!(
            r#"<Relationships><Relationship Id="r1" Target="{target}"
            Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/{kind}"/></Relationships>"#
        )
    };
    for (name, content) in [
        ("_rels/.rels", &*relation("officeDocument", "xl/workbook.xml")),
        ("xl/workbook.xml", r#"<workbook><sheets><sheet name="S" r:id="r1"/></sheets></workbook>"#),
        ("xl/_rels/workbook.xml.rels", &relation("worksheet", "worksheets/s.xml")),
        (
            "xl/styles.xml",
            r#"<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="22"/></cellXfs></styleSheet>"#,
        ),
        ("xl/worksheets/s.xml", &format!("<worksheet><sheetData>{rows}</sheetData></worksheet>")),
    ] {
        archive.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
        archive.write_all(content.as_bytes()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

fn text_cell(place: &str, text: &str) -> String {
    format!(r#"<c r="{place}" t="inlineStr"><is><t>{text}</t></is></c>"#)
}

#[test]
fn a_workbook_gives_its_numbers_and_dates_as_text() {
    let (title, a, b) = (text_cell("A1", "Title"), text_cell("B3", "a"), text_cell("C3", "b"));
    let rows = format!(
        r#"<row r="1">{title}</row><row r="3">{a}{b}</row>
        <row r="4"><c r="B4"><v>1.5</v></c><c r="C4" s="1"><v>45352</v></c></row>
        <row r="5"><c r="B5" t="b"><v>1</v></c><c r="C5" s="1"><v>45352.5</v></c></row>"#
    );
    assert_eq!(read(workbook(&rows)), "a|b/1.5|2024-03-01/true|2024-03-01 12:00:00");
}

#[test]
fn a_small_workbook_cannot_take_much_memory() {
    let corners =
        format!("<row>{}</row><row>{}</row>", text_cell("A1", "a"), text_cell("XFD1048576", "b"));
    assert!(read(workbook(&corners)).contains("a cell in column 16384"));
    assert!(read(workbook(&" ".repeat(LIMIT))).contains("--max-example-size"));
}
