//! One thread of the search: what it starts from, how long it cools, and when it stops.

use std::time::Instant;

use fastrand::Rng;

use super::activity::Activity;
use super::annealing::Annealer;
use super::construct::{Recipes, beam, first_list, import};
use super::counted::counted;
use super::lines::{Lines, are_lines};
use super::problem::Problem;
use super::shop::{Population, is_shop};
use super::timetable::Score;
use crate::schedule::Schedule;
use crate::solve::incumbent::{Candidate, Count, Source};
use crate::solve::strategies::retime::retimed;
use crate::solve::strategy::{Context, Stop};
use crate::solve::tolerance::LEAST_GAIN;
use crate::verify::{Replay, verify};

/// Work is counted in steps of the timetable, of which a core makes some twenty million in a second.
/// The worker looks up from its moves after about so many.
const STEPS_IN_A_SPELL: u64 = 20_000;
/// For each activity, and at most.
const OPENING_STEPS: (u64, u64) = (2_000, 150_000);
/// With no gain for so many steps for each pair of activities, within a range, it has stalled.
const PATIENCE: u64 = 20_000;
const PATIENCE_RANGE: (u64, u64) = (1_000_000, 150_000_000);
/// A user who gives a time limit, or has no schedule yet, is so much more patient.
const MORE_PATIENCE: u64 = 8;
/// Relative. A smaller gain does not renew its patience.
const NOTABLE_GAIN: f64 = 5e-4;
/// A full cooling takes so many steps for each pair of activities. The first is within a range, and each later one longer.
const COOLING: u64 = 100;
const FIRST_COOLING_RANGE: (u64, u64) = (100_000, 20_000_000);
/// The share of moves for the worse that a cooling accepts at first, in turn, and at last.
const HOT: f64 = 0.15;
const WARM: f64 = 0.03;
const COLD: f64 = 0.003;
/// With no more activities than this, every third cooling starts from the best of many new lists.
const MOST_FOR_A_FRESH_START: u64 = 400;
const MOST_FIRST_LISTS: usize = 2_000;
/// A beam search takes so many times the steps of the cooling that follows it.
const BEAM: u64 = 2;
/// Verifying schedules, and setting their sizes by LP, may each take one part in so many of the time.
const OVERHEAD: u32 = 12;

pub struct Worker<'a> {
    context: &'a Context<'a>,
    problem: &'a Problem<'a>,
    recipes: &'a Recipes,
    annealer: Annealer<'a>,
    shape: Shape<'a>,
    /// It neither tells the incumbent nor hears from it, so that it repeats exactly.
    is_isolated: bool,
    /// No list can score less.
    bound: f64,
    /// Where the next cycle may start from.
    own: Option<(Vec<Activity>, Score)>,
    /// The best that an LP made, which no list may be able to say. Only one that is isolated keeps it.
    exact: Option<(f64, Schedule)>,
    /// The objectives that it last handed to the incumbent, and last took from it.
    offered: f64,
    imported: f64,
    next_offer: Instant,
    next_lp: Instant,
    /// The last notable gain of any strategy, and its own steps by then.
    gain: (f64, u64),
    /// The steps that it has spent on the plant with prescribed counts.
    counted_steps: u64,
    /// A worker on that plant ends after so many.
    most_steps: Option<u64>,
}

