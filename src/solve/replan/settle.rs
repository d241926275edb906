//! Undoes the changes to an earlier schedule that gain nothing. The verifier judges each.

use crate::plant::Plant;
use crate::schedule::{Changes, Item, Schedule};
use crate::solve::budget::Budget;
use crate::solve::tidy::{is_as_good, without_slots};
use crate::verify::{self, Replay, verify};

/// Each trial replays the whole schedule. This caps the batches replayed in all.
const EFFORT: usize = 200_000;

/// What to take out of a schedule, and what to put back.
type Undo = (Option<Item>, Option<Item>);

/// A valid schedule that is no worse than the `best` so far, and no further from `earlier`.
pub fn settle(plant: &Plant, earlier: &Schedule, mut best: Replay, budget: &Budget) -> Replay {
    let unchanged = verify(plant, earlier);
    if is_as_good(plant, &unchanged, &best) {
        return unchanged;
    }
    let changes = |replay: &Replay| Changes::between(earlier, &replay.schedule, verify::instant(plant));
    let mut trials = EFFORT / (best.schedule.batches.len() + 10);
    loop {
        let (before, undos) = (changes(&best).count(), undos(changes(&best)));
        // Batches that depend on each other can only go back together, so runs of them are tried too.
        let runs = [undos.len(), 3, 2, 1].into_iter().flat_map(|length| undos.windows(length.max(1)));
        for run in runs.take(trials).take_while(|_| !budget.is_spent()) {
            trials -= 1;
            let Some(trial) = undone(plant, &best.schedule, run).map(|schedule| verify(plant, &schedule))
            else {
                continue;
            };
            if is_as_good(plant, &trial, &best) && changes(&trial).count() < changes(&best).count() {
                best = trial;
            }
        }
        if changes(&best).count() == before {
            return best;
        }
    }
}

/// In order of time.
fn undos(Changes { moved, added, dropped, .. }: Changes) -> Vec<Undo> {
    let mut undos: Vec<Undo> = moved.into_iter().map(|(old, new)| (Some(new), Some(old))).collect();
    undos.extend(added.into_iter().map(|new| (Some(new), None)));
    undos.extend(dropped.into_iter().map(|old| (None, Some(old))));
    let time = |(new, old): &Undo| old.as_ref().or(new.as_ref()).map_or(0.0, Item::start);
    undos.sort_by(|a, b| time(a).total_cmp(&time(b)));
    undos
}

/// `None` if some of it is undone already. The verifier finds the lots, changeovers and transfers anew.
fn undone(plant: &Plant, schedule: &Schedule, undos: &[Undo]) -> Option<Schedule> {
    let mut trial = Schedule { transfers: Vec::new(), ..without_slots(plant, schedule) };
    for (new, old) in undos {
        match new {
            Some(Item::Batch(new)) => {
                let position = trial
                    .batches
                    .iter()
                    .position(|b| (b.task, b.unit, b.start) == (new.task, new.unit, new.start));
                trial.batches.remove(position?);
            }
            Some(Item::Maintenance(new)) => {
                trial.maintenance.remove(trial.maintenance.iter().position(|downtime| downtime == new)?);
            }
            None => {}
        }
        match old {
            Some(Item::Batch(old)) => trial.batches.push(old.clone()),
            Some(Item::Maintenance(old)) => trial.maintenance.push(*old),
            None => {}
        }
    }
    trial.batches.iter_mut().for_each(|batch| batch.lot = None);
    Some(trial)
}
