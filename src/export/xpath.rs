//! Paths as XPath: its own steps where the items are nodes, helpers where they may not be, and
//! `xsl:key` for what many rows look up.

use super::legs::{Join, Leg, Visits};
use super::stylesheet::{Xsl, Xslt};
use super::writer::{Syntax, is_letter};
use crate::lang::{Axis, Condition, Name, Path, Pick, Splitter, Start, Step, Test};
use crate::tree::{Format, XML_NAMESPACE};

const ROOT: &str = "$saw:root";

#[derive(Debug, Clone, Copy, PartialEq, Default)]
pub(super) enum Sort {
    /// Or the document.
    #[default]
    Element,
    Attribute,
    PieceOfElement,
    PieceOfAttribute,
    /// Part of an embedded document, or anything else.
    Unknown,
}

/// `/` sorts into document order, and a path of the program does not. This says when both agree.
#[derive(Clone, Copy, PartialEq)]
enum Spread {
    Single,
    /// Nodes at one depth, in document order.
    Level,
    Scattered,
}

struct Reached {
    code: String,
    sort: Sort,
    spread: Spread,
}

fn is_for_attributes(test: &Test) -> bool {
    matches!(test, Test::Attribute(_) | Test::AnyAttribute)
}

impl Sort {
    fn after(self, axis: &Axis) -> Self {
        use Axis::*;
        match (axis, self) {
            (Embedded(_), _) | (_, Self::Unknown) => Self::Unknown,
            (
                Child(test) | Descendant(test) | Ancestor(test) | Preceding(test) | Following(test),
                _,
            ) if is_for_attributes(test) => Self::Attribute,
            (Split(_), Self::Element | Self::PieceOfElement) => Self::PieceOfElement,
            (Split(_), _) => Self::PieceOfAttribute,
            (Parent, Self::PieceOfAttribute) => Self::Attribute,
            _ => Self::Element,
        }
    }

    fn after_all(self, steps: &[Step]) -> Self {
        steps.iter().fold(self, |sort, step| sort.after(&step.axis))
    }

    fn is_node(self) -> bool {
        matches!(self, Self::Element | Self::Attribute)
    }
}

/// How many of the last steps a key's pattern can match, in the order of the path. Only the root
/// may be both steps above a `//` and the start of a path.
fn matchable(from: &Reached, steps: &[Step]) -> usize {
    let is_child = |step: &&Step| step.pick.is_none() && matches!(step.axis, Axis::Child(_));
    let count = match steps {
        [lead @ .., Step { axis: Axis::Descendant(_), pick: None, .. }] => {
            if from.code == ROOT && lead.iter().all(|step| is_child(&step)) {
                steps.len()
            } else {
                1
            }
        }
        _ => steps.iter().rev().take_while(is_child).count(),
    };
    if from.sort.after_all(&steps[..steps.len() - count]) == Sort::Element { count } else { 0 }
}

