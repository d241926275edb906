//! Keeps the counts and totals to the starts that can get their inputs, and whose outputs come in time to be used:
//!
//! ```text
//! first[i] >= the earliest arrival of each input
//! last[i] + the time to an output >= the last use of that output
//! ```
//!
//! No start is removed. Before `first` a batch carries nothing. At a material's last use, its stock holds only what
//! counted batches have made, so the totals still cover all that counted batches take. A unit's counted batches then
//! fit in fewer periods, and a solver cannot meet a branch on a count with a batch that does nothing.

use std::ops::RangeInclusive;

use crate::base::Table;
use crate::lower::grid::{Builder, Content, Operation, OperationId, StoreId};
use crate::lower::{Pass, rules};

pub const USEFUL_STARTS: Pass = Pass {
    name: "useful-starts",
    summary: "counts and totals leave out the starts that are too early or too late to be of use",
    in_o1: true,
};

/// Each round carries the limits at least one task further, and they hold after any round.
const MOST_ROUNDS: usize = 30;

type Starts = Table<OperationId, RangeInclusive<i64>>;

impl Builder<'_, '_> {
    /// With the pass off, all starts.
    pub(super) fn useful_starts(&self) -> Starts {
        let grid = self.grid;
        let mut useful = grid.operations.map(|_, operation| operation.starts.clone());
        let worth = rules::output_weights(grid.plant);
        let is_sold = grid.stores.map(|id, store| {
            matches!(store.content, Content::Material(material) if worth[material] > 0.0)
                || !self.dispatched(id).is_empty()
        });
        for _ in (0..MOST_ROUNDS).filter(|_| self.options.runs(&USEFUL_STARTS)) {
            let arrivals = grid.stores.map(|id, _| self.first_arrival(id, &useful));
            let uses = grid
                .stores
                .map(|id, _| if is_sold[id] { grid.clock.last } else { self.last_use(id, &useful) });
            let narrower = grid.operations.map(|_, operation| between(operation, &arrivals, &uses));
            if narrower.values().eq(useful.values()) {
                break;
            }
            useful = narrower;
        }
        useful
    }

    fn first_arrival(&self, id: StoreId, useful: &Starts) -> i64 {
        let (grid, store) = (self.grid, &self.grid.stores[id]);
        let given = store.external().into_iter().filter(|(_, amount)| *amount > 0.0).map(|(t, _)| t);
        let made = grid.moves_of(id).filter(|(_, m)| !m.is_outflow());
        given.chain(made.map(|(op, m)| useful[op].start() + m.lag())).fold(grid.clock.last + 1, i64::min)
    }

    /// What nothing takes is wanted to the end.
    fn last_use(&self, id: StoreId, useful: &Starts) -> i64 {
        let (grid, store) = (self.grid, &self.grid.stores[id]);
        let taken = grid.moves_of(id).filter(|(_, m)| m.is_outflow());
        let ordered = store.external().into_iter().filter(|(_, amount)| *amount < 0.0).map(|(t, _)| t);
        let last = taken.map(|(op, m)| useful[op].end() + m.lag()).max();
        last.map_or(grid.clock.last, |last| ordered.fold(last.max(0), i64::max))
    }
}

fn between(
    operation: &Operation,
    arrivals: &Table<StoreId, i64>,
    uses: &Table<StoreId, i64>,
) -> RangeInclusive<i64> {
    let (first, last) = operation.starts.clone().into_inner();
    let (inputs, outputs): (Vec<_>, Vec<_>) = operation.moves.iter().copied().partition(|m| m.is_outflow());
    // An empty batch needs no material, yet passes its lot on.
    let works_when_empty = operation.size.min == 0.0 && operation.moves.iter().any(|m| m.amount.fixed != 0.0);
    let needed = inputs.iter().filter(|m| m.amount.fixed < 0.0 || (!works_when_empty && m.chosen.is_none()));
    let latest =
        outputs.iter().map(|m| uses[m.store] - m.lag()).max().map_or(last, |latest| latest.min(last));
    needed.map(|m| arrivals[m.store] - m.lag()).fold(first, i64::max)..=latest
}
