//! Continuous tasks. A run has a length of its own, and moves its materials between the points:
//!
//! ```text
//! least rate * length <= size <= greatest rate * length,   and it fills the time between its points
//! minimum <= stock[n] + what flows in before n+1 - what flows out <= capacity
//! ```
//!
//! The share of a run in one of several intervals is its rate times their length. That is linear at a fixed rate,
//! so a run with a choice of rates spans one interval (Castro et al. 2004), unless no stock limit can depend on it.

use super::{Builder, Move, Network, Operation, OperationId, StoreId, Stretch, at, total};
use crate::milp::model::{Constraint, Domain, Label, Lagged, Relation, Timeline};
use crate::plant::{Quantity, Rate};

impl Network<'_> {
    /// Books a flow at one end of its run where the store only ever fills, or only empties, and has no limit that way.
    pub(super) fn book_unwatched_flows(&mut self) {
        let counted = |store| {
            let counts = |(quantity, _)| matches!(quantity, Quantity::Stock(material, _) if self.material_stores[material] == Some(store));
            self.plant.quantities().into_iter().any(counts)
        };
        let unwatched = self.stores.map(|id, store| {
            let within = store
                .shipments
                .iter()
                .filter(|(time, amount)| *amount > 0.0 || *time < self.plant.horizon.value);
            let outward: Vec<bool> = self
                .moves_of(id)
                .map(|(_, m)| m.is_outflow())
                .chain(within.map(|(_, amount)| *amount < 0.0))
                .collect();
            outward.iter().all(|way| *way == outward[0]) && store.capacity.is_infinite() && !counted(id)
        });
        for id in self.operations.ids() {
            for movement in self.operations[id].moves.iter_mut().filter(|m| m.even && unwatched[m.store]) {
                *movement = Move { even: false, after: usize::from(!movement.is_outflow()), ..*movement };
            }
        }
    }

    /// Whether a run that spans one interval loses schedules, as it cannot simply be cut into several.
    pub(super) fn cuts_runs_short(&self) -> bool {
        let plant = self.plant;
        let cut = |op: &&Operation| op.spans_one_interval();
        self.operations.values().filter(cut).filter_map(|op| Some((op, op.batch()?))).any(|(op, task)| {
            op.size.min > 0.0
                || op.cost.fixed > 0.0
                || plant.tasks[task].count.max.is_some()
                || op.uses.iter().any(|(_, amount)| amount.per_size < 0.0)
                || plant.changeover(op.units[0], plant.product(task), plant.product(task)).is_some()
                || plant
                    .quantities()
                    .into_iter()
                    .any(|(quantity, _)| matches!(quantity, Quantity::Batches(of, _) if of == task))
                || plant.pins.iter().any(|pin| pin.task == task && pin.size.is_some())
        })
    }
}

impl Operation {
    /// Its rates, if it is continuous and has a choice of them.
    pub(super) fn free_rate(&self) -> Option<Rate> {
        self.rate.filter(|rate| rate.min < rate.max)
    }

    pub(super) fn spans_one_interval(&self) -> bool {
        self.free_rate().is_some() && self.moves.iter().any(|movement| movement.even)
    }
}

impl Builder<'_, '_> {
    /// A column for the hours of some runs.
    pub(super) fn lengths(
        &mut self,
        family: &'static str,
        stretch: &Stretch,
        rate: Rate,
        count: Timeline,
        size: Lagged,
    ) -> Lagged {
        let (operation, horizon) = (&self.network.operations[stretch.operation], self.network.horizon);
        let longest = if rate.min > 0.0 { horizon.min(operation.size.max / rate.min) } else { horizon };
        let stretch =
            Stretch { labels: [&[Label::of(family)], &stretch.labels[..]].concat(), ..stretch.clone() };
        let [length, fastest, slowest, runs] =
            ["length", "rate_max", "rate_min", "length_max"].map(|family| self.series(family, &stretch));
        let length = self.model.timeline(length, count.times(), Domain::between(0.0, longest));
        for (n, hours) in length.iter() {
            self.model.row(fastest.at(n)).lagged(&[size], n, 1.0).term(hours, -rate.max).at_most(0.0);
            self.model.row(slowest.at(n)).lagged(&[size], n, 1.0).term(hours, -rate.min).at_least(0.0);
            self.model.row(runs.at(n)).term(hours, 1.0).term(count.at(n), -longest).at_most(0.0);
        }
        length.lagged(0, 1.0)
    }

    /// The amount that an operation processes after each point, if it has flows between the points.
    pub(super) fn throughput(&mut self, id: OperationId) -> Vec<Lagged> {
        let operation = &self.network.operations[id];
        let Some(rate) = operation.rate.filter(|_| operation.moves.iter().any(|m| m.even)) else {
            return Vec::new();
        };
        let (stretch, passage) = (self.stretch(id, 0), self.passages[id][0].clone());
        if operation.spans_one_interval() {
            return passage.start.size;
        }
        let [flow, whole] = ["processed", "all_processed"].map(|family| self.series(family, &stretch));
        let flow = self.model.timeline(flow, 0..=self.last - 1, Domain::between(0.0, operation.size.max));
        self.model
            .row(whole)
            .terms(flow.columns(), 1.0)
            .linear(&total(&passage.start.size), -1.0)
            .equals(0.0);
        let (labels, running): (Vec<&Label>, _) = (stretch.labels.iter().collect(), passage.running().count);
        for (n, amount) in flow.iter() {
            let steady =
                Constraint::new(self.between(n, n + 1).plus(amount, -1.0 / rate.max), Relation::Equal, 0.0);
            let (runs, still) = (at(&running, n), Constraint::new(amount, Relation::AtMost, 0.0));
            self.cases(
                "at_rate",
                &labels,
                n,
                operation.span,
                [(runs.complement(), vec![still]), (runs, vec![steady])],
            );
        }
        vec![flow.lagged(0, 1.0)]
    }

    /// Keeps a store within its limits just before each point.
    pub(super) fn ramp_limits(&mut self, id: StoreId, inflow: &[Lagged], level: Option<Timeline>) {
        let store = &self.network.stores[id];
        for (family, relation, limit) in
            [("ramp_min", Relation::AtLeast, store.minimum), ("ramp_max", Relation::AtMost, store.capacity)]
        {
            let series = self.model.series(family, &[&store.label], store.span);
            for n in (0..self.last).filter(|_| !inflow.is_empty()) {
                self.model
                    .row(series.at(n))
                    .term(level.and_then(|level| level.at(n)), 1.0)
                    .lagged(inflow, n, 1.0)
                    .end(relation, limit);
            }
        }
    }
}
