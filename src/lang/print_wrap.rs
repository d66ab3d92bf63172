//! Breaks a printed line that is too long.
//!
//! It works on the text, and only ever adds white space between tokens. It puts none after a `/`,
//! which would then divide.

pub(super) const WIDEST_LINE: usize = 100;
const INDENT: usize = 2;

/// The words and signs that may start a line, from those that bind least.
const JOINTS: [&[&str]; 7] = [
    &[" for ", " order by "],
    &[" else "],
    &[" then "],
    &[" or "],
    &[" and "],
    &[" + ", " - "],
    &[" * ", " / "],
];

pub(super) fn width(text: &str) -> usize {
    text.chars().count()
}

/// The line as one or more lines, each with its line break. A name or a text is never broken.
pub(super) fn wrapped(line: &str) -> String {
    let (text, mut lines) = (line.trim(), Lines::default());
    let indent = line.len() - line.trim_start().len();
    lines.add(text, indent, indent + INDENT);
    lines.0
}

/// The bytes of the characters that are in no quotes and no brackets. The outermost brackets count.
fn outermost(text: &str) -> Vec<usize> {
    let (mut found, mut depth, mut is_quoted, mut is_escaped) = (Vec::new(), 0_usize, false, false);
    for (at, character) in text.char_indices() {
        if is_quoted {
            is_quoted = is_escaped || character != '"';
            is_escaped = !is_escaped && character == '\\';
            continue;
        }
        is_quoted = character == '"';
        depth = depth.saturating_sub(usize::from(matches!(character, ')' | ']' | '}')));
        found.extend((depth == 0).then_some(at));
        depth += usize::from(matches!(character, '(' | '[' | '{'));
    }
    found
}

/// The text, cut at each of those `places` where `is_cut` accepts what is before and after.
fn pieces<'t>(
    text: &'t str,
    places: &[usize],
    is_cut: impl Fn(&str, &str) -> bool,
) -> Option<Vec<&'t str>> {
    let cuts = places.iter().copied().filter(|&at| at > 0 && is_cut(&text[..at], &text[at..]));
    let bounds: Vec<usize> = [0].into_iter().chain(cuts).chain([text.len()]).collect();
    (bounds.len() > 2).then(|| bounds.windows(2).map(|pair| &text[pair[0]..pair[1]]).collect())
}

/// Where the longest content of brackets starts and ends, if it is worth lines of its own.
fn longest_bracketed(text: &str, places: &[usize]) -> Option<(usize, usize)> {
    const SHORTEST: usize = 12;
    let pairs = places.windows(2).filter(|pair| text[pair[0]..].starts_with(['(', '[', '{']));
    let contents = pairs.map(|pair| (pair[0] + 1, pair[1]));
    contents.filter(|(start, end)| end - start >= SHORTEST).max_by_key(|(start, end)| end - start)
}

/// Whether an item of a list is a mere name or constant, and so can share a line with others.
fn is_simple(item: &str) -> bool {
    let item = item.trim();
    outermost(item).into_iter().all(|at| !item[at..].starts_with([' ', '/', '(', '[', '{']))
}

#[derive(Default)]
struct Lines(String);

impl Lines {
    fn push(&mut self, text: &str, indent: usize) {
        self.0 += &format!("{:indent$}{text}\n", "");
    }

    /// The first line starts at `indent`, and those that continue it at `hang`.
    fn add(&mut self, text: &str, indent: usize, hang: usize) {
        let text = text.trim();
        if indent + width(text) <= WIDEST_LINE {
            return self.push(text, indent);
        }
        let places = outermost(text);
        let is_item = |before: &str, _: &str| before.ends_with([',', '|']);
        if let Some(items) = pieces(text, &places, is_item) {
            return match items[1..].iter().all(|item| is_simple(item)) && items.len() > 2 {
                true => self.fill(&items, indent, hang),
                false => self.one_each(&items, (indent, hang + INDENT), hang),
            };
        }
        for joints in JOINTS {
            let is_joint = |_: &str, after: &str| joints.iter().any(|it| after.starts_with(it));
            if let Some(parts) = pieces(text, &places, is_joint) {
                // The first `then` stands in line with its `else`.
                let first_hang = if joints == [" else "] { hang } else { hang + INDENT };
                return self.one_each(&parts, (indent, first_hang), hang);
            }
        }
        if let Some((start, end)) = longest_bracketed(text, &places) {
            let inner = hang.max(indent + INDENT);
            self.add(&text[..start], indent, inner);
            self.add(&text[start..end], inner, inner);
            return self.add(&text[end..], inner - INDENT, inner);
        }
        let is_step =
            |before: &str, after: &str| after.starts_with('/') && !before.ends_with(['/', ' ']);
        match pieces(text, &places, is_step) {
            Some(steps) => self.fill(&steps, indent, hang.max(indent + INDENT)),
            None => self.push(text, indent),
        }
    }

    fn one_each(&mut self, parts: &[&str], first: (usize, usize), hang: usize) {
        for (index, part) in parts.iter().enumerate() {
            let (indent, hang) = if index == 0 { first } else { (hang, hang + INDENT) };
            self.add(part, indent, hang);
        }
    }

    /// As many of the parts on each line as fit.
    fn fill(&mut self, parts: &[&str], mut indent: usize, hang: usize) {
        let mut line = String::new();
        for part in parts {
            if !line.is_empty() && indent + width(line.trim_start()) + width(part) > WIDEST_LINE {
                self.add(&std::mem::take(&mut line), indent, hang + INDENT);
                indent = hang;
            }
            line += part;
        }
        self.add(&line, indent, hang + INDENT);
    }
}
