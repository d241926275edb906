//! Orders on parallel lines that share nothing, by ruin and recreate.
//!
//! A move takes a few strings of orders that run at about one time off their lines, and puts each order back where it
//! costs least, overlooking a place now and then (Christiaens and Vanden Berghe 2020). Lists of activities go in and come
//! out, so the timetable still has the last word.

use fastrand::Rng;

use super::activity::Activity;
use super::problem::{Change, ChangeWork, INSTANT, ModeId, OperationId, Problem, Unit};
use super::timetable::MEAN_END;
use crate::base::{Id, Table};
use crate::plant::{Measure, UnitId};
use crate::solve::strategies::temperature::Temperature;
use crate::solve::tolerance::ROUNDING;

const MOST_STRINGS: usize = 3;
const LONGEST_STRING: usize = 6;
/// One place in so many is overlooked.
const BLINK: u8 = 50;
/// In hours of violation.
const SLIGHT: f64 = 0.005;
/// On a long line, an order is tried within so many places of its old time, and its effect followed so far.
const REACH: usize = 40;

/// An order on a line.
#[derive(Clone, Copy)]
struct Visit {
    operation: OperationId,
    mode: ModeId,
    product: u32,
    hours: f64,
    release: f64,
    due: f64,
    weight: f64,
    latest: f64,
    cost: f64,
    after: State,
}

/// Of a line, after some of its orders.
#[derive(Clone, Copy)]
struct State {
    product: Option<u32>,
    end: f64,
    cost: f64,
}

type Sequences = Table<UnitId, Vec<Visit>>;

pub struct Lines<'a> {
    problem: &'a Problem<'a>,
    rng: Rng,
    /// For each hour of violation. It outweighs all else.
    penalty: f64,
    temperature: Temperature,
    trial: Sequences,
    current: (Sequences, f64),
    /// Since the last restart.
    best: (Sequences, f64),
    removed: Vec<Visit>,
    pub moves: u64,
    timed: u64,
}

/// Whether nothing bears on an order but its own line, and the order before it there.
pub fn are_lines(problem: &Problem<'_>) -> bool {
    let is_plain = |change: &Change| !matches!(change.work, ChangeWork::Cleaning(_)) && change.waiver == 0;
    problem.has_only_lots()
        && problem.plant.objective.weight(Measure::Earliness) == 0.0
        && problem.operations.values().all(|operation| operation.arrives_from.is_none())
        && problem.units.values().all(|unit| unit.changes.all().all(is_plain))
        && problem.modes.values().all(|mode| !mode.pauses && !mode.size_varies())
}

impl<'a> Lines<'a> {
    pub fn new(problem: &'a Problem<'a>, rng: Rng) -> Self {
        let (weights, empty) = (&problem.weights, problem.units.map(|_, _| Vec::new()));
        let changes = problem
            .units
            .values()
            .flat_map(|unit| unit.changes.all())
            .map(|change| weights.cost * change.cost);
        let dearest =
            changes.chain(problem.modes.values().map(|mode| mode.cost.at(mode.size.min))).fold(0.0, f64::max);
        let heaviest = problem.operations.values().map(|operation| operation.weight).fold(1.0, f64::max);
        let per_hour = heaviest * weights.deviations.iter().sum::<f64>()
            + weights.changeover_time
            + weights.makespan.abs()
            + dearest / problem.usual_hours;
        Lines {
            problem,
            rng,
            penalty: 1e4 * per_hour.max(ROUNDING),
            temperature: Temperature(0.01 * per_hour * problem.usual_hours),
            current: (empty.clone(), 0.0),
            best: (empty.clone(), 0.0),
            trial: empty,
            removed: Vec::new(),
            moves: 0,
            timed: 0,
        }
    }

    /// In units of about the time that the timetable takes to place a batch.
    pub fn steps(&self) -> u64 {
        self.timed / 8 + 4 * self.moves
    }

