//! A task that can never run, on one of its units or on any.

use std::collections::BTreeSet;

use super::obstacle::Obstacle;
use super::{Reach, workload};
use crate::base::{Diagnostic, Severity, text};
use crate::plant::{Recipe, TaskId};

pub fn find(reach: &Reach) -> Vec<Diagnostic> {
    let plant = reach.plant;
    let mut found = Vec::new();
    let mut pinned = BTreeSet::new();
    for pin in &plant.pins {
        let stopped = blocked(reach, pin.task).find(|(recipe, _)| recipe.unit == pin.unit);
        let Some((_, obstacle)) = stopped else { continue };
        if obstacle.stops_all || pin.size.is_some_and(|size| size > 1e-3) {
            pinned.insert(pin.task);
            let subject = format!("this pinned batch of {} cannot run", plant.tasks[pin.task].name);
            found.push(
                report(Severity::Error, &subject, obstacle).at(pin.span).label(obstacle.place, "stated here"),
            );
        }
    }
    // A job that overruns has an error of its own.
    let overrun = plant.jobs.map(|_, job| workload::overrun(plant, job).is_some());
    for (id, task) in
        plant.tasks.iter().filter(|(id, task)| task.count.max != Some(0) && !pinned.contains(id))
    {
        if task.stage.as_ref().is_some_and(|stage| overrun[stage.job]) {
            continue;
        }
        let stopped: Vec<_> = blocked(reach, id).collect();
        let everywhere = stopped.len() == task.recipes.len();
        let fatal =
            everywhere && task.count.min > 0 && stopped.iter().all(|(_, obstacle)| obstacle.stops_all);
        for alike in stopped.chunk_by(|a, b| a.1.reason == b.1.reason) {
            let (recipe, obstacle) = alike[0];
            let (place, on) = match alike.len() == task.recipes.len() {
                true => (task.span, String::new()),
                false => {
                    let units = alike.iter().map(|(recipe, _)| &plant.units[recipe.unit].name);
                    (recipe.span, format!(" on {}", text::list(units, "or")))
                }
            };
            let (severity, verdict) = match () {
                () if fatal => (Severity::Error, "must run, but cannot"),
                () if obstacle.stops_all => (Severity::Warning, "can never run"),
                () => (Severity::Warning, "can only run empty"),
            };
            let subject = format!("{} {verdict}{on}", task.name);
            found.push(report(severity, &subject, obstacle).at(place).label(obstacle.place, "stated here"));
        }
    }
    found
}

fn blocked<'a>(reach: &'a Reach, task: TaskId) -> impl Iterator<Item = (&'a Recipe, &'a Obstacle)> {
    let recipes = reach.plant.tasks[task].recipes.iter().zip(&reach.starts[task]);
    recipes.filter_map(|(recipe, start)| Some((recipe, start.as_ref().err()?)))
}

fn report(severity: Severity, subject: &str, obstacle: &Obstacle) -> Diagnostic {
    let error = Diagnostic::error(obstacle.code, format!("{subject}: {}", obstacle.reason));
    Diagnostic { severity, ..error.help(&obstacle.help) }
}
