//! The search over frames: plain programs first, and harder ones only while they could be cheaper.

use std::cell::{OnceCell, RefCell};
use std::sync::Arc;

use crate::lang::Value;
use crate::learn::evidence::column::Columns;
use crate::learn::evidence::maps::HashMap;
use crate::learn::evidence::task::Task;
use crate::learn::fit::assign::{Assigner, Effort};
use crate::learn::fit::solution::{Bound, Solution};
use crate::learn::fit::support::is_read_as_it_stands;
use crate::learn::fit::witness::{Goal, Need};
use crate::learn::rank::price::Price;
use crate::learn::rank::weights::{Cost, rows, test, value};
use crate::learn::space::dfa::NodeSet;
use crate::learn::space::frame::{Frame, optional_starts};
use crate::learn::space::pools::{FrameSpace, TableSpace};

/// The branches of a table, and what they cost together.
#[derive(Clone)]
pub(crate) struct Answer<'t> {
    pub branches: Vec<Solution<'t>>,
    pub price: Price,
    /// Its loops are those that a person wrote.
    pub is_drawn: bool,
}

/// Loops that have not been run yet.
pub(crate) struct Candidate<'a, 'c, 't> {
    pub set: &'a NodeSet<'t>,
    pub optional_from: Option<usize>,
    space: OnceCell<Option<FrameSpace<'a, 'c, 't>>>,
}

pub(crate) struct Search<'a, 'c, 't> {
    pub table_space: &'a TableSpace<'a, 'c, 't>,
    pub task: &'a Task<'c, 't>,
    pub candidates: Vec<Candidate<'a, 'c, 't>>,
    /// The cheapest whole solution whose filter looks like a mistake in the example.
    pub accident: RefCell<Option<Solution<'t>>>,
    /// Goals that have been searched in vain, with the bound of that search.
    pub failed: RefCell<HashMap<(Goal, bool), Cost>>,
}

pub(crate) const PLAIN: Effort = Effort { derives: false, most_predicates: 1, most_frames: 250 };
const DERIVED: Effort = Effort { derives: true, most_predicates: 2, most_frames: 24 };

const RIVAL_STAGES: usize = 2;

type Stage<'a, 'c, 't> = fn(&Search<'a, 'c, 't>, &Goal, Effort, &mut BestAnswer<'t>);

impl Candidate<'_, '_, '_> {
    pub fn cost(&self) -> Cost {
        self.set.loop_cost() + self.optional_from.map_or(0, |_| rows::OPTIONAL)
    }
}

/// The best answer so far.
pub(crate) struct BestAnswer<'t> {
    pub bound: Bound,
    pub best: Option<Answer<'t>>,
}

impl<'t> BestAnswer<'t> {
    pub fn new(bound: Bound) -> Self {
        Self { bound, best: None }
    }

    /// How much more a frame may cost than `floor` and still be worth a look.
    pub fn room(&self, floor: Cost) -> Cost {
        self.bound.room(floor + self.best.as_ref().map_or(0, Answer::plain_structure))
    }

    pub fn enter(&mut self, answer: Option<Answer<'t>>) {
        if let Some(answer) = answer.filter(|answer| answer.price.total() < self.bound.total) {
            (self.bound, self.best) = (Bound::of(&answer.price), Some(answer));
        }
    }
}

impl<'t> Answer<'t> {
    pub fn is_plain(&self) -> bool {
        self.branches.iter().all(is_read_as_it_stands)
    }

    /// What its simple columns cost: positions, counts, lookups. Other loops would need them too.
    fn plain_structure(&self) -> Cost {
        let plain =
            self.branches[0].choices.iter().filter(|choice| choice.price.structure() < value::EDIT);
        plain.fold(Price::default(), |price, choice| price.and(&choice.price)).structure()
    }

    pub fn made_distinct(self) -> Self {
        Self { price: self.price.with("distinct", rows::DISTINCT), ..self }
    }

    pub fn of(solution: Solution<'t>) -> Self {
        Self { price: solution.price.clone(), branches: vec![solution], is_drawn: false }
    }

    pub fn before(first: Solution<'t>, rest: Self) -> Self {
        let price = Price::default()
            .with("union", first.price.structure() + rest.price.structure() + rows::UNION)
            .detailed(first.price.detail.max(rest.price.detail));
        Self {
            price,
            branches: [first].into_iter().chain(rest.branches).collect(),
            is_drawn: false,
        }
    }
}

impl<'a, 'c, 't> Search<'a, 'c, 't> {
    pub fn new(table_space: &'a TableSpace<'a, 'c, 't>) -> Self {
        let has_holes = table_space.task.has_holes();
        let variants = |set: &'a NodeSet<'t>| {
            let optional = optional_starts(set).filter(move |_| has_holes).map(Some);
            std::iter::once(None).chain(optional).map(move |optional_from| Candidate {
                set,
                optional_from,
                space: OnceCell::new(),
            })
        };
        let mut candidates: Vec<Candidate> =
            table_space.sets.iter().filter(|set| set.is_loop).flat_map(variants).collect();
        candidates.sort_by_key(Candidate::cost);
        Self {
            table_space,
            task: table_space.task,
            candidates,
            accident: RefCell::default(),
            failed: RefCell::default(),
        }
    }

