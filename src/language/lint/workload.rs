//! Work that cannot fit in the time there is: a job in its window, a task on its units, or all the work of a unit.

use super::pace::{best_rate, least_hours};
use super::supply::share;
use super::{Reach, exceeds};
use crate::base::number::hours;
use crate::base::{Code, Diagnostic, Table, text};
use crate::plant::{Job, Plant, Task, TaskId, UnitId};

const MOST_TERMS_SHOWN: usize = 6;

pub fn find(reach: &Reach) -> Vec<Diagnostic> {
    let plant = reach.plant;
    let work = least_work(reach);
    let jobs = plant.jobs.values().filter_map(|job| overrun(plant, job));
    let tasks =
        plant.tasks.ids().filter(|id| !plant.is_hold(*id)).filter_map(|id| too_many_batches(reach, id));
    jobs.chain(tasks).chain(plant.units.ids().filter_map(|unit| overload(reach, unit, &work))).collect()
}

fn quickest(task: &Task) -> f64 {
    task.recipes.iter().map(least_hours).fold(f64::INFINITY, f64::min)
}

pub fn overrun(plant: &Plant, job: &Job) -> Option<Diagnostic> {
    let stages = job.stages.iter().map(|stage| quickest(&plant.tasks[*stage]));
    let waits =
        (0..job.passages.len()).map(|position| plant.least_passage(job, position).hours()).sum::<f64>();
    let end = job.release.hours() + stages.clone().sum::<f64>() + waits;
    let (what, limit) = match job.deadline.filter(|deadline| *deadline <= plant.horizon.value) {
        Some(deadline) => ("its deadline", deadline),
        None => ("the horizon", plant.horizon.value),
    };
    (job.lots.least > 0 && exceeds(end, limit.hours())).then(|| {
        let release = (!job.release.is_zero()).then(|| format!("release at {}", job.release));
        let between = (waits > 0.0).then(|| format!("{} between stages", hours(waits)));
        let sum = sum(release.into_iter().chain(stages.map(hours)).chain(between).collect());
        let message = format!("{} cannot end before {} ({sum}), but {what} is {limit}", job.name, hours(end));
        let help = format!("it needs at least {} more", hours(end - limit.hours()));
        Diagnostic::error(Code::NoTime, message).at(job.span).help(help)
    })
}

fn too_many_batches(reach: &Reach, id: TaskId) -> Option<Diagnostic> {
    let task = &reach.plant.tasks[id];
    let fitting = task
        .recipes
        .iter()
        .map(|recipe| ((reach.open[recipe.unit].total + 1e-5) / least_hours(recipe)).floor());
    let most: f64 = fitting.sum();
    // A task that fits nowhere has an error of its own.
    (most >= 1.0 && f64::from(task.count.min) > most).then(|| {
        let message = format!(
            "{} must run {} of at least {}, but its units have time for {most}",
            task.name,
            text::counted(task.count.min as usize, "batch"),
            hours(quickest(task))
        );
        Diagnostic::error(Code::NoTime, message).at(task.span).help("lower `count`, or lengthen the horizon")
    })
}

/// The hours that a task with one unit must run there, for its `count` or for orders that it alone can meet.
fn least_work(reach: &Reach) -> Table<TaskId, f64> {
    let plant = reach.plant;
    plant.tasks.map(|id, task| {
        // A hold may last through closed hours.
        let ([recipe], false) = (&task.recipes[..], plant.is_hold(id)) else { return 0.0 };
        let own =
            recipe.outputs.iter().map(|flow| flow.material).filter(|id| reach.traffic[*id].makers.len() == 1);
        let for_orders = own.map(|id| {
            let (material, traffic) = (&plant.materials[id], &reach.traffic[id]);
            let ordered: f64 = traffic.demands.iter().map(|(_, amount, _)| amount).sum();
            let lacking =
                ordered + material.minimum - material.initial - traffic.delivered(plant.horizon.value);
            let size = lacking / share(recipe, id);
            match recipe.duration.varies() {
                _ if !exceeds(lacking, 0.0) || recipe.size.max == 0.0 => 0.0,
                true => size / best_rate(recipe),
                false => (size / recipe.size.max * (1.0 - 1e-5)).ceil() * least_hours(recipe),
            }
        });
        for_orders.fold(f64::from(task.count.min) * least_hours(recipe), f64::max)
    })
}

fn overload(reach: &Reach, id: UnitId, work: &Table<TaskId, f64>) -> Option<Diagnostic> {
    let (plant, open) = (reach.plant, reach.open[id].total);
    let unit = &plant.units[id];
    let tasks = unit.tasks.iter().copied().filter(|task| work[*task] > 0.0);
    let total: f64 = tasks.clone().map(|task| work[task]).sum();
    // A task that is too much by itself has an error of its own.
    (exceeds(total, open) && tasks.clone().all(|task| !exceeds(work[task], open))).then(|| {
        let sum =
            sum(tasks.map(|task| format!("{} of {}", hours(work[task]), plant.tasks[task].name)).collect());
        let message =
            format!("{} has {} for at least {} of work ({sum})", unit.name, hours(open), hours(total));
        let help = format!("the orders and counts need at least {} more on it", hours(total - open));
        Diagnostic::error(Code::NoTime, message).at(unit.span).help(help)
    })
}

fn sum(mut terms: Vec<String>) -> String {
    if terms.len() > MOST_TERMS_SHOWN + 1 {
        let rest = terms.drain(MOST_TERMS_SHOWN..).count();
        terms.push(format!("{rest} more"));
    }
    terms.join(" + ")
}
