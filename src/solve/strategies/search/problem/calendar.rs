//! What changes with the clock: closed hours and prices.

use super::INSTANT;
use crate::plant::{Closed, Profile};

/// The closed intervals of a unit or a resource.
pub struct Calendar(Vec<(f64, f64)>);

impl Calendar {
    pub fn new(closed: &Closed) -> Calendar {
        Calendar(closed.intervals.iter().map(|(closes, opens)| (closes.hours(), opens.hours())).collect())
    }

    pub fn is_always_open(&self) -> bool {
        self.0.is_empty()
    }

    /// The first start from `time` on that has so many open hours ahead in one piece.
    #[inline]
    pub fn fit(&self, mut time: f64, hours: f64) -> f64 {
        for &(closes, opens) in self.after(time) {
            if time + hours <= closes + INSTANT && time < closes - INSTANT {
                break;
            }
            time = opens;
        }
        time
    }

    /// The first closed interval that ends after a time.
    #[inline]
    pub fn next(&self, time: f64) -> Option<(f64, f64)> {
        self.after(time).first().copied()
    }

    /// The hours that it is open before a time.
    pub fn open_before(&self, time: f64) -> f64 {
        time - self.0.iter().map(|(closes, opens)| (opens.min(time) - closes).max(0.0)).sum::<f64>()
    }

    #[inline]
    fn after(&self, time: f64) -> &[(f64, f64)] {
        &self.0[self.0.partition_point(|(_, opens)| *opens <= time + INSTANT)..]
    }
}

/// What a resource costs.
pub struct Tariff(Vec<Price>);

struct Price {
    from: f64,
    per_hour: f64,
    /// For one amount from time 0 until `from`.
    so_far: f64,
}

impl Tariff {
    pub fn new(price: &Profile) -> Option<Tariff> {
        let mut prices: Vec<Price> = Vec::new();
        for (from, price) in price.pieces() {
            let so_far =
                prices.last().map_or(0.0, |last| last.so_far + last.per_hour * (from.hours() - last.from));
            prices.push(Price { from: from.hours(), per_hour: *price, so_far });
        }
        prices.iter().any(|price| price.per_hour != 0.0).then_some(Tariff(prices))
    }

    /// Of one amount.
    pub fn cost(&self, from: f64, to: f64) -> f64 {
        let until = |time: f64| {
            let price = &self.0[self.0.partition_point(|price| price.from <= time).saturating_sub(1)];
            price.so_far + price.per_hour * (time - price.from)
        };
        until(to) - until(from)
    }

    pub fn lowest(&self) -> f64 {
        self.0.iter().map(|price| price.per_hour).fold(f64::INFINITY, f64::min)
    }

    /// The times at which the price changes.
    pub fn steps(&self) -> impl Iterator<Item = f64> {
        self.0.iter().skip(1).map(|price| price.from)
    }
}
