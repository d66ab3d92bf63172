//! Compiles values and conditions, and marks in the trie what their paths must yield.

use super::compile::{Compiler, Home, Reach};
use super::ops::*;
use super::trie::Edge;
use crate::lang::{Axis, Condition, Path, Rendering, Test, Value};
use crate::tree::{Format, Needs};

impl Compiler<'_> {
    fn valued_route(&mut self, path: &Path) -> Route {
        let (route, reach) = self.route(path, false);
        self.need_value(&reach);
        route
    }

    fn position(&mut self, path: &Path, among: Option<&Test>) -> Expression {
        let (node, reach) = self.route(path, false);
        for &spot in reach.spots.iter().filter(|_| reach.splits == 0) {
            let parents = self.parents(&Reach { spots: [spot].into(), ..reach.clone() });
            let edges = match among {
                Some(test) => self.edges(test),
                None => vec![self.tries[reach.source].namesakes(spot)],
            };
            // The survey counts the children of open nodes, by the names that the program has.
            let is_counted = matches!(reach.home, Home::Chunk | Home::Indexing);
            self.down(
                &parents,
                &edges,
                is_counted && (among.is_some() || edges != [Edge::Child(None)]),
            );
            if reach.home != Home::Joined {
                self.mark(&parents, Needs::COUNTED | Needs::SURVEY);
            }
        }
        Expression::Position {
            id: self.next_id(),
            node,
            among: among.map(|test| self.matcher(test)),
        }
    }

    fn render(&mut self, path: &Path, rendering: Rendering) -> Expression {
        let (mut route, reach) = self.route(path, false);
        self.need_value(&reach);
        let Rendering::Json(style) = rendering else {
            self.mark(
                &reach,
                if rendering == Rendering::OwnText { Needs::OWN_TEXT } else { Needs::MARKUP },
            );
            return Expression::Render(route, rendering);
        };
        self.below(&reach, false);
        if !path.steps.last().is_some_and(|last| last.is_plain() && last.axis.selects_member()) {
            return Expression::Render(route, rendering);
        }
        // The last step is taken from the owner, to find an empty array too.
        let (last, lead) =
            path.steps.split_last().map_or((None, &[][..]), |(last, lead)| (Some(last), lead));
        let owner;
        (route, owner) = self.route(&Path { start: path.start, steps: lead.to_vec() }, false);
        let member = last.map_or(owner.clone(), |last| self.axis(&owner, &last.axis, false).1);
        self.mark(&member, Needs::MEMBER);
        self.below(&member, false);
        let names = match last.map(|last| &last.axis) {
            Some(Axis::Child(Test::Names(names))) => {
                Some(names.iter().map(|name| self.names.intern(&name.key())).collect())
            }
            _ => None,
        };
        Expression::Member(route, names, style)
    }

    pub fn expression(&mut self, value: &Value) -> Expression {
        match value {
            Value::Null => Expression::Constant(None),
            Value::Text(text) => Expression::Constant(Some(text.clone())),
            Value::Node(path) => Expression::Node(self.valued_route(path)),
            Value::Name(path) => Expression::Name(self.route(path, false).0),
            Value::Position(path, among) => self.position(path, among.as_ref()),
            Value::Count(path) => Expression::Count(self.route(path, false).0),
            Value::Join(path, separator) => {
                Expression::Join(self.valued_route(path), separator.clone())
            }
            Value::Render(path, rendering) => self.render(path, *rendering),
            Value::Edit(inner, edit) => {
                Expression::Edit(self.expression(inner).into(), edit.clone())
            }
            Value::Concat(parts) => {
                Expression::Concat(parts.iter().map(|part| self.expression(part)).collect())
            }
            Value::Coalesce(options) => {
                Expression::Coalesce(options.iter().map(|option| self.expression(option)).collect())
            }
            Value::If(condition, then, otherwise) => Expression::If(
                self.check(condition).into(),
                self.expression(then).into(),
                self.expression(otherwise).into(),
            ),
        }
    }

    pub fn check(&mut self, condition: &Condition) -> Check {
        match condition {
            Condition::Compare(left, comparison, right) => {
                Check::Compare(self.expression(left), *comparison, self.expression(right))
            }
            Condition::Exists(path) => {
                let (route, reach) = self.route(path, false);
                // Only its text tells whether an element is a placeholder for NULL.
                let source = &self.program.sources[reach.source];
                if source.format == Format::Xml && !source.nulls.is_empty() {
                    self.need_value(&reach);
                }
                Check::Exists(route)
            }
            Condition::SameNode(left, right) => {
                Check::SameNode(self.route(left, false).0, self.route(right, false).0)
            }
            Condition::Not(inner) => Check::Not(self.check(inner).into()),
            Condition::All(parts) => {
                Check::All(parts.iter().map(|part| self.check(part)).collect())
            }
            Condition::Any(parts) => {
                Check::Any(parts.iter().map(|part| self.check(part)).collect())
            }
        }
    }
}
