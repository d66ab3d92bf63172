//! The words of names, and how alike two names are. It knows common English words, and no format.

/// What [`unlikeness`] gives for names that have nothing in common.
pub(crate) const UNLIKE: i32 = 14;

/// Words that say what sort of value a field holds, and not which.
const PLAIN_WORDS: [&str; 23] = [
    "str", "string", "at", "by", "data", "field", "has", "id", "in", "info", "is", "item", "list",
    "name", "of", "on", "record", "row", "text", "the", "to", "val", "value",
];

/// Words for the field that says what kind of thing a record is.
const KIND_WORDS: [&str; 9] =
    ["type", "kind", "class", "category", "role", "status", "state", "lang", "key"];

const SYNONYMS: [&[&str]; 17] = [
    &["no", "nr", "num", "number"],
    &["position", "pos", "index", "idx", "seq", "sequence", "order", "ordinal", "rank", "line"],
    &["count", "total", "n", "num", "number"],
    &["id", "identifier", "key", "ref", "uid", "code"],
    &["type", "kind", "category", "class"],
    &["url", "uri", "href", "link"],
    &["date", "time", "timestamp", "ts", "at", "on", "day"],
    &["lon", "lng", "longitude"],
    &["zip", "postcode", "postal"],
    &["surname", "last", "family"],
    &["forename", "first", "given"],
    &["first", "primary", "main", "lead", "1"],
    &["last", "latest", "final", "current"],
    &["phone", "tel", "telephone"],
    &["text", "body", "content", "message"],
    &["en", "eng", "english"],
    &["name", "title", "label"],
];

/// The words of a name in lower case: `billing_city`, `billingCity` and `Billing City` are alike.
pub(crate) fn words(name: &str) -> Vec<String> {
    let mut words: Vec<String> = Vec::new();
    let (mut previous, mut characters) = (' ', name.chars().peekable());
    while let Some(c) = characters.next() {
        let ends_initials = previous.is_uppercase()
            && characters.peek().is_some_and(|next| next.is_lowercase() && *next != 's');
        let starts_word = !previous.is_alphanumeric()
            || (c.is_uppercase() && (previous.is_lowercase() || ends_initials))
            || c.is_numeric() != previous.is_numeric();
        match words.last_mut() {
            _ if !c.is_alphanumeric() => {}
            Some(word) if !starts_word => word.extend(c.to_lowercase()),
            _ => words.push(c.to_lowercase().collect()),
        }
        previous = c;
    }
    words
}

/// English plurals only. It serves as a hint and for the names of variables.
pub(crate) fn singular(name: &str) -> String {
    let endings = [
        ("ies", "y"),
        ("sses", "ss"),
        ("tuses", "tus"),
        ("ches", "ch"),
        ("shes", "sh"),
        ("xes", "x"),
        ("ss", "ss"),
        ("us", "us"),
        ("is", "is"),
        ("s", ""),
        ("_list", ""),
        ("list", ""),
    ];
    let stem = endings.iter().find_map(|(plural, single)| {
        Some(name.strip_suffix(plural).filter(|stem| stem.len() > 1)?.to_owned() + single)
    });
    stem.unwrap_or_else(|| name.to_owned())
}

pub(crate) fn is_plain(word: &str) -> bool {
    (word.len() == 1 && !word.starts_with(char::is_numeric))
        || PLAIN_WORDS.contains(&word.strip_suffix('s').filter(|it| it.len() > 2).unwrap_or(word))
}

pub(crate) fn says_kind(name: &str) -> bool {
    words(name).iter().any(|word| KIND_WORDS.iter().any(|kind| word.contains(kind)))
}

/// Whether a value is what people write where they have none: `-`, `0000-00-00`, `-1`, `N/A`.
pub(crate) fn is_placeholder(text: &str) -> bool {
    let letters = words(text).concat();
    let is_only = |digit: char| letters.chars().all(|c| c == digit || "tz".contains(c));
    let is_word =
        ["na", "nan", "nil", "none", "null", "n", "tba", "tbd"].contains(&letters.as_str());
    let is_remark = ["unknown", "undefined", "unspecified", "not", "missing"]
        .iter()
        .any(|it| letters.starts_with(it));
    is_only('0') || is_only('9') || text == "-1" || is_word || is_remark
}

/// `qty` of `quantity`: the same start, and the rest in order without a vowel.
fn abbreviates(short: &str, long: &str) -> bool {
    let (mut wanted, mut letters) = (short.chars(), long.chars());
    (3..long.len()).contains(&short.len())
        && wanted.next() == letters.next()
        && wanted.all(|c| !"aeiou".contains(c) && letters.any(|letter| letter == c))
}

/// From 0 to 100.
fn likeness(left: &str, right: &str) -> i32 {
    let (short, long) = if left.len() <= right.len() { (left, right) } else { (right, left) };
    let shared = short.bytes().zip(long.bytes()).take_while(|(a, b)| a == b).count();
    match () {
        () if short == long || (shared > 1 && singular(short) == singular(long)) => 100,
        () if shared == short.len() && shared >= 3 => 90,
        // Forms of one word, and a word within several that are written as one.
        () if shared >= 5 || (shared == 4 && short.len() <= 6) => 85,
        () if short.len() >= 4 && long.contains(short) => 85,
        () if abbreviates(short, long) => 80,
        () if SYNONYMS.iter().any(|it| it.contains(&short) && it.contains(&long)) => 60,
        () if (short.len(), long.len(), shared) == (2, 3, 2) => 60,
        () if short.len() == 1 && shared == 1 && !short.starts_with(char::is_numeric) => 40,
        () => 0,
    }
}

/// From 0 to 100: how well one of these words stands for it.
pub(crate) fn presence(word: &str, among: &[String]) -> i32 {
    let glued = among.windows(2).any(|pair| word.strip_prefix(&*pair[0]) == Some(&*pair[1]));
    if glued { 100 } else { among.iter().map(|other| likeness(word, other)).max().unwrap_or(0) }
}

/// From 0 to 100: how much of a name these words hold. Its plain words count less.
pub(crate) fn share(of: &[String], among: &[String]) -> i32 {
    let weight = |word: &String| if is_plain(word) { 1 } else { 3 };
    let found: i32 = of.iter().map(|word| weight(word) * presence(word, among)).sum();
    found / of.iter().map(weight).sum::<i32>().max(1)
}

/// From 0, for a path that ends in the column's name, up to [`UNLIKE`]. `names` go along the path.
pub(crate) fn unlikeness(column: &[String], names: &[impl AsRef<str>]) -> i32 {
    let last = names.last().map(|name| words(name.as_ref())).unwrap_or_default();
    if !last.is_empty() && last.concat() == column.concat() {
        return 0;
    }
    let all: Vec<String> = names.iter().flat_map(|name| words(name.as_ref())).collect();
    UNLIKE - share(column, &all) / 10 - 3 * share(&last, column) / 100
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_are_alike_across_case_plurals_and_abbreviations() {
        assert_eq!(words("ProductIDType"), ["product", "id", "type"]);
        for (column, field) in [
            ("resolution_date", "resolutiondate"),
            ("qty", "Quantity"),
            ("category", "categories"),
            ("creation", "createdAt"),
        ] {
            assert!(share(&words(column), &words(field)) >= 80, "{column}");
        }
        assert_eq!(share(&words("publisher"), &words("ImprintName")), 0);
    }
}
