//! Rates, purchases, loads and stocks. Each is a figure of the calls w, and each row holds for all of those.
//!
//! ```text
//! rate_min, rate_max:    least[m,i] mode[m,t] <= rate[m,i,t](w) <= most[m,i] mode[m,t]
//! purchase_min, _max:    0 <= purchase[i,t](w) <= limit[i,t]
//! capacity:              load[r,t](w) = sum of (fixed[m,r] mode[m,t] + each[m,i,r] rate[m,i,t](w)) - supply <= capacity[r,t]
//! balance:               stock[i,t](w) = stock[i,t-1](w) + made - consumed + purchased + delivered - ordered - demand
//! stock_min, stock_max:  minimum[i] <= stock[i,t](w) <= storage[i]
//! ```

use super::build::Builder;
use super::decode::number;
use crate::base::{Span, Table};
use crate::lower::labels;
use crate::milp::model::{Domain, Label, Linear, Uncertain};
use crate::plant::{
    Inequality, MaterialId, ModeId, Output, Quantity, ResourceId, Shipment, TurbineId, UnitId,
};

const FREE: Domain = Domain::between(f64::NEG_INFINITY, f64::INFINITY);

/// Each has one figure for each period.
pub struct Totals {
    made: Table<MaterialId, Vec<Uncertain>>,
    net: Table<MaterialId, Vec<Uncertain>>,
    pub load: Table<ResourceId, Vec<Uncertain>>,
}

