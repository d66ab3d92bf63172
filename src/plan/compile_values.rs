//! Compiles values and conditions, and marks in the trie what their paths must yield.

use super::compile::{Compiler, Home, Reach};
use super::ops::*;
use super::trie::{Edge, Trie};
use crate::lang::functions::Body;
use crate::lang::{Axis, Call, Condition, Function, List, Path, Test, Value};
use crate::tree::{Format, JsonStyle, Needs};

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

    fn read(&mut self, function: Function, path: &Path) -> Expression {
        let (route, reach) = self.route(path, false);
        match function.body {
            Body::Json(style) => return self.json(function, style, path, (route, reach)),
            Body::Node(Needs::FILE, _) => {
                self.tries[reach.source].mark(&[Trie::ROOT].into(), Needs::FILE)
            }
            Body::Node(needs, _) if needs.contains(Needs::VALUE) => {
                self.need_value(&reach);
                self.mark(&reach, needs);
            }
            Body::Node(..) => {}
            _ => return Expression::Count(route),
        }
        Expression::Read(function, route)
    }

    fn fold(&mut self, list: &List, call: &Call<Value>) -> Fold {
        let call = call.map(|value| self.expression(value));
        let Some(each) = &list.each else {
            return Fold { route: self.valued_route(&list.path), value: None, order: None, call };
        };
        let (route, reach) = self.route(&list.path, false);
        self.locals.push(reach);
        let value = Some(self.expression(&each.value));
        let order = each.order.as_ref().map(|(key, descends)| (self.expression(key), *descends));
        self.locals.pop();
        Fold { route, value, order, call }
    }

    fn json(
        &mut self,
        function: Function,
        style: JsonStyle,
        path: &Path,
        (mut route, reach): (Route, Reach),
    ) -> Expression {
        self.need_value(&reach);
        self.below(&reach, false);
        if !path.steps.last().is_some_and(|last| last.is_plain() && last.axis.selects_member()) {
            return Expression::Read(function, route);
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
            Value::Read(function, path) => self.read(*function, path),
            Value::Position(path, among) => self.position(path, among.as_ref()),
            Value::Fold(list, call) => Expression::Fold(self.fold(list, call).into()),
            Value::Call(call) => Expression::Call(call.map(|value| self.expression(value))),
            Value::Named(_, value) => self.expression(value),
            Value::If(condition, then, otherwise) => Expression::If(
                self.check(condition).into(),
                self.expression(then).into(),
                self.expression(otherwise).into(),
            ),
        }
    }

    pub fn check(&mut self, condition: &Condition) -> Check {
        if let Some((value, constants)) = condition.as_one_of() {
            let constants = constants.into_iter().map(str::to_owned).collect();
            return Check::OneOf(self.expression(value), constants);
        }
        match condition {
            Condition::Compare(left, comparison, right) => {
                Check::Compare(self.expression(left), *comparison, self.expression(right))
            }
            Condition::Exists(path) => {
                let (route, reach) = self.route(path, false);
                // Only its text tells whether an element is a placeholder for NULL.
                let source = &self.program.sources[reach.source];
                if (source.format == Format::Xml || reach.is_embedded) && !source.nulls.is_empty() {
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
