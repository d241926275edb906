//! The batches that a schedule may hold, each on each unit that can run it, with the sizes worth trying.

use super::limits::{Bound, Limit, NOISE};
use super::past::{self, Past};
use crate::base::{Table, id};
use crate::lower::{labels, rules};
use crate::milp::model::Label;
use crate::plant::{Flow, MaterialId, Pin, Plant, Quantity, Recipe, Size, Task, TaskId, Timing, UnitId};

id!(CandidateId);

/// As [`rules::output_weights`] gives them.
type Weights = Table<MaterialId, f64>;

/// One of the batches of a task, on one unit.
pub struct Candidate<'p> {
    pub task: TaskId,
    /// Which of the task's batches it is, from 0. The same batch is a candidate on each unit.
    pub copy: u32,
    pub recipe: &'p Recipe,
    pub label: Label,
    pub size: Size,
    /// Every schedule has this batch, on some unit.
    pub needed: bool,
    /// Every schedule has it on this unit.
    pub sure: bool,
    /// Its start, if that is fixed.
    pub pinned: Option<f64>,
}

/// The most batches of a task that its count allows and the horizon has room for.
pub fn most(plant: &Plant, task: &Task) -> u32 {
    let fitting = task.recipes.iter().map(|recipe| {
        (plant.horizon.value.hours() / recipe.duration.hours(recipe.size.min).max(0.0) + NOISE).floor()
    });
    (fitting.sum::<f64>() as u32).min(task.count.max.unwrap_or(u32::MAX))
}

pub fn candidates<'p>(plant: &'p Plant, past: &Past, limits: &[Limit]) -> Table<CandidateId, Candidate<'p>> {
    let weights = rules::output_weights(plant);
    plant.tasks.ids().flat_map(|task| of_task(plant, past, limits, &weights, task)).collect()
}

/// The pinned batches come first.
fn of_task<'p>(
    plant: &'p Plant,
    past: &Past,
    limits: &[Limit],
    weights: &Weights,
    id: TaskId,
) -> Vec<Candidate<'p>> {
    let (task, name) = (&plant.tasks[id], labels::task(plant, id));
    let pins: Vec<&Pin> =
        plant.pins.iter().filter(|pin| pin.task == id && !past::is_past(plant, pin)).collect();
    let copies = most(plant, task).saturating_sub(past.count(id)).max(pins.len() as u32);
    let open =
        |recipe: &&Recipe| task.family.is_none_or(|family| !past.lines[recipe.unit].over.contains(&family));
    let ways = |copy: u32| -> Vec<(&Recipe, Size)> {
        let pinned = |pin: &Pin| {
            let recipe = plant.recipe(id, pin.unit)?;
            Some((recipe, pin.size.map_or(recipe.size, |size| Size { min: size, max: size })))
        };
        let free = |recipe| Some((recipe, sizes(plant, limits, weights, id, recipe, copies == 1)?));
        match pins.get(copy as usize) {
            Some(pin) => pinned(pin).into_iter().collect(),
            None => task.recipes.iter().filter(open).filter_map(free).collect(),
        }
    };
    let ways: Vec<_> = (0..copies).map(ways).collect();
    let fewest = own_demands(plant, limits, id).map(|limit| {
        let largest = ways.iter().flatten().map(|(recipe, size)| limit.fraction(recipe) * size.max);
        (limit.amount / largest.fold(0.0, f64::max) - 1e-6).ceil() as u32
    });
    let fewest = fewest.fold(task.count.min.saturating_sub(past.count(id)).max(pins.len() as u32), u32::max);
    let mut candidates = Vec::new();
    for (copy, ways) in (0..).zip(&ways) {
        let label = if copies == 1 { name.clone() } else { name.dot(&Label::number((copy + 1).into())) };
        let (needed, pinned) = (copy < fewest, pins.get(copy as usize).map(|pin| pin.start.hours()));
        candidates.extend(ways.iter().map(|&(recipe, size)| {
            let sure = needed && ways.len() == 1;
            Candidate { task: id, copy, recipe, label: label.clone(), size, needed, sure, pinned }
        }));
    }
    candidates
}

