//! Keeps stocks and resources within their limits while times move.
//!
//! The changes of a level fall into phases in which it only rises or only falls. Changes stay in their phases, and
//! phases in their order, so it is enough to check the level at the end of each:
//!
//! ```text
//! border[p-1] <= time of a change in phase p <= border[p],   least <= level after phase p <= most
//! ```

use super::batches::{INSTANT, Retiming, Run};
use crate::base::Table;
use crate::milp::model::{Linear, Relation};
use crate::plant::{Flow, MaterialId};

/// A rise of a level, or a fall if it is negative. Both time and amount come with what they were.
pub struct Change {
    pub time: (Linear, f64),
    pub amount: (Linear, f64),
}

#[derive(Clone, Copy, PartialEq)]
enum Trend {
    Rising,
    Falling,
    /// The level keeps its limits only because these changes happen at once.
    AtOnce,
}

fn fixed(value: f64) -> (Linear, f64) {
    (Linear::constant(value), value)
}

impl Run<'_> {
    /// Each material that it moves.
    pub fn changes(&self) -> impl Iterator<Item = (MaterialId, Change)> + '_ {
        let change = |flow: &Flow, sign: f64| {
            let after = flow.after.map(|after| after.hours()).or((sign < 0.0).then_some(0.0));
            let time = after.map_or((self.end.into(), self.was.end), |after| {
                (Linear::constant(after).plus(self.start, 1.0), self.was.start + after)
            });
            let share = sign * flow.fraction;
            (
                flow.material,
                Change { time, amount: (Linear::default().plus(self.size, share), share * self.was.size) },
            )
        };
        let inputs = self.recipe.inputs.iter().map(move |flow| change(flow, -1.0));
        inputs.chain(self.recipe.outputs.iter().map(move |flow| change(flow, 1.0)))
    }
}

impl Retiming<'_> {
    pub fn keep_levels(&mut self) {
        let plant = self.plant;
        let mut stocks: Table<MaterialId, Vec<Change>> = plant.materials.map(|_, _| Vec::new());
        self.runs.iter().flat_map(Run::changes).for_each(|(material, change)| stocks[material].push(change));
        let deliveries = plant.deliveries.iter().map(|d| (d.material, d.time.hours(), d.amount));
        let orders = plant.orders.iter().map(|order| (order.material, order.time.hours(), -order.amount));
        let dispatches =
            self.replay.schedule.dispatches.iter().map(|part| (part.material, part.time, -part.amount));
        for (material, time, amount) in deliveries.chain(orders).chain(dispatches) {
            stocks[material].push(Change { time: fixed(time), amount: fixed(amount) });
        }
        for (id, material) in plant.materials.iter().filter(|(_, material)| !material.bought) {
            let limits = (material.minimum, material.storage.capacity());
            self.keep_level(material.initial, limits, std::mem::take(&mut stocks[id]));
        }
        for (id, resource) in plant.resources.iter() {
            // The level is what is left of the resource.
            let mut changes = Vec::new();
            for run in &self.runs {
                for (_, used) in run.recipe.uses.iter().filter(|(other, _)| *other == id) {
                    for (time, sign) in [((run.start.into(), run.was.start), -1.0), (run.done(), 1.0)] {
                        let amount = Linear::constant(sign * used.fixed).plus(run.size, sign * used.per_size);
                        changes.push(Change { time, amount: (amount, sign * used.at(run.was.size)) });
                    }
                }
            }
            let pieces = resource.capacity.pieces();
            if pieces.iter().all(|(_, capacity)| capacity.is_infinite()) {
                continue;
            }
            let ample: f64 = changes.iter().map(|change| change.amount.1.abs()).sum();
            let finite = |capacity: f64| if capacity.is_finite() { capacity } else { ample };
            for (&(_, before), &(time, now)) in pieces.iter().zip(&pieces[1..]) {
                changes
                    .push(Change { time: fixed(time.hours()), amount: fixed(finite(now) - finite(before)) });
            }
            self.keep_level(finite(pieces[0].1), (0.0, f64::INFINITY), changes);
        }
    }

    fn keep_level(&mut self, initial: f64, (least, most): (f64, f64), changes: Vec<Change>) {
        let horizon = self.plant.horizon.value.hours();
        let (mut level, mut opens) = (Linear::constant(initial), Linear::default());
        for (trend, changes) in phases(initial, (least, most), changes) {
            let closes = Linear::from(self.column(0.0, horizon));
            self.require(&opens, Relation::AtMost, &closes);
            for Change { time: (time, _), amount } in &changes {
                if trend == Trend::AtOnce {
                    self.require(time, Relation::Equal, &closes);
                }
                // With no upper limit, nothing can come too early or leave too late.
                if trend == Trend::Falling || most.is_finite() {
                    self.require(time, Relation::AtLeast, &opens);
                }
                if trend == Trend::Rising || most.is_finite() {
                    self.require(time, Relation::AtMost, &closes);
                }
                level.add_scaled(&amount.0, 1.0);
            }
            let after = Linear::from(self.column(least, most));
            self.require(&after, Relation::Equal, &level);
            (level, opens) = (after, closes);
        }
    }
}

/// At one instant, rises go first if there is room for them, and else falls if there is enough.
fn phases(mut level: f64, (least, most): (f64, f64), mut changes: Vec<Change>) -> Vec<(Trend, Vec<Change>)> {
    changes.sort_by(|a, b| b.time.1.total_cmp(&a.time.1));
    let mut phases: Vec<(Trend, Vec<Change>)> = Vec::new();
    while let Some(now) = changes.last().map(|change| change.time.1) {
        let instant = std::iter::from_fn(|| changes.pop_if(|change| change.time.1 < now + INSTANT));
        // An empty batch has the sign of its zero.
        let (rises, falls): (Vec<_>, Vec<_>) = instant.partition(|change| change.amount.1.is_sign_positive());
        let [rise, fall] =
            [&rises, &falls].map(|changes| changes.iter().map(|change| change.amount.1).sum::<f64>());
        let slack = 1e-7 * (1.0 + rise - fall);
        let parts = if level + rise <= most + slack {
            vec![(Trend::Rising, rises), (Trend::Falling, falls)]
        } else if level + fall >= least - slack {
            vec![(Trend::Falling, falls), (Trend::Rising, rises)]
        } else {
            vec![(Trend::AtOnce, rises.into_iter().chain(falls).collect())]
        };
        level += rise + fall;
        for (trend, changes) in parts.into_iter().filter(|(_, changes)| !changes.is_empty()) {
            match phases.last_mut() {
                Some((last, earlier)) if *last == trend && trend != Trend::AtOnce => earlier.extend(changes),
                _ => phases.push((trend, changes)),
            }
        }
    }
    phases
}
