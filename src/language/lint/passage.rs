//! A lot that has no way from one stage to the next, within the limits on its wait.

use super::Reach;
use crate::base::{Code, Diagnostic};
use crate::plant::{Job, Plant, Storage};

pub fn find(reach: &Reach) -> Vec<Diagnostic> {
    let plant = reach.plant;
    let jobs = plant.jobs.values().filter(|job| job.lots.most > 0);
    jobs.filter_map(|job| (0..job.passages.len()).find_map(|position| blocked(plant, job, position)))
        .collect()
}

fn blocked(plant: &Plant, job: &Job, position: usize) -> Option<Diagnostic> {
    let passage = &job.passages[position];
    let least = passage.min_wait.filter(|_| passage.storage == Storage::ZeroWait);
    let limit = least.or(passage.max_wait)?;
    if plant.ways_on(job, position).any(|(from, to)| plant.can_pass(passage, from, to)) {
        return None;
    }
    let travel = plant.ways_on(job, position).map(|(from, to)| plant.travel_time(from, to)).min()?;
    let [from, to] = [position, position + 1].map(|at| &plant.tasks[job.stages[at]].name);
    let (reason, help) = match (least, passage.max_wait) {
        (_, Some(most)) if travel > most.value => (
            format!("it travels for at least {travel}, and may wait for {}", most.value),
            "travel counts in `max_wait`",
        ),
        _ => (
            format!("it must wait for {}, and its storage is `zero_wait`", limit.value),
            "write `in_unit` to let it wait there",
        ),
    };
    let message = format!("no lot can get from {from} to {to}: {reason}");
    let problem = if job.lots.least > 0 {
        Diagnostic::error(Code::NoTime, message)
    } else {
        Diagnostic::warning(Code::NeverRuns, message)
    };
    Some(problem.at(limit.span).help(help))
}
