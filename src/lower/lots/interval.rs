//! What takes time in a sequencing model.

use super::NodeId;
use crate::milp::model::{self, Label, Linear};

/// Something that takes time, and may not happen.
#[derive(Clone)]
pub struct Interval {
    pub label: Label,
    pub start: Linear,
    pub end: Linear,
    /// 0 or 1.
    pub happens: Linear,
}

/// Of a resource.
#[derive(Clone)]
pub struct Usage {
    pub when: Interval,
    /// Of its batch.
    pub node: Option<NodeId>,
    /// Each amount that it may take, with what is 1 if it does.
    pub amounts: Vec<(f64, Linear)>,
    /// Amount times hours.
    pub work: Linear,
}

impl Interval {
    pub fn native(&self, shortest: f64) -> model::Interval {
        model::Interval {
            start: self.start.clone(),
            end: self.end.clone(),
            present: self.happens.clone(),
            shortest,
        }
    }
}

impl Usage {
    pub fn amount(&self) -> Linear {
        self.amounts
            .iter()
            .fold(Linear::default(), |sum, (amount, literal)| sum.plus_scaled(literal, *amount))
    }

    /// If it happens.
    pub fn least(&self) -> f64 {
        self.amounts.iter().map(|(amount, _)| *amount).fold(f64::INFINITY, f64::min)
    }

    pub fn most(&self) -> f64 {
        self.amounts.iter().map(|(amount, _)| *amount).fold(0.0, f64::max)
    }
}
