//! The open hours of a unit.

use crate::base::Time;
use crate::plant::Closed;

pub struct OpenHours {
    /// Each closed interval, with the closed hours before it.
    closed: Vec<(f64, f64, f64)>,
    /// With no break.
    pub longest: f64,
    pub total: f64,
}

impl OpenHours {
    pub fn new(closed: &Closed, horizon: Time) -> OpenHours {
        let (mut intervals, mut longest, mut opened, mut lost) = (Vec::new(), 0.0_f64, 0.0, 0.0);
        for (from, to) in closed.intervals.iter().map(|(from, to)| (from.hours(), to.hours())) {
            intervals.push((from, to, lost));
            (longest, opened, lost) = (longest.max(from - opened), to, lost + to - from);
        }
        let horizon = horizon.hours();
        OpenHours { closed: intervals, longest: longest.max(horizon - opened), total: horizon - lost }
    }

    /// Negative if `to` comes first.
    pub fn between(&self, from: f64, to: f64) -> f64 {
        self.until(to) - self.until(from)
    }

    fn until(&self, time: f64) -> f64 {
        let begun = self.closed.partition_point(|(from, ..)| *from < time);
        time - self.closed[..begun].last().map_or(0.0, |(from, to, before)| before + to.min(time) - from)
    }
}
