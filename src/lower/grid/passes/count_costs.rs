//! Moves the cost that all parts of a count or a total share onto that sum:
//!
//! ```text
//! sum of c[t] w[t] = c batches + sum of (c[t] - c) w[t],   for the c[t] that is nearest to 0
//! ```
//!
//! The objective keeps its value at every solution. A solver can then bound the counts by the best schedule so far,
//! and round an objective that has few terms.

use crate::lower::Pass;
use crate::lower::grid::Builder;
use crate::milp::model::Col;

pub const COUNT_COSTS: Pass = Pass {
    name: "count-costs",
    summary: "the objective charges the counts and totals, in place of each start",
    in_o1: true,
};

/// A column that a row holds equal to the sum of some earlier ones.
pub struct Sum {
    pub column: Col,
    pub parts: Vec<Col>,
}

impl Builder<'_, '_> {
    pub(in crate::lower::grid) fn charge_sums(&mut self) {
        let columns = &mut self.model.columns;
        for Sum { column, parts } in &self.sums {
            let costs = parts.iter().map(|part| columns[*part].cost);
            let shared = costs.reduce(|a, b| a.clamp(b.min(0.0), b.max(0.0))).unwrap_or(0.0);
            parts.iter().for_each(|part| columns[*part].cost -= shared);
            columns[*column].cost += shared;
        }
    }
}
