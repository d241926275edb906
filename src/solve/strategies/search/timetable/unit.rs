//! What a unit has done so far, and what that allows next: changeovers, cleaning, dilution and families.

use super::Times;
use super::choice::Readiness;
use super::{Booking, Timetable, Undo, bit};
use crate::plant::{CampaignId, FamilyId, UnitId};
use crate::schedule::ChangeoverSlot;
use crate::solve::strategies::search::activity::Activity;
use crate::solve::strategies::search::problem::{
    Change, ChangeWork, INSTANT, Mode, ModeId, OperationId, StoreId, TRACE, Unit,
};

#[derive(Clone, Copy)]
pub struct UnitState {
    /// The end of all that it has.
    pub free: f64,
    /// The longest idle time since its last product, before any cleaning or maintenance that followed.
    gap: (f64, f64),
    pub product: Option<u32>,
    /// The position in the list of its last batch.
    pub last: Option<u32>,
    /// The cleaning modes that have run since its last product, one bit for each.
    cleaned: u64,
    /// The `consecutive` family that is under way, and the position of its first batch.
    pub family: Option<(FamilyId, u32)>,
    /// The campaign of its last batch, if nothing has followed that.
    pub campaign: Option<CampaignId>,
    /// The batches that must still follow back to back, to waive a changeover.
    pub owed: u32,
    /// So many more would waive the changeover from this product, which was worked.
    waivable: (u32, u32),
    pub held: Held,
}

/// What its last batch is waiting to be rid of.
#[derive(Clone, Copy)]
pub enum Held {
    Nothing,
    Lot(OperationId),
    /// It is a held unit, until this operation is placed.
    Until(OperationId),
    /// There is room once so much has been taken from the store.
    Material(StoreId, f64),
}

impl UnitState {
    pub fn new(unit: &Unit) -> UnitState {
        let product = unit.changes.last_ran;
        UnitState {
            free: 0.0,
            gap: (0.0, 0.0),
            product,
            last: None,
            cleaned: 0,
            family: None,
            campaign: None,
            owed: 0,
            waivable: (0, 0),
            held: Held::Nothing,
        }
    }

    /// For a cleaning or a maintenance, which leave the last product as it is.
    pub fn interpose(&mut self, start: f64, end: f64) {
        if start - self.free > self.gap.1 - self.gap.0 {
            self.gap = (self.free, start);
        }
        (self.free, self.last, self.campaign) = (end, None, None);
    }
}