/// The least amounts that this task alone can move.
fn own_demands<'l>(plant: &Plant, limits: &'l [Limit], task: TaskId) -> impl Iterator<Item = &'l Limit> {
    let moves = |limit: &Limit, task: &Task| task.recipes.iter().any(|recipe| limit.fraction(recipe) > 0.0);
    limits.iter().filter(move |limit| {
        limit.bound == Bound::Least
            && moves(limit, &plant.tasks[task])
            && plant.tasks.iter().all(|(id, other)| id == task || !moves(limit, other))
    })
}

/// `None` if not even the smallest batch fits. A batch that is `alone` is the only one that its task may have.
fn sizes(
    plant: &Plant,
    limits: &[Limit],
    weights: &Weights,
    task: TaskId,
    recipe: &Recipe,
    alone: bool,
) -> Option<Size> {
    let periods = plant.maintenance.values().filter_map(|maintenance| match maintenance.timing {
        Timing::Every(period) if maintenance.units.contains(&recipe.unit) => Some(period),
        _ => None,
    });
    let room = periods.fold(plant.horizon.value, Ord::min).hours();
    let Size { mut min, mut max } = recipe.size;
    if recipe.duration.hours(min) > room + NOISE {
        return None;
    }
    if recipe.duration.varies() {
        max = max.min((room - recipe.duration.fixed.hours()) / recipe.duration.per_size).max(min);
    }
    let filling = |limit: &Limit| limit.filling(recipe);
    if only_demand_asks_for_more(plant, limits, weights, recipe) {
        let demands = limits.iter().filter(|limit| limit.bound == Bound::Least);
        max = max.min(demands.filter_map(filling).fold(min, f64::max));
    }
    if alone {
        min = own_demands(plant, limits, task).filter_map(filling).fold(min, f64::max).min(max);
    }
    Some(Size { min, max })
}

/// Whether a batch larger than every demand can shrink, keeping its end, and leave a schedule valid and no worse.
fn only_demand_asks_for_more(plant: &Plant, limits: &[Limit], weights: &Weights, recipe: &Recipe) -> bool {
    let must_take =
        |limit: &Limit| !limit.made && limit.bound == Bound::Least && limit.fraction(recipe) > 0.0;
    let ruled = |flow: &Flow| {
        plant.quantities().contains_key(&Quantity::Amount(flow.material))
            || plant
                .soft_orders
                .iter()
                .any(|order| order.material == flow.material && order.shortfall_cost.is_some())
    };
    plant.objective.sense.sign() * worth_per_size(plant, weights, recipe) >= 0.0
        && !recipe.outputs.iter().any(ruled)
        && !limits.iter().any(must_take)
}

/// What each unit of a batch's size adds to the objective.
pub fn worth_per_size(plant: &Plant, weights: &Weights, recipe: &Recipe) -> f64 {
    let flows =
        recipe.outputs.iter().map(|flow| (flow, 1.0)).chain(recipe.inputs.iter().map(|flow| (flow, -1.0)));
    flows.map(|(flow, sign)| sign * flow.fraction * weights[flow.material]).sum::<f64>()
        + rules::cost_weight(plant) * rules::batch_cost(plant, recipe).per_size
}

impl Candidate<'_> {
    pub fn shortest(&self) -> f64 {
        self.recipe.duration.hours(self.size.min)
    }
}

/// The hours of processing that every schedule puts on these units together.
pub fn least_work(candidates: &Table<CandidateId, Candidate<'_>>, units: &[UnitId]) -> f64 {
    let needed: Vec<&Candidate> = candidates.values().filter(|candidate| candidate.needed).collect();
    let hours = |on: &&Candidate| if units.contains(&on.recipe.unit) { on.shortest() } else { 0.0 };
    let batches = needed.chunk_by(|a, b| (a.task, a.copy) == (b.task, b.copy));
    batches.map(|ways| ways.iter().map(hours).fold(f64::INFINITY, f64::min)).sum()
}
