//! Simulated annealing on a list of activities. It may pass through violations, at a penalty that adapts.
//!
//! Moves that succeed are drawn more often.

use fastrand::Rng;

use super::activity::Activity;
use super::construct::Recipes;
use super::construct::beam::beam;
use super::moves::{Move, Mover, repertoire};
use super::problem::Problem;
use super::timetable::{Score, Timetable};
use crate::schedule::Schedule;
use crate::solve::strategies::temperature::Temperature;
use crate::solve::tolerance::ROUNDING;

/// The moves between two adjustments of the penalty and of the shares of the moves.
const ROUND: u64 = 200;
/// With no gain in so many moves for each activity, it is stuck.
const STUCK: u64 = 100;
const MOST_PENALTY: f64 = 1e15;

pub struct Annealer<'a> {
    problem: &'a Problem<'a>,
    timetable: Timetable<'a>,
    mover: Mover<'a>,
    kinds: Vec<Kind>,
    current: Vec<Activity>,
    score: Score,
    /// How much of the current list the timetable holds as placed.
    kept: usize,
    temperature: Temperature,
    /// For each hour of violation.
    penalty: f64,
    /// The moves of this round after which the current list was valid.
    valid_moves: u64,
    /// The best since the last restart: valid if any was, and else the nearest to that.
    pub best: (Vec<Activity>, Score),
    /// The move that found it.
    best_found: u64,
    /// It has been long with no valid list, and now anneals the violation alone.
    ignores_objective: bool,
    pub moves: u64,
}

struct Kind {
    apply: Move,
    share: f64,
    weight: f64,
    /// Both fade with time.
    tries: f64,
    successes: f64,
}

impl Score {
    pub fn is_valid(self) -> bool {
        self.violation == 0.0
    }

    pub fn beats(self, other: Score) -> bool {
        match self.is_valid() && other.is_valid() {
            true => self.objective < other.objective - ROUNDING * other.objective.abs().max(1.0),
            false => self.violation < other.violation,
        }
    }
}

impl<'a> Annealer<'a> {
    pub fn new(problem: &'a Problem<'a>, recipes: &'a Recipes, rng: Rng) -> Self {
        let kind = |(apply, share)| Kind { apply, share, weight: share, tries: 1.0, successes: 0.0 };
        let score = Score { objective: f64::INFINITY, violation: f64::INFINITY, tie_break: 0.0 };
        Annealer {
            problem,
            timetable: Timetable::new(problem),
            mover: Mover::new(problem, recipes, rng),
            kinds: repertoire(problem).into_iter().map(kind).collect(),
            current: Vec::new(),
            score,
            kept: 0,
            temperature: Temperature::default(),
            penalty: 0.0,
            valid_moves: 0,
            best: (Vec::new(), score),
            best_found: 0,
            ignores_objective: false,
            moves: 0,
        }
    }

    pub fn rng(&mut self) -> &mut Rng {
        &mut self.mover.rng
    }

    pub fn steps(&self) -> u64 {
        // A move that finds nothing to do takes its time too.
        self.timetable.steps + 2 * self.moves
    }

    /// Places a list of the caller's, and leaves it as it was placed.
    pub fn evaluate(&mut self, list: &mut Vec<Activity>) -> Score {
        self.with_list(list, |timetable| timetable.place(0, 0).0)
    }

    /// Of a list that has been placed.
    pub fn schedule(&mut self, list: &[Activity]) -> Schedule {
        self.with_list(&mut list.to_vec(), |timetable| {
            timetable.repeat();
            timetable.schedule()
        })
    }

    /// The lots of a first list in the order that a beam search finds in so many steps.
    pub fn reorder(&mut self, first: &[Activity], steps: u64, is_over: impl Fn() -> bool) -> Vec<Activity> {
        let (problem, mut rng) = (self.problem, self.mover.rng.fork());
        self.with_list(&mut Vec::new(), |timetable| beam(problem, timetable, first, steps, &mut rng, is_over))
    }

