//! Closed hours: a batch keeps out of them, or pauses for them.

use super::Findings;
use super::pauses::{after, closed_after};
use super::scene::{Scene, interval};
use crate::plant::Part;
use crate::schedule::ChangeoverSlot;

pub fn check(scene: &Scene, slots: &[ChangeoverSlot], found: &mut Findings) {
    let (plant, clock) = (scene.plant, &scene.clock);
    let next_closure =
        |unit, time| closed_after(plant, unit, time).find(|(_, opens)| clock.before(time, *opens));
    for run in scene.runs.iter().filter(|run| plant.tasks[run.batch.task].pausable.is_some()) {
        let work = run.recipe.map_or(0.0, |recipe| recipe.duration.hours(run.batch.size));
        let at_first = |part: Part| !matches!(part, Part::Last(length) if clock.before(length.hours(), work));
        for used in run.recipe.iter().flat_map(|recipe| &recipe.uses).filter(|used| at_first(used.part)) {
            let resource = &plant.resources[used.resource];
            let mut closures =
                after(&resource.closed, run.start).filter(|(_, opens)| clock.before(run.start, *opens));
            if let Some((closes, opens)) =
                closures.next().filter(|(closes, _)| !clock.before(run.start, *closes))
            {
                let (batch, closed) = (scene.describe(run), interval(closes, opens));
                found.add(
                    "closed",
                    run.start,
                    format!("{batch} starts with no {}, which is closed from {closed}", resource.name),
                );
            }
        }
    }
    for run in scene.runs.iter().filter(|run| !plant.is_hold(run.batch.task)) {
        let Some((closes, opens)) = next_closure(run.batch.unit, run.start) else { continue };
        let task = &plant.tasks[run.batch.task];
        let problem = if !clock.before(run.start, closes) {
            "starts in closed hours".to_owned()
        } else if task.pausable.is_none() && clock.before(closes, run.finish) {
            format!("runs into closed hours, and {} is not `pausable`", task.name)
        } else {
            continue;
        };
        let (batch, closed) = (scene.describe(run), interval(closes, opens));
        found.add("closed", run.start, format!("{batch} {problem}; the unit is closed from {closed}"));
    }
    for slot in slots.iter().filter(|slot| clock.before(slot.start, slot.end)) {
        let closure =
            next_closure(slot.unit, slot.start).filter(|(closes, _)| clock.before(*closes, slot.end));
        if let Some((closes, opens)) = closure {
            let (unit, when) = (&plant.units[slot.unit].name, interval(slot.start, slot.end));
            let message =
                format!("{unit} is changed over from {when}, but is closed from {}", interval(closes, opens));
            found.add("closed", slot.start, message);
        }
    }
}
