//! Stock that must mature, and stock that keeps for only so long. Both are told from totals since time 0:
//!
//! ```text
//! taken(t) <= initial + delivered(t) + made(t - matures)
//! initial + delivered(t) + made(t) <= taken(t + shelf life),   if that time is within the horizon
//! ```

use super::level::Movement;
use super::ramp::{Ramp, ramps};
use super::scene::Scene;
use super::stretch::record;
use super::tolerance::{exceeds, instant};
use super::{Curve, Findings};
use crate::base::Table;
use crate::base::number::hours;
use crate::plant::MaterialId;

/// Stock is near its expiry once this share of its shelf life has passed.
const NEAR: f64 = 0.75;

/// An amount that grows in jumps and along ramps.
struct Total(Vec<Corner>);

struct Corner {
    time: f64,
    /// After any jump.
    amount: f64,
    per_hour: f64,
}

impl Total {
    fn new<'r>(jumps: impl Iterator<Item = (f64, f64)>, ramps: impl Iterator<Item = &'r Ramp>) -> Total {
        let slopes = ramps
            .flat_map(|ramp| [(ramp.start, 0.0, ramp.per_hour.abs()), (ramp.end, 0.0, -ramp.per_hour.abs())]);
        let mut changes: Vec<_> =
            jumps.map(|(time, amount)| (time, amount.abs(), 0.0)).chain(slopes).collect();
        changes.sort_by(|a, b| a.0.total_cmp(&b.0));
        let mut total = Total(Vec::new());
        for (time, jump, steeper) in changes {
            let per_hour = total.0.last().map_or(0.0, |last| last.per_hour) + steeper;
            total.0.push(Corner { time, amount: total.at(time) + jump, per_hour });
        }
        total
    }

    fn at(&self, time: f64) -> f64 {
        let last = self.0[..self.0.partition_point(|corner| corner.time <= time)].last();
        last.map_or(0.0, |corner| corner.amount + corner.per_hour * (time - corner.time))
    }

    /// The times of its corners, so much later.
    fn times(&self, later: f64) -> impl Iterator<Item = f64> {
        self.0.iter().map(move |corner| corner.time + later)
    }
}

/// Returns the stock that is near its expiry.
pub fn check(
    scene: &Scene,
    movements: &Table<MaterialId, Vec<Movement>>,
    found: &mut Findings,
) -> Table<MaterialId, Curve> {
    let (plant, noise) = (scene.plant, instant(scene.plant));
    plant.materials.map(|id, material| {
        if material.matures.or(material.shelf_life).is_none() {
            return Curve::new();
        }
        let jumps = |test: fn(&Movement) -> bool| {
            movements[id].iter().filter(move |one| test(one)).map(|one| (one.time, one.amount))
        };
        let (ramps, in_tanks) =
            (ramps(scene, id), (!material.tanks.is_empty()).then_some((0.0, material.initial)));
        let given =
            Total::new(jumps(|one| one.amount > 0.0 && one.unit.is_none()).chain(in_tanks), [].iter());
        let made = Total::new(
            jumps(|one| one.amount > 0.0 && one.unit.is_some()),
            ramps.iter().filter(|one| one.per_hour > 0.0),
        );
        let taken = Total::new(jumps(|one| one.amount < 0.0), ramps.iter().filter(|one| one.per_hour < 0.0));
        // Totals are straight between corners, so it is enough to look at each of those and just before it.
        let moments = |later: [f64; 2]| {
            let corners = given
                .times(later[0])
                .chain(made.times(later[1]))
                .chain(taken.times(0.0))
                .chain([scene.horizon]);
            let within = corners.filter(|time| *time <= scene.horizon + noise);
            let mut times: Vec<f64> = within.flat_map(|time| [time - 3.0 * noise, time]).collect();
            times.sort_by(f64::total_cmp);
            times
        };
        let shown = |amount: f64| format!("{} of {}", plant.amounts.show(id, amount), material.name);
        if let Some(wait) = material.matures.map(|wait| wait.value.hours()) {
            let early = |time: f64| {
                let (there, taken) = (given.at(time + noise), taken.at(time));
                // What is not there at all is a shortage.
                let (taken, mature) =
                    (taken.min(there + made.at(time + noise)), there + made.at(time + noise - wait));
                exceeds(taken, mature, taken).then_some((time, taken - mature))
            };
            if let Some((time, amount)) = moments([0.0, wait]).into_iter().find_map(early) {
                let message = format!(
                    "by {}, {} is taken before it has matured for {}",
                    hours(time),
                    shown(amount),
                    hours(wait)
                );
                found.add("immature", time, message);
            }
        }
        let Some(life) = material.shelf_life.map(|life| life.value.hours()) else { return Curve::new() };
        let arrived = |time: f64| given.at(time) + made.at(time);
        let expired = |time: f64| {
            let (old, gone) = (arrived(time - life + noise / 8.0), taken.at(time + noise));
            exceeds(old, gone, old).then_some((time, old - gone))
        };
        if let Some((time, amount)) = moments([life; 2]).into_iter().find_map(expired) {
            let since = hours(time - life);
            let message = format!(
                "{} from {since} is still in stock after {}; it keeps for {}",
                shown(amount),
                hours(time),
                hours(life)
            );
            found.add("shelf-life", time, message);
        }
        let mut near = vec![(0.0, 0.0)];
        for time in moments([NEAR * life; 2]).into_iter().filter(|time| *time >= 0.0) {
            record(&mut near, time, (arrived(time - NEAR * life + noise) - taken.at(time + noise)).max(0.0));
        }
        near
    })
}
