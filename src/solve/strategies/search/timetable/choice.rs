//! Which activity is placed next, on which unit and in what size.

use super::Timetable;
use crate::solve::strategies::search::activity::{Activity, Work};
use crate::solve::strategies::search::problem::{Appointment, INSTANT, Mode, ModeId, TRACE};

/// Best first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Readiness {
    Ready,
    /// Something else should come first, but this may do. Two units that swap their lots are both in this state.
    Premature,
    /// It would break a rule.
    Wrong,
    /// The stage before it is not placed, or a job that its own comes after.
    Impossible,
}

impl Timetable<'_> {
    /// Moves the readiest of the activities that are left to their front. Optional ones that stay wrong are dropped.
    pub(super) fn bring_forward(&mut self) -> Option<Readiness> {
        let front = self.marks.len();
        loop {
            let mut best: Option<(Readiness, usize)> = None;
            for position in front..self.list.len() {
                let readiness = self.readiness(position);
                if readiness == Readiness::Ready || (self.keeps_order && readiness == Readiness::Premature) {
                    best = Some((readiness, position));
                    break;
                }
                self.spend(1);
                if best.is_none_or(|(other, _)| readiness < other) {
                    best = Some((readiness, position));
                }
                // A list that is far out of order must not cost the square of its length.
                if self.steps_left == 0 && readiness < Readiness::Impossible {
                    break;
                }
            }
            let (readiness, position) = best?;
            if readiness == Readiness::Wrong && self.may_drop(&self.list[position]) {
                self.list.remove(position);
                continue;
            }
            if position > front {
                self.list[front..=position].rotate_right(1);
            }
            return Some(readiness);
        }
    }

    pub(super) fn may_drop(&self, activity: &Activity) -> bool {
        let task = activity.mode().map(|mode| self.problem.modes[mode].task);
        activity.is_optional(self.problem)
            && task.is_none_or(|task| self.batches[task] >= self.problem.plant.tasks[task].count.min)
    }

    /// Also settles the unit and the size of a batch.
    #[inline]
    fn readiness(&mut self, position: usize) -> Readiness {
        let (problem, activity) = (self.problem, &self.list[position]);
        let mode = match activity.work {
            _ if activity.is_past => return Readiness::Ready,
            Work::Batch(mode) => mode,
            Work::Skipped(_) => return Readiness::Ready,
            Work::Maintenance(id) => return self.maintenance_readiness(id),
            Work::Shipment(id) => return self.shipment_readiness(activity, id),
        };
        match activity.operation {
            Some(own) if !self.has_predecessors(own) => return Readiness::Impossible,
            None if let Some(most) = problem.plant.tasks[problem.modes[mode].task].count.max => {
                let pinned = || {
                    self.list[self.marks.len()..]
                        .iter()
                        .filter(|other| {
                            other.pin.is_some()
                                && other
                                    .mode()
                                    .is_some_and(|own| problem.modes[own].task == problem.modes[mode].task)
                        })
                        .count()
                };
                let reserved = if problem.plant.pins.is_empty() { 0 } else { pinned() as u32 };
                if activity.pin.is_none() && self.batches[problem.modes[mode].task] + reserved >= most {
                    return Readiness::Wrong;
                }
            }
            _ => {}
        }
        let bound = activity.operation.and_then(|own| self.shared_unit(own));
        let mode = bound
            .filter(|unit| activity.pin.is_none() && problem.modes[mode].unit != *unit)
            .and_then(|unit| problem.mode(problem.modes[mode].task, unit))
            .unwrap_or(mode);
        let of_lot = match activity.operation {
            _ if bound.is_some_and(|unit| unit != problem.modes[mode].unit) => Readiness::Wrong,
            Some(own) if !problem.holds.is_empty() => self.choose_vessels(position, own),
            _ => Readiness::Ready,
        };
        let (readiness, size, mode) = match self.list[position].any_unit && bound.is_none() {
            true => self.soonest_mode(position, mode),
            false => {
                let (readiness, size) = self.batch_readiness(position, &problem.modes[mode]);
                (readiness, size, mode)
            }
        };
        let activity = &mut self.list[position];
        (activity.work, activity.placed.size) = (Work::Batch(mode), size);
        readiness.max(of_lot)
    }

    /// The readiest mode of a task, and of those the one that ends first with the most made.
    fn soonest_mode(&mut self, position: usize, given: ModeId) -> (Readiness, f64, ModeId) {
        let problem = self.problem;
        let mut best = ((Readiness::Impossible, f64::INFINITY), 0.0, given);
        let Mode { task, unit, blend, .. } = problem.modes[given];
        for id in problem.modes_of(task) {
            let mode = &problem.modes[id];
            if mode.blend != if mode.unit == unit { blend } else { 0 } {
                continue;
            }
            let (readiness, size) = self.batch_readiness(position, mode);
            if readiness <= best.0.0 {
                let activity = self.list[position];
                self.route(mode, size, &activity);
                let done = self.times(&activity, mode, size, self.likely_ready(mode, &activity)).done;
                let short = if mode.size_varies() {
                    1.0 - size / activity.wanted_size.max(size).max(TRACE)
                } else {
                    0.0
                };
                let key = (readiness, done + short * 4.0 * problem.usual_hours);
                if key < best.0 {
                    best = (key, size, id);
                }
            }
        }
        (best.0.0, best.1, best.2)
    }

    #[inline]
    fn batch_readiness(&self, position: usize, mode: &Mode) -> (Readiness, f64) {
        let activity = &self.list[position];
        let (stocked, size) = self.size_for(activity, mode);
        let is_cut_off = activity.operation.is_some_and(|own| !self.can_reach(own, mode));
        (if is_cut_off { Readiness::Wrong } else { stocked.max(self.unit_readiness(position, mode)) }, size)
    }

    /// If a batch that ends then would make its unit miss a pin or a maintenance, brings that forward and says so.
    pub(super) fn yields_to_appointment(&mut self, position: usize, mode: &Mode, end: f64) -> bool {
        let (problem, unit) = (self.problem, &self.problem.units[mode.unit]);
        let is_open = |(_, appointment): &&(f64, Appointment)| match *appointment {
            Appointment::Pin(pin) => !self.pins_met[pin],
            Appointment::Maintenance(id) => self.periods[id].is_first(),
        };
        let Some(&(latest, appointment)) = unit.appointments.iter().find(is_open) else { return false };
        let is_it = |activity: &Activity| match appointment {
            Appointment::Pin(pin) => activity.pin == Some(pin as u32),
            Appointment::Maintenance(id) => activity.work == Work::Maintenance(id),
        };
        let changeover = match appointment {
            Appointment::Pin(pin) => {
                problem.mode(problem.plant.pins[pin].task, mode.unit).map_or(0.0, |next| {
                    self.likely_hours(unit.changes.get(Some(mode.product), problem.modes[next].product))
                })
            }
            Appointment::Maintenance(_) => 0.0,
        };
        if end + changeover <= latest + INSTANT
            || self.list[position].pin.is_some()
            || self.steps_left == 0
            || self.keeps_order
        {
            return false;
        }
        let Some(found) = (position + 1..self.list.len()).find(|at| is_it(&self.list[*at])) else {
            return false;
        };
        self.rewind(position);
        self.marks.push(self.mark());
        let is_ready = self.readiness(found) == Readiness::Ready;
        if is_ready {
            self.list[position..=found].rotate_right(1);
        }
        is_ready
    }
}
