//! Which plants can be sequenced, and how large that makes them.

use std::collections::BTreeSet;

use crate::base::{Code, Diagnostic, Span, Time, number};
use crate::lower::{Feature, Options, grid, rules};
use crate::plant::{Maintenance, Measure, Part, Plant, Recipe, TaskId, Timing, Work};

/// What every sequencing framework can express.
pub const FEATURES: &[Feature] = &[
    Feature::Jobs,
    Feature::Tardiness,
    Feature::CycleTime,
    Feature::Changeovers,
    Feature::Maintenance,
    Feature::ForbidSwaps,
    Feature::ForbidSwapsOfLots,
    Feature::BatchRules,
    Feature::TimeRules,
];

/// What the model has rows for, and the schedule graph has no arcs for.
pub const BEYOND_THE_GRAPH: &[Feature] = &[
    Feature::Waits,
    Feature::Travel,
    Feature::Holds,
    Feature::SameUnit,
    Feature::JobOrder,
    Feature::OptionalLots,
    Feature::Campaigns,
    Feature::Earliness,
    Feature::FlowTime,
    Feature::ChangeoverTime,
    Feature::Resources,
    Feature::PartialUses,
    Feature::ChangeoverCrews,
    Feature::ChangingPrices,
    Feature::ClosedHours,
    Feature::Pausing,
    Feature::MeasureRules,
    Feature::WorseningRules,
    Feature::Tasks,
    Feature::TaskWindows,
    Feature::CleaningTasks,
    Feature::RecurringMaintenance,
    Feature::Separates,
    Feature::Consecutive,
    Feature::Pins,
    Feature::Freezing,
    Feature::Materials,
    Feature::Offsets,
    Feature::HoldingCosts,
    Feature::ShelfLife,
    Feature::Maturing,
    Feature::SoftOrders,
    Feature::AmountRules,
    Feature::StockRules,
];

/// Each pair takes a column and several rows, so more would take gigabytes.
const MOST_PAIRS: u64 = 1_000_000;
const NONZEROS_OF_A_PAIR: u64 = 20;
/// The bits of a dispatch would otherwise span more than a solver's tolerances allow.
const MOST_QUANTA: f64 = 1e6;

/// Whether the schedule graph has all that bears on a plant's times.
pub fn fits_the_graph(plant: &Plant) -> bool {
    Feature::used_by(plant).iter().all(|(used, _)| !BEYOND_THE_GRAPH.contains(used))
        && carried_changeover(plant).is_none()
        && plant.counted_heat().is_none()
}

/// A maintenance that leaves the last product on a unit with changeovers, and one of those.
pub fn carried_changeover(plant: &Plant) -> Option<(&Maintenance, Span)> {
    plant.maintenance.values().filter(|maintenance| !maintenance.resets_changeover).find_map(|maintenance| {
        let mut rules = maintenance.units.iter().flat_map(|unit| plant.units[*unit].changeovers.values());
        Some((maintenance, rules.next()?.span))
    })
}

/// The longest time that divides those of the plant and of its frozen past.
pub fn tick(plant: &Plant) -> Option<Time> {
    grid::frozen_times(plant).into_iter().try_fold(plant.tick()?, Time::gcd)
}

pub fn objection(plant: &Plant) -> Option<Diagnostic> {
    inexpressible(plant).or_else(|| too_many(plant, pairs(plant)))
}

/// Whatever its size.
pub fn inexpressible(plant: &Plant) -> Option<Diagnostic> {
    let refusal = |what: &str, span: Span| {
        Diagnostic::error(Code::Unsupported, format!("a sequence of batches cannot {what}")).at(span)
    };
    let worsened = |wanted: &[Measure]| {
        let mut rules = plant.inequalities();
        rules
            .find(|(rule, _)| rule.measures_to_worsen().any(|measure| wanted.contains(&measure)))
            .map(|(_, span)| span)
    };
    let wants_cost = worsened(&[Measure::Cost, Measure::Profit]).is_some();
    let has_heat = plant.counted_heat().is_some();
    let size_matters = |&(task, recipe): &(TaskId, &Recipe)| {
        let is_pinned = || {
            plant
                .pins
                .iter()
                .any(|pin| pin.task == task && pin.size.is_some_and(|size| size != size_of(plant, recipe)))
        };
        recipe.size.min < recipe.size.max
            && (recipe.uses.iter().any(|used| used.amount.per_size != 0.0)
                || !(recipe.inputs.is_empty() && recipe.outputs.is_empty())
                || (wants_cost && recipe.cost.per_size != 0.0)
                || (has_heat && recipe.streams.iter().any(|stream| stream.heat_capacity.per_size != 0.0))
                || is_pinned())
    };
    let pauses_in_part = |&(task, recipe): &(TaskId, &Recipe)| {
        let closes = |resource| !plant.resources[resource].closed.intervals.is_empty();
        plant.tasks[task].pausable.is_some()
            && recipe.uses.iter().any(|used| used.part != Part::All && closes(used.resource))
    };
    let mut tankless = plant.materials.values().filter(|material| material.storage.is_tankless());
    let is_odd = |order: &&crate::plant::SoftOrder| {
        let material = &plant.materials[order.material];
        rules::quantum(plant, order.material).is_none_or(|quantum| order.amount / quantum > MOST_QUANTA)
            || (order.late_cost.is_some()
                && (material.holding_cost < 0.0 || (material.matures.is_some() && material.minimum > 0.0)))
    };
    (worsened(&[Measure::CycleTime]).map(|span| refusal("ask for a longer cycle time", span)))
        .or_else(|| {
            Some(
                refusal("choose a size", plant.recipes().find(size_matters)?.1.span).help("give it one size"),
            )
        })
        .or_else(|| {
            Some(refusal(
                "pause for a resource in only a part of a batch",
                plant.recipes().find(pauses_in_part)?.1.span,
            ))
        })
        .or_else(|| {
            Some(
                refusal("forbid swaps of a material", plant.forbid_swaps?)
                    .label(tankless.next()?.span, "it has no tank"),
            )
        })
        .or_else(|| {
            Some(refusal("send this order in whole parts", plant.soft_orders.iter().find(is_odd)?.span))
        })
}

