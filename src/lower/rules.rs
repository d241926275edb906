//! Readings of the language that every lowering needs. The verifier has its own.

use crate::base::{Code, Diagnostic, Table};
use crate::milp::model::{Linear, Relation};
use crate::plant::{
    Affine, Changeover, Count, MaterialId, Measure, Plant, Product, Recipe, Storage, TaskId, UnitId, Work,
};

/// How a stage's lot is kept until the next stage. `None` for a last stage, and for a task outside a job.
pub fn lot_storage(plant: &Plant, task: TaskId) -> Option<Storage> {
    let stage = plant.tasks[task].stage.as_ref()?;
    let job = &plant.jobs[stage.job];
    (stage.position + 1 < job.stages.len()).then_some(job.storage)
}

/// Whether a batch may end later than its duration.
pub fn may_wait(plant: &Plant, task: TaskId, recipe: &Recipe) -> bool {
    let outputs = recipe.outputs.iter().map(|flow| plant.materials[flow.material].storage);
    let storages: Vec<Storage> = outputs.chain(lot_storage(plant, task)).collect();
    recipe.rate.is_none()
        && storages.iter().any(|storage| matches!(storage, Storage::InUnit(_)))
        && !storages.contains(&Storage::ZeroWait)
}

/// The rows that limit a task's number of batches: family, relation and limit.
pub fn count_limits(count: Count) -> Vec<(&'static str, Relation, f64)> {
    if count.max == Some(count.min) {
        return vec![("count", Relation::Equal, count.min.into())];
    }
    let least = (count.min > 0).then_some(("count_min", Relation::AtLeast, count.min.into()));
    least.into_iter().chain(count.max.map(|most| ("count_max", Relation::AtMost, most.into()))).collect()
}

/// The cost of a batch with what it buys, but without its resources.
pub fn batch_cost(plant: &Plant, recipe: &Recipe) -> Affine {
    let inputs = recipe.inputs.iter().map(|flow| (flow.fraction, &plant.materials[flow.material]));
    let bought =
        inputs.filter(|(_, material)| material.bought).map(|(fraction, material)| fraction * material.price);
    Affine { per_size: bought.fold(recipe.cost.per_size, |sum, cost| sum + cost), ..recipe.cost }
}

/// The coefficient of the cost in the objective, profit being revenue less cost.
pub fn cost_weight(plant: &Plant) -> f64 {
    plant.objective.weight(Measure::Cost) - plant.objective.weight(Measure::Profit)
}

/// How a lowering states one measure.
pub type Measured<B> = (Measure, fn(&mut B) -> Linear);

/// The weighted sum of the measures that the objective counts. No other is stated, so it adds no rows.
pub fn weighted<B>(plant: &Plant, builder: &mut B, measures: &[Measured<B>]) -> Linear {
    measures.iter().fold(Linear::default(), |sum, &(measure, state)| {
        let weight =
            if measure == Measure::Cost { cost_weight(plant) } else { plant.objective.weight(measure) };
        if weight == 0.0 { sum } else { sum.plus_scaled(&state(builder), weight) }
    })
}

/// For each material, the coefficient in the objective of its final stock plus orders.
pub fn output_weights(plant: &Plant) -> Table<MaterialId, f64> {
    let mut counted = plant.materials.map(|_, _| 1.0);
    for flow in plant.recipes().flat_map(|(_, recipe)| &recipe.inputs) {
        counted[flow.material] = 0.0;
    }
    let (profit, throughput) =
        (plant.objective.weight(Measure::Profit), plant.objective.weight(Measure::Throughput));
    plant.materials.map(|id, material| {
        if material.bought { 0.0 } else { profit * material.price + throughput * counted[id] }
    })
}

/// The changeover between two products, with no dilution where batches of `to` cannot run back to back.
pub fn changeover(
    plant: &Plant,
    unit: UnitId,
    from: Product,
    to: Product,
) -> Result<Option<Changeover>, Diagnostic> {
    let Some(changeover) = plant.changeover(unit, from, to) else { return Ok(None) };
    match changeover.dilution.and(plant.changeover(unit, to, to)) {
        None => Ok(Some(changeover)),
        Some(Changeover { work: Work::Timed { time, .. }, span, .. }) if time.is_zero() => {
            let name = plant.product_name(to);
            let message =
                format!("no framework can dilute with {name} while each repeat of it has a changeover cost");
            Err(Diagnostic::error(Code::Unsupported, message)
                .label(changeover.span, "the dilution")
                .label(span, "the repeat")
                .help(format!("make that cost part of the `cost` of {name}")))
        }
        Some(_) => Ok(Some(Changeover { dilution: None, ..changeover })),
    }
}

/// The refusal of a material that one task makes and another takes from stock, if there is one.
pub fn intermediate(plant: &Plant, refusal: impl Fn(String) -> Diagnostic) -> Option<Diagnostic> {
    let mut makers = plant.materials.map(|_, _| None);
    for (_, recipe) in plant.recipes() {
        recipe.outputs.iter().for_each(|flow| makers[flow.material] = Some(recipe.span));
    }
    plant.recipes().find_map(|(_, recipe)| {
        recipe.inputs.iter().find_map(|flow| {
            let material = &plant.materials[flow.material];
            let maker = makers[flow.material].filter(|_| !material.bought)?;
            let problem = refusal(format!("an intermediate such as {}", material.name));
            Some(problem.label(maker, "made here").label(recipe.span, "consumed here"))
        })
    })
}
