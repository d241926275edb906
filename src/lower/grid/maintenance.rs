//! Maintenance, with start m[t]:
//!
//! ```text
//! once:     sum of m[t] over its window = 1
//! every T:  batches on a unit that end at t <= sum of m[t'] for t - T - duration <= t' < t,  for t > T
//! ```

use super::{Builder, Grid, Operation, OperationId, Role};
use crate::base::Time;
use crate::model::Label;
use crate::plant::Timing;

impl Grid<'_> {
    pub(super) fn add_maintenance(&mut self) {
        let (plant, step, last) = (self.plant, self.clock.step, self.clock.last);
        for (id, maintenance) in plant.maintenance.iter() {
            let (earliest, latest) = match maintenance.timing {
                Timing::Once { earliest, latest } => (earliest, latest),
                Timing::Every(_) => (Time::ZERO, plant.horizon.value),
            };
            // A window with no time point in it is entered from the point before.
            let first = earliest.ceil(step).min(latest.floor(step)).min(last + 1);
            let delay = (earliest - step.times(first)).max(Time::ZERO);
            let length = (delay + maintenance.duration).ceil(step).min(last + 1);
            let on = self.equipment.iter().filter(|(_, pool)| maintenance.units.contains(&pool.units[0]));
            let (role, labels) = (Role::Maintenance { id, delay }, vec![Label::of(&maintenance.name)]);
            let bare =
                Operation::bare(role, labels, maintenance.span, on.map(|(id, _)| id).collect(), length, last);
            self.add_operation(Operation { starts: first..=latest.floor(step).min(last - length), ..bare });
        }
    }
}

impl Builder<'_, '_> {
    pub(super) fn maintenance(&mut self) {
        for (id, operation) in self.grid.operations.iter() {
            let Role::Maintenance { id: maintenance, .. } = operation.role else { continue };
            let maintenance = &self.grid.plant.maintenance[maintenance];
            match maintenance.timing {
                Timing::Once { .. } => {
                    let once = self.series("once", id);
                    self.model.row(once).terms(self.starts[id].columns(), 1.0).equals(1.0);
                }
                Timing::Every(period) => self.recurrence(id, period, maintenance.duration),
            }
            self.separation(id, maintenance);
        }
    }

    fn recurrence(&mut self, id: OperationId, period: Time, duration: Time) {
        let (grid, clock) = (self.grid, self.grid.clock);
        let operation = &grid.operations[id];
        let reach = (period + duration).floor(clock.step);
        for &equipment in &operation.equipment {
            let ends = self.ends(&grid.operations_on(equipment, |operation| operation.ends().is_some()));
            let series = self.model.series(
                "overdue",
                &[&operation.labels[0], &grid.equipment[equipment].label],
                operation.span,
            );
            for t in period.floor(clock.step).min(clock.last) + 1..=clock.last {
                self.model
                    .row(series.at(t))
                    .lagged(&ends, t, 1.0)
                    .terms(self.starts[id].over(t - reach..=t - 1), -1.0)
                    .at_most(0.0);
            }
        }
    }
}
