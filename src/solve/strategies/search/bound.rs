//! A bound that costs next to nothing, from the totals that must be made, the paths of the lots and the loads of the units.

use std::collections::BTreeSet;

use super::construct::Recipes;
use super::problem::{ChangeWork, Mode, Problem, ShipmentKind, Use};
use crate::base::{Id, Table};
use crate::language::lint::Reach;
use crate::plant::{Flow, Job, JobId, MaterialId, ResourceId, TaskId, UnitId};

/// Loads are summed over at most so many sets of units, and changeovers counted among at most so many products.
const MOST_SETS: usize = 200;
const MOST_PRODUCTS: usize = 300;
/// Totals pass from product to raw material in this many rounds.
const ROUNDS: usize = 30;
/// The verifier lets an amount be short by this share.
const SHORT: f64 = 1e-5;

/// What a task must do at the least.
#[derive(Clone, Copy, Default)]
struct Total {
    batches: f64,
    amount: f64,
}

/// Work that cannot start before `head`, and after which the schedule goes on for `tail`.
struct Load {
    task: TaskId,
    units: Vec<UnitId>,
    head: f64,
    hours: f64,
    tail: f64,
}

/// On the sum that the search minimises.
pub fn bound(problem: &Problem<'_>, recipes: &Recipes) -> Option<f64> {
    let (weights, totals) = (&problem.weights, totals(problem, recipes));
    let (loads, paths) = loads(problem, &totals);
    let jobs = || problem.plant.jobs.iter().filter(|(_, job)| job.lots.least > 0);
    let deviation = |(id, job): (JobId, &Job)| {
        let [tardiness, _, flow_time] = weights.deviations;
        f64::from(job.lots.least)
            * problem.operations[problem.operation(id, 1, job.stages.len() - 1)]
                .deviation([tardiness, 0.0, flow_time], paths[id])
    };
    let longest_path = jobs().map(|(id, _)| paths[id]).fold(0.0, f64::max);
    let busiest =
        |weight: f64, with_ends| if weight == 0.0 { 0.0 } else { busiest(problem, &loads, with_ends) };
    let times = weights.makespan * busiest(weights.makespan, true).max(longest_path)
        + jobs().map(deviation).sum::<f64>()
        + weights.cycle_time * busiest(weights.cycle_time, false);
    Some(cost(problem, &totals)? + times).filter(|bound| bound.is_finite())
}

fn modes<'a>(problem: &'a Problem<'_>, task: TaskId) -> impl Iterator<Item = &'a Mode> + Clone {
    problem.modes_of(task).map(|mode| &problem.modes[mode])
}

fn least(values: impl Iterator<Item = f64>) -> f64 {
    values.fold(f64::INFINITY, f64::min)
}

fn quickest(mode: &Mode) -> f64 {
    least(mode.paces.iter().copied())
}

