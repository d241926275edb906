//! The most that tasks can make of a material by some time, each as if it had its units to itself.

use super::Reach;
use super::pace::{best_rate, lead, least_hours};
use crate::base::number::{hours, plain};
use crate::base::{Table, text};
use crate::plant::{Flow, MaterialId, Recipe, TaskId};

/// A scarce feed is followed through this many tasks.
const ROUNDS: usize = 6;

pub struct Supply<'a> {
    reach: &'a Reach<'a>,
    /// All that there can ever be of each material.
    ever: Table<MaterialId, f64>,
}

/// What limits a task.
enum Limit {
    Time,
    Count(u32),
    Input(MaterialId),
}

impl<'a> Supply<'a> {
    pub fn new(reach: &'a Reach<'a>) -> Self {
        let (plant, horizon) = (reach.plant, reach.plant.horizon.value);
        let mut supply = Supply { reach, ever: plant.materials.map(|_, _| f64::INFINITY) };
        let limited = |id: &MaterialId| !plant.materials[*id].bought && !reach.traffic[*id].takers.is_empty();
        for id in (0..ROUNDS).flat_map(|_| plant.materials.ids().filter(limited)) {
            let given = plant.materials[id].initial + reach.traffic[id].delivered(horizon);
            supply.ever[id] = given + supply.made(id, horizon.hours());
        }
        supply
    }

    pub fn made(&self, material: MaterialId, by: f64) -> f64 {
        self.reach.traffic[material].makers.iter().map(|task| self.of_task(*task, material, by).0).sum()
    }

    /// The arithmetic behind one task's share of [`made`](Self::made).
    pub fn describe(&self, task: TaskId, material: MaterialId, by: f64) -> String {
        let plant = self.reach.plant;
        let (most, limit) = self.of_task(task, material, by);
        let on_unit = |(recipe, start): (&Recipe, f64)| {
            let (unit, share) = (&plant.units[recipe.unit].name, share(recipe, material));
            let open = self.reach.open[recipe.unit].between(start, by).max(0.0);
            let pace = match self.batches(recipe, start, material, by) {
                Some(count) => {
                    let each = plain(share * recipe.size.max);
                    format!(
                        "{} of {each}, at {} each,",
                        text::counted(count as usize, "batch"),
                        recipe.duration.fixed
                    )
                }
                None => format!("{} per h", plain(share * best_rate(recipe))),
            };
            let from = if start > 0.0 { format!(" from {}", hours(start)) } else { String::new() };
            format!("{pace} in the {} that {unit} has{from}", hours(open))
        };
        let why = match limit {
            Limit::Time if self.reach.live(task).next().is_none() => return "can make none".to_owned(),
            Limit::Time if most == 0.0 => return format!("can make none by {}", hours(by)),
            Limit::Time => text::list(self.reach.live(task).map(on_unit), "and"),
            Limit::Count(count) => format!("its `count` allows {}", text::counted(count as usize, "batch")),
            Limit::Input(id) => {
                format!("there is at most {} of {}", plain(self.ever[id]), plant.materials[id].name)
            }
        };
        format!("makes at most {}: {why}", super::amount(plant, material, most))
    }

    fn of_task(&self, task: TaskId, material: MaterialId, by: f64) -> (f64, Limit) {
        let live = self.reach.live(task).filter(|(recipe, _)| share(recipe, material) > 0.0);
        let in_time = live
            .clone()
            .map(|(recipe, start)| share(recipe, material) * self.processed(recipe, start, material, by));
        let mut least = (in_time.sum(), Limit::Time);
        let mut limit = |most: f64, cause: Limit| {
            if most < least.0 {
                least = (most, cause);
            }
        };
        if let Some(count) = self.reach.plant.tasks[task].count.max {
            let largest =
                live.clone().map(|(recipe, _)| share(recipe, material) * recipe.size.max).fold(0.0, f64::max);
            limit(if count == 0 { 0.0 } else { f64::from(count) * largest }, Limit::Count(count));
        }
        if let Some((first, _)) = live.clone().next()
            && live
                .clone()
                .all(|(recipe, _)| recipe.inputs == first.inputs && recipe.outputs == first.outputs)
        {
            for input in first.inputs.iter().filter(|input| input.range.min > 0.0) {
                limit(
                    share(first, material) * self.ever[input.material] / input.range.min,
                    Limit::Input(input.material),
                );
            }
        }
        least
    }

    /// The sum of the sizes of the batches that can have given some of the material.
    fn processed(&self, recipe: &Recipe, start: f64, material: MaterialId, by: f64) -> f64 {
        if let Some(count) = self.batches(recipe, start, material, by) {
            return count * recipe.size.max;
        }
        let open = self.reach.open[recipe.unit].between(start, by);
        if open + 1e-5 < first_lead(recipe, material) {
            return 0.0;
        }
        let drawn_early = outputs(recipe, material).any(|flow| flow.after.is_some());
        best_rate(recipe) * open.max(1e-9) + if drawn_early { recipe.size.max } else { 0.0 }
    }

    /// `None` if the duration varies.
    fn batches(&self, recipe: &Recipe, start: f64, material: MaterialId, by: f64) -> Option<f64> {
        let spare = self.reach.open[recipe.unit].between(start, by) - first_lead(recipe, material);
        (!recipe.duration.varies()).then(|| (((spare + 1e-5) / least_hours(recipe)).floor() + 1.0).max(0.0))
    }
}

fn outputs(recipe: &Recipe, material: MaterialId) -> impl Iterator<Item = &Flow> {
    let from = recipe.outputs.partition_point(|flow| flow.material < material);
    recipe.outputs[from..].iter().take_while(move |flow| flow.material == material)
}

/// What a batch of size 1 gives of a material, at most.
pub fn share(recipe: &Recipe, material: MaterialId) -> f64 {
    outputs(recipe, material).map(|flow| flow.range.max).sum()
}

fn first_lead(recipe: &Recipe, material: MaterialId) -> f64 {
    outputs(recipe, material).map(|flow| lead(recipe, flow)).fold(f64::INFINITY, f64::min)
}
