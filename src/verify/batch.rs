//! Each batch by itself: its unit, size, fractions, duration, waiting and window. And how many there are of each task.

use super::Findings;
use super::scene::{Run, Scene};
use super::tolerance::exceeds;
use crate::base::number::{hours, plain};
use crate::base::text;
use crate::plant::{Count, Flow, Plant, Rate, Recipe, Size, Storage, Task};

pub fn check(scene: &Scene, found: &mut Findings) {
    for run in &scene.runs {
        scene.check_horizon(run.start, run.end, || scene.describe(run), found);
        window(scene, run, found);
        match run.own_recipe() {
            Some(_) if scene.plant.is_hold(run.batch.task) => {}
            Some(recipe) => {
                size(scene, run, recipe.size, found);
                fractions(scene, run, recipe, found);
                match recipe.rate {
                    Some(allowed) => rate(scene, run, allowed, found),
                    None => duration(scene, run, recipe, found),
                }
            }
            None => wrong_unit(scene, run, found),
        }
    }
    for (id, task) in scene.plant.tasks.iter().filter(|(id, _)| !scene.plant.is_hold(*id)) {
        count(task, scene.of_task[id].len(), found);
    }
}

fn wrong_unit(scene: &Scene, run: &Run, found: &mut Findings) {
    let task = &scene.plant.tasks[run.batch.task];
    let units = text::list(task.recipes.iter().map(|recipe| &scene.plant.units[recipe.unit].name), "or");
    let message = format!("{} is on the wrong unit; {} runs on {units}", scene.describe(run), task.name);
    found.add("wrong-unit", run.start, message);
}

fn size(scene: &Scene, run: &Run, Size { min, max }: Size, found: &mut Findings) {
    let size = run.batch.size;
    if exceeds(size, max, max) || exceeds(min, size, max) {
        let [size, most] = [size, max].map(|size| scene.plant.amounts.show_size(run.batch.task, size));
        let allowed = if min == max { most } else { format!("{} to {most}", plain(min)) };
        let message = format!("{} has size {size}; it must be {allowed}", scene.describe(run));
        found.add("batch-size", run.start, message);
    }
}

fn fractions(scene: &Scene, run: &Run, recipe: &Recipe, found: &mut Findings) {
    let name = |flow: &Flow| &scene.plant.materials[flow.material].name;
    let mut report =
        |problem: String| found.add("fraction", run.start, format!("{} {problem}", scene.describe(run)));
    if run.batch.fractions.len() != recipe.chosen_flows().count() {
        let chosen = text::list(recipe.chosen_flows().map(|(flow, _)| name(flow)), "and");
        return report(format!("does not say which fractions it has of {chosen}"));
    }
    let sides = [("consumes", Vec::from_iter(run.inputs())), ("produces", Vec::from_iter(run.outputs()))];
    for (verb, flows) in sides.iter().filter(|(_, flows)| flows.iter().any(|(flow, _)| flow.is_chosen())) {
        for flow @ &Flow { fraction, range: Size { min, max }, .. } in flows.iter().map(|(flow, _)| flow) {
            if exceeds(fraction, max, 1.0) || exceeds(min, fraction, 1.0) {
                report(format!(
                    "{verb} {} of {}; it must be {} to {}",
                    plain(fraction),
                    name(flow),
                    plain(min),
                    plain(max)
                ));
            }
        }
        let sum: f64 = flows.iter().map(|(flow, _)| flow.fraction).sum();
        if exceeds((sum - 1.0).abs(), 0.0, 1.0) {
            report(format!("{verb} fractions that add up to {}, not 1", plain(sum)));
        }
    }
}

/// That of a task. A job has its own.
fn window(scene: &Scene, run: &Run, found: &mut Findings) {
    let Task { name, release, deadline, .. } = &scene.plant.tasks[run.batch.task];
    if !release.is_zero() && scene.clock.before(run.start, release.hours()) {
        let message =
            format!("{} starts before {name} is released at {}", scene.describe(run), hours(release.hours()));
        found.add("release", run.start, message);
    }
    if let Some(deadline) =
        deadline.map(|time| time.hours()).filter(|deadline| scene.clock.before(*deadline, run.end))
    {
        let message = format!(
            "{} ends at {}; the deadline of {name} is {}",
            scene.describe(run),
            hours(run.end),
            hours(deadline)
        );
        found.add("deadline", run.end, message);
    }
}

fn duration(scene: &Scene, run: &Run, recipe: &Recipe, found: &mut Findings) {
    let work = recipe.duration.hours(run.batch.size);
    let (lasts, takes) = (run.batch.end - run.batch.start, run.reach(work) - run.batch.start);
    let pauses = if scene.clock.same(takes, work) { "" } else { " with its pauses" };
    let facts =
        || format!("{} lasts {}; it takes {}{pauses}", scene.describe(run), hours(lasts), hours(takes));
    if scene.clock.before(lasts, takes) {
        found.add("duration", run.start, facts());
    } else if scene.clock.before(takes, lasts)
        && let Some(reason) = why_it_cannot_wait(scene.plant, &scene.plant.tasks[run.batch.task], recipe)
    {
        found.add("waiting", run.start, format!("{} and cannot wait in the unit, as {reason}", facts()));
    }
}

fn rate(scene: &Scene, run: &Run, Rate { min, max }: Rate, found: &mut Findings) {
    let (lasts, size) = (run.batch.end - run.batch.start, run.batch.size);
    let too_fast = scene.clock.before(lasts, size / max);
    let too_slow = scene.clock.before(size / min, lasts) && exceeds(min * lasts, size, size);
    if too_fast || too_slow {
        let (side, limit) = if too_fast { ("most", max) } else { ("least", min) };
        let [size, limit] = [size, limit].map(|size| scene.plant.amounts.show_size(run.batch.task, size));
        let facts = format!("{} processes {size} in {}", scene.describe(run), hours(lasts));
        found.add("rate", run.start, format!("{facts}; its rate is at {side} {limit} per h"));
    }
}

fn why_it_cannot_wait(plant: &Plant, task: &Task, recipe: &Recipe) -> Option<String> {
    let materials = recipe.outputs.iter().map(|flow| &plant.materials[flow.material]);
    let lot = task.stage.as_ref().and_then(|stage| {
        let job = &plant.jobs[stage.job];
        Some((&job.name, job.passages.get(stage.position)?.storage))
    });
    let mut outputs = materials.map(|material| (&material.name, material.storage)).chain(lot);
    if let Some((name, _)) = outputs.clone().find(|(_, storage)| *storage == Storage::ZeroWait) {
        return Some(format!("{name} is `zero_wait`"));
    }
    let may_wait = outputs.any(|(_, storage)| matches!(storage, Storage::InUnit(_)));
    (!may_wait).then(|| "none of its outputs is `in_unit`".to_owned())
}

fn count(task: &Task, batches: usize, found: &mut Findings) {
    let Count { min, max } = task.count;
    let allowed = match max {
        Some(max) if max == min && batches != min as usize => format!("exactly {min}"),
        Some(max) if batches > max as usize => format!("at most {max}"),
        _ if batches < min as usize => format!("at least {min}"),
        _ => return,
    };
    found.add(
        "count",
        None,
        format!("{} has {}; it must have {allowed}", task.name, text::counted(batches, "batch")),
    );
}
