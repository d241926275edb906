//! The objective of a retiming. Where a cost is an amount times a time, it is the tangent at the old schedule.

use super::batches::{INSTANT, Retiming, Run};
use crate::lower::rules;
use crate::milp::model::{Linear, Relation};
use crate::plant::{Measure, Sense};

impl Retiming<'_> {
    pub fn set_objective(&mut self) {
        let plant = self.plant;
        let measures: &[rules::Measured<Self>] = &[
            (Measure::Cost, Self::cost),
            (Measure::Makespan, Self::makespan),
            (Measure::Tardiness, Self::tardiness),
        ];
        let (mut total, weights) = (rules::weighted(plant, self, measures), rules::output_weights(plant));
        for (material, change) in self.runs.iter().flat_map(Run::changes) {
            total.add_scaled(&change.amount.0, weights[material]);
        }
        self.model.maximize = plant.objective.sense == Sense::Maximize;
        self.model.add_to_objective(&total, plant.objective.span);
    }

    fn cost(&mut self) -> Linear {
        let (plant, mut cost) = (self.plant, Linear::default());
        let horizon = plant.horizon.value.hours();
        for run in self.runs.clone() {
            cost.add(run.size, rules::batch_cost(plant, run.recipe).per_size);
            for (material, change) in run.changes() {
                let per_hour = plant.materials[material].holding_cost;
                cost.add_scaled(&change.amount.0, per_hour * (horizon - change.time.1));
                cost.add_scaled(&change.time.0, -per_hour * change.amount.1);
            }
            self.add_resource_costs(&run, &mut cost);
        }
        cost
    }

    /// A batch starts and ends at the prices at which it did.
    fn add_resource_costs(&mut self, run: &Run<'_>, cost: &mut Linear) {
        let (horizon, (done, was_done)) = (self.plant.horizon.value.hours(), run.done());
        for &(resource, used) in &run.recipe.uses {
            let pieces = self.plant.resources[resource].price.pieces();
            let [first, last] = [run.was.start + INSTANT, was_done - INSTANT]
                .map(|time| pieces.partition_point(|(from, _)| from.hours() <= time).saturating_sub(1));
            let begins = |piece: usize| pieces.get(piece).map_or(horizon, |(from, _)| from.hours());
            for (piece, (_, price)) in pieces.iter().enumerate().take(last + 1).skip(first) {
                let hours = begins(piece + 1).min(was_done) - begins(piece).max(run.was.start);
                cost.add(run.size, used.per_size * price * hours);
            }
            cost.add(run.start, -used.at(run.was.size) * pieces[first].1);
            cost.add_scaled(&done, used.at(run.was.size) * pieces[last].1);
            if pieces.len() > 1 {
                self.confine(run.start, run.was.start, begins(first), begins(first + 1));
                self.require(&done, Relation::AtLeast, &Linear::constant(begins(last)));
                self.require(&done, Relation::AtMost, &Linear::constant(begins(last + 1)));
            }
        }
    }

    fn makespan(&mut self) -> Linear {
        let makespan = Linear::from(self.column(0.0, f64::INFINITY));
        for run in self.runs.clone() {
            self.require(&run.end.into(), Relation::AtMost, &makespan);
        }
        makespan
    }

    fn tardiness(&mut self) -> Linear {
        let (plant, mut total) = (self.plant, Linear::default());
        for run in self.runs.clone() {
            let job = plant.tasks[run.was.task].stage.as_ref().map(|stage| &plant.jobs[stage.job]);
            let Some(due) =
                job.filter(|job| job.stages.last() == Some(&run.was.task)).and_then(|job| job.due)
            else {
                continue;
            };
            let late = self.column(0.0, f64::INFINITY);
            self.require(&run.end.into(), Relation::AtMost, &Linear::constant(due.hours()).plus(late, 1.0));
            total.add(late, 1.0);
        }
        total
    }
}
