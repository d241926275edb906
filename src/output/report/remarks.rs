//! What a planner must act on, in words: the orders and lots that are late or short, and what changed.

use super::Report;
use crate::base::number::{hours, plain};
use crate::plant::Plant;
use crate::schedule::{Batch, Changes, Item};

/// Each with a label such as `late`.
pub fn remarks(report: Report) -> Vec<(&'static str, String)> {
    let (plant, outcome, replay) = (report.plant, report.outcome, report.replay());
    let mut remarks = Vec::new();
    for (order, service) in plant.soft_orders.iter().zip(replay.into_iter().flat_map(|replay| &replay.orders))
    {
        let (material, due) = (&plant.materials[order.material].name, moment(plant, order.due.hours()));
        let ordered = plant.amounts.show(order.material, order.amount);
        let part = |amount: f64| format!("{} of {ordered} {material} due at {due}", plain(amount));
        if service.late > 0.0 {
            let (delay, cost) = (hours(service.delay), plain(service.late_cost));
            remarks.push(("late", format!("{}, by up to {delay}; cost {cost}", part(service.late))));
        }
        if service.short > 0.0 {
            remarks
                .push(("short", format!("{}; cost {}", part(service.short), plain(service.shortfall_cost))));
        }
    }
    let batches = replay.into_iter().flat_map(|replay| &replay.schedule.batches);
    remarks.extend(batches.filter_map(|batch| Some(("late", late_lot(plant, batch)?))));
    remarks.extend(outcome.changes.iter().flat_map(|found| changes(plant, found)));
    remarks
}

/// For the last stage of a lot, if it ends after `due` by more than a solver's noise.
fn late_lot(plant: &Plant, batch: &Batch) -> Option<String> {
    let job = &plant.jobs[plant.tasks[batch.task].stage.as_ref()?.job];
    let due = job.due.filter(|_| job.stages.last() == Some(&batch.task))?.hours();
    let lot = batch.lot.filter(|_| job.lots.most > 1).map_or(String::new(), |lot| format!("#{lot}"));
    let delay = batch.end - due;
    (delay > 1e-6).then(|| format!("{}{lot} due at {}, by {}", job.name, moment(plant, due), hours(delay)))
}

pub fn changes(
    plant: &Plant,
    Changes { kept, moved, added, dropped }: &Changes,
) -> Vec<(&'static str, String)> {
    let counts =
        format!("{kept} kept, {} moved, {} added, {} dropped", moved.len(), added.len(), dropped.len());
    let mut lines = vec![("changes", counts)];
    lines.extend(
        moved
            .iter()
            .map(|(old, new)| ("moved", format!("{} → {}", item(plant, old), difference(plant, old, new)))),
    );
    for (label, items) in [("added", added), ("dropped", dropped)] {
        lines.extend(items.iter().map(|one| (label, item(plant, one))));
    }
    lines
}

pub fn moment(plant: &Plant, time: f64) -> String {
    plant.date(time).map_or_else(|| hours(time), |date| format!("{} {date}", date.weekday()))
}

fn item(plant: &Plant, item: &Item) -> String {
    let start = moment(plant, item.start());
    match item {
        Item::Batch(batch) => {
            let size = if batch.size == 1.0 && plant.amounts.of_size(batch.task).is_none() {
                String::new()
            } else {
                format!(", size {}", plant.amounts.show_size(batch.task, batch.size))
            };
            format!("{} on {} at {start}{size}", plant.tasks[batch.task].name, plant.units[batch.unit].name)
        }
        Item::Maintenance(downtime) => format!("{} at {start}", plant.maintenance[downtime.maintenance].name),
    }
}

/// Only what is new.
fn difference(plant: &Plant, old: &Item, new: &Item) -> String {
    let differs = |a: f64, b: f64| plain(a) != plain(b);
    let shift = new.start() - old.start();
    let way = if shift > 0.0 { "later" } else { "earlier" };
    let mut parts = Vec::from_iter(
        differs(old.start(), new.start())
            .then(|| format!("at {} ({} {way})", moment(plant, new.start()), hours(shift.abs()))),
    );
    if let (Item::Batch(old), Item::Batch(new)) = (old, new) {
        parts.extend((old.unit != new.unit).then(|| format!("on {}", plant.units[new.unit].name)));
        parts.extend(
            differs(old.size, new.size)
                .then(|| format!("size {}", plant.amounts.show_size(new.task, new.size))),
        );
        if parts.is_empty() {
            parts.push(format!("ends at {}", moment(plant, new.end)));
        }
    }
    parts.join(", ")
}
