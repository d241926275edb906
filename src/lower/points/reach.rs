//! What the recipes alone tell: how soon each operation can start, how many batches the orders need, and so about
//! how many points.

use std::collections::BTreeSet;

use super::{Fit, Move, Network, Operation, OperationId, Role, StoreId};
use crate::base::Table;
use crate::lower::{Level, PointCount};
use crate::plant::{Plant, Sense, Timing};

/// With a point on every step the times are fixed. About this many such points cost a solver as much as a free one.
const FIXED_FOR_A_FREE_POINT: f64 = 6.0;

/// An ample number of points is at most twice the fewest, and this many more.
const MOST_LEAP: f64 = 8.0;

/// The fewest batches that some operations must have between them.
pub struct Demand {
    pub store: StoreId,
    pub makers: Vec<OperationId>,
    pub batches: f64,
    /// If the smallest of them made it all.
    pub small_batches: f64,
}

pub fn count(plant: &Plant, level: Level) -> PointCount {
    Network::new(plant).count(level)
}

impl Network<'_> {
    pub fn count(&self, level: Level) -> PointCount {
        let beyond = self.operations.values().map(Operation::intervals).sum::<usize>() as i64 + 1;
        let first = self.first_points(beyond);
        let reachable = self.operations.iter().filter(|(id, _)| first[*id] < beyond);
        let chain = reachable.map(|(id, operation)| first[id] as usize + operation.intervals()).max();
        let longest = self
            .operations
            .values()
            .filter(|op| op.runs().is_some() && op.rate.is_none())
            .map(|op| op.hours(op.size.max));
        // Making as much as possible fills the horizon, unless every task has a count.
        let unlimited = self.plant.tasks.values().any(|task| task.count.max.is_none());
        let filling =
            longest.reduce(f64::max).filter(|_| unlimited && self.plant.objective.sense == Sense::Maximize);
        let intervals = [
            chain.unwrap_or(0) as f64,
            self.busiest_unit(),
            self.anchors.len() as f64 + 1.0,
            filling.map_or(0.0, |longest| (self.horizon / longest).floor()),
        ];
        let most = self.common_step().map(|step| (self.plant.horizon.value.floor(step) as f64 + 1.0) as u32);
        let within = |points: f64| (points as u32).min(most.unwrap_or(u32::MAX)).max(2);
        let fewest = intervals.into_iter().fold(1.0, f64::max) + 1.0;
        match most {
            Some(all) if level == Level::Optimized && f64::from(all) <= FIXED_FOR_A_FREE_POINT * fewest => {
                PointCount { fewest: all.max(2), likely: all.max(2), ample: all.max(2), most }
            }
            _ => {
                let ample = (self.small_batches() + 1.0).min(2.0 * fewest + MOST_LEAP);
                let likely = (fewest + 2.0).max(if filling.is_some() { 0.0 } else { ample });
                PointCount { fewest: within(fewest), likely: within(likely), ample: within(ample), most }
            }
        }
    }

    /// The batches on the busiest unit if the quickest or the smallest do the work.
    fn small_batches(&self) -> f64 {
        let (plant, demands) = (self.plant, self.demands());
        let mut served = self.operations.map(|_, _| Vec::new());
        for (position, demand) in demands.iter().enumerate() {
            demand.makers.iter().for_each(|maker| served[*maker].push(position));
        }
        let on_unit = |unit| {
            let batches =
                || self.on(unit).filter_map(|(id, op)| Some((id, op, plant.tasks[op.batch()?].count)));
            let fitting = batches()
                .map(|(_, op, _)| (self.horizon / op.hours(op.size.max)).floor())
                .fold(0.0, f64::max);
            let allowed: f64 = batches().map(|(.., count)| count.max.map_or(f64::INFINITY, f64::from)).sum();
            let here = BTreeSet::from_iter(batches().flat_map(|(id, ..)| &served[id])).into_iter();
            let needed = here
                .map(|demand| demands[*demand].small_batches)
                .chain(batches().map(|(.., count)| count.min.into()));
            fitting.min(allowed).min(if plant.objective.sense == Sense::Maximize {
                f64::INFINITY
            } else {
                needed.sum()
            })
        };
        plant.units.ids().map(on_unit).fold(0.0, f64::max)
    }

    /// The operations that the busiest unit must run, with those that have a choice of units shared out evenly.
    fn busiest_unit(&self) -> f64 {
        let (plant, mut least) = (self.plant, self.operations.map(|_, _| 0.0_f64));
        let batches = &self.task_operations;
        let counted = plant.tasks.iter().map(|(id, task)| (batches[id].clone(), task.count.min.into()));
        for (makers, batches) in
            self.demands().into_iter().map(|demand| (demand.makers, demand.batches)).chain(counted)
        {
            makers.iter().for_each(|id| least[*id] = least[*id].max(batches / makers.len() as f64));
        }
        for (id, operation) in self.operations.iter() {
            // An order that cannot be met should not ask for a huge model.
            least[id] = least[id].min(self.horizon / operation.hours(operation.size.max).max(0.0) + 1.0);
            match operation.role {
                Role::Member(_, campaign) => least[campaign] = least[campaign].max(least[id].min(1.0)),
                Role::Maintenance(m) if matches!(plant.maintenance[m].timing, Timing::Once { .. }) => {
                    least[id] = 1.0
                }
                _ => {}
            }
        }
        let load = |unit| self.on(unit).map(|(id, op)| least[id] * op.intervals() as f64).sum::<f64>();
        plant.units.ids().map(load).fold(0.0, f64::max).floor()
    }

    /// Each move into a store, with its operation.
    fn inflows(&self) -> Table<StoreId, Vec<(OperationId, Move)>> {
        let mut inflows = self.stores.map(|_, _| Vec::new());
        for (id, operation) in self.operations.iter() {
            operation.moves.iter().filter(|m| !m.is_outflow()).for_each(|m| inflows[m.store].push((id, *m)));
        }
        inflows
    }

    /// The first point at which each operation can have its inputs, up to `beyond`.
    pub(super) fn first_points(&self, beyond: i64) -> Table<OperationId, i64> {
        let mut first = self.operations.map(|_, _| 0);
        let inflows = self.inflows();
        loop {
            let stocked = self.stores.map(|id, store| {
                let given =
                    store.initial > store.minimum || store.shipments.iter().any(|(_, amount)| *amount > 0.0);
                let made = inflows[id].iter().copied();
                let arrivals =
                    made.map(|(op, m)| first[op] + m.after.min(self.operations[op].intervals()) as i64);
                if given { 0 } else { arrivals.fold(beyond, i64::min) }
            });
            let later = self.operations.map(|_, operation| {
                let inputs = operation.moves.iter().filter(|m| m.is_outflow() && m.after == 0);
                let needed = inputs.filter(|m| {
                    m.amount.at(operation.size.min) < 0.0 || !self.may_gain_by_running_empty(operation)
                });
                needed.map(|m| stocked[m.store]).max().unwrap_or(0)
            });
            if later.values().eq(first.values()) {
                return first;
            }
            first = later;
        }
    }

    /// Whether it can matter that an operation ends before the next thing starts, anywhere in the plant.
    pub(super) fn end_may_need_a_point(&self, operation: &Operation) -> bool {
        let plant = self.plant;
        let changes_over = operation.units.iter().any(|unit| !plant.units[*unit].changeovers.is_empty());
        if let Role::Maintenance(id) = operation.role {
            return changes_over && !plant.maintenance[id].resets_changeover;
        }
        let job = operation
            .batch()
            .and_then(|task| plant.tasks[task].stage.as_ref())
            .map(|stage| &plant.jobs[stage.job]);
        let mut recurring = plant.maintenance.values().filter(|m| matches!(m.timing, Timing::Every(_)));
        operation.phases.iter().any(|phase| phase.fit == Fit::Exact)
            || changes_over && operation.last_fit() != Some(Fit::Early)
            || job.is_some_and(|job| job.deadline.or(job.due).is_some())
            || recurring.any(|maintenance| maintenance.units.contains(&operation.units[0]))
    }

    fn may_gain_by_running_empty(&self, operation: &Operation) -> bool {
        let plant = self.plant;
        let counted = operation.batch().is_some_and(|task| plant.tasks[task].count.min > 0);
        let paid = operation.cost.fixed < 0.0
            || operation.uses.iter().any(|(id, _)| plant.resources[*id].price.pieces()[0].1 < 0.0);
        let asked = !plant.requirements.is_empty() || !plant.pins.is_empty();
        counted
            || paid
            || asked
            || operation.units.iter().any(|unit| !plant.units[*unit].changeovers.is_empty())
    }

    /// Orders, propagated back through each task that is the only maker of a material.
    pub(super) fn demands(&self) -> Vec<Demand> {
        let owed = self.stores.map(|_, store| {
            store.minimum - store.initial - store.shipments.iter().map(|(_, amount)| amount).sum::<f64>()
        });
        let yields = self.inflows().map(|_, inflows| {
            let made = inflows.chunk_by(|a, b| a.0 == b.0).map(|moves| {
                let most = moves.iter().map(|(id, m)| m.amount.at(self.operations[*id].size.max));
                (moves[0].0, most.sum::<f64>())
            });
            made.filter(|(_, most)| *most > 0.0).collect::<Vec<_>>()
        });
        let batches = &self.task_operations;
        let mut needed = owed.clone();
        // Each round is valid by itself, so a recycle can be cut short.
        for _ in 0..self.plant.tasks.len().min(20) {
            let mut next = owed.clone();
            for task in self.plant.tasks.ids() {
                let operations = || batches[task].iter().map(|id| &self.operations[*id]);
                let moved = BTreeSet::from_iter(operations().flat_map(|op| &op.moves).map(|m| m.store));
                let per_size = |store, outflow: bool| {
                    let share = move |op: &Operation| {
                        op.moves
                            .iter()
                            .filter(|m| m.store == store && m.is_outflow() == outflow)
                            .map(|m| m.amount.per_size.abs())
                            .sum::<f64>()
                    };
                    operations().map(share)
                };
                let own = |store: &StoreId| {
                    needed[*store] > 0.0
                        && !yields[*store].is_empty()
                        && yields[*store].iter().all(|(id, _)| self.operations[*id].batch() == Some(task))
                };
                let size = moved
                    .iter()
                    .copied()
                    .filter(own)
                    .map(|store| needed[store] / per_size(store, false).fold(0.0, f64::max))
                    .fold(0.0, f64::max);
                for &store in moved.iter().filter(|_| size > 0.0 && size.is_finite()) {
                    next[store] += size * per_size(store, true).fold(f64::INFINITY, f64::min);
                }
            }
            needed = next;
        }
        let demand = |(store, makers): (StoreId, &Vec<(OperationId, f64)>)| {
            let most = makers.iter().map(|(_, most)| *most).reduce(f64::max)?;
            let batches = (needed[store] / most - 1e-6).ceil();
            (batches > 0.0).then(|| Demand {
                store,
                makers: makers.iter().map(|(id, _)| *id).collect(),
                batches,
                small_batches: (needed[store] / makers.iter().map(|(_, most)| *most).fold(most, f64::min)
                    - 1e-6)
                    .ceil(),
            })
        };
        yields.iter().filter_map(demand).collect()
    }
}
