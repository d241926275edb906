//! Shelf life. Each amount must be taken in time by the take that is pegged to it, or else arrive late enough to stay.

use super::Timetable;
use super::rules::BROKEN;
use super::stock::{Portion, pegged};
use crate::solve::strategies::search::problem::{INSTANT, Store, StoreId, TRACE};

impl Timetable<'_> {
    /// Delays each supply that would have perished before a take.
    pub(super) fn keep_fresh(&mut self, id: StoreId, take: &Portion) {
        let (store, supplies) = (&self.problem.stores[id], std::mem::take(&mut self.stocks[id].supplies));
        for (supply, [a, b]) in pegged(&supplies, take.from, take.to - take.from, take.first, take.last) {
            self.delay(supply.by, maturing(store, supply) - a.min(b) - store.keeps, supply.is_at_end);
        }
        self.stocks[id].supplies = supplies;
    }

    /// What is never taken counts as the hours by which it is too early, or the hours that it took to make.
    pub(super) fn judge_leftovers(&mut self, id: StoreId) {
        let (problem, store, stock) = (self.problem, &self.problem.stores[id], &self.stocks[id]);
        let left =
            pegged(&stock.supplies, stock.taken(), stock.level(), 0.0, 0.0).map(|(supply, [first, _])| {
                let early =
                    problem.horizon - store.keeps + problem.margin - (first - maturing(store, supply));
                let amount = supply.to - supply.from.max(stock.taken());
                let hours =
                    early.min(amount * problem.hours_to_make[supply.material]) + BROKEN * problem.usual_hours;
                if early > INSTANT && amount > TRACE { hours } else { 0.0 }
            });
        self.violate(left.sum());
    }
}

/// The hours by which its times in the store are later than its arrival.
fn maturing(store: &Store, supply: &Portion) -> f64 {
    if supply.unit.is_some() { store.matures } else { 0.0 }
}
