//! The times that a plant states.
//!
//! Each part of the plant is taken apart in full, so that a new field does not compile until it is weighed here.

use super::{
    Campaign, ChangeoverRule, Closed, Duration, Family, Flow, Group, Inequality, Job, Maintenance, Material,
    Measure, Passage, Pin, Pipe, Plant, Quantity, Recipe, Requirement, Resource, Shipment, SoftOrder, Tank,
    Task, Timing, Together, Unit, Use, Work,
};
use crate::base::{Span, Time};

impl Plant {
    /// The longest time that divides all of [`Plant::times`].
    pub fn tick(&self) -> Option<Time> {
        let tick = self.times().into_iter().try_fold(Time::ZERO, |tick, (time, _)| tick.gcd(time));
        tick.filter(|tick| !tick.is_zero())
    }

    /// Every fixed time within the horizon that a schedule depends on. A grid that has them all loses no schedule,
    /// unless a duration varies. The times of a frozen schedule are not among them, nor are the periods of a plan.
    pub fn times(&self) -> Vec<(Time, Span)> {
        #[rustfmt::skip]
        let Plant {
            horizon, travel, campaigns, units, tanks, pipes, materials, resources, tasks, jobs, families, groups, maintenance,
            deliveries, orders, requirements, soft_orders, pins, together, heat: _, operation: _, network: _, pipeline: _,
            name: _, step: _, coarser_steps: _, date_order: _, amounts: _, forbid_swaps: _, starts: _, frozen: _, periods: _, objective: _, later_ranks: _, crews: _,
        } = self;
        let mut times = vec![(horizon.value, horizon.span)];
        let mut add =
            |span: Span, stated: &[Option<Time>]| times.extend(stated.iter().flatten().map(|t| (*t, span)));
        let heat = self.counted_heat();
        heat.iter().for_each(|heat| add(heat.span, &[Some(heat.min_match)]));
        for task in tasks.values() {
            let Task {
                recipes,
                span,
                release,
                deadline,
                name: _,
                stage: _,
                family: _,
                count: _,
                cleaning: _,
                pausable: _,
            } = task;
            add(*span, &[Some(*release).filter(|release| !release.is_zero()), *deadline]);
            for Recipe {
                span,
                inputs,
                outputs,
                duration,
                uses,
                streams,
                unit: _,
                rate: _,
                size: _,
                cost: _,
                setup: _,
            } in recipes
            {
                let Duration { fixed, per_size: _ } = *duration;
                add(*span, &[(!duration.varies()).then_some(fixed)]);
                for Flow { after, material: _, fraction: _, range: _ } in inputs.iter().chain(outputs) {
                    add(*span, &[*after]);
                }
                uses.iter().for_each(|Use { part, resource: _, amount: _ }| add(*span, &[part.length()]));
                for (from, to) in streams.iter().filter(|_| heat.is_some()).filter_map(|stream| stream.during)
                {
                    add(*span, &[Some(from), Some(to)]);
                }
            }
        }
        for &Shipment { time, span, material: _, amount: _ } in deliveries.iter().chain(orders) {
            add(span, &[Some(time)]);
        }
        for Resource { span, capacity, price, name: _, closed: _ } in resources.values() {
            capacity.pieces().iter().chain(price.pieces()).for_each(|(time, _)| add(*span, &[Some(*time)]));
        }
        let due_counts = self.counts(Measure::Tardiness).or(self.counts(Measure::Earliness)).is_some();
        for job in jobs.values() {
            #[rustfmt::skip]
            let Job {
                span, release, deadline, due, passages,
                name: _, lots: _, weight: _, stated_storage: _, stages: _, holds: _, tasks: _, same_unit: _, after: _,
            } = job;
            add(*span, &[Some(*release), *deadline, due.filter(|_| due_counts)]);
            let waits =
                passages.iter().flat_map(|&Passage { min_wait, max_wait, storage: _ }| [min_wait, max_wait]);
            waits.flatten().for_each(|wait| add(wait.span, &[Some(wait.value)]));
        }
        travel.values().for_each(|rule| add(rule.span, &[Some(rule.value)]));
        for material in materials.values() {
            #[rustfmt::skip]
            let Material {
                shelf_life, matures,
                name: _, span: _, bought: _, initial: _, storage: _, minimum: _, price: _, holding_cost: _, tanks: _, routed: _,
            } = material;
            shelf_life.iter().chain(matures).for_each(|age| add(age.span, &[Some(age.value)]));
        }
        for Unit { changeovers, closed: _, name: _, span: _, tasks: _, last_ran: _ } in units.values() {
            for &ChangeoverRule { work, span, crew: _, waiver: _ } in changeovers.values() {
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
        for Requirement { condition, span, holds_a_rank: _, in_each_period: _ } in requirements {
            for Inequality { lag, terms: _, limit: _ } in condition.inequalities() {
                add(*span, &[*lag]);
            }
        }
        for (quantity, span) in self.quantities() {
            match quantity {
                Quantity::Stock(_, time) => add(span, &[Some(time)]),
                Quantity::Batches(_, _)
                | Quantity::Amount(_)
                | Quantity::Start(_)
                | Quantity::End(_)
                | Quantity::Measure(_) => {}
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
        for Campaign { name: _, span: _, members: _, units: _, in_order: _ } in campaigns.values() {}
        for Tank { name: _, span: _, holds: _, capacity: _, initial: _ } in tanks.values() {}
        for Pipe { material: _, from: _, to: _, span: _ } in pipes {}
        for Family { name: _, span: _, members: _, consecutive: _ } in families.values() {}
        for Group { name: _, span: _, families: _ } in groups.values() {}
        for Together { family: _, partner: _, span: _ } in together {}
        times.retain(|(time, _)| *time <= horizon.value);
        times
    }
}
