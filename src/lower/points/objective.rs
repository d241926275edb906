//! The objective of an event-point model.
//!
//! ```text
//! makespan:   T[last], where nothing need happen after the last batch. Otherwise
//!             batches that run after n <= busy[n] <= busy[n-1],   busy[n] => T[n+1] <= makespan
//! tardiness:  a last stage ends at n => late[n] >= T[n] - due
//! ```

use super::{Builder, Operation, Role, Tally, at, total};
use crate::lower::{labels, rules};
use crate::milp::model::{Col, Constraint, Domain, Label, Linear, Relation, Timeline};
use crate::plant::{Affine, Measure, Sense, UnitId};

impl Builder<'_, '_> {
    pub(super) fn objective(&mut self) {
        let plant = self.network.plant;
        let mut sum = self.output_value();
        let measures: &[rules::Measured<Self>] = &[
            (Measure::Cost, Self::cost),
            (Measure::Makespan, Self::makespan),
            (Measure::Tardiness, Self::tardiness),
        ];
        sum.add_scaled(&rules::weighted(plant, self, measures), 1.0);
        self.model.maximize = plant.objective.sense == Sense::Maximize;
        self.model.add_to_objective(&sum, plant.objective.span);
    }

    /// Final stock plus orders, weighted.
    fn output_value(&self) -> Linear {
        let (network, mut value) = (self.network, Linear::default());
        for (material, &weight) in rules::output_weights(network.plant).iter() {
            let Some(store) = network.material_stores[material] else { continue };
            value.add(self.levels[store].and_then(|level| level.at(self.last)), weight);
            value.constant -= weight
                * network.stores[store].shipments.iter().map(|(_, amount)| amount.min(0.0)).sum::<f64>();
        }
        value
    }

    fn cost(&mut self) -> Linear {
        let mut cost = self.changeover_cost.clone();
        for (id, operation) in self.network.operations.iter() {
            let started = self.after(id, 0);
            cost.add_scaled(&total(&started.amount(operation.cost)), 1.0);
            let hours = total(&Tally::sum(self.passages[id].iter().map(|passage| &passage.start)).hours);
            for &(resource, amount) in &operation.uses {
                let price = self.network.plant.resources[resource].price.pieces()[0].1;
                // The objection has made sure that the use or the duration is constant.
                let size = operation.size.min;
                cost.add_scaled(&hours, price * amount.at(size));
                let beyond = Affine { fixed: -size, per_size: 1.0 };
                if size < operation.size.max {
                    cost.add_scaled(
                        &total(&started.amount(beyond)),
                        price * amount.per_size * operation.hours(size),
                    );
                }
            }
        }
        cost
    }

    fn tardiness(&mut self) -> Linear {
        let (network, mut sum) = (self.network, Linear::default());
        for job in network.plant.jobs.values() {
            let Some((last_stage, due)) = job.stages.last().zip(job.due) else { continue };
            for (id, operation) in network.batches_of(*last_stage) {
                let (labels, ends): (Vec<&Label>, _) = (operation.labels.iter().collect(), self.ends([id]));
                let series = self.model.series("late", &labels, operation.span);
                let late = self.model.timeline(series, 1..=self.last, Domain::between(0.0, network.horizon));
                for (n, late) in late.iter() {
                    let counted =
                        Constraint::new(self.time(n).plus(late, -1.0), Relation::AtMost, due.hours());
                    self.cases("lateness", &labels, n, operation.span, [(at(&ends, n), vec![counted])]);
                }
                sum.add_all(late.columns(), job.weight);
            }
        }
        sum
    }

    fn makespan(&mut self) -> Linear {
        let (network, span) = (self.network, self.network.plant.objective.span);
        if self.spacing.closes_early && network.anchors.is_empty() && network.plant.maintenance.is_empty() {
            return self.time(self.last);
        }
        let series = self.model.series("makespan", &[&Label::of("hours")], span);
        let makespan = self.model.column(series, Domain::between(0.0, network.horizon));
        let [busy, falls] = ["busy", "busy_order"].map(|family| self.model.series(family, &[], span));
        let busy = self.model.timeline(busy, 0..=self.last - 1, Domain::BINARY);
        for (n, now) in busy.iter() {
            self.model.row(falls.at(n)).term(busy.at(n + 1), 1.0).term(now, -1.0).at_most(0.0);
            let within = Constraint::new(self.time(n + 1), Relation::AtMost, makespan);
            self.cases("last_end", &[], n, span, [(now.into(), vec![within])]);
        }
        network.plant.units.ids().for_each(|unit| self.busy_unit(unit, busy, makespan));
        if let Some(step) = self.spacing.step {
            let series = self.model.series("busy_steps", &[], span);
            self.model.row(series).terms(busy.columns(), step.hours()).term(makespan, -1.0).at_most(0.0);
        }
        self.busy = Some(busy);
        makespan.into()
    }

    /// The makespan is also at least a unit's batches, its changeovers, and its maintenance while the plant is busy.
    fn busy_unit(&mut self, unit: UnitId, busy: Timeline, makespan: Col) {
        let (network, span) = (self.network, self.network.plant.objective.span);
        let label = labels::unit(network.plant, unit);
        let batches = self.on_unit(unit, |op, _| op.runs().is_some());
        let [runs, load, stopped, stops] = ["unit_busy", "load", "stopped", "stops"]
            .map(|family| self.model.series(family, &[&label], span));
        let running = batches.running().count;
        for (n, now) in busy.iter() {
            self.model.row(runs.at(n)).lagged(&running, n, 1.0).term(now, -1.0).at_most(0.0);
        }
        let mut work = total(&batches.start.hours).plus_scaled(&total(&self.changeover_hours[unit]), 1.0);
        let is_maintenance = |op: &Operation| matches!(op.role, Role::Maintenance(_));
        let longest = network
            .on(unit)
            .filter(|(_, op)| is_maintenance(op))
            .map(|(_, op)| op.hours(1.0))
            .reduce(f64::max);
        if let Some(longest) = longest {
            let finished = self.on_unit(unit, |op, _| is_maintenance(op)).finish.hours;
            let stopped = self.model.timeline(stopped, 0..=self.last - 1, Domain::NON_NEGATIVE);
            for (n, now) in busy.iter() {
                self.model
                    .row(stops.at(n))
                    .lagged(&finished, n + 1, 1.0)
                    .term(now, longest)
                    .term(stopped.at(n), -1.0)
                    .at_most(longest);
            }
            work.add_all(stopped.columns(), 1.0);
        }
        self.model.row(load).linear(&work, 1.0).term(makespan, -1.0).at_most(0.0);
    }
}
