//! `-O1` for a plant whose times all lie on a grid. Some best schedule then has its points on distinct steps:
//!
//! ```text
//! T[n+1] - T[n] >= step,   a phase of p steps spans from p - (steps without a point) to p intervals
//! ```
//!
//! With a point on every step the times are fixed, and more points than that add nothing.

use std::ops::RangeInclusive;

use super::{Fit, Network, Operation};
use crate::base::Time;
use crate::lower::Level;

/// How the points of one model lie.
#[derive(Clone, Copy)]
pub struct Spacing {
    /// The last point. The first is 0.
    pub last: i64,
    /// The least time between two points, if they keep to a grid.
    pub step: Option<Time>,
    /// The last point marks the makespan, and not the horizon.
    pub closes_early: bool,
}

impl Network<'_> {
    /// A step on whose multiples some best schedule does everything, if there is one.
    pub(super) fn common_step(&self) -> Option<Time> {
        let plant = self.plant;
        let fixed =
            plant.recipes().all(|(_, recipe)| !recipe.duration.varies()) && plant.requirements.is_empty();
        plant.times().into_iter().try_fold(Time::ZERO, |step, (time, _)| step.gcd(time)).filter(|_| fixed)
    }

    pub(super) fn spacing(&self, points: u32, level: Level) -> Spacing {
        let free = Spacing { last: i64::from(points) - 1, step: None, closes_early: self.may_close_early() };
        let Some(step) = self.common_step().filter(|_| level == Level::Optimized) else { return free };
        match self.plant.horizon.value.floor(step) {
            // Spare points would push the makespan out.
            steps if free.closes_early && free.last < steps => free,
            steps => Spacing { last: free.last.min(steps), step: Some(step), closes_early: false },
        }
    }

    /// The numbers of intervals that a phase may span.
    pub(super) fn spans(
        &self,
        spacing: Spacing,
        operation: &Operation,
        position: usize,
    ) -> RangeInclusive<i64> {
        let phase = operation.phases[position];
        if operation.spans_one_interval() {
            return 1..=1;
        }
        let Some(step) = spacing.step.filter(|_| operation.runs() == operation.batch()) else {
            return 1..=spacing.last;
        };
        let steps = (phase.duration.fixed / step.hours()).round() as i64;
        let spare = self.plant.horizon.value.floor(step) - spacing.last;
        let waits = phase.fit == Fit::Blocking && position + 1 == operation.phases.len();
        (steps - spare).max(1)..=if waits { spacing.last } else { steps }
    }
}