fn too_many(plant: &Plant, pairs: u64) -> Option<Diagnostic> {
    let largest =
        plant.tasks.ids().max_by_key(|task| batches(plant, *task)).filter(|_| pairs > MOST_PAIRS)?;
    let [pairs, most] = [pairs, MOST_PAIRS].map(number::grouped);
    let message = format!("{pairs} pairs of batches may share a unit; at most {most} can be ordered");
    Some(
        Diagnostic::error(Code::TooLarge, message)
            .at(plant.job_of(largest).map_or(plant.tasks[largest].span, |job| job.span)),
    )
}

/// Refuses, before any work, a model that would be larger than the options allow.
pub fn check_size(plant: &Plant, options: &Options) -> Result<(), Diagnostic> {
    let pairs = pairs(plant);
    let message = || format!("{} pairs of batches may share a unit", number::grouped(pairs));
    (pairs * NONZEROS_OF_A_PAIR <= options.most_nonzeros())
        .then_some(())
        .ok_or_else(|| Diagnostic::error(Code::TooLarge, message()))
}

/// The same for a constraint program, which has pairs only where their order counts.
pub fn check_arcs(plant: &Plant) -> Result<(), Diagnostic> {
    let pairs = plant.units.values().map(|unit| {
        let batches = unit.tasks.iter().map(|task| batches(plant, *task)).sum();
        if unit.changeovers.is_empty() && plant.forbid_swaps.is_none() { batches } else { among(batches) }
    });
    too_many(plant, pairs.fold(0, u64::saturating_add)).map_or(Ok(()), Err)
}

/// The most that a best schedule needs. For a cleaning task: besides those that changeovers ask for.
pub(super) fn batches(plant: &Plant, id: TaskId) -> u64 {
    let task = &plant.tasks[id];
    if let Some(job) = plant.job_of(id) {
        return job.lots.most.into();
    }
    let (least, pins) =
        (u64::from(task.count.min), plant.pins.iter().filter(|pin| pin.task == id).count() as u64);
    let may_pay = |recipe: &Recipe| {
        let earns = |used: &crate::plant::Use| {
            plant.resources[used.resource].price.pieces().iter().any(|(_, price)| *price < 0.0)
        };
        let moves =
            recipe.inputs.iter().chain(&recipe.outputs).any(|flow| !plant.materials[flow.material].bought);
        let exchanges = !recipe.streams.is_empty() && plant.counted_heat().is_some();
        moves
            || exchanges
            || rules::batch_cost(plant, recipe).at(recipe.size.max) < 0.0
            || recipe.uses.iter().any(earns)
    };
    // A batch can also stand between two others, to spare them their changeover.
    let bridges =
        !task.cleaning && task.recipes.iter().any(|recipe| !plant.units[recipe.unit].changeovers.is_empty());
    let is_wanted = plant.requirements.iter().any(|rule| !rule.holds_a_rank)
        || plant.campaigns.values().any(|campaign| campaign.members.contains(&plant.product(id)));
    if !(bridges || is_wanted || task.recipes.iter().any(may_pay)) {
        return least.max(pins);
    }
    let hours = task.deadline.unwrap_or(plant.horizon.value).min(plant.horizon.value) - task.release;
    let fitting = task
        .recipes
        .iter()
        .map(|recipe| hours.floor(recipe.duration.fixed.max(Time::from_seconds(1))).max(0) as u64);
    fitting.fold(0, u64::saturating_add).min(task.count.max.map_or(u64::MAX, u64::from)).max(least)
}

