//! A table that a random small program made is learned back.

use fastrand::Rng;
use serde_json::{Value, json};

use super::learn_and_run;
use crate::harness::{Folder, sorted_rows};

fn document(random: &mut Rng) -> String {
    let mut words = 0..;
    let mut word = |random: &mut Rng| {
        format!(
            "{}{}",
            (0..4).map(|_| random.lowercase()).collect::<String>(),
            words.next().unwrap()
        )
    };
    let makers: Vec<Value> =
        (0..4).map(|id| json!({"id": format!("m{id}"), "label": word(random)})).collect();
    let mut order = |_| {
        let line = |_| json!({"sku": word(random), "size": random.u8(1..100), "maker": format!("m{}", random.u8(..4))});
        let lines: Vec<Value> = (0..2).map(line).collect();
        json!({
            "ref": word(random),
            "state": (["new", "paid", "sent"][random.usize(..3)]),
            "buyer": {"mail": format!("{}@{}", word(random), word(random)), "note": random.bool().then(|| word(random))},
            "lines": lines[..random.usize(..=2)],
        })
    };
    json!({"orders": (0..16).map(&mut order).collect::<Vec<_>>(), "makers": makers}).to_string()
}

fn program(random: &mut Rng) -> String {
    let mut cells = vec![
        "order/state",
        "order/buyer/note",
        r#"part(order/buyer/mail, "@", 2)"#,
        "count(order/lines)",
        r#""fixed""#,
    ];
    let mut filters = vec![
        "",
        "",
        r#"where order/state = "paid""#,
        r#"where order/state != "new""#,
        "where exists(order/buyer/note)",
    ];
    let (inner, key) =
        if random.bool() { ("for line in order/lines", "line/sku") } else { ("", "order/ref") };
    if !inner.is_empty() {
        cells.extend([
            "order/ref",
            "line/size",
            "position(line)",
            "order/../makers[./id = line/maker]/label",
        ]);
        filters.push("where line/size < 50");
    }
    random.shuffle(&mut cells);
    let cells = [key].into_iter().chain(cells).take(random.usize(2..=5)).enumerate();
    let cells: String = cells.map(|(index, cell)| format!("c{index} = {cell}\n")).collect();
    format!(
        "sawmill 1 source input json table t for order in /*/orders {inner} {} select {cells}",
        filters[random.usize(..filters.len())]
    )
}

#[test]
fn the_table_of_a_random_program_is_learned_back() {
    for seed in 0..24 {
        let mut random = Rng::with_seed(seed);
        let (document, program) = (document(&mut random), program(&mut random));
        let folder = Folder::with(&[("document", &document), ("t.saw", &program)]);
        let table = folder.sawmill(&["run", "t.saw", "document", "--to", "-"]).succeeds().stdout;
        println!("seed {seed}: {program}");
        assert_eq!(learn_and_run(&document, &table, &document), sorted_rows(&table));
    }
}
