//! Keeps stocks and resources within their limits while times move.
//!
//! The changes of a level fall into phases in which it only rises or only falls. Changes stay in their phases, and
//! phases in their order, so it is enough to check the level at the end of each:
//!
//! ```text
//! border[p-1] <= time of a change in phase p <= border[p],   least <= level after phase p <= most
//! ```

use super::batches::{INSTANT, Retiming, Run, Slot};
use crate::base::{Table, Time};
use crate::milp::model::{Linear, Relation};
use crate::plant::{Material, MaterialId};

/// A rise of a level, or a fall if it is negative.
#[derive(Clone)]
pub struct Change {
    pub time: Linear,
    pub amount: Linear,
    pub is_rise: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum Trend {
    Rising,
    Falling,
    /// The level keeps its limits only because these changes happen at once.
    AtOnce,
}

impl Change {
    fn fixed(time: f64, amount: f64) -> Change {
        Change { time: time.into(), amount: amount.into(), is_rise: amount > 0.0 }
    }

    fn of(time: Linear, amount: &Linear, is_rise: bool) -> Change {
        Change {
            time,
            amount: Linear::default().plus_scaled(amount, if is_rise { 1.0 } else { -1.0 }),
            is_rise,
        }
    }

    fn later(mut self, by: Time) -> Change {
        self.time.constant += by.hours();
        self
    }

    fn reversed(self) -> Change {
        Change { is_rise: !self.is_rise, ..Change::of(self.time, &self.amount, false) }
    }
}

impl Run<'_> {
    /// Each material that it moves.
    pub fn changes(&self) -> impl Iterator<Item = (MaterialId, Change)> + '_ {
        self.flows().map(|(flow, amount, is_output)| {
            let after = flow.after.map(Time::hours).or((!is_output).then_some(0.0));
            let time = after.map_or(self.end.into(), |after| Linear::constant(after).plus(self.start, 1.0));
            (flow.material, Change::of(time, &amount, is_output))
        })
    }
}

impl Retiming<'_> {
    pub fn keep_stocks(&mut self) {
        let plant = self.plant;
        let mut moved: Table<MaterialId, Vec<Change>> = plant.materials.map(|_, _| Vec::new());
        let mut shipped = moved.clone();
        self.runs.iter().flat_map(Run::changes).for_each(|(material, change)| moved[material].push(change));
        let deliveries = plant.deliveries.iter().map(|d| (d.material, d.time.hours(), d.amount));
        let orders = plant.orders.iter().map(|order| (order.material, order.time.hours(), -order.amount));
        let dispatches =
            self.replay.schedule.dispatches.iter().map(|part| (part.material, part.time, -part.amount));
        for (material, time, amount) in deliveries.chain(orders).chain(dispatches) {
            shipped[material].push(Change::fixed(time, amount));
        }
        for (id, material) in plant.materials.iter().filter(|(_, material)| !material.bought) {
            let all = [&moved[id][..], &shipped[id]].concat();
            self.keep_level(material.initial, (material.minimum, material.storage.capacity()), all.clone());
            self.keep_fresh(material, all);
            if let Some(age) = material.matures {
                let mature = |change: &Change| {
                    change.clone().later(if change.is_rise { age.value } else { Time::ZERO })
                };
                let changes = moved[id].iter().map(mature).chain(shipped[id].iter().cloned()).collect();
                self.keep_level(material.initial, (0.0, f64::INFINITY), changes);
            }
        }
    }

    /// The level is what has left, less what arrived a shelf life ago.
    fn keep_fresh(&mut self, material: &Material, stock: Vec<Change>) {
        let (Some(life), horizon) = (material.shelf_life, self.plant.horizon.value.hours()) else { return };
        let mut changes = Vec::new();
        for change in stock.into_iter().chain([Change::fixed(0.0, material.initial)]) {
            let change = if change.is_rise { change.later(life.value) } else { change }.reversed();
            match self.was(&change.time) {
                beyond if beyond > horizon + INSTANT => {
                    self.require(&change.time, Relation::AtLeast, &beyond.into())
                }
                _ => changes.push(change),
            }
        }
        self.keep_level(0.0, (0.0, f64::INFINITY), changes);
    }

    /// The level is what is left of a resource.
    pub fn keep_resources(&mut self) {
        let mut uses = self.plant.resources.map(|_, _| Vec::new());
        let mut take = |resource, (from, to), amount: Linear| {
            uses[resource].extend([Change::of(from, &amount, false), Change::of(to, &amount, true)]);
        };
        for (run, used) in
            self.runs.iter().flat_map(|run| run.recipe.uses.iter().map(move |used| (run, used)))
        {
            let amount = Linear::constant(used.amount.fixed).plus(run.size, used.amount.per_size);
            run.intervals(used.part)
                .into_iter()
                .for_each(|interval| take(used.resource, interval, amount.clone()));
        }
        for &Slot { start, hours, crew, .. } in &self.slots {
            for &(resource, amount) in crew {
                take(resource, (start.into(), Linear::constant(hours).plus(start, 1.0)), amount.into());
            }
        }
        for (id, resource) in self.plant.resources.iter().filter(|(_, resource)| resource.capacity.limits()) {
            let (mut changes, pieces) = (std::mem::take(&mut uses[id]), resource.capacity.pieces());
            let ample: f64 = changes.iter().map(|change| self.was(&change.amount).abs()).sum();
            let finite = |capacity: f64| if capacity.is_finite() { capacity } else { ample };
            for (&(_, before), &(time, now)) in pieces.iter().zip(&pieces[1..]) {
                changes.push(Change::fixed(time.hours(), finite(now) - finite(before)));
            }
            self.keep_level(finite(pieces[0].1), (0.0, f64::INFINITY), changes);
        }
    }

    fn keep_level(&mut self, initial: f64, (least, most): (f64, f64), changes: Vec<Change>) {
        let times = changes.iter().map(|change| self.was(&change.time));
        let horizon = times.fold(self.plant.horizon.value.hours(), f64::max);
        let (mut level, mut opens) = (Linear::constant(initial), Linear::default());
        for (trend, changes) in phases(self, initial, (least, most), changes) {
            let closes = Linear::from(self.column(0.0, horizon));
            self.require(&opens, Relation::AtMost, &closes);
            for Change { time, amount, .. } in &changes {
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
                level.add_scaled(amount, 1.0);
            }
            let after = Linear::from(self.column(least, most));
            self.require(&after, Relation::Equal, &level);
            (level, opens) = (after, closes);
        }
    }
}

/// At one instant, rises go first if there is room for them, and else falls if there is enough.
fn phases(
    old: &Retiming<'_>,
    mut level: f64,
    (least, most): (f64, f64),
    mut changes: Vec<Change>,
) -> Vec<(Trend, Vec<Change>)> {
    changes.sort_by(|a, b| old.was(&b.time).total_cmp(&old.was(&a.time)));
    let mut phases: Vec<(Trend, Vec<Change>)> = Vec::new();
    while let Some(now) = changes.last().map(|change| old.was(&change.time)) {
        let instant = std::iter::from_fn(|| changes.pop_if(|change| old.was(&change.time) < now + INSTANT));
        let (rises, falls): (Vec<_>, Vec<_>) = instant.partition(|change| change.is_rise);
        let [rise, fall] =
            [&rises, &falls].map(|changes| changes.iter().map(|change| old.was(&change.amount)).sum::<f64>());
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
