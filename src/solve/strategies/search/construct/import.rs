//! A schedule as a list of activities. It need not be valid: what is missing is added, and the timetable does the rest.

use std::collections::{BTreeMap, BTreeSet};

use super::commitments::{at, by_time, complete, shipment};
use crate::solve::strategies::search::activity::{Activity, Work};
use crate::solve::strategies::search::problem::{Problem, ShipmentKind};
use crate::verify::{ActivityKind, Replay};

/// Each batch is `not_before` its time in the schedule.
pub fn import(problem: &Problem<'_>, replay: &Replay) -> Vec<Activity> {
    let (plant, schedule, mut list) = (problem.plant, &replay.schedule, Vec::new());
    let mut dilutes = vec![false; schedule.batches.len()];
    for activity in replay.activities.values().flatten() {
        if let ActivityKind::Processing { batch, diluting } = activity.kind {
            dilutes[batch] = diluting;
        }
    }
    let mut lots = plant.jobs.map(|_, _| BTreeSet::new());
    let mut vessels = BTreeMap::new();
    for batch in &schedule.batches {
        let Some((stage, lot)) = plant.tasks[batch.task].stage.as_ref().zip(batch.lot) else { continue };
        let job = &plant.jobs[stage.job];
        lots[stage.job].extend((1..=job.lots.most).contains(&lot).then_some(lot));
        let mut begun = job.holds.iter().filter(|hold| stage.is_hold && hold.from == stage.position);
        let choice = plant.tasks[batch.task].recipes.iter().position(|recipe| recipe.unit == batch.unit);
        if let Some((index, choice @ 0..15)) =
            begun.position(|hold| hold.task == batch.task).filter(|index| *index < 4).zip(choice)
        {
            *vessels.entry((job.stages[stage.position], batch.lot)).or_insert(0) |=
                (choice as u16 + 1) << (4 * index);
        }
    }
    // Those that run come first, as only the later ones are optional.
    let lots = lots.map(|_, numbers| Vec::from_iter(numbers.iter().copied()));
    for (batch, dilutes) in
        schedule.batches.iter().zip(dilutes).filter(|(batch, _)| !plant.is_hold(batch.task))
    {
        let mode = problem.mode_with(batch.task, batch.unit, &batch.fractions);
        let Some(id) = mode.or(problem.modes_of(batch.task).next()) else { continue };
        let stage = plant.tasks[batch.task].stage.as_ref();
        let lot = stage
            .zip(batch.lot)
            .and_then(|(stage, lot)| Some((stage, lots[stage.job].binary_search(&lot).ok()? as u32 + 1)));
        if stage.is_some() && lot.is_none() {
            continue;
        }
        let mode = &problem.modes[id];
        let misfit = |variant: &usize| {
            (mode.hours(batch.size, mode.paces[*variant]) - (batch.end - batch.start)).abs()
        };
        let variant = (0..mode.paces.len()).min_by(|a, b| misfit(a).total_cmp(&misfit(b))).unwrap_or(0) as u8;
        let operation = lot.map(|(stage, lot)| problem.operation(stage.job, lot, stage.position));
        let mut activity = Activity {
            operation,
            dilutes,
            variant,
            vessels: vessels.get(&(batch.task, batch.lot)).copied().unwrap_or(0),
            not_before: batch.start,
            ..at(Work::Batch(id), batch.start, batch.size)
        };
        activity.placed.end = batch.end;
        list.push(activity);
    }
    list.extend(schedule.maintenance.iter().map(|one| Activity {
        not_before: one.start,
        ..at(Work::Maintenance(one.maintenance), one.start, 0.0)
    }));
    for (id, own) in problem.shipments.iter().filter(|(_, own)| !own.is_served_last) {
        let mut activity = shipment(problem, id);
        if let ShipmentKind::SoftOrder(order) = own.kind {
            let service = replay.orders.get(order).copied().unwrap_or_default();
            activity.placed.start = own.time.max(plant.soft_orders[order].due.hours() + service.delay);
            activity.wanted_size = (own.amount - service.short).max(0.0);
        }
        list.push(activity);
    }
    list.sort_by(|a, b| by_time(problem, a, b));
    complete(problem, &mut list);
    // The frozen past has no room for anything else.
    list.retain(|activity| {
        activity.is_past
            || activity.placed.start >= problem.frozen_until - 1e-5
            || !activity.is_optional(problem)
    });
    list
}
