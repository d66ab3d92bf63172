//! Random sequences of loads in all modes, with bad records, agree with a simple model.

use std::collections::BTreeMap;

use fastrand::Rng;
use serde_json::json;

use crate::databases::{Site, on_both_databases};

on_both_databases!(loads_agree_with_a_model);

#[derive(Clone)]
struct Order {
    who: String,
    /// Zero breaks a constraint.
    amounts: Vec<u8>,
    labels: Vec<u8>,
}

type Orders = BTreeMap<u8, Order>;

fn random_order(random: &mut Rng) -> (u8, Order) {
    let amounts = (0..random.usize(..3)).map(|_| random.u8(..12)).collect();
    let labels = (0..random.usize(..3)).map(|_| random.u8(..3)).collect();
    (random.u8(..10), Order { who: random.char('a'..='e').into(), amounts, labels })
}

/// The exit status of a load, which changes `stored` unless it fails.
fn model(stored: &mut Orders, mode: &str, input: &[(u8, Order)], max_rejects: usize) -> i32 {
    let mut orders = if mode == "replace" { Orders::new() } else { stored.clone() };
    let mut rejects = 0;
    for (code, order) in input {
        if order.amounts.contains(&0) || (mode != "upsert" && orders.contains_key(code)) {
            rejects += 1;
        } else {
            orders.insert(*code, order.clone());
        }
    }
    if rejects > max_rejects || (mode == "replace" && orders.is_empty()) {
        return 1;
    }
    *stored = orders;
    if rejects > 0 { 3 } else { 0 }
}

fn assert_holds(site: &Site, orders: &Orders, context: &str) {
    let (mut buyers, mut items, mut labels) = (Vec::new(), Vec::new(), Vec::new());
    for (code, order) in orders {
        buyers.push(format!("{code} {}", order.who));
        items.extend(order.amounts.iter().zip(1..).map(|(n, place)| format!("{code} {place} {n}")));
        labels.extend(order.labels.iter().map(|label| format!("{code} {label}")));
    }
    labels.sort();
    for (rows, query) in [
        (buyers, "code, name FROM orders LEFT JOIN customer ON customer = customer.id"),
        (items, "code, place, amount FROM item LEFT JOIN orders ON orders = orders.id"),
        (labels, "code, label FROM label"),
    ] {
        assert_eq!(
            site.query(&format!("SELECT {query} ORDER BY 1, 2")),
            rows.join(", "),
            "{context}"
        );
    }
}

fn loads_agree_with_a_model(site: &Site) {
    let (random, mut stored) = (&mut Rng::with_seed(1), Orders::new());
    site.load("", "").succeeds();
    for _ in 0..std::env::var("SAWMILL_SEEDS").map_or(30, |count| count.parse().unwrap()) {
        let mode = ["replace", "append", "upsert", "upsert"][random.usize(..4)];
        let input: Vec<_> = (0..random.usize(1..7)).map(|_| random_order(random)).collect();
        let line = |(code, Order { who, amounts, labels }): &(u8, Order)| {
            let items: Vec<_> = amounts.iter().map(|n| json!({ "n": n })).collect();
            format!("{}\n", json!({ "code": code, "who": who, "items": items, "labels": labels }))
        };
        let (text, max_rejects) = (input.iter().map(line).collect::<String>(), random.usize(..5));
        let flags = format!("--mode {mode} --max-rejects {max_rejects}");
        let ended = site.load(&text, &flags);
        let context = format!("{flags}\n{text}{}", ended.stderr);
        assert_eq!(ended.status, Some(model(&mut stored, mode, &input, max_rejects)), "{context}");
        assert_holds(site, &stored, &context);
    }
}
