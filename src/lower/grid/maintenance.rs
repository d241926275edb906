//! Maintenance, with start m[t]:
//!
//! ```text
//! once:     sum of m[t] over its window = 1
//! every T:  batches on a unit that end at t <= sum of m[t'] for t - T - duration <= t' < t,  for t > T
//! ```

use std::ops::RangeInclusive;

use super::{Builder, Grid, Operation, OperationId, Role};
use crate::base::Time;
use crate::milp::model::Label;
use crate::plant::{Maintenance, MaintenanceId, Timing};

impl Grid<'_> {
    pub(super) fn add_maintenance(&mut self) {
        let (plant, last) = (self.plant, self.clock.last);
        for (id, maintenance) in plant.maintenance.iter() {
            let (earliest, latest) = match maintenance.timing {
                Timing::Once { earliest, latest } => (earliest, latest),
                Timing::Every(_) => (Time::ZERO, plant.horizon.value),
            };
            let (label, earliest) = (Label::of(&maintenance.name), earliest.max(plant.frozen_until()));
            let beyond = if earliest <= latest { self.points.window(latest).early.min(last) + 1 } else { 0 };
            // A window with no time point in it is entered from the point before.
            let first = self.points.window(earliest).late.max(self.points.free).min(beyond - 1).max(0);
            let start = self.points.time(first).max(earliest);
            self.add_operation(self.occurrence(id, label.clone(), first..=beyond - 1, start));
            let frozen = plant.frozen.iter().flat_map(|frozen| &frozen.maintenance);
            for &(_, start) in frozen.filter(|(of, _)| *of == id) {
                let t = self.points.near(start).early;
                let occurrence =
                    self.occurrence(id, label.dot(&Label::number(t)).of_kind("frozen"), t..=t, start);
                self.add_operation(Operation { forced: vec![t], ..occurrence });
            }
        }
    }

    /// At the first of `starts`, it truly starts at `start`.
    fn occurrence(
        &self,
        id: MaintenanceId,
        label: Label,
        starts: RangeInclusive<i64>,
        start: Time,
    ) -> Operation {
        let (maintenance, first, last) = (&self.plant.maintenance[id], *starts.start(), self.clock.last);
        let length = (self.points.near(start + maintenance.duration).late - first).clamp(1, last + 1);
        let on = self.equipment.iter().filter(|(_, pool)| maintenance.units.contains(&pool.units[0]));
        let role = Role::Maintenance { id, delay: start - self.points.time(first) };
        let bare = Operation::bare(
            role,
            vec![label],
            maintenance.span,
            on.map(|(id, _)| id).collect(),
            length,
            last,
        );
        Operation { starts: first..=(last - length).min(*starts.end()), ..bare }
    }

    /// The occurrences that are still to place, and then those that are frozen.
    pub(super) fn occurrences(&self, maintenance: MaintenanceId) -> Vec<OperationId> {
        let own = |op: &Operation| matches!(op.role, Role::Maintenance { id, .. } if id == maintenance);
        self.operations.iter().filter(|(_, operation)| own(operation)).map(|(id, _)| id).collect()
    }
}

impl Builder<'_, '_> {
    pub(super) fn maintenance(&mut self) {
        for (id, maintenance) in self.grid.plant.maintenance.iter() {
            let occurrences = self.grid.occurrences(id);
            match maintenance.timing {
                Timing::Once { .. } => {
                    let once = self.series("once", occurrences[0]);
                    let starts = occurrences.iter().flat_map(|id| self.starts[*id].columns());
                    self.model.row(once).terms(starts, 1.0).equals(1.0);
                }
                Timing::Every(period) => self.recurrence(&occurrences, maintenance, period),
            }
            self.separation(&occurrences, maintenance);
        }
    }

    fn recurrence(&mut self, occurrences: &[OperationId], maintenance: &Maintenance, period: Time) {
        let (grid, points) = (self.grid, &self.grid.points);
        let operation = &grid.operations[occurrences[0]];
        for &equipment in &operation.equipment {
            let ends = self.ends(&grid.operations_on(equipment, |operation| operation.ends().is_some()));
            let series = self.model.series(
                "overdue",
                &[&operation.labels[0], &grid.equipment[equipment].label],
                operation.span,
            );
            for t in points.window(period).early.min(points.last) + 1..=points.last {
                let recent = points.window(points.time(t) - period - maintenance.duration).late..=t - 1;
                let starts = occurrences.iter().flat_map(|id| self.starts[*id].over(recent.clone()));
                self.model.row(series.at(t)).lagged(&ends, t, 1.0).terms(starts, -1.0).at_most(0.0);
            }
        }
    }
}
