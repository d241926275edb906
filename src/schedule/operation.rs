//! An operating plan: for each period the modes, the offer, and rates and purchases that may answer calls.

use std::collections::BTreeMap;

use crate::plant::{MaterialId, ModeId, TurbineId, UnitId};

/// Periods that it leaves out at the end have nothing stated.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct OperatingPlan {
    pub periods: Vec<OperatingPeriod>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct OperatingPeriod {
    /// A unit that has none stays in the mode that it was in.
    pub modes: BTreeMap<UnitId, ModeId>,
    /// Per hour.
    pub rates: BTreeMap<(UnitId, MaterialId), DecisionRule>,
    pub purchases: BTreeMap<MaterialId, DecisionRule>,
    /// With no call.
    pub supplies: BTreeMap<TurbineId, f64>,
    pub offer: f64,
}

/// A figure that is affine in the calls.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct DecisionRule {
    /// With no call.
    pub base: f64,
    /// What a full call adds, by the position of its period.
    pub responses: BTreeMap<usize, f64>,
}

impl DecisionRule {
    pub fn add_scaled(&mut self, other: &DecisionRule, factor: f64) {
        self.base += factor * other.base;
        for (call, response) in other.responses.iter().filter(|_| factor != 0.0) {
            *self.responses.entry(*call).or_default() += factor * response;
        }
    }

    /// With a full call in each of these periods.
    pub fn under(&self, calls: &[usize]) -> f64 {
        calls
            .iter()
            .filter_map(|call| self.responses.get(call))
            .fold(self.base, |sum, response| sum + response)
    }
}
