//! The optimum of a few lots, by showing the verifier every way to place them on whole hours.
//!
//! The lots are numbered here, since a swap may depend on which lot goes where.

use crate::plant::{Plant, Storage, TaskId};
use crate::schedule::{Batch, Schedule};
use crate::verify::verify;

pub fn optimum(plant: &Plant) -> Option<f64> {
    let mut choices: Vec<Vec<(TaskId, u32)>> = vec![Vec::new()];
    for job in plant.jobs.values() {
        let stages = |lots: u32| (1..=lots).flat_map(|lot| job.stages.iter().map(move |task| (*task, lot)));
        let longer = |before: &Vec<_>| {
            Vec::from_iter(
                (job.lots.least..=job.lots.most)
                    .map(|lots| before.iter().copied().chain(stages(lots)).collect()),
            )
        };
        choices = choices.iter().flat_map(longer).collect();
    }
    choices.iter().filter_map(|stages| place(plant, stages, &Schedule::default())).reduce(f64::min)
}

fn place(plant: &Plant, stages: &[(TaskId, u32)], schedule: &Schedule) -> Option<f64> {
    let Some((&(task, lot), later)) = stages.split_first() else {
        let replay = verify(plant, schedule);
        return replay.is_valid().then_some(replay.objective);
    };
    let stage = plant.tasks[task].stage.as_ref()?;
    let before = schedule.batches.last().filter(|_| stage.position > 0);
    let storage =
        before.map_or(Storage::UNLIMITED, |_| plant.jobs[stage.job].passages[stage.position - 1].storage);
    let (ready, horizon) = (before.map_or(0.0, |batch| batch.end), plant.horizon.value.hours());
    let mut best = None;
    for recipe in &plant.tasks[task].recipes {
        let hours = recipe.duration.fixed.hours();
        let travel = before.map_or(0.0, |batch| plant.travel_time(batch.unit, recipe.unit).hours());
        let ready = ready + travel;
        let latest = if storage == Storage::ZeroWait { ready } else { horizon - hours };
        for start in (ready as i32..=latest as i32).map(f64::from) {
            let mut longer = schedule.clone();
            longer
                .batches
                .last_mut()
                .filter(|_| storage.is_tankless())
                .into_iter()
                .for_each(|batch| batch.end = start - travel);
            let (unit, end) = (recipe.unit, start + hours);
            if !longer
                .batches
                .iter()
                .any(|other| other.unit == unit && other.start < end && start < other.end)
            {
                longer.batches.push(Batch { lot: Some(lot), ..Batch::new(task, unit, start, end, 1.0) });
                best = place(plant, later, &longer).into_iter().chain(best).reduce(f64::min);
            }
        }
    }
    best
}
