//! Jobs: each lot that runs has a batch of every stage, between release and deadline, and after the jobs before it.

use std::collections::{BTreeMap, BTreeSet};

use super::Findings;
use super::scene::{Run, Scene};
use crate::base::number::hours;
use crate::base::text;
use crate::plant::{Job, TaskId};

/// The batches of one lot, as positions among the runs of the scene.
pub struct Lot<'p> {
    pub job: &'p Job,
    pub number: u32,
    /// `None` for a stage that does not have exactly one batch for each lot.
    pub stages: Vec<Option<usize>>,
}

impl Lot<'_> {
    pub fn name(&self) -> String {
        if self.job.lots.most > 1 {
            format!("lot {} of {}", self.number, self.job.name)
        } else {
            self.job.name.clone()
        }
    }
}

pub fn check<'p>(scene: &Scene<'p>, found: &mut Findings) -> Vec<Lot<'p>> {
    for run in scene.runs.iter().filter(|run| scene.plant.tasks[run.batch.task].stage.is_none()) {
        if let Some(lot) = run.batch.lot {
            found.add(
                "lot",
                run.start,
                format!("{} is called lot {lot}; only jobs have lots", scene.describe(run)),
            );
        }
    }
    let mut all = Vec::new();
    for job in scene.plant.jobs.values() {
        dates(scene, job, found);
        earlier_jobs(scene, job, found);
        let stages: Vec<_> = job.stages.iter().map(|stage| by_lot(scene, job, *stage, found)).collect();
        let numbers = BTreeSet::from_iter(stages.iter().flatten().flat_map(BTreeMap::keys).copied());
        let lot = |number: u32| Lot {
            job,
            number,
            stages: stages.iter().map(|runs| runs.as_ref()?.get(&number).copied()).collect(),
        };
        let lots: Vec<Lot> = numbers.into_iter().map(lot).collect();
        for lot in &lots {
            let lacking = (0..stages.len())
                .find(|position| stages[*position].is_some() && lot.stages[*position].is_none());
            if let Some(name) = lacking.map(|position| &scene.plant.tasks[job.stages[position]].name) {
                found.add(
                    "lot",
                    None,
                    format!("{} has no batch of {name}; a lot that runs, runs all its stages", lot.name()),
                );
            }
            same_units(scene, lot, found);
        }
        all.extend(lots);
    }
    all
}

/// The batch of a stage that each lot has, unless the lots are too many, too few or numbered wrongly.
fn by_lot(scene: &Scene, job: &Job, stage: TaskId, found: &mut Findings) -> Option<BTreeMap<u32, usize>> {
    let mut lots = BTreeMap::new();
    for &index in &scene.of_task[stage] {
        let run = &scene.runs[index];
        let Some(lot) = run.batch.lot else { continue };
        let problem = if !(1..=job.lots.most).contains(&lot) {
            format!("{} has {}", job.name, text::counted(job.lots.most as usize, "lot"))
        } else if let Some(twin) = lots.insert(lot, index) {
            format!("so is {}", scene.describe(&scene.runs[twin]))
        } else {
            continue;
        };
        found.add("lot", run.start, format!("{} is called lot {lot}; {problem}", scene.describe(run)));
    }
    (lots.len() >= job.lots.least as usize && lots.len() == scene.of_task[stage].len()).then_some(lots)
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

fn earlier_jobs(scene: &Scene, job: &Job, found: &mut Findings) {
    let runs = |stage: Option<&TaskId>| {
        stage.map_or(&[][..], |stage| &scene.of_task[*stage]).iter().map(|run| &scene.runs[*run])
    };
    for earlier in job.after.iter().map(|earlier| &scene.plant.jobs[earlier.value]) {
        let last = runs(earlier.stages.last()).max_by(|a, b| a.end.total_cmp(&b.end));
        if let Some((first, last)) =
            runs(job.stages.first()).next().zip(last).filter(|(first, last)| first.start < last.end)
        {
            let (first_batch, last_batch, end) =
                (scene.describe(first), scene.describe(last), hours(last.end));
            let message = format!(
                "{first_batch} starts before {last_batch} ends at {end}; {} comes after {}",
                job.name, earlier.name
            );
            found.add("job-order", first.start, message);
        }
    }
}

fn same_units(scene: &Scene, lot: &Lot, found: &mut Findings) {
    for set in &lot.job.same_unit {
        let runs: Vec<&Run> =
            set.value.iter().filter_map(|position| Some(&scene.runs[lot.stages[*position]?])).collect();
        if let Some(stray) = runs.iter().find(|run| run.batch.unit != runs[0].batch.unit) {
            let (first, second) = (scene.describe(runs[0]), scene.describe(stray));
            found.add(
                "same-unit",
                stray.start,
                format!("{} runs {first} and {second}; both must be on one unit", lot.name()),
            );
        }
    }
}
