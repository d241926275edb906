//! What a stage owes to the rest of its lot, and to the jobs before its own.

use super::Times;
use super::{Booking, Timetable, Undo};
use crate::base::Id;
use crate::plant::{Point, Storage, UnitId};
use crate::solve::strategies::search::problem::{Event, INSTANT, Lag, Mode, Operation, OperationId};

impl Operation {
    fn predecessors(&self) -> impl Iterator<Item = OperationId> {
        self.after.iter().flat_map(|(lasts, stages)| lasts.clone().step_by(*stages)).map(OperationId::new)
    }
}

impl Timetable<'_> {
    /// Whether all that must end before an operation starts is placed.
    #[inline]
    pub(super) fn has_predecessors(&self, own: OperationId) -> bool {
        let operation = &self.problem.operations[own];
        match operation.arrives_from {
            Some(_) => self.booked[own.before()].is_some(),
            None => operation.predecessors().all(|last| self.booked[last].is_some() || self.skipped[last]),
        }
    }

    /// The unit that an earlier stage has settled for this one.
    #[inline]
    pub(super) fn shared_unit(&self, own: OperationId) -> Option<UnitId> {
        self.unit_of(self.problem.operations[own].same_unit?)
    }

    /// Whether the lot can get to a unit within the limits on its wait.
    #[inline]
    pub(super) fn can_reach(&self, own: OperationId, mode: &Mode) -> bool {
        let Some(passage) = &self.problem.operations[own].narrow_passage else { return true };
        self.unit_of(own.before()).is_none_or(|from| self.problem.plant.can_pass(passage, from, mode.unit))
    }

    fn unit_of(&self, operation: OperationId) -> Option<UnitId> {
        Some(self.problem.modes[self.booking_of(operation)?.mode()?].unit)
    }

    /// The earliest start that its lot allows. A lag on an end that may wait raises `least_end` instead.
    #[inline]
    pub(super) fn earliest_for_lot(
        &self,
        own: OperationId,
        mode: &Mode,
        work: f64,
        least_end: &mut f64,
    ) -> f64 {
        let operation = &self.problem.operations[own];
        let mut start = match operation.arrives_from.and_then(|_| self.booking_of(own.before())) {
            Some(before) => before.end,
            None => operation
                .predecessors()
                .filter_map(|last| self.booking_of(last))
                .fold(operation.release, |time, last| time.max(last.end)),
        };
        for lag in operation.lags.iter().filter(|lag| lag.to.operation == own) {
            match (self.least_time(lag, Some(mode.unit)), lag.to.point) {
                (None, _) => {}
                (Some(time), Point::Start) => start = start.max(time),
                (Some(time), Point::End) if mode.may_wait => *least_end = least_end.max(time),
                (Some(time), Point::Finish | Point::End) => start = start.max(time - work),
            }
        }
        start
    }

    /// What a lag asks of its later event, if the other is placed. The later one is on a unit, or placed too.
    #[inline]
    pub(super) fn least_time(&self, lag: &Lag, unit: Option<UnitId>) -> Option<f64> {
        let Some(from) = lag.from else { return Some(lag.hours) };
        let time = self.time_of(from)? + lag.hours;
        if lag.travels == 0.0 {
            return Some(time);
        }
        let (here, there) = (self.unit_of(from.operation)?, unit.or_else(|| self.unit_of(lag.to.operation))?);
        Some(
            time + lag.travels
                * if lag.travels > 0.0 {
                    self.problem.travel(here, there)
                } else {
                    self.problem.travel(there, here)
                },
        )
    }

    pub(super) fn time_of(&self, Event { operation, point }: Event) -> Option<f64> {
        self.booking_of(operation).map(|booking| match point {
            Point::Start => booking.start,
            Point::Finish => booking.done,
            Point::End => booking.end,
        })
    }

    pub(super) fn pass_lot(&mut self, own: OperationId, Times { start, end, .. }: Times) {
        let (problem, operation) = (self.problem, &self.problem.operations[own]);
        self.totals.worth += operation.deviation(problem.weights.deviations, end);
        self.violate(end - operation.deadline);
        let before = operation
            .arrives_from
            .filter(|storage| *storage != Storage::UNLIMITED)
            .and_then(|_| self.booking_of(own.before()));
        if let Some(&before @ Booking { position, .. }) = before.filter(|before| start > before.end + INSTANT)
            && !self.lets_wait(&before, start)
        {
            self.delay(Some(position), start - before.end, true);
        }
        for lag in operation.lags.iter().filter(|lag| lag.to.operation != own) {
            if let Some((position, hours)) = self.shortfall(lag) {
                self.delay(Some(position), hours, lag.to.point == Point::End);
            }
        }
    }

    /// The position of a lag's later event, and the hours by which that is too early.
    pub(super) fn shortfall(&self, lag: &Lag) -> Option<(u32, f64)> {
        Some((
            self.booking_of(lag.to.operation)?.position,
            self.least_time(lag, None)? - self.time_of(lag.to)?,
        ))
    }

    pub(super) fn skip(&mut self, position: usize) -> bool {
        if let Some(own) = self.list[position].operation {
            self.skipped[own] = true;
            self.trail.push(Undo::Skip(own));
        }
        true
    }
}