impl Xsl<'_> {
    pub fn xpath(&mut self, path: &Path) -> (String, Sort) {
        let (code, sort) = match self.variable(path.start) {
            Some(variable) => (&*variable.name, variable.sort),
            None if path.start == Start::Current => (".", self.current.unwrap_or_default()),
            None => (ROOT, Sort::Element),
        };
        let mut reached = Reached { code: code.to_owned(), sort, spread: Spread::Single };
        for leg in self.legs(path) {
            reached = match leg {
                Leg::Step(step) => self.step(reached, &step),
                // Saxon lifts these out of the inner loop by itself.
                Leg::Repeated(steps, Visits::InARow) => self.walk(reached, &steps),
                Leg::Repeated(steps, _) => self.repeated(reached, &steps),
                Leg::Join(join) => self.join(reached, join),
            };
        }
        (reached.code, reached.sort)
    }

    fn walk(&mut self, from: Reached, steps: &[Step]) -> Reached {
        steps.iter().fold(from, |from, step| self.step(from, step))
    }

    fn step(&mut self, from: Reached, step: &Step) -> Reached {
        let sort = from.sort.after(&step.axis);
        let predicates = self.predicates(sort, step.filter.as_ref(), step.pick);
        let is_single = from.spread == Spread::Single;
        let is_backward = matches!(step.axis, Axis::Ancestor(_) | Axis::Preceding(_));
        let keeps_level = matches!(step.axis, Axis::Child(_) | Axis::Keys | Axis::Parent);
        let spread = match () {
            () if is_single && (step.pick.is_some() || step.axis == Axis::Parent) => Spread::Single,
            () if keeps_level && from.spread != Spread::Scattered && from.sort.is_node() => {
                Spread::Level
            }
            () => Spread::Scattered,
        };
        let code = match self.own_axis(from.sort, &step.axis) {
            Some(axis) if is_backward && step.pick.is_none() => {
                format!("reverse({axis}{predicates})")
            }
            Some(axis) if is_single || spread == Spread::Level => {
                let lead = if from.code == "." { String::new() } else { from.code + "/" };
                return Reached { code: format!("{lead}{axis}{predicates}"), sort, spread };
            }
            Some(axis) => axis + &predicates,
            None => self.helper_axis(&step.axis) + &predicates,
        };
        let may_repeat = !is_single && !matches!(step.axis, Axis::Child(_));
        Reached { code: for_each(&from, &code, may_repeat), sort, spread }
    }

    fn predicates(&mut self, sort: Sort, filter: Option<&Condition>, pick: Option<Pick>) -> String {
        let filter =
            filter.map(|filter| self.with_current(sort, |writer| writer.condition(filter)));
        let pick = pick.map(|pick| match pick {
            Pick::Nth(position) => position.to_string(),
            Pick::Last => "last()".to_owned(),
        });
        filter.into_iter().chain(pick).map(|predicate| format!("[{predicate}]")).collect()
    }

    /// The step of XPath that means the same, if there is one.
    fn own_axis(&mut self, from: Sort, axis: &Axis) -> Option<String> {
        let (axis, test) = match axis {
            _ if !from.is_node() => return None,
            Axis::Parent => return Some("..".to_owned()),
            Axis::Keys => ("", &Test::Any),
            Axis::Values => ("self::", &Test::Any),
            Axis::Child(test) => ("", test),
            Axis::Descendant(test) if is_for_attributes(test) => {
                return Some(format!("(.//{})", self.node_test(test)));
            }
            Axis::Descendant(test) => ("descendant::", test),
            Axis::Ancestor(test) => ("ancestor::", test),
            Axis::Preceding(test) if from == Sort::Element => ("preceding-sibling::", test),
            Axis::Following(test) if from == Sort::Element => ("following-sibling::", test),
            _ => return None,
        };
        (axis.is_empty() || !is_for_attributes(test))
            .then(|| format!("{axis}{}", self.node_test(test)))
    }

    fn helper_axis(&mut self, axis: &Axis) -> String {
        let pieces = |separators| format!("saw:pieces(., ({separators}))");
        let (helper, test) = match axis {
            Axis::Parent => return "saw:parent(.)".to_owned(),
            Axis::Keys => return "saw:member-starts(.)".to_owned(),
            Axis::Values => return "saw:member-values(.)".to_owned(),
            Axis::Embedded(Format::Json) => return "saw:embedded-json(.)".to_owned(),
            Axis::Embedded(Format::Xml) => return "saw:embedded-xml(.)".to_owned(),
            Axis::Split(Splitter::Whitespace) => {
                return pieces(self.texts([" ", "\t", "\n", "\r"]));
            }
            Axis::Split(Splitter::At(separator)) => return pieces(self.texts([separator])),
            Axis::Split(Splitter::AnyOf(characters)) => {
                return pieces(self.texts(characters.chars().map(String::from)));
            }
            Axis::Child(test) => ("children", test),
            Axis::Descendant(test) => ("descendants", test),
            Axis::Ancestor(test) => ("ancestors", test),
            Axis::Preceding(test) => ("preceding", test),
            Axis::Following(test) => ("following", test),
        };
        format!("saw:{helper}(.)[saw:labels(.) = {}]", Xslt::test(self, test))
    }

    fn node_test(&mut self, test: &Test) -> String {
        match test {
            Test::Any => "*".to_owned(),
            Test::AnyAttribute => "@*[saw:is-data(.)]".to_owned(),
            Test::Attribute(name) => format!("@{}", self.name_test(name)),
            Test::Names(names) if names.len() == 1 => self.name_test(&names[0]),
            Test::Names(names) => {
                let each = names.iter().map(|name| format!("self::{}", self.name_test(name)));
                format!("*[{}]", each.collect::<Vec<_>>().join(" or "))
            }
        }
    }

    fn name_test(&mut self, Name { namespace, local }: &Name) -> String {
        let is_name = local.starts_with(is_letter)
            && local.chars().all(|c| is_letter(c) || matches!(c, '0'..='9' | '-' | '.'));
        match namespace.as_deref() {
            None if is_name => local.clone(),
            Some(XML_NAMESPACE) if is_name => format!("xml:{local}"),
            Some(uri)
                if is_name && !uri.is_empty() && uri.chars().all(|c| c.is_ascii_graphic()) =>
            {
                format!("ns{}:{local}", self.syntax.namespaces.insert_full(uri.to_owned()).0 + 1)
            }
            uri => {
                let (local, uri) = (self.texts([local]), self.texts([uri.unwrap_or_default()]));
                format!("*[local-name() = {local} and namespace-uri() = {uri}]")
            }
        }
    }

    fn repeated(&mut self, from: Reached, steps: &[Step]) -> Reached {
        if from.code == ROOT {
            let reached = self.walk(from, steps);
            return Reached { code: self.global("from_root", &reached.code), ..reached };
        }
        if let [first @ Step { axis: Axis::Child(_), pick: Some(Pick::Last), .. }, rest @ ..] =
            steps
            && from.sort == Sort::Element
        {
            let unpicked = vec![Step { pick: None, ..first.clone() }];
            let reached = self.keyed(from, &Join::without_equalities(unpicked, first.pick));
            return self.walk(reached, rest);
        }
        let count =
            (1..=steps.len()).rev().find(|&count| matchable(&from, &steps[..count]) == count);
        let (keyed, rest) = steps.split_at(count.unwrap_or(0));
        let reached = match keyed.first().map(|step| &step.axis) {
            Some(Axis::Child(test)) if is_for_attributes(test) => self.walk(from, keyed),
            None => from,
            Some(_) => self.keyed(from, &Join::without_equalities(keyed.to_vec(), None)),
        };
        self.walk(reached, rest)
    }

    fn join(&mut self, from: Reached, mut join: Join) -> Reached {
        let (count, sort) = (matchable(&from, &join.steps), from.sort.after_all(&join.steps));
        if from.code == ROOT && count < join.steps.len() {
            let candidates = self.walk(from, &join.steps).code;
            let own = self.with_current(sort, |writer| writer.join_keys(None, &join.own));
            let index = format!("saw:index({candidates}, function($item) {{ $item ! {own} }})");
            let index = self.global("index_of", &index);
            let sought = self.join_keys(None, &join.sought);
            let predicates = self.predicates(sort, join.filter.as_ref(), join.pick);
            let code = format!("{index}({sought}){predicates}");
            return Reached { code, sort, spread: Spread::Scattered };
        }
        if count == 0 {
            return self.walk(from, &join.into_steps());
        }
        let lead: Vec<Step> = join.steps.drain(..join.steps.len() - count).collect();
        let from = self.walk(from, &lead);
        self.keyed(from, &join)
    }

    /// Looks up in a key that files each candidate under the node that its path starts at.
    fn keyed(&mut self, from: Reached, join: &Join) -> Reached {
        let (mut pattern, mut sort, mut is_deep) = (String::new(), from.sort, false);
        for step in &join.steps {
            let (Axis::Child(test) | Axis::Descendant(test)) = &step.axis else { continue };
            (sort, is_deep) = (sort.after(&step.axis), matches!(step.axis, Axis::Descendant(_)));
            pattern += if is_deep { "//" } else { "/" };
            pattern += &(self.node_test(test) + &self.predicates(sort, step.filter.as_ref(), None));
        }
        let is_global = from.code == ROOT;
        let pattern = if is_global { &pattern } else { pattern.trim_start_matches('/') };
        let start = match is_deep {
            true => "ancestor::node()/generate-id()".to_owned(),
            false => format!("generate-id({})", vec![".."; join.steps.len()].join("/")),
        };
        let start = (!is_global).then_some(start.as_str());
        let own = self.with_current(sort, |writer| writer.join_keys(start, &join.own));
        let key = self.once(format!("{pattern} {own}"), |writer| {
            let name = writer.new_name(if join.own.is_empty() { "path" } else { "join" });
            (format!("<xsl:key name=\"{name}\" match=\"{pattern}\" use=\"{own}\"/>\n"), name)
        });
        let is_single = from.spread == Spread::Single;
        let identity = format!("generate-id({})", if is_single { &from.code } else { "." });
        let sought = self.join_keys(start.and(Some(&identity)), &join.sought);
        let predicates = self.predicates(sort, join.filter.as_ref(), join.pick);
        let lookup = format!("key('{key}', {sought}, {ROOT}){predicates}");
        let code = if is_single { lookup } else { for_each(&from, &lookup, is_deep) };
        Reached { code, sort, spread: Spread::Scattered }
    }
}

fn for_each(from: &Reached, code: &str, may_repeat: bool) -> String {
    let all = if from.code == "." { code.to_owned() } else { format!("{} ! {code}", from.code) };
    if may_repeat { format!("saw:unique({all})") } else { all }
}