/// Of all tasks outside jobs, beyond those that must run.
pub fn open_batches(plant: &Plant) -> u64 {
    let tasks = plant.tasks.iter().filter(|(_, task)| task.stage.is_none());
    tasks.map(|(id, task)| batches(plant, id) - u64::from(task.count.min)).fold(0, u64::saturating_add)
}

/// The most that a best schedule needs. Each is followed by a batch, and unless it does more than let that run, any two
/// periods in a row are longer than one may be.
pub(super) fn occurrences(plant: &Plant, maintenance: &Maintenance) -> u64 {
    let Timing::Every(period) = maintenance.timing else { return 1 };
    let (units, horizon) = (maintenance.units.iter().map(|unit| &plant.units[*unit]), plant.horizon.value);
    let cleans =
        units.clone().any(|unit| unit.changeovers.values().any(|rule| matches!(rule.work, Work::Task(_))));
    let resets = maintenance.resets_changeover && units.clone().any(|unit| !unit.changeovers.is_empty());
    let tasks = BTreeSet::from_iter(units.flat_map(|unit| &unit.tasks));
    let followers = tasks
        .into_iter()
        .map(|task| batches(plant, *task))
        .fold(0, u64::saturating_add)
        .saturating_mul(1 + u64::from(cleans));
    let needed =
        if resets || !maintenance.separates.is_empty() { u64::MAX } else { 2 * horizon.ceil(period) as u64 };
    followers.min(needed).min(horizon.floor(maintenance.duration) as u64)
}

/// The cheapest.
pub(super) fn size_of(plant: &Plant, recipe: &Recipe) -> f64 {
    if rules::batch_cost(plant, recipe).per_size > 0.0 { recipe.size.min } else { recipe.size.max }
}

fn among(things: u64) -> u64 {
    things.saturating_mul(things.saturating_sub(1)) / 2
}

/// How many pairs of batches may meet on a unit, or compete for a resource or a stock.
pub fn pairs(plant: &Plant) -> u64 {
    let (mut users, mut movers) = (plant.resources.map(|_, _| 0_u64), plant.materials.map(|_, _| [1_u64; 2]));
    for (id, task) in plant.tasks.iter() {
        let parts =
            task.recipes.iter().flat_map(|recipe| &recipe.uses).map(|used| (used.resource, used.part.kind()));
        let spells = task
            .recipes
            .iter()
            .map(|recipe| rules::open_stretches(plant, id, recipe).len() as u64)
            .sum::<u64>();
        let count = batches(plant, id).min(MOST_PAIRS);
        BTreeSet::from_iter(parts)
            .into_iter()
            .for_each(|(resource, _)| users[resource] += count * spells.max(1));
        let sides =
            task.recipes.iter().flat_map(|recipe| [&recipe.inputs, &recipe.outputs].into_iter().enumerate());
        let flows = sides.flat_map(|(side, flows)| flows.iter().map(move |flow| (flow.material, side)));
        BTreeSet::from_iter(flows).into_iter().for_each(|(material, side)| movers[material][side] += count);
    }
    plant.orders.iter().for_each(|order| movers[order.material][0] += 1);
    plant.soft_orders.iter().for_each(|order| movers[order.material][0] += 4);
    let on_units = plant.units.iter().map(|(id, unit)| {
        let maintained = plant
            .maintenance
            .values()
            .filter(|one| one.units.contains(&id) && matches!(one.timing, Timing::Every(_)));
        unit.tasks
            .iter()
            .map(|task| batches(plant, *task))
            .chain(maintained.map(|one| occurrences(plant, one)))
            .fold(0, u64::saturating_add)
    });
    let crewed =
        plant.units.values().zip(on_units.clone()).filter(|(unit, _)| {
            unit.has_crews() || unit.tasks.iter().any(|task| plant.tasks[*task].cleaning)
        });
    let crewed = crewed.map(|(_, batches)| batches).fold(0, u64::saturating_add);
    let of_resources = users
        .iter()
        .filter(|(id, _)| plant.resources[*id].capacity.limits())
        .map(|(_, users)| users.saturating_add(crewed));
    let of_stocks = movers
        .iter()
        .filter(|(id, _)| !plant.materials[*id].bought)
        .map(|(_, [takers, givers])| takers.saturating_mul(*givers) - 1);
    on_units.chain(of_resources).map(among).chain(of_stocks).fold(pairings(plant), u64::saturating_add)
}

/// Of a hot and a cold temperature stage.
fn pairings(plant: &Plant) -> u64 {
    let Some(heat) = plant.counted_heat() else { return 0 };
    let [hot, cold] = [true, false].map(|is_hot| {
        let of_kind =
            |recipe: &Recipe| recipe.streams.iter().filter(|stream| stream.is_hot() == is_hot).count() as u64;
        let of_tasks = plant.tasks.iter().map(|(id, task)| {
            batches(plant, id).min(MOST_PAIRS) * task.recipes.iter().map(of_kind).max().unwrap_or(0)
        });
        of_tasks.sum::<u64>() * u64::from(heat.stages)
    });
    hot.saturating_mul(cold)
}
