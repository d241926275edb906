//! What one period makes, takes and uses, as figures that are affine in the calls.

use super::{Audit, COSTS, Figures};
use crate::base::Table;
use crate::base::number::plain;
use crate::plant::{MaterialId, Reserve, ResourceId};
use crate::schedule::{DecisionRule, OperatingPeriod};

/// For a whole period.
pub struct Flows {
    pub made: Table<MaterialId, DecisionRule>,
    /// What it adds to the stock. For a bought material, minus what is bought.
    pub net: Table<MaterialId, DecisionRule>,
    /// Less what turbines supply.
    pub load: Table<ResourceId, DecisionRule>,
}

impl Audit<'_> {
    pub fn flows(&mut self, position: usize, period: &OperatingPeriod) -> Flows {
        let (plant, operation, hours) = (self.plant, self.operation, self.periods.length.hours());
        let none = plant.materials.map(|_, _| DecisionRule::default());
        let mut flows = Flows {
            made: none.clone(),
            net: none,
            load: plant.resources.map(|_, _| DecisionRule::default()),
        };
        for (&unit, mode) in period.modes.iter().map(|(unit, mode)| (unit, &operation.modes[*mode])) {
            mode.uses.iter().for_each(|&(resource, amount)| flows.load[resource].base += amount);
            for output in &mode.outputs {
                let rate = &period.rates.get(&(unit, output.material)).cloned().unwrap_or_default();
                let what = format!(
                    "the rate of {} on {}",
                    plant.materials[output.material].name, plant.units[unit].name
                );
                self.within("rate", position, &what, rate, output.rate.min..=output.rate.max);
                flows.made[output.material].add_scaled(rate, hours);
                flows.net[output.material].add_scaled(rate, hours);
                output
                    .consumes
                    .iter()
                    .for_each(|&(input, each)| flows.net[input].add_scaled(rate, -each * hours));
                output.uses.iter().for_each(|&(resource, each)| flows.load[resource].add_scaled(rate, each));
            }
        }
        for (&(unit, material), rate) in &period.rates {
            let what =
                format!("the rate of {} on {}", plant.materials[material].name, plant.units[unit].name);
            self.can_know(position, &what, rate);
            if period.modes.get(&unit).and_then(|mode| operation.modes[*mode].output(material)).is_none() {
                self.within("rate", position, &format!("{what}, whose mode makes none,"), rate, 0.0..=0.0);
            }
        }
        for (&material, purchase) in &period.purchases {
            let what = format!("the purchase of {}", plant.materials[material].name);
            self.can_know(position, &what, purchase);
            self.within(
                "purchase",
                position,
                &what,
                purchase,
                0.0..=self.periods.each[position].terms[material].purchase_limit,
            );
            flows.net[material].add_scaled(purchase, 1.0);
        }
        for (id, turbine) in operation.turbines.iter() {
            let base = period.supplies.get(&id).copied().unwrap_or(0.0);
            let mut supply = DecisionRule { base, ..DecisionRule::default() };
            let is_reserve = operation.reserve.as_ref().is_some_and(|reserve| reserve.turbine == Some(id));
            let (offer, beside) = if is_reserve { (period.offer, ", beside its offer,") } else { (0.0, "") };
            self.within(
                "turbine",
                position,
                &format!("the supply of {}{beside}", turbine.name),
                &supply,
                0.0..=turbine.capacity - offer,
            );
            supply.responses.extend(is_reserve.then_some((position, offer)));
            turbine
                .consumes
                .iter()
                .for_each(|&(input, each)| flows.net[input].add_scaled(&supply, -each * hours));
            // What is called goes to the grid.
            flows.load[turbine.resource].base -= base;
        }
        flows
    }

    /// A rule answers only calls that have come, and that are still remembered.
    fn can_know(&mut self, position: usize, what: &str, rule: &DecisionRule) {
        let shed = self.operation.reserve.as_ref().filter(|reserve| reserve.turbine.is_none());
        for (&call, _) in rule.responses.iter().filter(|(_, response)| **response != 0.0) {
            let why = match shed {
                None => "but the plant sheds no load".to_owned(),
                Some(_) if call > position => "which is yet to come".to_owned(),
                Some(Reserve { memory, .. }) if self.periods.begins(position - call) > *memory => {
                    format!("which is beyond the memory of {memory}")
                }
                Some(_) => continue,
            };
            self.fault("memory", position, format!("{what} answers a call in period {}, {why}", call + 1));
        }
    }

    /// Returns what it earns.
    pub fn offer(&mut self, position: usize, offer: f64, flows: &Flows) -> f64 {
        if offer == 0.0 {
            return 0.0;
        }
        let Some(reserve) = &self.operation.reserve else {
            self.fault(
                "offer",
                position,
                format!("{} is offered, but the plant has no reserve", plain(offer)),
            );
            return 0.0;
        };
        let (price, fixed) = (
            reserve.price.mean(self.periods.interval(position)),
            DecisionRule { base: offer, ..DecisionRule::default() },
        );
        if price == 0.0 {
            self.fault(
                "offer",
                position,
                format!("{} is offered, but reserve has no price then", plain(offer)),
            );
        }
        self.within("offer", position, "the offer", &fixed, reserve.offer.min..=reserve.offer.max);
        let (load, name) = (&flows.load[reserve.resource], &self.plant.resources[reserve.resource].name);
        if reserve.turbine.is_none() {
            self.within(
                "offer",
                position,
                &format!("the offer, as a part of the load on {name},"),
                &fixed,
                f64::NEG_INFINITY..=load.base,
            );
            let mut unshed = DecisionRule { base: 0.0, ..load.clone() };
            *unshed.responses.entry(position).or_default() += offer;
            let what = format!("the load on {name} beyond what the offer promises");
            self.within_at_scale("shedding", position, &what, &unshed, f64::NEG_INFINITY..=0.0, load.base);
        }
        price * offer * self.periods.length.hours()
    }

    /// Checks the loads, and adds all that a period costs but its transitions and its offer.
    pub fn pay(
        &mut self,
        position: usize,
        period: &OperatingPeriod,
        flows: &Flows,
        figures: &Figures,
        costs: &mut [DecisionRule; COSTS.len()],
    ) {
        let (plant, hours, interval) =
            (self.plant, self.periods.length.hours(), self.periods.interval(position));
        let [resources, purchases, materials, holding, ..] = costs;
        for (id, resource) in plant.resources.iter() {
            let what = format!("the load on {}", resource.name);
            self.within(
                "resource",
                position,
                &what,
                &flows.load[id],
                f64::NEG_INFINITY..=resource.capacity.least(interval),
            );
            resources.add_scaled(&flows.load[id], hours * resource.price.mean(interval));
        }
        for (&material, purchase) in &period.purchases {
            purchases.add_scaled(purchase, self.periods.each[position].terms[material].purchase_price);
        }
        for (id, material) in plant.materials.iter() {
            match material.bought {
                true => materials.add_scaled(&flows.net[id], -material.price),
                false => holding.add_scaled(&figures.stock[id], hours * material.holding_cost),
            }
        }
    }
}
