//! Random sequences of loads, against a model in memory.

use std::collections::BTreeMap;

use fastrand::Rng;

use super::*;

on_both!(loads_agree_with_the_model);

const DDL: &str = "
    CREATE TABLE product (id SERIAL PRIMARY KEY, name TEXT NOT NULL, size INT);
    CREATE TABLE orders (id SERIAL PRIMARY KEY, code TEXT NOT NULL UNIQUE, note TEXT);
    CREATE TABLE line (id SERIAL PRIMARY KEY, order_id INT NOT NULL REFERENCES orders,
                       product_id INT REFERENCES product);
    CREATE TABLE tag (line_id INT NOT NULL REFERENCES line ON DELETE CASCADE, word TEXT)";

#[derive(Clone)]
struct Order {
    code: u8,
    note: u8,
    /// A product and tags.
    lines: Vec<(u8, Vec<u8>)>,
}

fn invent(rng: &mut Rng) -> Order {
    let line = |rng: &mut Rng| (rng.u8(..8), (0..rng.u8(..3)).map(|_| rng.u8(..2)).collect());
    let lines = (0..rng.u8(..4)).map(|_| line(rng)).collect();
    Order { code: rng.u8(..12), note: rng.u8(..3), lines }
}

/// 0 stands for NULL.
fn nullable(number: u8, null: &str) -> String {
    if number == 0 { null.to_owned() } else { number.to_string() }
}

fn rows_of(orders: &[Order]) -> Vec<String> {
    let (mut rows, mut products, mut line) = (Vec::new(), Vec::new(), 0);
    for (order, id) in orders.iter().zip(1..) {
        rows.push(format!("orders|{id}|{}|{}", order.code, nullable(order.note, "~")));
        for (product, tags) in &order.lines {
            if !products.contains(product) {
                products.push(*product);
                let size = nullable(product % 2, "~");
                rows.push(format!("product|{}|{}|{size}", products.len(), product / 2));
            }
            line += 1;
            let product = products.iter().position(|known| known == product).unwrap() + 1;
            rows.push(format!("line|{line}|{id}|{product}"));
            rows.extend(tags.iter().map(|tag| format!("tag|{line}|{}", nullable(*tag, "~"))));
        }
    }
    rows
}

/// The orders with their keys, by code.
type Model = BTreeMap<u8, (usize, Order)>;

/// Gives `None` if the load must not succeed.
fn predict(model: &Model, mode: Mode, orders: &[Order]) -> Option<Model> {
    let mut next = match mode {
        Mode::Create if !model.is_empty() => return None,
        Mode::Replace => Model::new(),
        _ => model.clone(),
    };
    for (index, order) in orders.iter().enumerate() {
        if mode == Mode::Upsert && orders[index + 1..].iter().any(|later| later.code == order.code)
        {
            continue;
        }
        let key = next.get(&order.code).map_or(next.len() + 1, |(key, _)| *key);
        if next.insert(order.code, (key, order.clone())).is_some() && mode != Mode::Upsert {
            return None;
        }
    }
    Some(next)
}

fn joined_rows(model: &Model) -> Vec<String> {
    let mut rows = Vec::new();
    for (key, Order { code, note, lines }) in model.values() {
        let order = format!("{key}|{code}|{}", nullable(*note, ""));
        rows.extend(lines.is_empty().then(|| format!("{order}||||")));
        for ((product, tags), place) in lines.iter().zip(1..) {
            let line = format!("{order}|{place}|{}|{}", product / 2, nullable(product % 2, ""));
            rows.extend(tags.is_empty().then(|| format!("{line}|")));
            rows.extend(tags.iter().map(|tag| format!("{line}|{tag}")));
        }
    }
    rows.sort();
    rows
}

fn loads_agree_with_the_model(site: &Site) {
    let mut tables = layout(DDL);
    tables.tables[0].is_distinct = true;
    tables.tables[2].owner = Some(Owner { table: 1, fields: vec![(1, 0)] });
    tables.tables[3].owner = Some(Owner { table: 2, fields: vec![(0, 0)] });
    let identity = if site.server.is_some() { "xmin" } else { "_rowid_" };
    let dump = |table: &str| site.rows(&format!("SELECT {identity}, * FROM {table}"));
    let everything = || ["product", "orders", "line", "tag"].map(dump);
    let (mut rng, mut model) = (Rng::with_seed(6), Model::new());
    site.takes(&tables, Mode::Create, &[""; 0]);
    for step in 0..80 {
        let modes = [Mode::Create, Mode::Replace, Mode::Append, Mode::Upsert, Mode::Upsert];
        let (mode, care) = (modes[rng.usize(..5)], [Care::Fast, Care::Naming(9)][rng.usize(..2)]);
        let count = rng.usize(..if mode == Mode::Upsert { 9 } else { 4 });
        let orders: Vec<_> = (0..count).map(|_| invent(&mut rng)).collect();
        let (rows, predicted) = (rows_of(&orders), predict(&model, mode, &orders));
        let options = SinkOptions { mode, ..SinkOptions::default() };
        let mut sink = open(&site.target, tables.clone(), options).unwrap();
        let verdict = attempt(&mut *sink, &tables, care, &rows);
        let is_taken = matches!(verdict, Ok(Verdict::Taken));
        assert_eq!(is_taken, predicted.is_some(), "step {step}, {mode:?}: {verdict:?}");
        assert_eq!(sink.commit(&[]).is_ok(), is_taken);
        model = predicted.unwrap_or(model);
        let found = site.rows(
            "SELECT o.id, code, note, place, name, size, \
               CASE WHEN line_id IS NOT NULL THEN coalesce(word, '0') END FROM orders AS o \
             LEFT JOIN (SELECT *, row_number() OVER (PARTITION BY order_id ORDER BY id) AS place \
               FROM line) AS l ON order_id = o.id \
             LEFT JOIN product AS p ON p.id = product_id LEFT JOIN tag ON line_id = l.id",
        );
        assert_eq!(found, joined_rows(&model), "step {step}, {mode:?}");
        let strays = "SELECT name FROM product GROUP BY name, size HAVING count(*) > 1 \
                      UNION ALL SELECT word FROM tag WHERE line_id NOT IN (SELECT id FROM line)";
        assert_eq!(site.rows(strays), [""; 0]);
        if mode == Mode::Upsert {
            let before = everything();
            site.takes(&tables, mode, &rows);
            assert_eq!(everything(), before, "step {step}");
        }
    }
}
