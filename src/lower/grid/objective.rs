//! The objective of a discrete-time model.

use super::modes::Fit;
use super::{Builder, Content, Role, Spread};
use crate::base::{Table, Time};
use crate::lower::rules::{self, Deviation};
use crate::milp::model::{Domain, Label, Linear};
use crate::plant::{Affine, MaterialId, Measure, Sense};

impl Builder<'_, '_> {
    pub(super) fn objective(&mut self) {
        let plant = self.grid.plant;
        let mut total = self.output_value(&rules::output_weights(plant));
        let measures: &[rules::Measured<Self>] = &[
            (Measure::Cost, |builder| builder.measure(Measure::Cost)),
            (Measure::Makespan, |builder| builder.measure(Measure::Makespan)),
            (Measure::Tardiness, |builder| builder.measure(Measure::Tardiness)),
            (Measure::Earliness, |builder| builder.measure(Measure::Earliness)),
            (Measure::FlowTime, |builder| builder.measure(Measure::FlowTime)),
            (Measure::ChangeoverTime, |builder| builder.measure(Measure::ChangeoverTime)),
        ];
        total.add_scaled(&rules::weighted(plant, self, measures), 1.0);
        self.model.maximize = plant.objective.sense == Sense::Maximize;
        self.model.add_to_objective(&total, plant.objective.span);
    }

    /// It is stated once, whatever asks for it. A grid has no cycle time.
    pub(super) fn measure(&mut self, measure: Measure) -> Linear {
        if let Some(known) = self.measures.get(&measure) {
            return known.clone();
        }
        let plant = self.grid.plant;
        let value = match measure {
            Measure::Throughput => self.output_value(&rules::weigh_output(plant, 0.0, 1.0)),
            Measure::Profit => {
                self.output_value(&rules::weigh_output(plant, 1.0, 0.0)).plus_scaled(&self.cost(), -1.0)
            }
            Measure::Cost => self.cost(),
            // It refuses streams.
            Measure::Utility => Linear::default(),
            Measure::Makespan => self.makespan(),
            Measure::ChangeoverTime => self.changeover_time(),
            Measure::Tardiness | Measure::Earliness | Measure::FlowTime | Measure::CycleTime => {
                self.deviations(measure)
            }
        };
        self.measures.entry(measure).or_insert(value).clone()
    }

    /// Final stock plus orders, weighted.
    fn output_value(&self, weights: &Table<MaterialId, f64>) -> Linear {
        let last = self.grid.clock.last;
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
            for usage in &operation.uses {
                charge(usage.amount, &|t| {
                    usage.lags().map(|lag| tariffs[usage.resource][t + lag as usize]).sum()
                });
            }
        }
        for (id, store) in grid.stores.iter() {
            let Content::Material(material) = store.content else { continue };
            let per_hour = grid.plant.materials[material].holding_cost;
            for level in self.levels[id].iter().filter(|_| per_hour != 0.0) {
                (0..clock.last).for_each(|t| cost.add(level.at(t), per_hour * grid.points.period(t)));
            }
            // What flows evenly is there for half of its period.
            for term in
                self.moved(grid.moves_of(id).filter(|(_, one)| per_hour != 0.0 && one.spread == Spread::Even))
            {
                for (t, column) in term.timeline.iter() {
                    cost.add(
                        column,
                        term.coefficient * per_hour * grid.points.period(t + term.lag - 1) / 2.0,
                    );
                }
            }
        }
        self.add_order_costs(&mut cost);
        self.add_chosen_purchases(&mut cost);
        cost
    }

    fn deviations(&self, measure: Measure) -> Linear {
        let (grid, mut sum) = (self.grid, Linear::default());
        for (last_stage, deviation) in
            grid.plant.jobs.values().filter_map(|job| job.stages.last().zip(Deviation::of(job, measure)))
        {
            for &id in
                grid.task_operations[*last_stage].iter().filter(|id| grid.operations[**id].ends().is_some())
            {
                let operation = &grid.operations[id];
                // It may end up to a step early, and is then that much further from its due time.
                let is_early = deviation.sign < 0.0
                    && matches!(operation.role, Role::Batch { mode, .. } if mode.fit == Fit::AtStart);
                for (t, start) in self.starts[id].iter() {
                    let end = grid.points.time(t + operation.length - i64::from(is_early));
                    let beyond =
                        if deviation.sign < 0.0 { deviation.date - end } else { end - deviation.date };
                    sum.add(start, deviation.weight * beyond.max(Time::ZERO).hours());
                }
            }
        }
        sum
    }

    fn changeover_time(&self) -> Linear {
        let (grid, mut sum) = (self.grid, Linear::default());
        for (id, operation) in grid.operations.iter() {
            let cleans = operation.begins().is_some_and(|task| grid.plant.tasks[task].cleaning);
            let hours = match (operation.role, grid.recipe_of(operation).filter(|_| cleans)) {
                (Role::Changeover(time), _) => Affine { fixed: time.hours(), per_size: 0.0 },
                (_, Some(recipe)) => {
                    Affine { fixed: recipe.duration.fixed.hours(), per_size: recipe.duration.per_size }
                }
                _ => continue,
            };
            self.add_total(&mut sum, id, hours);
        }
        sum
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
            // A run that ends inside its last step ends as soon as its size is made.
            let is_inside = operation.placement.is_none()
                && matches!(operation.role, Role::Batch { mode, .. } if mode.fit == Fit::AtStart);
            let rate = grid.recipe_of(operation).and_then(|recipe| recipe.rate).filter(|_| is_inside);
            let running = Vec::from_iter(
                rate.iter()
                    .flat_map(|rate| self.amount(id, Affine { fixed: 0.0, per_size: 1.0 / rate.max }, 0)),
            );
            for (t, start) in self.starts[id].iter() {
                let point = if rate.is_some() { t } else { t + operation.length };
                let row =
                    self.model.row(series.at(t)).term(makespan, 1.0).term(start, -grid.points.hours(point));
                row.lagged(&running, t, -1.0).at_least(0.0);
            }
        }
        makespan.into()
    }
}
