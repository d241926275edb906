//! Closed hours: a batch keeps out of them, or pauses for them.

use super::Findings;
use super::scene::{Scene, interval};
use crate::plant::{Plant, UnitId};
use crate::schedule::ChangeoverSlot;

/// The closed intervals of a unit that end after a time.
pub fn closed_after(plant: &Plant, unit: UnitId, time: f64) -> impl Iterator<Item = (f64, f64)> + Clone {
    let intervals = &plant.units[unit].closed.intervals;
    let passed = intervals.partition_point(|(_, opens)| opens.hours() <= time);
    intervals[passed..].iter().map(|(closes, opens)| (closes.hours(), opens.hours()))
}

/// When so much work is done, if it starts at `time` and stops for each pause.
pub fn reach(mut time: f64, mut work: f64, pauses: impl Iterator<Item = (f64, f64)>, tolerance: f64) -> f64 {
    for (stops, resumes) in pauses {
        let room = (stops - time).max(0.0);
        if work <= room + tolerance {
            break;
        }
        (time, work) = (resumes, work - room);
    }
    time + work
}

pub fn check(scene: &Scene, slots: &[ChangeoverSlot], found: &mut Findings) {
    let (plant, clock) = (scene.plant, &scene.clock);
    let next_closure =
        |unit, time| closed_after(plant, unit, time).find(|(_, opens)| clock.before(time, *opens));
    for run in &scene.runs {
        let Some((closes, opens)) = next_closure(run.batch.unit, run.start) else { continue };
        let task = &plant.tasks[run.batch.task];
        let problem = if !clock.before(run.start, closes) {
            "starts in closed hours".to_owned()
        } else if task.pausable.is_none() && clock.before(closes, run.finish) {
            format!("runs into closed hours, and {} is not `pausable`", task.name)
        } else {
            continue;
        };
        let (batch, closed) = (scene.describe(run), interval(closes, opens));
        found.add("closed", run.start, format!("{batch} {problem}; the unit is closed from {closed}"));
    }
    for slot in slots.iter().filter(|slot| clock.before(slot.start, slot.end)) {
        let closure =
            next_closure(slot.unit, slot.start).filter(|(closes, _)| clock.before(*closes, slot.end));
        if let Some((closes, opens)) = closure {
            let (unit, when) = (&plant.units[slot.unit].name, interval(slot.start, slot.end));
            let message =
                format!("{unit} is changed over from {when}, but is closed from {}", interval(closes, opens));
            found.add("closed", slot.start, message);
        }
    }
}
