//! States rows so that their sums over a stretch of time still say something. Only a search by windows asks for it.
//!
//! ```text
//! operations running on j in period t <= units in j,   and the same for utilities
//! (H - t) (busy[t] - busy[t-1]) <= 0
//! ```
//!
//! The first is the sum of an RTN balance up to t, and the second a multiple of a row, so no solution is lost. Summed,
//! the balance would forget the limit, as all that is taken is given back. The plain order of `busy` would tie only the
//! two ends of a stretch, while with these weights no period in it is busy unless the one before it is.

use crate::lower::Pass;
use crate::lower::grid::Builder;

pub const SUMMABLE_ROWS: Pass = Pass {
    name: "summable-rows",
    summary: "rows keep their force when they are summed over time",
    in_o1: false,
};

impl Builder<'_, '_> {
    pub fn one_thing_at_a_time(&mut self) {
        for unit in self.grid.equipment.values() {
            let running = self.running(&unit.operations);
            let series = self.model.series("unit", &[&unit.label], unit.span);
            for t in 0..self.grid.clock.last {
                self.model.row(series.at(t)).lagged(&running, t, 1.0).at_most(unit.count());
            }
        }
    }
}
