//! A first list: the lots in order of urgency, and for each demand the batches that it takes.

use fastrand::Rng;

use super::batching::{Batching, Recipes};
use super::commitments::complete;
use super::trim::trim;
use crate::base::Id;
use crate::plant::{MaterialId, Measure};
use crate::solve::strategies::search::activity::{Activity, Work};
use crate::solve::strategies::search::problem::{Problem, ShipmentKind, TRACE};

/// So many of the earliest demands compete for the next batch.
const WINDOW: usize = 32;
const MOST_BATCHES: usize = 200_000;

struct Demand {
    material: MaterialId,
    amount: f64,
    due: f64,
    /// The order that takes it, if that is in the list.
    order: Option<Activity>,
    /// What has been set aside for it.
    met: f64,
}

/// Each `style` gives another. The first few follow rules, and the later ones chance.
pub fn first_list(problem: &Problem<'_>, recipes: &Recipes, style: u64, rng: &mut Rng) -> Vec<Activity> {
    let (mut given, mut batching) = (Vec::new(), Batching::new(problem, recipes));
    complete(problem, &mut given);
    (batching.is_exact, batching.spread) = (style & 2 != 0, if style < 4 { 0.0 } else { rng.f64() });
    let (mut lots, mut demands, mut last) = (Vec::new(), Vec::new(), Vec::new());
    for mut activity in given {
        if style % 3 == 1 {
            activity.set_running(true);
        }
        match activity.work {
            _ if activity.is_past => batching.push(activity),
            Work::Shipment(id) if problem.shipments[id].is_delivery() => batching.push(activity),
            Work::Shipment(id) => {
                let (material, due) = (problem.shipments[id].material, activity.placed.start);
                demands.push(Demand {
                    material,
                    amount: activity.wanted_size,
                    due,
                    order: Some(activity),
                    met: 0.0,
                });
            }
            _ if activity.operation.is_some() => lots.push(activity),
            Work::Batch(_) | Work::Skipped(_) | Work::Maintenance(_) => last.push(activity),
        }
    }
    sort_lots(problem, &mut lots, style, rng);
    if problem.plant.counts(Measure::Earliness).is_some() && style.is_multiple_of(4) {
        lots.iter_mut().for_each(|stage| stage.not_before = stage.start_for_due(problem).unwrap_or(0.0));
    }
    lots.into_iter().for_each(|stage| batching.supply_and_push(stage, rng));
    // Pins come last, and the timetable brings each forward when its time has come.
    last.iter().filter_map(Activity::mode).for_each(|mode| batching.batches[problem.modes[mode].task] += 1);
    let served_last = problem.shipments.values().filter(|order| order.is_served_last);
    let wanted =
        served_last.filter(|order| style % 8 != 7 || !matches!(order.kind, ShipmentKind::SoftOrder(_)));
    demands.extend(wanted.map(|order| Demand {
        material: order.material,
        amount: order.amount,
        due: order.time,
        order: None,
        met: 0.0,
    }));
    let required = recipes.required.iter().filter(|(_, amount)| **amount > 0.0);
    demands.extend(required.map(|(material, &amount)| Demand {
        material,
        amount,
        due: problem.horizon,
        order: None,
        met: 0.0,
    }));
    if style >= 4 {
        rng.shuffle(&mut demands);
    }
    demands.sort_by(|a, b| a.due.total_cmp(&b.due));
    meet(problem, &mut batching, demands, style & 1 == 0, rng);
    for &task in &problem.counted_tasks {
        let modes = problem
            .modes_of(task)
            .cycle()
            .skip(problem.plant.tasks[task].family.map_or(0, |family| family.index()));
        let missing = problem.plant.tasks[task].count.min.saturating_sub(batching.batches[task]);
        for mode in modes.step_by(problem.modes_of(task).len().max(1)).take(missing as usize) {
            batching.supply_and_push(Activity::batch(problem, mode, problem.modes[mode].usual_size), rng);
        }
    }
    last.iter().filter_map(Activity::mode).for_each(|mode| batching.batches[problem.modes[mode].task] -= 1);
    last.into_iter().for_each(|activity| batching.supply_and_push(activity, rng));
    if style % 8 != 6 {
        fill(problem, recipes, &mut batching, rng);
    }
    let mut list = std::mem::take(&mut batching.added);
    trim(problem, recipes, &mut batching, &mut list);
    list
}

