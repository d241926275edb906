//! Removes what a solver put in only because it was free: empty batches, and cleaning and maintenance that nothing needs.

use crate::plant::{Plant, Timing};
use crate::schedule::{Batch, Downtime, Schedule};
use crate::verify::{Replay, verify};

/// Each trial replays the whole schedule. This caps the batches replayed in all.
const EFFORT: usize = 2_000_000;

#[derive(Clone, Copy, PartialEq)]
enum Spare {
    Batch(Batch),
    Downtime(Downtime),
}

/// The verifier decides: a removal stands if the schedule stays valid and gets no worse.
pub fn tidy(plant: &Plant, mut best: Replay) -> Replay {
    let idle = |batch: &&Batch| batch.size < 1e-7 || plant.tasks[batch.task].cleaning;
    let recurring =
        |downtime: &&Downtime| matches!(plant.maintenance[downtime.maintenance].timing, Timing::Every(_));
    let batches = best.schedule.batches.iter().filter(idle).map(|batch| Spare::Batch(*batch));
    let spares: Vec<Spare> = batches
        .chain(best.schedule.maintenance.iter().filter(recurring).map(|d| Spare::Downtime(*d)))
        .collect();
    // Most often all can go, so groups are halved only when they cannot.
    let mut groups = vec![&spares[..]];
    for _ in 0..=EFFORT / (best.schedule.batches.len() + spares.len() + 1) {
        let Some(group) = groups.pop().filter(|group| !group.is_empty()) else { break };
        let trial = verify(plant, &without(&best.schedule, group));
        if is_as_good(plant, &trial, &best) {
            best = trial;
        } else if group.len() > 1 {
            groups.extend(<[_; 2]>::from(group.split_at(group.len() / 2)));
        }
    }
    best
}

/// On event points a batch that may wait does so until the next point. This ends each wait that nothing needs.
pub fn release_early(plant: &Plant, mut best: Replay) -> Replay {
    let batches = best.schedule.batches.len();
    for index in 0..batches.min(EFFORT / (batches + 1)) {
        let mut schedule = Schedule { changeovers: Vec::new(), ..best.schedule.clone() };
        let batch = &mut schedule.batches[index];
        let recipe = plant.recipe(batch.task, batch.unit).filter(|recipe| recipe.rate.is_none());
        let done = recipe.map_or(batch.end, |recipe| batch.start + recipe.duration.hours(batch.size));
        if std::mem::replace(&mut batch.end, done) - done > 1e-6 {
            let trial = verify(plant, &schedule);
            if is_as_good(plant, &trial, &best) {
                best = trial;
            }
        }
    }
    best
}

fn is_as_good(plant: &Plant, trial: &Replay, best: &Replay) -> bool {
    trial.is_valid() && plant.objective.sense.gain(best.objective, trial.objective) >= -1e-9
}

/// The verifier places the changeovers anew. Spares keep the order of the schedule, so one pass finds them.
fn without(schedule: &Schedule, spares: &[Spare]) -> Schedule {
    let (mut rest, mut spares) =
        (Schedule { changeovers: Vec::new(), ..schedule.clone() }, spares.iter().peekable());
    rest.batches.retain(|batch| spares.next_if_eq(&&Spare::Batch(*batch)).is_none());
    rest.maintenance.retain(|downtime| spares.next_if_eq(&&Spare::Downtime(*downtime)).is_none());
    rest
}
