//! When a unit is closed. Shifts and holidays all come down to this.

use crate::base::{Span, Time};

/// No batch processes and no changeover is worked in closed hours. A batch may wait, and maintenance may go on.
#[derive(Clone, Debug, Default)]
pub struct Closed {
    /// `from..to`: in order, apart from each other, and within the horizon.
    pub intervals: Vec<(Time, Time)>,
    /// A statement that closes the unit.
    pub span: Span,
}

impl Closed {
    /// Whether some of `from..to` is closed.
    pub fn interrupts(&self, from: Time, to: Time) -> bool {
        self.after(from).first().is_some_and(|(closes, _)| *closes < to && from < to)
    }

    /// Whether all of `from..to` is closed.
    pub fn covers(&self, from: Time, to: Time) -> bool {
        self.after(from).first().is_some_and(|(closes, opens)| *closes <= from && to <= *opens)
    }

    /// The first time at which this much open time has passed since `start`.
    pub fn worked(&self, start: Time, work: Time) -> Time {
        // Work that outlasts a shift by a solver's noise does not go on in the next.
        const NOISE: f64 = 5e-7;
        let mut end = start + work;
        for &(closes, opens) in self.after(start) {
            if (end - closes.max(start)).hours() <= NOISE {
                return end.min(closes.max(start));
            }
            end = end + (opens - closes.max(start));
        }
        end
    }

    /// The intervals that end after a time.
    fn after(&self, time: Time) -> &[(Time, Time)] {
        &self.intervals[self.intervals.partition_point(|(_, opens)| *opens <= time)..]
    }
}
