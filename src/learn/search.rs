//! The search over frames: plain programs first, and harder ones only while they could be cheaper.

use std::cell::{OnceCell, RefCell};
use std::collections::HashMap;
use std::rc::Rc;

use indexmap::IndexMap;

use super::assign::{Assigner, Bound, Effort, Solution};
use super::bench::{Bench, Workshop};
use super::cost::{Cost, Price, path, rows, test, value};
use super::dfa::NodeSet;
use super::frame::{Frame, optional_starts};
use super::reach::Reach;
use super::task::Task;
use super::witness::{Goal, Need};
use crate::lang::BindingKind;

/// The branches of a table, and what they cost together.
#[derive(Clone)]
pub(super) struct Answer<'t> {
    pub branches: Vec<Solution<'t>>,
    pub price: Price,
}

/// Loops that have not been run yet.
struct Candidate<'a, 'c, 't> {
    set: &'a NodeSet<'t>,
    optional_from: Option<usize>,
    bench: OnceCell<Option<Bench<'a, 'c, 't>>>,
}

pub(super) struct Search<'a, 'c, 't> {
    workshop: &'a Workshop<'a, 'c, 't>,
    task: &'a Task<'c, 't>,
    candidates: Vec<Candidate<'a, 'c, 't>>,
    /// The cheapest whole solution whose filter looks like a mistake in the example.
    pub accident: RefCell<Option<Solution<'t>>>,
    /// Goals that have been searched in vain, with the bound of that search.
    failed: RefCell<HashMap<(Goal, bool), Cost>>,
}

const PLAIN: Effort = Effort { derives: false, most_predicates: 1, most_frames: 250 };
const DERIVED: Effort = Effort { derives: true, most_predicates: 2, most_frames: 24 };
const THOROUGH: Effort = Effort { derives: true, most_predicates: 4, most_frames: 6 };
const MOST_BRANCHES: usize = 8;

impl Candidate<'_, '_, '_> {
    fn cost(&self) -> Cost {
        self.set.loop_cost() + self.optional_from.map_or(0, |_| rows::OPTIONAL)
    }
}

/// The best answer so far.
struct Race<'t> {
    bound: Bound,
    best: Option<Answer<'t>>,
}

impl<'t> Race<'t> {
    /// How much more a frame may cost than `floor` and still be worth a look.
    fn room(&self, floor: Cost) -> Cost {
        self.bound.room(floor + self.best.as_ref().map_or(0, Answer::plain_structure))
    }

    fn enter(&mut self, answer: Option<Answer<'t>>) {
        if let Some(answer) = answer.filter(|answer| answer.price.total() < self.bound.total) {
            (self.bound, self.best) = (Bound::of(&answer.price), Some(answer));
        }
    }
}

impl<'t> Answer<'t> {
    pub fn is_distinct(&self) -> bool {
        self.branches.iter().any(|branch| branch.is_distinct)
    }
    /// What its simple columns cost: positions, counts, lookups. Other loops would need them too.
    fn plain_structure(&self) -> Cost {
        let plain = self.branches[0].choices.iter().filter(|choice| choice.price.structure() < value::EDIT);
        plain.fold(Price::default(), |price, choice| price.and(&choice.price)).structure()
    }

    fn of(solution: Solution<'t>) -> Self {
        Self { price: solution.price.clone(), branches: vec![solution] }
    }

    fn before(first: Solution<'t>, rest: Self) -> Self {
        let price = Price::default().with("union", first.price.structure() + rest.price.structure() + rows::UNION).detailed(first.price.detail.max(rest.price.detail));
        Self { price, branches: [first].into_iter().chain(rest.branches).collect() }
    }
}

impl<'a, 'c, 't> Search<'a, 'c, 't> {
    pub fn new(workshop: &'a Workshop<'a, 'c, 't>) -> Self {
        let has_holes = workshop.task.columns.iter().any(|column| column.cells.contains(&0));
        let variants = |set: &'a NodeSet<'t>| {
            let optional = optional_starts(set).filter(move |_| has_holes).map(Some);
            std::iter::once(None).chain(optional).map(move |optional_from| Candidate { set, optional_from, bench: OnceCell::new() })
        };
        let mut candidates: Vec<Candidate> = workshop.sets.iter().filter(|set| set.is_loop).flat_map(variants).collect();
        candidates.sort_by_key(Candidate::cost);
        Self { workshop, task: workshop.task, candidates, accident: RefCell::default(), failed: RefCell::default() }
    }

