//! A straight line of segments that is always full, and moves products in plugs from one terminal to the next.

use std::collections::BTreeMap;

use super::{FluidId, MaterialId, Plant, Rate};
use crate::base::{Span, Spanned, Table, Time};

#[derive(Clone, Debug)]
pub struct Pipeline {
    pub name: String,
    pub span: Span,
    /// The products, each without its site.
    pub fluids: Table<FluidId, String>,
    /// The input, and then the depot at the end of each segment. So terminal s feeds segment s.
    pub terminals: Vec<Terminal>,
    pub segments: Vec<Segment>,
    pub min_batch: f64,
    /// Per hour, until the last run ends.
    pub running_cost: f64,
    /// For a product and the one behind it: the cost, or `None` if that is forbidden. Any other pair is free.
    pub interfaces: BTreeMap<(FluidId, FluidId), Spanned<Option<f64>>>,
}

#[derive(Clone, Debug)]
pub struct Terminal {
    pub name: String,
    pub span: Span,
    /// One that is bought can be injected, and takes nothing.
    pub tanks: Table<FluidId, Option<MaterialId>>,
    pub injects: Vec<FluidId>,
    pub delivery_cost: f64,
}

#[derive(Clone, Debug)]
pub struct Segment {
    pub span: Span,
    pub volume: f64,
    /// While it moves at all.
    pub rate: Rate,
    /// From the inlet to the outlet. No two neighbours are alike.
    pub contents: Vec<(FluidId, f64)>,
    /// For each amount that passes through.
    pub pumping_cost: f64,
}

impl Pipeline {
    /// `None` is forbidden.
    pub fn interface(&self, ahead: FluidId, behind: FluidId) -> Option<f64> {
        self.interfaces.get(&(ahead, behind)).map_or(Some(0.0), |rule| rule.value)
    }

    /// The tank into which a terminal can take a product from the line.
    pub fn receiving(&self, plant: &Plant, terminal: usize, fluid: FluidId) -> Option<MaterialId> {
        self.terminals[terminal].tanks[fluid].filter(|tank| terminal > 0 && !plant.materials[*tank].bought)
    }
}

impl Plant {
    /// Each time at which anything is delivered or due, in order, with what that adds to each stock.
    pub fn stock_changes(&self) -> Vec<(Time, Table<MaterialId, f64>)> {
        let mut changes = BTreeMap::new();
        for (shipments, sign) in [(&self.deliveries, 1.0), (&self.orders, -1.0)] {
            for shipment in shipments {
                changes.entry(shipment.time).or_insert_with(|| self.materials.map(|_, _| 0.0))
                    [shipment.material] += sign * shipment.amount;
            }
        }
        changes.into_iter().collect()
    }
}
