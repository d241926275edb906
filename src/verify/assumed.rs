//! A schedule from outside may leave out a recurring maintenance, and just leave room for it.

use super::{Finding, Replay, verify};
use crate::base::number::hours;
use crate::base::text;
use crate::plant::{MaintenanceId, Plant, Timing};
use crate::schedule::{Downtime, Schedule};

/// The search replays about this many batches.
const EFFORT: usize = 500_000;

/// As [`verify`], but a recurring maintenance that the schedule never lists is put in its gaps, if that makes it valid.
pub fn verify_given(plant: &Plant, schedule: &Schedule) -> Replay {
    let plain = verify(plant, schedule);
    let unlisted = plant.maintenance.iter().filter(|(id, maintenance)| {
        matches!(maintenance.timing, Timing::Every(_))
            && schedule.maintenance.iter().all(|listed| listed.maintenance != *id)
    });
    let mut places: Vec<Downtime> = unlisted.flat_map(|(id, _)| places(plant, &plain.schedule, id)).collect();
    places.sort_by(|a, b| b.start.total_cmp(&a.start));
    let (mut trial, mut best) = (schedule.clone(), plain.clone());
    let mut trials = 0..=EFFORT / (schedule.batches.len() + 8);
    while let Some(trouble) = first_trouble(&best) {
        // The latest place that gets further leaves the most for what follows.
        let in_time = places.iter().filter(|place| place.start <= trouble.0).zip(&mut trials);
        let Some((place, replay)) = in_time.into_iter().find_map(|(place, _)| {
            let replay = verify(
                plant,
                &Schedule { maintenance: [&trial.maintenance[..], &[*place]].concat(), ..trial.clone() },
            );
            first_trouble(&replay).is_none_or(|next| next > trouble).then_some((*place, replay))
        }) else {
            return plain;
        };
        trial.maintenance.push(place);
        best = replay;
    }
    let assumed = &trial.maintenance[schedule.maintenance.len()..];
    if !assumed.is_empty() {
        let each = assumed
            .iter()
            .map(|one| format!("{} at {}", plant.maintenance[one.maintenance].name, hours(one.start)));
        let message = format!(
            "the schedule lists no recurring maintenance, and is valid with {}",
            text::list(each, "and")
        );
        best.warnings.push(Finding { kind: "maintenance-assumed", time: None, message });
    }
    best
}

/// Greater is better: the first violation is later, or there are fewer.
fn first_trouble(replay: &Replay) -> Option<(f64, isize)> {
    Some((replay.violations.first()?.time.unwrap_or(f64::MAX), -(replay.violations.len() as isize)))
}

/// Both ends of each gap that all its units share. The batches are in order of start.
fn places(plant: &Plant, schedule: &Schedule, id: MaintenanceId) -> Vec<Downtime> {
    let maintenance = &plant.maintenance[id];
    let (length, noise) = (maintenance.duration.hours(), super::instant(plant));
    let (mut free_from, mut starts) = (0.0_f64, Vec::new());
    for batch in schedule.batches.iter().filter(|batch| maintenance.units.contains(&batch.unit)) {
        if batch.start - free_from >= length - noise {
            starts.extend([free_from, (batch.start - length).max(free_from)]);
        }
        free_from = free_from.max(batch.end);
    }
    starts.dedup();
    starts.into_iter().map(|start| Downtime { maintenance: id, start, end: start + length }).collect()
}
