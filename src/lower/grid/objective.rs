//! The objective of a discrete-time model.

use super::{Builder, Content};
use crate::base::Time;
use crate::lower::rules;
use crate::milp::model::{Domain, Label, Linear};
use crate::plant::{Affine, Measure, Sense};

impl Builder<'_, '_> {
    pub(super) fn objective(&mut self) {
        let plant = self.grid.plant;
        let mut total = self.output_value();
        let measures: &[rules::Measured<Self>] = &[
            (Measure::Cost, |builder| builder.cost()),
            (Measure::Makespan, Self::makespan),
            (Measure::Tardiness, |builder| builder.tardiness()),
        ];
        total.add_scaled(&rules::weighted(plant, self, measures), 1.0);
        self.model.maximize = plant.objective.sense == Sense::Maximize;
        self.model.add_to_objective(&total, plant.objective.span);
    }

    /// Final stock plus orders, weighted.
    fn output_value(&self) -> Linear {
        let (weights, last) = (rules::output_weights(self.grid.plant), self.grid.clock.last);
        let mut value = Linear::default();
        for (id, store) in self.grid.stores.iter() {
            let Content::Material(material) = store.content else { continue };
            value.add_all(self.levels[id].iter().filter_map(|level| level.at(last)), weights[material]);
            self.dispatched(id)
                .iter()
                .for_each(|sent| value.add_all(sent.timeline.columns(), weights[material]));
            // A delivery after the last time point is in no level.
            let unbooked = store.shipments.iter().filter(|(when, amount)| *amount < 0.0 || when.late > last);
            value.constant += weights[material] * unbooked.map(|(_, amount)| amount.abs()).sum::<f64>();
        }
        value
    }

    fn cost(&self) -> Linear {
        let (grid, clock) = (self.grid, self.grid.clock);
        let tariffs = grid.plant.resources.map(|_, resource| grid.points.tariff(&resource.price));
        let mut cost = Linear::default();
        for (id, operation) in grid.operations.iter() {
            let mut charge = |amount: Affine, price_at: &dyn Fn(usize) -> f64| {
                for term in self.amount(id, amount, 0) {
                    term.timeline
                        .iter()
                        .for_each(|(t, column)| cost.add(column, term.coefficient * price_at(t as usize)));
                }
            };
            charge(operation.cost, &|_| 1.0);
            for &(resource, amount) in &operation.uses {
                charge(amount, &|t| operation.working().map(|lag| tariffs[resource][t + lag as usize]).sum());
            }
        }
        for (id, store) in grid.stores.iter() {
            let Content::Material(material) = store.content else { continue };
            let per_hour = grid.plant.materials[material].holding_cost;
            for level in self.levels[id].iter().filter(|_| per_hour != 0.0) {
                (0..clock.last).for_each(|t| cost.add(level.at(t), per_hour * grid.points.period(t)));
            }
        }
        self.add_order_costs(&mut cost);
        cost
    }

    fn tardiness(&self) -> Linear {
        let (grid, mut late) = (self.grid, Linear::default());
        for (last_stage, due) in grid.plant.jobs.values().filter_map(|job| job.stages.last().zip(job.due)) {
            for &id in
                grid.task_operations[*last_stage].iter().filter(|id| grid.operations[**id].ends().is_some())
            {
                for (t, start) in self.starts[id].iter() {
                    let end = grid.points.time(t + grid.operations[id].length);
                    late.add(start, (end - due).max(Time::ZERO).hours());
                }
            }
        }
        late
    }

    fn makespan(&mut self) -> Linear {
        let pooled = self.grid.equipment.values().any(|equipment| equipment.units.len() > 1);
        // The published row would count a start twice where a pool has two.
        if !self.options.runs(&super::passes::BUSY_PERIODS) && !pooled {
            self.latest_end()
        } else {
            self.busy_periods()
        }
    }

    /// As published: `makespan >= (t + p[i]) w[i,t]`.
    fn latest_end(&mut self) -> Linear {
        let grid = self.grid;
        let series = self.model.series("makespan", &[&Label::of("hours")], grid.plant.objective.span);
        let makespan = self.model.column(series, Domain::NON_NEGATIVE);
        for (id, operation) in grid.operations.iter().filter(|(_, operation)| operation.ends().is_some()) {
            let series = self.series("last_end", id);
            for (t, start) in self.starts[id].iter() {
                self.model
                    .row(series.at(t))
                    .term(makespan, 1.0)
                    .term(start, -grid.points.hours(t + operation.length))
                    .at_least(0.0);
            }
        }
        makespan.into()
    }
}
