//! The optimum of a tiny plant, by showing the verifier every schedule on whole hours.

use crate::plant::{Plant, Storage, Timing, UnitId};
use crate::schedule::{Batch, Dispatch, Downtime, Schedule};
use crate::verify::verify;

/// The plant must have fixed sizes, and times in whole hours.
pub fn optimum(plant: &Plant) -> Option<f64> {
    let mut objectives = Vec::new();
    for maintenance in maintenance_plans(plant) {
        let mut schedule = Schedule { maintenance, ..Schedule::default() };
        extend(plant, &plant.units.ids().collect::<Vec<_>>(), 0.0, &mut schedule, &mut objectives);
    }
    let sign = plant.objective.sense.sign();
    objectives.into_iter().min_by(|a, b| (sign * a).total_cmp(&(sign * b)))
}

fn maintenance_plans(plant: &Plant) -> Vec<Vec<Downtime>> {
    let mut plans = vec![Vec::new()];
    for (id, maintenance) in plant.maintenance.iter() {
        let length = maintenance.duration.hours();
        let starts = (0..=(plant.horizon.value.hours() - length) as i32).map(f64::from);
        let occurrences: Vec<_> =
            starts.map(|start| Downtime { maintenance: id, start, end: start + length }).collect();
        let once = matches!(maintenance.timing, Timing::Once { .. });
        let subsets = (0..1_u32 << occurrences.len()).filter(|subset| !once || subset.count_ones() == 1);
        let chosen = |subset: u32| {
            (0..).zip(&occurrences).filter(move |(bit, _)| subset >> bit & 1 == 1).map(|(_, d)| *d)
        };
        plans = subsets
            .flat_map(|subset| {
                plans.iter().map(move |plan| plan.iter().copied().chain(chosen(subset)).collect())
            })
            .collect();
    }
    plans
}

/// Tries every time for each half of the plant's one soft order, if it has one. Beyond the horizon is never.
fn dispatch(plant: &Plant, schedule: &Schedule, objectives: &mut Vec<f64>) {
    let replay = verify(plant, schedule);
    objectives.extend(replay.is_valid().then_some(replay.objective));
    let curable = ["order", "tank-overflow", "requirement"];
    let Some(order) = plant.soft_orders.first() else { return };
    if replay.violations.iter().any(|found| !curable.contains(&found.kind)) {
        return;
    }
    let (due, never) = (order.due.hours() as u32, plant.horizon.value.hours() as u32 + 1);
    for times in (due..=never).flat_map(|first| (first..=never).map(move |second| [first, second])) {
        let half = |time: u32| {
            let (time, amount) = if time == never { (due, 0.0) } else { (time, order.amount / 2.0) };
            Dispatch { material: order.material, due: due.into(), number: 1, time: time.into(), amount }
        };
        let replay = verify(plant, &Schedule { dispatches: times.map(half).to_vec(), ..schedule.clone() });
        objectives.extend(replay.is_valid().then_some(replay.objective));
    }
}

/// Tries every way to fill the first of the units from `time` on, and the others from 0.
fn extend(plant: &Plant, units: &[UnitId], time: f64, schedule: &mut Schedule, objectives: &mut Vec<f64>) {
    let horizon = plant.horizon.value.hours();
    let Some((&unit, others)) = units.split_first() else {
        return dispatch(plant, schedule, objectives);
    };
    if time >= horizon {
        return extend(plant, others, 0.0, schedule, objectives);
    }
    extend(plant, units, time + 1.0, schedule, objectives);
    let storages = || {
        plant
            .materials
            .values()
            .map(|m| m.storage)
            .chain(plant.jobs.values().flat_map(|job| &job.passages).map(|passage| passage.storage))
    };
    let any_waiting = storages().any(|storage| matches!(storage, Storage::InUnit(_)));
    for (task, recipe) in plant.recipes().filter(|(_, recipe)| recipe.unit == unit) {
        let run = schedule.batches.iter().filter(|batch| batch.task == task).count() as u32;
        let mut end = time + recipe.duration.fixed.hours();
        while end <= horizon && plant.tasks[task].count.max != Some(run) {
            let down = |d: &Downtime| {
                plant.maintenance[d.maintenance].units.contains(&unit) && d.start < end && time < d.end
            };
            if schedule.maintenance.iter().any(down) {
                break;
            }
            schedule.batches.push(Batch::new(task, unit, time, end, recipe.size.max));
            extend(plant, units, end, schedule, objectives);
            schedule.batches.pop();
            end += if any_waiting || plant.tasks[task].pausable.is_some() { 1.0 } else { horizon };
        }
    }
}
