//! Seeded properties of the cutters, the parsers and the DTD.

use fastrand::Rng;

use super::outline::{LIMITS, as_example, assert_cuts_change_nothing, in_chunks};

fn pick(random: &mut Rng, choices: &[&'static str]) -> &'static str {
    choices[random.usize(..choices.len())]
}

fn several(random: &mut Rng, most: usize, mut make: impl FnMut(&mut Rng) -> String) -> Vec<String> {
    (0..random.usize(..=most)).map(|_| make(random)).collect()
}

const DOCTYPE: &str = r#"<?xml version="1.0"?>
<!DOCTYPE a [ <!-- ]> ' --> <?pi ]> ?>
<!ENTITY % kind "CDATA"> <!ENTITY % more "<!ENTITY plain 'te&#120;t'>"> %more;
<!ENTITY marked "<b n='&plain;'>&plain;</b>"> <![INCLUDE[ <!ELEMENT a (b|ab)*> ]]>
<!ATTLIST ab size %kind; "1" tokens NMTOKENS #IMPLIED>
]>
"#;

fn element(random: &mut Rng, depth: usize) -> String {
    let name = pick(random, &["a", "a", "ab", "b", "p:a"]);
    let attributes =
        ["", "", " n='>'", " n=\"'/>\"", "\n n='&amp;'", " xmlns:p='u'", " xmlns='v' "];
    let tag = format!("{name}{}", pick(random, &attributes));
    let leaves = [
        "é",
        "\u{feff}",
        "x > y",
        "\n",
        "\r\n ",
        "&lt;",
        "&uuml;",
        "&#65;",
        "<![CDATA[</a>]]]>",
        "<!--<a>-->",
        "<?pi </a> '?>",
        "\"",
        "&marked;",
    ];
    let content = several(random, 5, |random| match depth > 0 && random.bool() {
        true => element(random, depth - 1),
        false => pick(random, &leaves).to_owned(),
    });
    match content.is_empty() {
        true => format!("<{tag}/>"),
        false => format!("<{tag}>{}</{name}{}>", content.concat(), pick(random, &["", "", "\n"])),
    }
}

fn xml(random: &mut Rng) -> String {
    let roots: Vec<String> = (0..random.usize(1..3)).map(|_| element(random, 4)).collect();
    format!("{DOCTYPE}{}", roots.join("\n"))
}

fn value(random: &mut Rng, depth: usize, space: &'static str) -> String {
    let scalars = [
        "1",
        "-1.50",
        "1E400",
        "123456789012345678901234567890",
        "true",
        "null",
        "NaN",
        "-Infinity",
        r#""""#,
        r#""é]\"}\\""#,
        r#""\ud83d\ude00\n""#,
        r#""{\"a\":[1]}""#,
        r#""// NaN""#,
    ];
    let separator = format!(",{space}");
    match random.usize(..if depth == 0 { 1 } else { 3 }) {
        0 => pick(random, &scalars).to_owned(),
        1 => {
            let items = several(random, 4, |random| value(random, depth - 1, space));
            format!("[{space}{}]", items.join(&separator))
        }
        _ => {
            let members = several(random, 4, |random| {
                let key = pick(random, &["a", "b", "", "\\u0061", "{\\\""]);
                format!("\"{key}\":{space}{}", value(random, depth - 1, space))
            });
            format!("{{{}{space}}}", members.join(&separator))
        }
    }
}

fn json(random: &mut Rng) -> String {
    let space = pick(random, &["", " ", "\n", "\r\n  "]);
    let values: Vec<String> = (0..random.usize(1..5)).map(|_| value(random, 4, space)).collect();
    values.join(pick(random, &["\n", " ", "\r\n\r\n", "\n\u{feff}"])) + pick(random, &["", "\n"])
}

fn mutated(random: &mut Rng, text: &str) -> Vec<u8> {
    let mut bytes = text.as_bytes().to_vec();
    for _ in 0..random.usize(1..3) {
        let start = random.usize(..=bytes.len());
        let span = start..bytes.len().min(start + random.usize(1..6));
        let sign = random.choice(*b"<>/!?-[]{}\"'\\&%;:, \n\x0c\0\xff").unwrap();
        match random.usize(..4) {
            0 => drop(bytes.drain(span)),
            1 => drop(bytes.splice(start..start, bytes[span].to_vec())),
            2 => bytes.insert(start, sign),
            _ => drop(bytes.splice(span, [sign])),
        }
    }
    bytes
}

fn for_cases(count: u64, check: impl Fn(&mut Rng)) {
    (0..count).for_each(|seed| check(&mut Rng::with_seed(seed)));
}

#[test]
fn chunks_of_any_size_give_the_whole_document() {
    for_cases(400, |random| {
        for text in [xml(random), json(random)] {
            let whole = in_chunks(text.as_bytes(), LIMITS.chunk).expect(&text);
            let chunk = random.usize(1..80);
            assert_eq!(in_chunks(text.as_bytes(), chunk).expect(&text), whole, "{chunk}: {text}");
        }
    });
}

#[test]
fn a_damaged_document_fails_in_chunks_if_it_fails_whole() {
    for_cases(3000, |random| {
        for text in [xml(random), json(random)] {
            assert_cuts_change_nothing(&mutated(random, &text), random.usize(1..80));
        }
    });
}

#[test]
fn a_fault_is_reported_at_its_line_wherever_the_cuts_are() {
    let xml = [
        "<a></b>",
        "<a>&no;</a>",
        "<a>&</a>",
        "<a n=1/>",
        "<a n='1><b/></a>",
        "</r x>",
        "<a>1 < 2</a>",
    ];
    let json = [
        "{\"a\" 1}",
        "{a:1}",
        "[1,]",
        "[1 2]",
        "[1}",
        "tru",
        "\x0c",
        "\"\\x\"",
        "01",
        "\"\\ud800\"",
    ];
    let in_xml = xml.map(|fault| format!("<r>\n<a n='1'/>\n{fault}\n<a n='2'/>\n</r>"));
    let in_json = json.map(|fault| format!("[\n{{}},\n{fault},\n{{}}\n]"));
    for text in in_xml.iter().chain(&in_json) {
        for chunk in 1..60 {
            let error = in_chunks(text.as_bytes(), chunk).expect_err(text);
            assert_eq!(error.line(), Some(3), "chunks of {chunk}: {error}");
        }
    }
}

#[test]
fn a_document_that_is_cut_off_fails_at_every_length() {
    for_cases(12, |random| {
        let xml = format!("{DOCTYPE}<r>{}</r>", element(random, 3));
        for text in [xml, format!("[{},\n{{}}]", value(random, 3, "\n"))] {
            for length in 1..text.len() {
                for chunk in [random.usize(1..80), LIMITS.chunk] {
                    let read = in_chunks(&text.as_bytes()[..length], chunk);
                    assert!(read.is_err(), "{length} bytes in chunks of {chunk}: {text}");
                }
            }
        }
    });
}

#[test]
fn both_json_parsers_give_the_same_tree() {
    for_cases(2000, |random| {
        let text = json(random);
        let dump = in_chunks(text.as_bytes(), LIMITS.chunk).expect(&text).0;
        assert_eq!(as_example(text.as_bytes()).expect(&text), dump, "{text}");

        // Examples may have more than dumps may, but what both take must mean the same.
        let damaged = mutated(random, &text);
        if let (Ok(example), Ok((dump, _))) = (as_example(&damaged), in_chunks(&damaged, 64)) {
            assert_eq!(example, dump, "{}", String::from_utf8_lossy(&damaged));
        }
    });
}

#[test]
fn a_damaged_dtd_is_read_or_refused() {
    for_cases(3000, |random| {
        let text = [&mutated(random, DOCTYPE)[..], b"<ab tokens=' a  b'>&marked;</ab>"].concat();
        assert_cuts_change_nothing(&text, 8);
    });
}
