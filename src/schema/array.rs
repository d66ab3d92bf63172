//! Array types, and the two ways to spell a list in one cell: as JSON, and as PostgreSQL does.

use serde::de::IgnoredAny;

use super::ColumnType;

impl ColumnType {
    /// The type of the elements, if this is an array of any number of dimensions.
    pub fn element(&self) -> Option<ColumnType> {
        self.element_name().map(Self::from_sql)
    }

    /// `TEXT` of `TEXT[]`, `TEXT[3][3]`, `TEXT ARRAY` and `TEXT ARRAY[3]`.
    pub fn element_name(&self) -> Option<&str> {
        let Self::Other(name) = self else { return None };
        let mut rest = name.trim_end();
        while let Some((lead, _)) = rest.strip_suffix(']').and_then(|it| it.rsplit_once('[')) {
            rest = lead.trim_end();
        }
        if let Some((lead, word)) = rest.rsplit_once(char::is_whitespace)
            && word.eq_ignore_ascii_case("array")
        {
            rest = lead.trim_end();
        }
        (rest.len() < name.trim_end().len()).then_some(rest)
    }
}

/// The items of a JSON array, or of a PostgreSQL array literal of one dimension. Of JSON, an item
/// that is no string is given as it is spelled.
pub(crate) fn array_items(text: &str) -> Option<Vec<Option<String>>> {
    match json_items(text) {
        Some(items) => items.into_iter().map(json_item_text).collect(),
        None => literal_items(text),
    }
}

/// The JSON of each item. A number keeps its spelling, which a parsed one would lose.
pub(crate) fn json_items(text: &str) -> Option<Vec<&str>> {
    let mut rest = text.trim_ascii().strip_prefix('[')?;
    let count = serde_json::from_str::<Vec<IgnoredAny>>(text).ok()?.len();
    let next = |_| {
        let mut values = serde_json::Deserializer::from_str(rest).into_iter::<IgnoredAny>();
        values.next()?.ok()?;
        let (item, after) = rest.split_at_checked(values.byte_offset())?;
        rest = after.trim_ascii_start().get(1..)?;
        Some(item.trim_ascii_start())
    };
    (0..count).map(next).collect()
}

/// None if it is a string that is no text: one with half a surrogate pair.
pub(crate) fn json_item_text(item: &str) -> Option<Option<String>> {
    match item {
        "null" => Some(None),
        _ if item.starts_with('"') => serde_json::from_str(item).ok(),
        _ => Some(Some(item.to_owned())),
    }
}

fn literal_items(text: &str) -> Option<Vec<Option<String>>> {
    let mut rest = text.trim_ascii().strip_prefix('{')?.strip_suffix('}')?.trim_ascii();
    let mut items = Vec::new();
    while !rest.is_empty() {
        if !items.is_empty() {
            rest = rest.strip_prefix(',')?.trim_ascii_start();
        }
        let item;
        (item, rest) = rest.strip_prefix('"').map_or_else(|| bare_item(rest), quoted_item)?;
        items.push(item);
        rest = rest.trim_ascii_start();
    }
    Some(items)
}

/// The item up to its closing quote, and what follows.
fn quoted_item(text: &str) -> Option<(Option<String>, &str)> {
    let (mut item, mut characters) = (String::new(), text.chars());
    loop {
        match characters.next()? {
            '"' => return Some((Some(item), characters.as_str())),
            '\\' => item.push(characters.next()?),
            other => item.push(other),
        }
    }
}

/// The item up to the next comma, without white space at its end, and what follows.
fn bare_item(text: &str) -> Option<(Option<String>, &str)> {
    let (mut item, mut length, mut characters) = (String::new(), 0, text.chars());
    while !characters.as_str().starts_with(',') {
        match characters.next() {
            None => break,
            Some('"' | '{' | '}') => return None,
            Some(space) if space.is_ascii_whitespace() => item.push(space),
            Some(other) => {
                item.push(if other == '\\' { characters.next()? } else { other });
                length = item.len();
            }
        }
    }
    item.truncate(length);
    let rest = characters.as_str();
    let is_null = text[..text.len() - rest.len()].trim_ascii().eq_ignore_ascii_case("null");
    (length > 0).then(|| (Some(item).filter(|_| !is_null), rest))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_array_type_knows_its_elements() {
        for (array, element) in [
            ("TEXT[]", Some("text")),
            ("integer ARRAY", Some("integer")),
            ("INT ARRAY[3]", Some("integer")),
            ("numeric(5,2)[2][]", Some("numeric(5,2)")),
            ("timestamp(3) with time zone[]", Some("timestamptz(3)")),
            ("mood[]", Some("mood")),
            ("text", None),
            ("my_array", None),
        ] {
            let found = ColumnType::from_sql(array).element();
            assert_eq!(found, element.map(ColumnType::from_sql), "{array}");
        }
    }

    #[test]
    fn both_spellings_give_the_same_items() {
        let wanted = [Some("a b"), None, Some("NULL"), Some(""), Some("\"é\\,}"), Some("1.50")];
        let wanted = Vec::from(wanted.map(|item| item.map(str::to_owned)));
        for text in [
            r#" [ "a b" , null, "NULL", "", "\"\u00e9\\,}", 1.50 ] "#,
            r#"{ a b , null,"NULL","" ,"\"é\\,}",1.50}"#,
            r#"{a\ b,NULL,\NULL,"",\"é\\\,\},1.50}"#,
        ] {
            assert_eq!(array_items(text).as_ref(), Some(&wanted), "{text}");
        }
        assert_eq!([array_items("[]"), array_items("{ }")], [Some(vec![]), Some(vec![])]);
    }

    #[test]
    fn other_text_is_no_array() {
        for text in ["", "a", "[1,]", "[1] 2", "{a,}", "{,}", "{\"a}", "{\"a\":1}", "{{1},{2}}"] {
            assert_eq!(array_items(text), None, "{text}");
        }
    }
}
