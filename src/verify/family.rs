//! Families that must run consecutively, and groups that a maintenance must keep apart.

use std::collections::BTreeMap;

use super::Findings;
use super::booking::{Booking, Occupant};
use super::maintenance::Periods;
use super::scene::{Run, Scene};
use crate::base::text;
use crate::plant::{FamilyId, Maintenance, Timing, UnitId};
use crate::schedule::Downtime;

pub fn consecutive(scene: &Scene, unit: UnitId, bookings: &[Booking], found: &mut Findings) {
    let plant = scene.plant;
    // The families that are under way, and those that something has come after.
    let mut running: Vec<FamilyId> = Vec::new();
    let mut interrupted: BTreeMap<FamilyId, &Booking> = BTreeMap::new();
    for booking in bookings {
        let task = match booking.by {
            Occupant::Batch(run) => Some(&plant.tasks[scene.runs[run].batch.task]),
            Occupant::Maintenance(_) => None,
            Occupant::Slot(_) => continue,
        };
        let family = task.and_then(|task| task.family).filter(|id| plant.families[*id].consecutive.is_some());
        if !task.is_some_and(|task| task.cleaning) {
            interrupted.extend(running.drain(..).filter(|id| Some(*id) != family).map(|id| (id, booking)));
        }
        let Some(family) = family else { continue };
        running.push(family);
        if let Some(intruder) = interrupted.remove(&family) {
            let (unit, name) = (&plant.units[unit].name, &plant.families[family].name);
            let message = format!(
                "on {unit}, {} comes between the batches of {name}, which must be consecutive",
                intruder.describe(scene)
            );
            found.add("consecutive", intruder.start, message);
        }
    }
}

/// Checks each separating maintenance that touches these units.
pub fn separation(scene: &Scene, units: &[UnitId], downtimes: &[Downtime], found: &mut Findings) {
    for (id, maintenance) in scene.plant.maintenance.iter() {
        if maintenance.separates.is_empty() || !maintenance.units.iter().any(|unit| units.contains(unit)) {
            continue;
        }
        let periods = Periods::new(scene, id, downtimes);
        // A missing maintenance is reported as missing.
        if periods.is_undivided() && matches!(maintenance.timing, Timing::Once { .. }) {
            continue;
        }
        for (_, mut runs) in periods.batches() {
            runs.sort_by(|a, b| a.start.total_cmp(&b.start));
            one_group(scene, maintenance, &runs, found);
        }
    }
}

fn one_group(scene: &Scene, maintenance: &Maintenance, runs: &[&Run], found: &mut Findings) {
    let plant = scene.plant;
    let mut groups = maintenance.separates.clone();
    let mut seen: Vec<FamilyId> = Vec::new();
    for run in runs {
        let Some(family) = plant.tasks[run.batch.task].family.filter(|family| !seen.contains(family)) else {
            continue;
        };
        let holds = |group: &_| plant.groups[*group].families.contains(&family);
        if !maintenance.separates.iter().any(holds) {
            continue;
        }
        groups.retain(holds);
        if groups.is_empty() {
            let others = text::list(seen.iter().map(|id| &plant.families[*id].name), "and");
            let (batch, family, name) =
                (scene.describe(run), &plant.families[family].name, &maintenance.name);
            let message = format!(
                "{batch} needs {name} before it: no group holds its family {family} together with {others}"
            );
            return found.add("separation", run.start, message);
        }
        seen.push(family);
    }
}
