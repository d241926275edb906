//! Who gives and takes each material.

use crate::base::{Span, Table, Time};
use crate::plant::{MaterialId, Plant, TaskId};

#[derive(Default)]
pub struct Traffic {
    pub makers: Vec<TaskId>,
    pub takers: Vec<TaskId>,
    /// In order of time, each with the sum so far.
    deliveries: Vec<(Time, f64)>,
    /// What must leave stock, by when at the latest. In order of time.
    pub demands: Vec<(Time, f64, Span)>,
    /// Soft orders included.
    pub is_ordered: bool,
    /// No more than this can leave stock at one instant.
    pub most_drawn: f64,
}

impl Traffic {
    pub fn of(plant: &Plant) -> Table<MaterialId, Traffic> {
        let mut all = plant.materials.map(|_, _| Traffic::default());
        let note =
            |tasks: &mut Vec<TaskId>, task| tasks.extend((tasks.last() != Some(&task)).then_some(task));
        for (task, recipe) in plant.recipes() {
            recipe.outputs.iter().for_each(|flow| note(&mut all[flow.material].makers, task));
            for flow in &recipe.inputs {
                note(&mut all[flow.material].takers, task);
                all[flow.material].most_drawn += flow.range.max * recipe.size.max;
            }
        }
        for delivery in plant.deliveries.iter().filter(|delivery| delivery.amount > 0.0) {
            let so_far = all[delivery.material].delivered(delivery.time);
            all[delivery.material].deliveries.push((delivery.time, so_far + delivery.amount));
        }
        let hard =
            plant.orders.iter().map(|order| (order.material, order.amount, Some(order.time), order.span));
        let soft = plant.soft_orders.iter().map(|order| {
            let last = if order.late_cost.is_some() { plant.horizon.value } else { order.due };
            (order.material, order.amount, order.shortfall_cost.is_none().then_some(last), order.span)
        });
        for (material, amount, last, span) in hard.chain(soft) {
            let traffic = &mut all[material];
            traffic.is_ordered = true;
            traffic.most_drawn += amount;
            traffic.demands.extend(last.map(|last| (last, amount, span)));
        }
        all.ids().for_each(|material| all[material].demands.sort_by_key(|(time, ..)| *time));
        all
    }

    /// Up to a time, that instant included.
    pub fn delivered(&self, until: Time) -> f64 {
        let count = self.deliveries.partition_point(|(time, _)| *time <= until);
        self.deliveries[..count].last().map_or(0.0, |(_, sum)| *sum)
    }

    pub fn first_delivery(&self) -> Option<Time> {
        self.deliveries.first().map(|(time, _)| *time)
    }
}
