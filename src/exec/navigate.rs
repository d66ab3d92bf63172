//! Follows routes through a chunk, and on through the context where a node is open.

use hashbrown::HashSet;

use super::evaluate::Evaluator;
use super::memo::WORTH_REMEMBERING;
use crate::error::Result;
use crate::lang::{Item, Pick, Start};
use crate::plan::{Direction, Leg, Matcher, Move, Route};
use crate::tree::{Kind, Marks, Node};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Demand {
    All,
    /// Only the first item counts, so a join need not fetch all.
    First,
    /// Only the items in this chunk.
    Driving,
}

/// All its children are at hand, and they are few.
#[inline(always)]
fn is_small(node: &Node) -> bool {
    node.size() < WORTH_REMEMBERING && !node.has(Marks::OPEN)
}

impl<'t> Evaluator<'t> {
    #[inline(always)]
    pub fn origin(&self, start: Start) -> Option<Item<'t>> {
        match start {
            Start::Variable(index) => self.variables[index],
            Start::Current => self.current,
            Start::Local(index) => self.locals.iter().nth_back(index).copied(),
            Start::Root | Start::Source(_) => Some(self.tree.root().into()),
        }
    }

    /// The node with all the children that are read from it.
    #[inline]
    pub fn complete(&self, node: Node<'t>) -> Node<'t> {
        let survey = self.around.survey.filter(|_| node.has(Marks::OPEN));
        survey.and_then(|survey| survey.twin(node)).unwrap_or(node)
    }

    /// The node or lack of one, if a route goes from a variable by plain steps that leave no choice.
    /// Nearly all do, and this is much faster than the general way.
    #[inline(always)]
    pub fn only_node(&self, route: &Route) -> Option<Option<Node<'t>>> {
        let Start::Variable(variable) = route.start else { return None };
        let Some(origin) = &self.variables[variable] else { return Some(None) };
        let mut node = origin.whole()?;
        for leg in &route.legs {
            let matcher @ (&Matcher::Name(name) | &Matcher::Attribute(name)) = leg.plain()? else {
                return None;
            };
            match Some(node).filter(is_small)?.children_named(name) {
                (1, child) if matcher.accepts(child) => node = child,
                (0 | 1, _) => return Some(None),
                _ => return None,
            }
        }
        Some(Some(node))
    }

    /// Pushes the items of a route, and gives the index of the first.
    #[inline(always)]
    pub fn select(&mut self, route: &'t Route, demand: Demand) -> Result<usize> {
        let base = self.stack.len();
        let Some(origin) = self.origin(route.start) else { return Ok(base) };
        if let [leg] = route.legs.as_slice()
            && let Some((matcher, parent)) = leg.plain().zip(origin.whole().filter(is_small))
        {
            for child in parent.children() {
                if matcher.accepts(child) {
                    self.stack.push(child.into());
                }
            }
            return Ok(base);
        }
        self.select_from(origin, route, demand)
    }

    fn select_from(&mut self, origin: Item<'t>, route: &'t Route, demand: Demand) -> Result<usize> {
        let base = self.stack.len();
        let legs = match (route.start, route.legs.as_slice()) {
            (Start::Source(source), [Leg::Join(join), rest @ ..]) => {
                self.join_source(source, join, demand == Demand::First)?;
                rest
            }
            (_, legs) => {
                self.stack.push(origin);
                legs
            }
        };
        if demand != Demand::First || !route.has_join() {
            return self.follow(base, legs, demand).map(|()| base);
        }
        // Joins give only their first partners. That will do as long as the first item leads on.
        for leg in legs.chunks(1) {
            let Some(&first) = self.stack.get(base) else { break };
            let end = self.stack.len();
            self.stack.push(first);
            self.follow(end, leg, demand)?;
            if self.stack.len() == end {
                self.stack.truncate(base);
                return self.select_from(origin, route, Demand::All);
            }
            if end - base == 1 {
                self.stack.remove(base);
            } else {
                self.stack.truncate(end);
                self.follow(base, leg, demand)?;
            }
        }
        Ok(base)
    }

    /// Replaces the items from `base` on with those that the legs lead to.
    pub fn follow(&mut self, base: usize, legs: &'t [Leg], demand: Demand) -> Result<()> {
        let drives = demand == Demand::Driving;
        let one_is_enough = demand == Demand::First;
        for leg in legs {
            let end = self.stack.len();
            for index in base..end {
                match leg {
                    Leg::Step(step) => self.step(self.stack[index], step, drives)?,
                    Leg::Join(join) => self.join_within(self.stack[index], join, one_is_enough)?,
                }
            }
            self.stack.drain(base..end);
            if end - base > 1
                && !matches!(leg, Leg::Step(Move { direction: Direction::Child(_), .. }))
            {
                let mut seen = HashSet::new();
                let items: Vec<Item> =
                    self.stack.drain(base..).filter(|item| seen.insert(item.identity())).collect();
                self.stack.extend(items);
            }
        }
        Ok(())
    }

    #[inline]
    fn step(&mut self, from: Item<'t>, step: &'t Move, drives: bool) -> Result<()> {
        let items = |matcher: &'t Matcher| {
            move |node: Node<'t>| matcher.accepts(node).then(|| Item::from(node))
        };
        match (&step.direction, from.whole()) {
            (Direction::Parent, _) => self.narrow(from.parent().map(Item::from).into_iter(), step),
            (Direction::Ancestor(matcher), _) => {
                self.narrow(from.ancestors().filter_map(items(matcher)), step)
            }
            (Direction::Split(splitter), _) => self.narrow(from.pieces(splitter), step),
            (Direction::Embedded(format), _) => {
                let document = from.embedded(*format)?;
                self.narrow(
                    document.into_iter().flat_map(Node::children).filter_map(items(&Matcher::Any)),
                    step,
                )
            }
            (_, None) => Ok(()),
            (Direction::Values, Some(node)) => {
                self.narrow(node.member_values().map(Item::from), step)
            }
            (Direction::Child(matcher), Some(node)) if matcher.is_attribute() => self.narrow(
                node.children()
                    .take_while(|child| child.kind() == Kind::Attribute)
                    .filter_map(items(matcher)),
                step,
            ),
            (Direction::Child(_) | Direction::Descendant(_), Some(node)) => {
                self.descend(node, step, drives)
            }
            (Direction::Preceding(matcher), Some(node)) => self.beside(node, matcher, step, true),
            (Direction::Following(matcher), Some(node)) => self.beside(node, matcher, step, false),
        }
    }

    /// Pushes the candidates that pass the step's filter and pick.
    #[inline]
    pub fn narrow(
        &mut self,
        candidates: impl Iterator<Item = Item<'t>>,
        step: &'t Move,
    ) -> Result<()> {
        let (mut count, mut last) = (0, None);
        for item in candidates {
            if let Some(filter) = &step.filter
                && !self.at(item, |evaluator| evaluator.holds(filter))?
            {
                continue;
            }
            count += 1;
            match step.pick {
                None => self.stack.push(item),
                Some(Pick::Nth(position)) if position != count => {}
                Some(Pick::Nth(_)) => {
                    self.stack.push(item);
                    break;
                }
                Some(Pick::Last) => last = Some(item),
            }
        }
        self.stack.extend(last);
        Ok(())
    }

    #[inline]
    fn below(&mut self, node: Node<'t>, step: &'t Move) -> Result<()> {
        match &step.direction {
            Direction::Child(matcher) => self.narrow(
                node.children().filter(|&child| matcher.accepts(child)).map(Item::from),
                step,
            ),
            Direction::Descendant(matcher) => self.narrow(
                node.descendants().filter(|&child| matcher.accepts(child)).map(Item::from),
                step,
            ),
            _ => Ok(()),
        }
    }

    #[inline]
    fn descend(&mut self, node: Node<'t>, step: &'t Move, drives: bool) -> Result<()> {
        let (base, whole) = (
            self.stack.len(),
            if drives && step.pick.is_none() { node } else { self.complete(node) },
        );
        if drives && whole != node {
            self.below(whole, step)?;
            let picked = self.stack.drain(base..).next().map(|item| item.node.identity());
            self.stack.extend(
                node.descendants().find(|found| Some(found.identity()) == picked).map(Item::from),
            );
        } else if drives || !step.is_constant || whole.size() < WORTH_REMEMBERING {
            self.below(whole, step)?;
        } else if self.memos[step.id].from == Some(whole) {
            self.stack.extend_from_slice(&self.memos[step.id].items);
        } else {
            self.below(whole, step)?;
            self.remember(step.id, whole, base);
        }
        Ok(())
    }
}
