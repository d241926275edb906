//! Cycle time: how soon the schedule can run again, if each unit finishes one repeat before it begins the next.

use super::Findings;
use super::scene::Scene;
use crate::plant::{Measure, UnitId, Work};

/// `None` unless the objective says that the plant repeats its schedule.
pub fn time(scene: &Scene, found: &mut Findings) -> Option<f64> {
    let repeats = scene.plant.counts(Measure::CycleTime).is_some();
    repeats.then(|| scene.plant.units.ids().filter_map(|unit| period(scene, unit, found)).fold(0.0, f64::max))
}

/// From the start of a unit's first batch until it is ready for that batch again.
fn period(scene: &Scene, unit: UnitId, found: &mut Findings) -> Option<f64> {
    let (plant, runs) = (scene.plant, &scene.on_unit[unit]);
    let (first, last) = (&scene.runs[*runs.first()?], &scene.runs[*runs.last()?]);
    let (from, to) = (plant.product(last.batch.task), plant.product(first.batch.task));
    let changeover = match plant.changeover(unit, from, to).map(|changeover| changeover.work) {
        None => 0.0,
        Some(Work::Timed { time, .. }) => time.hours(),
        Some(Work::Forbidden | Work::Task(_)) => {
            let (unit, from, to) =
                (&plant.units[unit].name, plant.product_name(from), plant.product_name(to));
            let message =
                format!("on {unit}, the change from {from} to {to} in the next repeat is forbidden");
            found.add("forbidden-sequence", last.end, message);
            0.0
        }
    };
    Some(last.end + changeover - first.start)
}