/// The quicker way that the plant allows, with its state.
enum Shape<'a> {
    Any,
    Lines(Box<Lines<'a>>),
    /// The population is made from the first list.
    Shop(Option<Box<Population<'a>>>),
}

impl<'a> Worker<'a> {
    pub fn new(
        context: &'a Context<'a>,
        problem: &'a Problem<'a>,
        recipes: &'a Recipes,
        stream: u64,
        bound: Option<f64>,
    ) -> Self {
        let (now, none) = (Instant::now(), f64::INFINITY);
        let mut rng = Rng::with_seed(u64::from(context.settings.seed) << 32 | stream);
        Worker {
            shape: match () {
                () if are_lines(problem) => Shape::Lines(Lines::new(problem, rng.fork()).into()),
                () if is_shop(problem) => Shape::Shop(None),
                () => Shape::Any,
            },
            context,
            problem,
            recipes,
            annealer: Annealer::new(problem, recipes, rng),
            is_isolated: context.settings.repeats_exactly(),
            bound: bound.unwrap_or(f64::NEG_INFINITY),
            own: None,
            exact: None,
            offered: none,
            imported: none,
            next_offer: now,
            next_lp: now,
            gain: (none, 0),
            counted_steps: 0,
            most_steps: None,
        }
    }

    pub fn moves(&self) -> u64 {
        self.annealer.moves + self.shape_work().0
    }

    fn steps(&self) -> u64 {
        self.annealer.steps() + self.shape_work().1 + self.counted_steps
    }

    /// In moves and in steps.
    fn shape_work(&self) -> (u64, u64) {
        match &self.shape {
            Shape::Lines(lines) => (lines.moves, lines.steps()),
            Shape::Shop(Some(population)) => (population.moves, population.steps()),
            Shape::Any | Shape::Shop(None) => (0, 0),
        }
    }

    fn size(&self) -> u64 {
        self.own.as_ref().map_or(0, |(list, _)| list.len() as u64) + 4
    }

    /// A first schedule and a little work on it, always the same.
    pub fn open(&mut self) {
        self.begin();
        let steps = self.steps() + (OPENING_STEPS.0 * self.size()).min(OPENING_STEPS.1);
        if let Shape::Shop(_) = self.shape {
            self.search_shop(steps);
        } else if let Some((list, _)) = self.own.clone() {
            self.anneal(list, steps - self.steps(), 0.1);
        }
        self.offer(true);
    }

    pub fn work(&mut self, index: usize) -> Stop {
        self.begin();
        if let Shape::Shop(_) = self.shape {
            self.search_shop(u64::MAX);
        }
        let mut steps = (COOLING * self.size().pow(2)).clamp(FIRST_COOLING_RANGE.0, FIRST_COOLING_RANGE.1);
        for cycle in index as u64.. {
            if self.reason_to_stop().is_some() {
                break;
            }
            self.take_incumbent();
            let is_fresh = cycle % 3 == 2 && self.size() < MOST_FOR_A_FRESH_START;
            let list = match self.own.as_ref().filter(|_| !is_fresh) {
                _ if self.is_time_for_a_beam(cycle) => self.beam(BEAM * steps),
                Some((list, _)) => list.clone(),
                None => self.best_first_list(steps / 8),
            };
            let heat = if cycle % 3 == 1 { WARM } else { HOT };
            self.anneal(list, steps, heat);
            self.offer(true);
            self.set_exactly();
            if let Some(counts) = self.context.incumbent.suggested().filter(|_| self.most_steps.is_none()) {
                self.work_with_counts(&counts, steps);
            }
            steps += steps / 2;
        }
        self.offer(true);
        self.reason_to_stop().unwrap_or(Stop::Finished)
    }

    /// On every other cycle, and on each until there is a valid list.
    fn is_time_for_a_beam(&self, cycle: u64) -> bool {
        let has_none = self.own.as_ref().is_none_or(|(_, own)| !own.is_valid());
        beam::suits(self.problem) && (has_none || cycle % 2 == 1)
    }

    fn beam(&mut self, steps: u64) -> Vec<Activity> {
        let style = self.annealer.rng().u64(..2);
        let first = first_list(self.problem, self.recipes, style, self.annealer.rng());
        let mut list = self.annealer.reorder(&first, steps, || self.context.budget.is_spent());
        self.consider(&mut list);
        self.offer(true);
        list
    }

    fn work_with_counts(&mut self, counts: &[Count], steps: u64) {
        let plant = &counted(self.problem.plant, counts);
        let (context, problem) =
            (Context { plant, ..self.context.with(self.context.budget.clone()) }, Problem::new(plant));
        let (recipes, stream) = (Recipes::new(&problem), self.annealer.rng().u32(..).into());
        let mut worker =
            Worker { most_steps: Some(steps), ..Worker::new(&context, &problem, &recipes, stream, None) };
        worker.work(0);
        self.counted_steps += worker.steps();
    }

    /// From the user's start, and from a few first lists.
    fn begin(&mut self) {
        let start = self.context.settings.start.as_ref().and_then(|start| start.schedule()).or(self
            .context
            .settings
            .earlier
            .as_deref());
        if let Some(start) = start {
            self.take(&verify(self.problem.plant, start));
        }
        for style in 0..8 {
            let mut list = first_list(self.problem, self.recipes, style, self.annealer.rng());
            self.consider(&mut list);
            self.offer(false);
            if self.context.budget.is_spent() {
                break;
            }
        }
    }

    /// Of as many random ones as so many steps allow.
    fn best_first_list(&mut self, steps: u64) -> Vec<Activity> {
        let (last_step, mut best) = (self.steps() + steps, None::<(Vec<Activity>, Score)>);
        for _ in 0..MOST_FIRST_LISTS {
            let style = self.annealer.rng().u64(4..12);
            let mut list = first_list(self.problem, self.recipes, style, self.annealer.rng());
            let score = self.consider(&mut list);
            if best.as_ref().is_none_or(|(_, best)| score.beats(*best)) {
                best = Some((list, score));
            }
            if self.steps() >= last_step || self.context.budget.is_spent() {
                break;
            }
        }
        best.map_or(Vec::new(), |(list, _)| list)
    }

    /// Places a list, and keeps it if it is the best so far.
    fn consider(&mut self, list: &mut Vec<Activity>) -> Score {
        let score = self.annealer.evaluate(list);
        keep(&mut self.own, list, score);
        score
    }

    /// Tries the schedule with every batch as early as it can be, and with the times that it has.
    fn take(&mut self, replay: &Replay) {
        let mut timed = import(self.problem, replay);
        let mut early: Vec<Activity> = timed.iter().map(Activity::early).collect();
        for list in [&mut early, &mut timed] {
            self.consider(list);
        }
    }

    /// Returns whether it has a better list now.
    fn take_incumbent(&mut self) -> bool {
        let known = self
            .own
            .as_ref()
            .filter(|(_, own)| own.is_valid())
            .map_or(self.imported, |(_, own)| own.objective.min(self.imported));
        let best = self.context.incumbent.best().map(|best| best.result).filter(|_| !self.is_isolated);
        let Some(best) = best.filter(|best| gains(known, self.problem.signed(best.objective()), LEAST_GAIN))
        else {
            return false;
        };
        self.imported = self.problem.signed(best.objective());
        best.replay().into_iter().for_each(|replay| self.take(replay));
        self.own.as_ref().is_some_and(|(_, own)| own.is_valid() && own.objective < known)
    }

    /// One cooling, over so many steps or all the time that is left. It accepts the share `heat` of worse moves at first.
    fn anneal(&mut self, list: Vec<Activity>, steps: u64, heat: f64) {
        let (first, began) = (self.steps(), Instant::now());
        let time = self
            .context
            .budget
            .remaining()
            .filter(|_| steps > OPENING_STEPS.1)
            .map(|left| left.as_secs_f64());
        let moves =
            self.context.settings.work.map(|most| (self.moves(), most.saturating_sub(self.moves()).max(1)));
        // A cooling that has few moves for each activity could not make up for a hot start.
        let heat = heat * (steps as f64 / (COOLING * self.size().pow(2)) as f64).min(1.0);
        let cold = COLD.min(heat / 4.0);
        match &mut self.shape {
            Shape::Lines(lines) => lines.restart(&list),
            Shape::Any | Shape::Shop(_) => self.annealer.restart(list),
        }
        loop {
            let by_steps = (self.steps() - first) as f64 / steps as f64;
            let by_limit = time
                .map_or(0.0, |time| began.elapsed().as_secs_f64() / time)
                .max(moves.map_or(0.0, |(from, left)| (self.moves() - from) as f64 / left as f64));
            // A cooling that would leave too little for another takes all that is left.
            let progress = if 2.5 * by_limit > by_steps && by_steps > 0.02 { by_limit } else { by_steps };
            if progress >= 1.0 || self.reason_to_stop().is_some() {
                break;
            }
            self.run(self.spell(STEPS_IN_A_SPELL.min(steps / 20)), heat * (cold / heat).powf(progress));
            self.offer(false);
        }
    }

    fn run(&mut self, moves: u64, acceptance: f64) {
        let Shape::Lines(lines) = &mut self.shape else {
            self.annealer.run(moves, acceptance);
            return keep(&mut self.own, &self.annealer.best.0, self.annealer.best.1);
        };
        if let Some(mut list) = lines.run(moves, acceptance) {
            self.consider(&mut list);
        }
    }

    /// The moves that take about so many steps, within what the user allows.
    fn spell(&self, steps: u64) -> u64 {
        let allowed = self.context.settings.work.map_or(u64::MAX, |most| most.saturating_sub(self.moves()));
        (steps / self.size()).min(allowed).max(1)
    }

    fn search_shop(&mut self, last_step: u64) {
        let Some((list, _)) = &self.own else { return };
        self.shape =
            Shape::Shop(Some(Population::new(self.problem, list, self.annealer.rng().fork()).into()));
        let mut listed = f64::INFINITY;
        while self.steps() < last_step && self.reason_to_stop().is_none() {
            let (spell, has_news) = (self.spell(4 * STEPS_IN_A_SPELL), self.take_incumbent());
            let Shape::Shop(Some(population)) = &mut self.shape else { return };
            if let Some((list, _)) = self.own.as_ref().filter(|_| has_news) {
                population.adopt(list);
            }
            population.run(spell);
            if population.best_hours() < listed {
                listed = population.best_hours();
                let mut list = population.best_list();
                self.consider(&mut list);
            }
            self.offer(false);
        }
    }

    /// Hands its best to the incumbent: `now`, or else if there has been time enough since the last.
    fn offer(&mut self, now: bool) {
        let (began, incumbent) = (Instant::now(), self.context.incumbent);
        let known = incumbent.objective().map_or(f64::INFINITY, |best| self.problem.signed(best));
        let Some((list, score)) = self.own.as_ref().filter(|(_, own)| own.is_valid()) else { return };
        let reached = if self.is_isolated { score.objective } else { score.objective.min(known) };
        if gains(self.gain.0, reached, NOTABLE_GAIN) {
            self.gain = (reached, self.steps());
        }
        if self.is_isolated
            || !gains(known.min(self.offered), score.objective, LEAST_GAIN / 4.0)
            || !(now || began >= self.next_offer)
        {
            return;
        }
        self.offered = score.objective;
        let decisions = self.annealer.schedule(list).into();
        if incumbent.offer(Candidate::new(&decisions, &Source::Search)).is_err() {
            // The timetable has missed something. It must not keep this list as the one to beat.
            (self.offered, self.imported) = (f64::INFINITY, f64::INFINITY);
            self.own.iter_mut().for_each(|(_, score)| score.violation = self.problem.usual_hours);
        }
        self.next_offer = began + OVERHEAD * began.elapsed();
    }

    /// Has an LP set the times and sizes of the last cooling's best list, where those are a choice.
    fn set_exactly(&mut self) {
        let (began, context, problem) = (Instant::now(), self.context, self.problem);
        let has_choice = problem.modes.values().any(|mode| mode.size_varies() || !mode.fractions.is_empty())
            || problem.prefers_some_times();
        let is_due =
            has_choice && self.annealer.best.1.is_valid() && (self.is_isolated || began >= self.next_lp);
        let Some(solver) =
            context.settings.solver.as_ref().ok().filter(|solver| is_due && solver.is_built_in())
        else {
            return;
        };
        let best = self.annealer.best.0.clone();
        let replay = verify(problem.plant, &self.annealer.schedule(&best));
        if let Some(exact) = replay.is_valid().then(|| retimed(&**solver, context, &replay)).flatten() {
            let replay = verify(problem.plant, &exact);
            self.take(&replay);
            let objective = problem.signed(replay.objective);
            if !self.is_isolated {
                let _ = context.incumbent.offer(Candidate::new(&exact.into(), &Source::Search));
            } else if replay.is_valid() && self.exact.as_ref().is_none_or(|(best, _)| objective < *best) {
                self.exact = Some((objective, exact));
            }
        }
        self.next_lp = began + OVERHEAD * began.elapsed();
    }

    fn reason_to_stop(&self) -> Option<Stop> {
        let (settings, budget) = (self.context.settings, &self.context.budget);
        let own = self.own.as_ref().map(|(_, own)| *own).filter(|own| own.is_valid());
        let patience =
            (PATIENCE * self.size().pow(2)).clamp(PATIENCE_RANGE.0, PATIENCE_RANGE.1).max(self.gain.1);
        let patience =
            patience * if budget.remaining().is_some() || own.is_none() { MORE_PATIENCE } else { 1 };
        match (budget.spent(), settings.work) {
            (Some(spent), _) => Some(Stop::Spent(spent)),
            _ if own.is_some_and(|own| !gains(own.objective, self.bound, LEAST_GAIN / 8.0)) => {
                Some(Stop::Finished)
            }
            _ if self.most_steps.is_some_and(|most| self.steps() >= most) => Some(Stop::Finished),
            (None, Some(most)) => (self.moves() >= most).then_some(Stop::OutOfWork),
            (None, None) => (self.steps() - self.gain.1 > patience).then_some(Stop::Stalled),
        }
    }

    pub fn best_schedule(&mut self) -> Option<(f64, Schedule)> {
        let (list, score) = self.own.as_ref().filter(|(_, own)| own.is_valid())?;
        let exact = self.exact.take().filter(|(objective, _)| *objective < score.objective);
        exact.or_else(|| Some((score.objective, self.annealer.schedule(list))))
    }
}

fn keep(own: &mut Option<(Vec<Activity>, Score)>, list: &[Activity], score: Score) {
    if own.as_ref().is_none_or(|(_, own)| score.beats(*own)) {
        *own = Some((list.to_vec(), score));
    }
}

/// Whether a sum of the search falls by more than a share of itself.
fn gains(from: f64, to: f64, share: f64) -> bool {
    from - to > share * to.abs().max(1.0) || (to == f64::NEG_INFINITY && from > to)
}
