//! The times that a plant states.

use super::{Measure, Plant, Quantity, Timing, Work};
use crate::base::{Span, Time};

impl Plant {
    /// Every fixed time within the horizon that a schedule depends on. A grid that has them all loses no schedule,
    /// unless a duration varies. The times of a frozen schedule are not among them.
    pub fn times(&self) -> Vec<(Time, Span)> {
        let mut times = vec![(self.horizon.value, self.horizon.span)];
        let mut add =
            |span: Span, stated: &[Option<Time>]| times.extend(stated.iter().flatten().map(|t| (*t, span)));
        for (_, recipe) in self.recipes() {
            add(recipe.span, &[(!recipe.duration.varies()).then_some(recipe.duration.fixed)]);
            recipe.inputs.iter().chain(&recipe.outputs).for_each(|flow| add(recipe.span, &[flow.after]));
        }
        for shipment in self.deliveries.iter().chain(&self.orders) {
            add(shipment.span, &[Some(shipment.time)]);
        }
        for resource in self.resources.values() {
            for (time, _) in resource.capacity.pieces().iter().chain(resource.price.pieces()) {
                add(resource.span, &[Some(*time)]);
            }
        }
        let lateness_counts = self.objective.weight(Measure::Tardiness) != 0.0;
        for job in self.jobs.values() {
            add(job.span, &[Some(job.release), job.deadline, job.due.filter(|_| lateness_counts)]);
        }
        for rule in self.units.values().flat_map(|unit| unit.changeovers.values()) {
            if let Work::Timed { time, .. } = rule.work {
                add(rule.span, &[Some(time)]);
            }
        }
        for maintenance in self.maintenance.values() {
            let (first, second) = match maintenance.timing {
                Timing::Once { earliest, latest } => (earliest, latest),
                Timing::Every(period) => (period, period),
            };
            add(maintenance.span, &[Some(maintenance.duration), Some(first), Some(second)]);
        }
        self.inequalities().for_each(|(inequality, span)| add(span, &[inequality.lag]));
        for (quantity, span) in self.quantities() {
            if let Quantity::Stock(_, time) = quantity {
                add(span, &[Some(time)]);
            }
        }
        for closed in self.units.values().map(|unit| &unit.closed) {
            closed.intervals.iter().for_each(|&(from, to)| add(closed.span, &[Some(from), Some(to)]));
        }
        self.soft_orders.iter().for_each(|order| add(order.span, &[Some(order.due)]));
        for pin in self.pins.iter().filter(|pin| pin.start >= self.frozen_until()) {
            add(pin.span, &[Some(pin.start)]);
        }
        times.retain(|(time, _)| *time <= self.horizon.value);
        times
    }
}
