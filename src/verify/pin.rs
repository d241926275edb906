//! Pinned batches, and the frozen past in which nothing else happens.

use super::Findings;
use super::scene::{Run, Scene};
use super::tolerance::exceeds;
use crate::base::Time;
use crate::base::number::hours;
use crate::plant::{Frozen, Pin};
use crate::schedule::Schedule;

pub fn check(scene: &Scene, schedule: &Schedule, found: &mut Findings) {
    let plant = scene.plant;
    let mut pinned = vec![false; scene.runs.len()];
    for pin in &plant.pins {
        let start = pin.start.hours();
        let is_it = |index: &&usize| {
            let run = &scene.runs[**index];
            !pinned[**index] && run.batch.task == pin.task && scene.clock.same(run.batch.start, start)
        };
        let Some(&index) = scene.on_unit[pin.unit].iter().find(is_it) else {
            let (task, unit) = (&plant.tasks[pin.task].name, &plant.units[pin.unit].name);
            found.add(
                "pin",
                start,
                format!("{task} is pinned on {unit} at {}, and is not there", hours(start)),
            );
            continue;
        };
        pinned[index] = true;
        if let Some(problem) = departure(scene, pin, &scene.runs[index]) {
            found.add("pin", start, format!("{} {problem}", scene.describe(&scene.runs[index])));
        }
    }
    if let Some(frozen) = &plant.frozen {
        past(scene, frozen, schedule, &pinned, found);
    }
}

fn departure(scene: &Scene, pin: &Pin, run: &Run) -> Option<String> {
    let (size, until) = (run.batch.size, scene.plant.frozen_until().hours());
    if let Some(pinned) = pin.size.filter(|pinned| exceeds((size - pinned).abs(), 0.0, *pinned)) {
        let [size, pinned] = [size, pinned].map(|size| scene.plant.amounts.show_size(pin.task, size));
        return Some(format!("has size {size}; it is pinned with size {pinned}"));
    }
    let differs = |chosen: &&[f64]| {
        chosen.iter().zip(&run.batch.fractions).any(|(was, is)| exceeds((was - is).abs(), 0.0, 1.0))
    };
    if scene.plant.pinned_fractions(pin).filter(differs).is_some() {
        return Some("has other fractions than it had".to_owned());
    }
    let history = match pin.end.map(|end| end.hours()) {
        Some(end) if scene.clock.same(run.batch.end, end) => return None,
        Some(end) if end > until => format!("ran at a rate that ends it at {}", hours(end)),
        Some(end) => format!("had ended at {}", hours(end)),
        None if scene.clock.before(run.end, until) => format!("was still in its unit at {}", hours(until)),
        _ => return None,
    };
    Some(format!("ends at {}; it {history}", hours(run.end)))
}

fn past(scene: &Scene, frozen: &Frozen, schedule: &Schedule, pinned: &[bool], found: &mut Findings) {
    let (plant, clock, until) = (scene.plant, &scene.clock, frozen.until.hours());
    let mut new = |start: f64, what: String| {
        if clock.before(start, until) {
            found.add(
                "frozen",
                start,
                format!("{what} is new, and the schedule is frozen until {}", hours(until)),
            );
        }
    };
    for (run, _) in scene.runs.iter().zip(pinned).filter(|(_, pinned)| !**pinned) {
        new(run.start, scene.describe(run));
    }
    for slot in schedule.changeovers.iter().filter(|slot| clock.before(slot.start, slot.end)) {
        let mut begun = frozen.changeovers.iter();
        if !begun.any(|begun| begun.unit == slot.unit && clock.same(begun.start.hours(), slot.start)) {
            new(
                slot.start,
                format!("the changeover on {} at {}", plant.units[slot.unit].name, hours(slot.start)),
            );
        }
    }
    let mut missing = frozen.maintenance.clone();
    for downtime in &schedule.maintenance {
        let same = |&(id, start): &(_, Time)| {
            id == downtime.maintenance && clock.same(start.hours(), downtime.start)
        };
        match missing.iter().position(same) {
            Some(position) => drop(missing.remove(position)),
            None => new(
                downtime.start,
                format!("{} at {}", plant.maintenance[downtime.maintenance].name, hours(downtime.start)),
            ),
        }
    }
    for (id, start) in missing {
        found.add(
            "frozen",
            start.hours(),
            format!("{} is frozen at {start}, and is not there", plant.maintenance[id].name),
        );
    }
}
