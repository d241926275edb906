//! Streams that batches heat or cool, and the terms on which they exchange heat. Heat is in MJ, and temperatures in °C.

use super::{Affine, Measure, Plant};
use crate::base::{Span, Time};

#[derive(Clone, Debug)]
pub struct HeatExchange {
    pub span: Span,
    /// Into so many the time of each stream is cut.
    pub stages: u32,
    pub min_approach: f64,
    pub min_match: Time,
    /// Of the utility that heats, and of the one that cools.
    pub hot_price: f64,
    pub cold_price: f64,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Stream {
    /// As declared, or else its position counted from 1.
    pub name: String,
    pub inlet: f64,
    pub target: f64,
    /// Of the whole batch.
    pub heat_capacity: Affine,
    /// Since the start of the batch. With none, it lasts for all of the processing.
    pub during: Option<(Time, Time)>,
}

impl Stream {
    /// A hot stream is one that is cooled.
    pub fn is_hot(&self) -> bool {
        self.inlet > self.target
    }

    /// For a batch that is processed over this interval.
    pub fn interval(&self, (start, finish): (f64, f64)) -> (f64, f64) {
        self.during.map_or((start, finish), |(from, to)| (start + from.hours(), start + to.hours()))
    }

    pub fn verb(&self) -> &'static str {
        if self.is_hot() { "cools" } else { "heats" }
    }
}

impl Plant {
    /// The terms of exchange, if the objective or a rule depends on the matches. Otherwise streams rule nothing out.
    pub fn counted_heat(&self) -> Option<&HeatExchange> {
        self.heat.as_ref().filter(|heat| {
            self.counts(Measure::Utility).is_some()
                || (heat.hot_price + heat.cold_price > 0.0 && self.counts_cost())
        })
    }
}
