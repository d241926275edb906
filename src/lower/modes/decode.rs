//! From values to an operating plan and back.

use std::collections::BTreeMap;

use crate::base::Diagnostic;
use crate::lower::Decode;
use crate::milp::model::{Col, Timeline, Uncertain, Values};
use crate::plant::{MaterialId, ModeId, Plant, TurbineId, UnitId};
use crate::schedule::{DecisionRule, Decisions, OperatingPeriod, OperatingPlan};

/// A figure below this is a solver's noise.
const NOISE: f64 = 1e-9;

pub struct Columns {
    pub modes: BTreeMap<(UnitId, ModeId), Timeline>,
    pub periods: Vec<OfPeriod>,
}

#[derive(Clone, Default)]
pub struct OfPeriod {
    pub rates: Vec<((UnitId, ModeId, MaterialId), Uncertain)>,
    pub purchases: Vec<(MaterialId, Uncertain)>,
    pub supplies: Vec<(TurbineId, Col)>,
    /// Whether one is made, and its amount.
    pub offer: Option<(Col, Col)>,
}

pub struct Decoder<'p> {
    pub plant: &'p Plant,
    pub columns: Columns,
}

impl Columns {
    pub fn new(periods: usize) -> Columns {
        Columns { modes: BTreeMap::new(), periods: vec![OfPeriod::default(); periods] }
    }
}

impl Decode for Decoder<'_> {
    fn decode(&self, values: &Values) -> Decisions {
        let clean = |figure: f64| if figure.abs() < NOISE { 0.0 } else { figure };
        let offer = |period: &OfPeriod| {
            period
                .offer
                .filter(|(is_made, _)| values[*is_made] > 0.5)
                .map_or(0.0, |(_, amount)| clean(values[amount]))
        };
        let offers = Vec::from_iter(self.columns.periods.iter().map(offer));
        let rule = |figure: &Uncertain| {
            let responses = figure.slopes.iter().map(|(call, slope)| (*call, clean(slope.value(values))));
            // No call comes where nothing is offered.
            let responses = responses.filter(|(call, response)| {
                *response != 0.0 && offers.get(*call).is_some_and(|offer| *offer > 0.0)
            });
            DecisionRule { base: clean(figure.base.value(values)), responses: responses.collect() }
        };
        let period = |(position, own): (usize, &OfPeriod)| {
            let is_on =
                |active: &Timeline| active.at(number(position)).is_some_and(|column| values[column] > 0.5);
            let modes = BTreeMap::from_iter(
                self.columns.modes.iter().filter(|(_, active)| is_on(active)).map(|(key, _)| *key),
            );
            let rates = own.rates.iter().filter(|((unit, mode, _), _)| modes.get(unit) == Some(mode));
            let purchases = own.purchases.iter().map(|(material, purchase)| (*material, rule(purchase)));
            OperatingPeriod {
                rates: rates.map(|((unit, _, material), rate)| ((*unit, *material), rule(rate))).collect(),
                purchases: purchases.filter(|(_, purchase)| *purchase != DecisionRule::default()).collect(),
                supplies: own
                    .supplies
                    .iter()
                    .map(|(turbine, column)| (*turbine, clean(values[*column])))
                    .collect(),
                offer: offers[position],
                modes,
            }
        };
        Decisions::Operation(OperatingPlan {
            periods: self.columns.periods.iter().enumerate().map(period).collect(),
        })
    }

    fn encode(&self, decisions: &Decisions) -> Result<Vec<(Col, f64)>, Diagnostic> {
        let processes = self.plant.operation.iter().flat_map(|operation| &operation.processes);
        let mut current =
            BTreeMap::from_iter(processes.filter_map(|process| Some((process.unit, process.initial?))));
        let mut values = Vec::new();
        for (position, (period, own)) in decisions
            .operation()
            .into_iter()
            .flat_map(|plan| &plan.periods)
            .zip(&self.columns.periods)
            .enumerate()
        {
            current.extend(&period.modes);
            for ((unit, mode), active) in &self.columns.modes {
                values.extend(
                    active
                        .at(number(position))
                        .map(|column| (column, f64::from(current.get(unit) == Some(mode)))),
                );
            }
            values.extend(own.offer.map(|(is_made, _)| (is_made, f64::from(period.offer > 0.0))));
        }
        Ok(values)
    }
}

/// Users count periods from 1.
pub fn number(position: usize) -> i64 {
    position as i64 + 1
}
