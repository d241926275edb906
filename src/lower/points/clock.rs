//! The work that a unit still has ahead of it at each point (Sundaramoorthy and Karimi 2005):
//!
//! ```text
//! remaining[n+1] = remaining[n] + hours started at n - (T[n+1] - T[n]) + slack[n]
//! remaining[n] <= hours of the phase that passes through n
//! a phase that fills its time runs after n => slack[n] = 0
//! ```

use super::{Builder, Fit, at};
use crate::lower::labels;
use crate::milp::model::{Constraint, Domain, Relation, Timeline};
use crate::plant::UnitId;

impl Builder<'_, '_> {
    /// Adds the clock of a unit unless it has one, and returns its slack.
    pub fn clock(&mut self, unit: UnitId) -> Timeline {
        if let Some(slack) = self.slack[unit] {
            return slack;
        }
        let (plant, hours) = (self.network.plant, Domain::between(0.0, self.network.horizon));
        let (label, span) = (labels::unit(plant, unit), plant.units[unit].span);
        let [remaining, slack, runs, unfinished] = ["remaining", "slack", "clock", "unfinished"]
            .map(|family| self.model.series(family, &[&label], span));
        let remaining = self.model.timeline(remaining, 1..=self.last - 1, hours);
        let slack = self.model.timeline(slack, 0..=self.last - 1, hours);
        let (work, exact) =
            (self.on_unit(unit, |_, _| true), self.on_unit(unit, |_, fit| fit == Fit::Exact).running());
        for (n, idle) in slack.iter() {
            let fall = self.between(n, n + 1).plus(remaining.at(n + 1), 1.0).plus(remaining.at(n), -1.0);
            self.model
                .row(runs.at(n))
                .linear(&fall, 1.0)
                .lagged(&work.start.hours, n, -1.0)
                .term(idle, -1.0)
                .equals(0.0);
            if let Some(remaining) = remaining.at(n) {
                self.model
                    .row(unfinished.at(n))
                    .term(remaining, 1.0)
                    .lagged(&work.through.hours, n, -1.0)
                    .at_most(0.0);
            }
            let no_slack = vec![Constraint::new(idle, Relation::AtMost, 0.0)];
            self.cases("no_slack", &[&label], n, span, [(at(&exact.count, n), no_slack)]);
        }
        *self.slack[unit].insert(slack)
    }
}
