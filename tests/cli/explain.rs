//! `sawmill explain`.

use std::process::Command;

use crate::harness::{Ended, Folder};

fn shop() -> Folder {
    let orders = r#"{"no":"A1","lines":[{"sku":"pen"},{"sku":"ink"}]}
        {"no":"</pre></td><img src=x onerror=document.write(1)>","lines":[{"sku":"pen"}]}"#;
    let folder = Folder::with(&[("sales.jsonl", orders)]);
    folder.sawmill(&["init", "sales.jsonl", "--dir", "m"]).succeeds();
    folder
}

#[test]
fn words_say_where_each_column_comes_from() {
    let text = shop().sawmill(&["explain", "m/draft.saw"]).succeeds().stdout;
    let line = "table line
  one row for each sale in /*, and each line in sale/lines:
    id       a generated key: 1, 2, 3 in the order of the dump
    sale_id  the key of the sale row made from sale
    sku      the value of line/sku
";
    assert!(text.contains(line) && text.contains("1 pass for 2 tables"), "{text}");
}

#[test]
fn mermaid_has_the_tables_and_their_references() {
    let expected = r#"erDiagram
  "sale" {
    BIGINT id PK
    TEXT no
  }
  "line" {
    BIGINT id PK
    BIGINT sale_id FK
    TEXT sku
  }
  "sale" ||--o{ "line" : "sale_id"
"#;
    assert_eq!(
        shop().sawmill(&["explain", "m", "--format", "mermaid"]).succeeds().stdout,
        expected
    );
}

/// Points at the last cell, and leaves in the page only what that lit up.
const POINTER: &str = r#"<script>
const cell = [...document.querySelectorAll("td")].pop();
cell.dispatchEvent(new MouseEvent("mouseover", { bubbles: true }));
const lit = [...document.querySelectorAll("pre .lit")];
const record = lit[0].parentElement.parentElement.textContent;
document.body.textContent =
  `lit ${lit.map((node) => node.textContent)}; second ${record.includes("img")}; images ${document.images.length}`;
</script>"#;

#[test]
#[ignore = "needs Chromium"]
fn pointing_at_a_cell_lights_its_node_and_data_stays_text() {
    let folder = shop();
    let page = folder.sawmill(&["explain", "m", "--format", "html"]).succeeds().stdout;
    folder.write("page.html", page + POINTER);
    let mut chromium = Command::new("chromium");
    chromium.args(["--headless", "--disable-gpu", "--no-first-run", "--dump-dom"]);
    chromium.args([
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
    ]);
    // Chromium's sandbox does not start for root.
    chromium.args((whoami::username().unwrap() == "root").then_some("--no-sandbox"));
    chromium.arg(format!("--user-data-dir={}", folder.path("profile").display()));
    let shown = Ended::of(chromium.arg(folder.path("page.html"))).succeeds().stdout;
    assert!(shown.contains("<body>lit \"pen\"; second true; images 0"), "{shown}");
}
