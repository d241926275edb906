//! The limits on stock, restated as limits on the amounts that batches move.
//!
//! Batches only add to a product and only take from a raw material. So between two shipments its stock moves one
//! way, and it is enough to look at it as a shipment comes, and just before.

use super::past::{self, Past};
use crate::base::{Span, Time};
use crate::plant::{Flow, MaterialId, Plant, Recipe};

/// What rounding can leave of a difference that is 0.
pub const NOISE: f64 = 1e-9;
/// The same where the sizes of a stored schedule count.
const STORED_NOISE: f64 = 5e-7;

pub struct Limit {
    pub material: MaterialId,
    /// Batches make it, at their end. Otherwise they take it, at their start.
    pub made: bool,
    pub bound: Bound,
    pub amount: f64,
    /// `None` counts every batch.
    pub time: Option<Time>,
    pub span: Span,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Bound {
    /// Of what is moved up to and at the time.
    Least,
    /// Of what is moved before the time.
    Most,
}

impl Limit {
    /// The size of a batch that moves all of its amount.
    pub fn filling(&self, recipe: &Recipe) -> Option<f64> {
        Some(self.fraction(recipe)).filter(|fraction| *fraction > 0.0).map(|fraction| self.amount / fraction)
    }

    /// The amount that a batch of size 1 moves.
    pub fn fraction(&self, recipe: &Recipe) -> f64 {
        let flows: &[Flow] = if self.made { &recipe.outputs } else { &recipe.inputs };
        flows.iter().filter(|flow| flow.material == self.material).map(|flow| flow.fraction).sum()
    }
}

pub fn has_soft_orders(plant: &Plant, material: MaterialId) -> bool {
    plant.soft_orders.iter().any(|order| order.material == material)
}

/// Those that no other implies.
pub fn of(plant: &Plant, past: &Past) -> Vec<Limit> {
    let stocked = plant.materials.iter().filter(|(_, material)| !material.bought);
    stocked.flat_map(|(id, _)| of_material(plant, past, id)).collect()
}

fn of_material(plant: &Plant, past: &Past, id: MaterialId) -> Vec<Limit> {
    let (material, horizon) = (&plant.materials[id], plant.horizon.value);
    let made = !plant.recipes().flat_map(|(_, recipe)| &recipe.inputs).any(|flow| flow.material == id);
    let signed = plant.deliveries.iter().map(|d| (d, 1.0)).chain(plant.orders.iter().map(|o| (o, -1.0)));
    let shipments = signed.filter(|(shipment, _)| shipment.material == id);
    let mut changes: Vec<(Time, f64, Span)> =
        shipments.map(|(shipment, sign)| (shipment.time, sign * shipment.amount, shipment.span)).collect();
    for (batch, recipe) in past.batches(plant) {
        let (flows, moment, sign) =
            if made { (&recipe.outputs, batch.end, 1.0) } else { (&recipe.inputs, batch.start, -1.0) };
        let own = flows.iter().filter(|flow| flow.material == id);
        changes.extend(
            own.map(|flow| (past::exact(plant, moment), sign * flow.fraction * batch.size, material.span)),
        );
    }
    // Whenever it leaves, all of such an order must be made.
    let whole =
        plant.soft_orders.iter().filter(|order| order.material == id && order.shortfall_cost.is_none());
    changes.extend(whole.map(|order| (horizon, -order.amount, order.span)));
    changes.extend([Time::ZERO, horizon].map(|time| (time, 0.0, material.span)));
    changes.sort_by_key(|(time, ..)| *time);

    let (floor, ceiling) = (material.minimum, material.storage.capacity());
    let least = |level: f64| if made { floor - level } else { level - ceiling };
    let most = |level: f64| match if made { ceiling - level } else { level - floor } {
        room if room < -STORED_NOISE => room,
        room => room.max(0.0),
    };
    let limit = |bound, amount, time, span| Limit { material: id, made, bound, amount, time, span };
    let (mut limits, mut uppers) = (Vec::new(), Vec::new());
    let (mut level, mut needed) = (material.initial, 0.0);
    for instant in changes.chunk_by(|a, b| a.0 == b.0) {
        let (time, _, span) = instant[0];
        // No new batch moves anything in the past.
        if time > plant.frozen_until() {
            uppers.push(limit(Bound::Most, most(level), Some(time), span));
        }
        level += instant.iter().map(|(_, amount, _)| amount).sum::<f64>();
        if least(level) > needed + STORED_NOISE {
            needed = least(level);
            limits.push(limit(Bound::Least, needed, (time < horizon).then_some(time), span));
        }
    }
    uppers.push(limit(Bound::Most, most(level), None, material.span));
    let mut allowed = f64::INFINITY;
    for upper in uppers.into_iter().rev() {
        if upper.amount < allowed - NOISE {
            allowed = upper.amount;
            limits.push(upper);
        }
    }
    limits
}