    pub fn restart(&mut self, list: &[Activity]) {
        self.trial = self.problem.units.map(|_, _| Vec::new());
        for (operation, mode) in list.iter().filter_map(|one| one.operation.zip(one.mode())) {
            let visit = self.visit(operation, mode);
            self.trial[self.problem.modes[mode].unit].push(visit);
        }
        self.problem.units.ids().for_each(|unit| self.time_from(unit, 0));
        self.current = (self.trial.clone(), self.energy());
        self.best = self.current.clone();
    }

    /// Makes so many moves, and accepts about this share of those for the worse. Returns a new best list, if any.
    pub fn run(&mut self, moves: u64, acceptance: f64) -> Option<Vec<Activity>> {
        let known = self.best.1;
        for _ in 0..moves {
            self.ruin();
            while let Some(visit) = self.removed.pop() {
                self.insert(visit);
            }
            let energy = self.energy();
            let noise = ROUNDING * energy.abs().max(1.0);
            if energy < self.best.1 - noise {
                copy(&self.trial, &mut self.best.0);
                self.best.1 = energy;
            }
            // A new violation is never accepted, and must not raise the temperature.
            let loss = energy - self.current.1;
            if loss < SLIGHT * self.penalty
                && self.temperature.accepts(loss, noise, acceptance, &mut self.rng)
            {
                copy(&self.trial, &mut self.current.0);
                self.current.1 = energy;
            } else {
                copy(&self.current.0, &mut self.trial);
            }
        }
        self.moves += moves;
        (self.best.1 < known).then(|| self.best_list())
    }

    fn best_list(&self) -> Vec<Activity> {
        let mut visits: Vec<&Visit> = self.best.0.values().flatten().collect();
        visits.sort_by(|a, b| a.after.end.total_cmp(&b.after.end));
        visits.into_iter().map(|visit| Activity::stage(self.problem, visit.operation, visit.mode)).collect()
    }

    fn visit(&self, operation: OperationId, id: ModeId) -> Visit {
        let (own, mode) = (&self.problem.operations[operation], &self.problem.modes[id]);
        Visit {
            operation,
            mode: id,
            product: mode.product,
            hours: mode.hours(mode.size.min, mode.pace(0)),
            release: own.release,
            due: own.due,
            weight: own.weight,
            latest: own.deadline.min(self.problem.horizon),
            cost: mode.cost.at(mode.size.min),
            after: State { product: None, end: 0.0, cost: 0.0 },
        }
    }

    fn before(&self, unit: UnitId, place: usize) -> State {
        let first = State { product: self.problem.units[unit].changes.last_ran, end: 0.0, cost: 0.0 };
        place.checked_sub(1).map_or(first, |last| self.trial[unit][last].after)
    }

    #[inline(always)]
    fn after(&self, unit: &Unit, before: State, visit: &Visit) -> State {
        let (change, weights) = (unit.changes.get(before.product, visit.product), &self.problem.weights);
        let fit =
            |from, hours| if unit.calendar.is_always_open() { from } else { unit.calendar.fit(from, hours) };
        let ready =
            if change.hours > 0.0 { fit(before.end, change.hours) + change.hours } else { before.end };
        let end = fit(ready.max(visit.release), visit.hours) + visit.hours;
        let forbidden = if change.work == ChangeWork::Forbidden { self.problem.usual_hours } else { 0.0 };
        let cost = visit.cost
            + weights.cost * change.cost
            + weights.changeover_time * change.hours
            + visit.weight
                * (weights.deviations[0] * (end - visit.due).max(0.0)
                    + weights.deviations[2] * (end - visit.release))
            + self.penalty * (forbidden + (end - visit.latest - INSTANT).max(0.0));
        State { product: Some(visit.product), end, cost: before.cost + cost }
    }

    fn time_from(&mut self, unit: UnitId, first: usize) {
        let mut state = self.before(unit, first);
        for place in first..self.trial[unit].len() {
            state = self.after(&self.problem.units[unit], state, &self.trial[unit][place]);
            self.trial[unit][place].after = state;
        }
        self.timed += (self.trial[unit].len() - first) as u64;
    }

