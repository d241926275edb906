//! A list built lot by lot, by a beam search (Ow and Morton 1988).
//!
//! Campaigns and longest waits leave few valid lists, far apart, so moves seldom find the first. A beam drops a bad
//! beginning as soon as it shows. Of the lists that have the same lots and end with the same job, it keeps the best.

use std::collections::BTreeMap;

use fastrand::Rng;

use crate::base::Id;
use crate::plant::JobId;
use crate::solve::strategies::search::activity::Activity;
use crate::solve::strategies::search::problem::Problem;
use crate::solve::strategies::search::timetable::{MEAN_END, Timetable};

const WIDEST: u64 = 4_000;

#[derive(Clone)]
struct Beginning {
    list: Vec<Activity>,
    /// How many lots of each job it has.
    lots: Vec<u32>,
    /// Its violation, and then a guess at its objective.
    rank: (f64, f64),
}

/// Each lot of a job with what supplies it, in order.
type Lots<'l> = Vec<&'l [Activity]>;

pub fn suits(problem: &Problem<'_>) -> bool {
    let plant = problem.plant;
    plant.jobs.len() > 1 && plant.pins.is_empty() && !(plant.campaigns.is_empty() && problem.holds.is_empty())
}

/// Puts the lots of a first list in another order, in about so many steps of the timetable.
pub fn beam(
    problem: &Problem<'_>,
    timetable: &mut Timetable<'_>,
    first: &[Activity],
    steps: u64,
    rng: &mut Rng,
    is_over: impl Fn() -> bool,
) -> Vec<Activity> {
    let (mut jobs, mut rest) = (vec![Lots::new(); problem.plant.jobs.len()], first);
    let ends_a_lot = |one: &Activity| {
        one.operation.is_some_and(|own| problem.operations[own].of_lot.end == own.index() + 1)
    };
    while let Some(last) = rest.iter().position(ends_a_lot) {
        let lot;
        (lot, rest) = rest.split_at(last + 1);
        lot[last].operation.into_iter().for_each(|own| jobs[problem.operations[own].job.index()].push(lot));
    }
    let (depth, last_step) = (jobs.iter().map(Vec::len).sum::<usize>() as u64, timetable.steps + steps);
    let mut beam = vec![Beginning { list: Vec::new(), lots: vec![0; jobs.len()], rank: (0.0, 0.0) }];
    for left in (0..depth).rev() {
        let (before, mut longer) = (timetable.steps, BTreeMap::new());
        for beginning in &beam {
            extend(problem, timetable, &jobs, beginning, rng, &mut longer);
        }
        let each = (timetable.steps - before) / beam.len() as u64 + 1;
        let width =
            if is_over() { 1 } else { last_step.saturating_sub(timetable.steps) / (each * left.max(1)) };
        beam = longer.into_values().collect();
        beam.sort_by(|a, b| a.rank.0.total_cmp(&b.rank.0).then(a.rank.1.total_cmp(&b.rank.1)));
        let least = beam.first().map_or(0.0, |best| best.rank.0);
        beam.retain(|one| one.rank.0 <= 2.0 * least);
        beam.truncate(width.clamp(1, WIDEST) as usize);
        if beam.is_empty() {
            return first.to_vec();
        }
    }
    [&beam[0].list[..], rest].concat()
}

fn extend(
    problem: &Problem<'_>,
    timetable: &mut Timetable<'_>,
    jobs: &[Lots<'_>],
    beginning: &Beginning,
    rng: &mut Rng,
    longer: &mut BTreeMap<(Vec<u32>, usize), Beginning>,
) {
    let length = beginning.list.len();
    timetable.list.clone_from(&beginning.list);
    timetable.repeat();
    let next = |job: usize| jobs[job].get(beginning.lots[job] as usize).copied();
    let is_done = |job: JobId| next(job.index()).is_none();
    let may_start =
        |job: &usize| problem.plant.jobs[JobId::new(*job)].after.iter().all(|earlier| is_done(earlier.value));
    let mut candidates =
        Vec::from_iter((0..jobs.len()).filter(may_start).filter_map(|job| Some((job, next(job)?))));
    let fits =
        |(job, lot): &(usize, &[Activity])| !timetable.would_break_a_campaign(lot, JobId::new(*job), is_done);
    if candidates.iter().any(fits) {
        candidates.retain(fits);
    }
    let mut kept = length;
    for (job, lot) in candidates {
        timetable.list.truncate(kept);
        timetable.list.extend(beginning.list[kept..].iter().chain(lot));
        let score;
        (score, kept) = timetable.place(kept, length);
        let mut lots = beginning.lots.clone();
        lots[job] += 1;
        let ends = timetable.likely_ends(jobs.iter().zip(&lots).map(|(all, done)| &all[*done as usize..]));
        let (latest, mean) =
            (ends.iter().copied().fold(0.0, f64::max), ends.iter().sum::<f64>() / ends.len() as f64);
        let weight = problem.weights.makespan.max(score.objective.abs() / problem.horizon);
        let guess = score.objective - problem.weights.makespan * timetable.makespan()
            + weight * (latest + MEAN_END * mean);
        let rank = (score.violation + (latest - problem.horizon).max(0.0), guess * (1.0 + 1e-4 * rng.f64()));
        let key = (lots, job);
        if longer.get(&key).is_none_or(|other| rank < other.rank) {
            let mut list = timetable.list.clone();
            list.iter_mut().for_each(|one| (one.placed.delays, one.placed.repeats) = (0, 0));
            longer.insert(key.clone(), Beginning { list, lots: key.0, rank });
        }
    }
}
