//! States the plant over its whole horizon, in the total size B[i] and the count of each task on each unit:
//!
//! ```text
//! min[i] batches[i] <= B[i] <= max[i] batches[i]
//! minimum <= initial + deliveries - orders + sum of fraction * B[i] <= storage
//! sum of p[i] batches[i] over a unit <= the periods in which it can work
//! ```
//!
//! Each is a sum of rows that the model has, so no solution is lost. In this form a solver can round them, and so carry
//! the least production for the orders back through the recipe. `useful_starts.rs` says which starts they cover.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use super::Sum;
use super::batch_counts::Tally;
use crate::lower::Pass;
use crate::lower::grid::{Builder, Content, EquipmentId, OperationId, StoreId};
use crate::milp::model::{Domain, Linear};
use crate::plant::{Affine, MaterialId};

pub const TOTAL_BALANCES: Pass = Pass {
    name: "total-balances",
    summary: "materials and unit hours also balance over the whole horizon, in whole batches",
    in_o1: true,
};

impl Builder<'_, '_> {
    pub(in crate::lower::grid) fn total_balances(&mut self, tallies: &[Tally]) {
        let (grid, plant) = (self.grid, self.grid.plant);
        let mut net: BTreeMap<MaterialId, Linear> = BTreeMap::new();
        let mut by_unit: BTreeMap<EquipmentId, Vec<&Tally>> = BTreeMap::new();
        for tally in tallies {
            let first = &grid.operations[tally.operations[0].0];
            let unit = first.equipment[0];
            by_unit.entry(unit).or_default().push(tally);
            let Some(recipe) =
                first.task().and_then(|task| plant.recipe(task, grid.equipment[unit].units[0]))
            else {
                continue;
            };
            let total = self.total_size(tally);
            for (flows, sign) in [(&recipe.inputs, -1.0), (&recipe.outputs, 1.0)] {
                flows.iter().for_each(|flow| {
                    net.entry(flow.material).or_default().add_scaled(&total, sign * flow.fraction)
                });
            }
        }
        let counted = tallies.iter().flat_map(|tally| tally.operations.iter().cloned()).collect();
        for (id, store) in grid.stores.iter() {
            let Content::Material(material) = store.content else { continue };
            // What a soft order takes is a decision, and so is a chosen fraction.
            let is_fixed = self.dispatched(id).is_empty()
                && grid.moves_of(id).all(|(_, movement)| movement.chosen.is_none());
            let Some(net) = net.get(&material).filter(|_| is_fixed) else { continue };
            let external = store.shipments.iter().fold(store.initial, |sum, (_, amount)| sum + amount);
            let [least, most] = ["total_least", "total_most"]
                .map(|family| self.model.series(family, &[&store.label], store.span));
            let late = self.taken_late(id, &counted);
            self.model.row(least).linear(net, 1.0).at_least(store.minimum - external);
            self.model.row(most).linear(net, 1.0).linear(&late, 1.0).at_most(store.capacity - external);
        }
        by_unit
            .into_iter()
            .filter(|(_, tallies)| tallies.len() > 1)
            .for_each(|(unit, tallies)| self.total_load(unit, &tallies));
    }

    /// A batch that is too late to be counted still makes room in the stores that it draws on.
    fn taken_late(&self, store: StoreId, counted: &BTreeMap<OperationId, RangeInclusive<i64>>) -> Linear {
        let mut taken = Linear::default();
        for (id, movement) in self.grid.moves_of(store).filter(|(_, movement)| movement.is_outflow()) {
            let late = counted.get(&id).map_or(0, |starts| starts.end() + 1)..=self.grid.clock.last;
            self.amount(id, movement.amount, 0)
                .for_each(|term| taken.add_all(term.timeline.over(late.clone()), term.coefficient));
        }
        taken
    }

    fn total_size(&mut self, tally: &Tally) -> Linear {
        let operations = || tally.operations.iter().map(|(id, _)| &self.grid.operations[*id]);
        let (min, max) = operations()
            .fold((f64::INFINITY, 0.0_f64), |(min, max), op| (min.min(op.size.min), max.max(op.size.max)));
        if min == max {
            return Linear::default().plus_scaled(&tally.count, max);
        }
        let (labels, span) = (tally.labels.each_ref(), self.grid.operations[tally.operations[0].0].span);
        let [total, defined, least, most] = ["total_size", "total_size_is", "total_min", "total_max"]
            .map(|family| self.model.series(family, &labels, span));
        let (total, mut sizes) = (self.model.column(total, Domain::NON_NEGATIVE), Linear::default());
        for (id, starts) in &tally.operations {
            self.amount(*id, Affine { fixed: 0.0, per_size: 1.0 }, 0)
                .for_each(|term| sizes.add_all(term.timeline.over(starts.clone()), term.coefficient));
        }
        self.model.row(defined).term(total, 1.0).linear(&sizes, -1.0).equals(0.0);
        self.model.row(most).term(total, 1.0).linear(&tally.count, -max).at_most(0.0);
        if min > 0.0 {
            self.model.row(least).term(total, 1.0).linear(&tally.count, -min).at_least(0.0);
        }
        if tally.operations.iter().all(|(id, _)| self.sizes[*id].is_some()) {
            self.sums.push(Sum { column: total, parts: sizes.terms.iter().map(|(size, _)| *size).collect() });
        }
        total.into()
    }

    fn total_load(&mut self, unit: EquipmentId, tallies: &[&Tally]) {
        let (grid, mut load) = (self.grid, Linear::default());
        tallies
            .iter()
            .for_each(|tally| load.add_scaled(&tally.count, grid.shortest(&tally.operations) as f64));
        let all: Vec<_> = tallies.iter().flat_map(|tally| tally.operations.iter().cloned()).collect();
        let equipment = &grid.equipment[unit];
        let series = self.model.series("total_load", &[&equipment.label], equipment.span);
        self.model.row(series).linear(&load, 1.0).at_most(equipment.count() * grid.stretch(&all) as f64);
    }
}