    fn with_list<T>(&mut self, list: &mut Vec<Activity>, work: impl FnOnce(&mut Timetable<'a>) -> T) -> T {
        std::mem::swap(list, &mut self.timetable.list);
        let result = work(&mut self.timetable);
        std::mem::swap(list, &mut self.timetable.list);
        self.kept = 0;
        result
    }

    /// From a list that has been placed.
    pub fn restart(&mut self, mut list: Vec<Activity>) {
        self.score = self.with_list(&mut list, Timetable::repeat);
        (self.best_found, self.ignores_objective) = (self.moves, false);
        self.mover.first = list.iter().take_while(|activity| activity.is_past).count();
        if self.penalty == 0.0 {
            let per_hour = (self.score.objective.abs().max(1.0) / self.problem.horizon)
                .max(self.problem.weights.makespan);
            (self.penalty, self.temperature.0) = (4.0 * per_hour, 0.01 * per_hour * self.problem.usual_hours);
        }
        self.timetable.list.clone_from(&list);
        self.current.clone_from(&list);
        self.best = (list, self.score);
    }

    #[cfg(all(test, feature = "highs"))]
    pub fn current(&self) -> (&[Activity], Score) {
        (&self.current, self.score)
    }

    /// Makes so many moves, and accepts about this share of those for the worse.
    pub fn run(&mut self, moves: u64, acceptance: f64) {
        for _ in 0..moves {
            self.step(acceptance);
            self.moves += 1;
            self.valid_moves += u64::from(self.score.is_valid());
            if self.moves.is_multiple_of(ROUND) {
                self.adapt();
            }
        }
    }

    fn step(&mut self, acceptance: f64) {
        let mut draw = self.mover.rng.f64() * self.kinds.iter().map(|kind| kind.weight).sum::<f64>();
        let index = self.kinds.iter().position(|kind| (draw -= kind.weight, draw < 0.0).1).unwrap_or(0);
        let Some(changed) = (self.kinds[index].apply)(&mut self.mover, &mut self.timetable.list) else {
            return;
        };
        let changed = Timetable::independent_front(self.problem, &self.current, changed);
        let (score, untouched) = self.timetable.place(self.kept, changed);
        let loss = self.energy(score) - self.energy(self.score);
        let noise = ROUNDING * self.score.objective.abs().max(1.0);
        let is_accepted = self.temperature.accepts(loss, noise, acceptance, &mut self.mover.rng);
        self.kinds[index].tries += 1.0;
        self.kinds[index].successes += f64::from(loss < -noise);
        if score.beats(self.best.1) {
            self.best.0.clone_from(&self.timetable.list);
            (self.best.1, self.best_found) = (score, self.moves);
            self.ignores_objective &= !score.is_valid();
        }
        let (from, to) = if is_accepted {
            (&self.timetable.list, &mut self.current)
        } else {
            (&self.current, &mut self.timetable.list)
        };
        to.truncate(untouched);
        to.extend_from_slice(&from[untouched..]);
        (self.score, self.kept) = if is_accepted { (score, usize::MAX) } else { (self.score, untouched) };
    }

    fn energy(&self, score: Score) -> f64 {
        let objective = if self.ignores_objective { 0.0 } else { score.objective + score.tie_break };
        objective + self.penalty * score.violation
    }

    fn adapt(&mut self) {
        let is_stuck = self.moves - self.best_found > STUCK * (self.current.len() as u64 + 4);
        self.ignores_objective |= is_stuck && !self.best.1.is_valid();
        // The best schedules lie on the edge of the valid ones, so the search should cross it often.
        let factor = match std::mem::take(&mut self.valid_moves) {
            valid if valid < ROUND / 4 => 1.1,
            valid if valid > 3 * ROUND / 4 => 0.97,
            _ => 1.0,
        };
        // Any less would go unnoticed, and far more would only be slow to undo.
        let least = self.temperature.0 / self.problem.usual_hours;
        let most = (1e4 * least).max(self.penalty).min(MOST_PENALTY);
        if !self.ignores_objective {
            self.penalty = (self.penalty * factor).max(least).min(most);
        }
        let rate = |kind: &Kind| kind.successes / kind.tries;
        let best = self.kinds.iter().map(rate).fold(f64::MIN_POSITIVE, f64::max);
        for kind in &mut self.kinds {
            kind.weight = kind.share * (0.15 + rate(kind) / best);
            (kind.tries, kind.successes) = (1.0 + 0.99 * kind.tries, 0.99 * kind.successes);
        }
    }
}
