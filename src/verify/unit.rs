//! What each unit does, in order: one thing at a time.

use super::booking::{Booking, Occupant};
use super::changeover::{self, Changeovers};
use super::scene::{Scene, interval};
use super::{Activity, ActivityKind, Findings, family};
use crate::plant::UnitId;
use crate::schedule::{ChangeoverSlot, Downtime};

/// The replay of one unit.
pub struct Usage {
    /// In order of time.
    pub bookings: Vec<Booking>,
    pub changeovers: Changeovers,
}

/// Checks every rule that depends on where the maintenance of these units lies.
pub fn check(
    scene: &Scene,
    units: &[UnitId],
    downtimes: &[Downtime],
    slots: &[ChangeoverSlot],
    found: &mut Findings,
) -> Vec<Usage> {
    let mut others = scene.plant.units.map(|_, _| Vec::new());
    let booking = |start: f64, end: f64, by| Booking {
        start: scene.clock.snap(start),
        end: scene.clock.snap(end.max(start)),
        by,
    };
    for downtime in downtimes {
        for &unit in &scene.plant.maintenance[downtime.maintenance].units {
            others[unit].push(booking(
                downtime.start,
                downtime.end,
                Occupant::Maintenance(downtime.maintenance),
            ));
        }
    }
    for slot in slots {
        others[slot.unit].push(booking(slot.start, slot.end, Occupant::Slot(*slot)));
    }
    family::separation(scene, units, downtimes, found);
    let usage = |&unit: &UnitId| {
        let mut bookings = std::mem::take(&mut others[unit]);
        bookings.extend(scene.on_unit[unit].iter().map(|&index| Booking {
            start: scene.runs[index].start,
            end: scene.runs[index].end,
            by: Occupant::Batch(index),
        }));
        bookings.sort_by(|a, b| a.start.total_cmp(&b.start).then(a.end.total_cmp(&b.end)));
        overlaps(scene, unit, &bookings, found);
        family::consecutive(scene, unit, &bookings, found);
        Usage { changeovers: changeover::check(scene, unit, &bookings, found), bookings }
    };
    units.iter().map(usage).collect()
}

pub fn changeover_cost(usage: &[Usage]) -> f64 {
    usage.iter().map(|unit| unit.changeovers.cost).sum()
}

fn overlaps(scene: &Scene, unit: UnitId, bookings: &[Booking], found: &mut Findings) {
    let Some((mut holder, rest)) = bookings.split_first() else { return };
    for booking in rest {
        if scene.clock.before(booking.start, holder.end) {
            let (unit, first, second) =
                (&scene.plant.units[unit].name, holder.describe(scene), booking.describe(scene));
            found.add("overlap", booking.start, format!("on {unit}, {second} overlaps {first}"));
        }
        if booking.end > holder.end {
            holder = booking;
        }
    }
}

impl Booking {
    /// `Heating (2 to 3 h)`.
    pub fn describe(&self, scene: &Scene) -> String {
        let name = match self.by {
            Occupant::Batch(index) => &scene.plant.tasks[scene.runs[index].batch.task].name,
            Occupant::Maintenance(id) => &scene.plant.maintenance[id].name,
            Occupant::Slot(_) => "a changeover",
        };
        format!("{name} ({})", interval(self.start, self.end))
    }
}

impl Usage {
    pub fn activities(&self, scene: &Scene) -> Vec<Activity> {
        let mut activities = self.changeovers.activities.clone();
        let mut add = |start, end, kind| activities.push(Activity { start, end, kind });
        for &Booking { start, end, by } in &self.bookings {
            match by {
                Occupant::Batch(batch) if scene.plant.is_hold(scene.runs[batch].batch.task) => {
                    add(start, end, ActivityKind::Holding { batch })
                }
                Occupant::Batch(batch) => {
                    let run = &scene.runs[batch];
                    let kind = if scene.plant.tasks[run.batch.task].cleaning {
                        ActivityKind::Cleaning { batch }
                    } else {
                        ActivityKind::Processing {
                            batch,
                            diluting: self.changeovers.diluting.contains(&batch),
                        }
                    };
                    let spells = run.spells();
                    spells.iter().for_each(|&(from, to)| add(from, to, kind));
                    spells
                        .windows(2)
                        .for_each(|pair| add(pair[0].1, pair[1].0, ActivityKind::Paused { batch }));
                    if run.finish < end {
                        add(run.finish, end, ActivityKind::Waiting { batch });
                    }
                }
                Occupant::Maintenance(id) => add(start, end, ActivityKind::Maintenance(id)),
                Occupant::Slot(_) => {}
            }
        }
        activities.sort_by(|a, b| a.start.total_cmp(&b.start).then(a.end.total_cmp(&b.end)));
        activities
    }
}