    pub fn space<'s>(
        &'s self,
        candidate: &'s Candidate<'a, 'c, 't>,
    ) -> Option<&'s FrameSpace<'a, 'c, 't>> {
        let build = || {
            let frame = Frame::over(self.task, candidate.set, candidate.optional_from)?;
            // Optional loops must keep something that later optional loops would not.
            let keeps_more = |first: usize| {
                let next = optional_starts(candidate.set)
                    .filter(|&step| step > first)
                    .min()
                    .unwrap_or(frame.chain);
                frame.items(next - 1).any(|item| item.is_none())
            };
            candidate
                .optional_from
                .is_none_or(keeps_more)
                .then(|| FrameSpace::new(self.table_space, Arc::new(frame)))
        };
        candidate.space.get_or_init(build).as_ref()
    }

    /// The frames that could have a turn for each row, likeliest first, each with the least that it
    /// would cost.
    pub fn wide_enough(&self, goal: &Goal) -> Vec<(Cost, &Candidate<'a, 'c, 't>)> {
        let rows = goal.rows.len();
        let has_hole =
            |row: &&usize| self.task.columns.iter().any(|column| column.cells[**row] == 0);
        let holes = goal.rows.iter().filter(has_hole).count();
        let is_wide = |candidate: &&Candidate| match candidate.optional_from {
            None => candidate.set.items.len() >= rows,
            Some(_) => {
                candidate.set.items.len() + holes >= rows
                    && (candidate.set.is_relevant || candidate.set.items.len() < rows)
            }
        };
        let floor = |candidate: &Candidate| {
            let has_surplus =
                candidate.set.items.len() + usize::from(candidate.optional_from.is_some()) > rows;
            candidate.cost()
                + (rows::DISTINCT - 10)
                    * Cost::from(has_surplus && !goal.is_distinct && !self.task.has_partial())
        };
        let mut found: Vec<_> = self
            .candidates
            .iter()
            .filter(is_wide)
            .map(|candidate| (floor(candidate), candidate))
            .collect();
        let samples: Vec<_> = goal
            .rows
            .iter()
            .step_by(rows.div_ceil(3).max(1))
            .map(|&row| self.task.holders(row))
            .collect();
        let is_whole = rows == self.task.row_documents.len();
        found.sort_by_cached_key(|(floor, candidate)| {
            let held = |holders: &HashMap<_, Columns>| {
                candidate
                    .set
                    .items
                    .iter()
                    .filter_map(|item| holders.get(&item.node.identity()))
                    .map(|columns| columns.count_ones())
                    .max()
                    .unwrap_or(0)
            };
            let share = (100 * samples.iter().map(held).min().unwrap_or(0) as usize
                / self.task.columns.len().clamp(1, 64)) as Cost;
            let evidence = if is_whole { share.max(candidate.set.coverage * 2 / 3) } else { share };
            let excess = (candidate.set.items.len() / rows.max(1)).max(1).ilog2() as Cost;
            floor
                + 20 * Cost::from(candidate.set.items.len() > rows && !goal.is_distinct)
                + 12 * excess
                + 15 * Cost::from(!candidate.set.is_relevant)
                + 20 * Cost::from(share == 0)
                - evidence
        });
        found
    }

    /// The frames that are most likely meant, for saying what went wrong.
    pub fn likely_spaces(&self) -> impl Iterator<Item = &FrameSpace<'a, 'c, 't>> {
        self.candidates
            .iter()
            .filter(|candidate| candidate.set.is_relevant)
            .take(60)
            .filter_map(|candidate| self.space(candidate))
    }

    /// Limits the work of the next stage. No stage may starve the later ones; and the simpler the
    /// best program so far, the less is to be gained by looking on.
    fn allot(&self, deadline: u64, effort: Effort, best: Option<&Answer>) {
        let work = self.task.corpus.work();
        let size = self.task.size();
        let share = deadline.saturating_sub(work) / if effort.derives { 2 } else { 7 };
        let patience = best.map_or(share, |best| {
            let suspicion = if best.branches[0].filter.is_some() { 10 } else { 4 };
            suspicion * ((best.price.structure() - best.plain_structure()).max(0) as u64).pow(2)
                + 20 * size
        });
        self.task.deadline.set(work + patience.min(share));
    }

    pub fn solve(&self, goal: &Goal) -> Option<Answer<'t>> {
        let stages: [(Stage<'a, 'c, 't>, Effort); _] = [
            (Self::frames, Effort { most_frames: 8, ..PLAIN }),
            (Self::frames, Effort { most_frames: 2, ..DERIVED }),
            (Self::frames, Effort { most_frames: 20, most_predicates: 2, ..PLAIN }),
            (Self::products, PLAIN),
            (Self::unions, PLAIN),
            (Self::unions, Effort { most_frames: 3, ..DERIVED }),
            (Self::frames, Effort { most_predicates: 2, ..PLAIN }),
            (Self::frames, DERIVED),
            (Self::products, DERIVED),
            (Self::frames, Effort::THOROUGH),
        ];
        let (mut best_so_far, deadline) = (BestAnswer::new(Bound::NONE), self.task.deadline.get());
        let halfway = self.task.corpus.work().midpoint(deadline);
        self.allot(deadline, PLAIN, None);
        let mut trace = Some(self.trace(goal));
        let mut traced = None;
        for (index, (run, effort)) in stages.into_iter().enumerate() {
            // Rows that need no reference are left to the plainest stage first.
            if let Some(trace) =
                trace.take_if(|it| best_so_far.best.is_none() && (it.refers() || index > 0))
            {
                self.allot(deadline, DERIVED, None);
                self.follow(&trace, goal, &mut best_so_far);
                let is_sure = |best: &&Answer| trace.refers() && best.is_plain();
                traced = best_so_far.best.as_ref().filter(is_sure).map(|best| best.price.total());
            }
            // Where following references gave a plain program, only the likeliest rivals get a try.
            if index >= RIVAL_STAGES && traced == Some(best_so_far.bound.total) {
                break;
            }
            self.allot(deadline, effort, best_so_far.best.as_ref());
            run(self, goal, effort, &mut best_so_far);
        }
        self.task.deadline.set(halfway);
        // A forgotten row is likelier than a program that goes a long way round to leave it out.
        let accident = self
            .accident
            .borrow()
            .as_ref()
            .map(|accident| accident.price.structure() + test::EQUALS);
        best_so_far
            .best
            .filter(|best| accident.is_none_or(|accident| best.price.structure() <= accident))
    }

    /// Shows `read` the space of a frame: the one that was searched, if that is still there.
    pub fn with_space<T>(
        &self,
        frame: &Arc<Frame<'t>>,
        fixed: Option<Vec<Option<Value>>>,
        read: impl FnOnce(&FrameSpace<'a, 'c, 't>) -> T,
    ) -> T {
        let mut known = self.candidates.iter().filter_map(|it| it.space.get()?.as_ref());
        match known.find(|space| Arc::ptr_eq(&space.frame, frame)) {
            Some(space) => read(space),
            None => read(
                &FrameSpace::new(self.table_space, frame.clone())
                    .with_fixed(fixed.unwrap_or_default()),
            ),
        }
    }

    pub fn try_frame(
        &self,
        space: &FrameSpace<'a, 'c, 't>,
        goal: &Goal,
        effort: Effort,
        best_so_far: &mut BestAnswer<'t>,
    ) {
        let Some((assigner, start)) =
            Assigner::new(space, goal, Need::AllRows, effort, best_so_far.bound)
        else {
            return;
        };
        if best_so_far.bound.room(assigner.floor()) <= 0 {
            return;
        }
        let best_branch = assigner.solve(&start);
        best_so_far.enter(best_branch.best.map(Answer::of));
        if let Some(accident) =
            best_branch.accident.filter(|_| goal.rows.len() == self.task.row_documents.len())
        {
            accident.displace(&mut self.accident.borrow_mut());
        }
    }

    pub fn frames(&self, goal: &Goal, effort: Effort, best_so_far: &mut BestAnswer<'t>) {
        // What this effort can find that a plainer one could not costs at least so much.
        let step = if effort.most_predicates > 2 {
            2 * test::EQUALS
        } else {
            value::EDIT * Cost::from(effort.derives)
        };
        let is_worthwhile = |floor: Cost, best_so_far: &BestAnswer| {
            best_so_far.room(floor + step) > 0 && !self.task.is_out_of_budget()
        };
        let mut frames = self.wide_enough(goal);
        frames.retain(|(floor, _)| is_worthwhile(*floor, best_so_far));
        if effort.derives {
            // Deriving is dear, so the frames whose tree explains most go first.
            frames.truncate(5 * effort.most_frames);
            frames.sort_by_cached_key(|&(floor, candidate)| {
                let space = self.space(candidate).filter(|_| !self.task.is_out_of_budget());
                let assigner = space.and_then(|space| {
                    Assigner::new(space, goal, Need::AllRows, effort, best_so_far.bound)
                });
                let unexplained = assigner
                    .map(|(assigner, start)| self.task.columns.len() - assigner.partly(&start));
                floor
                    + unexplained.map_or(1000, |count| {
                        (120 * count / self.task.columns.len().max(1)).max(25 * count.min(2))
                            as Cost
                    })
            });
        }
        frames.truncate(effort.most_frames);
        for (floor, candidate) in frames {
            if let Some(space) = self.space(candidate).filter(|_| is_worthwhile(floor, best_so_far))
            {
                self.try_frame(space, goal, effort, best_so_far);
            }
        }
    }
}
