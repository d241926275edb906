//! Numbers that trouble a solver, which takes about 0.000001 for 0.

use crate::base::number::plain;
use crate::base::{Code, Diagnostic, Span, Table};
use crate::plant::{MaterialId, Plant, Recipe};

/// A batch that is a millionth started may then hold a whole order.
const WIDEST_AMOUNTS: f64 = 1e6;
const LARGEST_SIZE: f64 = 1e8;
const LEAST_FRACTION: f64 = 1e-7;
const WIDEST_MONEY: f64 = 1e10;

pub fn find(plant: &Plant) -> Vec<Diagnostic> {
    let mut least_order = plant.materials.map(|_, _| f64::INFINITY);
    for order in plant.orders.iter().filter(|order| order.amount > 0.0) {
        least_order[order.material] = order.amount.min(least_order[order.material]);
    }
    let tasks = plant.tasks.values().filter_map(|task| {
        let (what, help) = task.recipes.iter().find_map(|recipe| amounts(plant, recipe, &least_order))?;
        Some(Diagnostic::warning(Code::Scaling, format!("{} {what}", task.name)).at(task.span).help(help))
    });
    tasks.chain(money(plant)).collect()
}

fn amounts(
    plant: &Plant,
    recipe: &Recipe,
    least_order: &Table<MaterialId, f64>,
) -> Option<(String, &'static str)> {
    let size = Some(recipe.size.max).filter(|size| size.is_finite()).unwrap_or(0.0);
    let real_size = "state the real size of the unit, or use a larger unit of amount";
    let mut flows = recipe.inputs.iter().chain(&recipe.outputs);
    if let Some(flow) = flows.find(|flow| flow.fraction < LEAST_FRACTION) {
        let (fraction, name) = (plain(flow.fraction), &plant.materials[flow.material].name);
        let what = format!("has a fraction of {fraction} of {name}, which a solver may take for 0");
        return Some((what, "count that material in a smaller unit, or leave it out"));
    }
    if size >= LARGEST_SIZE {
        let what = format!(
            "has batches of up to {}, so a solver may pass {} through one that it has not started",
            plain(size),
            plain(size / WIDEST_AMOUNTS)
        );
        return Some((what, real_size));
    }
    let flow = recipe
        .outputs
        .iter()
        .find(|flow| flow.fraction * size >= WIDEST_AMOUNTS * least_order[flow.material])?;
    let what = format!(
        "makes up to {} of {} in a batch, so a solver may meet the order of {} with one that it has not started",
        plain(flow.fraction * size),
        plant.materials[flow.material].name,
        plain(least_order[flow.material])
    );
    Some((what, real_size))
}

fn money(plant: &Plant) -> Option<Diagnostic> {
    let prices = plant.materials.values().map(|material| (material.price, material.span));
    let costs = plant.recipes().map(|(task, recipe)| (recipe.cost.fixed, plant.tasks[task].span));
    let penalties = plant.soft_orders.iter().filter_map(|order| Some((order.shortfall_cost?, order.span)));
    let sums = prices
        .chain(costs)
        .chain(penalties)
        .map(|(sum, span)| (sum.abs(), span))
        .filter(|(sum, _)| *sum > 0.0);
    let by_size = |a: &(f64, Span), b: &(f64, Span)| a.0.total_cmp(&b.0);
    let (least, most) = (sums.clone().min_by(by_size)?, sums.max_by(by_size)?);
    (most.0 >= WIDEST_MONEY * least.0).then(|| {
        let message = format!(
            "prices and costs run from {} to {}, so a solver will not see the small ones",
            plain(least.0),
            plain(most.0)
        );
        Diagnostic::warning(Code::Scaling, message)
            .label(most.1, "the largest")
            .label(least.1, "the smallest")
            .help("forbid a thing with a rule, not with a huge cost")
    })
}
