//! Readings of the language that every lowering needs. The verifier has its own.

use crate::base::number::common_measure;
use crate::base::{Code, Diagnostic, Table, Time};
use crate::milp::model::{Linear, Relation};
use crate::plant::{
    Affine, Changeover, Count, Job, MaterialId, Measure, Part, Plant, Product, Recipe, ResourceId, Storage,
    TaskId, UnitId, Work,
};

/// How a stage's lot is kept until the next stage. `None` for a last stage, and for a task outside a job.
pub fn lot_storage(plant: &Plant, task: TaskId) -> Option<Storage> {
    plant.passage(task).map(|passage| passage.storage)
}

/// Whether a stage's lot leaves its unit at the very instant at which the next stage starts.
pub fn is_handed_over(plant: &Plant, job: &Job, position: usize) -> bool {
    job.passages.get(position).is_some_and(|passage| passage.storage.is_tankless())
        && plant.travels(job, position).is_none()
}

/// Whether a batch may end later than its duration.
pub fn may_wait(plant: &Plant, task: TaskId, recipe: &Recipe) -> bool {
    if plant.is_hold(task) {
        return true;
    }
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

/// The cost of a batch with what it buys in fixed fractions, but without its resources.
pub fn batch_cost(plant: &Plant, recipe: &Recipe) -> Affine {
    let inputs = recipe
        .inputs
        .iter()
        .filter(|flow| !flow.is_chosen())
        .map(|flow| (flow.fraction, &plant.materials[flow.material]));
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

/// A measure that sums `weight * max(0, sign * (end - date))` over the lots, where `end` is that of the last stage.
#[derive(Clone, Copy)]
pub struct Deviation {
    pub date: Time,
    pub sign: f64,
    pub weight: f64,
}

impl Deviation {
    pub const MEASURES: [Measure; 3] = [Measure::Tardiness, Measure::Earliness, Measure::FlowTime];

    /// `None` if the lots of the job add nothing to the measure.
    pub fn of(job: &Job, measure: Measure) -> Option<Deviation> {
        let (date, sign) = match measure {
            Measure::Tardiness => (job.due?, 1.0),
            Measure::Earliness => (job.due?, -1.0),
            Measure::FlowTime => (job.release, 1.0),
            _ => return None,
        };
        (job.weight > 0.0).then_some(Deviation { date, sign, weight: job.weight })
    }

    /// Before its weight.
    pub fn hours(self, end: f64) -> f64 {
        (self.sign * (end - self.date.hours())).max(0.0)
    }

    /// What those hours are at least.
    pub fn beyond(self, end: &Linear) -> Linear {
        Linear::constant(-self.sign * self.date.hours()).plus_scaled(end, self.sign)
    }
}

/// For each material, the coefficient in the objective of its final stock plus orders.
pub fn output_weights(plant: &Plant) -> Table<MaterialId, f64> {
    weigh_output(plant, plant.objective.weight(Measure::Profit), plant.objective.weight(Measure::Throughput))
}

/// The same for any weights of the two measures.
pub fn weigh_output(plant: &Plant, profit: f64, throughput: f64) -> Table<MaterialId, f64> {
    let mut counted = plant.materials.map(|_, _| 1.0);
    for flow in plant.recipes().flat_map(|(_, recipe)| &recipe.inputs) {
        counted[flow.material] = 0.0;
    }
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

/// Whether it can pay to start a batch between two ticks, so that only its last bit is done after a pause.
pub fn pauses_lose_schedules(plant: &Plant) -> bool {
    let mut pausing =
        plant.recipes().filter(|(task, recipe)| plant.pauses_for(*task, recipe).next().is_some());
    let is_tied = |task: TaskId| {
        !plant.campaigns.is_empty()
            || plant.counts(Measure::Earliness).is_some()
            || plant.passage(task).is_some_and(|one| one.max_wait.is_some())
    };
    let minds_early_output = |(task, recipe): (TaskId, &Recipe)| {
        let mut outputs = recipe.outputs.iter().map(|flow| &plant.materials[flow.material]);
        outputs.any(|material| {
            material.storage.capacity().is_finite()
                || material.holding_cost != 0.0
                || material.shelf_life.is_some()
        }) || is_tied(task)
            || recipe.uses.iter().any(|used| used.part != Part::All)
            || lot_storage(plant, task).is_some_and(|storage| storage != Storage::UNLIMITED)
            || recipe.inputs.iter().any(|flow| flow.after.is_some())
            || plant.units[recipe.unit].changeovers.values().any(|rule| rule.waiver.is_some())
            || plant.requirements.iter().any(|rule| !rule.holds_a_rank)
    };
    pausing.any(minds_early_output)
}

/// The open stretches that a batch pauses between, in hours. Empty if it never pauses.
pub fn open_stretches(plant: &Plant, task: TaskId, recipe: &Recipe) -> Vec<(f64, f64)> {
    let mut closed =
        Vec::from_iter(plant.pauses_for(task, recipe).flat_map(|closed| closed.intervals.iter().copied()));
    closed.sort();
    closed.extend(closed.first().map(|_| (plant.horizon.value, plant.horizon.value)));
    let (mut stretches, mut opens) = (Vec::new(), Time::ZERO);
    for (from, to) in closed {
        stretches.extend((opens < from).then(|| (opens.hours(), from.hours())));
        opens = opens.max(to);
    }
    stretches
}

/// 0 for a price that changes.
pub fn steady_price(plant: &Plant, resource: ResourceId) -> f64 {
    if let [(_, price)] = plant.resources[resource].price.pieces() { *price } else { 0.0 }
}

/// The largest amount of which all that is stated or moved of a material is a multiple, given fixed sizes.
pub fn quantum(plant: &Plant, id: MaterialId) -> Option<f64> {
    let material = &plant.materials[id];
    let flows = plant.recipes().flat_map(|(_, recipe)| {
        recipe
            .inputs
            .iter()
            .chain(&recipe.outputs)
            .map(|flow| (flow.material, flow.fraction * recipe.size.max))
    });
    let shipped = plant.deliveries.iter().chain(&plant.orders).map(|one| (one.material, one.amount));
    let ordered = plant.soft_orders.iter().map(|order| (order.material, order.amount));
    let sent = plant
        .frozen
        .iter()
        .flat_map(|frozen| &frozen.dispatches)
        .map(|&(order, _, amount)| (plant.soft_orders[order].material, amount));
    let moved = flows
        .chain(shipped)
        .chain(ordered)
        .chain(sent)
        .filter(|(material, _)| *material == id)
        .map(|(_, amount)| amount);
    common_measure(
        moved
            .chain([material.initial, material.minimum, material.storage.capacity()])
            .filter(|amount| amount.is_finite()),
    )
}
