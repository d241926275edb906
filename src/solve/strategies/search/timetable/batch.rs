//! The times of one batch, and all that follows from them.

use super::choice::Readiness;
use super::unit::Held;
use super::{Booking, Times, Timetable, Undo};
use crate::solve::strategies::search::activity::{Activity, Work};
use crate::solve::strategies::search::problem::{ChangeWork, INSTANT, Mode, ModeId};

impl Timetable<'_> {
    /// Returns false if it changed the list instead, which is then to be placed again from here.
    pub(super) fn place_batch(&mut self, position: usize, id: ModeId, readiness: Readiness) -> bool {
        let (problem, activity) = (self.problem, self.list[position]);
        let (mode, size) = (&problem.modes[id], activity.placed.size);
        if !self.prepare(position, mode, size) {
            return false;
        }
        let Some(vessels_ready) = self.prepare_holds(position) else { return false };
        let times = self.book(position, &activity, id, Some(vessels_ready));
        if times.end > mode.deadline + INSTANT {
            if self.drops_late_batches() && self.delayed.is_none() && self.may_drop(&activity) {
                self.list.remove(position);
                return false;
            }
            self.violate(times.end - mode.deadline);
        }
        if let Some(operation) = activity.operation.filter(|_| !problem.holds.is_empty()) {
            self.book_holds(position, operation, times);
        }
        if readiness == Readiness::Wrong {
            self.violate(problem.usual_hours);
        }
        true
    }

    /// Books the maintenance and the cleaning that a unit needs for the activity at a position. Returns false if something
    /// else is to come first.
    #[inline]
    pub(super) fn prepare(&mut self, position: usize, mode: &Mode, size: f64) -> bool {
        let (problem, unit) = (self.problem, &self.problem.units[mode.unit]);
        if !(unit.appointments.is_empty() && unit.maintenance.is_empty() || self.list[position].is_past) {
            let activity = self.list[position];
            self.route(mode, size, &activity);
            let end = self.times(&activity, mode, size, self.likely_ready(mode, &activity)).end;
            if self.yields_to_appointment(position, mode, end) {
                return false;
            }
            self.maintain_before(position, mode, size, end);
        }
        if let ChangeWork::Cleaning(cleaning) = self.change_due(mode, &self.list[position]).work {
            let rinse = Activity::new(Work::Batch(cleaning), problem.modes[cleaning].size.min);
            let end = self.book(position, &rinse, cleaning, None).end;
            self.violate(end - problem.modes[cleaning].deadline);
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
        let work = activity.hours(self.problem, mode, size);
        let mut start = ready
            .max(activity.not_before)
            .max(activity.placed.least_start)
            .max(problem.frozen_until.max(mode.release));
        let mut least_end = activity.placed.least_end;
        if let Some(own) = activity.operation {
            start = start.max(self.earliest_for_lot(own, mode, work, &mut least_end));
        }
        for flow in &self.flows {
            let earliest = self.stocks[flow.store].earliest(flow, &problem.stores[flow.store]);
            match flow.is_at_end && mode.may_wait {
                true => least_end = least_end.max(earliest + work),
                false => start = start.max(earliest),
            }
        }
        if !(mode.is_hold || problem.units[mode.unit].calendar.is_always_open() && mode.uses.is_empty()) {
            start = self.first_fit(mode, size, start, work);
        }
        let done = if mode.pauses { self.reach(mode, start, work, work) } else { start + work };
        Times { start, done, end: if mode.may_wait { done.max(least_end) } else { done }, work }
    }

    /// The activity at this position, once the units that it begins to hold are `vessels_ready`. With none, it is the
    /// cleaning that this activity needs.
    fn book(
        &mut self,
        position: usize,
        activity: &Activity,
        id: ModeId,
        vessels_ready: Option<f64>,
    ) -> Times {
        let is_listed = vessels_ready.is_some();
        let (problem, size) = (self.problem, activity.placed.size);
        let mode = &problem.modes[id];
        self.route(mode, size, activity);
        let ready = self.change_over(mode, activity).max(vessels_ready.unwrap_or(0.0));
        let mut times = self.times(activity, mode, size, ready);
        if let Some(terms) = problem.heat.filter(|_| activity.alignment > 0 && activity.pin.is_none())
            && let Some(start) = self.aligned_start(terms, mode, size, times, activity.alignment)
        {
            times = self.times(activity, mode, size, start);
        }
        if let Some(pin) = activity.pin {
            times = self.pinned(activity, mode, times, pin);
        }
        let Times { start, done, end, .. } = times;
        if is_listed {
            let placed = &mut self.list[position].placed;
            (placed.start, placed.end) = (start, end);
        }
        self.totals.cost += mode.spends.at(size);
        self.totals.worth += mode.yields * size;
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
        if !mode.campaigns.is_empty() {
            self.join_campaigns(position, mode, start);
        }
        let lot = operation.filter(|operation| problem.operations[*operation].is_handed_over);
        self.occupy(position, activity, id, times, lot.map(Held::Lot).or(overflow));
        times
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
        let done = self.reach(mode, start, work, work);
        let waiting =
            if mode.may_wait { activity.placed.least_end.max(self.problem.frozen_until) } else { 0.0 };
        let waiting = if earliest.end > earliest.done { waiting.max(earliest.end) } else { waiting };
        Times { start, done, end: stated.end.map_or(done.max(waiting), |end| end.hours()), work }
    }
}
