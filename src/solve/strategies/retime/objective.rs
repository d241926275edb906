//! The measures of a retiming, for its objective and the user's rules. Where a cost is an amount times a time, it is
//! the tangent at the old schedule.

use super::batches::{INSTANT, Retiming, Run};
use crate::lower::rules::{self, Deviation};
use crate::milp::model::{Linear, Relation};
use crate::plant::{Condition, Inequality, Measure, Quantity, Sense, Use};

impl Retiming<'_> {
    pub fn set_objective(&mut self) {
        let objective = &self.plant.objective;
        let total = objective.terms.iter().fold(Linear::default(), |sum, &(measure, weight)| {
            sum.plus_scaled(&self.measure(measure), weight)
        });
        self.model.maximize = objective.sense == Sense::Maximize;
        self.model.add_to_objective(&total, objective.span);
    }

    /// A rule with alternatives, or one on a stock, is left to the verifier.
    pub fn keep_rule(&mut self, condition: &Condition) {
        match condition {
            Condition::All(parts) => parts.iter().for_each(|part| self.keep_rule(part)),
            Condition::Any(_) => {}
            Condition::Holds(Inequality { terms, limit, .. }) => {
                let add = |sum: Linear, &(quantity, factor): &(Quantity, f64)| {
                    Some(sum.plus_scaled(&self.quantity(quantity)?, factor))
                };
                if let Some(sum) =
                    terms.iter().try_fold(Linear::default(), add).filter(|sum| !sum.terms.is_empty())
                {
                    self.require(&sum, Relation::AtMost, &(*limit).into());
                }
            }
        }
    }

    fn quantity(&mut self, quantity: Quantity) -> Option<Linear> {
        let of = |task| self.runs.iter().filter(move |run| run.was.task == task);
        Some(match quantity {
            Quantity::Batches(task, unit) => {
                (of(task).filter(|run| unit.is_none_or(|unit| unit == run.was.unit)).count() as f64).into()
            }
            Quantity::Amount(material) => {
                let made = self
                    .runs
                    .iter()
                    .flat_map(Run::changes)
                    .filter(|(of, change)| *of == material && change.is_rise);
                made.fold(Linear::default(), |sum, (_, change)| sum.plus_scaled(&change.amount, 1.0))
            }
            Quantity::Stock(..) => return None,
            Quantity::Start(stage) => of(stage).next()?.start.into(),
            Quantity::End(stage) => of(stage).next()?.end.into(),
            Quantity::Measure(measure) => self.measure(measure),
        })
    }

    fn measure(&mut self, measure: Measure) -> Linear {
        let mut moving = match measure {
            Measure::Makespan => return self.makespan(),
            Measure::Tardiness | Measure::Earliness | Measure::FlowTime => return self.deviation(measure),
            Measure::CycleTime | Measure::ChangeoverTime | Measure::Utility => Linear::default(),
            Measure::Cost => self.cost(),
            Measure::Profit => self.output(1.0, 0.0).plus_scaled(&self.cost(), -1.0),
            Measure::Throughput => self.output(0.0, 1.0),
        };
        moving.constant += self.replay.measure(measure) - self.was(&moving);
        moving
    }

    fn output(&self, profit: f64, throughput: f64) -> Linear {
        let weights = rules::weigh_output(self.plant, profit, throughput);
        let changes = self.runs.iter().flat_map(Run::changes);
        changes.fold(Linear::default(), |sum, (material, change)| {
            sum.plus_scaled(&change.amount, weights[material])
        })
    }

    fn cost(&mut self) -> Linear {
        let (plant, mut cost) = (self.plant, Linear::default());
        let horizon = plant.horizon.value.hours();
        for run in self.runs.clone() {
            cost.add(run.size, run.recipe.cost.per_size);
            for (material, change) in run.changes() {
                let material = &plant.materials[material];
                let price = if material.bought && !change.is_rise { material.price } else { 0.0 };
                cost.add_scaled(
                    &change.amount,
                    material.holding_cost * (horizon - self.was(&change.time)) - price,
                );
                cost.add_scaled(&change.time, -material.holding_cost * self.was(&change.amount));
            }
            for used in &run.recipe.uses {
                run.intervals(used.part)
                    .iter()
                    .for_each(|interval| self.add_cost_of_use(&run, used, interval, &mut cost));
            }
        }
        cost
    }

    /// It starts and ends at the prices at which it did.
    fn add_cost_of_use(
        &mut self,
        run: &Run<'_>,
        used: &Use,
        (from, to): &(Linear, Linear),
        cost: &mut Linear,
    ) {
        let (horizon, pieces) =
            (self.plant.horizon.value.hours(), self.plant.resources[used.resource].price.pieces());
        let (was_from, was_to) = (self.was(from), self.was(to));
        let [first, last] = [was_from + INSTANT, was_to - INSTANT]
            .map(|time| pieces.partition_point(|(from, _)| from.hours() <= time).saturating_sub(1));
        let begins = |piece: usize| pieces.get(piece).map_or(horizon, |(from, _)| from.hours());
        for (piece, (_, price)) in pieces.iter().enumerate().take(last + 1).skip(first) {
            let hours = begins(piece + 1).min(was_to) - begins(piece).max(was_from);
            cost.add(run.size, used.amount.per_size * price * hours);
        }
        for (time, was, piece, sign) in [(from, was_from, first, -1.0), (to, was_to, last, 1.0)] {
            cost.add_scaled(time, sign * used.amount.at(run.was.size) * pieces[piece].1);
            if pieces.len() > 1 && !time.terms.is_empty() {
                self.require(time, Relation::AtLeast, &begins(piece).min(was).into());
                self.require(time, Relation::AtMost, &begins(piece + 1).max(was).into());
            }
        }
    }

    fn makespan(&mut self) -> Linear {
        let makespan = Linear::from(self.column(0.0, f64::INFINITY));
        for end in Vec::from_iter(self.runs.iter().map(|run| run.end)) {
            self.require(&end.into(), Relation::AtMost, &makespan);
        }
        makespan
    }

    fn deviation(&mut self, measure: Measure) -> Linear {
        let (plant, mut total) = (self.plant, Linear::default());
        for (task, end) in Vec::from_iter(self.runs.iter().map(|run| (run.was.task, run.end))) {
            let job = plant.job_of(task).filter(|job| job.stages.last() == Some(&task));
            let Some(deviation) = job.and_then(|job| Deviation::of(job, measure)) else { continue };
            let hours = self.column(0.0, f64::INFINITY);
            self.require(&deviation.beyond(&end.into()), Relation::AtMost, &hours.into());
            total.add(hours, deviation.weight);
        }
        total
    }
}
