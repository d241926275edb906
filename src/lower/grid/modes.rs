//! A duration that depends on size becomes one mode for each whole number of steps.

use super::{Clock, Window};
use crate::base::Time;
use crate::plant::{Recipe, Size};

/// One way to fit a batch on the grid.
#[derive(Clone, Copy)]
pub struct Mode {
    pub steps: i64,
    pub size: Size,
    pub fit: Fit,
}

/// Where a batch lies in its steps.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Fit {
    /// It starts and ends on time points.
    Exact,
    /// It may end up to a step early.
    AtStart,
    /// It may start up to a step late.
    AtEnd,
}

impl Mode {
    /// When a flow happens that the plant puts `after` the start of the batch.
    pub fn after(self, clock: Clock, after: Time) -> Window {
        let window = clock.window(after);
        Window { late: (window.late + i64::from(self.fit == Fit::AtEnd)).min(self.steps), ..window }
    }

    pub fn end(self) -> Window {
        Window { early: self.steps - i64::from(self.fit == Fit::AtStart), late: self.steps }
    }
}

/// The modes that fit in the horizon. A batch that does not fill its steps lies in them as `loose` says.
/// With `also_exact`, the one size that fills them is a mode of its own.
pub fn modes(clock: Clock, recipe: &Recipe, loose: Fit, also_exact: bool) -> Vec<Mode> {
    let Recipe { duration, size, .. } = *recipe;
    if !duration.varies() {
        let window = clock.window(duration.fixed);
        let mode = Mode { steps: window.late, size, fit: if window.is_exact() { Fit::Exact } else { loose } };
        return if mode.steps <= clock.last { vec![mode] } else { Vec::new() };
    }
    // The slack keeps a duration that is a whole number of steps from being rounded up by floating point.
    let steps_for = |size: f64| ((duration.hours(size) / clock.step.hours() - 1e-9).ceil() as i64).max(1);
    let filling = |steps: i64| (clock.step.times(steps) - duration.fixed).hours() / duration.per_size;
    let mut modes = Vec::new();
    for steps in steps_for(size.min)..=steps_for(size.max).min(clock.last) {
        let [min, max] = [steps - 1, steps].map(|steps| filling(steps).clamp(size.min, size.max));
        if max > min {
            modes.push(Mode { steps, size: Size { min, max }, fit: loose });
        }
        let fills = (duration.hours(max) - clock.hours(steps)).abs() < 1e-9;
        if fills && (also_exact || max == min) {
            modes.push(Mode { steps, size: Size { min: max, max }, fit: Fit::Exact });
        }
    }
    modes
}
