//! Removes the starts of a job's stage that leave no time for the stages before or after it.
//!
//! Every lot passes every stage, in order. So a stage starts no earlier than the one before can end, and ends no later
//! than the next can start. No valid schedule has a start that is removed.

use crate::lower::Pass;
use crate::lower::grid::{Grid, OperationId};
use crate::plant::TaskId;

pub const TIME_WINDOWS: Pass = Pass {
    name: "time-windows",
    summary: "a stage has no start that leaves too little time for the rest of its job",
    in_o1: true,
};

impl Grid<'_> {
    pub(in crate::lower::grid) fn narrow_time_windows(&mut self) {
        for job in self.plant.jobs.values() {
            for pair in job.stages.windows(2) {
                let ends = self
                    .possible_batches(pair[0])
                    .map(|id| self.operations[id].starts.start() + self.operations[id].length);
                let earliest = ends.min().unwrap_or(0);
                self.narrow(pair[1], earliest, i64::MAX);
            }
            for pair in job.stages.windows(2).rev() {
                let latest = self.possible_batches(pair[1]).map(|id| *self.operations[id].starts.end()).max();
                self.narrow(pair[0], 0, latest.unwrap_or(i64::MAX));
            }
        }
    }

    fn possible_batches(&self, stage: TaskId) -> impl Iterator<Item = OperationId> {
        let possible = |id: &OperationId| {
            self.operations[*id].begins().is_some() && !self.operations[*id].starts.is_empty()
        };
        self.task_operations[stage].iter().copied().filter(possible)
    }

    /// A start that must happen stays, so that a pin outside the window makes the plant infeasible.
    fn narrow(&mut self, stage: TaskId, earliest_start: i64, latest_end: i64) {
        for &id in &self.task_operations[stage] {
            let operation = &mut self.operations[id];
            if operation.forced.is_empty() && operation.placement.is_none() {
                let (first, last) = operation.starts.clone().into_inner();
                operation.starts = first.max(earliest_start)..=last.min(latest_end - operation.length);
            }
        }
    }
}