impl Builder<'_> {
    pub fn flows(&mut self) {
        let (plant, operation, none) =
            (self.plant, self.operation, vec![Uncertain::default(); self.periods.each.len()]);
        let made = plant.materials.map(|_, _| none.clone());
        let mut totals = Totals { net: made.clone(), made, load: plant.resources.map(|_, _| none.clone()) };
        for ((unit, mode), active) in self.columns.modes.clone() {
            for &(resource, amount) in &operation.modes[mode].uses {
                totals.load[resource]
                    .iter_mut()
                    .zip(active.columns())
                    .for_each(|(load, active)| load.base.add(active, amount));
            }
            operation.modes[mode]
                .outputs
                .iter()
                .for_each(|output| self.rates(unit, mode, output, &mut totals));
        }
        operation.turbines.ids().for_each(|turbine| self.supplies(turbine, &mut totals));
        self.shedding(&totals);
        totals.load.iter().for_each(|(resource, loads)| self.loads(resource, loads));
        let stocks = plant.materials.map(|material, _| self.stocks(material, &totals.net[material]));
        self.rules(&stocks, &totals.made);
    }

    /// A decision that may answer the calls that are remembered, by at most `swing` for each.
    fn adjustable(
        &mut self,
        families: [&'static str; 2],
        labels: &[&Label],
        cause: Span,
        position: usize,
        swing: f64,
    ) -> Uncertain {
        let period = Label::number(number(position));
        let base = self.model.series(families[0], labels, cause).at(number(position));
        let mut rule = Uncertain::from(Linear::from(self.model.column(base, Domain::NON_NEGATIVE)));
        if let parts @ [_, ..] = &self.remembered(position)[..]
            && swing > 0.0
        {
            let series = self.model.series(families[1], &[labels, &[&period]].concat(), cause);
            for &part in parts {
                rule.slopes.insert(
                    part,
                    self.model.column(series.at(number(part)), Domain::between(-swing, swing)).into(),
                );
            }
        }
        rule
    }

    fn rates(&mut self, unit: UnitId, mode: ModeId, output: &Output, totals: &mut Totals) {
        let (stated, material, hours) = (
            &self.operation.modes[mode],
            &self.plant.materials[output.material].name,
            self.periods.length.hours(),
        );
        let labels = [labels::unit(self.plant, unit), Label::of(&stated.name), Label::of(material)];
        let (labels, active) = (labels.each_ref(), self.columns.modes[&(unit, mode)]);
        let [least, most] = [("rate_min", "least"), ("rate_max", "greatest")].map(|(family, word)| {
            self.limit(
                family,
                &labels,
                stated.span,
                format!("the {word} rate of {material} in {}", stated.name),
            )
        });
        for (position, (t, active)) in active.iter().enumerate() {
            let rate = self.adjustable(
                ["rate", "rate_response"],
                &labels,
                stated.span,
                position,
                output.rate.max - output.rate.min,
            );
            self.model.always_at_least(self.set, least.at(t), &rate.plus(active, -output.rate.min), 0.0);
            self.model.always_at_most(self.set, most.at(t), &rate.plus(active, -output.rate.max), 0.0);
            totals.made[output.material][position].add_scaled(&rate, hours);
            totals.net[output.material][position].add_scaled(&rate, hours);
            output
                .consumes
                .iter()
                .for_each(|&(input, each)| totals.net[input][position].add_scaled(&rate, -each * hours));
            output
                .uses
                .iter()
                .for_each(|&(resource, each)| totals.load[resource][position].add_scaled(&rate, each));
            self.columns.periods[position].rates.push(((unit, mode, output.material), rate));
        }
    }

    fn supplies(&mut self, id: TurbineId, totals: &mut Totals) {
        let (turbine, hours) = (&self.operation.turbines[id], self.periods.length.hours());
        let [column, limit] = ["supply", "supply_max"]
            .map(|family| self.model.series(family, &[&Label::of(&turbine.name)], turbine.span));
        for position in self.positions() {
            let base = self.model.column(column.at(number(position)), Domain::between(0.0, turbine.capacity));
            let mut supply = Uncertain::from(Linear::from(base));
            if self.operation.reserve.as_ref().is_some_and(|reserve| reserve.turbine == Some(id)) {
                supply.add_scaled(&self.called(position), 1.0);
                let offer = self.columns.periods[position].offer.map(|(_, amount)| amount);
                // An offer must be there even if no call is left.
                self.model
                    .row(limit.at(number(position)))
                    .term(base, 1.0)
                    .term(offer, 1.0)
                    .at_most(turbine.capacity);
            }
            turbine
                .consumes
                .iter()
                .for_each(|&(input, each)| totals.net[input][position].add_scaled(&supply, -each * hours));
            totals.load[turbine.resource][position].base.add(base, -1.0);
            self.columns.periods[position].supplies.push((id, base));
        }
    }

    fn loads(&mut self, id: ResourceId, loads: &[Uncertain]) {
        let resource = &self.plant.resources[id];
        let series = self.limit(
            "capacity",
            &[&Label::of(&resource.name)],
            resource.span,
            format!("the capacity of {}", resource.name),
        );
        for (position, load) in loads.iter().enumerate() {
            let interval = self.periods.interval(position);
            self.model.always_at_most(
                self.set,
                series.at(number(position)),
                load,
                resource.capacity.least(interval),
            );
            self.cost.add_scaled(load, self.periods.length.hours() * resource.price.mean(interval));
        }
    }

    fn purchases(&mut self, id: MaterialId) -> Vec<Uncertain> {
        let (material, mut purchases) = (&self.plant.materials[id], Vec::new());
        let labels = [&Label::of(&material.name)];
        let least = self.model.series("purchase_min", &labels, material.span);
        let most = self.limit(
            "purchase_max",
            &labels,
            material.span,
            format!("the purchase limit of {}", material.name),
        );
        for (position, terms) in self.periods.each.iter().map(|period| period.terms[id]).enumerate() {
            let mut purchase = Uncertain::default();
            if terms.purchase_limit > 0.0 {
                purchase = self.adjustable(
                    ["purchase", "purchase_response"],
                    &labels,
                    material.span,
                    position,
                    terms.purchase_limit,
                );
                if !purchase.slopes.is_empty() {
                    self.model.always_at_least(self.set, least.at(number(position)), &purchase, 0.0);
                }
                self.model.always_at_most(
                    self.set,
                    most.at(number(position)),
                    &purchase,
                    terms.purchase_limit,
                );
                self.cost.add_scaled(&purchase, terms.purchase_price);
                self.columns.periods[position].purchases.push((id, purchase.clone()));
            }
            purchases.push(purchase);
        }
        purchases
    }

    /// After each period. A bought material has none, and is paid for as it is consumed.
    fn stocks(&mut self, id: MaterialId, net: &[Uncertain]) -> Vec<Uncertain> {
        let (plant, material, mut stocks) = (self.plant, &self.plant.materials[id], Vec::new());
        if material.bought {
            net.iter().for_each(|net| self.cost.add_scaled(net, -material.price));
            return stocks;
        }
        let (label, span) = (Label::of(&material.name), material.span);
        let least = self.limit(
            "stock_min",
            &[&label],
            span,
            format!("enough {} for its demand and its least stock", material.name),
        );
        let most = self.limit("stock_max", &[&label], span, format!("the storage of {}", material.name));
        let mut stock = Uncertain::from(Linear::constant(material.initial));
        for (position, mut change) in self.purchases(id).into_iter().enumerate() {
            let (t, ends) = (number(position), self.periods.begins(position + 1));
            let shipped = |all: &[Shipment]| {
                all.iter()
                    .filter(|one| (one.material, one.time) == (id, ends))
                    .map(|one| one.amount)
                    .sum::<f64>()
            };
            change.add_scaled(&net[position], 1.0);
            change.base.constant += shipped(&plant.deliveries)
                - shipped(&plant.orders)
                - self.periods.each[position].terms[id].demand;
            self.carry(["stock", "balance"], &[&label], span, t, &mut stock.base, &change.base);
            // A call that no rule answers any more keeps the column that it had.
            for (part, slope) in &change.slopes {
                let labels = [&label, &Label::number(t)];
                self.carry(
                    ["stock_response", "balance_response"],
                    &labels,
                    span,
                    number(*part),
                    stock.slopes.entry(*part).or_default(),
                    slope,
                );
            }
            self.model.always_at_least(self.set, least.at(t), &stock, material.minimum);
            self.model.always_at_most(self.set, most.at(t), &stock, material.storage.capacity());
            self.cost.add_scaled(&stock, self.periods.length.hours() * material.holding_cost);
            stocks.push(stock.clone());
        }
        stocks
    }

    /// Makes `level` a new column that equals `level + change`.
    fn carry(
        &mut self,
        families: [&'static str; 2],
        labels: &[&Label],
        cause: Span,
        index: i64,
        level: &mut Linear,
        change: &Linear,
    ) {
        let [column, row] = families.map(|family| self.model.series(family, labels, cause).at(index));
        let after = self.model.column(column, FREE);
        self.model.row(row).term(after, 1.0).linear(level, -1.0).linear(change, -1.0).equals(0.0);
        *level = after.into();
    }

    fn rules(
        &mut self,
        stocks: &Table<MaterialId, Vec<Uncertain>>,
        made: &Table<MaterialId, Vec<Uncertain>>,
    ) {
        let mut rules = Vec::from_iter(self.plant.inequalities());
        rules.sort_by_cached_key(|(rule, _)| self.plant.describe_inequality(rule));
        for (rank, (rule @ Inequality { terms, limit, .. }, span)) in (1..).zip(rules) {
            let (mut sum, mut last) = (Uncertain::default(), 1);
            for &(quantity, factor) in terms {
                let (figures, first) = match quantity {
                    Quantity::Amount(material) => (&made[material][..], 0),
                    Quantity::Stock(material, time) => {
                        (&stocks[material][..self.periods.count_in(time)], self.periods.count_in(time) - 1)
                    }
                    _ => continue,
                };
                figures[first..].iter().for_each(|figure| sum.add_scaled(figure, factor));
                last = last.max(figures.len() as i64);
            }
            let series =
                self.limit("require", &[&Label::number(rank)], span, self.plant.describe_inequality(rule));
            self.model.always_at_most(self.set, series.at(last), &sum, *limit);
        }
    }
}
