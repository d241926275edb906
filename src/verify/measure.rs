//! The costs and measures of a replayed schedule.

use super::scene::Scene;
use super::unit::Usage;
use super::{Costs, Curve, Heat, Service, ramp};
use crate::base::Table;
use crate::plant::{Job, MaterialId, Measure, Plant, ResourceId};

pub fn costs(
    scene: &Scene,
    changeovers: f64,
    stock: &Table<MaterialId, Curve>,
    resource_use: &Table<ResourceId, Curve>,
    orders: &[Service],
    heat: &Heat,
) -> Costs {
    let plant = scene.plant;
    let utilities = plant
        .heat
        .as_ref()
        .map(|terms| terms.hot_price * heat.hot_utility + terms.cold_price * heat.cold_utility);
    let mut costs = Costs { changeovers, utilities, ..Costs::default() };
    for order in orders {
        costs.lateness += order.late_cost;
        costs.shortfall += order.shortfall_cost;
    }
    for run in &scene.runs {
        costs.batches += run.recipe.map_or(0.0, |recipe| recipe.cost.at(run.batch.size));
        for (flow, _) in run.inputs().filter(|(flow, _)| plant.materials[flow.material].bought) {
            costs.materials += plant.materials[flow.material].price * flow.fraction * run.batch.size;
        }
    }
    for (id, material) in plant.materials.iter() {
        let held = if plant.ramps(id) { &ramp::mean_levels(&stock[id]) } else { &stock[id] };
        costs.holding += integral(held, &[(0.0, material.holding_cost)], scene.horizon);
    }
    for (id, resource) in plant.resources.iter() {
        let price: Curve =
            resource.price.pieces().iter().map(|(time, price)| (time.hours(), *price)).collect();
        costs.resources += integral(&resource_use[id], &price, scene.horizon);
    }
    costs
}

/// Of amount times price, over the horizon. A shortage earns nothing.
fn integral(mut amount: &[(f64, f64)], mut price: &[(f64, f64)], horizon: f64) -> f64 {
    let (mut time, mut sum) = (0.0, 0.0);
    while let ([(_, held), more_amounts @ ..], [(_, rate), more_prices @ ..]) = (amount, price)
        && time < horizon
    {
        let next = |rest: &[(f64, f64)]| rest.first().map_or(horizon, |(time, _)| time.min(horizon));
        let until = next(more_amounts).min(next(more_prices));
        sum += held.max(0.0) * rate * (until - time);
        time = until;
        if next(more_amounts) == until {
            amount = more_amounts;
        } else {
            price = more_prices;
        }
    }
    sum
}

/// Final stock plus what orders took.
pub fn output(plant: &Plant, stock: &Table<MaterialId, Curve>, orders: &[Service]) -> Table<MaterialId, f64> {
    let mut output = stock.map(|_, curve| curve.last().map_or(0.0, |(_, amount)| *amount));
    for order in &plant.orders {
        output[order.material] += order.amount;
    }
    for (order, service) in plant.soft_orders.iter().zip(orders) {
        output[order.material] += service.dispatched;
    }
    output
}

pub fn all(
    scene: &Scene,
    costs: Costs,
    output: &Table<MaterialId, f64>,
    usage: &[Usage],
    heat: &Heat,
    cycle_time: Option<f64>,
) -> Vec<(Measure, f64)> {
    let plant = scene.plant;
    let cost: f64 = costs.parts().iter().map(|(_, cost)| cost).sum();
    let mut consumed = plant.materials.map(|_, _| false);
    for flow in plant.recipes().flat_map(|(_, recipe)| &recipe.inputs) {
        consumed[flow.material] = true;
    }
    let value = |measure: Measure| {
        Some(match measure {
            Measure::Cost => cost,
            Measure::Profit => {
                output.iter().map(|(id, amount)| plant.materials[id].price * amount).sum::<f64>() - cost
            }
            Measure::Throughput => {
                output.iter().filter(|(id, _)| !consumed[*id]).map(|(_, amount)| amount).sum()
            }
            Measure::Makespan => scene.runs.iter().map(|run| run.end).fold(0.0, f64::max),
            Measure::Tardiness => {
                over_lots(scene, |job, end| job.due.map_or(0.0, |due| (end - due.hours()).max(0.0)))
            }
            Measure::Earliness => {
                over_lots(scene, |job, end| job.due.map_or(0.0, |due| (due.hours() - end).max(0.0)))
            }
            Measure::FlowTime => over_lots(scene, |job, end| end - job.release.hours()),
            Measure::ChangeoverTime => {
                let cleaning = scene.runs.iter().filter(|run| plant.tasks[run.batch.task].cleaning);
                let spells = cleaning.flat_map(|run| run.spells()).map(|(from, to)| to - from);
                usage.iter().map(|unit| unit.changeovers.hours).chain(spells).sum()
            }
            Measure::CycleTime => cycle_time?,
            Measure::Utility => plant.heat.as_ref().map(|_| heat.hot_utility + heat.cold_utility)?,
        })
    };
    // An empty sum is -0, and adding 0 makes it 0.
    Measure::ALL.iter().filter_map(|&measure| Some((measure, value(measure)? + 0.0))).collect()
}

/// The weighted sum of what each lot gives, by its job and the end of its last stage.
fn over_lots(scene: &Scene, hours: fn(&Job, f64) -> f64) -> f64 {
    let lots = scene.plant.jobs.values().flat_map(|job| {
        let last = job.stages.last().into_iter().flat_map(|last| &scene.of_task[*last]);
        last.map(move |run| job.weight * hours(job, scene.runs[*run].end))
    });
    lots.sum()
}
