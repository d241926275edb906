//! An amount in a stock or a tank, and what moves it.

use super::Curve;
use super::stretch::{Stretches, record};
use super::tolerance::{exceeds, slack};
use crate::plant::UnitId;

/// Material that enters stock or, with a negative amount, leaves it.
#[derive(Clone, Copy)]
pub struct Movement {
    pub time: f64,
    pub amount: f64,
    /// `None` for a delivery or an order.
    pub unit: Option<UnitId>,
}

/// An amount that must stay between two limits.
pub struct Level {
    amount: f64,
    least: f64,
    most: f64,
    /// The largest amount in the balance so far.
    scale: f64,
    pub curve: Curve,
    pub under: Stretches,
    pub over: Stretches,
}

impl Level {
    pub fn new(amount: f64, least: f64, most: f64) -> Self {
        let (under, over) = Default::default();
        Self { amount, least, most, scale: amount, curve: vec![(0.0, amount)], under, over }
    }

    /// Applies everything that happens at one instant.
    pub fn change(&mut self, time: f64, amounts: impl Iterator<Item = f64>) {
        for amount in amounts {
            self.amount += amount;
            self.scale = self.scale.max(amount.abs());
        }
        self.scale = self.scale.max(self.amount.abs());
        let (under, over) =
            (exceeds(self.least, self.amount, self.scale), exceeds(self.amount, self.most, self.scale));
        self.under.observe(time, self.amount, self.least, under);
        self.over.observe(time, self.amount, self.most, over);
        // Noise at a limit is dropped, or it would add up over a long schedule.
        if !under && !over {
            self.amount = self.amount.max(self.least).min(self.most);
        }
        record(&mut self.curve, time, self.amount);
    }

    pub fn amount(&self) -> f64 {
        self.amount
    }

    pub fn is_empty(&self) -> bool {
        self.amount <= slack(self.scale)
    }
}
