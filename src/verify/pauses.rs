//! When a unit is closed, and how that stretches a piece of work.

use crate::plant::{Plant, UnitId};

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
