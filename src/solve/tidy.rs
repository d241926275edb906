//! Removes what a solver put in only because it was free: empty batches, waiting, and cleaning and maintenance that
//! nothing needs. The verifier decides: a removal stands if the result stays valid and gets no worse.

use super::budget::Budget;
use super::matching;
use super::tolerance::ROUNDING;
use crate::plant::{Measure, Plant, Timing};
use crate::schedule::{Batch, Downtime, Schedule};
use crate::verify::{Replay, Verified, verify};

/// Each trial replays the whole schedule. This caps the batches replayed in all.
const EFFORT: usize = 500_000;
/// A batch of no more than this is empty.
const EMPTY: f64 = 1e-7;

#[derive(Clone, PartialEq)]
enum Spare {
    Batch(Batch),
    Downtime(Downtime),
}

pub fn tidy(plant: &Plant, result: &Verified, budget: &Budget) -> Option<Verified> {
    Some(match result {
        Verified::Schedule(replay) => {
            let neat = release_early(plant, without_spares(plant, (**replay).clone(), budget), budget);
            with_long_matches(plant, neat).into()
        }
        Verified::Plan(_) => without_empty_steps(plant, result.clone(), budget)?,
        Verified::Operation(_) | Verified::Pumping(_) => return None,
    })
}

/// A solver leaves matches any length, and leaves out those that do not count. Here each is long, and those are added.
fn with_long_matches(plant: &Plant, mut best: Replay) -> Replay {
    for schedule in matching::rematched(plant, &best.schedule) {
        let trial = verify(plant, &schedule);
        if is_as_good(plant, &trial, &best)
            && trial.measure(Measure::Utility) <= best.measure(Measure::Utility) * (1.0 + ROUNDING)
        {
            best = trial;
        }
    }
    best
}

fn without_spares(plant: &Plant, mut best: Replay, budget: &Budget) -> Replay {
    let idle = |batch: &&Batch| batch.size < EMPTY || plant.tasks[batch.task].cleaning;
    let recurring =
        |downtime: &&Downtime| matches!(plant.maintenance[downtime.maintenance].timing, Timing::Every(_));
    let batches = best.schedule.batches.iter().filter(idle).cloned().map(Spare::Batch);
    let spares: Vec<Spare> = batches
        .chain(best.schedule.maintenance.iter().filter(recurring).map(|d| Spare::Downtime(*d)))
        .collect();
    // Most often all can go, so groups are halved only when they cannot.
    let mut groups = vec![&spares[..]];
    for _ in 0..=EFFORT / (best.schedule.batches.len() + spares.len() + 1) {
        let Some(group) = groups.pop().filter(|group| !group.is_empty() && !budget.is_spent()) else { break };
        let trial = verify(plant, &without(plant, &best.schedule, group));
        if is_as_good(plant, &trial, &best) {
            best = trial;
        } else if group.len() > 1 {
            groups.extend(<[_; 2]>::from(group.split_at(group.len() / 2)));
        }
    }
    best
}

/// A model may let a batch wait until its next point in time. This ends each wait that nothing needs.
fn release_early(plant: &Plant, mut best: Replay, budget: &Budget) -> Replay {
    let batches = best.schedule.batches.len();
    let mut trials = EFFORT / (10 * batches + 1);
    for index in 0..batches {
        let batch = &best.schedule.batches[index];
        let recipe = plant
            .recipe(batch.task, batch.unit)
            .filter(|recipe| recipe.rate.is_none() && !plant.is_hold(batch.task));
        // A lot leaves its unit as its next stage starts, and no sooner.
        let recipe =
            recipe.filter(|_| plant.tasks[batch.task].stage.is_none() || !plant.materials.is_empty());
        let done = recipe.map_or(batch.end, |recipe| batch.start + recipe.duration.hours(batch.size));
        if batch.end - done > 1e-6 && trials > 0 && !budget.is_spent() {
            trials -= 1;
            let mut schedule = without_slots(plant, &best.schedule);
            schedule.batches[index].end = done;
            let trial = verify(plant, &schedule);
            if is_as_good(plant, &trial, &best) {
                best = trial;
            }
        }
    }
    best
}

pub fn is_as_good(plant: &Plant, trial: &Replay, best: &Replay) -> bool {
    trial.is_valid() && plant.objective.sense.gain(best.objective, trial.objective) >= -ROUNDING
}

/// For the verifier to place the changeovers anew. It does not look for a time at which a crew is free.
pub fn without_slots(plant: &Plant, schedule: &Schedule) -> Schedule {
    let mut schedule = schedule.clone();
    schedule.changeovers.retain(|slot| plant.units[slot.unit].has_crews());
    schedule
}

/// Spares keep the order of the schedule, so one pass finds them.
fn without(plant: &Plant, schedule: &Schedule, spares: &[Spare]) -> Schedule {
    let (mut rest, mut spares) = (without_slots(plant, schedule), spares.iter().peekable());
    rest.batches
        .retain(|batch| spares.next_if(|spare| matches!(spare, Spare::Batch(it) if it == batch)).is_none());
    rest.maintenance.retain(|downtime| spares.next_if_eq(&&Spare::Downtime(*downtime)).is_none());
    rest
}

fn without_empty_steps(plant: &Plant, mut best: Verified, budget: &Budget) -> Option<Verified> {
    let mut plan = best.review()?.plan.clone();
    for position in 0..plan.periods.len() {
        for index in (0..plan.periods[position].steps.len()).rev() {
            if plan.periods[position].steps[index].batch().is_some_and(|(_, size)| size < EMPTY)
                && !budget.is_spent()
            {
                let step = plan.periods[position].steps.remove(index);
                let trial = Verified::of(plant, &plan.clone().into());
                match trial.is_valid()
                    && plant.objective.sense.gain(best.objective(), trial.objective()) >= -ROUNDING
                {
                    true => best = trial,
                    false => plan.periods[position].steps.insert(index, step),
                }
            }
        }
    }
    Some(best)
}
