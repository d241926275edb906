//! Maintenance and families. A maintenance lies somewhere between its two points, so it needs none of its own.
//!
//! ```text
//! once:     one start,   it starts at n => T[n] <= latest,   it finishes at n => T[n] >= earliest + duration
//! every P:  since[n] <= T[n],   it does not finish at n => since[n] <= since[n-1]
//!           a batch on its units ends at n => T[n] <= since[n-1] + P
//! ```

use super::{Builder, OperationId, Role, at, total};
use crate::lower::campaigns::{self, Starts};
use crate::lower::labels;
use crate::milp::model::{Constraint, Domain, Relation};
use crate::plant::{Timing, UnitId};

impl Builder<'_, '_> {
    pub(super) fn maintenance(&mut self) {
        let plant = self.network.plant;
        for (id, operation) in self.network.operations.iter() {
            let Role::Maintenance(maintenance) = operation.role else { continue };
            let (maintenance, starts) = (&plant.maintenance[maintenance], self.starts([id]));
            match maintenance.timing {
                Timing::Once { earliest, latest } => {
                    let once = self.model.series("once", &[&operation.labels[0]], operation.span);
                    self.model.row(once).linear(&total(&starts), 1.0).equals(1.0);
                    self.window("starts_by", id, &starts, Relation::AtMost, latest.hours());
                    self.window(
                        "ends_from",
                        id,
                        &self.ends([id]),
                        Relation::AtLeast,
                        (earliest + maintenance.duration).hours(),
                    );
                }
                Timing::Every(period) => self.recurrence(id, period.hours()),
            }
            let units: Vec<Starts> = operation.units.iter().map(|unit| self.all_starts(*unit)).collect();
            campaigns::separation(&mut self.model, plant, maintenance, &starts, &units);
        }
        let units: Vec<Starts> = plant.units.ids().map(|unit| self.all_starts(unit)).collect();
        campaigns::consecutive(&mut self.model, plant, &units);
    }

    fn all_starts(&self, unit: UnitId) -> Starts {
        let on = self.network.on(unit);
        let batches = on.clone().filter_map(|(id, operation)| Some((id, operation.runs()?)));
        Starts {
            unit: labels::unit(self.network.plant, unit),
            last: self.last,
            batches: batches
                .flat_map(|(id, task)| self.starts([id]).into_iter().map(move |start| (task, start)))
                .collect(),
            maintenance: self
                .starts(on.filter(|(_, operation)| operation.runs().is_none()).map(|(id, _)| id)),
        }
    }

    fn recurrence(&mut self, id: OperationId, period: f64) {
        let (network, operation) = (self.network, &self.network.operations[id]);
        let (label, span, finishes) = (&operation.labels[0], operation.span, self.ends([id]));
        let [since, past] = ["since", "since_past"].map(|family| self.model.series(family, &[label], span));
        let since = self.model.timeline(since, 1..=self.last - 1, Domain::between(0.0, network.horizon));
        for (n, column) in since.iter() {
            self.model.row(past.at(n)).term(column, 1.0).term(self.times.at(n), -1.0).at_most(0.0);
            let rise = at(&[since.lagged(0, 1.0), since.lagged(1, -1.0)], n);
            let stays = vec![Constraint::new(rise, Relation::AtMost, 0.0)];
            self.cases("since_stays", &[label], n, span, [(at(&finishes, n).complement(), stays)]);
        }
        for &unit in &operation.units {
            let labels = [label, &labels::unit(network.plant, unit)];
            let ends = self.ends(network.on(unit).filter(|(_, op)| op.runs().is_some()).map(|(id, _)| id));
            for n in 1..=self.last {
                let in_time =
                    Constraint::new(self.time(n).plus(since.at(n - 1), -1.0), Relation::AtMost, period);
                self.cases("overdue", &labels, n, span, [(at(&ends, n), vec![in_time])]);
            }
            if self.optimized() {
                let work = total(&self.on_unit(unit, |op, _| op.runs().is_some()).start.hours);
                let series = self.model.series("enough_maintenance", &labels, span);
                self.model.row(series).linear(&work, 1.0).linear(&total(&finishes), -period).at_most(period);
            }
        }
    }
}
