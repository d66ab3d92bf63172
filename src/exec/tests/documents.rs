//! Random documents with few names and values, so that paths match and joins find partners.

use fastrand::Rng;

use crate::lang::tests::programs::one_of;
use crate::tree::Format;

const EMBEDDED: [&str; 4] = [r#"{"a":1,"b":[2,{"a":"x"}]}"#, "[1,2]", r#"[{"b":1},{"a":[]}]"#, ""];

const EMBEDDED_XML: [&str; 4] = [
    r#"<a a="1"> x <b>2</b><a/></a>"#,
    "<b> 1 </b><a><j>[1,2]</j></a>",
    "<a><x>&lt;b>1&lt;/b></x><b>x y</b></a>",
    "",
];

fn escaped_xml(random: &mut Rng) -> String {
    one_of(random, &EMBEDDED_XML).replace('&', "&amp;").replace('<', "&lt;")
}

pub(super) fn random_document(random: &mut Rng, format: Format) -> String {
    let depth = random.usize(1..=3);
    if format == Format::Xml {
        let (name, children) = (one_of(random, &["a", "r"]), xml_children(random, depth, 2));
        return format!("<{name} xmlns:n='urn:n'{}>{children}</{name}>", attributes(random));
    }
    let records: Vec<String> = (0..random.usize(1..4)).map(|_| object(random, depth)).collect();
    match random.u8(..4) {
        0 => format!("[{}]", records.join(",\n")),
        1 => records.join("\n") + "\n",
        2 => records.concat(),
        _ => object(random, depth + 1),
    }
}

fn attributes(random: &mut Rng) -> String {
    let attribute = |name| match random.u8(..3) {
        0 => format!(" {name}=\"{}\"", one_of(random, &["1", "2", " x", "/>", "1,2"])),
        _ => String::new(),
    };
    let plain = ["a", "b"].map(attribute).concat();
    match random.u8(..8) {
        0 => format!("{plain} j='{}'", one_of(random, &EMBEDDED)),
        1 => format!("{plain} x='{}'", escaped_xml(random)),
        _ => plain,
    }
}

fn xml_children(random: &mut Rng, depth: usize, fewest: usize) -> String {
    let other = ["x", " 1 ", "\n", "<!-- </a><a> -->", "<![CDATA[</b><a>]]>", "<?p <a>?>", "&lt;"];
    let count = random.usize(fewest..5);
    let child = |_| match random.u8(..14) {
        0 | 1 => one_of(random, &other).to_owned(),
        2 => format!("<j>{}</j>", one_of(random, &EMBEDDED)),
        3 if random.bool() => format!("<x><![CDATA[{}]]></x>", one_of(random, &EMBEDDED_XML)),
        3 => format!("<x>{}</x>", escaped_xml(random)),
        _ => element(random, depth - 1),
    };
    (0..count).map(child).collect()
}

fn element(random: &mut Rng, depth: usize) -> String {
    let name = one_of(random, &["a", "a", "a", "b", "b", "c", "d", "n:a"]);
    let content = match random.u8(..8) {
        0 => return format!("<{name}{}/>", attributes(random)),
        1..6 if depth > 0 => xml_children(random, depth, 1),
        _ => one_of(random, &["1", "2", "x", " x y\n", "1,2", ""]).to_owned(),
    };
    format!("<{name}{}>{content}</{name}>", attributes(random))
}

fn object(random: &mut Rng, depth: usize) -> String {
    let mut keys = vec!["a", "b", one_of(random, &["c", "d", "j", "j", "x", "x", "odd name"])];
    random.shuffle(&mut keys);
    keys.truncate(one_of(random, &[0, 1, 2, 2, 3, 3, 3, 3]));
    let member = |key: &&str| match *key {
        "j" => format!("\"j\":{:?}", one_of(random, &EMBEDDED)),
        "x" => format!("\"x\":{:?}", one_of(random, &EMBEDDED_XML)),
        _ => format!("{key:?}: {}", value(random, depth - 1)),
    };
    format!("{{{}}}", keys.iter().map(member).collect::<Vec<_>>().join(","))
}

fn value(random: &mut Rng, depth: usize) -> String {
    let leaves = ["1", "1", "2", r#""x""#, r#""1,2""#, r#""x y""#, "null", r#""]},\"[{""#, "[]"];
    match random.u8(..8) {
        0..3 if depth > 0 => object(random, depth),
        3..5 => {
            let count = random.usize(..4);
            let item = |_| match random.bool() && depth > 0 {
                true => object(random, depth),
                false => value(random, depth.saturating_sub(1)),
            };
            format!("[{}]", (0..count).map(item).collect::<Vec<_>>().join(", "))
        }
        _ => one_of(random, &leaves).to_owned(),
    }
}