impl Timetable<'_> {
    /// For a change that can be undone.
    #[inline]
    pub(super) fn unit_mut(&mut self, unit: UnitId) -> &mut UnitState {
        self.unit_trail.push((unit, self.units[unit]));
        &mut self.units[unit]
    }

    #[inline]
    pub(super) fn unit_readiness(&self, position: usize, mode: &Mode) -> Readiness {
        let (state, activity) = (&self.units[mode.unit], &self.list[position]);
        let relieves = match state.held {
            Held::Nothing => true,
            Held::Lot(operation) => activity.operation == Some(operation.after()),
            Held::Until(_) if self.is_held(mode.unit) => return Readiness::Wrong,
            Held::Until(_) => true,
            Held::Material(store, _) => mode.takes.iter().any(|flow| flow.stores.contains(&store)),
        };
        let in_campaign = if self.campaigns.is_empty() {
            Readiness::Ready
        } else {
            self.campaign_readiness(mode, activity)
        };
        let is_early = (!relieves && self.is_held(mode.unit)) || in_campaign == Readiness::Premature;
        if mode.is_cleaning {
            return if is_early || state.owed > 0 { Readiness::Premature } else { Readiness::Ready };
        }
        let under_way = state.family.map(|(family, _)| family);
        let is_wrong = (mode.is_stray || in_campaign == Readiness::Wrong)
            || (state.owed > 0 && state.product != Some(mode.product))
            || self.change_due(mode, activity).work == ChangeWork::Forbidden
                && self.maintenance_that_resets(mode.unit).is_none()
            || (mode.family.is_some() && mode.family != under_way && self.has_run(mode))
            || self.is_separated_for_good(mode);
        if is_wrong {
            Readiness::Wrong
        } else if is_early || (under_way != mode.family && self.family_goes_on(mode.unit)) {
            Readiness::Premature
        } else {
            Readiness::Ready
        }
    }

    pub(super) fn is_held(&self, unit: UnitId) -> bool {
        match self.units[unit].held {
            Held::Nothing => false,
            Held::Lot(operation) => self.booked[operation.after()].is_none(),
            Held::Until(operation) => self.booked[operation].is_none(),
            Held::Material(store, taken) => self.stocks[store].taken() < taken - TRACE,
        }
    }

    /// Whether the family that is under way has a batch on this unit yet to be placed.
    pub(super) fn family_goes_on(&self, unit: UnitId) -> bool {
        let Some((family, _)) = self.units[unit].family else { return false };
        self.unplaced().any(|mode| mode.family == Some(family) && mode.unit == unit)
    }

    /// The modes of the batches that are yet to be placed.
    pub(super) fn unplaced(&self) -> impl Iterator<Item = &Mode> {
        self.list[self.marks.len()..].iter().filter_map(Activity::mode).map(|mode| &self.problem.modes[mode])
    }

    /// Whether its family has had a batch on its unit.
    fn has_run(&self, mode: &Mode) -> bool {
        let mut modes =
            self.bookings.iter().filter_map(Booking::mode).map(|other| &self.problem.modes[other]);
        modes.any(|other| other.family == mode.family && other.unit == mode.unit)
    }

    /// What the rules ask before a batch, less what is waived or has been done.
    #[inline]
    pub(super) fn change_due(&self, mode: &Mode, activity: &Activity) -> &Change {
        let state = &self.units[mode.unit];
        let change = self.change_to(mode);
        let is_done =
            matches!(change.work, ChangeWork::Cleaning(cleaning) if state.cleaned & bit(cleaning) != 0);
        if is_done || dilutes(change, activity) { &Change::NONE } else { change }
    }

    #[inline]
    fn change_to(&self, mode: &Mode) -> &Change {
        let from = self.units[mode.unit].product.filter(|_| !mode.is_cleaning);
        self.problem.units[mode.unit].changes.get(from, mode.product)
    }

    /// When the unit is changed over for a batch. Any cleaning must be booked.
    #[inline]
    pub(super) fn ready(&self, mode: &Mode, activity: &Activity) -> f64 {
        let (free, change) = (self.units[mode.unit].free, self.change_due(mode, activity));
        if change.hours == 0.0 { free } else { free.max(self.slot(mode, change) + change.hours) }
    }

    /// The same, and books the crew.
    #[inline]
    pub(super) fn change_over(&mut self, mode: &Mode, activity: &Activity) -> f64 {
        let (ready, change) = (self.ready(mode, activity), self.change_due(mode, activity));
        if let Some(crew) = change.crew {
            let (start, hours) = (self.slot(mode, change), change.hours);
            for &(resource, amount) in &self.problem.plant.crews[crew] {
                self.use_resource(resource, amount, start, start + hours);
            }
            self.slots.push(ChangeoverSlot { unit: mode.unit, start, end: start + hours });
            self.trail.push(Undo::Slot);
        }
        ready
    }

    /// When a changeover that takes time starts: in the gap before any cleaning or maintenance, or else after those.
    #[inline]
    fn slot(&self, mode: &Mode, change: &Change) -> f64 {
        let (problem, state, hours) = (self.problem, &self.units[mode.unit], change.hours);
        let first_from = |from: f64| {
            let begun = (from < problem.frozen_until).then(|| self.begun_changeover(mode, from)).flatten();
            begun
                .unwrap_or_else(|| self.first_fit_for_crew(mode.unit, change, from.max(problem.frozen_until)))
        };
        let in_gap = (state.gap.1 - state.gap.0 >= hours - INSTANT).then(|| first_from(state.gap.0));
        in_gap
            .filter(|start| start + hours <= state.gap.1 + INSTANT)
            .unwrap_or_else(|| first_from(state.free))
    }

    /// The same with a guess for the cleaning.
    #[inline]
    pub(super) fn likely_ready(&self, mode: &Mode, activity: &Activity) -> f64 {
        let change = self.change_due(mode, activity);
        self.ready(mode, activity) + self.likely_hours(change) - change.hours
    }

    #[inline]
    pub(super) fn likely_hours(&self, change: &Change) -> f64 {
        let ChangeWork::Cleaning(cleaning) = change.work else { return change.hours };
        let cleaning = &self.problem.modes[cleaning];
        cleaning.hours(cleaning.size.min, cleaning.pace(0))
    }

    /// When the frozen schedule began the changeover to a mode, if that was not before `from`.
    fn begun_changeover(&self, mode: &Mode, from: f64) -> Option<f64> {
        let products = &self.problem.units[mode.unit].changes.products;
        let change =
            (mode.unit, products[self.units[mode.unit].product? as usize], products[mode.product as usize]);
        let begun = self
            .problem
            .plant
            .frozen
            .as_ref()?
            .changeovers
            .iter()
            .filter(|one| (one.unit, one.from, one.to) == change);
        begun.map(|one| one.start.hours()).find(|start| *start >= from - 100.0 * INSTANT)
    }

    #[inline]
    pub(super) fn occupy(
        &mut self,
        position: usize,
        activity: &Activity,
        id: ModeId,
        times: Times,
        held: Option<Held>,
    ) {
        let (problem, mode) = (self.problem, &self.problem.modes[id]);
        let (before, change) = (self.units[mode.unit], *self.change_to(mode));
        if !problem.units[mode.unit].maintenance.is_empty() {
            self.enter_periods(mode, times.end);
        }
        if mode.is_cleaning {
            self.totals.changeover_time += times.work;
            let state = self.unit_mut(mode.unit);
            state.interpose(times.start, times.end);
            state.cleaned |= bit(id);
            return;
        }
        let is_diluting = dilutes(&change, activity);
        if !is_diluting {
            self.totals.cost += change.cost;
            self.totals.changeover_time += change.hours;
            self.violate(if change.work == ChangeWork::Forbidden { problem.usual_hours } else { 0.0 });
        }
        if before.owed > 0 {
            self.delay(before.last, times.start - before.free, true);
        }
        let mut waivable = (0, 0);
        if change.waiver > 0 && !is_diluting {
            waivable = (change.waiver - 1, before.product.unwrap_or(0));
        } else if let (more @ 1.., from) = before.waivable
            && before.product == Some(mode.product)
            && before.last.is_some()
            && times.start <= before.free + INSTANT
        {
            waivable = (more - 1, from);
            if more == 1 {
                let waived = problem.units[mode.unit].changes.get(Some(from), mode.product);
                self.totals.cost -= waived.cost;
                self.totals.changeover_time -= waived.hours;
            }
        }
        let goes_on = before.family.filter(|(family, _)| Some(*family) == mode.family);
        *self.unit_mut(mode.unit) = UnitState {
            free: if activity.pin.is_some() { times.end.max(before.free) } else { times.end },
            gap: (0.0, 0.0),
            product: Some(mode.product),
            last: Some(position as u32),
            cleaned: 0,
            campaign: mode.campaigns.first().map(|(id, _)| *id),
            family: goes_on.or(mode.family.map(|family| (family, position as u32))),
            owed: if is_diluting { change.waiver.max(before.owed) } else { before.owed }.saturating_sub(1),
            waivable,
            held: held.unwrap_or(Held::Nothing),
        };
    }

    /// Keeps a lot in its unit until then, if that changes nothing but when the unit is free. It saves placing again.
    pub(super) fn lets_wait(&mut self, booking: &Booking, until: f64) -> bool {
        let Some(mode) = booking.mode().map(|mode| &self.problem.modes[mode]) else { return false };
        let (unit, activity) = (&self.problem.units[mode.unit], &self.list[booking.position as usize]);
        let is_simple = mode.may_wait
            && mode.gives.is_empty()
            && mode.campaigns.is_empty()
            && unit.maintenance.is_empty()
            && activity.pin.is_none();
        let next = self.bookings.last().and_then(Booking::mode).map(|next| self.problem.modes[next].unit);
        let is_last = self.units[mode.unit].last == Some(booking.position) && next != Some(mode.unit);
        if is_simple && is_last {
            self.unit_mut(mode.unit).free = until;
        }
        is_simple && is_last
    }
}

#[inline]
fn dilutes(change: &Change, activity: &Activity) -> bool {
    change.waiver > 0 && (activity.dilutes || change.work == ChangeWork::Forbidden)
}