/// What is ordered or consumed, and is not there, must be made. That tells a task's total if no other makes it.
fn totals(problem: &Problem<'_>, recipes: &Recipes) -> Table<TaskId, Total> {
    let plant = problem.plant;
    let share = |flows: &[Flow], material: MaterialId, end: fn(&Flow) -> f64| {
        flows.iter().filter(|flow| flow.material == material).map(end).sum::<f64>()
    };
    let mut shipped =
        plant.materials.map(|id, material| recipes.required[id] + material.minimum - material.initial);
    for shipment in problem.shipments.values() {
        match shipment.kind {
            ShipmentKind::SoftOrder(order) if plant.soft_orders[order].shortfall_cost.is_some() => {}
            ShipmentKind::Delivery => shipped[shipment.material] -= shipment.amount,
            _ => shipped[shipment.material] += shipment.amount,
        }
    }
    let (mut makers, mut users) =
        (plant.materials.map(|_, _| BTreeSet::new()), plant.materials.map(|_, _| BTreeSet::new()));
    for (task, recipe) in plant.recipes() {
        recipe.outputs.iter().for_each(|flow| _ = makers[flow.material].insert(task));
        recipe.inputs.iter().for_each(|flow| _ = users[flow.material].insert(task));
    }
    let smallest = |task| least(modes(problem, task).map(|mode| mode.size.min));
    let mut totals = plant.tasks.map(|id, task| Total {
        batches: task.count.min.into(),
        amount: f64::from(task.count.min) * smallest(id),
    });
    for _ in 0..ROUNDS {
        for (id, _) in plant.materials.iter().filter(|(_, material)| !material.bought) {
            let Some(&maker) = makers[id].first().filter(|_| makers[id].len() == 1) else { continue };
            let used = users[id].iter().map(|&task| {
                totals[task].amount
                    * least(
                        plant.tasks[task]
                            .recipes
                            .iter()
                            .map(|recipe| share(&recipe.inputs, id, |flow| flow.range.min)),
                    )
            });
            // A rule on a stock may be about any time, so it does not add to what is taken.
            let taken = shipped[id] - recipes.required[id] + used.sum::<f64>();
            let needed = taken.max(
                recipes.required[id] + plant.materials[id].minimum
                    - plant.materials[id].initial
                    - delivered(problem, id),
            );
            let best = plant.tasks[maker]
                .recipes
                .iter()
                .map(|recipe| share(&recipe.outputs, id, |flow| flow.range.max))
                .fold(0.0, f64::max);
            let largest = modes(problem, maker).map(|mode| mode.size.max).fold(0.0, f64::max);
            if needed > SHORT && best > 0.0 && largest > 0.0 {
                let total = &mut totals[maker];
                total.batches = total.batches.max((needed / best / largest * (1.0 - SHORT)).ceil());
                total.amount = total.amount.max(needed / best).max(total.batches * smallest(maker));
            }
        }
    }
    totals
}

fn delivered(problem: &Problem<'_>, material: MaterialId) -> f64 {
    problem.plant.deliveries.iter().filter(|one| one.material == material).map(|one| one.amount).sum()
}

/// Also the earliest end of each job.
fn loads(problem: &Problem<'_>, totals: &Table<TaskId, Total>) -> (Vec<Load>, Table<JobId, f64>) {
    let (plant, reach) = (problem.plant, Reach::of(problem.plant));
    let shortest = |task| least(modes(problem, task).map(|mode| mode.hours(mode.size.min, quickest(mode))));
    // An empty batch need not wait for its inputs.
    let stocked = |task| match modes(problem, task).all(|mode| mode.size.min > 0.0) {
        true => Some(least(reach.live(task).map(|(_, start)| start)))
            .filter(|start| start.is_finite())
            .unwrap_or(0.0),
        false => 0.0,
    };
    let load = |task: TaskId, head: f64, tail: f64| {
        let Total { batches, amount } = totals[task];
        let hours = batches * least(modes(problem, task).map(|mode| mode.hours(0.0, 0.0)))
            + amount * least(modes(problem, task).map(quickest));
        Load {
            task,
            units: modes(problem, task).map(|mode| mode.unit).collect(),
            head,
            hours: hours.max(batches * shortest(task)),
            tail,
        }
    };
    let mut loads: Vec<Load> = plant
        .tasks
        .iter()
        .filter(|(_, task)| task.stage.is_none())
        .map(|(id, _)| load(id, stocked(id).max(plant.tasks[id].release.hours()), 0.0))
        .collect();
    let paths = plant.jobs.map(|_, job| {
        let passages: Vec<f64> =
            (0..job.passages.len()).map(|at| plant.least_passage(job, at).hours()).chain([0.0]).collect();
        let work = job.stages.iter().map(|stage| shortest(*stage)).sum::<f64>();
        let (mut head, mut tail) = (job.release.hours(), work + passages.iter().sum::<f64>());
        for (&stage, passage) in job.stages.iter().zip(passages) {
            (head, tail) = (head.max(stocked(stage)), tail - shortest(stage));
            loads.push(load(stage, head, tail.max(0.0)));
            (head, tail) = (head + shortest(stage) + passage, tail - passage);
        }
        head
    });
    loads.retain(|load| totals[load.task].batches > 0.0);
    loads.sort_by(|a, b| b.head.total_cmp(&a.head));
    (loads, paths)
}

