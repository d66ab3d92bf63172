//! The layout of printed programs, and their prefixes.

use super::{Printer, Program, parse};

fn program(text: &str) -> Program {
    parse(text).unwrap_or_else(|error| panic!("{error}\n{text}"))
}

#[test]
fn long_lines_are_wrapped() {
    let text = r#"sawmill 2

source s xml

table t
  for r in /feed/(
    article|inproceedings|proceedings|book|incollection|phdthesis|mastersthesis|www|person|data|
    software|patent
  )
  where r/publication_status = "published, and (more"
    and (
      r/language_of_the_original = "en"
      or r/language_of_the_translation = "en"
      or exists(r/abstract_in_english)
    )
  select
    a = coalesce(
      r/preferred_title_of_the_work,
      r/alternative_title_of_the_work,
      upper(r/working_title_of_the_work)
    )
    b = if r/kind_of_publication = "journal" then r/name_of_the_journal
      else if r/kind_of_publication = "book" then r/name_of_the_publisher
      else "a \" or b"
    c = r/total_price_of_all_the_items_in_the_order_before_taxes
      / r/number_of_all_the_items_in_the_order
    d = r/a_long_name_of_an_element/another_long_name_of_an_element/a_third_long_name_of_an_element
      /last_one
    e = map(
      r/state,
      {
        "A": "accepted by the editors",
        "R": "rejected by the editors",
        "W": "withdrawn by the authors",
        "U": null
      }
    )
"#;
    let program = program(text);
    let (printer, branch) = (Printer::new(&program), &program.tables[0].branches[0]);
    let printed = printer.program(&|_, _, _| None);
    assert!(printed == text, "{printed}");
    assert!(branch.cells.iter().all(|cell| !printer.cell(branch, cell).contains('\n')));
}

#[test]
fn a_comment_keeps_within_the_line() {
    let long = "n".repeat(85);
    let program = program(&format!(
        "sawmill 1 source s json table t for r in /* select a = r/a b = r/{long}"
    ));
    let printed =
        Printer::new(&program).program(&|_, _, _| Some(crate::error::quoted(&"\n".repeat(70))));
    assert_eq!(printed.matches("# \"\\n").count(), 2, "{printed}");
    assert!(printed.lines().all(|line| line.chars().count() <= 100), "{printed}");
}

#[test]
fn the_documents_prefixes_are_preferred_where_valid_and_free() {
    let program = program(
        r#"sawmill 1 namespace a = "urn:table" namespace b = "urn:one" namespace c = "urn:two"
        namespace d = "urn:three" namespace e = "urn:four" source s xml
        table t for r in /a:x select v = r/b:x/c:x/@d:x  w = r/e:x"#,
    );
    let declared = [
        ("urn:one", "table"),
        ("urn:two", "table"),
        ("urn:three", "not.a.word"),
        ("urn:three", "xml"),
        ("urn:four", ""),
        ("urn:four", "f"),
        ("urn:unused", "u"),
    ];
    let declared = declared.map(|(namespace, prefix)| (namespace.to_owned(), prefix.to_owned()));
    let printed = Printer::new(&program).with_prefixes(declared).program(&|_, _, _| None);
    for part in ["in /table2:x", "r/table:x/two:x/@three:x", "r/f:x"] {
        assert!(printed.contains(part), "{printed}");
    }
    assert!(!printed.contains("unused") && parse(&printed).unwrap() == program, "{printed}");
}
