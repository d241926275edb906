//! Adds an integer for the number of batches of each task on each unit, of each task, on each unit and in all
//! (Velez and Maravelias 2013; Adelgren and Maravelias 2023):
//!
//! ```text
//! batches[i] = sum of w[i,t] over t
//! ```
//!
//! They only name sums of integers, so no solution is lost. Branching on one settles at once all the schedules that
//! differ by shifting a batch in time.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use super::Sum;
use crate::base::Span;
use crate::lower::grid::{Builder, EquipmentId, Grid, OperationId};
use crate::lower::{Pass, labels};
use crate::milp::model::{Col, Domain, Label, Linear};
use crate::plant::TaskId;

pub const BATCH_COUNTS: Pass = Pass {
    name: "batch-counts",
    summary: "the number of batches of each task and unit is an integer to branch on",
    in_o1: true,
};

/// An operation, and those of its starts that are counted.
pub(super) type Counted = (OperationId, RangeInclusive<i64>);

/// The batches of one task on one piece of equipment.
pub(in crate::lower::grid) struct Tally {
    pub task: TaskId,
    pub equipment: EquipmentId,
    pub operations: Vec<Counted>,
    pub labels: [Label; 2],
    pub count: Linear,
}

/// On a longer grid a sum over time is a dense row that slows every relaxation, and one batch more or less matters little.
const MOST_PERIODS: i64 = 240;

impl Builder<'_, '_> {
    /// Whether a pass that sums over the horizon runs. On a long grid it does only if it is asked for by name.
    pub(in crate::lower::grid) fn sums_over_time(&self, pass: &Pass) -> bool {
        self.options.runs(pass)
            && (self.grid.clock.last <= MOST_PERIODS || self.options.passes.contains_key(pass.name))
    }

    /// With the pass off, each count is the sum of its starts.
    pub(in crate::lower::grid) fn tallies(&mut self) -> Vec<Tally> {
        let (grid, plant) = (self.grid, self.grid.plant);
        let mut groups: BTreeMap<(TaskId, EquipmentId), Vec<_>> = BTreeMap::new();
        for (id, starts) in self.useful_starts().iter().filter(|(_, starts)| !starts.is_empty()) {
            let operation = &grid.operations[id];
            if let Some(task) = operation.begins() {
                groups.entry((task, operation.equipment[0])).or_default().push((id, starts.clone()));
            }
        }
        let (mut by_task, mut by_unit): (BTreeMap<_, Vec<Col>>, BTreeMap<_, Vec<Col>>) = Default::default();
        let mut tallies = Vec::new();
        for ((task, unit), operations) in groups {
            let labels = [labels::task(plant, task), grid.equipment[unit].label.clone()];
            let mut counted: Vec<Col> =
                operations.iter().flat_map(|(id, starts)| self.starts[*id].over(starts.clone())).collect();
            if self.sums_over_time(&BATCH_COUNTS) {
                let shortest = grid.shortest(&operations).max(1);
                let fitting = grid.equipment[unit].count() * (grid.stretch(&operations) / shortest) as f64;
                let most = plant.tasks[task].count.max.map_or(fitting, |most| fitting.min(most.into()));
                counted = vec![self.count(&[&labels[0], &labels[1]], plant.tasks[task].span, &counted, most)];
                // The sum over the units of a task with an exact count is no decision.
                if plant.tasks[task].count.max != Some(plant.tasks[task].count.min) {
                    by_task.entry(task).or_default().extend(&counted);
                }
                by_unit.entry(unit).or_default().extend(&counted);
            }
            tallies.push(Tally {
                task,
                equipment: unit,
                operations,
                labels,
                count: Linear { terms: counted.into_iter().map(|c| (c, 1.0)).collect(), constant: 0.0 },
            });
        }
        let all =
            (by_task.len() > 1 && by_unit.len() > 1).then(|| by_task.values().flatten().copied().collect());
        let tasks = by_task.into_iter().map(|(task, counts)| {
            (labels::task(plant, task).of_kind("task"), plant.tasks[task].span, counts)
        });
        let units = by_unit.into_iter().map(|(unit, counts)| {
            (grid.equipment[unit].label.of_kind("unit"), grid.equipment[unit].span, counts)
        });
        let sums =
            tasks.chain(units).chain(all.map(|counts| (Label::of("all"), plant.objective.span, counts)));
        for (label, span, counts) in sums.filter(|(_, _, counts)| counts.len() > 1) {
            let most = counts.iter().map(|count| self.model.columns[*count].domain.upper).sum();
            self.count(&[&label], span, &counts, most);
        }
        tallies
    }

    pub(super) fn count(&mut self, labels: &[&Label], span: Span, parts: &[Col], most: f64) -> Col {
        let [count, defined] =
            ["batches", "batches_are"].map(|family| self.model.series(family, labels, span));
        let count = self.model.column(count, Domain::whole(most));
        self.model.row(defined).term(count, 1.0).terms(parts.iter().copied(), -1.0).equals(0.0);
        self.model.has_counts = true;
        self.sums.push(Sum { column: count, parts: parts.to_vec() });
        count
    }
}

impl Grid<'_> {
    pub(super) fn shortest(&self, counted: &[Counted]) -> i64 {
        counted.iter().map(|(id, _)| self.operations[*id].length).min().unwrap_or(0)
    }

    /// The periods from the first start to the last end.
    pub(super) fn stretch(&self, counted: &[Counted]) -> i64 {
        let first = counted.iter().map(|(_, starts)| *starts.start()).min();
        let last = counted.iter().map(|(id, starts)| starts.end() + self.operations[*id].length).max();
        first.zip(last).map_or(0, |(first, last)| last - first)
    }
}
