//! The offers, and the load that a call sheds.
//!
//! ```text
//! offer_min, offer_max:  least offers[t] <= offer[t] <= most offers[t]
//! shed:                  load[t](w) - load[t](0) + offer[t] w[t] <= M (1 - offers[t])
//! offer_load:            offer[t] <= load[t](0)
//! offer_room:            offer[t] <= load[t](0) - the least load of the modes
//! ```
//!
//! The last follows from `shed`. It is what a model with only some patterns knows of the others.

use super::build::{Builder, Calls};
use super::decode::number;
use super::flows::Totals;
use crate::milp::model::{Domain, Label, Linear, Uncertain};
use crate::plant::{Mode, Output, Rate, ResourceId};

impl Builder<'_> {
    pub fn offers(&mut self, calls: Calls<'_>) {
        let Some(reserve) = self.operation.reserve.as_ref().filter(|_| !matches!(calls, Calls::NoReserve))
        else {
            return;
        };
        let labels = [&Label::of(&self.plant.resources[reserve.resource].name)];
        let [offers, offer, least, most] = ["offers", "offer", "offer_min", "offer_max"]
            .map(|family| self.model.series(family, &labels, reserve.span));
        for position in self.positions() {
            let (t, price) = (number(position), reserve.price.mean(self.periods.interval(position)));
            if price == 0.0 {
                continue;
            }
            let is_made = self.model.column(offers.at(t), Domain::BINARY);
            let amount = self.model.column(offer.at(t), Domain::between(0.0, reserve.offer.max));
            self.model.row(least.at(t)).term(amount, 1.0).term(is_made, -reserve.offer.min).at_least(0.0);
            self.model.row(most.at(t)).term(amount, 1.0).term(is_made, -reserve.offer.max).at_most(0.0);
            self.cost.base.add(amount, -price * self.periods.length.hours());
            self.columns.periods[position].offer = Some((is_made, amount));
            self.callers[position] = match calls {
                Calls::Listed(patterns) => patterns
                    .iter()
                    .enumerate()
                    .filter_map(|(part, one)| Some((part, *one.get(&position)?)))
                    .collect(),
                _ => Vec::from_iter((reserve.budgets[position] > 0).then_some((position, 1.0))),
            };
        }
    }

    /// The part of a period's offer that is called.
    pub fn called(&self, position: usize) -> Uncertain {
        let offer = self.columns.periods[position].offer.map(|(_, amount)| amount);
        let slopes =
            self.callers[position].iter().map(|&(part, share)| (part, Linear::default().plus(offer, share)));
        Uncertain { base: Linear::default(), slopes: slopes.collect() }
    }

    /// The parts of the uncertainty that a period's rates and purchases may answer.
    pub fn remembered(&self, position: usize) -> Vec<usize> {
        let Some(reserve) = self.operation.reserve.as_ref().filter(|reserve| reserve.turbine.is_none())
        else {
            return Vec::new();
        };
        let recent = &self.callers[position.saturating_sub(self.periods.count_in(reserve.memory))..=position];
        let mut parts = Vec::from_iter(recent.iter().flatten().map(|(part, _)| *part));
        parts.sort_unstable();
        parts.dedup();
        parts
    }

    pub fn shedding(&mut self, totals: &Totals) {
        let operation = self.operation;
        let Some(reserve) = operation.reserve.as_ref().filter(|reserve| reserve.turbine.is_none()) else {
            return;
        };
        let labels = [&Label::of(&self.plant.resources[reserve.resource].name)];
        let [shed, within, room] = ["shed", "offer_load", "offer_room"]
            .map(|family| self.model.series(family, &labels, reserve.span));
        let swing = |mode: &Mode| variable_load(mode, reserve.resource, |rate| rate.max - rate.min);
        let most_rise: f64 = operation
            .processes
            .iter()
            .map(|process| {
                process.modes.iter().map(|mode| swing(&operation.modes[*mode])).fold(0.0, f64::max)
            })
            .sum();
        let most_supply: f64 = operation
            .turbines
            .values()
            .filter(|one| one.resource == reserve.resource)
            .map(|one| one.capacity)
            .sum();
        for (position, load) in totals.load[reserve.resource].iter().enumerate() {
            let (t, period) = (number(position), &self.columns.periods[position]);
            let Some((is_made, amount)) = period.offer else { continue };
            let mut rise = load.deviation().plus(is_made, most_rise);
            rise.add_scaled(&self.called(position), 1.0);
            self.model.always_at_most(self.set, shed.at(t), &rise, most_rise);
            // With no offer, a turbine may make the load negative.
            self.model
                .row(within.at(t))
                .term(amount, 1.0)
                .term(is_made, most_supply)
                .linear(&load.base, -1.0)
                .at_most(most_supply);
            if reserve.budgets[position] > 0 {
                let mut row = self.model.row(room.at(t)).term(amount, 1.0);
                for ((unit, mode, material), rate) in &period.rates {
                    let Some(output) = operation.modes[*mode].output(*material) else { continue };
                    let each = use_of(output, reserve.resource);
                    row = row
                        .linear(&rate.base, -each)
                        .term(self.columns.modes[&(*unit, *mode)].at(t), each * output.rate.min);
                }
                row.at_most(0.0);
            }
        }
    }
}

fn use_of(output: &Output, resource: ResourceId) -> f64 {
    output.uses.iter().find(|(used, _)| *used == resource).map_or(0.0, |(_, each)| *each)
}

fn variable_load(mode: &Mode, resource: ResourceId, rate: impl Fn(Rate) -> f64) -> f64 {
    mode.outputs.iter().map(|output| use_of(output, resource) * rate(output.rate)).sum()
}
