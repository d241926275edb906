//! Unscheduling: a batch that is placed starts or ends later, since something after it cannot come sooner.

use super::Timetable;
use crate::plant::Point;
use crate::solve::strategies::search::problem::{INSTANT, OperationId};

/// An activity that has delayed others so often, or so often by the same hours, is chasing itself.
const MOST_DELAYS: u8 = 12;
const MOST_REPEATS: u8 = 2;

impl Timetable<'_> {
    pub(super) fn may_delay(&self) -> bool {
        let current = self
            .marks
            .len()
            .checked_sub(1)
            .filter(|_| self.closing.is_none())
            .map(|at| &self.list[at].placed);
        self.steps_left > 0
            && current.is_some_and(|own| own.delays < MOST_DELAYS && own.repeats < MOST_REPEATS)
    }

    /// Has the batch at a position start or end so many hours later. If it cannot, that is a violation.
    pub(super) fn delay(&mut self, position: Option<u32>, hours: f64, end_suffices: bool) {
        if hours <= INSTANT {
            return;
        }
        let problem = self.problem;
        let movable =
            position.map(|at| at as usize).filter(|at| at + 1 < self.marks.len() && self.may_delay());
        let Some((at, mode)) = movable.and_then(|at| Some((at, self.list[at].mode()?))) else {
            return self.violate(hours);
        };
        let activity = &mut self.list[at];
        let pin = activity.pin.map(|pin| &problem.plant.pins[pin as usize]);
        if end_suffices && problem.modes[mode].may_wait && pin.is_none_or(|pin| pin.end.is_none()) {
            activity.placed.least_end = activity.placed.least_end.max(activity.placed.end + hours);
            self.place_again_from(at, hours);
        } else if pin.is_some() {
            self.violate(hours);
        } else {
            let first = self.push(at, hours);
            self.place_again_from(first, hours);
        }
    }

    pub(super) fn place_again_from(&mut self, position: usize, hours: f64) {
        self.delayed = Some(
            self.delayed.map_or((position, hours), |(first, most)| (first.min(position), most.max(hours))),
        );
    }

    /// Has a batch start later, and with it at once those before it that cannot wait so long. That saves placing the list
    /// again for each. Returns the first position that moved.
    fn push(&mut self, position: usize, hours: f64) -> usize {
        let (problem, mut first) = (self.problem, position);
        self.pushes.push((position, hours));
        while let Some((at, hours)) = self.pushes.pop() {
            let placed = &mut self.list[at].placed;
            if at != position && placed.least_start >= placed.start + hours - INSTANT {
                continue;
            }
            (placed.least_start, first) = (placed.least_start.max(placed.start + hours), first.min(at));
            let (follows, operation) = (placed.follows as usize, self.list[at].operation);
            let chained = Some(at - follows).filter(|before| *before < at && self.is_rigid(*before));
            let tied = chained.into_iter().chain(operation.and_then(|own| self.rigid_before(own)));
            self.pushes.extend(tied.map(|before| (before, hours)));
            for lag in operation.iter().flat_map(|own| &problem.operations[*own].lags) {
                let is_own = lag
                    .from
                    .is_some_and(|from| Some(from.operation) == operation && from.point == Point::Start);
                if let Some((before, short)) = is_own.then(|| self.shortfall(lag)).flatten()
                    && ((before as usize) < at && short + hours > INSTANT)
                    && self.moves_whole(before as usize, lag.to.point)
                {
                    self.pushes.push((before as usize, short + hours));
                }
            }
        }
        first
    }

    /// The position of the stage before, if that must end as this starts and can neither wait nor pause.
    fn rigid_before(&self, operation: OperationId) -> Option<usize> {
        self.problem.operations[operation].arrives_from.filter(|storage| storage.is_tankless())?;
        Some(self.booking_of(operation.before())?.position as usize).filter(|at| self.is_rigid(*at))
    }

    fn is_rigid(&self, position: usize) -> bool {
        self.moves_whole(position, Point::End)
    }

    /// Whether a point of a batch moves with its start, and by nothing else.
    fn moves_whole(&self, position: usize, point: Point) -> bool {
        let activity = &self.list[position];
        let mode = activity.mode().map(|mode| &self.problem.modes[mode]);
        activity.pin.is_none()
            && mode.is_some_and(|mode| !mode.pauses && (point != Point::End || !mode.may_wait))
    }
}
