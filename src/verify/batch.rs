//! Each batch by itself: its unit, size, duration and waiting. And how many there are of each task.

use super::Findings;
use super::scene::{Run, Scene};
use super::tolerance::exceeds;
use crate::base::number::{hours, plain};
use crate::base::text;
use crate::plant::{Count, Plant, Rate, Recipe, Size, Storage, Task};

pub fn check(scene: &Scene, found: &mut Findings) {
    for run in &scene.runs {
        scene.check_horizon(run.start, run.end, || scene.describe(run), found);
        match run.own_recipe() {
            Some(recipe) => {
                size(scene, run, recipe.size, found);
                match recipe.rate {
                    Some(allowed) => rate(scene, run, allowed, found),
                    None => duration(scene, run, recipe, found),
                }
            }
            None => wrong_unit(scene, run, found),
        }
    }
    for (id, task) in scene.plant.tasks.iter() {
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
        (stage.position + 1 < job.stages.len()).then_some((&job.name, job.storage))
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
