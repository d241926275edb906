//! Replaces the published makespan rows, whose relaxation is weak:
//!
//! ```text
//! batches running on a unit in period t <= busy[t] <= busy[t-1],   makespan = step * sum of busy
//! ```
//!
//! The least sum is the last period in which a batch runs, which is the makespan. The relaxation counts at least the
//! load of each unit. Beside the counts that saves a solver no time, so `-O1` has it only where it needs it: for pooled
//! units, and for the aggregation of a long horizon.

use crate::lower::Pass;
use crate::lower::grid::Builder;
use crate::milp::model::{Domain, Linear};

pub const BUSY_PERIODS: Pass = Pass {
    name: "busy-periods",
    summary: "the makespan counts the periods up to the last in which a unit is busy",
    in_o1: false,
};

impl Builder<'_, '_> {
    pub(in crate::lower::grid) fn busy_periods(&mut self) -> Linear {
        let (grid, span) = (self.grid, self.grid.plant.objective.span);
        let [busy, falls] = ["busy", "busy_order"].map(|family| self.model.series(family, &[], span));
        let busy = self.model.timeline(busy, 0..=grid.clock.last - 1, Domain::BINARY);
        for (t, now) in busy.iter().skip(1) {
            let weight =
                if self.options.runs(&super::SUMMABLE_ROWS) { (grid.clock.last - t) as f64 } else { 1.0 };
            self.model.row(falls.at(t)).term(now, weight).term(busy.at(t - 1), -weight).at_most(0.0);
        }
        for (id, equipment) in grid.equipment.iter() {
            let running = self.running(&grid.operations_on(id, |operation| operation.task().is_some()));
            let series = self.model.series("unit_busy", &[&equipment.label], span);
            for (t, now) in busy.iter().filter(|_| !running.is_empty()) {
                self.model
                    .row(series.at(t))
                    .lagged(&running, t, 1.0)
                    .term(now, -equipment.count())
                    .at_most(0.0);
            }
        }
        let mut makespan = Linear::default();
        busy.iter().for_each(|(t, busy)| makespan.add(busy, grid.points.period(t)));
        makespan
    }
}
