//! Jobs: each lot passes through the stages in order, between release and deadline.

use std::collections::BTreeMap;

use super::Findings;
use super::scene::{Run, Scene};
use super::swap::Handover;
use crate::base::number::hours;
use crate::base::text;
use crate::plant::{Job, Storage, TaskId};

/// Returns the lots that pass straight from one unit to the next.
pub fn check(scene: &Scene, found: &mut Findings) -> Vec<Handover> {
    let mut handovers = Vec::new();
    for run in scene.runs.iter().filter(|run| scene.plant.tasks[run.batch.task].stage.is_none()) {
        if let Some(lot) = run.batch.lot {
            found.add(
                "lot",
                run.start,
                format!("{} is called lot {lot}; only jobs have lots", scene.describe(run)),
            );
        }
    }
    for job in scene.plant.jobs.values() {
        dates(scene, job, found);
        let stages: Vec<_> = job.stages.iter().map(|stage| by_lot(scene, job, *stage, found)).collect();
        for pair in stages.windows(2) {
            let [Some(earlier), Some(later)] = pair else { continue };
            for (before, after) in earlier.iter().zip(later) {
                passage(scene, job, before, after, found);
                if job.storage.is_tankless() && before.end == after.start {
                    handovers.push(Handover {
                        time: after.start,
                        from: before.batch.unit,
                        to: after.batch.unit,
                    });
                }
            }
        }
    }
    handovers
}

/// The batches of a stage in the order of their lots, unless there is not exactly one for each.
fn by_lot<'s>(scene: &'s Scene, job: &Job, stage: TaskId, found: &mut Findings) -> Option<Vec<&'s Run<'s>>> {
    let mut lots = BTreeMap::new();
    for run in scene.of_task[stage].iter().map(|run| &scene.runs[*run]) {
        let Some(lot) = run.batch.lot else { continue };
        let problem = if !(1..=job.count).contains(&lot) {
            format!("{} has {}", job.name, text::counted(job.count as usize, "lot"))
        } else if let Some(twin) = lots.insert(lot, run) {
            format!("so is {}", scene.describe(twin))
        } else {
            continue;
        };
        found.add("lot", run.start, format!("{} is called lot {lot}; {problem}", scene.describe(run)));
    }
    let complete = lots.len() == job.count as usize && lots.len() == scene.of_task[stage].len();
    complete.then(|| lots.into_values().collect())
}

fn dates(scene: &Scene, job: &Job, found: &mut Findings) {
    let runs = |stage: Option<&TaskId>| {
        stage.map_or(&[][..], |stage| &scene.of_task[*stage]).iter().map(|run| &scene.runs[*run])
    };
    // A start before a release at 0 is outside the horizon, and reported as that.
    let release = job.release.hours();
    for run in runs(job.stages.first()).filter(|run| release > 0.0 && scene.clock.before(run.start, release))
    {
        let message =
            format!("{} starts before {} is released at {}", scene.describe(run), job.name, hours(release));
        found.add("release", run.start, message);
    }
    let deadline = job.deadline.map_or(f64::INFINITY, |deadline| deadline.hours());
    for run in runs(job.stages.last()).filter(|run| scene.clock.before(deadline, run.end)) {
        let (batch, end, deadline) = (scene.describe(run), hours(run.end), hours(deadline));
        found.add(
            "deadline",
            run.end,
            format!("{batch} ends at {end}; the deadline of {} is {deadline}", job.name),
        );
    }
}

fn passage(scene: &Scene, job: &Job, before: &Run, after: &Run, found: &mut Findings) {
    let facts = || {
        let lot = match after.batch.lot {
            Some(lot) if job.count > 1 => format!("lot {lot} of {}", job.name),
            _ => job.name.clone(),
        };
        let (left, unit) =
            (&scene.plant.tasks[before.batch.task].name, &scene.plant.units[before.batch.unit].name);
        format!("{lot} ends {left} on {unit} at {} and starts {}", hours(before.end), scene.describe(after))
    };
    if after.start < before.end {
        found.add("stage-order", after.start, format!("{}, which is earlier", facts()));
    } else if job.storage.is_tankless() && before.end < after.start {
        let rule = match job.storage {
            Storage::ZeroWait => "it cannot wait",
            _ => "it can only wait in its unit, so the earlier batch must last until then",
        };
        found.add("lot-storage", before.end, format!("{}; {rule}", facts()));
    }
}