    fn ends(&self) -> impl Iterator<Item = State> {
        self.trial.iter().map(|(unit, line)| self.before(unit, line.len()))
    }

    /// For each hour that any line ends later. It tells apart the schedules that share a makespan.
    fn weight_of_an_end(&self) -> f64 {
        MEAN_END * self.problem.weights.makespan / self.trial.len() as f64
    }

    fn energy(&self) -> f64 {
        let makespan = self.ends().map(|last| last.end).fold(0.0, f64::max);
        let own = self.ends().map(|last| last.cost + self.weight_of_an_end() * last.end);
        own.sum::<f64>() + self.problem.weights.makespan * makespan
    }

    fn ruin(&mut self) {
        let mut time = None;
        for _ in 0..self.rng.usize(1..=MOST_STRINGS) {
            let unit = UnitId::new(self.rng.usize(..self.trial.len()));
            let line = &mut self.trial[unit];
            if line.is_empty() {
                continue;
            }
            let near = time
                .filter(|_| self.rng.u8(..4) > 0)
                .map(|time| line.partition_point(|one| one.after.end < time));
            let within = near.unwrap_or_else(|| self.rng.usize(..line.len())).min(line.len() - 1);
            let length = self.rng.usize(1..=LONGEST_STRING.min(line.len()));
            let first = within.saturating_sub(self.rng.usize(..length)).min(line.len() - length);
            time = time.or(Some(line[within].after.end));
            self.removed.extend(line.drain(first..first + length));
            self.time_from(unit, first);
        }
        // The last goes back first.
        match self.rng.u8(..4) {
            0 => self.removed.sort_unstable_by(|a, b| b.due.min(b.latest).total_cmp(&a.due.min(a.latest))),
            1 => self.removed.sort_unstable_by(|a, b| a.hours.total_cmp(&b.hours)),
            _ => self.rng.shuffle(&mut self.removed),
        }
    }

    fn insert(&mut self, old: Visit) {
        let (problem, makespan) = (self.problem, self.ends().map(|last| last.end).fold(0.0, f64::max));
        let mut best = (f64::INFINITY, old, 0);
        // The places nearest its old time come first, since a good one cuts the others short.
        for reach in [0, REACH] {
            for mode in problem.modes_of(problem.modes[old.mode].task) {
                let (visit, unit) = (self.visit(old.operation, mode), problem.modes[mode].unit);
                let near = self.trial[unit].partition_point(|other| other.after.end < old.after.end);
                for place in near.saturating_sub(reach)..=(near + reach).min(self.trial[unit].len()) {
                    if (reach == 0 || place != near) && self.rng.u8(..BLINK) > 0 {
                        let loss = self.loss(unit, place, &visit, makespan, best.0);
                        best = if loss < best.0 { (loss, visit, place) } else { best };
                    }
                }
            }
        }
        let (unit, place) = (problem.modes[best.1.mode].unit, best.2);
        self.trial[unit].insert(place, best.1);
        self.time_from(unit, place);
    }

    /// What it costs to put an order at a place. Anything above `enough` will do for more.
    #[inline]
    fn loss(&mut self, id: UnitId, place: usize, visit: &Visit, makespan: f64, enough: f64) -> f64 {
        let (unit, mut old) = (&self.problem.units[id], self.before(id, place));
        let (mut new, mut timed) = (self.after(unit, old, visit), 1);
        for next in self.trial[id][place..].iter().take(2 * REACH) {
            (new, old, timed) = (self.after(unit, new, next), next.after, timed + 1);
            if new.end == old.end || (new.end > old.end && new.cost - old.cost >= enough) {
                break;
            }
        }
        self.timed += timed;
        let (delay, last) = (new.end - old.end, self.before(id, self.trial[id].len()).end);
        new.cost - old.cost
            + self.weight_of_an_end() * delay
            + self.problem.weights.makespan * (last + delay - makespan).max(0.0)
    }
}

fn copy(from: &Sequences, to: &mut Sequences) {
    from.iter().for_each(|(unit, line)| to[unit].clone_from(line));
}
