//! A schedule as a list of activities. It need not be valid: what is missing is added, and the timetable does the rest.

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
    for (batch, dilutes) in schedule.batches.iter().zip(dilutes) {
        let Some(id) = problem.mode(batch.task, batch.unit).or(problem.modes_of(batch.task).next()) else {
            continue;
        };
        let stage = plant.tasks[batch.task].stage.as_ref();
        let lot = stage.zip(batch.lot).filter(|(stage, lot)| (1..=plant.jobs[stage.job].count).contains(lot));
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
