//! When a unit or a resource is closed, and how that stretches a piece of work.

use crate::plant::{Closed, Part, Plant, Recipe, UnitId};
use crate::schedule::Batch;

/// The closed intervals of a unit that end after a time.
pub fn closed_after(plant: &Plant, unit: UnitId, time: f64) -> impl Iterator<Item = (f64, f64)> + Clone {
    after(&plant.units[unit].closed, time)
}

pub fn after(closed: &Closed, time: f64) -> impl Iterator<Item = (f64, f64)> + Clone {
    let passed = closed.intervals.partition_point(|(_, opens)| opens.hours() <= time);
    closed.intervals[passed..].iter().map(|(closes, opens)| (closes.hours(), opens.hours()))
}

/// When a `pausable` batch stands still, since its unit is closed or a resource that it needs at that point.
pub fn of(plant: &Plant, batch: &Batch, recipe: &Recipe, tolerance: f64) -> Vec<(f64, f64)> {
    if plant.tasks[batch.task].pausable.is_none() {
        return Vec::new();
    }
    let work = recipe.duration.hours(batch.size);
    let during = |part: Part| match part {
        Part::All => (0.0, work),
        Part::First(length) => (0.0, length.hours().min(work)),
        Part::Last(length) => ((work - length.hours()).max(0.0), work),
    };
    let uses = recipe.uses.iter().map(|used| (during(used.part), &plant.resources[used.resource].closed));
    let needs: Vec<_> = uses.chain([((0.0, work), &plant.units[batch.unit].closed)]).collect();
    let (mut pauses, mut time, mut done) = (Vec::new(), batch.start, 0.0);
    loop {
        // If it went on from here with no pause, the first moment at which it would lack each thing.
        let lacks = needs.iter().filter_map(|&((from, to), closed)| {
            let (from, to) = (time + (from - done).max(0.0), time + to - done);
            let (closes, opens) = after(closed, from + tolerance).next()?;
            Some((closes.max(from), opens)).filter(|(stops, _)| *stops < to - tolerance)
        });
        let Some((stops, resumes)) = lacks.min_by(|a, b| a.0.total_cmp(&b.0)) else { return pauses };
        pauses.push((stops, resumes));
        (time, done) = (resumes, done + stops - time);
    }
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
