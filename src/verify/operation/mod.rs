//! Checks an operating plan under every pattern of calls, with no duality: each limit gets its own worst pattern.

mod calls;
mod flows;
mod modes;

use std::ops::RangeInclusive;

pub use calls::{Budgets, describe as describe_calls};

use super::tolerance::exceeds;
use super::{Finding, Findings};
use crate::base::Table;
use crate::base::number::plain;
use crate::plant::{
    Inequality, MaterialId, Measure, Operation, Periods, Plant, Quantity, Requirement, ResourceId,
};
use crate::schedule::{DecisionRule, OperatingPeriod, OperatingPlan};

/// The parts of the cost. What the reserve earns is a negative one.
pub const COSTS: [&str; 6] = ["resources", "purchases", "materials", "holding", "transitions", "reserve"];

/// What the verifier saw of an operating plan.
#[derive(Clone, Debug)]
pub struct Account {
    /// With every period, and every mode.
    pub plan: OperatingPlan,
    pub violations: Vec<Finding>,
    /// Under the `worst_calls`, as the measures are.
    pub objective: f64,
    pub measures: Vec<(Measure, f64)>,
    pub worst_calls: Vec<usize>,
    pub costs: [DecisionRule; COSTS.len()],
    pub periods: Vec<Figures>,
    /// A pattern that the user asks to see.
    pub replayed: Option<Vec<usize>>,
}

#[derive(Clone, Debug)]
pub struct Figures {
    /// After the period. 0 for a bought material.
    pub stock: Table<MaterialId, DecisionRule>,
    pub load: Table<ResourceId, DecisionRule>,
}

struct Audit<'p> {
    plant: &'p Plant,
    periods: &'p Periods,
    operation: &'p Operation,
    found: Findings,
}

impl Account {
    pub fn cost_under(&self, calls: &[usize]) -> f64 {
        self.costs.iter().map(|part| part.under(calls)).sum()
    }
}

impl<'a> Budgets<'a> {
    pub fn of(operation: &'a Operation) -> Self {
        Budgets(operation.reserve.as_ref().map_or(&[], |reserve| &reserve.budgets))
    }
}

pub fn verify(plant: &Plant, periods: &Periods, operation: &Operation, mut plan: OperatingPlan) -> Account {
    let mut audit = Audit { plant, periods, operation, found: Findings::default() };
    if plan.periods.len() > periods.each.len() {
        let message =
            format!("the plan has {} periods, and the plant {}", plan.periods.len(), periods.each.len());
        audit.found.add("horizon", None, message);
    }
    plan.periods.resize(periods.each.len(), OperatingPeriod::default());
    let mut costs: [DecisionRule; COSTS.len()] = Default::default();
    let (transitions, reserve) = (COSTS.len() - 2, COSTS.len() - 1);
    costs[transitions].base =
        operation.processes.iter().map(|process| audit.sequence(process, &mut plan)).sum();

    let mut stock =
        plant.materials.map(|_, material| DecisionRule { base: material.initial, ..DecisionRule::default() });
    let (mut made, mut figures) = (plant.materials.map(|_, _| DecisionRule::default()), Vec::new());
    for (position, period) in plan.periods.iter().enumerate() {
        let flows = audit.flows(position, period);
        made.ids().for_each(|id| made[id].add_scaled(&flows.made[id], 1.0));
        audit.move_stock(position, &mut stock, &flows.net);
        costs[reserve].base -= audit.offer(position, period.offer, &flows);
        let own = Figures { stock: stock.clone(), load: flows.load.clone() };
        audit.pay(position, period, &flows, &own, &mut costs);
        figures.push(own);
    }
    let mut cost = DecisionRule::default();
    costs.iter().for_each(|part| cost.add_scaled(part, 1.0));
    plant.requirements.iter().for_each(|rule| audit.rule(rule, &figures, &made));
    let worst = Budgets::of(operation).greatest(&cost);
    let measures = vec![(Measure::Cost, worst.value)];
    Account {
        plan,
        violations: audit.found.dated(plant).by_time(),
        objective: plant.objective.value(&measures),
        measures,
        worst_calls: worst.calls,
        costs,
        periods: figures,
        replayed: None,
    }
}