    fn bench<'s>(&'s self, candidate: &'s Candidate<'a, 'c, 't>) -> Option<&'s Bench<'a, 'c, 't>> {
        let build = || {
            let frame = Frame::over(self.task, candidate.set, candidate.optional_from)?;
            // Optional loops must keep something that later optional loops would not.
            let keeps_more = |first: usize| {
                let next = optional_starts(candidate.set).filter(|&step| step > first).min().unwrap_or(frame.chain);
                frame.items(next - 1).any(|item| item.is_none())
            };
            candidate.optional_from.is_none_or(keeps_more).then(|| Bench::new(self.workshop, Rc::new(frame)))
        };
        candidate.bench.get_or_init(build).as_ref()
    }

    /// The frames that could have a turn for each row, likeliest first, each with the least that it
    /// would cost.
    fn wide_enough(&self, goal: &Goal) -> Vec<(Cost, &Candidate<'a, 'c, 't>)> {
        let rows = goal.rows.len();
        let has_hole = |row: &&usize| self.task.columns.iter().any(|column| column.cells[**row] == 0);
        let holes = goal.rows.iter().filter(has_hole).count();
        let is_wide = |candidate: &&Candidate| match candidate.optional_from {
            None => candidate.set.items.len() >= rows,
            Some(_) => candidate.set.items.len() + holes >= rows && (candidate.set.is_relevant || candidate.set.items.len() < rows),
        };
        let floor = |candidate: &Candidate| {
            let has_surplus = candidate.set.items.len() + usize::from(candidate.optional_from.is_some()) > rows;
            candidate.cost() + (rows::DISTINCT - 10) * Cost::from(has_surplus && !goal.is_distinct)
        };
        let mut found: Vec<_> = self.candidates.iter().filter(is_wide).map(|candidate| (floor(candidate), candidate)).collect();
        found.sort_by_key(|(floor, candidate)| {
            let excess = (candidate.set.items.len() / rows.max(1)).max(1).ilog2() as Cost;
            floor + 12 * excess + 15 * Cost::from(!candidate.set.is_relevant) - candidate.set.coverage * 2 / 3
        });
        found
    }

    /// The frames that are most likely meant, for saying what went wrong.
    pub fn likely_benches(&self) -> impl Iterator<Item = &Bench<'a, 'c, 't>> {
        self.candidates.iter().filter(|candidate| candidate.set.is_relevant).take(60).filter_map(|candidate| self.bench(candidate))
    }

    pub fn solve(&self, goal: &Goal) -> Option<Answer<'t>> {
        let mut race = Race { bound: Bound::NONE, best: None };
        let (corpus, deadline) = (self.task.corpus, self.task.deadline.get());
        let size: u64 = self.task.documents.iter().map(|tree| tree.node_count() as u64).sum();
        let mut stage = |run: fn(&Self, &Goal, Effort, &mut Race<'t>), effort: Effort| {
            // No stage may starve the later ones; and the simpler the best program so far, the less
            // is to be gained by looking on.
            let share = deadline.saturating_sub(corpus.work()) / 4;
            let patience = race.best.as_ref().map(|best| 4 * ((best.price.structure() - best.plain_structure()).max(0) as u64).pow(2) + 20 * size);
            self.task.deadline.set(corpus.work() + patience.map_or(share, |patience| patience.min(share)));
            self.workshop.may_join.set(effort.derives);
            run(self, goal, effort, &mut race);
            if std::env::var("TRACE").is_ok() { eprintln!("work {} best {:?}", self.task.corpus.work() / 1000, race.best.as_ref().map(|b| (b.price.structure(), b.price.detail))); } // TRACE
        };
        stage(Self::frames, Effort { most_frames: 8, ..PLAIN });
        stage(Self::frames, Effort { most_frames: 2, ..DERIVED });
        stage(Self::frames, Effort { most_frames: 20, most_predicates: 2, ..PLAIN });
        stage(Self::unions, PLAIN);
        stage(Self::unions, Effort { most_frames: 2, ..DERIVED });
        stage(Self::products, PLAIN);
        stage(Self::frames, Effort { most_predicates: 2, ..PLAIN });
        stage(Self::frames, DERIVED);
        stage(Self::products, DERIVED);
        stage(Self::frames, THOROUGH);
        self.task.deadline.set(deadline.midpoint(deadline - Task::BUDGET));
        race.best
    }

    fn try_bench(&self, bench: &Bench<'a, 'c, 't>, goal: &Goal, effort: Effort, race: &mut Race<'t>) {
        let Some((mut assigner, start)) = Assigner::new(bench, goal, Need::AllRows, effort, race.bound) else { return };
        if race.bound.room(assigner.floor()) <= 0 {
            return;
        }
        assigner.solve(&start);
        race.enter(assigner.best.map(Answer::of));
        if let Some(accident) = assigner.accident.filter(|_| goal.rows.len() == self.task.row_documents.len()) {
            let mut known = self.accident.borrow_mut();
            *known = known.take().filter(|known| known.price.total() <= accident.price.total()).or(Some(accident));
        }
    }

    fn frames(&self, goal: &Goal, effort: Effort, race: &mut Race<'t>) {
        // What this effort can find that a plainer one could not costs at least so much.
        let step = if effort.most_predicates > 2 { 2 * test::EQUALS } else { value::EDIT * Cost::from(effort.derives) };
        let is_worthwhile = |floor: Cost, race: &Race| race.room(floor + step) > 0 && !self.task.is_out_of_budget();
        let mut frames = self.wide_enough(goal);
        frames.retain(|(floor, _)| is_worthwhile(*floor, race));
        if effort.derives {
            // Deriving is dear, so the frames whose tree explains most go first.
            frames.truncate(5 * effort.most_frames);
            frames.sort_by_cached_key(|&(floor, candidate)| {
                let bench = self.bench(candidate).filter(|_| !self.task.is_out_of_budget());
                let assigner = bench.and_then(|bench| Assigner::new(bench, goal, Need::AllRows, effort, race.bound));
                let unexplained = assigner.map(|(assigner, start)| self.task.columns.len() - assigner.partly(&start));
                floor + unexplained.map_or(1000, |count| 25 * count.min(4) as Cost)
            });
        }
        frames.truncate(effort.most_frames);
        for (floor, candidate) in frames {
            if let Some(bench) = self.bench(candidate).filter(|_| is_worthwhile(floor, race)) {
                self.try_bench(bench, goal, effort, race);
            }
        }
    }

    /// Frames with more loops than one chain: for two lists, or for a join with many partners.
    fn products(&self, goal: &Goal, effort: Effort, race: &mut Race<'t>) {
        let is_outer = |candidate: &&Candidate| candidate.set.is_relevant && candidate.optional_from.is_none() && candidate.set.items.len() <= 3 * goal.rows.len() && race.room(candidate.cost() + rows::PRODUCT) > 0;
        let outer = self.candidates.iter().filter(is_outer).take(40).take_while(|_| !self.task.is_out_of_budget()).filter_map(|candidate| self.bench(candidate));
        let mut outer: Vec<_> = outer.filter_map(|bench| Some((self.explains(bench, goal)?, bench))).collect();
        outer.sort_by_key(|(explained, _)| std::cmp::Reverse(*explained));
        for (explained, bench) in outer.into_iter().take(4) {
            self.extend(bench, explained, goal, effort, race);
        }
    }

    /// How many columns a frame gives if rows may share turns, unless that is none.
    fn explains(&self, bench: &Bench<'a, 'c, 't>, goal: &Goal) -> Option<usize> {
        let (assigner, start) = Assigner::new(bench, goal, Need::SomeTurn, PLAIN, Bound::NONE)?;
        Some(assigner.partly(&start)).filter(|&explained| explained > 0)
    }

    fn extend(&self, bench: &Bench<'a, 'c, 't>, explained: usize, goal: &Goal, effort: Effort, race: &mut Race<'t>) {
        const MOST_LISTS: usize = 8;
        let (task, frame) = (self.task, &bench.frame);
        if explained == task.columns.len() || frame.bindings.len() >= frame.chain + 3 || task.is_out_of_budget() {
            return;
        }
        let joined = effort.derives.then(|| bench.joined().reaches.iter().filter(|reach| reach.path.steps.last().is_some_and(|step| step.filter.is_some())));
        let lists = bench.near().reaches.iter().filter(|_| !effort.derives || frame.bindings.len() == frame.chain).chain(joined.into_iter().flatten());
        let is_own = |reach: &Reach| frame.turns.iter().enumerate().all(|(index, turn)| turn.items.iter().flatten().any(|item| reach.set(index).contains(item)));
        // A product that must be thinned out much is a join, and is found as one.
        let is_modest = |reach: &Reach| (0..frame.turns.len()).map(|turn| reach.set(turn).len()).sum::<usize>() <= 2 * goal.rows.len() + 2;
        let is_list = |reach: &&Reach<'t>| !reach.is_single() && (reach.path.steps.iter().all(|step| step.pick.is_none()) && reach.price.structure() < 2 * path::JOIN);
        let lists = lists.filter(is_list).filter(|reach| is_modest(reach) && reach.items().any(|item| task.is_relevant(item)) && !is_own(reach));
        let mut grown = Vec::new();
        for list in lists.take(2 * MOST_LISTS).take_while(|_| !task.is_out_of_budget()) {
            let has_holes = list.sets.iter().any(Vec::is_empty) && task.columns.iter().any(|column| column.cells.contains(&0));
            for kind in [BindingKind::Each].into_iter().chain(has_holes.then_some(BindingKind::EachOrNone)) {
                let Some(frame) = frame.extended(task, kind, &list.path, &list.price).filter(|frame| race.bound.room(frame.price.structure()) > 0) else { continue };
                let bench = Bench::new(self.workshop, Rc::new(frame));
                let now = self.explains(&bench, goal).unwrap_or(0);
                if now > explained || (effort.derives && now == explained && bench.frame.turns.len() == goal.rows.len()) {
                    grown.push((now, bench));
                }
            }
        }
        grown.sort_by_key(|(now, bench)| (std::cmp::Reverse(*now), bench.frame.turns.len() != goal.rows.len(), bench.frame.price.total()));
        for (rank, (now, bench)) in grown.iter().take(MOST_LISTS).enumerate() {
            self.try_bench(bench, goal, Effort { most_predicates: 2, ..effort }, race);
            if rank < 2 && *now > explained {
                self.extend(bench, *now, goal, effort, race);
            }
        }
    }

    fn unions(&self, goal: &Goal, effort: Effort, race: &mut Race<'t>) {
        let are_all_different = || {
            let row = |&row: &usize| (self.task.row_documents[row], self.task.columns.iter().map(|column| column.cells[row]).collect::<Vec<_>>());
            goal.rows.iter().map(row).collect::<std::collections::HashSet<_>>().len() == goal.rows.len()
        };
        if race.room(rows::UNION) <= 0 {
            return;
        }
        let found = self.union(goal, effort, race.bound, MOST_BRANCHES);
        race.enter(found);
        if !goal.is_distinct && race.room(rows::UNION + rows::DISTINCT) > 0 && race.best.as_ref().is_none_or(|best| best.branches.len() == 1) && are_all_different() {
            let found = self.union(&Goal { is_distinct: true, ..goal.clone() }, effort, race.bound, MOST_BRANCHES);
            race.enter(found.map(|answer| Answer { price: answer.price.with("distinct", rows::DISTINCT), ..answer }));
        }
    }

    /// Two or more branches: one that gives some of the rows, and whatever gives the rest.
    fn union(&self, goal: &Goal, effort: Effort, bound: Bound, most_branches: usize) -> Option<Answer<'t>> {
        let mut race = Race { bound, best: None };
        if most_branches < 2 || goal.rows.len() < 2 || bound.room(rows::UNION) <= 0 {
            return None;
        }
        for part in self.parts(goal, effort, bound).into_iter().take(if most_branches == MOST_BRANCHES { 4 } else { 2 }) {
            let paid = part.price.structure() + rows::UNION;
            let (given, rows): (Vec<usize>, Vec<usize>) = goal.rows.iter().partition(|row| part.witnesses.iter().any(|(own, _)| own == *row));
            let spare = if goal.is_distinct { [goal.spare.clone(), given].concat() } else { Vec::new() };
            let left = Bound { structure: race.bound.structure - paid, total: race.bound.total - paid };
            race.enter(self.rest(&Goal { rows, spare, is_distinct: goal.is_distinct }, effort, left, most_branches - 1).map(|rest| Answer::before(part, rest)));
        }
        race.best
    }

    fn rest(&self, goal: &Goal, effort: Effort, bound: Bound, most_branches: usize) -> Option<Answer<'t>> {
        let key = (goal.clone(), effort.derives);
        if bound.room(0) <= 0 || self.failed.borrow().get(&key).is_some_and(|&tried| tried >= bound.total) {
            return None;
        }
        let mut race = Race { bound, best: None };
        self.frames(goal, Effort { most_frames: 10, ..PLAIN }, &mut race);
        if effort.derives {
            self.frames(goal, effort, &mut race);
        }
        // One row that needs a filter of its own is a mistake in the example more likely than a part.
        race.best.take_if(|answer| goal.rows.len() == 1 && answer.branches[0].filter.is_some() && answer.price.structure() > test::THRESHOLD + test::EXISTS);
        let found = self.union(goal, effort, race.bound, most_branches);
        race.enter(found);
        if race.best.is_none() {
            self.failed.borrow_mut().insert(key, bound.total);
        }
        race.best
    }

    /// Branches that give some of the rows but not all, best first.
    fn parts(&self, goal: &Goal, effort: Effort, bound: Bound) -> Vec<Solution<'t>> {
        let bound = Bound { structure: bound.structure - rows::UNION, total: bound.total - rows::UNION };
        let is_small = |candidate: &&Candidate| {
            let fits = goal.is_distinct || candidate.set.items.len() < goal.rows.len();
            let may_refer = effort.derives && candidate.set.is_within_relevant;
            fits && candidate.set.steps.len() > 1 && (candidate.set.is_relevant || may_refer) && bound.room(candidate.cost()) > 0
        };
        // The cheap loops are enough: a part that needs dear ones does not pay for the union.
        let is_small = |candidate: &&Candidate| is_small(candidate) && candidate.cost() < rows::ANY_DEPTH + rows::ANY_NAME;
        let mut parts: IndexMap<Vec<usize>, Solution> = IndexMap::new();
        let mut add = |part: Solution<'t>| {
            let mut rows: Vec<usize> = part.witnesses.iter().map(|(row, _)| *row).collect();
            rows.sort_unstable();
            if rows.len() < goal.rows.len() && parts.get(&rows).is_none_or(|known| known.price.total() > part.price.total()) {
                parts.insert(rows, part);
            }
        };
        let mut candidates: Vec<&Candidate> = self.candidates.iter().filter(is_small).collect();
        candidates.sort_by_key(|candidate| candidate.cost() - candidate.set.coverage - 4 * candidate.set.items.len().min(10) as Cost);
        let benches = candidates.into_iter().take(30).take_while(|_| !self.task.is_out_of_budget()).filter_map(|candidate| self.bench(candidate));
        let mut assigners: Vec<_> = benches.filter_map(|bench| Assigner::new(bench, goal, Need::AllTurns, effort, bound)).collect();
        assigners.retain(|(assigner, start)| assigner.partly(start) > 0);
        assigners.sort_by_cached_key(|(assigner, start)| std::cmp::Reverse(assigner.partly(start)));
        for (mut assigner, start) in assigners.into_iter().take(if effort.derives { 5 } else { 30 }) {
            assigner.solve(&start);
            assigner.best.into_iter().for_each(&mut add);
        }
        for rows in self.marked_groups(goal) {
            let mut race = Race { bound, best: None };
            self.frames(&Goal { rows, ..goal.clone() }, Effort { most_frames: effort.most_frames.min(12) / 2, ..effort }, &mut race);
            race.best.into_iter().flat_map(|answer| answer.branches).filter(|part| part.witnesses.len() > 1).for_each(&mut add);
        }
        let mut parts: Vec<Solution> = parts.into_values().collect();
        parts.sort_by_key(|part| (part.price.structure() + rows::UNION) / part.witnesses.len() as Cost);
        parts
    }

    /// Rows that a column of few values, or their empty cells, mark as being of one kind.
    fn marked_groups(&self, goal: &Goal) -> Vec<Vec<usize>> {
        let (columns, first) = (&self.task.columns, goal.rows[0]);
        let like_first = |is_like: &dyn Fn(usize) -> bool| goal.rows.iter().copied().filter(|&row| is_like(row)).collect::<Vec<_>>();
        let markers = columns.iter().filter(|column| !column.is_reference && (3..=4).contains(&column.readings[0].texts.len()));
        let by_value = markers.take(2).map(|column| like_first(&|row| column.cells[row] == column.cells[first]));
        let by_holes = like_first(&|row| columns.iter().all(|column| (column.cells[row] == 0) == (column.cells[first] == 0)));
        by_value.chain([by_holes]).filter(|rows| (2..goal.rows.len()).contains(&rows.len())).collect::<indexmap::IndexSet<_>>().into_iter().collect()
    }
}
