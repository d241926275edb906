//! How large the quantities of a rule can be. An `or` needs that.

use crate::lower::rules;
use crate::plant::{Affine, CrewId, MaterialId, Measure, Plant, Quantity, Recipe, ResourceId, TaskId, Work};

pub struct Bounds<'p> {
    pub plant: &'p Plant,
    /// For batches that can be as short as they like: how many the model has on one unit.
    pub room: f64,
}

impl Bounds<'_> {
    /// No schedule gives a quantity more than this.
    pub fn greatest(&self, quantity: Quantity) -> f64 {
        let plant = self.plant;
        match quantity {
            Quantity::Batches(task, unit) => {
                let recipes = plant.tasks[task]
                    .recipes
                    .iter()
                    .filter(|recipe| unit.is_none_or(|unit| recipe.unit == unit));
                recipes.map(|recipe| self.most_batches(task, recipe)).sum()
            }
            Quantity::Amount(material) => self.most_made(material),
            Quantity::Stock(id, _) => plant.materials[id].storage.capacity().min(self.most_supplied(id)),
            Quantity::Start(_) | Quantity::End(_) => plant.horizon.value.hours(),
            Quantity::Measure(measure) => self.greatest_measure(measure),
        }
    }

    /// Nor does any give it less than minus this.
    fn greatest_measure(&self, measure: Measure) -> f64 {
        let plant = self.plant;
        let horizon = plant.horizon.value.hours();
        let of_output = |profit, throughput| -> f64 {
            let weights = rules::weigh_output(plant, profit, throughput);
            weights
                .iter()
                .filter(|(_, weight)| **weight != 0.0)
                .map(|(id, weight)| weight.abs() * self.most_supplied(id))
                .sum()
        };
        match measure {
            Measure::Throughput => of_output(0.0, 1.0),
            Measure::Profit => of_output(1.0, 0.0) + self.greatest_cost(),
            Measure::Cost => self.greatest_cost(),
            // Only a sequence has heat exchange, and its columns have bounds of their own.
            Measure::Utility => f64::INFINITY,
            Measure::Makespan => horizon,
            Measure::CycleTime => horizon + rules_of(plant).map(|(time, ..)| time).fold(0.0, f64::max),
            Measure::ChangeoverTime => horizon * plant.units.len() as f64,
            Measure::Tardiness | Measure::Earliness | Measure::FlowTime => {
                let lots = plant
                    .jobs
                    .values()
                    .filter_map(|job| Some((f64::from(job.lots.most), rules::Deviation::of(job, measure)?)));
                lots.map(|(lots, one)| lots * one.weight * one.hours(0.0).max(one.hours(horizon))).sum()
            }
        }
    }

    fn greatest_cost(&self) -> f64 {
        let plant = self.plant;
        let horizon = plant.horizon.value.hours();
        let price = |id: ResourceId| {
            plant.resources[id].price.pieces().iter().map(|(_, price)| price.abs()).fold(0.0, f64::max)
        };
        let crewed = |(hours, cost, crew)| {
            cost + hours * plant.crew(crew).iter().map(|(id, amount)| price(*id) * amount).sum::<f64>()
        };
        let changeover = rules_of(plant).map(crewed).fold(0.0, f64::max);
        let batches = plant.recipes().map(|(task, recipe)| {
            let most = |amount: Affine| amount.fixed.abs() + amount.per_size.abs() * recipe.size.max;
            let bought =
                recipe.inputs.iter().map(|flow| flow.range.max * plant.materials[flow.material].price.abs());
            let utilities = plant.heat.iter().flat_map(|heat| {
                let price = heat.hot_price.max(heat.cold_price);
                recipe
                    .streams
                    .iter()
                    .map(move |one| price * most(one.heat_capacity) * (one.inlet - one.target).abs())
            });
            let each = most(recipe.cost)
                + utilities.sum::<f64>()
                + bought.sum::<f64>() * recipe.size.max
                + changeover;
            let used: f64 =
                recipe.uses.iter().map(|used| most(used.amount) * price(used.resource) * horizon).sum();
            used + if each == 0.0 { 0.0 } else { each * self.most_batches(task, recipe) }
        });
        let held = plant.materials.iter().filter(|(_, material)| material.holding_cost != 0.0);
        let holding =
            held.map(|(id, material)| material.holding_cost.abs() * horizon * self.most_supplied(id));
        let orders = plant.soft_orders.iter();
        let failing = orders.map(|order| {
            order.amount * (order.late_cost.unwrap_or(0.0) * horizon + order.shortfall_cost.unwrap_or(0.0))
        });
        batches.chain(holding).chain(failing).sum()
    }

    fn most_supplied(&self, id: MaterialId) -> f64 {
        let plant = self.plant;
        let delivered: f64 =
            plant.deliveries.iter().filter(|delivery| delivery.material == id).map(|d| d.amount).sum();
        plant.materials[id].initial + delivered + self.most_made(id)
    }

    fn most_batches(&self, task: TaskId, recipe: &Recipe) -> f64 {
        let plant = self.plant;
        let fitting = (plant.horizon.value.hours() / recipe.duration.hours(recipe.size.min) + 1e-9).floor();
        let fitting = if fitting.is_finite() { fitting } else { self.room };
        plant.tasks[task].count.max.map_or(fitting, |most| fitting.min(most.into()))
    }

    fn most_made(&self, material: MaterialId) -> f64 {
        let plant = self.plant;
        let made = plant.recipes().flat_map(|(task, recipe)| {
            let in_the_time = plant.horizon.value.hours() / recipe.duration.per_size;
            // With a fixed part that is negative, small batches are the quickest way.
            let in_the_time = if recipe.duration.hours(0.0) < 0.0 { f64::INFINITY } else { in_the_time };
            let total_size = (self.most_batches(task, recipe) * recipe.size.max).min(in_the_time);
            recipe
                .outputs
                .iter()
                .filter(|flow| flow.material == material)
                .map(move |flow| flow.range.max * total_size)
        });
        made.sum()
    }
}

/// The hours, the cost and the crew of each timed changeover.
fn rules_of(plant: &Plant) -> impl Iterator<Item = (f64, f64, Option<CrewId>)> {
    plant.units.values().flat_map(|unit| unit.changeovers.values()).filter_map(|rule| match rule.work {
        Work::Timed { time, cost } => Some((time.hours(), cost, rule.crew)),
        Work::Task(_) | Work::Forbidden => None,
    })
}
