//! Each kind of violation beside its valid neighbour. Schedules are written as `Task Unit start end size`.

mod batches;
mod continuous;
mod jobs;
mod materials;
mod rules;
mod sequences;

use super::{Replay, verify};
use crate::plant::{Measure, Plant, Vessel};
use crate::schedule::{Batch, ChangeoverSlot, Downtime, Schedule, Transfer};

/// A plant with a horizon of 10 h that minimises cost.
fn plant(text: &str) -> Plant {
    crate::language::check::plant(&format!("horizon 10 h; minimize cost; unit U, V, W\n{text}"))
}

/// Entries: `Task Unit start end [size [lot]]`, `Maintenance start end`, `changeover Unit start end`,
/// and `move Material from to time amount [end]`.
fn schedule(plant: &Plant, text: &str) -> Schedule {
    let unit = |name: &str| plant.units.ids().find(|id| plant.units[*id].name == name);
    let tank = |name: &str| plant.tanks.ids().find(|id| plant.tanks[*id].name == name);
    let vessel = |name: &str| unit(name).map(Vessel::Unit).or(tank(name).map(Vessel::Tank));
    let mut schedule = Schedule::default();
    for entry in text.split_terminator(';') {
        let words: Vec<&str> = entry.split_whitespace().collect();
        let number = |at: usize| words.get(at).map_or(1.0, |word| word.parse::<f64>().unwrap());
        if let Some(task) = plant.tasks.ids().find(|id| plant.tasks[*id].name == words[0]) {
            let (unit, lot) = (unit(words[1]).unwrap(), words.get(5).map(|lot| lot.parse().unwrap()));
            schedule.batches.push(Batch { lot, ..Batch::new(task, unit, number(2), number(3), number(4)) });
        } else if words[0] == "changeover" {
            schedule.changeovers.push(ChangeoverSlot {
                unit: unit(words[1]).unwrap(),
                start: number(2),
                end: number(3),
            });
        } else if words[0] == "move" {
            let material = plant.materials.ids().find(|id| plant.materials[*id].name == words[1]).unwrap();
            let (from, to) = (vessel(words[2]), vessel(words[3]));
            schedule.transfers.push(Transfer {
                material,
                from,
                to,
                time: number(4),
                end: (words.len() > 6).then(|| number(6)),
                amount: number(5),
            });
        } else {
            let maintenance =
                plant.maintenance.ids().find(|id| plant.maintenance[*id].name == words[0]).unwrap();
            schedule.maintenance.push(Downtime { maintenance, start: number(1), end: number(2) });
        }
    }
    schedule
}

/// Asserts exactly these kinds of violation, and that completing a valid schedule again changes nothing.
#[track_caller]
fn expect(plant: &Plant, text: &str, kinds: &[&str]) -> Replay {
    let replay = verify(plant, &schedule(plant, text));
    let found: Vec<&str> = replay.violations.iter().map(|finding| finding.kind).collect();
    assert_eq!(found, kinds, "{:#?}", replay.violations);
    if replay.is_valid() {
        let again = verify(plant, &replay.schedule);
        assert_eq!(
            (again.violations, &again.schedule, again.objective),
            (vec![], &replay.schedule, replay.objective)
        );
    }
    replay
}

fn measure(replay: &Replay, wanted: Measure) -> f64 {
    replay.measures.iter().find(|(measure, _)| *measure == wanted).unwrap().1
}
