//! What every list must have: the stages of all lots, the pins, the maintenance that happens once, and the shipments.

use crate::base::Id;
use crate::plant::TaskId;
use crate::solve::strategies::search::activity::{Activity, Work};
use crate::solve::strategies::search::problem::{OperationId, Problem, ShipmentKind};

/// Frozen times and those of a schedule agree to this many hours.
const SAME_TIME: f64 = 1e-5;

/// Adds to a list whatever it lacks of those, and moves the frozen past to its front. The rest keeps its order, and
/// what is added comes last. An optional lot of which the list has nothing does not run.
pub fn complete(problem: &Problem<'_>, list: &mut Vec<Activity>) {
    let plant = problem.plant;
    let mut is_listed = problem.operations.map(|_, _| false);
    list.retain(|activity| {
        activity.operation.is_none_or(|own| !std::mem::replace(&mut is_listed[own], true))
    });
    let known = list.len();
    list.extend(
        problem.operations.ids().filter(|own| !is_listed[*own]).filter_map(|own| stage(problem, own)),
    );
    attach_pins(problem, list, known);
    let mut runs = problem.operations.map(|_, operation| !operation.is_optional);
    for (_, activity) in
        list.iter().enumerate().filter(|(at, activity)| *at < known || activity.pin.is_some())
    {
        let lot = activity.operation.into_iter().flat_map(|own| problem.operations[own].of_lot.clone());
        lot.for_each(|stage| runs[OperationId::new(stage)] = true);
    }
    for activity in list.iter_mut() {
        activity.operation.into_iter().for_each(|own| activity.set_running(runs[own]));
    }
    for &(id, start) in plant.frozen.iter().flat_map(|frozen| &frozen.maintenance) {
        list.retain(|other| {
            other.work != Work::Maintenance(id)
                || other.is_past
                || (other.placed.start >= problem.frozen_until && problem.maintenance[id].recurs())
        });
        list.push(Activity {
            is_past: true,
            not_before: start.hours(),
            ..at(Work::Maintenance(id), start.hours(), 0.0)
        });
    }
    for (id, maintenance) in problem.maintenance.iter().filter(|(_, maintenance)| !maintenance.recurs()) {
        let mut seen = false;
        list.retain(|other| other.work != Work::Maintenance(id) || !std::mem::replace(&mut seen, true));
        list.extend((!seen).then(|| at(Work::Maintenance(id), maintenance.latest, 0.0)));
    }
    let mut is_shipped = problem.shipments.map(|_, shipment| shipment.is_served_last);
    for activity in list.iter_mut() {
        if let Work::Shipment(id) = activity.work {
            is_shipped[id] = true;
        }
    }
    list.extend(problem.shipments.ids().filter(|id| !is_shipped[*id]).map(|id| shipment(problem, id)));
    list.sort_by(|a, b| {
        b.is_past
            .cmp(&a.is_past)
            .then_with(|| if a.is_past { by_time(problem, a, b) } else { std::cmp::Ordering::Equal })
    });
}

/// At one instant: deliveries, then batches and maintenance by their ends, and then orders.
pub fn by_time(problem: &Problem<'_>, a: &Activity, b: &Activity) -> std::cmp::Ordering {
    let rank = |activity: &Activity| match activity.work {
        Work::Shipment(id) if problem.shipments[id].is_delivery() => f64::NEG_INFINITY,
        Work::Shipment(_) => f64::INFINITY,
        Work::Batch(_) | Work::Skipped(_) | Work::Maintenance(_) => activity.placed.end,
    };
    a.placed.start.total_cmp(&b.placed.start).then(rank(a).total_cmp(&rank(b)))
}

pub fn at(work: Work, start: f64, size: f64) -> Activity {
    let mut activity = Activity::new(work, size);
    (activity.placed.start, activity.placed.end) = (start, start);
    activity
}

