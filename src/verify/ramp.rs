//! The stock of a material that continuous tasks move. It is straight between instants, so it is within its limits
//! throughout if it is just before and just after each.

use super::Curve;
use super::level::{Level, Movement};
use super::scene::{Run, Scene};
use crate::plant::{MaterialId, Quantity, UnitId};

/// A flow at a constant rate, which is negative out of stock.
pub struct Ramp {
    pub start: f64,
    pub end: f64,
    pub per_hour: f64,
    pub unit: UnitId,
}

impl Run<'_> {
    /// Whether its flows are spread over its time. A run of no length moves them at once.
    pub fn flows_evenly(&self) -> bool {
        self.recipe.is_some_and(|recipe| recipe.rate.is_some()) && self.start < self.end
    }
}

pub fn ramps(scene: &Scene, material: MaterialId) -> Vec<Ramp> {
    let mut ramps = Vec::new();
    for run in scene.runs.iter().filter(|run| run.flows_evenly()) {
        let flows =
            run.inputs().map(|(flow, _)| (flow, -1.0)).chain(run.outputs().map(|(flow, _)| (flow, 1.0)));
        // What happens before 0 shows from 0.
        let (start, end) = if run.start < 0.0 { (0.0, run.end - run.start) } else { (run.start, run.end) };
        for (flow, sign) in flows.filter(|(flow, _)| flow.material == material) {
            let per_hour = sign * flow.fraction * run.batch.size / (end - start);
            ramps.push(Ramp { start, end, per_hour, unit: run.batch.unit });
        }
    }
    ramps.sort_by(|a, b| a.start.total_cmp(&b.start));
    ramps
}

/// Takes a level through the schedule, and returns the corners of its curve. A jump has two at one time.
pub fn follow(scene: &Scene, material: MaterialId, movements: &[Movement], level: &mut Level) -> Curve {
    let ramps = ramps(scene, material);
    let mut instants: Vec<f64> = movements.iter().map(|movement| movement.time).collect();
    instants.extend(ramps.iter().flat_map(|ramp| [ramp.start, ramp.end]));
    for (quantity, _) in scene.plant.quantities() {
        if let Quantity::Stock(_, time) = quantity {
            instants.push(scene.clock.snap(time.hours()));
        }
    }
    instants.sort_by(f64::total_cmp);
    instants.dedup();
    let (mut waiting, mut movements) = (ramps.iter().peekable(), movements.iter().peekable());
    let (mut flowing, mut corners, mut since): (Vec<&Ramp>, _, _) = (Vec::new(), Curve::new(), 0.0);
    for time in instants {
        if time > since {
            level.change(time, flowing.iter().map(|ramp| ramp.per_hour * (time - since)));
            corners.push((time, level.amount()));
        }
        let jumps = std::iter::from_fn(|| movements.next_if(|movement| movement.time == time));
        level.change(time, jumps.map(|movement| movement.amount));
        corners.push((time, level.amount()));
        flowing.retain(|ramp| ramp.end > time);
        flowing.extend(std::iter::from_fn(|| waiting.next_if(|ramp| ramp.start == time)));
        since = time;
    }
    corners.dedup();
    corners
}

/// The steps that enclose the same area as the lines between some corners.
pub fn mean_levels(corners: &Curve) -> Curve {
    let means = corners.windows(2).map(|pair| (pair[0].0, pair[0].1.midpoint(pair[1].1)));
    means.chain(corners.last().copied()).collect()
}
