//! Held units. A hold is no activity of the list: it is booked with the stage that begins it, and ended by a later one.

use super::Times;
use super::choice::Readiness;
use super::unit::Held;
use super::{Booking, Timetable, Undo};
use crate::solve::strategies::search::activity::{Activity, Work};
use crate::solve::strategies::search::problem::{HoldId, INSTANT, ModeId, OperationId};

/// Frozen times and those of the timetable agree to this many hours.
const SAME_TIME: f64 = 1e-5;

impl Timetable<'_> {
    /// Settles which unit each hold of a stage takes, and says how ready those are.
    pub(super) fn choose_vessels(&mut self, position: usize, own: OperationId) -> Readiness {
        let (problem, activity, mut readiness) = (self.problem, self.list[position], Readiness::Ready);
        let operation = &problem.operations[own];
        let before = operation
            .arrives_from
            .and_then(|_| self.booking_of(own.before()))
            .map_or(operation.release, |before| before.end);
        let needed = activity
            .mode()
            .map_or(0.0, |mode| self.units[problem.modes[mode].unit].free)
            .max(before)
            .max(activity.placed.least_start);
        self.vessels.clear();
        for (index, &hold) in operation.takes.iter().enumerate() {
            let modes = problem.modes_of(problem.holds[hold].task);
            let wish =
                usize::from(activity.vessels.checked_shr(4 * index as u32).unwrap_or(0) & 15).checked_sub(1);
            let (wished, frozen) = (wish.map(|wish| wish % modes.len()), self.frozen_vessel(&activity, hold));
            // The one that is ready soonest, and of those that are in time the cheapest and the last to be freed.
            let ranked = modes.enumerate().map(|(choice, id)| {
                let mode = &problem.modes[id];
                let is_taken = self.vessels.iter().any(|(_, other)| problem.modes[*other].unit == mode.unit)
                    || activity.mode().is_some_and(|stage| problem.modes[stage].unit == mode.unit);
                let readiness = if is_taken { Readiness::Wrong } else { self.unit_readiness(position, mode) };
                let (change, ready) = (self.change_due(mode, &activity), self.likely_ready(mode, &activity));
                let effort = change.cost + self.likely_hours(change);
                (
                    (
                        frozen.is_some_and(|(_, pinned)| pinned != id),
                        readiness,
                        wished != Some(choice),
                        ready.max(needed),
                        effort,
                        -ready,
                    ),
                    id,
                )
            });
            let Some((rank, best)) = ranked.reduce(|best, other| if other.0 < best.0 { other } else { best })
            else {
                continue;
            };
            readiness = readiness.max(rank.1);
            self.vessels.push((hold, best));
        }
        readiness
    }

    /// The pin and the mode of the hold that began with a frozen batch.
    fn frozen_vessel(&self, activity: &Activity, hold: HoldId) -> Option<(usize, ModeId)> {
        let (problem, pins) = (self.problem, &self.problem.plant.pins);
        let start = pins[activity.pin.filter(|_| activity.is_past)? as usize].start.hours();
        let is_it = |index: &usize| {
            pins[*index].task == problem.holds[hold].task
                && !self.pins_met[*index]
                && (pins[*index].start.hours() - start).abs() < SAME_TIME
        };
        let index = (0..pins.len()).find(is_it)?;
        Some((index, problem.mode(pins[index].task, pins[index].unit)?))
    }

    /// When the units that a stage begins to hold are ready. `None` if something else is to come first.
    #[inline]
    pub(super) fn prepare_holds(&mut self, position: usize) -> Option<f64> {
        let problem = self.problem;
        self.vessels.clear();
        let Some(own) =
            self.list[position].operation.filter(|own| !problem.operations[*own].takes.is_empty())
        else {
            return Some(0.0);
        };
        let (activity, mut ready) = (self.list[position], 0.0_f64);
        if self.choose_vessels(position, own) == Readiness::Wrong && !activity.is_past {
            self.violate(problem.usual_hours);
        }
        for index in 0..self.vessels.len() {
            let mode = &problem.modes[self.vessels[index].1];
            if !self.prepare(position, mode, 1.0) {
                return None;
            }
            ready = ready.max(self.change_over(mode, &activity));
        }
        Some(ready)
    }

    /// Begins the holds that are prepared, and ends those that end with this operation.
    pub(super) fn book_holds(&mut self, position: usize, own: OperationId, Times { start, end, .. }: Times) {
        let (problem, activity) = (self.problem, self.list[position]);
        for index in 0..self.vessels.len() {
            let (hold, id) = self.vessels[index];
            if let Some((pin, _)) = self.frozen_vessel(&activity, hold) {
                self.pins_met[pin] = true;
                self.trail.push(Undo::Pin(pin as u32));
            }
            self.held[hold] = self.bookings.len() as u32;
            self.batches[problem.modes[id].task] += 1;
            let (work, position) = (Work::Batch(id), position as u32);
            self.bookings.push(Booking {
                work,
                operation: None,
                position,
                start,
                done: start,
                end,
                size: 1.0,
            });
            let times = Times { start, done: start, end: start, work: 0.0 };
            self.occupy(
                position as usize,
                &activity,
                id,
                times,
                Some(Held::Until(problem.holds[hold].until)),
            );
        }
        for &hold in &problem.operations[own].releases {
            self.release(hold, if problem.holds[hold].until_its_end { end } else { start });
        }
    }

    fn release(&mut self, hold: HoldId, end: f64) {
        let booking = &mut self.bookings[self.held[hold] as usize];
        booking.end = end;
        let (Some(mode), taken_at) =
            (booking.mode().map(|mode| &self.problem.modes[mode]), booking.position as usize)
        else {
            return;
        };
        if self.is_overdue(mode.unit, end)
            && !self.list[taken_at].placed.needs_maintenance
            && self.may_delay()
        {
            self.list[taken_at].placed.needs_maintenance = true;
            self.place_again_from(taken_at, end);
        }
        self.enter_periods(mode, end);
        if end > self.units[mode.unit].free + INSTANT {
            self.unit_mut(mode.unit).free = end;
        }
    }
}
