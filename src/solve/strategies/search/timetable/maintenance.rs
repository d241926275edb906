//! Maintenance. One that recurs need not be in the list: a batch that would be overdue gets it first.

use super::choice::Readiness;
use super::unit::Held;
use super::{Booking, Timetable, Undo};
use crate::plant::{MaintenanceId, UnitId};
use crate::solve::strategies::search::activity::Work;
use crate::solve::strategies::search::problem::{ChangeWork, INSTANT, Mode};

/// The time since the last occurrence of a maintenance.
#[derive(Clone, Copy)]
pub struct Period {
    since: f64,
    /// The groups that hold all that has run in it, one bit for each that the maintenance separates.
    groups: u128,
    occurrences: u32,
}

impl Period {
    pub const FIRST: Period = Period { since: 0.0, groups: u128::MAX, occurrences: 0 };

    pub fn is_first(self) -> bool {
        self.occurrences == 0
    }
}

impl Timetable<'_> {
    pub(super) fn maintenance_readiness(&self, id: MaintenanceId) -> Readiness {
        let is_busy = |unit: &UnitId| {
            self.is_held(*unit)
                || self.units[*unit].owed > 0
                || self.family_goes_on(*unit)
                || self.campaign_goes_on(*unit)
        };
        if self.problem.plant.maintenance[id].units.iter().any(is_busy) {
            Readiness::Premature
        } else {
            Readiness::Ready
        }
    }

    pub(super) fn place_maintenance(&mut self, position: usize, id: MaintenanceId) -> bool {
        let activity = self.list[position];
        let (start, end) = self.maintain(position, id, activity.not_before, activity.is_past);
        (self.list[position].placed.start, self.list[position].placed.end) = (start, end);
        true
    }

    fn maintain(&mut self, position: usize, id: MaintenanceId, not_before: f64, is_past: bool) -> (f64, f64) {
        let (problem, stated) = (self.problem, &self.problem.plant.maintenance[id]);
        let own = &problem.maintenance[id];
        let earliest = not_before.min(own.latest).max(own.earliest).max(problem.frozen_until);
        let start = if is_past {
            not_before
        } else {
            stated.units.iter().map(|unit| self.units[*unit].free).fold(earliest, f64::max)
        };
        let end = start + own.hours;
        self.violate(start - own.latest);
        for &unit in &stated.units {
            let is_taken = matches!(self.units[unit].held, Held::Until(_)) && self.is_held(unit);
            self.violate(f64::from(self.units[unit].owed + u32::from(is_taken)) * problem.usual_hours);
            let state = self.unit_mut(unit);
            state.interpose(start, end);
            (state.family, state.owed) = (None, 0);
            state.product = state.product.filter(|_| !stated.resets_changeover);
        }
        self.set_period(
            id,
            Period { since: end, occurrences: self.periods[id].occurrences + 1, ..Period::FIRST },
        );
        let work = Work::Maintenance(id);
        self.bookings.push(Booking {
            work,
            operation: None,
            position: position as u32,
            start,
            done: end,
            end,
            size: 0.0,
        });
        (start, end)
    }

    /// Books each recurring maintenance that the batch at a position needs or asks for. With none, it would `end` then.
    pub(super) fn maintain_before(&mut self, position: usize, mode: &Mode, size: f64, end: f64) {
        let (problem, activity) = (self.problem, self.list[position]);
        let all = &problem.units[mode.unit].maintenance;
        for (index, &id) in all.iter().enumerate().filter(|(_, id)| problem.maintenance[**id].recurs()) {
            let (own, stated) = (&problem.maintenance[id], &problem.plant.maintenance[id]);
            let is_forbidden = self.change_due(mode, &activity).work == ChangeWork::Forbidden;
            let is_due = end > self.periods[id].since + own.every + INSTANT
                || self.periods[id].groups & self.groups_of(id, mode) == 0
                || (is_forbidden && stated.resets_changeover);
            let is_asked = activity.placed.needs_maintenance
                || (activity.is_maintained && usize::from(activity.variant) % all.len() == index);
            // A family or a campaign is not interrupted, so its first batch gets the maintenance.
            let family = self.units[mode.unit].family.filter(|(family, _)| Some(*family) == mode.family);
            if let Some(first) = family.map(|(_, first)| first).or_else(|| self.first_in_campaign(mode)) {
                if is_due && !self.list[first as usize].placed.needs_maintenance && self.may_delay() {
                    self.list[first as usize].placed.needs_maintenance = true;
                    self.place_again_from(first as usize, end);
                }
            } else if is_due || is_asked {
                let changeover = if stated.resets_changeover {
                    0.0
                } else {
                    self.likely_hours(self.change_due(mode, &activity))
                };
                let after =
                    self.times(&activity, mode, size, self.units[mode.unit].free + own.hours + changeover);
                // As late as delays nothing, since its period runs from its end. Other units should not wait for that.
                let just_before = if stated.units.len() == 1 { after.start - changeover } else { 0.0 };
                self.maintain(position, id, just_before.max(after.end - own.every) - own.hours, false);
            }
        }
    }

    pub(super) fn maintenance_that_resets(&self, unit: UnitId) -> Option<MaintenanceId> {
        let resets = |id: &MaintenanceId| {
            self.problem.maintenance[*id].recurs() && self.problem.plant.maintenance[*id].resets_changeover
        };
        self.problem.units[unit].maintenance.iter().copied().find(resets)
    }

    /// Whether it may not share a period with what has run, and no maintenance can be added to part them.
    #[inline]
    pub(super) fn is_separated_for_good(&self, mode: &Mode) -> bool {
        let mut once = self.problem.units[mode.unit]
            .maintenance
            .iter()
            .filter(|id| !self.problem.maintenance[**id].recurs());
        once.any(|&id| self.periods[id].groups & self.groups_of(id, mode) == 0)
    }

    /// Whether a batch that ends then does so too long after a maintenance.
    pub(super) fn is_overdue(&self, unit: UnitId, end: f64) -> bool {
        let mut all = self.problem.units[unit].maintenance.iter();
        all.any(|id| end > self.periods[*id].since + self.problem.maintenance[*id].every + INSTANT)
    }

    pub(super) fn enter_periods(&mut self, mode: &Mode, end: f64) {
        for &id in &self.problem.units[mode.unit].maintenance {
            let period = self.periods[id];
            self.violate(end - period.since - self.problem.maintenance[id].every);
            match period.groups & self.groups_of(id, mode) {
                0 => self.violate(self.problem.usual_hours),
                groups if groups != period.groups => self.set_period(id, Period { groups, ..period }),
                _ => {}
            }
        }
    }

    /// All of them, for a mode that is in none.
    fn groups_of(&self, id: MaintenanceId, mode: &Mode) -> u128 {
        let plant = self.problem.plant;
        let Some(family) = plant.tasks[mode.task].family else { return u128::MAX };
        let holding = plant.maintenance[id]
            .separates
            .iter()
            .enumerate()
            .filter(|(_, group)| plant.groups[**group].families.contains(&family));
        holding.map(|(index, _)| 1 << (index % 128)).reduce(|all, one| all | one).unwrap_or(u128::MAX)
    }

    fn set_period(&mut self, id: MaintenanceId, period: Period) {
        self.trail.push(Undo::Period(id, std::mem::replace(&mut self.periods[id], period)));
    }
}
