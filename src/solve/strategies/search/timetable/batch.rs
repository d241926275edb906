//! The times of one batch, and all that follows from them.

use super::choice::Readiness;
use super::{Booking, Timetable, Undo};
use crate::plant::Storage;
use crate::solve::strategies::search::activity::{Activity, Work};
use crate::solve::strategies::search::problem::{ChangeWork, Event, INSTANT, Mode, ModeId, OperationId};

#[derive(Clone, Copy)]
pub struct Times {
    pub start: f64,
    /// When processing is over.
    pub done: f64,
    pub end: f64,
    /// The hours of work.
    pub work: f64,
}

impl Timetable<'_> {
    /// Returns false if it changed the list instead, which is then to be placed again from here.
    pub(super) fn place_batch(&mut self, position: usize, id: ModeId, readiness: Readiness) -> bool {
        let (problem, activity) = (self.problem, self.list[position]);
        let (mode, size) = (&problem.modes[id], activity.placed.size);
        let unit = &problem.units[mode.unit];
        if !(unit.appointments.is_empty() && unit.maintenance.is_empty() || activity.is_past) {
            self.route(mode, size, &activity);
            let end = self.times(&activity, mode, size, self.likely_ready(mode, &activity)).end;
            if self.yields_to_appointment(position, mode, end) {
                return false;
            }
            self.maintain_before(position, mode, size, end);
        }
        if let ChangeWork::Cleaning(cleaning) = self.change_due(mode, &activity).work {
            let rinse = Activity::new(Work::Batch(cleaning), problem.modes[cleaning].size.min);
            self.book(position, &rinse, cleaning, false);
        }
        let end = self.book(position, &activity, id, true);
        if end > problem.horizon + INSTANT {
            if self.drops_late_batches() && self.delayed.is_none() && self.may_drop(&activity) {
                self.list.remove(position);
                return false;
            }
            self.violate(end - problem.horizon);
        }
        if readiness == Readiness::Wrong {
            self.violate(problem.usual_hours);
        }
        true
    }

    /// Where nothing has to be made, the list says only what comes first, and what does not fit is left out.
    fn drops_late_batches(&self) -> bool {
        self.problem.plant.orders.is_empty() && self.problem.plant.requirements.is_empty()
    }

    /// The earliest times on a unit that is `ready` then. The flows must be routed.
    #[inline]
    pub(super) fn times(&self, activity: &Activity, mode: &Mode, size: f64, ready: f64) -> Times {
        let problem = self.problem;
        let work = mode.hours(size, mode.pace(activity.variant));
        let mut start =
            ready.max(activity.not_before).max(activity.placed.least_start).max(problem.frozen_until);
        let mut least_end = activity.placed.least_end;
        if let Some(own) = activity.operation {
            let operation = &problem.operations[own];
            let before = operation.arrives_from.and_then(|_| self.booking_of(own.before()));
            start = start.max(before.map_or(operation.release, |before| before.end));
            for lag in operation.lags.iter().filter(|lag| lag.to.operation == own) {
                let from = lag.from.map_or(Some(0.0), |from| self.time_of(from));
                start = start
                    .max(from.map_or(0.0, |from| from + lag.hours - if lag.to.is_end { work } else { 0.0 }));
            }
        }
        for flow in &self.flows {
            let earliest = self.stocks[flow.store].earliest(flow, &problem.stores[flow.store]);
            match flow.is_at_end && mode.may_wait {
                true => least_end = least_end.max(earliest + work),
                false => start = start.max(earliest),
            }
        }
        let calendar = &problem.units[mode.unit].calendar;
        if !(calendar.is_always_open() && mode.uses.is_empty()) {
            start = self.first_fit(mode, size, start, work);
        }
        let done = if mode.pauses { self.reach(mode, start, work) } else { start + work };
        Times { start, done, end: if mode.may_wait { done.max(least_end) } else { done }, work }
    }

    /// When a batch has done so many hours of work.
    pub(super) fn reach(&self, mode: &Mode, start: f64, work: f64) -> f64 {
        self.spells(mode, start, work).last().map_or(start, |(_, to)| to)
    }

    /// The intervals in which a batch is processing.
    pub(super) fn spells(
        &self,
        mode: &Mode,
        start: f64,
        work: f64,
    ) -> impl Iterator<Item = (f64, f64)> + use<'_> {
        let paused = mode.pauses.then(|| self.problem.units[mode.unit].calendar.spells(start, work));
        paused.into_iter().flatten().chain((!mode.pauses).then_some((start, start + work)))
    }

    pub(super) fn time_of(&self, event: Event) -> Option<f64> {
        self.booking_of(event.operation).map(|booking| if event.is_end { booking.end } else { booking.start })
    }

    /// `is_listed` unless it is the cleaning that the activity at this position needs. Returns its end.
    fn book(&mut self, position: usize, activity: &Activity, id: ModeId, is_listed: bool) -> f64 {
        let (problem, size) = (self.problem, activity.placed.size);
        let mode = &problem.modes[id];
        self.route(mode, size, activity);
        let mut times = self.times(activity, mode, size, self.ready(mode, activity));
        if let Some(pin) = activity.pin {
            times = self.pinned(activity, mode, times, pin);
        }
        let Times { start, done, end, .. } = times;
        if is_listed {
            let placed = &mut self.list[position].placed;
            (placed.start, placed.end) = (start, end);
        }
        self.totals.cost += mode.cost.at(size);
        self.totals.makespan = self.totals.makespan.max(end);
        self.batches[mode.task] += 1;
        let booking = self.bookings.len() as u32;
        let (work, operation) = (Work::Batch(id), activity.operation);
        self.bookings.push(Booking { work, operation, position: position as u32, start, done, end, size });
        if let Some(operation) = operation {
            self.booked[operation] = Some(booking);
            self.pass_lot(operation, times);
        }
        if !mode.uses.is_empty() {
            self.use_resources(mode, size, times);
        }
        let overflow = match self.flows.is_empty() {
            true => None,
            false => {
                self.move_stock(Some(mode), times, is_listed.then_some(position as u32), activity.is_past)
            }
        };
        self.occupy(position, activity, id, times, overflow);
        end
    }

    /// A pin that could only start later is a violation. It keeps its time, so that the rest can be judged.
    fn pinned(&mut self, activity: &Activity, mode: &Mode, earliest: Times, pin: u32) -> Times {
        let (stated, work) = (&self.problem.plant.pins[pin as usize], earliest.work);
        let start = stated.start.hours();
        if !activity.is_past {
            self.violate(earliest.start - start);
        }
        self.pins_met[pin as usize] = true;
        self.trail.push(Undo::Pin(pin));
        let done = self.reach(mode, start, work);
        let waiting =
            if mode.may_wait { activity.placed.least_end.max(self.problem.frozen_until) } else { 0.0 };
        let waiting = if earliest.end > earliest.done { waiting.max(earliest.end) } else { waiting };
        Times { start, done, end: stated.end.map_or(done.max(waiting), |end| end.hours()), work }
    }

    fn pass_lot(&mut self, own: OperationId, Times { start, end, .. }: Times) {
        let (problem, operation) = (self.problem, &self.problem.operations[own]);
        self.totals.cost += problem.weights.tardiness * (end - operation.due).max(0.0);
        self.violate(end - operation.deadline);
        let before = operation
            .arrives_from
            .filter(|storage| *storage != Storage::UNLIMITED)
            .and_then(|_| self.booking_of(own.before()));
        if let Some(&before) = before.filter(|before| start > before.end + INSTANT)
            && !self.lets_wait(&before, start)
        {
            self.delay(Some(before.position), start - before.end, true);
        }
        for lag in operation.lags.iter().filter(|lag| lag.to.operation != own) {
            if let Some((from, to)) = lag.from.and_then(|from| self.time_of(from)).zip(self.time_of(lag.to)) {
                self.delay(
                    self.booking_of(lag.to.operation).map(|booking| booking.position),
                    from + lag.hours - to,
                    false,
                );
            }
        }
    }
}
