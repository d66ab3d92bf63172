//! Regular expressions, in the part of the syntax that JavaScript and Java (in Saxon) share.
//!
//! A pattern is written anew from its parsed form, in which flags are applied and each class is a
//! list of ranges, so nothing depends on another engine's idea of `\d`, `.` or case. An engine that
//! backtracks then finds the same match as the crate, but for what is refused here.

use regex_syntax::hir::{Class, ClassUnicode, ClassUnicodeRange, Hir, HirKind, Look, Repetition};

pub(super) struct Dialect {
    /// The ranges of the characters that a text can hold.
    pub alphabet: &'static [(char, char)],
    pub end_of_text: &'static str,
}

/// What a call wants to know of a match.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Wanted {
    Existence,
    FirstMatch,
    EachMatch,
}

pub(super) struct Translated {
    pub source: String,
    /// For each group from 0, whether a match may leave it out.
    pub is_optional: Vec<bool>,
}

/// The end of a sentence that starts with the pattern.
type Outcome<T = ()> = Result<T, &'static str>;

/// How often the part at hand takes part in a match.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Occurs {
    Once,
    Perhaps,
    Repeatedly,
}

struct Translator {
    made: Translated,
    wanted: Wanted,
    alphabet: ClassUnicode,
    end_of_text: &'static str,
}

pub(super) fn translate(
    pattern: &regex::Regex,
    wanted: Wanted,
    Dialect { alphabet, end_of_text }: Dialect,
) -> Outcome<Translated> {
    let hir = regex_syntax::parse(pattern.as_str()).map_err(|_| "cannot be parsed")?;
    // Engines differ in whether an empty match may follow another match.
    if wanted == Wanted::EachMatch && may_be_empty(&hir) {
        return Err("can match the empty text");
    }
    let ranges = alphabet.iter().map(|&(first, last)| ClassUnicodeRange::new(first, last));
    let made = Translated { source: String::new(), is_optional: vec![false] };
    let mut translator =
        Translator { made, wanted, alphabet: ClassUnicode::new(ranges), end_of_text };
    translator.write(&hir, Occurs::Once)?;
    if wanted != Wanted::Existence && translator.made.is_optional.len() != pattern.captures_len() {
        return Err("has a group that is repeated no times");
    }
    Ok(translator.made)
}

fn may_be_empty(hir: &Hir) -> bool {
    hir.properties().minimum_len().is_none_or(|length| length == 0)
}

impl Translator {
    fn push(&mut self, code: &str) {
        self.made.source.push_str(code);
    }

    fn write(&mut self, hir: &Hir, occurs: Occurs) -> Outcome {
        match hir.kind() {
            HirKind::Empty => {}
            HirKind::Literal(literal) => {
                for c in str::from_utf8(&literal.0).map_err(|_| "matches bytes")?.chars() {
                    self.class(ClassUnicode::new([ClassUnicodeRange::new(c, c)]));
                }
            }
            HirKind::Class(Class::Unicode(class)) => self.class(class.clone()),
            HirKind::Class(Class::Bytes(class)) => {
                self.class(class.to_unicode_class().ok_or("matches bytes")?);
            }
            HirKind::Look(Look::Start) => self.push("^"),
            HirKind::Look(Look::End) => self.push(self.end_of_text),
            HirKind::Look(_) => return Err("looks for the edge of a word or a line"),
            HirKind::Repetition(repetition) => self.repetition(repetition, occurs)?,
            HirKind::Capture(group) if self.wanted == Wanted::Existence => {
                self.write(&group.sub, occurs)?;
            }
            HirKind::Capture(group) => self.group(&group.sub, occurs)?,
            HirKind::Concat(parts) => parts.iter().try_for_each(|part| self.write(part, occurs))?,
            HirKind::Alternation(options) => {
                for (index, option) in options.iter().enumerate() {
                    self.push(if index == 0 { "(?:" } else { "|" });
                    self.write(option, occurs.max(Occurs::Perhaps))?;
                }
                self.push(")");
            }
        }
        Ok(())
    }

    fn group(&mut self, inside: &Hir, occurs: Occurs) -> Outcome {
        match occurs {
            // JavaScript forgets such a group at each turn.
            Occurs::Repeatedly => return Err("repeats a group that captures; `(?:…)` does not"),
            // `regex-group` in XSLT cannot tell the two apart.
            Occurs::Perhaps if may_be_empty(inside) => {
                return Err("has a group that may be either empty or left out");
            }
            _ => self.made.is_optional.push(occurs == Occurs::Perhaps),
        }
        self.push("(");
        self.write(inside, occurs)?;
        self.push(")");
        Ok(())
    }

    fn repetition(&mut self, repetition: &Repetition, occurs: Occurs) -> Outcome {
        let Repetition { min, max, greedy, sub } = repetition;
        // Each engine has its own way out of a turn that takes nothing.
        if may_be_empty(sub) {
            return Err("repeats something that can be empty");
        }
        let is_atom = matches!(sub.kind(), HirKind::Class(_));
        let own = if *max == Some(1) { Occurs::Perhaps } else { Occurs::Repeatedly };
        self.push(if is_atom { "" } else { "(?:" });
        self.write(sub, occurs.max(own))?;
        self.push(if is_atom { "" } else { ")" });
        self.push(&match (min, max) {
            (0, Some(1)) => "?".to_owned(),
            (0, None) => "*".to_owned(),
            (1, None) => "+".to_owned(),
            (_, None) => format!("{{{min},}}"),
            (_, Some(max)) if min == max => format!("{{{min}}}"),
            (_, Some(max)) => format!("{{{min},{max}}}"),
        });
        self.push(if *greedy || Some(min) == max.as_ref() { "" } else { "?" });
        Ok(())
    }

    fn class(&mut self, mut class: ClassUnicode) {
        let is_negated = class.ranges().last().is_some_and(|range| range.end() == char::MAX);
        if is_negated {
            class.negate();
        }
        class.intersect(&self.alphabet);
        let range = |range: &ClassUnicodeRange| {
            let [first, last] = [range.start(), range.end()].map(|c| escaped(c, r"\[]^-"));
            if first == last { first } else { format!("{first}-{last}") }
        };
        self.push(&match (class.ranges(), is_negated) {
            ([], true) => r"[\s\S]".to_owned(),
            ([], false) => r"[^\s\S]".to_owned(),
            ([one], false) if one.start() == one.end() => escaped(one.start(), r"\[]^$.|?*+(){}"),
            (ranges, true) => format!("[^{}]", String::from_iter(ranges.iter().map(range))),
            (ranges, false) => format!("[{}]", String::from_iter(ranges.iter().map(range))),
        });
    }
}

fn escaped(c: char, special: &str) -> String {
    if special.contains(c) { format!("\\{c}") } else { c.to_string() }
}
