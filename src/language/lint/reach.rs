//! How early each material can be in stock, and each recipe can start a batch that is not empty.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::hours::OpenHours;
use super::obstacle::{Obstacle, Room};
use super::pace::{lead, least_hours, ready};
use super::traffic::Traffic;
use crate::base::Table;
use crate::plant::{Flow, MaterialId, Plant, Recipe, TaskId, UnitId};

pub struct Reach<'p> {
    pub plant: &'p Plant,
    pub(super) traffic: Table<MaterialId, Traffic>,
    pub(super) open: Table<UnitId, OpenHours>,
    /// In hours. Infinite for a material of which there is never any.
    pub(super) earliest: Table<MaterialId, f64>,
    /// For each recipe of a task: its earliest start, or why it has none.
    pub(super) starts: Table<TaskId, Vec<Result<f64, Obstacle>>>,
}

impl<'p> Reach<'p> {
    pub fn of(plant: &'p Plant) -> Reach<'p> {
        let traffic = Traffic::of(plant);
        let open = plant.units.map(|_, unit| OpenHours::new(&unit.closed, plant.horizon.value));
        let room = Room::new(plant, &traffic, &open);
        let mut starts = plant.tasks.map(|id, task| {
            Vec::from_iter(task.recipes.iter().map(|recipe| room.obstacle(id, recipe).map_or(Ok(0.0), Err)))
        });
        let earliest = earliest_stock(plant, &traffic, &starts);
        for (id, task) in plant.tasks.iter() {
            for (recipe, start) in task.recipes.iter().zip(&mut starts[id]).filter(|(_, start)| start.is_ok())
            {
                *start = room.start(recipe, &earliest);
            }
        }
        Reach { plant, traffic, open, earliest, starts }
    }

    /// The recipes of a task that may run a batch that is not empty, each with its earliest start.
    pub fn live(&self, task: TaskId) -> impl Iterator<Item = (&'p Recipe, f64)> + Clone {
        let recipes = self.plant.tasks[task].recipes.iter().zip(&self.starts[task]);
        recipes.filter_map(|(recipe, start)| Some((recipe, *start.as_ref().ok()?)))
    }
}

/// The inputs that go in before anything comes out. Any other might be fed by the batch itself.
fn gates(recipe: &Recipe) -> impl Iterator<Item = &Flow> {
    let first = recipe.outputs.iter().filter_map(|output| output.after).min();
    let precedes = move |input: &&Flow| {
        input.range.min > 0.0
            && first.is_none_or(|first| input.after.unwrap_or_default() < first)
            && input.after.is_none_or(|after| after.hours() < least_hours(recipe))
    };
    recipe.inputs.iter().filter(|_| recipe.rate.is_none()).filter(precedes)
}

/// Dijkstra's method, where a recipe fires once all its gates have been reached.
fn earliest_stock(
    plant: &Plant,
    traffic: &Table<MaterialId, Traffic>,
    starts: &Table<TaskId, Vec<Result<f64, Obstacle>>>,
) -> Table<MaterialId, f64> {
    let able = plant.tasks.iter().flat_map(|(id, task)| task.recipes.iter().zip(&starts[id]));
    let recipes: Vec<&Recipe> = able.filter(|(_, start)| start.is_ok()).map(|(recipe, _)| recipe).collect();
    let mut earliest = plant.materials.map(|_, _| f64::INFINITY);
    let mut waiting = plant.materials.map(|_, _| Vec::new());
    let mut closed_gates: Vec<usize> = recipes.iter().map(|recipe| gates(recipe).count()).collect();
    // No time is negative, so their bits are in order.
    let mut arrivals = BinaryHeap::new();
    let fire = |recipe: &Recipe, earliest: &Table<MaterialId, f64>| -> Vec<_> {
        let start = gates(recipe).map(|input| ready(input, earliest)).fold(0.0, f64::max);
        let arrival = |flow: &Flow| Reverse(((start + lead(recipe, flow)).to_bits(), flow.material));
        recipe.outputs.iter().map(arrival).collect()
    };
    for (id, material) in plant.materials.iter() {
        let at_hand = (material.bought || material.initial > 0.0).then_some(0.0);
        let first = at_hand.or(traffic[id].first_delivery().map(|time| time.hours()));
        arrivals.extend(first.map(|time| Reverse((time.to_bits(), id))));
    }
    for (index, recipe) in recipes.iter().enumerate() {
        gates(recipe).for_each(|input| waiting[input.material].push(index));
        if closed_gates[index] == 0 {
            arrivals.extend(fire(recipe, &earliest));
        }
    }
    while let Some(Reverse((time, material))) = arrivals.pop() {
        earliest[material] = earliest[material].min(f64::from_bits(time));
        for index in std::mem::take(&mut waiting[material]) {
            closed_gates[index] -= 1;
            if closed_gates[index] == 0 {
                arrivals.extend(fire(recipes[index], &earliest));
            }
        }
    }
    earliest
}
