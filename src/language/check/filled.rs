//! The tasks of which the orders leave no batch empty, whatever their least size.

use std::collections::BTreeSet;

use crate::plant::{Plant, Product, TaskId, UnitId};

pub struct Filled(BTreeSet<TaskId>);

impl Filled {
    /// A task is filled if an order would be short with one of its batches empty and every other batch full.
    pub fn by_orders(plant: &Plant) -> Self {
        let mut lacking = plant.materials.map(|_, material| material.minimum - material.initial);
        let hard = plant.orders.iter().map(|order| (order.material, order.amount));
        let never_short = plant.soft_orders.iter().filter(|order| order.shortfall_cost.is_none());
        for (material, amount) in hard.chain(never_short.map(|order| (order.material, order.amount))) {
            lacking[material] += amount;
        }
        let delivered = plant.deliveries.iter().map(|delivery| (delivery.material, delivery.amount));
        for (material, amount) in delivered.chain(plant.tanks.values().filter_map(|tank| tank.initial)) {
            lacking[material] -= amount;
        }
        // For each material: each task that makes it, the most that one batch gives, and the most batches.
        let mut makers = plant.materials.map(|_, _| Vec::new());
        for (id, task) in plant.tasks.iter() {
            let outputs = task.recipes.iter().flat_map(|recipe| &recipe.outputs);
            for material in outputs.map(|flow| flow.material).collect::<BTreeSet<_>>() {
                let yields = task.recipes.iter().map(|recipe| {
                    let flows = recipe.outputs.iter().filter(|flow| flow.material == material);
                    flows.map(|flow| flow.range.max * recipe.size.max).sum::<f64>()
                });
                makers[material].push((id, yields.fold(0.0, f64::max), task.count.max));
            }
        }
        let mut filled = BTreeSet::new();
        for (material, makers) in makers.iter().filter(|(material, _)| !plant.materials[*material].bought) {
            let in_all = makers.iter().map(|&(_, batch, count)| Some(batch * f64::from(count?)));
            let Some(most) = in_all.sum::<Option<f64>>() else { continue };
            let needed = makers.iter().filter(|(_, batch, _)| most - batch < lacking[material] - 1e-9 * most);
            filled.extend(needed.map(|(task, ..)| *task));
        }
        Self(filled)
    }

    pub fn may_be_empty(&self, plant: &Plant, unit: UnitId, product: Product) -> bool {
        let mut free = plant.tasks_of(&product).iter().filter(|task| !self.0.contains(task));
        free.any(|task| plant.recipe(*task, unit).is_some_and(|recipe| recipe.size.min == 0.0))
    }
}
