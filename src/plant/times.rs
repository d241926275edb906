//! The times that a plant states.
//!
//! Each part of the plant is taken apart in full, so that a new field does not compile until it is weighed here.

use super::{
    ChangeoverRule, Closed, Duration, Family, Flow, Group, Inequality, Job, Maintenance, Material, Measure,
    Pin, Pipe, Plant, Quantity, Recipe, Requirement, Resource, Shipment, SoftOrder, Tank, Task, Timing,
    Together, Unit, Work,
};
use crate::base::{Span, Time};

impl Plant {
    /// Every fixed time within the horizon that a schedule depends on. A grid that has them all loses no schedule,
    /// unless a duration varies. The times of a frozen schedule are not among them, nor are the periods of a plan.
    pub fn times(&self) -> Vec<(Time, Span)> {
        #[rustfmt::skip]
        let Plant {
            horizon, objective, units, tanks, pipes, materials, resources, tasks, jobs, families, groups, maintenance,
            deliveries, orders, requirements, soft_orders, pins, together,
            name: _, step: _, amounts: _, forbid_swaps: _, starts: _, frozen: _, periods: _,
        } = self;
        let mut times = vec![(horizon.value, horizon.span)];
        let mut add =
            |span: Span, stated: &[Option<Time>]| times.extend(stated.iter().flatten().map(|t| (*t, span)));
        for Task { recipes, name: _, span: _, stage: _, family: _, count: _, cleaning: _, pausable: _ } in
            tasks.values()
        {
            for Recipe { span, inputs, outputs, duration, unit: _, rate: _, size: _, cost: _, uses: _ } in
                recipes
            {
                let Duration { fixed, per_size: _ } = *duration;
                add(*span, &[(!duration.varies()).then_some(fixed)]);
                for Flow { after, material: _, fraction: _ } in inputs.iter().chain(outputs) {
                    add(*span, &[*after]);
                }
            }
        }
        for &Shipment { time, span, material: _, amount: _ } in deliveries.iter().chain(orders) {
            add(span, &[Some(time)]);
        }
        for Resource { span, capacity, price, name: _ } in resources.values() {
            capacity.pieces().iter().chain(price.pieces()).for_each(|(time, _)| add(*span, &[Some(*time)]));
        }
        let lateness_counts = objective.weight(Measure::Tardiness) != 0.0;
        for &Job { span, release, deadline, due, name: _, count: _, storage: _, stages: _ } in jobs.values() {
            add(span, &[Some(release), deadline, due.filter(|_| lateness_counts)]);
        }
        for Unit { changeovers, closed: _, name: _, span: _, tasks: _, last_ran: _ } in units.values() {
            for &ChangeoverRule { work, span, waiver: _ } in changeovers.values() {
                match work {
                    Work::Timed { time, cost: _ } => add(span, &[Some(time)]),
                    Work::Task(_) | Work::Forbidden => {}
                }
            }
        }
        for &Maintenance { span, duration, timing, name: _, units: _, resets_changeover: _, separates: _ } in
            maintenance.values()
        {
            let (first, second) = match timing {
                Timing::Once { earliest, latest } => (earliest, latest),
                Timing::Every(period) => (period, period),
            };
            add(span, &[Some(duration), Some(first), Some(second)]);
        }
        for Requirement { condition, span } in requirements {
            for Inequality { lag, terms: _, limit: _ } in condition.inequalities() {
                add(*span, &[*lag]);
            }
        }
        for (quantity, span) in self.quantities() {
            match quantity {
                Quantity::Stock(_, time) => add(span, &[Some(time)]),
                Quantity::Batches(_, _) | Quantity::Amount(_) | Quantity::Start(_) | Quantity::End(_) => {}
            }
        }
        for Closed { intervals, span } in units.values().map(|unit| &unit.closed) {
            intervals.iter().for_each(|&(from, to)| add(*span, &[Some(from), Some(to)]));
        }
        for &SoftOrder { due, span, material: _, amount: _, late_cost: _, shortfall_cost: _ } in soft_orders {
            add(span, &[Some(due)]);
        }
        for &Pin { start, span, task: _, unit: _, size: _, end: _ } in pins {
            add(span, &[(start >= self.frozen_until()).then_some(start)]);
        }
        // These state no time.
        #[rustfmt::skip]
        for Material {
            name: _, span: _, bought: _, initial: _, storage: _, minimum: _, price: _, holding_cost: _, tanks: _, routed: _,
        } in materials.values() {};
        for Tank { name: _, span: _, holds: _, capacity: _, initial: _ } in tanks.values() {}
        for Pipe { material: _, from: _, to: _, span: _ } in pipes {}
        for Family { name: _, span: _, members: _, consecutive: _ } in families.values() {}
        for Group { name: _, span: _, families: _ } in groups.values() {}
        for Together { family: _, partner: _, span: _ } in together {}
        times.retain(|(time, _)| *time <= horizon.value);
        times
    }
}