/// By due time, by release, by length or by family. The stages of a lot stay together.
fn sort_lots(problem: &Problem<'_>, stages: &mut [Activity], style: u64, rng: &mut Rng) {
    let mut keys = vec![(0.0, 0.0); problem.operations.len()];
    for (id, operation) in
        problem.operations.iter().filter(|(id, operation)| id.index() == operation.of_lot.start)
    {
        let all = || operation.of_lot.clone().map(|stage| &problem.operations[Id::new(stage)]);
        let least = |task| {
            problem
                .modes_of(task)
                .map(|mode| {
                    problem.modes[mode].hours(problem.modes[mode].size.min, problem.modes[mode].pace(0))
                })
                .fold(f64::INFINITY, f64::min)
        };
        let (work, due) = (
            all().map(|stage| least(stage.task)).sum::<f64>(),
            all().map(|stage| stage.due.min(stage.deadline)).fold(f64::MAX, f64::min),
        );
        let family = problem.plant.tasks[operation.task].family.map_or(0.0, |family| family.index() as f64);
        keys[id.index()] = match style {
            0 => (due, operation.release),
            1 => (operation.release, due),
            2 => (family, due.min(operation.release)),
            3 => (operation.release, -work),
            _ => ((due.min(problem.horizon) + operation.release) * (1.0 + rng.f64()), rng.f64()),
        };
    }
    let key = |stage: &Activity| {
        stage.operation.map_or((0.0, 0.0), |own| keys[problem.operations[own].of_lot.start])
    };
    stages.sort_by(|a, b| {
        key(a).0.total_cmp(&key(b).0).then(key(a).1.total_cmp(&key(b).1)).then(a.operation.cmp(&b.operation))
    });
}

/// Batch by batch, for the demand that is due first and whose unit has least to do. In `campaigns` each unit ends one
/// demand before it begins the next, and otherwise all demands advance together.
fn meet(
    problem: &Problem<'_>,
    batching: &mut Batching<'_>,
    mut open: Vec<Demand>,
    campaigns: bool,
    rng: &mut Rng,
) {
    open.reverse();
    while let Some(due) = open.last().map(|first| first.due) {
        let competing = (0..open.len()).rev().take(WINDOW).take_while(|index| open[*index].due == due);
        let rank = |index: usize, rng: &mut Rng| match campaigns {
            true => batching
                .maker(open[index].material, rng)
                .map_or(0.0, |mode| batching.loads[problem.modes[mode].unit]),
            false => open[index].met / open[index].amount,
        };
        let ranked = competing.map(|index| (index, rank(index, &mut Rng::with_seed(0))));
        let index = ranked.min_by(|a, b| a.1.total_cmp(&b.1)).map_or(0, |(index, _)| index);
        let demand = &mut open[index];
        let there = batching.levels[demand.material].clamp(0.0, (demand.amount - demand.met).max(0.0));
        (demand.met, batching.levels[demand.material]) =
            (demand.met + there, batching.levels[demand.material] - there);
        let lacking = demand.amount - demand.met - batching.levels[demand.material].min(0.0);
        if lacking <= TRACE
            || batching.added.len() > MOST_BATCHES
            || !batching.supply(demand.material, lacking, rng)
        {
            batching.added.extend(open.remove(index).order);
        }
    }
}

/// Where what is made earns more than it costs, adds batches until a unit has no time left.
fn fill(problem: &Problem<'_>, recipes: &Recipes, batching: &mut Batching<'_>, rng: &mut Rng) {
    let earns = |&(mode, _): &(_, f64)| problem.modes[mode].cost.at(problem.modes[mode].usual_size) < 0.0;
    let mut valued: Vec<MaterialId> = recipes
        .makers
        .ids()
        .filter(|id| problem.weights.output[*id] < 0.0 && recipes.makers[*id].iter().any(earns))
        .collect();
    while !valued.is_empty() && batching.added.len() < MOST_BATCHES {
        let (index, before) = (rng.usize(..valued.len()), batching.added.len());
        let material = valued[index];
        let room = problem.plant.materials[material].storage.capacity() - batching.levels[material];
        let is_supplied = room > TRACE && batching.supply(material, room.min(f64::MAX.sqrt()), rng);
        let is_full = |activity: &Activity| {
            activity.mode().map(|mode| &problem.modes[mode]).is_some_and(|mode| {
                let alike =
                    problem.modes_of(mode.task).map(|other| batching.loads[problem.modes[other].unit]);
                alike.fold(f64::INFINITY, f64::min) >= problem.horizon
                    || mode.hours(activity.placed.size, mode.pace(0)) == 0.0
            })
        };
        if !is_supplied || batching.added[before..].iter().any(is_full) {
            valued.swap_remove(index);
        }
    }
}