/// For each set of units, the work that only they can do is shared evenly at best. The loads are in order of their heads,
/// latest first, and each front of that order gives a bound.
fn busiest(problem: &Problem<'_>, loads: &[Load], with_ends: bool) -> f64 {
    let mut sets = Vec::from_iter(BTreeSet::from_iter(loads.iter().map(|load| &load.units[..])));
    sets.sort_by_key(|set| set.len());
    let of_set = |set: &&[UnitId]| {
        let own: Vec<&Load> =
            loads.iter().filter(|load| load.units.iter().all(|unit| set.contains(unit))).collect();
        let (mut hours, mut head, mut tail, mut most) = (0.0, 0.0, f64::INFINITY, 0.0_f64);
        for load in &own {
            (hours, head, tail) = (hours + load.hours / set.len() as f64, load.head, tail.min(load.tail));
            most = most.max(if with_ends { head + hours + tail } else { hours });
        }
        let changing = if let [unit] = set { changeovers(problem, *unit, &own) } else { 0.0 };
        most.max(if with_ends { done(problem, set, head, hours + changing) + tail } else { hours + changing })
    };
    sets.iter().take(MOST_SETS).map(of_set).fold(0.0, f64::max)
}

/// When some units have been open for so many hours each, on average.
fn done(problem: &Problem<'_>, units: &[UnitId], from: f64, hours: f64) -> f64 {
    let open = |time: f64| {
        units.iter().map(|unit| problem.units[*unit].calendar.open_before(time)).sum::<f64>()
            / units.len() as f64
    };
    let (wanted, mut early, mut late) = (open(from) + hours - 1e-9, from + hours, problem.horizon);
    while early < late && open(early) < wanted && late - early > 1e-9 * late {
        let middle = early.midpoint(late);
        *if open(middle) < wanted { &mut early } else { &mut late } = middle;
    }
    early
}

/// Each product but the first is changed over to at least once, in the quickest way that there is.
fn changeovers(problem: &Problem<'_>, unit: UnitId, loads: &[&Load]) -> f64 {
    let changes = &problem.units[unit].changes;
    let is_reset =
        problem.plant.maintenance.values().any(|one| one.resets_changeover && one.units.contains(&unit));
    if is_reset || changes.has_waivers || changes.products.len() > MOST_PRODUCTS {
        return 0.0;
    }
    let runs = loads.iter().flat_map(|load| modes(problem, load.task)).filter(|mode| !mode.is_cleaning);
    let quickest_to = |to: u32| {
        let others = (0..changes.products.len() as u32)
            .filter(|from| *from != to)
            .map(|from| changes.get(Some(from), to));
        Some(least(others.filter(|change| change.work != ChangeWork::Forbidden).map(|change| change.hours)))
            .filter(|hours| hours.is_finite())
            .unwrap_or(0.0)
    };
    let hours: Vec<f64> =
        BTreeSet::from_iter(runs.map(|mode| mode.product)).into_iter().map(quickest_to).collect();
    hours.iter().sum::<f64>() - hours.iter().copied().fold(0.0, f64::max)
}

/// Each batch pays for its shortest use. Or else each unit of amount does for the time that it adds.
fn resource_cost(
    problem: &Problem<'_>,
    task: TaskId,
    total: &Total,
    lowest: impl Fn(ResourceId) -> f64,
) -> f64 {
    let per_hour = |mode: &Mode, used: &Use| {
        lowest(used.resource).max(0.0) * used.amount.at(mode.size.min).min(used.amount.at(mode.size.max))
    };
    let per_batch = |mode: &Mode, used: &Use| {
        let (from, to) = used.within(mode.hours(mode.size.min, quickest(mode)));
        (to - from) * per_hour(mode, used)
    };
    let per_amount = |mode: &Mode, used: &Use| match used.within(problem.horizon) == (0.0, problem.horizon) {
        true => quickest(mode) * per_hour(mode, used),
        false => 0.0,
    };
    let cheapest = |cost: &dyn Fn(&Mode, &Use) -> f64| {
        least(modes(problem, task).map(|mode| mode.uses.iter().map(|used| cost(mode, used)).sum()))
    };
    (total.batches * cheapest(&per_batch)).max(total.amount * cheapest(&per_amount).max(0.0))
}

