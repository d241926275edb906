//! What can be judged only when the whole list is placed.

use super::{Booking, Timetable};
use crate::plant::UnitId;
use crate::solve::strategies::search::activity::{Activity, Work};
use crate::solve::strategies::search::problem::{ChangeWork, TRACE};

/// The weight of the mean end of the units, beside that of the makespan.
pub const MEAN_END: f64 = 0.3;

#[derive(Clone, Copy, Debug)]
pub struct Score {
    /// The objective, as a sum to minimise.
    pub objective: f64,
    /// In hours. The schedule is valid if this is 0.
    pub violation: f64,
    /// Tells apart the many schedules that share a makespan.
    pub tie_break: f64,
}

impl Timetable<'_> {
    pub(super) fn finish(&mut self) -> Score {
        let (problem, plant) = (self.problem, self.problem.plant);
        for (id, order) in problem.shipments.iter().filter(|(_, shipment)| shipment.is_served_last) {
            self.ship(&Activity::new(Work::Shipment(id), order.amount), id);
        }
        for (id, store) in problem.stores.iter() {
            let stock = &self.stocks[id];
            let beyond = (stock.level() - store.capacity).max(if stock.supplies.is_empty() {
                -stock.level()
            } else {
                0.0
            });
            if let Some(last) = stock.supplies.last().or(stock.takes.last()).filter(|_| beyond > TRACE) {
                self.violate(beyond * problem.hours_to_make[last.material]);
            }
            if store.keeps <= problem.horizon {
                self.judge_leftovers(id);
            }
        }
        for &task in &problem.counted_tasks {
            let (count, batches) = (plant.tasks[task].count, self.batches[task]);
            let beyond =
                count.min.saturating_sub(batches) + count.max.map_or(0, |most| batches.saturating_sub(most));
            self.violate(2.0 * f64::from(beyond) * problem.usual_hours);
        }
        let (owed, ends) =
            self.units.values().fold((0, 0.0), |(owed, ends), unit| (owed + unit.owed, ends + unit.free));
        self.violate(f64::from(owed) * problem.usual_hours);
        let weights = &problem.weights;
        let periods = plant.units.ids().filter(|_| weights.repeats).map(|unit| self.period(unit));
        let (cycle_time, all_periods) =
            periods.fold((0.0, 0.0), |(most, all), period| (period.max(most), all + period));
        self.exchange_heat();
        self.judge_rules(cycle_time);
        Score {
            objective: self.totals.worth
                + weights.cost * self.totals.cost
                + weights.changeover_time * self.totals.changeover_time
                + weights.utility * self.totals.utility
                + weights.makespan * self.totals.makespan
                + weights.cycle_time * cycle_time,
            violation: self.totals.violation,
            tie_break: MEAN_END * (weights.makespan * ends + weights.cycle_time * all_periods)
                / plant.units.len().max(1) as f64,
        }
    }

    /// From the start of a unit's first batch until it is ready for that batch again.
    fn period(&mut self, unit: UnitId) -> f64 {
        let problem = self.problem;
        let on_unit = |booking: &Booking| {
            Some((booking.start, booking.mode().filter(|mode| problem.modes[*mode].unit == unit)?))
        };
        let Some((start, first)) = self.bookings.iter().find_map(on_unit) else { return 0.0 };
        let change = problem.units[unit].changes.get(self.units[unit].product, problem.modes[first].product);
        self.violate(if change.work == ChangeWork::Timed { 0.0 } else { problem.usual_hours });
        self.units[unit].free + change.hours - start
    }
}
