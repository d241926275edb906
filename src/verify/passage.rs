//! From each stage of a lot to the next: order, travel, storage and waits.

use super::job::Lot;
use super::scene::{Run, Scene};
use super::swap::Handover;
use super::{Findings, Journey};
use crate::base::number::hours;
use crate::plant::{Passage, Storage};

/// Returns the lots that pass straight from one unit to the next, and those that travel.
pub fn check(scene: &Scene, lots: &[Lot], found: &mut Findings) -> (Vec<Handover>, Vec<Journey>) {
    let (plant, mut handovers, mut journeys) = (scene.plant, Vec::new(), Vec::new());
    for lot in lots {
        for (pair, passage) in lot.stages.windows(2).zip(&lot.job.passages) {
            let &[Some(from), Some(to)] = pair else { continue };
            let (before, after) = (&scene.runs[from], &scene.runs[to]);
            if let Some((kind, time, problem)) = fault(scene, passage, before, after) {
                let (left, unit) =
                    (&plant.tasks[before.batch.task].name, &plant.units[before.batch.unit].name);
                let (lot, end, next) = (lot.name(), hours(before.end), scene.describe(after));
                found.add(
                    kind,
                    time,
                    format!("{lot} ends {left} on {unit} at {end} and starts {next}{problem}"),
                );
            }
            let travel = plant.travel_time(before.batch.unit, after.batch.unit).hours();
            if travel > 0.0 {
                journeys.push(Journey { from, to, start: before.end, end: before.end + travel });
            } else if passage.storage.is_tankless() && before.end == after.start {
                handovers.push(Handover { time: after.start, from: before.batch.unit, to: after.batch.unit });
            }
        }
    }
    (handovers, journeys)
}

/// Its kind, its time, and how a sentence on the two batches goes on.
pub fn fault(
    scene: &Scene,
    passage: &Passage,
    before: &Run,
    after: &Run,
) -> Option<(&'static str, f64, String)> {
    let (clock, travel) =
        (&scene.clock, scene.plant.travel_time(before.batch.unit, after.batch.unit).hours());
    let (arrives, waits) = (before.end + travel, after.start - before.finish);
    let [least, most] = [passage.min_wait, passage.max_wait].map(|wait| wait.map(|wait| wait.value.hours()));
    let waiting = |side: &str, limit: f64| {
        format!("; it waits {} after its processing, and {side} {}", hours(waits), hours(limit))
    };
    // Two times of the schedule that are one instant are equal. A sum is only near.
    let is_before = |a: f64, b: f64| if travel == 0.0 { a < b } else { clock.before(a, b) };
    Some(if after.start < before.end {
        ("stage-order", after.start, ", which is earlier".to_owned())
    } else if is_before(after.start, arrives) {
        ("travel", after.start, format!("; the way takes {}", hours(travel)))
    } else if passage.storage.is_tankless() && is_before(arrives, after.start) {
        let until = if travel == 0.0 {
            "then".to_owned()
        } else {
            format!("it sets out, at {}", hours(after.start - travel))
        };
        let rule = match passage.storage {
            Storage::ZeroWait => "it cannot wait".to_owned(),
            _ => format!("it can only wait in its unit, so the earlier batch must last until {until}"),
        };
        ("lot-storage", before.end, format!("; {rule}"))
    } else if let Some(least) = least.filter(|least| clock.before(waits, *least)) {
        ("min-wait", after.start, waiting("must wait at least", least))
    } else {
        let most = most.filter(|most| clock.before(*most, waits))?;
        ("max-wait", before.finish + most, waiting("may wait at most", most))
    })
}
