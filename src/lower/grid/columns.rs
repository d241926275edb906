//! The start w[i,t] and size b[i,t] of each operation (Kondili, Pantelides and Sargent 1993):
//!
//! ```text
//! min[i] w[i,t] <= b[i,t] <= max[i] w[i,t]
//! least count <= sum of w over a task <= greatest count
//! ```
//!
//! A size that cannot vary has no column: it is `size * w`.

use super::{Builder, Move, OperationId, Role};
use crate::lower::{labels, rules};
use crate::milp::model::{Domain, Label, Lagged, SeriesId};
use crate::plant::Affine;

impl Builder<'_, '_> {
    pub(super) fn starts_and_sizes(&mut self) {
        for (id, operation) in self.grid.operations.iter() {
            let [start, size, size_min, size_max] = match operation.role {
                Role::Batch { .. } => ["start", "size", "size_min", "size_max"],
                Role::Wait(_) => ["wait", "wait_size", "wait_min", "wait_max"],
                Role::Release(_) => ["release", "release_size", "release_min", "release_max"],
                Role::Changeover(_) => ["changeover"; 4],
                Role::Maintenance { .. } => ["maintenance"; 4],
            };
            let (units, range) = (self.grid.equipment[operation.equipment[0]].count(), operation.size);
            let start = self.series(start, id);
            let start = self.model.timeline(start, operation.starts.clone(), Domain::whole(units));
            self.starts.push(start);
            let barred = operation.barred.iter().flat_map(|barred| start.over(barred.clone()));
            for column in barred.chain(operation.spare.iter().filter_map(|t| start.at(*t))) {
                self.model.columns[column].domain = Domain::whole(0.0);
            }
            for column in operation.forced.iter().filter_map(|t| start.at(*t)) {
                self.model.columns[column].domain = Domain { lower: 1.0, ..Domain::BINARY };
            }
            if range.min == range.max {
                self.sizes.push(None);
                continue;
            }
            let [size, size_min, size_max] = [size, size_min, size_max].map(|family| self.series(family, id));
            let size = self.model.timeline(size, operation.starts.clone(), Domain::NON_NEGATIVE);
            self.sizes.push(Some(size));
            for (t, start) in start.iter() {
                self.model.row(size_max.at(t)).term(size.at(t), 1.0).term(start, -range.max).at_most(0.0);
            }
            for (t, start) in start.iter().filter(|_| range.min > 0.0) {
                self.model.row(size_min.at(t)).term(size.at(t), 1.0).term(start, -range.min).at_least(0.0);
            }
        }
    }

    pub(super) fn counts(&mut self) {
        let grid = self.grid;
        for (id, task) in grid.plant.tasks.iter() {
            let batches =
                grid.task_operations[id].iter().filter(|id| grid.operations[**id].begins().is_some());
            for (family, relation, limit) in rules::count_limits(task.count) {
                let series = self.model.series(family, &[&labels::task(grid.plant, id)], task.span);
                let starts = batches.clone().flat_map(|batch| self.starts[*batch].columns());
                self.model.row(series).terms(starts, 1.0).end(relation, limit);
            }
        }
    }

    /// A series named after an operation.
    pub fn series(&mut self, family: &'static str, id: OperationId) -> SeriesId {
        let operation = &self.grid.operations[id];
        self.model.series(family, &operation.labels.iter().collect::<Vec<&Label>>(), operation.span)
    }

    /// `amount` for each of the operation's starts `lag` steps ago.
    pub fn amount(&self, id: OperationId, amount: Affine, lag: i64) -> impl Iterator<Item = Lagged> + use<> {
        let terms = match self.sizes[id] {
            Some(size) => [self.starts[id].lagged(lag, amount.fixed), size.lagged(lag, amount.per_size)],
            None => {
                [amount.at(self.grid.operations[id].size.max), 0.0].map(|c| self.starts[id].lagged(lag, c))
            }
        };
        terms.into_iter().filter(|term| term.coefficient != 0.0)
    }

    /// What some moves add to their store at a time point.
    pub fn moved(&self, moves: impl Iterator<Item = (OperationId, Move)>) -> Vec<Lagged> {
        moves.flat_map(|(id, movement)| self.moved_after(id, movement, movement.lag())).collect()
    }

    /// What a move adds to its store, for each start `lag` steps ago.
    pub fn moved_after(
        &self,
        id: OperationId,
        movement: Move,
        lag: i64,
    ) -> impl Iterator<Item = Lagged> + use<> {
        let chosen = movement.chosen.map(|(flow, share)| {
            self.chosen[&(id, flow)].lagged(lag, share.copysign(movement.amount.per_size))
        });
        self.amount(id, if chosen.is_some() { Affine::default() } else { movement.amount }, lag).chain(chosen)
    }

    /// How many of some operations start at a time point.
    pub fn begins(&self, operations: &[OperationId]) -> Vec<Lagged> {
        operations.iter().map(|id| self.starts[*id].lagged(0, 1.0)).collect()
    }

    /// How many end at it.
    pub fn ends(&self, operations: &[OperationId]) -> Vec<Lagged> {
        operations.iter().map(|id| self.starts[*id].lagged(self.grid.operations[*id].length, 1.0)).collect()
    }

    /// How many run in the period that follows it.
    pub fn running(&self, operations: &[OperationId]) -> Vec<Lagged> {
        let lags = |&id: &OperationId| (0..self.grid.operations[id].length).map(move |lag| (id, lag));
        operations.iter().flat_map(lags).map(|(id, lag)| self.starts[id].lagged(lag, 1.0)).collect()
    }
}