/// What must run costs its least, and each unit earns at most its best rate in all its open hours, or its best batch as often as one fits.
fn cost(problem: &Problem<'_>, totals: &Table<TaskId, Total>) -> Option<f64> {
    let (plant, weights) = (problem.plant, &problem.weights);
    let is_valued = weights.cost != 0.0 || weights.output.values().any(|weight| *weight != 0.0);
    let lowest = |resource: ResourceId| {
        weights.cost * problem.tariffs[resource].as_ref().map_or(0.0, |tariff| tariff.lowest())
    };
    // The modes have only some of the fractions that a batch may choose.
    let may_gain = weights.holding.values().any(|weight| *weight < 0.0)
        || (is_valued && problem.modes.values().any(|mode| !mode.fractions.is_empty()))
        || plant.crews.values().flatten().any(|(resource, _)| lowest(*resource) < 0.0)
        || problem
            .units
            .values()
            .flat_map(|unit| unit.changes.all())
            .any(|change| weights.cost * change.cost < 0.0);
    let opening = plant
        .materials
        .iter()
        .filter(|(_, one)| !one.bought)
        .map(|(id, one)| (one.initial + delivered(problem, id)) * weights.output[id]);
    let (mut sum, mut rates) = (opening.sum::<f64>(), vec![0.0_f64; plant.units.len()]);
    for (task, total) in totals.iter() {
        let is_earning = modes(problem, task).any(|mode| mode.cost.fixed < 0.0 || mode.cost.per_size < 0.0);
        if !is_earning && total.batches > 0.0 {
            sum += total.batches * least(modes(problem, task).map(|mode| mode.cost.fixed))
                + total.amount * least(modes(problem, task).map(|mode| mode.cost.per_size));
        }
        if total.batches > 0.0 {
            sum += resource_cost(problem, task, total, lowest);
        }
    }
    // The shortest batch of each unit, and the most that one earns.
    let mut batches = vec![(f64::INFINITY, 0.0_f64); plant.units.len()];
    for mode in problem.modes.values() {
        // A ratio of two affine amounts is least at one end, and a resource pays most for the largest batch.
        let own = |size: f64| match mode.cost.at(size) {
            cost if cost < 0.0 => cost / mode.hours(size, quickest(mode)),
            _ => 0.0,
        };
        let most = |used: &Use| used.amount.at(mode.size.max).max(used.amount.at(mode.size.min));
        let paid = mode.uses.iter().map(|used| lowest(used.resource).min(0.0) * most(used));
        let (paid, rate, (shortest, best)) =
            (paid.sum::<f64>(), &mut rates[mode.unit.index()], &mut batches[mode.unit.index()]);
        *rate = rate.min(own(mode.size.min).min(own(mode.size.max)) + paid);
        *shortest = shortest.min(mode.hours(mode.size.min, quickest(mode)));
        *best = best.min(if paid < 0.0 {
            f64::NEG_INFINITY
        } else {
            mode.cost.at(mode.size.min).min(mode.cost.at(mode.size.max))
        });
    }
    let earned = problem.units.values().zip(rates).zip(batches).map(|((unit, rate), (shortest, best))| {
        let open = unit.calendar.open_before(problem.horizon);
        (rate * open).max((open / shortest * (1.0 + SHORT)).floor() * best)
    });
    (!may_gain).then(|| sum + earned.sum::<f64>())
}