impl Audit<'_> {
    fn fault(&mut self, kind: &'static str, position: usize, message: String) {
        self.found.add(
            kind,
            self.periods.begins(position).hours(),
            format!("in period {}, {message}", position + 1),
        );
    }

    fn within(
        &mut self,
        kind: &'static str,
        position: usize,
        what: &str,
        rule: &DecisionRule,
        range: RangeInclusive<f64>,
    ) {
        self.within_at_scale(kind, position, what, rule, range, 0.0);
    }

    /// `scale` is the largest amount that the figure was computed from, besides its own.
    fn within_at_scale(
        &mut self,
        kind: &'static str,
        position: usize,
        what: &str,
        rule: &DecisionRule,
        range: RangeInclusive<f64>,
        scale: f64,
    ) {
        let budgets = Budgets::of(self.operation);
        let (least, most) = (budgets.least(rule), budgets.greatest(rule));
        let scale = scale.abs().max(least.value.abs()).max(most.value.abs());
        let (extreme, word, limit) = match () {
            () if !rule.responses.values().chain([&rule.base]).all(|figure| figure.is_finite()) => {
                return self.fault("not-a-number", position, format!("{what} is not a number"));
            }
            () if exceeds(*range.start(), least.value, scale) => (least, "least", range.start()),
            () if exceeds(most.value, *range.end(), scale) => (most, "most", range.end()),
            () => return,
        };
        let when = if extreme.calls.is_empty() {
            String::new()
        } else {
            format!(" with {}", describe_calls(&extreme.calls))
        };
        self.fault(
            kind,
            position,
            format!("{what} is {}{when}; the {word} is {}", plain(extreme.value), plain(*limit)),
        );
    }

    fn move_stock(
        &mut self,
        position: usize,
        stock: &mut Table<MaterialId, DecisionRule>,
        net: &Table<MaterialId, DecisionRule>,
    ) {
        let (plant, (begins, ends)) = (self.plant, self.periods.interval(position));
        for (id, material) in plant.materials.iter().filter(|(_, material)| !material.bought) {
            let shipped = |shipments: &[crate::plant::Shipment]| -> f64 {
                let now = shipments.iter().filter(|one| {
                    one.material == id && one.time <= ends && (one.time > begins || position == 0)
                });
                now.map(|one| one.amount).sum()
            };
            let before = stock[id].base;
            stock[id].add_scaled(&net[id], 1.0);
            stock[id].base += shipped(&plant.deliveries)
                - shipped(&plant.orders)
                - self.periods.each[position].terms[id].demand;
            let (what, range) =
                (format!("the stock of {}", material.name), material.minimum..=material.storage.capacity());
            self.within_at_scale(
                "stock",
                position,
                &what,
                &stock[id],
                range,
                before.abs().max(net[id].base.abs()),
            );
        }
    }

    /// The lowering refuses alternatives, and any quantity but these.
    fn rule(&mut self, rule: &Requirement, figures: &[Figures], made: &Table<MaterialId, DecisionRule>) {
        for Inequality { terms, limit, .. } in rule.condition.inequalities() {
            let mut sum = DecisionRule::default();
            for &(quantity, factor) in terms {
                match quantity {
                    Quantity::Amount(material) => sum.add_scaled(&made[material], factor),
                    Quantity::Stock(material, time) => {
                        let ended = self
                            .periods
                            .count_in(time)
                            .checked_sub(1)
                            .and_then(|position| figures.get(position));
                        ended.into_iter().for_each(|period| sum.add_scaled(&period.stock[material], factor));
                    }
                    _ => {}
                }
            }
            let worst = Budgets::of(self.operation).greatest(&sum);
            if exceeds(worst.value, *limit, limit.abs().max(sum.base.abs())) {
                let (condition, by) =
                    (self.plant.describe_condition(&rule.condition), plain(worst.value - limit));
                let message =
                    format!("`require {condition}` is missed by {by} with {}", describe_calls(&worst.calls));
                self.found.add("require", None, message);
            }
        }
    }
}