pub fn shipment(
    problem: &Problem<'_>,
    id: crate::solve::strategies::search::problem::ShipmentId,
) -> Activity {
    let own = &problem.shipments[id];
    let is_past = own.time < problem.frozen_until && !matches!(own.kind, ShipmentKind::SoftOrder(_));
    Activity { is_past, ..at(Work::Shipment(id), own.time, own.amount) }
}

/// On the first unit that can run it, or on any.
pub fn stage(problem: &Problem<'_>, operation: OperationId) -> Option<Activity> {
    let modes = problem.modes_of(problem.operations[operation].task);
    let mode = modes.clone().nth(spread(problem, operation) % modes.len().max(1))?;
    Some(Activity {
        operation: Some(operation),
        ..Activity::batch(problem, mode, problem.modes[mode].usual_size)
    })
}

/// Families that must stay together take the units in turn.
fn spread(problem: &Problem<'_>, operation: OperationId) -> usize {
    problem.plant.tasks[problem.operations[operation].task].family.map_or(0, |family| family.index())
}

/// A pin goes to the batch that is in its place, if one of the first `known` is. Otherwise a pin of a stage goes to
/// the lot that would reach it first.
fn attach_pins(problem: &Problem<'_>, list: &mut Vec<Activity>, known: usize) {
    let task_of = |activity: &Activity| activity.mode().map(|mode| problem.modes[mode].task);
    // The pin of a hold is met with the stage that begins it.
    for (index, pin) in
        problem.plant.pins.iter().enumerate().filter(|(_, pin)| !problem.plant.is_hold(pin.task))
    {
        let mode =
            problem.mode_with(pin.task, pin.unit, problem.plant.pinned_fractions(pin).unwrap_or_default());
        let (Some(mode), start) = (mode, pin.start.hours()) else { continue };
        let free = |list: &[Activity], task: TaskId| {
            (0..list.len())
                .filter(|at| task_of(&list[*at]) == Some(task) && list[*at].pin.is_none())
                .collect::<Vec<_>>()
        };
        let candidates = free(list, pin.task);
        let in_place = candidates.iter().find(|at| {
            **at < known
                && list[**at].mode().is_some_and(|own| problem.modes[own].unit == pin.unit)
                && (list[**at].placed.start - start).abs() < SAME_TIME
        });
        let arrival = |at: &&usize| {
            let before = list[**at]
                .operation
                .filter(|own| problem.operations[*own].arrives_from.is_some())
                .map(OperationId::before);
            let pinned = before.and_then(|before| {
                list.iter().find(|other| other.operation == Some(before) && other.pin.is_some())
            });
            // A lot that is handed over at that very time comes first, and then those that have waited longest.
            pinned.map_or(f64::MAX, |before| match before.placed.end - start {
                gap if gap.abs() < SAME_TIME
                    && before.operation.is_some_and(|own| problem.operations[own].is_handed_over) =>
                {
                    f64::MIN
                }
                gap if gap < SAME_TIME => gap,
                _ => f64::INFINITY,
            })
        };
        let of_lot = || {
            candidates
                .iter()
                .filter(|at| list[**at].operation.is_some())
                .min_by(|a, b| arrival(a).total_cmp(&arrival(b)))
        };
        let position = in_place.or_else(of_lot).copied().unwrap_or(list.len());
        let size =
            pin.size.or(in_place.map(|at| list[*at].wanted_size)).unwrap_or(problem.modes[mode].usual_size);
        let operation = list.get(position).and_then(|found| found.operation);
        let mut pinned = Activity {
            operation,
            pin: Some(index as u32),
            is_past: start < problem.frozen_until,
            ..at(Work::Batch(mode), start, size)
        };
        pinned.placed.end = pin
            .end
            .map_or(start + problem.modes[mode].hours(size, problem.modes[mode].pace(0)), |end| end.hours());
        match list.get_mut(position) {
            Some(found) => *found = Activity { dilutes: found.dilutes, ..pinned },
            None => list.push(pinned),
        }
    }
}
